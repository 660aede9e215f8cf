//! The tables and graphs of the pumps, the heaters and the source's pipework.

use crate::document::drawing::{BLACK, Marker, WHITE};
use crate::document::graph::{Curve, Graph, SOLID};
use crate::document::{Figure, Table};
use crate::drafting::listing::ends;
use crate::drafting::words::Words;
use crate::locale::{Digits, Locale, Message};
use crate::methods::jumper::Results;
use crate::methods::jumper::form::fields::{PRESSURES, PUMP_FLOW};
use crate::methods::jumper::input::Duty;
use crate::methods::jumper::pumps::Curves;
use crate::physics::curves::sampled;

type Quantity = (&'static str, fn(&Duty) -> Option<f64>);

const QUANTITIES: [Quantity; 3] = [
    ("heading-pump-head", |duty| Some(duty.head_m)),
    ("heading-pump-power", |duty| duty.power_kw),
    ("heading-pump-efficiency", |duty| duty.efficiency.map(|share| 100.0 * share)),
];

pub fn tables(results: &Results, words: Words) -> [Table; 4] {
    let (ring, test) = (&results.ring, &results.test);
    let readings = test.pump_runs.iter().zip(&results.pumps).flat_map(|(runs, curves)| {
        runs.readings.iter().zip(&curves.points).map(|(reading, (point, _))| (&ring.pumps[runs.pump], reading, point))
    });
    let mut runs = words
        .listing("pump-runs", readings)
        .name("pump-name", |(pump, ..)| pump.name.clone())
        .cells("pump-course", |(_, reading, _)| words.cell(if reading.1 { "course-rising" } else { "course-falling" }))
        .typed(&PUMP_FLOW, 1, |(.., point)| point.flow)
        .typed(&PRESSURES[0], 2, |(_, reading, _)| reading.0.pressures[0])
        .typed(&PRESSURES[1], 2, |(_, reading, _)| reading.0.pressures[1]);
    let compared =
        results.pumps.iter().flat_map(|curves| curves.compared.iter().map(|pair| (&ring.pumps[curves.pump], pair)));
    let mut against = words
        .listing("pump-comparison", compared)
        .name("pump-name", |(pump, _)| pump.name.clone())
        .typed(&PUMP_FLOW, 1, |(_, pair)| pair[0].flow);
    for (index, (label, of)) in QUANTITIES.into_iter().enumerate() {
        runs = runs
            .fixed(label, 1, |(.., point)| of(point))
            .styled(|(pump, _, point), cell| {
                if index > 0 && of(point).is_some() && pump.motor_efficiency.is_none() {
                    cell.marked("*")
                } else {
                    cell
                }
            })
            .if_any(1);
        against = against
            .fixed("heading-nameplate", 1, |(_, pair)| of(&pair[0]))
            .fixed("heading-tested", 1, |(_, pair)| of(&pair[1]))
            .under(label, 2)
            .if_any(2);
    }
    let units = || test.equipment.iter().zip(&results.equipment);
    let losses = words
        .listing(
            "equipment-losses",
            units().flat_map(|(unit, found)| found.points.iter().map(move |point| (unit, *point))),
        )
        .name("equipment-name", |(unit, _)| unit.name.clone())
        .fixed("heading-ring-flow", 1, |(_, point)| point.0)
        .fixed("heading-loss", 2, |(_, point)| point.1)
        .number("heading-resistance", Digits::Scientific, |(_, (flow, loss))| loss / flow.powi(2))
        .formula("[heading-loss]/[heading-ring-flow]^2");
    let rows = units().flat_map(|(unit, found)| {
        let named = |label| Message::new(label).with("value", &unit.name);
        [Some((named("bare-amount"), found.whole)), found.own.map(|own| (named("own-pipework"), own))]
            .into_iter()
            .flatten()
    });
    let resistances = words.listing("equipment", rows).say("equipment-name", |(name, _)| name.clone()).estimate(
        "heading-resistance",
        Digits::Scientific,
        |(_, (value, interval))| (Some(*value), ends(*interval)),
    );
    [runs.note("*", "note-whole-unit").done(), against.done(), losses.done(), resistances.done()]
}

/// A pump's head, power and efficiency, one above another.
fn pump_figure(results: &Results, curves: &Curves, locale: &Locale) -> Figure {
    let pump = &results.ring.pumps[curves.pump];
    let graph = |(index, (label, of)): (usize, Quantity)| {
        let point = |duty: &Duty| Some((duty.flow, of(duty)?));
        let course = |is_rising| {
            Vec::from_iter(
                curves.points.iter().filter(|(_, own)| *own == is_rising).filter_map(|(duty, _)| point(duty)),
            )
        };
        let mut fitted = sampled(curves.flows(), |flow| of(&curves.at(flow)).unwrap_or(f64::NAN));
        fitted.retain(|point| point.1.is_finite());
        let rated = pump.nameplate.iter().filter(|_| index == 0 || pump.motor_efficiency.is_some()).filter_map(point);
        (!fitted.is_empty()).then(|| Graph {
            x_title: PUMP_FLOW.caption(locale),
            y_title: locale.label(label),
            curves: vec![
                Curve::line(locale.label("key-fitted"), fitted, SOLID),
                Curve::dots(locale.label("course-rising"), course(true), Marker::Circle(BLACK)),
                Curve::dots(locale.label("course-falling"), course(false), Marker::Circle(WHITE)),
                Curve::dots(locale.label("heading-nameplate"), rated.collect(), Marker::Square(WHITE)),
            ],
            ..Graph::default()
        })
    };
    let mut figure =
        Graph::stacked(QUANTITIES.into_iter().enumerate().filter_map(graph).collect(), "pump-curves", 90.0, locale);
    figure.title = format!("{} {}", figure.title, crate::locale::markup::escape(&pump.name));
    figure
}

pub fn figures(results: &Results, locale: &Locale) -> Vec<Figure> {
    results.pumps.iter().map(|curves| pump_figure(results, curves, locale)).collect()
}
