//! Names as people type them: the same whatever their case, spaces and look-alike letters.

use std::collections::HashMap;
use std::sync::atomic::{AtomicUsize, Ordering};

pub use super::letters::word_key;
use super::letters::{fold, is_letter_or_digit};
use super::words;
use crate::locale::Message;

/// What two spellings of one name have in common.
pub fn key(name: &str) -> String {
    name.chars().filter(|c| !c.is_whitespace()).map(fold).collect()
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

    /// Another spelling of a known name.
    pub fn alias(&mut self, name: &str, of: usize) {
        self.by_key.insert(key(name), of);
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

/// The two names of «ТК-1 – ТК-2», «от ТК-1 до ТК-2» or «ТК1-ТК2», if there is one way to part it.
pub fn ends(text: &str) -> Option<[&str; 2]> {
    let worded = || {
        let to = text.split(' ').find(|word| words::is("word-to", word))?;
        let (from, end) = text.split_once(&format!(" {to} "))?;
        Some([
            from.split_once(' ').filter(|(first, _)| words::is("word-from", first)).map_or(from, |(_, rest)| rest),
            end,
        ])
    };
    let dashes = text.match_indices(['-', '–', '—', '−', '÷', '→']);
    let splits = Vec::from_iter(dashes.map(|(at, dash)| [&text[..at], &text[at + dash.len()..]]));
    let only =
        |is_apart: &dyn Fn(&[&str; 2]) -> bool| match Vec::from_iter(splits.iter().filter(|split| is_apart(split)))[..]
        {
            [only] => Some(*only),
            _ => None,
        };
    let spaced = only(&|[from, to]| from.ends_with(' ') && to.starts_with(' '));
    let long = || only(&|[from, _]| !text[from.len()..].starts_with('-'));
    let before_letter = || only(&|[_, to]| to.trim_start().starts_with(char::is_alphabetic) && to.chars().count() > 1);
    let numbers = || only(&|_| true).filter(|[from, _]| from.ends_with(|c: char| c.is_ascii_digit()));
    let names = spaced.or_else(worded).or_else(long).or_else(before_letter).or_else(numbers)?.map(str::trim);
    Some(names).filter(|names| names.iter().all(|name| !name.is_empty()))
}

/// A name's words and numbers, without its marks or such words as «ул.» and «ИТП».
pub fn pieces(name: &str) -> Vec<String> {
    let letters = Vec::from_iter(name.chars().map(fold));
    let runs =
        letters.chunk_by(|a, b| a.is_alphabetic() == b.is_alphabetic() && a.is_ascii_digit() == b.is_ascii_digit());
    let all = Vec::from_iter(runs.filter(|run| is_letter_or_digit(run[0])).map(String::from_iter));
    // The «д» of «7д» is the house's own letter.
    let is_suffix = |index: usize| index > 0 && index + 1 == all.len() && all[index].chars().count() == 1;
    let kept = (0..all.len()).filter(|&index| is_suffix(index) || !words::has_key("word-place-filler", &all[index]));
    let kept = Vec::from_iter(kept.map(|index| all[index].clone()));
    // «Дом 2» is not «ИТП 2».
    if kept.iter().any(|piece| piece.chars().count() > 1 && piece.starts_with(char::is_alphabetic)) {
        kept
    } else {
        all
    }
}
