//! A text file as one sheet: CSV, or a meter's printout. A printout's rows keep the numbers of its lines.

mod aligned;
mod columns;
mod delimited;
mod header;
mod layout;
mod pieces;
mod ruled;
#[cfg(test)]
mod tests;

use std::borrow::Cow;

use layout::Layout;

use super::builder::BookBuilder;
use super::limits::{MOST_CELLS, MOST_ROWS, Opened, too_large};
use crate::problem::Address;

pub fn read(name: &str, text: &str, book: &mut BookBuilder) -> Opened<()> {
    book.begin_sheet(name, false)?;
    let text = if text.contains('\n') { Cow::from(text) } else { text.replace('\r', "\n").into() };
    // Excel obeys a first line such as `sep=;`, and does not show it.
    if let Some((stated, rest)) = text.strip_prefix("sep=").and_then(|rest| rest.split_once('\n'))
        && let &[separator] = stated.trim_end_matches('\r').as_bytes()
    {
        return delimited::read(rest, separator, book);
    }
    let split = match layout::of(&text) {
        Layout::Delimited(separator) => return delimited::read(&text, separator, book),
        Layout::Ruled => ruled::split,
        Layout::Aligned => aligned::split,
    };
    let text = text.trim_end();
    let breaks = text.split(pieces::is_bar).flat_map(|piece| piece.split_whitespace().chain([""]));
    if text.lines().count() > 3 * MOST_ROWS || breaks.count() > 2 * MOST_CELLS {
        return Err(too_large());
    }
    let lines: Vec<String> = text.lines().map(pieces::as_printed).collect();
    let short = Vec::from_iter(lines.iter().map(|line| if line.len() > pieces::LONGEST_LINE { "" } else { line }));
    for ((row, line), cells) in (0..).zip(&lines).zip(split(&short)) {
        let at = |column: usize| Address { row, column: column as u32 };
        match cells {
            _ if pieces::is_rule(line) => {}
            None => book.text(at(0), line.trim_matches(|c: char| pieces::is_bar(c) || c == ' '))?,
            Some(cells) => {
                for (columns, text) in cells {
                    book.text(at(columns.start), &text)?;
                    book.merge(at(columns.start), at(columns.end - 1));
                }
            }
        }
    }
    Ok(())
}
