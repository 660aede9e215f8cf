//! Russian, Ukrainian and English are equal.

use std::collections::{BTreeMap, BTreeSet};

use teplotest::{Format, Language, Options};

use crate::support::*;

pub const LANGUAGES: [Language; 3] = [Language::Russian, Language::Ukrainian, Language::English];

fn template_files(language: Language, ending: &str) -> BTreeMap<String, String> {
    let files = std::fs::read_dir(format!("templates/{}", language.code())).unwrap().map(|entry| entry.unwrap().path());
    let named = files
        .map(|path| (path.file_name().unwrap().to_string_lossy().into_owned(), std::fs::read_to_string(path).unwrap()));
    named.filter(|(name, _)| name.ends_with(ending)).collect()
}

/// Each label, and each attribute that is printed, with its variables.
fn labels(language: Language) -> BTreeSet<String> {
    let mut labels = BTreeSet::new();
    let (mut id, mut part) = (String::new(), String::new());
    for line in
        template_files(language, ".ftl").values().flat_map(|text| text.lines()).filter(|line| !line.starts_with('#'))
    {
        match line.split_once('=').map(|(name, _)| name.trim_end()) {
            Some(name) if !name.starts_with(' ') => {
                assert!(!labels.contains(name), "{name} stands twice in {language:?}");
                (id, part) = (name.to_owned(), name.to_owned());
            }
            Some(name) if name.trim_start().starts_with('.') => part = format!("{id}{}", name.trim()),
            _ => {}
        }
        if ![".said", ".unless", ".also", ".match", ".vague", ".symbol", ".foreign", ".extra", ".names"]
            .iter()
            .any(|list| part.ends_with(list))
        {
            labels.insert(part.clone());
            labels.extend(line.split("{ $").skip(1).map(|rest| format!("{part} ${}", rest.split(' ').next().unwrap())));
        }
    }
    labels
}

#[test]
fn every_language_has_every_label_with_the_same_variables() {
    for language in &LANGUAGES[1..] {
        assert_eq!(
            Vec::from_iter(labels(Language::Russian).symmetric_difference(&labels(*language))),
            [""; 0],
            "{language:?}"
        );
    }
}

#[test]
fn every_language_has_the_same_prose_blocks_tables_and_figures() {
    let outline = |language| {
        let steps = |text: String| {
            Vec::from_iter(
                text.lines()
                    .filter(|line| line.starts_with(['@', '#']) || line.starts_with("% block"))
                    .map(|line| line.split(' ').take(if line.starts_with('#') { 1 } else { 2 }).collect::<String>()),
            )
        };
        Vec::from_iter(template_files(language, ".j2").into_iter().map(|(name, text)| (name, steps(text))))
    };
    LANGUAGES[1..].iter().for_each(|language| assert_eq!(outline(*language), outline(Language::Russian)));
}

#[test]
fn every_label_that_the_code_names_exists() {
    fn sources(folder: &std::path::Path) -> String {
        let read = |path: std::path::PathBuf| {
            if path.is_dir() { sources(&path) } else { std::fs::read_to_string(path).unwrap() }
        };
        std::fs::read_dir(folder).unwrap().map(|entry| read(entry.unwrap().path())).collect()
    }
    let (code, known) = (sources("src".as_ref()), labels(Language::Russian));
    let calls = [
        "Message::new(\"",
        ".label(\"",
        "Field::new(\"",
        "words.cell(\"",
        "words.text(\"",
        "words.fixed(\"",
        "words.centred(\"",
        "words.group(\"",
        "about(\"",
    ];
    let named = calls.iter().flat_map(|call| code.split(call).skip(1)).map(|rest| rest.split('"').next().unwrap());
    assert_eq!(Vec::from_iter(named.filter(|label| !known.contains(*label))), [""; 0]);
}

pub fn assert_wholly_in(language: Language, text: &str) {
    let is_foreign = |letter: char| match language {
        Language::Russian => "іїєґ".contains(letter),
        Language::Ukrainian => "ыэъё".contains(letter),
        _ => ('а'..='я').contains(&letter),
    };
    let odd = |word: &&str| {
        word.to_lowercase().contains(is_foreign)
            || word.contains(['{', '}', '\\', '$', '~', '^'])
            || word.contains("NaN")
    };
    assert_eq!(Vec::from_iter(text.split(' ').filter(odd)), [""; 0], "{language:?}");
}

#[test]
fn the_example_of_each_language_reads_back_and_reports_wholly_in_that_language() {
    let figures = |results: &serde_json::Value| {
        Vec::from_iter(items(results, "branches").iter().map(|branch| format!("{:.6}", number(&branch["ratio"]))))
    };
    for language in LANGUAGES {
        let example = teplotest::example_workbook("hydraulic", language).unwrap();
        let report = with_file(&example, |path| teplotest::report(path, &Options::default())).unwrap();
        assert_eq!((report.language(), figures(&results(&report))), (language, figures(&annex().results())));
        assert_eq!(report.problems().len(), annex().problems().len());
        assert_wholly_in(language, &pdf_pages(&report.render(Format::Pdf).unwrap()).join(" "));
        for book in [example, report.render(Format::Xlsx).unwrap()] {
            Book::from_xlsx(&book)
                .0
                .iter()
                .flat_map(Sheet::cells)
                .for_each(|(_, _, cell)| assert_wholly_in(language, &cell.text()));
        }
    }
}

#[test]
fn a_blank_workbook_of_each_language_once_filled_reads_back() {
    for language in LANGUAGES {
        let mut book = Book::from_xlsx(&teplotest::blank_workbook("hydraulic", language).unwrap());
        assert!(book.errors().iter().any(|error| error.starts_with("table-empty")));
        for (row, value) in [
            (10, Cell::from("Котельная")),
            (12, "закрытая".into()),
            (13, 82.0.into()),
            (14, 44.0.into()),
            (16, 16.0.into()),
            (9, "06.10.2026".into()),
        ] {
            book.0[0].put(row, 1, value);
        }
        for (index, (filled, first_row)) in closed().0[1..].iter().zip([5, 5, 1, 1, 1]).enumerate() {
            book.0[index + 1].rows.extend_from_slice(&filled.rows[first_row..]);
        }
        assert_same(&book.results()["sections"], &closed().results()["sections"]);
    }
}

#[test]
fn a_report_can_be_in_another_language_than_its_workbook() {
    let ukrainian = annex().report_with(&in_language(Language::Ukrainian)).unwrap();
    assert_prints(&ukrainian, &["ЗАТВЕРДЖУЮ", "Продовження таблиці Б.1", "Кінець таблиці Б.1"]);
    assert_prints(&annex().report_with(&in_language(Language::English)).unwrap(), &["h = 1.89"]);
}
