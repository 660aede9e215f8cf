//! The resistance of each heater, and of the source's own pipework (5.3).

use super::input::{Equipment, Passage, Test};
use crate::locale::Message;
use crate::physics::uncertainty::{self, Interval};
use crate::problem::Findings;
use crate::workbook::names;

const DRAWS: usize = 2000;

/// An S with its 95 % interval.
pub type Estimate = (f64, Option<Interval>);

pub struct Resistance {
    /// The flow and the loss of each reading with a flow.
    pub points: Vec<(f64, f64)>,
    pub whole: Estimate,
    /// Less the heaters that it includes.
    pub own: Option<Estimate>,
}

/// The head lost between the gauges, with what the pumps add, but for the gauges' heights.
fn apparent_loss_m((reading, pumps): &(Passage, Option<[f64; 2]>)) -> f64 {
    let lift = pumps.map_or(0.0, |[before, after]| after - before);
    reading.water.head_m(reading.pressures[0] - reading.pressures[1] + lift)
}

/// The S of ΔH = S·G² by least squares.
fn fitted(points: impl Iterator<Item = (f64, f64)> + Clone) -> f64 {
    points.clone().map(|(flow, loss)| loss * flow.powi(2)).sum::<f64>()
        / points.map(|(flow, _)| flow.powi(4)).sum::<f64>()
}

/// S = 1/(Σ 1/√Sᵢ)².
fn side_by_side(resistances: impl Iterator<Item = f64>) -> f64 {
    resistances.map(|resistance| resistance.sqrt().recip()).sum::<f64>().powi(-2)
}

/// A unit's points, and its S in each draw of the instruments' errors.
type Measured = (Vec<(f64, f64)>, Vec<f64>);

fn measure(test: &Test, unit: &Equipment, findings: &mut Findings) -> Option<Measured> {
    let (first, at_pumps) = unit.readings.first()?;
    let (at_rest, flowing): (Vec<_>, Vec<_>) = unit.readings.iter().partition(|(reading, _)| reading.flow == 0.0);
    let from_rest =
        (!at_rest.is_empty()).then(|| at_rest.iter().copied().map(apparent_loss_m).sum::<f64>() / at_rest.len() as f64);
    let mut fail = |code| {
        findings.error(first.place.clone(), Message::new(code).with("name", &unit.name));
        None
    };
    let Some(rise) = unit.gauge_rise_m.or(from_rest) else { return fail("equipment-height-unknown") };
    let points = Vec::from_iter(flowing.iter().map(|&reading| (reading.0.flow, apparent_loss_m(reading) - rise)));
    if points.is_empty() || fitted(points.iter().copied()) <= 0.0 {
        return fail("equipment-without-loss");
    }
    let gauges = if at_pumps.is_some() { 4 } else { 2 } * (1 + usize::from(unit.gauge_rise_m.is_none()));
    let errors = Vec::from_iter(
        (0..=gauges).map(|instrument| uncertainty::errors(&format!("{instrument} {}", names::key(&unit.name)), DRAWS)),
    );
    let draw = |draw: usize| {
        let factor = 1.0 + test.errors.meter_percent / 100.0 * f64::from(errors[0][draw]);
        let shift = first.water.head_m(test.errors.gauge_kgf_cm2)
            * errors[1..].iter().map(|errors| f64::from(errors[draw])).sum::<f64>();
        fitted(points.iter().map(|(flow, loss)| (flow / factor, loss + shift)))
    };
    let draws = (0..DRAWS).map(draw).collect();
    Some((points, draws))
}

/// One for each of the test's units, unless an error is reported.
pub fn work_out(test: &Test, findings: &mut Findings) -> Vec<Resistance> {
    let all = Vec::from_iter(test.equipment.iter().map(|unit| measure(test, unit, findings)));
    let Some(all): Option<Vec<Measured>> = all.into_iter().collect() else { return Vec::new() };
    let value = |index: usize| fitted(all[index].0.iter().copied());
    let resistance = |(index, unit): (usize, &Equipment)| {
        let less_heaters =
            |of: &dyn Fn(usize) -> f64| of(index) - side_by_side(unit.includes.iter().map(|&heater| of(heater)));
        let own = (!unit.includes.is_empty()).then(|| {
            (
                less_heaters(&value),
                Interval::of((0..DRAWS).map(|draw| less_heaters(&|index| all[index].1[draw])).collect()),
            )
        });
        if own.is_some_and(|(own, _)| own <= 0.0) {
            findings.warn(
                unit.readings[0].0.place.clone(),
                Message::new("heaters-exceed-circuit").with("name", &unit.name),
            );
        }
        Resistance {
            points: all[index].0.clone(),
            whole: (value(index), Interval::of(all[index].1.clone())),
            own: own.filter(|(own, _)| *own > 0.0),
        }
    };
    test.equipment.iter().enumerate().map(resistance).collect()
}
