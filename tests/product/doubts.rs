//! Hydraulic tests whose readings do not bear a conclusion. The workbooks in `verdicts/` are simulated from known values.

use serde_json::Value;
use teplotest::{Format, Options};

use crate::ordinary::hydraulic::{sample, verdict};
use crate::support::*;

fn supply<'a>(results: &'a Value, from: &str, to: &str) -> &'a Value {
    span(results, "sections", [from, to, "supply"])
}

fn after(earlier: &Book, book: &Book, set: fn(&mut Options) -> &mut Option<std::path::PathBuf>) -> Value {
    with_file(&earlier.report().render(Format::Json).unwrap(), |path| {
        let mut options = Options::default();
        *set(&mut options) = Some(path.to_owned());
        results(&book.report_with(&options).unwrap())
    })
}

#[test]
fn a_stage_2_loss_below_the_gauges_error_establishes_nothing() {
    let report = verdict("stage-2-below-error").report();
    let found = results(&report);
    assert_eq!(
        (&found["verdict"], &supply(&found, "И", "А")["standing"]),
        (&"stage_2_required".into(), &"provisional".into())
    );
    assert_share(&supply(&found, "И", "А")["roughness_mm"], 5.0, 0.01);
    assert_prints(&report, &["Испытания не завершены, и срок следующих не назначается"]);
}

#[test]
fn stages_that_disagree_leave_the_test_unfinished() {
    let report = verdict("stages-differ").report();
    assert_eq!(results(&report)["unfinished"], true);
    assert_prints(&report, &["этап 1 дал потери 12,9 м, а этап 2 при том же расходе – 7,3 м"]);
}

#[test]
fn a_pump_gives_the_head_that_its_gauges_show_or_leaves_its_branch_undetermined() {
    let measured = verdict("pump-head").results();
    assert_eq!(measured["verdict"], "stage_2_not_required");
    assert!(items(&measured, "branches").iter().all(|own| own["pump_head_m"] == 0.0));
    let typed = verdict("pump-no-gauges").results();
    assert_eq!(
        (&typed["verdict"], &supply(&typed, "И", "Н1")["standing_reason"]),
        (&"inconclusive".into(), &"pump_not_measured".into())
    );
    assert!(items(&typed, "sections").iter().all(|own| own["remedy"].is_null()));
}

#[test]
fn an_offshoot_behind_a_fork_without_a_gauge_is_in_no_mean() {
    let found = verdict("fork").results();
    assert_eq!(
        (&found["verdict"], &supply(&found, "К", "Б")["standing"]),
        (&"incomplete".into(), &"provisional".into())
    );
    assert_eq!(found["lines"][0]["established_length_m"], 1300.0);
    assert_near(&span(&found, "branches", ["И", "Б", "supply"])["own_ratio"], 1.95, 0.02);
}

#[test]
fn the_next_test_takes_only_what_was_established() {
    let compared = after(&verdict("earlier"), &verdict("provisional"), |options| &mut options.previous);
    assert!(items(&compared["previous"], "sections").iter().all(|own| own["change"] == "unknown"));
    let relaid = after(&verdict("earlier"), &verdict("relaid"), |options| &mut options.roughness_from);
    assert_eq!(supply(&relaid, "К1", "К2")["assumed_roughness_mm"], 0.5);
    // 5 mm at the age of 16, and five years on.
    let kept = verdict("relaid").with(|book| _ = book.sheet(SECTIONS).convert(4, 5, |_| 2010.0.into()));
    let aged = after(&verdict("earlier"), &kept, |options| &mut options.roughness_from);
    assert_share(&supply(&aged, "К1", "К2")["assumed_roughness_mm"], 5.0 + 4.5 / 16.0 * 5.0, 0.01);
    let slow = after(&verdict("slow"), &verdict("slow"), |options| &mut options.roughness_from);
    assert_near(&slow["branches"][0]["ratio"], 1.0, 1e-3);
}

#[test]
fn the_report_says_how_much_was_tested() {
    assert_prints(&verdict("mostly-untested").report(), &["Испытано 24 % трубопроводов сети по длине"]);
}

#[test]
fn metering_counts_only_meters_that_were_read_and_offshoots_that_have_pipes() {
    assert_eq!(verdict("no-offshoot-pipe").results()["verdict"], "stage_2_done");
    let unread = verdict("mostly-untested")
        .with(|book| book.sheet(FLOWS).rows.retain(|row| row.first() != Some(&"А".into())))
        .results();
    assert_eq!(
        (&unread["verdict"], &unread["certified_share"]),
        (&"control_tests_required".into(), &(2.0 / 3.0).into())
    );
    assert_eq!(verdict("no-meters").results()["sections"][1]["standing_reason"], "open_ring");
}

#[test]
fn the_source_gives_what_its_outlets_meters_add_up_to() {
    assert_prints(&verdict("two-outlets").report(), &["130,00 сумма измеренных расходов"]);
}

#[test]
fn a_lost_or_lapsed_gauge_costs_only_its_own_branches() {
    let established = |book: &Book| {
        Vec::from_iter(
            items(&book.results(), "sections")
                .iter()
                .filter(|own| own["standing"] == "established")
                .map(|own| format!("{} {}", own["to"], own["line"])),
        )
    };
    let lost = verdict("pump-head")
        .with(|book| book.sheet(PRESSURES).rows.retain(|row| !row.starts_with(&["И".into(), "п".into()])));
    let lapsed = verdict("pump-head").with(|book| _ = book.sheet("Приборы").put(4, 9, "01.01.2026"));
    for book in [lost, lapsed] {
        assert_eq!(established(&book), [r#""А" "supply""#, r#""Н1" "return""#, r#""А" "return""#]);
    }
}

#[test]
fn a_substation_with_its_houses_behind_it_is_counted_once() {
    let found = verdict("earlier")
        .with(|book| _ = book.sheet(SUBSCRIBERS).push("ЦТП-1|2||||80|||||||||К2").push("Дом|||||1|||||||||К1"));
    found.assert_warns("substation-counted-once");
    assert_eq!(named(&found.results(), "subscribers", "ЦТП-1")["design_flow_m3h"], 0.0);
}

#[test]
fn a_supply_that_drifts_leaves_every_branch_provisional() {
    let drifting = sample("hydraulic-log")
        .with(|book| _ = book.add("Температуры", &["Время|t1, °C", "10:00|50", "10:20|66", "10:40|82", "11:00|98"]))
        .results();
    assert_eq!(named(&drifting, "requirements", "supply_drift")["state"], "not_met");
    assert_eq!(drifting["verdict"], "inconclusive");
}

#[test]
fn a_plan_warns_of_a_flow_that_cannot_pass_and_gives_a_large_offshoot_its_gauges() {
    assert!(verdict("plan-no-head").plan().problems().iter().any(|own| own.code == "expected-no-head"));
    assert_eq!(named(&results(&verdict("three-faults").plan()), "points", "ТК-2")["reason"], "junction");
}

#[test]
fn a_stage_2_loss_that_leaves_nothing_for_the_rest_of_its_branch_is_not_believed() {
    let found = verdict("earlier").with(|book| _ = book.sheet("Этап 2").put(5, 6, 3.0)).results();
    assert_eq!(
        (&supply(&found, "К1", "К2")["standing_reason"], &found["unfinished"]),
        (&"stages_disagree".into(), &true.into())
    );
    assert!(items(&found, "sections").iter().all(|own| own["remedy"].is_null()));
}

#[test]
fn a_pipe_that_was_rough_in_the_last_test_is_still_advised_on() {
    let again = after(&verdict("earlier"), &verdict("provisional"), |options| &mut options.roughness_from);
    assert_eq!(supply(&again, "К1", "К2")["basis"], "accepted");
    assert_eq!(again["diagnosis"][0]["certainty"], "established");
}

#[test]
fn a_subscribers_lapsed_meter_is_left_out() {
    let book = verdict("mostly-untested").with(|book| {
        _ = book.add("Приборы", &["Прибор|Место установки|Линия|Поверка действительна до", "расходомер|В|п|01.01.2020"])
    });
    assert_eq!(named(&book.results(), "subscribers", "В")["supply_basis"], "source");
}
