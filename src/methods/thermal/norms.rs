//! Normative specific losses, kcal/(m·h): tables 1 to 3, and norms of the user's own.

use super::input::Laying;
use super::rules::Scaling;
use crate::physics::PerLine;
use crate::physics::curves::on_line;

/// Table 1: outer diameter, mm, and one pipe's loss at 50, 75, 100 and 125 °C, in air at +5 °C.
const OVERHEAD: [(f64, [f64; 4]); 18] = [
    (32.0, [15.0, 23.0, 31.0, 38.0]),
    (48.0, [18.0, 27.0, 36.0, 45.0]),
    (57.0, [21.0, 30.0, 40.0, 49.0]),
    (76.0, [25.0, 35.0, 45.0, 55.0]),
    (89.0, [28.0, 38.0, 50.0, 60.0]),
    (108.0, [31.0, 43.0, 55.0, 67.0]),
    (133.0, [35.0, 48.0, 60.0, 74.0]),
    (159.0, [38.0, 50.0, 65.0, 80.0]),
    (194.0, [42.0, 58.0, 73.0, 88.0]),
    (219.0, [46.0, 60.0, 78.0, 95.0]),
    (273.0, [53.0, 70.0, 87.0, 107.0]),
    (325.0, [60.0, 80.0, 100.0, 120.0]),
    (377.0, [71.0, 93.0, 114.0, 135.0]),
    (426.0, [82.0, 105.0, 128.0, 150.0]),
    (478.0, [89.0, 113.0, 136.0, 160.0]),
    (529.0, [95.0, 120.0, 145.0, 170.0]),
    (630.0, [104.0, 133.0, 160.0, 190.0]),
    (720.0, [115.0, 145.0, 176.0, 206.0]),
];

/// Table 2: outer diameter, mm, and the pair's loss with 65, 90 and 110 °C in the supply line and
/// 50 °C in the return, in soil at +5 °C. Its 65 °C column ends at 325 mm.
const UNDERGROUND: [(f64, [Option<f64>; 3]); 15] = [
    (32.0, [Some(45.0), Some(52.0), Some(58.0)]),
    (57.0, [Some(56.0), Some(65.0), Some(72.0)]),
    (76.0, [Some(64.0), Some(74.0), Some(82.0)]),
    (89.0, [Some(69.0), Some(80.0), Some(88.0)]),
    (108.0, [Some(76.0), Some(88.0), Some(96.0)]),
    (159.0, [Some(94.0), Some(107.0), Some(117.0)]),
    (219.0, [Some(113.0), Some(130.0), Some(142.0)]),
    (273.0, [Some(132.0), Some(150.0), Some(163.0)]),
    (325.0, [Some(149.0), Some(168.0), Some(183.0)]),
    (377.0, [None, Some(183.0), Some(202.0)]),
    (426.0, [None, Some(203.0), Some(219.0)]),
    (478.0, [None, Some(223.0), Some(241.0)]),
    (529.0, [None, Some(243.0), Some(261.0)]),
    (630.0, [None, Some(277.0), Some(298.0)]),
    (720.0, [None, Some(306.0), Some(327.0)]),
];

pub const TABLE_DIAMETERS_MM: (f64, f64) = (32.0, 720.0);
const TABLE_AMBIENT_C: f64 = 5.0;

/// Between two rows of a table by diameter; none outside the table.
fn by_diameter(rows: &[(f64, f64)], outer_mm: f64) -> Option<f64> {
    const ROUNDING_MM: f64 = 0.5;
    let is_inside = (rows.first()?.0 - ROUNDING_MM..=rows.last()?.0 + ROUNDING_MM).contains(&outer_mm);
    is_inside.then(|| if let [only] = rows { only.1 } else { on_line(rows, outer_mm) })
}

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

fn pair_difference(water_c: PerLine<f64>, ambient_c: f64) -> f64 {
    water_c.supply + water_c.back - 2.0 * ambient_c
}

/// A pair's loss, given to its lines as their differences from the soil are.
fn parted(loss: f64, water_c: PerLine<f64>, soil_c: f64) -> PerLine<f64> {
    PerLine::from_fn(|line| loss * (water_c[line] - soil_c) / pair_difference(water_c, soil_c))
}

/// By tables 1 and 2; none for a diameter that they do not have.
pub fn tabulated(
    scaling: Scaling,
    laying: Laying,
    outer_mm: f64,
    water_c: PerLine<f64>,
    ambient_c: f64,
) -> Option<PerLine<f64>> {
    if laying.is_underground() {
        let column = |index: usize| {
            let rows =
                Vec::from_iter(UNDERGROUND.iter().filter_map(|(diameter, losses)| Some((*diameter, losses[index]?))));
            Some(([65.0, 90.0, 110.0][index] + 50.0 - 2.0 * TABLE_AMBIENT_C, by_diameter(&rows, outer_mm)?))
        };
        let ((tabulated_difference, tabulated), difference) = (column(1)?, pair_difference(water_c, ambient_c));
        let loss = match scaling {
            Scaling::Root => underground(tabulated, tabulated_difference, difference),
            Scaling::Linear => on_line(&Vec::from_iter((0..3).filter_map(column)), difference),
        };
        return Some(parted(loss, water_c, ambient_c));
    }
    PerLine::from_fn(|line| overhead(outer_mm, water_c[line], ambient_c)).both()
}

/// A row of the user's norms: one pipe's loss above ground, or a pair's underground.
#[derive(Clone, Debug)]
pub struct OwnNorm {
    pub laying: Laying,
    pub years: [Option<i16>; 2],
    pub outer_mm: f64,
    /// From the surroundings; for a pair, the sum of both pipes'.
    pub difference_c: f64,
    pub loss: f64,
    pub origin: String,
}

impl OwnNorm {
    pub fn is_for(&self, laying: Laying, year: Option<i16>) -> bool {
        let [from, to] = self.years;
        self.laying == laying
            && from.is_none_or(|from| year.is_some_and(|year| year >= from))
            && to.is_none_or(|to| year.is_some_and(|year| year <= to))
    }
}

/// By the rows that are for one pipe: linear in the temperature difference where a diameter has
/// several, and scaled as (33) or in proportion where it has one. None outside their diameters.
pub fn own(
    scaling: Scaling,
    rows: &[&OwnNorm],
    laying: Laying,
    outer_mm: f64,
    water_c: PerLine<f64>,
    ambient_c: f64,
) -> Option<PerLine<f64>> {
    let mut rows = rows.to_vec();
    rows.sort_by(|a, b| a.outer_mm.total_cmp(&b.outer_mm).then(a.difference_c.total_cmp(&b.difference_c)));
    let at = |difference: f64| {
        let of_diameter = |rows: &[&OwnNorm]| match rows {
            [only] if laying.is_underground() && scaling == Scaling::Root => {
                underground(only.loss, only.difference_c, difference)
            }
            [only] => only.loss * difference / only.difference_c,
            _ => on_line(&Vec::from_iter(rows.iter().map(|row| (row.difference_c, row.loss))), difference),
        };
        by_diameter(
            &Vec::from_iter(
                rows.chunk_by(|a, b| a.outer_mm == b.outer_mm).map(|rows| (rows[0].outer_mm, of_diameter(rows))),
            ),
            outer_mm,
        )
    };
    if laying.is_underground() {
        return Some(parted(at(pair_difference(water_c, ambient_c))?, water_c, ambient_c));
    }
    PerLine::from_fn(|line| at(water_c[line] - ambient_c)).both()
}

/// A norm under other conditions, in proportion to the temperature differences: (20), (21) and (24).
pub fn under(norm: PerLine<f64>, annual: (PerLine<f64>, f64), other: (PerLine<f64>, f64)) -> PerLine<f64> {
    PerLine::from_fn(|line| norm[line] * (other.0[line] - other.1) / (annual.0[line] - annual.1))
}

/// The wall of the usual steel pipe of this outer diameter, mm.
pub fn usual_wall_mm(outer_mm: f64) -> f64 {
    let fitting = crate::physics::pipes::STANDARD.iter().find(|pipe| outer_mm <= pipe.outer_mm + 0.5);
    fitting.map_or(12.0, |pipe| pipe.wall_mm)
}
