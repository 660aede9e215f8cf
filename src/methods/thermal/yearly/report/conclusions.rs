//! What is said of the norm.

use crate::drafting::listing::Shown;
use crate::forms::settings::money;
use crate::locale::{Arg, Message};
use crate::methods::thermal::input::Network;
use crate::methods::thermal::repairs::Excess;
use crate::methods::thermal::yearly::YearlyNorm;
use crate::methods::thermal::yearly::ratios::{Group, Test, Use};

/// To a tenth where it is small.
pub fn amount(value: f64, unit: Shown) -> Message {
    let value = value * unit.factor;
    Message::new("amount").fixed("value", value, u8::from(value < 100.0)).with("unit", Message::new(unit.label))
}

pub fn of_insulation(network: &Network, norm: &YearlyNorm) -> Message {
    let yearly = norm.balance.as_ref().zip(network.hours_a_year).map(|(balance, hours)| {
        let heat = amount(balance.year.insulation_gcal, network.units.amount());
        Message::new("thermal-norm-yearly").with("yearly", heat).number("hours", hours, 0)
    });
    yearly
        .unwrap_or(Message::new("thermal-norm"))
        .with("rate", network.units.large_rate(norm.insulation.annual_loss_kcal_h))
}

/// The whole loss by its parts and by season, and what is lost over the bare norms.
pub fn whole_loss(network: &Network, norm: &YearlyNorm) -> Vec<Message> {
    let Some(balance) = &norm.balance else { return Vec::new() };
    let (year, heat) = (balance.year, |gcal| amount(gcal, network.units.amount()));
    let mut all = vec![
        Message::new("norm-whole-loss")
            .with("total", heat(year.total_gcal))
            .with("insulation", heat(year.insulation_gcal))
            .with("leakage", heat(year.leakage_gcal))
            .with("refills", heat(year.filling_gcal + year.tests_gcal))
            .fixed("water", year.total_m3, 0),
    ];
    all.extend(balance.seasons.map(|[heating, rest]| {
        Message::new("norm-by-seasons").with("heating", heat(heating.total_gcal)).with("rest", heat(rest.total_gcal))
    }));
    let excess = Excess::of(network, norm.insulation.excess_kcal_h);
    all.extend(excess.yearly_excess_gcal.filter(|&gcal| gcal > 0.0).map(|gcal| {
        let cost = excess
            .yearly_cost
            .map(|cost| Message::new("norm-excess-cost").with("cost", money(cost, &network.currency)));
        Message::new("norm-excess").with("yearly", heat(gcal)).then(cost)
    }));
    all
}

/// What the K in this state are of.
pub fn subjects(norm: &YearlyNorm, state: Use) -> Vec<Arg> {
    let mut all = Vec::new();
    for subject in norm.ratios.all().filter(|(_, own)| own.state == state).map(|(_, own)| own.subject()) {
        all.extend((!all.contains(&subject)).then_some(subject));
    }
    all
}

/// The other tests that it rests on.
pub fn tests(norm: &YearlyNorm) -> Option<Message> {
    let is_used = |test: &&Test| !test.is_own && test.samples.iter().any(|own| own.state == Use::Taken);
    let names = Vec::from_iter(norm.ratios.tests.iter().filter(is_used).map(Test::name));
    (!names.is_empty()).then(|| Message::new("norm-rests-on").first_of("tests", names, usize::MAX))
}

pub fn limits(network: &Network, norm: &YearlyNorm) -> Vec<Message> {
    let mut all = Vec::new();
    for (key, state) in [
        ("norm-limit-lapsed", Use::Lapsed),
        ("norm-limit-no-pipes", Use::NoSuchPipes),
        ("norm-limit-other-norms", Use::OtherNorms),
    ] {
        let names = subjects(norm, state);
        all.extend((!names.is_empty()).then(|| Message::new(key).first_of("names", names, 10)));
    }
    let sections = || network.sections.iter().zip(&norm.insulation.sections);
    let relaid_m: f64 = sections().filter(|(_, own)| own.group == Group::Relaid).map(|(own, _)| own.length_m).sum();
    all.extend((relaid_m > 0.0).then(|| Message::new("norm-limit-relaid").number("length", relaid_m, 0)));
    let is_capped = sections()
        .any(|(section, own)| network.terms.cap(section.laying).is_some_and(|cap| own.k.supply.max(own.k.back) > cap));
    all.extend(is_capped.then(|| Message::new("norm-limit-capped")));
    all.extend(network.newer_than_norms().next().map(|_| Message::new("thermal-limit-old-norms")));
    all
}
