//! Which field a caption names.
//!
//! A caption names a field when it holds all the words of one of the field's `.match` lists and
//! no word that is foreign to the field. So «Длина участка» is the length, and «Эквивалентная
//! длина» only resembles it. Words may be inflected, abbreviated or hyphenated.

use std::collections::HashMap;
use std::sync::{Arc, LazyLock, RwLock};

use super::form::Field;
use super::names::{fold, word_key};
use super::units::Unit;
use crate::locale::{Language, Locale, alternatives, markup};
use crate::physics::Line;

#[derive(Clone, Debug)]
struct Token {
    /// Folded, without hyphens.
    text: String,
    /// What the hyphens part; empty if there are none.
    parts: Vec<String>,
    is_dotted: bool,
}

/// A caption's words, with its units taken out.
#[derive(Clone, Debug, Default)]
pub struct Caption {
    pub text: String,
    /// The text without its units.
    pub bare: String,
    pub units: Vec<Unit>,
    tokens: Vec<Token>,
    /// With the units left in, if there are any: «год» is an hour in Ukrainian and a year in Russian.
    tokens_with_units: Vec<Token>,
    /// What stands where a unit would but is none, and how many tokens come before it.
    suffix: Option<(String, usize)>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum UnitFound {
    Known(Unit),
    Absent,
    Unknown(String),
    Several,
}

#[derive(Clone, Debug)]
pub struct Match {
    pub field: &'static Field,
    pub line: Option<Line>,
    pub unit: UnitFound,
    /// The caption says less than it should, as «Диаметр» does.
    pub is_vague: bool,
    pub score: u32,
    /// The score in each language.
    pub votes: [u32; 3],
}

impl Caption {
    /// From a header's cells, top to bottom. `last_is_unit` if the last is on a row of units.
    pub fn new(cells: &[&str], last_is_unit: bool) -> Self {
        let mut units = Vec::new();
        let bare: Vec<String> = cells.iter().map(|cell| take_units(cell, cells.len() > 1, &mut units)).collect();
        units.dedup();
        let joined = bare.join(" ");
        let last = bare.last().map_or("", String::as_str);
        let suffix = match last.rfind([',', '(', '[']) {
            _ if !units.is_empty() => None,
            _ if last_is_unit && cells.len() > 1 => Some(last),
            Some(start) => Some(&last[start + 1..]),
            None => None,
        };
        let suffix = suffix.filter(|suffix| suffix.chars().count() <= 14).map(|suffix| {
            let before = tokens(&joined[..joined.len() - suffix.len()]).len();
            (suffix.trim_matches([' ', ')', ']']).to_owned(), before)
        });
        let text = cells.join(" ");
        let tokens_with_units = if units.is_empty() { Vec::new() } else { tokens(&text) };
        Self { text, tokens_with_units, tokens: tokens(&joined), bare: joined, units, suffix }
    }

    /// The best of these fields that the caption names.
    pub fn best(&self, fields: impl Iterator<Item = &'static Field>) -> Option<Match> {
        fields
            .filter_map(|field| self.names(field))
            .reduce(|best, next| if next.score > best.score { next } else { best })
    }

    pub fn names(&self, field: &'static Field) -> Option<Match> {
        let vocabularies = Vocabulary::of(field);
        let attempt = |tokens: &[Token], unit: UnitFound| {
            let readings = [0, 1, 2].map(|language| vocabularies[language].read(tokens, field));
            let best = readings.iter().flatten().max_by_key(|reading| reading.score)?;
            let unit_score = match unit {
                UnitFound::Known(_) => 1002,
                UnitFound::Absent | UnitFound::Several => 1000,
                UnitFound::Unknown(_) => 0,
            };
            let votes = readings.each_ref().map(|reading| reading.as_ref().map_or(0, |reading| reading.score));
            Some(Match { field, line: best.line, unit, is_vague: best.is_vague, score: best.score + unit_score, votes })
        };
        let as_words = || attempt(&self.tokens_with_units, UnitFound::Absent).filter(|_| field.unit.is_none());
        attempt(&self.tokens, self.unit_for(field)).or_else(as_words).or_else(|| {
            let (suffix, before) = self.suffix.as_ref().filter(|_| field.unit.is_some())?;
            attempt(self.tokens.get(..*before)?, UnitFound::Unknown(suffix.clone()))
        })
    }

    pub fn unit_for(&self, field: &Field) -> UnitFound {
        match (field.unit, &self.units[..]) {
            (None, _) | (_, []) => UnitFound::Absent,
            (Some(wanted), [unit]) if unit.serves_for(wanted) => UnitFound::Known(*unit),
            (Some(wanted), [unit]) if super::units::is_head_for(*unit, wanted) => UnitFound::Known(super::units::METRE),
            (Some(_), [_]) => UnitFound::Unknown(
                self.text.rsplit([',', '(']).next().unwrap_or_default().trim_matches([' ', ')']).to_owned(),
            ),
            _ => UnitFound::Several,
        }
    }

    /// Whether it has a field's key words, perhaps mistyped, among others.
    pub fn resembles(&self, field: &'static Field) -> bool {
        Vocabulary::of(field).iter().any(|vocabulary| {
            let is_near = |word: &String| {
                self.tokens.iter().any(|token| {
                    vocabulary.language.fit(token, word) >= ABBREVIATED
                        || word.chars().count() >= 5
                            && strsim::normalized_damerau_levenshtein(&token.text, word) >= 0.75
                })
            };
            vocabulary.keys.iter().any(|(words, _)| words.iter().all(is_near))
        })
    }

    /// Whether any word could be a key word of the field: a quick test before a search.
    pub fn mentions(&self, field: &'static Field) -> bool {
        Vocabulary::of(field).iter().any(|vocabulary| {
            let mut words = vocabulary.keys.iter().flat_map(|(words, _)| words);
            words.any(|word| self.tokens.iter().any(|token| vocabulary.language.fit(token, word) > INITIAL))
        })
    }
}

/// Moves a cell's units to the list, and returns the rest of its text.
fn take_units(cell: &str, may_be_all_unit: bool, units: &mut Vec<Unit>) -> String {
    let mut text = cell.trim_end_matches([':', '*', ' ']).to_owned();
    // Each candidate is the range that a unit would take up, with its comma or brackets.
    let candidates = |text: &str| {
        let whole = may_be_all_unit.then_some(0..text.len());
        let after_comma = text.rfind(',').map(|start| start..text.len());
        let bracketed = text
            .match_indices(['(', '['])
            .filter_map(|(start, _)| Some(start..start + text[start..].find([')', ']'])? + 1));
        let spaces: Vec<_> = text.rmatch_indices(' ').take(4).map(|(start, _)| start..text.len()).collect();
        // A single letter after a space is a symbol, such as S, unless it is the metre.
        let trailing = spaces.into_iter().rev().filter(|range| {
            let word = text[range.clone()].trim();
            word.chars().count() > 1 || ["м", "m", "%"].contains(&word)
        });
        whole.into_iter().chain(after_comma).chain(trailing).chain(bracketed).collect::<Vec<_>>()
    };
    // A second unit is set apart from the words: in «Поправка часов, мин» the hours are a word.
    let next = |text: &str, known: Option<Unit>| {
        let found = candidates(text).into_iter().filter_map(|range| Some((range.clone(), Unit::parse(&text[range])?)));
        found.into_iter().find(|(range, unit)| {
            known.is_none_or(|known| unit.serves_for(known) && text[range.clone()].contains([',', '(', '[', '/']))
        })
    };
    let mut first = None;
    while let Some((range, unit)) = next(&text, first) {
        first = first.or(Some(unit));
        units.push(unit);
        text.replace_range(range, "");
        text.truncate(text.trim_end_matches([' ', ',']).len());
    }
    text
}

fn tokens(text: &str) -> Vec<Token> {
    let mut folded = String::new();
    for character in text.chars().map(fold).filter(|&c| c != '\'') {
        // `R=2D` and `R = 2·D` are the same words.
        if folded.ends_with(|last: char| {
            last.is_ascii_digit() && character.is_alphabetic() || last.is_alphabetic() && character.is_ascii_digit()
        }) {
            folded.push(' ');
        }
        folded.push(character);
    }
    // «Внутрен- ний» is one word; «Таблица - название» is not.
    let folded = folded.replace(" - ", " ").replace("- ", "-");
    let pieces = folded.split_inclusive(|c: char| !c.is_alphanumeric() && c != '-');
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
        let shared = text.chars().zip(word.chars()).take_while(|(a, b)| a == b).count();
        let rest =
            |whole: &'_ str, from: usize| whole.char_indices().nth(from).map_or(whole.len(), |(offset, _)| offset);
        let is_ending = |whole: &str, from| {
            let ending = &whole[rest(whole, from)..];
            ending.is_empty() || self.endings.iter().any(|known| known == ending)
        };
        let is_prefix = word.starts_with(text) && !self.whole_words.contains(&token.text);
        match () {
            () if shared == 0 => 0,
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
struct Vocabulary {
    language: &'static Grammar,
    /// Sets of words, any one of which names the field, and whether vaguely.
    keys: Vec<(Vec<String>, bool)>,
    allowed: Vec<String>,
    /// The official caption without spaces, for one that line breaks have cut anywhere.
    squeezed: String,
}

struct Reading {
    score: u32,
    line: Option<Line>,
    is_vague: bool,
}

impl Vocabulary {
    fn of(field: &'static Field) -> Arc<[Self; 3]> {
        static KNOWN: LazyLock<RwLock<HashMap<&str, Arc<[Vocabulary; 3]>>>> = LazyLock::new(RwLock::default);
        if let Some(found) = KNOWN.read().ok().and_then(|known| known.get(field.id).cloned()) {
            return found;
        }
        let made = Arc::new(Language::ALL.map(|language| Self::new(field, Locale::built_in(language))));
        if let Ok(mut known) = KNOWN.write() {
            known.insert(field.id, made.clone());
        }
        made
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
        Self { language: Grammar::of(locale.language), keys, allowed, squeezed: [group, caption].concat().concat() }
    }

    fn read(&self, tokens: &[Token], field: &Field) -> Option<Reading> {
        let grammar = self.language;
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
                let is_cut = tokens.iter().flat_map(|token| token.text.chars()).eq(self.squeezed.chars());
                return is_cut.then_some(Reading { score: 10, line: None, is_vague: false });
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
