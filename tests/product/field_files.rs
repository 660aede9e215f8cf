//! Real exports' and registers' forms, and files with known faults. Each is an example of ours with one part
//! changed, and gives that example's results.

use std::fs;

use serde_json::Value;
use teplotest::Options;

use crate::support::*;

fn json(name: &str) -> Value {
    serde_json::from_slice(&fs::read(data(&format!("field/{name}"))).unwrap()).unwrap()
}

fn path(name: &str) -> std::path::PathBuf {
    [".xlsx", ".xls", ""]
        .map(|ending| data(&format!("field/{name}{ending}")))
        .into_iter()
        .find(|path| path.exists())
        .unwrap()
}

fn assert_read_as_clean(names: &[&str]) {
    for name in names {
        let expected = json(&format!("{name}.expected.json"));
        let share = 0.003 * expected["tolerance_factor"].as_f64().unwrap_or(1.0);
        let clean = json(expected["same_as"].as_str().unwrap());
        assert_holds(&results_of(&path(name)), &clean["results"], name, &|_, number| share * number.abs());
    }
}

fn assert_told(name: &str, wanted: &str) {
    let problems = teplotest::check(path(name), &Options::default()).unwrap();
    let all =
        [teplotest::Severity::Error, teplotest::Severity::Warning].map(|severity| listed(&problems, severity)).concat();
    assert!(all.iter().any(|own| own.starts_with(wanted)), "no {wanted} in {all:?}");
}

#[test]
fn meters_archives_as_exported() {
    assert_read_as_clean(&[
        "archive-as-exported",
        "archive-two-days",
        "dp-column",
        "gap-words",
        "integrator-table",
        "litres-an-hour",
        "meter-fault-column",
        "site-column-beside-p1-p2",
        "taken-for-stage-2",
        "text-printout-ignored",
        "volume-per-interval",
    ]);
}

#[test]
fn the_order_of_day_and_month() {
    assert_read_as_clean(&["slash-dates", "slash-dates-hydraulic", "year-first"]);
}

#[test]
fn registers_as_they_are_kept() {
    assert_read_as_clean(&[
        "captions-as-in-docs",
        "no-line-column",
        "order-325-table",
        "row-per-pipe",
        "seven-row-header",
        "thermal-both-lines",
        "two-pipe-length-hydraulic",
        "zulu-consumer-field-names",
        "zulu-field-names",
        "zulu-laying-caption",
    ]);
}

#[test]
fn files_that_other_programs_open() {
    assert_read_as_clean(&[
        "cp1251-read-as-koi8",
        "parts-outside-xl",
        "sheet-without-part",
        "xls-empty-continue",
        "xls-far-text-formula",
        "xls-percent-cell",
        "xls-protected-structure",
    ]);
}

#[test]
fn sources_that_disagree_are_spoken_of_at_the_cell() {
    assert_told("flow-drops-to-zero", "zeros-dropped ЦТП!");
    assert_told("hourly-archive", "archive-step-long ЦТП!");
    assert_told("load-nine-times-meter", "load-far-from-meter");
    assert_told("m2-taken-for-supply", "ring-flow-unused Журнал!B1");
    assert_told("blank-method", "method-");
}
