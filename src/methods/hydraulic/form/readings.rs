//! Stage 1's averaged pressures and flows: as typed, beside those of the log.

use std::collections::HashMap;

use super::fields::{FLOW, FLOWS, METER_SITE, NOTE, POINT, PRESSURE, PRESSURES};
use super::sites::{Average, Sites};
use crate::drafting::words::line_name;
use crate::instruments::instrument::{Installed, Measures};
use crate::instruments::log;
use crate::locale::Message;
use crate::methods::hydraulic::input::{Log, Site};
use crate::physics::{Line, PerLine};
use crate::problem::Findings;
use crate::workbook::form::{Field, TableForm};
use crate::workbook::{Cell, Contents, Flow, Row};

pub struct Averages {
    pub pressures: Vec<Average>,
    pub are_pressures_sound: bool,
    pub flows: Vec<Average>,
    pub are_flows_sound: bool,
    pub temperatures: PerLine<Option<f64>>,
    pub log: Option<Log>,
}

/// Without a network there are no names to check, but the figures still can be.
pub fn check_cells(contents: &Contents, findings: &mut Findings) {
    for (form, field) in [(&PRESSURES, &PRESSURE), (&FLOWS, &FLOW)] {
        for row in contents.optional(form, findings).map(|table| table.rows(findings)).unwrap_or_default() {
            for (_, row) in row.by_line(findings) {
                row.get(field).number(findings);
            }
        }
    }
}

impl Averages {
    pub fn read(
        contents: &Contents,
        sites: Sites,
        (log, is_log_read): (log::Log, bool),
        installed: &Installed<Site>,
        findings: &mut Findings,
    ) -> Self {
        let ((logged, temperatures, log), is_averaged) =
            findings.clean(|findings| super::logged::read(contents, sites, log, installed, findings));
        let is_log_sound = is_log_read && is_averaged;
        let (logged_pressures, logged_flows): (Vec<_>, Vec<_>) =
            logged.into_iter().partition(|average| matches!(average.site, Site::Node(_)));
        let mut read = |measures, form, fields, logged: Vec<Average>| {
            let has_log = !logged.is_empty() || !is_log_sound;
            let (mut averages, is_sound) = findings
                .clean(|findings| read_sheet(contents, sites, (measures, form, fields), logged, has_log, findings));
            for average in &mut averages {
                average.value = installed.corrected(measures, average.site, average.line, average.value);
            }
            (averages, is_sound && is_log_sound)
        };
        let (pressures, are_pressures_sound) =
            read(Measures::Pressure, &PRESSURES, [&POINT, &PRESSURE], logged_pressures);
        let (flows, are_flows_sound) = read(Measures::Flow, &FLOWS, [&METER_SITE, &FLOW], logged_flows);
        Self { pressures, are_pressures_sound, flows, are_flows_sound, temperatures, log }
    }
}

/// Each row's name cell. The second row of a pair often leaves the name out.
pub fn pair_names<'a>(rows: &[Row<'a>], field: &'static Field) -> Vec<Cell<'a>> {
    let name = |index: usize| {
        let own = rows[index].get(field);
        let above = index
            .checked_sub(1)
            .filter(|_| (own.is_blank() || own.is_ditto()) && !rows[index].is_paired())
            .map(|above| rows[above].get(field));
        above.filter(|above| !above.is_blank()).unwrap_or(own)
    };
    (0..rows.len()).map(name).collect()
}

/// Adds a sheet of averages to those of the log.
fn read_sheet(
    contents: &Contents,
    sites: Sites,
    (measures, form, [site_field, value_field]): (Measures, &'static TableForm, [&'static Field; 2]),
    mut averages: Vec<Average>,
    has_log: bool,
    findings: &mut Findings,
) -> Vec<Average> {
    let table = if has_log { contents.optional(form, findings) } else { contents.required(form, findings) };
    let logged = averages.len();
    let mut known: HashMap<(Site, Line), usize> =
        averages.iter().enumerate().map(|(index, average)| ((average.site, average.line), index)).collect();
    let rows = table.map(|table| table.rows(findings)).unwrap_or_default();
    for (row, name) in rows.iter().zip(pair_names(&rows, site_field)) {
        let site =
            name.required(findings, Cell::text).and_then(|text| sites.locate(measures, &text, &name.place(), findings));
        for (line, row) in row.by_line(findings) {
            let cell = row.get(value_field);
            let value = cell.flow(findings);
            let Some(site) = site else { continue };
            let note = if measures == Measures::Flow { row.get(&NOTE).text(findings) } else { None };
            match (known.get(&(site, line)), value) {
                (Some(&index), None) if index < logged => averages[index].note = note,
                (Some(&index), Some(typed)) if index < logged => {
                    log::compare_with_typed(cell.place(), Some(typed.figure()), Some(averages[index].value), findings)
                }
                (Some(&index), Some(_)) => drop(row.get(site_field).fail::<()>(
                    Message::new("given-twice").with("cell", averages[index].value_place.address()),
                    findings,
                )),
                (None, None) if cell.is_blank() && !row.is_paired() => {
                    findings.warn(
                        cell.place(),
                        Message::new("reading-blank")
                            .with("name", site.name(sites.network))
                            .with("line", line_name(line)),
                    );
                }
                (_, None) => {}
                (None, Some(flow)) => {
                    let value = flow.figure();
                    let is_mass = matches!(flow, Flow::TonnesAnHour(_));
                    known.insert((site, line), averages.len());
                    averages.push(Average {
                        site,
                        line,
                        value,
                        is_mass,
                        note,
                        site_place: name.place(),
                        value_place: cell.place(),
                    });
                }
            }
        }
    }
    averages
}
