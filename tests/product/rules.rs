//! The same ring under ЦЕ-0002 and under Order 511, against figures worked out from the two texts.

use serde_json::Value;

use crate::jumper::{Ring, each};
use crate::support::*;

fn under_the_order(book: &Book) -> Book {
    book.clone().with(|book| _ = book.setting("Правила", "Приказ № 511"))
}

fn under_both(book: &Book) -> [Value; 2] {
    [book.results(), under_the_order(book).results()]
}

/// None where the rules have no such requirement.
fn state<'a>(results: &'a Value, name: &str) -> Option<&'a str> {
    items(results, "requirements").iter().find(|one| one["name"] == name)?["state"].as_str()
}

#[track_caller]
fn assert_column<const N: usize>(results: &Value, list: &str, key: &str, expected: [f64; N]) {
    assert_eq!(items(results, list).len(), N);
    items(results, list).iter().zip(expected).for_each(|(item, expected)| assert_share(&item[key], expected, 1e-5));
}

/// The pipe in the soil is 5 % of its stretch's M, and the cold months work twice the hours of the warm.
fn thermal() -> Book {
    let mut book = Book::default();
    book.add("Общие сведения", &["Параметр|Значение", "Методика|ЦЕ-0002, тепловые испытания"])
        .push("Температура воздуха при испытаниях, °C|15")
        .push("Температура грунта при испытаниях, °C|8")
        .push("Расход сетевой воды, т/ч|80")
        .push("Расход подпиточной воды, т/ч|0.4");
    let heading = "Начальный узел|Конечный узел|Тип прокладки|Изоляция|Наружный диаметр, мм|Длина, м";
    book.add(SECTIONS, &[&format!("{heading}|Год проектирования")])
        .push("Котельная|К1|надземная|вата|426|2000|1985")
        .push("К1|К2|канальная|вата|325|2500|1985")
        .push("К2|К3|бесканальная|пенобетон|219|200|1985")
        .push("К3|К4|канальная|вата|108|3000|1985");
    let heading = "Точка наблюдения|Подающая линия, °C|Обратная линия, °C";
    book.add("Температуры", &[heading, "Котельная|80|62", "К1|77|64.2", "К3|73|67.6", "К4|70.2|70.2"]);
    let water = "Температура воды в подающей линии, °C|Температура воды в обратной линии, °C";
    let heading = format!("Месяц|Время работы, ч|{water}|Температура грунта, °C|Температура воздуха, °C");
    let sheet = book.add("Климат", &[&heading]);
    for (months, conditions) in [
        ("январь февраль март октябрь ноябрь декабрь", "660|90|50|2|-6"),
        ("апрель май июнь июль август сентябрь", "330|72|44|8|12"),
    ] {
        months.split(' ').for_each(|month| _ = sheet.push(&format!("{month}|{conditions}")));
    }
    book
}

#[test]
fn the_order_weighs_the_annual_means_by_hours() {
    for (results, means) in under_both(&thermal()).iter().zip([[81.0, 47.0, 5.0, 3.0], [84.0, 48.0, 4.0, 0.0]]) {
        for (key, mean) in ["supply_c", "return_c", "soil_c", "air_c"].into_iter().zip(means) {
            assert_near(&results["annual"][key], mean, 1e-9);
        }
    }
}

#[test]
fn the_order_has_its_own_beta_and_linear_norms() {
    let [usual, order] = under_both(&thermal());
    assert_column(&usual, "sections", "beta", [1.25, 1.2, 1.15, 1.2]);
    assert_column(&order, "sections", "beta", [1.15, 1.15, 1.15, 1.2]);
    // Underground the lines are 118 °C above the soil together, or 124 °C by the weighted means.
    // Table 2's columns stand at 105 and 130 °C.
    let root = |norm: f64| norm * (118.0_f64 / 130.0).sqrt();
    let linear = |low: f64, high: f64| low + (high - low) * 19.0 / 25.0;
    assert_column(&usual, "sections", "norm_kcal_m_h", [112.36 + 81.08, root(168.0), root(130.0), root(88.0)]);
    let norms = [117.88 + 84.76, linear(149.0, 168.0), linear(113.0, 130.0), linear(76.0, 88.0)];
    assert_column(&order, "sections", "norm_kcal_m_h", norms);
}

#[test]
fn the_order_takes_an_atypical_piece_out_at_its_norm() {
    let [usual, order] = under_both(&thermal());
    let atypical = 125.92 * 1.15 * 200.0 * (75.0 + 65.9 - 2.0 * 8.0) / 124.0;
    assert_column(&usual, "stretches", "atypical_loss_kcal_h", [0.0; 3]);
    assert_column(&order, "stretches", "atypical_loss_kcal_h", [0.0, atypical, 0.0]);
    // By (27) to (31) and (38) to (40): each overhead line, then the two stretches underground.
    let expected = [[1.048_183, 0.791_288, 1.122_925, 1.368_170], [1.169_515, 0.897_549, 1.214_676, 1.416_237]];
    for (results, ratios) in [usual, order].iter().zip(expected) {
        for ((stretch, key), k) in [(0, "supply_k"), (0, "return_k"), (1, "k"), (2, "k")].into_iter().zip(ratios) {
            assert_near(&results["stretches"][stretch][key], k, 1e-5);
        }
    }
}

#[test]
fn the_order_wants_a_fifth_of_the_network_on_the_ring() {
    let states = |results: Value| ["kinds_covered", "ring_share"].map(|name| state(&results, name).map(str::to_owned));
    // The ring has 2032.3 m², a fifth of the whole with 37,120 m more of this pipe.
    for (length, share) in [(36_000, "met"), (38_000, "not_met")] {
        let book = thermal().with(|book| _ = book.sheet(SECTIONS).push(&format!("||канальная|вата|219|{length}|1985")));
        assert_eq!(under_both(&book).map(states), [[Some("met".into()), None], [None, Some(share.into())]]);
    }
}

#[test]
fn under_the_order_a_later_design_period_has_its_norms_and_the_users_override_them() {
    let designed = |year: Cell| thermal().with(|book| _ = book.sheet(SECTIONS).set("G3", year));
    assert_eq!(under_the_order(&designed(Cell::Empty)).errors(), ["year-needed-for-period Участки!G3"]);
    assert_eq!(under_the_order(&designed(1989.0.into())).errors(), [""; 0]);
    let later = designed(1990.0.into());
    assert_same(&later.results()["stretches"], &thermal().results()["stretches"]);
    let mut later = under_the_order(&later);
    later.setting("Время работы сети за год, ч", 8400.0);
    assert_eq!(later.results()["sections"][1]["norm_table"], "2.5");

    let pipes = "Тип прокладки|Годы проектирования||Наружный диаметр, мм";
    let temperatures = "Температура воды, °C|Температура обратной воды, °C|Температура окружающей среды, °C";
    let heading = format!("{pipes}|{temperatures}|Удельные потери, ккал/(м·ч)|Нормативный документ");
    let sheet = later.add("Нормы", &[&heading, "|начальный|конечный"]);
    sheet.push("канальная|1990|1997|325|65|50|5|100|проект").push("канальная|1990|1997|325|90|50|5|125|проект");
    sheet.merges.push((0, 1, 0, 2));
    assert_near(&later.results()["sections"][1]["norm_kcal_m_h"], 119.0, 1e-6);
}

#[test]
fn a_test_with_a_jumper_has_the_same_friction_under_both_and_other_limits() {
    let ring = Ring::usual();
    let [usual, order] = under_both(&ring.logged());
    for (results, averaged) in [(&usual, 10), (&order, 20)] {
        ring.assert_recovered(results);
        assert_eq!(named(results, "regimes", "full")["readings"], averaged);
    }
    // The first return pipe loses 6.3 m, and 13.9 mm/m.
    for (name, states) in [
        ("specific_loss", [Some("not_met"), None]),
        ("orifice_reading", [Some("met"), None]),
        ("static_step", [Some("met"), None]),
        ("stretch_loss", [None, Some("not_met")]),
        ("age_bands", [None, Some("met")]),
        ("gauge_accuracy", [None, Some("met")]),
        ("least_pressure", [None, Some("met")]),
        ("reduced_flow", [Some("met"); 2]),
        ("square_law", [Some("met"); 2]),
    ] {
        assert_eq!([state(&usual, name), state(&order, name)], states, "{name}");
    }
}

#[test]
fn under_the_order_a_plan_takes_roughness_by_age_and_loses_10_m_a_stretch() {
    let book = Ring::usual().to_plan();
    let [usual, order] = [results(&book.plan()), results(&under_the_order(&book).plan())];
    assert_column(&usual, "sections", "roughness_mm", [0.5; 6]);
    // Table 6, at 3, 12 and 26 years.
    for (line, index, pipe) in each(&order, "sections") {
        assert_eq!(pipe["roughness_mm"], [[1.5, 5.0, 10.0], [1.0, 3.5, 8.0]][line][index]);
        assert!(number(&pipe["loss_m"]) >= 10.0, "{pipe}");
    }
    for (plan, share) in [(usual, 0.75), (order, 0.8)] {
        let flow = number(&plan["flow_m3h"]);
        assert_share(&plan["reduced_flow_m3h"], share * flow, 1e-9);
        assert!(number(&plan["needed_head_m"]) + 10.0 <= 150.0 - 5e-5 * flow * flow);
    }
}
