//! The hydraulic test on invented towns.

use serde_json::Value;

use super::jobs::{Job, assert_all_print, over_seeds};
use super::probes::assert_all_reached;
use super::town::{LINES, Town, node};
use crate::networks::small;
use crate::support::*;

fn line(item: &Value) -> usize {
    usize::from(item["line"] == LINES[1])
}

/// Both stages: the second on every section of each branch that the first sends to it.
fn carried_through(town: &mut Town) -> Option<Book> {
    let mut book = town.tested();
    let first = results(&book.report_with(&Default::default()).ok()?);
    for section in items(&first, "sections").iter().filter(|own| own["standing_reason"] == "awaits_stage_2") {
        town.measure(&mut book, node(&section["to"]), line(section));
    }
    Some(book)
}

#[test]
fn sound_networks_are_left_alone_and_their_established_intervals_hold_the_truth() {
    let all = over_seeds(1000, |seed| {
        let mut town = Town::new(seed, 0.9..1.2);
        let found = carried_through(&mut town).unwrap().results();
        let holds = |own: &Value, key: &str, truth: f64| {
            (number(&own[format!("{key}_low")])..=number(&own[format!("{key}_high")])).contains(&truth)
        };
        let established = |list| items(&found, list).iter().filter(|own| own["standing"] == "established");
        let ratios = established("branches").map(|own| holds(own, "ratio", town.nodes[1].fouling[line(own)]));
        let sections = established("sections")
            .filter(|own| town.nodes[node(&own["to"])].pump_m == 0.0)
            .map(|own| holds(own, "resistance", town.resistance(node(&own["to"]), line(own))));
        let is_work =
            |own: &Value| ["flush", "clean", "inspect"].iter().any(|word| own["remedy"].to_string().contains(word));
        (items(&found, "sections").iter().any(is_work), Vec::from_iter(ratios.chain(sections)))
    });
    let advised = all.iter().filter(|own| own.0).count() as f64 / all.len() as f64;
    let held = Vec::from_iter(all.iter().flat_map(|own| &own.1));
    let inside = held.iter().filter(|is_inside| ***is_inside).count() as f64 / held.len() as f64;
    println!("told to work: {advised:.3}; inside {} intervals: {inside:.3}", held.len());
    assert!(advised <= 0.05 && (0.93..=0.97).contains(&inside));
}

fn to_plan(seed: u64) -> Book {
    let assumed = Town { level: 1.0, ..Town::new(seed, 1.0..1.0) };
    assumed.book().with(|book| {
        book.setting("Ожидаемое давление на источнике в подающей линии, кгс/см²", assumed.pressure(0, 0));
        book.setting("Ожидаемое давление на источнике в обратной линии, кгс/см²", assumed.pressure(0, 1));
    })
}

#[test]
fn a_programme_followed_exactly_meets_every_requirement_or_said_that_it_would_not() {
    let all = over_seeds(200, |seed| {
        let (mut town, plan) = (Town::new(seed, 0.7..1.5), to_plan(seed).plan());
        let (planned, mut book) = (results(&plan), town.book());
        for point in items(&planned, "points") {
            town.read_gauge(&mut book, node(&point["name"]), line(point), number(&point["range_kgf_cm2"]));
        }
        for meter in items(&planned, "meters") {
            town.read_meter(&mut book, meter["name"].as_str().unwrap(), number(&meter["design_flow_m3h"]));
        }
        let found = book.report_with(&Default::default()).map(|report| results(&report));
        let is_valid =
            found.is_ok_and(|found| items(&found, "requirements").iter().all(|own| own["state"] != "not_met"));
        (
            is_valid,
            plan.problems().iter().any(|own| ["planned-branch-weak", "station-without-gauges"].contains(&&*own.code)),
        )
    });
    let share = |counts: fn(&&(bool, bool)) -> bool| all.iter().filter(counts).count() as f64 / all.len() as f64;
    println!("valid: {:.3}; valid or warned: {:.3}", share(|own| own.0), share(|own| own.0 || own.1));
    assert!(share(|own| own.0 || own.1) >= 0.95);
}

#[test]
fn ordinary_jobs_print() {
    let reports = [(0, 0.9..1.2), (1, 1.5..2.5), (5, 0.5..0.8), (11, 1.0..1.6)]
        .map(|(seed, fouling)| Job::report(carried_through(&mut Town::new(seed, fouling)).unwrap()));
    assert_all_print(&Vec::from_iter(reports.into_iter().chain([Job::plan(to_plan(2))])));
}

pub fn sample(name: &str) -> Book {
    Book::load(&data(&format!("../../samples/{name}.xlsx")))
}

pub fn verdict(name: &str) -> Book {
    Book::load(&data(&format!("verdicts/hydraulic-{name}.xlsx")))
}

fn with_a_shut_pipe() -> Book {
    small().with(|book| _ = book.sheet(SECTIONS).push("И|Б|п|0.001||закрыт"))
}

/// What the towns never have.
fn unusual() -> Vec<Book> {
    let direct = |book: &mut Book, row: &str| {
        _ = book.add("Этап 2", &["Начальный узел|Конечный узел|Линия|Расход, м³/ч|Давление в начальном узле, ат|Давление в конечном узле, ат|Поправка в начале, м|Поправка в конце, м", row])
    };
    let unmetered = || {
        verdict("mostly-untested")
            .with(|book| book.sheet(SUBSCRIBERS).rows[5..].iter_mut().for_each(|row| row.truncate(9)))
    };
    let one_line = |letter: &str| {
        small().with(|book| {
            for sheet in [SECTIONS, POINTS, PRESSURES] {
                book.sheet(sheet).rows.retain(|row| !row.contains(&letter.into()));
            }
        })
    };
    let without_flow = |reading: &str| {
        small().with(|book| {
            book.sheet(SECTIONS).push("И|В|п|0.001").push("И|В|о|0.001");
            book.sheet(POINTS).push("В|п|0");
            book.sheet(PRESSURES).push(reading).rows.retain(|row| row[0] != "Б".into());
        })
    };
    vec![
        with_a_shut_pipe(),
        annex().with(|book| _ = book.sheet(SECTIONS).set("I6", "Задвижка клинкетная")),
        small().with(|book| {
            book.sheet(POINTS).push("А|п|0");
            book.setting("Класс точности", 0.1).sheet(PRESSURES).push("А|п|5.7");
        }),
        unmetered(),
        unmetered().with(|book| direct(book, "К1|К2|п|60|6|5.6|0|0")),
        verdict("mostly-untested").with(|book| {
            book.setting("Конец магистрали", "А").sheet(FLOWS).rows.pop();
            direct(book, "К1|Б|п|120|6|4.5|0|0");
        }),
        unmetered().with(|book| direct(book, "И|К1|о|120|3|3.36|0|0")),
        one_line("п").with(|book| _ = book.sheet(FLOWS).set("B2", "о")),
        small().with(|book| _ = book.setting("Класс точности", 4.0).setting("Число пьезометрических графиков", 0.0)),
        small().with(|book| {
            _ = book
                .setting("Система", "открытая")
                .setting("Водоразбор", "из подающей")
                .sheet(FLOWS)
                .push("И|о|100")
                .push("А|п|60")
                .push("А|о|60")
                .push("Б|п|40")
                .push("Б|о|40")
        }),
        verdict("earlier").with(|book| _ = book.sheet("Этап 2").put(5, 6, 3.0)),
        verdict("pump-head").with(|book| _ = book.sheet(PRESSURES).rows.remove(4)),
        without_flow("В|п|6"),
        without_flow("В|п|5"),
        annex().with(|book| {
            _ = book
                .setting("Формула трения", "Альтшуля")
                .setting("Конец магистрали", "Павильон")
                .setting("Число пьезометрических графиков", 1.0)
        }),
        annex().with(|book| _ = book.setting("Конец магистрали", "кт.0")),
        verdict("slow").with(|book| {
            _ = book.sheet(SECTIONS).put(2, 20, "Множитель линейных потерь").put(5, 20, 1.05).put(5, 4, "")
        }),
        verdict("earlier").with(|book| _ = book.sheet(SECTIONS).put(6, 5, 300.0).put(6, 16, 60.0)),
        verdict("pump-head").with(|book| _ = book.sheet("Приборы").put(4, 9, "01.01.2026")),
        sample("hydraulic-log")
            .with(|book| _ = book.setting("Начало интервала", "09:00").setting("Конец интервала", "12:00")),
    ]
}

#[test]
fn every_branch_and_sentence_is_reached() {
    let towns = (0..30).filter_map(|seed| {
        carried_through(&mut Town::new(seed, [0.9..1.2, 1.3..3.0, 0.5..0.9][seed as usize % 3].clone()))
    });
    let first_stages = (0..12).map(|seed| Town::new(seed, 0.7..1.6).tested());
    let known =
        ["stages-differ", "pump-no-gauges", "fork", "no-meters", "slow", "earlier", "no-offshoot-pipe", "three-faults"]
            .map(verdict);
    let samples = ["hydraulic", "hydraulic-log", "hydraulic-stage-2"].map(sample);
    let mut books = Vec::from_iter(towns.chain(first_stages).chain(known).chain(samples));
    books.extend([closed(), Book::load(&data("simulated/hydraulic-open-logged.xlsx"))]);
    books.extend(unusual());
    books.extend((0..12).flat_map(|run| [1, 2, 3].map(|own| super::diagnosis::planted(20 * run + own).book())));
    books.push(super::diagnosis::priced(verdict("three-faults")));
    let mut jobs = Vec::from_iter(books.into_iter().map(Job::report));
    jobs.extend(
        (0..12).map(to_plan).chain([sample("hydraulic-plan"), verdict("no-meters"), with_a_shut_pipe()]).map(Job::plan),
    );
    assert_all_reached("hydraulic", &jobs);
}
