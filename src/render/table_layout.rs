//! A table's type size, column widths and row heights, and the drawing of any run of its rows.

use std::iter::once;
use std::ops::Range;

use crate::document::drawing::{Drawing, Pen};
use crate::document::table::{Align, Content, Table};
use crate::document::type_set::{self, Glyph};
use crate::locale::{Locale, markup};

/// The room above a table's header for «Продолжение таблицы».
pub const CONTINUATION: f64 = 18.0;
const HANDWRITING_HEIGHT: f64 = 25.0;
const LEADING: f64 = 1.14;
const PADDING_X: f64 = 3.0;
const PADDING_Y: f64 = 1.9;
/// How much lower a row can be made.
const TIGHTENING: f64 = 2.4;
/// A name up to this many ems stays on one line if the page allows.
const SHORT_TEXT: f64 = 9.0;

pub struct TableLayout<'a> {
    pub table: &'a Table,
    locale: &'a Locale,
    pub size: f64,
    /// The columns' borders, from the left edge to the right one.
    pub edges: Vec<f64>,
    /// Each column's widest cell, in ems.
    widest: Vec<f64>,
    pub header: HeaderHeights,
    row_heights: Vec<f64>,
    /// Its rows are made lower, to save a page.
    pub is_tight: bool,
    /// Rows that stay on one page.
    pub runs: Vec<Range<usize>>,
}

#[derive(Clone, Copy, Default)]
pub struct HeaderHeights {
    pub groups: f64,
    pub captions: f64,
    pub numbers: f64,
}

/// The steps by which a column widens, from the least that will do to the most that is of use.
const LEAST: usize = 0;
const WORDS_WHOLE: usize = 1;
const NAMES_WHOLE: usize = 2;
const CAPTIONS_WHOLE: usize = 3;
const MOST: usize = 4;

/// A column's width in ems at each step, and that of its widest cell.
fn wants(table: &Table, index: usize, locale: &Locale) -> ([f64; MOST + 1], f64) {
    let column = &table.columns[index];
    let (mut number, mut word, mut whole): (f64, f64, f64) = (1.4, 0.0, 0.0);
    for row in &table.rows {
        let glyphs = type_set::shape(&row[index].printed(column, locale));
        match row[index].content {
            Content::Text(_) => {
                (word, whole) = (word.max(type_set::widest_word(&glyphs)), whole.max(type_set::width(&glyphs)))
            }
            Content::Blank if table.is_for_handwriting => whole = whole.max(SHORT_TEXT),
            _ => number = number.max(type_set::width(&glyphs)),
        }
    }
    let caption = type_set::shape(&column.caption);
    let caption_word = type_set::widest_word(&caption);
    let least = number.max(word.min(4.0)).max(caption_word.min(2.7));
    let words_whole = least.max(word.min(2.0 * SHORT_TEXT)).max(caption_word * 0.5);
    let names_whole = words_whole.max(whole.min(SHORT_TEXT));
    let captions_whole =
        names_whole.max(caption_word).max(if whole > 3.0 * SHORT_TEXT { 2.0 * SHORT_TEXT } else { 0.0 });
    let most = captions_whole.max(whole).max(type_set::width(&caption) / 3.0);
    ([least, words_whole, names_whole, captions_whole, most], number.max(whole))
}

impl<'a> TableLayout<'a> {
    pub fn new(table: &'a Table, width: f64, locale: &'a Locale) -> Self {
        let (wants, widest): (Vec<_>, Vec<_>) =
            (0..table.columns.len()).map(|index| wants(table, index, locale)).unzip();
        let total = |level: usize| wants.iter().map(|want| want[level]).sum::<f64>();
        let room = width - 2.0 * PADDING_X * wants.len() as f64;
        let choices: [(_, &[f64]); _] =
            [(CAPTIONS_WHOLE, &[10.0, 9.0]), (NAMES_WHOLE, &[9.0, 8.5, 8.0]), (WORDS_WHOLE, &[8.0, 7.0])];
        let fitting = |(level, sizes): (_, &[f64])| sizes.iter().copied().find(|size| total(level) * size <= room);
        let size = choices.into_iter().find_map(fitting).unwrap_or((room / total(LEAST)).min(7.0));
        let ems = room / size;
        let level = (LEAST..=MOST).rfind(|&level| total(level) <= ems + 1e-9).unwrap_or(LEAST);
        let spare = ems - total(level);
        let mut edges = vec![0.0];
        for want in &wants {
            let share = if level == MOST {
                1.0 / wants.len() as f64
            } else {
                (want[level + 1] - want[level]) / (total(level + 1) - total(level))
            };
            edges.push(edges[edges.len() - 1] + (want[level] + spare * share) * size + 2.0 * PADDING_X);
        }
        let (header, runs) = (HeaderHeights::default(), runs(table));
        let mut layout =
            Self { table, locale, size, edges, widest, header, row_heights: Vec::new(), is_tight: false, runs };
        layout.header = layout.measure_header();
        let lines = |row, column| layout.cell_lines(row, column).len();
        layout.row_heights = (0..table.rows.len())
            .map(|row| layout.height((0..wants.len()).map(|column| lines(row, column)).max().unwrap_or(1)))
            .collect();
        if table.is_for_handwriting {
            layout.row_heights.iter_mut().for_each(|height| *height = height.max(HANDWRITING_HEIGHT));
        }
        layout
    }

    pub fn row_height(&self, row: usize) -> f64 {
        self.row_heights[row] - if self.is_tight { TIGHTENING } else { 0.0 }
    }

    /// What a column has beyond its widest cell.
    pub fn spare_width(&self, column: usize) -> f64 {
        (self.edges[column + 1] - self.edges[column] - 2.0 * PADDING_X - self.widest[column] * self.size).max(0.0)
    }

    fn height(&self, lines: usize) -> f64 {
        lines as f64 * self.size * LEADING + 2.0 * PADDING_Y
    }

    fn lines(&self, text: &str, columns: &Range<usize>, is_caption: bool) -> Vec<Vec<Glyph>> {
        let room = (self.edges[columns.end] - self.edges[columns.start] - 2.0 * PADDING_X) / self.size;
        let glyphs = type_set::shape(text);
        if type_set::width(&glyphs) <= room + 1e-6 {
            return vec![glyphs];
        }
        // Binding words together is for room that can hold them.
        let bound =
            Some(type_set::shape(&type_set::bind_words(text))).filter(|bound| type_set::widest_word(bound) <= room);
        type_set::wrap(&bound.unwrap_or(glyphs), room, is_caption.then_some(self.locale.language))
    }

    fn cell_lines(&self, row: usize, column: usize) -> Vec<Vec<Glyph>> {
        let text = self.table.rows[row][column].printed(&self.table.columns[column], self.locale);
        self.lines(&text, &(column..column + 1), false)
    }

    fn note_lines(&self) -> Vec<Vec<Glyph>> {
        // An empty line above each note leaves room for the pen.
        let spacing = Vec::from_iter(self.table.is_for_handwriting.then(Vec::new));
        let lines = |note: &String| [spacing.clone(), self.lines(note, &(0..self.table.columns.len()), false)].concat();
        self.table.notes.iter().flat_map(lines).collect()
    }

    fn measure_header(&self) -> HeaderHeights {
        let height = |text: &str, columns: Range<usize>| self.height(self.lines(text, &columns, true).len());
        let groups =
            self.table.column_groups().into_iter().filter_map(|(columns, group)| Some(height(group?, columns)));
        let groups = groups.fold(0.0, f64::max);
        let captions = self.table.columns.iter().enumerate().map(|(index, column)| {
            height(&column.caption, index..index + 1) - if column.group.is_some() { 0.0 } else { groups }
        });
        let numbers = if self.table.is_plain { 0.0 } else { self.height(1) };
        HeaderHeights { groups, captions: captions.fold(0.0, f64::max), numbers }
    }

    pub fn header_height(&self) -> f64 {
        CONTINUATION + (self.header.groups + self.header.captions + self.header.numbers)
    }

    /// The notes go with the last run.
    pub fn run_height(&self, run: &Range<usize>) -> f64 {
        let has_notes = run.end == self.table.rows.len() && !self.table.notes.is_empty();
        run.clone().map(|row| self.row_height(row)).sum::<f64>()
            + if has_notes { self.height(self.note_lines().len()) } else { 0.0 }
    }

    /// Draws the header and these rows under it, with a line of text above if it is given.
    pub fn draw(&self, rows: Range<usize>, continuation: Option<&str>) -> Drawing {
        let width = self.edges[self.edges.len() - 1];
        let mut drawing = Drawing::new(width, self.header_height() + self.run_height(&rows));
        if let Some(text) = continuation {
            drawing.text(text, (0.0, 7.0), 12.0, Align::Left);
        }
        let mut top = self.draw_header(&mut drawing);
        let (body_top, mut rules) = (top, Vec::new());
        for row in rows.clone() {
            let bottom = top + self.row_height(row);
            for (index, column) in self.table.columns.iter().enumerate() {
                let (lines, height) = match self.table.rows[row][index].content {
                    Content::Above if row == rows.start => self.carried_lines(&rows, index),
                    _ => (self.cell_lines(row, index), bottom - top),
                };
                self.write(&mut drawing, lines, &(index..index + 1), (top, top + height), column.align);
            }
            let is_ruled = |&column: &usize| row + 1 == rows.end || !self.table.is_continued(row, column);
            let ruled: Vec<usize> = (0..self.table.columns.len()).filter(is_ruled).collect();
            for run in ruled.chunk_by(|a, b| a + 1 == *b) {
                rules.push([(self.edges[run[0]], bottom), (self.edges[run[run.len() - 1] + 1], bottom)]);
            }
            top = bottom;
        }
        rules.into_iter().for_each(|rule| drawing.line(rule, Pen::solid(0.4)));
        for &x in &self.edges {
            drawing.line([(x, body_top), (x, top)], Pen::THIN);
        }
        if drawing.height > top + 1.0 {
            let bottom = drawing.height;
            self.write(&mut drawing, self.note_lines(), &(0..self.table.columns.len()), (top, bottom), Align::Left);
            drawing.line([(0.0, top), (0.0, bottom), (width, bottom), (width, top)], Pen::THIN);
        }
        drawing
    }

    /// A cell that began on the page before is shown again, shortened if its rows here are too few.
    /// Returns its lines and the height that they stand in.
    fn carried_lines(&self, rows: &Range<usize>, column: usize) -> (Vec<Vec<Glyph>>, f64) {
        let is_carried = |row: &usize| self.table.rows[*row][column].content == Content::Above;
        let origin = (0..rows.start).rfind(|row| !is_carried(row)).unwrap_or(rows.start);
        let room: f64 = rows.clone().take_while(is_carried).map(|row| self.row_height(row)).sum();
        let most = (((room - 1.0) / (self.size * LEADING)) as usize).max(1);
        let mut lines = self.cell_lines(origin, column);
        let text = markup::plain(&self.table.rows[origin][column].printed(&self.table.columns[column], self.locale));
        let mut length = (self.edges[column + 1] - self.edges[column] - 2.0 * PADDING_X) * most as f64;
        while lines.len() > most && length > self.size {
            lines = self.lines(&type_set::shortened_span(&text, length, self.size), &(column..column + 1), false);
            length *= 0.9;
        }
        lines.truncate(most);
        let height = self.height(lines.len()).max(self.row_height(rows.start)).min(room);
        (lines, height)
    }

    /// Returns where the header ends.
    fn draw_header(&self, drawing: &mut Drawing) -> f64 {
        let HeaderHeights { groups, captions, numbers } = self.header;
        let (top, middle, bottom) = (CONTINUATION, CONTINUATION + groups, CONTINUATION + groups + captions);
        let mut cell = |text: &str, columns: Range<usize>, (top, bottom): (f64, f64)| {
            crate::document::plot::frame(drawing, (self.edges[columns.start], top), (self.edges[columns.end], bottom));
            self.write(drawing, self.lines(text, &columns, true), &columns, (top, bottom), Align::Centre);
        };
        for (columns, group) in self.table.column_groups() {
            if let Some(group) = group {
                cell(group, columns.clone(), (top, middle));
            }
            for index in columns {
                let top = if group.is_some() { middle } else { top };
                cell(&self.table.columns[index].caption, index..index + 1, (top, bottom));
                if numbers > 0.0 {
                    cell(&(index + 1).to_string(), index..index + 1, (bottom, bottom + numbers));
                }
            }
        }
        drawing.line([(0.0, bottom + numbers), (drawing.width, bottom + numbers)], Pen::solid(1.0));
        bottom + numbers
    }

    fn write(
        &self,
        drawing: &mut Drawing,
        lines: Vec<Vec<Glyph>>,
        columns: &Range<usize>,
        (top, bottom): (f64, f64),
        align: Align,
    ) {
        let (left, right) = (self.edges[columns.start] + PADDING_X, self.edges[columns.end] - PADDING_X);
        // Figures line up on their last digit, in the middle of their column.
        let right = right - if align == Align::Right { self.spare_width(columns.start) / 2.0 } else { 0.0 };
        let pitch = self.size * LEADING;
        let first = (top + bottom - pitch * (lines.len() as f64 - 1.0)) / 2.0;
        for (index, line) in lines.into_iter().enumerate().filter(|(_, line)| !line.is_empty()) {
            let at = (left + (right - left) * align.share(), first + pitch * index as f64);
            drawing.glyphs(line, at, self.size, align);
        }
    }
}

/// Rows that share a cell stay together, if they are few. So do some at each end, so that no page has a stub.
fn runs(table: &Table) -> Vec<Range<usize>> {
    let count = table.rows.len();
    let least = if table.is_for_handwriting { 1 } else { 4 };
    let mut all = Vec::from_iter(once(0..count.min(least.min(3))));
    for row in all[0].end..count {
        let is_continued = table.rows[row].iter().any(|cell| cell.content == Content::Above);
        match all.last_mut() {
            Some(run) if row + least > count || is_continued && run.len() < 4 => run.end = row + 1,
            _ => all.push(row..row + 1),
        }
    }
    all
}
