//! Reads table 4, and gives each section its norm.

use std::f64::consts::PI;

use super::fields::*;
use super::register::{self, Size};
use crate::locale::Message;
use crate::methods::thermal::input::{Ambient, Kind, Section};
use crate::methods::thermal::norms::{self, OwnNorm};
use crate::methods::thermal::rules::Rules;
use crate::physics::PerLine;
use crate::problem::{Findings, Place};
use crate::workbook::{Cell, Contents, names};

/// A row as typed; what is none was reported.
pub struct SectionRow {
    /// None off the ring; a name is none if it could not be read.
    pub ends: Option<[(Option<String>, Place); 2]>,
    kind: Option<usize>,
    outer_mm: Option<f64>,
    wall_mm: Option<f64>,
    length_m: Option<f64>,
    volume_m3: Option<f64>,
    year: Option<i16>,
    passport: Option<String>,
    room_c: [Option<f64>; 2],
    /// Of its diameter, its volume and its year.
    places: [Place; 3],
}

/// Misspelt, or one short for the other, as «мин. вата» or «ППУ».
fn are_alike(a: &str, b: &str) -> bool {
    let mut both = [a, b].map(|name| Vec::from_iter(name.to_lowercase().chars().filter(|c| c.is_alphanumeric())));
    both.sort_by_key(Vec::len);
    let [short, long] = both;
    let mut rest = long.iter();
    let is_abbreviation = short.first() == long.first() && short.iter().all(|letter| rest.any(|other| other == letter));
    is_abbreviation || strsim::normalized_damerau_levenshtein(&names::key(a), &names::key(b)) >= 0.8
}

pub fn read_rows(contents: &Contents, rules: &Rules, findings: &mut Findings) -> (Vec<SectionRow>, Vec<Kind>) {
    let Some(table) = contents.required(&SECTIONS, findings) else { return Default::default() };
    let mut kinds: Vec<Kind> = Vec::new();
    let pairs = register::pairs(table.rows(findings), findings);
    let mut read = |pair: &register::Pair| {
        let (row, Size { outer_mm, wall_mm, length_m, outer_place }) = (&pair.row, pair.size.clone());
        let ends = pair.ends.clone().map(|cells| cells.map(|cell| (cell.required(findings, Cell::text), cell.place())));
        let year_cell = row.get(&YEAR);
        let year = year_cell.number(findings).map(|year| year as i16);
        if rules.has_periods() && year_cell.is_blank() {
            year_cell.fail::<()>(Message::new("year-needed-for-period"), findings);
        }
        let period = year.and_then(|year| rules.period(year));
        let kind = pair
            .laying
            .zip(pair.insulation.required(findings, Cell::text))
            .filter(|_| period.is_some() == rules.has_periods())
            .map(|(laying, insulation)| {
                let key = names::key(&insulation);
                kinds
                    .iter()
                    .position(|kind| {
                        kind.laying == laying && kind.period == period && names::key(&kind.insulation) == key
                    })
                    .unwrap_or_else(|| {
                        // Two spellings of one insulation would split its sections between two norms.
                        let is_near = |kind: &&Kind| {
                            kind.laying == laying && kind.period == period && are_alike(&kind.insulation, &insulation)
                        };
                        if let Some(near) = kinds.iter().find(is_near) {
                            findings.warn(
                                pair.insulation.place(),
                                Message::new("insulation-similar")
                                    .with("name", &insulation)
                                    .with("other", &near.insulation),
                            );
                        }
                        kinds.push(Kind { laying, insulation, period });
                        kinds.len() - 1
                    })
            });
        SectionRow {
            ends,
            kind,
            outer_mm,
            wall_mm,
            length_m,
            volume_m3: row.get(&VOLUME).number(findings),
            year,
            passport: row.get(&PASSPORT).text(findings),
            room_c: ROOM.each_ref().map(|field| row.get(field).number(findings)),
            places: [outer_place, row.get(&VOLUME).place(), year_cell.place()],
        }
    };
    (pairs.iter().map(&mut read).collect(), kinds)
}

impl SectionRow {
    pub fn needs_room(&self, kinds: &[Kind]) -> bool {
        self.kind.is_some_and(|kind| kinds[kind].laying.is_indoor()) && self.room_c[0].is_none()
    }

    pub fn complete(
        &self,
        rules: &Rules,
        kinds: &[Kind],
        water: Option<PerLine<f64>>,
        ambient: &Ambient,
        own_norms: &[OwnNorm],
        findings: &mut Findings,
    ) -> Option<Section> {
        let [diameter_place, volume_place, year_place] = self.places.clone();
        let (kind, outer_mm, water) = (self.kind?, self.outer_mm?, water?);
        let laying = kinds[kind].laying;
        let room_c = self.room_c.map(|temperature| temperature.filter(|_| laying.is_indoor()));
        let annual_ambient_c = room_c[0].or(ambient.around(laying))?;
        if water.back < annual_ambient_c + 5.0 {
            findings.error(
                Place::default(),
                Message::new("water-not-warmer").number("water", water.back, 1).number("ambient", annual_ambient_c, 1),
            );
            return None;
        }
        let rows: Vec<&OwnNorm> = own_norms.iter().filter(|norm| norm.is_for(laying, self.year)).collect();
        let own = norms::own(rules.scaling, &rows, laying, outer_mm, water, annual_ambient_c);
        if own.is_none() && !rules.has_tables_for(kinds[kind].period) {
            let message =
                Message::new("period-without-norm").with("kind", kinds[kind].name()).number("diameter", outer_mm, 1);
            findings.error(year_place, message);
            return None;
        }
        if own.is_none()
            && self.year.is_none()
            && own_norms.iter().any(|norm| norm.laying == laying && !norm.is_for(laying, None))
        {
            findings.warn(year_place, Message::new("year-needed-for-norm"));
        }
        let Some(norm) = own
            .or_else(|| norms::tabulated(rules.scaling, laying, outer_mm, water, annual_ambient_c))
            .filter(|norm| norm.supply > 0.0 && norm.back > 0.0)
        else {
            let (least, most) = crate::network::norms::TABLE_DIAMETERS_MM;
            findings.error(
                diameter_place,
                Message::new("diameter-outside-norms")
                    .number("diameter", outer_mm, 1)
                    .number("least", least, 0)
                    .number("most", most, 0),
            );
            return None;
        };
        let length_m = self.length_m?;
        let worked_out = PI / 4.0
            * ((outer_mm - 2.0 * self.wall_mm.unwrap_or_else(|| crate::physics::pipes::usual_wall_mm(outer_mm)))
                / 1000.0)
                .powi(2)
            * length_m;
        if let Some(given) = self.volume_m3.filter(|given| !(0.75..=1.25).contains(&(given / worked_out))) {
            findings.warn(
                volume_place,
                Message::new("volume-differs").number("given", given, 2).number("expected", worked_out, 2),
            );
        }
        let mut origins: Vec<&str> = rows.iter().map(|row| row.origin.as_str()).collect();
        origins.sort_unstable();
        origins.dedup();
        Some(Section {
            names: self.ends.as_ref().and_then(|[from, to]| Some([from.0.clone()?, to.0.clone()?])),
            kind,
            year: self.year,
            passport: self.passport.clone(),
            outer_mm,
            length_m,
            volume_m3: self.volume_m3.unwrap_or(worked_out),
            is_volume_given: self.volume_m3.is_some(),
            annual_ambient_c,
            own_test_ambient_c: room_c[1],
            norm,
            norm_origin: own.map(|_| origins.join("; ")),
            local_factor: rules.local_factor(laying, outer_mm),
            place: diameter_place,
        })
    }
}
