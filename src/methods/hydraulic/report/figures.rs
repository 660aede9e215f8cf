//! The scheme, the chart of h, and the log.

use crate::document::drawing::{BLACK, Drawing, Marker, Pen, SHADE, WHITE};
use crate::document::legend::{self, Sample};
use crate::document::plot::{self, LABEL_SIZE, Scale};
use crate::document::table::Align;
use crate::document::{Figure, text_area, type_set};
use crate::locale::{Digits, Locale, Message};
use crate::methods::common::instruments::Measures;
use crate::methods::common::log::{self, figure::Panel};
use crate::methods::common::network::scheme::{self, Marks, PLAIN};
use crate::methods::common::print::line_label;
use crate::methods::hydraulic::Results;
use crate::methods::hydraulic::branches::{Branch, HIGHEST_RATIO, LOWEST_RATIO, Status};
use crate::methods::hydraulic::input::Site;
use crate::methods::hydraulic::sections::Basis;

const ACCEPTED: &[Pen] = &[Pen::solid(1.7)];
const PROVISIONAL: &[Pen] = &[Pen::solid(6.0).grey(175), Pen::solid(1.7)];
const ASSUMED: &[Pen] = &[Pen::solid(1.7).dashed(&[3.0, 2.0])];
const MEASURED: &[Pen] = &[Pen::solid(3.4), Pen::solid(1.4).grey(WHITE)];

pub fn schemes(results: &Results, locale: &Locale) -> Vec<Figure> {
    let test = &results.test;
    let scheme = |(line, state): (_, &crate::methods::common::network::LineState)| {
        let meters = || test.meters.iter().filter(|meter| meter.line == line);
        let pens = |basis| match basis {
            Basis::Untested => None,
            Basis::Assumed => Some(ASSUMED),
            Basis::Accepted | Basis::Remainder => Some(ACCEPTED),
            Basis::Provisional => Some(PROVISIONAL),
            Basis::Stage2 => Some(MEASURED),
        };
        let marks = Marks {
            gauges: test.gauges.iter().filter(|gauge| gauge.line == line).map(|gauge| gauge.node).collect(),
            metered_pipes: meters().filter_map(|meter| meter.pipe).collect(),
            metered_subscribers: meters()
                .filter_map(|meter| if let Site::Subscriber(index) = meter.site { Some(index) } else { None })
                .collect(),
            is_source_metered: meters().any(|meter| meter.site == Site::Source),
            pens: results.sections.iter().filter_map(|section| Some((section.pipe, pens(section.basis)?))).collect(),
            key: vec![
                (ACCEPTED, "key-accepted"),
                (PROVISIONAL, "key-stage-2"),
                (MEASURED, "key-direct"),
                (ASSUMED, "key-below-accuracy"),
                (PLAIN, "key-untested"),
            ],
        };
        scheme::figures(&test.network, line, &state.tree, &marks, locale)
    };
    results.lines().flat_map(scheme).collect()
}

/// A page holds this many; of more, the chart shows those farthest from 1.
const MOST_BRANCHES: usize = 40;

pub fn ratios(results: &Results, locale: &Locale) -> Option<Figure> {
    let mut shown: Vec<(usize, &Branch, f64)> = results
        .branches
        .iter()
        .enumerate()
        .filter_map(|(index, branch)| Some((index, branch, branch.whole.ratio()?)))
        .collect();
    let total = shown.len();
    let departure = |(_, branch, ratio): &(usize, &Branch, f64)| {
        if branch.whole.status == Status::BelowAccuracy { -1.0 } else { (ratio - 1.05).abs() }
    };
    shown.sort_by(|a, b| departure(b).total_cmp(&departure(a)));
    shown.truncate(MOST_BRANCHES);
    shown.sort_by_key(|(index, ..)| *index);
    let name = |branch: &Branch| {
        format!(
            "{} ({})",
            type_set::shortened(&results.test.network.span_name(branch.ends), 150.0, LABEL_SIZE),
            locale.label(line_label(branch.line))
        )
    };
    let left = shown.iter().map(|(_, branch, _)| type_set::measure(&name(branch), LABEL_SIZE)).reduce(f64::max)? + 6.0;
    let (top, pitch) = (16.0, if shown.len() > 20 { 11.0 } else { 13.0 });
    let bottom = top + pitch * shown.len() as f64 + 4.0;
    let mut drawing = Drawing::new(text_area(locale.language, false).0, bottom + 28.0);
    let right = drawing.width - 34.0;
    // A wild h is pinned to the edge, so that the limits stay readable; its figure is beside it.
    let measurable = shown.iter().filter(|(_, branch, _)| branch.whole.status != Status::BelowAccuracy);
    let ends = measurable.flat_map(|(_, branch, ratio)| {
        branch.whole.interval.map_or([*ratio; 2], |interval| [interval.low, interval.high])
    });
    let x = Scale::covering(ends.map(|ratio| ratio.clamp(0.0, 3.0)).chain([0.8, 1.3]), left, right);
    let at = |ratio: f64| x.at(ratio.clamp(x.least, x.most));

    drawing.rectangle((at(LOWEST_RATIO), top), (at(HIGHEST_RATIO), bottom), None, SHADE);
    x.ticks(locale).iter().for_each(|(x, _)| drawing.line([(*x, top), (*x, bottom)], Pen::GRID));
    for (limit, align) in [(LOWEST_RATIO, Align::Right), (HIGHEST_RATIO, Align::Left)] {
        drawing.line([(at(limit), top - 3.0), (at(limit), bottom)], Pen::THIN.dashed(&[3.0, 2.0]));
        drawing.text(&locale.number(limit, Digits::Fixed(2)), (at(limit), top - 9.0), LABEL_SIZE, align);
    }
    plot::frame(&mut drawing, (left, top), (right, bottom));
    plot::horizontal_axis(&mut drawing, x.ticks(locale), bottom, 1.0);
    drawing.text(&locale.label("axis-ratio"), ((left + right) / 2.0, bottom + 22.0), LABEL_SIZE, Align::Centre);
    drawing.text("$h$", (drawing.width - 8.0, top - 9.0), LABEL_SIZE, Align::Right);
    let signs = [
        (Status::Accepted, Marker::Circle(BLACK), "key-accepted"),
        (Status::Stage2, Marker::Square(BLACK), "key-stage-2"),
        (Status::BelowAccuracy, Marker::Circle(WHITE), "key-below-accuracy"),
    ];
    for (row, (_, branch, ratio)) in shown.iter().enumerate() {
        let y = top + 2.0 + pitch * (row as f64 + 0.5);
        drawing.text(&name(branch), (left - 4.0, y), LABEL_SIZE, Align::Right);
        drawing.text(
            &locale.number(*ratio, Digits::Fixed(if ratio.abs() < 100.0 { 2 } else { 0 })),
            (drawing.width, y),
            LABEL_SIZE,
            Align::Right,
        );
        if let Some(interval) = branch.whole.interval {
            drawing.line([(at(interval.low), y), (at(interval.high), y)], Pen::solid(0.7));
            let inside = [interval.low, interval.high].into_iter().filter(|end| (x.least..=x.most).contains(end));
            inside.for_each(|end| drawing.line([(at(end), y - 2.5), (at(end), y + 2.5)], Pen::solid(0.7)));
        }
        signs
            .iter()
            .filter(|sign| sign.0 == branch.whole.status)
            .for_each(|sign| drawing.marker(sign.1, (at(*ratio), y)));
    }
    let used = signs.iter().filter(|sign| shown.iter().any(|(_, branch, _)| branch.whole.status == sign.0));
    let mut key: Vec<_> = used.map(|sign| (Sample::Marker(sign.1), locale.label(sign.2))).collect();
    key.extend([
        (Sample::Line(&[const { Pen::solid(0.7) }]), locale.label("group-interval")),
        (Sample::Fill(SHADE), locale.label("key-limits")),
    ]);
    legend::append(&mut drawing, &key);
    let title = Message::new(if total > shown.len() { "figure-worst-ratios" } else { "figure-ratios" })
        .with("count", shown.len())
        .with("total", total);
    Some(Figure { key: "ratios", title: locale.markup(&title), drawing })
}

/// Each instrument's departure from its own mean, since the rule of 3.5 is about changes.
pub fn log(results: &Results, locale: &Locale) -> Option<Figure> {
    const SOURCE: &[Pen] = &[Pen::solid(1.1)];
    const OTHERS: &[Pen] = &[Pen::solid(0.4).grey(110)];
    let (log, network) = (results.test.log.as_ref()?, &results.test.network);
    let panel = |(measures, label): (Measures, &str)| {
        let curve = |series: &log::Series| {
            let mean = log::mean(log::between(&series.readings, log.timing.interval)).filter(|mean| *mean > 0.0)?;
            let departures =
                series.readings.iter().map(|(moment, value)| (*moment, (value / mean - 1.0) * 100.0)).collect();
            Some((departures, if network.find_point(&series.site) == Some(network.source) { SOURCE } else { OTHERS }))
        };
        let mut curves: Vec<_> =
            log.series.iter().filter(|series| series.measures == measures).filter_map(curve).collect();
        curves.sort_by_key(|curve: &(_, &[Pen])| curve.1 == SOURCE);
        (!curves.is_empty()).then(|| Panel { title: locale.label(label), curves })
    };
    let panels: Vec<Panel> = [(Measures::Pressure, "axis-pressure-departure"), (Measures::Flow, "axis-flow-departure")]
        .into_iter()
        .filter_map(panel)
        .collect();
    let key = [
        (Sample::Line(SOURCE), "key-source"),
        (Sample::Line(OTHERS), "key-other-points"),
        (Sample::Fill(SHADE), "key-interval"),
    ]
    .map(|(sample, label)| (sample, locale.label(label)));
    let drawing = log::figure::draw(
        &panels,
        Some(log.timing.interval),
        &key,
        (text_area(locale.language, false).0, 115.0),
        locale,
    );
    Some(Figure { key: "log", title: locale.label("figure-log"), drawing })
}
