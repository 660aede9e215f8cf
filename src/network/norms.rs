//! Tables 1 and 2 of ЦЕ-0002: normative specific losses, kcal/(m·h).

use crate::physics::Bounds;
use crate::physics::curves::on_line;

/// Table 1: outer diameter, mm, and one pipe's loss at 50, 75, 100 and 125 °C, in air at +5 °C.
pub const OVERHEAD: [(f64, [f64; 4]); 18] = [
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
pub const UNDERGROUND: [(f64, [Option<f64>; 3]); 15] = [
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

pub const TABLE_DIAMETERS_MM: Bounds = Bounds::new(32.0, 720.0);
pub const TABLE_AMBIENT_C: f64 = 5.0;

/// Between two rows of a table by diameter; none outside the table.
pub fn by_diameter(rows: &[(f64, f64)], outer_mm: f64) -> Option<f64> {
    const ROUNDING_MM: f64 = 0.5;
    let is_inside = (rows.first()?.0 - ROUNDING_MM..=rows.last()?.0 + ROUNDING_MM).contains(&outer_mm);
    is_inside.then(|| if let [only] = rows { only.1 } else { on_line(rows, outer_mm) })
}

/// Table 1, for water this much warmer than the air.
pub fn overhead_pipe(outer_mm: f64, difference_c: f64) -> Option<f64> {
    let at_difference = |losses: [f64; 4]| {
        let columns = [50.0, 75.0, 100.0, 125.0].map(|water_c| water_c - TABLE_AMBIENT_C);
        on_line(&Vec::from_iter(columns.into_iter().zip(losses)), difference_c)
    };
    by_diameter(&OVERHEAD.map(|(diameter, losses)| (diameter, at_difference(losses))), outer_mm)
}

/// Table 2's return pipe at 50 °C, row by row.
const RETURN_PIPE: [f64; 15] =
    [20.0, 25.0, 29.0, 31.0, 34.0, 42.0, 51.0, 60.0, 68.0, 76.0, 82.0, 91.0, 101.0, 114.0, 125.0];

/// One pipe's loss underground, and the difference from the soil that it is for.
pub fn underground_pipe(outer_mm: f64, line: crate::physics::Line) -> Option<(f64, f64)> {
    let is_supply = line == crate::physics::Line::Supply;
    let row = |((diameter, pairs), back): (&(f64, [Option<f64>; 3]), f64)| {
        Some((*diameter, if is_supply { pairs[1]? - back } else { back }))
    };
    let rows = Vec::from_iter(UNDERGROUND.iter().zip(RETURN_PIPE).filter_map(row));
    Some((by_diameter(&rows, outer_mm)?, if is_supply { 90.0 } else { 50.0 } - TABLE_AMBIENT_C))
}
