//! Streams XML.

use std::borrow::Cow;
use std::io::BufRead;
use std::str::FromStr;

use quick_xml::events::{BytesStart, Event};

use super::limits::{Opened, damaged};

/// An empty element comes as a start and an end.
pub fn events(source: impl BufRead, mut visit: impl FnMut(Event) -> Opened<()>) -> Opened<()> {
    let mut reader = quick_xml::Reader::from_reader(source);
    reader.config_mut().expand_empty_elements = true;
    reader.config_mut().allow_dangling_amp = true;
    let (mut buffer, mut depth) = (Vec::new(), 0_i64);
    loop {
        match reader.read_event_into(&mut buffer).map_err(damaged)? {
            Event::Eof => return if depth == 0 { Ok(()) } else { Err(damaged(depth)) },
            event => {
                depth += i64::from(matches!(event, Event::Start(_))) - i64::from(matches!(event, Event::End(_)));
                visit(event)?;
            }
        }
        buffer.clear();
    }
}

/// As [`events`], for text that is no longer in the encoding that it declares.
pub fn decoded_events(text: &str, visit: impl FnMut(Event) -> Opened<()>) -> Opened<()> {
    let declared = text.trim_start().strip_prefix("<?xml").and_then(|rest| rest.split_once("?>"));
    events(declared.map_or(text, |(_, rest)| rest).as_bytes(), visit)
}

/// The characters that an event stands for, if any.
pub fn text<'a>(event: &'a Event) -> Cow<'a, str> {
    match event {
        Event::Text(text) => text.xml10_content(),
        Event::CData(text) => text.xml10_content(),
        Event::GeneralRef(entity) => {
            let written = format!("&{};", entity.xml10_content());
            quick_xml::escape::unescape(&written).map_or_else(|_| written.clone(), Cow::into_owned).into()
        }
        _ => "".into(),
    }
}

/// An attribute by its local name; the last one if several namespaces have it.
pub fn attribute(tag: &BytesStart, name: &str) -> Option<String> {
    let found =
        tag.attributes().with_checks(false).flatten().filter(|found| found.key.local_name().as_ref() == name).last()?;
    Some(found.normalized_value(quick_xml::XmlVersion::Implicit1_0).ok()?.into_owned())
}

pub fn parsed<T: FromStr>(tag: &BytesStart, name: &str) -> Option<T> {
    attribute(tag, name)?.parse().ok()
}

pub fn is_set(tag: &BytesStart, name: &str) -> bool {
    matches!(attribute(tag, name).as_deref(), Some("1" | "true"))
}
