//! What the report concludes.

use crate::document::conclusions::Conclusions;
use crate::drafting::listing::Shown;
use crate::drafting::requirements::State;
use crate::drafting::words::line_name;
use crate::locale::Message;
use crate::methods::thermal::calculation::Calculation;
use crate::methods::thermal::network_norm::Repair;

/// How many of the repairs the verdict names, and how many borderline stretches an action does.
pub const MOST_NAMED: usize = 6;
const MOST_BORDERLINE: usize = 3;

pub fn of(test: &Calculation) -> Conclusions {
    let (verdict, norm, excess) = (verdict(&test.norm.repairs), norm(test), excess(test));
    let unmet = test.requirements.iter().filter(|own| own.state == State::NotMet).count();
    let has_repairs = !test.norm.repairs.is_empty();
    let (k, percent) = (test.k_bounds(), 100.0 * test.network.ring_share());
    let tested = Message::new("thermal-result-stretches").with("stretches", test.stretches.len());
    let ratio = match test.stretches.len() {
        1 => Message::new("thermal-result-k"),
        _ => Message::new("thermal-result-k-range").fixed("least", k.low, 2),
    };
    let mut results = vec![tested.fixed("ring_percent", percent, 0), ratio.fixed("most", k.high, 2), norm.clone()];
    results.extend(has_repairs.then(|| of_excess(test, "thermal-result-excess", "thermal-result-excess-yearly")));
    results.extend((unmet > 0).then(|| Message::new("text-requirements-not-met").with("count", unmet)));
    let findings = vec![
        [verdict.clone()].into_iter().chain(has_repairs.then(|| excess.clone())).collect(),
        [norm.clone()].into_iter().chain((unmet > 0).then(|| Message::new("thermal-finding-requirements"))).collect(),
    ];
    let passages = vec![("norm", vec![norm]), ("excess", vec![excess])];
    Conclusions {
        limits: Vec::new(),
        remains: Vec::new(),
        verdict: vec![verdict],
        results,
        actions: actions(test),
        findings,
        passages,
    }
}

fn verdict(repairs: &[Repair]) -> Message {
    if repairs.is_empty() {
        return Message::new("thermal-verdict-within-norm");
    }
    let named = repairs.iter().map(|repair| {
        let of_line = repair.ratio.line.map(|line| Message::new("thermal-line-k").with("line", line_name(line)));
        of_line.unwrap_or(Message::new("thermal-stretch-k")).with("name", repair.name()).fixed("k", repair.ratio.k, 2)
    });
    Message::new("thermal-verdict-above-norm").with("count", repairs.len()).first_of("names", named, MOST_NAMED)
}

fn amount(value: f64, unit: Shown) -> Message {
    Message::new("amount").fixed("value", value * unit.factor, 0).with("unit", Message::new(unit.label))
}

/// A sentence on a loss, or its variant for one that is also known for the year.
fn of_loss(test: &Calculation, hourly: &str, yearly: &str, kcal_h: f64, gcal: Option<f64>) -> Message {
    let units = test.network.units;
    let with_year = gcal.map(|heat| Message::new(yearly).with("yearly", amount(heat, units.amount())));
    with_year.unwrap_or(Message::new(hourly)).with("rate", amount(kcal_h, units.rate()))
}

fn of_excess(test: &Calculation, hourly: &str, yearly: &str) -> Message {
    of_loss(test, hourly, yearly, test.norm.excess.excess_kcal_h, test.norm.excess.yearly_excess_gcal)
}

fn norm(test: &Calculation) -> Message {
    let total = test.norm.total;
    let norm = of_loss(test, "thermal-norm", "thermal-norm-yearly", total.annual_loss_kcal_h, total.yearly_loss_gcal);
    total.hours.into_iter().fold(norm, |norm, hours| norm.number("hours", hours, 0))
}

fn excess(test: &Calculation) -> Message {
    let money = match test.network.currency.as_str() {
        "" => Message::new("bare-amount"),
        currency => Message::new("amount").with("unit", currency),
    };
    let excess = match test.norm.excess.yearly_cost {
        Some(cost) => {
            of_excess(test, "thermal-excess", "thermal-excess-yearly-cost").with("cost", money.fixed("value", cost, 0))
        }
        None => of_excess(test, "thermal-excess", "thermal-excess-yearly"),
    };
    excess.with("count", test.norm.repairs.len())
}

fn actions(test: &Calculation) -> Vec<Message> {
    let mut actions = match test.norm.repairs.len() {
        0 => vec![Message::new("thermal-action-five-years")],
        count => {
            vec![Message::new("thermal-action-repair").with("count", count), Message::new("thermal-action-two-years")]
        }
    };
    let (uncovered, borderline) = (test.network.uncovered_kinds(), test.borderline());
    if !uncovered.is_empty() {
        actions.push(Message::new("thermal-action-other-ring").first_of("uncovered", uncovered, usize::MAX));
    }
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
