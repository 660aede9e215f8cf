//! Supplied load against flow, and the temperature graph.

use crate::document::Figure;
use crate::document::drawing::{BLACK, Marker, WHITE};
use crate::document::graph::{Curve, DASHED, DOTTED, Graph, SOLID, THIN};
use crate::document::plot::bounds;
use crate::locale::{Locale, Message};
use crate::methods::balancing::calculation::Calculation;
use crate::physics::Line;
use crate::physics::curves::sampled;
use crate::physics::heating::{Fabric, SEASON_START_C};

/// A larger flow is drawn at this one, so that the others stay readable.
pub const HIGHEST_DRAWN: f64 = 5.0;

pub fn load_and_flow(calculation: &Calculation, locale: &Locale) -> Figure {
    let (design, buildings) = (&calculation.survey.design, &calculation.survey.buildings);
    let mut has_work = vec![false; buildings.len()];
    calculation.works.iter().for_each(|work| has_work[work.building] = true);
    let points = |wanted: bool| {
        let chosen = calculation
            .entries
            .iter()
            .zip(&has_work)
            .filter(|(entry, own)| **own == wanted && entry.standing.is_established());
        Vec::from_iter(chosen.map(|(entry, _)| (entry.flow.min(HIGHEST_DRAWN), entry.supplied)))
    };
    let (least, most) = bounds([points(true), points(false)].concat().iter().map(|point| point.0).chain([0.7, 1.5]));
    let outdoor = buildings.iter().map(|building| building.first.outdoor_c).sum::<f64>() / buildings.len() as f64;
    let supply = design.water(Fabric::AS_DESIGNED, outdoor, 1.0, 1.0).supply;
    let model =
        sampled((least, most), |flow| design.supplied_at(Fabric::AS_DESIGNED, outdoor, supply, flow).unwrap_or(0.0));
    let curves = vec![
        Curve::line(String::new(), vec![(least, 1.0), (most, 1.0)], THIN),
        Curve::line(locale.label("key-designed-building"), model, DASHED),
        Curve::dots(locale.label("key-needs-work"), points(true), Marker::Circle(BLACK)),
        Curve::dots(locale.label("key-needs-none"), points(false), Marker::Circle(WHITE)),
    ];
    Graph::labelled("axis-relative-flow", "axis-supplied", curves, locale).figure("load-and-flow", 170.0, locale)
}

pub fn temperature_graph(calculation: &Calculation, locale: &Locale) -> Figure {
    let design = &calculation.survey.design;
    let line = |flow: f64, side: Line| {
        sampled((design.outdoor_c, SEASON_START_C), |outdoor| {
            design.water(Fabric::AS_DESIGNED, outdoor, 1.0, flow)[side]
        })
    };
    let mut curves = vec![
        Curve::line(locale.label("key-design-flow-graph"), line(1.0, Line::Supply), SOLID),
        Curve::line(String::new(), line(1.0, Line::Return), SOLID),
        Curve::line(locale.label("key-mean-water"), line(f64::INFINITY, Line::Supply), DOTTED),
    ];
    if let Some(source) = calculation.established_source() {
        let label = locale.markup(&Message::new("key-source-flow-graph").number("flow", source.flow, 2));
        curves.extend([
            Curve::line(label, line(source.flow, Line::Supply), DASHED),
            Curve::line(String::new(), line(source.flow, Line::Return), DASHED),
        ]);
    }
    Graph::labelled("axis-outdoor", "group-water-temperature", curves, locale).figure(
        "temperature-graph",
        150.0,
        locale,
    )
}
