//! The ZIP container of xlsx, xlsb and ods files, and the XML inside it.

use std::io::{self, BufReader, Cursor, Read};

use quick_xml::events::{BytesStart, Event};
use zip::ZipArchive;

use super::{MOST_BYTES, Opened, damaged, too_large};

pub struct Archive<'a>(ZipArchive<Cursor<&'a [u8]>>);

impl<'a> Archive<'a> {
    /// Unpacks everything once without keeping it, since an entry may misstate its size.
    pub fn open(bytes: &'a [u8]) -> Opened<Self> {
        let mut zip = ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
        let mut budget = MOST_BYTES;
        for index in 0..zip.len() {
            let entry = zip.by_index(index).map_err(damaged)?;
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

    /// Streams an XML entry. An empty element comes as a start and an end.
    pub fn events(&mut self, name: &str, mut visit: impl FnMut(Event) -> Opened<()>) -> Opened<()> {
        let index = self.index(name).ok_or_else(|| damaged(name))?;
        let mut reader = quick_xml::Reader::from_reader(BufReader::new(self.0.by_index(index).map_err(damaged)?));
        reader.config_mut().expand_empty_elements = true;
        let mut buffer = Vec::new();
        loop {
            match reader.read_event_into(&mut buffer).map_err(damaged)? {
                Event::Eof => return Ok(()),
                event => visit(event)?,
            }
            buffer.clear();
        }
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

    /// The entry that an Excel workbook's relationship points to.
    pub fn related(&mut self, relations: &str, id: &str) -> Opened<String> {
        let mut target = None;
        self.tags(relations, |_, tag| {
            if attribute(tag, "Id").as_deref() == Some(id) {
                target = attribute(tag, "Target");
            }
        })?;
        let target = target.ok_or_else(|| damaged(id))?;
        let target = target.trim_start_matches('/');
        Ok(if target.starts_with("xl/") { target.to_owned() } else { format!("xl/{target}") })
    }
}

/// An attribute by its local name; the last one if several namespaces have it.
pub fn attribute(tag: &BytesStart, name: &str) -> Option<String> {
    let found =
        tag.attributes().with_checks(false).flatten().filter(|found| found.key.local_name().as_ref() == name).last()?;
    Some(found.normalized_value(quick_xml::XmlVersion::Implicit1_0).ok()?.into_owned())
}
