//! A copy of a workbook's data with its faulty cells coloured and annotated, and a list of them.

use std::collections::{BTreeMap, HashSet};

use rust_xlsxwriter::{Format, FormatAlign, Note, Url, Worksheet, XlsxError};

use super::date::SECONDS_A_DAY;
use super::sheet::{Book, Merge, Sheet, Value};
use super::writer::{self, sheet_name};
use crate::locale::Locale;
use crate::problem::{Address, Finding, Problem, Severity};

const LAST: Address = Address { row: 1_048_575, column: 16_383 };
/// Excel allows some 65,000 links on a sheet, and crawls with as many notes.
const MOST_ANNOTATED: usize = 5000;

pub fn write(book: &Book, findings: &[Finding], locale: &Locale) -> Result<Vec<u8>, XlsxError> {
    let mut workbook = writer::workbook("")?;
    let mut taken = HashSet::new();
    let names: Vec<String> = book.sheets.iter().map(|sheet| sheet_name(&sheet.title, &mut taken)).collect();
    for (sheet, name) in book.sheets.iter().zip(&names) {
        let own =
            findings.iter().take(MOST_ANNOTATED).filter(|finding| finding.place.sheet.as_ref() == Some(&sheet.name));
        copy(workbook.add_worksheet().set_name(name)?, sheet, own, locale)?;
    }
    let list =
        workbook.add_worksheet().set_name(sheet_name(&locale.label("sheet-problems"), &mut taken))?.set_active(true);
    let wrapped = Format::new().set_text_wrap().set_align(FormatAlign::Top);
    let columns = [
        ("problem-kind", 18),
        ("problem-sheet", 22),
        ("problem-cell", 9),
        ("problem-message", 70),
        ("problem-hint", 70),
    ];
    writer::write_captions(list, 0, &columns, &Format::new().set_bold(), locale)?;
    for (row, finding) in (1..LAST.row).zip(findings) {
        let Problem { severity, sheet, cell, message, hint, .. } = finding.worded(locale);
        list.write_string_with_format(row, 0, locale.label(severity.label()), &coloured(wrapped.clone(), severity))?;
        for (column, text) in (1..).zip([sheet.unwrap_or_default(), cell.unwrap_or_default(), message, hint]) {
            list.write_string_with_format(row, column, clipped(&text), &wrapped)?;
        }
        let sheet = book.sheets.iter().position(|sheet| finding.place.sheet.as_ref() == Some(&sheet.name));
        if let Some((sheet, cell)) = sheet.zip(finding.place.cell).filter(|_| row as usize <= MOST_ANNOTATED) {
            list.write_url(row, 2, Url::new(format!("internal:'{}'!{cell}", names[sheet])).set_text(cell.to_string()))?;
        }
    }
    list.set_freeze_panes(1, 0)?.set_landscape().set_print_fit_to_pages(1, 0);
    workbook.save_to_buffer()
}

fn coloured(format: Format, severity: Severity) -> Format {
    format.set_background_color(if severity == Severity::Error { 0xFFB3B3 } else { 0xFFEB9C })
}

fn clipped(text: &str) -> String {
    text.chars().take(30_000).collect()
}

pub fn copy<'a>(
    copy: &mut Worksheet,
    sheet: &Sheet,
    findings: impl Iterator<Item = &'a Finding>,
    locale: &Locale,
) -> Result<(), XlsxError> {
    let fits = |at: Address| at.row <= LAST.row && at.column <= LAST.column;
    copy.set_column_range_width(0, 40, 16)?.set_hidden(sheet.is_hidden);
    for Merge { first, last } in sheet.merges.iter().filter(|merge| fits(merge.last)) {
        // Merges that overlap in a damaged file are left out; the values are copied all the same.
        let _ = copy.merge_range(first.row, first.column as u16, last.row, last.column as u16, "", &Format::new());
    }
    for row in &sheet.rows {
        let is_caption = row.cells.len() > 1 && row.cells.iter().all(|(_, value)| value.as_text().is_some());
        for (column, value) in &row.cells {
            let at = Address { row: row.index, column: *column };
            if fits(at) {
                let format = if is_caption { Format::new().set_text_wrap() } else { Format::new() };
                write_value(copy, at, Some(value), format)?;
            }
        }
    }
    let mut notes: BTreeMap<Address, (Severity, Vec<String>)> = BTreeMap::new();
    for finding in findings {
        let problem = finding.worded(locale);
        copy.set_tab_color(0xC00000).set_hidden(false);
        if let Some(at) = finding.place.cell.filter(|at| fits(*at)) {
            let (_, texts) = notes.entry(at).or_insert((finding.severity, Vec::new()));
            texts.push(format!("{}\n{}", problem.message, problem.hint));
        }
    }
    for (at, (severity, texts)) in notes {
        write_value(copy, at, sheet.get(at), coloured(Format::new().set_text_wrap(), severity))?;
        let text = clipped(&texts.join("\n\n"));
        let height = 40 + 18 * (text.chars().count() as u32 / 45).min(30);
        let note = Note::new(text).add_author_prefix(false).set_width(380).set_height(height);
        copy.insert_note(at.row, at.column as u16, &note)?;
    }
    Ok(())
}

pub fn write_value(sheet: &mut Worksheet, at: Address, value: Option<&Value>, format: Format) -> Result<(), XlsxError> {
    let (row, column) = (at.row, at.column as u16);
    let epoch = jiff::civil::date(1899, 12, 30).at(0, 0, 0, 0);
    match value {
        None => sheet.write_blank(row, column, &format),
        Some(Value::Number(number)) => sheet.write_number_with_format(row, column, *number, &format),
        Some(Value::Bool(truth)) => sheet.write_boolean_with_format(row, column, *truth, &format),
        Some(Value::Moment(moment)) => {
            let days = moment.duration_since(epoch).as_secs_f64() / SECONDS_A_DAY;
            let pattern = if days.fract() == 0.0 { "dd.mm.yyyy" } else { "dd.mm.yyyy hh:mm" };
            sheet.write_number_with_format(row, column, days, &format.set_num_format(pattern))
        }
        Some(Value::Clock(seconds)) => {
            sheet.write_number_with_format(row, column, seconds / SECONDS_A_DAY, &format.set_num_format("[h]:mm:ss"))
        }
        Some(other) => {
            sheet.write_string_with_format(row, column, clipped(&other.shown()), &format.set_num_format("@"))
        }
    }
    .map(drop)
}
