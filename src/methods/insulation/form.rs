//! The method's workbook: sites, and the pipes that lie together in each.

use crate::document::Cover;
use crate::document::cover::Work;
use crate::forms::cover;
use crate::locale::Message;
use crate::network::laying::{LAYING, Laying, insulation_mm};
use crate::physics::water::Water;
use crate::physics::{pipes, steam, thermal};
use crate::problem::{Findings, Place};
use crate::workbook::form::{Field, Form, Kind, TableForm};
use crate::workbook::names::{Names, Suggester};
use crate::workbook::units::{CELSIUS, HOUR, M_S, MEGAPASCAL, METRE, MILLIMETRE, T_H, W_M, W_M_K, W_M2_K};
use crate::workbook::{Cell, Contents, Flow, Row};

static SITE: Field = Field::new("site-name", Kind::Name);
static LENGTH: Field = Field::measure("pipe-length", METRE, 0.1, 1e5);
static LOCAL: Field = Field::number("site-local-losses", 0.0, 1.0).shared();
static AMBIENT: Field = Field::measure("site-ambient", CELSIUS, -60.0, 60.0).shared();
static WIND: Field = Field::measure("site-wind", M_S, 0.0, 40.0).shared();
static TRANSFER: Field = Field::measure("site-transfer", W_M2_K, 2.0, 100.0).shared();
static DEPTH: Field = Field::measure("site-depth", METRE, 0.1, 15.0).shared();
static SOIL: Field = Field::measure("site-soil", W_M_K, 0.2, 5.0).shared();
static SPACING: Field = Field::measure("site-spacing", METRE, 0.03, 1000.0).shared();
static CHANNEL: [Field; 3] = [
    Field::measure("channel-width", METRE, 0.1, 8.0).shared(),
    Field::measure("channel-height", METRE, 0.1, 8.0).shared(),
    Field::measure("channel-wall", METRE, 0.0, 1.0).shared(),
];
static WALLS: Field = Field::measure("channel-conductivity", W_M_K, 0.1, 5.0).shared();
static STOP: Field = Field::measure("site-stop", HOUR, 0.1, 2000.0).shared();
static SITES: TableForm = TableForm::new(
    "sheet-sites",
    &[
        &SITE,
        &LAYING,
        &LENGTH,
        &LOCAL,
        &AMBIENT,
        &WIND,
        &TRANSFER,
        &DEPTH,
        &SOIL,
        &SPACING,
        &CHANNEL[0],
        &CHANNEL[1],
        &CHANNEL[2],
        &WALLS,
        &STOP,
    ],
    &[&[&SITE], &[&LAYING]],
);

static NAME: Field = Field::new("insulated-name", Kind::Name);
static COOLANT: Field =
    Field::new("insulated-coolant", Kind::Choice(&["coolant-water", "coolant-saturated", "coolant-superheated"]));
static OUTER: Field = Field::measure("pipe-outer", MILLIMETRE, 15.0, 1500.0).shared();
static THICKNESS: Field = Field::measure("insulation-thickness", MILLIMETRE, 0.0, 500.0).shared();
static CONDUCTIVITY: Field = Field::measure("insulation-conductivity", W_M_K, 0.015, 1.0).shared();
static TEMPERATURE: Field = Field::measure("insulated-temperature", CELSIUS, 1.0, 600.0);
static FLOW: Field = Field::measure("insulated-flow", T_H, 0.001, 50_000.0).shared();
static PRESSURES: [Field; 2] = [
    Field::measure("steam-pressure", MEGAPASCAL, 0.0, 9.8),
    Field::measure("steam-end-pressure", MEGAPASCAL, 0.0, 9.8),
];
pub static TARGETS: [Field; 3] = [
    Field::measure("target-loss", W_M, 1.0, 3000.0).shared(),
    Field::measure("target-surface", CELSIUS, -20.0, 100.0).shared(),
    Field::measure("target-end", CELSIUS, 1.0, 600.0),
];
static PIPES: TableForm = TableForm::new(
    "sheet-insulated-pipes",
    &[
        &SITE,
        &NAME,
        &COOLANT,
        &OUTER,
        &THICKNESS,
        &CONDUCTIVITY,
        &TEMPERATURE,
        &FLOW,
        &PRESSURES[0],
        &PRESSURES[1],
        &TARGETS[0],
        &TARGETS[1],
        &TARGETS[2],
    ],
    &[&[&SITE], &[&OUTER], &[&CONDUCTIVITY]],
);

pub static FORM: Form = Form {
    method: "insulation",
    settings: &[cover::CALCULATION_SETTINGS],
    tables: &[&SITES, &PIPES, &cover::SIGNATORIES],
};

/// The middle of 5.2's range of μ; and the usual α in a room and in a channel, and λ of concrete.
const USUAL_LOCAL: f64 = 0.25;
const USUAL_TRANSFER: [f64; 2] = [10.5, 8.0];
const CONCRETE: f64 = 1.5;
const WIDEST_LIKELY_M: f64 = 10.0;
const MOST_PIPES: usize = 12;

/// In metres, and W/(m·K) or W/(m²·K).
#[derive(Clone, Copy, Debug)]
pub enum Surroundings {
    Air { transfer: f64, wind_m_s: Option<f64> },
    Channel { transfer: f64, depth: f64, soil: f64, sides: [f64; 2], wall: f64, walls: f64 },
    Soil { depth: f64, soil: f64, spacing: Option<f64> },
}

/// Steam has its absolute pressures at the start and the end, MPa.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Coolant {
    Water,
    Saturated(f64),
    Superheated([f64; 2]),
}

#[derive(Clone, Debug)]
pub struct Pipe {
    pub name: Option<String>,
    pub coolant: Coolant,
    pub outer_mm: f64,
    pub wall_mm: f64,
    pub thickness_mm: f64,
    /// The thickness was left for the calculation to choose.
    pub is_chosen: bool,
    pub conductivity: f64,
    pub temperature_c: f64,
    pub flow_kg_s: Option<f64>,
    /// The most loss, the warmest surface and the coolest end.
    pub targets: [Option<f64>; 3],
    /// Of its thickness.
    pub place: Place,
}

impl Pipe {
    /// Over the insulation, m.
    pub fn jacket_m(&self) -> f64 {
        (self.outer_mm + 2.0 * self.thickness_mm) / 1000.0
    }
}

pub struct Site {
    pub name: String,
    pub laying: Laying,
    pub surroundings: Surroundings,
    pub length_m: f64,
    pub local_share: f64,
    pub ambient_c: f64,
    pub stop_h: Option<f64>,
    pub pipes: Vec<Pipe>,
}

impl Site {
    /// l·(1 + μ).
    pub fn reduced_length_m(&self) -> f64 {
        self.length_m * (1.0 + self.local_share)
    }
}

fn site(row: &Row, name: String, findings: &mut Findings) -> Option<Site> {
    let [local, transfer, spacing, walls, stop_h] =
        [&LOCAL, &TRANSFER, &SPACING, &WALLS, &STOP].map(|field| row.get(field).number(findings));
    if spacing > Some(WIDEST_LIKELY_M) {
        findings.warn(row.get(&SPACING).place(), Message::new("spacing-unlikely").number("spacing", spacing?, 1));
    }
    let laying = Laying::read(row, findings);
    let mut required = |field| row.get(field).required(findings, Cell::number);
    let (length_m, ambient_c) = (required(&LENGTH), required(&AMBIENT));
    let surroundings = match laying? {
        Laying::Overhead if transfer.is_none() => required(&WIND)
            .map(|wind| Surroundings::Air { transfer: thermal::transfer_in_wind(wind), wind_m_s: Some(wind) })?,
        Laying::Overhead | Laying::Indoor | Laying::Tunnel => {
            Surroundings::Air { transfer: transfer.unwrap_or(USUAL_TRANSFER[0]), wind_m_s: None }
        }
        Laying::Buried => {
            let (depth, soil) = (required(&DEPTH), required(&SOIL));
            Surroundings::Soil { depth: depth?, soil: soil?, spacing }
        }
        Laying::Channel => {
            let [depth, soil, width, height, wall] =
                [&DEPTH, &SOIL, &CHANNEL[0], &CHANNEL[1], &CHANNEL[2]].map(required);
            let (depth, sides, wall) = (depth?, [width?, height?], wall?);
            if 2.0 * depth
                <= thermal::equivalent_diameter(sides[0] + 2.0 * wall, sides[1] + 2.0 * wall).max(sides[1] + 2.0 * wall)
            {
                return row.get(&DEPTH).fail(Message::new("channel-not-buried"), findings);
            }
            Surroundings::Channel {
                transfer: transfer.unwrap_or(USUAL_TRANSFER[1]),
                depth,
                soil: soil?,
                sides,
                wall,
                walls: walls.unwrap_or(CONCRETE),
            }
        }
    };
    Some(Site {
        name,
        laying: laying?,
        surroundings,
        length_m: length_m?,
        local_share: local.unwrap_or(USUAL_LOCAL),
        ambient_c: ambient_c?,
        stop_h,
        pipes: Vec::new(),
    })
}

fn coolant(row: &Row, findings: &mut Findings) -> Option<(Coolant, f64)> {
    let (kind, temperature) = (row.get(&COOLANT), row.get(&TEMPERATURE));
    let kind = if kind.is_blank() { "coolant-water" } else { kind.choice(findings)? };
    if kind == "coolant-water" {
        if row.get(&COOLANT).is_blank() && !row.get(&PRESSURES[0]).is_blank() {
            return row.get(&PRESSURES[0]).fail(Message::new("steam-pressure-of-water"), findings);
        }
        let water_c = temperature.required(findings, Cell::number)?;
        return if water_c <= 200.0 {
            Some((Coolant::Water, water_c))
        } else {
            temperature.fail(Message::new("water-too-hot"), findings)
        };
    }
    let start = steam::absolute_mpa(row.get(&PRESSURES[0]).required(findings, Cell::number)?);
    let (end, saturation) =
        (row.get(&PRESSURES[1]).number(findings).map_or(start, steam::absolute_mpa), steam::saturation_c(start));
    let about = |code| Message::new(code).number("saturation", saturation, 1);
    if kind == "coolant-saturated" {
        if temperature.number(findings).is_some_and(|typed| (typed - saturation).abs() > 3.0) {
            return temperature.fail(about("steam-not-saturated"), findings);
        }
        if end != start {
            return row.get(&PRESSURES[1]).fail(Message::new("saturated-end-pressure"), findings);
        }
        return Some((Coolant::Saturated(start), saturation));
    }
    match temperature.required(findings, Cell::number)? {
        typed if typed <= saturation => temperature.fail(about("steam-not-superheated"), findings),
        _ if end > start => {
            row.get(&PRESSURES[1]).fail(Message::new("not-below").with("other", PRESSURES[0].name()), findings)
        }
        typed => Some((Coolant::Superheated([start, end]), typed)),
    }
}

fn pipe(row: &Row, findings: &mut Findings) -> Option<Pipe> {
    let (name, coolant, sizes) =
        (row.get(&NAME).text(findings), coolant(row, findings), row.get(&OUTER).outer_and_wall(findings));
    let (conductivity, targets) = (
        row.get(&CONDUCTIVITY).required(findings, Cell::number),
        TARGETS.each_ref().map(|field| row.get(field).number(findings)),
    );
    let (thickness, flow) = (row.get(&THICKNESS), row.get(&FLOW));
    let typed_flow = if targets[2].is_some() { flow.required(findings, Cell::flow) } else { flow.flow(findings) };
    if thickness.is_blank() && TARGETS.iter().all(|field| row.get(field).is_blank()) {
        return thickness.fail(Message::new("thickness-without-target"), findings);
    }
    let (thickness_mm, (coolant, temperature_c), (outer_mm, wall)) =
        (insulation_mm(&thickness, findings), coolant?, sizes?);
    if coolant != Coolant::Water && matches!(typed_flow, Some(Flow::CubicMetresAnHour(_))) {
        return flow.fail(Message::new("steam-flow-by-volume"), findings);
    }
    let flow_kg_s = typed_flow.map(|flow| flow.mass_t_h(&Water::at(temperature_c, 5.0)) / 3.6);
    let wall_mm = wall.unwrap_or_else(|| pipes::usual_wall_mm(outer_mm));
    Some(Pipe {
        name,
        coolant,
        outer_mm,
        wall_mm,
        thickness_mm,
        is_chosen: thickness.is_blank(),
        conductivity: conductivity?,
        temperature_c,
        flow_kg_s,
        targets,
        place: thickness.place(),
    })
}

pub fn read(contents: &Contents, findings: &mut Findings) -> Option<(Cover, Vec<Site>)> {
    let cover = cover::read_of(Work::Calculation, contents, findings);
    let (mut names, mut sites) = (Names::default(), Vec::<(Row, Option<Site>)>::new());
    let [site_rows, pipe_rows] =
        [&SITES, &PIPES].map(|form| contents.required(form, findings).map(|table| table.rows(findings)));
    for row in site_rows? {
        let Some(name) = row.get(&SITE).required(findings, Cell::text) else { continue };
        match sites.get(names.add(&name)) {
            Some((earlier, _)) => {
                _ = row.get(&SITE).fail::<()>(
                    Message::new("given-twice").with("cell", earlier.get(&SITE).place().address()),
                    findings,
                )
            }
            None => sites.push((row, site(&row, name, findings))),
        }
    }
    let (mut above, suggester) = (None, Suggester::default());
    for row in pipe_rows? {
        let cell = row.get(&SITE);
        if above.is_none() || !(cell.is_blank() || cell.is_ditto()) {
            let unknown = |name: &str| {
                Message::new("site-unknown").with("name", name).with("nearest", suggester.offer(name, names.all()))
            };
            above = Some(
                cell.required(findings, Cell::text)
                    .and_then(|name| names.find(&name).or_else(|| cell.fail(unknown(&name), findings))),
            );
        }
        let Some((pipe, (site_row, Some(site)))) =
            pipe(&row, findings).zip(above.flatten().map(|index| &mut sites[index]))
        else {
            continue;
        };
        if pipe.temperature_c < site.ambient_c + 1.0 {
            row.get(&TEMPERATURE)
                .fail::<()>(Message::new("coolant-not-warmer").number("ambient", site.ambient_c, 1), findings);
        }
        let most = if site.laying == Laying::Buried { 2 } else { MOST_PIPES };
        if site.pipes.len() == most {
            findings.error(row.place(), Message::new("too-many-pipes").with("most", most));
        } else if site.pipes.len() == 1 && site.laying == Laying::Buried {
            site_row.get(&SPACING).required(findings, Cell::number);
        }
        site.pipes.push(pipe);
    }
    for (row, _) in sites
        .iter()
        .filter(|(_, site)| site.as_ref().is_some_and(|site| site.pipes.is_empty()))
        .filter(|_| !findings.has_errors())
        .collect::<Vec<_>>()
    {
        findings.warn(row.get(&SITE).place(), Message::new("site-without-pipes"));
    }
    Some((cover, sites.into_iter().filter_map(|(_, site)| site).filter(|site| !site.pipes.is_empty()).collect()))
}
