//! Reads the method's workbook: the ledger of table 5.

pub mod fields;

use fields::*;

use super::input::{Building, Reading, Source, Survey};
use crate::document::cover::Work;
use crate::forms::cover;
use crate::forms::settings::{self, DESIGN_INDOOR, DESIGN_OUTDOOR, DESIGN_RETURN, DESIGN_SUPPLY};
use crate::locale::Message;
use crate::physics::heating::{self, Design, Fabric};
use crate::physics::units::Pressure;
use crate::physics::water::Water;
use crate::problem::{Findings, Place};
use crate::workbook::form::Field;
use crate::workbook::names::Names;
use crate::workbook::{Cell, Contents, Row};

/// A contact thermometer's error, °C.
const USUAL_ERROR_C: f64 = 0.5;
/// With less between indoors and outdoors there is no heating to judge, °C.
const LEAST_DIFFERENCE_C: f64 = 3.0;

/// `usual_outdoor` serves where the cell is blank.
fn reading<'a>(
    fields: &'static Thermometers,
    cell: impl Fn(&'static Field) -> Cell<'a>,
    usual_outdoor: Option<f64>,
    design: Option<Design>,
    findings: &mut Findings,
) -> Option<Reading> {
    let [outdoor, supply, back] = [&fields.outdoor, &fields.supply, &fields.back].map(cell);
    let air = usual_outdoor.filter(|_| outdoor.is_blank()).or_else(|| outdoor.required(findings, Cell::number));
    let [warm, cool] = [&supply, &back].map(|cell| cell.required(findings, Cell::number));
    if let Some((warm, cool)) = warm.zip(cool).filter(|(warm, cool)| cool >= warm) {
        return back
            .fail(Message::new("return-not-colder").number("supply", warm, 1).number("back", cool, 1), findings);
    }
    if air? > design?.indoor_c - LEAST_DIFFERENCE_C {
        return outdoor.fail(Message::new("outdoor-too-warm").number("outdoor", air?, 1), findings);
    }
    Some(Reading { outdoor_c: air?, supply_c: warm?, return_c: cool?, place: back.place() })
}

fn building(
    row: &Row,
    usual_outdoor: Option<f64>,
    design: Option<Design>,
    findings: &mut Findings,
) -> Option<Building> {
    let name = row.get(&NAME).required(findings, Cell::text);
    let [load_kw, losses, surface, orifice_mm] =
        [&LOAD, &LOSSES, &SURFACE, &ORIFICE].map(|field| row.get(field).number(findings));
    let flow = row.get(&FLOW).flow(findings);
    let first = reading(&FIRST, |field| row.get(field), usual_outdoor, design, findings);
    let has_second = [&SECOND.supply, &SECOND.back].iter().any(|field| !row.get(field).is_blank());
    let second = has_second.then(|| reading(&SECOND, |field| row.get(field), None, design, findings)).flatten();
    let design = design?;
    let flow_t_h = flow.map(|flow| flow.mass_t_h(&Water::at(design.return_c, Pressure::KgfCm2(5.0))));
    let by_load = load_kw.map(|load| heating::flow_t_h(load, design.drop()));
    if let Some((given, expected)) =
        flow_t_h.zip(by_load).filter(|(given, expected)| (given / expected - 1.0).abs() > 0.1)
    {
        findings.warn(
            row.get(&FLOW).place(),
            Message::new("design-flow-differs").number("given", given, 2).number("expected", expected, 2),
        );
    }
    let fabric = Fabric { losses: losses.unwrap_or(1.0), surface: surface.unwrap_or(1.0) };
    Some(Building {
        name: name?,
        load_kw,
        flow_t_h: flow_t_h.or(by_load),
        unit_flow_t_h: by_load.or(flow_t_h),
        fabric,
        orifice_mm,
        first: first?,
        second,
        surface_place: row.get(&SURFACE).place(),
    })
}

pub fn read(contents: &Contents, findings: &mut Findings) -> Option<Survey> {
    let setting = |field| contents.settings.get(field);
    let cover = cover::read_of(Work::Survey, contents, findings);
    let temperatures =
        settings::falling(contents, [&DESIGN_SUPPLY, &DESIGN_RETURN, &DESIGN_INDOOR, &DESIGN_OUTDOOR], findings);
    let design = temperatures.map(|[supply_c, return_c, indoor_c, outdoor_c]| Design {
        supply_c,
        return_c,
        indoor_c,
        outdoor_c,
    });
    let is_rough = setting(&SOLUTION).choice(findings) == Some("solution-rough");
    let error_c = settings::or_usual(contents, &THERMOMETER_ERROR, USUAL_ERROR_C, findings);
    let usual_outdoor = setting(&AT_SOURCE.outdoor).number(findings);

    let table = contents.required(&LEDGER, findings)?;
    let (mut buildings, mut names, mut places) = (Vec::new(), Names::default(), Vec::<Place>::new());
    for row in table.rows(findings) {
        let Some(building) = building(&row, usual_outdoor, design, findings) else { continue };
        match places.get(names.add(&building.name)) {
            Some(earlier) => findings.error(
                row.get(&NAME).place(),
                Message::new("subscriber-twice").with("name", &building.name).with("cell", earlier.address()),
            ),
            None => places.push(row.get(&NAME).place()),
        }
        buildings.push(building);
    }
    table.check_totals(&[&LOAD, &FLOW], findings);
    // One outdoor temperature for all the buildings is the source's too.
    let common = buildings
        .first()
        .map(|first| first.first.outdoor_c)
        .filter(|&first| buildings.iter().all(|building| building.first.outdoor_c == first));
    let has_source = [&AT_SOURCE.supply, &AT_SOURCE.back].iter().any(|field| !setting(field).is_blank());
    let source = has_source.then(|| {
        let share = settings::required(contents, &LOSS_SHARE, findings);
        Some(Source { reading: reading(&AT_SOURCE, setting, common, design, findings)?, loss_share: share? / 100.0 })
    });
    Some(Survey { cover, design: design?, is_rough, error_c, buildings, source: source.flatten() })
}
