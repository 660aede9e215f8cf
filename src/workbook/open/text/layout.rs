//! What parts a text's columns. Rows of figures decide it, so a preamble of any length cannot.

use super::pieces::{LONGEST_LINE, as_printed, is_bar, is_figure, is_rule, words};

const SAMPLE_LINES: usize = 3000;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Layout {
    Delimited(u8),
    Ruled,
    Aligned,
}

/// Commas come last, since they are also decimal marks.
const BY_PRECEDENCE: [Layout; 5] =
    [Layout::Delimited(b'\t'), Layout::Delimited(b';'), Layout::Ruled, Layout::Aligned, Layout::Delimited(b',')];

/// Counts of the lines that a layout parts.
#[derive(Clone, Copy, Default)]
struct Votes {
    /// Rows of figures under another line that it parts.
    rows: usize,
    with_figure: usize,
    others: usize,
}

pub fn of(text: &str) -> Layout {
    let mut votes = [Votes::default(); BY_PRECEDENCE.len()];
    let mut above = [None; BY_PRECEDENCE.len()];
    for line in text.lines().filter(|line| !is_rule(&as_printed(line))).take(SAMPLE_LINES) {
        let line = &line[..line.floor_char_boundary(LONGEST_LINE)];
        let counts = BY_PRECEDENCE.map(|layout| figures(line, layout));
        let first = |least| counts.iter().position(|count| count.is_some_and(|count| count >= least));
        if let Some(index) = first(1) {
            votes[index].rows += usize::from(counts[index] > Some(1) && above[index].is_some());
            votes[index].with_figure += 1;
        } else if let Some(index) =
            (0..counts.len()).find(|&index| counts[index].is_some() && BY_PRECEDENCE[index] != Layout::Aligned)
        {
            // A comma before a space is more likely a sentence's.
            votes[index].others +=
                usize::from(BY_PRECEDENCE[index] != Layout::Delimited(b',') || line.replace(", ", "").contains(','));
        }
        above = counts;
    }
    let score = |Votes { rows, with_figure, others }| (rows, 2 * with_figure + others);
    let best = BY_PRECEDENCE.into_iter().zip(votes).rev().max_by_key(|(_, votes)| score(*votes));
    best.map_or(Layout::Aligned, |(layout, _)| layout)
}

/// How many of the line's fields would be figures. None if this layout does not part it.
fn figures(line: &str, layout: Layout) -> Option<usize> {
    let fields: Vec<&str> = match layout {
        Layout::Delimited(b',') if is_figure(line.trim()) => return None,
        Layout::Delimited(separator) => line.split(char::from(separator)).collect(),
        Layout::Ruled => line.split(is_bar).collect(),
        Layout::Aligned => {
            let words = words(&as_printed(line));
            let figures = Vec::from_iter(words.iter().filter(|word| is_figure(&word.text)));
            let is_tight = words.iter().skip(1).all(|word| word.is_close);
            let is_csv = words.iter().map(|word| word.text.as_str()).any(|word| {
                word.starts_with(',')
                    || word.strip_suffix(',').is_some_and(is_figure)
                    || is_tight && word.contains(',') && !is_figure(word)
            });
            let is_row = figures.len() > 1 && is_figure(&words[0].text)
                || figures.iter().any(|figure| !figure.is_close && figure.place != words[0].place);
            return (words.len() > 1).then_some(if is_row && !is_csv { figures.len() } else { 0 });
        }
    };
    (fields.len() > 1).then(|| fields.iter().filter(|field| is_figure(field.trim().trim_matches('"'))).count())
}
