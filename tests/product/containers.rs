//! Every kind of file, whole and broken.

use teplotest::{Options, Severity};

use crate::support::binary::{self, compound, zipped};
use crate::support::*;

fn assert_reads(bytes: &[u8]) {
    assert_same(&with_file(bytes, results_of), &closed().results());
}

fn refusal(bytes: &[u8]) -> String {
    listed(&problems(bytes), Severity::Error).join(", ")
}

#[test]
fn files_saved_by_an_office_suite_are_told_by_their_content() {
    for name in ["saved-as-xls.xls", "saved-as-ods.ods"] {
        assert_reads(&std::fs::read(data(&format!("untidy/{name}"))).unwrap());
    }
}

#[test]
fn xlsm_xlsb_ods_and_excel_95_are_read_with_their_hidden_rows() {
    let book = closed().with(|book| book.sheet(SECTIONS).hidden_rows = vec![9, 10]);
    let mut macros = zip::ZipWriter::new_append(std::io::Cursor::new(book.xlsx())).unwrap();
    macros.start_file("xl/vbaProject.bin", zip::write::SimpleFileOptions::default()).unwrap();
    let old = [Some(1251), Some(1252), None].map(|code_page| binary::xls_95(&book, code_page, &[]));
    for bytes in [macros.finish().unwrap().into_inner(), binary::xlsb(&book), binary::ods(&book)].into_iter().chain(old)
    {
        assert_reads(&bytes);
        assert!(listed(&problems(&bytes), Severity::Warning).contains(&"rows-hidden Участки!A10".to_owned()));
    }
}

#[test]
fn a_folder_of_csv_files_is_read_in_any_encoding_with_any_separator() {
    let legacy = |encoding: &'static encoding_rs::Encoding| {
        move |text: &str| encoding.encode(&text.replace('№', "N")).0.into_owned()
    };
    type Encode<'a> = &'a dyn Fn(&str) -> Vec<u8>;
    let encodings: [Encode; 7] = [
        &|text| text.into(),
        &|text| format!("\u{feff}{text}").into(),
        &binary::utf16_with_mark,
        &binary::utf16_bare,
        &legacy(encoding_rs::WINDOWS_1251),
        &legacy(encoding_rs::IBM866),
        &legacy(encoding_rs::KOI8_R),
    ];
    let book = closed().with(|book| _ = book.setting("Объект", "Сеть 11"));
    let expected = book.results();
    for (encode, separator) in encodings.into_iter().flat_map(|encode| b",;\t".map(|separator| (encode, separator))) {
        assert_same(&results_of(binary::csv_folder(&book, separator, encode).path()), &expected);
    }
    // The empty line under the title counts as a row, as it does in a spreadsheet.
    let faulty =
        binary::csv_folder(&book.with(|book| _ = book.sheet(SECTIONS).set("F30", "x")), b';', |text| text.into());
    assert_eq!(
        listed(&teplotest::check(faulty.path(), &Options::default()).unwrap(), Severity::Error),
        ["not-a-number Участки!F30"]
    );
}

#[test]
fn a_stray_cell_far_from_the_table_changes_nothing() {
    assert_reads(&closed().with(|book| _ = book.sheet(SECTIONS).set("XFD1048576", "?")).xlsx());
    let in_each_corner = closed().with(|book| book.0.iter_mut().for_each(|sheet| _ = sheet.set("IV65536", 1.0)));
    assert_reads(&binary::xls_95(&in_each_corner, None, &[]));
}

#[test]
fn an_xlsx_file_may_have_its_parts_anywhere_and_a_sheet_without_one() {
    let whole = closed().xlsx();
    let module = r#"<sheets><sheet name="Module1" sheetId="99" state="veryHidden" r:id=""/>"#;
    assert_reads(&binary::with_xml_replaced(&whole, "<sheets>", module));
    assert_reads(&binary::with_xml_replaced(&whole, "xl/", ""));
}

#[test]
fn dates_of_the_1904_system_are_the_same_days() {
    let book = closed().with(|book| _ = book.setting("Дата испытаний", Cell::Date(46_301.0 - 1462.0)));
    let bytes = binary::with_xml_replaced(&book.xlsx(), "<workbookPr ", r#"<workbookPr date1904="1" "#);
    assert_prints(
        &with_file(&bytes, |path| teplotest::report(path, &Options::default()).unwrap()),
        &["Дата испытаний: 06.10.2026"],
    );
}

#[test]
fn an_unusable_file_is_refused_with_its_cause() {
    let whole = closed().xlsx();
    assert_eq!(refusal(b""), "file-empty");
    assert_eq!(refusal(&Book::default().with(|book| _ = book.add("Лист1", &[])).xlsx()), "file-empty");
    assert_eq!(refusal(&whole[..whole.len() / 2]), "file-damaged");
    let writer = zipped(&[("content.xml".into(), "<o:body><o:text><t:table/></o:text></o:body>".into())]);
    let word = [zipped(&[("word/document.xml".into(), Vec::new())]), compound("WordDocument", &[1; 5000])];
    for document in [b"%PDF-1.7".to_vec(), b"{\\rtf1".to_vec(), b"<html>words".to_vec(), writer].iter().chain(&word) {
        assert_eq!(refusal(document), "file-document");
    }
    assert_eq!([refusal(b"\x89PNG\r\n"), refusal(b"\xFF\xD8\xFF\xE0")], ["file-picture"; 2]);
    assert_eq!(refusal(&zipped(&[("archive.csv".into(), "1;2".into())])), "file-not-a-workbook");
    assert_eq!(refusal(&compound("EncryptedPackage", &[1; 5000])), "file-password");
    assert_eq!(refusal(&binary::xls_95(&closed(), None, &[(0x002F, vec![0; 6])])), "file-password");
    assert_eq!(
        refusal(&zipped(&[
            ("content.xml".into(), vec![7; 9]),
            ("META-INF/manifest.xml".into(), "<m><encryption-data/></m>".into())
        ])),
        "file-password"
    );
    assert_eq!(refusal(b"just some words"), "method-missing");
}

#[test]
fn a_file_past_the_limits_is_refused() {
    assert_eq!(refusal("1;2\n".repeat(200_001).as_bytes()), "file-too-large");
    assert_eq!(refusal(&zipped(&[("xl/workbook.xml".into(), vec![b' '; 200_000_001])])), "file-too-large");
    let repeated = r#"<t:table><t:table-row t:number-rows-repeated="1000000"><t:table-cell t:number-columns-repeated="16000" o:value-type="float" o:value="1"/></t:table-row></t:table>"#;
    assert_eq!(refusal(&zipped(&[("content.xml".into(), repeated.into())])), "file-too-large");
}

#[test]
fn a_file_with_damaged_bytes_never_panics() {
    let mut chance = fastrand::Rng::with_seed(3);
    let files = [
        closed().xlsx(),
        std::fs::read(data("untidy/saved-as-xls.xls")).unwrap(),
        binary::xls_95(&closed(), None, &[]),
    ];
    let mut refused = 0;
    for mut bytes in files.into_iter().cycle().take(150) {
        for _ in 0..4 {
            let at = chance.usize(..bytes.len());
            bytes[at] = chance.u8(..);
        }
        refused += usize::from(!refusal(&bytes).is_empty());
    }
    assert!(refused > 30, "{refused}");
}
