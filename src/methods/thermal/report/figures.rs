//! The ring's scheme, the log with its shifted twin, and the graphs of the results.

use super::tables::by_ratio;
use crate::document::drawing::{BLACK, Marker, Pen, SHADE, WHITE};
use crate::document::graph::{Curve, DASHED, Estimate, Estimates, Graph, SOLID};
use crate::document::legend::Sample;
use crate::document::ring::{METER, Node, PIPE, Route, THERMOMETER};
use crate::document::{Figure, text_area, type_set};
use crate::drafting::words::{line_label, line_name};
use crate::instruments::log::Reading;
use crate::instruments::log::figure::{self, Names, Panel, Trace};
use crate::locale::{Digits, Locale, Message};
use crate::methods::thermal::calculation::Calculation;
use crate::methods::thermal::input::{Network, Section};
use crate::methods::thermal::log::Track;
use crate::methods::thermal::losses::{HIGHEST_K, exceeds};
use crate::network::laying::Laying;
use crate::physics::{Line, PerLine};

/// By laying.
const PIPES: [&[Pen]; 5] = [
    PIPE,
    &[Pen::solid(1.2).dashed(&[1.2, 1.8])],
    &[Pen::solid(5.0).grey(200), Pen::solid(1.2)],
    &[Pen::solid(1.2).dashed(&[6.0, 2.5])],
    &[Pen::solid(5.0).grey(200), Pen::solid(1.2).dashed(&[1.2, 1.8])],
];

fn width(locale: &Locale) -> f64 {
    text_area(locale.language, false).0
}

/// `points` are the nodes with thermometers, each with whether one serves both lines.
pub fn ring(network: &Network, points: &[(usize, bool)], locale: &Locale) -> Vec<Figure> {
    let end = network.ring.len();
    let node = |index: usize| {
        let section = index.checked_sub(1).map(|before| network.after(before));
        let sizes = |section: &Section| {
            [section.outer_mm, section.length_m].map(|size| locale.number(size, Digits::UpTo(0))).join("/")
        };
        Node {
            name: network.nodes[index].clone(),
            sizes: PerLine::from_fn(|_| section.map(sizes).unwrap_or_default()),
            pens: section.map_or(PIPE, |section| PIPES[section.laying as usize]),
            jumper: (index == end).then(|| Vec::from_iter(points.contains(&(end, true)).then_some(THERMOMETER))),
        }
    };
    let on_lines = points.iter().filter(|&&point| point != (end, true));
    let thermometers = on_lines.flat_map(|&(node, _)| Line::BOTH.map(|line| (THERMOMETER, line, node as f64)));
    let layings = Laying::ALL.into_iter().filter(|&laying| network.on_ring().any(|section| section.laying == laying));
    let key = layings.map(|laying| (Sample::Line(PIPES[laying as usize]), locale.label(laying.label())));
    let route = Route {
        nodes: (0..=end).map(node).collect(),
        signs: thermometers.chain([(METER, Line::Supply, 0.0)]).collect(),
        has_makeup_meter: true,
        key: key.chain([(Sample::Text("$d$/$L$".to_owned()), locale.label("key-outer-and-length"))]).collect(),
    };
    route.figures("ring-scheme", &locale.label("figure-ring"), locale)
}

/// Figure 5: the log as it was taken, and with each track moved back by its travel time.
pub fn log(Calculation { network, readings, .. }: &Calculation, locale: &Locale) -> Option<Figure> {
    /// More names would not leave the figure its page.
    const MOST_NAMED: usize = 30;
    let log = readings.log.as_ref()?;
    let start = log.tracks[0].readings[0].moment;
    let panel = |label: &str, shift: f64| {
        let curve = |track: &Track| {
            let shifted = track.readings.iter().map(|own| Reading { moment: own.moment - shift * track.time, ..*own });
            let pens = if track.line == Line::Supply { SOLID } else { DASHED };
            Trace { readings: shifted.filter(|own| own.moment >= start).collect(), pens }
        };
        let curves = log.tracks.iter().map(curve).collect();
        Panel { title: locale.label(label), curves, marked: (shift > 0.0).then(|| log.window.span()) }
    };
    let name = |(track, number): (&Track, usize)| {
        let name = type_set::shortened(&network.nodes[track.node], 120.0, 8.5);
        let is_single = readings.points.iter().any(|own| own.node == track.node && own.has_one_thermometer);
        let place = if is_single { locale.label("key-jumper") } else { locale.markup(&line_name(track.line)) };
        (Sample::Text(format!("*{number}*")), format!("– {name}, {place}"))
    };
    let mut key = Vec::from_iter(log.tracks.iter().zip(1..=MOST_NAMED).map(name));
    let names = Names { curves: key.len(), first_day: readings.first_day };
    key.push((Sample::Fill(SHADE), locale.label("key-interval")));
    let panels = [panel("axis-logged", 0.0), panel("axis-shifted", 1.0)];
    let drawing = figure::draw_named(&panels, &key, 165.0, Some(names), locale);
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
