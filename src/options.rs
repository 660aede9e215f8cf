//! The choices that are not made in the workbook.

use std::path::PathBuf;

use crate::Language;

/// How a workbook is to be processed. Begin with [`Options::default`].
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Options {
    /// Of the report and the messages; by default, that of the workbook's captions.
    pub language: Option<Language>,
    /// A folder with a firm's own prose, labels, layout or logo.
    pub templates: Option<PathBuf>,
    /// The JSON results of an earlier test, whose roughness is assumed in place of the workbook's.
    pub roughness_from: Option<PathBuf>,
}
