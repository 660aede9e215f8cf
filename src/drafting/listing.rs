//! A table with a row for each item, built a column at a time.

use super::words::Words;
use crate::document::table::{Content, reference};
use crate::document::{Cell, Column, Table};
use crate::locale::{Digits, Message};
use crate::physics::uncertainty::Interval;
use crate::workbook::form::Field;

pub struct Listing<'a, T> {
    words: Words<'a>,
    items: Vec<T>,
    table: Table,
    /// Each column's label, by which formulas and totals name it.
    labels: Vec<&'a str>,
}

impl<'a> Words<'a> {
    pub fn listing<T>(self, key: &str, items: impl IntoIterator<Item = T>) -> Listing<'a, T> {
        let items = Vec::from_iter(items);
        let table = Table { rows: vec![Vec::new(); items.len()], ..self.table(key, []) };
        Listing { words: self, items, table, labels: Vec::new() }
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
        self.table.columns.push(column);
        self.labels.push(label);
        self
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

    /// A figure of the workbook, under its caption there.
    pub fn typed<V: Into<Option<f64>>>(self, field: &Field, decimals: u8, value: impl Fn(&T) -> V) -> Self {
        let column = Column::number(field.caption(self.words.locale), Digits::UpTo(decimals));
        self.column(field.id, column, |item| Cell::number(value(item)))
    }

    /// A value between the ends of its 95 % interval, all under one caption.
    pub fn estimate(self, label: &'a str, digits: Digits, of: impl Fn(&T) -> (Option<f64>, [Option<f64>; 2])) -> Self {
        let column = Column::number(self.words.locale.label("heading-value"), digits);
        self.column(label, column, |item| Cell::number(of(item).0))
            .number("heading-low", digits, |item| of(item).1[0])
            .number("heading-high", digits, |item| of(item).1[1])
            .under(label, 3)
    }

    /// Puts the last columns under one caption.
    pub fn under(mut self, label: &str, count: usize) -> Self {
        let group = self.words.locale.label(label);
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

    /// Gives the last column a spreadsheet's formula, in which `[label]` is that column's cell.
    pub fn formula(self, formula: &str) -> Self {
        self.formula_of(|_| Some(formula.to_owned()))
    }

    /// A row where a named cell has no number keeps its bare value.
    pub fn formula_of(mut self, formula: impl Fn(&T) -> Option<String>) -> Self {
        for (index, (row, item)) in self.table.rows.iter_mut().zip(&self.items).enumerate() {
            let piece = |(turn, text): (usize, &str)| {
                if turn % 2 == 0 {
                    return Some(text.to_owned());
                }
                let column = self.labels.iter().position(|label| *label == text)?;
                matches!(row[column].content, Content::Number(_)).then(|| reference(&self.table.key, index, column))
            };
            let resolved = formula(item).and_then(|formula| formula.split(['[', ']']).enumerate().map(piece).collect());
            if let Some((formula, cell)) = resolved.zip(row.last_mut()) {
                *cell = std::mem::take(cell).computed_by(formula);
            }
        }
        self
    }

    /// Takes back the last columns if they hold nothing.
    pub fn if_any(mut self, count: usize) -> Self {
        let kept = self.labels.len() - count;
        if self.table.rows.iter().flat_map(|row| &row[kept..]).all(|cell| cell.content == Content::Nothing) {
            self.table.rows.iter_mut().for_each(|row| row.truncate(kept));
            self.table.columns.truncate(kept);
            self.labels.truncate(kept);
        }
        self
    }

    /// Explains a mark, if a cell has it.
    pub fn note(mut self, mark: &str, label: &str) -> Self {
        if self.table.rows.iter().flatten().any(|cell| cell.mark == mark) {
            self.table.notes.push(self.words.locale.label(label));
        }
        self
    }

    /// Ends with a row of these columns' sums, unless there is one row.
    pub fn with_totals(mut self, summed: &[&str]) -> Table {
        let count = self.table.rows.len();
        let first_text =
            self.table.columns.iter().position(|column| column.align == crate::document::table::Align::Left);
        let total = |(column, label): (usize, &&str)| {
            let numbers = self.table.rows.iter().filter_map(|row| match row[column].content {
                Content::Number(number) => Some(number),
                _ => None,
            });
            let ends = [0, count - 1].map(|row| reference(&self.table.key, row, column));
            let cell = match summed.contains(label) {
                true => Cell::number(numbers.reduce(|a, b| a + b)).computed_by(format!("SUM({}:{})", ends[0], ends[1])),
                false if Some(column) == first_text => self.words.cell("row-total"),
                false => Cell::BLANK,
            };
            cell.bold_if(true)
        };
        let row = (count > 1).then(|| self.labels.iter().enumerate().map(total).collect());
        self.table.rows.extend(row);
        self.table
    }

    pub fn done(self) -> Table {
        self.table
    }
}

/// An interval's ends, for [`Listing::estimate`].
pub fn ends(interval: Option<Interval>) -> [Option<f64>; 2] {
    [interval.map(|interval| interval.low), interval.map(|interval| interval.high)]
}
