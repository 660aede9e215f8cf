//! The steps of the calculation, in order.

use serde::Serialize;

use super::ageing::{self, Ageing};
use super::checks;
use super::heads::{self, Heads};
use super::inlets::{self, Inlet};
use super::input::{Consumer, Project};
use super::losses::{self, Losses};
use super::modes::Mode;
use super::pressures::{self, Pressures};
use super::regulation::Regulation;
use super::sizing::{self, Sizing};
use crate::physics::graph::Tree;
use crate::physics::pipes::STANDARD;
use crate::physics::{Ends, Line};
use crate::problem::Findings;

pub struct Calculation {
    pub project: Project,
    pub sizing: Sizing,
    /// In the design regime, with the roughness that the pipes have.
    pub losses: Losses,
    pub heads: Heads,
    /// For each consumer.
    pub inlets: Vec<Inlet>,
    pub pressures: Pressures,
    /// Only where some pipe's roughness is not the design one.
    pub ageing: Option<Ageing>,
}

/// An open pipe, with its nodes from the source out.
#[derive(Serialize)]
pub struct Section {
    #[serde(skip)]
    pub pipe: usize,
    #[serde(skip)]
    pub nodes: Ends,
    #[serde(flatten)]
    names: Ends<String>,
    pub line: Line,
    pub bore_mm: Option<f64>,
    preliminary_bore_mm: Option<f64>,
    nominal_mm: Option<f64>,
    pub roughness_mm: Option<f64>,
    pub flow_t_h: f64,
    pub velocity_m_s: Option<f64>,
    pub friction_factor: Option<f64>,
    pub gradient_pa_m: Option<f64>,
    pub equivalent_length_m: Option<f64>,
    pub loss_pa: f64,
    pub end_level_m: f64,
}

/// An exchanger takes more water, which moves the bores and the heads, which may call for another exchanger.
fn settle(project: &mut Project, findings: &mut Findings) -> Option<(Sizing, Vec<Losses>, Heads)> {
    loop {
        let sizing = sizing::size(project, findings)?;
        let modes = Mode::moving(project).into_iter();
        let all: Vec<Losses> =
            modes.map(|mode| losses::work_out(project, mode, None, findings)).collect::<Option<_>>()?;
        let heads = heads::work_out(project, &all);
        let reasons =
            Vec::from_iter(project.consumers.iter().map(|own| inlets::isolating_reason(project, &heads, &all, own)));
        let (factor, mut is_settled) = (project.exchanger_factor(), true);
        for (own, reason) in
            project.consumers.iter_mut().zip(reasons).filter(|(own, reason)| own.isolated.is_none() && reason.is_some())
        {
            own.flows.heating_t_h *= if own.flows.is_typed { 1.0 } else { factor };
            (own.isolated, is_settled) = (reason, false);
        }
        if is_settled {
            return Some((sizing, all, heads));
        }
        sizing.pipes.iter().for_each(|sized| project.network.pipes[sized.pipe].bore_mm = None);
    }
}

pub fn run(mut project: Project, findings: &mut Findings) -> Option<Calculation> {
    let (sizing, mut all, heads) = settle(&mut project, findings)?;
    let inlets = Vec::from_iter(project.consumers.iter().map(|own| inlets::fit(&project, &heads, &all, own)));
    let pressures = pressures::check(&project, &heads, &all);
    let losses = all.swap_remove(0);
    let is_aged = project
        .network
        .pipes
        .iter()
        .any(|pipe| pipe.given_resistance.is_none() && pipe.roughness_mm != project.design_roughness_mm);
    let as_designed = is_aged
        .then(|| losses::work_out(&project, Mode::Design, Some(project.design_roughness_mm), findings))
        .flatten();
    let ageing = as_designed.map(|as_designed| ageing::compare(&project, &as_designed, &losses));
    checks::warn(&project, &losses, &inlets, &pressures.breaches, findings);
    Some(Calculation { project, sizing, losses, heads, inlets, pressures, ageing })
}

impl Calculation {
    pub fn is_workable(&self) -> bool {
        self.pressures.breaches.is_empty() && self.inlets.iter().all(|inlet| !inlet.is_short() && inlet.fault.is_none())
    }

    pub fn is_hammered(&self) -> bool {
        self.pressures.hammer.as_ref().is_some_and(|hammer| hammer.peak_m > self.project.pipe_limit_m)
    }

    /// y of (4.6).
    pub fn stability(&self) -> f64 {
        self.inlets[self.heads.farthest].stability.unwrap_or(0.0)
    }

    pub fn consumers(&self) -> impl Iterator<Item = (&Consumer, &Inlet)> {
        self.project.consumers.iter().zip(&self.inlets)
    }

    pub fn names_of(&self, is_wanted: fn(&Inlet) -> bool) -> Vec<&String> {
        self.consumers().filter(|(_, inlet)| is_wanted(inlet)).map(|(consumer, _)| &consumer.name).collect()
    }

    pub fn regulation(&self) -> Regulation {
        Regulation::for_stability(self.stability())
    }

    /// As named, or else the consumer who decides the head.
    pub fn main_end(&self) -> usize {
        self.project.main_end.unwrap_or(self.project.consumers[self.heads.critical].node)
    }

    /// A line's tree with the main first.
    pub fn tree(&self, line: Line) -> Tree {
        let mut tree = self.losses.states[line].tree.clone();
        let mut weights = vec![0.0; tree.parent.len()];
        tree.links().for_each(|(node, link)| weights[node] = self.losses.pipes[link.edge].flow_t_h);
        tree.climb(self.main_end()).for_each(|(node, _)| weights[node] = f64::MAX);
        tree.sort(|a, b| weights[b].total_cmp(&weights[a]));
        tree
    }

    /// Line by line.
    pub fn sections(&self) -> Vec<Section> {
        let (network, sized) = (&self.project.network, self.sizing.by_pipe());
        let section = |index: usize, nodes: Ends| {
            let (pipe, checked, sized) = (&network.pipes[index], &self.losses.pipes[index], sized.get(&index));
            let if_flowing = |figure| (checked.friction_factor > 0.0).then_some(figure);
            Section {
                pipe: index,
                nodes,
                names: network.names(nodes).map(String::clone),
                line: pipe.line,
                bore_mm: pipe.bore_mm,
                preliminary_bore_mm: sized.map(|sized| sized.preliminary_mm),
                nominal_mm: sized.map(|sized| STANDARD[sized.chosen].nominal),
                roughness_mm: if_flowing(pipe.roughness_mm),
                flow_t_h: checked.flow_t_h,
                velocity_m_s: pipe.bore_mm.map(|_| checked.velocity_m_s),
                friction_factor: if_flowing(checked.friction_factor),
                gradient_pa_m: if_flowing(checked.gradient_pa_m),
                equivalent_length_m: if_flowing(checked.equivalent_m),
                loss_pa: checked.loss_pa,
                end_level_m: self.heads.level_m(&self.losses, nodes.to, pipe.line),
            }
        };
        let mut sections = Vec::new();
        for tree in Line::BOTH.map(|line| self.tree(line)) {
            sections.extend(tree.links().map(|(to, link)| section(link.edge, Ends::new(link.node, to))));
            sections.extend(tree.chords.iter().map(|&pipe| section(pipe, network.pipes[pipe].ends)));
        }
        sections
    }
}
