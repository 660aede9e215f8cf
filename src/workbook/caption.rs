//! Which field a caption names.
//!
//! A caption names a field when it holds all the words of one of the field's `.match` lists and
//! no word that is foreign to the field. So «Длина участка» is the length, and «Эквивалентная
//! длина» only resembles it. Words may be inflected, abbreviated or hyphenated.

use super::form::{Field, Kind};
use super::units::Unit;
use super::vocabulary::{Phrase, Vocabulary};
use super::words;
use crate::physics::Line;

/// A caption's words, with its units taken out.
#[derive(Clone, Debug, Default)]
pub struct Caption {
    pub text: String,
    /// The text without its units.
    pub bare: String,
    pub units: Vec<Unit>,
    /// The coefficient of «задвижка (0,5)» or «отвод, ξ = 1».
    pub figure: Option<f64>,
    tokens: Phrase,
    /// With the units left in, if there are any: «год» is an hour in Ukrainian and a year in Russian.
    tokens_with_units: Phrase,
    /// What stands where a unit would but is none, and the words before it.
    suffix: Option<(String, Phrase)>,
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

impl Match {
    /// A column's meaning that does not come from its caption's words.
    pub fn given(field: &'static Field, line: Option<Line>, caption: &Caption) -> Self {
        Self { field, line, unit: caption.unit_for(field), is_vague: false, score: 0, votes: [0; 3] }
    }
}

impl Caption {
    /// From a header's cells, top to bottom. `last_is_unit` if the last is on a row of units.
    pub fn new(cells: &[&str], last_is_unit: bool) -> Self {
        let mut units = Vec::new();
        // A narrow column's caption may be hyphenated from cell to cell.
        let joined =
            Vec::from_iter(cells.chunk_by(|upper, _| upper.len() > 1 && upper.ends_with('-')).map(<[&str]>::concat));
        let cells = Vec::from_iter(joined.iter().map(String::as_str));
        let mut figure = None;
        let strip = |(index, cell): (usize, &&str)| {
            let cell = take_figure(words::spelt_out(cell), &mut figure);
            take_units(cell, cells.len() > 1, index + 1 < cells.len(), &mut units)
        };
        let bare: Vec<String> = cells.iter().enumerate().map(strip).collect();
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
            let before = Phrase::new(&joined[..joined.len() - suffix.len()]);
            (suffix.trim_matches([' ', ')', ']']).to_owned(), before)
        });
        let text = cells.join(" ");
        let tokens_with_units = if units.is_empty() { Phrase::default() } else { Phrase::new(&text) };
        Self { text, tokens_with_units, tokens: Phrase::new(&joined), bare: joined, units, figure, suffix }
    }

    /// The best of these fields that the caption names.
    pub fn best(&self, fields: impl Iterator<Item = &'static Field>) -> Option<Match> {
        fields
            .filter_map(|field| self.names(field))
            .reduce(|best, next| if next.score > best.score { next } else { best })
    }

    pub fn names(&self, field: &'static Field) -> Option<Match> {
        // «№ участка» holds no section's ends.
        if self.text.starts_with('№') && matches!(field.kind, Kind::Text) {
            return None;
        }
        let vocabularies = Vocabulary::of(field);
        let attempt = |tokens: &Phrase, unit: UnitFound| {
            let has_unit = matches!(unit, UnitFound::Known(_));
            let readings = [0, 1, 2].map(|language| vocabularies[language].read(tokens, field, has_unit));
            let best = readings.iter().flatten().max_by_key(|reading| reading.score)?;
            let unit_score = match unit {
                UnitFound::Known(_) => 1002,
                UnitFound::Absent | UnitFound::Several => 1000,
                UnitFound::Unknown(_) => 0,
            };
            let votes = readings.each_ref().map(|reading| reading.as_ref().map_or(0, |reading| reading.score));
            let is_vague = best.is_vague && self.figure.is_none();
            Some(Match { field, line: best.line, unit, is_vague, score: best.score + unit_score, votes })
        };
        let as_words = || {
            (field.unit.is_none() && !self.units.is_empty())
                .then(|| attempt(&self.tokens_with_units, UnitFound::Absent))?
        };
        attempt(&self.tokens, self.unit_for(field)).or_else(as_words).or_else(|| {
            let (suffix, before) = self.suffix.as_ref().filter(|_| field.unit.is_some())?;
            attempt(before, UnitFound::Unknown(suffix.clone()))
        })
    }

    pub fn unit_for(&self, field: &Field) -> UnitFound {
        match (field.unit, &self.units[..]) {
            (None, _) | (_, []) => UnitFound::Absent,
            (Some(wanted), [unit]) if unit.serves_for(wanted) => UnitFound::Known(*unit),
            (Some(wanted), [unit]) if super::units::is_head_for(*unit, wanted) => {
                UnitFound::Known(if unit.quantity == super::units::Quantity::Mercury { *unit } else { wanted })
            }
            (Some(_), [_]) => UnitFound::Unknown(
                self.text.rsplit([',', '(']).next().unwrap_or_default().trim_matches([' ', ')']).to_owned(),
            ),
            // «Температура грунта на глубине 1,6 м, °C»
            (Some(wanted), units) => match Vec::from_iter(units.iter().filter(|unit| unit.serves_for(wanted)))[..] {
                [only] => UnitFound::Known(*only),
                _ => UnitFound::Several,
            },
        }
    }

    /// Whether it has a field's key words, perhaps mistyped, among others.
    pub fn resembles(&self, field: &'static Field) -> bool {
        self.likeness(field) > 0
    }

    /// How many key words those are.
    pub fn likeness(&self, field: &'static Field) -> usize {
        Vocabulary::of(field).iter().map(|vocabulary| vocabulary.likeness(&self.tokens)).max().unwrap_or(0)
    }

    /// The one line that its words name.
    pub fn line(&self) -> Option<Line> {
        self.tokens.line()
    }

    /// Whether it could be the field's caption, or one cell of it.
    pub fn may_name(&self, field: &'static Field) -> bool {
        let before_suffix = self.suffix.iter().map(|(_, before)| before).filter(|_| field.unit.is_some());
        let vocabularies = Vocabulary::of(field);
        before_suffix.chain([&self.tokens]).any(|phrase| vocabularies.iter().any(|words| words.admits(phrase, field)))
    }

    /// Whether it names something that often stands in this table and that no method needs.
    pub fn is_foreign_to(&self, table: &str) -> bool {
        self.tokens.is_listed(table, "foreign")
    }

    /// Whether it shows that the table is another, as «Sys» shows that pressures are ZuluThermo's and no gauge's.
    pub fn rules_out(&self, table: &str) -> bool {
        self.tokens.is_listed(table, "unless")
    }

    /// Whether it is over serial numbers, addresses or notes.
    pub fn is_clerical(&self) -> bool {
        self.units.is_empty()
            && (self.text.starts_with(['№', '#']) || self.text.ends_with(['№', '#']) || self.tokens.is_clerical())
    }

    /// Whether any word could be a key word of the field: a quick test before a search.
    pub fn mentions(&self, field: &'static Field) -> bool {
        Vocabulary::of(field).iter().any(|vocabulary| vocabulary.is_mentioned(&self.tokens))
    }
}

/// A caption as a part of a key.
pub fn caption_key(text: &str) -> String {
    Vec::from_iter(text.split_whitespace()).join(" ").to_lowercase()
}

fn take_figure<'a>(cell: &'a str, figure: &mut Option<f64>) -> &'a str {
    let stated =
        cell.split_once(['ξ', 'ζ']).and_then(|(name, rest)| Some((name, rest.trim_start().strip_prefix('=')?)));
    let bracketed = || cell.rsplit_once('(').filter(|(_, rest)| rest.contains([',', '.']));
    let found = stated
        .or_else(bracketed)
        .and_then(|(name, rest)| Some((name, super::number::parse(rest.trim_end_matches(')'))?)));
    *figure = found.map(|(_, number)| number).or(*figure);
    found.map_or(cell, |(name, _)| name.trim_end_matches([' ', ',', '(']))
}

/// Moves a cell's units to the list, and returns the rest of its text.
fn take_units(cell: &str, may_be_all_unit: bool, is_upper: bool, units: &mut Vec<Unit>) -> String {
    let mut text = cell.trim_end_matches([':', '*', ' ']).to_owned();
    // Each candidate is the range that a unit would take up, with its comma or brackets.
    let candidates = |text: &str| {
        // Over its own unit, «M2» is the return's mass and no area.
        let whole =
            (may_be_all_unit && !(is_upper && ["M2", "М2", "M3", "М3"].contains(&text))).then_some(0..text.len());
        let after_comma = text.rfind(',').map(|start| start..text.len());
        // «Нагрузка, Гкал/ч: отопление» and «L, м (по трассе)» go on after the unit.
        let inner = text
            .match_indices(',')
            .filter_map(|(start, _)| Some(start..start + 1 + text[start + 1..].find([':', ',', '('])?));
        let bracketed = text
            .match_indices(['(', '['])
            .filter_map(|(start, _)| Some(start..start + text[start..].find([')', ']'])? + 1));
        let spaces: Vec<_> = text.rmatch_indices(' ').take(4).map(|(start, _)| start..text.len()).collect();
        // A single letter after a space is a symbol, such as S, unless it is the metre.
        let trailing = spaces.into_iter().rev().filter(|range| {
            let word = text[range.clone()].trim();
            word.chars().count() > 1 || ["м", "m", "%"].contains(&word)
        });
        whole.into_iter().chain(after_comma).chain(trailing).chain(bracketed).chain(inner).collect::<Vec<_>>()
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
        text.replace_range(range, " ");
        text.truncate(text.trim_end_matches([' ', ',']).len());
    }
    text
}
