//! The sheets of the source: pumps' nameplates, their runs, and the heaters and pipework.

use super::fields::*;
use super::flows::water_at;
use crate::locale::Message;
use crate::methods::jumper::input::{Duty, Equipment, Passage, Pump, PumpRuns, Ring};
use crate::problem::{Findings, Place};
use crate::workbook::form::{Field, TableForm};
use crate::workbook::names::{Names, Suggester};
use crate::workbook::{Cell, Contents, Row};

/// The rows of one name; a row without one goes on with the name above.
struct Group<'a> {
    name: String,
    place: Place,
    rows: Vec<Row<'a>>,
}

impl Group<'_> {
    /// A figure that holds for the whole group, and may be typed on any of its rows.
    fn constant(&self, field: &'static Field, findings: &mut Findings) -> Option<f64> {
        let filled = Vec::from_iter(
            self.rows.iter().map(|row| row.get(field)).filter_map(|cell| Some((cell.number(findings)?, cell))),
        );
        let (first, first_cell) = filled.first()?;
        for (_, cell) in filled.iter().filter(|(value, _)| value != first) {
            cell.fail::<()>(Message::new("given-twice").with("cell", first_cell.place().address()), findings);
        }
        Some(*first)
    }
}

fn groups<'a>(contents: &'a Contents, form: &'static TableForm, findings: &mut Findings) -> Vec<Group<'a>> {
    let (mut names, mut groups, mut above) = (Names::default(), Vec::<Group>::new(), None);
    for row in contents.optional(form, findings).map(|table| table.rows(findings)).unwrap_or_default() {
        let cell = row.get(form.columns[0]);
        if above.is_none() || !(cell.is_blank() || cell.is_ditto()) {
            above = Some(cell.required(findings, Cell::text).map(|name| names.add(&name)));
        }
        let Some(index) = above.flatten() else { continue };
        if index == groups.len() {
            groups.push(Group { name: names.all()[index].clone(), place: cell.place(), rows: Vec::new() });
        }
        groups[index].rows.push(row);
    }
    groups
}

pub fn read_pumps(contents: &Contents, findings: &mut Findings) -> Vec<Pump> {
    let groups = groups(contents, &PUMPS, findings);
    let pump = |group: &Group| {
        let duty = |row: &Row| {
            let (flow, head) = (
                row.get(&PUMP_FLOW).required(findings, Cell::flow),
                row.get(&PUMP_HEAD).required(findings, Cell::number),
            );
            let (power_kw, efficiency) =
                (row.get(&SHAFT_POWER).number(findings), row.get(&EFFICIENCY).number(findings));
            // A nameplate is of cold water.
            Some(Duty {
                flow: flow?.volume_m3h(&water_at(20.0)),
                head_m: head?,
                power_kw,
                efficiency: efficiency.map(|percent| percent / 100.0),
            })
        };
        let mut nameplate = Vec::from_iter(group.rows.iter().filter_map(duty));
        nameplate.sort_by(|a, b| a.flow.total_cmp(&b.flow));
        let [inlet, outlet] = BRANCHES.each_ref().map(|field| group.constant(field, findings));
        if inlet.is_some() != outlet.is_some() {
            group.rows[0].get(&BRANCHES[usize::from(inlet.is_some())]).required(findings, Cell::number);
        }
        Pump {
            name: group.name.clone(),
            nameplate,
            running: group.constant(&RUNNING, findings).unwrap_or(f64::from(groups.len() == 1)),
            motor_efficiency: group.constant(&MOTOR, findings).map(|percent| percent / 100.0),
            gauge_rise_m: group.constant(&RISE, findings).unwrap_or(0.0),
            branch_bores_mm: inlet.zip(outlet).map(Into::into),
            place: group.place.clone(),
        }
    };
    groups.iter().map(pump).collect()
}

/// A blank temperature is the one above, and at first the full regime's.
fn passage(row: &Row, flow: &'static Field, temperature: &mut Option<f64>, findings: &mut Findings) -> Option<Passage> {
    *temperature = row.get(&TEMPERATURE).number(findings).or(*temperature);
    let [inlet, outlet] = PRESSURES.each_ref().map(|field| row.get(field).required(findings, Cell::number));
    let flow = row.get(flow).required(findings, Cell::flow)?;
    let water = water_at((*temperature)?);
    Some(Passage {
        flow: flow.volume_m3h(&water),
        pressures: [inlet?, outlet?],
        water,
        place: row.get(&PRESSURES[1]).place(),
    })
}

fn find<'a>(
    name: &str,
    known: impl Iterator<Item = &'a String> + Clone,
    place: Place,
    code: &str,
    findings: &mut Findings,
) -> Option<usize> {
    let key = crate::workbook::names::key;
    known.clone().position(|other| key(other) == key(name)).or_else(|| {
        findings.error(
            place,
            Message::new(code).with("name", name).with("nearest", Suggester::default().offer(name, known)),
        );
        None
    })
}

pub fn read_pump_runs(
    contents: &Contents,
    ring: &Ring,
    water_c: Option<f64>,
    findings: &mut Findings,
) -> Vec<PumpRuns> {
    let groups = groups(contents, &PUMP_RUNS, findings);
    let runs = |group: &Group| {
        let (mut temperature, mut course) = (water_c, None);
        let reading = |row: &Row| {
            if course.is_none() || !row.get(&COURSE).is_blank() {
                course = Some(row.get(&COURSE).required(findings, Cell::choice));
            }
            let power = row.get(&MOTOR_POWER).number(findings);
            Some((passage(row, &PUMP_FLOW, &mut temperature, findings)?, course.flatten()? == "course-rising", power))
        };
        let readings = Vec::from_iter(group.rows.iter().filter_map(reading));
        let pump =
            find(&group.name, ring.pumps.iter().map(|pump| &pump.name), group.place.clone(), "pump-unknown", findings)?;
        Some(PumpRuns { pump, readings })
    };
    groups.iter().filter_map(runs).collect()
}

pub fn read_equipment(contents: &Contents, water_c: Option<f64>, findings: &mut Findings) -> Vec<Equipment> {
    let groups = groups(contents, &EQUIPMENT, findings);
    let includes = |group: &Group| group.rows.iter().any(|row| !row.get(&INCLUDES).is_blank());
    let unit = |group: &Group| {
        let has_pumps = group.rows.iter().any(|row| PUMP_PRESSURES.iter().any(|field| !row.get(field).is_blank()));
        let mut temperature = water_c;
        let reading = |row: &Row| {
            let at_pumps = has_pumps.then(|| {
                PUMP_PRESSURES.each_ref().map(|field| row.get(field).required(findings, Cell::number).unwrap_or(0.0))
            });
            Some((passage(row, &UNIT_FLOW, &mut temperature, findings)?, at_pumps))
        };
        let readings = Vec::from_iter(group.rows.iter().filter_map(reading));
        let mut heaters = Vec::new();
        for cell in group.rows.iter().map(|row| row.get(&INCLUDES)) {
            for name in
                cell.text(findings).unwrap_or_default().split(';').map(str::trim).filter(|name| !name.is_empty())
            {
                match find(name, groups.iter().map(|group| &group.name), cell.place(), "heater-unknown", findings) {
                    Some(index) if includes(&groups[index]) => {
                        _ = cell.fail::<()>(Message::new("heater-is-circuit").with("name", name), findings)
                    }
                    index => heaters.extend(index.filter(|index| !heaters.contains(index))),
                }
            }
        }
        Equipment {
            name: group.name.clone(),
            readings,
            gauge_rise_m: group.constant(&RISE, findings),
            includes: heaters,
        }
    };
    groups.iter().map(unit).collect()
}
