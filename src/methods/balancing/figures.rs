//! Supplied load against flow, and the temperature graph.

use super::Results;
use crate::document::Figure;
use crate::document::drawing::{BLACK, Marker, WHITE};
use crate::document::graph::{Curve, DASHED, DOTTED, Graph, SOLID, THIN};
use crate::document::plot::bounds;
use crate::locale::{Locale, Message};
use crate::physics::curves::sampled;
use crate::physics::heating::Fabric;

/// A larger flow is drawn at this one, so that the others stay readable.
pub const HIGHEST_DRAWN: f64 = 5.0;

pub fn load_and_flow(results: &Results, locale: &Locale) -> Figure {
    let (design, buildings) = (&results.survey.design, &results.survey.buildings);
    let mut has_work = vec![false; buildings.len()];
    results.works.iter().for_each(|work| has_work[work.building] = true);
    let points = |wanted: bool| {
        let chosen = results.entries.iter().zip(&has_work).filter(|(_, own)| **own == wanted);
        Vec::from_iter(chosen.map(|(entry, _)| (entry.flow.min(HIGHEST_DRAWN), entry.supplied)))
    };
    let (least, most) = bounds([points(true), points(false)].concat().iter().map(|point| point.0).chain([0.7, 1.5]));
    let outdoor = buildings.iter().map(|building| building.first.outdoor).sum::<f64>() / buildings.len() as f64;
    let [supply, _] = design.water(Fabric::AS_DESIGNED, outdoor, 1.0, 1.0);
    let model =
        sampled((least, most), |flow| design.supplied_at(Fabric::AS_DESIGNED, outdoor, supply, flow).unwrap_or(0.0));
    let curves = vec![
        Curve::line(String::new(), vec![(least, 1.0), (most, 1.0)], THIN),
        Curve::line(locale.label("key-designed-building"), model, DASHED),
        Curve::dots(locale.label("key-needs-work"), points(true), Marker::Circle(BLACK)),
        Curve::dots(locale.label("key-needs-none"), points(false), Marker::Circle(WHITE)),
    ];
    Graph {
        x_title: locale.label("axis-relative-flow"),
        y_title: locale.label("axis-supplied"),
        curves,
        ..Graph::default()
    }
    .figure("load-and-flow", 170.0, locale)
}

pub fn temperature_graph(results: &Results, locale: &Locale) -> Figure {
    let design = &results.survey.design;
    let line = |flow: f64, side: usize| {
        sampled((design.outdoor, 8.0), |outdoor| design.water(Fabric::AS_DESIGNED, outdoor, 1.0, flow)[side])
    };
    let mut curves = vec![
        Curve::line(locale.label("key-design-flow-graph"), line(1.0, 0), SOLID),
        Curve::line(String::new(), line(1.0, 1), SOLID),
        Curve::line(locale.label("key-mean-water"), line(f64::INFINITY, 0), DOTTED),
    ];
    if let Some(source) = &results.source {
        let label = locale.markup(&Message::new("key-source-flow-graph").number("flow", source.flow, 2));
        curves.extend([
            Curve::line(label, line(source.flow, 0), DASHED),
            Curve::line(String::new(), line(source.flow, 1), DASHED),
        ]);
    }
    Graph {
        x_title: locale.label("axis-outdoor"),
        y_title: locale.label("group-water-temperature"),
        curves,
        ..Graph::default()
    }
    .figure("temperature-graph", 150.0, locale)
}
