//! The method's workbook: pipelines, and their fixed supports. What is read is held in SI units.

use crate::document::Cover;
use crate::document::cover::Work;
use crate::forms::cover;
use crate::locale::Message;
use crate::network::laying;
use crate::problem::{Findings, Place};
use crate::workbook::form::{Field, Form, Kind, TableForm, YES_OR_NO};
use crate::workbook::names::{Names, Suggester};
use crate::workbook::units::{KG_M3, KILONEWTON, M_S, MEGAPASCAL, METRE, MILLIMETRE};
use crate::workbook::{Cell, Contents, Row};

/// With the usual values. The book gives only the range of the first.
pub static FACTORS: [(&Field, f64); 5] =
    [(&DRAG, 1.5), (&AIR, 1.3), (&BENDING, 0.4), (&PACKING_PRESSURE, 1.5), (&PACKING_FRICTION, 0.15)];
static DRAG: Field = Field::number("setting-drag", 0.5, 3.0);
static AIR: Field = Field::measure("setting-air-density", KG_M3, 0.9, 1.7);
static BENDING: Field = Field::number("setting-bending-factor", 0.1, 1.0);
static PACKING_PRESSURE: Field = Field::number("setting-packing-pressure", 1.0, 4.0);
static PACKING_FRICTION: Field = Field::number("setting-packing-friction", 0.02, 0.5);

static NAME: Field = Field::new("pipeline-name", Kind::Name);
static OUTER: Field = Field::measure("pipe-outer", MILLIMETRE, 15.0, 1500.0).shared();
static WALL: Field = Field::measure("pipeline-wall", MILLIMETRE, 0.5, 60.0).shared();
static PRESSURE: Field = Field::measure("pipeline-pressure", MEGAPASCAL, 0.01, 10.0).shared();
static ALLOWED: Field = Field::measure("pipeline-allowed", MEGAPASCAL, 20.0, 400.0).shared();
static THICKNESS: Field = Field::measure("pipeline-insulation", MILLIMETRE, 0.0, 500.0).shared();
static DENSITY: Field = Field::measure("pipeline-insulation-density", KG_M3, 10.0, 2000.0).shared();
static WIND: Field = Field::measure("pipeline-wind", M_S, 0.0, 60.0).shared();
static SPAN: Field = Field::measure("pipeline-span", METRE, 0.3, 60.0).shared();
static THERMAL: Field = Field::measure("pipeline-thermal-bending", MEGAPASCAL, 0.0, 400.0);
static TORSION: Field = Field::measure("pipeline-torsion", MEGAPASCAL, 0.0, 400.0);
static JOINTS: Field = Field::new("pipeline-joints", Kind::Choice(&["joints-flexible", "joints-gland"]));
static PACKING: Field = Field::measure("pipeline-packing", MILLIMETRE, 10.0, 500.0).shared();
static SUPPORTS: Field =
    Field::new("pipeline-supports", Kind::Choice(&["support-sliding", "support-roller", "support-rolling"]));
static FRICTION: Field = Field::number("support-friction", 0.01, 1.0).shared();
static RADIUS: Field = Field::measure("support-radius", MILLIMETRE, 5.0, 500.0).shared();
static JOURNAL: Field = Field::measure("support-journal", MILLIMETRE, 1.0, 200.0).shared();
static ARM: Field = Field::measure("support-arm", MILLIMETRE, 0.01, 10.0).shared();
static PIPELINES: TableForm = TableForm::new(
    "sheet-pipelines",
    &[
        &NAME, &OUTER, &WALL, &PRESSURE, &ALLOWED, &THICKNESS, &DENSITY, &WIND, &SPAN, &THERMAL, &TORSION, &JOINTS,
        &PACKING, &SUPPORTS, &FRICTION, &RADIUS, &JOURNAL, &ARM,
    ],
    &[&[&NAME], &[&OUTER], &[&PRESSURE]],
);

static ANCHOR: Field = Field::new("anchor-name", Kind::Name);
static LOADED: Field = Field::new("anchor-loaded", YES_OR_NO);
static LENGTHS: [Field; 2] = [
    Field::measure("anchor-length-before", METRE, 0.0, 1000.0),
    Field::measure("anchor-length-after", METRE, 0.0, 1000.0),
];
static THRUSTS: [Field; 2] = [
    Field::measure("anchor-thrust-before", KILONEWTON, 0.0, 1000.0),
    Field::measure("anchor-thrust-after", KILONEWTON, 0.0, 1000.0),
];
static ANCHORS: TableForm = TableForm::new(
    "sheet-anchors",
    &[&ANCHOR, &NAME, &LOADED, &LENGTHS[0], &LENGTHS[1], &THRUSTS[0], &THRUSTS[1]],
    &[&[&ANCHOR], &[&LENGTHS[0]], &[&LENGTHS[1]]],
);

pub static FORM: Form = Form {
    method: "strength",
    settings: &[cover::CALCULATION_SETTINGS, &[&DRAG, &AIR, &BENDING, &PACKING_PRESSURE, &PACKING_FRICTION]],
    tables: &[&PIPELINES, &ANCHORS, &cover::SIGNATORIES],
};

/// Steel on steel; and the arm of its rolling friction, mm.
const USUAL_FRICTION: f64 = 0.3;
const USUAL_ARM_MM: f64 = 0.5;

#[derive(Clone, Copy, Debug)]
pub struct Factors {
    pub drag: f64,
    pub air_density: f64,
    pub bending: f64,
    pub packing_pressure: f64,
    pub packing_friction: f64,
}

#[derive(Clone, Copy, Debug)]
pub enum Support {
    Sliding { friction: f64 },
    Roller { friction: f64, radius: f64, journal: f64, arm: f64 },
    Rolling { radius: f64, arm: f64 },
}

pub struct Pipeline {
    pub name: String,
    pub outer: f64,
    pub wall: f64,
    pub pressure: f64,
    pub allowed: f64,
    pub insulation: f64,
    pub insulation_density: f64,
    pub wind_m_s: f64,
    pub given_span: Option<f64>,
    /// σ₅ and τ.
    pub thermal_bending: f64,
    pub torsion: f64,
    /// The packing's height, if it has gland joints.
    pub packing: Option<f64>,
    pub support: Support,
    pub factors: Factors,
}

pub struct Anchor {
    pub name: String,
    pub pipeline: usize,
    /// The pressure's thrust is not balanced across it.
    pub is_loaded: bool,
    pub lengths: [f64; 2],
    /// Of the flexible joints on its two sides.
    pub thrusts: [f64; 2],
}

pub struct Project {
    pub cover: Cover,
    pub factors: [f64; 5],
    pub pipelines: Vec<Pipeline>,
    pub anchors: Vec<Anchor>,
}

fn support(row: &Row, findings: &mut Findings) -> Option<Support> {
    let friction = row.get(&FRICTION).number(findings).unwrap_or(USUAL_FRICTION);
    let arm = row.get(&ARM).number(findings).unwrap_or(USUAL_ARM_MM) / 1000.0;
    let kind = row.get(&SUPPORTS).required(findings, Cell::choice)?;
    let mut size = |field| Some(row.get(field).required(findings, Cell::number)? / 1000.0);
    match kind {
        "support-sliding" => Some(Support::Sliding { friction }),
        "support-rolling" => Some(Support::Rolling { radius: size(&RADIUS)?, arm }),
        _ => match (size(&RADIUS), size(&JOURNAL)) {
            (Some(radius), Some(journal)) if journal >= radius => {
                row.get(&JOURNAL).fail(Message::new("not-below").with("other", RADIUS.name()), findings)
            }
            (radius, journal) => Some(Support::Roller { friction, radius: radius?, journal: journal?, arm }),
        },
    }
}

fn pipeline(row: &Row, name: String, factors: Factors, findings: &mut Findings) -> Option<Pipeline> {
    let required = |field, findings: &mut Findings| row.get(field).required(findings, Cell::number);
    let [pressure, allowed] = [&PRESSURE, &ALLOWED].map(|field| required(field, findings));
    if !row.get(&DENSITY).is_blank() {
        required(&THICKNESS, findings);
    }
    let insulation = laying::insulation_mm(&row.get(&THICKNESS), findings);
    let [wind_m_s, thermal, torsion] =
        [&WIND, &THERMAL, &TORSION].map(|field| row.get(field).number(findings).unwrap_or(0.0));
    let insulation_density = if insulation > 0.0 { required(&DENSITY, findings) } else { Some(0.0) };
    let packing = row
        .get(&JOINTS)
        .required(findings, Cell::choice)
        .map(|joints| (joints == "joints-gland").then(|| required(&PACKING, findings)).flatten());
    let (given_span, support) = (row.get(&SPAN).number(findings), support(row, findings));
    let (outer, typed_wall) = row.get(&OUTER).outer_and_wall(findings)?;
    // A wall of its own is what corrosion has left.
    let wall = typed_wall.filter(|_| row.get(&WALL).is_blank()).or_else(|| required(&WALL, findings))?;
    if typed_wall.is_some_and(|typed| wall > typed) {
        return row.get(&WALL).fail(Message::new("wall-over-nominal"), findings);
    }
    if 4.0 * wall >= outer {
        return row.get(&WALL).fail(Message::new("wall-too-thick"), findings);
    }
    Some(Pipeline {
        name,
        wind_m_s,
        given_span,
        factors,
        outer: outer / 1000.0,
        wall: wall / 1000.0,
        pressure: pressure? * 1e6,
        allowed: allowed? * 1e6,
        insulation: insulation / 1000.0,
        insulation_density: insulation_density?,
        thermal_bending: thermal * 1e6,
        torsion: torsion * 1e6,
        packing: packing?.map(|height| height / 1000.0),
        support: support?,
    })
}

fn anchor(row: &Row, names: &Names, pipelines: &[Option<Pipeline>], findings: &mut Findings) -> Option<Anchor> {
    let (name, cell) = (row.get(&ANCHOR).required(findings, Cell::text), row.get(&NAME));
    let is_loaded = row.get(&LOADED).required(findings, Cell::choice).map(|word| word == "word-yes");
    let lengths = LENGTHS.each_ref().map(|field| row.get(field).required(findings, Cell::number));
    let own = cell.required(findings, Cell::text)?;
    let unknown = || {
        Message::new("pipeline-unknown")
            .with("name", &own)
            .with("nearest", Suggester::default().offer(&own, names.all()))
    };
    let pipeline = names.find(&own).or_else(|| cell.fail(unknown(), findings))?;
    let has_glands = pipelines[pipeline].as_ref()?.packing.is_some();
    let thrusts = [0, 1].map(|side| match row.get(&THRUSTS[side]) {
        cell if cell.is_blank() && (has_glands || lengths[side] == Some(0.0)) => Some(0.0),
        cell if has_glands => cell.fail(Message::new("thrust-of-gland"), findings),
        cell if lengths[side] == Some(0.0) && cell.number(findings) > Some(0.0) => {
            cell.fail(Message::new("thrust-without-joint"), findings)
        }
        cell => cell.required(findings, Cell::number).map(|thrust| 1000.0 * thrust),
    });
    if has_glands && is_loaded == Some(false) && lengths.contains(&Some(0.0)) {
        findings.warn(row.get(&LOADED).place(), Message::new("end-anchor-unloaded"));
    }
    Some(Anchor {
        name: name?,
        pipeline,
        is_loaded: is_loaded?,
        lengths: [lengths[0]?, lengths[1]?],
        thrusts: [thrusts[0]?, thrusts[1]?],
    })
}

pub fn read(contents: &Contents, findings: &mut Findings) -> Option<Project> {
    let cover = cover::read_of(Work::Calculation, contents, findings);
    let values = FACTORS.map(|(field, usual)| contents.settings.get(field).number(findings).unwrap_or(usual));
    let [drag, air_density, bending, packing_pressure, packing_friction] = values;
    let factors = Factors { drag, air_density, bending, packing_pressure, packing_friction };
    let (mut names, mut places, mut pipelines) = (Names::default(), Vec::<Place>::new(), Vec::new());
    for row in contents.required(&PIPELINES, findings)?.rows(findings) {
        let cell = row.get(&NAME);
        let Some(name) = cell.required(findings, Cell::text) else { continue };
        if let Some(earlier) = places.get(names.add(&name)) {
            cell.fail::<()>(Message::new("given-twice").with("cell", earlier.address()), findings);
            continue;
        }
        places.push(cell.place());
        pipelines.push(pipeline(&row, name, factors, findings));
    }
    let rows = contents.optional(&ANCHORS, findings).map(|table| table.rows(findings)).unwrap_or_default();
    let anchors = rows.iter().filter_map(|row| anchor(row, &names, &pipelines, findings)).collect();
    Some(Project { cover, factors: values, pipelines: pipelines.into_iter().collect::<Option<_>>()?, anchors })
}
