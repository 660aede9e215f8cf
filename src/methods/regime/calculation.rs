//! The steps of the calculation, in order.

use super::ageing::{self, Ageing};
use super::checks;
use super::heads::{self, Heads};
use super::input::Project;
use super::losses::{self, Losses};
use super::sizing::{self, Sizing};
use crate::physics::Line;
use crate::physics::graph::Tree;
use crate::problem::Findings;

pub struct Calculation {
    pub project: Project,
    pub sizing: Sizing,
    /// With the roughness that the pipes have.
    pub losses: Losses,
    pub heads: Heads,
    /// Only where some pipe's roughness is not the design one.
    pub ageing: Option<Ageing>,
}

/// An open pipe, with its nodes from the source out.
pub struct Section {
    pub pipe: usize,
    pub from: usize,
    pub to: usize,
}

pub fn run(mut project: Project, findings: &mut Findings) -> Option<Calculation> {
    let sizing = sizing::size(&mut project, findings)?;
    let losses = losses::work_out(&project, None, findings)?;
    let heads = heads::work_out(&project, &losses);
    let is_aged = project
        .network
        .pipes
        .iter()
        .any(|pipe| pipe.given_resistance.is_none() && pipe.roughness_mm != project.design_roughness_mm);
    let as_designed =
        is_aged.then(|| losses::work_out(&project, Some(project.design_roughness_mm), findings)).flatten();
    let ageing = as_designed.map(|as_designed| ageing::compare(&project, &as_designed, &losses));
    checks::warn(&project, &losses, &heads, findings);
    Some(Calculation { project, sizing, losses, heads, ageing })
}

impl Calculation {
    pub fn is_workable(&self) -> bool {
        self.heads.breaches.is_empty() && self.heads.inlets.iter().all(|inlet| !inlet.is_short())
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
        let mut sections = Vec::new();
        for tree in Line::BOTH.map(|line| self.tree(line)) {
            sections.extend(tree.links().map(|(to, link)| Section { pipe: link.edge, from: link.node, to }));
            for pipe in tree.chords {
                let [from, to] = self.project.network.pipes[pipe].ends;
                sections.push(Section { pipe, from, to });
            }
        }
        sections
    }
}
