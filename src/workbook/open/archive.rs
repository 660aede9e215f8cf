//! The ZIP container of xlsx, xlsb and ods files.

use std::io::{self, BufReader, Cursor, Read, Write};

use quick_xml::events::{BytesStart, Event};
use zip::result::ZipError;
use zip::write::SimpleFileOptions;
use zip::{ZipArchive, ZipWriter};

use super::limits::{MOST_BYTES, Opened, damaged, too_large};
use super::xml::{self, attribute};
use crate::locale::Message;

pub struct Archive<'a>(ZipArchive<Cursor<&'a [u8]>>);

impl<'a> Archive<'a> {
    /// Unpacks everything once without keeping it, since an entry may misstate its size.
    pub fn open(bytes: &'a [u8]) -> Opened<Self> {
        let mut zip = ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
        let mut budget = MOST_BYTES;
        for index in 0..zip.len() {
            let entry = zip.by_index(index).map_err(|error| match error {
                ZipError::UnsupportedArchive(ZipError::PASSWORD_REQUIRED) => Message::new("file-password"),
                error => damaged(error),
            })?;
            let size = match entry.size() {
                stated if stated > budget => stated,
                _ => io::copy(&mut entry.take(budget + 1), &mut io::sink()).map_err(damaged)?,
            };
            budget = budget.checked_sub(size).ok_or_else(too_large)?;
        }
        Ok(Self(zip))
    }

    fn index(&self, name: &str) -> Option<usize> {
        let same = |entry: &str| entry.replace('\\', "/").eq_ignore_ascii_case(name);
        self.0.file_names().position(|entry| entry.is_ok_and(|entry| same(&entry)))
    }

    pub fn has(&self, name: &str) -> bool {
        self.index(name).is_some()
    }

    pub fn bytes(&mut self, name: &str) -> Opened<Vec<u8>> {
        let mut bytes = Vec::new();
        let index = self.index(name).ok_or_else(|| damaged(name))?;
        self.0.by_index(index).map_err(damaged)?.read_to_end(&mut bytes).map_err(damaged)?;
        Ok(bytes)
    }

    pub fn events(&mut self, name: &str, visit: impl FnMut(Event) -> Opened<()>) -> Opened<()> {
        let index = self.index(name).ok_or_else(|| damaged(name))?;
        xml::events(BufReader::new(self.0.by_index(index).map_err(damaged)?), visit)
    }

    /// Streams an XML entry's opening tags.
    pub fn tags(&mut self, name: &str, mut visit: impl FnMut(&str, &BytesStart)) -> Opened<()> {
        self.events(name, |event| {
            if let Event::Start(tag) = event {
                visit(tag.local_name().as_ref(), &tag);
            }
            Ok(())
        })
    }

    /// The entry of an Excel file that lists its sheets.
    pub fn workbook(&mut self) -> Option<String> {
        let is_main = |tag: &BytesStart| attribute(tag, "Type").is_some_and(|kind| kind.ends_with("/officeDocument"));
        let usual = ["xl/workbook.bin", "xl/workbook.xml"].into_iter().find(|name| self.has(name));
        self.target("", is_main).ok().or(usual.map(str::to_owned))
    }

    /// The entry that a relationship of this one points to.
    pub fn related(&mut self, entry: &str, id: &str) -> Opened<String> {
        self.target(entry, |tag| attribute(tag, "Id").as_deref() == Some(id))
    }

    fn target(&mut self, entry: &str, is_wanted: impl Fn(&BytesStart) -> bool) -> Opened<String> {
        let (folder, name) = entry.split_at(entry.rfind('/').map_or(0, |slash| slash + 1));
        let mut target = None;
        self.tags(&format!("{folder}_rels/{name}.rels"), |_, tag| {
            if is_wanted(tag) {
                target = attribute(tag, "Target");
            }
        })?;
        let target = target.ok_or_else(|| damaged(entry))?;
        let above = folder.trim_end_matches('/').rfind('/').map_or("", |slash| &folder[..=slash]);
        let relative =
            || target.strip_prefix("../").map_or(format!("{folder}{target}"), |rest| format!("{above}{rest}"));
        Ok(target.strip_prefix('/').map_or_else(relative, str::to_owned))
    }

    /// A copy of the file with other content in one entry.
    pub fn with_entry(&mut self, name: &str, content: &[u8]) -> Opened<Vec<u8>> {
        let (replaced, mut copy) = (self.index(name), ZipWriter::new(Cursor::new(Vec::new())));
        for index in (0..self.0.len()).filter(|&index| Some(index) != replaced) {
            copy.raw_copy_file(self.0.by_index_raw(index).map_err(damaged)?).map_err(damaged)?;
        }
        copy.start_file(name, SimpleFileOptions::default()).map_err(damaged)?;
        copy.write_all(content).map_err(damaged)?;
        Ok(copy.finish().map_err(damaged)?.into_inner())
    }
}
