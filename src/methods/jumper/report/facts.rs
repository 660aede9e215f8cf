//! The values that the report's outline, or a firm's own, is worded from.

use serde_json::{Value, json};

use super::ring;
use crate::drafting::draft::names_fact;
use crate::drafting::requirements;
use crate::instruments::gauge::HeightOrigin;
use crate::locale::Locale;
use crate::methods::jumper::calculation::Calculation;
use crate::methods::jumper::pumps::Curves;
use crate::methods::jumper::source::Source;
use crate::methods::jumper::stretches::{State, greatest_departure_percent};
use crate::physics::Bounds;

pub fn of(calculation: &Calculation, flows: &[f64], locale: &Locale) -> Value {
    let Calculation { ring, test, stretches, .. } = calculation;
    let range = |own: Option<Bounds>| json!({"least": own.map(|own| own.low), "most": own.map(|own| own.high)});
    let named = |state| names_fact(calculation.names_in(state), locale);

    json!({
        "ring": ring::facts(ring, flows),
        "verdict": calculation.state(),
        "stretches": stretches.len(),
        "flow": test.full.flow(),
        "beta": range(calculation.range(|stretch| Some(stretch.full.beta()))),
        "roughness": range(calculation.roughness_range()),
        "capacity": range(calculation.range(|stretch| stretch.full.capacity())),
        "blocked": named(State::Blockage),
        "rough": named(State::AboveDesign),
        "inconclusive": named(State::Inconclusive),
        "departure_percent": greatest_departure_percent(stretches),
        "averaged": ring.rules.averaged,
        "logged": test.full.record.is_some(),
        "static_heights": test.gauges.values().any(|gauge| gauge.height_origin == HeightOrigin::Static),
        "orifices": !ring.plates.is_empty(),
        // The misprinted α enters the interpolation only between its neighbours.
        "misprinted_alpha": ring.plates.iter().any(|plate| (plate.orifice.area_ratio() - 0.65).abs() < 0.05),
        "divisions": test.full.pressures.values().any(|mean| mean.divisions.is_some()),
        "mixed": stretches.iter().any(|stretch| stretch.plain_bore_mm(ring).is_none()),
        "pumps": pumps(&calculation.source),
        "datum": (test.datum != ring.usual_datum()).then(|| json!({"name": ring.network.name(test.datum.node), "line": test.datum.line})),
        "has_results": calculation.state() != State::Inconclusive || super::conclusions::source_results(&calculation.source).next().is_some(),
        "requirements": requirements::facts(&calculation.requirements, locale),
    })
}

pub fn pumps(source: &Source) -> Value {
    let pump = |curves: &Curves| {
        let percent = curves.head_departure().map(|share| 100.0 * share);
        json!({"name": curves.pump.name, "percent": percent, "is_worn": curves.is_worn()})
    };
    source.pumps.iter().map(pump).collect()
}
