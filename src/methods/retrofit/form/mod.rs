//! Reads the method's workbook: a network with its pipes' losses, and its buildings.

pub mod fields;

use std::collections::HashMap;

use fields::*;

use super::input::{Building, District, Insulation};
use crate::document::cover::Work;
use crate::forms::cover;
use crate::forms::settings::{self, DESIGN_INDOOR, DESIGN_RADIATOR, DESIGN_RETURN, DESIGN_SUPPLY};
use crate::locale::Message;
use crate::network::form::OUTER;
use crate::network::laying::{LAYING, Laying};
use crate::network::{Needs, Network, Pipe, Subscriber, norms};
use crate::physics::heating::Design;
use crate::physics::units::W_PER_KCAL_H;
use crate::physics::{PerLine, pipes};
use crate::problem::{Findings, Place};
use crate::workbook::{Cell, Contents, Row};

/// Surroundings outside these are no soil.
const SOIL_C: std::ops::RangeInclusive<f64> = -5.0..=15.0;

fn insulation(pipe: &Pipe, row: &Row, water_c: f64, soil_c: f64, findings: &mut Findings) -> Option<Insulation> {
    let (specific, difference, ambient) = (row.get(&SPECIFIC), row.get(&DIFFERENCE), row.get(&AMBIENT));
    let laying = if row.get(&LAYING).is_blank() { None } else { Some(Laying::read(row, findings)?) };
    let ambient_c = match laying {
        Some(laying) if !laying.is_underground() => ambient.required(findings, Cell::number)?,
        _ => ambient.number(findings).unwrap_or(soil_c),
    };
    let is_in_air = laying.map_or(ambient_c != soil_c && !SOIL_C.contains(&ambient_c), |own| !own.is_underground());
    if !specific.is_blank() {
        let (specific_w_m, difference_c) =
            specific.number(findings).zip(difference.required(findings, Cell::number))?;
        return Some(Insulation { specific_w_m, difference_c, ambient_c, outer_mm: None, is_in_air });
    }
    if !difference.is_blank() {
        findings.warn(difference.place(), Message::new("difference-without-loss"));
    }
    if is_in_air && laying.is_none() {
        findings.warn(ambient.place(), Message::new("laying-by-ambient").number("ambient", ambient_c, 1));
    }
    let typed = Some(row.get(&OUTER)).filter(|cell| !cell.is_blank()).and_then(|cell| cell.outer_and_wall(findings));
    let Some(outer_mm) = typed.map(|(outer_mm, _)| outer_mm).or(pipe.bore_mm.map(pipes::usual_outer_mm)) else {
        findings.error(pipe.bore_place.clone(), Message::new("no-norm-for-bore"));
        return None;
    };
    let excess_c = (water_c - ambient_c).max(5.0);
    let (norm, difference_c) = match is_in_air {
        true => norms::overhead_pipe(outer_mm, excess_c).map(|norm| (norm, excess_c)),
        false => norms::underground_pipe(outer_mm, pipe.line),
    }
    .unwrap_or((0.0, excess_c));
    Some(Insulation { specific_w_m: W_PER_KCAL_H * norm, difference_c, ambient_c, outer_mm: Some(outer_mm), is_in_air })
}

/// A pipe beyond the norms is left out, unless its line has no other.
fn tell_left_out(network: &Network, insulation: &[Insulation], findings: &mut Findings) {
    let all = || network.pipes.iter().zip(insulation);
    let is_priced = PerLine::from_fn(|line| all().any(|(pipe, own)| pipe.line == line && own.specific_w_m > 0.0));
    for (pipe, _) in all().filter(|(_, own)| own.is_left_out()) {
        match is_priced[pipe.line] {
            true => findings.warn(pipe.bore_place.clone(), Message::new("no-norm-for-bore")),
            false => findings.error(pipe.bore_place.clone(), Message::new("no-norm-for-bore")),
        }
    }
}

pub fn read(contents: &Contents, findings: &mut Findings) -> Option<District> {
    let cover = cover::read_of(Work::Calculation, contents, findings);
    let temperatures =
        settings::falling(contents, [&DESIGN_SUPPLY, &DESIGN_RADIATOR, &DESIGN_RETURN, &DESIGN_INDOOR], findings);
    let [approach_c, soil_c, fittings_factor] = [(&APPROACH, 10.0), (&SOIL, 5.0), (&FACTOR, 1.15)]
        .map(|(field, usual)| settings::or_usual(contents, field, usual, findings));
    let mut figures = Vec::new();
    let buildings = |contents: &Contents, _: Option<&_>, findings: &mut Findings| {
        let rows = contents.required(&BUILDINGS, findings).map(|table| table.rows(findings)).unwrap_or_default();
        let building = |row: &Row| {
            let (load, ratio) = (row.get(&LOAD).required(findings, Cell::number), row.get(&RATIO).number(findings));
            let named = Subscriber::named(row, findings)?;
            figures.push((load, ratio.unwrap_or(1.0), row.get(&RATIO).place()));
            Some(named)
        };
        rows.iter().filter_map(building).collect()
    };
    let needs = Needs { bores: false, roughness: false, local_resistances: false };
    let (network, soundness) = Network::read_with(contents, needs, buildings, findings)?;
    let table = contents.required(&PIPES, findings)?;
    let rows: HashMap<Place, Row> = table.rows(findings).into_iter().map(|row| (row.place(), row)).collect();
    let water_c =
        temperatures.map_or(PerLine::default(), |[supply, _, back, _]| PerLine { supply, back: back + approach_c });
    let of_pipe = |pipe: &Pipe| {
        if pipe.is_shut {
            Some(Insulation::default())
        } else {
            insulation(pipe, &rows.get(&pipe.row)?.of_line(pipe.line), water_c[pipe.line], soil_c, findings)
        }
    };
    let insulation = Vec::from_iter(network.pipes.iter().map(of_pipe));
    let trees = soundness.shape.then(|| network.trees(findings))??;
    let building = |(subscriber, (load, ratio, _)): (&Subscriber, &(Option<f64>, f64, Place))| {
        let (name, place) = (subscriber.name.clone(), subscriber.place.clone());
        let Some(node) = network.served_node(subscriber) else {
            findings.error(place, Message::new("building-cut-off").with("name", name));
            return None;
        };
        Some(Building { name, node, load_kw: (*load)?, ratio: *ratio, place })
    };
    let buildings: Vec<Building> =
        Vec::from_iter(network.subscribers.iter().zip(&figures).map(building)).into_iter().collect::<Option<_>>()?;
    if buildings.iter().all(|building| building.ratio == 1.0 || building.node == network.source) {
        findings.error(figures.first()?.2.clone(), Message::new("nothing-insulated"));
    }
    let [supply_c, radiator_c, return_c, indoor_c] = temperatures?;
    if return_c + approach_c > supply_c - 1.0 {
        return contents.settings.get(&APPROACH).fail(Message::new("approach-too-large"), findings);
    }
    let insulation: Vec<Insulation> = insulation.into_iter().collect::<Option<_>>()?;
    tell_left_out(&network, &insulation, findings);
    // The outdoor temperature plays no part at design conditions.
    let design = Design { supply_c: radiator_c, return_c, indoor_c, outdoor_c: 0.0 };
    Some(District {
        cover,
        trees,
        insulation,
        buildings,
        network,
        supply_c,
        design,
        approach_c,
        soil_c,
        fittings_factor,
    })
    .filter(|_| !findings.has_errors())
}
