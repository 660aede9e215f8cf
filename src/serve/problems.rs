//! A workbook's problems by sheet, each with the cells around its own.

use serde::Serialize;

use crate::job::pipeline::Run;
use crate::locale::{Locale, Message};
use crate::problem::{Address, Problem};
use crate::workbook::sheet::Sheet;

const MOST_SHOWN: usize = 200;
const ROWS_AROUND: u32 = 2;
const COLUMNS_AROUND: u32 = 3;
/// The first columns name the row, so they are shown too.
const NAMING_COLUMNS: u32 = 2;
const MOST_LETTERS: usize = 60;

#[derive(Serialize)]
pub struct SheetProblems {
    title: String,
    problems: Vec<Shown>,
}

#[derive(Serialize)]
struct Shown {
    #[serde(flatten)]
    problem: Problem,
    heading: String,
    snippet: Option<Snippet>,
}

#[derive(Serialize)]
pub struct Snippet {
    /// The columns' letters, and each row's number and cells.
    columns: Vec<String>,
    rows: Vec<(u32, Vec<String>)>,
}

impl Snippet {
    pub fn of(sheet: &Sheet, rows: impl Iterator<Item = u32>, columns: &[u32]) -> Self {
        let text = |row, column| {
            let text = sheet.get(Address { row, column }).map(|value| value.shown()).unwrap_or_default();
            text.char_indices().nth(MOST_LETTERS).map_or(text.clone(), |(end, _)| format!("{}…", &text[..end]))
        };
        Self {
            rows: rows.map(|row| (row + 1, columns.iter().map(|&column| text(row, column)).collect())).collect(),
            columns: columns.iter().map(|&column| Address { row: 0, column }.letters()).collect(),
        }
    }
}

fn snippet(sheet: &Sheet, at: Address) -> Snippet {
    let columns = (0..=at.column + COLUMNS_AROUND)
        .filter(|&column| column < NAMING_COLUMNS || column + COLUMNS_AROUND >= at.column);
    Snippet::of(sheet, at.row.saturating_sub(ROWS_AROUND)..=at.row + ROWS_AROUND, &Vec::from_iter(columns))
}

/// Sheets with errors come first. Also says how many problems were left out.
pub fn by_sheet(run: &Run, locale: &Locale) -> (Vec<SheetProblems>, usize) {
    let mut all = Vec::<SheetProblems>::new();
    for finding in run.findings.iter().take(MOST_SHOWN) {
        let (problem, place) = (finding.worded(locale), &finding.place);
        let title = locale.text(&match &problem.sheet {
            Some(sheet) => Message::new("place-sheet").with("sheet", sheet),
            None => Message::new("place-book"),
        });
        let snippet = run.book.sheet(place).zip(place.cell).map(|(sheet, at)| snippet(sheet, at));
        let shown = Shown { heading: locale.label(problem.severity.label()), problem, snippet };
        match all.iter_mut().find(|group| group.title == title) {
            Some(group) => group.problems.push(shown),
            None => all.push(SheetProblems { title, problems: vec![shown] }),
        }
    }
    (all, run.findings.len().saturating_sub(MOST_SHOWN))
}
