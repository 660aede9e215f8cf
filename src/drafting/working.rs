//! A calculation's working: each step's formula, its figures and its result. One expression gives the
//! printed formula and the spreadsheet's, so recalculating the workbook checks what is printed.

use std::collections::HashMap;

use super::words::Words;
use crate::document::table::{Content, reference};
use crate::document::{Cell, Column, Table};
use crate::locale::{Digits, Message, alternatives, markup};

pub struct Working<'a> {
    words: Words<'a>,
    subscripts: HashMap<String, String>,
    known: HashMap<String, f64>,
    /// The symbols' cells in the spreadsheet.
    cells: HashMap<String, String>,
    rows: Vec<Vec<Cell>>,
    /// The values that formulas use and no step gives.
    givens: Vec<(String, f64)>,
}

/// Four significant digits.
fn digits(value: f64) -> Digits {
    match value.abs() {
        0.0 => Digits::UpTo(0),
        size if !(1e-4..1e7).contains(&size) => Digits::Scientific,
        size => Digits::UpTo((3.0 - size.log10().floor()).max(0.0) as u8),
    }
}

impl<'a> Working<'a> {
    pub fn new(words: Words<'a>) -> Self {
        let pairs = words.locale.label("formula-subscripts");
        let subscripts = alternatives(&pairs)
            .filter_map(|pair| pair.split_once('=').map(|(name, text)| (name.to_owned(), text.to_owned())));
        Self {
            words,
            subscripts: subscripts.collect(),
            known: HashMap::new(),
            cells: HashMap::new(),
            rows: Vec::new(),
            givens: Vec::new(),
        }
    }

    /// A symbol is a letter, or a letter and a subscript's name, as `t_indoor`.
    pub fn given<const N: usize>(&mut self, values: [(&str, f64); N]) -> &mut Self {
        for (symbol, value) in values {
            if self.known.insert(symbol.to_owned(), value) != Some(value) {
                self.cells.remove(symbol);
            }
        }
        self
    }

    /// That of the step which gave this symbol, or else one among the given values.
    fn cell(&mut self, symbol: &str) -> String {
        let value = self.known.get(symbol).copied().unwrap_or(f64::NAN);
        let cell = self.cells.entry(symbol.to_owned()).or_insert_with(|| {
            // A result may be given again under another symbol; only a round figure could be equal by chance.
            let is_same = |row: &Vec<Cell>| row[3].content == Content::Number(value) && value.to_string().len() > 12;
            self.rows.iter().rposition(is_same).map(result_in).unwrap_or_else(|| {
                self.givens.push((symbol.to_owned(), value));
                given_as(self.givens.len() - 1)
            })
        });
        cell.clone()
    }

    /// `equation` is `symbol=expression` in a spreadsheet's syntax, with symbols in braces. The
    /// label `step-<name>` names the result with its unit.
    pub fn step(&mut self, name: &str, clause: &str, equation: &str, value: f64) -> &mut Self {
        let (symbol, expression) = equation.split_once('=').unwrap_or((equation, ""));
        let formula = String::from_iter(
            pieces(expression).map(|(is_symbol, text)| if is_symbol { self.cell(text) } else { text.to_owned() }),
        );
        let known = |symbol: &str| self.known.get(symbol).copied().unwrap_or(f64::NAN);
        let figure = |symbol: &str| {
            let text = self.words.locale.number(known(symbol), digits(known(symbol)));
            if known(symbol) < 0.0 || text.contains('·') { format!("({text})") } else { text }
        };
        let result = Cell::number(value).with_digits(digits(value));
        let title = format!("{} {}", self.words.locale.label(&format!("step-{name}")), markup::escape(clause));
        let row = match expression {
            "" => vec![Cell::markup(title), Cell::markup(self.symbol(symbol)), Cell::NOTHING, result],
            _ => vec![
                Cell::markup(title),
                Cell::markup(format!(
                    "{} = {}",
                    self.symbol(symbol),
                    self.printed(expression, &|symbol| self.symbol(symbol))
                )),
                Cell::markup(self.printed(expression, &figure)),
                result.computed_by(formula),
            ],
        };
        self.known.insert(symbol.to_owned(), value);
        self.cells.insert(symbol.to_owned(), result_in(self.rows.len()));
        self.rows.push(row);
        self
    }

    fn symbol(&self, symbol: &str) -> String {
        let (letters, index) = symbol.split_once('_').unwrap_or((symbol, ""));
        let slanted =
            |letter: char| if letter.is_ascii_alphabetic() { format!("${letter}$") } else { letter.to_string() };
        let subscript = self.subscripts.get(index).map_or(index, String::as_str);
        letters.chars().map(slanted).chain((!index.is_empty()).then(|| format!("~{subscript}~"))).collect()
    }

    fn printed(&self, expression: &str, symbol: &dyn Fn(&str) -> String) -> String {
        let signs = [
            ("^(1/5.25)", "\u{1}1/5.25\u{1}"),
            ("^(1/6)", "\u{1}1/6\u{1}"),
            ("^0.25", "\u{1}0.25\u{1}"),
            ("^2", "²"),
            ("^4", "⁴"),
            ("^5", "⁵"),
            ("\u{1}", "^"),
            ("*", " · "),
            ("-", " − "),
            ("+", " + "),
            ("PI()", "π"),
            ("SQRT", "√"),
            ("LN", "ln"),
            ("EXP", "exp"),
        ];
        let mark = self.words.locale.number(0.5, Digits::Fixed(1)).replace(['0', '5'], "");
        let plain = |text: &str| {
            signs
                .iter()
                .fold(text.to_owned(), |text, (sign, printed)| text.replace(sign, printed))
                .replace('.', &mark)
                .replace(")/", ") / ")
        };
        pieces(expression).map(|(is_symbol, text)| if is_symbol { symbol(text) } else { plain(text) }).collect()
    }

    /// Titled by the label `table-<key>`, and the user's name for what was worked out.
    pub fn table(mut self, key: &str, name: Option<&str>) -> Table {
        let words = self.words;
        let columns = vec![
            words.text("heading-quantity"),
            words.text("heading-formula"),
            words.text("heading-figures"),
            Column::number(words.locale.label("heading-result"), Digits::UpTo(4)).named("heading-result"),
        ];
        let first_given = self.rows.len();
        for formula in self.rows.iter_mut().filter_map(|row| row[3].formula.as_mut()) {
            for index in 0..self.givens.len() {
                *formula = formula.replace(&given_as(index), &result_in(first_given + index));
            }
        }
        let given = |(index, (symbol, value)): (usize, &(String, f64))| {
            let title = if index == 0 { words.cell("working-given").bold_if(true) } else { Cell::ABOVE };
            vec![
                title,
                Cell::markup(self.symbol(symbol)),
                Cell::BLANK,
                Cell::number(*value).with_digits(digits(*value)),
            ]
        };
        let workbook_rows = self.givens.iter().enumerate().map(given).collect();
        let mut table = Table { rows: self.rows, workbook_rows, is_plain: true, ..words.table(key, [columns]) };
        if let Some(name) = name {
            table.title = words.locale.markup(
                &Message::new("title-of-item").with("title", Message::new(format!("table-{key}"))).with("name", name),
            );
        }
        table
    }
}

/// Several workings share a key, so the reference names no table.
fn result_in(row: usize) -> String {
    reference("", row, "heading-result")
}

/// Stands for a given value's cell until the steps above it are counted.
fn given_as(index: usize) -> String {
    format!("[{index}]")
}

/// The texts between braces, and those within.
fn pieces(expression: &str) -> impl Iterator<Item = (bool, &str)> {
    expression.split(['{', '}']).enumerate().map(|(turn, text)| (turn % 2 == 1, text))
}
