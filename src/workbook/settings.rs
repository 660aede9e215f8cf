//! The general sheet: a parameter on each row, in the same two columns as «Методика».

use std::ops::RangeInclusive;

use super::caption::{Caption, Match, UnitFound};
use super::cell::Cell;
use super::entry::Entry;
use super::form::{Field, Form, GENERAL, METHOD, PARAMETER, VALUE, hint};
use super::header::Header;
use super::letters::word_key;
use super::open::JOB_NAME;
use super::part::Part;
use super::sheet::{Book, Sheet, Value};
use super::units::Unit;
use super::words;
use crate::locale::{Language, Locale, Message};
use crate::problem::question::Question;
use crate::problem::{Address, Findings, Place};

/// The «Методика» row, from which everything else is found.
pub struct MethodCell<'a> {
    pub sheet: &'a Sheet,
    pub caption: Address,
    pub value: Address,
}

impl<'a> MethodCell<'a> {
    /// Finds the row and the form that it names.
    pub fn find(book: &'a Book, forms: &[&'static Form], findings: &mut Findings) -> Option<(Self, &'static Form)> {
        let mut sheets: Vec<&Sheet> = book.sheets.iter().collect();
        sheets.sort_by_key(|sheet| (sheet.is_hidden, !words::is(GENERAL.id, &sheet.title), sheet.rows.len()));
        sheets.retain(|sheet| (!book.is_job || &*sheet.file == JOB_NAME) && !super::answers::is_ours(sheet));
        let mut unknown = None;
        for sheet in sheets {
            for (caption, _) in sheet.texts().filter(|(_, text)| text.len() < 80 && words::is(METHOD.id, text)) {
                // The value is to the right, unless the columns are the other way round.
                let cells = &sheet.row(caption.row)?.cells;
                let (left, right) = cells.split_at(cells.partition_point(|(column, _)| *column <= caption.column));
                let filled = |(column, value): &(u32, Value)| {
                    Some((*column, value.shown())).filter(|(_, text)| !words::is_dash(text))
                };
                let to_left =
                    || left.iter().rev().skip(1).find_map(filled).filter(|(_, text)| named_form(text, forms).is_some());
                // Past a blank value stands the explanation.
                let is_value = |(_, text): &(u32, String)| {
                    !Locale::all().any(|locale| hint(&METHOD, locale).starts_with(text.as_str()))
                };
                let found = right.iter().find_map(filled).filter(is_value).or_else(to_left);
                let (column, text) = found.unwrap_or((caption.column + 1, String::new()));
                let value = Address { row: caption.row, column };
                match named_form(&text, forms) {
                    Some(form) => return Some((Self { sheet, caption, value }, form)),
                    None => unknown = unknown.or(Some((sheet.place(value), text))),
                }
            }
        }
        let known = forms.iter().map(|form| Message::new(form.label()));
        match unknown {
            Some((place, text)) => {
                findings.error(place, Message::new("method-unknown").with("text", text).list("methods", known))
            }
            None => findings.error(Place::default(), Message::new("method-missing").list("methods", known)),
        }
        None
    }

    /// The columns of a further list of settings.
    pub(super) fn of_list(sheet: &'a Sheet, header: &Header) -> Option<Self> {
        let at = |field| header.heading_of(field).map(|heading| heading.at);
        Some(Self { sheet, caption: at(&PARAMETER)?, value: at(&VALUE)? })
    }

    pub fn stands_in(&self, sheet: &Sheet, band: &RangeInclusive<u32>) -> bool {
        self.sheet.name == sheet.name && band.contains(&self.caption.column)
    }
}

/// The form with the longest spelling that the text contains.
fn named_form(text: &str, forms: &[&'static Form]) -> Option<&'static Form> {
    let key = word_key(text);
    let longest = |form: &Form| {
        let spellings =
            Locale::all().flat_map(|locale| locale.spellings(&form.label())).map(|spelling| word_key(&spelling));
        let contained = spellings.filter(|spelling| key.contains(spelling)).map(|spelling| spelling.len());
        contained.chain((key == word_key(form.method)).then_some(key.len())).max()
    };
    let named = forms.iter().filter_map(|&form| Some((longest(form)?, form)));
    named.max_by_key(|(length, _)| *length).map(|(_, form)| form)
}

/// The language of a book whose method is unknown, by the letters of its text.
pub fn language_by_letters(book: &Book) -> Language {
    let texts = book.sheets.iter().flat_map(|sheet| sheet.texts().take(500)).map(|(_, text)| text);
    // A logger says the same on every row, in its maker's language.
    let words = std::collections::HashSet::<&str>::from_iter(texts.flat_map(|text| text.split(' ')));
    let letters = words.into_iter().flat_map(str::chars);
    // A Ukrainian's folder has exports in Russian, and never the other way round.
    let (mut counts, weight) = ([0_usize; 3], if book.is_job { 200 } else { 30 });
    for letter in letters {
        match letter {
            'і' | 'ї' | 'є' => counts[Language::Ukrainian as usize] += weight,
            'а'..='я' => counts[Language::Russian as usize] += 1,
            'a'..='z' => counts[Language::English as usize] += 1,
            _ => {}
        }
    }
    Language::ALL.into_iter().max_by_key(|&language| counts[language as usize]).unwrap_or(Language::Russian)
}

pub struct Settings<'a> {
    pub sheet: &'a Sheet,
    rows: Vec<(Match, Cell<'a>)>,
}

impl<'a> Settings<'a> {
    pub(super) fn read(form: &'static Form, method: &MethodCell<'a>, tables: &[Part], findings: &mut Findings) -> Self {
        let sheet = method.sheet;
        let is_in_table = |index: u32| {
            let mut near = tables.iter().filter(|part| method.stands_in(part.sheet, &part.band));
            let last = |part: &Part| part.rows.last().map_or(*part.header.rows.end(), |(row, _)| row.index);
            near.any(|part| (*part.header.rows.start()..=last(part)).contains(&index))
        };
        let mut rows: Vec<(Match, Cell)> = Vec::new();
        for row in sheet.rows.iter().filter(|row| !is_in_table(row.index)) {
            let Some(text) = row.get(method.caption.column).and_then(Value::as_text).filter(|text| text.len() < 400)
            else {
                continue;
            };
            let caption_at = Address { row: row.index, column: method.caption.column };
            let at = Address { row: row.index, column: method.value.column };
            let beside = row
                .within(&(caption_at.column.min(at.column)..=caption_at.column.max(at.column) + 1))
                .iter()
                .filter(|(column, _)| ![at.column, caption_at.column].contains(column));
            let unit = beside.filter_map(|(_, value)| value.as_text()).find(|text| Unit::parse(text).is_some());
            let caption = Caption::new(&[text].into_iter().chain(unit).collect::<Vec<_>>(), false);
            let value = row.get(at.column);
            let Some(found) = caption.best(form.settings()) else {
                if let Some(field) = form.settings().find(|field| value.is_some() && caption.resembles(field))
                    && !caption.is_foreign_to(GENERAL.id)
                {
                    let message = Message::new("setting-skipped").with("caption", text).with("column", field.name());
                    findings.remark(sheet.place(caption_at), message);
                }
                continue;
            };
            if let Some(number) = value.and_then(Value::as_number).filter(|_| at.column > caption_at.column) {
                let mut further = row.within(&(at.column + 1..=at.column + 2)).iter();
                if let Some((column, _)) =
                    further.find(|(_, other)| other.as_number().is_some_and(|other| other != number))
                {
                    let message = Message::new("setting-two-values")
                        .with("column", found.field.name())
                        .with("cell", at.to_string());
                    findings.remark(sheet.place(Address { row: row.index, column: *column }), message);
                }
            }
            let cell = Cell::new(sheet, at, value, found.field, caption_at, found.unit.clone()).of_settings();
            match rows.iter_mut().find(|(earlier, _)| earlier.field == found.field) {
                Some(earlier) if earlier.1.is_blank() => *earlier = (found, cell),
                Some(_) if cell.is_blank() => {}
                Some((_, earlier)) => drop(
                    cell.fail::<()>(Message::new("setting-twice").with("cell", earlier.place().address()), findings),
                ),
                None => rows.push((found, cell)),
            }
        }
        Self { sheet, rows }
    }

    pub fn get(&self, field: &'static Field) -> Cell<'a> {
        let found = self.rows.iter().find(|(found, _)| found.field == field);
        found.map_or_else(|| Cell::absent(self.sheet, field, GENERAL.id).of_settings(), |(_, cell)| cell.clone())
    }

    fn put(&mut self, found: Match, cell: Cell<'a>) {
        self.rows.retain(|(known, _)| known.field != found.field);
        self.rows.push((found, cell));
    }

    /// Another file's settings fill the blanks, and must agree with the rest.
    pub(super) fn add(&mut self, other: Self, findings: &mut Findings) {
        for (found, cell) in other.rows.into_iter().filter(|(found, cell)| found.field != &METHOD && !cell.is_blank()) {
            let own = self.get(found.field);
            let shown = |cell| format!("{:.6?}", Entry::of(cell, found.field, &mut Findings::default()));
            let is_same = shown(&own) == shown(&cell);
            if own.is_blank() {
                self.put(found, cell);
            } else if !is_same {
                cell.fail::<()>(Message::new("setting-differs").with("cell", own.place().address()), findings);
            }
        }
    }

    /// A setting that was asked for may be given as the question's answer.
    pub(super) fn take_answers(&mut self, form: &Form, book: &'a Book, findings: &mut Findings) {
        let answers = findings.answers.clone();
        for field in form.settings() {
            let answer =
                answers.typed.get(&Question::key("setting", &[field.id])).filter(|_| self.get(field).is_blank());
            if let Some((sheet, at)) = answer.and_then(|typed| book.sheet(&typed.place).zip(typed.place.cell)) {
                findings.ask(self.get(field).question());
                let unit = field.unit.map_or(UnitFound::Absent, UnitFound::Known);
                let cell = Cell::new(sheet, at, sheet.get(at), field, at, unit);
                self.put(Match::given(field, None, &Caption::default()), cell.of_settings());
            }
        }
    }

    pub(super) fn matches(&self) -> impl Iterator<Item = &Match> {
        self.rows.iter().map(|(found, _)| found)
    }
}
