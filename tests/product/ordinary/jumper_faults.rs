//! Tests with a jumper that went wrong, and must not pass for sound ones.

use serde_json::Value;

use super::jumper::without;
use super::simulated_main::Main;
use crate::jumper::MEANS;
use crate::support::*;

/// With the supply gauge at К1 misread in the regimes whose names begin so.
fn misread(regime: &str, change: fn(f64) -> f64) -> Book {
    let mut book = Main::plain(1.5).exact();
    for cells in &mut book.sheet(MEANS).rows {
        if cells[0].text().starts_with(regime) && cells[1].text() == "К1" && cells[2].text() == "п" {
            cells[3] = change(cells[3].number().unwrap()).into();
        }
    }
    book
}

/// With the date of that gauge's verification.
fn verified(day: &str) -> Book {
    Main::plain(1.5).exact().with(|book| _ = book.sheet("Приборы").set("F1", "Дата поверки").set("F4", day))
}

pub fn with_faulty_gauges() -> [Book; 3] {
    let unsteady = without(misread("статический 2", |own| own + 4.0), |row| row.starts_with("пониж"));
    [unsteady, misread("", |own| own * 1.15), verified("01.01.2020")]
}

#[track_caller]
fn assert_supply_doubted(results: &Value, reason: &str) {
    assert_eq!(results["unfinished"], true);
    for own in items(results, "stretches") {
        assert_eq!(own["standing_reason"].as_str(), (own["line"] == "supply").then_some(reason), "{own}");
    }
}

#[test]
fn a_gauge_whose_static_heights_disagree_establishes_nothing_and_fails_no_gradient() {
    let results = with_faulty_gauges()[0].results();
    assert_supply_doubted(&results, "static_heads");
    assert_eq!(named(&results, "requirements", "specific_loss")["state"], "met");
}

#[test]
fn a_gauge_between_opposite_stretches_is_suspected() {
    assert_supply_doubted(&with_faulty_gauges()[1].results(), "suspect_gauge");
}

#[test]
fn a_lapsed_gauge_establishes_nothing() {
    assert_supply_doubted(&verified("01.01.2020").results(), "unverified");
    assert_eq!(verified("01.01.2021").results()["unfinished"], false);
}

#[test]
fn a_test_that_lacks_most_of_its_ring_or_a_line_or_the_reduced_run_is_unfinished() {
    for lost in [&["|К2|", "|К1|о|"][..], &["|о|"], &["пониженный"]] {
        let book = without(Main::plain(1.5).exact(), |row| lost.iter().any(|own| row.contains(own)));
        assert_eq!(book.results()["unfinished"], true, "{lost:?}");
    }
}

#[test]
fn no_range_is_assumed_below_a_reading() {
    let raised = |range: Option<f64>| {
        let mut book = Main::plain(1.5).exact().with(|book| book.remove("Приборы"));
        book.sheet(MEANS).convert(3, 1, |own| (own + 7.0).into());
        range.into_iter().for_each(|range| _ = book.setting("Предел измерения манометров, кгс/см²", range));
        book.results()["stretches"].clone()
    };
    assert_eq!(raised(None), raised(Some(25.0)));
}

#[test]
fn a_plan_reads_jumpers_by_name_alone_and_hands_on_its_gauges() {
    let folder = tempfile::tempdir().unwrap();
    for rows in [["1|2|3", "К1"], ["", "К1"]] {
        let mut book = Main::plain(0.5).to_plan(120.0, 500.0);
        book.add("Перемычки", &["Узел с перемычкой|Внутренний диаметр, мм|Длина перемычки, м", rows[0], rows[1]]);
        assert_eq!(results(&book.plan())["jumpers"][0]["name"], "К1");
        std::fs::write(folder.path().join("ring.xlsx"), book.xlsx()).unwrap();
    }
    assert_eq!(crate::command_line::call(folder.path(), &["plan", "ring.xlsx", "--format", "xlsx"]).status, 0);
    let mut readings = Book::load(&folder.path().join("ring.readings.xlsx"));
    let gauges =
        readings.sheet("Приборы").rows.iter().filter(|cells| cells.first().is_some_and(|own| own.text() == "манометр"));
    assert_eq!(gauges.filter(|cells| cells[5].number() == Some(0.4) && cells[6].number().is_some()).count(), 4);
}
