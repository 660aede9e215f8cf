//! All that Typst can see: our fonts, the layout files, the logo and the data. No disk, no clock.

use std::sync::LazyLock;

use typst::diag::{FileError, FileResult, SourceDiagnostic};
use typst::foundations::{Bytes, Datetime, Duration};
use typst::syntax::{FileId, RootedPath, Source, VirtualPath, VirtualRoot};
use typst::text::{Font, FontBook};
use typst::utils::LazyHash;
use typst::{Library, LibraryExt, World, WorldExt};

use crate::document::type_set;
use crate::locale::{TemplateFault, Templates};

const MAIN: &str = "layout/report.typ";

pub static FONTS: LazyLock<Vec<Font>> =
    LazyLock::new(|| type_set::FONTS.iter().filter_map(|&bytes| Font::new(Bytes::new(bytes), 0)).collect());
static BOOK: LazyLock<LazyHash<FontBook>> = LazyLock::new(|| LazyHash::new(FontBook::from_fonts(FONTS.iter())));
static LIBRARY: LazyLock<LazyHash<Library>> = LazyLock::new(|| LazyHash::new(Library::default()));

pub struct ReportWorld<'a> {
    data: Bytes,
    templates: &'a Templates,
}

impl<'a> ReportWorld<'a> {
    pub fn new(data: String, templates: &'a Templates) -> Self {
        Self { data: Bytes::from_string(data), templates }
    }

    /// What tells this document from others in the PDF's metadata.
    pub fn identity(&self) -> String {
        format!("{:032x}", typst::utils::hash128(&self.data))
    }

    pub fn fault(&self, error: Option<&SourceDiagnostic>) -> TemplateFault {
        let place = error.and_then(|error| {
            let source = self.source(error.span.id()?).ok()?;
            let line = source.lines().byte_to_line(self.range(error.span)?.start)? + 1;
            Some(format!("{}:{line}", source.id().get().vpath().get_without_slash()))
        });
        TemplateFault {
            file: place.unwrap_or_else(|| MAIN.to_owned()),
            cause: error.map(|error| error.message.to_string()).unwrap_or_default(),
        }
    }
}

impl World for ReportWorld<'_> {
    fn library(&self) -> &LazyHash<Library> {
        &LIBRARY
    }

    fn book(&self) -> &LazyHash<FontBook> {
        &BOOK
    }

    fn main(&self) -> FileId {
        RootedPath::new(VirtualRoot::Project, VirtualPath::new(MAIN).expect("a plain relative path")).intern()
    }

    fn source(&self, id: FileId) -> FileResult<Source> {
        let path = id.get().vpath().get_without_slash();
        let text = self.templates.text(path).ok_or_else(|| FileError::NotFound(path.into()))?;
        Ok(Source::new(id, text.to_owned()))
    }

    fn file(&self, id: FileId) -> FileResult<Bytes> {
        match (id.get().vpath().get_without_slash(), self.templates.logo()) {
            ("data.json", _) => Ok(self.data.clone()),
            (path, Some((name, bytes))) if path == name => Ok(Bytes::new(bytes.to_vec())),
            (path, _) => Err(FileError::NotFound(path.into())),
        }
    }

    fn font(&self, index: usize) -> Option<Font> {
        FONTS.get(index).cloned()
    }

    fn today(&self, _: Option<Duration>) -> Option<Datetime> {
        None
    }
}
