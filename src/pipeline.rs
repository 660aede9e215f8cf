//! The one way through: workbook → form → calculation. [`Report`] takes it on to the files.

use std::fs;
use std::path::Path;

use crate::document::type_set;
use crate::error::{self, Error};
use crate::locale::{Language, Locale, Message, Templates};
use crate::methods::{self, Earlier, Method, Outcome};
use crate::problem::{Finding, Findings, Place, Problem};
use crate::workbook::open::{self, Refusal};
use crate::workbook::sheet::Book;
use crate::workbook::{self, Contents, MethodCell};
use crate::{Options, Report};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Task {
    Report,
    Plan,
}

/// A workbook that has been read and, unless it has errors, calculated.
pub struct Run {
    pub task: Task,
    pub book: Book,
    pub locale: Locale,
    pub templates: Templates,
    pub findings: Vec<Finding>,
    pub done: Option<(&'static Method, Box<dyn Outcome>)>,
}

impl Run {
    pub fn new(path: &Path, options: &Options, task: Task) -> Result<Self, Error> {
        let mut findings = Findings::default();
        let templates = options
            .templates
            .as_deref()
            .map(|folder| Templates::read(folder).map_err(Error::reading(folder)))
            .transpose()?;
        let earlier = Earlier {
            roughness: options
                .roughness_from
                .as_deref()
                .map(|file| read_results(file, &mut findings))
                .transpose()?
                .flatten(),
        };
        let (book, language, done) = match open::open(path) {
            Ok(book) => {
                let (language, done) = calculate(&book, &earlier, task, &mut findings);
                (book, language, done)
            }
            Err(Refusal::Unreadable(path, source)) => return Err(Error::reading(&path)(source)),
            Err(Refusal::Unusable(message)) => {
                findings.error(Place::default(), message);
                (Book::default(), Language::of_system(), None)
            }
        };
        let language = options.language.unwrap_or(language);
        let locale = match &templates {
            Some(templates) => Locale::load(language, templates).map_err(error::of_template)?,
            None => Locale::built_in(language).clone(),
        };
        if done.is_none() && !findings.has_errors() {
            findings.error(Place::default(), Message::new("nothing-calculated"));
        }
        let done = done.filter(|_| !findings.has_errors());
        Ok(Self { task, book, locale, templates: templates.unwrap_or_default(), findings: findings.sorted(), done })
    }

    pub fn problems(&self) -> Vec<Problem> {
        self.findings.iter().map(|finding| finding.worded(&self.locale)).collect()
    }

    /// The workbook's data with its problems marked, as XLSX.
    pub fn marked_copy(&self) -> Result<Vec<u8>, Error> {
        workbook::marked::write(&self.book, &self.findings, &self.locale).map_err(error::of_spreadsheet)
    }

    pub fn into_report(self) -> Result<Report, Error> {
        let problems = self.problems();
        let Some((method, outcome)) = self.done else { return Err(Error::Input(problems)) };
        Ok(Report {
            task: self.task,
            method,
            outcome,
            problems,
            findings: self.findings,
            locale: self.locale,
            templates: self.templates,
            document: Default::default(),
        })
    }
}

type Done = Option<(&'static Method, Box<dyn Outcome>)>;

fn calculate(book: &Book, earlier: &Earlier, task: Task, findings: &mut Findings) -> (Language, Done) {
    let forms: Vec<_> = methods::ALL.iter().map(|method| method.form).collect();
    let found =
        MethodCell::find(book, &forms, findings).and_then(|(cell, form)| Some((cell, methods::named(form.method)?)));
    let Some((cell, method)) = found else { return (workbook::language_by_letters(book), None) };
    let place = cell.sheet.place(cell.value);
    let contents = Contents::find(book, method.form, cell, findings);
    warn_of_missing_letters(&contents, findings);
    let outcome = match (task, method.plan) {
        (Task::Report, _) => (method.run)(&contents, earlier, findings),
        (Task::Plan, Some(plan)) => plan(&contents, earlier, findings),
        (Task::Plan, None) => {
            findings.error(place, Message::new("method-has-no-plan"));
            None
        }
    };
    (contents.language, outcome.map(|outcome| (method, outcome)))
}

/// Each character that the report's fonts lack, at the first cell that has it.
fn warn_of_missing_letters(contents: &Contents, findings: &mut Findings) {
    let mut told = std::collections::HashSet::new();
    for sheet in contents.sheets() {
        for (at, text) in sheet.texts() {
            let missing: String =
                text.chars().filter(|&letter| !type_set::is_printable(letter) && told.insert(letter)).collect();
            if !missing.is_empty() {
                findings.warn(
                    sheet.place(at),
                    Message::new("letter-without-font")
                        .list("codes", missing.chars().map(|letter| format!("U+{:04X}", letter as u32))),
                );
            }
        }
    }
}

fn read_results(file: &Path, findings: &mut Findings) -> Result<Option<serde_json::Value>, Error> {
    let parsed = serde_json::from_slice::<serde_json::Value>(&fs::read(file).map_err(Error::reading(file))?);
    let results = parsed
        .ok()
        .and_then(|mut all| all.get_mut("results").map(serde_json::Value::take))
        .filter(|results| results["sections"].is_array());
    if results.is_none() {
        findings.error(Place::default(), Message::new("not-earlier-results").with("path", file.display().to_string()));
    }
    Ok(results)
}

pub fn new_workbook(name: &str, language: Language, example: Option<&str>) -> Result<Vec<u8>, Error> {
    let method = methods::named(name).ok_or_else(|| Error::UnknownMethod(name.to_owned()))?;
    let locale = Locale::built_in(language);
    let filling = example.map_or(Some(Default::default()), |example| method.example(example, locale));
    let filling =
        filling.ok_or_else(|| Error::UnknownMethod(format!("{name} --example={}", example.unwrap_or_default())))?;
    workbook::blank::write(method.form, &filling, locale).map_err(error::of_spreadsheet)
}
