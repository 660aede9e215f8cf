//! Mains of one to five stretches tested with a jumper, and programmes followed to the letter.

use fastrand::Rng;
use serde_json::Value;

use super::jobs::{Job, assert_all_print, over_seeds};
use super::probes::{assert_all_reached, assert_closing_reached};
use super::simulated_main::*;
use crate::jumper::{MEANS, Ring, friction, source_alone};
use crate::support::*;

#[test]
fn sound_networks_are_not_told_to_repair_and_their_intervals_hold_the_truth() {
    let outcomes = over_seeds(1000, |seed| {
        let random = &mut Rng::with_seed(seed);
        let main = Main::sound(random);
        let results = main.tested(&main.usual_run(), |limit| between(random, -limit, limit)).results();
        let (mut is_told, mut inside, mut established) = (false, 0, 0);
        for (index, pipe) in main.pipes.iter().enumerate() {
            for (line, [_, name]) in LINES.into_iter().enumerate() {
                let found = span(&results, "stretches", [&node(index), &node(index + 1), name]);
                is_told |=
                    found["state"] == "blockage" || found["state"] == "above_design" && found["usual_for_age"] == false;
                if found["standing"] == "established" {
                    let beta = friction(pipe.roughness[line], pipe.bore) / friction(0.5, pipe.bore);
                    inside += usize::from((number(&found["beta_low"])..=number(&found["beta_high"])).contains(&beta));
                    established += 1;
                }
            }
        }
        [1, usize::from(is_told), usize::from(results["unfinished"] == true), inside, established]
    });
    let [all, told, unfinished, inside, established] =
        [0, 1, 2, 3, 4].map(|key| outcomes.iter().map(|own| own[key] as f64).sum::<f64>());
    println!(
        "told to repair {:.3}, unfinished {:.3}, inside {:.3} of {established}",
        told / all,
        unfinished / all,
        inside / established
    );
    assert!(told / all <= 0.05 && unfinished / all <= 0.05 && (0.93..=0.97).contains(&(inside / established)));
}

/// Whether the plan warned of anything but its gauges' spacing, and whether the test then went well.
fn follow(seed: u64) -> (bool, bool) {
    let random = &mut Rng::with_seed(seed);
    let mut main = Main::sound(random);
    let (head, rated) = (between(random, 70.0, 130.0), main.usual_run().flows[0] * between(random, 1.0, 2.0));
    let report = main.to_plan(head, rated).plan();
    let (plan, times_the_loss) = (results(&report), between(random, 0.7, 1.5));
    let mut flows = Vec::new();
    for (index, pipe) in main.pipes.iter_mut().enumerate() {
        let planned = LINES.map(|[_, line]| span(&plan, "sections", [&node(index), &node(index + 1), line]));
        pipe.roughness = planned.map(|own| number(&own["roughness_mm"]));
        flows.push(number(&planned[0]["flow_m3h"]));
    }
    // The pump drives the planned flow, or as much of it as it can.
    let in_pipes: f64 =
        main.pipes.iter().zip(&flows).map(|(pipe, &flow)| pipe.loss(0, flow) + pipe.loss(1, flow)).sum();
    let (elsewhere, droop) = (number(&plan["needed_head_m"]) - in_pipes, 0.25 * head * (flows[0] / rated).powi(2));
    assert!(in_pipes + elsewhere <= (head - 8.0 - droop) * 1.001, "{seed}: {plan}");
    let squared = ((head - 8.0) / (times_the_loss * in_pipes + elsewhere + droop)).min(1.0);
    let gauge = |own: &Value| {
        (
            own["name"].as_str().unwrap()[2..].parse().unwrap(),
            usize::from(own["line"] == "return"),
            number(&own["range_kgf_cm2"]),
        )
    };
    let run = Run {
        flows: flows.iter().map(|flow| flow * squared.sqrt()).collect(),
        times_the_loss,
        jumper_loss: elsewhere * squared,
        statics: [2.5, 3.25],
        reduced: number(&plan["reduced_flow_m3h"]) / flows[0],
        gauges: items(&plan, "points").iter().map(gauge).collect(),
    };
    let found = main.tested(&run, |limit| between(random, -limit, limit)).results();
    let is_valid =
        found["unfinished"] == false && items(&found, "requirements").iter().all(|own| own["state"] != "not_met");
    (report.problems().iter().any(|own| own.code.starts_with("planned-")), is_valid)
}

#[test]
fn a_programme_followed_exactly_gives_a_valid_test() {
    let outcomes = over_seeds(200, follow);
    let share = |of: fn(&&(bool, bool)) -> bool| outcomes.iter().filter(of).count() as f64 / outcomes.len() as f64;
    let kept = share(|(is_warned, is_valid)| *is_warned || *is_valid);
    println!("valid or warned {kept:.3}, valid {:.3}, warned {:.3}", share(|own| own.1), share(|own| own.0));
    assert!(kept >= 0.95);
}

pub(super) fn without(mut book: Book, is_lost: impl Fn(&str) -> bool) -> Book {
    let text = |cells: &[Cell]| Vec::from_iter(cells.iter().map(Cell::text)).join("|");
    book.sheet(MEANS).rows.retain(|cells| !is_lost(&text(cells)));
    book
}

fn varied() -> Vec<Job> {
    let leaking = Main::plain(0.5).exact().with(|book| _ = book.sheet("Режимы").set("C4", 40.0));
    let aged = Main::plain(10.0).with(|main| {
        main.is_order = true;
        main.pipes.iter_mut().for_each(|pipe| pipe.year = Some(1990));
    });
    let reports = [without(aged.exact(), |row| row.contains("К0|п|")), leaking, Ring::usual().with_source(0.9)];
    reports.into_iter().map(Job::report).chain([Job::plan(aged.to_plan(120.0, 400.0))]).collect()
}

#[test]
fn unusual_jobs_print() {
    assert_all_print(&Vec::from_iter(varied().into_iter().chain([Job::report(source_alone(true))])));
}

#[test]
fn every_branch_is_reached() {
    let plain = Main::plain(0.5);
    let changed = |change: fn(&mut Run)| {
        let mut run = plain.usual_run();
        change(&mut run);
        plain.tested(&run, |_| 0.0)
    };
    let bare = |mut book: Book| {
        book.0[0].rows.retain(|cells| !["Объект", "Дата испытаний"].contains(&&*cells[0].text()));
        book
    };
    let unlisted = |book: Book| book.with(|book| book.remove("Приборы"));
    let by_orifice = Ring::usual().with_source(1.02).with(|book| {
        book.remove("Оборудование источника");
        book.sheet("Диафрагмы").set("C2", 258.0);
        book.sheet(MEANS).set("F34", 45.0).set("F36", 27.0);
    });
    let off_nameplate = |book: Book| book.with(|book| _ = book.sheet("Насосы").set("B2", 900.0).set("B3", 1000.0));
    let narrowing = plain.clone().with(|main| main.pipes[1].bore = 150.0);
    let verified = Ring::usual().logged().with(|book| {
        let sheet = book.sheet("Приборы").set("J1", "Поверка действительна до").set("K1", "Погрешность термометра, °C");
        ["К1|о", "К2|п", "К2|о", "К3|п", "К3|о"].iter().for_each(|at| _ = sheet.push(&format!("манометр|{at}")));
        sheet.push("расходомер|Котельная – К1|п").push("термометр|Котельная|п||||||||0.5");
        (1..sheet.rows.len()).for_each(|row| _ = sheet.put(row, 9, "01.01.2027"));
    });
    // The only stretch ends at a node that the supply line lacks.
    let mut apart =
        unlisted(without(plain.exact(), |row| row.contains("|К2|") || row.contains("|п|") && !row.contains('–')));
    apart.sheet(SECTIONS).set("B3", "Р").set("A5", "Р");
    apart.sheet(MEANS).rows.iter_mut().filter(|cells| cells[1].text() == "К1").for_each(|cells| cells[1] = "Р".into());
    let reports = [
        verified,
        apart,
        without(narrowing.exact(), |row| row.contains("|К1|")),
        plain.exact(),
        Main::plain(0.95).exact(),
        Main::plain(6.0).exact(),
        Main::plain(40.0).exact(),
        Main::even(4).with(|main| main.pipes[1].valve[0] = 40.0).exact(),
        Main::plain(3.0).with(|main| main.pipes[1].roughness[0] = 40.0).exact(),
        bare(unlisted(without(plain.exact(), |row| !row.starts_with("Режим") && !row.starts_with("макс")))),
        without(plain.exact(), |row| {
            row.contains("К1|о|") || row.contains("К2|о|") || row.contains("К1|п|") && !row.contains('–')
        }),
        changed(|run| run.statics = [-0.2, 0.55]),
        changed(|run| run.flows = vec![60.0; 2]),
        changed(|run| run.times_the_loss = 0.4),
        by_orifice,
        Ring::usual().logged(),
        off_nameplate(Ring::usual().with_source(1.0)),
        Ring::usual().with_source(1.0).with(|book| book.remove("Испытания насосов")),
    ];
    let wide = Main::plain(0.5).with(|main| main.pipes.iter_mut().for_each(|pipe| pipe.bore = 1000.0));
    let by_resistance = plain.to_plan(120.0, 500.0).with(|book| {
        let sheet = book.sheet(SECTIONS).set("I1", "Гидравлическое сопротивление S, ч²/м⁵");
        for row in [1, 2] {
            sheet.put(row, 4, "").put(row, 5, "").put(row, 6, "").put(row, 8, 1e-4);
        }
    });
    let plans = [
        by_resistance,
        bare(plain.to_plan(120.0, 500.0)),
        Main::plain(0.5).with(|main| main.pipes.iter_mut().for_each(|pipe| pipe.length = 190.0)).to_plan(100.0, 400.0),
        plain.to_plan(20.0, 200.0),
        wide.to_plan(140.0, 20_000.0),
        plain.to_plan(120.0, 500.0).with(|book| {
            _ = book.add("Диафрагмы", &["Место установки диафрагмы|Линия|Диаметр отверстия, мм", "К0 – К1|п|195"])
        }),
    ];
    let jobs = varied().into_iter().chain(reports.map(Job::report)).chain(plans.map(Job::plan));
    let jobs = jobs.chain(super::jumper_faults::with_faulty_gauges().map(Job::report));
    assert_all_reached("jumper", &Vec::from_iter(jobs));
    let listed = source_alone(true).with(|book| book.0.push(plain.exact().sheet("Приборы").clone()));
    assert_closing_reached(
        "jumper-source",
        &[listed, bare(source_alone(false)), off_nameplate(source_alone(true))].map(Job::report),
    );
}

#[test]
fn an_excess_inside_its_interval_and_one_usual_for_the_age_call_for_no_work() {
    assert_eq!(Main::plain(0.95).exact().results()["verdict"], "within_error");
    let old = Main::plain(1.5)
        .with(|main| main.pipes.extend([Pipe { year: Some(1998), roughness: [10.0, 8.0], ..main.pipes[0].clone() }]));
    let results = old.exact().results();
    assert_eq!(results["verdict"], "above_design");
    assert_eq!(span(&results, "stretches", ["К2", "К3", "supply"])["usual_for_age"], true);
}

#[test]
fn one_line_far_above_the_other_is_blocked() {
    let main = Main::plain(1.0)
        .with(|main| main.pipes = vec![Pipe { year: Some(2004), roughness: [15.0, 1.0], ..main.pipes[0].clone() }]);
    assert_eq!(main.exact().results()["verdict"], "blockage");
}

#[test]
fn a_lost_gauge_loses_only_its_own_stretches() {
    let results = without(Main::plain(1.5).exact(), |row| row.contains("|К0|п|")).results();
    assert_eq!(items(&results, "stretches").len(), 3);
    items(&results, "stretches").iter().for_each(|own| assert_share(&own["roughness_mm"], 1.5, 0.02));
    assert!(items(&results, "points").iter().all(|own| own["height_basis"] == "static"));
    let mut dead = Ring::usual().logged();
    dead.sheet("Журнал").rows[66..].iter_mut().for_each(|cells| cells[9] = Cell::Empty);
    assert_eq!(items(&dead.results(), "stretches").len(), 5);
}

#[test]
fn a_broken_square_law_or_a_leak_establishes_nothing() {
    let main = Main::plain(1.5);
    // The reduced regime's supply gauge at К1 is on row 23.
    for more in [0.5, 2.0] {
        let results = main
            .exact()
            .with(|book| {
                let cell = &mut book.sheet(MEANS).rows[22][3];
                *cell = (cell.number().unwrap() + more).into();
            })
            .results();
        assert_eq!(named(&results, "requirements", "square_law")["state"], "not_met");
        assert_eq!(results["unfinished"], true);
        for section in items(&results, "sections") {
            assert_eq!(section["basis"] == "accepted", section["line"] == "return", "{section}");
        }
    }
    let leaking = main.exact().with(|book| _ = book.sheet("Режимы").set("C4", 40.0)).results();
    assert_eq!(leaking["verdict"], "inconclusive");
    assert!(items(&leaking, "sections").iter().all(|own| own["standing_reason"] == "makeup"));
}

#[test]
fn a_plan_takes_the_greatest_flow_and_warns_of_boiling() {
    let book = Main::plain(0.5).to_plan(80.0, 600.0);
    let plan = results(&book.plan());
    assert_near(&plan["needed_head_m"], number(&plan["pump_head_m"]) - 8.0, 3.0);
    let hot = book.with(|book| _ = book.setting("Ожидаемая температура воды", 140.0)).plan();
    assert!(hot.problems().iter().any(|own| own.code == "planned-water-boils"));
}

#[test]
fn ages_are_weighed_by_bore_and_length_and_all_over_25_years_are_one_band() {
    let state = |offshoots: &[&str]| {
        let mut book = Main::plain(1.5).with(|main| main.is_order = true).exact();
        for (offshoot, [line, _]) in offshoots.iter().flat_map(|own| LINES.map(|line| (own, line))) {
            book.sheet(SECTIONS).push(&offshoot.replace('*', line));
        }
        named(&book.results(), "requirements", "age_bands")["state"].clone()
    };
    assert_eq!(state(&["К1|А|*|1990|400|50|1"]), "met");
    assert_eq!(state(&["К1|А|*|1990|100|207|1", "К1|Б|*|1975|100|207|1"]), "not_met");
}
