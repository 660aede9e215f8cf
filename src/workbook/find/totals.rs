//! Tells a row of totals from a subscriber or a node whose name only begins like one.

use std::collections::HashSet;
use std::ops::RangeInclusive;

use crate::locale::Message;
use crate::problem::{Findings, Place};
use crate::workbook::form::Kind;
use crate::workbook::header::Header;
use crate::workbook::names;
use crate::workbook::part::{Part, Role};
use crate::workbook::sheet::SheetRow;
use crate::workbook::words::{self, Summary};

/// The cell that makes a row look like totals or means.
pub struct Label<'a> {
    pub summary: Summary,
    text: &'a str,
    column: u32,
    is_in_names: bool,
    /// A name in another column of names, such as a subscriber's node.
    other_name: Option<&'a str>,
}

impl<'a> Label<'a> {
    pub fn of(row: &'a SheetRow, header: &Header, band: &RangeInclusive<u32>) -> Option<Self> {
        let is_name = |column| matches!(header.kind(column), Some(Kind::Name));
        let is_key = |column| matches!(header.kind(column), Some(Kind::Name | Kind::Moment));
        let cells = row.within(band);
        let is_keyed_beside = |own| {
            let mut others = cells.iter().filter(|(column, _)| *column != own && is_key(*column));
            others.any(|(_, value)| !value.as_text().is_some_and(words::is_dash))
        };
        let texts = cells.iter().filter(|(_, value)| value.as_number().is_none());
        for (column, text) in texts.filter_map(|(column, value)| Some((*column, value.as_text()?))) {
            // «всего 2 ввода» beside a name is a note, while «Итого» under «№» is a label.
            let is_label =
                |summary: &Summary| is_key(column) || summary.is_bare && !summary.is_mean || !is_keyed_beside(column);
            if let Some(summary) = words::summary(text).filter(is_label) {
                let others = cells.iter().filter(|(other, _)| *other != column && is_name(*other));
                let other_name = others.filter_map(|(_, value)| value.as_text()).find(|name| !words::is_dash(name));
                return Some(Self { summary, text, column, is_in_names: is_name(column), other_name });
            }
            if !words::is_dash(text) && !matches!(header.kind(column), None | Some(Kind::Text)) || header.form.is_open {
                break;
            }
        }
        None
    }
}

/// Makes data of the rows whose label is used as a name: of a section's end, or beside a node.
pub fn restore_names(parts: &mut [Part], findings: &mut Findings) {
    let is_summary = |role: Role| matches!(role, Role::Total | Role::Mean);
    let mut known = HashSet::new();
    for part in parts.iter() {
        let marks = part.header.form.marks.iter();
        let has_two_ends = marks.filter(|any| matches!(any[0].kind, Kind::Name)).count() > 1;
        let naming = part.header.matches().filter(|(_, found)| matches!(found.field.kind, Kind::Name));
        let name_columns = Vec::from_iter(naming.map(|(heading, _)| heading.column));
        for &(row, role) in &part.rows {
            if is_summary(role) {
                let is_name = |label: &Label| {
                    let is_beside = |name: &str| {
                        !label.text.contains(name)
                            && !words::is("word-after-mean", name.split(' ').next().unwrap_or_default())
                    };
                    label.is_in_names
                        && !label.summary.is_certain
                        && (has_two_ends || !label.summary.is_bare)
                        && label.other_name.is_some_and(is_beside)
                };
                known.extend(
                    Label::of(row, &part.header, &part.band).filter(is_name).map(|label| names::key(label.text)),
                );
            } else if has_two_ends {
                let ends = name_columns.iter().filter_map(|&column| row.get(column)?.as_text());
                known.extend(ends.filter(|name| words::summary(name).is_some()).map(names::key));
            }
        }
    }
    for part in parts.iter_mut().filter(|part| part.header.missing.is_empty()) {
        for (row, role) in part.rows.iter_mut().filter(|(_, role)| is_summary(*role)) {
            let Some(label) = Label::of(row, &part.header, &part.band) else { continue };
            if label.is_in_names && known.contains(&names::key(label.text)) {
                *role = Role::Data;
            } else if label.other_name.is_some() && !label.summary.is_certain {
                let place = Place::new(&part.sheet.name, row.index, label.column);
                findings.remark(place, Message::new("row-taken-for-total").with("text", label.text));
            }
        }
    }
}
