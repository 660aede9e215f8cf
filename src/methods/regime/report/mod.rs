//! The calculation's report, and the facts that its prose is worded from.

mod figures;
mod tables;
mod working;

use serde_json::json;

use super::Results;
use super::form::Project;
use super::heads::Scheme;
use super::regulation::Regulation;
use crate::document::prose::Draft;
use crate::drafting::draft::{self, names_fact};
use crate::drafting::words::Words;
use crate::locale::Locale;
use crate::physics::Line;
use crate::physics::graph::Tree;
use crate::problem::Finding;

/// A line's tree with the main first: the way to its named end, or else to the consumer who decides the head.
fn sorted(results: &Results, line: Line) -> Tree {
    let mut tree = results.losses.states[line].tree.clone();
    let mut weights = vec![0.0; tree.parent.len()];
    tree.links().for_each(|(node, link)| weights[node] = results.losses.pipes[link.edge].flow_t_h);
    tree.climb(main_end(results)).for_each(|(node, _)| weights[node] = f64::MAX);
    tree.sort(|a, b| weights[b].total_cmp(&weights[a]));
    tree
}

fn main_end(results: &Results) -> usize {
    results.project.main_end.unwrap_or(results.project.consumers[results.heads.critical].node)
}

/// Each open pipe with its nodes from the source out, line by line.
pub fn in_order(results: &Results) -> Vec<(usize, [usize; 2])> {
    let on_line = |line| {
        let tree = sorted(results, line);
        let chords = tree.chords.iter().map(|&chord| (chord, results.project.network.pipes[chord].ends));
        Vec::from_iter(tree.links().map(|(node, link)| (link.edge, [link.node, node])).chain(chords))
    };
    Line::BOTH.into_iter().flat_map(on_line).collect()
}

fn total(project: &Project, of: impl Fn(&super::loads::Loads) -> [f64; 3]) -> [f64; 3] {
    project
        .consumers
        .iter()
        .map(|consumer| of(&consumer.loads))
        .fold([0.0; 3], |sums, parts| [0, 1, 2].map(|part| sums[part] + parts[part]))
}

/// Hours from the coldest, the outdoor temperature, and the three loads.
pub fn duration_curve(project: &Project) -> Vec<(f64, f64, [f64; 3])> {
    let climate = &project.climate;
    let shares = [0.0, 0.002, 0.01, 0.025, 0.05, 0.1, 0.15, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1.0];
    let point = |hours: f64| {
        (hours, climate.outdoor_for(hours), total(project, |loads| loads.at(climate, climate.outdoor_for(hours))))
    };
    shares.map(|share| point(share * climate.season_h)).into()
}

pub fn draft(results: &Results, locale: &Locale, warnings: &[Finding]) -> Draft {
    let Results { project, sizing, heads, ageing, .. } = results;
    let (climate, words) = (&project.climate, Words { locale });
    let listed = |names: Vec<&String>| names_fact(names, locale);
    let inlets = || project.consumers.iter().zip(&heads.inlets);
    let design: f64 =
        total(project, |loads| [loads.heating_kw(climate), loads.ventilation_kw(climate), loads.hot_water_kw(climate)])
            .iter()
            .sum();
    let facts = json!({
        "workable": results.is_workable(),
        "open": project.is_open,
        "by_peak": project.is_by_peak,
        "hot_water": project.consumers.iter().any(|consumer| consumer.flows[1] > 0.0),
        "consumers": project.consumers.len(),
        "load_kw": design,
        "yearly_mwh": total(project, |loads| loads.yearly_mwh(climate)).iter().sum::<f64>(),
        "flow_t_h": project.flow_t_h(Line::Supply),
        "source_head_m": heads.source_head_m,
        "head_given": project.source_head_m.is_some(),
        "pump_head_m": heads.pump_head_m,
        "makeup_head_m": heads.makeup_head_m,
        "critical": project.consumers[heads.critical].name,
        "sized": sizing.pipes.len(),
        "breaches": heads.breaches.len(),
        "short": listed(inlets().filter(|(_, inlet)| inlet.is_short()).map(|(consumer, _)| &consumer.name).collect()),
        "independent": listed(inlets().filter(|(_, inlet)| inlet.scheme == Scheme::Independent).map(|(consumer, _)| &consumer.name).collect()),
        "stability": heads.stability(),
        "regulation": Regulation::for_stability(heads.stability()),
        "flow_power": project.flow_power,
        "rings": Line::BOTH.iter().any(|&line| !results.losses.states[line].tree.chords.is_empty()),
        "hammer": heads.hammer.as_ref().map(|hammer| json!({"section": project.network.span_name(project.network.pipes[hammer.pipe].ends), "surge_m": hammer.surge_m, "peak_m": hammer.surge_m + hammer.working_m, "limit_m": project.pipe_limit_m})),
        "ageing": ageing.as_ref().map(|ageing| json!({
            "roughness_mm": project.design_roughness_mm,
            "source_head_m": ageing.source_head_m,
            "extra_m": ageing.needed_m[1] - ageing.needed_m[0],
            "extra_kwh": ageing.extra_kwh,
            "cost": project.power_price.map(|price| price * ageing.extra_kwh),
            "currency": project.currency,
            "short": listed(ageing.short(project).map(|(consumer, _)| &consumer.name).collect()),
        })),
    });
    let tables = tables::all(results, words).into_iter().chain(working::all(results, words)).collect();
    draft::draft("regime", &project.cover, facts, (tables, figures::all(results, locale)), warnings, locale)
}
