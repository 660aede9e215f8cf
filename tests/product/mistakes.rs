//! Each mistake gets one error at its cell, and each doubt a warning.

use crate::support::*;

fn edited(sheet: &str, address: &str, value: impl Into<Cell>) -> Book {
    closed().with(|book| _ = book.sheet(sheet).set(address, value))
}

#[test]
fn one_mistake_is_one_error_at_its_cell() {
    let general = "Общие сведения";
    let cases: Vec<(&str, &str, Cell, &str)> = vec![
        (SECTIONS, "G30", 0.207.into(), "out-of-range"),
        (SECTIONS, "F30", (-122.0).into(), "out-of-range"),
        (SECTIONS, "G30", "уточнить".into(), "not-a-number"),
        (SECTIONS, "F30", "12 5".into(), "not-a-number"),
        (SECTIONS, "F30", "".into(), "cell-blank"),
        (SECTIONS, "F30", "#REF!".into(), "cell-error"),
        (SECTIONS, "F30", Cell::Formula("=20+15"), "cell-uncalculated"),
        (SECTIONS, "H30", Cell::Date(46_143.0), "number-became-date"),
        (SECTIONS, "E30", 1995.5.into(), "not-whole"),
        (SECTIONS, "C30", "x".into(), "not-a-choice"),
        (SECTIONS, "A30", "ТК-6х".into(), "node-misspelt"),
        (SECTIONS, "B6", "ТК-01".into(), "node-misspelt"),
        (SECTIONS, "B8", "Дом 1а".into(), "node-misspelt"),
        (SECTIONS, "B30", Cell::Date(46_032.0), "name-became-date"),
        (SECTIONS, "B30", "10.янв".into(), "name-became-date"),
        (SECTIONS, "B6", "котельная".into(), "section-loops"),
        (SECTIONS, "F3", "Длина, футы".into(), "unit-unknown"),
        (SUBSCRIBERS, "A7", "Дом 222".into(), "subscriber-node-unknown"),
        (SUBSCRIBERS, "A7", "дом 1".into(), "subscriber-twice"),
        (PRESSURES, "A5", "ТК-999".into(), "node-unknown"),
        (PRESSURES, "C1", "Давление, дел.".into(), "unit-unknown"),
        (PRESSURES, "C1", "Давление".into(), "unit-missing"),
        (PRESSURES, "C1", "Давление, МПа (кгс/см²)".into(), "unit-several"),
        (PRESSURES, "C5", 18.7.into(), "above-gauge-range"),
        (FLOWS, "C2", 20.0.into(), "meters-exceed-source"),
        (FLOWS, "A4", "ТК-1 – ТК-9".into(), "meter-site-unknown"),
        (FLOWS, "A4", "ТК-5".into(), "meter-site-ambiguous"),
        (general, "B2", "ГОСТ".into(), "method-unknown"),
        (general, "B5", "01/02/2026".into(), "date-ambiguous"),
        (general, "B5", "31.02.2026".into(), "not-a-date"),
        (general, "B6", "ТЭЦ".into(), "node-unknown"),
        (general, "B12", 0.025.into(), "out-of-range"),
    ];
    for (sheet, address, value, code) in cases {
        assert_eq!(edited(sheet, address, value).errors(), [format!("{code} {sheet}!{address}")]);
    }
}

#[test]
fn a_missing_sheet_column_or_parameter_is_one_error() {
    for sheet in [SECTIONS, SUBSCRIBERS, PRESSURES, FLOWS] {
        assert_eq!(closed().with(|book| book.remove(sheet)).errors(), ["table-missing"]);
    }
    for (sheet, caption) in
        [(SECTIONS, "G3"), (SECTIONS, "C3"), (SECTIONS, "A4"), (PRESSURES, "B1"), (PRESSURES, "C1"), (FLOWS, "C1")]
    {
        assert_eq!(edited(sheet, caption, "???").errors(), [format!("column-missing {sheet}")], "{caption}");
    }
    assert_eq!(closed().with(|book| _ = book.0[0].rows.remove(7)).errors(), ["setting-missing Общие сведения"]);
}

#[test]
fn every_problem_of_a_run_comes_at_once() {
    let mut book = edited(SECTIONS, "G30", "уточнить");
    book.sheet(SECTIONS).set("F12", -1.0);
    book.sheet(PRESSURES).set("A5", "ТК-999");
    book.sheet(FLOWS).set("C2", 20.0);
    assert_eq!(
        book.errors(),
        [
            "node-unknown Давления!A5",
            "meters-exceed-source Расходы!C2",
            "out-of-range Участки!F12",
            "not-a-number Участки!G30"
        ]
    );
}

#[test]
fn an_island_is_one_error_that_suggests_the_nearest_name() {
    let book = closed().with(|book| _ = book.sheet(SECTIONS).set("A10", "ТК1").set("A11", "ТК1"));
    assert_eq!(book.errors(), ["island Участки!A10"]);
    assert!(book.problems()[0].hint.contains("«ТК-1»"));
}

#[test]
fn what_is_ambiguous_is_never_guessed() {
    let twice = closed().with(|book| {
        let copy = Sheet { name: "Лист8".into(), ..book.sheet(FLOWS).clone() };
        book.0.push(copy);
    });
    twice.assert_warns("table-copy-skipped Лист8");
    assert_eq!(twice.with(|book| book.sheet(FLOWS).name = "Лист7".into()).errors(), ["table-twice Лист8!A1"]);
    assert_eq!(
        edited(PRESSURES, "D1", "Давление, МПа").with(|book| _ = book.sheet(PRESSURES).set("D2", 0.3)).errors(),
        ["column-twice Давления!D1"]
    );
    assert_eq!(
        edited(SECTIONS, "F30", "1,220").with(|book| _ = book.sheet(SECTIONS).set("H30", "0.5")).errors(),
        ["number-ambiguous Участки!F30"]
    );
    assert_eq!(
        edited(FLOWS, "C5", "").with(|book| book.sheet(FLOWS).merges.push((3, 2, 4, 2))).errors(),
        ["cell-merged Расходы!C4"]
    );
    assert_eq!(edited(SECTIONS, "G3", "Условный диаметр, мм").errors()[0], "nominal-unknown Участки!G6");
    assert_eq!(closed().with(|book| _ = book.sheet(FLOWS).push("дом 3|п|13")).errors(), ["given-twice Расходы!A32"]);
}

#[test]
fn what_is_implausible_gets_a_warning() {
    let cases: Vec<(&str, &str, Cell, &str)> = vec![
        (SECTIONS, "G6", 108.0.into(), "velocity-too-high Участки!G6"),
        (SECTIONS, "G12", 1000.0.into(), "bore-jumps Участки!G12"),
        (SECTIONS, "Q6", 7.0.into(), "local-sum-differs Участки!Q6"),
        (SECTIONS, "H6", "".into(), "roughness-assumed Участки!H6"),
        (SECTIONS, "H3", "Шероховатсть, мм".into(), "column-skipped Участки!H3"),
        (SECTIONS, "H3", "Шероховатость по проекту, мм".into(), "column-skipped Участки!H3"),
        (SECTIONS, "G3", "Диаметр, мм".into(), "column-vague Участки!G3"),
        (SECTIONS, "F3", "Длина".into(), "unit-assumed Участки!F3"),
        (SUBSCRIBERS, "I46", 500.0.into(), "total-differs Абоненты!I46"),
        (SUBSCRIBERS, "F6", 1.94.into(), "total-differs Абоненты!I6"),
        (PRESSURES, "C5", 12.5.into(), "head-rises Давления!C5"),
        (PRESSURES, "C4", 12.5.into(), "return-head-above-supply Давления!C4"),
        (PRESSURES, "C5", "".into(), "reading-blank Давления!C5"),
        (FLOWS, "C3", 480.0.into(), "return-flow-above-supply Расходы!C3"),
        (FLOWS, "C3", 380.0.into(), "water-lost Расходы!C3"),
        ("Общие сведения", "B9", 90.0.into(), "return-warmer"),
        ("Общие сведения", "A10", "Класс точности маномтеров".into(), "setting-skipped"),
    ];
    for (sheet, address, value, warning) in cases {
        assert!(!closed().warnings().iter().any(|known| known.starts_with(warning)));
        edited(sheet, address, value).assert_warns(warning);
    }
    let repeated = closed().with(|book| {
        let row = book.sheet(SECTIONS).rows[7].clone();
        book.sheet(SECTIONS).rows.push(row);
    });
    repeated.assert_warns("section-twice Участки!A166");
}
