//! Stage 2 (section 4): a row of means for each section, or its readings with their times.

use super::fields::{DIRECT_CLASS, DIRECT_RANGE, DIRECT_TEMPERATURE, END_CORRECTIONS, END_PRESSURES, FLOW, STAGE_2};
use super::gauges;
use super::logged::{timing, unsteady};
use super::sites::Sites;
use crate::drafting::words::line_name;
use crate::forms::settings::{GAUGE_CLASS, METER_ERROR};
use crate::instruments::accuracy::{Accuracy, GAUGE_CLASS_LIMIT, METER_ERROR_LIMIT};
use crate::instruments::gauge::Gauge;
use crate::instruments::log::{Reading, Timeline, steady};
use crate::instruments::{gauge, log};
use crate::locale::Message;
use crate::methods::hydraulic::input::{Direct, Timing};
use crate::network::form::{FROM, TO};
use crate::physics::units::Pressure;
use crate::physics::water::Water;
use crate::physics::{Ends, Line, PerLine};
use crate::problem::Findings;
use crate::workbook::form::{Field, LINE};
use crate::workbook::{Cell, Contents, Flow, Row};

/// 4.3 has the cycle repeated unless the regime is stable for this long, s.
pub const LEAST_STABLE: f64 = 600.0;

struct Group<'a> {
    pipe: usize,
    ends: Ends,
    line: Line,
    rows: Vec<Row<'a>>,
}

pub fn read(
    contents: &Contents,
    sites: Sites,
    gauges: &[Gauge],
    temperatures: PerLine<f64>,
    findings: &mut Findings,
) -> Vec<Direct> {
    let Some(table) = contents.optional(&STAGE_2, findings) else { return Vec::new() };
    let mut groups: Vec<Group> = Vec::new();
    let mut current: Option<Option<usize>> = None;
    for row in table.rows(findings) {
        // A section's later readings may leave its nodes and line out.
        if current.is_none() || [&FROM, &TO, &LINE].iter().any(|field| !row.get(field).is_blank()) {
            let above = current
                .flatten()
                .map(|index| groups[index].ends)
                .filter(|_| row.get(&FROM).is_blank() && row.get(&TO).is_blank());
            current = Some(locate(&row, above, sites, findings).and_then(|group| {
                let index = groups.iter().position(|known| known.pipe == group.pipe).unwrap_or(groups.len());
                match groups.get(index) {
                    Some(known) if known.ends != group.ends => {
                        return row.get(&FROM).fail(
                            Message::new("given-twice").with("cell", known.rows[0].get(&FROM).place().address()),
                            findings,
                        );
                    }
                    Some(_) => {}
                    None => groups.push(group),
                }
                Some(index)
            }));
        }
        current.flatten().into_iter().for_each(|index| groups[index].rows.push(row));
    }
    groups
        .iter()
        .filter_map(|group| measure(group, contents, sites, gauges, temperatures[group.line], findings))
        .collect()
}

fn locate<'a>(row: &Row, above: Option<Ends>, sites: Sites, findings: &mut Findings) -> Option<Group<'a>> {
    let network = sites.network;
    let mut node = |field| {
        row.get(field)
            .required(findings, Cell::text)
            .and_then(|name| network.point(&name, &row.get(field).place(), findings))
    };
    let ends = above.or_else(|| Ends::new(node(&FROM), node(&TO)).both());
    let (ends, line) = ends.zip(row.get(&LINE).required(findings, Cell::line))?;
    match network.pipes_between(ends, line)[..] {
        [pipe] if network.reaches(line, ends.from) => Some(Group { pipe, ends, line, rows: Vec::new() }),
        _ if !sites.is_sound => None,
        _ => row.get(&FROM).fail(
            Message::new("section-unknown").with("section", network.span_name(ends)).with("line", line_name(line)),
            findings,
        ),
    }
}

fn measure(
    group: &Group,
    contents: &Contents,
    sites: Sites,
    gauges: &[Gauge],
    temperature: f64,
    findings: &mut Findings,
) -> Option<Direct> {
    let network = sites.network;
    let first_filled = |field: &'static Field| {
        group
            .rows
            .iter()
            .map(|row| row.get(field))
            .find(|cell| !cell.is_blank())
            .unwrap_or_else(|| group.rows[0].get(field))
    };
    let corrections = corrections(group, END_CORRECTIONS.as_ref().map(first_filled), sites, gauges, findings);
    let (averaged, is_clean) = findings.clean(|findings| average(group, sites, findings));
    let ([flow, start, end], timing) = averaged.filter(|_| is_clean)?;

    let (pressures, highest) = (Ends::new(start, end).map(Pressure::KgfCm2), Pressure::KgfCm2(start.max(end)));
    let water = Water::at(first_filled(&DIRECT_TEMPERATURE).number(findings).unwrap_or(temperature), pressures.from);
    let flow_m3h = match first_filled(&FLOW).flow(findings)? {
        _ if flow <= 0.0 => return first_filled(&FLOW).fail(Message::new("direct-flow-zero"), findings),
        Flow::TonnesAnHour(_) => water.volume_m3h(flow),
        Flow::CubicMetresAnHour(_) => flow,
    };
    let class = Accuracy::read(
        first_filled(&DIRECT_CLASS).number(findings),
        contents,
        &GAUGE_CLASS,
        GAUGE_CLASS_LIMIT,
        findings,
    )
    .class;
    let range =
        gauges::range(first_filled(&DIRECT_RANGE).number(findings).map(Pressure::KgfCm2), highest, contents, findings);
    let place = first_filled(&END_PRESSURES.to).place();
    gauge::above_range(highest, range, 3).into_iter().for_each(|message| findings.error(place.clone(), message));
    if timing.is_some_and(|timing| timing.interval.length() < LEAST_STABLE) {
        findings.error(
            first_filled(&log::TIME).place(),
            Message::new("direct-stable-too-short").with("section", network.span_name(group.ends)),
        );
    }
    Some(Direct {
        pipe: group.pipe,
        ends: group.ends,
        flow_m3h,
        pressures,
        heights_m: corrections?,
        water,
        gauge_class: class,
        gauge_error_m: water.head_m(gauge::error(class, range)),
        meter_error_percent: Accuracy::read(None, contents, &METER_ERROR, METER_ERROR_LIMIT, findings).class,
        timing,
        place,
    })
}

/// The mean flow and the two mean pressures.
fn average(group: &Group, sites: Sites, findings: &mut Findings) -> Option<([f64; 3], Option<Timing>)> {
    let fields = [&FLOW, &END_PRESSURES.from, &END_PRESSURES.to];
    if let [row] = group.rows[..] {
        let [flow, start, end] = fields.map(|field| row.get(field).required(findings, Cell::number));
        return Some(([flow?, start?, end?], None));
    }
    let mut timeline = Timeline::default();
    let mut series: [Vec<Reading>; 3] = Default::default();
    let mut last = None;
    for row in &group.rows {
        let moment =
            row.get(&log::TIME).required(findings, Cell::moment).and_then(|moment| timeline.seconds(&moment, None));
        last = moment.map(|moment| moment.near(last));
        for (readings, field) in series.iter_mut().zip(fields) {
            readings.extend(last.zip(row.get(field).number(findings)).map(|(moment, value)| Reading { moment, value }));
        }
    }
    let series = series.map(log::by_moment);
    if let Some(index) = series.iter().position(Vec::is_empty) {
        return group.rows[0].get(fields[index]).fail(Message::new("cell-blank"), findings);
    }
    let pressures = [&series[1][..], &series[2][..]];
    let Some(interval) = steady::longest_interval(&pressures) else {
        let (index, message) = unsteady(&pressures);
        let (node, field) =
            if index == 0 { (group.ends.from, &END_PRESSURES.from) } else { (group.ends.to, &END_PRESSURES.to) };
        let message = message.with("name", sites.network.name(node)).with("line", line_name(group.line));
        return group.rows[0].get(field).fail(message, findings);
    };
    let [flow, start, end] = series
        .each_ref()
        .map(|readings| log::mean(if readings.len() == 1 { readings } else { log::between(readings, interval) }));
    let outside = Message::new("no-readings-in-interval")
        .with("name", sites.network.span_name(group.ends))
        .with("line", line_name(group.line));
    let flow = flow.or_else(|| group.rows[0].get(&FLOW).fail(outside, findings))?;
    Some(([flow, start?, end?], Some(timing(&pressures, interval))))
}

/// As typed; or else those of stage 1, if both ends had gauges then; or else the pipe's elevations.
fn corrections(
    group: &Group,
    cells: Ends<Cell>,
    sites: Sites,
    gauges: &[Gauge],
    findings: &mut Findings,
) -> Option<Ends<f64>> {
    if cells.iter().any(|cell| !cell.is_blank()) {
        return cells.map(|cell| cell.required(findings, Cell::number)).both();
    }
    let of_stage_1 = |node| Some(gauges.iter().find(|gauge| gauge.node == node && gauge.line == group.line)?.height_m);
    group.ends.map(of_stage_1).both().or_else(|| {
        let about = |code| Message::new(code).with("section", sites.network.span_name(group.ends));
        let elevations = group.ends.map(|node| sites.network.elevations_m[node]).both();
        let elevations = elevations.or_else(|| cells.from.fail(about("direct-heights-unknown"), findings))?;
        findings.warn(cells.from.place(), about("direct-heights-from-nodes"));
        Some(Ends::new(0.0, elevations.to - elevations.from))
    })
}
