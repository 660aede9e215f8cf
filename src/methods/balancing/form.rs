//! The method's workbook: the ledger of table 5.

use crate::document::Cover;
use crate::document::cover::Work;
use crate::forms::cover;
use crate::forms::settings::{self, DESIGN_INDOOR, DESIGN_OUTDOOR, DESIGN_RETURN, DESIGN_SUPPLY};
use crate::locale::Message;
use crate::physics::heating::{self, Design, Fabric};
use crate::physics::water::Water;
use crate::problem::{Findings, Place};
use crate::workbook::form::{Field, Form, Kind, TableForm};
use crate::workbook::names::Names;
use crate::workbook::units::{CELSIUS, KILOWATT, MILLIMETRE, PERCENT, T_H};
use crate::workbook::{Cell, Contents, Row};

const fn water(id: &'static str) -> Field {
    Field::measure(id, CELSIUS, 5.0, 160.0)
}

const fn outdoor(id: &'static str) -> Field {
    Field::measure(id, CELSIUS, -65.0, 25.0).shared()
}

static SOLUTION: Field = Field::new("setting-solution", Kind::Choice(&["solution-exact", "solution-rough"]));
pub static THERMOMETER_ERROR: Field = Field::measure("setting-survey-thermometer", CELSIUS, 0.01, 5.0);
pub static AT_SOURCE: [Field; 3] =
    [outdoor("setting-outdoor"), water("setting-source-supply"), water("setting-source-return")];
pub static LOSS_SHARE: Field = Field::measure("setting-loss-share", PERCENT, 0.0, 60.0);

static NAME: Field = Field::new("subscriber-name", Kind::Name);
static LOAD: Field = Field::measure("ledger-load", KILOWATT, 1.0, 100_000.0).under("group-heating-system");
static FLOW: Field = Field::measure("ledger-flow", T_H, 0.01, 5000.0).under("group-heating-system");
static LOSSES: Field = Field::number("ledger-p", 0.3, 3.0).under("group-heating-system").shared();
static SURFACE: Field = Field::number("ledger-f", 0.3, 3.0).under("group-heating-system").shared();
static ORIFICE: Field = Field::measure("ledger-orifice", MILLIMETRE, 1.0, 300.0).under("group-heating-system");
static FIRST: [Field; 3] = [
    outdoor("ledger-outdoor"),
    water("ledger-supply").under("group-coolant"),
    water("ledger-return").under("group-coolant"),
];
static SECOND: [Field; 3] = [
    outdoor("second-outdoor").under("group-second-round"),
    water("second-supply").under("group-second-round"),
    water("second-return").under("group-second-round"),
];

static LEDGER: TableForm = TableForm::new(
    "sheet-ledger",
    &[
        &NAME, &LOAD, &FLOW, &LOSSES, &SURFACE, &ORIFICE, &FIRST[0], &FIRST[1], &FIRST[2], &SECOND[0], &SECOND[1],
        &SECOND[2],
    ],
    &[&[&NAME], &[&FIRST[1]], &[&FIRST[2]]],
);

pub static FORM: Form = Form {
    method: "balancing",
    settings: &[
        cover::SURVEY_SETTINGS,
        &[&DESIGN_SUPPLY, &DESIGN_RETURN, &DESIGN_INDOOR, &DESIGN_OUTDOOR, &SOLUTION, &THERMOMETER_ERROR],
        &[&AT_SOURCE[0], &AT_SOURCE[1], &AT_SOURCE[2], &LOSS_SHARE],
    ],
    tables: &[&LEDGER, &cover::SIGNATORIES],
};

/// A contact thermometer's error, °C.
const USUAL_ERROR_C: f64 = 0.5;
/// With less between indoors and outdoors there is no heating to judge, °C.
const LEAST_DIFFERENCE_C: f64 = 3.0;

#[derive(Clone, Debug)]
pub struct Reading {
    pub outdoor: f64,
    pub supply: f64,
    pub back: f64,
    /// Of the return temperature.
    pub place: Place,
}

impl Reading {
    pub fn mean(&self) -> f64 {
        (self.supply + self.back) / 2.0
    }

    pub fn drop(&self) -> f64 {
        self.supply - self.back
    }
}

pub struct Building {
    pub name: String,
    pub load_kw: Option<f64>,
    pub flow_t_h: Option<f64>,
    /// The flow at g = 1. It is the load's, since a typed flow may already allow for oversized radiators.
    pub unit_flow_t_h: Option<f64>,
    pub fabric: Fabric,
    pub orifice_mm: Option<f64>,
    pub first: Reading,
    pub second: Option<Reading>,
    pub surface_place: Place,
}

pub struct Survey {
    pub cover: Cover,
    pub design: Design,
    pub is_rough: bool,
    pub error_c: f64,
    pub buildings: Vec<Building>,
    /// With the design share of the network's losses.
    pub source: Option<(Reading, f64)>,
}

/// `usual_outdoor` serves where the cell is blank.
fn reading(
    [outdoor, supply, back]: [Cell; 3],
    usual_outdoor: Option<f64>,
    design: Option<Design>,
    findings: &mut Findings,
) -> Option<Reading> {
    let air = usual_outdoor.filter(|_| outdoor.is_blank()).or_else(|| outdoor.required(findings, Cell::number));
    let [warm, cool] = [&supply, &back].map(|cell| cell.required(findings, Cell::number));
    if let Some((warm, cool)) = warm.zip(cool).filter(|(warm, cool)| cool >= warm) {
        return back
            .fail(Message::new("return-not-colder").number("supply", warm, 1).number("back", cool, 1), findings);
    }
    if air? > design?.indoor - LEAST_DIFFERENCE_C {
        return outdoor.fail(Message::new("outdoor-too-warm").number("outdoor", air?, 1), findings);
    }
    Some(Reading { outdoor: air?, supply: warm?, back: cool?, place: back.place() })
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
    let first = reading(FIRST.each_ref().map(|field| row.get(field)), usual_outdoor, design, findings);
    let has_second = SECOND[1..].iter().any(|field| !row.get(field).is_blank());
    let second =
        has_second.then(|| reading(SECOND.each_ref().map(|field| row.get(field)), None, design, findings)).flatten();
    let design = design?;
    let flow_t_h = flow.map(|flow| flow.mass_t_h(&Water::at(design.back, 5.0)));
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
    let design = temperatures.map(|[supply, back, indoor, outdoor]| Design { supply, back, indoor, outdoor });
    let is_rough = setting(&SOLUTION).choice(findings) == Some("solution-rough");
    let error_c = settings::or_usual(contents, &THERMOMETER_ERROR, USUAL_ERROR_C, findings);
    let usual_outdoor = setting(&AT_SOURCE[0]).number(findings);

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
        .map(|first| first.first.outdoor)
        .filter(|&first| buildings.iter().all(|building| building.first.outdoor == first));
    let has_source = AT_SOURCE[1..].iter().any(|field| !setting(field).is_blank());
    let source = has_source.then(|| {
        let share = settings::required(contents, &LOSS_SHARE, findings);
        reading(AT_SOURCE.each_ref().map(setting), common, design, findings).zip(share.map(|percent| percent / 100.0))
    });
    Some(Survey { cover, design: design?, is_rough, error_c, buildings, source: source.flatten() })
}
