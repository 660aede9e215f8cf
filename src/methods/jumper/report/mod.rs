//! The test's report: its tables and figures, and the facts that its prose is worded from.

pub mod figures;
pub mod ring;
mod source;
mod tables;

use serde_json::{Value, json};

use super::Results;
use super::input::{HeightOrigin, Ring};
use super::stretches::{State, Stretch};
use crate::document::Table;
use crate::document::prose::Draft;
use crate::drafting::draft::{filled, names_fact, warning_tables};
use crate::drafting::requirements;
use crate::drafting::words::Words;
use crate::instruments::inventory;
use crate::locale::{Locale, Message};
use crate::problem::Finding;

/// Says of each table that stands for a form of the rules which form that is.
pub fn name_forms(ring: &Ring, tables: &mut [Table], locale: &Locale) {
    for table in tables {
        if let Some((_, number)) = ring.rules.forms.iter().find(|(key, _)| *key == table.key) {
            table.title = format!(
                "{} {}",
                table.title,
                locale.markup(&Message::new("in-form-of-appendix-11").with("number", *number))
            );
        }
    }
}

pub fn draft(results: &Results, locale: &Locale, warnings: &[Finding]) -> Draft {
    let (ring, test, words) = (&results.ring, &results.test, Words { locale });
    let flows = test.full.pipe_flows(ring, |_| 1.0);
    let (shown_warnings, all_warnings) = warning_tables(warnings, locale);
    let mut tables = filled(
        [requirements::table(&results.requirements, locale), ring::pipes(ring, &flows, words)]
            .into_iter()
            .chain(ring::age_bands(ring, &flows, words))
            .chain(tables::all(results, words))
            .chain(source::tables(results, words))
            .chain(inventory::table(&test.instruments, locale))
            .chain(shown_warnings),
    );
    name_forms(ring, &mut tables, locale);
    Draft {
        template: "jumper",
        cover: ring.cover.clone(),
        facts: facts(results, &flows, locale),
        tables,
        figures: figures::of_test(results, &flows, locale)
            .into_iter()
            .chain(source::figures(results, locale))
            .collect(),
        workbook_tables: Vec::from_iter(all_warnings),
    }
}

fn facts(results: &Results, flows: &[f64], locale: &Locale) -> Value {
    let (ring, test) = (&results.ring, &results.test);
    let judged = || results.stretches.iter().filter(|stretch| stretch.state != State::Inconclusive);
    let range = |of: &dyn Fn(&Stretch) -> Option<f64>| json!({"least": judged().filter_map(of).reduce(f64::min), "most": judged().filter_map(of).reduce(f64::max)});
    let named = |state| {
        let names = Vec::from_iter(results.in_state(state).map(|stretch| stretch.name(ring)));
        names_fact(names, locale)
    };
    let pump = |curves: &super::pumps::Curves| json!({"name": ring.pumps[curves.pump].name, "percent": curves.head_departure().map(|share| 100.0 * share), "is_worn": curves.is_worn()});
    json!({
        "ring": ring::facts(ring, flows),
        "verdict": results.state(),
        "stretches": results.stretches.len(),
        "flow": test.full.flow(),
        "beta": range(&|stretch| Some(stretch.full.beta())),
        "roughness": range(&|stretch| stretch.roughness_mm(ring, stretch.full.beta())),
        "capacity": range(&|stretch| stretch.full.capacity()),
        "blocked": named(State::Blockage),
        "rough": named(State::AboveDesign),
        "inconclusive": named(State::Inconclusive),
        "departure_percent": results.stretches.iter().filter_map(|stretch| Some(100.0 * stretch.square_law_departure()?.abs())).reduce(f64::max),
        "averaged": ring.rules.averaged,
        "logged": test.full.record.is_some(),
        "static_heights": test.gauges.values().any(|gauge| gauge.height_origin == HeightOrigin::Static),
        "orifices": !ring.plates.is_empty(),
        "divisions": test.full.pressures.values().any(|pressure| pressure.divisions.is_some()),
        "mixed": results.stretches.iter().any(|stretch| stretch.plain_bore_mm(ring).is_none()),
        "pumps": Vec::from_iter(results.pumps.iter().map(pump)),
        "requirements": requirements::facts(&results.requirements, locale),
    })
}
