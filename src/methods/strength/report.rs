//! The report's tables and chart, and the facts that its prose is worded from.

use serde_json::json;

use super::form::{FACTORS, Pipeline, Project, Support};
use super::working;
use crate::document::drawing::{BLACK, Marker};
use crate::document::graph::{Estimate, Estimates};
use crate::document::prose::Draft;
use crate::document::{Figure, Table};
use crate::drafting::draft::{self, names_fact};
use crate::drafting::listing::Listing;
use crate::drafting::words::Words;
use crate::locale::{Digits, Locale};
use crate::problem::Finding;

/// The working of more pipelines would bury the results.
const MOST_WORKED: usize = 20;

pub fn draft(project: &Project, locale: &Locale, warnings: &[Finding]) -> Draft {
    let (words, worked) = (Words { locale }, project.pipelines.len().min(MOST_WORKED));
    let failing = |can_be_spanned: bool| {
        let names = Vec::from_iter(
            project
                .pipelines
                .iter()
                .filter(|one| !one.holds() && one.allowed_span().is_some() == can_be_spanned)
                .map(|one| &one.name),
        );
        names_fact(names, locale)
    };
    let loads = project
        .anchors
        .iter()
        .map(|anchor| (&anchor.name, anchor.forces(&project.pipelines[anchor.pipeline]).iter().sum::<f64>()));
    let facts = json!({
        "pipelines": project.pipelines.len(),
        "worked": worked,
        "long_spans": failing(true),
        "thin_walls": failing(false),
        "utilisation": project.pipelines.iter().map(Pipeline::utilisation).reduce(f64::max),
        "anchor": loads.max_by(|a, b| a.1.total_cmp(&b.1)).map(|(name, load)| json!({"name": name, "load_kn": load / 1000.0})),
    });
    let inputs =
        words.settings("inputs", FACTORS.iter().zip(project.factors).map(|((field, _), value)| (*field, Some(value))));
    let tables = [pipelines, stresses, supports, anchors].map(|table| table(project, words));
    let tables =
        [inputs].into_iter().chain(tables).chain((0..worked).map(|index| working::table(project, index, words)));
    draft::draft("strength", &project.cover, facts, (tables.collect(), vec![chart(project, locale)]), warnings, locale)
}

fn of_pipelines<'a, 'p>(key: &str, project: &'p Project, words: Words<'a>) -> Listing<'a, &'p Pipeline> {
    words.listing(key, &project.pipelines).name("heading-pipeline", |one| one.name.clone())
}

fn pipelines(project: &Project, words: Words) -> Table {
    of_pipelines("pipelines", project, words)
        .number("heading-outer-d", Digits::UpTo(1), |one| 1000.0 * one.outer)
        .number("heading-wall", Digits::UpTo(1), |one| 1000.0 * one.wall)
        .number("heading-pressure-mpa", Digits::UpTo(3), |one| one.pressure / 1e6)
        .number("heading-millimetres", Digits::UpTo(1), |one| 1000.0 * one.insulation)
        .number("heading-kg-m3", Digits::UpTo(0), |one| Some(one.insulation_density).filter(|&density| density > 0.0))
        .under("group-insulation", 2)
        .number("heading-wind", Digits::UpTo(1), |one| one.wind_m_s)
        .cells("pipeline-joints", |one| {
            words.cell(if one.packing.is_some() { "joints-gland" } else { "joints-flexible" })
        })
        .done()
}

fn stresses(project: &Project, words: Words) -> Table {
    let state = |one: &Pipeline| match (one.holds(), one.allowed_span()) {
        (true, _) => "strength-holds",
        (_, Some(_)) => "strength-span-too-long",
        _ => "strength-wall-too-thin",
    };
    of_pipelines("stresses", project, words)
        .fixed("heading-sigma-p", 1, |one| one.pressure_stress() / 1e6)
        .fixed("heading-sigma-4", 1, |one| one.bending_stress().map(|stress| stress / 1e6))
        .fixed("heading-sigma-5", 1, |one| one.thermal_bending / 1e6)
        .fixed("heading-torsion", 1, |one| one.torsion / 1e6)
        .fixed("heading-sigma", 1, |one| one.reduced_stress() / 1e6)
        .formula("SQRT([heading-sigma-p]^2+[heading-sigma-4]^2+[heading-sigma-5]^2+3*[heading-torsion]^2)")
        .fixed("heading-allowed-stress", 1, |one| one.allowed / 1e6)
        .under("group-stresses", 6)
        .fixed("heading-taken-span", 1, |one| one.span())
        .styled(|one, cell| if one.given_span.is_none() && one.span().is_some() { cell.marked("*") } else { cell })
        .fixed("heading-allowed-span", 2, |one| one.allowed_span())
        .under("group-span", 2)
        .cells("heading-state", |one| words.cell(state(one)).bold_if(!one.holds()))
        .note("*", "note-chosen-span")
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
        .fixed("heading-f", 3, |one| one.support.friction())
        .fixed("heading-vertical", 2, |one| one.vertical_reaction().map(|force| force / 1000.0))
        .fixed("heading-horizontal", 2, |one| one.horizontal_reaction().map(|force| force / 1000.0))
        .formula("[heading-f]*[heading-vertical]")
        .under("group-reaction", 2)
        .fixed("heading-gland-friction", 2, |one| one.gland_friction().map(|force| force / 1000.0))
        .if_any(1)
        .done()
}

fn anchors(project: &Project, words: Words) -> Table {
    let rows = project
        .anchors
        .iter()
        .map(|anchor| (anchor, anchor.forces(&project.pipelines[anchor.pipeline]).map(|force| force / 1000.0)));
    words
        .listing("anchors", rows)
        .name("anchor-name", |(anchor, _)| anchor.name.clone())
        .name("heading-pipeline", |(anchor, _)| &project.pipelines[anchor.pipeline].name)
        .number("heading-length-difference", Digits::UpTo(1), |(anchor, _)| {
            (anchor.lengths[0] - anchor.lengths[1]).abs()
        })
        .fixed("heading-of-pressure", 2, |(_, forces)| forces[0])
        .fixed("heading-of-supports", 2, |(_, forces)| forces[1])
        .fixed("heading-of-joints", 2, |(_, forces)| forces[2])
        .fixed("heading-all", 2, |(_, forces)| forces.iter().sum::<f64>())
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
