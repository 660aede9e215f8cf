//! Stage 2 (section 4): a row of means for each section, or its readings with their times.

use super::fields::*;
use super::logged::{timing, unsteady};
use super::{GAUGE_CLASS_LIMIT, METER_ERROR_LIMIT, Sites, accuracy, gauges};
use crate::drafting::words::line_name;
use crate::instruments::log::{self, Reading, Timeline, steady};
use crate::locale::Message;
use crate::methods::hydraulic::input::{Direct, Gauge, Timing};
use crate::network::form::{FROM, TO};
use crate::physics::water::Water;
use crate::physics::{Line, PerLine};
use crate::problem::Findings;
use crate::workbook::form::{Field, LINE};
use crate::workbook::{Cell, Contents, Flow, Row};

/// 4.3 has the cycle repeated unless the regime is stable for this long, s.
pub const LEAST_STABLE: f64 = 600.0;

struct Group<'a> {
    pipe: usize,
    ends: [usize; 2],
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

fn locate<'a>(row: &Row, above: Option<[usize; 2]>, sites: Sites, findings: &mut Findings) -> Option<Group<'a>> {
    let network = sites.network;
    let mut node = |field| {
        row.get(field)
            .required(findings, Cell::text)
            .and_then(|name| network.point(&name, &row.get(field).place(), findings))
    };
    let ends = above.or_else(|| node(&FROM).zip(node(&TO)).map(<[usize; 2]>::from));
    let (ends, line) = ends.zip(row.get(&LINE).required(findings, Cell::line))?;
    match network.pipes_between(ends, line)[..] {
        [pipe] if network.reaches(line, ends[0]) => Some(Group { pipe, ends, line, rows: Vec::new() }),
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
    let corrections = corrections(group, END_CORRECTIONS.each_ref().map(first_filled), sites, gauges, findings);
    let (averaged, is_clean) = findings.clean(|findings| average(group, sites, findings));
    let ([flow, start, end], timing) = averaged.filter(|_| is_clean)?;

    let water = Water::at(first_filled(&DIRECT_TEMPERATURE).number(findings).unwrap_or(temperature), start);
    let flow_m3h = match first_filled(&FLOW).flow(findings)? {
        _ if flow <= 0.0 => return first_filled(&FLOW).fail(Message::new("direct-flow-zero"), findings),
        Flow::TonnesAnHour(_) => water.volume_m3h(flow),
        Flow::CubicMetresAnHour(_) => flow,
    };
    let class =
        accuracy(first_filled(&DIRECT_CLASS).number(findings), contents, &GAUGE_CLASS, GAUGE_CLASS_LIMIT, findings)
            .class;
    let range = gauges::range(first_filled(&DIRECT_RANGE).number(findings), start.max(end), contents, findings);
    let place = first_filled(&END_PRESSURES[1]).place();
    if start.max(end) > range {
        findings.error(
            place.clone(),
            Message::new("above-gauge-range").number("pressure", start.max(end), 3).number("range", range, 2),
        );
    }
    if timing.is_some_and(|timing| timing.interval.1 - timing.interval.0 < LEAST_STABLE) {
        findings.error(
            first_filled(&log::TIME).place(),
            Message::new("direct-stable-too-short").with("section", network.span_name(group.ends)),
        );
    }
    Some(Direct {
        pipe: group.pipe,
        ends: group.ends,
        flow_m3h,
        pressures: [start, end],
        corrections_m: corrections?,
        water,
        gauge_error_m: water.head_m(class / 100.0 * range),
        meter_error_percent: accuracy(None, contents, &METER_ERROR, METER_ERROR_LIMIT, findings).class,
        timing,
        place,
    })
}

/// The mean flow and the two mean pressures.
fn average(group: &Group, sites: Sites, findings: &mut Findings) -> Option<([f64; 3], Option<Timing>)> {
    let fields = [&FLOW, &END_PRESSURES[0], &END_PRESSURES[1]];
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
        last = moment.map(|moment| Timeline::near(moment, last));
        for (readings, field) in series.iter_mut().zip(fields) {
            readings.extend(last.zip(row.get(field).number(findings)));
        }
    }
    let series = series.map(log::by_moment);
    if let Some(index) = series.iter().position(Vec::is_empty) {
        return group.rows[0].get(fields[index]).fail(Message::new("cell-blank"), findings);
    }
    let pressures = [&series[1][..], &series[2][..]];
    let Some(interval) = steady::longest_interval(&pressures) else {
        let (index, message) = unsteady(&pressures);
        let message = message.with("name", sites.network.name(group.ends[index])).with("line", line_name(group.line));
        return group.rows[0].get(&END_PRESSURES[index]).fail(message, findings);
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
    cells: [Cell; 2],
    sites: Sites,
    gauges: &[Gauge],
    findings: &mut Findings,
) -> Option<[f64; 2]> {
    let both = |[start, end]: [Option<f64>; 2]| Some([start?, end?]);
    if cells.iter().any(|cell| !cell.is_blank()) {
        return both(cells.map(|cell| cell.required(findings, Cell::number)));
    }
    let of_stage_1 = group.ends.map(|node| {
        gauges.iter().find(|gauge| gauge.node == node && gauge.line == group.line).map(|gauge| gauge.correction_m)
    });
    both(of_stage_1).or_else(|| {
        let section = sites.network.span_name(group.ends);
        let [start, end] = both(group.ends.map(|node| sites.network.elevations_m[node]))
            .or_else(|| cells[0].fail(Message::new("direct-heights-unknown").with("section", &section), findings))?;
        findings.warn(cells[0].place(), Message::new("direct-heights-from-nodes").with("section", section));
        Some([0.0, end - start])
    })
}
