//! Kinds of network and test beyond annex Д, on cases that can be worked by hand.

use serde_json::Value;
use teplotest::{Format, Options};

use crate::support::simulation::general;
use crate::support::*;

/// И → А → Б by resistances, both lines alike, with 60 m³/h for А and 40 for Б at 4 °C.
/// The calculated losses are 2 m and 1.6 m, and the gauges read just those.
pub fn small() -> Book {
    let mut book = general("И");
    book.setting("Температура воды в подающей", 4.0).setting("Температура воды в обратной", 4.0);
    book.add(SECTIONS, &["Начальный узел|Конечный узел|Линия|Гидравлическое сопротивление, (м·ч²)/м⁶|Напор насосной станции, м|Состояние", "И|А|п|0.0002", "И|А|о|0.0002", "А|Б|п|0.001", "А|Б|о|0.001"]);
    book.add(
        SUBSCRIBERS,
        &[
            "Наименование|Расход на отопление, м³/ч|Расход на ГВС, м³/ч|Нагрузка, МВт|Узел учёта",
            "А|25|5|1|да",
            "Б|10|10|1",
        ],
    );
    book.sheet(POINTS).push("И|п|0").push("И|о|0").push("Б|п|0").push("Б|о|0");
    book.sheet(PRESSURES).push("И|п|6").push("И|о|2").push("Б|п|5.64").push("Б|о|2.36");
    book.sheet(FLOWS).push("И|п|100");
    book
}

fn flows(results: &Value, name: &str) -> [f64; 2] {
    ["supply_flow_m3h", "return_flow_m3h"]
        .map(|key| (number(&named(results, "subscribers", name)[key]) * 1e6).round() / 1e6)
}

#[test]
fn the_verdict_follows_clause_3_12() {
    let metered = || small().with(|book| _ = book.sheet(FLOWS).push("А|п|60"));
    let verdict = |change: fn(&mut Book)| metered().with(change).results()["verdict"].clone();
    assert_eq!(verdict(|_| {}), "stage_2_not_required");
    assert_eq!(verdict(|book| _ = book.sheet(SUBSCRIBERS).set("E2", "нет")), "control_tests_required");
    // 3.6 m times 1.154 rounds to the limit, and times 1.156 beyond it.
    assert_eq!(verdict(|book| _ = book.sheet(PRESSURES).set("C4", 6.0 - 0.36 * 1.154)), "stage_2_not_required");
    assert_eq!(verdict(|book| _ = book.sheet(PRESSURES).set("C4", 6.0 - 0.36 * 1.156)), "stage_2_required");
    assert_eq!(verdict(|book| _ = book.setting("Класс точности", 4.0)), "inconclusive");
}

#[test]
fn zones_nest() {
    let mut book = small();
    book.sheet(SECTIONS).push("Б|В|п|0.001").push("Б|В|о|0.001").push("В|Г|п|0.001").push("В|Г|о|0.001");
    book.sheet(SUBSCRIBERS).push("В|10").push("Г|30");
    book.sheet(FLOWS).push("А – Б|п|70").push("В-Б|п|48").push("И|о|98").push("Г|о|33");
    let results = book.results();
    // Г takes 33 of the inner 48; the 65 of return that Г leaves is shared as 30 : 22 : 15.
    assert_eq!(["А", "Б", "В", "Г"].map(|name| flows(&results, name)[0]), [30.0, 22.0, 15.0, 33.0]);
    assert_near(&named(&results, "subscribers", "Б")["return_flow_m3h"], 22.0 * 65.0 / 67.0, 1e-9);
}

#[test]
fn without_a_return_meter_the_return_mass_equals_the_supply_mass() {
    let results = small()
        .with(|book| _ = book.setting("Температура воды в подающей", 80.0).setting("Температура воды в обратной", 40.0))
        .results();
    // Steam tables: 971.8 and 992.2 kg/m³.
    assert_share(&named(&results, "subscribers", "А")["return_flow_m3h"], 60.0 * 971.8 / 992.2, 1e-4);
}

#[test]
fn an_open_system_draws_from_either_line_or_both() {
    // A draw of 30 m³/h makes B = 2: 10 for А and 20 for Б. The heating flows are as 25 : 10.
    for (draw, from_supply) in [("из подающей линии", 1.0), ("из обратной линии", 0.0), ("", 0.25)]
    {
        let mut book = small();
        book.setting("Система", "открытая").setting("Водоразбор", draw).setting("Температура воды на ГВС, °C", 60.0);
        book.setting("Температура воды в подающей", 90.0)
            .setting("Температура воды в обратной", 50.0)
            .sheet(FLOWS)
            .push("И|о|70");
        let results = book.results();
        let supply = (100.0 - 30.0 * from_supply) * 10.0 / 35.0 + 20.0 * from_supply;
        assert_near(&named(&results, "subscribers", "Б")["supply_flow_m3h"], supply, 1e-9);
        assert_near(&named(&results, "subscribers", "Б")["return_flow_m3h"], supply - 20.0, 1e-9);
    }
    let no_return = small().with(|book| _ = book.setting("Система", "открытая").setting("Водоразбор", "из подающей"));
    assert_eq!(no_return.errors(), ["source-flow-missing Расходы"]);
}

#[test]
fn a_pumping_station_adds_its_head_on_either_line() {
    let mut book = small();
    book.sheet(SECTIONS).set("E4", 10.0).set("E5", 5.0);
    book.sheet(PRESSURES).set("C4", 6.64).set("C5", 1.86);
    let results = book.results();
    for (line, head) in [("supply", 66.4), ("return", 18.6)] {
        assert_near(&span(&results, "branches", ["И", "Б", line])["ratio"], 1.0, 0.002);
        assert_near(&span(&results, "sections", ["А", "Б", line])["calculated_head_m"], head, 0.03);
    }
}

#[test]
fn one_line_can_be_tested_alone() {
    for (kept, line) in [("п", "supply"), ("о", "return")] {
        for drops_pipes in [false, true] {
            let mut book = small();
            book.sheet(PRESSURES).rows.retain(|row| row[1].text().len() > 2 || row[1].text() == kept);
            book.sheet(SECTIONS).rows.retain(|row| !drops_pipes || row[2].text().len() > 2 || row[2].text() == kept);
            book.sheet(FLOWS).set("B2", kept);
            let results = book.results();
            assert_eq!(items(&results, "branches").len(), 1);
            assert_near(&span(&results, "branches", ["И", "Б", line])["ratio"], 1.0, 0.002);
            assert_prints(&book.report(), &["Испытана только"]);
        }
    }
}

#[test]
fn shut_sections_carry_nothing_and_cut_their_subscribers_off() {
    let mut book = small();
    book.sheet(SECTIONS).push("И|Б|п|0.001||закрыт").push("Б|В|п|0.001||закрыт").push("Б|В|о|0.001||закрыт");
    book.sheet(SUBSCRIBERS).push("В|50");
    let results = book.results();
    assert_eq!([flows(&results, "Б"), flows(&results, "В")], [[40.0; 2], [0.0; 2]]);
    assert_eq!(book.warnings(), ["subscribers-cut-off Абоненты!A4"]);
}

#[test]
fn altshul_is_a_setting() {
    let results = annex().with(|book| _ = book.setting("Формула коэффициента трения", "Альтшуля")).results();
    // т.12–ЦТП: 30 m³/h in 207 mm is 0.2476 m/s, and ν = 0.934 mm²/s at 23 °C.
    let friction = 0.11 * (1.5 / 207.0 + 68.0 / (0.2476 * 0.207 / 0.934e-6_f64)).powf(0.25);
    let loss = (friction * 53.8 / 0.207 + 1.0) * 0.2476_f64.powi(2) / (2.0 * 9.80665);
    assert_share(&span(&results, "sections", ["т.12", "ЦТП", "supply"])["calculated_loss_m"], loss, 0.001);
}

#[test]
fn the_multiplier_on_the_roughness_makes_the_calculated_loss_the_measured_one() {
    for law in ["Шифринсона", "Альтшуля"] {
        let mut book = annex().with(|book| _ = book.setting("Формула коэффициента трения", law));
        let branch = ["т.2", "Павильон", "supply"];
        let multiplier = number(&span(&book.results(), "branches", branch)["roughness_multiplier"]);
        book.sheet(SECTIONS).convert(7, 5, |roughness| (roughness * multiplier).into());
        assert_near(&span(&book.results(), "branches", branch)["ratio"], 1.0, 1e-6);
    }
}

#[test]
fn an_excess_loss_costs_capacity_and_energy() {
    let mut book = small();
    book.setting("Время работы сети в году, ч", 5000.0)
        .setting("КПД насосной установки, %", 50.0)
        .sheet(PRESSURES)
        .set("C4", 6.0 - 0.36 * 1.5625);
    let results = book.results();
    let branch = span(&results, "branches", ["И", "Б", "supply"]);
    assert_near(&branch["capacity_loss"], 0.2, 0.001);
    let watts = 9806.65 * 0.5625 * (100.0 * 2.0 + 40.0 * 1.6) / 3600.0;
    assert_share(&branch["excess_energy_kwh"], watts / 0.5 * 5.0, 0.002);
}

#[test]
fn stage_1_advises_no_work_and_finds_an_excess_only_where_the_interval_supports_it() {
    let finding = |class: f64| {
        let report = annex().with(|book| _ = book.setting("Класс точности", class)).report();
        let is_work = |own: &Value| ["flush", "clean"].iter().any(|word| own["remedy"].to_string().contains(word));
        assert!(!items(&results(&report), "sections").iter().any(is_work));
        (span(&results(&report), "branches", ["кт.0", "т.2", "supply"])["finding"].clone(), report)
    };
    let ((sure, _), (unsure, report)) = (finding(0.4), finding(2.5));
    // The source's gauge may be what is wrong there.
    assert_eq!((sure, unsure), ("uncertain".into(), "not_measurable".into()));
    let on_both = small().with(|book| _ = book.sheet(PRESSURES).set("C4", 5.3).set("C5", 2.7)).results();
    assert_eq!(span(&on_both, "branches", ["И", "Б", "supply"])["finding"], "excess");
    assert_eq!(results(&report)["verdict"], "inconclusive");
    let just_over = small().with(|book| _ = book.sheet(PRESSURES).set("C4", 6.0 - 0.36 * 1.2));
    assert_prints(
        &just_over.report(),
        &["оснований для промывки или перекладки пока нет", "нужны манометры с меньшим пределом"],
    );
}

#[test]
fn an_earlier_tests_roughness_can_be_assumed() {
    let earlier = annex().report().render(Format::Json).unwrap();
    let results = with_file(&earlier, |path| {
        let mut options = Options::default();
        options.roughness_from = Some(path.to_owned());
        results(&annex().report_with(&options).unwrap())
    });
    assert_near(&span(&results, "branches", ["т.2", "Павильон", "supply"])["ratio"], 1.0, 1e-6);
    // A provisional value is not handed on.
    assert_near(&span(&results, "branches", ["кт.0", "т.2", "supply"])["ratio"], 1.89, 0.005);
}

#[test]
fn flows_in_rings_agree_with_epanet() {
    let cases: Vec<Value> = serde_json::from_slice(&std::fs::read(data("epanet/rings.json")).unwrap()).unwrap();
    assert_eq!(cases.len(), 4);
    for case in cases {
        let mut book = general("0");
        for pipe in items(&case, "pipes") {
            book.sheet(SECTIONS).push(&format!("{}|{}|п|{}|{}|0.5|{}", pipe[0], pipe[1], pipe[2], pipe[3], pipe[4]));
        }
        for (node, draw) in items(&case, "draws_m3h").iter().enumerate().skip(1) {
            book.sheet(SUBSCRIBERS).push(&format!("Дом {node}|{draw}|{node}"));
        }
        book.sheet(FLOWS).push(&format!("0|п|{}", items(&case, "draws_m3h").iter().map(number).sum::<f64>()));
        book.sheet(POINTS).push("0|п|0").push("7|п|0");
        book.sheet(PRESSURES).push("0|п|6").push("7|п|5.8");
        book.assert_warns("ring-open");
        let results = book.results();
        for (pipe, expected) in items(&case, "pipes").iter().zip(items(&case, "flows_m3h")) {
            let ends = [pipe[0].to_string(), pipe[1].to_string()];
            let section = items(&results, "sections")
                .iter()
                .find(|section| ends.iter().all(|end| section["from"] == *end || section["to"] == *end))
                .unwrap();
            let sign = if (section["from"] == ends[0]) == (section["reversed"] == false) { 1.0 } else { -1.0 };
            // EPANET's flows are single-precision numbers, kept to four decimals.
            assert_near(&section["flow_m3h"], sign * number(expected), (0.005 * number(expected).abs()).max(0.001));
        }
        assert_prints(&book.report(), &["Ветви проведены через кольца"]);
    }
}

#[test]
fn a_long_chain_needs_no_recursion() {
    const LENGTH: usize = 50_000;
    let mut book = general("0");
    let sections = book.sheet(SECTIONS);
    (0..LENGTH).for_each(|node| _ = sections.push(&format!("{node}|{}|п|1|500|0.5|0", node + 1)));
    book.sheet(SUBSCRIBERS).push(&format!("Дом|400|{LENGTH}"));
    book.sheet(FLOWS).push("0|п|400");
    book.sheet(POINTS).push("0|п|0").push("Дом|п|0");
    book.sheet(PRESSURES).push("0|п|9").push("Дом|п|6");
    let loss = 0.11 * 0.001_f64.powf(0.25) * LENGTH as f64 / 0.5
        * (400.0 / 3600.0 / (std::f64::consts::PI / 16.0)).powi(2)
        / (2.0 * 9.80665);
    assert_share(&book.results()["branches"][0]["calculated_loss_m"], loss, 1e-9);
}
