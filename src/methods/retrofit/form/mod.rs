//! Reads the method's workbook: a network with its pipes' losses, and its buildings.

pub mod fields;

use std::collections::HashMap;

use fields::*;

use super::input::{Building, District, Insulation};
use crate::document::cover::Work;
use crate::forms::cover;
use crate::forms::settings::{self, DESIGN_INDOOR, DESIGN_RADIATOR, DESIGN_RETURN, DESIGN_SUPPLY};
use crate::locale::Message;
use crate::network::{Needs, Network, Pipe, Subscriber, norms};
use crate::physics::heating::Design;
use crate::physics::pipes;
use crate::physics::units::W_PER_KCAL_H;
use crate::problem::{Findings, Place};
use crate::workbook::{Cell, Contents, Row};

fn insulation(pipe: &Pipe, row: &Row, soil_c: f64, findings: &mut Findings) -> Option<Insulation> {
    let (specific, ambient_c) = (row.get(&SPECIFIC), row.get(&AMBIENT).number(findings).unwrap_or(soil_c));
    if !specific.is_blank() {
        let (specific_w_m, difference_c) =
            specific.number(findings).zip(row.get(&DIFFERENCE).required(findings, Cell::number))?;
        return Some(Insulation { specific_w_m, difference_c, ambient_c, is_normative: false });
    }
    let outer_mm = pipe.bore_mm.map(pipes::usual_outer_mm);
    let Some((norm, difference_c)) = outer_mm.and_then(|outer| norms::underground_pipe(outer, pipe.line)) else {
        findings.error(pipe.bore_place.clone(), Message::new("no-norm-for-bore"));
        return None;
    };
    Some(Insulation { specific_w_m: W_PER_KCAL_H * norm, difference_c, ambient_c, is_normative: true })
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
    let of_pipe = |pipe: &Pipe| {
        if pipe.is_shut {
            Some(Insulation::default())
        } else {
            insulation(pipe, &rows.get(&pipe.row)?.of_line(pipe.line), soil_c, findings)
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
    // The outdoor temperature plays no part at design conditions.
    let design = Design { supply_c: radiator_c, return_c, indoor_c, outdoor_c: 0.0 };
    Some(District {
        cover,
        trees,
        insulation: insulation.into_iter().collect::<Option<_>>()?,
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
