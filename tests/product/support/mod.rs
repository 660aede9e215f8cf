//! Workbooks that a test can edit and run, and comparisons of their results.

pub mod binary;
pub mod simulation;

use std::path::{Path, PathBuf};

use calamine::{Data, Reader};
use serde_json::Value;
use teplotest::{Error, Format, Options, Problem, Report, Severity};

pub const SECTIONS: &str = "Участки";
pub const SUBSCRIBERS: &str = "Абоненты";
pub const POINTS: &str = "Контрольные точки";
pub const PRESSURES: &str = "Давления";
pub const FLOWS: &str = "Расходы";

#[derive(Clone, Debug, Default, PartialEq)]
pub enum Cell {
    #[default]
    Empty,
    Number(f64),
    Text(String),
    /// A serial number with a date's format.
    Date(f64),
    /// A formula that was never calculated.
    Formula(&'static str),
}

impl From<&str> for Cell {
    fn from(text: &str) -> Self {
        if text.is_empty() { Self::Empty } else { Self::Text(text.to_owned()) }
    }
}

impl From<String> for Cell {
    fn from(text: String) -> Self {
        text.as_str().into()
    }
}

impl From<f64> for Cell {
    fn from(number: f64) -> Self {
        Self::Number(number)
    }
}

impl Cell {
    pub fn number(&self) -> Option<f64> {
        if let Self::Number(number) = self { Some(*number) } else { None }
    }

    pub fn text(&self) -> String {
        match self {
            Self::Number(number) => number.to_string(),
            Self::Text(text) => text.clone(),
            Self::Date(days) => (jiff::civil::date(1899, 12, 30).at(0, 0, 0, 0)
                + jiff::SignedDuration::from_secs((days * 86_400.0).round() as i64))
            .to_string(),
            _ => String::new(),
        }
    }
}

/// A row from cells parted by `|`; what reads as a number is one.
pub fn row(text: &str) -> Vec<Cell> {
    text.split('|').map(|cell| cell.parse::<f64>().map_or_else(|_| cell.into(), Cell::Number)).collect()
}

#[derive(Clone, Debug, Default)]
pub struct Sheet {
    pub name: String,
    pub rows: Vec<Vec<Cell>>,
    /// First row, first column, last row, last column.
    pub merges: Vec<(u32, u16, u32, u16)>,
    pub hidden_rows: Vec<u32>,
    pub pictures: Vec<PathBuf>,
}

impl Sheet {
    pub fn set(&mut self, address: &str, value: impl Into<Cell>) -> &mut Self {
        let (letters, digits) = address.split_at(address.find(|c: char| c.is_ascii_digit()).unwrap());
        let column = letters.bytes().fold(0, |sum, letter| sum * 26 + usize::from(letter - b'A') + 1);
        self.put(digits.parse::<usize>().unwrap() - 1, column - 1, value)
    }

    pub fn put(&mut self, row: usize, column: usize, value: impl Into<Cell>) -> &mut Self {
        self.rows.resize(self.rows.len().max(row + 1), Vec::new());
        let cells = &mut self.rows[row];
        cells.resize(cells.len().max(column + 1), Cell::Empty);
        cells[column] = value.into();
        self
    }

    pub fn push(&mut self, text: &str) -> &mut Self {
        self.rows.push(row(text));
        self
    }

    /// Changes each number of a column, from a row on.
    pub fn convert(&mut self, column: usize, first_row: usize, change: impl Fn(f64) -> Cell) -> &mut Self {
        for cell in self.rows[first_row..].iter_mut().filter_map(|row| row.get_mut(column)) {
            *cell = cell.number().map_or(cell.clone(), &change);
        }
        self
    }

    pub fn cells(&self) -> impl Iterator<Item = (usize, usize, &Cell)> {
        let all = self
            .rows
            .iter()
            .enumerate()
            .flat_map(|(row, cells)| cells.iter().enumerate().map(move |(column, cell)| (row, column, cell)));
        all.filter(|(_, _, cell)| **cell != Cell::Empty)
    }
}

#[derive(Clone, Debug, Default)]
pub struct Book(pub Vec<Sheet>);

pub fn data(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/data").join(path)
}

pub fn annex() -> Book {
    Book::load(&data("published/hydraulic.xlsx"))
}

/// The simulated closed network, whose sections and subscribers begin on the sixth row.
pub fn closed() -> Book {
    Book::load(&data("simulated/hydraulic-closed.xlsx"))
}

impl Book {
    pub fn load(path: &Path) -> Self {
        Self::from_xlsx(&std::fs::read(path).unwrap())
    }

    pub fn from_xlsx(bytes: &[u8]) -> Self {
        let mut workbook = calamine::Xlsx::new(std::io::Cursor::new(bytes)).unwrap();
        let mut book = Self::default();
        for (name, range) in workbook.worksheets() {
            let merges = workbook.merge_cells_by_sheet_name(&name).unwrap();
            let sheet = book.add(&name, &[]);
            sheet.merges = merges
                .iter()
                .map(|merge| (merge.start.0, merge.start.1 as u16, merge.end.0, merge.end.1 as u16))
                .collect();
            let (top, left) = range.start().unwrap_or_default();
            for (row, column, data) in range.used_cells() {
                let cell = match data {
                    Data::Float(number) => Cell::Number(*number),
                    Data::DateTime(serial) => Cell::Date(serial.as_f64()),
                    other => other.to_string().into(),
                };
                sheet.put(top as usize + row, left as usize + column, cell);
            }
        }
        book
    }

    /// Adds a sheet in place of any of that name.
    pub fn add(&mut self, name: &str, rows: &[&str]) -> &mut Sheet {
        self.remove(name);
        self.0.push(Sheet {
            name: name.to_owned(),
            rows: rows.iter().map(|text| row(text)).collect(),
            ..Sheet::default()
        });
        self.0.last_mut().unwrap()
    }

    pub fn remove(&mut self, name: &str) {
        self.0.retain(|sheet| sheet.name != name);
    }

    pub fn sheet(&mut self, name: &str) -> &mut Sheet {
        self.0.iter_mut().find(|sheet| sheet.name == name).unwrap_or_else(|| panic!("no sheet {name}"))
    }

    /// Sets the parameter whose caption begins so, on the first sheet, or adds it.
    pub fn setting(&mut self, caption: &str, value: impl Into<Cell>) -> &mut Self {
        let general = &mut self.0[0];
        let known =
            general.rows.iter().position(|row| row.first().is_some_and(|cell| cell.text().starts_with(caption)));
        let index = known.unwrap_or(general.rows.len());
        if known.is_none() {
            general.put(index, 0, caption);
        }
        general.put(index, 1, value);
        self
    }

    pub fn with(mut self, change: impl FnOnce(&mut Self)) -> Self {
        change(&mut self);
        self
    }

    pub fn xlsx(&self) -> Vec<u8> {
        use rust_xlsxwriter::{Format, Formula, Workbook};
        let mut workbook = Workbook::new();
        let created = rust_xlsxwriter::ExcelDateTime::from_ymd(2026, 1, 1).unwrap();
        workbook.set_properties(&rust_xlsxwriter::DocProperties::new().set_creation_datetime(&created));
        for sheet in &self.0 {
            let out = workbook.add_worksheet().set_name(&sheet.name).unwrap();
            for &(top, left, bottom, right) in &sheet.merges {
                out.merge_range(top, left, bottom, right, "", &Format::new()).unwrap();
            }
            for (row, column, cell) in sheet.cells() {
                let (row, column) = (row as u32, column as u16);
                match cell {
                    Cell::Number(number) => out.write_number(row, column, *number),
                    Cell::Date(days) => out.write_number_with_format(
                        row,
                        column,
                        *days,
                        &Format::new().set_num_format("dd.mm.yyyy hh:mm"),
                    ),
                    Cell::Formula(formula) => out.write_formula(row, column, Formula::new(formula).set_result("-404")),
                    other => out.write_string(row, column, other.text()),
                }
                .unwrap();
            }
            for (row, file) in (20..).zip(&sheet.pictures) {
                out.insert_image(row, 1, &rust_xlsxwriter::Image::new(file).unwrap()).unwrap();
            }
            sheet.hidden_rows.iter().for_each(|&row| _ = out.set_row_hidden(row).unwrap());
        }
        let bytes = workbook.save_to_buffer().unwrap();
        let has_formula = self.0.iter().flat_map(Sheet::cells).any(|(_, _, cell)| matches!(cell, Cell::Formula(_)));
        if has_formula { binary::with_xml_replaced(&bytes, "<v>-404</v>", "") } else { bytes }
    }

    pub fn report_with(&self, options: &Options) -> Result<Report, Error> {
        with_file(&self.xlsx(), |path| teplotest::report(path, options))
    }

    pub fn report(&self) -> Report {
        self.report_with(&Options::default()).unwrap()
    }

    pub fn plan(&self) -> Report {
        with_file(&self.xlsx(), |path| teplotest::plan(path, &Options::default())).unwrap()
    }

    pub fn results(&self) -> Value {
        results(&self.report())
    }

    pub fn problems(&self) -> Vec<Problem> {
        problems(&self.xlsx())
    }

    /// Each error as `code sheet!cell`.
    pub fn errors(&self) -> Vec<String> {
        listed(&self.problems(), Severity::Error)
    }

    /// As [`Self::errors`], of a workbook that has none.
    pub fn warnings(&self) -> Vec<String> {
        listed(self.report().problems(), Severity::Warning)
    }

    pub fn assert_warns(&self, wanted: &str) {
        let warnings = self.warnings();
        assert!(warnings.iter().any(|warning| warning.starts_with(wanted)), "no {wanted} in {warnings:?}");
    }
}

/// The file has no extension: its kind is for the program to tell.
pub fn with_file<T>(bytes: &[u8], run: impl FnOnce(&Path) -> T) -> T {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("book"), bytes).unwrap();
    run(&folder.path().join("book"))
}

pub fn problems(bytes: &[u8]) -> Vec<Problem> {
    with_file(bytes, |path| teplotest::check(path, &Options::default()).unwrap())
}

pub fn listed(problems: &[Problem], severity: Severity) -> Vec<String> {
    for problem in problems {
        let is_worded =
            |text: &str| !text.is_empty() && !text.contains("{$") && !text.contains(&format!("{{{}}}", problem.code));
        assert!(is_worded(&problem.message) && is_worded(&problem.hint), "{problem:?}");
    }
    let place =
        |problem: &Problem| Vec::from_iter([&problem.sheet, &problem.cell].into_iter().flatten().cloned()).join("!");
    problems
        .iter()
        .filter(|problem| problem.severity == severity)
        .map(|problem| format!("{} {}", problem.code, place(problem)).trim().to_owned())
        .collect()
}

pub fn results(report: &Report) -> Value {
    serde_json::from_slice::<Value>(&report.render(Format::Json).unwrap()).unwrap()["results"].take()
}

pub fn results_of(path: &Path) -> Value {
    results(&teplotest::report(path, &Options::default()).unwrap())
}

pub fn in_language(language: teplotest::Language) -> Options {
    let mut options = Options::default();
    options.language = Some(language);
    options
}

pub fn number(value: &Value) -> f64 {
    value.as_f64().unwrap_or_else(|| panic!("{value} is not a number"))
}

pub fn items<'a>(results: &'a Value, list: &str) -> &'a [Value] {
    results[list].as_array().unwrap()
}

/// The item of a list with these ends on this line.
pub fn span<'a>(results: &'a Value, list: &str, [from, to, line]: [&str; 3]) -> &'a Value {
    let found =
        items(results, list).iter().find(|item| item["from"] == from && item["to"] == to && item["line"] == line);
    found.unwrap_or_else(|| panic!("no {from} – {to} ({line}) in {list}"))
}

pub fn named<'a>(results: &'a Value, list: &str, name: &str) -> &'a Value {
    items(results, list).iter().find(|item| item["name"] == name).unwrap_or_else(|| panic!("no {name} in {list}"))
}

#[track_caller]
pub fn assert_near(found: &Value, expected: f64, tolerance: f64) {
    assert!((number(found) - expected).abs() <= tolerance, "{found}, expected {expected} ± {tolerance}");
}

#[track_caller]
pub fn assert_share(found: &Value, expected: f64, share: f64) {
    assert_near(found, expected, expected.abs() * share);
}

/// Every value of `expected` is in `found`, numbers within `tolerance(key, number)`. The items of
/// a list are matched by their names, ends and line.
#[track_caller]
pub fn assert_holds(found: &Value, expected: &Value, path: &str, tolerance: &dyn Fn(&str, f64) -> f64) {
    match expected {
        Value::Object(entries) => entries
            .iter()
            .for_each(|(key, value)| assert_holds(&found[key], value, &format!("{path}.{key}"), tolerance)),
        Value::Array(wanted) => {
            let identity = |item: &Value| {
                ["name", "from", "to", "line", "age_from_years", "laid_from"].map(|key| item[key].to_string())
            };
            let all = found.as_array().unwrap_or_else(|| panic!("no {path}"));
            assert_eq!(all.len(), wanted.len(), "{path}");
            let by_identity: std::collections::HashMap<_, _> = all.iter().map(|item| (identity(item), item)).collect();
            for (index, item) in wanted.iter().enumerate() {
                let twin = if by_identity.len() == all.len() {
                    by_identity.get(&identity(item)).copied()
                } else {
                    all.get(index)
                };
                assert_holds(
                    twin.unwrap_or(&Value::Null),
                    item,
                    &format!("{path}{:?}", &identity(item)[..4]),
                    tolerance,
                );
            }
        }
        Value::Number(_) => {
            let limit = tolerance(path.rsplit('.').next().unwrap(), number(expected));
            assert!(
                found.as_f64().is_some_and(|found| (found - number(expected)).abs() <= limit),
                "{path}: {found}, expected {expected}"
            );
        }
        _ => assert_eq!(found, expected, "{path}"),
    }
}

/// The same but for the rounding of floating-point numbers.
#[track_caller]
pub fn assert_same(found: &Value, expected: &Value) {
    assert_holds(found, expected, "", &|_, number| 1e-6 * number.abs() + 1e-9);
}

/// Agrees with a separate calculation, within that calculation's own stated tolerances.
pub fn assert_agrees(example: &str) {
    let expected: Value =
        serde_json::from_slice(&std::fs::read(data(&format!("{example}.expected.json"))).unwrap()).unwrap();
    let tolerance = |key: &str, number: f64| {
        let (share, least) = match key {
            "roughness_mm" => (0.04, 0.005),
            "friction_factor" => (0.01, 0.0),
            "ratio" | "resistance" => (0.005, 0.0),
            "loss_m" => (0.005, 0.002),
            "measured_loss_m" => (0.003, 0.002),
            "calculated_loss_m" => (0.005, 0.0005),
            "flow_m3h" => (0.003, 0.005),
            "travel_time_h" => (0.0, 0.017),
            _ => (0.003, 0.0),
        };
        expected["tolerance_factor"].as_f64().unwrap_or(1.0) * f64::max(share * number.abs(), least)
    };
    assert_holds(&results_of(&data(&format!("{example}.xlsx"))), &expected["results"], example, &tolerance);
}

/// A PDF's text, page by page.
pub fn pdf_pages(pdf: &[u8]) -> Vec<String> {
    let document = lopdf::Document::load_mem(pdf).unwrap();
    let text = |page: &u32| document.extract_text(&[*page]).unwrap().split_whitespace().collect::<Vec<_>>().join(" ");
    document.get_pages().keys().map(text).collect()
}

/// Text without its spaces, which a PDF does not keep faithfully.
pub fn squeezed(text: &str) -> String {
    text.split_whitespace().collect()
}

#[track_caller]
pub fn assert_prints(report: &Report, phrases: &[&str]) {
    let text = squeezed(&pdf_pages(&report.render(Format::Pdf).unwrap()).concat());
    phrases.iter().for_each(|phrase| assert!(text.contains(&squeezed(phrase)), "the report lacks «{phrase}»"));
}
