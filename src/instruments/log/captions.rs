//! What a log's captions say: the quantity, the site and the line.

use std::ops::Range;

use super::form::Channel;
use crate::drafting::words::line_label;
use crate::instruments::instrument::Measures;
use crate::physics::Line;
use crate::workbook::caption::{Caption, UnitFound};
use crate::workbook::names::word_key;
use crate::workbook::units::{AMOUNTS, Unit};
use crate::workbook::{OtherColumn, words};

/// What a caption measures: its unit tells, or else its words, and then the unit is at fault.
pub fn quantity(caption: &Caption, channels: &[Channel]) -> Option<(Channel, UnitFound)> {
    let with_unit = || channels.iter().map(|&channel| (channel, caption.unit_for(channel.field)));
    let by_unit = with_unit().find(|(_, unit)| matches!(unit, UnitFound::Known(_)));
    by_unit.or_else(|| with_unit().find(|(channel, _)| !channel.is_amount() && caption.resembles(channel.field)))
}

/// The quantity of a symbol such as `M1`, `Pпод` or `tн.в.`, and its index.
pub fn symbol(word: &str) -> Option<(Measures, String)> {
    let key = word_key(word);
    let measures = match key.chars().next()? {
        'р' => Measures::Pressure,
        // «т.1» is a point.
        'т' | 'θ' | 'τ' if word.chars().nth(1) != Some('.') => Measures::Temperature,
        'g' | 'м' | 'v' | 'q' | 'f' => Measures::Flow,
        _ => return None,
    };
    Some((measures, key.chars().skip(1).filter(|&c| c != '+').collect()))
}

/// A line by its name, or by an index: 1 is the supply and 2 the return.
pub fn line_of(text: &str) -> Option<Line> {
    if text.starts_with(['т', 'Т']) && text.chars().nth(1) == Some('.') {
        return None;
    }
    let in_captions = ["word-of-supply", "word-of-return"];
    let is_named =
        |line: Line, text: &str| words::is(line_label(line), text) || words::is(in_captions[line as usize], text);
    let index = symbol(text).map(|(_, index)| index).unwrap_or_default();
    let channel = text
        .strip_suffix(['1', '2'])
        .filter(|name| words::is("word-channel", name) || words::is("word-quantity", name) && name.len() > 2)
        .map(|name| &text[name.len()..]);
    let is_indexed = |line: Line| [&*index, channel.unwrap_or_default()].contains(&["1", "2"][line as usize]);
    Line::BOTH
        .into_iter()
        .find(|&line| is_named(line, text) || is_indexed(line) || !index.starts_with('т') && is_named(line, &index))
}

fn is_spare(word: &str) -> bool {
    let is_symbol = symbol(word).is_some_and(|(_, index)| index.is_empty() || words::is("word-network", &index));
    ["word-quantity", "word-network", "word-absolute"].into_iter().any(|label| words::is(label, word))
        || words::is_dash(word)
        || is_symbol
}

/// `P1-P2`, or a third pipe's `M3`.
pub fn is_difference(text: &str) -> bool {
    let is_indexed = |word: &str| symbol(word).is_some_and(|(_, index)| index.parse::<u8>().is_ok());
    text.split(['-', '–', '−']).all(|word| is_indexed(word.trim()))
}

/// «Q, Гкал» or «Батарея, В»: a unit that is of no reading, where `P, psi` is only one that we lack.
pub fn is_other_unit(caption: &Caption) -> bool {
    word_ranges(&caption.text).last().is_some_and(|last| words::is("word-other-unit", &caption.text[last.clone()]))
}

pub fn is_absolute(caption: &Caption) -> bool {
    word_ranges(&caption.text).into_iter().any(|range| words::is("word-absolute", &caption.text[range]))
}

/// The one line that any of a text's words names.
pub fn line_among(text: &str) -> Option<Line> {
    let mut lines = word_ranges(text)
        .into_iter()
        .filter(|range| text[range.clone()].chars().count() > 2)
        .filter_map(|range| line_of(&text[range]));
    lines.next().filter(|&first| lines.all(|line| line == first))
}

pub struct Named {
    /// What is left of the caption without its quantity, unit and line.
    pub site: String,
    /// The same, cell by cell.
    pub cells: Vec<String>,
    pub line: Option<Line>,
    /// By its symbol.
    pub measures: Option<Measures>,
    /// The unit of a mass or a volume.
    pub amount: Option<Unit>,
}

/// `Канал 1` as one word.
fn with_channels_joined(text: &str) -> String {
    let all = Vec::from_iter(text.split(' '));
    let is_counted = |word: &&str, next: &&str| {
        next.parse::<u8>().is_ok()
            && ["word-channel", "word-quantity"].into_iter().any(|label| words::is(label, word))
            && !word.ends_with('.')
    };
    Vec::from_iter(all.chunk_by(is_counted).map(<[&str]>::concat)).join(" ")
}

pub fn read(column: &OtherColumn, is_raw: bool, is_site: &impl Fn(&str) -> bool) -> Named {
    let mut named = Named { site: String::new(), cells: Vec::new(), line: None, measures: None, amount: None };
    let mut site = Vec::new();
    for (index, cell) in column.cells().iter().enumerate() {
        let mut text = Caption::new(&[cell, ""], false).bare.trim().to_owned();
        let last = word_ranges(&text).pop().filter(|last| {
            column.caption().units.is_empty() && (last.start > 0 || index > 0 && named.measures == Some(Measures::Flow))
        });
        // Alone, «т» may as well be a temperature's symbol.
        let is_apart = |last: &Range<usize>| {
            last.start == 0
                || text[..last.start].trim_end().ends_with([',', '(', '['])
                || symbol(&text).is_some_and(|(measures, _)| measures == Measures::Flow)
        };
        if let Some((unit, last)) = last
            .filter(is_apart)
            .and_then(|last| Some((AMOUNTS.into_iter().find(|unit| words::is(unit.id, &text[last.clone()]))?, last)))
        {
            named.amount = Some(unit);
            text.truncate(text[..last.start].trim_end_matches([' ', ',', '(', '[']).len());
        }
        if is_raw {
            // Only here is «перепад» the quantity: beside a pressure's unit it marks a column that is no gauge's.
            text = Vec::from_iter(text.split(' ').filter(|word| !words::is("word-raw-quantity", word))).join(" ");
        }
        if is_site(cell) {
            site.push(cell.clone());
            continue;
        }
        let joined = with_channels_joined(&text);
        let (name, line) = match line_of(&joined).filter(|_| !joined.contains('.') || !is_site(&joined)) {
            Some(line) => (String::new(), Some(line)),
            None => known_site(&text, is_site)
                .or_else(|| known_site(&joined, is_site))
                .unwrap_or_else(|| stripped(&joined, named.line, is_site)),
        };
        let own = word_ranges(&joined)
            .into_iter()
            .map(|range| &joined[range])
            .filter(|word| is_spare(word) || line_of(word).is_some() || super::captions::is_surroundings(word));
        let mut symbols = own.filter_map(symbol).filter(|(_, index)| {
            index.chars().count() <= 1
                || line_of(index).is_some()
                || super::captions::is_surroundings(index)
                || words::is("word-network", index)
        });
        named.measures = named.measures.or(symbols.next().map(|(measures, _)| measures));
        named.line = line.or(named.line);
        site.push(name);
    }
    site.retain(|cell| cell.contains(char::is_alphanumeric));
    Named { site: site.join(" "), cells: site, ..named }
}

fn word_ranges(text: &str) -> Vec<Range<usize>> {
    let mut start = 0;
    let ranges = text.split([' ', ',', '(', ')', '[', ']', '_', ':']).map(|word| {
        let range = start..start + word.len();
        start = range.end + 1;
        range
    });
    ranges.filter(|range| !range.is_empty()).collect()
}

/// The longest run of words that is a site's name, with only a quantity and one line around it.
fn known_site(text: &str, is_site: &impl Fn(&str) -> bool) -> Option<(String, Option<Line>)> {
    const MOST_WORDS: usize = 24;
    let ranges = Some(word_ranges(text)).filter(|ranges| ranges.len() <= MOST_WORDS)?;
    let mut runs =
        (1..=ranges.len()).rev().flat_map(|length| (0..=ranges.len() - length).map(move |first| first..first + length));
    runs.find_map(|run| {
        let around = ranges[..run.start].iter().chain(&ranges[run.end..]).map(|range| &text[range.clone()]);
        let mut lines = around.filter(|word| !is_spare(word)).map(line_of).collect::<Option<Vec<Line>>>()?;
        lines.dedup();
        let (start, end) = (ranges[run.start].start, ranges[run.end - 1].end);
        let with_bracket = end + usize::from(text[end..].starts_with(')'));
        let name = [&text[start..end], &text[start..with_bracket]].into_iter().find(|name| is_site(name))?;
        (lines.len() <= 1).then(|| (name.to_owned(), lines.first().copied()))
    })
}

/// A name that is not known, for the error to quote: the text less the spare words at its ends.
fn stripped(text: &str, known: Option<Line>, is_site: &impl Fn(&str) -> bool) -> (String, Option<Line>) {
    let (mut ranges, mut line) = (word_ranges(text), None);
    while !ranges.is_empty() {
        let word = |end: usize| &text[ranges[end].clone()];
        let is_line = |word| line_of(word).is_some_and(|own| line.or(known).is_none_or(|line| line == own));
        match [ranges.len() - 1, 0]
            .into_iter()
            .find(|&end| !is_site(word(end)) && (is_spare(word(end)) || is_line(word(end))))
        {
            Some(end) => line = line_of(&text[ranges.remove(end)]).or(line),
            None => break,
        }
    }
    let name = ranges.first().zip(ranges.last()).map_or("", |(first, last)| &text[first.start..last.end]);
    (if name.contains('(') && !name.contains(')') { format!("{name})") } else { name.to_owned() }, line)
}

/// Whether a site's name has one of the words that this label lists.
pub fn is_about(site: &str, label: &'static str) -> bool {
    // «Make-up» is one word, and «грунт-1» is not.
    let mut all = site.split_whitespace().chain(site.split(|c: char| !c.is_alphabetic()));
    all.any(|word| words::is(label, word) || symbol(word).is_some_and(|(_, index)| words::is(label, &index)))
}

/// The make-up, the air, the soil or a room: no place on the network.
pub fn is_surroundings(site: &str) -> bool {
    ["word-makeup", "word-air", "word-soil", "word-room"].into_iter().any(|label| is_about(site, label))
}
