//! All that a report is made from, in memory: read from the disk for a new report, or from a
//! report's attachments to make it again.

use std::fs;
use std::path::Path;

use super::error::Error;
use super::options::Options;
use super::pdf_file::Pdf;
use crate::forms::profile;
use crate::locale::{Language, Message, Templates};
use crate::render::pdf::PdfStandard;
use crate::workbook::open::Source;
use crate::workbook::open::limits::Refusal;

/// The attachment that holds a report's results.
pub const RESULTS: &str = "results.json";

#[derive(Clone, Default)]
pub struct Dossier {
    pub book: Source,
    pub profile: Option<Source>,
    pub templates: Templates,
    /// Earlier JSON results: to take the roughness from, and to compare with.
    pub roughness: Option<Vec<u8>>,
    pub previous: Option<Vec<u8>>,
    /// Those of the thermal tests whose K enter a norm.
    pub ratios: Vec<Vec<u8>>,
    pub language: Option<Language>,
    pub is_draft: bool,
    pub standard: PdfStandard,
    /// What is wrong with files that were found but cannot be used.
    pub faults: Vec<Message>,
}

impl Dossier {
    pub fn read(book: &Path, options: &Options) -> Result<Self, Error> {
        Self::without_book(options)?.with_book(book)
    }

    /// What many workbooks can share.
    pub fn without_book(options: &Options) -> Result<Self, Error> {
        let mut dossier = Self {
            language: options.language,
            is_draft: options.draft,
            standard: options.pdf_standard,
            ..Self::default()
        };
        if let Some(folder) = &options.templates {
            dossier.templates = Templates::read(folder).map_err(Error::reading(folder))?;
        }
        if let Some(file) = &options.profile {
            let source = dossier.source(file)?;
            if let Some(logo) = profile::logo_file(&source).filter(|_| dossier.templates.logo().is_none()) {
                let logo = file.with_file_name("").join(logo);
                let bytes = fs::read(&logo).map_err(Error::reading(&logo))?;
                dossier.set_logo(&logo, bytes);
            }
            dossier.profile = Some(source);
        }
        dossier.roughness = options.roughness_from.as_deref().map(|file| dossier.results(file)).transpose()?.flatten();
        dossier.previous = options.previous.as_deref().map(|file| dossier.results(file)).transpose()?.flatten();
        for file in &options.k_from {
            let results = dossier.results(file)?;
            dossier.ratios.extend(results);
        }
        Ok(dossier)
    }

    pub fn with_book(mut self, book: &Path) -> Result<Self, Error> {
        self.book = self.source(book)?;
        Ok(self)
    }

    fn source(&mut self, path: &Path) -> Result<Source, Error> {
        Source::read(path).or_else(|refusal| match refusal {
            Refusal::Unreadable(path, source) => Err(Error::reading(&path)(source)),
            Refusal::Unusable(message) => {
                self.faults.push(message);
                Ok(Source::default())
            }
        })
    }

    pub fn set_logo(&mut self, file: &Path, bytes: Vec<u8>) {
        if !self.templates.set_logo(&file.extension().unwrap_or_default().to_string_lossy(), bytes) {
            self.faults.push(Message::new("logo-format").with("path", file.display().to_string()));
        }
    }

    fn results(&mut self, file: &Path) -> Result<Option<Vec<u8>>, Error> {
        Ok(self.results_in(file, fs::read(file).map_err(Error::reading(file))?))
    }

    /// The JSON results in a file of their own, or attached to a report.
    pub fn results_in(&mut self, file: &Path, bytes: Vec<u8>) -> Option<Vec<u8>> {
        let bytes = match bytes.starts_with(b"%PDF") {
            true => Pdf::open(&bytes).and_then(|pdf| pdf.attachments()?.remove(RESULTS)),
            false => Some(bytes),
        };
        let results = bytes.filter(|bytes| earlier_results(bytes).is_some());
        if results.is_none() {
            self.faults.push(Message::new("not-a-report").with("path", file.display().to_string()));
        }
        results
    }
}

/// The whole JSON file, if it holds a test's results.
pub fn earlier_results(bytes: &[u8]) -> Option<serde_json::Value> {
    serde_json::from_slice::<serde_json::Value>(bytes).ok().filter(|all| all["results"]["test"].is_object())
}
