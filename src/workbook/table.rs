//! A table that was found, row by row.

use super::caption::{Caption, Match, UnitFound};
use super::cell::Cell;
use super::form::{Field, LINE};
use super::header::{Header, Heading};
use super::part::{Part, Role};
use super::sheet::{Sheet, SheetRow, Value};
use super::{names, number};
use crate::locale::Message;
use crate::physics::Line;
use crate::problem::{Address, Findings, Place};

impl Part<'_> {
    fn check_header(&self, findings: &mut Findings) {
        let filled: Vec<_> = self.header.matches().filter(|(heading, _)| self.has_data(heading.column)).collect();
        for (index, (heading, found)) in filled.iter().enumerate() {
            let place = self.sheet.place(heading.at);
            let about = |key, field: &Field| {
                Message::new(key).with("caption", &heading.caption.text).with("column", field.name())
            };
            if let Some(rival) = self.noted_rival(heading).filter(|_| !heading.is_answered) {
                findings.warn(place.clone(), about("column-noted", rival));
            }
            let is_same = |(_, other): &&(&Heading, &Match)| other.field == found.field && other.line == found.line;
            let may_repeat = found.field.is_repeated || self.header.form.is_open && found.field.unit.is_some();
            if let Some((first, _)) = filled[..index].iter().find(is_same).filter(|_| !may_repeat) {
                let message = Message::new("column-twice").with("column", found.field.name());
                findings.error(place, message.with("cell", first.at.to_string()));
            } else if found.is_vague {
                findings.remark(place, about("column-vague", found.field));
            }
        }
    }
}

pub struct Table<'a> {
    parts: Vec<&'a Part<'a>>,
}

/// A column, for a method that knows more captions than its form does.
#[derive(Clone, Copy)]
pub struct OtherColumn<'a> {
    part: &'a Part<'a>,
    heading: &'a Heading,
}

impl<'a> OtherColumn<'a> {
    pub fn caption(&self) -> &'a Caption {
        &self.heading.caption
    }

    /// The caption's cells, from the top.
    pub fn cells(&self) -> &'a [String] {
        &self.heading.cells
    }

    pub fn place(&self) -> Place {
        self.part.sheet.place(self.heading.at)
    }

    /// What the caption names, or the user says that it holds.
    pub fn found(&self) -> Option<&'a Match> {
        self.heading.found.as_ref()
    }

    pub fn is_answered(&self) -> bool {
        self.heading.is_answered
    }

    pub fn values(&self) -> impl Iterator<Item = &'a Value> + use<'a> {
        self.part.values(self.heading.column)
    }

    /// Notes what the method has taken it for.
    pub fn note(&self, meaning: super::columns::Meaning, findings: &mut Findings) {
        if findings.answers.can_ask {
            findings.ask(self.part.header.question(self.heading, self.place()).taken_as(super::columns::id(meaning)));
        }
    }
}

impl<'a> Table<'a> {
    pub(super) fn new(parts: Vec<&'a Part<'a>>, findings: &mut Findings) -> Self {
        for part in &parts {
            part.check_header(findings);
            let is_hidden = |row: &&SheetRow| part.sheet.hidden_rows.binary_search(&row.index).is_ok();
            let hidden: Vec<u32> =
                part.rows.iter().map(|(row, _)| *row).filter(is_hidden).map(|row| row.index).collect();
            if let Some(&first) = hidden.first() {
                let message = Message::new("rows-hidden").list("rows", hidden.iter().map(|&row| row as usize + 1));
                findings.remark(Place::new(&part.sheet.name, first, part.header.headings[0].column), message);
            }
        }
        Self { parts }
    }

    pub fn place(&self) -> Place {
        Place::sheet(&self.parts[0].sheet.name)
    }

    pub fn is_empty(&self) -> bool {
        self.parts.iter().all(|part| part.rows.is_empty())
    }

    pub fn has(&self, field: &Field) -> bool {
        self.parts.iter().any(|part| part.header.has(field))
    }

    /// A table for each of its headers.
    pub fn split(&self) -> impl Iterator<Item = Self> {
        self.parts.iter().map(|&part| Self { parts: vec![part] })
    }

    pub fn sheet(&self) -> &'a Sheet {
        self.parts[0].sheet
    }

    pub fn header(&self) -> &'a Header {
        &self.parts[0].header
    }

    /// The filled columns under its first header.
    pub fn columns(&self) -> Vec<OtherColumn<'a>> {
        let part = self.parts[0];
        let filled = part.header.headings.iter().filter(|heading| part.has_data(heading.column));
        filled.map(|heading| OtherColumn { part, heading }).collect()
    }

    fn with_role(&self, is_wanted: impl Fn(Role) -> bool) -> impl Iterator<Item = (Row<'a>, Role)> {
        let rows =
            |&part: &&'a Part| part.rows.iter().map(move |&(cells, role)| (Row { part, cells, line: None }, role));
        self.parts.iter().flat_map(rows).filter(move |(_, role)| is_wanted(*role))
    }

    /// The rows of data. Columns and rows that are skipped get their warnings here.
    pub fn rows(&self, findings: &mut Findings) -> Vec<Row<'a>> {
        self.rows_knowing(|_| false, &[], findings)
    }

    /// As [`Self::rows`], for a method that knows some lone names as data, or reads more columns.
    pub fn rows_knowing(
        &self,
        is_name: impl Fn(&str) -> bool,
        also_read: &[OtherColumn],
        findings: &mut Findings,
    ) -> Vec<Row<'a>> {
        let is_read = |heading: &Heading| also_read.iter().any(|other| std::ptr::eq(other.heading, heading));
        self.parts.iter().for_each(|part| part.warn_of_unread_columns(is_read, findings));
        let mut rows = Vec::new();
        for (row, role) in self.with_role(|role| matches!(role, Role::Data | Role::Lone)) {
            let text = |heading: &Heading| Some((heading.column, row.cells.get(heading.column)?.as_text()?));
            match row.part.header.headings.iter().filter_map(text).find(|(_, text)| number::parse(text).is_none()) {
                Some((column, text)) if role == Role::Lone && !is_name(text) => {
                    let place = Place::new(&row.part.sheet.name, row.cells.index, column);
                    findings.remark(place, Message::new("row-skipped").with("text", text));
                }
                _ => rows.push(row),
            }
        }
        rows
    }

    /// Warns where a last «Итого» row is not the sum of the rows above it.
    pub fn check_totals(&self, fields: &[&'static Field], findings: &mut Findings) {
        let Some((total, Role::Total)) = self.with_role(|role| role != Role::Mean).last() else { return };
        let quiet = &mut Findings::with(findings.answers.clone());
        for field in fields {
            let Some(stated) = total.get(field).raw_number() else { continue };
            let (mut sum, mut since_last_total) = (0.0, 0.0);
            for (row, role) in self.with_role(|_| true).filter(|(row, _)| !std::ptr::eq(row.cells, total.cells)) {
                let cell = row.get(field);
                let value =
                    cell.raw_number().filter(|_| role == Role::Data && cell.number(quiet).is_some()).unwrap_or(0.0);
                sum += value;
                since_last_total = if role == Role::Total { 0.0 } else { since_last_total + value };
            }
            let agrees = |sum: f64| (stated - sum).abs() <= 0.005 * sum.abs() + 0.005;
            if !agrees(sum) && !agrees(since_last_total) {
                let message = Message::new("total-differs").number("stated", stated, 4).number("sum", sum, 4);
                findings.warn(total.get(field).place(), message);
            }
        }
    }
}

#[derive(Clone, Copy)]
pub struct Row<'a> {
    part: &'a Part<'a>,
    cells: &'a SheetRow,
    line: Option<Line>,
}

impl<'a> Row<'a> {
    /// The row's cell in a field's column: that of the row's line, if each line has its own.
    pub fn get(&self, field: &'static Field) -> Cell<'a> {
        let mut cells = self.all(field);
        let first = cells.next();
        let found = first.clone().filter(Cell::is_present).or_else(|| cells.find(Cell::is_present)).or(first);
        found.unwrap_or_else(|| Cell::absent(self.part.sheet, field, self.part.header.form.id))
    }

    /// The cells of a field whose column is repeated.
    pub fn all(&self, field: &'static Field) -> impl Iterator<Item = Cell<'a>> + use<'a> {
        let row = *self;
        let of_line =
            move |line| row.part.header.matches().filter(move |(_, found)| found.field == field && found.line == line);
        let line = row.line.filter(|&line| of_line(Some(line)).next().is_some());
        of_line(line).map(move |(heading, found)| row.cell(heading, field, found.unit.clone()))
    }

    /// The cell in a column that is not in the form, read as this field. None in another part.
    pub fn other(&self, column: &OtherColumn, field: &'static Field, unit: UnitFound) -> Option<Cell<'a>> {
        std::ptr::addr_eq(self.part, column.part).then(|| self.cell(column.heading, field, unit))
    }

    fn cell(&self, heading: &Heading, field: &'static Field, unit: UnitFound) -> Cell<'a> {
        let at = Address { row: self.cells.index, column: heading.column };
        Cell::new(self.part.sheet, at, self.cells.get(heading.column), field, heading.at, unit)
    }

    /// The columns of [`Self::all`], in a table that has no lines.
    pub fn columns(&self, field: &'static Field) -> impl Iterator<Item = OtherColumn<'a>> + use<'a> {
        let part = self.part;
        part.header
            .matches()
            .filter(move |(_, found)| found.field == field)
            .map(move |(heading, _)| OtherColumn { part, heading })
    }

    /// The first column of a field, whatever its line.
    pub fn column(&self, field: &Field) -> Option<OtherColumn<'a>> {
        Some(OtherColumn { part: self.part, heading: self.part.header.heading_of(field)? })
    }

    pub fn shares_header(&self, other: &Self) -> bool {
        std::ptr::eq(self.part, other.part)
    }

    /// Its texts in the columns that are not read.
    pub fn other_texts(&self) -> impl Iterator<Item = &'a str> + use<'a> {
        let (cells, headings) = (self.cells, &self.part.header.headings);
        let unread = headings.iter().filter(|heading| heading.found.is_none() && !heading.caption.is_clerical());
        unread.filter_map(move |heading| cells.get(heading.column)?.as_text())
    }

    /// The row's first filled cell.
    pub fn place(&self) -> Place {
        let column = self.cells.within(&self.part.band).first().map_or(0, |(column, _)| *column);
        self.part.sheet.place(Address { row: self.cells.index, column })
    }

    pub fn of_line(&self, line: Line) -> Self {
        Self { line: Some(line), ..*self }
    }

    pub fn has_any(&self, is_wanted: impl Fn(&Field) -> bool) -> bool {
        self.part.header.matches().any(|(_, found)| is_wanted(found.field))
    }

    /// Whether the row holds both lines, each in columns of its own.
    pub fn is_paired(&self) -> bool {
        self.part.header.matches().any(|(_, found)| found.line.is_some()) && !self.part.header.has(&LINE)
    }

    /// The names of a section's ends, from their own columns or from one cell.
    pub fn ends(&self, [from, to, span]: [&'static Field; 3]) -> [Cell<'a>; 2] {
        let (cells, both) = ([self.get(from), self.get(to)], self.get(span));
        match both.words().filter(|_| self.column(from).is_none() && self.column(to).is_none()) {
            Some(text) => match names::ends(text) {
                Some(names) => names.map(|name| both.part(name)),
                None => [both.part(""), both.part("")],
            },
            None if self.column(from).or(self.column(to)).is_none() && self.column(span).is_some() => {
                [both.clone(), both]
            }
            None => cells,
        }
    }

    /// The row once for each line that it speaks of.
    pub fn by_line(&self, findings: &mut Findings) -> Vec<(Line, Row<'a>)> {
        let has_columns = |line: &Line| self.part.header.matches().any(|(_, found)| found.line == Some(*line));
        let lines = if self.is_paired() {
            Line::BOTH.into_iter().filter(has_columns).collect()
        } else {
            Vec::from_iter(self.get(&LINE).required(findings, Cell::line))
        };
        lines.into_iter().map(|line| (line, self.of_line(line))).collect()
    }

    /// The same for a height, which holds for both lines where neither is named.
    pub fn by_line_or_both(&self, findings: &mut Findings) -> Vec<(Line, Row<'a>)> {
        let is_of_both = self.column(&LINE).is_none() && !self.is_paired();
        if is_of_both { Line::BOTH.map(|line| (line, self.of_line(line))).to_vec() } else { self.by_line(findings) }
    }
}
