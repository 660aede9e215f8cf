//! A dossier as the files that a PDF carries, and back. `docs/inspector.md` lists the names.

use std::collections::BTreeMap;
use std::path::PathBuf;

use serde::{Deserialize, Serialize};

use super::dossier::{Dossier, RESULTS};
use super::hash::hex_digest;
use crate::locale::{Language, Templates};
use crate::render::pdf::PdfStandard;
use crate::workbook::open::{Folder, Source};

/// The package's version, and a hash of the sources that it was built from.
pub const VERSION: &str = env!("TEPLOTEST_VERSION");

const SETTINGS: &str = "settings.json";
pub const PRINTED: &str = "printed.json";
const ROUGHNESS: &str = "roughness.json";
const PREVIOUS: &str = "previous.json";
/// The folder of the other thermal tests' results.
const RATIOS: &str = "k--";
/// The paths of a job's files.
const INVENTORY: &str = "folder.json";
/// Stands for a folder's slash, which PDF viewers do not all take in a name.
const SLASH: &str = "--";

/// Files by name.
#[derive(Clone, Default)]
pub struct Attachments(pub BTreeMap<String, Vec<u8>>);

#[derive(Serialize, Deserialize)]
pub struct Settings {
    pub version: String,
    pub is_plan: bool,
    pub language: String,
    pub is_draft: bool,
}

#[derive(Serialize, Deserialize)]
struct Inventory {
    attached: Vec<String>,
    not_attached: Vec<String>,
}

fn in_folder(path: &str) -> String {
    format!("folder/{path}").replace('/', SLASH)
}

/// Where an attachment is saved, within a folder that it cannot leave.
pub fn path_of(name: &str) -> PathBuf {
    let depth = match name.split(SLASH).next() {
        Some("folder") => 16,
        Some("templates") => 3,
        _ => 2,
    };
    name.splitn(depth, SLASH).map(crate::job::output::safe_name).collect()
}

impl Attachments {
    fn digest(&self) -> String {
        hex_digest(self.0.iter().flat_map(|(name, bytes)| [name.as_bytes(), bytes]))
    }

    /// What each page shows: the first 64 bits of a SHA-256 of all the files.
    pub fn fingerprint(&self) -> String {
        let digest = self.digest().to_uppercase();
        [0, 4, 8, 12].map(|start| &digest[start..start + 4]).join("-")
    }

    pub fn settings(&self) -> Option<Settings> {
        serde_json::from_slice(self.0.get(SETTINGS)?).ok()
    }

    /// A spreadsheet goes under our name, so that renaming it does not change the report.
    fn add_source(&mut self, role: &str, source: &Source) {
        match source {
            Source::Spreadsheet { extension, bytes } => _ = self.0.insert(format!("{role}.{extension}"), bytes.clone()),
            Source::Texts(files) => {
                self.0.extend(files.iter().map(|(name, bytes)| (format!("{role}{SLASH}{name}"), bytes.clone())))
            }
            Source::Job(Folder { files, others }) => {
                let inventory = Inventory { attached: files.keys().cloned().collect(), not_attached: others.clone() };
                self.0.insert(INVENTORY.to_owned(), format!("{:#}\n", serde_json::json!(inventory)).into_bytes());
                self.0.extend(files.iter().map(|(path, bytes)| (in_folder(path), bytes.clone())));
            }
        }
    }

    fn job(&self) -> Option<Source> {
        let inventory: Inventory = serde_json::from_slice(self.0.get(INVENTORY)?).ok()?;
        let files =
            inventory.attached.into_iter().map(|path| self.0.get(&in_folder(&path)).map(|bytes| (path, bytes.clone())));
        Some(Source::Job(Folder { files: files.collect::<Option<_>>()?, others: inventory.not_attached }))
    }

    fn below(&self, folder: &str) -> impl Iterator<Item = (&str, &Vec<u8>)> {
        self.0.iter().filter_map(move |(name, bytes)| Some((name.strip_prefix(folder)?, bytes)))
    }

    fn source(&self, role: &str) -> Option<Source> {
        if let Some((extension, bytes)) = self.below(&format!("{role}.")).next() {
            return Some(Source::Spreadsheet { extension: extension.to_owned(), bytes: bytes.clone() });
        }
        let folder = format!("{role}{SLASH}");
        let files = BTreeMap::from_iter(self.below(&folder).map(|(name, bytes)| (name.to_owned(), bytes.clone())));
        (!files.is_empty()).then_some(Source::Texts(files))
    }

    /// `None` if the workbook or the settings are missing.
    pub fn dossier(&self) -> Option<Dossier> {
        let settings = self.settings()?;
        let folder = format!("templates{SLASH}");
        let templates = self.below(&folder).map(|(name, bytes)| (name.replacen(SLASH, "/", 1), bytes.as_slice()));
        Some(Dossier {
            book: self.source("workbook").or_else(|| self.job())?,
            profile: self.source("profile"),
            templates: Templates::from_files(templates),
            roughness: self.0.get(ROUGHNESS).cloned(),
            previous: self.0.get(PREVIOUS).cloned(),
            ratios: self.below(RATIOS).map(|(_, bytes)| bytes.clone()).collect(),
            language: Language::from_code(&settings.language),
            is_draft: settings.is_draft,
            standard: PdfStandard::A3b,
            faults: Vec::new(),
        })
    }
}

impl Dossier {
    fn files(&self) -> Attachments {
        let mut files = Attachments::default();
        files.add_source("workbook", &self.book);
        self.profile.iter().for_each(|profile| files.add_source("profile", profile));
        for (path, bytes) in self.templates.files() {
            files.0.insert(format!("templates/{path}").replace('/', SLASH), bytes.to_vec());
        }
        for (name, results) in [(ROUGHNESS, &self.roughness), (PREVIOUS, &self.previous)] {
            files.0.extend(results.clone().map(|bytes| (name.to_owned(), bytes)));
        }
        files.0.extend(
            (1..).zip(&self.ratios).map(|(number, bytes)| (format!("{RATIOS}{number:03}.json"), bytes.clone())),
        );
        files
    }

    /// Changes with anything that the user gave, and not with the program.
    pub fn digest(&self) -> String {
        let choices = format!("{:?} {} {}", self.language.map(Language::code), self.is_draft, self.standard.name());
        hex_digest(
            [self.files().digest().as_bytes(), choices.as_bytes()].into_iter().chain(self.templates.word_reference()),
        )
    }

    pub fn attachments(&self, language: Language, is_plan: bool, results: &[u8]) -> Attachments {
        let (version, language) = (VERSION.to_owned(), language.code().to_owned());
        let settings = Settings { version, is_plan, language, is_draft: self.is_draft };
        let mut files = self.files();
        files.0.insert(SETTINGS.to_owned(), format!("{:#}\n", serde_json::json!(settings)).into_bytes());
        files.0.insert(RESULTS.to_owned(), results.to_vec());
        files
    }
}
