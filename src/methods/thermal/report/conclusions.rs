//! What the report concludes.

use crate::document::conclusions::Conclusions;
use crate::drafting::requirements;
use crate::drafting::requirements::State;
use crate::drafting::words::line_name;
use crate::locale::Message;
use crate::methods::thermal::calculation::{Calculation, Verdict};
use crate::methods::thermal::losses::Stretch;
use crate::methods::thermal::yearly::report::conclusions as yearly;
use crate::physics::Ends;

/// How many of the repairs the verdict names, and how many borderline stretches an action does.
pub const MOST_NAMED: usize = 6;
const MOST_BORDERLINE: usize = 3;

pub fn of(test: &Calculation) -> Conclusions {
    let (norm, excess, remains) = (yearly::of_insulation(&test.network, &test.norm), excess(test), remains(test));
    let verdict = Vec::from_iter(
        [verdict(test)]
            .into_iter()
            .chain(unconfirmed(test))
            .chain((!remains.is_empty()).then(|| Message::new("thermal-verdict-unfinished"))),
    );
    let has_repairs = !test.repairs.is_empty();
    let (k, percent) = (test.k_bounds(), 100.0 * test.network.ring_share());
    let tested = Message::new("thermal-result-stretches").with("stretches", test.established().count());
    let ratio = match test.established().count() {
        1 => Message::new("thermal-result-k"),
        _ => Message::new("thermal-result-k-range").fixed("least", k.low, 2),
    };
    let is_bare = test.norm.ratios.used().next().is_none();
    let basis = if is_bare { Some(Message::new("thermal-norm-bare")) } else { yearly::tests(&test.norm) };
    let (norm, whole) =
        (Vec::from_iter([norm].into_iter().chain(basis)), yearly::whole_loss(&test.network, &test.norm));
    let mut results = match test.state() {
        Verdict::LossesNotDetermined => Vec::new(),
        _ => vec![tested.fixed("ring_percent", 100.0 * test.coverage.share, 0), ratio.fixed("most", k.high, 2)],
    };
    results.extend(norm.clone());
    results.extend(has_repairs.then(|| of_excess(test, "thermal-result-excess", "thermal-result-excess-yearly")));
    results.extend(whole.clone());
    let is_short = test.requirements.iter().any(|own| own.state == State::NotMet);
    let mut findings = vec![
        verdict.iter().cloned().chain(has_repairs.then(|| excess.clone())).collect(),
        norm.iter().cloned().chain(is_short.then(|| Message::new("thermal-finding-requirements"))).collect(),
    ];
    let named = test
        .established()
        .map(|own| Message::new("thermal-stretch-k").with("name", &own.name).fixed("k", own.whole.k(None), 2));
    let named = Message::new("thermal-finding-k").with("count", test.established().count()).first_of(
        "names",
        named,
        2 * MOST_NAMED,
    );
    findings.splice(1..1, test.established().next().map(|_| vec![named]));
    findings.extend((!whole.is_empty()).then_some(whole));
    let share = Message::new(if test.coverage.earlier_share > 0.0 {
        "thermal-limit-share-with-others"
    } else {
        "thermal-limit-share"
    })
    .fixed("ring_percent", percent, 0)
    .fixed("percent", 100.0 * (test.coverage.share + test.coverage.earlier_share), 0);
    let limits = [share].into_iter().chain(doubts(test)).chain(requirements::limits(&test.requirements)).collect();
    let actions = remains.iter().cloned().chain(actions(test)).collect();
    Conclusions {
        limits,
        remains,
        verdict,
        results,
        actions,
        findings,
        passages: vec![("norm", norm), ("excess", vec![excess])],
        ..Conclusions::default()
    }
}

/// What the conclusions do not rest on.
fn doubts(Calculation { network, readings, stretches, suspects, norm, .. }: &Calculation) -> Vec<Message> {
    let doubtful = Vec::from_iter(stretches.iter().filter(|own| !own.standing.is_established()));
    let of_alike = |alike: &[&Stretch]| {
        let message = Message::new("thermal-limit-not-established").with("standing", alike[0].standing.message());
        message.with("count", alike.len()).first_of("names", alike.iter().map(|own| &own.name), MOST_NAMED)
    };
    let mut all = Vec::from_iter(doubtful.chunk_by(|a, b| a.standing == b.standing).map(of_alike));
    all.extend(suspects.iter().map(|own| {
        let error = own.error_c.map(|error| {
            Message::new(if error > 0.0 { "thermal-reads-high" } else { "thermal-reads-low" }).fixed(
                "error",
                error.abs(),
                1,
            )
        });
        Message::new("thermal-limit-thermometer")
            .with("name", &network.nodes[own.node])
            .with("line", line_name(own.line))
            .then(error)
    }));
    let [first, last] = [0, readings.points.len() - 1].map(|index| readings.points[index].node);
    let unread =
        [Ends::new(0, first), Ends::new(last, network.ring.len())].into_iter().filter(|ends| ends.from < ends.to);
    all.extend(unread.map(|ends| Message::new("thermal-limit-unread").with("name", network.span_name(ends))));
    all.extend(yearly::limits(network, norm));
    all
}

fn remains(Calculation { network, coverage, .. }: &Calculation) -> Vec<Message> {
    let mut all = Vec::new();
    for (key, spans) in
        [("thermal-action-inspect", &coverage.to_inspect), ("thermal-action-repeat", &coverage.to_repeat)]
    {
        let names = spans.iter().map(|&ends| network.span_name(ends));
        all.extend(
            (!spans.is_empty())
                .then(|| Message::new(key).with("count", spans.len()).first_of("names", names, MOST_NAMED)),
        );
    }
    // Where the whole test is to be repeated, its stretches are not at fault.
    if !coverage.unmeasured.is_empty() && (coverage.share > 0.0 || coverage.to_repeat.is_empty()) {
        all.push(Message::new("thermal-action-measure-kinds").first_of(
            "kinds",
            coverage.unmeasured.clone(),
            usize::MAX,
        ));
    }
    if !coverage.absent.is_empty() {
        all.push(Message::new("thermal-action-other-ring").first_of("uncovered", coverage.absent.clone(), usize::MAX));
    }
    all.extend(coverage.is_too_little.then(|| Message::new("thermal-action-widen")));
    all
}

fn verdict(test: &Calculation) -> Message {
    let repairs = &test.repairs;
    match test.state() {
        Verdict::LossesNotDetermined => return Message::new("thermal-verdict-not-determined"),
        Verdict::WithinNorm if test.is_plainly_within() => return Message::new("thermal-verdict-within-norm"),
        Verdict::WithinNorm => return Message::new("thermal-verdict-no-excess"),
        Verdict::ExcessNotConfirmed => return Message::new("thermal-verdict-not-confirmed"),
        Verdict::AboveNorm => {}
    }
    let named = repairs.iter().map(|repair| {
        let of_line = repair.ratio.line.map(|line| Message::new("thermal-line-k").with("line", line_name(line)));
        of_line.unwrap_or(Message::new("thermal-stretch-k")).with("name", repair.name()).fixed("k", repair.ratio.k, 2)
    });
    Message::new("thermal-verdict-above-norm").with("count", repairs.len()).first_of("names", named, MOST_NAMED)
}

fn unconfirmed(test: &Calculation) -> Option<Message> {
    let all = test.unconfirmed();
    let named = all
        .iter()
        .map(|own| Message::new("thermal-stretch-k").with("name", &own.name).fixed("k", own.whole.k(None), 2));
    (!all.is_empty()).then(|| {
        Message::new("thermal-verdict-provisional").with("count", all.len()).first_of("names", named, MOST_NAMED)
    })
}

fn of_excess(test: &Calculation, hourly: &str, yearly: &str) -> Message {
    let (excess, units) = (test.excess(), test.network.units);
    let with_year =
        excess.yearly_excess_gcal.map(|heat| Message::new(yearly).with("yearly", yearly::amount(heat, units.amount())));
    with_year.unwrap_or(Message::new(hourly)).with("rate", units.large_rate(excess.excess_kcal_h))
}

fn excess(test: &Calculation) -> Message {
    let excess = match test.excess().yearly_cost {
        Some(cost) => of_excess(test, "thermal-excess", "thermal-excess-yearly-cost")
            .with("cost", crate::forms::settings::money(cost, &test.network.currency)),
        None => of_excess(test, "thermal-excess", "thermal-excess-yearly"),
    };
    excess.with("count", test.repairs.len())
}

fn actions(test: &Calculation) -> Vec<Message> {
    let count = test.repairs.len();
    let mut actions = Vec::from_iter((count > 0).then(|| {
        Message::new("thermal-action-repair").with("count", count).first_of(
            "names",
            test.repairs.iter().map(|own| own.name()),
            20,
        )
    }));
    let has_similar = count > 0 && test.norm.insulation.excess_kcal_h > 1.05 * test.excess().excess_kcal_h;
    actions.extend(has_similar.then(|| Message::new("thermal-action-survey")));
    let ends = test.norm.ratios.used().filter_map(|(own, sample)| Some((own.valid_until(sample)?, !own.is_own)));
    actions.push(match (test.norm.valid_years, ends.min()) {
        (0, _) => Message::new("thermal-action-interim-norm"),
        (_, Some((end, true))) => Message::new("thermal-action-until").with("date", crate::locale::Arg::Date(end)),
        (2, _) => Message::new("thermal-action-two-years"),
        _ => Message::new("thermal-action-five-years"),
    });
    let borderline = test.borderline();
    if !borderline.is_empty() {
        let action = match borderline.len().saturating_sub(MOST_BORDERLINE) {
            0 => Message::new("thermal-action-borderline"),
            more => Message::new("thermal-action-borderline-more").with("more", more),
        };
        actions
            .push(action.with("count", borderline.len()).list("names", borderline.into_iter().take(MOST_BORDERLINE)));
    }
    actions
}
