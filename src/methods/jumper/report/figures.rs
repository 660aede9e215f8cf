//! The ring's scheme, the head graph of figure 3, and each stretch's β.

use std::collections::HashSet;

use crate::diagnosis::Finding;
use crate::diagnosis::report::on_graph;
use crate::document::drawing::{BLACK, Marker, Point, WHITE};
use crate::document::graph::{Curve, DASHED, DOTTED, Estimate, Estimates, Graph, SOLID, THIN, WIDE_GREY};
use crate::document::legend::Sample;
use crate::document::ring::{METER, Node, PIPE, Route};
use crate::document::{Figure, text_area};
use crate::drafting::words::{label_of, line_label, line_name};
use crate::locale::{Digits, Locale, Message};
use crate::methods::jumper::calculation::Calculation;
use crate::methods::jumper::input::{Plate, Ring, Site, Tapping};
use crate::methods::jumper::stretches::{HIGHEST_BETA, State};
use crate::physics::{Line, PerLine};

const MOST_RINGS: usize = 10;

/// The nodes of the jumpers that have no other beyond them.
fn route_ends(ring: &Ring) -> impl Iterator<Item = usize> {
    let tree = &ring.trees.supply;
    let passed: HashSet<usize> =
        ring.jumpers.iter().flat_map(|jumper| tree.climb(jumper.node)).map(|(_, link)| link.node).collect();
    ring.jumpers.iter().map(|jumper| jumper.node).filter(move |node| !passed.contains(node))
}

/// A drawing for each route.
pub fn ring_scheme(
    ring: &Ring,
    gauges: &[Tapping],
    (meters, has_makeup_meter): (&[(Site, Line)], bool),
    findings: &[Finding],
    locale: &Locale,
) -> Vec<Figure> {
    let network = &ring.network;
    let node = |&node: &usize| {
        let sizes = |line: Line| {
            let pipe = &network.pipes[ring.trees[line].parent[node]?.edge];
            Some([pipe.bore_mm?, pipe.length_m?].map(|size| locale.number(size, Digits::UpTo(1))).join("/"))
        };
        let is_metered = meters.iter().any(|&(site, _)| site == Site::Jumper(node));
        Node {
            name: network.name(node).clone(),
            sizes: PerLine::from_fn(|line| sizes(line).unwrap_or_default()),
            pens: PIPE,
            jumper: ring.has_jumper(node).then(|| Vec::from_iter(is_metered.then_some(METER))),
        }
    };
    let figures = |end: usize| {
        let mut path = Vec::from_iter(ring.trees.supply.climb(end).map(|(node, _)| node).chain([network.source]));
        path.reverse();
        let position = |node: usize| Some(path.iter().position(|&own| own == node)? as f64);
        let gauges = gauges.iter().filter_map(|at| Some((Marker::Gauge, at.line, position(at.node)?)));
        let meters = meters.iter().filter_map(|&(site, line)| match site {
            Site::Source => Some((METER, line, 0.0)),
            Site::Before(node) => Some((METER, line, position(node)? - 0.5)),
            Site::Jumper(_) => None,
        });
        let found = on_graph(findings, |node, _| Some((position(node)?, 0.0)));
        let route = Route {
            nodes: path.iter().map(node).collect(),
            signs: gauges
                .chain(meters)
                .chain(found.into_iter().map(|(marker, line, at)| (marker, line, at.0)))
                .collect(),
            has_makeup_meter,
            key: vec![(Sample::Text("$D$/$L$".to_owned()), locale.label("key-bore-and-length"))],
        };
        let title = Message::new("figure-route").with("span", network.span_name([network.source, end]));
        route.figures("scheme", &locale.markup(&title), locale)
    };
    route_ends(ring).flat_map(figures).collect()
}

/// What a head graph shows, measured or planned.
pub struct Heads<'a> {
    pub head_m: &'a dyn Fn(Tapping) -> Option<f64>,
    pub ground_m: &'a dyn Fn(usize) -> Option<f64>,
    /// Each orifice with its loss.
    pub plates: Vec<(&'a Plate, f64)>,
    pub findings: &'a [Finding],
}

pub fn head_graphs(ring: &Ring, heads: &Heads, locale: &Locale) -> Vec<Figure> {
    route_ends(ring).take(MOST_RINGS).filter_map(|end| head_graph(ring, end, heads, locale)).collect()
}

fn head_graph(ring: &Ring, end: usize, heads: &Heads, locale: &Locale) -> Option<Figure> {
    let network = &ring.network;
    let mut path = vec![(network.source, 0.0)];
    for (node, link) in Vec::from_iter(ring.trees.supply.climb(end)).into_iter().rev() {
        path.push((node, path[path.len() - 1].1 + network.pipes[link.edge].length_m.unwrap_or(0.0)));
    }
    let along =
        |of: &dyn Fn(usize) -> Option<f64>| Vec::from_iter(path.iter().filter_map(|&(node, x)| Some((x, of(node)?))));
    let mut curves = vec![Curve::line(locale.label("key-ground"), along(heads.ground_m), THIN)];
    let first = |label: &str| {
        let label = locale.label(label);
        move |curves: &[Curve]| {
            if curves.iter().any(|curve| curve.label == label) { String::new() } else { label.clone() }
        }
    };
    let (jumper_label, plate_label) = (first("key-jumper-loss"), first("key-orifice-loss"));
    for &(node, x) in path.iter().filter(|(node, _)| ring.has_jumper(*node)) {
        let sides: Option<Vec<Point>> =
            Line::BOTH.into_iter().map(|line| Some((x, (heads.head_m)(Tapping::new(node, line))?))).collect();
        curves.extend(sides.map(|sides| Curve::line(jumper_label(&curves), sides, DOTTED)));
    }
    let mut is_drawn = false;
    for line in Line::BOTH {
        let gauges = along(&|node| (heads.head_m)(Tapping::new(node, line)));
        let [(_, near), .., (_, far)] = gauges[..] else { continue };
        let mut points = gauges.clone();
        for (plate, loss) in heads.plates.iter().filter(|(plate, _)| plate.line == line) {
            let Some(pair) = path.windows(2).find(|pair| plate.site == Site::Before(pair[1].0)) else { continue };
            let (x, step) = ((pair[0].1 + pair[1].1) / 2.0, -line.direction() * loss);
            let Some(index) = points.windows(2).position(|pair| pair[0].0 < x && x < pair[1].0) else { continue };
            let [a, b] = [points[index], points[index + 1]];
            let before = a.1 + (b.1 - a.1 - step) * (x - a.0) / (b.0 - a.0);
            points.splice(index + 1..index + 1, [(x, before), (x, before + step)]);
            curves.push(Curve::line(plate_label(&curves), vec![(x, before), (x, before + step)], WIDE_GREY));
        }
        let label = Message::new("key-line-loss").with("line", line_name(line));
        let label = label.number("loss", line.direction() * (near - far), 1);
        let (pens, fill) = if line == Line::Supply { (SOLID, BLACK) } else { (DASHED, WHITE) };
        curves.push(Curve::line(locale.markup(&label), points, pens));
        curves.push(Curve::dots(String::new(), gauges, Marker::Circle(fill)));
        is_drawn = true;
    }
    let level = |node, line| {
        let (x, gauges) =
            (path.iter().find(|own| own.0 == node)?.1, along(&|node| (heads.head_m)(Tapping::new(node, line))));
        let pair = gauges.windows(2).find(|pair| pair[0].0 <= x && x <= pair[1].0)?;
        Some((x, pair[0].1 + (pair[1].1 - pair[0].1) * (x - pair[0].0) / (pair[1].0 - pair[0].0).max(1e-9)))
    };
    let tags =
        on_graph(heads.findings, level).into_iter().map(|(marker, line, at)| (marker, at, 19.0 * line.direction()));
    let graph = Graph {
        tags: tags.collect(),
        x_title: locale.label("heading-distance"),
        y_title: locale.label("axis-head"),
        curves,
        places: path.iter().map(|&(node, x)| (x, network.name(node).as_str())).collect(),
        value_decimals: Some(1),
    };
    let title =
        locale.markup(&Message::new("figure-ring-heads").with("span", network.span_name([network.source, end])));
    let size = (text_area(locale.language, false).0, 210.0);
    is_drawn.then(|| Figure { key: "ring-heads", title, drawing: graph.draw(size, locale) })
}

fn betas(calculation: &Calculation, locale: &Locale) -> Figure {
    let markers = [
        (State::AsDesigned, Marker::Circle(BLACK)),
        (State::AboveDesign, Marker::Square(WHITE)),
        (State::Blockage, Marker::Square(BLACK)),
        (State::Inconclusive, Marker::Circle(WHITE)),
    ];
    let rows = calculation.stretches.iter().map(|stretch| Estimate {
        name: (
            calculation.ring.network.span_name(stretch.ends),
            format!(" ({})", locale.label(line_label(stretch.line))),
        ),
        value: stretch.full.beta(),
        interval: stretch.beta_interval.map(|interval| [interval.low, interval.high]),
        marker: markers[if stretch.state == State::WithinError { State::AsDesigned } else { stretch.state } as usize].1,
        is_scaled: stretch.state != State::Inconclusive,
    });
    let chart = Estimates {
        rows: rows.collect(),
        limits: [None, Some(HIGHEST_BETA)],
        symbol: "β",
        axis_title: locale.label("axis-beta"),
        limits_label: locale.label("key-beta-limit"),
        markers: markers
            .map(|(state, marker)| {
                (
                    marker,
                    if state == State::AsDesigned {
                        locale.label("key-no-excess")
                    } else {
                        locale.label(&label_of("stretch", state))
                    },
                )
            })
            .into(),
    };
    chart.figure("beta", locale)
}

pub fn of_test(calculation: &Calculation, flows: &[f64], locale: &Locale) -> Vec<Figure> {
    let (ring, test) = (&calculation.ring, &calculation.test);
    let loss =
        |plate: &Plate| Some(plate.orifice.loss_at_m(flows[ring.pipe_of(plate)?], test.full.water.density_kg_m3));
    let heads = Heads {
        findings: &calculation.findings,
        head_m: &|at| test.head_m(&test.full, at),
        ground_m: &|node| {
            Line::BOTH.into_iter().find_map(|line| Some(test.gauges.get(&Tapping::new(node, line))?.height_m))
        },
        plates: ring.plates.iter().filter_map(|plate| Some((plate, loss(plate)?))).collect(),
    };
    let meters = Vec::from_iter(test.full.meters.iter().map(|meter| (meter.site, meter.line)));
    let gauges = Vec::from_iter(test.gauges.keys().copied());
    let mut figures = ring_scheme(ring, &gauges, (&meters, test.full.makeup.is_some()), &calculation.findings, locale);
    figures.extend(head_graphs(ring, &heads, locale));
    figures.push(betas(calculation, locale));
    figures
}
