//! Reads the method's workbook: a network with its pipes' losses, and its buildings.

pub mod fields;

use std::collections::HashMap;

use fields::*;

use super::input::{Building, District, Insulation};
use crate::document::cover::Work;
use crate::forms::cover;
use crate::forms::settings::{self, DESIGN_INDOOR, DESIGN_RADIATOR, DESIGN_RETURN, DESIGN_SUPPLY};
use crate::locale::Message;
use crate::network::form::{OUTER, YEAR};
use crate::network::laying::{INSULATION, LAYING, Laying};
use crate::network::norms::{Norm, PERIODS};
use crate::network::{Needs, Network, Pipe, Subscriber, norms};
use crate::physics::heating::Design;
use crate::physics::units::W_PER_KCAL_H;
use crate::physics::{PerLine, pipes};
use crate::problem::{Findings, Place};
use crate::workbook::{Cell, Contents, Row};

/// Surroundings outside these are no soil.
const SOIL_C: std::ops::RangeInclusive<f64> = -5.0..=15.0;

fn insulation(
    pipe: &Pipe,
    row: &Row,
    [water_c, soil_c]: [f64; 2],
    is_long_year: bool,
    findings: &mut Findings,
) -> Option<Insulation> {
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
        return Some(Insulation { specific_w_m, difference_c, ambient_c, outer_mm: None, norm: None });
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
    let laying = laying.unwrap_or(if is_in_air { Laying::Overhead } else { Laying::Channel });
    let (year, name) = (row.get(&YEAR).number(findings), row.get(&INSULATION).text(findings).unwrap_or_default());
    let design = norms::Design { year: year.map_or(PERIODS[0], |year| year as i16), is_long_year, insulation: &name };
    let of_pair = |at| {
        let undated = Norm::by_ce_0002(laying, outer_mm, at).filter(|_| year.is_none());
        undated.or_else(|| Norm::by_order(design, laying, outer_mm, at))
    };
    let found = Norm::of_one_pipe(pipe.line, (water_c.max(ambient_c + 5.0), ambient_c), laying, of_pair);
    let Some((norm, difference_c)) = found.filter(|(norm, _)| norm.loss[pipe.line] > 0.0) else {
        return specific.fail(Message::new("no-norm-for-bore"), findings);
    };
    norm.tell_gaps(&pipe.bore_place, findings);
    let specific_w_m = W_PER_KCAL_H * norm.loss[pipe.line];
    Some(Insulation { specific_w_m, difference_c, ambient_c, outer_mm: Some(outer_mm), norm: Some(norm) })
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
    let is_long_year = norms::is_long_year(contents, findings);
    let of_pipe = |pipe: &Pipe| {
        if pipe.is_shut {
            Some(Insulation::default())
        } else {
            insulation(
                pipe,
                &rows.get(&pipe.row)?.of_line(pipe.line),
                [water_c[pipe.line], soil_c],
                is_long_year,
                findings,
            )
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
