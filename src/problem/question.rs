//! What the reader cannot tell, as questions; what it did tell, as readings that can be put right.

use std::collections::HashMap;

use unicode_normalization::UnicodeNormalization;

use super::place::Place;
use crate::locale::{Locale, Message};

/// The choice that leaves a thing out.
pub const SKIP: &str = "choice-skip";

#[derive(Clone, Debug)]
pub struct Choice {
    pub id: String,
    pub text: Message,
}

impl Choice {
    pub fn label(label: &str) -> Self {
        Self { id: label.to_owned(), text: Message::new(label) }
    }

    /// The user's own text, such as a node's name.
    pub fn name(name: &str) -> Self {
        Self { id: name.to_owned(), text: Message::new("bare-amount").with("value", name) }
    }
}

#[derive(Clone, Debug)]
pub struct Question {
    /// Names the thing asked about, alike in every language and on every run.
    pub key: String,
    pub place: Place,
    pub message: Message,
    pub choices: Vec<Choice>,
    /// Something other than a choice may be typed.
    pub is_free: bool,
    /// A choice's id or a typed value, as is the answer.
    pub proposed: Option<String>,
    pub answer: Option<String>,
    /// False for a reading, whose proposal holds until it is changed.
    pub needs_answer: bool,
}

impl Question {
    /// The message's label begins the key.
    pub fn new(message: Message, about: &[&str], place: Place) -> Self {
        let key = Self::key(&message.key, about);
        let (proposed, answer) = (None, None);
        Self { key, place, message, choices: Vec::new(), is_free: false, proposed, answer, needs_answer: true }
    }

    pub fn key(label: &str, about: &[&str]) -> String {
        // As a cell gives it back: composed, and with single spaces.
        let parts = Vec::from_iter([label.trim_start_matches("ask-")].iter().chain(about).copied()).join(" | ");
        Vec::from_iter(parts.split_whitespace()).join(" ").nfc().collect()
    }

    pub fn among(mut self, choices: impl IntoIterator<Item = Choice>) -> Self {
        self.choices.extend(choices);
        self
    }

    pub fn among_labels(self, labels: &[&str]) -> Self {
        self.among(labels.iter().map(|label| Choice::label(label)))
    }

    pub fn free(self) -> Self {
        Self { is_free: true, ..self }
    }

    pub fn proposing(self, proposed: Option<impl Into<String>>) -> Self {
        Self { proposed: proposed.map(Into::into), ..self }
    }

    /// Makes it a reading.
    pub fn taken_as(self, taken: impl Into<String>) -> Self {
        Self { needs_answer: false, ..self.proposing(Some(taken)) }
    }

    pub fn is_open(&self) -> bool {
        self.needs_answer && self.answer.is_none()
    }

    /// A choice's id or a typed value, as the user sees it.
    pub fn shown(&self, id: &str, locale: &Locale) -> String {
        self.choices.iter().find(|choice| choice.id == id).map_or_else(|| id.to_owned(), |own| locale.text(&own.text))
    }

    /// What a typed answer stands for, in whichever language it is.
    pub fn understand(&self, typed: &str) -> Option<String> {
        let plain = |text: &str| text.to_lowercase().replace('ё', "е").replace(char::is_whitespace, "");
        let wanted = plain(typed);
        let is_spelt = |choice: &&Choice| Locale::all().any(|locale| plain(&locale.text(&choice.text)) == wanted);
        let choice =
            self.choices.iter().find(|choice| choice.id == typed).or_else(|| self.choices.iter().find(is_spelt));
        choice.map(|choice| choice.id.clone()).or_else(|| self.is_free.then(|| typed.to_owned()))
    }

    /// Whether its answer would hold for another job's files too.
    pub fn is_about_wording(key: &str) -> bool {
        ["column", "unit", "word"].iter().any(|kind| Self::is_of_kind(key, kind))
    }

    pub fn is_of_kind(key: &str, kind: &str) -> bool {
        key.starts_with(&Self::key(kind, &[""]))
    }
}

/// An answer as it was typed, and its cell.
#[derive(Clone, Debug)]
pub struct Typed {
    pub text: String,
    pub place: Place,
}

/// By their questions' keys.
#[derive(Clone, Debug, Default)]
pub struct Answers {
    pub typed: HashMap<String, Typed>,
    /// Only a folder has a workbook to ask in. A lone workbook gets errors and remarks.
    pub can_ask: bool,
}
