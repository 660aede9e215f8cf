//! The thermal calculation of insulated pipes, by chapter 5 of N. M. Kidun's «Источники и системы
//! теплоснабжения». Formula numbers in this folder are that book's.

mod along;
mod form;
mod heat;
mod report;
mod thickness;
mod working;

use serde_json::json;

use super::method::{Earlier, Method, Outcome};
use crate::document::Cover;
use crate::document::prose::Draft;
use crate::filing::digest::{Digest, Filing, figures};
use crate::locale::{Locale, Message};
use crate::physics::thermal;
use crate::problem::{Finding, Findings};
use crate::workbook::Contents;
use form::{Pipe, Site, Surroundings};

pub static METHOD: Method = Method {
    form: &form::FORM,
    run,
    plan: None,
    filing: Filing::without_term(|results| {
        Digest::without_term(results, figures([("insulation_loss_kw", results["loss_kw"].as_f64())]))
    }),
    examples: &[("report", &[include_str!("example.txt")])],
};

/// A site with all that is worked out for it.
pub struct Solved {
    site: Site,
    state: heat::State,
    /// For each pipe.
    pipes: Vec<PipeResults>,
}

pub struct PipeResults {
    bare_w_m: f64,
    end: Option<along::End>,
    stopped: along::Stopped,
    /// For each target that it has, the least thickness that meets it.
    needed_mm: [Option<Option<f64>>; 3],
    meets_targets: bool,
}

pub struct Results {
    cover: Cover,
    sites: Vec<Solved>,
}

fn solve(mut site: Site, findings: &mut Findings) -> Option<Solved> {
    thickness::choose(&mut site, findings)?;
    let state = heat::state(&site, &site.pipes);
    let ends = Vec::from_iter(site.pipes.iter().zip(&state.pipes).map(|(pipe, heat)| along::end(&site, pipe, heat)));
    let pipe = |(index, stopped): (usize, along::Stopped)| {
        let (pipe, end) = (&site.pipes[index], ends[index]);
        if end.is_some_and(|end| end.is_exhausted) {
            findings.error(pipe.place.clone(), Message::new("coolant-does-not-arrive"));
        }
        PipeResults {
            bare_w_m: heat::state(&site, &thickness::with(&site, index, 0.0)).pipes[index].loss_w_m,
            end,
            stopped,
            needed_mm: [0, 1, 2]
                .map(|target| pipe.targets[target].map(|_| thickness::least_mm(&site, index, &[target]))),
            meets_targets: thickness::meets(&site, &site.pipes, index, &[0, 1, 2]),
        }
    };
    let pipes = along::stopped(&site, &ends).into_iter().enumerate().map(pipe).collect();
    Some(Solved { site, state, pipes })
}

fn run(contents: &Contents, _: &Earlier, findings: &mut Findings) -> Option<Box<dyn Outcome>> {
    let (cover, sites) = form::read(contents, findings).filter(|_| !findings.has_errors())?;
    let sites =
        Vec::from_iter(sites.into_iter().map(|site| solve(site, findings))).into_iter().collect::<Option<_>>()?;
    Some(Box::new(Results { cover, sites }))
}

/// A pipe with its site and its results.
#[derive(Clone, Copy)]
pub struct Entry<'a> {
    site: &'a Site,
    channel_air_c: Option<f64>,
    pipe: &'a Pipe,
    heat: &'a heat::PipeHeat,
    results: &'a PipeResults,
}

impl Solved {
    fn entries(&self) -> impl Iterator<Item = Entry<'_>> {
        let all = self.site.pipes.iter().zip(&self.state.pipes).zip(&self.pipes);
        all.map(|((pipe, heat), results)| Entry {
            site: &self.site,
            channel_air_c: self.state.channel_air_c,
            pipe,
            heat,
            results,
        })
    }
}

impl Entry<'_> {
    fn name(&self) -> String {
        self.pipe.name.as_ref().map_or_else(|| self.site.name.clone(), |name| format!("{}: {name}", self.site.name))
    }

    fn given_up_kw(&self) -> Option<f64> {
        self.results.end?.given_up_kw
    }

    /// What the coolant gives up as it cools; where its cooling is unknown, Q = q·l·(1 + μ), (5.17).
    fn loss_kw(&self) -> f64 {
        self.given_up_kw().unwrap_or(self.heat.loss_w_m * self.site.reduced_length_m() / 1000.0)
    }

    /// η, (5.18); none for a pipe that its neighbours warm.
    fn efficiency(&self) -> Option<f64> {
        (self.results.bare_w_m > 0.0 && self.heat.loss_w_m > 0.0)
            .then(|| 1.0 - self.heat.loss_w_m / self.results.bare_w_m)
    }

    fn critical_mm(&self) -> Option<f64> {
        let (Surroundings::Air { transfer, .. } | Surroundings::Channel { transfer, .. }) = self.site.surroundings
        else {
            return None;
        };
        Some(1000.0 * thermal::critical_diameter(self.pipe.conductivity, transfer))
    }
}

impl Results {
    fn entries(&self) -> impl Iterator<Item = Entry<'_>> {
        self.sites.iter().flat_map(Solved::entries)
    }

    fn failing(&self) -> Vec<String> {
        self.entries().filter(|entry| !entry.results.meets_targets).map(|entry| entry.name()).collect()
    }

    fn loss_kw(&self) -> f64 {
        self.entries().map(|entry| entry.loss_kw()).sum()
    }
}

impl Outcome for Results {
    fn results(&self) -> serde_json::Value {
        let pipe = |entry: Entry| {
            let (heat, results, [for_loss, for_surface, for_end]) =
                (entry.heat, entry.results, entry.results.needed_mm.map(Option::flatten));
            json!({
                "name": entry.name(),
                "thickness_mm": entry.pipe.thickness_mm,
                "insulation_resistance": heat.insulation,
                "outer_resistance": heat.outer,
                "loss_w_m": heat.loss_w_m,
                "loss_kw": entry.loss_kw(),
                "surface_c": heat.surface_c,
                "channel_air_c": entry.channel_air_c,
                "efficiency": entry.efficiency(),
                "critical_diameter_mm": entry.critical_mm(),
                "start_c": entry.pipe.temperature_c,
                "end_c": results.end.map(|end| end.temperature_c),
                "condensate_kg_h": results.end.and_then(|end| end.condensate_kg_h),
                "after_stop_c": results.stopped.temperature_c,
                "hours_to_freezing": results.stopped.hours_to_freezing,
                "thickness_for_loss_mm": for_loss,
                "thickness_for_surface_mm": for_surface,
                "thickness_for_end_mm": for_end,
                "meets_targets": results.meets_targets,
            })
        };
        json!({"verdict": if self.failing().is_empty() { "calculated" } else { "targets_missed" }, "loss_kw": self.loss_kw(), "pipes": Vec::from_iter(self.entries().map(pipe))})
    }

    fn cover(&self) -> Option<&Cover> {
        Some(&self.cover)
    }

    fn verdict(&self) -> Message {
        let verdict =
            Message::new(if self.failing().is_empty() { "verdict-insulation" } else { "verdict-targets-missed" });
        verdict.number("loss", self.loss_kw(), 1).list("pipes", self.failing())
    }

    fn draft(&self, locale: &Locale, warnings: &[Finding]) -> Draft {
        report::draft(self, locale, warnings)
    }
}
