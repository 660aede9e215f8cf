//! A district in one run.

use std::collections::BTreeMap;
use std::fs;
use std::io::{BufRead, BufReader};
use std::path::Path;
use std::process::{Command, Stdio};

use serde_json::Value;

use crate::command_line::{Call, call, files};
use crate::languages::{LANGUAGES, assert_wholly_in};
use crate::support::*;

const TODAY: [&str; 2] = ["--today", "2026-12-20"];
const FIRST: &str = "Северный район/Котельная 1/испытания";

fn thermal(object: &str, date: &str, flow_t_h: f64) -> Vec<u8> {
    let mut book = Book::load(Path::new("samples/thermal.xlsx"));
    book.setting("Объект", object).setting("Район", "Северный").setting("Дата испытаний", date);
    book.setting("Расход сетевой", flow_t_h).xlsx()
}

fn put(folder: &Path, name: &str, bytes: &[u8]) {
    fs::create_dir_all(folder.join(name).parent().unwrap()).unwrap();
    fs::write(folder.join(name), bytes).unwrap();
}

/// At 104 t/h the sample's K is above 1.1.
fn district() -> tempfile::TempDir {
    let folder = tempfile::tempdir().unwrap();
    for (name, bytes) in [
        (format!("{FIRST}.xlsx"), thermal("Котельная 1", "01.06.2022", 78.2)),
        ("Северный район/Котельная 1/старые.xlsx".into(), thermal("котельная 1", "01.06.2017", 104.0)),
        ("Северный район/Котельная 2/испытания.xlsx".into(), thermal("Котельная 2", "19.12.2021", 104.0)),
        ("Северный район/Котельная 2/~$испытания.xlsx".into(), b"lock".into()),
        ("без даты.xlsx".into(), thermal("../Котельная 10", "", 78.2)),
    ] {
        put(&folder.path().join("книги"), &name, &bytes);
    }
    folder
}

fn batch(folder: &Path, out: &str, flags: &[&str]) -> Call {
    call(folder, &[&["batch", "книги", "-o", out], &TODAY[..], flags].concat())
}

fn tree(folder: &Path) -> BTreeMap<String, Vec<u8>> {
    let all = walkdir::WalkDir::new(folder).into_iter().map(Result::unwrap).filter(|entry| entry.file_type().is_file());
    all.map(|entry| (entry.path().strip_prefix(folder).unwrap().display().to_string(), fs::read(entry.path()).unwrap()))
        .collect()
}

#[track_caller]
fn assert_same_files(a: &Path, b: &Path) {
    let (a, b) = (tree(a), tree(b));
    assert_eq!(Vec::from_iter(a.keys().chain(b.keys()).filter(|name| a.get(*name) != b.get(*name))), [""; 0]);
}

fn register(out: &Path) -> Value {
    serde_json::from_slice(&fs::read(out.join("register.json")).unwrap()).unwrap()
}

#[test]
fn the_register_says_what_is_due_and_what_failed() {
    let folder = district();
    put(folder.path(), "книги/битая.xlsx", b"PK broken");
    let (run, out) = (batch(folder.path(), "итог", &[]), folder.path().join("итог"));
    assert_eq!(run.status, 1);
    let register = register(&out);
    assert_eq!(
        (&register["failed"][0]["workbook"], &register["failed"][0]["problems"][0]["code"]),
        (&"битая.xlsx".into(), &"file-damaged".into())
    );
    assert_eq!(items(&register, "failed").len(), 1);
    let north = &register["districts"][0];
    let standings =
        |object: &str, list: &str| {
            let rows = items(named(north, "objects", object), list).iter();
            Vec::from_iter(rows.map(|row| {
                format!("{} {}", row["standing"].as_str().unwrap(), row["next_due"].as_str().unwrap_or("-"))
            }))
        };
    assert_eq!(standings("котельная 1", "tests"), ["superseded 2022-06-01", "due_within_year 2027-06-01"]);
    assert_eq!(standings("Котельная 2", "duties"), ["never_done -", "overdue 2026-12-19"]);
    assert_eq!(standings("../Котельная 10", "tests"), ["undated -"]);
    let worst = items(north, "worst");
    assert!(!worst.is_empty() && worst.iter().all(|stretch| stretch["object"] == "Котельная 2"));

    let file = out.join("compliance/Северный/котельная 1");
    assert_eq!(files(&file), ["00_inventory.pdf", "01_2017-06-01_thermal.pdf", "02_2022-06-01_thermal.pdf"]);
    assert_eq!(pdf_pages(&fs::read(file.join("00_inventory.pdf")).unwrap()).len(), 1);
    assert_eq!(
        fs::read(file.join("02_2022-06-01_thermal.pdf")).unwrap(),
        fs::read(out.join(format!("{FIRST}.report.pdf"))).unwrap()
    );
    assert_eq!(files(&out.join("compliance")), ["Северный"]);
    assert!(pdf_pages(&fs::read(out.join("register.pdf")).unwrap()).concat().contains("битая.xlsx"));
}

#[test]
fn a_second_run_redoes_only_what_changed_and_ends_as_a_first_would() {
    let folder = district();
    let made = |out| batch(folder.path(), out, &[]).out.lines().next().unwrap().to_owned();
    assert_eq!(made("книги/итог"), "Отчётов составлено: 4; без изменений: 0; книг без отчёта: 0.");
    assert_eq!(made("книги/итог"), "Отчётов составлено: 0; без изменений: 4; книг без отчёта: 0.");
    put(folder.path(), &format!("книги/{FIRST}.xlsx"), &thermal("Котельная 3", "01.06.2023", 78.2));
    put(folder.path(), "книги/без даты.xlsx", b"PK broken");
    put(folder.path(), "книги/итог/Северный район/Котельная 2/испытания.results.json", b"{}");
    assert_eq!(made("книги/итог"), "Отчётов составлено: 2; без изменений: 1; книг без отчёта: 1.");
    fs::rename(folder.path().join("книги/итог"), folder.path().join("again")).unwrap();
    made("fresh");
    assert_same_files(&folder.path().join("again"), &folder.path().join("fresh"));
}

#[test]
fn a_killed_or_sharded_batch_gives_the_same_bytes() {
    let folder = district();
    assert_eq!(batch(folder.path(), "alone", &[]).status, 0);
    for lines in [1, 1, 2] {
        let mut command = Command::new(env!("CARGO_BIN_EXE_teplotest"));
        command.args(["batch", "книги", "-o", "killed", "--jobs", "2"]).args(TODAY).current_dir(folder.path());
        let mut child = command.stdout(Stdio::null()).stderr(Stdio::piped()).spawn().unwrap();
        BufReader::new(child.stderr.as_mut().unwrap()).lines().take(lines).for_each(drop);
        child.kill().unwrap();
        child.wait().unwrap();
    }
    put(folder.path(), "killed/Северный район/.teplotest-left", b"half");
    assert_eq!(batch(folder.path(), "killed", &[]).status, 0);
    assert_same_files(&folder.path().join("alone"), &folder.path().join("killed"));

    ["1/3", "2/3", "3/3"]
        .iter()
        .for_each(|part| assert_eq!(batch(folder.path(), "shards", &["--shard", part]).status, 0));
    assert!(!folder.path().join("shards/register.json").exists());
    assert!(batch(folder.path(), "shards", &[]).out.contains("составлено: 0;"));
    assert_same_files(&folder.path().join("alone"), &folder.path().join("shards"));
    assert_eq!(batch(folder.path(), "shards", &["--shard", "0/3"]).status, 2);
}

#[test]
fn a_signed_report_is_left_alone_until_its_workbook_changes() {
    let folder = district();
    let (out, report) = (folder.path().join("итог"), folder.path().join(format!("итог/{FIRST}.report.pdf")));
    batch(folder.path(), "итог", &[]);
    let mut pdf = lopdf::Document::load(&report).unwrap();
    crate::records::embed_signature(&mut pdf);
    pdf.save(&report).unwrap();
    let signed = fs::read(&report).unwrap();
    let is_signed = || named(&register(&out)["districts"][0], "objects", "котельная 1")["tests"][1]["signed"] == true;
    assert!(batch(folder.path(), "итог", &[]).out.contains("составлено: 0;") && is_signed());
    assert_eq!(fs::read(&report).unwrap(), signed);

    put(folder.path(), &format!("книги/{FIRST}.xlsx"), &thermal("Котельная 1", "01.06.2022", 80.0));
    assert!(batch(folder.path(), "итог", &[]).out.contains("составлено: 1;") && !is_signed());
    let kept =
        tree(report.parent().unwrap()).into_iter().filter(|(name, _)| name.starts_with("испытания.report.signed-"));
    assert_eq!(Vec::from_iter(kept.map(|(_, bytes)| bytes == signed)), [true]);
}

#[cfg(unix)]
#[test]
fn a_report_whose_signing_fails_is_listed_as_failed() {
    let folder = district();
    let signer = r#"sh -c 'case "$0" in *старые*) exit 1;; esac; echo signed > "$1"' {pdf} {signature}"#;
    assert_eq!(batch(folder.path(), "итог", &["--sign-with", signer]).status, 1);
    let register = register(&folder.path().join("итог"));
    assert_eq!(register["failed"][0]["problems"][0]["code"], "not-signed");
    assert!(
        items(&register["districts"][0], "objects")
            .iter()
            .all(|object| items(object, "tests").len() == 1 && object["tests"][0]["signed"] == true)
    );
    assert!(folder.path().join("итог/compliance/Северный/Котельная 2/01_2021-12-19_thermal.pdf.sig").exists());
}

#[test]
fn our_own_outputs_are_skipped_and_equal_stems_kept_apart() {
    let folder = tempfile::tempdir().unwrap();
    let book = thermal("Котельная", "01.06.2022", 78.2);
    ["книги/a.xlsx", "книги/a.xlsm"].iter().for_each(|name| put(folder.path(), name, &book));
    assert_eq!(call(folder.path(), &["plan", "книги/a.xlsx"]).status, 0);
    (0..2).for_each(|_| assert_eq!(batch(folder.path(), "книги", &[]).status, 0));
    assert!(["a.xlsx", "a.xlsm"].iter().all(|stem| folder.path().join(format!("книги/{stem}.report.pdf")).exists()));
    assert_eq!(items(&register(&folder.path().join("книги"))["districts"][0]["objects"][0], "tests").len(), 2);
}

#[test]
fn the_sample_district_runs_and_an_empty_one_is_worded_in_each_language() {
    let folder = tempfile::tempdir().unwrap();
    let out = folder.path().to_str().unwrap();
    let run = call(Path::new("."), &["batch", "samples/district", "-o", out, TODAY[0], TODAY[1]]);
    assert_eq!(run.status, 0, "{}", run.errors);
    assert_eq!(items(&register(folder.path()), "districts").len(), 2);
    assert_wholly_in(LANGUAGES[0], &pdf_pages(&fs::read(folder.path().join("register.pdf")).unwrap()).join(" "));
    fs::create_dir(folder.path().join("книги")).unwrap();
    for language in LANGUAGES {
        assert_eq!(batch(folder.path(), "empty", &["--lang", language.code()]).status, 0);
        assert_wholly_in(language, &pdf_pages(&fs::read(folder.path().join("empty/register.pdf")).unwrap()).join(" "));
    }
}

#[test]
fn a_report_that_cannot_be_renewed_still_counts_and_a_postdated_one_does_not() {
    let folder = district();
    let out = folder.path().join("итог");
    let duty = || named(&register(&out)["districts"][0], "objects", "Котельная 2")["duties"][1]["standing"].clone();
    put(folder.path(), "книги/опечатка.xlsx", &thermal("Котельная 2", "19.12.2062", 78.2));
    assert_eq!((batch(folder.path(), "итог", &[]).status, duty()), (0, "overdue".into()));
    assert_eq!(
        (batch(folder.path(), "итог", &["--sign-with", "no-such-program {pdf}"]).status, duty()),
        (1, "overdue".into())
    );
    put(&out, "Северный район/Котельная 2/испытания.report.pdf.sig", b"signed");
    put(folder.path(), "книги/Северный район/Котельная 2/испытания.xlsx", b"PK broken");
    assert_eq!((batch(folder.path(), "итог", &[]).status, duty()), (1, "overdue".into()));
}
