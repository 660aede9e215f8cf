//! The report's tables.

use std::collections::HashMap;

use crate::document::table::reference;
use crate::document::{Cell, Table};
use crate::drafting::listing::Listing;
use crate::drafting::words::Words;
use crate::locale::{Digits, Message};
use crate::methods::insulation::calculation::{Calculation, Entry, SolvedPipe};
use crate::methods::insulation::input::{Coolant, Surroundings, Targets};

pub fn all(calculation: &Calculation, words: Words) -> Vec<Table> {
    [sites, pipes, losses, cooling, thicknesses].map(|table| table(calculation, words)).into()
}

fn sites(calculation: &Calculation, words: Words) -> Table {
    let given = |surroundings| match surroundings {
        Surroundings::Air { transfer_w_m2_k, .. } => Message::new("around-air").number("transfer", transfer_w_m2_k, 1),
        Surroundings::Soil { depth_m, soil_w_m_k, spacing_m } => {
            Message::new(if spacing_m.is_some() { "around-pair" } else { "around-soil" })
                .number("depth", depth_m, 2)
                .number("soil", soil_w_m_k, 2)
                .number("spacing", spacing_m.unwrap_or(0.0), 2)
        }
        Surroundings::Channel(channel) => Message::new("around-channel")
            .number("width", channel.width_m, 2)
            .number("height", channel.height_m, 2)
            .number("wall", channel.wall_m, 2)
            .number("walls", channel.wall_w_m_k, 2)
            .number("depth", channel.depth_m, 2)
            .number("soil", channel.soil_w_m_k, 2)
            .number("transfer", channel.transfer_w_m2_k, 1),
    };
    words
        .listing("sites", calculation.sites.iter().map(|solved| &solved.site))
        .name("site-name", |site| &site.name)
        .cells("pipe-laying", |site| words.cell(site.laying.label()))
        .number("heading-site-length", Digits::UpTo(1), |site| site.length_m)
        .number("heading-mu", Digits::UpTo(2), |site| site.local_share)
        .number("heading-ambient-c", Digits::UpTo(1), |site| site.ambient_c)
        .say("heading-given", |site| match site.still_w_m2_k {
            Some(still) => {
                Message::new("around-aired").with("given", given(site.surroundings)).number("still", still, 1)
            }
            None => given(site.surroundings),
        })
        .done()
}

fn of_pipes<'a, 'r>(
    key: &str,
    calculation: &'r Calculation,
    is_wanted: fn(&Entry) -> bool,
    words: Words<'a>,
) -> Listing<'a, Entry<'r>> {
    words.listing(key, calculation.entries().filter(is_wanted)).name("heading-pipeline", |entry| &entry.solved.name)
}

fn pipes(calculation: &Calculation, words: Words) -> Table {
    let coolant = |entry: &Entry| match entry.pipe.coolant {
        Coolant::Water => "coolant-water",
        Coolant::Saturated(_) => "coolant-saturated",
        Coolant::Superheated { .. } => "coolant-superheated",
    };
    let pressure = |entry: &Entry, is_at_end: bool| match entry.pipe.coolant {
        Coolant::Water => None,
        Coolant::Saturated(pressure) => Some(pressure.mpa()),
        Coolant::Superheated { start, end } => Some(if is_at_end { end } else { start }.mpa()),
    };
    of_pipes("insulated-pipes", calculation, |_| true, words)
        .cells("insulated-coolant", |entry| words.cell(coolant(entry)))
        .number("heading-outer", Digits::UpTo(1), |entry| entry.pipe.outer_mm)
        .number("heading-thickness", Digits::UpTo(1), |entry| entry.pipe.thickness_mm)
        .marked("*", "note-chosen-thickness", |entry| entry.pipe.is_chosen)
        .fixed("heading-conductivity", 3, |entry| entry.pipe.conductivity_w_m_k)
        .fixed("heading-coolant-c", 1, |entry| entry.pipe.temperature_c)
        .number("heading-mass-flow", Digits::UpTo(3), |entry| entry.pipe.flow_kg_s.map(|flow| 3.6 * flow))
        .if_any(1)
        .fixed("heading-start", 3, |entry| pressure(entry, false))
        .fixed("heading-end", 3, |entry| pressure(entry, true))
        .under("group-absolute-pressure", 2)
        .if_any(2)
        .done()
}

fn losses(calculation: &Calculation, words: Words) -> Table {
    let rows: HashMap<_, _> = calculation.sites.iter().map(|solved| &solved.site.name).zip(0..).collect();
    of_pipes("pipe-losses", calculation, |_| true, words)
        .fixed("heading-pipe-resistance", 3, |entry| entry.solved.heat.resistance())
        .fixed("heading-specific-w", 1, |entry| entry.solved.heat.loss_w_m)
        .fixed("heading-heat-use", 2, |entry| entry.solved.loss_kw)
        .formula_of(|entry| {
            let [length, share] =
                ["heading-site-length", "heading-mu"].map(|column| reference("sites", rows[&entry.site.name], column));
            entry.given_up_kw().is_none().then(|| format!("[heading-specific-w]*{length}*(1+{share})/1000"))
        })
        .fixed("heading-of-surface", 1, |entry| entry.solved.heat.surface_c)
        .fixed("heading-of-still-surface", 1, |entry| entry.solved.heat.still_surface_c)
        .fixed("heading-of-channel", 1, |entry| entry.solved.channel_air_c)
        .under("group-temperature", 3)
        .fixed("heading-insulation-efficiency", 3, |entry| entry.solved.efficiency)
        .fixed("heading-critical", 1, |entry| entry.solved.critical_diameter_mm)
        .with_totals(&["heading-heat-use"])
}

fn cooling(calculation: &Calculation, words: Words) -> Table {
    let has_any = |entry: &Entry| {
        entry.solved.end.is_some()
            || entry.solved.stopped.temperature_c.or(entry.solved.stopped.hours_to_freezing).is_some()
    };
    of_pipes("cooling", calculation, has_any, words)
        .fixed("heading-inlet", 1, |entry| entry.pipe.temperature_c)
        .fixed("heading-outlet", 1, |entry| entry.solved.end_c)
        .under("group-temperature", 2)
        .fixed("heading-condensate", 1, |entry| entry.solved.condensate_kg_h)
        .if_any(1)
        .number("heading-stop-hours", Digits::UpTo(1), |entry| {
            entry.solved.stopped.temperature_c.and(entry.site.stop_h)
        })
        .fixed("heading-water", 1, |entry| entry.solved.stopped.temperature_c)
        .fixed("heading-to-freezing", 1, |entry| entry.solved.stopped.hours_to_freezing)
        .under("group-after-stop", 3)
        .if_any(3)
        .done()
}

fn thicknesses(calculation: &Calculation, words: Words) -> Table {
    let mut listing = of_pipes("thicknesses", calculation, |entry| entry.pipe.targets.any(), words);
    let used = calculation.norms();
    listing = listing.fixed("heading-norm-number", 0, |entry| used.number(entry.pipe.norm.as_ref()?)).if_any(1);
    type Millimetres = fn(&SolvedPipe) -> Option<f64>;
    type Limit = fn(Targets) -> Option<f64>;
    let groups: [(&str, Limit, Millimetres); 3] = [
        (
            "group-loss-target",
            |targets| targets.most_loss_w_m.or(targets.most_pair_loss_w_m),
            |solved| solved.thickness_for_loss_mm,
        ),
        ("group-surface-target", |targets| targets.warmest_surface_c, |solved| solved.thickness_for_surface_mm),
        ("group-end-target", |targets| targets.coolest_end_c, |solved| solved.thickness_for_end_mm),
    ];
    for (group, limit, least_mm) in groups {
        let needed = |entry: &Entry| match (limit(entry.pipe.targets), least_mm(entry.solved)) {
            (None, _) => Cell::NOTHING,
            (_, None) => words.cell("word-no").marked("*"),
            (_, found) => Cell::number(found),
        };
        listing = listing
            .number("heading-limit", Digits::UpTo(1), |entry| limit(entry.pipe.targets))
            .marked("**", "note-pair-limit", |entry| {
                group == groups[0].0 && entry.pipe.targets.most_pair_loss_w_m.is_some()
            })
            .column("heading-needed-mm", words.fixed("heading-needed-mm", 0), needed)
            .under(group, 2)
            .if_any(2);
    }
    listing
        .number("heading-thickness", Digits::UpTo(1), |entry| entry.pipe.thickness_mm)
        .cells("heading-state", |entry| {
            words
                .cell(if entry.solved.meets_targets { "state-met" } else { "state-not-met" })
                .bold_if(!entry.solved.meets_targets)
        })
        .note("*", "note-no-thickness")
        .done()
}
