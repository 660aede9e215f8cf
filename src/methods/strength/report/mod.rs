//! Drafts the report, with its tables and chart.

pub mod conclusions;
mod facts;
mod working;

use super::calculation::Calculation;
use super::form::fields::{
    AIR, BENDING, DRAG, LEAST_ROLLING, PACKING_FRICTION, PACKING_PRESSURE, PRESSURE_SHARE, RELIEF,
};
use super::input::{Pipeline, Project, Support};
use crate::document::drawing::{BLACK, Marker};
use crate::document::graph::{Estimate, Estimates};
use crate::document::prose::Draft;
use crate::document::{Cell, Figure, Table};
use crate::drafting::draft;
use crate::drafting::inputs::beside;
use crate::drafting::listing::Listing;
use crate::drafting::words::Words;
use crate::locale::{Digits, Locale, Message};
use crate::problem::Finding;

/// The working of more pipelines would bury the results.
const MOST_WORKED: usize = 20;

pub fn draft(calculation: &Calculation, locale: &Locale, warnings: &[Finding]) -> Draft {
    let (project, words) = (&calculation.project, Words { locale });
    let worked = project.pipelines.len().min(MOST_WORKED);
    let mut tables = Vec::from([inputs, pipelines, stresses, supports].map(|table| table(project, words)));
    tables.push(anchors(calculation, words));
    tables.extend((0..worked).map(|index| working::table(calculation, index, words)));
    let facts = facts::of(calculation, worked, locale);
    draft::draft("strength", &project.cover, facts, (tables, vec![chart(project, locale)]), warnings, locale)
}

fn inputs(Project { factors, .. }: &Project, words: Words) -> Table {
    let rows = [
        (&DRAG, factors.drag),
        (&AIR, factors.air_density_kg_m3),
        (&BENDING, factors.bending),
        (&PACKING_PRESSURE, factors.packing_pressure_ratio),
        (&PACKING_FRICTION, factors.packing_friction),
        (&LEAST_ROLLING, factors.least_rolling_friction),
        (&RELIEF, factors.relief),
        (&PRESSURE_SHARE, factors.pressure_share),
    ];
    words.settings("inputs", rows.map(|(field, value)| (field, Some(value))))
}

fn of_pipelines<'a, 'p>(key: &str, project: &'p Project, words: Words<'a>) -> Listing<'a, &'p Pipeline> {
    words.listing(key, &project.pipelines).name("heading-pipeline", |one| &one.name)
}

fn pipelines(project: &Project, words: Words) -> Table {
    of_pipelines("pipelines", project, words)
        .number("heading-outer-d", Digits::UpTo(1), |one| 1000.0 * one.outer_m)
        .number("heading-wall", Digits::UpTo(1), |one| 1000.0 * one.wall_m)
        .number("heading-pressure-mpa", Digits::UpTo(3), |one| one.pressure.mpa())
        .number("heading-millimetres", Digits::UpTo(1), |one| 1000.0 * one.insulation_m)
        .number("heading-kg-m3", Digits::UpTo(0), |one| {
            Some(one.insulation_density_kg_m3).filter(|&density| density > 0.0)
        })
        .under("group-insulation", 2)
        .number("heading-wind", Digits::UpTo(1), |one| one.wind_m_s)
        .cells("pipeline-joints", |one| {
            words.cell(if one.packing_m.is_some() { "joints-gland" } else { "joints-flexible" })
        })
        .done()
}

fn stresses(project: &Project, words: Words) -> Table {
    let state = |one: &Pipeline| match (one.holds(), one.allowed_span_m()) {
        (true, _) => "strength-holds",
        (_, Some(_)) => "strength-span-too-long",
        _ => "strength-wall-too-thin",
    };
    let [outer, wall, pressure] =
        ["heading-outer-d", "heading-wall", "heading-pressure-mpa"].map(|column| beside("pipelines", column));
    of_pipelines("stresses", project, words)
        .fixed("heading-sigma-p", 1, |one| one.pressure_stress_pa() / 1e6)
        .fixed("heading-sigma-4", 1, |one| one.bending_stress_pa().map(|stress| stress / 1e6))
        .fixed("heading-sigma-5", 1, |one| one.thermal_bending_pa / 1e6)
        .fixed("heading-torsion", 1, |one| one.torsion_pa / 1e6)
        .fixed("heading-sigma", 1, |one| one.reduced_stress_pa() / 1e6)
        .formula_of(|one| {
            // σ2 − 2·σ1 by (6.4) and (6.5); a pipe with glands has no σ1.
            let across = if one.packing_m.is_some() { wall.clone() } else { format!("({outer}-{wall})") };
            let imbalance = format!("{pressure}*({outer}-2*{wall})/(2*{across})");
            let bending = "[heading-sigma-4]^2+[heading-sigma-5]^2";
            Some(format!("SQRT([heading-sigma-p]^2+{bending}+SQRT({bending})*{imbalance}+3*[heading-torsion]^2)"))
        })
        .fixed("heading-allowed-stress", 1, |one| one.allowed_stress_pa / 1e6)
        .under("group-stresses", 6)
        .fixed("heading-taken-span", 1, |one| one.span_m())
        .marked("*", "note-chosen-span", |one| one.given_span_m.is_none() && one.span_m().is_some())
        .fixed("heading-allowed-span", 2, |one| one.allowed_span_m())
        .under("group-span", 2)
        .cells("heading-state", |one| words.cell(state(one)).bold_if(!one.holds()))
        .done()
}

fn supports(project: &Project, words: Words) -> Table {
    let kind = |support| match support {
        Support::Sliding { .. } => "support-sliding",
        Support::Roller { .. } => "support-roller",
        Support::Rolling { .. } => "support-rolling",
    };
    of_pipelines("supports", project, words)
        .cells("pipeline-supports", |one| words.cell(kind(one.support)))
        .fixed("heading-f", 3, |one| one.friction())
        .fixed("heading-vertical", 2, |one| one.vertical_reaction_n().map(|force| force / 1000.0))
        .fixed("heading-horizontal", 2, |one| one.horizontal_reaction_n().map(|force| force / 1000.0))
        .formula("[heading-f]*[heading-vertical]")
        .under("group-reaction", 2)
        .fixed("heading-gland-friction", 2, |one| one.gland_friction_n().map(|force| force / 1000.0))
        .if_any(1)
        .done()
}

fn anchors(calculation: &Calculation, words: Words) -> Table {
    let sides = |left: f64, right: f64| match left + right > 0.0 {
        true => words.say(&Message::new("both-sides").number("left", left, 2).number("right", right, 2)),
        false => Cell::NOTHING,
    };
    words
        .listing("anchors", calculation.anchors())
        .name("anchor-name", |(anchor, _)| &anchor.name)
        .name("heading-pipeline", |(anchor, _)| &calculation.project.pipelines[anchor.pipeline].name)
        .centred("heading-sides-length", |(anchor, _)| sides(anchor.before.length_m, anchor.after.length_m))
        .centred("heading-sides-thrust", |(anchor, _)| sides(anchor.before.thrust_n / 1e3, anchor.after.thrust_n / 1e3))
        .number("heading-length-difference", Digits::UpTo(1), |(anchor, _)| {
            anchor.unbalanced_length_m(&calculation.project.pipelines[anchor.pipeline])
        })
        .fixed("heading-of-pressure", 2, |(_, forces)| forces.pressure_n / 1000.0)
        .fixed("heading-of-supports", 2, |(_, forces)| forces.friction_n / 1000.0)
        .fixed("heading-of-joints", 2, |(_, forces)| forces.joints_n / 1000.0)
        .fixed("heading-all", 2, |(_, forces)| {
            forces.pressure_n / 1000.0 + forces.friction_n / 1000.0 + forces.joints_n / 1000.0
        })
        .formula("[heading-of-pressure]+[heading-of-supports]+[heading-of-joints]")
        .under("group-axial-force", 4)
        .done()
}

fn chart(project: &Project, locale: &Locale) -> Figure {
    let markers = [(Marker::Square(BLACK), "short-verdict-overstressed"), (Marker::Circle(BLACK), "strength-holds")];
    let mut rows = Vec::from_iter(project.pipelines.iter().map(|one| Estimate {
        name: (one.name.clone(), String::new()),
        value: one.utilisation(),
        interval: None,
        marker: markers[usize::from(one.holds())].0,
        is_scaled: true,
    }));
    rows.sort_by(|a, b| b.value.total_cmp(&a.value));
    rows.truncate(Estimates::MOST_ROWS);
    let markers = markers.map(|(marker, label)| (marker, locale.label(label))).into();
    let chart = Estimates {
        rows,
        limits: [None, Some(1.0)],
        symbol: "σ/[σ]",
        axis_title: locale.label("axis-utilisation"),
        limits_label: locale.label("key-allowed-stresses"),
        markers,
    };
    chart.figure("utilisation", locale)
}
