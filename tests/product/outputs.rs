//! The PDF and the results workbook.

use std::io::Read;

use calamine::Reader;
use teplotest::{Error, Format, Options};

use crate::support::*;

fn zip_entry(xlsx: &[u8], part: &str) -> String {
    let mut zip = zip::ZipArchive::new(std::io::Cursor::new(xlsx)).unwrap();
    let mut text = String::new();
    for index in 0..zip.len() {
        let mut file = zip.by_index(index).unwrap();
        if file.name().unwrap().contains(part) {
            file.read_to_string(&mut text).unwrap();
        }
    }
    text
}

#[test]
fn the_same_input_gives_the_same_bytes() {
    for format in [Format::Pdf, Format::Xlsx, Format::Json] {
        assert!(closed().report().render(format).unwrap() == closed().report().render(format).unwrap(), "{format:?}");
    }
}

#[test]
fn the_pdf_is_archival_and_has_every_part_and_form() {
    let report = annex().report();
    let pdf = report.render(Format::Pdf).unwrap();
    assert!(String::from_utf8_lossy(&pdf).contains("<pdfaid:part>"));
    let pages = pdf_pages(&pdf);
    assert!(pages[1].contains("Основные результаты") && pages[2].starts_with("Содержание"));
    assert!(squeezed(&pages[4]).contains(&format!("Страница5из{}", pages.len())));
    let forms = [1, 2]
        .map(|form| format!("(по образцу формы {form} приложения Б РД)"))
        .into_iter()
        .chain([3, 4, 5, 7, 8].map(|table| format!("(по образцу таблицы Д.{table} РД)")))
        .chain([1, 2, 3].map(|form| format!("(РД, приложение Г, форма {form})")));
    forms.for_each(|form| assert_prints(&report, &[&form]));
    assert_prints(
        &report,
        &[
            "Продолжение таблицы Б.1",
            "Окончание таблицы Б.1",
            "Пьезометрический график ответвления т.10 – НТЦ",
            "условно помещён",
            "Формула (15)",
        ],
    );
}

#[test]
fn no_row_of_a_long_table_is_lost_between_pages() {
    let book = simulation::simulate(1, 300, 0.0)
        .book
        .with(|book| _ = book.setting("Предел измерения", 40.0).sheet(PRESSURES).convert(2, 1, |_| 5.0.into()));
    let text = pdf_pages(&book.report().render(Format::Pdf).unwrap()).join(" ");
    let table = &text[text.find("Д.7").unwrap()..text.find("Д.8").unwrap()];
    // Two nodes on each row, and the source again in the note.
    assert_eq!(table.matches('У').count(), 2 * 299 + 1);
    assert!((1..300).all(|node| table.contains(&format!("У{node}"))));
}

#[test]
fn the_title_page_and_the_signatures_come_from_the_workbook() {
    let mut book = annex();
    book.setting("Организация", "Наладка")
        .setting("Заказчик", "Теплосеть")
        .setting("Номер отчёта", "17-Г")
        .setting("Дата отчёта", "20.10.2026")
        .setting("Город", "Город");
    book.add(
        "Подписи",
        &["Роль|Должность|ФИО", "Утверждаю|Главный инженер|Имя 1", "исполнитель||Имя 2", "исполнитель|Техник"],
    );
    let pages = pdf_pages(&book.report().render(Format::Pdf).unwrap());
    for text in [
        "Наладка",
        "Заказчик: Теплосеть",
        "№ 17-Г от 20.10.2026",
        "УТВЕРЖДАЮ Главный инженер подпись Имя 1",
        "СОГЛАСОВАНО должность",
        "Город, 2026",
    ] {
        assert!(squeezed(&pages[0]).contains(&squeezed(text)), "{text} in {}", pages[0]);
    }
    assert_prints(&book.report(), &["Исполнитель должность подпись Имя 2 Техник"]);
}

#[test]
fn the_number_of_graphs_is_a_setting() {
    for (most, expected) in [(0.0, 0), (2.0, 2), (8.0, 3)] {
        let pdf = annex()
            .with(|book| _ = book.setting("Число пьезометрических графиков", most))
            .report()
            .render(Format::Pdf)
            .unwrap();
        assert_eq!(squeezed(&pdf_pages(&pdf).concat()).matches("–Пьезометрическийграфик").count(), expected);
    }
}

#[test]
fn the_workbook_has_numbers_live_formulas_frozen_headers_and_a_chart() {
    let report = annex().report();
    let xlsx = report.render(Format::Xlsx).unwrap();
    let mut book = Book::from_xlsx(&xlsx);
    let first = &book.sheet("Г.3 Характеристики").rows[4];
    assert_share(
        &span(&results(&report), "sections", ["кт.0", "кт.1", "supply"])["roughness_mm"],
        first[11].number().unwrap(),
        1e-12,
    );
    let mut workbook = calamine::Xlsx::new(std::io::Cursor::new(&xlsx)).unwrap();
    let mut formula = |sheet, at| workbook.worksheet_formula(sheet).unwrap().get_value(at).cloned().unwrap();
    assert_eq!([formula("Г.2 Потери напора", (4, 3)), formula("Г.2 Потери напора", (5, 8))], ["C5/B5", "H6*D5"]);
    assert_eq!(
        [formula("Г.3 Характеристики", (4, 8)), formula("Г.3 Характеристики", (4, 9))],
        ["'Г.2 Потери напора'!I5", "I5/G5^2"]
    );
    assert_eq!(zip_entry(&xlsx, "worksheets/sheet").matches(r#"state="frozen""#).count(), book.0.len());
    assert!(
        zip_entry(&xlsx, "charts/chart").contains("scatterChart")
            && zip_entry(&xlsx, "workbook.xml").contains("Print_Titles")
    );
}

#[test]
fn a_graph_has_its_heads_in_a_table_and_states_their_datum() {
    // The source's 36.38 m of table Д.4, on the datum of the elevations.
    assert_prints(&annex().report(), &["Напор измеренный, м (подающая линия) 208,98 205,98", "+ 172,60 м"]);
}

#[test]
fn every_section_has_an_adopted_resistance_and_the_lines_are_paired() {
    let mut book = Book::from_xlsx(&annex().report().render(Format::Xlsx).unwrap());
    let rows = &book.sheet("Г.3 Характеристики").rows[4..];
    assert_eq!(rows.iter().filter(|row| row.get(9).is_some_and(|cell| cell.number().is_some())).count(), 115);
    assert_eq!([0, 1].map(|row| rows[row][1].text() + &rows[row][2].text()), ["кт.1п", "кт.1о"]);
}

#[test]
fn a_branch_follows_its_readings_and_no_formula_holds_an_input() {
    let xlsx = annex().report().render(Format::Xlsx).unwrap();
    let mut workbook = calamine::Xlsx::new(std::io::Cursor::new(&xlsx)).unwrap();
    let mut formulas =
        |sheet| workbook.worksheet_formula(sheet).unwrap().cells().map(|cell| cell.2.clone()).collect::<String>();
    assert!(formulas("Ветви").contains("'Г.2 Потери напора'!C5"));
    assert!(formulas("Д.4 Давления").contains("Постоянные") && !formulas("Д.4 Давления").contains("/99"));
    assert!(formulas("Средняя шероховатость").contains("Г.3") && formulas("Пьезометрический график").contains("Д.4"));
}

#[test]
fn a_fitting_that_the_workbook_names_is_printed_with_its_coefficient() {
    let book = annex().with(|book| _ = book.sheet(SECTIONS).set("I6", "Задвижка клинкетная"));
    assert_prints(&book.report(), &["Местные сопротивления участков", "кт.0 кт.1 п Задвижка клинкетная 0,2"]);
}

#[test]
fn the_workbook_opens_on_its_figures_and_an_index_and_names_the_object_in_print() {
    let mut book = annex();
    book.setting("Объект", "R&D");
    let xlsx = book.report().render(Format::Xlsx).unwrap();
    let (mut book, sheets) = (Book::from_xlsx(&xlsx), zip_entry(&xlsx, "worksheets/sheet"));
    assert_eq!(sheets.matches("&amp;CR&amp;&amp;D<").count(), book.0.len());
    assert_eq!(sheets.matches("<hyperlink ").count(), book.0.len() - 1);
    assert!(book.sheet("Итоги").rows.iter().flatten().any(|cell| cell.number().is_some()));
}

#[test]
fn users_text_stays_text() {
    let names = ["=1+1", "#panic()", "{{ x }}", "*a* $b$ \\ ^2^", "@table flows", "- {$count}", "% if"];
    let mut book = annex();
    book.setting("Объект", names.join(" "));
    for (name, node) in names.into_iter().zip(["т.2", "т.3", "т.4", "т.5", "т.8", "т.9", "т.11"]) {
        book.0
            .iter_mut()
            .flat_map(|sheet| sheet.rows.iter_mut().flatten())
            .filter(|cell| cell.text() == node)
            .for_each(|cell| *cell = name.into());
    }
    let report = book.report();
    assert_prints(&report, &[&format!("Объект: {}", names.join(" ")), "на ветви кт.0 – =1+1"]);
    let mut results = Book::from_xlsx(&report.render(Format::Xlsx).unwrap());
    assert!(
        names.iter().all(|name| results.sheet("Б.1 Участки").cells().any(|(_, _, cell)| *cell == Cell::from(*name)))
    );
}

#[test]
fn a_character_that_no_font_has_prints_as_a_box_with_a_warning() {
    let book =
        annex().with(|book| _ = book.setting("Объект", "Сеть 熱 😀\u{e000}").sheet(SUBSCRIBERS).set("A9", "Цех 熱"));
    book.assert_warns("letter-without-font Общие сведения!B3");
    assert_prints(&book.report(), &["Сеть □ □□", "Цех □"]);
}

fn with_templates(files: &[(&str, &str)]) -> Result<Vec<u8>, Error> {
    let folder = tempfile::tempdir().unwrap();
    std::fs::create_dir(folder.path().join("ru")).unwrap();
    files.iter().for_each(|(name, text)| std::fs::write(folder.path().join(name), text).unwrap());
    let mut options = Options::default();
    options.templates = Some(folder.path().to_owned());
    annex().report_with(&options)?.render(Format::Pdf)
}

#[test]
fn a_firm_replaces_prose_labels_and_the_logo() {
    let logo = r#"<svg xmlns="http://www.w3.org/2000/svg" width="40" height="10"><rect width="40" height="10"/></svg>"#;
    let prose = "\u{feff}% block conclusions\r\n# Заключение\r\n\r\nВетвей: {{ branches.count }}.\r\n% endblock\r\n";
    let files = [("ru/hydraulic.j2", prose), ("ru/firm.ftl", "contents = Оглавление"), ("logo.svg", logo)];
    let pdf = with_templates(&files).unwrap();
    let text = squeezed(&pdf_pages(&pdf).concat());
    assert!(
        ["ЗаключениеВетвей:13.", "Оглавление", "Основныерезультаты"].iter().all(|part| text.contains(part))
            && !text.contains("Выводыирекомендации")
    );
    assert!(pdf != with_templates(&files[..2]).unwrap());
}

#[test]
fn a_faulty_template_is_named_with_its_line() {
    let faults = [
        (("ru/hydraulic.j2", "% block summary\n{{ nothing.here }}\n% endblock"), "ru/hydraulic.j2:2"),
        (("ru/hydraulic.j2", "% block summary\n@table none\n% endblock"), "ru/hydraulic.j2"),
        (("ru/firm.ftl", "page = Лист\nnot fluent"), "ru/firm.ftl:2"),
    ];
    let refused = with_templates(&[("logo.png", "not a picture")]);
    assert!(matches!(refused, Err(Error::Input(problems)) if problems[0].code == "logo-format"));
    for (template, place) in faults {
        assert!(
            matches!(with_templates(&[template]), Err(Error::Template { file, .. }) if file.starts_with(place)),
            "{place}"
        );
    }
}
