//! Rings of one to four sections with known K, tested as their own programmes say.

use fastrand::Rng;
use serde_json::Value;

use super::jobs::{Job, assert_all_print, over_seeds};
use super::probes::assert_all_reached;
use crate::support::{Book, Cell, data, items, number, results};

const ORDER: &str = "Приказ № 511";
/// Each with its surroundings over the year and in the test.
const KINDS: [(&str, [f64; 2]); 4] = [
    ("надземная|вата", [3.0, 15.0]),
    ("канальная|вата", [5.0, 8.0]),
    ("бесканальная|пенобетон", [5.0, 8.0]),
    ("канальная|диатомит", [5.0, 8.0]),
];
/// Table 1 at 50, 75 and 100 °C, and table 2, for 426, 325, 273 and 219 mm.
const OVERHEAD: [[f64; 3]; 4] = [[82.0, 105.0, 128.0], [60.0, 80.0, 100.0], [53.0, 70.0, 87.0], [46.0, 60.0, 78.0]];
const UNDERGROUND: [[f64; 3]; 4] =
    [[0.0, 203.0, 219.0], [149.0, 168.0, 183.0], [132.0, 150.0, 163.0], [113.0, 130.0, 142.0]];
const ANNUAL: [f64; 2] = [80.0, 48.0];

struct Ring {
    random: Rng,
    /// Without readings.
    book: Book,
    kinds: Vec<usize>,
    error_c: f64,
}

impl Ring {
    fn new(seed: u64) -> Self {
        let mut random = Rng::with_seed(seed);
        let (mut book, error_c) = (Book::default(), if seed % 3 == 2 { 0.05 } else { 0.1 });
        book.add(
            "Общие сведения",
            &["Параметр|Значение", "Методика|ЦЕ-0002, тепловые испытания", "Погрешность расходомеров, %|2.5"],
        );
        book.setting("Погрешность термометров, °C", error_c).setting("Правила", if error_c < 0.1 { ORDER } else { "" });
        book.setting("Среднегодовая температура воды в подающей линии, °C", ANNUAL[0])
            .setting("Среднегодовая температура воды в обратной линии, °C", ANNUAL[1]);
        for (name, (_, [annual, now])) in ["воздуха", "грунта"].into_iter().zip(KINDS) {
            book.setting(&format!("Среднегодовая температура {name}, °C"), annual)
                .setting(&format!("Ожидаемая температура {name}, °C"), now)
                .setting(&format!("Температура {name} при испытаниях, °C"), now);
        }
        if random.bool() {
            book.setting("Время работы сети за год, ч", 8400.0);
        }
        let kinds = Vec::from_iter((0..random.usize(1..=4)).map(|_| random.usize(..4)));
        let sheet = book.add(
            "Участки",
            &["Начальный узел|Конечный узел|Тип прокладки|Изоляция|Наружный диаметр, мм|Длина, м|Год проектирования"],
        );
        let widest = random.usize(..3);
        for (index, &kind) in kinds.iter().enumerate() {
            let length = if index > 0 && random.u8(..6) == 0 { random.u32(20..200) } else { random.u32(900..2500) };
            let outer = [426, 325, 273, 219][widest + index / 2];
            sheet.push(&format!("К{index}|К{}|{}|{outer}|{length}|1980", index + 1, KINDS[kind].0));
        }
        sheet.push(&format!("||{}|108|{}|1980", KINDS[kinds[0]].0, random.u32(500..6000)));
        Self { random, book, kinds, error_c }
    }

    fn between(&mut self, least: f64, most: f64) -> f64 {
        least + (most - least) * self.random.f64()
    }

    /// The test at the plan's points and regime, with each stretch's true K drawn from these.
    fn tested(&mut self, plan: &Value, [least, most]: [f64; 2], is_logged: bool) -> (Book, Vec<f64>) {
        let points = Vec::from_iter(
            items(plan, "points").iter().map(|point| point["name"].as_str().unwrap()[2..].parse::<usize>().unwrap()),
        );
        let k = Vec::from_iter(points.windows(2).map(|_| self.between(least, most)));
        let (flow, makeup) = (
            number(&plan["flow_t_h"]) * self.between(0.98, 1.02),
            number(&plan["makeup_t_h"]) * self.between(0.1, 0.9),
        );
        let (end, supply_c) = (self.kinds.len(), number(&plan["supply_c"]).round());
        // Along the water's way, in which each pipe cools towards its surroundings.
        let mut water = vec![supply_c];
        for step in 0..2 * end {
            let (section, line) = if step < end { (step, 0) } else { (2 * end - 1 - step, 1) };
            let row = &self.book.sheet("Участки").rows[section + 1];
            let (outer, length) = (row[4].number().unwrap(), row[5].number().unwrap());
            let (kind, stretch) = (self.kinds[section], points.partition_point(|&point| point <= section) - 1);
            let (in_stretch, now) = (points[stretch]..points[stretch + 1], KINDS[kind].1[1]);
            let rows = &self.book.sheet("Участки").rows[1..];
            let material = |index: usize| rows[index][4].number().unwrap() * rows[index][5].number().unwrap();
            let own: f64 = in_stretch.clone().filter(|&index| self.kinds[index] == kind).map(material).sum();
            // The Order takes a small piece to lose its norm.
            let is_atypical = self.error_c < 0.1 && own < 0.2 * in_stretch.map(material).sum::<f64>();
            let at_norm = conductance(kind, outer, line, self.error_c < 0.1) * length;
            let conductance = at_norm * if is_atypical { 1.0 } else { k[stretch] };
            water
                .push(now + (water[step] - now) * (-conductance / (flow - makeup * [0.25, 0.75][line]) / 1000.0).exp());
        }
        let mut book = self.book.clone();
        book.setting("Расход сетевой воды, т/ч", flow * self.between(0.975, 1.025))
            .setting("Расход подпиточной воды, т/ч", makeup * self.between(0.975, 1.025));
        let read = Vec::from_iter(water.iter().map(|value| value + self.between(-self.error_c, self.error_c)));
        if is_logged {
            log(&mut book, plan, &points, &read);
        } else {
            let sheet = book.add("Температуры", &["Точка наблюдения|Подающая линия, °C|Обратная линия, °C"]);
            points.iter().for_each(|&node| _ = sheet.push(&format!("К{node}|{}|{}", read[node], read[2 * end - node])));
        }
        (book, k)
    }
}

/// What a metre of one pipe at its norm loses for each degree over its surroundings, from tables 1 to 3.
fn conductance(kind: usize, outer: f64, line: usize, is_order: bool) -> f64 {
    let row = [426.0, 325.0, 273.0, 219.0].iter().position(|&own| own == outer).unwrap();
    let beta = if is_order { 1.15 } else { [1.25, 1.2, 1.15, 1.2][kind] };
    let usual = ANNUAL.map(|water| water - KINDS[kind].1[0]);
    if kind == 0 {
        let columns = OVERHEAD[row];
        let first = 1 - line;
        return beta
            * (columns[first] + (columns[first + 1] - columns[first]) * (usual[line] - [45.0, 70.0][first]) / 25.0)
            / usual[line];
    }
    let ([at_65, at_90, at_110], sum) = (UNDERGROUND[row], usual[0] + usual[1]);
    let linear = if at_65 > 0.0 {
        at_90 + (at_90 - at_65) * (sum - 130.0) / 25.0
    } else {
        at_90 + (at_110 - at_90) * (sum - 130.0) / 20.0
    };
    beta * if is_order { linear } else { at_90 * (sum / 130.0).sqrt() } / sum
}

/// The three stages, each as short as the plan allows and read as often as it asks.
fn log(book: &mut Book, plan: &Value, points: &[usize], read: &[f64]) {
    let end = read.len() / 2;
    let steps = Vec::from_iter(points.iter().copied().chain(points.iter().rev().skip(1).map(|node| 2 * end - node)));
    let volumes = Vec::from_iter(items(plan, "sections").iter().map(|section| number(&section["volume_m3"])));
    let hours_per_m3 = number(&plan["travel_time_h"]) / number(&plan["volume_m3"]);
    let delay = |step: usize| volumes.iter().chain(volumes.iter().rev()).take(step).sum::<f64>() * hours_per_m3;
    let [warm_up, main, wave] = [0, 1, 2].map(|stage| number(&plan["stages"][stage]["least_h"]));
    let heading =
        |cell: &dyn Fn(usize) -> String| String::from_iter(steps.iter().map(|&step| format!("|{}", cell(step))));
    let sheet = book.add(
        "Журнал",
        &[
            &format!("Время{}", heading(&|_| "Температура, °C".into())),
            &heading(&|step| format!("К{}", step.min(2 * end - step))),
            &heading(&|step| if step <= end { "п" } else { "о" }.into()),
        ],
    );
    let mut minutes = 0.0;
    while minutes <= 60.0 * (warm_up + main + wave) + 10.0 {
        let hour = minutes / 60.0;
        let reading = |&step: &usize| {
            let since = hour - delay(step) - warm_up - main;
            let raised =
                15.0 * (since * 2.0).min((2.0 - since) * 2.0).clamp(0.0, 1.0) * (read[step] - 8.0) / (read[0] - 8.0);
            let cold_soil = (read[0] - read[step]) * (-8.0 * hour / warm_up).exp();
            Cell::Number(read[step] + raised - cold_soil)
        };
        sheet.rows.push([Cell::Date(46_154.0 + hour / 24.0)].into_iter().chain(steps.iter().map(reading)).collect());
        minutes += if hour < warm_up { 30.0 } else { 10.0 };
    }
}

fn test_of(seed: u64, k: [f64; 2], is_logged: bool) -> (Book, Vec<f64>) {
    let mut ring = Ring::new(seed);
    ring.tested(&results(&ring.book.plan()), k, is_logged)
}

fn share(of: impl Iterator<Item = bool>) -> f64 {
    let all = Vec::from_iter(of);
    all.iter().filter(|&&is| is).count() as f64 / all.len() as f64
}

#[test]
fn sound_networks_are_not_sent_for_repair_and_hold_their_k_in_its_interval() {
    let runs = over_seeds(1000, |seed| {
        let (book, k) = test_of(seed, [0.8, 1.1], false);
        let found = book.results();
        let established = items(&found, "stretches").iter().zip(k).filter(|(own, _)| own["standing"] == "established");
        let inside =
            Vec::from_iter(established.map(|(own, k)| (number(&own["k_low"])..=number(&own["k_high"])).contains(&k)));
        (
            !items(&found, "repairs").is_empty(),
            found["unfinished"] == true && Ring::new(seed).book.plan().problems().is_empty(),
            inside,
        )
    });
    let (repaired, unfinished) = (share(runs.iter().map(|run| run.0)), share(runs.iter().map(|run| run.1)));
    let inside = share(runs.into_iter().flat_map(|run| run.2));
    println!(
        "told to repair {repaired:.3}, unfinished with no warning in the plan {unfinished:.3}, K inside its interval {inside:.3}"
    );
    assert!(repaired <= 0.05 && unfinished == 0.0 && (0.93..=0.97).contains(&inside));
}

#[test]
fn a_programme_that_is_followed_gives_a_valid_test_or_has_warned() {
    let runs = over_seeds(200, |seed| {
        let plan = Ring::new(seed).book.plan();
        let warns = |codes: &[&str]| plan.problems().iter().any(|problem| codes.contains(&problem.code.as_str()));
        let found = test_of(seed, [0.7, 1.5], true).0.results();
        let failed = Vec::from_iter(items(&found, "requirements").iter().filter(|own| own["state"] == "not_met"));
        // A warning excuses only the requirement that it is about.
        let is_foreseen = |own: &&Value| match own["name"].as_str().unwrap() {
            "ring_drop" | "stretch_drop" => {
                warns(&["cooling-margin-small", "cooling-cannot-meet", "stretch-too-small"])
            }
            "kinds_covered" => {
                warns(&["kinds-not-measured", "kinds-not-covered", "cooling-margin-small", "cooling-cannot-meet"])
            }
            "ring_share" => warns(&["ring-too-small"]),
            _ => false,
        };
        (failed.is_empty(), failed.iter().all(is_foreseen), !plan.problems().is_empty())
    });
    let (valid, foreseen) = (share(runs.iter().map(|run| run.0)), share(runs.iter().map(|run| run.1)));
    println!(
        "valid {valid:.3}, valid or warned of {foreseen:.3}, with a warning {:.3}",
        share(runs.iter().map(|run| run.2))
    );
    assert!(foreseen >= 0.95);
}

fn verdict_case(name: &str) -> Book {
    Book::load(&data(&format!("verdicts/thermal-{name}.xlsx")))
}

#[test]
fn ordinary_jobs_print() {
    let unread = test_of(3, [1.2, 1.5], false).0.with(|book| {
        book.sheet("Температуры").rows.iter_mut().skip(1).for_each(|row| row[1..].fill(Cell::Number(70.0)));
    });
    assert_all_print(&[
        Job::report(test_of(1, [0.8, 1.0], false).0),
        Job::report(test_of(2, [1.2, 1.5], true).0),
        Job::report(unread),
        Job::plan(Ring::new(5).book),
    ]);
}

#[test]
fn every_branch_and_sentence_is_reached() {
    let sample = |name: &str| Book::load(format!("samples/{name}.xlsx").as_ref());
    let worn = || test_of(0, [1.3, 1.5], false).0;
    // Six stretches of one pipe, each of which takes a twentieth of the water's excess over the soil on each line.
    let even = |flow: f64| {
        Ring::new(0).book.with(|book| {
            book.setting("Расход сетевой воды, т/ч", flow).setting("Расход подпиточной воды, т/ч", 0.0);
            book.sheet("Участки").rows.truncate(1);
            (0..6).for_each(|node| {
                _ = book.sheet("Участки").push(&format!(
                    "К{node}|К{}|канальная|вата|219|{}|1980",
                    node + 1,
                    1000 + node
                ))
            });
            let sheet = book.add("Температуры", &["Точка наблюдения|Подающая линия, °C|Обратная линия, °C"]);
            let water = |step: i32| 8.0 + 78.0 * (-0.05 * f64::from(step)).exp();
            (0..7).for_each(|node| _ = sheet.push(&format!("К{node}|{}|{}", water(node), water(12 - node))));
        })
    };
    let with_rest = |book: Book, row: &str| book.with(|book| _ = book.sheet("Участки").push(row));
    let mut reports = vec![
        sample("thermal"),
        sample("thermal").with(|book| _ = book.setting("Расход сетевой", 96.0)),
        sample("thermal-log").with(|book| {
            _ = book
                .setting("Тариф за 1 Гкал", 2000.0)
                .setting("Единицы тепла в отчёте", "СИ")
                .setting("Дата испытаний", "19.05.2026")
        }),
        sample("thermal-order"),
        sample("thermal-log").with(|book| {
            let sheet = book.setting("Дата испытаний", "19.05.2026").add(
                "Приборы",
                &[
                    "Прибор|Место установки|Линия|Поверка действительна до",
                    "расходомер|Котельная|п|31.12.2026",
                    "термометр|ТК-4|п|31.12.2026",
                ],
            );
            for name in ["Котельная", "ТК-1", "ТК-3"] {
                sheet.push(&format!("термометр|{name}|п|31.12.2026")).push(&format!("термометр|{name}|о|31.12.2026"));
            }
        }),
        sample("thermal-log").with(|book| _ = book.setting("Среднегодовая температура грунта", "")),
        worn().with(|book| _ = book.setting("Время работы сети за год, ч", "")),
        worn().with(|book| _ = book.setting("Время работы сети за год, ч", 8400.0)),
        even(26.6),
        even(26.6).with(|book| _ = book.sheet("Температуры").set("C2", "").set("B3", 82.4).set("C3", 52.8)),
        even(26.6).with(|book| _ = book.sheet("Температуры").set("B3", 81.0)),
        even(26.6).with(|book| _ = book.sheet("Температуры").set("B4", 79.6)),
        even(120.0),
        with_rest(even(20.0), "||надземная|вата|426|9000|1980"),
        with_rest(even(20.0), "||надземная|вата|426|90000|1980").with(|book| _ = book.setting("Правила", ORDER)),
        even(20.0).with(|book| {
            book.sheet("Участки").convert(6, 1, |_| 1995.0.into()).rows[1..]
                .iter_mut()
                .for_each(|row| row[2] = "в помещении".into());
            book.setting("Среднегодовая температура в помещениях, °C", 18.0)
                .setting("Температура в помещениях при испытаниях, °C", 20.0);
        }),
        verdict_case("tiny-overhead").with(|book| {
            book.sheet("Температуры").rows.retain(|row| row.first() != Some(&"ТК-0".into()));
            book.setting("Правила", ORDER);
            book.sheet("Участки").set("H6", 1980.0).set("H7", 1980.0);
        }),
        test_of(0, [0.9, 1.0], true).0.with(|book| {
            let rows = &mut book.sheet("Журнал").rows;
            rows.truncate(rows.len() * 2 / 3)
        }),
    ];
    reports.extend(["big-makeup", "kind-not-measured", "tiny-overhead", "steady-return"].map(verdict_case));
    let plans = [
        sample("thermal-plan"),
        sample("thermal-plan").with(|book| _ = book.sheet("Нормы").push("надземная|||108|50||5|21|СТО 1")),
        sample("thermal-order"),
        verdict_case("kind-not-measured-plan"),
        verdict_case("plan-drop-at-limit"),
        with_rest(even(20.0), "К1|Склад|канальная|вата|108|100|1980")
            .with(|book| _ = book.setting("Конечный узел кольца", "К6")),
        with_rest(even(20.0), "||надземная|вата|426|9000|1980"),
    ];
    let jobs = reports.into_iter().map(Job::report).chain(plans.map(Job::plan)).chain([crate::norm::second_ring()]);
    assert_all_reached("thermal", &Vec::from_iter(jobs));
}
