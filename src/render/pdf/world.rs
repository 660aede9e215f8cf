//! All that Typst can see: our fonts, the layout files, the logo and the data. No disk, no clock.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use typst::diag::{FileError, FileResult, SourceDiagnostic};
use typst::foundations::{Bytes, Datetime, Duration};
use typst::syntax::{FileId, RootedPath, Source, VirtualPath, VirtualRoot};
use typst::text::{Font, FontBook};
use typst::utils::LazyHash;
use typst::{Library, LibraryExt, World, WorldExt};

use crate::document::{formulas, type_set};
use crate::locale::{TemplateFault, Templates};

const MAIN: &str = "main.typ";
/// It is not a template, so that no firm's layout can leave the attachments out.
const MAIN_SOURCE: &str = r#"
#for (index, file) in json("attached.json").enumerate() {
  pdf.attach(file.name, read("attached/" + str(index), encoding: none), relationship: file.relationship, mime-type: file.type, description: file.name)
}
#include "layout/report.typ"
"#;

/// The files to attach, and the JSON that lists them.
pub struct Attached {
    list: Bytes,
    files: Vec<Bytes>,
}

impl Attached {
    pub fn new(files: Option<&BTreeMap<String, Vec<u8>>>) -> Self {
        let all = || files.into_iter().flatten();
        let about = |(name, _): (&String, _)| {
            let kind = match name.rsplit('.').next().unwrap_or_default() {
                "json" => "application/json",
                "xlsx" => "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
                "xls" => "application/vnd.ms-excel",
                "ods" => "application/vnd.oasis.opendocument.spreadsheet",
                "csv" => "text/csv",
                _ => "application/octet-stream",
            };
            serde_json::json!({"name": name, "type": kind, "relationship": if name.starts_with("results") || name.starts_with("printed") { "data" } else { "source" }})
        };
        Self {
            list: Bytes::from_string(serde_json::Value::from_iter(all().map(about)).to_string()),
            files: all().map(|(_, bytes)| Bytes::new(bytes.clone())).collect(),
        }
    }

    fn file(&self, path: &str) -> Option<Bytes> {
        self.files.get(path.strip_prefix("attached/")?.parse::<usize>().ok()?).cloned()
    }
}

pub static FONTS: LazyLock<Vec<Font>> =
    LazyLock::new(|| type_set::FONTS.iter().filter_map(|&bytes| Font::new(Bytes::new(bytes), 0)).collect());
static BOOK: LazyLock<LazyHash<FontBook>> = LazyLock::new(|| LazyHash::new(FontBook::from_fonts(FONTS.iter())));
static LIBRARY: LazyLock<LazyHash<Library>> = LazyLock::new(|| LazyHash::new(Library::default()));

pub struct ReportWorld<'a> {
    data: Bytes,
    attached: &'a Attached,
    templates: &'a Templates,
    logo: Option<&'a Logo>,
}

/// Its name and its bytes.
pub type Logo = (String, Vec<u8>);

impl<'a> ReportWorld<'a> {
    pub fn new(data: String, attached: &'a Attached, templates: &'a Templates, logo: Option<&'a Logo>) -> Self {
        Self { data: Bytes::from_string(data), attached, templates, logo }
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
            file: place.unwrap_or_else(|| "layout/report.typ".to_owned()),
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
        let text = match (path, self.templates.own(path)) {
            (MAIN, _) => Some(MAIN_SOURCE.to_owned()),
            // A firm's formulas may be of a release that had fewer.
            (formulas::FILE, Some(own)) => {
                Some(format!("{own}\n#import \"ours.typ\"\n#let formulas = ours.formulas + formulas"))
            }
            ("layout/ours.typ", None) => Templates::built_in(formulas::FILE).map(str::to_owned),
            _ => self.templates.text(path).map(str::to_owned),
        };
        Ok(Source::new(id, text.ok_or_else(|| FileError::NotFound(path.into()))?))
    }

    fn file(&self, id: FileId) -> FileResult<Bytes> {
        match (id.get().vpath().get_without_slash(), self.logo) {
            ("data.json", _) => Ok(self.data.clone()),
            (path, Some((name, bytes))) if path == name => Ok(Bytes::new(bytes.to_vec())),
            ("attached.json", _) => Ok(self.attached.list.clone()),
            (path, _) => self.attached.file(path).ok_or_else(|| FileError::NotFound(path.into())),
        }
    }

    fn font(&self, index: usize) -> Option<Font> {
        FONTS.get(index).cloned()
    }

    fn today(&self, _: Option<Duration>) -> Option<Datetime> {
        None
    }
}
