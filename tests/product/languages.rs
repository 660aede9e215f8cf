//! Russian, Ukrainian and English are equal.

use teplotest::{Format, Language, Options};

use crate::support::*;

pub const LANGUAGES: [Language; 3] = [Language::Russian, Language::Ukrainian, Language::English];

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
