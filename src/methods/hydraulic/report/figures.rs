//! The scheme, the chart of h, and the log.

use crate::document::drawing::{BLACK, Marker, Pen, SHADE, WHITE};
use crate::document::graph::Estimates;
use crate::document::legend::Sample;
use crate::document::{Figure, graph, text_area};
use crate::drafting::words::line_label;
use crate::instruments::instrument::Measures;
use crate::instruments::log;
use crate::instruments::log::Reading;
use crate::instruments::log::figure::{Panel, Trace};
use crate::locale::{Locale, Message};
use crate::methods::hydraulic::branches::{Branch, HIGHEST_RATIO, LOWEST_RATIO, Status};
use crate::methods::hydraulic::calculation::Calculation;
use crate::methods::hydraulic::input::Site;
use crate::methods::hydraulic::sections::{Basis, Section};
use crate::network::scheme::{Marks, PLAIN};
use crate::network::{LineState, scheme};
use crate::physics::standing::Grade;

const ACCEPTED: &[Pen] = &[Pen::solid(1.7)];
const PROVISIONAL: &[Pen] = &[Pen::solid(6.0).grey(175), Pen::solid(1.7)];
const ASSUMED: &[Pen] = &[Pen::solid(1.7).dashed(&[3.0, 2.0])];
const MEASURED: &[Pen] = &[Pen::solid(3.4), Pen::solid(1.4).grey(WHITE)];

pub fn schemes(done: &Calculation, locale: &Locale) -> Vec<Figure> {
    let test = &done.test;
    let mut layout = scheme::Layout::default();
    let scheme = |(line, state): (_, &LineState)| {
        let meters = || test.meters.iter().filter(|meter| meter.line == line);
        let pens = |section: &Section| match section.basis {
            Basis::Untested => None,
            Basis::Provisional if section.standing.grade == Grade::NotDetermined => Some(ASSUMED),
            Basis::Assumed => Some(ASSUMED),
            _ if !section.is_established() => Some(PROVISIONAL),
            Basis::Accepted | Basis::Remainder => Some(ACCEPTED),
            Basis::Provisional => Some(PROVISIONAL),
            Basis::Stage2 => Some(MEASURED),
        };
        let mut marks = Marks {
            gauges: test.gauges.iter().filter(|gauge| gauge.line == line).map(|gauge| gauge.node).collect(),
            metered_pipes: meters().filter_map(|meter| meter.pipe).collect(),
            metered_subscribers: meters()
                .filter_map(|meter| if let Site::Subscriber(index) = meter.site { Some(index) } else { None })
                .collect(),
            is_source_metered: meters().any(|meter| meter.site == Site::Source),
            pens: done.sections.iter().filter_map(|section| Some((section.pipe, pens(section)?))).collect(),
            key: vec![
                (ACCEPTED, "key-accepted"),
                (PROVISIONAL, "key-stage-2"),
                (MEASURED, "key-direct"),
                (ASSUMED, "key-unmeasured"),
                (PLAIN, "key-untested"),
            ],
            has_flows: true,
            ..Marks::default()
        };
        crate::diagnosis::report::mark(&mut marks, &test.network, &done.diagnosis.findings, line);
        scheme::figures_like(&test.network, (line, &state.tree), &marks, &mut layout, locale)
    };
    let mut lines: Vec<Vec<Figure>> = done.lines().map(scheme).collect();
    // Two small second sheets share a page if they come together.
    let room = text_area(locale.language, true).1 - 80.0;
    if let [supply, back] = &mut lines[..]
        && let ([_, first], [_, second]) = (&supply[..], &back[..])
        && first.drawing.height + second.drawing.height < room
    {
        std::mem::swap(&mut supply[1], &mut back[0]);
    }
    lines.into_iter().flatten().collect()
}

/// Of more branches than a page holds, the chart shows those farthest from 1.
pub fn ratios(done: &Calculation, locale: &Locale) -> Option<Figure> {
    let mut shown: Vec<(usize, &Branch, f64)> = done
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
    shown.truncate(Estimates::MOST_ROWS);
    shown.sort_by_key(|(index, ..)| *index);
    let signs = [
        (Marker::Circle(BLACK), "key-accepted"),
        (Marker::Square(BLACK), "key-stage-2-due"),
        (Marker::Square(WHITE), "status-stage-2-done"),
        (Marker::Circle(WHITE), "key-not-established"),
    ];
    let [accepted, due, settled, unmeasured] = signs.map(|sign| sign.0);
    let row = |&(_, branch, value): &(usize, &Branch, f64)| graph::Estimate {
        name: (done.test.network.span_name(branch.ends), format!(" ({})", locale.label(line_label(branch.line)))),
        value,
        interval: branch.whole.interval.map(|interval| [interval.low, interval.high]),
        marker: match branch.whole.status {
            _ if branch.needs_stage_2() => due,
            _ if branch.is_settled() => settled,
            Status::Accepted if branch.whole.standing.is_established() => accepted,
            _ => unmeasured,
        },
        is_scaled: branch.whole.standing.grade != Grade::NotDetermined,
    };
    let chart = Estimates {
        rows: shown.iter().map(row).collect(),
        limits: [Some(LOWEST_RATIO), Some(HIGHEST_RATIO)],
        symbol: "$h$",
        axis_title: locale.label("axis-ratio"),
        limits_label: locale.label("key-limits"),
        markers: signs.map(|sign| (sign.0, locale.label(sign.1))).into(),
    };
    let drawing = (total > 0).then(|| chart.draw(text_area(locale.language, false).0, locale))?;
    let title = Message::new(if total > shown.len() { "figure-worst-ratios" } else { "figure-ratios" })
        .with("count", shown.len())
        .with("total", total);
    Some(Figure { key: "ratios", title: locale.markup(&title), drawing })
}

/// Each instrument's departure from its own mean, since the rule of 3.5 is about changes.
pub fn log(done: &Calculation, locale: &Locale) -> Option<Figure> {
    const SOURCE: &[Pen] = &[Pen::solid(1.1)];
    const OTHERS: &[Pen] = &[Pen::solid(0.4).grey(110)];
    let (log, network) = (done.test.log.as_ref()?, &done.test.network);
    let panel = |(measures, label): (Measures, &str)| {
        let curve = |series: &log::Series| {
            let interval = log.timing.interval;
            let within = |span| log::mean(log::between(&series.readings, span));
            let mean = within(series.inside(interval)).or_else(|| within(interval)).filter(|mean| *mean > 0.0)?;
            // An archive's mean holds over its whole step.
            let halves: &[f64] = if series.period > 0.0 { &[-0.5, 0.5] } else { &[0.0] };
            let period = series.period;
            let level = |&Reading { moment, value }: &Reading| {
                halves
                    .iter()
                    .map(move |half| Reading { moment: moment + half * period, value: (value / mean - 1.0) * 100.0 })
            };
            let pens = if network.find_point(&series.site) == Some(network.source) { SOURCE } else { OTHERS };
            Some(Trace { readings: series.readings.iter().flat_map(level).collect(), pens })
        };
        let mut curves: Vec<_> =
            log.series.iter().filter(|series| series.measures == measures).filter_map(curve).collect();
        curves.sort_by_key(|curve| curve.pens == SOURCE);
        (!curves.is_empty()).then(|| Panel { title: locale.label(label), curves, marked: Some(log.timing.interval) })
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
    let drawing = log::figure::draw(&panels, &key, 115.0, locale);
    Some(Figure { key: "log", title: locale.label("figure-log"), drawing })
}
