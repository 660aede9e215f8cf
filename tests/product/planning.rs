//! The plan of a hydraulic test.

use serde_json::Value;
use teplotest::Format;

use crate::support::simulation::{general, simulate};
use crate::support::*;

fn points(plan: &Value) -> Vec<&str> {
    items(plan, "points")
        .iter()
        .filter(|point| point["line"] == "supply")
        .map(|point| point["name"].as_str().unwrap())
        .collect()
}

fn unmeasured(mut book: Book) -> Book {
    [POINTS, PRESSURES, FLOWS].into_iter().for_each(|sheet| book.remove(sheet));
    book
}

/// Twelve sections that lose 1.25 m each, about three times a gauge's 0.41 m.
fn chain() -> Book {
    let mut book = unmeasured(general("0"));
    let sections = book
        .add(SECTIONS, &["Начальный узел|Конечный узел|Линия|Гидравлическое сопротивление|Напор насосной станции, м"]);
    (0..24).for_each(|row| _ = sections.push(&format!("{}|{}|{}|0.000125", row / 2, row / 2 + 1, ["п", "о"][row % 2])));
    book.sheet(SUBSCRIBERS).push("Дом|100|12");
    book
}

#[test]
fn a_main_is_parted_into_branches_of_at_least_seven_times_the_error() {
    let plan = results(&chain().plan());
    // Three sections are the fewest that lose so much, and five cannot be parted.
    items(&plan, "branches")
        .iter()
        .for_each(|branch| assert!((7.0..16.0).contains(&number(&branch["loss_to_error"])), "{branch}"));
}

#[test]
fn the_chambers_the_gauges_in_hand_and_pumping_stations_are_honoured() {
    assert_eq!(
        points(&results(&chain().with(|book| _ = book.setting("Число манометров", 7.0)).plan())),
        ["0", "5", "12"]
    );
    let listed = chain().with(|book| _ = book.add("Камеры", &["Камера со штуцерами для манометров", "1", "5", "11"]));
    assert_eq!(points(&results(&listed.plan())), ["0", "5", "11"]);
    let pumped = chain().with(|book| _ = book.setting("Число манометров", 8.0).sheet(SECTIONS).set("E8", 20.0));
    assert_eq!(points(&results(&pumped.plan())), ["0", "3", "4", "12"]);
}

#[test]
fn gauge_ranges_keep_the_pressure_within_two_thirds_of_the_scale() {
    let mut book = chain();
    book.setting("Ожидаемое давление в подающей линии, кгс/см²", 7.0)
        .setting("Ожидаемое давление в обратной линии, кгс/см²", 1.5);
    let plan = results(&book.plan());
    let ranges = |name: &str| {
        Vec::from_iter(
            items(&plan, "points")
                .iter()
                .filter(|point| point["name"] == name)
                .map(|point| number(&point["range_kgf_cm2"])),
        )
    };
    // At the end the pressures are 5.5 and 3.0 kgf/cm².
    assert_eq!([ranges("0"), ranges("12")], [[16.0, 2.5], [10.0, 6.0]]);
}

#[test]
fn annex_d_gets_its_large_offshoots_with_their_far_inlets() {
    let plan = unmeasured(annex()).plan();
    assert_eq!(points(&results(&plan)), ["кт.0", "т.2", "т.7", "ЦТП", "Ангар", "Павильон"]);
    assert_prints(
        &plan,
        &["УТВЕРЖДАЮ", "Подготовительные работы", "Требования безопасности", "Журнал наблюдателя: Павильон"],
    );
}

#[test]
fn no_planned_fork_is_left_without_a_gauge() {
    for seed in 0..20 {
        let report = unmeasured(simulate(seed, 40, 0.0).book).plan();
        let (plan, is_warned) =
            (results(&report), report.problems().iter().any(|own| own.code == "planned-branch-weak"));
        let parent = |node: &str| {
            items(&plan, "sections")
                .iter()
                .find(|section| section["to"] == node)
                .map(|section| section["from"].as_str().unwrap())
        };
        let mut passed = std::collections::HashSet::new();
        for branch in items(&plan, "branches").iter().filter(|branch| branch["line"] == "supply") {
            assert!(number(&branch["loss_to_error"]) >= 7.0 || is_warned, "seed {seed}: {branch}");
            let between = std::iter::successors(parent(branch["to"].as_str().unwrap()), |node| parent(node))
                .take_while(|node| branch["from"] != *node);
            between.for_each(|node| assert!(passed.insert(node), "seed {seed}: {node}"));
        }
    }
}

#[test]
fn a_plans_workbook_once_filled_makes_a_report() {
    let mut book = Book::from_xlsx(
        &unmeasured(annex())
            .with(|book| _ = book.setting("Число манометров", 8.0))
            .plan()
            .render(Format::Xlsx)
            .unwrap(),
    );
    let mut source = annex();
    source.sheet(FLOWS).push("кт.0|о|231").push("т.2 – т.2/1|п|63.1");
    for (sheet, column) in [(POINTS, 3), (PRESSURES, 2), (FLOWS, 2)] {
        for index in 4..book.sheet(sheet).rows.len() {
            let name = book.sheet(sheet).rows[index][..2].to_vec();
            let reading = source.sheet(sheet).rows.iter().find(|row| row[..2] == name).unwrap()[column].clone();
            book.sheet(sheet).put(index, column, reading);
        }
    }
    let results = book.results();
    assert_near(&span(&results, "branches", ["кт.0", "т.2", "return"])["measured_loss_m"], 2.0, 0.02);
    assert_near(&span(&results, "branches", ["кт.0", "т.2", "return"])["calculated_loss_m"], 1.82, 0.02);
    assert_eq!(items(&results, "sections").len(), 115);
}
