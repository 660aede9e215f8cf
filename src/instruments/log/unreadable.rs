//! The cells of a folder's log that cannot be read. Its files are not to be edited, so these are one question.

use crate::locale::Message;
use crate::problem::question::Question;
use crate::problem::{Findings, Place};
use crate::workbook::Cell;

#[derive(Default)]
pub struct Unreadable(Vec<(Place, Message)>);

impl Unreadable {
    pub fn read<T>(
        &mut self,
        cell: &Cell,
        findings: &mut Findings,
        read: impl Fn(&Cell, &mut Findings) -> Option<T>,
    ) -> Option<T> {
        if findings.answers.can_ask {
            let mut probe = Findings::with(findings.answers.clone());
            let (value, faults) = (read(cell, &mut probe), probe.sorted());
            let is_asked = !probe.questions().is_empty();
            if !is_asked && faults.is_empty() {
                return value;
            }
            if let Some(fault) =
                faults.into_iter().find(|fault| fault.place == cell.place()).filter(|_| !is_asked && value.is_none())
            {
                self.0.push((fault.place, fault.message));
                return None;
            }
        }
        read(cell, findings)
    }

    pub fn count(&self) -> usize {
        self.0.len()
    }

    pub fn settle(self, read_count: usize, findings: &mut Findings) {
        let Some((place, first)) = self.0.first() else { return };
        let message = Message::new("ask-unreadable").with("count", self.0.len()).with("first", first.clone());
        let question = Question::new(message, &[place.sheet.as_deref().unwrap_or_default()], place.clone());
        // Many of them are a wrong unit or column, and no slips.
        findings.ask(
            question.among_labels(&["choice-drop"]).proposing((self.0.len() * 5 < read_count).then_some("choice-drop")),
        );
    }
}
