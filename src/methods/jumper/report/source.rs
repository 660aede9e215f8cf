//! The tables and graphs of the pumps, the heaters and the source's pipework.

use crate::document::drawing::{BLACK, Marker, WHITE};
use crate::document::graph::{Curve, Graph, SOLID};
use crate::document::{Figure, Table};
use crate::drafting::words::Words;
use crate::locale::{Digits, Locale, Message};
use crate::methods::jumper::equipment;
use crate::methods::jumper::form::fields::{PRESSURES, PUMP_FLOW};
use crate::methods::jumper::input::Duty;
use crate::methods::jumper::pumps::Curves;
use crate::methods::jumper::source::Source;
use crate::physics::curves::sampled;

type Quantity = (&'static str, fn(&Duty) -> Option<f64>);

const QUANTITIES: [Quantity; 3] = [
    ("heading-pump-head", |duty| Some(duty.head_m)),
    ("heading-pump-power", |duty| duty.power_kw),
    ("heading-pump-efficiency", |duty| duty.efficiency.map(|share| 100.0 * share)),
];

pub fn tables(source: &Source, words: Words) -> [Table; 4] {
    let readings = source.pumps.iter().flat_map(|curves| curves.points.iter().map(|point| (&curves.pump, point)));
    let mut runs = words
        .listing("pump-runs", readings)
        .name("pump-name", |(pump, ..)| pump.name.clone())
        .cells("pump-course", |(_, point)| {
            words.cell(if point.reading.is_rising { "course-rising" } else { "course-falling" })
        })
        .typed(&PUMP_FLOW, 1, |(_, point)| point.duty.flow)
        .typed(&PRESSURES.from, 2, |(_, point)| point.reading.passage.pressures.from.kgf_cm2())
        .typed(&PRESSURES.to, 2, |(_, point)| point.reading.passage.pressures.to.kgf_cm2());
    let compared = source.pumps.iter().flat_map(|curves| curves.compared.iter().map(move |pair| (curves, pair)));
    let mut against = words
        .listing("pump-comparison", compared)
        .name("pump-name", |(curves, _)| curves.pump.name.clone())
        .typed(&PUMP_FLOW, 1, |(_, pair)| pair.nameplate.flow);
    for (index, (label, of)) in QUANTITIES.into_iter().enumerate() {
        runs = runs
            .fixed(label, 1, |(_, point)| of(&point.duty))
            .styled(|(pump, point), cell| {
                let is_of_whole_unit = index > 0 && of(&point.duty).is_some() && pump.motor_efficiency.is_none();
                if is_of_whole_unit { cell.marked("*") } else { cell }
            })
            .if_any(1);
        against = against
            .fixed("heading-nameplate", 1, |(_, pair)| of(&pair.nameplate))
            .fixed("heading-tested", 1, |(_, pair)| of(&pair.measured))
            .graded(|(curves, _)| curves.standing.grade)
            .under(label, 2)
            .if_any(2);
    }
    let units = || source.units.iter();
    let points = units().flat_map(|(unit, found)| found.points.iter().map(move |point| (unit, *point)));
    let losses = words
        .listing("equipment-losses", points)
        .name("equipment-name", |(unit, _)| unit.name.clone())
        .fixed("heading-ring-flow", 1, |(_, point)| point.flow)
        .fixed("heading-loss", 2, |(_, point)| point.loss_m)
        .number("heading-resistance", Digits::Scientific, |(_, point)| point.loss_m / point.flow.powi(2))
        .formula("[heading-loss]/[heading-ring-flow]^2");
    let rows = units().flat_map(|(unit, found)| {
        let named = |label| Message::new(label).with("value", &unit.name);
        [Some((named("bare-amount"), found.whole)), found.own.map(|own| (named("own-pipework"), own))]
            .into_iter()
            .flatten()
    });
    let resistances = words
        .listing("equipment", rows)
        .say("equipment-name", |(name, _)| name.clone())
        .estimate("heading-resistance", Digits::Scientific, |(_, estimate)| *estimate)
        .standing(|(_, estimate)| equipment::standing(*estimate));
    [runs.note("*", "note-whole-unit").done(), against.done(), losses.done(), resistances.done()]
}

/// A pump's head, power and efficiency, one above another.
pub fn pump_figure(curves: &Curves, locale: &Locale) -> Figure {
    let pump = &curves.pump;
    let graph = |(index, (label, of)): (usize, Quantity)| {
        let point = |duty: &Duty| Some((duty.flow, of(duty)?));
        let course = |is_rising| {
            let points = curves.points.iter().filter(|own| own.reading.is_rising == is_rising);
            Vec::from_iter(points.filter_map(|own| point(&own.duty)))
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
