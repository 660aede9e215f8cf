//! The table of the tabular values that a report used, and of the way from them to each norm.

use serde_json::{Value, json};

use super::{Norm, Origin, Point, Reading, Scaling};
use crate::document::table::reference;
use crate::document::{Cell, Table};
use crate::drafting::words::Words;
use crate::locale::{Digits, Message};

const KEY: &str = "tabular-norms";
const COLUMNS: [[&str; 3]; 2] = [["t1", "d1", "q1"], ["t2", "d2", "q2"]];

/// The norms that differ, in the order in which they came.
#[derive(Default)]
pub struct Used<'a>(Vec<&'a Norm>);

/// A row of the table: a norm with its position, one of its readings, and that reading's row.
#[derive(Clone, Copy)]
struct Row<'a> {
    index: usize,
    norm: &'a Norm,
    reading: &'a Reading,
    turn: usize,
}

impl<'a> Used<'a> {
    pub fn of(norms: impl IntoIterator<Item = &'a Norm>) -> Self {
        let mut all = Vec::new();
        norms.into_iter().for_each(|norm| all.extend((!all.contains(&norm)).then_some(norm)));
        Self(all)
    }

    /// From 1.
    pub fn number(&self, norm: &Norm) -> Option<f64> {
        self.0.iter().position(|own| *own == norm).map(|index| index as f64 + 1.0)
    }

    /// The cell of each of a norm's readings.
    pub fn cells(&self, norm: &Norm) -> Vec<String> {
        let height = |reading: &Reading| reading.rows.len();
        let before = self.0.iter().take_while(|own| **own != norm).flat_map(|own| &own.readings);
        let first: usize = before.map(height).sum();
        let row = |turn: usize| first + norm.readings[..turn].iter().map(height).sum::<usize>();
        (0..norm.readings.len()).map(|turn| reference(KEY, row(turn), "heading-taken-norm")).collect()
    }

    /// What the text must say of them.
    pub fn facts(&self) -> Value {
        let any = |holds: &dyn Fn(&Norm) -> bool| self.0.iter().any(|norm| holds(norm));
        let is_later = |norm: &Norm| matches!(norm.origin, Origin::Order325 { is_long_year: Some(_), .. });
        json!({
            "order": any(&|norm| matches!(norm.origin, Origin::Order325 { .. })),
            "later": any(&|norm| is_later(norm) && !norm.laying.is_indoor()),
            "indoor": any(&|norm| norm.ambient_c.is_none()),
            "factors": any(&|norm| norm.readings[0].factor != 1.0),
            "single": any(&Norm::rests_on_single_copy),
        })
    }

    /// `difference` gives the spreadsheet's formula of a reading's temperature difference.
    pub fn table(&self, difference: impl Fn(&Norm, &Reading) -> Option<String>, words: Words) -> Table {
        let rows = self.0.iter().enumerate().flat_map(|(index, &norm)| {
            let of =
                move |reading: &'a Reading| (0..reading.rows.len()).map(move |turn| Row { index, norm, reading, turn });
            norm.readings.iter().flat_map(of)
        });
        let is_first = |(_, row): &(usize, Row)| row.turn == 0;
        let begins = |(_, row): &(usize, Row)| row.turn == 0 && std::ptr::eq(row.reading, &row.norm.readings[0]);
        let point = |row: &Row, turn: usize| row.reading.rows[row.turn].1.get(turn).copied();
        let temperatures = |Point { water_c, return_c, .. }| {
            let all = [water_c].into_iter().chain(return_c).map(|own| words.locale.number(own, Digits::UpTo(1)));
            Cell::markup(Vec::from_iter(all).join("/"))
        };
        let mut listing = words
            .listing(KEY, rows.enumerate())
            .fixed("heading-rank", 0, |(_, row)| row.index as f64 + 1.0)
            .once(begins)
            .say("heading-norm-origin", |(_, row)| origin(row.norm))
            .once(begins)
            .number("heading-outer-short", Digits::UpTo(1), |(_, row)| row.norm.outer_mm)
            .once(begins)
            .centred("column-line", |(_, row)| match row.reading.line {
                None if !row.norm.laying.is_underground() => Cell::NOTHING,
                line => words.line_or_both(line),
            })
            .once(is_first)
            .number("heading-size", Digits::UpTo(1), |(_, row)| row.reading.size_mm)
            .named("size")
            .once(is_first)
            .fixed("heading-difference", 1, |(_, row)| row.reading.difference_c)
            .formula_of(|(_, row)| difference(row.norm, row.reading))
            .once(is_first)
            .under("group-entered-with", 2)
            .number("heading-size", Digits::UpTo(1), |(_, row)| row.reading.rows[row.turn].0);
        for (turn, [water, difference, loss]) in COLUMNS.into_iter().enumerate() {
            listing = listing
                .centred("heading-table-water", |(_, row)| point(row, turn).map_or(Cell::NOTHING, temperatures))
                .named(water)
                .number("heading-difference", Digits::UpTo(1), |(_, row)| Some(point(row, turn)?.difference_c))
                .named(difference)
                .number("heading-table-loss", Digits::UpTo(1), |(_, row)| Some(point(row, turn)?.loss))
                .named(loss)
                .marked("*", "note-single-copy", |(_, row)| point(row, turn).is_some_and(|own| own.is_single_copy));
        }
        let has_factor = listing.has(|(_, row)| row.reading.factor != 1.0);
        listing
            .under("group-tabular", 7)
            .fixed("heading-row-norm", 1, |(_, row)| row.reading.at_difference(&row.reading.rows[row.turn].1))
            .formula_of(|&(at, row)| {
                let own = reference(KEY, at - row.turn, "heading-difference");
                Some(match (point(&row, 1), row.reading.scaling) {
                    (Some(_), _) => format!("[q1]+([q2]-[q1])*({own}-[d1])/([d2]-[d1])"),
                    (None, Scaling::Root) => format!("[q1]*SQRT({own}/[d1])"),
                    (None, Scaling::Linear) => format!("[q1]*{own}/[d1]"),
                })
            })
            .number("heading-norm-factor", Digits::UpTo(2), |(_, row)| row.reading.factor)
            .once(is_first)
            .only_if(has_factor, 1)
            .fixed("heading-taken-norm", 1, |(_, row)| row.reading.loss())
            .formula_of(|&(at, row)| {
                let [loss, size] = ["heading-row-norm", "heading-size"].map(|column| reference(KEY, at + 1, column));
                let between = format!("+({loss}-[heading-row-norm])*([size]-[heading-size])/({size}-[heading-size])");
                let factor = if has_factor { "[heading-norm-factor]*" } else { "" };
                Some(format!("{factor}([heading-row-norm]{})", if row.reading.rows.len() > 1 { &between } else { "" }))
            })
            .once(is_first)
            .done()
    }
}

fn origin(norm: &Norm) -> Message {
    let message = match &norm.origin {
        Origin::Ce0002 => Message::new("norm-of-ce-0002").with("table", 1 + usize::from(norm.laying.is_underground())),
        Origin::Own(document) => Message::new("norm-of-document").with("document", document),
        Origin::Order325 { table, period, is_long_year } => Message::new(match is_long_year {
            None => "norm-of-order",
            Some(false) => "norm-of-order-short-year",
            Some(true) => "norm-of-order-long-year",
        })
        .with("table", *table)
        .with("period", period.name()),
    };
    message.with("laying", Message::new(norm.laying.label()))
}
