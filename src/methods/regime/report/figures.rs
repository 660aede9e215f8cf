//! The scheme, the load-duration curve, the piezometric graph and the graphs of regulation.

use std::collections::HashMap;

use crate::document::drawing::Pen;
use crate::document::graph::{Curve, DASH_DOTTED, DASHED, DOTTED, Graph, SOLID, THIN, WIDE_GREY};
use crate::document::plot::bounds;
use crate::document::{Figure, text_area};
use crate::drafting::words::{label_of, line_name};
use crate::locale::{Locale, Message};
use crate::methods::regime::calculation::Calculation;
use crate::methods::regime::loads::{Uses, duration_curve};
use crate::methods::regime::regulation::{self, Point, Regulation};
use crate::network::scheme::{self, Marks};
use crate::physics::Line;
use crate::physics::curves::sampled;
use crate::physics::heating::SEASON_START_C;

const GROUND: &[Pen] = &[Pen::solid(1.4).grey(110)];
const HEAVY: &[Pen] = &[Pen::solid(1.6).dashed(&[9.0, 3.0])];
const FAINT: &[Pen] = &[Pen::solid(0.5).dashed(&[2.5, 2.5])];

pub fn all(calculation: &Calculation, locale: &Locale) -> Vec<Figure> {
    let marks = Marks { is_in_text: true, ..Marks::default() };
    let mut figures =
        scheme::figures(&calculation.project.network, Line::Supply, &calculation.tree(Line::Supply), &marks, locale);
    figures.extend([duration(calculation, locale), piezometric(calculation, locale), graphs(calculation, locale)]);
    figures
}

fn duration(calculation: &Calculation, locale: &Locale) -> Figure {
    let (climate, points) = (&calculation.project.climate, duration_curve(&calculation.project));
    let curve = |of: fn(Uses) -> f64| Vec::from_iter(points.iter().map(|point| (point.hours, of(point.load_kw))));
    let summer = points[0].load_kw.hot_water * climate.summer_share() + points[0].load_kw.process;
    let whole = [curve(Uses::sum), vec![(climate.season_h, summer), (climate.hot_water_h, summer)]].concat();
    let curves = vec![
        Curve::line(locale.label("key-all-loads"), whole, SOLID),
        Curve::line(locale.label("heading-heating"), curve(|uses| uses.heating), DASHED),
    ];
    Graph::labelled("heading-standing-hours", "axis-load", curves, locale).figure("load-duration", 140.0, locale)
}

fn piezometric(calculation: &Calculation, locale: &Locale) -> Figure {
    let (project, heads, network, end) =
        (&calculation.project, &calculation.heads, &calculation.project.network, calculation.main_end());
    let mut path = vec![(0.0, network.source)];
    for (node, link) in Vec::from_iter(calculation.losses.states.supply.tree.climb(end)).into_iter().rev() {
        path.push((path[path.len() - 1].0 + network.pipes[link.edge].length_m.unwrap_or(0.0), node));
    }
    let above = |height: f64| Vec::from_iter(path.iter().map(|&(x, node)| (x, project.ground_m[node] + height)));
    let level = |line: Line| {
        let on_line = path.iter().filter(|(_, node)| network.reaches(line, *node));
        Vec::from_iter(on_line.map(|&(x, node)| (x, heads.level_m(&calculation.losses, node, line))))
    };
    let mut curves = vec![Curve::line(locale.label("key-ground"), above(0.0), GROUND)];
    // Each building stands where its branch leaves the main.
    let mut junctions = vec![0.0; network.node_count()];
    let on_path: HashMap<usize, f64> = path.iter().map(|&(x, node)| (node, x)).collect();
    calculation
        .losses
        .states
        .supply
        .tree
        .links()
        .for_each(|(node, link)| junctions[node] = on_path.get(&node).copied().unwrap_or(junctions[link.node]));
    for (index, consumer) in project.consumers.iter().enumerate() {
        let (x, ground) = (junctions[consumer.node], project.ground_m[consumer.node]);
        curves.push(Curve::line(
            if index == 0 { locale.label("key-buildings") } else { String::new() },
            vec![(x, ground), (x, ground + consumer.height_m)],
            WIDE_GREY,
        ));
    }
    curves.extend([
        Curve::line(locale.markup(&line_name(Line::Supply)), level(Line::Supply), SOLID),
        Curve::line(locale.markup(&line_name(Line::Return)), level(Line::Return), DASHED),
        Curve::line(
            locale.label("key-static-level"),
            path.iter().map(|&(x, _)| (x, heads.static_level_m)).collect(),
            DASH_DOTTED,
        ),
        Curve::line(locale.label("key-radiator-limit"), above(project.radiator_limit_m), FAINT),
        Curve::line(locale.label("key-emptying-limit"), above(project.margin_m), THIN),
    ]);
    curves.extend(
        (heads.boiling_head_m > project.margin_m)
            .then(|| Curve::line(locale.label("key-boiling-limit"), above(heads.boiling_head_m), DOTTED)),
    );
    // The pipes' limit is drawn only where it is near, or the lines would be crowded at the bottom.
    let highest = bounds(curves.iter().flat_map(|curve| &curve.points).map(|point| point.1)).1;
    let is_near = bounds(above(project.pipe_limit_m).iter().map(|point| point.1)).0 < highest + 40.0;
    curves.extend(is_near.then(|| Curve::line(locale.label("key-pipe-limit"), above(project.pipe_limit_m), HEAVY)));
    let places = path.iter().map(|&(x, node)| (x, network.name(node).as_str())).collect();
    let graph = Graph {
        x_title: locale.label("heading-distance"),
        y_title: locale.label("axis-level"),
        curves,
        places,
        value_decimals: None,
        ..Graph::default()
    };
    let title =
        locale.markup(&Message::new("figure-main-profile").with("span", network.span_name([network.source, end])));
    Figure { key: "piezometric", title, drawing: graph.draw((text_area(locale.language, false).0, 240.0), locale) }
}

fn graphs(calculation: &Calculation, locale: &Locale) -> Figure {
    let project = &calculation.project;
    let graph = |title: &str, quantities: &[fn(Point) -> f64]| {
        let mut curves = Vec::new();
        for (regulation, pens) in Regulation::ALL.into_iter().zip([SOLID, DASHED, DOTTED]) {
            let points = |of: &fn(Point) -> f64| {
                sampled((project.climate.design.outdoor_c, SEASON_START_C), |outdoor| {
                    of(regulation::point(project, regulation, outdoor))
                })
            };
            let mut label = locale.label(&label_of("regulation", regulation));
            curves.extend(quantities.iter().map(|of| Curve::line(std::mem::take(&mut label), points(of), pens)));
        }
        Graph::labelled("axis-outdoor", title, curves, locale)
    };
    let graphs = vec![
        graph("axis-two-lines", &[|point| point.supply_c, |point| point.return_c]),
        graph("axis-relative-flow", &[|point| point.relative_flow]),
    ];
    Graph::stacked(graphs, "regulation-graphs", 125.0, locale)
}
