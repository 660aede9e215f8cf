//! A result's standing in a table.

use super::listing::Listing;
use super::words::label_of;
use crate::locale::Message;
use crate::physics::standing::{Grade, Standing};

/// Why a result is not established.
pub trait Reason: Copy + PartialEq {
    /// The label of a phrase that follows a colon.
    fn label(self) -> String;
}

impl Grade {
    pub fn mark(self) -> &'static str {
        match self {
            Self::Established => "",
            Self::Provisional => "**",
            Self::NotDetermined => "***",
        }
    }
}

impl<Why: Reason> Standing<Why> {
    /// «установлено», or «предварительно: …».
    pub fn message(self) -> Message {
        let grade = Message::new(label_of("grade", self.grade));
        match self.reason {
            Some(reason) => {
                Message::new("grade-and-reason").with("grade", grade).with("reason", Message::new(reason.label()))
            }
            None => grade,
        }
    }
}

impl<T> Listing<'_, T> {
    /// A column that gives each row's standing, with its reason.
    pub fn standing<Why: Reason>(self, of: impl Fn(&T) -> Standing<Why>) -> Self {
        self.say("heading-grade", |item| of(item).message())
    }

    /// Marks the last column's figures that are not established, and explains the marks.
    pub fn graded(self, of: impl Fn(&T) -> Grade) -> Self {
        let marked = self.styled(|item, cell| {
            if cell.is_number() && of(item) != Grade::Established { cell.marked(of(item).mark()) } else { cell }
        });
        marked
            .note(Grade::Provisional.mark(), "note-provisional")
            .note(Grade::NotDetermined.mark(), "note-not-determined")
    }
}
