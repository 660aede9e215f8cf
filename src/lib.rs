//! Reports on tests of water district-heating networks, from Excel workbooks.
//!
//! ```
//! use teplotest::{Format, Options};
//!
//! let report = teplotest::report("samples/hydraulic.xlsx", &Options::default())?;
//! println!("{}", report.verdict());
//! let pdf = report.render(Format::Pdf)?;
//! assert!(pdf.starts_with(b"%PDF"));
//! # Ok::<(), teplotest::Error>(())
//! ```
//!
//! A workbook's problems are data, with their sheets and cells:
//!
//! ```
//! use teplotest::{Language, Options, Severity};
//!
//! let folder = tempfile::tempdir()?;
//! let book = folder.path().join("blank.xlsx");
//! std::fs::write(&book, teplotest::blank_workbook("regime", Language::English)?)?;
//! let problems = teplotest::check(&book, &Options::default())?;
//! assert!(problems.iter().any(|problem| problem.severity == Severity::Error && problem.cell.is_some()));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! The methods are `hydraulic`, `jumper`, `thermal`, `norm`, `balancing`, `bare`, `retrofit`, `regime`, `insulation` and `strength`.
#![warn(missing_docs)]

mod batch;
#[doc(hidden)]
pub mod cli;
mod delivery;
mod diagnosis;
mod document;
mod drafting;
mod filing;
mod forms;
mod import;
mod instruments;
mod job;
mod locale;
mod methods;
mod network;
mod physics;
mod problem;
mod render;
mod serve;
mod verify;
mod workbook;

use std::path::Path;

use job::dossier::Dossier;
pub use job::error::Error;
pub use job::options::Options;
use job::options::Task;
use job::pipeline::Run;
pub use job::report::{Format, Report};
pub use locale::Language;
pub use problem::{Problem, Severity};
pub use render::pdf::PdfStandard;

/// Reads a workbook, a folder of CSV files or a folder that `teplotest import` has been run on, and runs the method that it names.
///
/// # Errors
/// [`Error::Input`] with every problem of the workbook, if any is an error; [`Error::File`] if a
/// file cannot be read; [`Error::Template`] if a firm's template is faulty.
pub fn report(book: impl AsRef<Path>, options: &Options) -> Result<Report, Error> {
    Run::new(Dossier::read(book.as_ref(), options)?, Task::Report)?.into_report()
}

/// Plans the test that a workbook describes. The PDF is the programme to approve, and the XLSX
/// the workbook for the readings.
///
/// # Errors
/// As [`report`]. A method without a programme is an error of the input.
pub fn plan(book: impl AsRef<Path>, options: &Options) -> Result<Report, Error> {
    Run::new(Dossier::read(book.as_ref(), options)?, Task::Plan)?.into_report()
}

/// All that [`report`] would say of a workbook, errors first.
///
/// # Errors
/// As [`report`], but never [`Error::Input`].
pub fn check(book: impl AsRef<Path>, options: &Options) -> Result<Vec<Problem>, Error> {
    Ok(Run::new(Dossier::read(book.as_ref(), options)?, Task::Report)?.problems())
}

/// A blank XLSX workbook for a method such as `"hydraulic"`.
///
/// # Errors
/// [`Error::UnknownMethod`].
pub fn blank_workbook(method: &str, language: Language) -> Result<Vec<u8>, Error> {
    job::pipeline::new_workbook(method, language, None)
}

/// A method's XLSX workbook, filled with its worked example.
///
/// # Errors
/// [`Error::UnknownMethod`].
pub fn example_workbook(method: &str, language: Language) -> Result<Vec<u8>, Error> {
    job::pipeline::new_workbook(method, language, Some(""))
}
