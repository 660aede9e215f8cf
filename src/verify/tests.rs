//! Forgers who have the program's sources, and so can make the attachments, the fingerprint and the pages agree.

use super::*;
use crate::document::table::Content;
use crate::document::{Block, Document};

/// The thermal sample as another build would make it, with its document and then its attachments changed.
fn forged(change: fn(&mut Block), edits: &[(&str, &str, &str)]) -> Verification {
    let dossier = Dossier::read("samples/thermal.xlsx".as_ref(), &Default::default()).unwrap();
    let mut report = Run::new(dossier, Task::Report).unwrap().into_report().unwrap();
    report.document().unwrap();
    let document: &mut Document = report.document.get_mut().unwrap();
    // So that no page is the same as ours.
    document.cover.is_strict = true;
    document.blocks.iter_mut().for_each(change);
    let mut files = report.attachments();
    for (name, old, new) in [&[("settings.json", VERSION, "0.2.0+0")], edits].concat() {
        let text = String::from_utf8(files.0[name].clone()).unwrap();
        assert!(text.contains(old), "{old}");
        files.0.insert(name.to_string(), text.replace(old, new).into_bytes());
    }
    verify(&report.pdf(report.document().unwrap(), &files.fingerprint(), Some(&files)).unwrap().0)
}

fn keys(found: Verification) -> Vec<String> {
    let mut all = Vec::from_iter(found.differences.iter().map(|message| message.key.as_str().to_owned()));
    all.dedup();
    all
}

#[test]
fn a_build_may_set_and_word_its_pages_otherwise() {
    let reworded = |block: &mut Block| {
        if let Block::Paragraph { text, .. } = block {
            text.insert_str(0, "Итак: ");
        }
    };
    let found = forged(reworded, &[]);
    assert_eq!((found.verdict(false).key.as_str(), &found.differences[..]), ("verify-held", &[][..]));
}

#[test]
fn a_figure_or_a_verdict_is_caught_whatever_the_report_says_that_it_prints() {
    let in_table = |block: &mut Block| {
        let Block::Table { table, .. } = block else { return };
        for cell in table.rows.iter_mut().flatten().filter(|cell| cell.content == Content::Number(72.3)) {
            cell.content = Content::Number(72.8);
        }
    };
    assert_eq!(keys(forged(in_table, &[])), ["differs-printed"]);
    assert_eq!(keys(forged(in_table, &[(PRINTED, "72,8", "72,3")])), ["differs-not-printed"]);
    let in_summary = |block: &mut Block| {
        let Block::List(items) = block else { return };
        items.iter_mut().for_each(|text| *text = text.replace("0,93", "0,81"));
    };
    assert_eq!(keys(forged(in_summary, &[])), ["differs-printed"]);
    let in_verdict = |block: &mut Block| {
        let Block::Verdict(text) = block else { return };
        *text = text.replace("пределах", "разы выше");
    };
    assert_eq!(keys(forged(in_verdict, &[])), ["differs-printed"]);
    assert_eq!(keys(forged(|_| {}, &[(RESULTS, "78.2", "70.2")])), ["differs-result"]);
}

#[test]
fn claiming_the_first_release_excuses_nothing_but_its_corrections() {
    let found = forged(
        |_| {},
        &[("settings.json", "0.2.0+0", "0.1.0+0"), (RESULTS, "78.2", "70.2"), (RESULTS, "within_norm", "above_norm")],
    );
    assert_eq!(found.corrected.len(), 1);
    assert_eq!(keys(found)[..2], ["differs-result", "differs-verdict"]);
}

#[test]
fn the_manual_describes_every_correction() {
    let manual = std::fs::read_to_string("docs/corrections.md").unwrap();
    let english = Locale::built_in(Language::English);
    for correction in &corrections::ALL {
        assert!(
            manual.contains(english.label(correction.label).split_once(": ").unwrap().1.trim_end_matches('.')),
            "{}",
            correction.label
        );
    }
}
