//! The facts that the prose is worded from.

use serde_json::{Value, json};

use super::figures::HIGHEST_DRAWN;
use crate::methods::balancing::calculation::Calculation;
use crate::methods::balancing::ledger::Entry;
use crate::methods::balancing::works::Action;
use crate::physics::Bounds;

pub fn of(calculation: &Calculation) -> Value {
    let (survey, entries) = (&calculation.survey, &calculation.entries);
    let range = |of| {
        let Bounds { low, high } = calculation.range(of);
        json!({"least": low, "most": high})
    };
    let source = |source: &Entry| {
        let ends = [source.flow_low(), source.flow_high()];
        json!({"flow": source.flow, "ends": ends, "supplied": source.supplied, "is_off": source.is_off_design_flow(), "is_established": source.standing.is_established()})
    };
    json!({
        "buildings": entries.len(),
        "established": calculation.established().count(),
        "works": calculation.works.len(),
        "underheated": calculation.count(Entry::is_underheated),
        "overheated": calculation.count(Entry::is_overheated),
        "supplied": range(|entry| entry.supplied),
        "flow": range(|entry| entry.flow),
        "indoor": range(|entry| entry.indoor_c),
        "heat_kw": calculation.heat_kw(),
        "needed_kw": calculation.needed_kw(),
        "source": calculation.source.as_ref().map(source),
        "rough": survey.is_rough,
        "error_c": survey.error_c,
        "mix": calculation.needs(Action::Mix),
        "surface": calculation.needs(Action::AddSurface),
        "clipped": calculation.count(|entry| entry.flow > HIGHEST_DRAWN) > 0,
    })
}
