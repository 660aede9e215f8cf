//! The job's workbook: the general settings, the questions, and what each thing was taken for.

use std::collections::{BTreeMap, HashMap, HashSet};

use rust_xlsxwriter::{DataValidation, Format, Formula, Worksheet, XlsxError};

use super::location::Location;
use crate::locale::{Locale, Message};
use crate::problem::Address;
use crate::problem::question::Question;
use crate::workbook::blank::{self, Filling};
use crate::workbook::form::Form;
use crate::workbook::prose::Said;
use crate::workbook::sheet::Book;
use crate::workbook::{answers, marked, writer};

const OPEN: u32 = 0xFFEB9C;

pub struct Job<'a> {
    pub form: &'static Form,
    pub locale: &'static Locale,
    /// The workbook as the user left it, whose settings and added sheets are kept.
    pub old: Option<&'a Book>,
    pub said: Vec<Said>,
    /// Settings that were typed on the page.
    pub set: Vec<(Address, String)>,
}

impl Job<'_> {
    /// `typed` has the answers that no question of these bears: those of files that are away for now.
    pub fn write(
        &self,
        questions: &[Question],
        typed: &BTreeMap<String, String>,
        book: &Book,
    ) -> Result<Vec<u8>, XlsxError> {
        let (mut workbook, locale) = (writer::workbook("")?, self.locale);
        let settings = self.said.iter().map(|said| (said.field, said.entry.clone())).collect();
        let general = workbook.add_worksheet();
        blank::write_general(general, self.form, &Filling { settings, ..Filling::default() }, locale)?;
        for (row, field) in (1..).zip(self.form.settings()) {
            if let Some(Said { place, .. }) = self.said.iter().find(|said| said.field == field) {
                let Location { file, sheet, cell } = Location::of(place, book);
                let origin = Message::new("import-found-at").list("place", [file, sheet, cell].into_iter().flatten());
                general.write_string_with_format(row, 2, locale.text(&origin), &boxed().set_font_size(9))?;
            }
        }
        let mut kept = self.old.iter().flat_map(|old| &old.sheets).filter(|sheet| !answers::is_ours(sheet));
        for row in kept.next().iter().flat_map(|old| &old.rows).filter(|row| row.index > 0) {
            for (column, value) in row.cells.iter().filter(|(column, _)| *column < 100) {
                let format = if *column > 1 { boxed().set_font_size(9) } else { boxed() };
                marked::write_value(general, Address { row: row.index, column: *column }, Some(value), format)?;
            }
        }

        for (at, text) in &self.set {
            general.write_string_with_format(at.row, at.column as u16, text, &boxed())?;
        }

        let (asked, mut read): (Vec<&Question>, Vec<&Question>) =
            questions.iter().partition(|question| question.needs_answer);
        read.retain(|reading| asked.iter().all(|question| question.key != reading.key));
        let mut lists = Lists { book, locale, typed: typed.clone(), choices: Vec::new() };
        let sheet = workbook.add_worksheet().set_active(asked.iter().any(|question| question.is_open()));
        lists.write(sheet, "sheet-questions", &asked, false)?;
        lists.write(workbook.add_worksheet(), "sheet-taken", &read, true)?;
        for sheet in kept {
            marked::copy(workbook.add_worksheet().set_name(&*sheet.title)?, sheet, [].into_iter(), locale)?;
        }
        lists.write_choices(workbook.add_worksheet())?;
        workbook.save_to_buffer()
    }
}

pub fn profile(
    form: &Form,
    filling: &Filling,
    answered: &[Question],
    mut typed: BTreeMap<String, String>,
    locale: &Locale,
) -> Result<Vec<u8>, XlsxError> {
    let mut workbook = blank::sheets(form, filling, locale)?;
    typed.retain(|key, _| answered.iter().all(|question| question.key != *key));
    let mut lists = Lists { book: &Book::default(), locale, typed, choices: Vec::new() };
    lists.write(workbook.add_worksheet(), "sheet-questions", &Vec::from_iter(answered), true)?;
    lists.write_choices(workbook.add_worksheet())?;
    workbook.save_to_buffer()
}

fn boxed() -> Format {
    writer::boxed(Format::new())
}

/// Writes the sheets of questions and of readings.
struct Lists<'a> {
    book: &'a Book,
    locale: &'a Locale,
    /// The answers that are on no sheet yet.
    typed: BTreeMap<String, String>,
    /// Each list once, for a hidden sheet: a cell's own list may have 255 letters only.
    choices: Vec<Vec<String>>,
}

impl Lists<'_> {
    fn rule(&mut self, question: &Question) -> DataValidation {
        let list = Vec::from_iter(question.choices.iter().map(|choice| self.locale.text(&choice.text)));
        let (length, column) = (list.len(), self.choices.iter().take_while(|known| **known != list).count());
        self.choices.extend((column == self.choices.len()).then_some(list));
        let letters = Address { row: 0, column: column as u32 }.letters();
        let range = format!("='{}'!${letters}$1:${letters}${length}", self.locale.label("sheet-choices"));
        DataValidation::new().allow_list_formula(Formula::new(range)).show_error_message(!question.is_free)
    }

    fn write_choices(&self, sheet: &mut Worksheet) -> Result<(), XlsxError> {
        sheet.set_name(self.locale.label("sheet-choices"))?.set_hidden(true);
        (0..).zip(&self.choices).try_for_each(|(column, list)| sheet.write_column(0, column, list).map(drop))
    }

    /// A row for each key. The last sheet also takes the answers that are left.
    fn write(
        &mut self,
        sheet: &mut Worksheet,
        label: &str,
        questions: &[&Question],
        is_last: bool,
    ) -> Result<(), XlsxError> {
        const TOP: u32 = 1;
        const ANSWER: u16 = 5;
        let Self { book, locale, .. } = *self;
        let [about, proposal, answer] = match label {
            "sheet-questions" => ["column-question", "column-proposal", "column-answer"],
            _ => ["column-subject", "column-taken", "column-amendment"],
        };
        let columns = [
            ("column-file", 28),
            ("problem-sheet", 16),
            ("problem-cell", 8),
            (about, 62),
            (proposal, 30),
            (answer, 30),
            ("column-key", 12),
        ];
        writer::set_to_print(sheet.set_name(locale.label(label))?.set_freeze_panes(TOP + 1, 0)?);
        let hint = locale.attribute(label, "hint").unwrap_or_default();
        sheet.write_string_with_format(0, 0, hint, &Format::new().set_font_color(0x666666))?;
        writer::write_captions(sheet, TOP, &columns, &blank::header_format(), locale)?;
        sheet.set_column_hidden(ANSWER + 1)?;
        let mut files: HashMap<&str, HashSet<_>> = HashMap::new();
        questions.iter().for_each(|question| _ = files.entry(&question.key).or_default().insert(&question.place.sheet));
        let mut rows = Vec::new();
        for question in questions {
            let Some(count) = files.remove(question.key.as_str()).map(|files| files.len()) else { continue };
            let Location { file, sheet, cell } = Location::of(&question.place, book);
            let [mut file, title, cell] = [file, sheet, cell].map(Option::unwrap_or_default);
            if count > 1 {
                file = format!("{file} {}", locale.text(&Message::new("and-more").with("count", count - 1)));
            }
            let shown = |id: &Option<String>| id.as_ref().map(|id| question.shown(id, locale));
            let answer = shown(&question.answer).or(self.typed.remove(&question.key)).unwrap_or_default();
            let (about, proposal) = (locale.text(&question.message), shown(&question.proposed).unwrap_or_default());
            let texts = [file, title, cell, about, proposal, answer, question.key.clone()];
            rows.push((texts, Some(question)));
        }
        for (key, answer) in self.typed.extract_if(.., |_, _| is_last) {
            rows.push(([String::new(), String::new(), String::new(), key.clone(), String::new(), answer, key], None));
        }
        for (row, (texts, question)) in (TOP + 1..).zip(rows) {
            let lines = |(text, (_, width)): (&String, (_, u16))| text.chars().count() * 11 / 10 / width as usize + 1;
            let lines = texts.iter().zip(columns).take(ANSWER.into()).map(lines).max();
            sheet.set_row_height(row, (15 * lines.unwrap_or(1).min(20) + 3) as u32)?;
            for (column, text) in (0..).zip(&texts) {
                let is_open = column == ANSWER && question.is_some_and(|question| question.is_open());
                let format = if is_open { boxed().set_background_color(OPEN) } else { boxed() };
                sheet.write_string_with_format(row, column, text, &format.set_num_format("@"))?;
            }
            if let Some(question) = question.filter(|question| !question.choices.is_empty()) {
                sheet.add_data_validation(row, ANSWER, row, ANSWER, &self.rule(question))?;
            }
        }
        Ok(())
    }
}
