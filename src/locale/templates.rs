//! The `templates/` folder built into the program, and a firm's own files laid over it.

use std::collections::BTreeMap;
use std::path::Path;
use std::{fs, io};

use include_dir::{Dir, include_dir};

use super::Language;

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
}

impl Templates {
    pub fn read(folder: &Path) -> io::Result<Self> {
        fs::read_dir(folder)?;
        let mut templates = Self::default();
        for part in Language::ALL.map(Language::code).into_iter().chain(["layout"]) {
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
        Ok(templates)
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

    /// Paths and sources of a language's label files; later ones override earlier ones.
    pub fn label_files(&self, language: Language) -> impl Iterator<Item = (&str, &str)> {
        let built_in = BUILT_IN.get_dir(language.code()).into_iter().flat_map(Dir::files);
        built_in
            .filter_map(|file| Some((file.path().to_str()?, file.contents_utf8()?)))
            .chain(self.texts.iter().map(|(path, text)| (path.as_str(), text.as_str())))
            .filter(move |(path, _)| path.starts_with(language.code()) && path.ends_with(".ftl"))
    }
}
