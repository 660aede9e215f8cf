//! Section 9 of ЦЕ-0002: its worked examples, its tables, and what lies outside them.

use std::f64::consts::TAU;
use std::path::Path;

use crate::balancing::filed;
use crate::support::*;

const DEFECTS: &str = "Дефекты";

/// The temperature, bores of 75 to 400 mm, and the flat wall. The 1280/140 is printed as 1280/40.
const TABLE_6: [&str; 9] = [
    "100 225/35 295/45 415/50 575/90 640/113 770/137 990/182 960/65",
    "125 320/40 450/53 640/76 800/101 900/126 1150/152 1470/202 1470/73",
    "150 415/45 590/60 830/84 1090/112 1280/140 1540/166 1990/200 1920/80",
    "175 545/54 770/71 1090/100 1410/134 1730/165 1990/197 2620/281 2500/83",
    "200 705/56 960/76 1345/108 1790/143 2180/178 2560/212 3260/315 3140/95",
    "225 960/60 1150/80 1730/80 2240/150 2720/181 3140/220 4480/320 3840/102",
    "250 1050/51 1440/80 2180/118 2750/145 3330/190 3840/228 5000/325 4610/109",
    "275 1215/64 1600/85 2500/121 3260/150 3900/199 4610/233 6000/345 5500/124",
    "300 1470/71 1980/93 2880/133 3840/174 4610/218 5500/262 7050/378 6400/130",
];

/// The bore, then 100 to 400 °C. The 2740/1030 is printed without its stroke.
const TABLE_7: [&str; 6] = [
    "50 256/117 475/195 765/305 1050/420 1510/685 1990/750 2520/950",
    "100 372/160 660/270 1055/420 1480/580 2080/885 2740/1030 3520/1320",
    "200 630/160 1110/440 1740/690 2460/955 3360/1290 4540/1675 5800/2440",
    "300 965/390 1680/665 2630/1010 3700/1430 5050/1925 6650/2440 8500/3120",
    "400 1260/510 2250/880 3500/1350 4960/1860 6700/2480 8850/3240 11100/4050",
    "500 1560/610 2760/1060 4300/1630 6150/2310 8450/3120 11250/4100 14500/5180",
];

const DOUBTFUL: [&str; 8] =
    ["1990/200", "1730/80", "1050/51", "960/60", "4480/320", "2750/145", "630/160", "5800/2440"];

/// 5,000 h a year, at 1,500 a gigacalorie. Its defects begin on the fifth row.
fn sample() -> Book {
    Book::load(Path::new("samples/bare.xlsx"))
}

/// A row is: place, kind, bore, outer diameter, length, area, count, water, water at the end, surroundings, wind, depth, soil.
fn walk(rows: &[impl AsRef<str>]) -> Book {
    sample().with(|book| {
        let sheet = book.sheet(DEFECTS);
        sheet.rows.truncate(4);
        rows.iter().for_each(|row| _ = sheet.push(row.as_ref()));
    })
}

#[track_caller]
fn assert_loses(row: &str, kcal_h: f64) {
    assert_share(&walk(&[row]).results()["defects"][0]["loss_kcal_h"], kcal_h, 1e-9);
}

#[test]
fn the_three_worked_examples_are_reproduced() {
    let results = sample().results();
    // The first is printed as 555; its own factors, with r = 0.108 m, come to 552 or, unrounded, 553.
    for (name, gcal) in [("Эстакада", 553.0), ("Переход под дорогой", 200.0), ("Канал у склада", 77.0)]
    {
        assert_near(&named(&results, "defects", name)["yearly_loss_gcal"], gcal, 0.5);
    }
}

#[test]
fn every_cell_of_tables_6_and_7_is_used_as_printed_and_the_doubtful_ones_warn() {
    let mut cases = Vec::new();
    for (water, cells) in TABLE_6.map(|row| row.split_once(' ').unwrap()) {
        let pipes = [75, 100, 150, 200, 250, 300, 400].map(|bore| format!("труба|{bore}||1|||{water}"));
        cases.extend(pipes.into_iter().chain([format!("плоская стенка||||1||{water}")]).zip(cells.split(' ')));
    }
    for (bore, cells) in TABLE_7.map(|row| row.split_once(' ').unwrap()) {
        let joints = (100..=400).step_by(50).map(|water| format!("компенсатор|{bore}||||1|{water}"));
        cases.extend(joints.zip(cells.split(' ')));
    }
    assert_eq!(cases.len(), 9 * 8 + 6 * 7);
    let book = walk(&Vec::from_iter(cases.iter().enumerate().map(|(index, case)| format!("Д{index}|{}||25", case.0))));
    let (results, mut warnings) = (book.results(), Vec::new());
    for (index, (_, cell)) in cases.iter().enumerate() {
        let (bare, insulated) = cell.split_once('/').unwrap();
        let excess = bare.parse::<f64>().unwrap() - insulated.parse::<f64>().unwrap();
        assert_near(&named(&results, "defects", &format!("Д{index}"))["loss_kcal_h"], excess, 1e-9);
        warnings.extend(DOUBTFUL.contains(cell).then(|| format!("table-cell-doubtful {DEFECTS}!H{}", index + 5)));
    }
    let mut found = book.warnings();
    found.sort();
    warnings.sort();
    assert_eq!(found, warnings);
}

#[test]
fn tables_are_interpolated_both_ways_and_corrected_for_the_surroundings() {
    assert_loses("А|труба|200||12|||115||25", 12.0 * (0.4 * 485.0 + 0.6 * 699.0));
    assert_loses("А|труба||219х6|10|||100||25", 10.0 * 485.0);
    assert_loses("А|труба|225||10|||100||25", 10.0 * (485.0 + 527.0) / 2.0);
    assert_loses("А|плоская стенка||||18||105||15", 18.0 * (0.8 * 895.0 + 0.2 * 1397.0) * 90.0 / 80.0);
    let valve = "А|задвижка или вентиль|150||||4|110||20";
    assert_loses(valve, 4.0 * (0.8 * (212.0 + 470.0) + 0.2 * (390.0 + 670.0)) / 2.0 * 90.0 / 85.0);
    // 630/160 is one of its four cells.
    walk(&[valve]).assert_warns("table-cell-doubtful Дефекты!H5");
}

#[test]
fn a_long_pipe_takes_the_mean_of_its_ends() {
    assert_loses("А|труба|200||150|||130|120|25", 150.0 * 699.0);
    walk(&["А|труба|200||150|||130||25"]).assert_warns("long-pipe-one-temperature Дефекты!H5");
}

#[test]
fn a_pipe_outside_the_table_takes_the_formula_and_says_so() {
    for (row, kcal_h, cell) in [
        ("А|труба|200||10|||70||10", TAU * 0.1095 * 10.0 * 60.0 * (8.0 + 2.8), "H5"),
        ("А|труба|200||10|||70||10|4", TAU * 0.1095 * 10.0 * 60.0 * (8.0 + 2.8 + 12.0), "H5"),
        ("А|труба|50||10|||110||10", TAU * 0.0285 * 10.0 * 100.0 * (8.0 + 4.4), "C5"),
    ] {
        assert_loses(row, kcal_h);
        walk(&[row]).assert_warns(&format!("pipe-outside-table {DEFECTS}!{cell}"));
        assert_eq!(walk(&[row]).results()["defects"][0]["basis"], "formula");
    }
}

#[test]
fn what_has_no_formula_is_refused_outside_its_table() {
    for (row, error) in [
        ("А|задвижка|100||||2|70||10", "fitting-outside-table Дефекты!H5"),
        ("А|задвижка|600||||2|110||10", "fitting-outside-table Дефекты!C5"),
        ("А|плоская стенка||||5||70||10", "wall-outside-table Дефекты!H5"),
    ] {
        assert_eq!(walk(&[row]).errors(), [error]);
    }
}

#[test]
fn a_left_out_row_is_described_and_only_the_corrections_used_are_printed() {
    let report = walk(&["А|труба|100||10|||125||10", "Б|задвижка|100||||2|70||10"]).report();
    let text =
        crate::support::squeezed(&crate::support::pdf_pages(&report.render(teplotest::Format::Pdf).unwrap()).concat());
    assert!(text.contains("Б(задвижкаиливентиль,диаметр100мм,2шт.)") && !text.contains("1280/"), "{text}");
}

#[test]
fn defects_are_ranked_priced_and_summed() {
    let results = sample().results();
    let losses = Vec::from_iter(items(&results, "defects").iter().map(|defect| number(&defect["yearly_loss_gcal"])));
    assert!(losses.len() == 7 && losses.is_sorted_by(|a, b| a >= b));
    assert_share(&results["yearly_loss_gcal"], losses.iter().sum(), 1e-9);
    assert_share(&results["yearly_cost"], 1500.0 * losses.iter().sum::<f64>(), 1e-9);
    let (collector, cost) = (named(&results, "defects", "Коллектор котельной"), 12.0 * 613.4 * 5000.0 / 1e6 * 1500.0);
    assert_share(&collector["yearly_cost"], cost, 1e-9);
    assert_share(&collector["payback_years"], 21_000.0 / cost, 1e-9);
    assert!(named(&results, "defects", "ТК-5")["payback_years"].is_null());

    let unpriced = sample().with(|book| _ = book.setting("Тариф", ""));
    unpriced.assert_warns("tariff-unknown");
    assert!(unpriced.results()["yearly_cost"].is_null());
}

#[test]
fn mistakes_name_their_cell() {
    for (row, error) in [
        ("А|фланец|200||10|||110||20", "not-a-choice Дефекты!B5"),
        ("А|труба|0.2||10|||110||20", "out-of-range Дефекты!C5"),
        ("А|труба|200||10||3|100||25", "amount-of-other-kind Дефекты!G5"),
        ("А|труба|200||10|||30||40", "water-not-warmer Дефекты!J5"),
        ("А|труба на воздухе||219|10|||90||5", "cell-blank Дефекты!K5"),
        ("А|труба в грунте||219|10|||90||5||0.1|сухой", "pipe-not-buried Дефекты!L5"),
    ] {
        assert_eq!(walk(&[row]).errors(), [error]);
    }
}

#[test]
fn it_is_filed_and_verified() {
    let gcal = 553.11 + 200.42 + 169.32 + 77.26 + 36.80 + 8.02 + 7.02;
    assert_near(&filed("bare")["figures"]["bare_loss_gcal"], gcal, 0.04);
}

#[test]
fn a_table_takes_standard_pipes_at_its_edge_and_says_that_it_ignores_wind() {
    let loss = |row: &str| number(&walk(&[row]).results()["yearly_loss_gcal"]);
    assert_eq!(loss("А|задвижка||530|||2|110||10"), loss("А|задвижка|500||||2|110||10"));
    assert_eq!(loss("А|труба||426|10|||100||10"), loss("А|труба|400||10|||100||10"));
    walk(&["А|труба|200||10|||100||-10|5"]).assert_warns(&format!("wind-not-in-table {DEFECTS}!K5"));
}
