//! The words that may name each field, and how a typed word is matched with them.

use std::collections::HashMap;
use std::sync::{LazyLock, RwLock};

use super::form::Field;
use super::names::{fold, is_letter_or_digit, word_key};
use crate::locale::{Language, Locale, alternatives, markup};
use crate::physics::Line;

#[derive(Clone, Debug)]
pub struct Token {
    /// Folded, without hyphens.
    text: String,
    /// What the hyphens part; empty if there are none.
    parts: Vec<String>,
    is_dotted: bool,
}

/// A caption's tokens.
#[derive(Clone, Debug, Default)]
pub struct Phrase {
    pub tokens: Vec<Token>,
    beginnings: u128,
}

/// A bit for a word's first two letters. Most captions lack most fields' bits, which spares
/// comparing their words.
fn beginning(word: &str) -> u128 {
    let mut letters = word.chars().map(u32::from);
    letters.next().zip(letters.next()).map_or(0, |(first, second)| 1 << ((first * 37 + second) % 127))
}

impl Phrase {
    pub fn new(text: &str) -> Self {
        let tokens = tokens(text);
        let words = tokens.iter().flat_map(|token| token.parts.iter().chain([&token.text]));
        Self { beginnings: words.fold(0, |bits, word| bits | beginning(word)), tokens }
    }
}

fn tokens(text: &str) -> Vec<Token> {
    let mut folded = String::new();
    for character in text.chars().map(fold).filter(|&c| c != '\'') {
        // `R=2D` and `R = 2·D` are the same words.
        if folded.ends_with(|last: char| {
            last.is_ascii_digit() != character.is_ascii_digit()
                && is_letter_or_digit(last)
                && is_letter_or_digit(character)
        }) {
            folded.push(' ');
        }
        folded.push(character);
    }
    // «Внутрен- ний» is one word; «Таблица - название» is not.
    let folded = folded.replace(" - ", " ").replace("- ", "-");
    let pieces = folded.split_inclusive(|c: char| !is_letter_or_digit(c) && c != '-');
    let token = |piece: &str| {
        let parts: Vec<String> = piece.split('-').map(word_key).filter(|part| !part.is_empty()).collect();
        let text = parts.concat();
        (!text.is_empty()).then(|| Token {
            text,
            parts: if parts.len() > 1 { parts } else { Vec::new() },
            is_dotted: piece.ends_with('.'),
        })
    };
    pieces.filter_map(token).collect()
}

fn words(text: &str) -> Vec<String> {
    tokens(&markup::plain(text)).into_iter().map(|token| token.text).collect()
}

const INITIAL: u32 = 1;
const ABBREVIATED: u32 = 2;
const INFLECTED: u32 = 3;
const EXACT: u32 = 4;

/// What a language's captions share.
struct Grammar {
    endings: Vec<String>,
    fillers: Vec<String>,
    lines: [(Line, Vec<String>); 2],
    pipe_words: Vec<String>,
    /// Words that are whole although they begin a longer one, as «расход» begins «расходомер».
    whole_words: Vec<String>,
}

impl Grammar {
    fn of(language: Language) -> &'static Self {
        static ALL: LazyLock<[Grammar; 3]> = LazyLock::new(|| {
            Language::ALL.map(|language| {
                let list = |name| words(&Locale::built_in(language).attribute("grammar", name).unwrap_or_default());
                Grammar {
                    endings: list("endings"),
                    fillers: list("fillers"),
                    lines: Line::BOTH.map(|line| (line, list(line.id()))),
                    pipe_words: list("pipe"),
                    whole_words: list("whole"),
                }
            })
        });
        &ALL[language as usize]
    }

    /// How well a token stands for a word; 0 if it does not.
    fn fit(&self, token: &Token, word: &str) -> u32 {
        let text = token.text.as_str();
        if text.as_bytes()[0] != word.as_bytes()[0] || text.chars().next() != word.chars().next() {
            return 0;
        }
        let shared = text.chars().zip(word.chars()).take_while(|(a, b)| a == b).count();
        let rest =
            |whole: &'_ str, from: usize| whole.char_indices().nth(from).map_or(whole.len(), |(offset, _)| offset);
        let is_ending = |whole: &str, from| {
            let ending = &whole[rest(whole, from)..];
            ending.is_empty() || self.endings.iter().any(|known| known == ending)
        };
        let is_prefix = word.starts_with(text) && !self.whole_words.contains(&token.text);
        match () {
            () if text == word => EXACT,
            () if (shared.saturating_sub(2).max(3)..=shared)
                .any(|stem| is_ending(text, stem) && is_ending(word, stem)) =>
            {
                INFLECTED
            }
            () if is_prefix && token.is_dotted => {
                if shared >= 2 {
                    ABBREVIATED
                } else {
                    INITIAL
                }
            }
            () if is_prefix && shared >= 3 => ABBREVIATED,
            () => match &token.parts[..] {
                [head, tail] if word.starts_with(head) && word.ends_with(tail) && head.chars().count() >= 2 => {
                    ABBREVIATED
                }
                _ => 0,
            },
        }
    }

    fn best_fit(&self, token: &Token, words: &[String]) -> u32 {
        words.iter().map(|word| self.fit(token, word)).max().unwrap_or(0)
    }
}

/// The words that may name one field in one language.
pub struct Vocabulary {
    language: &'static Grammar,
    /// Sets of words, any one of which names the field, and whether vaguely.
    keys: Vec<(Vec<String>, bool)>,
    key_beginnings: Vec<u128>,
    allowed: Vec<String>,
    /// The official caption without spaces, for one that line breaks have cut anywhere.
    squeezed: String,
    caption_length: usize,
}

pub struct Reading {
    pub score: u32,
    pub line: Option<Line>,
    pub is_vague: bool,
}

impl Vocabulary {
    pub fn of(field: &'static Field) -> &'static [Self; 3] {
        static KNOWN: LazyLock<RwLock<HashMap<&str, &[Vocabulary; 3]>>> = LazyLock::new(RwLock::default);
        if let Some(found) = KNOWN.read().ok().and_then(|known| known.get(field.id).copied()) {
            return found;
        }
        // There are only so many fields, and each is needed until the program ends.
        let made = &*Box::leak(Box::new(Language::ALL.map(|language| Self::new(field, Locale::built_in(language)))));
        KNOWN.write().map_or(made, |mut known| *known.entry(field.id).or_insert(made))
    }

    fn new(field: &Field, locale: &Locale) -> Self {
        let attribute = |id, name| locale.attribute(id, name).unwrap_or_default();
        let sets = |name, is_vague| {
            alternatives(&attribute(field.id, name)).map(|set| (words(&set), is_vague)).collect::<Vec<_>>()
        };
        let caption = words(&locale.label(field.id));
        let group = field.group.map(|group| words(&locale.label(group))).unwrap_or_default();
        let mut keys = [sets("match", false), sets("vague", true)].concat();
        keys.push(([group.as_slice(), &caption].concat(), false));
        let mut allowed: Vec<String> = keys.iter().flat_map(|(words, _)| words.clone()).collect();
        allowed.extend([field.id].into_iter().chain(field.group).flat_map(|id| words(&attribute(id, "extra"))));
        allowed.sort();
        allowed.dedup();
        Self {
            language: Grammar::of(locale.language),
            key_beginnings: keys
                .iter()
                .map(|(words, _)| words.iter().fold(0, |bits, word| bits | beginning(word)))
                .collect(),
            keys,
            allowed,
            caption_length: group.len() + caption.len(),
            squeezed: [group, caption].concat().concat(),
        }
    }

    /// Whether the phrase has a set of key words, perhaps mistyped, among others.
    pub fn is_resembled(&self, phrase: &Phrase) -> bool {
        let is_near = |word: &String| {
            phrase.tokens.iter().any(|token| {
                self.language.fit(token, word) >= ABBREVIATED
                    || word.chars().count() >= 5 && strsim::normalized_damerau_levenshtein(&token.text, word) >= 0.75
            })
        };
        self.keys.iter().any(|(words, _)| words.iter().all(is_near))
    }

    /// Whether the phrase has any key word.
    pub fn is_mentioned(&self, phrase: &Phrase) -> bool {
        let sets = self
            .keys
            .iter()
            .zip(&self.key_beginnings)
            .filter(|(_, bits)| **bits == 0 || *bits & phrase.beginnings != 0);
        sets.flat_map(|((words, _), _)| words)
            .any(|word| phrase.tokens.iter().any(|token| self.language.fit(token, word) > INITIAL))
    }

    pub fn read(&self, phrase: &Phrase, field: &Field) -> Option<Reading> {
        let grammar = self.language;
        let tokens = &phrase.tokens;
        if tokens.iter().flat_map(|token| token.text.bytes()).eq(self.squeezed.bytes())
            && tokens.len() > self.caption_length
        {
            return Some(Reading { score: 10, line: None, is_vague: false });
        }
        if self.key_beginnings.iter().all(|bits| bits & !phrase.beginnings != 0) {
            return None;
        }
        let (mut known, mut lines, mut total) = (Vec::new(), Vec::new(), 0);
        let mut pending: Vec<_> = tokens.iter().rev().map(std::borrow::Cow::Borrowed).collect();
        while let Some(token) = pending.pop() {
            let line =
                grammar.lines.iter().find(|(_, words)| field.is_per_line && grammar.best_fit(&token, words) > INITIAL);
            let fit = grammar.best_fit(&token, &self.allowed);
            // In «Обратный клапан» the word is the field's own, not the line's.
            if let Some((line, _)) = line.filter(|_| fit < INFLECTED) {
                lines.push(*line);
            } else if fit > 0 {
                total += fit;
                known.push(token);
            } else if grammar.fillers.contains(&token.text)
                || field.is_per_line && grammar.best_fit(&token, &grammar.pipe_words) > 0
                || field.is_repeated && token.text.parse::<u8>().is_ok()
            {
                continue;
            } else if token.parts.is_empty() {
                return None;
            } else {
                let whole = |text: &String| Token { text: text.clone(), parts: Vec::new(), is_dotted: token.is_dotted };
                pending.extend(token.parts.iter().map(whole).map(std::borrow::Cow::Owned));
            }
        }
        let has = |word: &String| {
            known.iter().any(|token| grammar.fit(token, word) > INITIAL)
                || grammar.fillers.contains(word) && word.chars().count() < 2
        };
        let (words, is_vague) = self
            .keys
            .iter()
            .filter(|(words, _)| words.iter().all(has))
            .max_by_key(|(words, is_vague)| (!is_vague, words.len()))?;
        lines.dedup();
        let score = if *is_vague { total } else { total + 10 * words.len() as u32 };
        Some(Reading { score, line: if let [line] = lines[..] { Some(line) } else { None }, is_vague: *is_vague })
    }
}
