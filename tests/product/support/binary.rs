//! Minimal writers of the formats that no library here writes: xls, xlsb, ods and CSV.

use std::io::{Cursor, Write};

use super::{Book, Cell, Sheet};

pub fn zipped(entries: &[(String, Vec<u8>)]) -> Vec<u8> {
    let mut zip = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, bytes) in entries {
        zip.start_file(name.as_str(), zip::write::SimpleFileOptions::default()).unwrap();
        zip.write_all(bytes).unwrap();
    }
    zip.finish().unwrap().into_inner()
}

pub fn compound(stream: &str, bytes: &[u8]) -> Vec<u8> {
    let mut file = cfb::CompoundFile::create_with_version(cfb::Version::V3, Cursor::new(Vec::new())).unwrap();
    file.create_stream(stream).unwrap().write_all(bytes).unwrap();
    file.flush().unwrap();
    file.into_inner().into_inner()
}

fn shorts(values: &[u16]) -> Vec<u8> {
    values.iter().flat_map(|value| value.to_le_bytes()).collect()
}

fn utf16(text: &str) -> Vec<u8> {
    shorts(&text.encode_utf16().collect::<Vec<_>>())
}

/// Code page 1251 has no raised digits.
fn lowered(text: &str) -> String {
    text.replace('²', "2").replace('³', "3").replace('⁶', "6")
}

/// Excel 95 in code page 1251, which the file states only if asked to.
pub fn xls_95(book: &Book, code_page: Option<u16>, globals: &[(u16, Vec<u8>)]) -> Vec<u8> {
    let record = |kind: u16, body: &[u8]| [&shorts(&[kind, body.len() as u16]), body].concat();
    let encoded = |text: &str| encoding_rs::WINDOWS_1251.encode(&lowered(text)).0.into_owned();
    let sheet_part = |sheet: &Sheet| {
        let mut part = record(0x0809, &shorts(&[0x0500, 0x0010, 0, 0]));
        sheet
            .hidden_rows
            .iter()
            .for_each(|&row| part.extend(record(0x0208, &shorts(&[row as u16, 0, 1, 255, 0, 0, 0x0120, 15]))));
        for (row, column, cell) in sheet.cells() {
            let at = shorts(&[row as u16, column as u16, 0]);
            part.extend(match cell {
                Cell::Number(number) => record(0x0203, &[&at[..], &number.to_le_bytes()].concat()),
                other => record(
                    0x0204,
                    &[at, shorts(&[encoded(&other.text()).len() as u16]), encoded(&other.text())].concat(),
                ),
            });
        }
        [part, record(0x000A, &[])].concat()
    };
    let parts: Vec<Vec<u8>> = book.0.iter().map(sheet_part).collect();
    let head = |mut offset: usize| {
        let mut head = record(0x0809, &shorts(&[0x0500, 0x0005, 0, 0]));
        globals.iter().for_each(|(kind, body)| head.extend(record(*kind, body)));
        head.extend(code_page.into_iter().flat_map(|page| record(0x0042, &shorts(&[page]))));
        for (sheet, part) in book.0.iter().zip(&parts) {
            let name = encoded(&sheet.name);
            head.extend(record(
                0x0085,
                &[&(offset as u32).to_le_bytes()[..], &[0, 0, name.len() as u8], &name].concat(),
            ));
            offset += part.len();
        }
        [head, record(0x000A, &[])].concat()
    };
    compound("Book", &[head(head(0).len()), parts.concat()].concat())
}

pub fn xlsb(book: &Book) -> Vec<u8> {
    let varint = |mut value: usize| {
        let mut bytes = Vec::new();
        while value > 0x7f {
            bytes.push(value as u8 | 0x80);
            value >>= 7;
        }
        [bytes, vec![value as u8]].concat()
    };
    let record = |kind: usize, body: &[u8]| [&varint(kind)[..], &varint(body.len()), body].concat();
    let word = |value: usize| (value as u32).to_le_bytes().to_vec();
    let wide = |text: &str| [word(text.encode_utf16().count()), utf16(text)].concat();
    let (mut entries, mut directory, mut relations) =
        (Vec::new(), [record(131, &[]), record(143, &[])].concat(), String::new());
    for (index, sheet) in book.0.iter().enumerate() {
        directory
            .extend(record(156, &[word(0), word(index + 1), wide(&format!("rId{index}")), wide(&sheet.name)].concat()));
        relations += &format!(
            r#"<Relationship Id="rId{index}" Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/worksheet" Target="worksheets/sheet{index}.bin"/>"#
        );
        let mut part = [
            record(129, &[]),
            record(148, &[word(0), word(sheet.rows.len()), word(0), word(30)].concat()),
            record(145, &[]),
        ]
        .concat();
        let mut last_row = None;
        for (row, column, cell) in sheet.cells() {
            if last_row.replace(row) != Some(row) {
                let flags = if sheet.hidden_rows.contains(&(row as u32)) { 0x10 } else { 0 };
                part.extend(record(0, &[word(row), word(0), vec![44, 1, 0, flags, 0], word(0)].concat()));
            }
            part.extend(match cell {
                Cell::Number(number) => record(5, &[word(column), word(0), number.to_le_bytes().to_vec()].concat()),
                other => record(6, &[word(column), word(0), wide(&other.text())].concat()),
            });
        }
        entries.push((format!("xl/worksheets/sheet{index}.bin"), [part, record(146, &[]), record(130, &[])].concat()));
    }
    entries.push((
        "xl/workbook.bin".to_owned(),
        [directory, record(144, &[]), record(157, &[0; 26]), record(132, &[])].concat(),
    ));
    entries.push((
        "xl/_rels/workbook.bin.rels".to_owned(),
        format!("<Relationships>{relations}</Relationships>").into_bytes(),
    ));
    zipped(&entries)
}

pub fn ods(book: &Book) -> Vec<u8> {
    let mut xml = String::from("<office:document-content><office:body><office:spreadsheet>");
    for sheet in &book.0 {
        xml += &format!(r#"<table:table table:name="{}">"#, sheet.name);
        for (row, cells) in (0..).zip(&sheet.rows) {
            xml += if sheet.hidden_rows.contains(&row) {
                r#"<table:table-row table:visibility="collapse">"#
            } else {
                "<table:table-row>"
            };
            for (column, cell) in (0..).zip(cells) {
                let merge = sheet.merges.iter().find(|merge| (merge.0, merge.1) == (row, column));
                let spans = merge.map(|merge| {
                    format!(
                        r#"table:number-rows-spanned="{}" table:number-columns-spanned="{}""#,
                        merge.2 - row + 1,
                        merge.3 - column + 1
                    )
                });
                let kind = match cell {
                    Cell::Number(number) => format!(r#"office:value-type="float" office:value="{number}""#),
                    Cell::Date(_) => format!(r#"office:value-type="date" office:date-value="{}""#, cell.text()),
                    _ => String::new(),
                };
                let comment = "<office:annotation><text:p>проверить</text:p></office:annotation>";
                xml += &format!(
                    "<table:table-cell {} {kind}>{comment}<text:p>{}</text:p></table:table-cell>",
                    spans.unwrap_or_default(),
                    cell.text()
                );
            }
            xml += "</table:table-row>";
        }
        // A stray cell in the far corner.
        xml += r#"<table:table-row table:number-rows-repeated="1000000"/><table:table-row><table:table-cell table:number-columns-repeated="16000"/>"#;
        xml += "<table:table-cell><text:p>x</text:p></table:table-cell></table:table-row></table:table>";
    }
    zipped(&[(
        "content.xml".to_owned(),
        (xml + "</office:spreadsheet></office:body></office:document-content>").into_bytes(),
    )])
}

/// A folder with a file for each sheet. A comma between cells goes with a decimal point.
pub fn csv_folder(book: &Book, separator: u8, encode: impl Fn(&str) -> Vec<u8>) -> tempfile::TempDir {
    let folder = tempfile::tempdir().unwrap();
    for sheet in &book.0 {
        let field = |cell: &Cell| match lowered(&cell.text()).replace('–', "-") {
            text if cell.number().is_some() && separator != b',' => text.replace('.', ","),
            text if text.contains(char::from(separator)) => format!("\"{text}\""),
            text => text,
        };
        let lines = sheet
            .rows
            .iter()
            .map(|row| Vec::from_iter(row.iter().map(field)).join(&char::from(separator).to_string()) + "\r\n");
        std::fs::write(folder.path().join(format!("{}.csv", sheet.name)), encode(&String::from_iter(lines))).unwrap();
    }
    folder
}

pub fn utf16_with_mark(text: &str) -> Vec<u8> {
    utf16(&format!("\u{feff}{text}"))
}

pub fn utf16_bare(text: &str) -> Vec<u8> {
    utf16(text)
}

/// An XLSX file with a piece of its XML, or of its entries' names, replaced.
pub fn with_xml_replaced(xlsx: &[u8], old: &str, new: &str) -> Vec<u8> {
    let mut zip = zip::ZipArchive::new(Cursor::new(xlsx)).unwrap();
    let count = zip.len();
    let entry = |index| {
        let mut file = zip.by_index(index).unwrap();
        let text = std::io::read_to_string(&mut file).unwrap();
        (file.name().unwrap().replace(old, new), text.replace(old, new).into_bytes())
    };
    zipped(&Vec::from_iter((0..count).map(entry)))
}
