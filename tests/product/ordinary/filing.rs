//! The outlines that several methods share: the certificate, the working programme, the register and the inventory.

use std::collections::BTreeSet;
use std::fs;

use super::hydraulic::{sample, verdict};
use super::jobs::Job;
use super::probes::{Probed, assert_closing_reached};
use crate::command_line::call;
use crate::support::{Book, items};

#[test]
fn every_branch_of_the_certificate_and_the_working_programme_is_reached() {
    let after = |earlier: &str, name: &str| Job { previous: Some(verdict(earlier)), ..Job::report(verdict(name)) };
    let undated = verdict("slow").with(|book| _ = book.setting("Дата испытаний", "").setting("Заказчик", "МУП"));
    let samples = ["thermal-order", "jumper-order"].map(sample);
    let mut jobs = Vec::from_iter(samples.into_iter().chain([undated]).map(Job::report));
    let unmeasured = verdict("slow").with(|book| _ = book.setting("Предел измерения манометров", 100.0));
    jobs.extend([
        after("earlier", "provisional"),
        Job { previous: Some(unmeasured.clone()), ..Job::report(unmeasured) },
        after("slow", "slow"),
        Job::report(crate::documents::with_own_text(sample("thermal"))),
    ]);
    assert_closing_reached("closing", &jobs);
    assert_closing_reached("working-programme", &[sample("jumper-order-plan"), sample("thermal-order")].map(Job::plan));
}

fn filed(book: Book, date: &str) -> Vec<u8> {
    book.with(|book| _ = book.setting("Объект", "Сеть").setting("Район", "").setting("Дата испытаний", date)).xlsx()
}

fn batch(books: &[Vec<u8>], today: &str, flags: &[&str]) -> (tempfile::TempDir, String) {
    let folder = tempfile::tempdir().unwrap();
    fs::create_dir(folder.path().join("in")).unwrap();
    books
        .iter()
        .enumerate()
        .for_each(|(index, book)| fs::write(folder.path().join(format!("in/{index}.xlsx")), book).unwrap());
    let run = call(folder.path(), &[&["batch", "in", "-o", "out", "--lang", "en", "--today", today], flags].concat());
    (folder, run.errors)
}

#[test]
fn an_unfinished_test_has_no_term_and_leaves_the_one_before_it_in_force() {
    let (folder, _) =
        batch(&[filed(verdict("slow"), "01.11.2024"), filed(verdict("provisional"), "01.11.2026")], "2026-12-20", &[]);
    let register: serde_json::Value =
        serde_json::from_slice(&fs::read(folder.path().join("out/register.json")).unwrap()).unwrap();
    let object = &register["districts"][0]["objects"][0];
    let tests =
        Vec::from_iter(items(object, "tests").iter().map(|own| format!("{} {}", own["standing"], own["next_due"])));
    assert_eq!(tests, [r#""valid" "2029-11-01""#, r#""unfinished" null"#]);
    assert_eq!(object["duties"][0]["standing"], "unfinished");
}

#[test]
fn every_branch_of_the_register_and_the_inventory_is_reached() {
    let both = vec![filed(verdict("slow"), "01.11.2026"), filed(sample("thermal"), "01.11.2026")];
    let in_district = vec![verdict("provisional").with(|book| _ = book.setting("Район", "Северный")).xlsx()];
    let runs = [
        (&both, "2026-12-20"),
        (&in_district, "2031-12-20"),
        (&both, "2031-06-01"),
        (&vec![b"PK broken".to_vec()], "2026-12-20"),
    ];
    for (outline, count) in [("register", 4), ("inventory", 2)] {
        let probed = Probed::new(outline, None);
        let profile = concat!(env!("CARGO_MANIFEST_DIR"), "/samples/district/teplotest-profile.xlsx");
        let flags = ["--templates", probed.templates.path().to_str().unwrap(), "--profile", profile];
        // The first run has no profile.
        let flags = |turn| if turn == 0 { &flags[..2] } else { &flags[..] };
        let runs = runs[..count].iter().enumerate();
        let complaints = Vec::from_iter(runs.map(|(turn, (books, today))| batch(books, today, flags(turn)).1));
        assert_eq!(probed.unreached(&complaints), BTreeSet::new());
    }
}
