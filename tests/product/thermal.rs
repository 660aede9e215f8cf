//! The thermal test: section 8 of ЦЕ-0002, its variations and its mistakes.

use serde_json::Value;
use teplotest::{Format, Language};

use crate::support::*;

const RING: &str = "Ділянки";
const TEMPERATURES: &str = "Температури";
const CLIMATE: &str = "Клімат";
const NORM_CAPTIONS: &str = "Тип прокладки|Годы проектирования начальный|Годы проектирования конечный|Наружный диаметр, мм|\
    Температура воды, °C|Температура обратной воды, °C|Температура окружающей среды, °C|Удельные потери, Вт/м|Нормативный документ";

/// Its sections begin on the sixth row.
fn section_8() -> Book {
    Book::load(&data("published/thermal.xlsx"))
}

/// Section 8 rounds as it goes, so its figures hold to a per cent.
#[track_caller]
fn assert_printed(item: &Value, printed: &[(&str, f64)]) {
    for (key, value) in printed {
        assert!((number(&item[key]) / value - 1.0).abs() <= 0.01, "{key}: {}, printed {value}", item[key]);
    }
}

#[test]
fn agrees_with_the_separate_calculations() {
    ["published/thermal", "simulated/thermal", "simulated/thermal-logged"].into_iter().for_each(assert_agrees);
}

#[test]
fn the_plan_is_that_of_clause_8_2() {
    let plan = results(&section_8().plan());
    assert_eq!(plan["drop_c"], 20.0);
    assert_printed(&plan, &[("supply_c", 79.0), ("return_c", 59.0), ("mean_supply_c", 74.0), ("mean_return_c", 64.0)]);
    assert_printed(
        &plan,
        &[("loss_kcal_h", 1_643_000.0), ("flow_t_h", 82.1), ("makeup_t_h", 6.3), ("travel_time_h", 15.0)],
    );
    let sections = items(&plan, "sections");
    assert_printed(&sections[0], &[("supply_loss_kcal_m_h", 85.0), ("return_loss_kcal_m_h", 88.0)]);
    for (section, printed) in sections[1..].iter().zip([169.0, 151.0, 131.0]) {
        assert_printed(section, &[("loss_kcal_m_h", printed)]);
    }
    assert_eq!(
        Vec::from_iter(items(&plan, "points").iter().map(|point| &point["name"])),
        ["Котельня", "ТК-1", "ТК-3", "ТК-4"]
    );
    for (kind, printed) in items(&plan, "kinds").iter().zip([1184.0, 3095.0, 1538.0]) {
        assert_printed(kind, &[("material_m2", printed)]);
        assert_eq!(kind["must_be_tested"], true);
    }
}

#[test]
fn the_results_are_those_of_table_5() {
    let results = section_8().results();
    let keys = ["supply_loss_kcal_h", "return_loss_kcal_h", "annual_loss_kcal_h", "normative_loss_kcal_h", "k"];
    let printed = [
        [192_000.0, 156_000.0, 494_000.0, 531_000.0, 0.93],
        [323_000.0, 275_000.0, 589_000.0, 733_000.0, 0.80],
        [161_000.0, 149_000.0, 303_000.0, 369_000.0, 0.82],
    ];
    let stretches = items(&results, "stretches");
    assert_eq!(stretches.len(), 3);
    for (stretch, printed) in stretches.iter().zip(printed) {
        assert_printed(stretch, &Vec::from_iter(keys.into_iter().zip(printed)));
    }
    assert_printed(
        &stretches[0],
        &[("supply_annual_loss_kcal_h", 296_000.0), ("return_annual_loss_kcal_h", 198_000.0)],
    );
    assert_printed(
        &stretches[0],
        &[("supply_normative_loss_kcal_h", 305_000.0), ("return_normative_loss_kcal_h", 226_000.0)],
    );
    // The table prints 0.98 for the return line, against its own 198/226.
    assert_printed(&stretches[0], &[("supply_k", 0.97), ("return_k", 198.0 / 226.0)]);
    let sections = items(&results, "sections");
    assert_printed(&sections[0], &[("supply_norm_kcal_m_h", 112.0), ("return_norm_kcal_m_h", 83.0)]);
    for (section, printed) in sections.iter().zip([195.0, 159.0, 142.0, 123.0]) {
        assert_printed(section, &[("norm_kcal_m_h", printed)]);
    }
    assert_eq!((&results["verdict"], &results["network"]["valid_years"]), (&"within_norm".into(), &5.into()));
}

#[test]
fn a_plans_workbook_becomes_a_report_once_filled_in() {
    let mut book = Book::from_xlsx(&section_8().plan().render(Format::Xlsx).unwrap());
    let sheet = book.sheet(TEMPERATURES);
    for (name, supply, back) in
        [("Котельня", 74.8, 58.2), ("ТК-1", 72.3, 60.3), ("ТК-3", 68.1, 64.0), ("ТК-4", 66.0, 66.0)]
    {
        let (row, column, _) = sheet.cells().find(|(.., cell)| cell.text() == name).unwrap();
        sheet.put(row, column + 1, supply).put(row, column + 2, back);
    }
    assert_same(&book.results()["stretches"], &section_8().results()["stretches"]);
}

#[test]
fn mistakes_are_errors_at_their_cells() {
    let with = |sheet: &str, address: &str, value: Cell| {
        section_8().with(|book| _ = book.sheet(sheet).set(address, value)).errors()
    };
    assert_eq!(with(TEMPERATURES, "C5", 64.5.into()), ["ring-not-closed Температури!C5"]);
    assert_eq!(with(TEMPERATURES, "A3", "ТК-11".into()), ["node-unknown Температури!A3"]);
    assert_eq!(with(RING, "A8", "ТК-22".into()), ["ring-broken Ділянки!A8"]);
    assert_eq!(with(RING, "E6", 0.82.into()), ["diameter-outside-norms Ділянки!E6"]);
    assert_eq!(with(RING, "E12", 0.025.into()), ["diameter-outside-norms Ділянки!E12"]);
    assert_eq!(with(CLIMATE, "A3", "сезон".into()), ["not-a-month Клімат!A3"]);
    assert_eq!(with("Загальні відомості", "B13", 80.0.into()), ["makeup-exceeds-flow Загальні відомості!B13"]);
    section_8().with(|book| _ = book.sheet(TEMPERATURES).set("B3", 73.0)).assert_warns("drop-small Температури!B3");
}

#[test]
fn a_worn_stretch_shortens_the_norm_and_is_priced() {
    let book = section_8().with(|book| {
        book.setting("Витрата мережної", 104.0)
            .setting("Тариф за 1 Гкал", 2000.0)
            .setting("Время работы сети за год, ч", 5000.0);
    });
    let results = book.results();
    assert_eq!((&results["verdict"], &results["network"]["valid_years"]), (&"above_norm".into(), &2.into()));
    // (27), (28), (30) and (31) by hand, less the printed norms of the two lines.
    let annual = (104.0 - 1.3) * 2500.0 * 78.0 / (73.55 - 23.0) + (104.0 - 3.9) * 2100.0 * 46.0 / (59.25 - 23.0);
    let excess = annual - 1.25 * 2180.0 * (112.36 + 82.92);
    let worst = &items(&results, "repairs")[0];
    assert_eq!(worst["to"], "ТК-1");
    assert_share(&worst["excess_kcal_h"], excess, 1e-6);
    assert_share(&worst["yearly_cost"], excess * 5000.0 / 1e6 * 2000.0, 1e-6);
    assert_prints(
        &book.report_with(&in_language(Language::Russian)).unwrap(),
        &["Тепловые потери выше нормы", "не более чем на два года"],
    );
}

#[test]
fn a_split_month_counts_each_regime_and_the_climate_gives_the_annual_means() {
    let results = section_8()
        .with(|book| {
            let months = [
                "лютий|672|90|52|1|-5",
                "березень|744|80|48|2|0",
                "квітень|360|70|42|4|6",
                "|360|66|40|6|10",
                "травень|744|60|39|9|11",
            ];
            months.into_iter().for_each(|month| _ = book.sheet(CLIMATE).push(month));
            book.0[0].rows.retain(|row| !row[0].text().starts_with("Середньорічна"));
        })
        .results();
    assert_near(&results["annual"]["supply_c"], (92.0 + 90.0 + 80.0 + 68.0 + 60.0) / 5.0, 1e-9);
    assert_near(&results["annual"]["soil_c"], (3.0 + 1.0 + 2.0 + 5.0 + 9.0) / 5.0, 1e-9);
    assert_eq!(results["network"]["hours"], 3624.0);
    let underground = items(&results, "sections").iter().filter(|section| section["laying"] == "channel");
    let annual: f64 = underground.map(|section| number(&section["annual_loss_kcal_h"])).sum();
    let summer = &items(&results, "months")[4];
    assert_eq!(summer["month"], 4);
    assert_share(&summer["underground_loss_kcal_h"], annual * (66.0 + 40.0 - 12.0) / (78.0 + 46.0 - 8.0), 1e-9);
}

#[test]
fn pipes_indoors_are_judged_against_their_rooms() {
    let indoors = |book: &mut Book| _ = book.sheet(RING).set("C6", "в помещении");
    assert_eq!(section_8().with(indoors).errors().len(), 1, "the rooms' temperature is asked for");
    let results = section_8()
        .with(indoors)
        .with(|book| {
            book.setting("Среднегодовая температура в помещениях, °C", 18.0)
                .setting("Температура в помещениях при испытаниях, °C", 25.0);
        })
        .results();
    let stretch = &items(&results, "stretches")[0];
    assert_share(&stretch["supply_annual_loss_kcal_h"], 76.9 * 2500.0 * (78.0 - 18.0) / (73.55 - 25.0), 1e-9);
    assert_share(&stretch["supply_normative_loss_kcal_h"], 1.25 * 2180.0 * (105.0 - 23.0 * 10.0 / 25.0), 1e-9);
}

#[test]
fn own_norms_replace_the_tables_for_the_pipes_that_they_cover() {
    let book = section_8().with(|book| {
        book.add(
            "Нормы",
            &[
                NORM_CAPTIONS,
                "канальная|1990|2003|273|78|46|4|116.3|Приказ 7",
                "канальная|1990|2003|377|78|46|4|174.45",
            ],
        );
        book.sheet(RING).set("H3", "Рік проектування").set("H5", 8.0).set("H7", 1995.0).set("H8", 1980.0);
    });
    let results = book.results();
    let sections = items(&results, "sections");
    assert_share(&sections[1]["norm_kcal_m_h"], 125.0, 1e-9);
    assert_eq!(sections[1]["norm_origin"], "Приказ 7");
    assert_printed(&sections[2], &[("norm_kcal_m_h", 142.0)]);
    assert_eq!(sections[2]["norm_origin"], Value::Null);
    assert_prints(&book.report(), &["Приказ 7"]);
}

#[test]
fn watts_change_the_report_but_not_the_jsons_figures() {
    let book = section_8().with(|book| _ = book.setting("Единицы тепла в отчёте", "СИ"));
    assert_same(&book.results()["stretches"], &section_8().results()["stretches"]);
    // 76.9 t/h cooled by 2.5 °C are 192,250 kcal/h.
    assert_prints(&book.report_with(&in_language(Language::Russian)).unwrap(), &["223,6", "кВт", "ГДж"]);
}

#[test]
fn a_tunnel_has_a_channels_local_factor() {
    let results = section_8()
        .with(|book| {
            book.sheet(RING).set("C6", "у тунелі");
            book.setting("Среднегодовая температура в помещениях, °C", 18.0)
                .setting("Температура в помещениях при испытаниях, °C", 25.0);
        })
        .results();
    assert_share(
        &results["stretches"][0]["supply_normative_loss_kcal_h"],
        1.2 * 2180.0 * (105.0 - 23.0 * 10.0 / 25.0),
        1e-9,
    );
}

#[test]
fn what_would_change_the_norm_unnoticed_is_pointed_out() {
    let logged = || Book::load("samples/thermal-log.xlsx".as_ref());
    assert_eq!(logged().with(|book| _ = book.sheet("Климат").push("Год|8424|78|46|4|0")).warnings(), [""; 0]);
    logged().with(|book| _ = book.setting("Время работы", 4200.0)).assert_warns("differs-from-climate");
    logged().with(|book| _ = book.setting("Расход сетевой", 100.0)).assert_warns("log-far-from-typed");
    logged().with(|book| _ = book.setting("Расход сетевой", 78.0)).assert_warns("average-and-log");
    logged()
        .with(|book| book.sheet("Климат").rows.retain(|row| row.first() != Some(&"май".into())))
        .assert_warns("months-missing");
    section_8()
        .with(|book| _ = book.sheet(RING).set("D12", "мін. вата"))
        .assert_warns("insulation-similar Ділянки!D12");
}

#[test]
fn long_names_keep_their_numbers_in_the_figures() {
    let book = section_8().with(|book| {
        let cells = book.0.iter_mut().flat_map(|sheet| sheet.rows.iter_mut().flatten());
        cells
            .filter(|cell| cell.text().starts_with("ТК-"))
            .for_each(|cell| *cell = format!("Теплова камера магістралі {} по вулиці Залізничній", cell.text()).into());
    });
    let text = pdf_pages(&book.report().render(Format::Pdf).unwrap()).concat();
    assert!(text.contains('…') && !text.contains("…ничній") && !text.contains("…ній"));
}

fn case(name: &str) -> Book {
    Book::load(&data(&format!("verdicts/thermal-{name}.xlsx")))
}

fn standings(results: &Value) -> Vec<&str> {
    items(results, "stretches").iter().map(|own| own["standing_reason"].as_str().unwrap_or("established")).collect()
}

fn warns_in_plan(book: &Book, code: &str) -> bool {
    book.plan().problems().iter().any(|problem| problem.code == code)
}

#[test]
fn a_kind_with_little_of_its_stretch_gets_no_k() {
    let (book, results) = (case("kind-not-measured-plan"), case("kind-not-measured").results());
    assert_share(&results["network"]["yearly_loss_gcal"], 14_122.0, 0.001);
    assert_eq!(named(&results, "requirements", "kinds_covered")["state"], "not_met");
    assert_eq!(results["unfinished"], true);
    assert!(warns_in_plan(&book, "kinds-not-measured"));
}

#[test]
fn a_stretch_too_small_to_measure_decides_nothing() {
    let (book, results) = (case("tiny-overhead-plan"), case("tiny-overhead").results());
    assert_eq!(standings(&results), ["no_cooling", "established"]);
    assert_eq!((&results["verdict"], &results["network"]["valid_years"]), (&"within_norm".into(), &5.into()));
    assert_eq!(items(&crate::support::results(&book.plan()), "points").len(), 2);
}

#[test]
fn without_cooling_a_kind_keeps_its_bare_norm() {
    for (supply, back) in [(68.1, 64.0), (68.0, 64.1)] {
        let results = section_8()
            .with(|book| _ = book.sheet(TEMPERATURES).set("B4", 66.0 + (supply - 68.1)).set("C4", 66.0 + (back - 64.0)))
            .results();
        assert_eq!(standings(&results)[2], "no_cooling");
        let last = &results["sections"][3];
        assert_eq!((&last["group"], &last["annual_loss_kcal_h"]), (&"other".into(), &last["normative_loss_kcal_h"]));
        assert_eq!((&results["kinds"][2]["k"], &results["unfinished"]), (&Value::Null, &true.into()));
    }
}

#[test]
fn a_wrong_or_lost_thermometer_costs_only_its_own_stretches() {
    let with = |cells: &[&str], value: Cell| {
        section_8().with(|book| cells.iter().for_each(|cell| _ = book.sheet(TEMPERATURES).set(cell, value.clone())))
    };
    with(&["B4"], 72.9.into()).assert_warns("water-warms Температури!B4");
    assert_eq!(standings(&with(&["B4"], 72.9.into()).results()), ["established", "no_cooling", "suspect_thermometer"]);
    with(&["C3"], Cell::Empty).assert_warns("temperature-missing Температури!C3");
    let whole = section_8().results();
    for (cells, kept, was) in [(&["C3"][..], 1, 2), (&["C2"], 0, 1), (&["B5", "C5"], 1, 1)] {
        let results = with(cells, Cell::Empty).results();
        assert_same(&results["stretches"][kept], &whole["stretches"][was]);
        assert_eq!(results["unfinished"], true);
    }
    let swapped = section_8().with(|book| book.sheet(TEMPERATURES).rows[1..].iter_mut().for_each(|row| row.swap(1, 2)));
    assert!(swapped.errors()[0].starts_with("water-warms"));
}

#[test]
fn an_excess_inside_its_interval_is_no_finding() {
    let book = section_8().with(|book| _ = book.setting("Витрата мережної", 91.0));
    let results = book.results();
    assert!(number(&results["stretches"][0]["supply_k"]) > 1.12 && items(&results, "repairs").is_empty());
    assert_prints(
        &book.report_with(&in_language(Language::Russian)).unwrap(),
        &["Превышение нормы тепловых потерь не установлено"],
    );
}

#[test]
fn a_large_leak_leaves_the_losses_undetermined() {
    case("big-makeup").assert_warns("makeup-large");
    let results = case("big-makeup").results();
    assert_eq!(named(&results, "requirements", "makeup_slight")["state"], "not_met");
    assert_eq!((&results["verdict"], &results["network"]["valid_years"]), (&"losses_not_determined".into(), &0.into()));
}

#[test]
fn a_far_regime_and_outdated_norms_are_warned_of() {
    case("regime-far").assert_warns("regime-far-from-annual");
    case("new-pipes-old-norms").assert_warns("pipes-newer-than-norms");
}

#[test]
fn the_steady_span_is_the_one_that_was_averaged() {
    let report = case("steady-return").report();
    assert_eq!(named(&results(&report), "requirements", "return_steady")["state"], "met");
    assert_prints(&report, &["принята исполнителем по п. 6.7 ЦЕ-0002"]);
}

#[test]
fn a_plan_heeds_the_pump_boiling_and_the_limits_of_cooling() {
    assert!(warns_in_plan(&case("plan-flow-impossible"), "ring-flow-hard-to-pump"));
    assert!(warns_in_plan(&case("plan-above-100"), "ring-water-may-boil"));
    // Water boils at 131 °C under 1.8 kgf/cm².
    assert_near(&results(&case("plan-above-100").plan())["least_pressure_kgf_cm2"], 2.35, 0.06);
    let plan = case("plan-drop-at-limit").plan();
    assert!(results(&plan)["drop_c"] == 12.0 && plan.problems().is_empty());
}

#[test]
fn an_implausibly_high_k_is_given_and_its_stretch_inspected() {
    let book = section_8().with(|book| _ = book.sheet(RING).set("F9", 400.0));
    let (report, results) = (book.report_with(&in_language(Language::Russian)).unwrap(), book.results());
    assert_eq!((&results["verdict"], &results["unfinished"]), (&"excess_not_confirmed".into(), &true.into()));
    assert_prints(&report, &["требующее проверки значение", "Осмотреть участок", "вместе – от 0,81 до 0,93"]);
}

#[test]
fn an_unfinished_test_has_an_interim_norm_even_with_repairs() {
    let book = case("kind-not-measured");
    assert_eq!(book.results()["network"]["valid_years"], 0);
    assert_prints(&book.report_with(&in_language(Language::Russian)).unwrap(), &["норму как временную"]);
}
