//! The facts that the prose is worded from.

use serde_json::{Value, json};

use super::figures::HIGHEST_DRAWN;
use crate::methods::balancing::calculation::Calculation;
use crate::methods::balancing::input::Building;
use crate::methods::balancing::ledger::Entry;
use crate::methods::balancing::works::Action;
use crate::physics::uncertainty::Interval;

pub fn of(calculation: &Calculation) -> Value {
    let (survey, entries) = (&calculation.survey, &calculation.entries);
    let range = |of: fn(&Entry) -> f64| {
        let values = || entries.iter().map(of);
        json!({"least": values().reduce(f64::min), "most": values().reduce(f64::max)})
    };
    let needed_kw = |building: &Building| {
        Some(building.load_kw? * survey.design.heat(building.fabric, building.first.outdoor_c, 1.0))
    };
    let count = |is_counted: fn(Interval) -> bool| {
        entries.iter().filter(|entry| entry.supplied_interval.is_some_and(is_counted)).count()
    };
    let has = |action| calculation.works.iter().any(|work| work.action == action);
    let source = |source: &Entry| {
        let is_off = source.flow_interval.is_some_and(|interval| !(interval.low..=interval.high).contains(&1.0));
        let ends = [source.flow_low(), source.flow_high()];
        json!({"flow": source.flow, "ends": ends, "supplied": source.supplied, "is_off": is_off})
    };
    json!({
        "buildings": entries.len(),
        "works": calculation.works.len(),
        "underheated": count(|interval| interval.high < 1.0),
        "overheated": count(|interval| interval.low > 1.0),
        "supplied": range(|entry| entry.supplied),
        "flow": range(|entry| entry.flow),
        "indoor": range(|entry| entry.indoor_c),
        "heat_kw": calculation.buildings().map(|(building, entry)| entry.heat_kw(building)).sum::<Option<f64>>(),
        "needed_kw": survey.buildings.iter().map(needed_kw).sum::<Option<f64>>(),
        "source": calculation.source.as_ref().map(source),
        "rough": survey.is_rough,
        "error_c": survey.error_c,
        "mix": has(Action::Mix),
        "surface": has(Action::AddSurface),
        "clipped": entries.iter().any(|entry| entry.flow > HIGHEST_DRAWN),
    })
}
