//! The steps of the calculation, in order.

use super::along::{self, End, Stopped};
use super::heat::{self, PipeHeat, State};
use super::input::{Channel, Pipe, Project, Site, Surroundings, Targets};
use super::thickness;
use crate::document::Cover;
use crate::locale::Message;
use crate::physics::thermal;
use crate::problem::Findings;

/// A site with all that is worked out for it.
pub struct SolvedSite {
    pub site: Site,
    pub state: State,
    /// For each pipe.
    pub pipes: Vec<SolvedPipe>,
}

pub struct SolvedPipe {
    pub bare_w_m: f64,
    pub end: Option<End>,
    pub stopped: Stopped,
    /// The least thickness that meets each target alone, if it has that target and any does.
    pub for_loss_mm: Option<f64>,
    pub for_surface_mm: Option<f64>,
    pub for_end_mm: Option<f64>,
    pub meets_targets: bool,
}

pub struct Calculation {
    pub cover: Cover,
    pub sites: Vec<SolvedSite>,
}

fn solve(mut site: Site, findings: &mut Findings) -> Option<SolvedSite> {
    thickness::choose(&mut site, findings)?;
    let state = heat::state(&site, &site.pipes);
    let ends = Vec::from_iter(site.pipes.iter().zip(&state.pipes).map(|(pipe, heat)| along::end(&site, pipe, heat)));
    let pipe = |(index, stopped): (usize, Stopped)| {
        let (pipe, end) = (&site.pipes[index], ends[index]);
        if end.is_some_and(|end| end.is_exhausted) {
            findings.error(pipe.place.clone(), Message::new("coolant-does-not-arrive"));
        }
        let (Targets { most_loss_w_m, warmest_surface_c, coolest_end_c }, none) = (pipe.targets, Targets::default());
        let least_mm = |targets: Targets| targets.any().then(|| thickness::least_mm(&site, index, targets)).flatten();
        SolvedPipe {
            bare_w_m: heat::state(&site, &thickness::with(&site, index, 0.0)).pipes[index].loss_w_m,
            end,
            stopped,
            for_loss_mm: least_mm(Targets { most_loss_w_m, ..none }),
            for_surface_mm: least_mm(Targets { warmest_surface_c, ..none }),
            for_end_mm: least_mm(Targets { coolest_end_c, ..none }),
            meets_targets: thickness::meets(&site, &site.pipes, index, pipe.targets),
        }
    };
    let pipes = along::stopped(&site, &ends).into_iter().enumerate().map(pipe).collect();
    Some(SolvedSite { site, state, pipes })
}

pub fn run(Project { cover, sites }: Project, findings: &mut Findings) -> Option<Calculation> {
    let sites = Vec::from_iter(sites.into_iter().map(|site| solve(site, findings)));
    Some(Calculation { cover, sites: sites.into_iter().collect::<Option<_>>()? })
}

/// A pipe with its site and its results.
#[derive(Clone, Copy)]
pub struct Entry<'a> {
    pub site: &'a Site,
    pub channel_air_c: Option<f64>,
    pub pipe: &'a Pipe,
    pub heat: &'a PipeHeat,
    pub solved: &'a SolvedPipe,
}

impl SolvedSite {
    pub fn entries(&self) -> impl Iterator<Item = Entry<'_>> {
        let all = self.site.pipes.iter().zip(&self.state.pipes).zip(&self.pipes);
        all.map(|((pipe, heat), solved)| Entry {
            site: &self.site,
            channel_air_c: self.state.channel_air_c,
            pipe,
            heat,
            solved,
        })
    }
}

impl Entry<'_> {
    pub fn name(&self) -> String {
        self.pipe.name.as_ref().map_or_else(|| self.site.name.clone(), |name| format!("{}: {name}", self.site.name))
    }

    pub fn given_up_kw(&self) -> Option<f64> {
        self.solved.end?.given_up_kw
    }

    /// What the coolant gives up as it cools; where its cooling is unknown, Q = q·l·(1 + μ), (5.17).
    pub fn loss_kw(&self) -> f64 {
        self.given_up_kw().unwrap_or(self.heat.loss_w_m * self.site.reduced_length_m() / 1000.0)
    }

    /// η, (5.18); none for a pipe that its neighbours warm.
    pub fn efficiency(&self) -> Option<f64> {
        (self.solved.bare_w_m > 0.0 && self.heat.loss_w_m > 0.0)
            .then(|| 1.0 - self.heat.loss_w_m / self.solved.bare_w_m)
    }

    pub fn critical_mm(&self) -> Option<f64> {
        let (Surroundings::Air { transfer_w_m2_k, .. } | Surroundings::Channel(Channel { transfer_w_m2_k, .. })) =
            self.site.surroundings
        else {
            return None;
        };
        Some(1000.0 * thermal::critical_diameter(self.pipe.conductivity_w_m_k, transfer_w_m2_k))
    }
}

impl Calculation {
    pub fn entries(&self) -> impl Iterator<Item = Entry<'_>> {
        self.sites.iter().flat_map(SolvedSite::entries)
    }

    pub fn failing(&self) -> Vec<String> {
        self.entries().filter(|entry| !entry.solved.meets_targets).map(|entry| entry.name()).collect()
    }

    pub fn loss_kw(&self) -> f64 {
        self.entries().map(|entry| entry.loss_kw()).sum()
    }
}
