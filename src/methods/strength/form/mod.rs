//! Reads the method's workbook.

pub mod fields;

use fields::*;

use super::input::{Anchor, Factors, Pipeline, Project, Side, Support};
use crate::document::cover::Work;
use crate::forms::cover;
use crate::locale::Message;
use crate::network::laying;
use crate::physics::units::Pressure;
use crate::problem::{Findings, Place};
use crate::workbook::names::{Names, Suggester};
use crate::workbook::{Cell, Contents, Row};

/// Steel on steel; and the arm of its rolling friction, mm.
const USUAL_FRICTION: f64 = 0.3;
const USUAL_ARM_MM: f64 = 0.5;

fn support(row: &Row, findings: &mut Findings) -> Option<Support> {
    let friction = row.get(&FRICTION).number(findings).unwrap_or(USUAL_FRICTION);
    let arm_m = row.get(&ARM).number(findings).unwrap_or(USUAL_ARM_MM) / 1000.0;
    let kind = row.get(&SUPPORTS).required(findings, Cell::choice)?;
    let mut size = |field| Some(row.get(field).required(findings, Cell::number)? / 1000.0);
    match kind {
        "support-sliding" => Some(Support::Sliding { friction }),
        "support-rolling" => Some(Support::Rolling { radius_m: size(&RADIUS)?, arm_m }),
        _ => match (size(&RADIUS), size(&JOURNAL)) {
            (Some(radius_m), Some(journal_m)) if journal_m >= radius_m => {
                row.get(&JOURNAL).fail(Message::new("not-below").with("other", RADIUS.name()), findings)
            }
            (radius_m, journal_m) => {
                Some(Support::Roller { friction, radius_m: radius_m?, journal_m: journal_m?, arm_m })
            }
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
        given_span_m: given_span,
        factors,
        outer_m: outer / 1000.0,
        wall_m: wall / 1000.0,
        pressure: Pressure::Pa(pressure? * 1e6),
        allowed_stress_pa: allowed? * 1e6,
        insulation_m: insulation / 1000.0,
        insulation_density_kg_m3: insulation_density?,
        thermal_bending_pa: thermal * 1e6,
        torsion_pa: torsion * 1e6,
        packing_m: packing?.map(|height| height / 1000.0),
        support: support?,
    })
}

fn anchor(row: &Row, names: &Names, pipelines: &[Option<Pipeline>], findings: &mut Findings) -> Option<Anchor> {
    let (name, cell) = (row.get(&ANCHOR).required(findings, Cell::text), row.get(&NAME));
    let is_loaded = row.get(&LOADED).required(findings, Cell::choice).map(|word| word == "word-yes");
    let [before_m, after_m] =
        [&LENGTH_BEFORE, &LENGTH_AFTER].map(|field| row.get(field).required(findings, Cell::number));
    let own = cell.required(findings, Cell::text)?;
    let unknown = || {
        Message::new("pipeline-unknown")
            .with("name", &own)
            .with("nearest", Suggester::default().offer(&own, names.all()))
    };
    let pipeline = names.find(&own).or_else(|| cell.fail(unknown(), findings))?;
    let has_glands = pipelines[pipeline].as_ref()?.packing_m.is_some();
    let mut side = |length_m: Option<f64>, thrust| {
        let thrust_n = match row.get(thrust) {
            cell if cell.is_blank() && (has_glands || length_m == Some(0.0)) => 0.0,
            cell if has_glands => cell.fail(Message::new("thrust-of-gland"), findings)?,
            cell if length_m == Some(0.0) && cell.number(findings) > Some(0.0) => {
                cell.fail(Message::new("thrust-without-joint"), findings)?
            }
            cell => 1000.0 * cell.required(findings, Cell::number)?,
        };
        Some(Side { length_m: length_m?, thrust_n })
    };
    let (before, after) = (side(before_m, &THRUST_BEFORE), side(after_m, &THRUST_AFTER));
    if has_glands && is_loaded == Some(false) && [before_m, after_m].contains(&Some(0.0)) {
        findings.warn(row.get(&LOADED).place(), Message::new("end-anchor-unloaded"));
    }
    Some(Anchor { name: name?, pipeline, is_loaded: is_loaded?, before: before?, after: after? })
}

pub fn read(contents: &Contents, findings: &mut Findings) -> Option<Project> {
    let cover = cover::read_of(Work::Calculation, contents, findings);
    let mut or = |field, usual| contents.settings.get(field).number(findings).unwrap_or(usual);
    // The book gives only the range of the first.
    let factors = Factors {
        drag: or(&DRAG, 1.5),
        air_density_kg_m3: or(&AIR, 1.3),
        bending: or(&BENDING, 0.4),
        packing_pressure_ratio: or(&PACKING_PRESSURE, 1.5),
        packing_friction: or(&PACKING_FRICTION, 0.15),
        least_rolling_friction: or(&LEAST_ROLLING, 0.1),
        relief: or(&RELIEF, 0.7),
        pressure_share: or(&PRESSURE_SHARE, 0.8),
    };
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
    Some(Project { cover, factors, pipelines: pipelines.into_iter().collect::<Option<_>>()?, anchors })
        .filter(|_| !findings.has_errors())
}
