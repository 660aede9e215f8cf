//! Warnings of the limits that the regime breaks.

use super::inlets::{Fault, Inlet};
use super::input::Project;
use super::losses::{HIGHEST_VELOCITY_M_S, Losses};
use super::pressures::{Breach, Limit};
use crate::drafting::words::label_of;
use crate::locale::Message;
use crate::problem::{Findings, Place};

pub fn warn(project: &Project, losses: &Losses, inlets: &[Inlet], breaches: &[Breach], findings: &mut Findings) {
    let network = &project.network;
    for breach in breaches {
        let code = match breach.limit {
            Limit::Strength => "breach-strength",
            Limit::Discharge => "breach-discharge",
            Limit::Boiling => "breach-boiling",
            Limit::Emptying => "breach-emptying",
            Limit::EmptyingAtRest => "breach-emptying-at-rest",
        };
        let message = Message::new(code)
            .with("name", &breach.name)
            .with("count", breach.nodes)
            .with("regime", Message::new(label_of("mode", breach.regime)));
        findings.warn(Place::default(), message.number("head", breach.by_m, 1));
    }
    for (consumer, inlet) in project.consumers.iter().zip(inlets).filter(|(_, inlet)| inlet.is_short()) {
        findings.warn(
            consumer.place.clone(),
            Message::new("consumer-short").with("name", &consumer.name).number("head", -inlet.excess_m, 2),
        );
    }
    for (consumer, fault) in project.consumers.iter().zip(inlets).filter_map(|(own, inlet)| Some((own, inlet.fault?))) {
        let code = match fault {
            Fault::Exchanger => "exchanger-cannot-work",
            Fault::Pressure => "inlet-boils-or-bursts",
            Fault::Taps => "taps-not-reached",
        };
        findings.warn(consumer.place.clone(), Message::new(code).with("name", &consumer.name));
    }
    for (pipe, checked) in
        network.pipes.iter().zip(&losses.pipes).filter(|(_, checked)| checked.velocity_m_s > HIGHEST_VELOCITY_M_S)
    {
        let message = Message::new("velocity-over-limit").with("section", network.span_name(pipe.ends));
        findings.warn(pipe.bore_place.clone(), message.number("velocity", checked.velocity_m_s, 1));
    }
}
