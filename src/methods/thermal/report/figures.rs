//! The ring's scheme, the log with its shifted twin, and the graphs of the results.

use super::tables::by_ratio;
use crate::document::drawing::{BLACK, Marker, Pen, SHADE, WHITE};
use crate::document::graph::{Curve, DASHED, Estimate, Estimates, Graph, SOLID, THIN};
use crate::document::legend::{self, Sample};
use crate::document::scheme::{self, Node};
use crate::document::{Figure, text_area, type_set};
use crate::drafting::words::{line_label, line_name};
use crate::instruments::log::Reading;
use crate::instruments::log::figure::{self, Panel, Trace};
use crate::locale::{Digits, Locale, Message};
use crate::methods::thermal::calculation::Calculation;
use crate::methods::thermal::input::{Network, Section};
use crate::methods::thermal::log::Track;
use crate::methods::thermal::losses::{HIGHEST_K, exceeds};
use crate::network::laying::Laying;
use crate::physics::Line;

/// A pair of pipes, by laying.
const PAIRS: [&[Pen]; 5] = [
    &[Pen::solid(4.0), Pen::solid(2.4).grey(WHITE)],
    &[Pen::solid(4.0).dashed(&[1.0, 1.5]), Pen::solid(2.4).grey(WHITE)],
    &[Pen::solid(8.0).grey(200), Pen::solid(4.0), Pen::solid(2.4).grey(WHITE)],
    &[Pen::solid(4.0).dashed(&[5.0, 2.0]), Pen::solid(2.4).grey(WHITE)],
    &[Pen::solid(8.0).grey(200), Pen::solid(4.0).dashed(&[1.0, 1.5]), Pen::solid(2.4).grey(WHITE)],
];

fn width(locale: &Locale) -> f64 {
    text_area(locale.language, false).0
}

/// `points` are the nodes with thermometers.
pub fn ring(network: &Network, points: &[usize], locale: &Locale) -> Vec<Figure> {
    let (source, thermometer, jumper) = (Marker::Triangle(BLACK), Marker::Circle(WHITE), Marker::Square(BLACK));
    let end = network.ring.len();
    let node = |index: usize| {
        let section = index.checked_sub(1).map(|before| network.after(before));
        let markers = [(index == 0, source), (points.contains(&index), thermometer), (index == end, jumper)];
        let sizes = |section: &Section| {
            [section.outer_mm, section.length_m].map(|size| locale.number(size, Digits::UpTo(0))).join("/")
        };
        Node {
            name: network.nodes[index].clone(),
            markers: markers.into_iter().filter(|(is_here, _)| *is_here).map(|(_, marker)| marker).collect(),
            children: Vec::from_iter((index < end).then_some(index + 1)),
            pens: section.map_or(&[], |section| PAIRS[section.laying as usize]),
            edge_label: section.map(sizes).unwrap_or_default(),
            ..Node::default()
        }
    };
    let nodes: Vec<Node> = (0..=end).map(node).collect();
    let (pages, is_cut) = scheme::pages(&nodes, width(locale), 550.0, 550.0);
    let layings = Laying::ALL.into_iter().filter(|&laying| network.on_ring().any(|section| section.laying == laying));
    let mut key: Vec<_> =
        layings.map(|laying| (Sample::Line(PAIRS[laying as usize]), locale.label(laying.label()))).collect();
    let signs = [(source, "key-source"), (thermometer, "key-observation"), (jumper, "key-jumper")]
        .into_iter()
        .chain(is_cut.then_some((Marker::Connector, "key-connector")));
    key.extend(signs.map(|(marker, label)| (Sample::Marker(marker), locale.label(label))));
    key.push((Sample::Text("$d$/$L$".to_owned()), locale.label("key-outer-and-length")));
    let figure = |mut drawing| {
        legend::append(&mut drawing, &key);
        Figure { key: "ring-scheme", title: locale.label("figure-ring"), drawing }
    };
    pages.into_iter().map(figure).collect()
}

/// Figure 5: the log as it was taken, and with each track moved back by its travel time.
pub fn log(Calculation { network, readings, .. }: &Calculation, locale: &Locale) -> Option<Figure> {
    let log = readings.log.as_ref()?;
    let (start, last) = (log.tracks[0].readings[0].moment, log.tracks.len() - 1);
    let panel = |label: &str, shift: f64| {
        let curve = |(index, track): (usize, &Track)| {
            let shifted = track.readings.iter().map(|own| Reading { moment: own.moment - shift * track.time, ..*own });
            let pens = match index {
                0 => SOLID,
                _ if index == last => DASHED,
                _ => THIN,
            };
            Trace { readings: shifted.filter(|own| own.moment >= start).collect(), pens }
        };
        let curves = log.tracks.iter().enumerate().map(curve).collect();
        Panel { title: locale.label(label), curves, marked: (shift > 0.0).then(|| log.window.span()) }
    };
    let source = type_set::shortened(&network.nodes[0], 120.0, 8.5);
    let at_source = |line| format!("{source}, {}", locale.markup(&line_name(line)));
    let key = [
        (Sample::Line(SOLID), at_source(Line::Supply)),
        (Sample::Line(DASHED), at_source(Line::Return)),
        (Sample::Line(THIN), locale.label("key-other-points")),
        (Sample::Fill(SHADE), locale.label("key-interval")),
    ];
    let drawing = figure::draw(&[panel("axis-logged", 0.0), panel("axis-shifted", 1.0)], &key, 135.0, locale);
    Some(Figure { key: "log", title: locale.label("figure-heat-log"), drawing })
}

pub fn temperatures(test: &Calculation, locale: &Locale) -> Figure {
    let (network, points) = (&test.network, &test.readings.points);
    let distance = |node| network.sum_to(node, |section| section.length_m);
    let curve = |line: Line| Curve {
        label: locale.markup(&line_name(line)),
        points: points.iter().map(|point| (distance(point.node), point.temperatures[line].value_c)).collect(),
        pens: if line == Line::Supply { SOLID } else { DASHED },
        marker: Some(Marker::Circle(if line == Line::Supply { BLACK } else { WHITE })),
    };
    let graph = Graph {
        x_title: locale.label("heading-distance"),
        y_title: locale.label("group-water-temperature"),
        curves: Line::BOTH.map(curve).into(),
        places: points.iter().map(|point| (distance(point.node), network.nodes[point.node].as_str())).collect(),
        value_decimals: Some(1),
        ..Graph::default()
    };
    graph.figure("ring-temperatures", 140.0, locale)
}

pub fn ratios(test: &Calculation, locale: &Locale) -> Figure {
    let (within, above, doubtful) = (Marker::Circle(BLACK), Marker::Square(BLACK), Marker::Circle(WHITE));
    let of_line = |line| format!(" ({})", locale.label(line_label(line)));
    let mut rows = Vec::from_iter(by_ratio(test).map(|(_, stretch, ratio)| Estimate {
        name: (stretch.name.clone(), ratio.line.map(of_line).unwrap_or_default()),
        value: ratio.k,
        interval: ratio.interval.map(|interval| [interval.low, interval.high]),
        marker: match () {
            () if ratio.is_excess() => above,
            () if exceeds(ratio.k) || !stretch.standing.is_established() => doubtful,
            () => within,
        },
        is_scaled: stretch.standing.is_established() || test.established().next().is_none(),
    }));
    let total = rows.len();
    if total > Estimates::MOST_ROWS {
        rows.sort_by(|a, b| b.value.total_cmp(&a.value));
        rows.truncate(Estimates::MOST_ROWS);
    }
    let key = if total > rows.len() { "figure-worst-k" } else { "figure-k" };
    let title = Message::new(key).with("count", rows.len()).with("total", total);
    let mut markers = vec![(within, locale.label("k-within")), (above, locale.label("k-above"))];
    markers.extend(rows.iter().any(|row| row.marker == doubtful).then(|| (doubtful, locale.label("k-not-judged"))));
    let chart = Estimates {
        rows,
        limits: [None, Some(HIGHEST_K)],
        symbol: "$K$",
        axis_title: locale.label("axis-k"),
        limits_label: locale.label("key-k-limit"),
        markers,
    };
    Figure { key: "k", title: locale.markup(&title), drawing: chart.draw(width(locale), locale) }
}
