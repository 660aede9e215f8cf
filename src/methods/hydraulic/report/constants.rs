//! The workbook's sheet of the figures that its formulas need and no printed table has as numbers.

use crate::document::Table;
use crate::document::table::reference;
use crate::drafting::words::{Words, line_name};
use crate::locale::{Digits, Message};
use crate::methods::hydraulic::branches::{Branch, HIGHEST_RATIO, LOWEST_RATIO};
use crate::methods::hydraulic::calculation::Calculation;
use crate::methods::hydraulic::input::Test;
use crate::physics::Line;

/// The rows before those of the waters.
const FIRST: usize = 3;

fn cell(row: usize) -> String {
    reference("constants", row, "column-value")
}

pub fn limits() -> [String; 2] {
    [0, 1].map(cell)
}

pub fn offset() -> String {
    cell(2)
}

/// The density and viscosity of a measurement of stage 2, or else of a line.
pub fn water(line: Line, direct: Option<usize>) -> [String; 2] {
    let index = direct.map_or(usize::from(line == Line::Return), |index| 2 + index);
    [0, 1].map(|row| cell(FIRST + 2 * index + row))
}

pub fn error(test: &Test, branch: &Branch) -> String {
    cell(FIRST + 2 * (2 + test.direct.len()) + branch.index)
}

pub fn table(done: &Calculation, offset_m: f64, words: Words) -> Table {
    let test = &done.test;
    let mut rows = vec![
        (Message::new("constant-lowest-ratio"), LOWEST_RATIO, Digits::Fixed(2)),
        (Message::new("constant-highest-ratio"), HIGHEST_RATIO, Digits::Fixed(2)),
        (Message::new("constant-offset"), offset_m, Digits::Fixed(2)),
    ];
    let direct =
        test.direct.iter().map(|own| (done.span_on_line(own.ends, test.network.pipes[own.pipe].line), &own.water));
    for (place, water) in Line::BOTH.map(|line| (line_name(line), &test.water[line])).into_iter().chain(direct) {
        rows.push((
            Message::new("constant-density").with("place", place.clone()),
            water.density_kg_m3,
            Digits::Fixed(1),
        ));
        rows.push((Message::new("constant-viscosity").with("place", place), water.viscosity_m2_s, Digits::Scientific));
    }
    for own in &done.branches {
        let place = done.span_on_line(own.ends, own.line);
        rows.push((Message::new("constant-error").with("place", place), own.error_m, Digits::Fixed(2)));
    }
    let rows = rows.into_iter().map(|(name, value, digits)| (words.locale.markup(&name), Some(value), digits));
    Table { notes: vec![words.locale.label("note-live")], ..words.figures("constants", rows) }
}
