//! What the report concludes.

use crate::document::conclusions::Conclusions;
use crate::locale::{Arg, Message};
use crate::methods::balancing::calculation::Calculation;
use crate::methods::balancing::ledger::Entry;
use crate::methods::balancing::works::Action;

pub fn of(calculation: &Calculation) -> Conclusions {
    let (works, buildings) = (calculation.works.len(), calculation.entries.len());
    let (verdict, action) = match works {
        0 => (Message::new("balancing-verdict-balanced"), "balancing-action-repeat"),
        _ => (
            Message::new("balancing-verdict-works").with("works", works).with("buildings", buildings),
            "balancing-action-works",
        ),
    };
    let mut actions = vec![Message::new(action)];
    actions.extend(calculation.needs(Action::Mix).then(|| Message::new("balancing-action-mix")));
    actions.extend(calculation.needs(Action::AddSurface).then(|| Message::new("balancing-action-surface")));
    if calculation.source.as_ref().is_some_and(Entry::is_off_design_flow) {
        actions.push(Message::new("balancing-action-source"));
    }
    Conclusions { verdict: vec![verdict], results: results(calculation), actions, ..Conclusions::default() }
}

fn results(calculation: &Calculation) -> Vec<Message> {
    let flow = Arg::span(calculation.range(|entry| entry.flow), 2);
    let mut results = vec![
        Message::new("balancing-result-supplied")
            .with("supplied", Arg::span(calculation.range(|entry| entry.supplied), 2))
            .with("indoor", Arg::span(calculation.range(|entry| entry.indoor_c), 1)),
        Message::new("balancing-result-buildings")
            .with("underheated", calculation.count(Entry::is_underheated))
            .with("overheated", calculation.count(Entry::is_overheated)),
        match &calculation.source {
            Some(source) => {
                Message::new("balancing-result-flow-source").with("flow", flow).fixed("source_flow", source.flow, 2)
            }
            None => Message::new("balancing-result-flow").with("flow", flow),
        },
    ];
    if let Some((heat, needed)) = calculation.heat_kw().zip(calculation.needed_kw()) {
        results.push(Message::new("balancing-result-heat").fixed("heat_kw", heat, 0).fixed("needed_kw", needed, 0));
    }
    results
}
