//! Names as people type them: the same whatever their case, spaces and look-alike letters.

use std::collections::HashMap;
use std::sync::atomic::{AtomicUsize, Ordering};

use crate::locale::Message;

/// A letter in lower case, with look-alikes of the Latin and Cyrillic alphabets made one.
pub fn fold(character: char) -> char {
    let lower = match character {
        'а'..='я' => return character,
        'А'..='Я' => char::from_u32(character as u32 + 32).unwrap_or(character),
        _ => character.to_lowercase().next().unwrap_or(character),
    };
    match lower {
        'a' => 'а',
        'b' => 'в',
        'c' => 'с',
        'e' | 'ё' | 'ë' => 'е',
        'h' => 'н',
        'i' => 'і',
        'ï' => 'ї',
        '∑' => 'σ',
        '∆' => 'δ',
        '⌀' | '∅' => 'ø',
        'k' => 'к',
        'm' => 'м',
        'o' => 'о',
        'p' => 'р',
        't' => 'т',
        'x' => 'х',
        'y' => 'у',
        '‐' | '‒' | '–' | '—' | '−' => '-',
        '’' | 'ʼ' | '`' | '‘' => '\'',
        '«' | '»' | '“' | '”' | '„' => '"',
        other => other,
    }
}

/// As `char::is_alphanumeric`, which is slow for all but ASCII.
pub fn is_letter_or_digit(character: char) -> bool {
    matches!(character, 'А'..='я') || character.is_alphanumeric()
}

/// What two spellings of one name have in common.
pub fn key(name: &str) -> String {
    name.chars().filter(|c| !c.is_whitespace()).map(fold).collect()
}

/// The key of a word from a fixed list, where punctuation means nothing either.
pub fn word_key(word: &str) -> String {
    word.chars().filter(|&c| is_letter_or_digit(c) || c == '+').map(fold).collect()
}

/// Names numbered in order of first appearance, each spelt as it first was.
#[derive(Clone, Debug, Default)]
pub struct Names {
    spellings: Vec<String>,
    by_key: HashMap<String, usize>,
}

impl Names {
    pub fn add(&mut self, name: &str) -> usize {
        *self.by_key.entry(key(name)).or_insert_with(|| {
            self.spellings.push(name.to_owned());
            self.spellings.len() - 1
        })
    }

    pub fn find(&self, name: &str) -> Option<usize> {
        self.by_key.get(&key(name)).copied()
    }

    pub fn all(&self) -> &[String] {
        &self.spellings
    }
}

/// Suggests the nearest known name. It stops after a while, since each search reads every name.
#[derive(Default)]
pub struct Suggester {
    comparisons: AtomicUsize,
}

impl Suggester {
    pub fn nearest<'a>(&self, name: &str, known: impl IntoIterator<Item = &'a String>) -> Option<&'a String> {
        const MOST_COMPARISONS: usize = 1_000_000;
        if self.comparisons.load(Ordering::Relaxed) > MOST_COMPARISONS || name.len() > 400 {
            return None;
        }
        let wanted = key(name);
        let scored = known.into_iter().filter(|candidate| candidate.len() <= 400).map(|candidate| {
            self.comparisons.fetch_add(1, Ordering::Relaxed);
            (strsim::normalized_damerau_levenshtein(&wanted, &key(candidate)), candidate)
        });
        let best = scored.reduce(|best, next| if next.0 > best.0 { next } else { best })?;
        (best.0 >= 0.4).then_some(best.1)
    }

    /// The sentence that offers the nearest name, or an empty one.
    pub fn offer<'a>(&self, name: &str, known: impl IntoIterator<Item = &'a String>) -> Message {
        match self.nearest(name, known) {
            Some(nearest) => Message::new("nearest-name").with("name", nearest),
            None => Message::new("no-nearest-name"),
        }
    }
}
