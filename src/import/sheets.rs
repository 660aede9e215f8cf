//! The job's workbook: the general settings, the questions, and what each thing was taken for.

use std::collections::{BTreeMap, HashMap, HashSet};

use rust_xlsxwriter::{DataValidation, Format, FormatAlign, FormatBorder, Formula, Workbook, Worksheet, XlsxError};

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

/// The lists of choices, each once, for a hidden sheet: a cell's own list may have 255 letters only.
#[derive(Default)]
struct Lists(Vec<Vec<String>>);

impl Lists {
    fn rule(&mut self, question: &Question, locale: &Locale) -> DataValidation {
        let list = Vec::from_iter(question.choices.iter().map(|choice| locale.text(&choice.text)));
        let (length, column) = (list.len(), self.0.iter().position(|known| *known == list).unwrap_or(self.0.len()));
        self.0.extend((column == self.0.len()).then_some(list));
        let letters = Address { row: 0, column: column as u32 }.letters();
        let range = format!("='{}'!${letters}$1:${letters}${length}", locale.label("sheet-choices"));
        DataValidation::new().allow_list_formula(Formula::new(range)).show_error_message(!question.is_free)
    }

    fn write(&self, workbook: &mut Workbook, locale: &Locale) -> Result<(), XlsxError> {
        let sheet = workbook.add_worksheet().set_name(locale.label("sheet-choices"))?.set_hidden(true);
        (0..).zip(&self.0).try_for_each(|(column, list)| sheet.write_column(0, column, list).map(drop))
    }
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
        let settings = self.said.iter().map(|(field, entry, _)| (*field, entry.clone())).collect();
        let general = workbook.add_worksheet();
        blank::write_general(general, self.form, &Filling { settings, ..Filling::default() }, locale)?;
        for (row, field) in (1..).zip(self.form.settings()) {
            if let Some((.., place)) = self.said.iter().find(|said| said.0 == field) {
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

        let mut lists = Lists::default();
        let (asked, read): (Vec<&Question>, Vec<&Question>) =
            questions.iter().partition(|question| question.needs_answer);
        let mut rest = typed.clone();
        let sheet = workbook.add_worksheet().set_active(asked.iter().any(|question| question.is_open()));
        write_list(sheet, "sheet-questions", (&asked, book), (&mut rest, false), &mut lists, locale)?;
        let read =
            Vec::from_iter(read.into_iter().filter(|reading| asked.iter().all(|question| question.key != reading.key)));
        write_list(workbook.add_worksheet(), "sheet-taken", (&read, book), (&mut rest, true), &mut lists, locale)?;
        for sheet in kept {
            marked::copy(workbook.add_worksheet().set_name(&*sheet.title)?, sheet, [].into_iter(), locale)?;
        }
        lists.write(&mut workbook, locale)?;
        workbook.save_to_buffer()
    }
}

pub fn profile(
    form: &Form,
    filling: &Filling,
    answered: &[Question],
    kept: &BTreeMap<String, String>,
    locale: &Locale,
) -> Result<Vec<u8>, XlsxError> {
    let (mut workbook, mut lists) = (blank::sheets(form, filling, locale)?, Lists::default());
    let mut rest = kept.clone();
    rest.retain(|key, _| answered.iter().all(|question| question.key != *key));
    write_list(
        workbook.add_worksheet(),
        "sheet-questions",
        (&Vec::from_iter(answered), &Book::default()),
        (&mut rest, true),
        &mut lists,
        locale,
    )?;
    lists.write(&mut workbook, locale)?;
    workbook.save_to_buffer()
}

fn boxed() -> Format {
    Format::new()
        .set_border(FormatBorder::Thin)
        .set_text_wrap()
        .set_align(FormatAlign::Left)
        .set_align(FormatAlign::VerticalCenter)
}

/// A row for each key. Those of `typed` that it has are taken out, and the last sheet takes all that are left.
fn write_list(
    sheet: &mut Worksheet,
    label: &str,
    (questions, book): (&[&Question], &Book),
    (typed, is_last): (&mut BTreeMap<String, String>, bool),
    lists: &mut Lists,
    locale: &Locale,
) -> Result<(), XlsxError> {
    const TOP: u32 = 1;
    const ANSWER: u16 = 5;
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
    sheet
        .set_name(locale.label(label))?
        .set_freeze_panes(TOP + 1, 0)?
        .set_landscape()
        .set_paper_size(9)
        .set_print_fit_to_pages(1, 0);
    sheet.write_string_with_format(
        0,
        0,
        locale.attribute(label, "hint").unwrap_or_default(),
        &Format::new().set_font_color(0x666666),
    )?;
    for (column, (label, width)) in (0..).zip(columns) {
        sheet.set_column_width(column, width)?.write_string_with_format(
            TOP,
            column,
            locale.label(label),
            &blank::header_format(),
        )?;
    }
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
        let answer = shown(&question.answer).or(typed.remove(&question.key)).unwrap_or_default();
        let texts = [
            file,
            title,
            cell,
            locale.text(&question.message),
            shown(&question.proposed).unwrap_or_default(),
            answer,
            question.key.clone(),
        ];
        rows.push((texts, Some(question)));
    }
    for (key, answer) in typed.extract_if(.., |_, _| is_last) {
        rows.push(([String::new(), String::new(), String::new(), key.clone(), String::new(), answer, key], None));
    }
    for (row, (texts, question)) in (TOP + 1..).zip(rows) {
        let lines = texts
            .iter()
            .zip(columns)
            .take(ANSWER.into())
            .map(|(text, (_, width))| text.chars().count() * 11 / 10 / width as usize + 1)
            .max();
        sheet.set_row_height(row, (15 * lines.unwrap_or(1).min(20) + 3) as u32)?;
        for (column, text) in (0..).zip(&texts) {
            let is_open = column == ANSWER && question.is_some_and(|question| question.is_open());
            let format = if is_open { boxed().set_background_color(OPEN) } else { boxed() };
            sheet.write_string_with_format(row, column, text, &format.set_num_format("@"))?;
        }
        if let Some(question) = question.filter(|question| !question.choices.is_empty()) {
            sheet.add_data_validation(row, ANSWER, row, ANSWER, &lists.rule(question, locale))?;
        }
    }
    Ok(())
}
