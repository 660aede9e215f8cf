//! Normative specific losses, kcal/(m·h), each with the tabular values that it comes from.

pub mod report;
mod tables;
#[cfg(test)]
mod tests;

pub use tables::{DesignPeriod, PERIODS};
use tables::{Heading, NormTable};

use super::laying::Laying;
use crate::forms::settings::HOURS;
use crate::locale::Message;
use crate::physics::curves::on_line;
use crate::physics::{Bounds, Ends, Line, PerLine};
use crate::problem::{Findings, Place};
use crate::workbook::{Contents, words};

/// Of tables 1 and 2 of ЦЕ-0002.
pub const TABLE_DIAMETERS_MM: Bounds = Bounds::new(32.0, 720.0);
/// The air and the soil that the tables are for. It is confirmed for those of 1959 only.
const TABLE_AMBIENT_C: f64 = 5.0;
/// The right halves of the later tables are for more hours a year than this.
pub const SHORT_YEAR_H: f64 = 5000.0;
const TUNNEL_FACTOR: f64 = 0.85;

/// The temperatures that a pair's loss depends on.
#[derive(Clone, Copy)]
pub struct Conditions {
    pub water_c: PerLine<f64>,
    pub ambient_c: f64,
}

impl Conditions {
    pub fn difference(self, line: Line) -> f64 {
        self.water_c[line] - self.ambient_c
    }

    /// The sum of both lines'.
    pub fn pair_difference(self) -> f64 {
        self.water_c.sum() - 2.0 * self.ambient_c
    }
}

/// How a pair's norm underground follows its temperatures from one tabular value.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Scaling {
    /// As the square root, (33) of ЦЕ-0002.
    Root,
    Linear,
}

/// A tabular value.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Point {
    pub water_c: f64,
    pub return_c: Option<f64>,
    /// From the surroundings; for a pair, the sum of both pipes'.
    pub difference_c: f64,
    pub loss: f64,
    pub is_single_copy: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Origin {
    /// Its table 1 or 2.
    Ce0002,
    Order325 {
        table: &'static str,
        period: DesignPeriod,
        is_long_year: Option<bool>,
    },
    /// The document that the user names.
    Own(String),
}

/// One look into a table: a row or two, and one or two values of each.
#[derive(Clone, Debug, PartialEq)]
pub struct Reading {
    /// None for both pipes together.
    pub line: Option<Line>,
    /// As the table counts it: nominal in the Order's, outer in others.
    pub size_mm: f64,
    pub difference_c: f64,
    pub rows: Vec<(f64, Vec<Point>)>,
    pub scaling: Scaling,
    pub factor: f64,
}

impl Reading {
    /// Keeps the rows and the values that are nearest.
    fn new(line: Option<Line>, size_mm: f64, difference_c: f64, rows: &[(f64, Vec<Point>)]) -> Self {
        fn nearest<T: Clone>(all: &[T], x: f64, of: fn(&T) -> f64) -> Vec<T> {
            let first = all.partition_point(|own| of(own) < x).min(all.len().saturating_sub(1)).saturating_sub(1);
            all[first..].iter().take(2).cloned().collect()
        }
        let own = rows.iter().find(|row| row.0 == size_mm);
        let mut rows = own.map_or_else(|| nearest(rows, size_mm, |row| row.0), |row| vec![row.clone()]);
        rows.iter_mut().for_each(|row| row.1 = nearest(&row.1, difference_c, |point| point.difference_c));
        Self { line, size_mm, difference_c, rows, scaling: Scaling::Linear, factor: 1.0 }
    }

    /// A row's loss at the pipes' own temperatures: (33), (36) and (37) of ЦЕ-0002, and clause 12 of Order 511's appendix 9.
    pub fn at_difference(&self, points: &[Point]) -> f64 {
        match points {
            [only] if self.scaling == Scaling::Root => only.loss * (self.difference_c / only.difference_c).sqrt(),
            [only] => only.loss * self.difference_c / only.difference_c,
            _ => on_line(&Vec::from_iter(points.iter().map(|own| (own.difference_c, own.loss))), self.difference_c),
        }
    }

    pub fn loss(&self) -> f64 {
        let rows = Vec::from_iter(self.rows.iter().map(|(size_mm, points)| (*size_mm, self.at_difference(points))));
        self.factor * if let [only] = rows[..] { only.1 } else { on_line(&rows, self.size_mm) }
    }

    fn is_beyond_rows(&self, margin_mm: f64) -> bool {
        self.rows.iter().all(|row| row.0 < self.size_mm - margin_mm)
            || self.rows.iter().all(|row| row.0 > self.size_mm + margin_mm)
    }
}

/// A pair's norm.
#[derive(Clone, Debug, PartialEq)]
pub struct Norm {
    pub origin: Origin,
    pub laying: Laying,
    pub outer_mm: f64,
    /// None where the table goes by the water's temperature alone.
    pub ambient_c: Option<f64>,
    pub readings: Vec<Reading>,
    /// Underground only the sum has a meaning.
    pub loss: PerLine<f64>,
}

/// What chooses a table of the Order, and its half.
#[derive(Clone, Copy)]
pub struct Design<'a> {
    pub year: i16,
    pub is_long_year: bool,
    pub insulation: &'a str,
}

/// Whether the setting puts a network over 5,000 hours a year, which a blank is taken to do.
pub fn is_long_year(contents: &Contents, findings: &mut Findings) -> bool {
    contents.settings.get(&HOURS).number(findings).is_none_or(|hours| hours > SHORT_YEAR_H)
}

/// A row of the user's norms: one pipe's loss above ground, or a pair's underground.
#[derive(Clone, Debug)]
pub struct OwnNorm {
    pub laying: Laying,
    pub years: Ends<Option<i16>>,
    pub outer_mm: f64,
    pub point: Point,
    pub origin: String,
}

impl OwnNorm {
    pub fn is_for(&self, laying: Laying, year: Option<i16>) -> bool {
        let Ends { from, to } = self.years;
        self.laying == laying
            && from.is_none_or(|from| year.is_some_and(|year| year >= from))
            && to.is_none_or(|to| year.is_some_and(|year| year <= to))
    }
}

/// Each row of a table, with the values of some of its columns.
fn rows_of(
    table: &NormTable,
    is_long_year: bool,
    ambient_c: f64,
    is_wanted: impl Fn(&Heading) -> bool,
) -> Vec<(f64, Vec<Point>)> {
    let row = |(size_mm, halves): &(f64, Vec<Vec<tables::Figure>>)| {
        let all = table.headings.iter().zip(&halves[usize::from(is_long_year && halves.len() > 1)]);
        let points = all.filter(|(heading, _)| is_wanted(heading)).map(|(&Heading { water_c, return_c, .. }, own)| {
            let difference_c = water_c - ambient_c + return_c.map_or(0.0, |back| back - ambient_c);
            Point { water_c, return_c, difference_c, loss: own.loss, is_single_copy: own.is_single_copy }
        });
        (*size_mm, points.collect())
    };
    table.rows.iter().map(row).collect()
}

/// Table 2.4, which multiplies table 2.3 alone.
fn foam_factor(insulation: &str, nominal_mm: f64) -> f64 {
    let band = [65.0, 150.0, 300.0, 500.0].partition_point(|&most| most < nominal_mm);
    match () {
        () if words::mentions("word-polymer-concrete", insulation) => [0.7, 0.8, 0.9, 1.0, 1.0][band],
        () if words::mentions("word-foam", insulation) => [0.5, 0.6, 0.7, 0.8, 1.0][band],
        () => 1.0,
    }
}

impl Norm {
    fn new(origin: Origin, laying: Laying, outer_mm: f64, at: Conditions, readings: Vec<Reading>) -> Self {
        let sum: f64 = readings.iter().map(Reading::loss).sum();
        let loss = PerLine::from_fn(|line| match laying.is_underground() {
            true => sum * at.difference(line) / at.pair_difference(),
            false => readings[line as usize].loss(),
        });
        Self { origin, laying, outer_mm, ambient_c: Some(at.ambient_c), readings, loss }
    }

    /// Tables 1 and 2 of ЦЕ-0002, which are the Order's of 1959 by outer diameter; none beyond their diameters.
    pub fn by_ce_0002(laying: Laying, outer_mm: f64, at: Conditions) -> Option<Self> {
        let table = tables::find(DesignPeriod::of(0), if laying.is_underground() { laying } else { Laying::Overhead })?;
        let read = |line, difference_c, columns: &[f64]| {
            let rows = rows_of(table, false, TABLE_AMBIENT_C, |own| columns.contains(&own.water_c)).into_iter();
            let rows = rows.filter_map(|(size_mm, points)| Some((tables::outer_mm(size_mm)?, points)));
            let rows = Vec::from_iter(rows.filter(|row| TABLE_DIAMETERS_MM.contains(row.0)));
            Reading::new(line, outer_mm, difference_c, &rows)
        };
        // (36) and (37) pick their two columns by the water's temperature.
        let of_line = |line| {
            let first =
                50.0 + 25.0 * f64::from(u8::from(at.water_c[line] >= 75.0) + u8::from(at.water_c[line] > 100.0));
            read(Some(line), at.difference(line), &[first, first + 25.0])
        };
        let readings = match laying.is_underground() {
            true => vec![Reading { scaling: Scaling::Root, ..read(None, at.pair_difference(), &[90.0]) }],
            false => Line::BOTH.map(of_line).into(),
        };
        Self::new(Origin::Ce0002, laying, outer_mm, at, readings).within_rows()
    }

    /// The tables for rooms do not say what air they are for, so they are read by the water's temperature.
    pub fn by_order(design: Design, laying: Laying, outer_mm: f64, at: Conditions) -> Option<Self> {
        let (period, nominal_mm) = (DesignPeriod::of(design.year), tables::nominal_mm(outer_mm));
        let table = tables::find(period, laying)?;
        let printed = table.rows.iter().map(|row| row.0).find(|&size| tables::is_same_size(size, nominal_mm));
        let factor = match (laying, table.number) {
            (Laying::Tunnel, "2.2" | "3.2") => TUNNEL_FACTOR,
            (_, "2.3") => foam_factor(design.insulation, nominal_mm),
            _ => 1.0,
        };
        let (at, ambient_c) =
            if laying.is_indoor() { (Conditions { ambient_c: 0.0, ..at }, 0.0) } else { (at, TABLE_AMBIENT_C) };
        let read = |line, difference_c, columns| {
            let mut rows = rows_of(table, design.is_long_year, ambient_c, |own| own.line == columns);
            // The first two rows are too close for their rounded figures to give a slope.
            rows.retain(|row| nominal_mm >= 25.0 || [25.0, 50.0].contains(&row.0));
            Reading { factor, ..Reading::new(line, printed.unwrap_or(nominal_mm), difference_c, &rows) }
        };
        let readings = match (laying.is_underground(), table.headings.iter().any(|own| own.line.is_none())) {
            (true, true) => vec![read(None, at.pair_difference(), None)],
            (true, false) => Line::BOTH.map(|line| read(Some(line), at.pair_difference(), Some(line))).into(),
            (false, _) => Line::BOTH.map(|line| read(Some(line), at.difference(line), None)).into(),
        };
        let is_long_year = (period.first > PERIODS[0]).then_some(design.is_long_year);
        let norm =
            Self::new(Origin::Order325 { table: table.number, period, is_long_year }, laying, outer_mm, at, readings);
        Some(Self { ambient_c: norm.ambient_c.filter(|_| !laying.is_indoor()), ..norm })
    }

    /// By the rows that are for these pipes; none beyond their diameters.
    pub fn own(scaling: Scaling, rows: &[&OwnNorm], laying: Laying, outer_mm: f64, at: Conditions) -> Option<Self> {
        let mut rows = rows.to_vec();
        rows.sort_by(|a, b| {
            a.outer_mm.total_cmp(&b.outer_mm).then(a.point.difference_c.total_cmp(&b.point.difference_c))
        });
        let origins = std::collections::BTreeSet::from_iter(rows.iter().map(|row| row.origin.as_str()));
        let rows = rows.chunk_by(|a, b| a.outer_mm == b.outer_mm);
        let rows = Vec::from_iter(rows.map(|run| (run[0].outer_mm, Vec::from_iter(run.iter().map(|row| row.point)))));
        rows.first()?;
        let readings = match laying.is_underground() {
            true => vec![Reading { scaling, ..Reading::new(None, outer_mm, at.pair_difference(), &rows) }],
            false => Line::BOTH.map(|line| Reading::new(Some(line), outer_mm, at.difference(line), &rows)).into(),
        };
        Self::new(Origin::Own(Vec::from_iter(origins).join("; ")), laying, outer_mm, at, readings).within_rows()
    }

    fn within_rows(self) -> Option<Self> {
        const ROUNDING_MM: f64 = 0.5;
        (!self.readings[0].is_beyond_rows(ROUNDING_MM)).then_some(self)
    }

    /// The norm of one pipe by itself, and the temperature difference that it is for. Underground that is the tables' own,
    /// at 90/50 °C; the pipe has its own column where the table has one, or else its part of the pair's sum.
    pub fn of_one_pipe(
        line: Line,
        (water_c, ambient_c): (f64, f64),
        laying: Laying,
        of_pair: impl Fn(Conditions) -> Option<Self>,
    ) -> Option<(Self, f64)> {
        if !laying.is_underground() {
            let mut norm = of_pair(Conditions { water_c: PerLine::from_fn(|_| water_c), ambient_c })?;
            norm.readings.retain(|own| own.line == Some(line));
            return Some((norm, water_c - ambient_c));
        }
        let at = Conditions { water_c: PerLine { supply: 90.0, back: 50.0 }, ambient_c: TABLE_AMBIENT_C };
        let mut norm = of_pair(at)?;
        if matches!(norm.origin, Origin::Ce0002 | Origin::Order325 { is_long_year: None, .. }) {
            let mut rows =
                rows_of(tables::find(DesignPeriod::of(0), laying)?, false, at.ambient_c, |own| own.line.is_some());
            if norm.origin == Origin::Ce0002 {
                rows.iter_mut().for_each(|row| row.0 = tables::outer_mm(row.0).unwrap_or(row.0));
            }
            norm.readings.push(Reading::new(
                Some(Line::Return),
                norm.readings[0].size_mm,
                at.difference(Line::Return),
                &rows,
            ));
        }
        if let Some(back) = norm.readings.iter().find(|own| own.line == Some(Line::Return)).map(Reading::loss) {
            norm.loss = PerLine { supply: norm.loss.sum() - back, back };
        }
        Some((norm, at.difference(line)))
    }

    pub fn own_origin(&self) -> Option<&String> {
        if let Origin::Own(origin) = &self.origin { Some(origin) } else { None }
    }

    /// The half of the Order's table that it is from, if that has halves.
    pub fn is_long_year(&self) -> Option<bool> {
        if let Origin::Order325 { is_long_year, .. } = self.origin { is_long_year } else { None }
    }

    pub fn rests_on_single_copy(&self) -> bool {
        self.readings.iter().flat_map(|own| &own.rows).flat_map(|row| &row.1).any(|point| point.is_single_copy)
    }

    /// Warns where the Order has no norm for these very pipes.
    pub fn tell_gaps(&self, place: &Place, findings: &mut Findings) {
        let Origin::Order325 { table, .. } = self.origin else { return };
        if self.readings[0].is_beyond_rows(0.0) {
            let message = Message::new("norm-extrapolated").number("diameter", self.outer_mm, 1);
            findings.warn(place.clone(), message.with("table", table));
        }
        if self.laying == Laying::Tunnel && self.readings[0].factor == 1.0 {
            findings.warn(place.clone(), Message::new("tunnel-as-room").with("table", table));
        }
    }
}
