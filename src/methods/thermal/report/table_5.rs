//! Table 5 of ЦЕ-0002 as it is printed: a row for each quantity, and a column for each stretch.

use super::tables::{compared, kinds, typical};
use crate::document::table::reference;
use crate::document::{Cell, Column, Table};
use crate::drafting::words::Words;
use crate::locale::{Digits, Message, markup};
use crate::methods::thermal::calculation::Calculation;
use crate::methods::thermal::yearly::report::Chain;
use crate::physics::Line;
use crate::physics::standing::Grade;

const STRETCHES_IN_TABLE: usize = 4;
const LINES: [Option<Line>; 3] = [None, Some(Line::Supply), Some(Line::Return)];
const SYMBOLS: [&str; 14] = [
    "row-q-supply-test",
    "row-q-return-test",
    "row-q-annual",
    "row-q-supply-annual",
    "row-q-return-annual",
    "row-specific",
    "row-specific-supply",
    "row-specific-return",
    "row-q-norm",
    "row-q-supply-norm",
    "row-q-return-norm",
    "row-k",
    "row-k-supply",
    "row-k-return",
];

pub fn tables(test: &Calculation, chain: &Chain, words: Words) -> Vec<Table> {
    let (all, units) = (Vec::from_iter(0..test.stretches.len()), test.network.units);
    let table = |part: &[usize]| {
        let caption = |&index: &usize| {
            let own = &test.stretches[index];
            let caption = format!("{} ({})", markup::escape(&own.name), kinds(test, own, words));
            Column::centred(caption).named(&index.to_string())
        };
        let mut table =
            words.table("form-5", [vec![words.text("heading-quantity-symbol")], part.iter().map(caption).collect()]);
        let columns = Vec::from_iter(part.iter().map(|&index| column(test, index, chain, words)));
        let row = |(row, symbol): (usize, &str)| {
            let name = match row {
                5..8 => words.with_unit(symbol, units.specific().label),
                ..11 => words.with_unit(symbol, units.thousands().label),
                _ => words.locale.label(symbol),
            };
            [Cell::markup(name)].into_iter().chain(columns.iter().map(|cells| cells[row].clone())).collect()
        };
        table.rows = SYMBOLS.into_iter().enumerate().map(row).collect();
        table.notes.push(words.locale.label("note-form-5"));
        for (grade, note) in [(Grade::Provisional, "note-provisional"), (Grade::NotDetermined, "note-not-determined")] {
            let is_marked = part.iter().any(|&index| test.stretches[index].standing.grade == grade);
            table.notes.extend(is_marked.then(|| words.locale.label(note)));
        }
        if part[0] > 0 {
            table.sheet_name += &format!(" {}", part[0] / STRETCHES_IN_TABLE + 1);
        }
        table
    };
    all.chunks(STRETCHES_IN_TABLE).map(table).collect()
}

/// In the order of [`SYMBOLS`].
fn column(test: &Calculation, index: usize, chain: &Chain, words: Words) -> Vec<Cell> {
    let (own, units) = (&test.stretches[index], test.network.units);
    let heat = |value: f64| units.thousands().cell(value).with_digits(Digits::Fixed(1));
    let by_lines = |column: &str, cell: &dyn Fn(Option<Line>) -> Cell| {
        LINES.map(|line| compared(test, index, line, column).map_or(Cell::NOTHING, |at| cell(line).computed_by(at)))
    };
    let norms = |line: Option<Line>| {
        let of = |section: usize| {
            let own = &test.network.sections[section];
            (own.norm.loss.of(line) * units.specific().factor, own.outer_mm)
        };
        let mut norms = Vec::from_iter(typical(test, own).map(of));
        norms.sort_by(|a, b| b.1.total_cmp(&a.1).then(b.0.total_cmp(&a.0)));
        norms.dedup();
        if let ([(norm, _)], Some(first)) = (&norms[..], typical(test, own).next()) {
            let cells = chain.sum("heading-specific-norm", |at, own| at == first && (line.is_none() || own == line));
            return Cell::number(*norm).with_digits(Digits::Fixed(1)).computed_by(cells);
        }
        let named = |&(norm, outer): &(f64, f64)| {
            words.locale.markup(&Message::new("norm-at-diameter").fixed("norm", norm, 1).number("outer", outer, 0))
        };
        Cell::markup(Vec::from_iter(norms.iter().map(named)).join("; "))
    };
    let in_test = Line::BOTH.map(|line| {
        heat(own.losses[line]).computed_by(reference("heat-losses", 2 * index + line as usize, "heading-test-loss"))
    });
    let k = |line| {
        let mark = if own.standing.is_established() { "" } else { own.standing.grade.mark() };
        let is_excess = own.ratios.iter().any(|ratio| ratio.line == line && ratio.is_excess());
        Cell::number(own.whole.k(line)).with_digits(Digits::Fixed(2)).marked(mark).bold_if(is_excess)
    };
    let rest = [
        by_lines("heading-annual", &|line| heat(own.whole.annual.of(line))),
        LINES.map(|line| if line.is_none() || own.is_overhead { norms(line) } else { Cell::NOTHING }),
        by_lines("heading-normative-loss", &|line| heat(own.whole.norm.of(line))),
        by_lines("heading-k", &k),
    ];
    in_test.into_iter().chain(rest.into_iter().flatten()).collect()
}
