//! What the report concludes.

use super::diagnosis::{account, roughly};
use super::facts::MOST_NAMED;
use crate::document::conclusions::Conclusions;
use crate::drafting::words::line_name;
use crate::locale::{Arg, Message};
use crate::methods::hydraulic::assessment::{Assessment, ControlTests, Mean, Verdict};
use crate::methods::hydraulic::branches::{Branch, Comparison, Deviation, Status};
use crate::methods::hydraulic::calculation::Calculation;
use crate::methods::hydraulic::doubts::Doubt;
use crate::methods::hydraulic::report::requirements;
use crate::methods::hydraulic::sections::Section;
use crate::physics::standing::Grade;
use crate::physics::{Ends, Line};

pub fn in_a_line(done: &Calculation) -> Message {
    let due = done.branches.iter().filter(|own| own.needs_stage_2()).map(|own| name(done, own));
    let stage_2 = Message::new("verdict-stage-2-required")
        .with("count", done.branches_where(Branch::needs_stage_2).len())
        .list("branches", due);
    match (done.assessment.verdict, done.assessment.control_tests.are_due()) {
        (Verdict::Stage2Required, true) => Message::new("verdict-control-tests-too").with("verdict", stage_2),
        (Verdict::Stage2Required, false) => stage_2,
        (Verdict::Stage2Done, true) => Message::new("verdict-control-tests-remain"),
        (Verdict::Stage2Done | Verdict::Stage2NotRequired, _) if done.assessment.is_too_little => {
            Message::new("verdict-incomplete")
        }
        (Verdict::Stage2Done, false) => Message::new("verdict-stage-2-done"),
        (Verdict::ControlTestsRequired, _) => Message::new("verdict-control-tests-required"),
        (Verdict::Stage2NotRequired, _) => Message::new("verdict-stage-2-not-required"),
        (Verdict::Incomplete, _) => Message::new("verdict-incomplete"),
        (Verdict::Inconclusive, _) => Message::new("verdict-inconclusive"),
    }
}

pub fn of(done: &Calculation) -> Conclusions {
    Conclusions {
        diagnosis: account(done).statements(),
        certified: account(done).certified(),
        limits: limits(done),
        remains: remains(done),
        verdict: verdict(done),
        results: results(done),
        actions: actions(done),
        findings: account(done).paragraphs().chain(findings(done)).collect(),
        passages: vec![
            ("no_findings", account(done).statements()),
            ("means", Vec::from_iter(means(done))),
            ("plausible_means", Vec::from_iter(plausible_means(done))),
            ("control_places", vec![control_places(done)]),
        ],
    }
}

/// After stage 2, what is said of a branch is said of its other sections.
fn span(done: &Calculation, branch: &Branch) -> Arg {
    let span = done.test.network.span_name(branch.ends);
    if branch.remainder.is_some() && !branch.is_all_measured() && !branch.whole.is_breached() {
        Message::new("hydraulic-rest-of").with("span", span).into()
    } else {
        span.into()
    }
}

fn name(done: &Calculation, branch: &Branch) -> Message {
    Message::new("span-on-line").with("span", span(done, branch)).with("line", line_name(branch.line))
}

fn control_places(done: &Calculation) -> Message {
    Message::new(match done.assessment.control_tests {
        ControlTests { main: true, offshoots: true } => "hydraulic-places-both",
        ControlTests { main: true, .. } => "hydraulic-places-main",
        _ => "hydraulic-places-offshoots",
    })
}

fn verdict(done: &Calculation) -> Vec<Message> {
    let (assessment, controls) = (&done.assessment, done.assessment.control_tests);
    let (poor, offshoots) = (assessment.poorly_metered(), assessment.loaded_offshoots().count());
    let with_ratio = |own: &&Branch| match own.current().ratio() {
        Some(ratio) => Message::new("hydraulic-branch-ratio")
            .with("span", span(done, own))
            .with("line", line_name(own.line))
            .fixed("ratio", ratio, 2),
        None => name(done, own),
    };
    let (first, next) = match assessment.verdict {
        Verdict::Stage2Required => {
            let due = done.branches_where(Branch::needs_stage_2);
            let first = Message::new("hydraulic-verdict-stage-2-required").with("count", due.len());
            (
                first.first_of("names", due.iter().map(with_ratio), MOST_NAMED),
                controls.are_due().then(|| {
                    Message::new("hydraulic-verdict-control-tests-too")
                        .with("poor", poor)
                        .with("offshoots", offshoots)
                        .with("places", control_places(done))
                }),
            )
        }
        Verdict::ControlTestsRequired => (
            Message::new("hydraulic-verdict-control-tests-required").with("poor", poor).with("offshoots", offshoots),
            None,
        ),
        Verdict::Stage2Done if controls.are_due() => {
            let lacking = match (controls.main, controls.offshoots) {
                (true, true) => "hydraulic-verdict-not-controlled-both",
                (true, false) => "hydraulic-verdict-not-controlled-main",
                _ => "hydraulic-verdict-not-controlled-offshoots",
            };
            (
                Message::new("hydraulic-verdict-control-tests-remain").with("places", control_places(done)),
                Some(Message::new(lacking)),
            )
        }
        Verdict::Stage2Done => (
            Message::new("hydraulic-verdict-stage-2-done"),
            (assessment.poorly_metered() > 0).then(|| Message::new("hydraulic-verdict-counts-as-control")),
        ),
        Verdict::Stage2NotRequired => (
            Message::new("hydraulic-verdict-stage-2-not-required"),
            Some(Message::new(if assessment.loaded_offshoots().next().is_none() {
                "hydraulic-verdict-within-limits"
            } else {
                "hydraulic-verdict-within-limits-offshoots"
            })),
        ),
        Verdict::Incomplete => (Message::new("hydraulic-verdict-incomplete"), None),
        Verdict::Inconclusive => (Message::new("hydraulic-verdict-inconclusive"), None),
    };
    let is_told = matches!(assessment.verdict, Verdict::Incomplete | Verdict::Inconclusive);
    vec![
        first
            .then(next)
            .then((assessment.is_too_little && !is_told).then(|| Message::new("hydraulic-verdict-incomplete"))),
    ]
}

fn plausible_means(done: &Calculation) -> Option<Message> {
    let assessment = &done.assessment;
    let mean = |line| {
        let plausible = assessment.plausible_means[line].established;
        let found = plausible.roughness_mm.filter(|_| plausible.count < assessment.means[line].established.count)?;
        Some(Message::new("hydraulic-plausible-mean").with("line", line_name(line)).fixed("found_mm", found, 2))
    };
    let means = Vec::from_iter(assessment.lines_with_means().filter_map(mean));
    (!means.is_empty()).then(|| Message::new("hydraulic-plausible-means").list("means", means))
}

fn means(done: &Calculation) -> Option<Message> {
    let (lines, means) = (Vec::from_iter(done.assessment.lines_with_means()), &done.assessment.means);
    let mean = |&line: &Line| match means[line].established {
        Mean { roughness_mm: Some(found), assumed_mm, .. } => Message::new("hydraulic-mean")
            .with("line", line_name(line))
            .fixed("found_mm", found, 2)
            .fixed("assumed_mm", assumed_mm, 2),
        _ => Message::new("hydraulic-mean-not-established").with("line", line_name(line)),
    };
    (!lines.is_empty()).then(|| match lines.iter().any(|&line| means[line].established.roughness_mm.is_some()) {
        true => Message::new("hydraulic-means-established")
            .list("means", lines.iter().map(mean))
            .then(plausible_means(done)),
        false => Message::new("hydraulic-means-not-established"),
    })
}

fn results(done: &Calculation) -> Vec<Message> {
    let count = |counts: fn(&Comparison) -> bool| done.branches.iter().filter(|own| counts(&own.whole)).count();
    let within = count(|own| own.status == Status::Accepted && own.standing.is_established());
    let outside = count(|own| own.status == Status::Stage2 && own.deviation() != Deviation::NotMeasurable);
    let kinds = [
        (within, "hydraulic-branches-within"),
        (outside, "hydraulic-branches-outside"),
        (done.branches.len() - within - outside, "hydraulic-branches-unmeasurable"),
    ];
    let kinds = Vec::from_iter(
        kinds.into_iter().filter(|(count, _)| *count > 0).map(|(count, key)| Message::new(key).with("count", count)),
    );
    let kinds = match &kinds[..] {
        [first, second] => {
            Message::new("hydraulic-two-kinds").with("first", first.clone()).with("second", second.clone())
        }
        [first, second, third] => Message::new("hydraulic-three-kinds")
            .with("first", first.clone())
            .with("second", second.clone())
            .with("third", third.clone()),
        _ => Message::new("bare-amount").list("value", kinds),
    };
    let branches = Message::new(if done.test.direct.is_empty() {
        "hydraulic-result-branches"
    } else {
        "hydraulic-result-branches-stage-1"
    })
    .with("count", done.branches.len())
    .with("kinds", kinds);
    let sections = match (
        done.section_count(Section::is_established),
        done.section_count(|own| own.standing.grade == Grade::Provisional),
    ) {
        (0, 0) => None,
        (0, count) => Some(Message::new("hydraulic-result-provisional").with("provisional", count)),
        (count, 0) => Some(Message::new("hydraulic-result-established").with("established", count)),
        (established, provisional) => Some(
            Message::new("hydraulic-result-established-provisional")
                .with("established", established)
                .with("provisional", provisional),
        ),
    };
    let percent = |share: Option<f64>| share.filter(|&share| share > 0.0).map(|share| share * 100.0);
    let metered = match (percent(done.assessment.certified_share), percent(done.assessment.measured_share)) {
        (Some(certified), measured) => {
            Some(Message::new("hydraulic-result-metered").fixed("certified_percent", certified, 1).fixed(
                "measured_percent",
                measured.unwrap_or(0.0),
                1,
            ))
        }
        (None, measured) => {
            measured.map(|own| Message::new("hydraulic-result-uncertified").fixed("measured_percent", own, 1))
        }
    };
    [Some(branches), sections, means(done), metered, energy(done)].into_iter().flatten().collect()
}

fn about_branches(key: &str, done: &Calculation, branches: &[&Branch]) -> Option<Message> {
    let names = branches.iter().map(|own| name(done, own));
    (!branches.is_empty()).then(|| Message::new(key).with("count", branches.len()).first_of("names", names, MOST_NAMED))
}

fn energy(done: &Calculation) -> Option<Message> {
    Some(Message::new("hydraulic-result-energy").fixed("energy_kwh", roughly(done.excess_energy_kwh()?), 0))
}

fn limits(done: &Calculation) -> Vec<Message> {
    let Assessment { tested_share, established_share, .. } = done.assessment;
    // Only the whole is 100 %.
    let percent = |share: f64| if share < 1.0 - 1e-9 { (share * 100.0).min(99.0) } else { 100.0 };
    let share = Message::new("hydraulic-share").fixed("tested", percent(tested_share), 0).fixed(
        "established",
        percent(established_share),
        0,
    );
    [share].into_iter().chain(requirements::limits(&done.requirements)).collect()
}

fn remains(done: &Calculation) -> Vec<Message> {
    let assessment = &done.assessment;
    let on = |key, is_listed: &dyn Fn(&Branch) -> bool| about_branches(key, done, &done.branches_where(is_listed));
    let breached = |key, reason| on(key, &|own| own.whole.standing.reason == Some(reason));
    let is_unsteady = done.branches.iter().any(|own| own.whole.standing.reason == Some(Doubt::Unsteady));
    let is_faint =
        assessment.verdict == Verdict::Inconclusive && !done.branches.iter().any(|own| own.whole.is_breached());
    let are_controls_due = assessment.verdict != Verdict::Inconclusive && assessment.control_tests.are_due();
    let all = [
        is_unsteady.then(|| Message::new("hydraulic-remains-steady")),
        done.test.lines_without_source_gauge().next().map(|_| Message::new("hydraulic-remains-source")),
        assessment.is_too_little.then(|| Message::new("hydraulic-remains-main")),
        breached("hydraulic-remains-pump", Doubt::PumpNotMeasured),
        breached("hydraulic-remains-verify", Doubt::Unverified),
        breached("hydraulic-remains-ring", Doubt::OpenRing),
        breached("hydraulic-remains-stages", Doubt::StagesDisagree),
        on("hydraulic-remains-stage-2", &Branch::needs_stage_2),
        on("hydraulic-remains-fork", &Branch::hides_excess),
        is_faint.then(|| Message::new("hydraulic-remains-repeat")),
        are_controls_due.then(|| Message::new("hydraulic-action-control-tests").with("places", control_places(done))),
    ];
    all.into_iter().flatten().collect()
}

fn has_established(done: &Calculation) -> bool {
    done.sections.iter().any(|section| section.is_established())
}

fn actions(done: &Calculation) -> Vec<Message> {
    let to_use =
        if has_established(done) { "hydraulic-action-use-established" } else { "hydraulic-action-use-calculated" };
    let to_use = done.diagnosis.findings.is_empty().then(|| Message::new(to_use));
    account(done).steps().chain(remains(done)).chain(to_use).collect()
}

fn findings(done: &Calculation) -> Vec<Vec<Message>> {
    let excess = done.due(Deviation::Excess);
    let worst = excess.first().map(|own| {
        Message::new("hydraulic-finding-worst-excess")
            .with("count", excess.len())
            .fixed("excess_m", own.current().excess_m(), 2)
            .fixed("capacity_loss_percent", own.current().capacity_loss().map(|share| share * 100.0), 0)
    });
    let limit = match (done.is_limited_by(true), done.is_limited_by(false)) {
        (true, true) => Some("hydraulic-finding-limited-by-both"),
        (true, false) => Some("hydraulic-finding-limited-by-gauges"),
        (false, by_meters) => by_meters.then_some("hydraulic-finding-limited-by-meters"),
    };
    let unmeasured = done.branches_where(|own| {
        own.whole.status == Status::BelowAccuracy && done.assessment.verdict != Verdict::Inconclusive
    });
    let disagreement = |own: &Branch| {
        Message::new(if own.is_all_measured() { "hydraulic-finding-stages" } else { "hydraulic-finding-stages-part" })
            .with("name", done.span_on_line(own.ends, own.line))
            .fixed("first", own.whole.measured_m, 1)
            .fixed("second", own.whole.measured_m - own.current().measured_m, 1)
    };
    let hidden = |own: &Branch| {
        Message::new("hydraulic-finding-fork")
            .with("name", done.span_on_line(Ends::new(own.own_from, own.ends.to), own.line))
            .fixed("ratio", own.own_ratio.value, 2)
    };
    let each = |is_listed: fn(&Branch) -> bool, say: &dyn Fn(&Branch) -> Message| {
        Vec::from_iter(done.branches_where(is_listed).into_iter().take(MOST_NAMED).map(|own| Some(say(own))))
    };
    let paragraphs = [
        each(|own| own.do_stages_disagree, &disagreement),
        each(Branch::hides_excess, &hidden),
        vec![about_branches("hydraulic-finding-excess", done, &excess), worst],
        vec![about_branches("hydraulic-finding-shortfall", done, &done.due(Deviation::Shortfall))],
        vec![
            about_branches("hydraulic-finding-uncertain", done, &done.due(Deviation::Uncertain)),
            limit.map(Message::new),
        ],
        vec![about_branches("hydraulic-finding-below-accuracy", done, &unmeasured)],
        vec![energy(done)],
        vec![
            means(done),
            Some(Message::new(if has_established(done) {
                "hydraulic-finding-use-established"
            } else {
                "hydraulic-finding-use-calculated"
            })),
        ],
    ];
    paragraphs.map(|sentences| sentences.into_iter().flatten().collect()).into()
}
