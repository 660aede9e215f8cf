//! The contract of the command line.

use std::fs;
use std::path::Path;
use std::process::Command;

use crate::languages::{LANGUAGES, assert_wholly_in};
use crate::support::*;

pub struct Call {
    pub status: i32,
    pub out: String,
    pub errors: String,
}

pub fn call(folder: &Path, arguments: &[&str]) -> Call {
    let output = Command::new(env!("CARGO_BIN_EXE_teplotest"))
        .args(arguments)
        .current_dir(folder)
        .env_remove("DISPLAY")
        .env_remove("WAYLAND_DISPLAY")
        .output()
        .unwrap();
    Call {
        status: output.status.code().unwrap(),
        out: String::from_utf8(output.stdout).unwrap(),
        errors: String::from_utf8(output.stderr).unwrap(),
    }
}

pub fn files(folder: &Path) -> Vec<String> {
    let mut names = Vec::from_iter(
        fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().file_name().to_string_lossy().into_owned()),
    );
    names.sort();
    names
}

fn folder_with(book: &Book) -> tempfile::TempDir {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("сеть 1.2.xlsx"), book.xlsx()).unwrap();
    folder
}

#[test]
fn a_workbook_alone_means_report_and_is_left_as_it_was() {
    let folder = folder_with(&annex());
    let before = fs::read(folder.path().join("сеть 1.2.xlsx")).unwrap();
    let run = call(folder.path(), &["сеть 1.2.xlsx"]);
    assert_eq!((run.status, run.out.contains("кт.0 – т.2")), (0, true));
    assert_eq!(
        files(folder.path()),
        ["сеть 1.2.report.pdf", "сеть 1.2.results.json", "сеть 1.2.results.xlsx", "сеть 1.2.xlsx"]
    );
    assert!(before == fs::read(folder.path().join("сеть 1.2.xlsx")).unwrap());

    assert_eq!(
        call(folder.path(), &["report", "сеть 1.2.xlsx", "-o", "a/b", "--format", "json", "--lang", "en"]).status,
        0
    );
    assert_eq!(files(&folder.path().join("a/b")), ["сеть 1.2.results.json"]);
    let json: serde_json::Value =
        serde_json::from_slice(&fs::read(folder.path().join("a/b/сеть 1.2.results.json")).unwrap()).unwrap();
    assert_eq!(
        (&json["format"], &json["method"], &json["problems"][0]["severity"]),
        (&1.into(), &"hydraulic".into(), &"warning".into())
    );
}

#[test]
fn bad_input_gives_status_1_no_output_and_a_marked_copy_on_request() {
    let folder = folder_with(&closed().with(|book| _ = book.sheet(SECTIONS).set("F30", "=уточнить")));
    let run = call(folder.path(), &["report", "сеть 1.2.xlsx"]);
    assert_eq!(
        (run.status, run.errors.contains("лист «Участки», ячейка F30"), files(folder.path()).len()),
        (1, true, 1)
    );

    let run = call(folder.path(), &["check", "сеть 1.2.xlsx", "--json", "--marked", "marked.xlsx"]);
    let problem = &serde_json::from_str::<serde_json::Value>(&run.out).unwrap()["problems"][0];
    assert_eq!(
        Vec::from_iter(problem.as_object().unwrap().keys()),
        ["severity", "code", "sheet", "cell", "message", "hint"]
    );
    assert_eq!((run.status, &problem["cell"]), (1, &"F30".into()));
    let mut marked = Book::load(&folder.path().join("marked.xlsx"));
    assert_eq!(marked.sheet("Ошибки и замечания").rows[1][2], "F30".into());
    let mut zip = zip::ZipArchive::new(fs::File::open(folder.path().join("marked.xlsx")).unwrap()).unwrap();
    assert!((1..4).any(|index| {
        zip.by_name(&format!("xl/comments{index}.xml"))
            .is_ok_and(|file| std::io::read_to_string(file).unwrap().contains(r#"ref="F30""#))
    }));
    // The copy can be mended and used.
    marked.sheet(SECTIONS).set("F30", 122.0);
    assert_same(&marked.results(), &closed().results());
    assert_eq!(call(folder.path(), &["check", "сеть 1.2.xlsx", "--marked", "./сеть 1.2.xlsx"]).status, 2);
}

#[test]
fn a_wrong_call_gives_status_2_and_a_failed_file_3() {
    let folder = folder_with(&annex());
    for wrong in [
        &[][..],
        &["report"],
        &["reprot"],
        &["new", "nothing"],
        &["report", "a.xlsx", "--format", "doc"],
        &["check", "a.xlsx", "--lang", "de"],
    ] {
        assert_eq!(call(folder.path(), wrong).status, 2, "{wrong:?}");
    }
    assert_eq!(call(folder.path(), &["report", "absent.xlsx"]).status, 3);
    assert_eq!(call(folder.path(), &["сеть 1.2.xlsx", "-o", "сеть 1.2.xlsx"]).status, 3);
}

#[test]
fn an_output_that_is_open_elsewhere_stops_them_all() {
    let folder = folder_with(&annex());
    fs::write(folder.path().join("сеть 1.2.results.xlsx"), "old").unwrap();
    fs::write(folder.path().join(".~lock.сеть 1.2.results.xlsx#"), "").unwrap();
    let run = call(folder.path(), &["сеть 1.2.xlsx"]);
    assert_eq!((run.status, run.errors.contains("закройте его"), files(folder.path()).len()), (3, true, 3));
    assert_eq!(fs::read(folder.path().join("сеть 1.2.results.xlsx")).unwrap(), b"old");
}

#[test]
fn a_workbook_that_may_hold_readings_is_not_written_over() {
    let folder = folder_with(&annex());
    assert_eq!(call(folder.path(), &["new", "hydraulic", "-o", "сеть 1.2.xlsx"]).status, 3);
    assert_eq!([(); 2].map(|()| call(folder.path(), &["plan", "сеть 1.2.xlsx"]).status), [0, 0]);
    fs::write(folder.path().join("сеть 1.2.readings.xlsx"), "filled in").unwrap();
    assert_eq!(call(folder.path(), &["plan", "сеть 1.2.xlsx"]).status, 3);
    assert_eq!(call(folder.path(), &["plan", "сеть 1.2.xlsx", "--force"]).status, 0);
}

/// The file in `samples/`, the method, the example and the command that it is for.
const SAMPLES: &[[&str; 4]] = &[
    ["hydraulic", "hydraulic", "--example", "report"],
    ["hydraulic-plan", "hydraulic", "--example=plan", "plan"],
    ["hydraulic-log", "hydraulic", "--example=log", "report"],
    ["hydraulic-stage-2", "hydraulic", "--example=stage-2", "report"],
    ["thermal", "thermal", "--example", "report"],
    ["thermal-plan", "thermal", "--example=plan", "plan"],
    ["thermal-log", "thermal", "--example=log", "report"],
    ["thermal-order", "thermal", "--example=order", "report"],
    ["norm", "norm", "--example", "report"],
    ["jumper", "jumper", "--example", "report"],
    ["jumper-plan", "jumper", "--example=plan", "plan"],
    ["jumper-order", "jumper", "--example=order", "report"],
    ["jumper-order-plan", "jumper", "--example=order-plan", "plan"],
    ["balancing", "balancing", "--example", "report"],
    ["balancing-quarter", "balancing", "--example=quarter", "report"],
    ["bare", "bare", "--example", "report"],
    ["retrofit", "retrofit", "--example", "report"],
    ["regime", "regime", "--example", "report"],
    ["insulation", "insulation", "--example", "report"],
    ["strength", "strength", "--example", "report"],
];

#[test]
fn the_samples_are_the_programs_examples_and_run_in_every_language() {
    for ([sample, method, example, command], language) in
        SAMPLES.iter().flat_map(|&sample| LANGUAGES.map(|language| (sample, language)))
    {
        let folder = tempfile::tempdir().unwrap();
        assert_eq!(call(folder.path(), &["new", method, example, "--lang", language.code(), "-o", "a.xlsx"]).status, 0);
        if language == LANGUAGES[0] {
            let cells =
                |path: &Path| Vec::from_iter(Book::load(path).0.into_iter().map(|sheet| (sheet.name, sheet.rows)));
            let remedy = format!("teplotest new {method} {example} --lang ru --force -o samples/{sample}.xlsx");
            assert!(
                cells(&folder.path().join("a.xlsx")) == cells(format!("samples/{sample}.xlsx").as_ref()),
                "run: {remedy}"
            );
        }
        let run = call(folder.path(), &[command, "a.xlsx", "--format", "pdf"]);
        assert_eq!(run.status, 0, "{sample}: {}", run.errors);
        let pdf = files(folder.path()).into_iter().find(|name| name.ends_with(".pdf")).unwrap();
        assert_wholly_in(
            language,
            &(pdf_pages(&fs::read(folder.path().join(pdf)).unwrap()).join(" ") + &run.out + &run.errors),
        );
    }
}

#[test]
fn help_is_in_the_users_language() {
    for (language, command) in LANGUAGES
        .into_iter()
        .flat_map(|language| ["report", "check", "new", "plan", "batch", "verify"].map(|command| (language, command)))
    {
        let run = call(".".as_ref(), &[command, "--help", "--lang", language.code()]);
        assert!(run.status == 0 && run.out.contains("--lang"));
        assert_wholly_in(language, &run.out.replace("{pdf}", "").replace("{signature}", ""));
    }
}

#[test]
fn several_files_dropped_on_the_icon_are_each_reported_or_verified() {
    let folder = tempfile::tempdir().unwrap();
    for name in ["bare.xlsx", "strength.xlsx"] {
        fs::copy(Path::new("samples").join(name), folder.path().join(name)).unwrap();
    }
    assert_eq!(call(folder.path(), &["bare.xlsx", "missing.xlsx", "strength.xlsx", "--format", "pdf"]).status, 3);
    assert_eq!(files(folder.path()), ["bare.report.pdf", "bare.xlsx", "strength.report.pdf", "strength.xlsx"]);
    let verified = call(folder.path(), &["bare.report.pdf"]);
    assert_eq!((verified.status, verified.out.contains("Проверка пройдена")), (0, true));
}

#[test]
fn completions_know_the_commands_and_methods() {
    for shell in ["bash", "zsh", "fish", "powershell"] {
        let run = call(Path::new("."), &["completions", shell]);
        assert!(run.status == 0 && ["serve", "roughness-from"].iter().all(|word| run.out.contains(word)), "{shell}");
    }
    assert!(call(Path::new("."), &["completions", "bash"]).out.contains("insulation"));
}
