//! A printout whose columns are parted only by spaces: finds its tables, page after page.

use std::ops::Range;

use super::columns::{Columns, figures};
use super::header::{self, Header};
use super::pieces::{Cells, Piece, is_figure, is_rule, words};

struct Table {
    /// The numbers of its header's lines on each page that has them.
    headers: Vec<Vec<usize>>,
    lines: Range<usize>,
}

/// None for a line that is no part of a table.
pub fn split(lines: &[&str]) -> Vec<Option<Cells>> {
    let fields = Vec::from_iter(lines.iter().map(|line| if is_rule(line) { Vec::new() } else { fields(line) }));
    // A name with one figure is a row only where there are no fuller ones, or a preamble would be a table.
    let least = if fields.iter().any(|row| is_row(row, 2) && figures(row).count() > 1) { 2 } else { 1 };
    let mut cells = vec![None; lines.len()];
    for table in tables(lines, &fields, least) {
        let rows = shaping_rows(&fields[table.lines.clone()], least);
        let Some(mut columns) = Columns::under(&rows).filter(|_| rows.len() > 1 || !table.headers.is_empty()) else {
            continue;
        };
        let captions = Vec::from_iter(table.headers.iter().take(1).flatten().map(|&index| header::words(lines[index])));
        columns.join_halves(&rows, |left, right| captions.is_empty() || header::parts(&captions, left, right));
        let header = Header::new(&captions, &mut columns);
        if !header.is_counted() {
            rows.iter().for_each(|row| columns.make_room(row));
        }
        let has_names = rows.iter().any(|row| !row[0].is_figure());
        for index in table.lines {
            let row = &fields[index][..];
            let is_spaced = row.iter().skip(1).any(|field| !field.is_close);
            let belongs = match row {
                [first, ..] if first.is_figure() => is_spaced || figures(row).count() > 1,
                // Totals have only figures after their word.
                [_, second, ..] => {
                    has_names && is_row(row, 1)
                        || !second.is_close && second.is_figure() && !row[1..].iter().any(Piece::has_letters)
                }
                _ => false,
            };
            cells[index] = belongs.then(|| columns.cells(row)).flatten();
        }
        let captions = header.cells(&columns);
        for (&index, line) in table.headers.iter().flat_map(|page| page.iter().zip(&captions)) {
            cells[index].clone_from(line);
        }
    }
    cells
}

/// Rows go on the table above them unless they have a header of their own that differs from its.
fn tables(lines: &[&str], fields: &[Vec<Piece>], least: usize) -> Vec<Table> {
    let (mut tables, mut end) = (Vec::<Table>::new(), 0);
    while let Some(start) = (end..lines.len()).find(|&index| is_row(&fields[index], least)) {
        let above = end;
        end = (start..lines.len())
            .find(|&index| !fields[index].is_empty() && !is_row(&fields[index], least))
            .unwrap_or(lines.len());
        let rows = shaping_rows(&fields[start..end], least);
        let Some(mut columns) = Columns::under(&rows) else { continue };
        columns.join_halves(&rows, |_, _| false);
        let known = tables.last().and_then(|table| table.headers.first());
        let text = |header: &[usize]| Vec::from_iter(header.iter().map(|&index| lines[index].trim_end()));
        // A short page may lack the figures to know its header by.
        let printed = Vec::from_iter(
            (above..start).rev().filter(|&index| !fields[index].is_empty()).take(known.map_or(0, Vec::len)),
        );
        let is_repeated = known.is_some_and(|known| text(known) == text(&printed));
        let found = || header::find(&lines[above..start], &columns).iter().map(|index| above + index).collect();
        let header = if is_repeated { printed } else { found() };
        match tables.last_mut() {
            Some(table) if is_repeated => table.headers.push(header),
            Some(_) if header.is_empty() => {}
            last => {
                let top = header.last().copied().unwrap_or(start);
                last.into_iter().for_each(|table| table.lines.end = top);
                tables.push(Table {
                    headers: Vec::from_iter(Some(header).filter(|header| !header.is_empty())),
                    lines: start..lines.len(),
                });
            }
        }
    }
    tables
}

/// The rows that tell where the columns are. Totals and footers under dated rows do not.
fn shaping_rows(lines: &[Vec<Piece>], least: usize) -> Vec<&[Piece]> {
    let rows = lines
        .iter()
        .map(Vec::as_slice)
        .filter(|row| row.len() > 1 && is_row(row, least) && figures(row).count() >= least);
    let (dated, named): (Vec<_>, Vec<_>) = rows.partition(|row| row[0].is_figure());
    let is_dated = dated.iter().any(|row| !row[0].is_integer()) || dated.len() >= named.len();
    if is_dated { dated } else { [dated, named].concat() }
}

fn is_row(fields: &[Piece], least: usize) -> bool {
    let is_ordinal = |pair: &[Piece]| matches!(pair, [number, word] if number.text.len() == 1 && word.is_close && word.has_letters());
    match fields {
        [] => false,
        // `1 канал  2 канал` are captions.
        [first, ..] if is_figure(&first.text) || first.is_figure() && figures(fields).count() > 1 => {
            !header::is_numbering(fields) && !fields.chunks(2).all(is_ordinal)
        }
        _ => {
            let is_statement = fields.iter().any(|field| field.text.contains(": ") || field.text.ends_with(':'));
            let readings = fields[1..].iter().filter(|field| is_figure(&field.text));
            let is_caption = fields
                .array_windows()
                .any(|[word, number]| word.has_letters() && number.is_close && number.is_figure());
            !is_statement
                && !is_caption
                && readings.clone().count() >= least
                && readings.into_iter().any(|field| !field.is_close)
        }
    }
}

/// A line's words, with those of a name or a remark joined: `Дом 12`, `нет данных`.
fn fields(line: &str) -> Vec<Piece> {
    let mut fields = Vec::<Piece>::new();
    let words = words(line);
    let is_spaced = words.iter().skip(1).any(|word| !word.is_close);
    for word in words {
        match fields.last_mut() {
            Some(last)
                if word.is_close && last.has_letters() && (word.has_letters() || is_spaced && word.is_integer()) =>
            {
                last.append(&word)
            }
            _ => fields.push(word),
        }
    }
    fields
}
