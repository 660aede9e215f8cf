//! Turns the rivals for each place into a finding.

use std::collections::BTreeMap;

use super::finding::{Candidate, Cause, Finding, Kind, SURE};
use super::fit::Fit;
use super::weighing::{Rival, Scales, log_sum};
use crate::physics::Line;

const ESTABLISHING_ODDS: f64 = 20.0;
const POSSIBLE_ODDS: f64 = 3.0;
const MOST_CAUSES: usize = 3;
const LEAST_CHANCE: f64 = 0.02;
/// A network's friction is not remarked on within this share of the assumed.
const USUAL_FRICTION: f64 = 0.13;

/// The odds that a network has one of a kind, and the most that one place can have of them.
fn kind_odds(cause: &Cause) -> (f64, f64) {
    match cause.kind {
        Kind::Ageing | Kind::Overstated if cause.nodes.is_empty() => (0.2, 0.2),
        Kind::Fouling | Kind::Obstruction | Kind::Ageing => (0.25, 0.05),
        Kind::Gauge => (0.25, 0.02),
        Kind::Meter => (0.25, 0.015),
        Kind::Draw | Kind::Overstated => (0.06, 0.005),
        Kind::Leak => (0.05, 0.005),
        Kind::Remeasured => (0.02, 0.01),
    }
}

/// Whether a gauge stands at a node, on this line or on either.
pub type HasGauge<'a> = &'a dyn Fn(usize, Option<Line>) -> bool;

/// The findings, the plainest first; and apart, those too slight or too unsure to tell.
/// The candidates' priors are their weights within their kinds.
pub fn diagnose(fit: &Fit, mut candidates: Vec<Candidate>, has_gauge: HasGauge) -> (Vec<Finding>, Vec<Finding>) {
    let class = |own: &Candidate| (own.cause.kind, own.cause.nodes.is_empty());
    let mut totals = BTreeMap::new();
    candidates.iter().for_each(|own| *totals.entry(class(own)).or_insert(0.0) += own.prior);
    for own in &mut candidates {
        let (of_kind, of_place) = kind_odds(&own.cause);
        own.prior *= of_place.min(of_kind / totals[&class(own)]);
    }
    let places = Scales::new(fit, &candidates).choose();
    let mut all = Vec::from_iter(places.iter().map(|rivals| finding(&candidates, rivals, has_gauge)));
    all.sort_by(|(a, one), (b, other)| {
        let rank = |own: &Finding| (own.first().kind.is_fault(), own.is_established);
        rank(other).cmp(&rank(one)).then(b.total_cmp(a))
    });
    let is_smooth = |own: &&Cause| own.kind == Kind::Overstated && own.nodes.is_empty();
    let smoother: f64 = all.iter().map(|(_, own)| own.first()).filter(is_smooth).map(|own| own.size).sum();
    // Among new pipes, one that is as rough as was assumed is not fouled.
    let fouled = all.iter_mut().flat_map(|(_, own)| &mut own.causes).filter(|own| own.kind == Kind::Fouling);
    fouled.for_each(|own| own.size += smoother);
    let is_told = |(log_odds, finding): &(f64, Finding)| {
        let own = finding.first();
        let is_slight = match own.kind {
            Kind::Fouling => own.size < 2.0 * USUAL_FRICTION,
            _ => own.nodes.is_empty() && own.size.abs() < USUAL_FRICTION,
        };
        !is_slight && *log_odds > if own.kind.is_fault() { POSSIBLE_ODDS } else { ESTABLISHING_ODDS }.ln()
    };
    let (told, slight): (Vec<_>, Vec<_>) = all.into_iter().partition(is_told);
    let findings = |all: Vec<(f64, Finding)>| all.into_iter().map(|(_, own)| own).collect();
    (findings(told), findings(slight))
}

/// With the logarithm of its odds.
fn finding(candidates: &[Candidate], rivals: &[Rival], has_gauge: HasGauge) -> (f64, Finding) {
    let log_odds = rivals.iter().map(|own| own.log_odds).fold(f64::MIN, log_sum);
    let weighed = |own: &Rival| {
        let candidate = &candidates[own.candidate];
        (Cause { size: own.size, chance: (own.log_odds - log_odds).exp(), ..candidate.cause.clone() }, candidate)
    };
    let mut left = Vec::from_iter(rivals.iter().take(60).map(weighed));
    let of_faults: f64 = left.iter().filter(|(own, _)| own.kind.is_fault()).map(|(own, _)| own.chance).sum();
    let mut merged = Vec::new();
    while let Some((best, _)) = left.first().cloned() {
        let alike = Vec::from_iter(
            left.iter().map(|(own, _)| own).filter(|own| (own.kind, own.line) == (best.kind, best.line)),
        );
        let is_span = best.name.is_empty() && best.nodes.len() > 1;
        let nodes = if is_span { cover(&alike, has_gauge) } else { best.nodes.clone() };
        let is_meant = |own: &Cause| {
            let is_there = if is_span {
                common(&own.nodes, &nodes) > 0
            } else {
                own.name == best.name && own.nodes.len() == nodes.len()
            };
            (own.kind, own.line) == (best.kind, best.line) && is_there
        };
        let meant = Vec::from_iter(left.extract_if(.., |(own, _)| is_meant(own)));
        let Some((like, candidate)) = meant.iter().find(|(own, _)| own.nodes == nodes).or(meant.first()) else { break };
        let unread = Vec::from_iter(nodes.iter().copied().filter(|&node| is_span && !has_gauge(node, like.line)));
        let inner = unread.iter().filter(|&&node| node != nodes[0] && Some(&node) != nodes.last());
        let witness = like.witness.or(inner.clone().nth(inner.count() / 2).or(unread.first()).copied());
        let chance = meant.iter().map(|(own, _)| own.chance).sum();
        merged.push((Cause { nodes, witness, chance, ..like.clone() }, *candidate));
    }
    let rank = |own: &Cause| (-(own.chance * 1e3).round() as i64, own.kind, own.line, own.name.clone());
    merged.sort_by_key(|(own, _)| rank(own));
    let shifts = merged[0].1.rows.iter().map(|&(row, shift)| (row, shift * merged[0].0.size)).collect();
    let listed = merged.into_iter().map(|(own, _)| own).enumerate();
    let causes = listed.filter(|(place, own)| *place == 0 || own.chance >= LEAST_CHANCE).map(|(_, own)| own);
    let causes = Vec::from_iter(causes.take(MOST_CAUSES));
    let named: f64 = causes.iter().map(|own| own.chance).sum();
    let of_its_sort = if causes[0].kind.is_fault() { of_faults } else { 1.0 - of_faults };
    let is_established = log_odds + of_its_sort.ln() >= ESTABLISHING_ODDS.ln() && named >= SURE;
    (log_odds, Finding { is_established, causes, shifts })
}

/// How many sections two spans share.
fn common(one: &[usize], other: &[usize]) -> usize {
    let from = |one: &[usize], other: &[usize]| {
        let start = one.iter().position(|node| Some(node) == other.first())?;
        Some(one[start..].iter().zip(other).take_while(|(a, b)| a == b).count() - 1)
    };
    from(one, other).or_else(|| from(other, one)).unwrap_or(0)
}

/// The span to name for rivals of one kind. It should hold the fault, and pass a gauge only if the fault does.
fn cover(rivals: &[&Cause], has_gauge: HasGauge) -> Vec<usize> {
    let line = rivals[0].line;
    let is_in_branch =
        |nodes: &[usize]| nodes.len() < 3 || !nodes[1..nodes.len() - 1].iter().any(|&node| has_gauge(node, line));
    let spans = Vec::from_iter(rivals.iter().map(|own| &own.nodes).filter(|nodes| nodes.len() > 1));
    let mut covers = Vec::from_iter(spans.iter().map(|&nodes| nodes.clone()));
    let mut next = 0;
    while let Some(near) = covers.get(next).cloned().filter(|_| covers.len() < 200) {
        let joined = spans.iter().filter(|far| far.first() == near.last()).map(|far| [&near[..], &far[1..]].concat());
        covers.extend(Vec::from_iter(joined.filter(|nodes| is_in_branch(nodes) && !covers.contains(nodes))));
        next += 1;
    }
    let merit = |nodes: &Vec<usize>| {
        let (length, is_in_branch) = (nodes.len() - 1, is_in_branch(nodes));
        let of_rival = |own: &&Cause| {
            let shared = common(nodes, &own.nodes);
            let likeness = shared as f64 / (length + own.nodes.len().max(1) - 1 - shared) as f64;
            if shared > 0 && (is_in_branch || shared == length) { own.chance * (0.96 + 0.04 * likeness) } else { 0.0 }
        };
        (rivals.iter().map(of_rival).sum::<f64>() * 1e6) as i64
    };
    covers.into_iter().rev().max_by_key(merit).unwrap_or_default()
}
