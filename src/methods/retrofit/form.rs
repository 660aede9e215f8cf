//! The method's workbook: a network with its pipes' losses, and its buildings.

use std::collections::HashMap;

use crate::document::Cover;
use crate::document::cover::Work;
use crate::forms::cover;
use crate::forms::settings::{self, DESIGN_INDOOR, DESIGN_RADIATOR, DESIGN_RETURN, DESIGN_SUPPLY};
use crate::locale::Message;
use crate::network::form::{
    BORE, FROM, LENGTH, NAME, NODE, NOMINAL, OUTER, SECTIONS, SINGLE_LENGTH, SOURCE, SPAN, STATE, TO, WALL,
};
use crate::network::{Needs, Network, Pipe, Subscriber, norms};
use crate::physics::PerLine;
use crate::physics::graph::Tree;
use crate::physics::heating::Design;
use crate::physics::pipes::{self, STANDARD};
use crate::physics::units::W_PER_KCAL_H;
use crate::problem::{Findings, Place};
use crate::workbook::form::{Field, Form, LINE, TableForm};
use crate::workbook::units::{CELSIUS, KILOWATT, W_M};
use crate::workbook::{Cell, Contents, Row};

pub static APPROACH: Field = Field::measure("setting-approach", CELSIUS, 0.0, 30.0);
pub static SOIL: Field = Field::measure("setting-soil", CELSIUS, -20.0, 25.0);
pub static FACTOR: Field = Field::number("setting-fittings-factor", 1.0, 2.0);

static SPECIFIC: Field = Field::measure("section-heat-loss", W_M, 1.0, 2000.0).per_line().shared();
static DIFFERENCE: Field = Field::measure("section-loss-difference", CELSIUS, 5.0, 200.0).per_line().shared();
static AMBIENT: Field = Field::measure("section-ambient", CELSIUS, -60.0, 40.0).shared();
static PIPES: TableForm = TableForm {
    columns: &[&FROM, &TO, &LINE, &LENGTH, &BORE, &SPECIFIC, &DIFFERENCE, &AMBIENT, &STATE],
    extra: &[&SPAN, &SINGLE_LENGTH, &NOMINAL, &OUTER, &WALL],
    ..SECTIONS
};

static LOAD: Field = Field::measure("building-load", KILOWATT, 1.0, 200_000.0);
static RATIO: Field = Field::number("building-ratio", 0.1, 1.0).shared();
static BUILDINGS: TableForm = TableForm::new("sheet-buildings", &[&NAME, &NODE, &LOAD, &RATIO], &[&[&NAME], &[&LOAD]]);

pub static FORM: Form = Form {
    method: "retrofit",
    settings: &[
        cover::CALCULATION_SETTINGS,
        &[&SOURCE, &DESIGN_SUPPLY, &DESIGN_RADIATOR, &DESIGN_RETURN, &DESIGN_INDOOR, &APPROACH, &SOIL, &FACTOR],
    ],
    tables: &[&PIPES, &BUILDINGS, &cover::SIGNATORIES],
};

pub struct Building {
    pub name: String,
    pub node: usize,
    pub load_kw: f64,
    /// μ, (3); 1 for one that is not insulated.
    pub ratio: f64,
    pub place: Place,
}

/// What (1) needs of a pipe.
#[derive(Clone, Copy, Default)]
pub struct Insulation {
    pub specific_w_m: f64,
    pub difference_c: f64,
    pub ambient_c: f64,
    pub is_normative: bool,
}

pub struct District {
    pub cover: Cover,
    pub network: Network,
    pub trees: PerLine<Tree>,
    /// By pipe.
    pub insulation: Vec<Insulation>,
    pub buildings: Vec<Building>,
    pub supply_c: f64,
    /// Of the buildings' own heating systems.
    pub design: Design,
    /// Δτ of (6).
    pub approach_c: f64,
    pub soil_c: f64,
    pub factor: f64,
}

fn insulation(pipe: &Pipe, row: &Row, soil_c: f64, findings: &mut Findings) -> Option<Insulation> {
    let (specific, ambient_c) = (row.get(&SPECIFIC), row.get(&AMBIENT).number(findings).unwrap_or(soil_c));
    if !specific.is_blank() {
        let (specific_w_m, difference_c) =
            specific.number(findings).zip(row.get(&DIFFERENCE).required(findings, Cell::number))?;
        return Some(Insulation { specific_w_m, difference_c, ambient_c, is_normative: false });
    }
    let outer_mm = pipe.bore_mm.map(|bore| bore + 2.0 * STANDARD[pipes::nearest(bore)].wall_mm);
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
    let [approach_c, soil_c, factor] = [(&APPROACH, 10.0), (&SOIL, 5.0), (&FACTOR, 1.15)]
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
    let [supply_c, supply, back, indoor] = temperatures?;
    if back + approach_c > supply_c - 1.0 {
        return contents.settings.get(&APPROACH).fail(Message::new("approach-too-large"), findings);
    }
    // The outdoor temperature plays no part at design conditions.
    let design = Design { supply, back, indoor, outdoor: 0.0 };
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
        factor,
    })
}
