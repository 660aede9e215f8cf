//! The words that may name each field, and how a typed word is matched with them.

use std::borrow::Cow;
use std::collections::HashMap;
use std::sync::{LazyLock, RwLock};

use super::form::Field;
use super::letters::{fold, is_letter_or_digit, word_key};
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

/// The folded letters that stand for a flow, a load or a pressure, and take an index: Gгвс, P1.
const SYMBOLS: [char; 4] = ['g', 'q', 'v', 'р'];

impl Token {
    fn whole(text: &str, is_dotted: bool) -> Self {
        Self { text: text.to_owned(), parts: Vec::new(), is_dotted }
    }
}

impl Phrase {
    pub fn new(text: &str) -> Self {
        let tokens = tokens(text);
        let words = tokens.iter().flat_map(|token| token.parts.iter().chain([&token.text]));
        let bits = |word: &String| beginning(word) | word.strip_prefix(SYMBOLS).map_or(0, beginning);
        Self { beginnings: words.fold(0, |all, word| all | bits(word)), tokens }
    }

    /// Whether it has all the words of a set in one of a table's lists, such as `.foreign`.
    pub fn is_listed(&self, table: &str, list: &str) -> bool {
        Locale::all().any(|locale| {
            let grammar = Grammar::of(locale.language);
            let has = |word: &String| self.tokens.iter().any(|token| grammar.fit(token, word) >= INFLECTED);
            alternatives(&locale.attribute(table, list).unwrap_or_default()).any(|set| words(&set).iter().all(has))
        })
    }

    pub fn line(&self) -> Option<Line> {
        let is_named = |line: &Line| {
            let grammars = Language::ALL.map(Grammar::of);
            let mut long = self.tokens.iter().filter(|token| token.text.chars().count() > 2);
            long.any(|token| {
                grammars.iter().any(|grammar| grammar.best_fit(token, &grammar.lines[*line as usize].1) > INITIAL)
            })
        };
        Line::BOTH.into_iter().find(|line| is_named(line) && !is_named(&line.other()))
    }

    /// Whether it begins or ends with a word such as «номер», «адрес» or «примечание», and is no "Number of bends".
    pub fn is_clerical(&self) -> bool {
        let mut ends = self.tokens.first().into_iter().chain(self.tokens.last());
        ends.any(|token| super::words::has_key("word-clerical", &token.text))
            && !self.tokens.iter().any(|token| super::words::has_key("word-counting", &token.text))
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
    /// Sets of words, any one of which names the field.
    keys: Vec<(Vec<String>, Strength)>,
    key_beginnings: Vec<u128>,
    allowed: Vec<String>,
    /// The official caption without spaces, for one that line breaks have cut anywhere.
    squeezed: String,
    caption_length: usize,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Strength {
    Vague,
    /// Enough beside a unit of the field: «ID, mm» is a bore, and «ID» is not.
    WithUnit,
    Full,
}

/// A phrase's words, all of which a field allows.
#[derive(Default)]
struct Sorted<'a> {
    known: Vec<Cow<'a, Token>>,
    lines: Vec<Line>,
    total: u32,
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
        let sets = |name, strength| {
            alternatives(&attribute(field.id, name)).map(|set| (words(&set), strength)).collect::<Vec<_>>()
        };
        let caption = words(&locale.label(field.id));
        let group = field.group.map(|group| words(&locale.label(group))).unwrap_or_default();
        let mut keys =
            [sets("match", Strength::Full), sets("symbol", Strength::WithUnit), sets("vague", Strength::Vague)]
                .concat();
        keys.push(([group.as_slice(), &caption].concat(), Strength::Full));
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

    /// The length of the longest set of key words that the phrase has, perhaps mistyped, among others.
    pub fn likeness(&self, phrase: &Phrase) -> usize {
        let is_near = |word: &String| {
            phrase.tokens.iter().any(|token| {
                self.language.fit(token, word) >= ABBREVIATED
                    || word.chars().count() >= 5 && strsim::normalized_damerau_levenshtein(&token.text, word) >= 0.75
            })
        };
        let found =
            self.keys.iter().filter(|(words, strength)| *strength != Strength::WithUnit && words.iter().all(is_near));
        found.map(|(words, _)| words.len()).max().unwrap_or(0)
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

    /// Whether the phrase could be the field's caption or one cell of it.
    pub fn admits(&self, phrase: &Phrase, field: &Field) -> bool {
        self.is_mentioned(phrase) && self.sort(phrase, field).is_some()
    }

    /// None if a word is foreign to the field.
    fn sort<'a>(&self, phrase: &'a Phrase, field: &Field) -> Option<Sorted<'a>> {
        let grammar = self.language;
        let line_of = |token: &Token| {
            let found =
                grammar.lines.iter().find(|(_, words)| field.is_per_line && grammar.best_fit(token, words) > INITIAL);
            found.map(|(line, _)| *line)
        };
        let mut sorted = Sorted::default();
        let mut pending: Vec<_> = phrase.tokens.iter().rev().map(Cow::Borrowed).collect();
        while let Some(token) = pending.pop() {
            let fit = grammar.best_fit(&token, &self.allowed);
            // P1 and Т1 are of the supply line, P2 and Т2 of the return; «т.1» is a point.
            let is_indexed = field.is_per_line
                && !token.is_dotted
                && (token.text == "т" || token.text.strip_prefix(SYMBOLS) == Some(""));
            if let Some(next) = pending.last().filter(|next| is_indexed && !self.allowed.contains(&next.text))
                && let Some(index) = ["1", "2"].iter().position(|digit| next.text == *digit)
            {
                sorted.lines.push(Line::BOTH[index]);
                pending.pop();
                if fit == 0 && token.text == "т" {
                    continue;
                }
            }
            // In «Обратный клапан» the word is the field's own, not the line's.
            if let Some(line) = line_of(&token).filter(|_| fit < INFLECTED) {
                sorted.lines.push(line);
            } else if fit > 0 {
                sorted.total += fit;
                sorted.known.push(token);
            } else if grammar.fillers.contains(&token.text)
                || field.is_per_line && grammar.best_fit(&token, &grammar.pipe_words) > 0
                || field.is_repeated && token.text.parse::<u8>().is_ok()
            {
                continue;
            } else if token.parts.is_empty() {
                // A symbol's index is an abbreviation, as in Gвент and Рпод.
                let index = token.text.strip_prefix(SYMBOLS).filter(|index| !index.is_empty())?;
                let symbol = Token::whole(&token.text[..token.text.len() - index.len()], false);
                let index = Token::whole(index, true);
                if line_of(&index).is_none() && grammar.best_fit(&index, &self.allowed) <= INITIAL {
                    return None;
                }
                pending.extend([index, symbol].map(Cow::Owned));
            } else {
                pending.extend(token.parts.iter().map(|part| Cow::Owned(Token::whole(part, token.is_dotted))));
            }
        }
        Some(sorted)
    }

    pub fn read(&self, phrase: &Phrase, field: &Field, has_unit: bool) -> Option<Reading> {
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
        let Sorted { known, mut lines, total } = self.sort(phrase, field)?;
        let has = |word: &String| {
            known.iter().any(|token| grammar.fit(token, word) > INITIAL)
                || grammar.fillers.contains(word) && word.chars().count() < 2
        };
        let (words, strength) = self
            .keys
            .iter()
            .filter(|(words, strength)| (has_unit || *strength != Strength::WithUnit) && words.iter().all(has))
            .max_by_key(|(words, strength)| (*strength != Strength::Vague, words.len()))?;
        let is_vague = *strength == Strength::Vague;
        lines.dedup();
        let score = if is_vague { total } else { total + 10 * words.len() as u32 };
        Some(Reading { score, line: if let [line] = lines[..] { Some(line) } else { None }, is_vague })
    }
}
