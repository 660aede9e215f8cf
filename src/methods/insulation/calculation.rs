//! The steps of the calculation, in order.

use serde::Serialize;

use super::along::{self, End, Stopped};
use super::heat::{self, PipeHeat};
use super::input::{Channel, Pipe, Project, Site, Surroundings, Targets};
use super::thickness;
use crate::document::Cover;
use crate::locale::Message;
use crate::network::norms::report::Used;
use crate::physics::thermal;
use crate::problem::Findings;

/// A site with all that is worked out for it.
pub struct SolvedSite {
    pub site: Site,
    pub channel_air_c: Option<f64>,
    /// For each pipe.
    pub pipes: Vec<SolvedPipe>,
}

#[derive(Clone, Serialize)]
pub struct SolvedPipe {
    pub name: String,
    thickness_mm: f64,
    #[serde(flatten)]
    pub heat: PipeHeat,
    /// What the coolant gives up as it cools; where its cooling is unknown, Q = q·l·(1 + μ), (5.17).
    pub loss_kw: f64,
    pub channel_air_c: Option<f64>,
    #[serde(skip)]
    pub bare_w_m: f64,
    pub efficiency: Option<f64>,
    pub critical_diameter_mm: Option<f64>,
    start_c: f64,
    pub end_c: Option<f64>,
    pub condensate_kg_h: Option<f64>,
    #[serde(skip)]
    pub end: Option<End>,
    #[serde(flatten)]
    pub stopped: Stopped,
    /// The least thickness that meets each target alone, if it has that target and any does.
    pub thickness_for_loss_mm: Option<f64>,
    pub thickness_for_surface_mm: Option<f64>,
    pub thickness_for_end_mm: Option<f64>,
    /// The limit on its loss, typed or by the norms; and that on its pair's.
    loss_limit_w_m: Option<f64>,
    pair_loss_limit_w_m: Option<f64>,
    pub meets_targets: bool,
}

pub struct Calculation {
    pub cover: Cover,
    pub sites: Vec<SolvedSite>,
}

/// η, (5.18); none for a pipe that its neighbours warm.
fn efficiency(loss_w_m: f64, bare_w_m: f64) -> Option<f64> {
    (bare_w_m > 0.0 && loss_w_m > 0.0).then(|| 1.0 - loss_w_m / bare_w_m)
}

fn critical_mm(site: &Site, pipe: &Pipe) -> Option<f64> {
    match site.surroundings {
        Surroundings::Air { transfer_w_m2_k, .. } | Surroundings::Channel(Channel { transfer_w_m2_k, .. }) => {
            Some(1000.0 * thermal::critical_diameter(pipe.conductivity_w_m_k, transfer_w_m2_k))
        }
        Surroundings::Soil { .. } => None,
    }
}

fn solve(mut site: Site, findings: &mut Findings) -> Option<SolvedSite> {
    thickness::choose(&mut site, findings)?;
    let state = heat::state(&site, &site.pipes);
    let ends = along::ends(&site, &site.pipes);
    let pipe = |(index, stopped): (usize, Stopped)| {
        let (pipe, heat, end) = (&site.pipes[index], state.pipes[index], ends[index]);
        if end.is_some_and(|end| end.is_exhausted) {
            findings.error(pipe.place.clone(), Message::new("coolant-does-not-arrive"));
        }
        let (Targets { most_loss_w_m, most_pair_loss_w_m, warmest_surface_c, coolest_end_c }, none) =
            (pipe.targets, Targets::default());
        let least_mm = |targets: Targets| targets.any().then(|| thickness::least_mm(&site, index, targets)).flatten();
        let bare_w_m = heat::state(&site, &thickness::with(&site, index, 0.0)).pipes[index].loss_w_m;
        SolvedPipe {
            name: pipe.name.as_ref().map_or_else(|| site.name.clone(), |name| format!("{}: {name}", site.name)),
            thickness_mm: pipe.thickness_mm,
            heat,
            loss_kw: end.and_then(|end| end.given_up_kw).unwrap_or(heat.loss_w_m * site.reduced_length_m() / 1000.0),
            channel_air_c: state.channel_air_c,
            bare_w_m,
            efficiency: efficiency(heat.loss_w_m, bare_w_m),
            critical_diameter_mm: critical_mm(&site, pipe),
            start_c: pipe.temperature_c,
            end_c: end.map(|end| end.temperature_c),
            condensate_kg_h: end.and_then(|end| end.condensate_kg_h),
            end,
            stopped,
            thickness_for_loss_mm: least_mm(Targets { most_loss_w_m, most_pair_loss_w_m, ..none }),
            thickness_for_surface_mm: least_mm(Targets { warmest_surface_c, ..none }),
            thickness_for_end_mm: least_mm(Targets { coolest_end_c, ..none }),
            loss_limit_w_m: most_loss_w_m,
            pair_loss_limit_w_m: most_pair_loss_w_m,
            meets_targets: thickness::meets(&site, &site.pipes, index, pipe.targets),
        }
    };
    let pipes = along::stopped(&site, &ends).into_iter().enumerate().map(pipe).collect();
    Some(SolvedSite { site, channel_air_c: state.channel_air_c, pipes })
}

pub fn run(Project { cover, sites }: Project, findings: &mut Findings) -> Option<Calculation> {
    let sites = Vec::from_iter(sites.into_iter().map(|site| solve(site, findings)));
    Some(Calculation { cover, sites: sites.into_iter().collect::<Option<_>>()? })
}

/// A pipe with its site and its results.
#[derive(Clone, Copy)]
pub struct Entry<'a> {
    pub site: &'a Site,
    pub pipe: &'a Pipe,

    pub solved: &'a SolvedPipe,
}

impl SolvedSite {
    pub fn entries(&self) -> impl Iterator<Item = Entry<'_>> {
        self.site.pipes.iter().zip(&self.pipes).map(|(pipe, solved)| Entry { site: &self.site, pipe, solved })
    }
}

impl Entry<'_> {
    pub fn given_up_kw(&self) -> Option<f64> {
        self.solved.end?.given_up_kw
    }
}

impl Calculation {
    pub fn entries(&self) -> impl Iterator<Item = Entry<'_>> {
        self.sites.iter().flat_map(SolvedSite::entries)
    }

    pub fn pipes(&self) -> impl Iterator<Item = &SolvedPipe> {
        self.sites.iter().flat_map(|site| &site.pipes)
    }

    pub fn norms(&self) -> Used<'_> {
        Used::of(self.entries().filter_map(|entry| entry.pipe.norm.as_ref()))
    }

    pub fn failing(&self) -> Vec<&String> {
        self.pipes().filter(|pipe| !pipe.meets_targets).map(|pipe| &pipe.name).collect()
    }

    pub fn under_critical(&self) -> Vec<&String> {
        let thin = self.entries().filter(|entry| entry.solved.critical_diameter_mm > Some(entry.pipe.outer_mm));
        thin.map(|entry| &entry.solved.name).collect()
    }

    pub fn chosen_count(&self) -> usize {
        self.entries().filter(|entry| entry.pipe.is_chosen).count()
    }

    pub fn loss_kw(&self) -> f64 {
        self.pipes().map(|pipe| pipe.loss_kw).sum()
    }

    pub fn condensate_kg_h(&self) -> Option<f64> {
        self.pipes().filter_map(|pipe| pipe.condensate_kg_h).reduce(|a, b| a + b)
    }

    /// Its name, and the hours that it takes.
    pub fn first_to_freeze(&self) -> Option<(&String, f64)> {
        let freezing = self.pipes().filter_map(|pipe| Some((&pipe.name, pipe.stopped.hours_to_freezing?)));
        freezing.min_by(|(_, a), (_, b)| a.total_cmp(b))
    }
}
