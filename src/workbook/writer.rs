//! What every XLSX file that we write has in common.

use std::collections::HashSet;

use rust_xlsxwriter::{
    DocProperties, ExcelDateTime, Format, FormatAlign, FormatBorder, Workbook, Worksheet, XlsxError,
};

use crate::locale::Locale;

/// A workbook with a fixed creation time, so that the same input gives the same bytes.
pub fn workbook(title: &str) -> Result<Workbook, XlsxError> {
    let mut workbook = Workbook::new();
    workbook.set_properties(
        &DocProperties::new().set_title(title).set_creation_datetime(&ExcelDateTime::from_ymd(2000, 1, 1)?),
    );
    Ok(workbook)
}

/// Each column is a caption's label and a width.
pub fn write_captions(
    sheet: &mut Worksheet,
    row: u32,
    columns: &[(&str, u16)],
    format: &Format,
    locale: &Locale,
) -> Result<(), XlsxError> {
    for (column, &(label, width)) in (0..).zip(columns) {
        sheet.set_column_width(column, width)?.write_string_with_format(row, column, locale.label(label), format)?;
    }
    Ok(())
}

/// A4, on its side and one page wide.
pub fn set_to_print(sheet: &mut Worksheet) {
    sheet.set_paper_size(9).set_landscape().set_print_fit_to_pages(1, 0);
}

pub fn boxed(format: Format) -> Format {
    let format = format.set_align(FormatAlign::Left).set_align(FormatAlign::VerticalCenter);
    format.set_border(FormatBorder::Thin).set_text_wrap()
}

/// A name that Excel allows and that no other sheet has.
pub fn sheet_name(wanted: &str, taken: &mut HashSet<String>) -> String {
    let base: String = wanted.chars().filter(|c| !"[]:*?/\\'".contains(*c)).take(31).collect();
    let mut names = (1..).map(|count| {
        if count == 1 {
            base.trim().to_owned()
        } else {
            format!("{} {count}", String::from_iter(base.chars().take(27)))
        }
    });
    names.find(|name| !name.is_empty() && taken.insert(name.to_lowercase())).unwrap_or_default()
}

/// Whether a workbook of ours is as we wrote it: any program that saves it changes its date.
pub fn is_untouched(bytes: &[u8]) -> bool {
    let properties = || {
        let mut archive = zip::ZipArchive::new(std::io::Cursor::new(bytes)).ok()?;
        std::io::read_to_string(std::io::Read::take(archive.by_name("docProps/core.xml").ok()?, 100_000)).ok()
    };
    properties().is_some_and(|xml| xml.contains("2000-01-01T00:00:00Z</dcterms:modified>"))
}
