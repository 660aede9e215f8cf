//! A table with a row for each item, built a column at a time.

use super::words::Words;
use crate::document::table::Content;
use crate::document::{Cell, Column, Table};
use crate::locale::{Digits, Message};
use crate::physics::uncertainty::{Estimate, Interval};
use crate::physics::{Ends, Line};
use crate::workbook::form::Field;

pub struct Listing<'a, T> {
    words: Words<'a>,
    items: Vec<T>,
    table: Table,
}

/// A unit that figures are printed in.
#[derive(Clone, Copy)]
pub struct Shown {
    pub label: &'static str,
    /// How many of it make one of the calculation's.
    pub factor: f64,
}

impl Shown {
    /// A formula in the calculation's unit, brought to this one.
    pub fn times(self, formula: String) -> String {
        if self.factor == 1.0 { formula } else { format!("({formula})*{}", self.factor) }
    }

    pub fn cell(self, value: impl Into<Option<f64>>) -> Cell {
        Cell::number(value.into().map(|value| value * self.factor))
    }
}

impl<'a> Words<'a> {
    pub fn listing<T>(self, key: &str, items: impl IntoIterator<Item = T>) -> Listing<'a, T> {
        let items = Vec::from_iter(items);
        let table = Table { rows: vec![Vec::new(); items.len()], ..self.table(key, []) };
        Listing { words: self, items, table }
    }

    /// The settings that a report rests on, under their captions.
    pub fn settings<'f>(self, key: &str, rows: impl IntoIterator<Item = (&'f Field, Option<f64>)>) -> Table {
        self.figures(key, rows.into_iter().map(|(field, value)| (field.caption(self.locale), value, Digits::UpTo(3))))
    }

    /// A list of named figures; those without a value are left out.
    pub fn figures(self, key: &str, rows: impl IntoIterator<Item = (String, Option<f64>, Digits)>) -> Table {
        let row = |(name, value, digits): (_, Option<f64>, _)| {
            (name, value.map(|value| Cell::number(value).with_digits(digits)))
        };
        self.facts(key, rows.into_iter().map(row))
    }
}

impl<'a, T> Listing<'a, T> {
    pub fn column(mut self, label: &'a str, column: Column, cell: impl Fn(&T) -> Cell) -> Self {
        self.table.rows.iter_mut().zip(&self.items).for_each(|(row, item)| row.push(cell(item)));
        self.table.columns.push(column.named(label));
        self
    }

    /// Gives the last column a name of its own, where others have its label.
    pub fn named(mut self, name: &str) -> Self {
        self.table.columns.last_mut().into_iter().for_each(|column| column.name = name.to_owned());
        self
    }

    pub fn has(&self, is_wanted: impl Fn(&T) -> bool) -> bool {
        self.items.iter().any(is_wanted)
    }

    pub fn cells(self, label: &'a str, cell: impl Fn(&T) -> Cell) -> Self {
        let column = self.words.text(label);
        self.column(label, column, cell)
    }

    pub fn centred(self, label: &'a str, cell: impl Fn(&T) -> Cell) -> Self {
        let column = self.words.centred(label);
        self.column(label, column, cell)
    }

    /// The user's text.
    pub fn name<S: AsRef<str>>(self, label: &'a str, text: impl Fn(&T) -> S) -> Self {
        self.cells(label, |item| Cell::text(text(item).as_ref()))
    }

    pub fn say(self, label: &'a str, message: impl Fn(&T) -> Message) -> Self {
        let words = self.words;
        self.cells(label, |item| words.say(&message(item)))
    }

    /// The nodes of a section or a branch, under one caption.
    pub fn ends<S: AsRef<str>>(self, label: &str, names: impl Fn(&T) -> Ends<S>) -> Self {
        self.name("heading-start", |item| names(item).from).name("heading-end", |item| names(item).to).under(label, 2)
    }

    pub fn line(self, line: impl Fn(&T) -> Line) -> Self {
        let words = self.words;
        self.centred("column-line", |item| words.line(line(item)))
    }

    pub fn numbered(self) -> Self {
        let (column, count) = (self.words.fixed("heading-rank", 0), std::cell::Cell::new(0.0));
        self.column("heading-rank", column, |_| Cell::number(count.replace(count.get() + 1.0) + 1.0))
    }

    pub fn number<V: Into<Option<f64>>>(self, label: &'a str, digits: Digits, value: impl Fn(&T) -> V) -> Self {
        let column = Column::number(self.words.locale.label(label), digits);
        self.column(label, column, |item| Cell::number(value(item)))
    }

    pub fn fixed<V: Into<Option<f64>>>(self, label: &'a str, decimals: u8, value: impl Fn(&T) -> V) -> Self {
        self.number(label, Digits::Fixed(decimals), value)
    }

    /// A figure whose unit is a setting.
    pub fn in_unit<V: Into<Option<f64>>>(
        self,
        label: &'a str,
        unit: Shown,
        decimals: u8,
        value: impl Fn(&T) -> V,
    ) -> Self {
        let column = self.words.in_unit(label, unit.label, decimals);
        self.column(label, column, |item| unit.cell(value(item)))
    }

    /// A figure of the workbook, under its caption there.
    pub fn typed<V: Into<Option<f64>>>(self, field: &Field, decimals: u8, value: impl Fn(&T) -> V) -> Self {
        let column = Column::number(field.caption(self.words.locale), Digits::UpTo(decimals));
        self.column(field.id, column, |item| Cell::number(value(item)))
    }

    /// A value between the ends of its 95 % interval, all under one caption.
    pub fn estimate(self, label: &'a str, digits: Digits, of: impl Fn(&T) -> Estimate) -> Self {
        self.number("heading-value", digits, |item| of(item).value)
            .named(label)
            .number("heading-low", digits, |item| of(item).low)
            .number("heading-high", digits, |item| of(item).high)
            .under(label, 3)
    }

    /// The ends of an interval, under one caption.
    pub fn interval(self, label: &str, digits: Digits, of: impl Fn(&T) -> Option<Interval>) -> Self {
        self.number("heading-low", digits, |item| Some(of(item)?.low))
            .number("heading-high", digits, |item| Some(of(item)?.high))
            .under(label, 2)
    }

    /// Puts the last columns under one caption.
    pub fn under(self, label: &str, count: usize) -> Self {
        let group = self.words.locale.label(label);
        self.under_caption(group, count)
    }

    pub fn under_caption(mut self, group: String, count: usize) -> Self {
        self.table.columns.iter_mut().rev().take(count).for_each(|column| column.group = Some(group.clone()));
        self
    }

    /// Changes each cell of the last column.
    pub fn styled(mut self, change: impl Fn(&T, Cell) -> Cell) -> Self {
        for (cell, item) in self.table.rows.iter_mut().filter_map(|row| row.last_mut()).zip(&self.items) {
            *cell = change(item, std::mem::take(cell));
        }
        self
    }

    pub fn bold(self, is_bold: impl Fn(&T) -> bool) -> Self {
        self.styled(|item, cell| cell.bold_if(is_bold(item)))
    }

    /// Marks some cells of the last column, and explains the mark.
    pub fn marked(self, mark: &'static str, note: &str, is_marked: impl Fn(&T) -> bool) -> Self {
        self.styled(|item, cell| if is_marked(item) { cell.marked(mark) } else { cell }).note(mark, note)
    }

    /// Leaves the last column's cell to the row above, but in the first row of each run.
    pub fn once(self, is_first: impl Fn(&T) -> bool) -> Self {
        self.styled(|item, cell| if is_first(item) { cell } else { Cell::ABOVE })
    }

    /// Gives the last column a spreadsheet's formula, in which `[label]` is that column's cell.
    pub fn formula(self, formula: &str) -> Self {
        self.formula_of(|_| Some(formula.to_owned()))
    }

    /// A row where a named cell has no number keeps its bare value.
    pub fn formula_of(mut self, formula: impl Fn(&T) -> Option<String>) -> Self {
        for (row, item) in self.items.iter().enumerate() {
            let table = &self.table;
            let piece = |(turn, text): (usize, &str)| {
                if turn % 2 == 0 {
                    return Some(text.to_owned());
                }
                let column = table.columns.iter().position(|column| column.name == text)?;
                matches!(table.rows[row][column].content, Content::Number(_)).then(|| table.reference(row, text))
            };
            let resolved = formula(item).and_then(|formula| formula.split(['[', ']']).enumerate().map(piece).collect());
            if let Some((formula, cell)) = resolved.zip(self.table.rows[row].last_mut()) {
                *cell = std::mem::take(cell).computed_by(formula);
            }
        }
        self
    }

    /// Takes back the last columns if they hold nothing.
    pub fn if_any(self, count: usize) -> Self {
        let last = || self.table.rows.iter().flat_map(|row| row.iter().rev().take(count));
        let is_filled = last().any(|cell| cell.content != Content::Nothing);
        self.only_if(is_filled, count)
    }

    /// Takes back the last columns unless they are wanted.
    pub fn only_if(mut self, is_wanted: bool, count: usize) -> Self {
        let kept = self.table.columns.len() - if is_wanted { 0 } else { count };
        self.table.rows.iter_mut().for_each(|row| row.truncate(kept));
        self.table.columns.truncate(kept);
        self
    }

    /// Explains a mark, if a cell has it.
    pub fn note(mut self, mark: &str, label: &str) -> Self {
        let note = self.words.locale.label(label);
        if !self.table.notes.contains(&note) && self.table.rows.iter().flatten().any(|cell| cell.mark == mark) {
            self.table.notes.push(note);
        }
        self
    }

    /// Ends with a row of these columns' sums, unless there is one row.
    pub fn with_totals(mut self, summed: &[&str]) -> Table {
        let count = self.table.rows.len();
        let first_text =
            self.table.columns.iter().position(|column| column.align == crate::document::table::Align::Left);
        let total = |(column, Column { name, .. }): (usize, &Column)| {
            let numbers = self.table.rows.iter().filter_map(|row| match row[column].content {
                Content::Number(number) => Some(number),
                _ => None,
            });
            let [first, last] = [0, count - 1].map(|row| self.table.reference(row, name));
            let cell = match summed.contains(&name.as_str()) {
                true => Cell::number(numbers.reduce(|a, b| a + b)).computed_by(format!("SUM({first}:{last})")),
                false if Some(column) == first_text => self.words.cell("row-total"),
                false => Cell::NOTHING,
            };
            cell.bold_if(true)
        };
        let row = (count > 1).then(|| self.table.columns.iter().enumerate().map(total).collect());
        self.table.rows.extend(row);
        self.table
    }

    pub fn done(self) -> Table {
        self.table
    }
}
