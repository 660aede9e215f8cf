//! Writes a form as a workbook to fill in, with drop-down lists, valid ranges and hints.

use std::collections::HashMap;

use rust_xlsxwriter::{
    DataValidation, DataValidationErrorStyle, DataValidationRule, ExcelDateTime, Format, FormatAlign, FormatBorder,
    Workbook, Worksheet, XlsxError,
};

pub use super::entry::Entry;
use super::find::Contents;
pub use super::form::hint;
use super::form::{Field, Form, GENERAL, Kind, METHOD, TableForm, with_unit};
use super::narrative::{self, NARRATIVE};
use super::table::Row;
use super::writer::{self, boxed};
use crate::locale::{Locale, Message, markup};

/// How far down the lists, ranges and cell formats reach, at the least.
const PREPARED_ROWS: u32 = 5000;

/// Entries by field. A repeated field's entries go to its columns in turn.
pub type Entries = Vec<(&'static Field, Entry)>;

#[derive(Default)]
pub struct Filling {
    pub settings: Entries,
    /// A log with a column for each instrument, in place of the form's: its rows of captions, then of readings.
    pub wide_log: Vec<Vec<Entry>>,
    /// Rows by the table's label.
    pub tables: HashMap<&'static str, Vec<Entries>>,
}

impl Filling {
    /// A workbook's settings and these of its tables, to begin another workbook with.
    pub fn copied(contents: &Contents, form: &Form, tables: &[&'static TableForm]) -> Self {
        let quiet = &mut contents.quiet();
        let settings =
            form.settings().map(|field| (field, Entry::of(&contents.settings.get(field), field, quiet))).collect();
        let mut copy = |form: &'static TableForm| {
            let table = contents.optional(form, quiet);
            let rows = table.map(|table| table.rows(quiet)).unwrap_or_default();
            let entries =
                |row: Row| form.fields().map(|field| (field, Entry::of(&row.get(field), field, quiet))).collect();
            rows.into_iter().map(entries).collect()
        };
        Self { settings, wide_log: Vec::new(), tables: tables.iter().map(|&form| (form.id, copy(form))).collect() }
    }
}

pub fn write(form: &Form, filling: &Filling, locale: &Locale) -> Result<Vec<u8>, XlsxError> {
    sheets(form, filling, locale)?.save_to_buffer()
}

pub fn sheets(form: &Form, filling: &Filling, locale: &Locale) -> Result<Workbook, XlsxError> {
    let mut workbook = writer::workbook("")?;
    write_general(workbook.add_worksheet(), form, filling, locale)?;
    // A profile has no report of its own.
    let narrative = (form.method != "profile").then_some(&NARRATIVE);
    for table in form.tables.iter().copied().filter(|table| !table.columns.is_empty()).chain(narrative) {
        if table.is_open && !filling.wide_log.is_empty() {
            write_wide_log(workbook.add_worksheet(), table, &filling.wide_log, locale)?;
            continue;
        }
        write_table(workbook.add_worksheet(), table, filling.tables.get(table.id).map_or(&[], Vec::as_slice), locale)?;
    }
    Ok(workbook)
}

pub fn header_format() -> Format {
    let format = Format::new().set_align(FormatAlign::Center).set_align(FormatAlign::VerticalCenter).set_text_wrap();
    format.set_border(FormatBorder::Thin).set_background_color(0xDDE7F3)
}

fn hint_format() -> Format {
    Format::new().set_font_color(0x666666).set_font_size(9)
}

/// Names are formatted as text, so that Excel does not make a date of 10/1.
fn cell_format(field: &Field, locale: &Locale) -> Format {
    let pattern = |name| locale.attribute("date-format", name).unwrap_or_default();
    match field.kind {
        Kind::Name | Kind::Text => Format::new().set_num_format("@"),
        Kind::Choice(_) => Format::new().set_align(FormatAlign::Center),
        Kind::Date => Format::new().set_num_format(pattern("date")),
        Kind::Moment => Format::new().set_num_format("hh:mm:ss"),
        Kind::Number { .. } | Kind::Whole { .. } => Format::new(),
    }
}

fn validation(field: &Field, locale: &Locale) -> Result<DataValidation, XlsxError> {
    let rule = DataValidation::new();
    let rule = match field.kind {
        Kind::Choice(choices) => {
            rule.allow_list_strings(&choices.iter().map(|choice| locale.label(choice)).collect::<Vec<_>>())?
        }
        Kind::Number { least, most } | Kind::Whole { least, most } => {
            let range = locale.text(&Message::new("valid-range").number("least", least, 6).number("most", most, 6));
            // Only a warning: the user may change the caption's unit, or type 219х6.
            rule.allow_decimal_number(DataValidationRule::Between(least, most))
                .set_error_style(DataValidationErrorStyle::Warning)
                .set_error_message(range)?
        }
        _ => rule.allow_any_value(),
    };
    rule.set_input_message(hint(field, locale).chars().take(255).collect::<String>())
}

fn write_entry(
    sheet: &mut Worksheet,
    (row, column): (u32, u16),
    entry: &Entry,
    format: &Format,
    locale: &Locale,
) -> Result<(), XlsxError> {
    match entry {
        Entry::Blank => sheet.write_blank(row, column, format),
        Entry::Text(_) | Entry::Label(_) | Entry::Caption(_) => {
            sheet.write_string_with_format(row, column, entry.shown(locale), format)
        }
        Entry::Number(number) => sheet.write_number_with_format(row, column, *number, format),
        Entry::Date(date) => {
            let date = ExcelDateTime::from_ymd(date.year() as u16, date.month() as u8, date.day() as u8)?;
            sheet.write_datetime_with_format(row, column, date, format)
        }
    }
    .map(drop)
}

pub fn write_general(sheet: &mut Worksheet, form: &Form, filling: &Filling, locale: &Locale) -> Result<(), XlsxError> {
    writer::set_to_print(sheet.set_name(locale.label(GENERAL.id))?.set_freeze_panes(1, 0)?);
    let columns = [("column-parameter", 56), ("column-value", 44), ("column-explanation", 80)];
    writer::write_captions(sheet, 0, &columns, &header_format(), locale)?;
    let method = Entry::Text(locale.label(&form.label()));
    for (row, field) in (1..).zip(form.settings()) {
        let filled = filling.settings.iter().find(|(filled, _)| *filled == field).map(|(_, entry)| entry);
        let entry = if field == &METHOD { &method } else { filled.unwrap_or(&Entry::Blank) };
        sheet.write_string_with_format(row, 0, markup::plain(&field.caption(locale)), &boxed(Format::new()))?;
        write_entry(sheet, (row, 1), entry, &boxed(cell_format(field, locale)), locale)?;
        sheet.write_string_with_format(row, 2, hint(field, locale), &boxed(hint_format()))?;
        sheet.add_data_validation(row, 1, row, 1, &validation(field, locale)?)?;
    }
    Ok(())
}

/// Each column's group and caption. A unit that a whole group has is named once, in the group's.
pub fn captions(columns: &[&Field], locale: &Locale) -> Vec<(Option<String>, String)> {
    let caption = |field: &&Field| {
        let is_unit_shared =
            field.group.is_some() && columns.iter().all(|other| other.group != field.group || other.unit == field.unit);
        let (group_unit, own_unit) = if is_unit_shared { (field.unit, None) } else { (None, field.unit) };
        (field.group.map(|group| with_unit(locale, group, group_unit)), with_unit(locale, field.id, own_unit))
    };
    columns.iter().map(caption).collect()
}

fn write_table(sheet: &mut Worksheet, table: &TableForm, rows: &[Entries], locale: &Locale) -> Result<(), XlsxError> {
    const TOP: u32 = 2;
    let is_filled = |field: &&&Field| {
        rows.iter().flatten().any(|(filled, entry)| filled == *field && !matches!(entry, Entry::Blank))
    };
    let columns: Vec<&Field> = table.columns.iter().chain(table.extra.iter().filter(is_filled)).copied().collect();
    let captions = captions(&columns, locale);
    let bottom = TOP + u32::from(captions.iter().any(|(group, _)| group.is_some()));
    // Fewer numbers than three could be taken for names.
    let is_numbered = columns.len() >= 3;
    let first = bottom + 1 + u32::from(is_numbered);
    let attribute = |name| markup::plain(&locale.attribute(table.id, name).unwrap_or_default());
    sheet.set_name(locale.label(table.id))?.set_freeze_panes(first, 0)?.set_repeat_rows(TOP, first - 1)?;
    writer::set_to_print(sheet);
    sheet.write_string_with_format(0, 0, attribute("title"), &Format::new().set_bold())?;
    sheet.write_string_with_format(1, 0, attribute("hint"), &hint_format())?;
    sheet.set_row_height(TOP, 32)?.set_row_height(bottom, 64)?;

    let header = header_format();
    let mut write_caption = |(top, left): (u32, u16), (bottom, right): (u32, u16), text: &str| {
        if (top, left) == (bottom, right) {
            sheet.write_string_with_format(top, left, markup::plain(text), &header).map(drop)
        } else {
            sheet.merge_range(top, left, bottom, right, &markup::plain(text), &header).map(drop)
        }
    };
    let mut column = 0;
    for run in captions.chunk_by(|a, b| a.0.is_some() && a.0 == b.0) {
        if let Some(group) = &run[0].0 {
            write_caption((TOP, column), (TOP, column + run.len() as u16 - 1), group)?;
        }
        for (group, caption) in run {
            write_caption((if group.is_some() { bottom } else { TOP }, column), (bottom, column), caption)?;
            column += 1;
        }
    }
    for (column, field) in (0..).zip(&columns) {
        let caption = markup::plain(&captions[usize::from(column)].1);
        let longest_word = caption.split(' ').map(|word| word.chars().count()).max().unwrap_or(0);
        let is_wide = matches!(field.kind, Kind::Name | Kind::Text) && longest_word > 5;
        let (width, format) = match cell_format(field, locale) {
            // A long text in a cell of the text format shows as hashes.
            _ if *field == &narrative::TEXT => (90, Format::new().set_text_wrap()),
            format if is_wide || table.id == NARRATIVE.id => (22, format),
            format => ((longest_word + 3).max(9), format),
        };
        sheet.set_column_width(column, width as u32)?.set_column_format(column, &format)?;
        if is_numbered {
            sheet.write_number_with_format(bottom + 1, column, column + 1, &header)?;
        }
        let last = first + PREPARED_ROWS + rows.len() as u32;
        sheet.add_data_validation(first, column, last, column, &validation(field, locale)?)?;
        let turn = columns[..usize::from(column)].iter().filter(|earlier| *earlier == field).count();
        let format = format.set_border(FormatBorder::Thin);
        // A blank table gets a few ruled rows, to show where the data go.
        for index in 0..if rows.is_empty() { 12 } else { rows.len() } {
            let entry = rows.get(index).and_then(|row| row.iter().filter(|(filled, _)| filled == field).nth(turn));
            let entry = entry.map_or(&Entry::Blank, |(_, entry)| entry);
            write_entry(sheet, (first + index as u32, column), entry, &format, locale)?;
        }
    }
    Ok(())
}

fn write_wide_log(
    sheet: &mut Worksheet,
    table: &TableForm,
    rows: &[Vec<Entry>],
    locale: &Locale,
) -> Result<(), XlsxError> {
    let header_rows = rows.iter().take_while(|row| matches!(row[0], Entry::Caption(_) | Entry::Blank)).count() as u32;
    sheet
        .set_name(locale.label(table.id))?
        .set_freeze_panes(header_rows, 1)?
        .set_row_height(0, 48)?
        .set_column_range_width(0, rows[0].len() as u16, 16)?;
    let (header, boxed) = (header_format(), Format::new().set_border(FormatBorder::Thin));
    for (row, entries) in (0..).zip(rows) {
        (0..).zip(entries).try_for_each(|(column, entry)| {
            write_entry(sheet, (row, column), entry, if row < header_rows { &header } else { &boxed }, locale)
        })?;
    }
    Ok(())
}
