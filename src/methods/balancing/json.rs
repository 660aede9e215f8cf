//! The results as JSON; `docs/balancing.md` describes the keys.

use serde_json::{Value, json};

use super::Results;
use super::ledger::Entry;
use super::report::{SUPPLIED_PERCENTS, looked_up};
use crate::drafting::listing::ends;
use crate::physics::heating::Fabric;

fn entry(entry: &Entry) -> Value {
    let ([low, high], [flow_low, flow_high]) = (ends(entry.supplied_interval), entry.flow_ends());
    json!({"supplied_load": entry.supplied, "supplied_load_low": low, "supplied_load_high": high, "relative_flow": entry.flow, "relative_flow_low": flow_low, "relative_flow_high": flow_high})
}

pub fn results(results: &Results) -> Value {
    let (survey, design) = (&results.survey, &results.survey.design);
    let buildings = survey.buildings.iter().zip(&results.entries).zip(&results.remedies).map(|((building, own), remedies)| {
        let outdoor = building.first.outdoor;
        let mut about = json!({
            "name": building.name,
            "current_load": design.current_load(outdoor),
            "indoor_temperature_c": design.indoor_at(outdoor, own.supplied),
            "heat_use_kw": building.load_kw.map(|load| load * design.heat(building.fabric, outdoor, own.supplied)),
            "corrected_orifice_mm": own.orifice_mm(building, 1.0),
            "at_design_flow": remedies.untouched.map(|[supplied, back]| json!({"supplied_load": supplied, "return_c": back, "indoor_temperature_c": design.indoor_at(design.outdoor, supplied)})),
            "throttled": remedies.throttled.map(|[flow, back]| json!({"relative_flow": flow, "return_c": back, "flow_t_h": building.unit_flow_t_h.map(|design| design * flow)})),
            "mixed": remedies.mixed.map(|[supply, back, least, most]| json!({"supply_c": supply, "return_c": back, "coldest_ratio": least, "mildest_ratio": most})),
        });
        entry(own).as_object().into_iter().flatten().for_each(|(key, value)| about[key] = value.clone());
        about
    });
    let rounds = results.rounds.iter().map(|rounds| {
        let (building, p, [low, high]) = (&survey.buildings[rounds.building], rounds.found.map(|found| found.0), ends(rounds.found.map(|found| found.1)));
        json!({"name": building.name, "p": p, "p_low": low, "p_high": high, "relative_flow": rounds.found.map(|found| found.2), "article_p": rounds.by_article.map(|found| found.0), "true_load_kw": building.load_kw.zip(p).map(|(load, p)| load * p)})
    });
    let works = results.works.iter().map(|work| json!({"name": survey.buildings[work.building].name, "action": work.action, "needed_flow": work.needed, "orifice_mm": work.orifice_mm}));
    let graph = design.outdoor_steps(4.0).into_iter().map(|outdoor| {
        let at = |flow| design.water(Fabric::AS_DESIGNED, outdoor, 1.0, flow);
        json!({
            "outdoor_c": outdoor,
            "current_load": design.current_load(outdoor),
            "supply_c": at(1.0)[0],
            "return_c": at(1.0)[1],
            "at_source_flow_c": results.source.as_ref().map(|source| at(source.flow)),
            "mean_c": SUPPLIED_PERCENTS.map(|percent| looked_up(design, outdoor, percent)),
        })
    });
    json!({
        "verdict": if results.works.is_empty() { "balanced" } else { "needs_adjustment" },
        "buildings": Vec::from_iter(buildings),
        "source": results.source.as_ref().map(entry),
        "two_rounds": Vec::from_iter(rounds),
        "works": Vec::from_iter(works),
        "graph": Vec::from_iter(graph),
    })
}
