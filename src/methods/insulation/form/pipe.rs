//! Reads a pipe's row.

use super::fields::*;
use crate::locale::Message;
use crate::methods::insulation::input::{Coolant, Pipe, Targets};
use crate::network::laying::insulation_mm;
use crate::physics::units::Pressure;
use crate::physics::water::Water;
use crate::physics::{pipes, steam};
use crate::problem::Findings;
use crate::workbook::{Cell, Flow, Row};

/// With its temperature, °C.
fn coolant(row: &Row, findings: &mut Findings) -> Option<(Coolant, f64)> {
    let (kind, temperature) = (row.get(&COOLANT), row.get(&TEMPERATURE));
    let kind = if kind.is_blank() { "coolant-water" } else { kind.choice(findings)? };
    if kind == "coolant-water" {
        if row.get(&COOLANT).is_blank() && !row.get(&PRESSURE).is_blank() {
            return row.get(&PRESSURE).fail(Message::new("steam-pressure-of-water"), findings);
        }
        let water_c = temperature.required(findings, Cell::number)?;
        return if water_c <= 200.0 {
            Some((Coolant::Water, water_c))
        } else {
            temperature.fail(Message::new("water-too-hot"), findings)
        };
    }
    let absolute = |gauge_mpa| steam::absolute(Pressure::MPa(gauge_mpa));
    let start = absolute(row.get(&PRESSURE).required(findings, Cell::number)?);
    let (end, saturation) =
        (row.get(&END_PRESSURE).number(findings).map_or(start, absolute), steam::saturation_c(start));
    let about = |code| Message::new(code).number("saturation", saturation, 1);
    if kind == "coolant-saturated" {
        if temperature.number(findings).is_some_and(|typed| (typed - saturation).abs() > 3.0) {
            return temperature.fail(about("steam-not-saturated"), findings);
        }
        if end.mpa() != start.mpa() {
            return row.get(&END_PRESSURE).fail(Message::new("saturated-end-pressure"), findings);
        }
        return Some((Coolant::Saturated(start), saturation));
    }
    match temperature.required(findings, Cell::number)? {
        typed if typed <= saturation => temperature.fail(about("steam-not-superheated"), findings),
        _ if end.mpa() > start.mpa() => {
            row.get(&END_PRESSURE).fail(Message::new("not-below").with("other", PRESSURE.name()), findings)
        }
        typed => Some((Coolant::Superheated { start, end }, typed)),
    }
}

pub fn read(row: &Row, findings: &mut Findings) -> Option<Pipe> {
    let (name, coolant, sizes) =
        (row.get(&NAME).text(findings), coolant(row, findings), row.get(&OUTER).outer_and_wall(findings));
    let conductivity = row.get(&CONDUCTIVITY).required(findings, Cell::number);
    let [most_loss_w_m, coolest_end_c] = [&MOST_LOSS, &COOLEST_END].map(|field| row.get(field).number(findings));
    let (thickness, flow) = (row.get(&THICKNESS), row.get(&FLOW));
    let typed_flow = if coolest_end_c.is_some() { flow.required(findings, Cell::flow) } else { flow.flow(findings) };
    let (thickness_mm, (coolant, temperature_c), (outer_mm, wall)) =
        (insulation_mm(&thickness, findings), coolant?, sizes?);
    if !matches!(coolant, Coolant::Water) && matches!(typed_flow, Some(Flow::CubicMetresAnHour(_))) {
        return flow.fail(Message::new("steam-flow-by-volume"), findings);
    }
    let flow_kg_s = typed_flow.map(|flow| flow.mass_t_h(&Water::at(temperature_c, Pressure::KgfCm2(5.0))) / 3.6);
    let wall_mm = wall.unwrap_or_else(|| pipes::usual_wall_mm(outer_mm));
    Some(Pipe {
        name,
        coolant,
        outer_mm,
        wall_mm,
        thickness_mm,
        is_chosen: thickness.is_blank(),
        conductivity_w_m_k: conductivity?,
        temperature_c,
        flow_kg_s,
        targets: Targets { most_loss_w_m, coolest_end_c, ..Targets::default() },
        norm: None,
        place: thickness.place(),
    })
}
