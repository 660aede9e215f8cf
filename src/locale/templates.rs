//! The `templates/` folder built into the program, and a firm's own files laid over it.

use std::collections::BTreeMap;
use std::path::Path;
use std::{fs, io};

use include_dir::{Dir, include_dir};

use super::language::Language;

static BUILT_IN: Dir = include_dir!("$CARGO_MANIFEST_DIR/templates");
const LOGOS: [&str; 4] = ["logo.svg", "logo.png", "logo.jpg", "logo.jpeg"];

/// What is wrong with a firm's template.
#[derive(Debug)]
pub struct TemplateFault {
    pub file: String,
    pub cause: String,
}

/// A firm's files by their path within its folder; empty for the built-in look.
#[derive(Clone, Debug, Default)]
pub struct Templates {
    texts: BTreeMap<String, String>,
    logo: Option<(&'static str, Vec<u8>)>,
    /// It shapes no PDF, so no PDF carries it.
    word_reference: Option<Vec<u8>>,
}

impl Templates {
    pub const WORD_REFERENCE: &str = "reference.docx";

    pub fn read(folder: &Path) -> io::Result<Self> {
        fs::read_dir(folder)?;
        let mut templates = Self::default();
        for part in Language::ALL.map(Language::code).into_iter().chain(["layout", "outlines"]) {
            if !folder.join(part).is_dir() {
                continue;
            }
            for entry in fs::read_dir(folder.join(part))? {
                let entry = entry?;
                let name = format!("{part}/{}", entry.file_name().to_string_lossy());
                if [".ftl", ".j2", ".typ"].iter().any(|ending| name.ends_with(ending)) {
                    let text = fs::read_to_string(entry.path())
                        .map_err(|error| io::Error::new(error.kind(), format!("{name}: {error}")))?;
                    // Notepad adds a byte-order mark and carriage returns.
                    templates.texts.insert(name, text.trim_start_matches('\u{feff}').replace('\r', ""));
                }
            }
        }
        if let Some(name) = LOGOS.into_iter().find(|name| folder.join(name).is_file()) {
            templates.logo = Some((name, fs::read(folder.join(name))?));
        }
        let reference = Some(folder.join(Self::WORD_REFERENCE)).filter(|file| file.is_file());
        Ok(Self { word_reference: reference.map(fs::read).transpose()?, ..templates })
    }

    /// From the paths and bytes that [`Self::files`] gave.
    pub fn from_files<'a>(files: impl Iterator<Item = (String, &'a [u8])>) -> Self {
        let mut templates = Self::default();
        for (path, bytes) in files {
            match path.strip_prefix("logo.") {
                Some(extension) => _ = templates.set_logo(extension, bytes.to_vec()),
                None => _ = templates.texts.insert(path, String::from_utf8_lossy(bytes).into_owned()),
            }
        }
        templates
    }

    pub fn files(&self) -> impl Iterator<Item = (&str, &[u8])> {
        self.texts.iter().map(|(path, text)| (path.as_str(), text.as_bytes())).chain(self.logo())
    }

    /// False for a kind of picture that we cannot print.
    pub fn set_logo(&mut self, extension: &str, bytes: Vec<u8>) -> bool {
        self.logo = LOGOS
            .into_iter()
            .find(|name| name.eq_ignore_ascii_case(&format!("logo.{extension}")))
            .map(|name| (name, bytes));
        self.logo.is_some()
    }

    pub fn built_in(path: &str) -> Option<&'static str> {
        BUILT_IN.get_file(path)?.contents_utf8()
    }

    pub fn own(&self, path: &str) -> Option<&str> {
        self.texts.get(path).map(String::as_str)
    }

    /// The firm's file, or else the built-in one.
    pub fn text(&self, path: &str) -> Option<&str> {
        self.own(path).or_else(|| Self::built_in(path))
    }

    pub fn logo(&self) -> Option<(&str, &[u8])> {
        self.logo.as_ref().map(|(name, bytes)| (*name, bytes.as_slice()))
    }

    pub fn word_reference(&self) -> Option<&[u8]> {
        self.word_reference.as_deref()
    }

    /// Paths and sources of a language's label files; later ones override earlier ones.
    pub fn label_files(&self, language: Language) -> impl Iterator<Item = (&str, &str)> {
        let built_in = BUILT_IN.get_dir(language.code()).into_iter().flat_map(Dir::files);
        built_in
            .filter_map(|file| Some((file.path().to_str()?, file.contents_utf8()?)))
            .chain(self.texts.iter().map(|(path, text)| (path.as_str(), text.as_str())))
            .filter(move |(path, _)| path.starts_with(language.code()) && path.ends_with(".ftl"))
    }
}
