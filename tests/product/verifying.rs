//! `verify` on the reports of each release, honest and forged, and on folders of them.

use std::fs;
use std::path::{Path, PathBuf};

use lopdf::content::Content;
use lopdf::{Document, Object, dictionary};
use serde_json::Value;

use crate::command_line::call;
use crate::documents::sample;
use crate::support::*;

fn kept(release: &str, method: &str) -> PathBuf {
    data(&format!("released/{release}/{method}.report.pdf"))
}

fn verified(file: &Path, change: impl FnOnce(&mut Document)) -> (i32, Value) {
    let (folder, mut pdf) = (tempfile::tempdir().unwrap(), Document::load(file).unwrap());
    change(&mut pdf);
    pdf.save(folder.path().join("a.pdf")).unwrap();
    let run = call(folder.path(), &["verify", "a.pdf", "--json", "--lang", "en"]);
    (run.status, serde_json::from_str(&run.out).unwrap())
}

/// Each run of glyphs on a page, as its text and its place among the operations.
fn runs(pdf: &Document, page: lopdf::ObjectId) -> Vec<(String, usize)> {
    let (fonts, mut font, mut all) = (pdf.get_page_fonts(page).unwrap(), Vec::new(), Vec::new());
    for (index, operation) in Content::decode(&pdf.get_page_content(page)).unwrap().operations.iter().enumerate() {
        match operation.operator.as_str() {
            "Tf" => font = operation.operands[0].as_name().unwrap().to_vec(),
            "Tj" | "TJ" => {
                let encoding = fonts[&font].get_font_encoding(pdf).unwrap();
                all.push((
                    Document::decode_text(&encoding, &glyphs(&operation.operands[0])).unwrap_or_default(),
                    index,
                ));
            }
            _ => {}
        }
    }
    all
}

fn glyphs(operand: &Object) -> Vec<u8> {
    operand
        .as_array()
        .map_or_else(|_| operand.as_str().unwrap_or_default().to_vec(), |all| all.iter().flat_map(glyphs).collect())
}

/// In a run that has this text, chosen by lot among those on these pages, its last two glyphs change places.
fn misprint(pdf: &mut Document, text: &str, pages: std::ops::Range<u32>, lot: &mut fastrand::Rng) {
    let pages = pdf.get_pages().into_iter().filter(|(number, _)| pages.contains(number)).map(|(_, page)| page);
    let found = pages.flat_map(|page| runs(pdf, page).into_iter().map(move |run| (page, run)));
    let found =
        Vec::from_iter(found.filter_map(|(page, (own, index))| {
            Some((page, index, own[..own.find(text)? + text.len()].chars().count()))
        }));
    let (page, index, end) = *lot.choice(&found).unwrap_or_else(|| panic!("{text} is not printed"));
    let mut content = Content::decode(&pdf.get_page_content(page)).unwrap();
    let mut changed = glyphs(&content.operations[index].operands[0]);
    changed[2 * end - 4..2 * end].rotate_left(2);
    content.operations[index] = lopdf::content::Operation::new("Tj", vec![Object::string_literal(changed)]);
    pdf.change_page_content(page, content.encode().unwrap()).unwrap();
}

#[test]
fn an_honest_report_of_any_release_passes_or_names_its_correction() {
    for (release, method, status) in [
        ("0.1.0", "thermal", 0),
        ("0.1.0", "balancing", 0),
        ("0.1.0", "jumper", 4),
        ("0.1.0", "strength", 4),
        ("0.2.0", "thermal", 0),
        ("0.2.0", "strength", 0),
    ] {
        let (found, said) = verified(&kept(release, method), |_| {});
        assert_eq!((found, said["recalculated"]["verdict"].is_string()), (status, true), "{said:#}");
        let has = |code: &str| items(&said, "notes").iter().any(|note| note["code"] == code);
        assert!(has("verify-recalculated") && has("verify-both-verdicts") == (status == 4), "{said:#}");
    }
}

#[test]
fn a_digit_the_verdicts_words_or_a_page_is_caught_in_any_release() {
    let folder = tempfile::tempdir().unwrap();
    let fresh = folder.path().join("fresh.pdf");
    fs::write(&fresh, sample("thermal").report().render(teplotest::Format::Pdf).unwrap()).unwrap();
    let mut lot = fastrand::Rng::with_seed(23);
    for file in [kept("0.1.0", "thermal"), kept("0.2.0", "thermal"), fresh] {
        // The summary's K, and figures of the tables of results.
        for (text, pages) in
            [("0,93", 2..3), ("0,81", 2..3), ("в пределах", 2..3), ("0,90", 3..12), ("1,03", 3..12), ("3172,1", 3..12)]
        {
            assert_eq!(verified(&file, |pdf| misprint(pdf, text, pages, &mut lot)).0, 1, "{text} in {file:?}");
        }
        let (one, other) = (lot.u32(2..5), lot.u32(5..10));
        let swap = |pdf: &mut Document| {
            let [one, other] = [one, other].map(|number| pdf.get_pages()[&number]);
            let [first, second] = [one, other].map(|page| pdf.objects[&page].clone());
            pdf.objects.extend([(one, second), (other, first)]);
        };
        assert_eq!(verified(&file, swap).0, 1, "{file:?}");
    }
}

#[test]
fn signature_fields_may_cover_only_a_tenth_of_a_page() {
    let with_fields = |count: usize| {
        verified(&kept("0.1.0", "balancing"), |pdf| {
            let field = dictionary! {"Subtype" => "Widget", "FT" => "Sig", "Rect" => [60, 60, 280, 140].map(Object::from).to_vec()};
            let page = pdf.get_pages()[&2];
            pdf.get_dictionary_mut(page).unwrap().set("Annots", vec![Object::Dictionary(field); count]);
        })
    };
    assert_eq!([2, 3].map(|count| with_fields(count).0), [0, 1]);
}

#[test]
fn a_compliance_file_is_held_to_its_inventory() {
    let folder = tempfile::tempdir().unwrap();
    fs::create_dir(folder.path().join("in")).unwrap();
    for (name, date) in [("a", "12.05.2020"), ("b", "12.05.2025")] {
        let book = sample("thermal").with(|book| _ = book.setting("Объект", "Сеть").setting("Дата испытаний", date));
        fs::write(folder.path().join(format!("in/{name}.xlsx")), book.xlsx()).unwrap();
    }
    call(folder.path(), &["batch", "in", "-o", "out"]);
    let file = folder.path().join("out/compliance/Сеть");
    let verify = || {
        let run = call(&file, &["verify", ".", "--lang", "en"]);
        (run.status, Vec::from_iter(run.out.lines().map(str::to_owned)))
    };
    let (status, lines) = verify();
    assert!(status == 0 && lines.len() == 3 && lines[2].contains("agrees"), "{lines:?}");
    fs::rename(file.join("01_2020-05-12_thermal.pdf"), file.join("02_2025-05-12_thermal.pdf")).unwrap();
    let (status, lines) = verify();
    assert!(status == 1 && lines[1].contains("ANOTHER CONTROL CODE") && lines[1].contains("row 1"), "{lines:?}");
}

#[test]
fn the_inputs_besides_the_workbook_are_named() {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("a.xlsx"), sample("thermal").xlsx()).unwrap();
    call(folder.path(), &["report", "a.xlsx", "--previous", kept("0.1.0", "thermal").to_str().unwrap()]);
    let run = call(folder.path(), &["verify", "a.report.pdf", "--lang", "en"]);
    assert!(
        run.status == 0 && run.out.contains("an earlier test’s results for comparison (Тепловая сеть"),
        "{}",
        run.out
    );
}
