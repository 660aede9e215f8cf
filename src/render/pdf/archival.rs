//! What makes a PDF a record.

use std::collections::BTreeMap;

pub struct Archival<'a> {
    pub standard: PdfStandard,
    pub is_draft: bool,
    pub fingerprint: Option<&'a str>,
    /// To attach, by name; only PDF/A-3 allows any.
    pub files: Option<&'a BTreeMap<String, Vec<u8>>>,
}

/// A part of PDF/A, at level b.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum PdfStandard {
    /// No attachments, and no transparency in a logo.
    A1b,
    /// No attachments.
    A2b,
    /// Carries the workbook and the results, and so can be verified.
    #[default]
    A3b,
}

impl PdfStandard {
    pub(crate) const ALL: [Self; 3] = [Self::A1b, Self::A2b, Self::A3b];

    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::A1b => "a-1b",
            Self::A2b => "a-2b",
            Self::A3b => "a-3b",
        }
    }
}
