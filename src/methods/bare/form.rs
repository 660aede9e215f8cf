//! The method's workbook: a row for each defect, and the table or formula that it falls under.

use serde::Serialize;

use super::formulas::Basis;
use super::tables::{FITTINGS, LossTable, PIPES, WALLS};
use crate::document::Cover;
use crate::document::cover::Work;
use crate::forms::cover;
use crate::forms::settings::{CURRENCY, HOURS, TARIFF};
use crate::locale::Message;
use crate::physics::pipes::{self, STANDARD};
use crate::problem::Findings;
use crate::workbook::form::{self, Field, Form, TableForm};
use crate::workbook::units::{CELSIUS, HOUR, KCAL_M2_H_K, M_S, M2, METRE, MILLIMETRE, PIECES};
use crate::workbook::{Cell, Contents, Row};

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Kind {
    Pipe,
    Wall,
    Valve,
    Joint,
    PipeInAir,
    PipeInSoil,
    PipeInChannel,
}

impl Kind {
    const ALL: [Self; 7] =
        [Self::Pipe, Self::Wall, Self::Valve, Self::Joint, Self::PipeInAir, Self::PipeInSoil, Self::PipeInChannel];
    const LABELS: [&'static str; 7] = [
        "defect-pipe",
        "defect-wall",
        "defect-valve",
        "defect-joint",
        "defect-pipe-in-air",
        "defect-pipe-in-soil",
        "defect-pipe-in-channel",
    ];

    pub fn label(self) -> &'static str {
        Self::LABELS[self as usize]
    }

    /// The column that says how much of it there is.
    pub fn amount(self) -> &'static Field {
        match self {
            Self::Wall => &AMOUNTS[1],
            Self::Valve | Self::Joint => &AMOUNTS[2],
            _ => &AMOUNTS[0],
        }
    }
}

static NAME: Field = Field::new("defect-place", form::Kind::Name);
static KIND: Field = Field::new("defect-kind", form::Kind::Choice(&Kind::LABELS));
static BORE: Field = Field::measure("defect-bore", MILLIMETRE, 10.0, 1500.0).shared();
static OUTER: Field = Field::measure("defect-outer", MILLIMETRE, 15.0, 1600.0).shared();
static AMOUNTS: [Field; 3] = [
    Field::measure("defect-length", METRE, 0.01, 50_000.0),
    Field::measure("defect-area", M2, 0.01, 50_000.0),
    Field::whole("defect-count", 1.0, 1000.0).counted_in(PIECES),
];
static WATER: [Field; 2] = [
    Field::measure("defect-water", CELSIUS, 20.0, 450.0).shared(),
    Field::measure("defect-end-water", CELSIUS, 20.0, 450.0).shared(),
];
static AMBIENT: Field = Field::measure("defect-ambient", CELSIUS, -60.0, 70.0).shared();
static WIND: Field = Field::measure("defect-wind", M_S, 0.0, 30.0).shared();
static DEPTH: Field = Field::measure("defect-depth", METRE, 0.05, 10.0).shared();
static SOIL: Field = Field::new("defect-soil", form::Kind::Choice(&["soil-dry", "soil-medium", "soil-wet"]));
static TRANSFER: Field = Field::measure("defect-transfer", KCAL_M2_H_K, 2.0, 30.0).shared();
static OWN_HOURS: Field = Field::measure("defect-hours", HOUR, 1.0, 8784.0).shared();
static PRICE: Field = Field::number("defect-price", 0.0, 1e12);

static DEFECTS: TableForm = TableForm::new(
    "sheet-defects",
    &[
        &NAME,
        &KIND,
        &BORE,
        &OUTER,
        &AMOUNTS[0],
        &AMOUNTS[1],
        &AMOUNTS[2],
        &WATER[0],
        &WATER[1],
        &AMBIENT,
        &WIND,
        &DEPTH,
        &SOIL,
        &TRANSFER,
        &OWN_HOURS,
        &PRICE,
    ],
    &[&[&NAME], &[&KIND], &[&WATER[0]]],
);

pub static FORM: Form = Form {
    method: "bare",
    settings: &[cover::SURVEY_SETTINGS, &[&HOURS, &TARIFF, &CURRENCY]],
    tables: &[&DEFECTS, &cover::SIGNATORIES],
};

/// α in a channel, as the worked example takes it.
const USUAL_TRANSFER: f64 = 10.0;
/// A longer pipe has its temperature measured at both ends, m.
const LONG_PIPE_M: f64 = 100.0;

pub struct Defect {
    pub name: String,
    pub kind: Kind,
    /// The bore for a table, and the outer diameter for a formula.
    pub size_mm: Option<f64>,
    /// Metres, square metres or pieces.
    pub amount: f64,
    pub water_c: f64,
    pub ambient_c: f64,
    pub hours: f64,
    pub repair_price: Option<f64>,
    pub basis: Basis,
    pub is_doubtful: bool,
}

pub struct Survey {
    pub cover: Cover,
    pub tariff: Option<f64>,
    pub currency: String,
    pub defects: Vec<Defect>,
}

/// The bore and the outer diameter, each from the other where only one is given.
fn diameters(row: &Row, findings: &mut Findings) -> Option<[f64; 2]> {
    let (bore, outer) = (row.get(&BORE), row.get(&OUTER));
    let (typed, wall) = (!outer.is_blank()).then(|| outer.outer_and_wall(findings)).flatten().unzip();
    let inner = if outer.is_blank() { bore.required(findings, Cell::number) } else { bore.number(findings) };
    match (inner.or(typed.zip(wall.flatten()).map(|(outer, wall)| outer - 2.0 * wall)), typed) {
        (Some(inner), Some(outer)) if inner >= outer => bore.fail(Message::new("bore-not-within-pipe"), findings),
        (Some(inner), Some(outer)) => Some([inner, outer]),
        (Some(inner), None) => {
            let named = STANDARD.iter().find(|pipe| pipe.nominal == inner).map(|pipe| pipe.outer_mm);
            Some([inner, named.unwrap_or(inner + 2.0 * STANDARD[pipes::nearest(inner)].wall_mm)])
        }
        (None, outer) => outer.map(|outer| [outer - 2.0 * pipes::usual_wall_mm(outer), outer]),
    }
}

fn range_of(table: &LossTable, code: &str) -> Message {
    let ([coldest, .., hottest], sizes) = (table.temperatures, table.sizes) else { return Message::new(code) };
    Message::new(code)
        .number("coldest", *coldest, 0)
        .number("hottest", *hottest, 0)
        .number("least", sizes[0], 0)
        .number("most", sizes[sizes.len() - 1], 0)
}

/// With the size that it went by, and whether it rests on a doubtful cell.
fn basis(row: &Row, kind: Kind, water_c: Option<f64>, findings: &mut Findings) -> Option<(Basis, Option<f64>, bool)> {
    let sizes = if kind == Kind::Wall { Some([0.0; 2]) } else { diameters(row, findings) };
    let required = |field, findings: &mut Findings| row.get(field).required(findings, Cell::number);
    let by_formula = |basis: &dyn Fn(f64) -> Option<Basis>| Some((basis(sizes?[1] / 2000.0)?, Some(sizes?[1]), false));
    let table = match kind {
        Kind::Pipe => &PIPES,
        Kind::Wall => &WALLS,
        Kind::Valve | Kind::Joint => &FITTINGS,
        Kind::PipeInAir => {
            let wind = required(&WIND, findings);
            return by_formula(&|radius| Some(Basis::Air { radius, wind_m_s: wind? }));
        }
        Kind::PipeInSoil => {
            let soil = row.get(&SOIL).required(findings, Cell::choice);
            let conductivity = soil.map(|soil| {
                if soil == "soil-wet" {
                    1.5
                } else if soil == "soil-dry" {
                    0.5
                } else {
                    1.0
                }
            });
            let depth = required(&DEPTH, findings)?;
            if depth <= sizes?[1] / 2000.0 {
                return row.get(&DEPTH).fail(Message::new("pipe-not-buried"), findings);
            }
            return by_formula(&|radius| Some(Basis::Soil { radius, depth, conductivity: conductivity? }));
        }
        Kind::PipeInChannel => {
            let transfer = row.get(&TRANSFER).number(findings).unwrap_or(USUAL_TRANSFER);
            return by_formula(&|radius| Some(Basis::Channel { radius, inner_radius: sizes?[0] / 2000.0, transfer }));
        }
    };
    let (water_c, [bore, outer]) = (water_c?, sizes?);
    // Fittings go by the nominal bore, and so does a pipe whose true bore lies just off the table.
    let nominal = STANDARD.iter().find(|pipe| (pipe.outer_mm - outer).abs() <= 1.0).map(|pipe| pipe.nominal);
    let is_by_nominal = row.get(&BORE).is_blank() && (kind != Kind::Pipe || table.at(water_c, bore).is_none());
    let bore = nominal.filter(|_| is_by_nominal).unwrap_or(bore);
    let is_size_at_fault = table.at(water_c, table.sizes[0]).is_some();
    let at_fault = row.get(if !is_size_at_fault {
        &WATER[0]
    } else if row.get(&BORE).is_blank() {
        &OUTER
    } else {
        &BORE
    });
    match (table.at(water_c, bore), kind) {
        (Some((losses, is_doubtful)), _) => {
            if is_doubtful {
                findings.warn(row.get(&WATER[0]).place(), Message::new("table-cell-doubtful"));
            }
            if row.get(&WIND).number(findings) > Some(0.0) {
                findings.warn(row.get(&WIND).place(), Message::new("wind-not-in-table"));
            }
            Some((Basis::Table { losses }, (kind != Kind::Wall).then_some(bore), is_doubtful))
        }
        (None, Kind::Pipe) => {
            let wind_m_s = row.get(&WIND).number(findings).unwrap_or(0.0);
            findings.warn(at_fault.place(), range_of(table, "pipe-outside-table").number("wind", wind_m_s, 1));
            by_formula(&|radius| Some(Basis::Air { radius, wind_m_s }))
        }
        (None, Kind::Wall) => at_fault.fail(range_of(table, "wall-outside-table"), findings),
        (None, _) => at_fault.fail(range_of(table, "fitting-outside-table"), findings),
    }
}

fn defect(row: &Row, contents: &Contents, findings: &mut Findings) -> Option<Defect> {
    let name = row.get(&NAME).required(findings, Cell::text);
    let label = row.get(&KIND).required(findings, Cell::choice);
    let [start, ambient_c] = [&WATER[0], &AMBIENT].map(|field| row.get(field).required(findings, Cell::number));
    let (end, repair_price) = (row.get(&WATER[1]).number(findings), row.get(&PRICE).number(findings));
    let own_hours = row.get(&OWN_HOURS);
    let hours =
        if own_hours.is_blank() { contents.settings.get(&HOURS) } else { own_hours }.required(findings, Cell::number);
    let kind = Kind::ALL.into_iter().find(|kind| Some(kind.label()) == label)?;
    let amount = row.get(kind.amount()).required(findings, Cell::number);
    // Three pipes of ten metres would otherwise pass for one.
    for cell in AMOUNTS
        .iter()
        .filter(|field| *field != kind.amount())
        .map(|field| row.get(field))
        .filter(|cell| !cell.is_blank())
    {
        if cell.number(findings).is_some_and(|other| other != 1.0) {
            cell.fail::<()>(
                Message::new("amount-of-other-kind")
                    .with("kind", Message::new(kind.label()))
                    .with("other", kind.amount().name()),
                findings,
            );
        }
    }
    if *kind.amount() == AMOUNTS[0] && amount > Some(LONG_PIPE_M) && end.is_none() {
        findings.warn(row.get(&WATER[0]).place(), Message::new("long-pipe-one-temperature"));
    }
    // (55).
    let water_c = start.map(|start| (start + end.unwrap_or(start)) / 2.0);
    if let Some((water, ambient)) = water_c.zip(ambient_c).filter(|(water, ambient)| *water < ambient + 5.0) {
        return row
            .get(&AMBIENT)
            .fail(Message::new("water-not-warmer").number("water", water, 1).number("ambient", ambient, 1), findings);
    }
    let (basis, size_mm, is_doubtful) = basis(row, kind, water_c, findings)?;
    Some(Defect {
        name: name?,
        kind,
        size_mm,
        amount: amount?,
        water_c: water_c?,
        ambient_c: ambient_c?,
        hours: hours?,
        repair_price,
        basis,
        is_doubtful,
    })
}

pub fn read(contents: &Contents, findings: &mut Findings) -> Option<Survey> {
    let cover = cover::read_of(Work::Survey, contents, findings);
    let tariff = contents.settings.get(&TARIFF).number(findings);
    let currency = contents.settings.get(&CURRENCY).text(findings).unwrap_or_default();
    let rows = contents.required(&DEFECTS, findings)?.rows(findings);
    let defects = Vec::from_iter(rows.iter().filter_map(|row| defect(row, contents, findings)));
    if contents.settings.get(&TARIFF).is_blank() {
        findings.warn(contents.settings.get(&TARIFF).place(), Message::new("tariff-unknown"));
    }
    (!defects.is_empty()).then_some(Survey { cover, tariff, currency, defects })
}
