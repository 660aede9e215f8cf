//! The resistance of each heater, and of the source's own pipework (5.3).

use super::input::{Equipment, Passage, SourceTest};
use super::standing::Doubt;
use crate::locale::Message;
use crate::physics::uncertainty::{self, DRAWS, Estimate, Interval};
use crate::physics::units::Pressure;
use crate::problem::Findings;
use crate::workbook::names;

#[derive(Clone, Copy)]
pub struct Point {
    pub flow: f64,
    pub loss_m: f64,
}

pub struct Resistance {
    /// Of each reading with a flow.
    pub points: Vec<Point>,
    pub whole: Estimate,
    /// Less the heaters that it includes.
    pub own: Option<Estimate>,
}

/// The head lost between the gauges, with what the pumps add, but for the gauges' heights.
fn apparent_loss_m(reading: &Passage) -> f64 {
    let lift = reading.at_pumps.map_or(Pressure::KgfCm2(0.0), |pumps| pumps.to - pumps.from);
    reading.water.head_m(reading.pressures.from - reading.pressures.to + lift)
}

/// The S of ΔH = S·G² by least squares.
fn fitted(points: impl Iterator<Item = Point> + Clone) -> f64 {
    points.clone().map(|point| point.loss_m * point.flow.powi(2)).sum::<f64>()
        / points.map(|point| point.flow.powi(4)).sum::<f64>()
}

/// S = 1/(Σ 1/√Sᵢ)².
fn side_by_side(resistances: impl Iterator<Item = f64>) -> f64 {
    resistances.map(|resistance| resistance.sqrt().recip()).sum::<f64>().powi(-2)
}

struct Measured {
    points: Vec<Point>,
    resistance: f64,
    /// S in each draw of the instruments' errors.
    draws: Vec<f64>,
}

fn measure(test: &SourceTest, unit: &Equipment, findings: &mut Findings) -> Option<Measured> {
    let first = unit.readings.first()?;
    let (at_rest, flowing): (Vec<_>, Vec<_>) = unit.readings.iter().partition(|reading| reading.flow == 0.0);
    let from_rest =
        (!at_rest.is_empty()).then(|| at_rest.iter().copied().map(apparent_loss_m).sum::<f64>() / at_rest.len() as f64);
    let mut fail = |code| {
        findings.error(first.place.clone(), Message::new(code).with("name", &unit.name));
        None
    };
    let Some(rise) = unit.gauge_rise_m.or(from_rest) else { return fail("equipment-height-unknown") };
    let points = Vec::from_iter(
        flowing.iter().map(|&reading| Point { flow: reading.flow, loss_m: apparent_loss_m(reading) - rise }),
    );
    let resistance = fitted(points.iter().copied());
    if points.is_empty() || resistance <= 0.0 {
        return fail("equipment-without-loss");
    }
    let gauges = if first.at_pumps.is_some() { 4 } else { 2 } * (1 + usize::from(unit.gauge_rise_m.is_none()));
    let errors = Vec::from_iter(
        (0..=gauges).map(|instrument| uncertainty::errors(&format!("{instrument} {}", names::key(&unit.name)), DRAWS)),
    );
    let draw = |draw: usize| {
        let flow = |read| uncertainty::true_flow(read, test.general.meter_accuracy(None).class, errors[0][draw]);
        let shift = first.water.head_m(test.general.gauge_error(None))
            * errors[1..].iter().map(|errors| f64::from(errors[draw])).sum::<f64>();
        fitted(points.iter().map(|point| Point { flow: flow(point.flow), loss_m: point.loss_m + shift }))
    };
    let draws = (0..DRAWS).map(draw).collect();
    Some(Measured { points, resistance, draws })
}

/// One for each of the test's units, unless an error is reported.
pub fn work_out(test: &SourceTest, findings: &mut Findings) -> Vec<Resistance> {
    let all = Vec::from_iter(test.equipment.iter().map(|unit| measure(test, unit, findings)));
    let Some(all): Option<Vec<Measured>> = all.into_iter().collect() else { return Vec::new() };

    let resistance = |(unit, whole): (&Equipment, &Measured)| {
        let less_heaters = |of: &dyn Fn(&Measured) -> f64| {
            of(whole) - side_by_side(unit.includes.iter().map(|&heater| of(&all[heater])))
        };
        let own = (!unit.includes.is_empty()).then(|| less_heaters(&|unit| unit.resistance));
        if own.is_some_and(|own| own <= 0.0) {
            findings
                .warn(unit.readings[0].place.clone(), Message::new("heaters-exceed-circuit").with("name", &unit.name));
        }
        let own_draws = (0..DRAWS).map(|draw| less_heaters(&|unit| unit.draws[draw]));
        Resistance {
            points: whole.points.clone(),
            whole: Estimate::new(whole.resistance, Interval::of(whole.draws.clone())),
            own: own.filter(|&own| own > 0.0).map(|own| Estimate::new(own, Interval::of(own_draws.collect()))),
        }
    };
    test.equipment.iter().zip(&all).map(resistance).collect()
}

pub fn standing(resistance: Estimate) -> super::standing::Standing {
    super::standing::Standing::ESTABLISHED
        .not_determined_if(resistance.low.is_none_or(|low| low <= 0.0), Doubt::WithinErrors)
}
