//! Reads table 4, and gives each section its norm.

use std::f64::consts::PI;

use super::fields::*;
use super::register::{self, Size};
use crate::locale::Message;
use crate::methods::thermal::checks::not_warmer;
use crate::methods::thermal::input::{Around, Conditions, Kind, Network, Section};
use crate::methods::thermal::rules::Rules;
use crate::network::norms::{Design, Norm, OwnNorm, TABLE_DIAMETERS_MM};
use crate::physics::pipes::usual_wall_mm;
use crate::physics::{Bounds, Ends, PerLine};
use crate::problem::{Findings, Place};
use crate::workbook::{Cell, names};

/// A row as typed; what is none was reported.
pub struct SectionRow {
    /// None off the ring; a name is none if it could not be read.
    pub ends: Option<Ends<(Option<String>, Place)>>,
    kind: Option<usize>,
    size: Size,
    volume_m3: Option<f64>,
    year: Option<i16>,
    passport: Option<String>,
    annual_room_c: Option<f64>,
    test_room_c: Option<f64>,
    volume_place: Place,
    year_place: Place,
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

/// A kind's position among the known ones, which it joins if it is new.
fn kind_index(kinds: &mut Vec<Kind>, kind: Kind, place: Place, findings: &mut Findings) -> usize {
    let (key, is_laid_alike) =
        (names::key(&kind.insulation), |own: &Kind| own.laying == kind.laying && own.period == kind.period);
    if let Some(index) = kinds.iter().position(|own| is_laid_alike(own) && names::key(&own.insulation) == key) {
        return index;
    }
    // Two spellings of one insulation would split its sections between two norms.
    if let Some(near) = kinds.iter().find(|own| is_laid_alike(own) && are_alike(&own.insulation, &kind.insulation)) {
        let message = Message::new("insulation-similar").with("name", &kind.insulation);
        findings.warn(place, message.with("other", &near.insulation));
    }
    kinds.push(kind);
    kinds.len() - 1
}

pub fn read_rows(pairs: Vec<register::Pair>, rules: &Rules, findings: &mut Findings) -> (Vec<SectionRow>, Vec<Kind>) {
    let mut kinds: Vec<Kind> = Vec::new();
    let read = |pair: register::Pair| {
        let row = pair.row;
        let ends = pair.ends.clone().map(|cells| cells.map(|cell| (cell.required(findings, Cell::text), cell.place())));
        let year_cell = row.get(&YEAR);
        let year = pair.year(findings);
        if rules.has_periods() && year_cell.is_blank() && row.get(&RELAID).is_blank() {
            year_cell.fail::<()>(Message::new("year-needed-for-period"), findings);
        }
        let period = year.and_then(|year| rules.period(year));
        let named = pair.laying.zip(pair.insulation.required(findings, Cell::text));
        let kind = named.filter(|_| period.is_some() == rules.has_periods()).map(|(laying, insulation)| {
            kind_index(&mut kinds, Kind { laying, insulation, period }, pair.insulation.place(), findings)
        });
        SectionRow {
            ends,
            kind,
            size: pair.size,
            volume_m3: row.get(&VOLUME).number(findings),
            year,
            passport: row.get(&PASSPORT).text(findings),
            annual_room_c: row.get(&ANNUAL_ROOM).number(findings),
            test_room_c: row.get(&TEST_ROOM).number(findings),
            volume_place: row.get(&VOLUME).place(),
            year_place: year_cell.place(),
        }
    };
    (pairs.into_iter().map(read).collect(), kinds)
}

impl SectionRow {
    pub fn needs_room(&self, kinds: &[Kind]) -> bool {
        self.kind.is_some_and(|kind| kinds[kind].laying.is_indoor()) && self.annual_room_c.is_none()
    }

    pub fn complete(
        &self,
        Network { rules, kinds, annual_ambient: ambient, .. }: &Network,
        is_long_year: bool,
        water: Option<PerLine<f64>>,
        own_norms: &[OwnNorm],
        findings: &mut Findings,
    ) -> Option<Section> {
        let (kind, outer_mm, water_c) = (self.kind?, self.size.outer_mm?, water?);
        let (laying, place) = (kinds[kind].laying, self.size.outer_place.clone());
        let ambient_c = self.annual_room_c.filter(|_| laying.is_indoor()).or(ambient[Around::of(laying)])?;
        if let Some(message) = not_warmer(water_c.back, ambient_c) {
            findings.error(Place::default(), message);
            return None;
        }
        let annual = Conditions { water_c, ambient_c };
        let rows: Vec<&OwnNorm> = own_norms.iter().filter(|norm| norm.is_for(laying, self.year)).collect();
        let own = Norm::own(rules.scaling, &rows, laying, outer_mm, annual);
        let needs_year = |norm: &OwnNorm| norm.laying == laying && !norm.is_for(laying, None);
        if own.is_none() && self.year.is_none() && own_norms.iter().any(needs_year) {
            findings.warn(self.year_place.clone(), Message::new("year-needed-for-norm"));
        }
        let norm = own.or_else(|| match self.year.filter(|_| rules.has_periods()) {
            Some(year) => Norm::by_order(
                Design { year, is_long_year, insulation: &kinds[kind].insulation },
                laying,
                outer_mm,
                annual,
            ),
            None => Norm::by_ce_0002(laying, outer_mm, annual),
        });
        if norm.as_ref().is_some_and(|norm| norm.loss.supply <= 0.0 || norm.loss.back <= 0.0) {
            findings.error(place, Message::new("norm-not-positive"));
            return None;
        }
        let Some(norm) = norm else {
            let message = Message::new("diameter-outside-norms").number("diameter", outer_mm, 1);
            let Bounds { low, high } = TABLE_DIAMETERS_MM;
            findings.error(place, message.number("least", low, 0).number("most", high, 0));
            return None;
        };
        let (length_m, wall_mm) = (self.size.length_m?, self.size.wall_mm.unwrap_or_else(|| usual_wall_mm(outer_mm)));
        let worked_out = PI / 4.0 * ((outer_mm - 2.0 * wall_mm) / 1000.0).powi(2) * length_m;
        if let Some(given) = self.volume_m3.filter(|given| !(0.75..=1.25).contains(&(given / worked_out))) {
            let message = Message::new("volume-differs").number("given", given, 2).number("expected", worked_out, 2);
            findings.warn(self.volume_place.clone(), message);
        }
        Some(Section {
            names: self.ends.clone().and_then(|ends| ends.map(|(name, _)| name).both()),
            kind,
            laying,
            year: self.year,
            passport: self.passport.clone(),
            outer_mm,
            length_m,
            volume_m3: self.volume_m3.unwrap_or(worked_out),
            is_volume_given: self.volume_m3.is_some(),
            annual_ambient_c: ambient_c,
            own_test_ambient_c: self.test_room_c.filter(|_| laying.is_indoor()),
            norm,
            local_factor: rules.local_factor(laying, outer_mm),
            place,
        })
    }
}
