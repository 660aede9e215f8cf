//! The sheets of the source: pumps' nameplates, their runs, and the heaters and pipework.

use super::fields::*;
use crate::locale::Message;
use crate::methods::jumper::input::{Duty, Equipment, General, Passage, Pump, PumpReading, PumpRuns, SourceTest};
use crate::physics::Ends;
use crate::physics::units::Pressure;
use crate::physics::water::Water;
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
            let flow = row.get(&PUMP_FLOW).required(findings, Cell::flow);
            let head = row.get(&PUMP_HEAD).required(findings, Cell::number);
            let (power_kw, efficiency) =
                (row.get(&SHAFT_POWER).number(findings), row.get(&EFFICIENCY).number(findings));
            // A nameplate is of cold water.
            Some(Duty {
                flow: flow?.volume_m3h(&Water::usual(20.0)),
                head_m: head?,
                power_kw,
                efficiency: efficiency.map(|percent| percent / 100.0),
            })
        };
        let mut nameplate = Vec::from_iter(group.rows.iter().filter_map(duty));
        nameplate.sort_by(|a, b| a.flow.total_cmp(&b.flow));
        let bores = BRANCHES.as_ref().map(|field| group.constant(field, findings));
        if bores.from.is_some() != bores.to.is_some() {
            let missing = if bores.from.is_some() { &BRANCHES.to } else { &BRANCHES.from };
            group.rows[0].get(missing).required(findings, Cell::number);
        }
        Pump {
            name: group.name.clone(),
            nameplate,
            running: group.constant(&RUNNING, findings).unwrap_or(f64::from(groups.len() == 1)),
            motor_efficiency: group.constant(&MOTOR, findings).map(|percent| percent / 100.0),
            gauge_rise_m: group.constant(&RISE, findings).unwrap_or(0.0),
            branch_bores_mm: bores.both(),
            place: group.place.clone(),
        }
    };
    groups.iter().map(pump).collect()
}

fn pressures(row: &Row, fields: &'static Ends<Field>, findings: &mut Findings) -> Option<Ends<Pressure>> {
    fields.as_ref().map(|field| row.get(field).required(findings, Cell::number).map(Pressure::KgfCm2)).both()
}

/// A blank temperature is the one above, and at first the full regime's.
fn passage(row: &Row, flow: &'static Field, temperature: &mut Option<f64>, findings: &mut Findings) -> Option<Passage> {
    *temperature = row.get(&TEMPERATURE).number(findings).or(*temperature);
    let pressures = pressures(row, &PRESSURES, findings);
    let flow = row.get(flow).required(findings, Cell::flow)?;
    let water = Water::usual((*temperature)?);
    let place = row.get(&PRESSURES.to).place();
    Some(Passage { flow: flow.volume_m3h(&water), pressures: pressures?, at_pumps: None, water, place })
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
        let nearest = Suggester::default().offer(name, known);
        findings.error(place, Message::new(code).with("name", name).with("nearest", nearest));
        None
    })
}

fn read_pump_runs(contents: &Contents, pumps: &[Pump], water_c: Option<f64>, findings: &mut Findings) -> Vec<PumpRuns> {
    let groups = groups(contents, &PUMP_RUNS, findings);
    let runs = |group: &Group| {
        let (mut temperature, mut course) = (water_c, None);
        let reading = |row: &Row| {
            if course.is_none() || !row.get(&COURSE).is_blank() {
                course = Some(row.get(&COURSE).required(findings, Cell::choice));
            }
            let motor_power_kw = row.get(&MOTOR_POWER).number(findings);
            let passage = passage(row, &PUMP_FLOW, &mut temperature, findings)?;
            Some(PumpReading { passage, is_rising: course.flatten()? == "course-rising", motor_power_kw })
        };
        let readings = Vec::from_iter(group.rows.iter().filter_map(reading));
        let pump =
            find(&group.name, pumps.iter().map(|pump| &pump.name), group.place.clone(), "pump-unknown", findings)?;
        Some(PumpRuns { pump: pumps[pump].clone(), readings })
    };
    groups.iter().filter_map(runs).collect()
}

pub fn read(
    contents: &Contents,
    pumps: &[Pump],
    general: General,
    water_c: Option<f64>,
    findings: &mut Findings,
) -> SourceTest {
    let pump_runs = read_pump_runs(contents, pumps, water_c, findings);
    SourceTest { pump_runs, equipment: read_equipment(contents, water_c, findings), general }
}

/// Whether a pump's or a heater's readings begin without a temperature.
pub fn lacks_temperature(contents: &Contents) -> bool {
    let mut all = [&PUMP_RUNS, &EQUIPMENT].into_iter().flat_map(|form| groups(contents, form, &mut contents.quiet()));
    all.any(|group| group.rows[0].get(&TEMPERATURE).is_blank())
}

fn read_equipment(contents: &Contents, water_c: Option<f64>, findings: &mut Findings) -> Vec<Equipment> {
    let groups = groups(contents, &EQUIPMENT, findings);
    let includes = |group: &Group| group.rows.iter().any(|row| !row.get(&INCLUDES).is_blank());
    let unit = |group: &Group| {
        let has_pumps = group.rows.iter().any(|row| PUMP_PRESSURES.iter().any(|field| !row.get(field).is_blank()));
        let mut temperature = water_c;
        let reading = |row: &Row| {
            let at_pumps = has_pumps.then(|| pressures(row, &PUMP_PRESSURES, findings)).flatten();
            Some(Passage { at_pumps, ..passage(row, &UNIT_FLOW, &mut temperature, findings)? })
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
