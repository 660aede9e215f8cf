//! The report's tables and figure, and the facts that its prose is worded from.

use serde_json::json;

use super::form::{Coolant, Surroundings};
use super::{Entry, Results, heat, thickness, working};
use crate::document::graph::{Curve, DASH_DOTTED, DASHED, DOTTED, Graph, SOLID, WIDE_GREY};
use crate::document::prose::Draft;
use crate::document::{Cell, Figure, Table, type_set};
use crate::drafting::draft::{self, names_fact};
use crate::drafting::listing::Listing;
use crate::drafting::words::Words;
use crate::locale::{Digits, Locale, Message};
use crate::problem::Finding;

/// The working of more sites would bury the results.
const MOST_WORKED: usize = 20;

pub fn draft(results: &Results, locale: &Locale, warnings: &[Finding]) -> Draft {
    let words = Words { locale };
    let listed = |names: Vec<String>| names_fact(names, locale);
    let freezing = results.entries().filter_map(|entry| Some((entry.name(), entry.results.stopped.hours_to_freezing?)));
    let facts = json!({
        "sites": results.sites.len(),
        "pipes": results.entries().count(),
        "worked": results.sites.len().min(MOST_WORKED),
        "loss_kw": results.loss_kw(),
        "failing": listed(results.failing()),
        "chosen": results.entries().filter(|entry| entry.pipe.is_chosen).count(),
        "under_critical": listed(results.entries().filter(|entry| entry.critical_mm() > Some(entry.pipe.outer_mm)).map(|entry| entry.name()).collect()),
        "freezing": freezing.min_by(|a, b| a.1.total_cmp(&b.1)).map(|(name, hours)| json!({"name": name, "hours": hours})),
        "condensate_kg_h": results.entries().filter_map(|entry| entry.results.end?.condensate_kg_h).reduce(|a, b| a + b),
    });
    let tables = [sites, pipes, losses, cooling, thicknesses].map(|table| table(results, words));
    let workings = results.sites.iter().take(MOST_WORKED).map(|solved| working::table(solved, words));
    draft::draft(
        "insulation",
        &results.cover,
        facts,
        (tables.into_iter().chain(workings).collect(), vec![chart(results, locale)]),
        warnings,
        locale,
    )
}

fn sites(results: &Results, words: Words) -> Table {
    let given = |surroundings| match surroundings {
        Surroundings::Air { transfer, .. } => Message::new("around-air").number("transfer", transfer, 1),
        Surroundings::Soil { depth, soil, spacing } => {
            Message::new(if spacing.is_some() { "around-pair" } else { "around-soil" })
                .number("depth", depth, 2)
                .number("soil", soil, 2)
                .number("spacing", spacing.unwrap_or(0.0), 2)
        }
        Surroundings::Channel { transfer, depth, soil, sides, wall, walls } => Message::new("around-channel")
            .number("width", sides[0], 2)
            .number("height", sides[1], 2)
            .number("wall", wall, 2)
            .number("walls", walls, 2)
            .number("depth", depth, 2)
            .number("soil", soil, 2)
            .number("transfer", transfer, 1),
    };
    words
        .listing("sites", results.sites.iter().map(|solved| &solved.site))
        .name("site-name", |site| site.name.clone())
        .cells("pipe-laying", |site| words.cell(site.laying.label()))
        .number("heading-site-length", Digits::UpTo(1), |site| site.length_m)
        .number("heading-mu", Digits::UpTo(2), |site| site.local_share)
        .number("heading-ambient-c", Digits::UpTo(1), |site| site.ambient_c)
        .say("heading-given", |site| given(site.surroundings))
        .done()
}

fn of_pipes<'a, 'r>(
    key: &str,
    results: &'r Results,
    is_wanted: fn(&Entry) -> bool,
    words: Words<'a>,
) -> Listing<'a, Entry<'r>> {
    words.listing(key, results.entries().filter(is_wanted)).name("heading-pipeline", Entry::name)
}

fn pipes(results: &Results, words: Words) -> Table {
    let coolant = |entry: &Entry| match entry.pipe.coolant {
        Coolant::Water => "coolant-water",
        Coolant::Saturated(_) => "coolant-saturated",
        Coolant::Superheated(_) => "coolant-superheated",
    };
    let pressure = |entry: &Entry, end: usize| match entry.pipe.coolant {
        Coolant::Water => None,
        Coolant::Saturated(pressure) => Some(pressure),
        Coolant::Superheated(pressures) => Some(pressures[end]),
    };
    of_pipes("insulated-pipes", results, |_| true, words)
        .cells("insulated-coolant", |entry| words.cell(coolant(entry)))
        .number("heading-outer", Digits::UpTo(1), |entry| entry.pipe.outer_mm)
        .number("heading-thickness", Digits::UpTo(1), |entry| entry.pipe.thickness_mm)
        .styled(|entry, cell| if entry.pipe.is_chosen { cell.marked("*") } else { cell })
        .number("heading-conductivity", Digits::UpTo(4), |entry| entry.pipe.conductivity)
        .number("heading-coolant-c", Digits::UpTo(1), |entry| entry.pipe.temperature_c)
        .number("heading-mass-flow", Digits::UpTo(3), |entry| entry.pipe.flow_kg_s.map(|flow| 3.6 * flow))
        .if_any(1)
        .fixed("heading-start", 3, |entry| pressure(entry, 0))
        .fixed("heading-end", 3, |entry| pressure(entry, 1))
        .under("group-absolute-pressure", 2)
        .if_any(2)
        .note("*", "note-chosen-thickness")
        .done()
}

fn losses(results: &Results, words: Words) -> Table {
    of_pipes("pipe-losses", results, |_| true, words)
        .fixed("heading-pipe-resistance", 3, |entry| entry.heat.resistance())
        .fixed("heading-specific-w", 1, |entry| entry.heat.loss_w_m)
        .fixed("heading-heat-use", 2, Entry::loss_kw)
        .formula_of(|entry| {
            entry
                .given_up_kw()
                .is_none()
                .then(|| format!("[heading-specific-w]*{}/1000", entry.site.reduced_length_m()))
        })
        .fixed("heading-of-surface", 1, |entry| entry.heat.surface_c)
        .fixed("heading-of-channel", 1, |entry| entry.channel_air_c)
        .under("group-temperature", 2)
        .fixed("heading-insulation-efficiency", 3, Entry::efficiency)
        .fixed("heading-critical", 1, Entry::critical_mm)
        .with_totals(&["heading-heat-use"])
}

fn cooling(results: &Results, words: Words) -> Table {
    let has_any = |entry: &Entry| {
        entry.results.end.is_some()
            || entry.results.stopped.temperature_c.or(entry.results.stopped.hours_to_freezing).is_some()
    };
    of_pipes("cooling", results, has_any, words)
        .fixed("heading-inlet", 2, |entry| entry.pipe.temperature_c)
        .fixed("heading-outlet", 2, |entry| entry.results.end.map(|end| end.temperature_c))
        .under("group-temperature", 2)
        .fixed("heading-condensate", 1, |entry| entry.results.end?.condensate_kg_h)
        .if_any(1)
        .number("heading-stop-hours", Digits::UpTo(1), |entry| {
            entry.results.stopped.temperature_c.and(entry.site.stop_h)
        })
        .fixed("heading-water", 1, |entry| entry.results.stopped.temperature_c)
        .fixed("heading-to-freezing", 1, |entry| entry.results.stopped.hours_to_freezing)
        .under("group-after-stop", 3)
        .if_any(3)
        .done()
}

fn thicknesses(results: &Results, words: Words) -> Table {
    let mut listing = of_pipes("thicknesses", results, |entry| entry.pipe.targets.iter().any(Option::is_some), words);
    for (target, group) in ["group-loss-target", "group-surface-target", "group-end-target"].into_iter().enumerate() {
        let needed = |entry: &Entry| {
            entry.results.needed_mm[target]
                .map_or(Cell::NOTHING, |found| found.map_or_else(|| words.cell("word-no").marked("*"), Cell::number))
        };
        listing = listing
            .number("heading-limit", Digits::UpTo(1), |entry| entry.pipe.targets[target])
            .column("heading-needed-mm", words.fixed("heading-needed-mm", 0), needed)
            .under(group, 2)
            .if_any(2);
    }
    listing
        .number("heading-thickness", Digits::UpTo(1), |entry| entry.pipe.thickness_mm)
        .cells("heading-state", |entry| {
            words
                .cell(if entry.results.meets_targets { "state-met" } else { "state-not-met" })
                .bold_if(!entry.results.meets_targets)
        })
        .note("*", "note-no-thickness")
        .done()
}

/// The loss against the thickness, for the pipes that lose most.
fn chart(results: &Results, locale: &Locale) -> Figure {
    let mut all = Vec::from_iter(results.sites.iter().flat_map(|solved| solved.entries().enumerate()));
    all.sort_by(|a, b| b.1.loss_kw().total_cmp(&a.1.loss_kw()));
    let curve = |((index, entry), pens): (&(usize, Entry), _)| {
        let candidates = (4..=40)
            .map(|step| thickness::with(entry.site, *index, 5.0 * f64::from(step)))
            .take_while(|pipes| heat::fit(entry.site, pipes));
        let points = candidates
            .map(|pipes| (pipes[*index].thickness_mm, heat::state(entry.site, &pipes).pipes[*index].loss_w_m));
        Curve::line(type_set::shortened(&entry.name(), 190.0, 8.5), points.collect(), pens)
    };
    let mut curves = Vec::from_iter(all.iter().zip([SOLID, DASHED, DOTTED, DASH_DOTTED, WIDE_GREY]).map(curve));
    let taken = all
        .iter()
        .take(curves.len())
        .filter(|(_, entry)| entry.pipe.thickness_mm >= 20.0)
        .map(|(_, entry)| (entry.pipe.thickness_mm, entry.heat.loss_w_m));
    curves.push(Curve::dots(
        locale.label("key-taken-thickness"),
        taken.collect(),
        crate::document::drawing::Marker::Circle(crate::document::drawing::BLACK),
    ));
    Graph {
        x_title: locale.label("heading-thickness"),
        y_title: locale.label("heading-specific-w"),
        curves,
        ..Graph::default()
    }
    .figure("loss-and-thickness", 115.0, locale)
}
