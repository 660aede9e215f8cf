use super::*;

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

/// Table 2's return pipe at 50 °C, row by row.
const RETURN_PIPE: [f64; 15] =
    [20.0, 25.0, 29.0, 31.0, 34.0, 42.0, 51.0, 60.0, 68.0, 76.0, 82.0, 91.0, 101.0, 114.0, 125.0];

fn at(supply: f64, back: f64) -> Conditions {
    Conditions { water_c: PerLine { supply, back }, ambient_c: 5.0 }
}

fn design(year: i16, is_long_year: bool, insulation: &str) -> Design<'_> {
    Design { year, is_long_year, insulation }
}

#[test]
fn the_tables_of_1959_are_those_of_ce_0002() {
    let both = |laying, outer_mm, at| {
        [Norm::by_order(design(1975, true, ""), laying, outer_mm, at), Norm::by_ce_0002(laying, outer_mm, at)]
    };
    for (outer_mm, losses) in OVERHEAD {
        for (water_c, loss) in [50.0, 75.0, 100.0, 125.0].into_iter().zip(losses) {
            assert_eq!(
                both(Laying::Overhead, outer_mm, at(water_c, 50.0)).map(|own| own.unwrap().loss.supply),
                [loss; 2]
            );
        }
    }
    for ((outer_mm, losses), back) in UNDERGROUND.into_iter().zip(RETURN_PIPE) {
        for (water_c, loss) in [65.0, 90.0, 110.0].into_iter().zip(losses) {
            let [by_order, by_ce] =
                both(Laying::Channel, outer_mm, at(water_c, 50.0)).map(|own| own.unwrap().loss.sum());
            assert!(loss.is_none_or(|loss| (by_order - loss).abs() < 1e-9), "{outer_mm} {water_c}");
            assert!(water_c != 90.0 || (by_ce - by_order).abs() < 1e-9);
        }
        let of_pair = |at| Norm::by_ce_0002(Laying::Buried, outer_mm, at);
        assert_eq!(Norm::of_one_pipe(Line::Return, (50.0, 5.0), Laying::Buried, of_pair).unwrap().0.loss.back, back);
    }
}

#[test]
fn the_tables_are_whole() {
    let figures = Vec::from_iter(tables::ALL.iter().flat_map(|table| &table.rows).flat_map(|row| row.1.concat()));
    assert_eq!((figures.len(), figures.iter().filter(|own| own.is_single_copy).count()), (1996, 364));
    for table in tables::ALL.iter() {
        assert!(table.rows.iter().flat_map(|row| &row.1).all(|half| half.len() == table.headings.len()));
    }
}

/// Each figure that is below the one above it, or not above the one to its left: `table half column DN`.
#[test]
fn every_figure_keeps_its_run_but_those_listed() {
    let mut breaks = Vec::new();
    for table in tables::ALL.iter() {
        for (row, (size_mm, halves)) in table.rows.iter().enumerate() {
            for (half, column) in
                (0..halves.len()).flat_map(|half| (0..table.headings.len()).map(move |own| (half, own)))
            {
                let (loss, line) = (halves[half][column].loss, table.headings[column].line);
                let above = row.checked_sub(1).map(|row| table.rows[row].1[half][column].loss);
                // A hotter supply pipe warms its neighbour, which then loses less.
                let left =
                    (0..column).rev().find(|&own| table.headings[own].line == line && line != Some(Line::Return));
                if above.is_some_and(|above| loss < above) || left.is_some_and(|left| loss <= halves[half][left].loss) {
                    breaks.push(format!("{} {half} {column} {size_mm}", table.number));
                }
            }
        }
    }
    assert_eq!(breaks, [""; 0]);
}

#[test]
fn any_pipes_norm_rises_with_its_diameter_and_its_temperatures() {
    let mut random = fastrand::Rng::with_seed(325);
    for _ in 0..20_000 {
        let (design, laying) = (design(random.i16(1950..2030), random.bool(), ""), Laying::ALL[random.usize(..5)]);
        let (outer_mm, supply, back) =
            (21.0 * 60_f64.powf(random.f64()), 60.0 + 70.0 * random.f64(), 35.0 + 25.0 * random.f64());
        let norm = |outer_mm, warmer| {
            Norm::by_order(design, laying, outer_mm, at(supply + warmer, back + warmer)).unwrap().loss.sum()
        };
        let (own, case) = (norm(outer_mm, 0.0), format!("{} {laying:?} {outer_mm} {supply} {back}", design.year));
        assert!(own > 0.0 && norm(outer_mm, 5.0) > own, "{case}");
        assert!(norm(1.5 * outer_mm, 0.0) > own || outer_mm < 32.0, "{case}");
    }
}

#[test]
fn foam_and_tunnels_lower_only_their_own_tables() {
    let factor = |year, insulation, laying, outer_mm| {
        Norm::by_order(design(year, true, insulation), laying, outer_mm, at(90.0, 50.0)).unwrap().readings[0].factor
    };
    let sizes = [76.0, 89.0, 159.0, 219.0, 325.0, 377.0, 530.0, 630.0];
    assert_eq!(sizes.map(|own| factor(1995, "ППУ-ПЭ", Laying::Buried, own)), [0.5, 0.6, 0.6, 0.7, 0.7, 0.8, 0.8, 1.0]);
    assert_eq!(
        sizes.map(|own| factor(1995, "polymer concrete", Laying::Buried, own)),
        [0.7, 0.8, 0.8, 0.9, 0.9, 1.0, 1.0, 1.0]
    );
    let names = ["пенополиуретановая", "фенольный поропласт", "пінополіуретан", "армопенобетон", "пух", "polymer film"];
    assert_eq!(names.map(|own| factor(1995, own, Laying::Buried, 57.0)), [0.5, 0.5, 0.5, 1.0, 1.0, 1.0]);
    assert_eq!([factor(1995, "ППУ", Laying::Channel, 57.0), factor(1998, "ППУ", Laying::Buried, 57.0)], [1.0; 2]);
    assert_eq!([1989, 1990, 2003, 2004].map(|year| factor(year, "", Laying::Tunnel, 57.0)), [1.0, 0.85, 0.85, 1.0]);
}
