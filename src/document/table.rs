//! A table, declared once for the PDF and the results workbook.

use crate::locale::{Digits, Locale, markup};

#[derive(Clone, Debug, Default)]
pub struct Table {
    /// What the prose and other tables' formulas call it.
    pub key: String,
    pub title: String,
    pub sheet_name: String,
    pub columns: Vec<Column>,
    pub rows: Vec<Vec<Cell>>,
    /// Below the others, in the results workbook alone.
    pub workbook_rows: Vec<Vec<Cell>>,
    pub notes: Vec<String>,
    /// A list of facts needs no row of column numbers.
    pub is_plain: bool,
    /// Its empty cells are to be filled in with a pen, so they are wide and tall.
    pub is_for_handwriting: bool,
    pub has_own_page: bool,
    /// It opens the results workbook.
    pub is_first_sheet: bool,
    pub chart: Option<Chart>,
}

impl Table {
    /// A table whose title and sheet name are in the label `table-<key>`.
    pub fn new(locale: &Locale, key: &str, columns: Vec<Column>) -> Self {
        let label = format!("table-{key}");
        let sheet_name = locale.attribute(&label, "sheet").unwrap_or_else(|| key.to_owned());
        Self { key: key.to_owned(), title: locale.label(&label), sheet_name, columns, ..Self::default() }
    }

    /// Where the first column of this name stands.
    pub fn position(&self, name: &str) -> usize {
        let found = self.columns.iter().position(|column| column.name == name);
        found.unwrap_or_else(|| panic!("the table {} has no column {name}", self.key))
    }

    /// A cell of its body, for use in a formula.
    pub fn reference(&self, row: usize, column: &str) -> String {
        reference(&self.key, row, &self.columns[self.position(column)].name)
    }

    /// A bold row with these cells in the named columns, and dashes in the others.
    pub fn total_row<'a>(&self, cells: impl IntoIterator<Item = (&'a str, Cell)>) -> Vec<Cell> {
        let mut row = vec![Cell::NOTHING.bold_if(true); self.columns.len()];
        cells.into_iter().for_each(|(name, cell)| row[self.position(name)] = cell.bold_if(true));
        row
    }

    /// Runs of columns under one group caption; a column without one is a run by itself.
    pub fn column_groups(&self) -> Vec<(std::ops::Range<usize>, Option<&str>)> {
        let mut start = 0;
        let runs = self.columns.chunk_by(|a, b| a.group.is_some() && a.group == b.group);
        runs.map(|run| {
            start += run.len();
            (start - run.len()..start, run[0].group.as_deref())
        })
        .collect()
    }

    /// Whether the cell below this one continues it.
    pub fn is_continued(&self, row: usize, column: usize) -> bool {
        self.rows.get(row + 1).is_some_and(|below| matches!(below[column].content, Content::Above))
    }
}

/// A cell of a table that need not have been built yet. A formula that names a missing one is left out.
pub fn reference(key: &str, row: usize, column: &str) -> String {
    format!("{{{key}:{row}:{column}}}")
}

/// These rows of a column, which are in rising order, as the arguments of a spreadsheet's function.
pub fn ranges(key: &str, rows: impl IntoIterator<Item = usize>, column: &str) -> String {
    let rows = Vec::from_iter(rows);
    let runs = rows.chunk_by(|a, b| a + 1 == *b).map(|run| match [run[0], run[run.len() - 1]] {
        [first, last] if first == last => reference(key, first, column),
        ends => ends.map(|row| reference(key, row, column)).join(":"),
    });
    Vec::from_iter(runs).join(",")
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Align {
    Left,
    Centre,
    Right,
}

#[derive(Clone, Debug)]
pub struct Column {
    /// What formulas, totals and charts call it: as a rule, its caption's label.
    pub name: String,
    pub caption: String,
    pub group: Option<String>,
    pub align: Align,
    pub digits: Digits,
}

impl Column {
    pub fn text(caption: String) -> Self {
        Self { name: String::new(), caption, group: None, align: Align::Left, digits: Digits::UpTo(6) }
    }

    pub fn centred(caption: String) -> Self {
        Self { align: Align::Centre, ..Self::text(caption) }
    }

    pub fn number(caption: String, digits: Digits) -> Self {
        Self { align: Align::Right, digits, ..Self::text(caption) }
    }

    pub fn named(self, name: &str) -> Self {
        Self { name: name.to_owned(), ..self }
    }

    pub fn under(self, group: &str) -> Self {
        Self { group: Some(group.to_owned()), ..self }
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub enum Content {
    /// No value: printed as a dash.
    #[default]
    Nothing,
    /// Left empty, as a log sheet's cells are.
    Blank,
    /// The cell above goes on here.
    Above,
    Text(String),
    Number(f64),
}

#[derive(Clone, Debug, Default)]
pub struct Cell {
    pub content: Content,
    /// How a spreadsheet gets the number; other cells are named with [`Table::reference`].
    pub formula: Option<String>,
    /// A sign that a note explains, as plain text.
    pub mark: &'static str,
    pub is_bold: bool,
    /// In place of its column's.
    pub digits: Option<Digits>,
}

impl Cell {
    pub const NOTHING: Cell = Cell { content: Content::Nothing, formula: None, mark: "", is_bold: false, digits: None };
    pub const BLANK: Cell = Cell { content: Content::Blank, formula: None, mark: "", is_bold: false, digits: None };
    pub const ABOVE: Cell = Cell { content: Content::Above, formula: None, mark: "", is_bold: false, digits: None };

    /// Our own words.
    pub fn markup(text: String) -> Self {
        Self { content: Content::Text(text), ..Self::NOTHING }
    }

    /// The user's text.
    pub fn text(text: &str) -> Self {
        Self::markup(markup::escape(text))
    }

    pub fn optional_text(text: &Option<String>) -> Self {
        text.as_deref().map_or(Self::NOTHING, Self::text)
    }

    pub fn number(value: impl Into<Option<f64>>) -> Self {
        let content = value.into().filter(|value| value.is_finite()).map_or(Content::Nothing, Content::Number);
        Self { content, ..Self::NOTHING }
    }

    pub fn is_number(&self) -> bool {
        matches!(self.content, Content::Number(_))
    }

    /// A cell without a number keeps its dash and gets no formula.
    pub fn computed_by(self, formula: String) -> Self {
        Self { formula: self.is_number().then_some(formula), ..self }
    }

    pub fn marked(self, mark: &'static str) -> Self {
        Self { mark, ..self }
    }

    pub fn with_digits(self, digits: Digits) -> Self {
        Self { digits: Some(digits), ..self }
    }

    pub fn bold_if(self, is_bold: bool) -> Self {
        Self { is_bold, ..self }
    }

    /// The cell as printed, in markup.
    pub fn printed(&self, column: &Column, locale: &Locale) -> String {
        let text = match &self.content {
            Content::Nothing => "–".to_owned(),
            Content::Blank | Content::Above => return String::new(),
            Content::Text(text) => text.clone(),
            Content::Number(value) => locale.number(*value, self.digits.unwrap_or(column.digits)),
        };
        match (self.is_bold, self.mark) {
            (false, "") => text,
            (false, mark) => text + &markup::escape(mark),
            (true, mark) => format!("*{text}*{}", markup::escape(mark)),
        }
    }
}

/// A spreadsheet's own chart of a table's columns.
#[derive(Clone, Debug)]
pub struct Chart {
    pub x_column: &'static str,
    pub y_title: String,
    /// The columns that are drawn as lines, and as separate points.
    pub lines: &'static [&'static str],
    pub dots: &'static [&'static str],
}
