//! What a log's captions say: the quantity, the site and the line.

use std::ops::Range;

use super::read::Channel;
use crate::methods::common::print::line_label;
use crate::physics::Line;
use crate::workbook::caption::{Caption, UnitFound};
use crate::workbook::{OtherColumn, words};

/// What a caption measures: its unit tells, or else its words, and then the unit is at fault.
pub fn quantity(caption: &Caption, channels: &[Channel]) -> Option<(Channel, UnitFound)> {
    let with_unit = || channels.iter().map(|&channel| (channel, caption.unit_for(channel.field)));
    let by_unit = with_unit().find(|(_, unit)| matches!(unit, UnitFound::Known(_)));
    by_unit.or_else(|| with_unit().find(|(channel, _)| caption.resembles(channel.field)))
}

fn line_of(text: &str) -> Option<Line> {
    let in_captions = ["word-of-supply", "word-of-return"];
    Line::BOTH
        .into_iter()
        .find(|&line| words::is(line_label(line), text) || words::is(in_captions[line as usize], text))
}

fn is_spare(word: &str) -> bool {
    words::is("word-quantity", word) || words::is_dash(word)
}

/// What is left of a column's caption without its quantity, unit and line.
pub fn site_and_line(
    column: &OtherColumn,
    channel: Channel,
    is_site: &impl Fn(&str) -> bool,
) -> (String, Option<Line>) {
    let mut line = None;
    let mut site = Vec::new();
    for cell in column.cells() {
        let mut text = Caption::new(&[cell, ""], false).bare;
        if channel.is_raw {
            // Only here is «перепад» the quantity: beside a pressure's unit it marks a column that is no gauge's.
            text = Vec::from_iter(text.split(' ').filter(|word| !words::is("word-raw-quantity", word))).join(" ");
        }
        if is_site(cell) {
            site.push(cell.clone());
        } else if let Some(named) = line_of(&text) {
            line = Some(named);
        } else {
            let (name, named) = known_site(&text, is_site).unwrap_or_else(|| stripped(&text, line.is_none()));
            site.push(name);
            line = named.or(line);
        }
    }
    (site.join(" ").trim().to_owned(), line)
}

fn word_ranges(text: &str) -> Vec<Range<usize>> {
    let mut start = 0;
    let ranges = text.split([' ', ',', '(', ')', '_', ':']).map(|word| {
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
fn stripped(text: &str, needs_line: bool) -> (String, Option<Line>) {
    let mut words: Vec<&str> = word_ranges(text).into_iter().map(|range| &text[range]).collect();
    let mut line = None;
    while !words.is_empty() {
        let is_line = |word| needs_line && line.is_none() && line_of(word).is_some();
        match [words.len() - 1, 0].into_iter().find(|&end| is_spare(words[end]) || is_line(words[end])) {
            Some(end) => line = line_of(words.remove(end)).or(line),
            None => break,
        }
    }
    (words.join(" "), line)
}
