//! The ring's scheme, the log with its shifted twin, and the graphs of the results.

use super::HeatUnits;
use crate::document::drawing::{BLACK, Marker, Pen, SHADE, WHITE};
use crate::document::graph::{self, Curve, DASHED, Estimate, Estimates, Graph, SOLID, THIN};
use crate::document::legend::{self, Sample};
use crate::document::scheme::{self, Node};
use crate::document::{Figure, text_area, type_set};
use crate::drafting::words::{Words, line_label, line_name};
use crate::instruments::log::figure as log_figure;
use crate::instruments::log::figure::Panel;
use crate::locale::{Digits, Locale, Message};
use crate::methods::thermal::Results;
use crate::methods::thermal::input::{Laying, Network};
use crate::methods::thermal::losses::{self, HIGHEST_K};
use crate::methods::thermal::network_norm::heat_gcal;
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
        let section = index.checked_sub(1).map(|before| &network.sections[network.ring[before]]);
        let markers = [(index == 0, source), (points.contains(&index), thermometer), (index == end, jumper)];
        let sizes = |section: &crate::methods::thermal::input::Section| {
            [section.outer_mm, section.length_m].map(|size| locale.number(size, Digits::UpTo(0))).join("/")
        };
        Node {
            name: network.nodes[index].clone(),
            markers: markers.into_iter().filter(|(is_here, _)| *is_here).map(|(_, marker)| marker).collect(),
            children: Vec::from_iter((index < end).then_some(index + 1)),
            pens: section.map_or(&[], |section| PAIRS[network.laying(section) as usize]),
            edge_label: section.map(sizes).unwrap_or_default(),
            ..Node::default()
        }
    };
    let nodes: Vec<Node> = (0..=end).map(node).collect();
    let (pages, is_cut) = scheme::pages(&nodes, width(locale), 550.0, 550.0);
    let layings = Laying::ALL
        .into_iter()
        .filter(|&laying| network.between([0, end]).any(|section| network.laying(section) == laying));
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
pub fn log(results: &Results, locale: &Locale) -> Option<Figure> {
    let log = results.readings.log.as_ref()?;
    let last = log.tracks.len() - 1;
    let panel = |label: &str, shift: f64| {
        let curve = |(index, track): (usize, &crate::methods::thermal::log::Track)| {
            let start = log.tracks[0].readings[0].0;
            let readings = track
                .readings
                .iter()
                .map(|(moment, value)| (moment - shift * track.time, *value))
                .filter(|reading| reading.0 >= start);
            (
                readings.collect(),
                if index == 0 {
                    SOLID
                } else if index == last {
                    DASHED
                } else {
                    THIN
                },
            )
        };
        Panel {
            title: locale.label(label),
            curves: log.tracks.iter().enumerate().map(curve).collect(),
            marked: (shift > 0.0).then(|| log.window.span()),
        }
    };
    let at_source = |line| {
        format!("{}, {}", type_set::shortened(&results.network.nodes[0], 120.0, 8.5), locale.markup(&line_name(line)))
    };
    let key = [
        (Sample::Line(SOLID), at_source(Line::Supply)),
        (Sample::Line(DASHED), at_source(Line::Return)),
        (Sample::Line(THIN), locale.label("key-other-points")),
        (Sample::Fill(SHADE), locale.label("key-interval")),
    ];
    let drawing = log_figure::draw(
        &[panel("axis-logged", 0.0), panel("axis-shifted", 1.0)],
        &key,
        (width(locale), 135.0),
        locale,
    );
    Some(Figure { key: "log", title: locale.label("figure-heat-log"), drawing })
}

pub fn temperatures(results: &Results, locale: &Locale) -> Figure {
    let (network, points) = (&results.network, &results.readings.points);
    let distance = |node| network.between([0, node]).map(|section| section.length_m).sum::<f64>().abs();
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
    };
    Figure {
        key: "ring-temperatures",
        title: locale.label("figure-ring-temperatures"),
        drawing: graph.draw((width(locale), 140.0), locale),
    }
}

pub fn ratios(results: &Results, locale: &Locale) -> Figure {
    let markers = [(Marker::Circle(BLACK), "k-within"), (Marker::Square(BLACK), "k-above")];
    let mut rows = Vec::new();
    for stretch in &results.stretches {
        rows.extend(stretch.ratios().map(|(line, value, interval)| Estimate {
            name: (
                results.network.span_name(stretch.ends),
                line.map(|line| format!(" ({})", locale.label(line_label(line)))).unwrap_or_default(),
            ),
            value,
            interval: interval.map(|interval| [interval.low, interval.high]),
            marker: markers[usize::from(losses::exceeds(value))].0,
            is_scaled: true,
        }));
    }
    let total = rows.len();
    if total > Estimates::MOST_ROWS {
        rows.sort_by(|a, b| b.value.total_cmp(&a.value));
        rows.truncate(Estimates::MOST_ROWS);
    }
    let title = Message::new(if total > rows.len() { "figure-worst-k" } else { "figure-k" })
        .with("count", rows.len())
        .with("total", total);
    let markers = markers.map(|(marker, label)| (marker, locale.label(label))).into();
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

pub fn months(results: &Results, locale: &Locale) -> Option<Figure> {
    let amount = HeatUnits::of(&results.network).amount;
    let bar = |month: i16| {
        let periods: Vec<_> = results
            .network
            .periods
            .iter()
            .zip(&results.norm.periods)
            .filter(|(period, _)| period.month == month)
            .collect();
        let part =
            |part: usize| periods.iter().map(|(period, losses)| heat_gcal(losses[part], period.hours) * amount.1).sum();
        (!periods.is_empty())
            .then(|| (locale.label(&format!("month-{month}")).chars().take(3).collect(), vec![part(0), part(1)]))
    };
    let bars: Vec<(String, Vec<f64>)> = (1..=12).filter_map(bar).collect();
    let parts = [(locale.label("heading-underground"), 150), (locale.label("heading-overhead"), WHITE)];
    let drawing =
        graph::bars(&bars, &parts, &Words { locale }.with_unit("heading-period-loss", amount.0), width(locale), locale);
    (bars.len() > 1).then(|| Figure { key: "monthly-losses", title: locale.label("figure-months"), drawing })
}
