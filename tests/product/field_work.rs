//! Logs, gauge heights, instruments and stage 2.

use serde_json::Value;

use crate::networks::small;
use crate::support::*;

const LOG: &str = "Журнал";
const GAUGES: [(&str, &str, f64); 4] = [("И", "п", 6.0), ("И", "о", 2.0), ("Б", "п", 5.64), ("Б", "о", 2.36)];
/// Unsteady for three readings, then about 1 for an hour.
const SWING: [f64; 16] =
    [1.1, 0.9, 1.08, 1.004, 0.996, 1.004, 0.996, 1.004, 0.996, 1.0, 1.004, 0.996, 1.004, 0.996, 1.004, 0.996];

fn clock(minutes: f64) -> String {
    let seconds = (minutes * 60.0) as u32;
    format!("{:02}:{:02}:{:02}", seconds / 3600 % 24, seconds / 60 % 60, seconds % 60)
}

fn logged(header: &[&str], rows: impl IntoIterator<Item = String>) -> Book {
    let mut book = small();
    book.remove(PRESSURES);
    book.remove(FLOWS);
    let log = book.add(LOG, header);
    rows.into_iter().for_each(|row| _ = log.push(&row));
    book
}

fn wide(header: &[&str], start: f64) -> Book {
    let row = |(step, factor): (usize, &f64)| {
        let pressures = GAUGES.map(|gauge| (gauge.2 * factor).to_string()).join("|");
        format!("{}|{pressures}|{}", clock(start + 5.0 * step as f64), 100.0 * factor)
    };
    logged(header, SWING.iter().enumerate().map(row))
}

const WIDE: [&str; 3] = ["Время|Давление, кгс/см²||||Расход, м³/ч", "|И||Б||И", "|п|о|п|о|п"];

fn assert_same_branches(book: &Book) -> Value {
    let results = book.results();
    assert_same(&results["branches"], &small().results()["branches"]);
    results
}

fn state<'a>(results: &'a Value, requirement: &str) -> &'a str {
    named(results, "requirements", requirement)["state"].as_str().unwrap()
}

#[test]
fn a_log_with_a_column_for_each_instrument_is_averaged_over_its_stable_interval() {
    let one_row = ["Время|Давление И п, ат|P И обратная, ат|Б, подача, ат|Давление Б (обр.), ат|Расход И под., м3/ч"];
    // The second runs past midnight.
    for (book, start) in [(wide(&WIDE, 600.0), "10:15"), (wide(&one_row, 1410.0), "23:45")] {
        let results = assert_same_branches(&book);
        assert_eq!((&results["log"]["interval_start"], number(&results["log"]["interval_min"])), (&start.into(), 60.0));
        assert_eq!(["log_duration", "log_step", "log_stability"].map(|rule| state(&results, rule)), ["met"; 3]);
    }
    assert_prints(
        &wide(&WIDE, 600.0).report(),
        &["с 10:15 до 11:15 (60 мин)", "Показания приборов и интервал осреднения"],
    );
}

/// Three readings to a moment, 30 s apart, and each observer a little later than the one before.
fn long(row: impl Fn(String, &str, &str, bool, f64) -> String) -> Vec<String> {
    let instruments = GAUGES.into_iter().map(|gauge| (gauge, true)).chain([(("И", "п", 100.0), false)]).enumerate();
    let mut rows = Vec::new();
    for (observer, ((site, line, value), is_pressure)) in instruments {
        for (step, factor) in SWING.iter().enumerate() {
            let moment = 600.0 + 5.0 * step as f64 + 0.25 * observer as f64;
            rows.extend(
                [(0.0, 1.03), (0.5, 0.97), (1.0, 1.0)].map(|(later, jitter)| {
                    row(clock(moment + later), site, line, is_pressure, value * factor * jitter)
                }),
            );
        }
    }
    rows
}

#[test]
fn a_log_with_a_row_for_each_reading_gives_the_same() {
    let by_columns = long(|time, site, line, is_pressure, value| {
        format!("{time}|{site}|{line}|{}{value}", if is_pressure { "" } else { "|" })
    });
    let mut book = logged(&["Время|Место измерения|Линия|Давление, кгс/см²|Расход, м³/ч|Признак сбоя"], by_columns);
    book.sheet(LOG)
        .push("10:32|Б|п|1.5||кран закрыт")
        .push("10:42|Б|о|сбой")
        .push("10:43|Б|о|9,9?")
        .push("10:47|Б|о|–");
    assert_same_branches(&book);
    assert_eq!(book.warnings(), ["readings-dropped Журнал!D242"]);

    let by_names = long(|time, site, line, is_pressure, value| match is_pressure {
        true => format!("06.10.2026|{time}|{site}|{line}|давление|{}|кПа", value * 98.0665),
        false => format!("06.10.2026|{time}|{site}|{line}|расход|{value}|м³/ч"),
    });
    assert_same_branches(&logged(&["Дата|Время|Точка|Линия|Величина|Значение|Ед. изм."], by_names));
}

#[test]
fn a_clock_that_is_out_of_step_is_put_right_on_the_sheet_of_instruments() {
    let rows = long(|time, site, line, is_pressure, value| {
        let time = if site == "Б" { format!("{}{}", time[..2].parse::<u8>().unwrap() + 2, &time[2..]) } else { time };
        format!("{time}|{site}|{line}|{}{value}", if is_pressure { "" } else { "|" })
    });
    let mut book = logged(&["Время|Место|Линия|Давление, кгс/см²|Расход, м³/ч"], rows);
    assert!(book.errors()[0].starts_with("no-stable-interval") || book.errors()[0].starts_with("log-too-short"));
    book.add("Приборы", &["Прибор|Место установки|Класс точности|Поправка часов, мин", "манометр|Б||-120"]);
    assert_same_branches(&book);
}

#[test]
fn no_stable_interval_names_the_gauge_and_the_moment() {
    let mut book = wide(&WIDE, 600.0);
    (3..19).step_by(2).for_each(|row| _ = book.sheet(LOG).put(row, 3, if row == 11 { 4.0 } else { 5.3 }));
    let problems = book.problems();
    assert_eq!(book.errors(), ["no-stable-interval Журнал!D3"]);
    assert!(["«Б» (подающая линия)", "10:4"].iter().all(|part| problems[0].message.contains(part)), "{problems:?}");

    book.setting("Начало интервала осреднения", "10:15").setting("Конец интервала осреднения", Cell::Date(10.5 / 24.0));
    book.assert_warns("interval-unsteady");
    let results = book.results();
    assert_eq!((state(&results, "log_stability"), number(&results["log"]["interval_min"])), ("not_met", 15.0));
}

#[test]
fn a_short_or_sparse_log_fails_its_requirements() {
    let mut book = wide(&WIDE, 600.0);
    let rows = &mut book.sheet(LOG).rows;
    *rows = [&rows[..3], &[6, 8, 10].map(|row| rows[row].clone())].concat();
    let results = book.results();
    assert_eq!(
        ["log_duration", "log_step", "log_stability"].map(|rule| state(&results, rule)),
        ["not_met", "not_met", "met"]
    );
}

/// Б's gauges hang 3 m above the source's, and read that much less.
fn raised(header: &str, at_source: &str, at_end: &str) -> Book {
    let mut book = small();
    book.setting("Температура воды при статическом режиме, °C", 4.0).sheet(PRESSURES).set("C4", 5.34).set("C5", 2.06);
    let rows = [("И", at_source), ("Б", at_end)]
        .into_iter()
        .flat_map(|(node, value)| ["п", "о"].map(|line| format!("{node}|{line}|{value}")));
    book.add(POINTS, &[&format!("Контрольная точка|Линия|{header}")]).rows.extend(rows.map(|text| row(&text)));
    book
}

#[test]
fn heights_come_as_given_from_static_readings_or_from_elevations() {
    let mut by_nodes = raised("Поправка, м", "", "");
    by_nodes
        .setting("Отметка источника, м", 100.0)
        .sheet(SECTIONS)
        .set("G1", "Отметка конечного узла, м")
        .set("G4", 103.0);
    by_nodes.assert_warns("height-from-node");
    let books = [
        raised("Поправка, м", "0", "3"),
        raised("Статическое давление, кгс/см²", "3", "2.7"),
        raised("Отметка манометра, м", "101", "104"),
        by_nodes,
    ];
    for (book, basis) in books.iter().zip(["given", "static", "gauge_elevation", "node_elevation"]) {
        let results = book.results();
        assert_eq!(named(&results, "points", "Б")["correction_basis"], basis);
        items(&results, "branches").iter().for_each(|branch| assert_near(&branch["ratio"], 1.0, 0.002));
    }
    raised("Статическое давление, кгс/см²|Отметка манометра, м", "3|101", "2.7|106").assert_warns("heights-disagree");
    assert_eq!(raised("Статическое давление, кгс/см²|Отметка манометра, м", "3|101", "2.7|104").warnings(), [""; 0]);
    assert_eq!(raised("Поправка, м", "0", "").errors(), ["height-unknown Давления!C4", "height-unknown Давления!C5"]);
}

#[test]
fn each_instrument_has_its_own_correction_class_and_verification() {
    let mut book = small();
    book.setting("Дата испытаний", "6 октября 2026 г.").sheet(PRESSURES).set("C4", 5.60);
    book.sheet(FLOWS).set("C2", 100.0 / 1.02);
    let header = "Прибор|Место установки|Линия|Заводской номер|Класс точности|Предел измерения, МПа|Поправка манометра, кгс/см²|Поправка расходомера, %|Поверка действительна до";
    book.add("Приборы", &[header, "манометр|Б|п|17|0.6|1|0.04||31.12.2026", "расходомер|И|п|18|2|||2|31.12.2026"]);
    let results = book.results();
    assert_near(&span(&results, "branches", ["И", "Б", "supply"])["ratio"], 1.0, 0.002);
    assert_near(&named(&results, "points", "Б")["error_m"], 0.006 * 1e6 / 9806.65, 0.001);
    assert_eq!(
        ["gauge_class", "meter_error", "verification", "log_duration"].map(|rule| state(&results, rule)),
        ["met", "met", "no_data", "no_data"]
    );
    // Section 6 allows class 0.6 only where the loss is large for the gauge.
    assert_eq!(
        state(&book.clone().with(|book| _ = book.sheet("Приборы").set("F2", 1.6)).results(), "gauge_class"),
        "not_met"
    );
    book.sheet("Приборы").push("манометр|И||19|||||31.12.2026").push("манометр|Б|о|20|||||06.10.2026");
    assert_eq!(state(&book.results(), "verification"), "met");
    book.sheet("Приборы").set("I5", "05.10.2026");
    assert_eq!(state(&book.results(), "verification"), "not_met");
    assert_prints(&book.report(), &["поверка не действовала: манометр № 20", "Средства измерений"]);
}

/// The supply branch loses 5.6 m for the calculated 3.6: all the excess is on И–А.
fn with_stage_2(rows: &[String]) -> Book {
    let mut book = small();
    book.setting("Класс точности", 0.25).sheet(PRESSURES).set("C4", 5.44);
    let header = "Начальный узел|Конечный узел|Линия|Время|Расход, м³/ч|Давление в начальном узле, ат|Давление в конечном узле, ат|Поправка в начале, м|Поправка в конце, м";
    book.add("Этап 2", &[header]).rows.extend(rows.iter().map(|text| row(text)));
    book
}

#[test]
fn stage_2_replaces_a_sections_values_and_the_rest_of_its_branch_is_worked_out_again() {
    assert_eq!(with_stage_2(&[]).results()["verdict"], "stage_2_required");
    // At 150 m³/h the section loses 9 m: twice its assumed resistance. The order of the nodes is free.
    for measurement in ["И|А|п||150|6|5|0|1", "А|И|п||150|5|6|1|0"] {
        let book = with_stage_2(&[measurement.to_owned()]);
        let results = book.results();
        let (measured, rest) =
            (span(&results, "sections", ["И", "А", "supply"]), span(&results, "sections", ["А", "Б", "supply"]));
        assert_share(&measured["resistance"], 0.0004, 0.001);
        assert_share(&rest["resistance"], 0.001, 0.002);
        assert_eq!([&measured["basis"], &rest["basis"], &results["verdict"]], ["stage_2", "remainder", "stage_2_done"]);
        assert!(number(&measured["resistance_low"]) < 0.0004 && 0.0004 < number(&measured["resistance_high"]));
        assert_prints(&book.report(), &["†** По прямым измерениям", "‡ По потерям на ветви за вычетом"]);
    }
    // A measurement that finds nothing leaves the excess to the other section.
    assert_eq!(with_stage_2(&["И|А|п||150|6|5.55|0|0".to_owned()]).results()["verdict"], "stage_2_required");
    assert_eq!(with_stage_2(&["И|А|п||150|5|6|0|0".to_owned()]).errors(), ["direct-head-rises Этап 2!G2"]);
}

#[test]
fn stage_2_has_its_own_rule_of_stability() {
    let readings = |steady_from: usize| {
        let reading = |step: usize| {
            let end = if step < steady_from { 4.0 + 0.5 * (step % 2) as f64 } else { 5.1 };
            format!("{}|14:{:02}|150|6|{end}|0|0", if step == 0 { "И|А|п" } else { "||" }, 2 * step)
        };
        with_stage_2(&Vec::from_iter((0..11).map(reading)))
    };
    let results = readings(5).results();
    assert_share(&span(&results, "sections", ["И", "А", "supply"])["resistance"], 0.0004, 0.001);
    assert_eq!(["direct_duration", "direct_step", "direct_stability"].map(|rule| state(&results, rule)), ["met"; 3]);
    assert_eq!(readings(6).errors(), ["direct-stable-too-short Этап 2!D2"]);
}
