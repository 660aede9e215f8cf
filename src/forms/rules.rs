//! Which rules a ring test follows. Each method keeps a table of what the two differ in.

use serde::{Deserialize, Serialize};

use crate::document::Table;
use crate::drafting::programme::{PEOPLE, WORKS, to_fill_in};
use crate::drafting::words::Words;
use crate::locale::Message;
use crate::problem::Findings;
use crate::workbook::Contents;
use crate::workbook::form::{Field, Kind, METHOD};

pub static RULES: Field = Field::new("setting-rules", Kind::Choice(&["rules-ce-0002", "rules-order-511"]));

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum RuleSet {
    #[serde(rename = "ce_0002")]
    Ce0002,
    /// Приказ Минэнерго России № 511 (2025).
    #[serde(rename = "order_511")]
    Order511,
}

impl RuleSet {
    pub fn is_order(self) -> bool {
        self == Self::Order511
    }

    /// Without the setting, a «Методика» cell that names the Order chooses it.
    pub fn read(contents: &Contents, findings: &mut Findings) -> Self {
        let names_order = || contents.settings.get(&METHOD).words().is_some_and(|text| text.contains("511"));
        let is_order = contents
            .settings
            .get(&RULES)
            .choice(findings)
            .map_or_else(names_order, |choice| choice == "rules-order-511");
        if is_order { Self::Order511 } else { Self::Ce0002 }
    }
}

/// The clause that each requirement rests on. One that is not listed does not apply.
pub struct Clauses {
    /// The label that cites a clause by its `$number`.
    pub label: &'static str,
    pub numbers: &'static [(&'static str, &'static str)],
    /// The requirements that are ours in whole or in part, each with the label that says so in place of `label`.
    pub adopted: &'static [(&'static str, &'static str)],
}

impl Clauses {
    pub fn of(&self, id: &str) -> Option<Message> {
        let (_, number) = self.numbers.iter().find(|(known, _)| *known == id)?;
        let label = self.adopted.iter().find(|(known, _)| *known == id).map_or(self.label, |(_, label)| label);
        Some(Message::new(label).with("number", *number))
    }

    /// The requirements that apply, each with its clause.
    pub fn cite(
        &self,
        all: Vec<crate::drafting::requirements::Requirement>,
    ) -> Vec<crate::drafting::requirements::Requirement> {
        let cited = |mut requirement: crate::drafting::requirements::Requirement| {
            requirement.rule =
                Message::new("rule-and-clause").with("clause", self.of(requirement.id)?).with("rule", requirement.rule);
            Some(requirement)
        };
        all.into_iter().filter_map(cited).collect()
    }
}

/// The tables of the Order's working programme (clause 362), from the labels of a method's steps.
pub fn working_programme(operations: &[&str], timetable: &[&str], words: Words) -> [Table; 3] {
    let table = |key, captions, labels: &[&str]| {
        to_fill_in(key, captions, &Vec::from_iter(labels.iter().map(|&label| Message::new(label))), words)
    };
    [
        table("operations", WORKS, operations),
        table("timetable", &["heading-stage", "heading-begins", "heading-ends"], timetable),
        table("shift", PEOPLE, &["duty-lead", "duty-source", "duty-network", "duty-observer", "duty-agrees-source"]),
    ]
}
