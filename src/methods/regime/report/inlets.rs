//! The tables of what is fitted at each building, and of the regimes that were checked.

use super::tables::{of_consumers, settings};
use crate::document::{Cell, Table};
use crate::drafting::words::{Words, label_of};
use crate::locale::{Digits, Message};
use crate::methods::regime::calculation::Calculation;
use crate::methods::regime::form::fields::ELEVATOR_FACTOR;
use crate::methods::regime::inlets::Inlet;
use crate::physics::Line;

pub fn all(calculation: &Calculation, words: Words) -> [Table; 5] {
    [heads, schemes, elevators, orifices, regimes].map(|table| table(calculation, words))
}

fn heads(calculation: &Calculation, words: Words) -> Table {
    let is_open = calculation.project.is_open;
    let has_regulator = calculation.inlets.iter().any(|own| own.backpressure_m > 0.0);
    let has_pump = calculation.inlets.iter().any(|own| own.return_pump_m.is_some());
    let spent = if has_regulator { "-[heading-spent-head]" } else { "" };
    let added = if has_pump { "+[heading-added-head]" } else { "" };
    of_consumers("inlets", calculation, words)
        .fixed("heading-mass-flow", 2, |(consumer, _)| consumer.flow_t_h(Line::Supply, is_open))
        .fixed("heading-available", 2, |(_, inlet)| inlet.available_m)
        .fixed("heading-spent-head", 2, |(_, inlet)| inlet.backpressure_m)
        .only_if(has_regulator, 1)
        .fixed("heading-added-head", 2, |(_, inlet)| inlet.return_pump_m.unwrap_or(0.0))
        .only_if(has_pump, 1)
        .fixed("heading-needed-head", 2, |(_, inlet)| inlet.needed_m)
        .fixed("heading-excess-head", 2, |(_, inlet)| inlet.excess_m)
        .formula(&format!("[heading-available]{spent}{added}-[heading-needed-head]"))
        .bold(|(_, inlet)| inlet.is_short())
        .under("group-inlet-head", 3 + usize::from(has_regulator) + usize::from(has_pump))
        .fixed("heading-stability", 2, |(_, inlet)| inlet.stability)
        .done()
}

fn schemes(calculation: &Calculation, words: Words) -> Table {
    let scheme = |inlet: &Inlet| {
        let scheme = Message::new(label_of("scheme", inlet.scheme));
        match inlet.return_pump_m {
            Some(head) => Message::new("scheme-with-return-pump").with("scheme", scheme).fixed("head", head, 1),
            None if inlet.needs_backpressure => Message::new("scheme-with-backpressure").with("scheme", scheme),
            None => scheme,
        }
    };
    let reason = |inlet: &Inlet, is_heated: bool| {
        let reason =
            if is_heated { Message::new(label_of("because", inlet.reason)) } else { Message::new("other-loads-only") };
        match (inlet.fault, inlet.return_pump_m) {
            (Some(fault), _) => Message::new("because-but")
                .with("reason", reason)
                .with("fault", Message::new(label_of("inlet-fault", fault))),
            (_, Some(_)) => Message::new("because-return-high").with("reason", reason),
            _ if inlet.needs_backpressure => Message::new("because-return-too-low").with("reason", reason),
            _ => reason,
        }
    };
    of_consumers("schemes", calculation, words)
        .number("heading-building-height", Digits::UpTo(1), |(consumer, _)| consumer.height_m)
        .fixed("heading-in-return", 1, |(_, inlet)| inlet.return_m)
        .fixed("heading-in-static", 1, |(_, inlet)| inlet.static_m)
        .under("group-head-above-ground", 2)
        .say("heading-scheme", |(consumer, inlet)| match consumer.flows.heating_t_h > 0.0 {
            true => scheme(inlet),
            false => Message::new("without-heating"),
        })
        .say("heading-because", |(consumer, inlet)| reason(inlet, consumer.flows.heating_t_h > 0.0))
        .done()
}

fn elevators(calculation: &Calculation, words: Words) -> Table {
    let rows = calculation.consumers().filter_map(|(consumer, inlet)| Some((consumer, inlet.elevator.as_ref()?)));
    let factor = settings(calculation, words).cell(&ELEVATOR_FACTOR);
    words
        .listing("elevators", rows)
        .name("heading-consumer", |(consumer, _)| &consumer.name)
        .fixed("heading-mass-flow", 2, |(consumer, _)| consumer.flows.heating_t_h)
        .fixed("heading-mixing-ratio", 2, |(_, own)| own.mixing_ratio)
        .number("heading-system-loss", Digits::UpTo(2), |(consumer, _)| consumer.system_loss_m)
        .fixed("heading-needed-head", 1, |(_, own)| own.needed_head_m)
        .formula(&format!("{factor}*[heading-system-loss]*(1+[heading-mixing-ratio])^2"))
        .fixed("heading-on-nozzle", 1, |(_, own)| own.nozzle_head_m)
        .under("group-elevator-head", 2)
        .fixed("heading-pieces", 0, |(_, own)| own.count)
        .fixed("heading-elevator-number", 0, |(_, own)| own.number as f64)
        .fixed("heading-throat", 1, |(_, own)| own.throat_mm)
        .formula("8.5*(([heading-mass-flow]/[heading-pieces]*(1+[heading-mixing-ratio]))^2/[heading-system-loss])^0.25")
        .fixed("heading-nozzle", 1, |(_, own)| own.nozzle_mm)
        .formula("9.6*(([heading-mass-flow]/[heading-pieces])^2/[heading-on-nozzle])^0.25")
        .bold(|_| true)
        .under("group-diameter-mm", 2)
        .done()
}

fn orifices(calculation: &Calculation, words: Words) -> Table {
    let circuits =
        calculation.consumers().flat_map(|(consumer, inlet)| inlet.circuits.iter().map(move |own| (consumer, own)));
    let rows =
        circuits.flat_map(|(consumer, circuit)| circuit.orifices.iter().map(move |own| (consumer, circuit, own)));
    words
        .listing("throttles", rows)
        .name("heading-consumer", |(consumer, ..)| &consumer.name)
        .cells("heading-circuit", |(_, circuit, _)| words.cell(&label_of("heading", circuit.kind)))
        .fixed("heading-mass-flow", 2, |(_, circuit, _)| circuit.flow_t_h)
        .line(|(.., own)| own.line)
        .fixed("heading-throttled-head", 1, |(.., own)| own.head_m)
        .fixed("heading-pieces", 0, |(.., own)| own.count)
        .fixed("group-orifice-mm", 1, |(.., own)| own.bore_mm)
        .formula("10*([heading-mass-flow]^2*[heading-pieces]/[heading-throttled-head])^0.25")
        .bold(|(.., own)| !own.needs_regulator)
        .marked("*", "note-small-orifice", |(.., own)| own.needs_regulator)
        .done()
}

fn regimes(calculation: &Calculation, words: Words) -> Table {
    let state = |is_met| -> Cell { words.cell(if is_met { "word-yes" } else { "word-no" }).bold_if(!is_met) };
    words
        .listing("modes", &calculation.pressures.regimes)
        .cells("heading-mode", |own| words.cell(&label_of("mode", own.regime)))
        .fixed("heading-supply-c", 0, |own| own.supply_c)
        .fixed("line-supply", 1, |own| own.supply_flow_t_h)
        .fixed("line-return", 1, |own| own.return_flow_t_h)
        .under("heading-line-flow", 2)
        .fixed("heading-at-discharge", 1, |own| own.discharge_head_m)
        .fixed("heading-in-network", 1, |own| own.highest_head_m)
        .under("group-highest-head", 2)
        .fixed("line-supply", 1, |own| own.least_supply_head_m)
        .fixed("line-return", 1, |own| own.least_return_head_m)
        .fixed("heading-available", 1, |own| own.least_available_head_m)
        .under("group-least-head", 3)
        .centred("heading-within-limits", |own| state(own.within_limits))
        .done()
}
