//! The captions over a table that only spaces lay out: which lines hold them, and whose each one is.

use std::ops::Range;

use super::columns::{Column, Columns, gathered};
use super::pieces::{self, Cells, Piece, is_figure, is_rule, joined};

/// How far above its first row a table's header may begin.
const MOST_LINES: usize = 9;

/// `1 2 3 …` under the captions.
pub fn is_numbering(words: &[Piece]) -> bool {
    words.len() > 2 && (1..).zip(words).all(|(number, word)| word.text.parse() == Ok(number))
}

/// A caption ends with its unit, as `t1,°C` and `t1, °C` do, however close the next one stands.
pub fn words(line: &str) -> Vec<Piece> {
    let mut words = pieces::words(line);
    for index in 1..words.len() {
        let is_after_unit =
            index > 1 && words[index - 2].text.ends_with(',') && !words[index - 1].text.ends_with([',', '.']);
        let may_begin = words[index].text.contains(|c: char| c.is_uppercase() || c.is_ascii_digit());
        words[index].is_close &=
            !(words[index - 1].text.trim_end_matches(',').contains(',') || is_after_unit && may_begin);
    }
    words
}

fn phrases(words: &[Piece]) -> impl Iterator<Item = &[Piece]> {
    words.chunk_by(|_, right| right.is_close)
}

/// The numbers of the header's lines among those above a table, from the lowest.
pub fn find(above: &[&str], columns: &Columns) -> Vec<usize> {
    let (mut found, mut has_captions) = (Vec::new(), false);
    for (index, line) in above.iter().enumerate().rev().take(MOST_LINES) {
        if is_rule(line) {
            // A short rule underlines the caption of a group of columns.
            let is_short = line.find(|c| c != ' ').is_some_and(|start| start >= columns.all[0].place.end);
            if has_captions && !is_short {
                break;
            }
            continue;
        }
        let words = words(line);
        let (captions, is_neat) = cut(&words, columns);
        // A preamble has labels and long numbers; a line with a caption for every column may name «ЦТП №3».
        let is_value = |word: &Piece| is_figure(word.text.trim_start_matches('№')) && word.text.len() > 2;
        let is_complete = is_neat && captions.len() >= columns.all.len();
        if words.iter().any(|word| word.text.ends_with(':') || is_value(word) && !is_complete) {
            break;
        }
        let is_spaced = phrases(&words).count() > 1;
        let is_full = captions.len() > 1 && 2 * captions.len() > columns.all.len();
        // A sentence may break at the columns by chance, but its words are not capitalised.
        let is_plain_word =
            |word: &Piece| word.is_close && word.text.chars().count() > 4 && word.text.chars().all(char::is_lowercase);
        let plain = Vec::from_iter(words.iter().filter(|word| is_plain_word(word)));
        let begins_caption = |word: &&Piece| captions.iter().any(|caption| caption.place.start == word.place.start);
        let is_prose = !is_spaced && (plain.iter().any(begins_caption) || has_captions && plain.len() > 2);
        let first = columns.at(&captions[0].place);
        let is_title = is_prose || first.start == 0 && first.len() > 1;
        if has_captions && (is_title || !(is_neat && is_full || is_spaced)) {
            break;
        }
        let names_columns = !is_prose && (is_full && (is_neat || is_spaced) || in_order(&words, columns).is_some());
        if has_captions || names_columns || is_neat {
            found.push(index);
        }
        has_captions |= names_columns && !is_numbering(&words);
    }
    if has_captions { found } else { Vec::new() }
}

/// Whether each of two neighbouring columns has a caption of its own.
pub fn parts(header: &[Vec<Piece>], left: &Range<usize>, right: &Range<usize>) -> bool {
    header.iter().any(|words| {
        let phrases = Vec::from_iter(phrases(words).map(joined));
        phrases.array_windows().any(|[first, second]| {
            first.place.start < left.end
                && first.place.end + 2 >= left.start
                && (left.end - 1..right.end).contains(&second.place.start)
        })
    })
}

/// Fits the columns to a header, whose lines come from the lowest.
pub struct Header {
    lines: Vec<Line>,
}

enum Line {
    Placed(Vec<Piece>),
    /// Captions of groups, which cover only the columns that they stand over.
    Spanning(Vec<Piece>),
    Counted(Option<Cells>),
}

impl Header {
    pub fn new(header: &[Vec<Piece>], columns: &mut Columns) -> Self {
        let count = |index: &usize| (!is_numbering(&header[*index]), cut(&header[*index], columns).0.len());
        let mut order = Vec::from_iter((0..header.len()).rev());
        order.sort_by_key(|index| std::cmp::Reverse(count(index)));
        let mut lines = Vec::from_iter(header.iter().map(|_| Line::Counted(None)));
        let Some(&fullest) = order.first() else { return Self { lines } };

        let mut fitted = columns.clone();
        let (captions, is_neat) = cut(&header[fullest], columns);
        claim(&captions, &mut fitted);
        let is_complete = fitted.all.iter().all(|column| column.is_captioned || !column.has_figures);
        // Counts can agree by chance, so they decide only where places fail.
        let is_misplaced = !is_complete && (!is_neat || captions.len() != columns.all.len());
        if is_misplaced && in_order(&header[fullest], columns).is_some() {
            return Self { lines: header.iter().map(|words| Line::Counted(in_order(words, columns))).collect() };
        }
        *columns = fitted;
        lines[fullest] = Line::Placed(captions);
        for &index in &order[1..] {
            let (captions, is_neat) = cut(&header[index], columns);
            let is_between = |caption: &Piece| {
                columns.at(&caption.place).is_empty() && columns.at(&caption.place).end < columns.all.len()
            };
            let has_bare_columns = columns.all.iter().any(|column| !column.is_captioned);
            lines[index] = if index > fullest && (!is_neat || captions.iter().any(is_between) && !has_bare_columns) {
                Line::Spanning(phrases(&header[index]).map(joined).collect())
            } else {
                claim(&captions, columns);
                Line::Placed(captions)
            };
        }
        Self { lines }
    }

    /// Captions that are counted off allow no more columns to be added.
    pub fn is_counted(&self) -> bool {
        matches!(self.lines.first(), Some(Line::Counted(_)))
    }

    pub fn cells(&self, columns: &Columns) -> Vec<Option<Cells>> {
        let cells = |line: &Line| match line {
            Line::Counted(cells) => cells.clone(),
            Line::Placed(captions) => {
                let placed = captions.iter().map(|caption| Some((most_overlapped(caption, columns)?, caption)));
                placed.collect::<Option<Vec<_>>>().map(gathered)
            }
            Line::Spanning(captions) => {
                let span = |caption: &Piece| match columns.at(&caption.place) {
                    found if found.is_empty() => found.start.saturating_sub(1)..found.start + 1,
                    found => found,
                };
                let cell =
                    |caption: &Piece| (span(caption), caption.text.trim_matches(['-', '=', ' ', '<', '>']).to_owned());
                Some(Vec::from_iter(captions.iter().map(cell)))
                    .filter(|cells| cells.is_sorted_by(|a, b| a.0.end <= b.0.start))
            }
        };
        self.lines.iter().map(cells).collect()
    }
}

fn most_overlapped(piece: &Piece, columns: &Columns) -> Option<usize> {
    columns.at(&piece.place).rev().max_by_key(|&index| piece.overlap(&columns.all[index].place))
}

/// A line's captions, and whether each keeps to one column as a printout's would.
fn cut(words: &[Piece], columns: &Columns) -> (Vec<Piece>, bool) {
    let (mut captions, mut is_neat) = (Vec::new(), true);
    for phrase in phrases(words) {
        let place = |index: usize| &columns.all[index].place;
        let anchors =
            phrase.iter().enumerate().filter_map(|(index, word)| Some((index, most_overlapped(word, columns)?)));
        let mut starts = vec![0];
        for &[(before, left), (after, right)] in Vec::from_iter(anchors).array_windows().filter(|[a, b]| a.1 != b.1) {
            let likeness = |&start: &usize| {
                let (last, first) = (&phrase[start - 1], &phrase[start]);
                3 * i32::from(last.place.end == place(left).end)
                    + 2 * i32::from(first.place.start == place(right).start)
                    + i32::from(first.text.starts_with(char::is_uppercase))
                    - 4 * i32::from(last.text.ends_with(',') || first.text.starts_with(['(', '[']))
            };
            starts.extend((before + 1..=after).max_by_key(likeness));
        }
        starts.push(phrase.len());
        for &[start, end] in starts.array_windows() {
            let caption = joined(&phrase[start..end]);
            let is_in_line = |Column { place, .. }: &Column| {
                let (left, right) = (caption.place.start.abs_diff(place.start), caption.place.end.abs_diff(place.end));
                left.min(right) <= 1 || (caption.place.start + caption.place.end).abs_diff(place.start + place.end) <= 2
            };
            let under = &columns.all[columns.at(&caption.place)];
            is_neat &= under.len() <= 1 && (starts.len() == 2 || under.iter().all(is_in_line));
            captions.push(caption);
        }
    }
    (captions, is_neat)
}

/// Widens the columns to their captions. One that stands over no figures belongs to the bare column
/// on its right, or else on its left, or else to a column that is empty.
fn claim(captions: &[Piece], columns: &mut Columns) {
    let (over, mut beside): (Vec<_>, Vec<_>) =
        captions.iter().partition(|caption| !columns.at(&caption.place).is_empty());
    for caption in over {
        if let Some(index) = most_overlapped(caption, columns) {
            columns.all[index].is_captioned = true;
            columns.cover(caption);
        }
    }
    for to_the_right in [true, false] {
        // The caption that is nearest to a column comes first.
        beside.reverse();
        beside.retain(|caption| {
            let index = columns.at(&caption.place).start.wrapping_sub(usize::from(!to_the_right));
            let Some(column) = columns.all.get_mut(index).filter(|column| !column.is_captioned) else {
                return true;
            };
            column.is_captioned = true;
            columns.stretch(index, &caption.place);
            false
        });
    }
    beside.into_iter().for_each(|caption| columns.cover(caption).is_captioned = true);
}

/// The captions counted off, if there is one to a column. A date and its time may have two.
fn in_order(words: &[Piece], columns: &Columns) -> Option<Cells> {
    let spaced = Vec::from_iter(phrases(words).map(joined));
    let with_units = words.chunk_by(|left, right| left.text.ends_with(',') || right.text.starts_with(['(', '[']));
    [spaced, with_units.map(joined).collect()].iter().find_map(|captions| {
        let moment = match captions.len().checked_sub(columns.all.len())? {
            0 => usize::MAX,
            1 => columns.with_moment()?,
            _ => return None,
        };
        Some(gathered(
            captions.iter().enumerate().map(|(index, caption)| (index - usize::from(index > moment), caption)),
        ))
    })
}
