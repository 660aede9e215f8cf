//! Annex Д of РД 153-34.1-20.526-00 against its printed tables, with each known difference pinned.

use std::collections::HashMap;

use serde_json::Value;

use crate::support::*;

type Printed = HashMap<String, String>;

fn printed(table: &str) -> Vec<Printed> {
    csv::Reader::from_path(data(&format!("published/printed-{table}.csv")))
        .unwrap()
        .deserialize()
        .map(Result::unwrap)
        .collect()
}

fn figure(row: &Printed, column: &str) -> f64 {
    row[column].parse().unwrap()
}

fn key(row: &Printed) -> [&str; 3] {
    ["from", "to", "line"].map(|column| row[column].as_str())
}

#[test]
fn agrees_with_the_separate_calculations() {
    ["published/hydraulic", "simulated/hydraulic-closed", "simulated/hydraulic-open-logged"]
        .into_iter()
        .for_each(assert_agrees);
}

#[test]
fn the_sample_is_annex_d() {
    let mut sample = results_of("samples/hydraulic.xlsx".as_ref());
    sample["test"]["object"] = annex().results()["test"]["object"].take();
    assert_same(&sample, &annex().results());
}

#[test]
fn table_d6() {
    let (results, rows) = (annex().results(), printed("d6"));
    assert_eq!(rows.len(), 24);
    rows.iter().for_each(|row| {
        assert_near(
            &named(&results, "subscribers", &row["subscriber"])["supply_flow_m3h"],
            figure(row, "flow_m3h"),
            0.1,
        )
    });
}

#[test]
fn tables_d7_and_d8() {
    let (results, rows) = (annex().results(), printed("d7-d8"));
    assert_eq!(rows.len(), 115);
    let mut differing = Vec::new();
    for row in &rows {
        let section = span(&results, "sections", key(row));
        assert_near(&section["flow_m3h"], figure(row, "flow_m3h"), 0.1);
        let agrees = (number(&section["calculated_resistance"]) / figure(row, "resistance") - 1.0).abs() <= 0.006;
        assert_eq!(agrees, row["resistance_follows_from_d1"] != "no", "{row:?}");
        differing.extend((!agrees).then(|| (row["to"].clone(), section["basis"].clone())));
    }
    // Known difference: on nine offshoots, none of them tested, Д.7 and Д.8 do not follow from Д.1.
    assert!(differing.iter().all(|(_, basis)| basis == "untested"));
    assert_eq!(differing.iter().map(|(node, _)| node).collect::<std::collections::HashSet<_>>().len(), 9);
}

#[test]
fn table_d9() {
    let (results, rows) = (annex().results(), printed("d9"));
    assert_eq!(rows.len(), items(&results, "branches").len());
    for row in &rows {
        let branch = span(&results, "branches", key(row));
        assert_near(&branch["calculated_loss_m"], figure(row, "calculated_loss_m"), 0.02);
        if key(row) != ["кт.0", "т.2", "supply"] {
            assert_near(&branch["measured_loss_m"], figure(row, "measured_loss_m"), 0.02);
        }
    }
}

/// Known difference: Д.4's heads are 36.4 and 33.4 m, but Д.9 takes their difference for 1.50 m.
#[test]
fn the_first_supply_branch_goes_to_stage_2_although_d9_accepts_it() {
    let report = annex().report();
    let due =
        |results: &Value| items(results, "branches").iter().filter(|branch| branch["status"] == "stage_2").count();
    let (found, first) = (results(&report), ["кт.0", "т.2", "supply"]);
    assert_near(&span(&found, "branches", first)["measured_loss_m"], 36.4 - 33.4, 0.02);
    assert_eq!((due(&found), &found["verdict"]), (1, &"stage_2_required".into()));
    assert_prints(&report, &["Требуется второй этап испытаний", "на ветви кт.0 – т.2 (подающая линия, h = 1,89)"]);

    let misprint_undone = annex().with(|book| _ = book.sheet(PRESSURES).set("C3", 3.36)).results();
    assert_near(&span(&misprint_undone, "branches", first)["measured_loss_m"], 1.50, 0.02);
}

/// Each row's printed S is fed in as a stage-2 measurement, which takes it through (15)–(17).
#[test]
fn table_d10_from_its_printed_resistances() {
    let rows = printed("d10");
    let mut book = annex();
    let stage_2 = book.add("Этап 2", &["Начальный узел|Конечный узел|Линия|Расход, м³/ч|Давление в начале, ат|Давление в конце, ат|Поправка в начале, м|Поправка в конце, м|Класс точности манометров|Предел измерения манометров, ат"]);
    for row in &rows {
        let (flow, is_supply) = (figure(row, "flow_m3h"), row["line"] == "supply");
        let drop = figure(row, "resistance") * flow * flow * if is_supply { 1.0 } else { -1.0 };
        stage_2.push(&format!(
            "{}|{}|{}|{flow}|0.3|0.3|{drop}|0|0.02|0.5",
            row["from"],
            row["to"],
            if is_supply { "п" } else { "о" }
        ));
    }
    let results = book.results();
    let mut differing = 0;
    for row in &rows {
        let section = span(&results, "sections", key(row));
        assert_share(&section["resistance"], figure(row, "resistance"), 1e-9);
        let off =
            |column: &str| section[column].as_f64().map_or(1.0, |found| (found / figure(row, column) - 1.0).abs());
        let agrees = off("friction_factor") <= 0.02 && off("roughness_mm") <= 0.04;
        assert_eq!(agrees, row["follows_from_resistance"] == "yes", "{row:?} {section}");
        differing += usize::from(!agrees);
    }
    // Known difference: these rows' λ or K do not follow from their own S.
    assert_eq!(differing, 10);
}

/// Known difference: Д.10 rounds this loss to 0.05 m, and K goes as the fourth power of λ.
#[test]
fn a_short_section_is_ten_times_rougher_than_printed_when_nothing_is_rounded() {
    assert_near(&span(&annex().results(), "sections", ["т.2/3", "т.2/4", "supply"])["roughness_mm"], 8.6, 0.1);
}

/// Known difference: the annex waives stage 2 on all measured load; 3.12 counts certified meters.
#[test]
fn both_shares_of_metered_load() {
    let results = annex().results();
    assert_near(&results["certified_share"], (0.79 + 0.26 + 0.42 + 0.29 + 0.9) / 7.28, 1e-9);
    assert_near(&results["measured_share"], 0.637, 0.0005);
    assert_near(&named(&results, "offshoots", "т.2")["certified_share"], 0.79 / 1.98, 1e-9);
}

/// Known difference: Д.3 gives a gauge that reads higher at rest a positive correction.
#[test]
fn the_static_pressures_of_d3_contradict_its_corrections() {
    let book = annex().with(|book| _ = book.sheet(POINTS).set("C2", 2.49).set("C8", 2.64));
    book.assert_warns("heights-disagree Контрольные точки!D8");
    assert_near(&span(&book.results(), "branches", ["т.2", "т.7", "supply"])["measured_loss_m"], 1.0, 0.02);
}

#[test]
fn a_branch_below_the_gauges_accuracy_keeps_its_assumed_values() {
    let results = annex().results();
    let section = span(&results, "sections", ["т.10", "т.11", "supply"]);
    assert_eq!((&section["basis"], number(&section["roughness_mm"])), (&"assumed".into(), 1.5));
    assert_share(&section["resistance"], 3.13e-5, 0.006);
}

#[test]
fn means_are_weighted_by_length_and_keep_provisional_values_apart() {
    let results = annex().results();
    let mean = |standings: &[&str]| {
        let tested = items(&results, "sections")
            .iter()
            .filter(|section| section["line"] == "supply" && standings.iter().any(|own| section["standing"] == *own));
        let (sum, length) = tested.fold((0.0, 0.0), |(sum, length), one| {
            (sum + number(&one["roughness_mm"]) * number(&one["length_m"]), length + number(&one["length_m"]))
        });
        sum / length
    };
    assert_share(&results["lines"][0]["mean_roughness_mm"], mean(&["established"]), 1e-9);
    assert_share(
        &results["lines"][0]["mean_with_provisional_roughness_mm"],
        mean(&["established", "provisional"]),
        1e-9,
    );
    // The other 46.5 + 17 + 38.5 m of this age are on branches too weak for 2.6.2.
    assert_near(&results["ages"][0]["established_length_m"], 49.0 + 17.0, 1e-9);
}
