//! What the findings cost and spoil, and where stage 2 should measure.

use super::facts::MOST_NAMED;
use crate::diagnosis::report::{Account, Told};
use crate::diagnosis::{Cause, Finding, Kind};
use crate::document::{Cell, Table};
use crate::drafting::words::Words;
use crate::forms::settings::money_column;
use crate::locale::{Digits, Message};
use crate::methods::hydraulic::advice::Remedy;
use crate::methods::hydraulic::calculation::Calculation;
use crate::methods::hydraulic::diagnosis::{Gain, is_flow_known, proposed};

pub fn account<'a>(done: &'a Calculation) -> Account<'a> {
    let told = |(index, finding): (usize, &'a Finding)| {
        let spoiled = &done.diagnosis.spoiled[index];
        let names = spoiled.iter().map(|&own| done.span_on_line(done.branches[own].ends, done.branches[own].line));
        let spoils = Message::new("hydraulic-spoils").with("count", spoiled.len()).first_of("names", names, MOST_NAMED);
        let effect = done.diagnosis.gains[index].as_ref().map(gain).or((!spoiled.is_empty()).then_some(spoils));
        let worn = done.advised(|own| own.finding == index && own.remedy == Remedy::CleanOrRelay);
        let names = worn.iter().map(|own| done.span_on_line(own.ends, own.line));
        let remedy =
            (!worn.is_empty()).then(|| Message::new("hydraulic-action-relay").first_of("names", names, MOST_NAMED));
        let is_guessed =
            |own: &&Cause| own.kind == Kind::Fouling && !is_flow_known(&done.test, &done.shares, &done.lines, own);
        let guessed = finding.plain().filter(is_guessed).and_then(Cause::ends);
        let measure = guessed
            .map(|ends| Message::new("hydraulic-action-flow-first").with("span", done.test.network.span_name(ends)));
        Told { finding, effect, remedy: remedy.or(measure) }
    };
    Account {
        network: &done.test.network,
        all: done.diagnosis.findings.iter().enumerate().map(told).collect(),
        has_deviations: done.branches.iter().any(|own| own.needs_stage_2()),
        has_one_meter: done.test.meters.len() < 2,
    }
}

fn gain(own: &Gain) -> Message {
    let head = Message::new("hydraulic-gain-head").with("name", &own.subscriber).fixed("head", own.regained_head_m, 1);
    let energy = own.saved_energy_kwh.map(|energy| match own.spares_pumps() {
        true => Message::new("hydraulic-gain-energy").fixed("head", own.spared_head_m, 1).fixed(
            "energy_kwh",
            roughly(energy),
            0,
        ),
        false => Message::new("hydraulic-gain-no-energy"),
    });
    head.then(energy)
        .then(own.payback_years.map(|years| Message::new("hydraulic-gain-payback").fixed("years", years.max(0.1), 1)))
}

/// To two digits, which is all that such an estimate has.
pub fn roughly(value: f64) -> f64 {
    let step = 10_f64.powf(value.abs().max(10.0).log10().floor() - 1.0);
    (value / step).round() * step
}

pub fn findings(done: &Calculation, words: Words) -> Table {
    account(done).table(words)
}

pub fn gains(done: &Calculation, words: Words) -> Table {
    let rows =
        done.diagnosis.gains.iter().zip(1_u8..).filter_map(|(gain, number)| Some((f64::from(number), gain.as_ref()?)));
    words
        .listing("gains", rows)
        .fixed("heading-finding-number", 0, |(number, _)| *number)
        .name("heading-worst-served", |(_, own)| &own.subscriber)
        .fixed("heading-head-now", 1, |(_, own)| own.available_head_m)
        .fixed("heading-head-regained", 1, |(_, own)| own.regained_head_m)
        .under("group-available-head", 2)
        .fixed("heading-head-spared", 1, |(_, own)| own.spared_head_m)
        .fixed("heading-energy-lost", 0, |(_, own)| own.lost_energy_kwh.map(roughly))
        .fixed("heading-energy-saved", 0, |(_, own)| own.saved_energy_kwh.map(roughly))
        .under("group-yearly-energy", 2)
        .if_any(2)
        .column("cost", money_column("heading-work-cost", &done.test.prices.currency, words.locale), |(_, own)| {
            Cell::number(own.cost)
        })
        .if_any(1)
        .fixed("heading-payback", 1, |(_, own)| own.payback_years.map(|years| years.max(0.1)))
        .if_any(1)
        .done()
}

pub fn stage_2_points(done: &Calculation, words: Words) -> Table {
    let findings = done.diagnosis.findings.iter().enumerate();
    let rows = findings.flat_map(|(index, own)| proposed(own, &done.sections).map(move |section| (index, section)));
    words
        .listing("stage-2-points", rows)
        .fixed("heading-finding-number", 0, |(finding, _)| *finding as f64 + 1.0)
        .ends("group-gauges-at", |(_, own)| done.names(own.ends))
        .line(|(_, own)| own.line)
        .number("heading-length", Digits::UpTo(1), |(_, own)| done.pipe(own).length_m)
        .fixed("heading-test-flow", 1, |(_, own)| own.flow_m3h)
        .fixed("heading-sound-loss", 2, |(_, own)| own.calculated_loss_m())
        .done()
}
