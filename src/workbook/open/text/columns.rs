//! The columns of a table that only spaces lay out: where they stand, and which one a field is in.

use std::collections::HashMap;
use std::ops::Range;

use super::pieces::{Cells, Piece};
use crate::workbook::number;

#[derive(Clone)]
pub struct Column {
    pub place: Range<usize>,
    pub has_figures: bool,
    pub is_captioned: bool,
}

/// From left to right, and none overlaps another.
#[derive(Clone)]
pub struct Columns {
    pub all: Vec<Column>,
    /// The fields of a row that is as full as any, and laid out as most are.
    model: Vec<Piece>,
}

pub fn figures(fields: &[Piece]) -> impl Iterator<Item = &Piece> {
    fields.iter().filter(|field| field.is_figure())
}

impl Columns {
    /// None without rows.
    pub fn under(rows: &[&[Piece]]) -> Option<Self> {
        let ends = |row: &[Piece]| Vec::from_iter(figures(row).map(|figure| figure.place.end));
        let mut counts = HashMap::new();
        rows.iter().for_each(|row| *counts.entry(ends(row)).or_insert(0) += 1);
        let model = rows.iter().rev().max_by_key(|row| (figures(row).count(), counts[&ends(row)]))?.to_vec();
        let column =
            |field: &Piece| Column { place: field.place.clone(), has_figures: field.is_figure(), is_captioned: false };
        let mut columns = Self { all: model.iter().map(column).collect(), model };
        for row in rows {
            if columns.is_orderly(row) {
                figures(row).for_each(|figure| columns.cover(figure).has_figures = true);
            }
        }
        Some(columns)
    }

    /// The numbers of those that this place overlaps. If empty, it is where one would be inserted.
    pub fn at(&self, place: &Range<usize>) -> Range<usize> {
        self.all.partition_point(|column| column.place.end <= place.start)
            ..self.all.partition_point(|column| column.place.start < place.end)
    }

    /// Widens the column of a piece that overlaps at most one, or adds a column for it.
    pub fn cover(&mut self, piece: &Piece) -> &mut Column {
        let found = self.at(&piece.place);
        if found.is_empty() {
            self.all
                .insert(found.start, Column { place: piece.place.clone(), has_figures: false, is_captioned: false });
        }
        let column = &mut self.all[found.start];
        if found.len() == 1 {
            column.place = column.place.start.min(piece.place.start)..column.place.end.max(piece.place.end);
        }
        column
    }

    /// The same gaps leave no room for an empty cell, wherever figures of other lengths push the fields.
    fn is_spaced_as_model(&self, row: &[Piece]) -> bool {
        let gaps = |row: &[Piece]| {
            let ends = [0].into_iter().chain(row.iter().map(|field| field.place.end));
            Vec::from_iter(row.iter().zip(ends).map(|(field, end)| field.place.start - end))
        };
        gaps(row) == gaps(&self.model)
    }

    /// Whether its figures keep to columns of their own.
    fn is_orderly(&self, row: &[Piece]) -> bool {
        let found = Vec::from_iter(figures(row).map(|figure| self.at(&figure.place)));
        let is_pushed =
            self.is_spaced_as_model(row) && row.iter().zip(&self.model).any(|(a, b)| a.place.start != b.place.start);
        // A figure that overflows its column pushes the rest past the ends of theirs.
        let is_in_line = |(figure, found): (&Piece, &Range<usize>)| {
            let is_past =
                |column: &Column| figure.place.start > column.place.start && figure.place.end > column.place.end + 1;
            !self.all[found.clone()].iter().any(is_past)
        };
        !is_pushed
            && found.iter().all(|found| found.len() <= 1)
            && found.is_sorted_by(|left, right| left.end <= right.start)
            && figures(row).zip(&found).all(is_in_line)
    }

    /// Makes one column of a date and its time, or of a number's groups of digits, unless two captions part them.
    pub fn join_halves(&mut self, rows: &[&[Piece]], are_parted: impl Fn(&Range<usize>, &Range<usize>) -> bool) {
        for [left, right] in self.model.clone().array_windows() {
            let [first, second] = [left, right].map(|half| self.at(&half.place).start);
            if second != first + 1 || are_parted(&self.all[first].place, &self.all[second].place) {
                continue;
            }
            let are_groups = |row: &&[Piece]| {
                let mut pairs =
                    row.array_windows().filter(|[a, b]| a.overlap(&left.place) > 0 && b.overlap(&right.place) > 0);
                pairs.all(|[a, b]| b.is_close && number::parse(&format!("{} {}", a.text, b.text)).is_some())
            };
            if is_one_moment(left, right) || left.is_figure() && rows.iter().all(are_groups) {
                self.all[first].place.end = self.all.remove(second).place.end;
            }
        }
    }

    /// The number of the column that holds both a date and its time.
    pub fn with_moment(&self) -> Option<usize> {
        let [date, time] = self.model.array_windows().find(|[left, right]| is_one_moment(left, right))?;
        Some(self.at(&date.place).start).filter(|&column| column == self.at(&time.place).start)
    }

    /// Gives the words that stand under no figures a column: a caption's beside them, or a new one.
    pub fn make_room(&mut self, row: &[Piece]) {
        for word in row.iter().filter(|field| !field.is_figure() && !field.is_dash()) {
            let found = self.at(&word.place);
            if found.is_empty() && !self.is_spaced_as_model(row) {
                let is_free = |index: &usize| self.all.get(*index).is_some_and(|column| !column.has_figures);
                let distance = |index: &usize| self.all[*index].place.start.abs_diff(word.place.start);
                match [found.start.wrapping_sub(1), found.start].into_iter().filter(is_free).min_by_key(distance) {
                    Some(index) => self.stretch(index, &word.place),
                    None => _ = self.cover(word),
                }
            }
        }
    }

    /// To a place in the gap beside it.
    pub fn stretch(&mut self, index: usize, to: &Range<usize>) {
        let place = &mut self.all[index].place;
        *place = place.start.min(to.start)..place.end.max(to.end);
    }

    /// None if a figure's column is in doubt.
    pub fn cells(&self, row: &[Piece]) -> Option<Cells> {
        let by_place = || {
            let column = |field: &Piece| match self.at(&field.place) {
                found if found.len() == 1 || !found.is_empty() && !field.is_figure() => Some(found.start),
                // A lone dash in a gap is a sign, or a missing reading.
                found if field.is_dash() => Some(found.start.min(self.all.len() - 1)),
                _ => None,
            };
            let columns: Vec<usize> = row.iter().map(column).collect::<Option<_>>()?;
            let of_figures = Vec::from_iter(
                row.iter().zip(&columns).filter(|(field, _)| field.is_figure()).map(|(_, column)| *column),
            );
            let room = |column: usize| {
                figures(&self.model).filter(|figure| figure.overlap(&self.all[column].place) > 0).count().max(1)
            };
            of_figures
                .chunk_by(|a, b| a == b)
                .all(|same| same.len() == 1 || same.len() <= room(same[0]))
                .then_some(columns)
        };
        let by_order = || Vec::from_iter(self.model.iter().map(|field| self.at(&field.place).start));
        // With a figure for every column that has any, none of them can be empty.
        let is_full = || {
            let is_alike = row.len() == self.model.len()
                && row.iter().zip(&self.model).all(|(a, b)| a.is_figure() == b.is_figure());
            let filled = by_order();
            is_alike
                && self.all.iter().enumerate().all(|(index, column)| !column.has_figures || filled.contains(&index))
        };
        let columns =
            if self.is_spaced_as_model(row) { by_order() } else { by_place().or_else(|| is_full().then(by_order))? };
        Some(gathered(columns.into_iter().zip(row)))
    }
}

/// Pieces that follow each other in one column make one cell.
pub fn gathered<'a>(pieces: impl IntoIterator<Item = (usize, &'a Piece)>) -> Cells {
    let mut cells = Cells::new();
    for (column, piece) in pieces {
        match cells.last_mut() {
            Some((last, text)) if last.start == column => text.extend([" ", &piece.text]),
            _ => cells.push((column..column + 1, piece.text.clone())),
        }
    }
    cells
}

fn is_one_moment(left: &Piece, right: &Piece) -> bool {
    let marks = |piece: &Piece| if piece.is_figure() { piece.text.matches(['.', '/', '-']).count() } else { 0 };
    let is_clock = |piece: &Piece| piece.is_figure() && piece.text.contains(':');
    let is_hour = right.is_close && right.is_figure() && right.text.chars().count() <= 3 && marks(right) == 0;
    match (is_clock(left), is_clock(right)) {
        (false, true) => marks(left) > 0,
        (true, false) => marks(right) == 2 || ["AM", "PM"].contains(&right.text.as_str()),
        (false, false) => marks(left) == 2 && is_hour,
        (true, true) => false,
    }
}
