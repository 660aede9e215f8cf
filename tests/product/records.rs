//! A report as a record: its attachments, marks, profile, signatures and verification.

use std::fs;
use std::path::Path;

use lopdf::content::Content;
use lopdf::{Document, Object, dictionary};
use serde_json::Value;
use teplotest::{Format, Options};

use crate::command_line::{call, files};
use crate::support::*;

const PDF: &str = "a.report.pdf";

fn thermal() -> Book {
    Book::load(Path::new("samples/thermal.xlsx"))
}

fn reported(book: &Book, flags: &[&str]) -> tempfile::TempDir {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("a.xlsx"), book.xlsx()).unwrap();
    let run = call(folder.path(), &[&["report", "a.xlsx"], flags].concat());
    assert_eq!(run.status, 0, "{}", run.errors);
    folder
}

/// The exit status and the words of `verify` on a copy that was saved anew after this change.
fn verified(folder: &Path, change: impl FnOnce(&mut Document)) -> (i32, String) {
    let mut pdf = Document::load(folder.join(PDF)).unwrap();
    change(&mut pdf);
    pdf.save(folder.join("copy.pdf")).unwrap();
    let run = call(folder, &["verify", "copy.pdf", "--lang", "en"]);
    (run.status, run.out)
}

fn replace_attachment(pdf: &mut Document, old: &[u8], new: Vec<u8>) {
    let mut streams = pdf.objects.values_mut().filter_map(|object| object.as_stream_mut().ok());
    streams.find(|stream| stream.get_plain_content().is_ok_and(|bytes| bytes == old)).unwrap().set_plain_content(new);
}

fn annotate(pdf: &mut Document, note: lopdf::Dictionary) {
    let page = pdf.get_pages()[&1];
    pdf.get_dictionary_mut(page).unwrap().set("Annots", vec![Object::Dictionary(note)]);
}

/// As PAdES does, but with nothing in the signature.
pub fn embed_signature(pdf: &mut Document) {
    let signature =
        dictionary! {"Type" => "Sig", "ByteRange" => vec![0.into(); 4], "Contents" => Object::string_literal("0")};
    let signature = pdf.add_object(signature);
    annotate(pdf, dictionary! {"Subtype" => "Widget", "FT" => "Sig", "V" => signature, "Rect" => vec![0.into(); 4]});
}

#[test]
fn an_untouched_or_signed_report_passes() {
    for book in [thermal(), annex()] {
        let folder = reported(&book, &[]);
        assert_eq!(call(folder.path(), &["verify", PDF]).status, 0);
        let (status, said) = verified(folder.path(), embed_signature);
        assert!(status == 0 && said.contains("NOT CHECKED") && said.contains("printed pages follow"), "{said}");
    }
}

#[test]
fn an_altered_workbook_or_result_fails_and_is_named() {
    let folder = reported(&thermal(), &[]);
    let read = |name| fs::read(folder.path().join(name)).unwrap();
    let other = thermal().with(|book| _ = book.setting("Расход сетевой", 70.0)).xlsx();
    let (status, said) = verified(folder.path(), |pdf| replace_attachment(pdf, &read("a.xlsx"), other));
    assert!(
        status == 1 && said.contains("results.flow_t_h: the attached results have 78.2, the calculation gives 70"),
        "{said}"
    );

    let other = String::from_utf8(read("a.results.json")).unwrap().replace("within_norm", "above_norm");
    let (status, said) = verified(folder.path(), |pdf| replace_attachment(pdf, &read("a.results.json"), other.into()));
    assert!(status == 1 && said.contains("results.verdict"), "{said}");
}

#[test]
fn an_altered_printed_number_fails_and_is_named() {
    let folder = reported(&thermal(), &[]);
    let pages = pdf_pages(&fs::read(folder.path().join(PDF)).unwrap());
    let number = pages.iter().position(|page| page.contains("74,80")).unwrap() as u32 + 1;
    let (status, said) = verified(folder.path(), |pdf| {
        let page = pdf.get_pages()[&number];
        let mut content = Content::decode(&pdf.get_page_content(page)).unwrap();
        let operands = content.operations.iter_mut().flat_map(|operation| &mut operation.operands);
        let texts = operands.flat_map(|operand| match operand {
            Object::Array(items) => items.iter_mut().collect(),
            other => vec![other],
        });
        // A figure such as 74,80 is five glyphs of two bytes each: its first two change places.
        let mut figures =
            texts.filter_map(|text| text.as_str_mut().ok()).filter(|text| text.len() >= 10 && text[..2] != text[2..4]);
        figures.next().unwrap()[..4].rotate_left(2);
        pdf.change_page_content(page, content.encode().unwrap()).unwrap();
    });
    assert!(status == 1 && said.contains(&format!("Page {number}: “")), "{said}");
}

#[test]
fn a_lost_page_a_note_over_the_text_or_another_font_fails() {
    let folder = reported(&thermal(), &[]);
    let note = dictionary! {"Subtype" => "FreeText", "Rect" => vec![9.into(), 9.into(), 99.into(), 99.into()]};
    let other_font = |pdf: &mut Document| {
        let mut fonts = pdf.objects.values_mut().filter_map(|object| object.as_dict_mut().ok());
        fonts.find(|font| font.has(b"FontFile2")).unwrap().remove(b"FontFile2");
    };
    for (status, said) in [
        verified(folder.path(), |pdf| pdf.delete_pages(&[pdf.get_pages().len() as u32])),
        verified(folder.path(), |pdf| annotate(pdf, note)),
        verified(folder.path(), other_font),
        verified(folder.path(), |pdf| {
            annotate(pdf, dictionary! {"Subtype" => "Link", "Border" => vec![0.into(), 0.into(), 60.into()]})
        }),
        verified(folder.path(), |pdf| {
            annotate(pdf, dictionary! {"Subtype" => "Stamp", "V" => dictionary! {"ByteRange" => 0}})
        }),
    ] {
        assert!(status == 1 && said.contains("Page"), "{said}");
    }
    assert_eq!(call(folder.path(), &["verify", "a.xlsx"]).status, 1);
    assert_eq!(call(folder.path(), &["verify", "none.pdf"]).status, 3);
}

#[test]
fn every_page_shows_the_fingerprint_and_a_drafts_mark() {
    let folder = reported(&thermal(), &["--draft"]);
    let said = call(folder.path(), &["verify", PDF]);
    assert_eq!(said.status, 0, "{}", said.out);
    let fingerprint = squeezed(said.out.lines().next().unwrap());
    let pages = pdf_pages(&fs::read(folder.path().join(PDF)).unwrap());
    assert!(pages.iter().all(|page| squeezed(page).contains(&fingerprint) && page.contains("ПРОЕКТ")));
    assert!(!pdf_pages(&thermal().report().render(Format::Pdf).unwrap()).concat().contains("ПРОЕКТ"));
}

#[test]
fn each_report_ends_with_a_certificate_that_gives_the_next_term() {
    for (book, due) in [
        (thermal(), "через пять лет"),
        (Book::load(Path::new("samples/thermal-log.xlsx")), "12.05.2031"),
        (annex(), "Испытания не завершены"),
    ] {
        let pages = pdf_pages(&book.report().render(Format::Pdf).unwrap());
        let last = squeezed(&pages[pages.len() - 2..].concat());
        for phrase in ["Акт № ____ испытаний", "УТВЕРЖДАЮ", due, "Руководитель испытаний"]
        {
            assert!(last.contains(&squeezed(phrase)), "{phrase}");
        }
    }
}

#[test]
fn older_parts_of_pdf_a_have_no_attachments() {
    for (standard, part) in [("A-1b", "1"), ("a-2b", "2")] {
        let folder = reported(&thermal(), &["--pdf-standard", standard]);
        let pdf = String::from_utf8_lossy(&fs::read(folder.path().join(PDF)).unwrap()).into_owned();
        assert!(pdf.contains(&format!("<pdfaid:part>{part}<")) && !pdf.contains("EmbeddedFile"));
        let run = call(folder.path(), &["verify", PDF, "--lang", "en"]);
        assert!(run.status == 1 && run.out.contains("no attachments"));
    }
}

#[test]
fn a_profile_fills_what_the_workbook_leaves_out_and_travels_with_the_report() {
    let folder = tempfile::tempdir().unwrap();
    let path = |name: &str| folder.path().join(name);
    assert_eq!(call(folder.path(), &["new", "profile", "--lang", "ru"]).status, 0);
    let mut profile = Book::load(&path("teplotest-profile.xlsx"));
    profile
        .setting("Организация", "Наладка")
        .setting("Населённый", "Город из профиля")
        .setting("Файл логотипа", "знак.svg");
    profile
        .add("Подписи", &["Роль|Должность|Инициалы и фамилия", "Утверждаю|Директор", "Исполнитель|Инженер из профиля"]);
    fs::write(path("teplotest-profile.xlsx"), profile.xlsx()).unwrap();
    fs::write(
        path("знак.svg"),
        r#"<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><circle r="9"/></svg>"#,
    )
    .unwrap();
    let mut book = thermal();
    book.setting("Населённый", "Город из книги")
        .add("Подписи", &["Роль|Должность|Инициалы и фамилия", "Исполнитель|Инженер из книги"]);
    fs::create_dir_all(path("сеть")).unwrap();
    fs::write(path("сеть/a.xlsx"), book.xlsx()).unwrap();
    fs::create_dir_all(path("own/ru")).unwrap();
    fs::write(path("own/ru/words.ftl"), "contents = Оглавление").unwrap();
    let run = call(folder.path(), &["report", "сеть/a.xlsx", "-o", ".", "--templates", "own"]);
    assert_eq!(run.status, 0, "{}", run.errors);
    let text = squeezed(&pdf_pages(&fs::read(path(PDF)).unwrap()).concat());
    assert!(
        ["Наладка", "Директор", "Городизкниги", "Инженеризкниги"].iter().all(|word| text.contains(word))
            && !text.contains("изпрофиля")
    );

    ["teplotest-profile.xlsx", "знак.svg", "own/ru/words.ftl"]
        .iter()
        .for_each(|name| fs::remove_file(path(name)).unwrap());
    let run = call(folder.path(), &["verify", PDF, "--extract", "x", "--lang", "en"]);
    assert!(run.status == 0 && run.out.contains("own templates (ru/words.ftl)"), "{}", run.out);
    assert_eq!(
        files(&path("x")),
        ["printed.json", "profile.xlsx", "results.json", "settings.json", "templates", "workbook.xlsx"]
    );
    assert_eq!(files(&path("x/templates")), ["logo.svg", "ru"]);
    assert!(fs::read(path("x/workbook.xlsx")).unwrap() == book.xlsx());
}

#[test]
fn a_folder_of_csv_files_and_a_programme_can_be_verified() {
    let folder = tempfile::tempdir().unwrap();
    fs::create_dir(folder.path().join("a")).unwrap();
    for sheet in thermal().0 {
        let lines = sheet
            .rows
            .iter()
            .map(|row| Vec::from_iter(row.iter().map(|cell| format!("\"{}\"", cell.text()))).join(";"));
        fs::write(folder.path().join(format!("a/{}.csv", sheet.name)), Vec::from_iter(lines).join("\n")).unwrap();
    }
    for (command, pdf) in [("report", PDF), ("plan", "a.programme.pdf")] {
        let run = call(folder.path(), &[command, "a"]);
        assert_eq!(run.status, 0, "{}", run.errors);
        assert_eq!(call(folder.path(), &["verify", pdf]).status, 0);
    }
}

fn compared(old: &Book, new: &Book) -> teplotest::Report {
    let folder = reported(old, &[]);
    let mut options = Options::default();
    options.previous = Some(folder.path().join(PDF));
    new.report_with(&options).unwrap()
}

#[test]
fn a_change_counts_only_beyond_the_intervals() {
    let changes = |report| {
        Vec::from_iter(items(&results(report)["previous"], "sections").iter().map(|row| row["change"].clone()))
    };
    // The third stretch loses half as much again, and the others as before.
    let worn = Book::load(Path::new("samples/thermal-log.xlsx"));
    let report = compared(&thermal(), &worn);
    assert_eq!(changes(&report), [["within_intervals"; 4].as_slice(), &["grew"]].concat());
    assert_prints(&report, &["Сравнение с прошлыми испытаниями", "рост: 1"]);
    assert_eq!(changes(&compared(&worn, &thermal()))[4], "fell");
}

#[test]
fn sections_added_and_removed_are_listed() {
    let renamed = annex().with(|book| {
        let cells = book.0.iter_mut().flat_map(|sheet| sheet.rows.iter_mut().flatten());
        cells.filter(|cell| cell.text() == "кт.1").for_each(|cell| *cell = "кт.101".into());
    });
    let results = results(&compared(&annex(), &renamed));
    let rows = items(&results["previous"], "sections");
    let has = |row: &Value, name: &str| row["from"] == name || row["to"] == name;
    assert!(
        rows.iter().any(|row| row["change"] == "added") && rows.iter().any(|row| row["change"] == "within_intervals")
    );
    for row in rows {
        assert_eq!(
            (row["change"] == "added", row["change"] == "removed"),
            (has(row, "кт.101"), has(row, "кт.1")),
            "{row}"
        );
    }
    let folder = reported(&thermal(), &[]);
    fs::write(folder.path().join("b.xlsx"), annex().xlsx()).unwrap();
    assert_eq!(call(folder.path(), &["report", "b.xlsx", "--previous", PDF]).status, 1);
}

#[cfg(unix)]
mod signing {
    use super::*;

    /// Stands in for a signing program: the PDF's first bytes would read as PAdES, so it takes the last.
    const SIGNER: &str = r#"sh -c 'tail -c 300 "$0" > "$1"' {pdf} {signature}"#;

    #[test]
    fn a_failed_signing_writes_nothing() {
        let folder = tempfile::tempdir().unwrap();
        fs::write(folder.path().join("a.xlsx"), thermal().xlsx()).unwrap();
        let tampering = r#"sh -c 'echo x > "$1"; echo x >> "$0"' {pdf} {signature}"#;
        for program in
            ["false {pdf}", "true {pdf} {signature}", "no-such-program {pdf}", "cp {pdf} {signature}", tampering]
        {
            let run = call(folder.path(), &["report", "a.xlsx", "--sign-with", program]);
            assert_eq!((run.status, files(folder.path())), (3, vec!["a.xlsx".to_owned()]), "{program}");
        }
        assert_eq!(call(folder.path(), &["report", "a.xlsx", "--sign-with", "sign"]).status, 2);
    }

    #[test]
    fn a_files_name_is_never_a_command_or_an_option() {
        let folder = tempfile::tempdir().unwrap();
        let name = "-сеть $(touch x); {signature}";
        fs::write(folder.path().join(format!("{name}.xlsx")), thermal().xlsx()).unwrap();
        assert_eq!(
            call(folder.path(), &["report", &format!("./{name}.xlsx"), "--format", "pdf", "--sign-with", SIGNER])
                .status,
            0
        );
        assert_eq!(
            files(folder.path()),
            [".report.pdf", ".report.pdf.sig", ".xlsx"].map(|ending| format!("{name}{ending}"))
        );
    }

    #[test]
    fn a_signed_report_is_checked_when_asked_and_never_lost() {
        let folder = reported(&thermal(), &["--sign-with", SIGNER]);
        let check = |program| call(folder.path(), &["verify", PDF, "--check-with", program]).status;
        assert_eq!((check(r#"sh -c 'tail -c 300 "$0" | cmp - "$1"' {pdf} {signature}"#), check("false {pdf}")), (0, 1));

        let signed = fs::read(folder.path().join(PDF)).unwrap();
        assert_eq!(call(folder.path(), &["a.xlsx"]).status, 0);
        assert!(folder.path().join("a.report.pdf.sig").exists());
        assert_eq!(call(folder.path(), &["a.xlsx", "--draft"]).status, 0);
        let names = files(folder.path());
        assert!(names[1].starts_with("a.report.signed-") && names[2] == format!("{}.sig", names[1]), "{names:?}");
        assert_eq!(fs::read(folder.path().join(&names[1])).unwrap(), signed);
        assert_eq!(check("true {pdf}"), 1, "the new report has no signature");
    }
}

#[test]
fn a_signature_whose_report_is_gone_is_kept_apart_from_the_new_report() {
    let folder = tempfile::tempdir().unwrap();
    fs::copy("samples/bare.xlsx", folder.path().join("a.xlsx")).unwrap();
    fs::write(folder.path().join("a.report.pdf.sig"), "old").unwrap();
    assert_eq!(call(folder.path(), &["a.xlsx", "--format", "pdf"]).status, 0);
    let [report, kept, _] = &crate::command_line::files(folder.path())[..] else { panic!("three files are expected") };
    assert!(report == "a.report.pdf" && kept.starts_with("a.report.pdf.sig.old-"));
    assert_eq!(fs::read(folder.path().join(kept)).unwrap(), b"old");
}
