//! What the hydraulic report states and advises.

use teplotest::{Format, Language, Report};

use crate::support::*;

fn sample(name: &str) -> Book {
    Book::load(format!("samples/{name}.xlsx").as_ref())
}

fn in_russian(book: &Book) -> Report {
    book.report_with(&in_language(Language::Russian)).unwrap()
}

#[track_caller]
fn assert_omits(report: &Report, phrases: &[&str]) {
    let text = squeezed(&pdf_pages(&report.render(Format::Pdf).unwrap()).concat());
    phrases.iter().for_each(|phrase| assert!(!text.contains(&squeezed(phrase)), "the report has «{phrase}»"));
}

#[test]
fn poor_metering_calls_for_control_tests_until_the_main_and_an_offshoot_are_measured() {
    assert_prints(&annex().report(), &["нужны и контрольные испытания характерных участков магистрали и ответвлений"]);
    let mut book = sample("hydraulic-stage-2");
    let report = in_russian(&book);
    assert_eq!(results(&report)["control_tests_due"], serde_json::json!({"main": false, "offshoots": true}));
    assert!(report.verdict().contains("контрольные"));
    assert_prints(&report, &["Провести контрольные испытания характерных участков ответвлений"]);
    assert_omits(&report, &["дополнительные испытания не требуются"]);
    // A loss of 0.3 m establishes nothing; the same section at thrice the flow does.
    let weak = book.clone().with(|book| _ = book.sheet("Этап 2").push("т.7/1|т.7/2|п||40|3.05|3.02|0|0"));
    assert_eq!(weak.results()["control_tests_due"]["offshoots"], true);
    book.sheet("Этап 2").push("т.7/1|т.7/2|п||120|3.05|2.78|0|0");
    assert_prints(&book.report(), &["дополнительные испытания не требуются"]);
}

#[test]
fn a_report_after_stage_2_claims_no_more_than_was_shown() {
    let report = in_russian(&sample("hydraulic-stage-2"));
    let results = results(&report);
    let section = span(&results, "sections", ["кт.0", "кт.1", "supply"]);
    assert_eq!([&section["cause"], &section["remedy"]], ["obstruction", "inspect_and_clean"]);
    assert_prints(
        &report,
        &["Без учёта участков с неправдоподобной", "Поверка приборов этапа 2", "этап 2 проведён", "0,55* 0,55"],
    );
    assert_omits(&report, &["требуется этап 2", "поверены все приборы"]);
}

#[test]
fn advice_follows_the_larger_error_and_shared_branches_are_marked() {
    let book = Book::load(&data("simulated/hydraulic-open-logged.xlsx"));
    book.assert_warns("fork-without-gauge");
    let report = in_russian(&book);
    assert_prints(&report, &["нужны манометры с меньшим пределом", "развилка без манометра"]);
    assert_omits(&report, &["точнее измерить расход", "в объём испытаний не входит"]);
}

#[test]
fn figures_come_with_what_they_leave_out() {
    let report = annex().report();
    assert_prints(&report, &["без участков, длина которых не задана (всего 14)", "между узлами с заданными отметками"]);
    assert_prints(&report, &["измерения не ограничивают шероховатость сверху", "кгс/см², плотности воды ρ, кг/м³,"]);
    assert_omits(&report, &["1906,77"]);
}

#[test]
fn the_programme_says_how_each_flow_is_read() {
    let plan = sample("hydraulic-plan").plan();
    assert_prints(&plan, &["архив регистратора"]);
    let pages = pdf_pages(&plan.render(Format::Pdf).unwrap());
    let mut sheets = pages.iter().map(|page| squeezed(page)).filter(|page| page.contains("Журналнаблюдателя:"));
    assert!(sheets.all(|page| page.contains("Статическоедавление") == page.contains("Давлениев")));
}

#[test]
fn the_workbook_opens_with_the_verdict_and_keeps_conditions_as_numbers() {
    let mut book = Book::from_xlsx(&annex().report().render(Format::Xlsx).unwrap());
    assert!(book.0[0].cells().any(|(_, _, cell)| cell.text().starts_with("Требуется второй этап")));
    let conditions = book.0.remove(1);
    assert!(conditions.cells().any(|(_, _, cell)| cell.number() == Some(24.0)));
}

#[test]
fn the_summary_names_no_count_of_zero() {
    let report = crate::networks::small().report();
    let summary = &pdf_pages(&report.render(Format::Pdf).unwrap())[1];
    assert!(["–0,с", "–0."].iter().all(|zero| !squeezed(summary).contains(zero)), "{summary}");
}

#[test]
fn a_pumping_station_is_a_labelled_step_on_either_line() {
    let mut book = crate::networks::small();
    book.sheet(SECTIONS).set("E4", 15.0).set("E5", 12.0);
    book.sheet(PRESSURES).set("C4", 7.14).set("C5", 1.16);
    assert_prints(&book.report(), &["+15 м", "+12 м", "условно показан ступенью"]);
}
