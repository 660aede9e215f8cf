//! Whether a test kept its method's rules.

use serde::{Deserialize, Serialize};
use serde_json::{Value, json};

use super::words::Words;
use crate::document::{Cell, Table};
use crate::drafting::words::label_of;
use crate::locale::{Locale, Message};

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum State {
    Met,
    NotMet,
    NoData,
}

#[derive(Clone, Debug)]
pub struct Requirement {
    /// The label `requirement-<id>` states the rule with its clause.
    pub id: &'static str,
    /// Fills the rule's limits in, where they depend on the rule set.
    pub rule: Message,
    pub state: State,
    /// What the test had.
    pub found: Option<Message>,
}

impl Requirement {
    /// `judged` says whether the rule was kept and what was found; `None` if nothing is known.
    pub fn new(id: &'static str, judged: Option<(bool, Message)>) -> Self {
        let state =
            judged.as_ref().map_or(State::NoData, |(is_met, _)| if *is_met { State::Met } else { State::NotMet });
        Self { id, rule: Message::new(format!("requirement-{id}")), state, found: judged.map(|(_, found)| found) }
    }

    /// A figure that must not exceed a limit.
    pub fn at_most(id: &'static str, found: Option<f64>, limit: f64, unit: &str) -> Self {
        Self::new(id, found.map(|value| (value <= limit * (1.0 + 1e-9), amount(value, unit)))).with_limit(limit)
    }

    pub fn at_least(id: &'static str, found: Option<f64>, limit: f64, unit: &str) -> Self {
        Self::new(id, found.map(|value| (value >= limit * (1.0 - 1e-9), amount(value, unit)))).with_limit(limit)
    }

    fn with_limit(self, limit: f64) -> Self {
        Self { rule: self.rule.number("limit", limit, 2), ..self }
    }
}

/// A figure and the label of its unit, which may be empty.
pub fn amount(value: f64, unit: &str) -> Message {
    let amount = Message::new(if unit.is_empty() { "bare-amount" } else { "amount" }).number("value", value, 2);
    if unit.is_empty() { amount } else { amount.with("unit", Message::new(unit)) }
}

/// A requirement as the results have it.
#[derive(Serialize, Deserialize)]
pub struct Judged {
    name: String,
    state: State,
}

pub fn judged(requirements: &[Requirement]) -> Vec<Judged> {
    requirements.iter().map(|own| Judged { name: own.id.replace('-', "_"), state: own.state }).collect()
}

/// Names each that failed, and those that have no data.
pub fn limits(requirements: &[Requirement]) -> impl Iterator<Item = Message> {
    let in_state = |state| requirements.iter().filter(move |own| own.state == state);
    let failed = in_state(State::NotMet)
        .map(|own| Message::new("limit-not-met").with("rule", own.rule.clone()).list("found", own.found.clone()));
    let unknown =
        Vec::from_iter(in_state(State::NoData).map(|own| Message::new("quoted").with("text", own.rule.clone())));
    failed.chain(
        (!unknown.is_empty())
            .then(|| Message::new("limit-no-data").with("count", unknown.len()).first_of("rules", unknown, usize::MAX)),
    )
}

/// How many are in each state, for the prose.
pub fn facts(requirements: &[Requirement], locale: &Locale) -> Value {
    let count = |state| requirements.iter().filter(|requirement| requirement.state == state).count();
    let unmet = requirements.iter().filter(|requirement| requirement.state == State::NotMet);
    json!({"met": count(State::Met), "no_data": count(State::NoData), "not_met": Vec::from_iter(unmet.map(|requirement| locale.text(&requirement.rule)))})
}

pub fn table(requirements: &[Requirement], locale: &Locale) -> Table {
    let words = Words { locale };
    words
        .listing("requirements", requirements)
        .say("heading-requirement", |own| own.rule.clone())
        .cells("heading-found", |own| own.found.as_ref().map_or(Cell::NOTHING, |found| words.say(found)))
        .centred("heading-state", |own| words.cell(&label_of("state", own.state)))
        .bold(|own| own.state == State::NotMet)
        .done()
}
