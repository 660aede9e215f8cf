//! A finished calculation, and the files that are made of it.

use std::path::{Path, PathBuf};
use std::sync::OnceLock;

use rayon::prelude::*;
use serde_json::json;

use crate::document::Document;
use crate::error::{self, Error};
use crate::locale::{Language, Locale, Templates};
use crate::methods::{Method, Outcome};
use crate::pipeline::Task;
use crate::problem::{Finding, Problem};
use crate::{output, render, workbook};

/// The version of the JSON results' layout.
const RESULTS_FORMAT: u32 = 1;

/// A kind of output.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// The report to sign, or a plan's programme.
    Pdf,
    /// The results workbook, or a plan's workbook for the readings.
    Xlsx,
    /// The unrounded results.
    Json,
}

/// A workbook's results. The same workbook and options always give the same bytes.
pub struct Report {
    pub(crate) task: Task,
    pub(crate) method: &'static Method,
    pub(crate) outcome: Box<dyn Outcome>,
    pub(crate) problems: Vec<Problem>,
    pub(crate) findings: Vec<Finding>,
    pub(crate) locale: Locale,
    pub(crate) templates: Templates,
    pub(crate) document: OnceLock<Document>,
}

impl std::fmt::Debug for Report {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        out.debug_struct("Report")
            .field("method", &self.method())
            .field("problems", &self.problems)
            .finish_non_exhaustive()
    }
}

impl Report {
    /// The method's name, such as `hydraulic`.
    pub fn method(&self) -> &str {
        self.method.form.method
    }

    /// The language that the report is in.
    pub fn language(&self) -> Language {
        self.locale.language
    }

    /// The workbook's warnings.
    pub fn problems(&self) -> &[Problem] {
        &self.problems
    }

    /// The verdict in one line.
    pub fn verdict(&self) -> String {
        self.locale.text(&self.outcome.verdict())
    }

    /// One output's bytes.
    ///
    /// # Errors
    /// [`Error::Template`] if a firm's template is faulty; [`Error::Spreadsheet`].
    pub fn render(&self, format: Format) -> Result<Vec<u8>, Error> {
        match (format, self.outcome.readings_workbook()) {
            (Format::Pdf, _) => {
                render::pdf::render(self.document()?, &self.locale, &self.templates).map_err(error::of_template)
            }
            (Format::Xlsx, Some(filling)) => {
                workbook::blank::write(self.method.form, filling, Locale::built_in(self.language()))
                    .map_err(error::of_spreadsheet)
            }
            (Format::Xlsx, None) => render::xlsx::render(self.document()?, &self.locale).map_err(error::of_spreadsheet),
            (Format::Json, _) => {
                let mut all = json!({"format": RESULTS_FORMAT, "method": self.method(), "problems": self.problems});
                all["results"] = self.outcome.results();
                Ok(format!("{all:#}\n").into_bytes())
            }
        }
    }

    fn document(&self) -> Result<&Document, Error> {
        if let Some(document) = self.document.get() {
            return Ok(document);
        }
        let document = self
            .outcome
            .draft(&self.locale, &self.findings)
            .into_document(&self.locale, &self.templates)
            .map_err(error::of_template)?;
        Ok(self.document.get_or_init(|| document))
    }

    /// Writes all these outputs or none of them, and returns their paths.
    pub(crate) fn write(
        &self,
        folder: &Path,
        stem: &std::ffi::OsStr,
        formats: &[Format],
    ) -> Result<Vec<PathBuf>, Error> {
        if formats.iter().any(|format| *format != Format::Json) {
            self.document()?;
        }
        let file = |&format: &Format| {
            let mut name = stem.to_owned();
            name.push(ending(self.task, format));
            Ok((folder.join(name), self.render(format)?))
        };
        let files: Vec<(PathBuf, Vec<u8>)> = formats.par_iter().map(file).collect::<Result<_, Error>>()?;
        output::write_all(&files)?;
        Ok(files.into_iter().map(|(path, _)| path).collect())
    }
}

pub(crate) fn ending(task: Task, format: Format) -> &'static str {
    match (task, format) {
        (Task::Report, Format::Pdf) => ".report.pdf",
        (Task::Report, Format::Xlsx) => ".results.xlsx",
        (Task::Report, Format::Json) => ".results.json",
        (Task::Plan, Format::Pdf) => ".programme.pdf",
        (Task::Plan, Format::Xlsx) => ".readings.xlsx",
        (Task::Plan, Format::Json) => ".plan.json",
    }
}
