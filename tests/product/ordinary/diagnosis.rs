//! The naming of faults, on networks whose faults are known.

use serde_json::{Value, json};

use super::hydraulic::verdict;
use super::jobs::{Job, assert_all_print, over_seeds};
use super::planted::Planted;
use super::simulated_main::Main;
use crate::jumper::MEANS;
use crate::networks::small;
use crate::support::*;

/// A quarter are sound, and a sixth of the others have two faults.
pub fn planted(seed: u64) -> Planted {
    let mut network = Planted::sound(seed);
    if !seed.is_multiple_of(4) {
        network.plant(seed / 4);
        if seed % 7 == 3 {
            network.plant(seed / 4 + 2);
        }
    }
    network
}

fn established(results: &Value) -> impl Iterator<Item = &Value> {
    items(results, "diagnosis").iter().filter(|own| own["certainty"] == "established")
}

#[test]
fn planted_faults_are_named_and_nothing_innocent_is_accused() {
    let all = over_seeds(600, |seed| {
        let mut network = planted(seed);
        let found = network.book().results();
        let rank = |finding: &Value, fault| items(finding, "causes").iter().position(|own| network.is_true(own, fault));
        let ranks =
            Vec::from_iter(network.faults.iter().map(|fault| established(&found).find_map(|own| rank(own, fault))));
        let wrong =
            established(&found).filter(|own| network.faults.iter().all(|fault| rank(own, fault).is_none())).count();
        (ranks, wrong)
    });
    for (system, name) in ["closed", "open", "pumped"].into_iter().enumerate() {
        let runs = Vec::from_iter(all.iter().skip(system).step_by(3));
        let ranks = Vec::from_iter(runs.iter().flat_map(|own| &own.0));
        let share = |most: usize| {
            ranks.iter().filter(|own| own.is_some_and(|own| own <= most)).count() as f64 / ranks.len() as f64
        };
        let wrong = 100.0 * runs.iter().map(|own| own.1).sum::<usize>() as f64 / runs.len() as f64;
        let sound = Vec::from_iter(runs.iter().filter(|own| own.0.is_empty()));
        let clear = sound.iter().filter(|own| own.1 == 0).count() as f64 / sound.len() as f64;
        println!(
            "{name}: first {:.3}, named {:.3} of {}; false per 100 {wrong:.1}; clear {clear:.3}",
            share(0),
            share(2),
            ranks.len()
        );
        assert!(share(0) >= 0.85 && share(2) >= 0.93 && wrong <= 3.0 && clear >= 0.92);
    }
}

/// Each established finding's first cause, sorted.
fn named_first(results: &Value) -> Vec<String> {
    let words = |finding: &Value| {
        let parts = ["kind", "line", "name", "from", "to"].map(|key| finding["causes"][0][key].as_str());
        Vec::from_iter(parts.into_iter().flatten()).join(" ")
    };
    let mut all = Vec::from_iter(established(results).map(words));
    all.sort();
    all
}

pub fn priced(book: Book) -> Book {
    book.with(|book| {
        book.setting("Цена электроэнергии за 1 кВт·ч", 8.0).setting("Стоимость промывки 1 м трубы", 150.0);
        book.setting("Стоимость ревизии задвижки", 12_000.0).setting("Валюта", "руб.");
    })
}

#[test]
fn three_faults_are_named_and_nothing_else_in_either_stage() {
    for name in ["three-faults", "three-faults-stage-2"] {
        let found = verdict(name).results();
        assert_eq!(
            named_first(&found),
            ["fouling ТК-2/1 ТК-2/2", "gauge supply ТК-3", "obstruction supply ТК-4 ТК-4а"]
        );
        assert_eq!(items(&found, "diagnosis").len(), 3);
        let gauge = established(&found).find(|own| own["causes"][0]["kind"] == "gauge").unwrap();
        assert_near(&gauge["causes"][0]["error_kgf_cm2"], 0.2, 0.03);
        assert_eq!(span(&found, "branches", ["ТК-3", "ТК-4", "supply"])["standing_reason"], "gauge_suspected");
    }
}

#[test]
fn a_valve_gives_no_roughness_to_the_mean() {
    let found = verdict("three-faults-stage-2").results();
    let valve = span(&found, "sections", ["ТК-4", "ТК-4а", "supply"]);
    assert_eq!([&valve["standing_reason"], &valve["remedy"]], ["obstructed", "inspect_and_clean"]);
    assert_eq!(span(&found, "sections", ["ТК-2/1", "ТК-2/2", "supply"])["cause"], "age");
    let counted =
        items(&found, "sections").iter().filter(|own| own["line"] == "supply" && own["standing"] == "established");
    let length_m: f64 = counted.filter(|own| !own["roughness_mm"].is_null()).map(|own| number(&own["length_m"])).sum();
    assert_near(&found["lines"][0]["established_length_m"], length_m, 1e-6);
}

/// On each line 100 m³/h lose 10 m to А, 40 of them 8 m more to Б, and another 50 lose 5 m to В. The valve is before А.
fn with_a_valve(valve_m: f64) -> Book {
    let mut book = small();
    [SECTIONS, POINTS, PRESSURES].into_iter().for_each(|own| book.sheet(own).rows.truncate(1));
    book.setting("Время работы сети в году, ч", 5000.0).setting("КПД насосной установки, %", 70.0);
    book.sheet(SUBSCRIBERS).push("В|25|0|1");
    book.sheet(FLOWS).set("C2", 150.0);
    for (line, heads) in [("п", [70.0, 60.0 - valve_m, 52.0 - valve_m, 65.0]), ("о", [20.0, 30.0, 38.0, 25.0])] {
        book.sheet(SECTIONS)
            .push(&format!("И|А|{line}|0.001"))
            .push(&format!("А|Б|{line}|0.005"))
            .push(&format!("И|В|{line}|0.002"));
        for (name, head) in ["И", "А", "Б", "В"].into_iter().zip(heads) {
            book.sheet(POINTS).push(&format!("{name}|{line}|0"));
            book.sheet(PRESSURES).push(&format!("{name}|{line}|{}", head / 10.0));
        }
    }
    priced(book)
}

#[test]
fn a_fault_is_priced_by_the_head_that_the_pumps_could_spare() {
    assert_eq!(with_a_valve(0.0).results()["diagnosis"], json!([]));
    let found = with_a_valve(6.0).results();
    let finding = &found["diagnosis"][0];
    assert_eq!(named_first(&found), ["obstruction supply И А"]);
    assert_eq!(finding["stage_2_sections"], json!([{"from": "И", "to": "А", "line": "supply"}]));
    assert_eq!(finding["gain"]["subscriber"], "Б");
    let saved_kwh = 9.80665 * 150.0 / 3600.0 * 6.0 / 0.7 * 5000.0;
    for (key, value) in [
        ("available_head_m", 8.0),
        ("regained_head_m", 6.0),
        ("spared_head_m", 6.0),
        ("lost_energy_kwh", saved_kwh * 100.0 / 150.0),
        ("saved_energy_kwh", saved_kwh),
        ("payback_years", 12_000.0 / (8.0 * saved_kwh)),
    ] {
        assert_share(&finding["gain"][key], value, 0.005);
    }
}

#[test]
fn a_leak_is_not_blamed_on_a_meter_or_a_pipe() {
    let mut network = Planted::sound(0);
    network.leak(0.08);
    let book = network.book();
    assert_eq!(named_first(&book.results()), [""; 0]);
    assert_prints(&book.report(), &["уходит из сети через утечку"]);
}

#[test]
fn new_pipes_are_no_fault() {
    for seed in 0..20 {
        let mut network = Planted::sound(seed);
        network.roughen(0.2);
        assert_eq!(named_first(&network.book().results()), [""; 0], "{seed}");
    }
}

#[test]
fn the_jumper_test_names_a_valve_fouling_and_a_gauge() {
    let of = |change: &dyn Fn(&mut Main)| {
        let mut main = Main::even(4);
        change(&mut main);
        named_first(&main.exact().results())
    };
    assert_eq!(of(&|_| ()), [""; 0]);
    assert_eq!(of(&|main| main.pipes[1].valve[1] = 40.0), ["obstruction return К1 К2"]);
    assert_eq!(of(&|main| main.pipes[2].roughness = [6.0; 2]), ["fouling К2 К3"]);
    assert_eq!(of(&|main| main.pipes.iter_mut().for_each(|own| own.roughness = [3.0; 2])), ["ageing"]);
    // It was knocked after the static regimes, and so is off by the same amount in both of the others.
    let mut book = Main::even(4).exact();
    let is_knocked = |cells: &&mut Vec<Cell>| {
        !cells[0].text().starts_with("стат") && cells[1].text() == "К4" && cells[2].text() == "п"
    };
    book.sheet(MEANS)
        .rows
        .iter_mut()
        .filter(is_knocked)
        .for_each(|cells| cells[3] = (cells[3].number().unwrap() + 1.2).into());
    assert_eq!(named_first(&book.results()), ["gauge supply К4"]);
}

#[test]
fn findings_print() {
    let books = [1, 5, 9, 13, 17].map(|seed| planted(seed).book()).into_iter().chain([priced(verdict("three-faults"))]);
    assert_all_print(&Vec::from_iter(books.map(Job::report)));
}
