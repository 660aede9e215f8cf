//! The choices that are not made in the workbook.

use std::path::{Path, PathBuf};

use crate::locale::Language;
use crate::render::pdf::PdfStandard;
use crate::workbook::open::PROFILE_NAME;

/// How a workbook is to be processed. Begin with [`Options::default`].
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Options {
    /// Of the report and the messages; by default, that of the workbook's captions.
    pub language: Option<Language>,
    /// A folder with a firm's own prose, labels, layout or logo.
    pub templates: Option<PathBuf>,
    /// The report or the JSON results of an earlier test, whose roughness is assumed in place of the workbook's.
    pub roughness_from: Option<PathBuf>,
    /// The report or the JSON results of the last test, to compare this one with.
    pub previous: Option<PathBuf>,
    /// The reports or the JSON results of other thermal tests, whose K enter the norm of `thermal` or `norm`.
    pub k_from: Vec<PathBuf>,
    /// A workbook with the firm's name, logo and signatories, for what the test's workbook leaves out.
    pub profile: Option<PathBuf>,
    /// Marks every page as a draft.
    pub draft: bool,
    /// The part of PDF/A to keep to.
    pub pdf_standard: PdfStandard,
}

impl Options {
    /// Without a profile of its own, takes the one in the workbook's folder or the nearest above.
    pub(crate) fn with_nearest_profile(&self, book: &Path) -> Self {
        let above =
            |book: PathBuf| book.ancestors().map(|folder| folder.join(PROFILE_NAME)).find(|file| file.is_file());
        let nearest = || std::fs::canonicalize(book).ok().and_then(above);
        Self { profile: self.profile.clone().or_else(nearest), ..self.clone() }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Task {
    Report,
    Plan,
}
