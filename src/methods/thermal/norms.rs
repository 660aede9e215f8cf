//! Normative specific losses, kcal/(m·h): tables 1 to 3, and norms of the user's own.

use super::input::Laying;
use crate::physics::PerLine;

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

/// Table 2: outer diameter, mm, and the pair's loss at 90 and 50 °C, in soil at +5 °C.
const UNDERGROUND: [(f64, f64); 15] = [
    (32.0, 52.0),
    (57.0, 65.0),
    (76.0, 74.0),
    (89.0, 80.0),
    (108.0, 88.0),
    (159.0, 107.0),
    (219.0, 130.0),
    (273.0, 150.0),
    (325.0, 168.0),
    (377.0, 183.0),
    (426.0, 203.0),
    (478.0, 223.0),
    (529.0, 243.0),
    (630.0, 277.0),
    (720.0, 306.0),
];
pub const TABLE_DIAMETERS_MM: (f64, f64) = (32.0, 720.0);
const TABLE_AMBIENT_C: f64 = 5.0;

/// β, table 3.
pub fn local_factor(laying: Laying) -> f64 {
    match laying {
        Laying::Buried => 1.15,
        Laying::Channel | Laying::Tunnel => 1.20,
        Laying::Overhead | Laying::Indoor => 1.25,
    }
}

/// The line through the two points nearest to `x`, of two or more in rising order.
fn on_line(points: &[(f64, f64)], x: f64) -> f64 {
    let next = points.partition_point(|point| point.0 < x).clamp(1, points.len() - 1);
    let (a, b) = (points[next - 1], points[next]);
    a.1 + (b.1 - a.1) * (x - a.0) / (b.0 - a.0)
}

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
pub fn tabulated(laying: Laying, outer_mm: f64, water_c: PerLine<f64>, ambient_c: f64) -> Option<PerLine<f64>> {
    if laying.is_underground() {
        let loss = underground(
            by_diameter(&UNDERGROUND, outer_mm)?,
            90.0 + 50.0 - 2.0 * TABLE_AMBIENT_C,
            pair_difference(water_c, ambient_c),
        );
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
            [only] if laying.is_underground() => underground(only.loss, only.difference_c, difference),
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
    let walls = [
        (48.0, 2.5),
        (89.0, 3.5),
        (133.0, 4.0),
        (159.0, 4.5),
        (194.0, 5.0),
        (219.0, 6.0),
        (273.0, 7.0),
        (325.0, 8.0),
        (720.0, 9.0),
        (920.0, 10.0),
    ];
    walls.into_iter().find(|(largest, _)| outer_mm <= largest + 0.5).map_or(12.0, |(_, wall)| wall)
}
