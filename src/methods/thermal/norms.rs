//! Normative specific losses, kcal/(m·h): by tables 1 and 2, or by norms of the user's own.

use super::input::Conditions;
use super::rules::Scaling;
use crate::network::laying::Laying;
use crate::network::norms::{OVERHEAD, TABLE_AMBIENT_C, UNDERGROUND, by_diameter};
use crate::physics::curves::on_line;
use crate::physics::{Ends, PerLine};

/// One pipe above ground, (36) and (37), between the two columns that its water's temperature picks.
fn overhead(outer_mm: f64, water_c: f64, air_c: f64) -> Option<f64> {
    let first = usize::from(water_c >= 75.0) + usize::from(water_c > 100.0);
    let column = |index: usize| {
        let loss = by_diameter(&OVERHEAD.map(|(diameter, losses)| (diameter, losses[index])), outer_mm)?;
        Some((50.0 + 25.0 * index as f64 - TABLE_AMBIENT_C, loss))
    };
    Some(on_line(&[column(first)?, column(first + 1)?], water_c - air_c))
}

/// A pair underground at another sum of its two temperature differences, (33).
fn underground(tabulated: f64, tabulated_difference: f64, difference: f64) -> f64 {
    tabulated * (difference / tabulated_difference).sqrt()
}

/// A pair's loss, given to its lines as their differences from the soil are.
fn parted(loss: f64, at: Conditions) -> PerLine<f64> {
    PerLine::from_fn(|line| loss * at.difference(line) / at.pair_difference())
}

/// By tables 1 and 2; none for a diameter that they do not have.
pub fn tabulated(scaling: Scaling, laying: Laying, outer_mm: f64, at: Conditions) -> Option<PerLine<f64>> {
    if laying.is_underground() {
        let column = |index: usize| {
            let rows =
                Vec::from_iter(UNDERGROUND.iter().filter_map(|(diameter, losses)| Some((*diameter, losses[index]?))));
            Some(([65.0, 90.0, 110.0][index] + 50.0 - 2.0 * TABLE_AMBIENT_C, by_diameter(&rows, outer_mm)?))
        };
        let ((tabulated_difference, tabulated), difference) = (column(1)?, at.pair_difference());
        let loss = match scaling {
            Scaling::Root => underground(tabulated, tabulated_difference, difference),
            Scaling::Linear => on_line(&Vec::from_iter((0..3).filter_map(column)), difference),
        };
        return Some(parted(loss, at));
    }
    PerLine::from_fn(|line| overhead(outer_mm, at.water_c[line], at.ambient_c)).both()
}

/// A row of the user's norms: one pipe's loss above ground, or a pair's underground.
#[derive(Clone, Debug)]
pub struct OwnNorm {
    pub laying: Laying,
    pub years: Ends<Option<i16>>,
    pub outer_mm: f64,
    /// From the surroundings; for a pair, the sum of both pipes'.
    pub difference_c: f64,
    pub loss: f64,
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

/// By the rows that are for one pipe: linear in the temperature difference where a diameter has
/// several, and scaled as (33) or in proportion where it has one. None outside their diameters.
pub fn own(scaling: Scaling, rows: &[&OwnNorm], laying: Laying, outer_mm: f64, at: Conditions) -> Option<PerLine<f64>> {
    let mut rows = rows.to_vec();
    rows.sort_by(|a, b| a.outer_mm.total_cmp(&b.outer_mm).then(a.difference_c.total_cmp(&b.difference_c)));
    let loss = |difference: f64| {
        let of_diameter = |rows: &[&OwnNorm]| match rows {
            [only] if laying.is_underground() && scaling == Scaling::Root => {
                underground(only.loss, only.difference_c, difference)
            }
            [only] => only.loss * difference / only.difference_c,
            _ => on_line(&Vec::from_iter(rows.iter().map(|row| (row.difference_c, row.loss))), difference),
        };
        let diameters = rows.chunk_by(|a, b| a.outer_mm == b.outer_mm);
        by_diameter(&Vec::from_iter(diameters.map(|rows| (rows[0].outer_mm, of_diameter(rows)))), outer_mm)
    };
    if laying.is_underground() {
        return Some(parted(loss(at.pair_difference())?, at));
    }
    PerLine::from_fn(|line| loss(at.difference(line))).both()
}

/// A norm under other conditions, in proportion to the temperature differences: (20), (21) and (24).
pub fn under(norm: PerLine<f64>, annual: Conditions, other: Conditions) -> PerLine<f64> {
    PerLine::from_fn(|line| norm[line] * other.difference(line) / annual.difference(line))
}
