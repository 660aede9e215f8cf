//! What surrounds a method's tables: the engineer's own words and pictures, the certificate, and the firm's look.

use std::fs;
use std::path::Path;

use teplotest::{Format, Options, PdfStandard};

use crate::command_line::call;
use crate::support::*;

pub const TYPED: &str = r#"# *Задвижка* №5 <b>&amp; $x$ @table @part { PAGE } =1+1 "http://a.b""#;

pub fn sample(name: &str) -> Book {
    Book::load(&Path::new("samples").join(format!("{name}.xlsx")))
}

pub fn with_own_text(mut book: Book) -> Book {
    let sheet = book.add(
        "Текст",
        &[
            "Раздел | Текст | Срок | Ответственный",
            "Основание | Договор № 17.",
            "Описание объекта | Сеть двухтрубная.",
            "Результаты осмотра",
            "Вывод | Камера ТК-3 затоплена.",
            "Мероприятие | Откачать воду | 01.06.2027 | Начальник района",
            "Мероприятие | Просушить канал",
            "Номер акта | 12-Т",
            "Схема | Схема района",
            "Иллюстрация | Камера ТК-3",
        ],
    );
    sheet.set("B4", TYPED).pictures = ["transparent.png", "red-cmyk.jpg"].map(data).into();
    let signatories =
        ["Роль | Должность | Инициалы и фамилия", "Председатель комиссии | Главный механик", "Член комиссии | Мастер"];
    book.add("Подписи", &signatories);
    book
}

/// The first pixel of each picture.
fn colours(pdf: &[u8]) -> Vec<[u8; 3]> {
    let document = lopdf::Document::load_mem(pdf).unwrap();
    let streams = document.objects.values().filter_map(|object| object.as_stream().ok());
    let pixel = |own: &lopdf::Stream| match image::load_from_memory(&own.content) {
        Ok(jpeg) => jpeg.to_rgb8().get_pixel(0, 0).0,
        Err(_) => own.get_plain_content().unwrap()[..3].try_into().unwrap(),
    };
    let mut all =
        Vec::from_iter(streams.filter(|own| own.dict.has(b"Width")).map(pixel).map(|own| own.map(|level| level / 128)));
    all.sort();
    all
}

#[test]
fn the_engineers_words_and_pictures_are_printed_as_given() {
    for book in [sample("thermal"), annex(), sample("strength")] {
        let report = with_own_text(book).report();
        let phrases = [
            "Договор № 17.",
            TYPED,
            ". Камера ТК-3 затоплена.",
            "Откачать воду 01.06.2027 Начальник района",
            "1 – Схема района",
        ];
        assert_prints(&report, &phrases);
        assert_eq!(colours(&report.render(Format::Pdf).unwrap()), [[1, 0, 0], [1, 1, 1]]);
    }
}

#[test]
fn own_text_that_could_be_lost_or_misplaced_is_refused() {
    let errors =
        |change: fn(&mut Sheet)| with_own_text(sample("thermal")).with(|book| change(book.sheet("Текст"))).errors();
    assert_eq!(errors(|sheet| _ = sheet.set("A3", "Приложение")), ["own-part-unknown Текст!A3"]);
    assert_eq!(errors(|sheet| _ = sheet.set("C5", "май")), ["own-deadline-unused Текст!C5"]);
    assert_eq!(errors(|sheet| _ = sheet.pictures.pop()), ["own-pictures-differ Текст!B9"]);
}

#[test]
fn a_certificate_is_a_file_of_its_own_that_verifies() {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("a.xlsx"), with_own_text(sample("thermal")).xlsx()).unwrap();
    assert_eq!(call(folder.path(), &["report", "a.xlsx", "--format", "pdf,act"]).status, 0);
    let text = squeezed(&pdf_pages(&fs::read(folder.path().join("a.act.pdf")).unwrap()).concat());
    let parts = [
        "УТВЕРЖДАЮ",
        "Акт № 12-Т",
        "Договор № 17",
        "председатель комиссии: Главный механик",
        "78,2 т/ч",
        "затоплена",
        "Заключение",
        "воду. Срок: 01.06.2027",
        "Мастер",
    ];
    let places = parts.map(|part| text.rfind(&squeezed(part)).unwrap_or_else(|| panic!("no {part}")));
    assert!(places.is_sorted() && text.starts_with("УТВЕРЖДАЮ"), "{places:?}");
    for file in ["a.act.pdf", "a.report.pdf"] {
        assert_eq!(call(folder.path(), &["verify", file]).status, 0);
    }
    assert!(sample("strength").report().render(Format::Act).is_err());
}

#[test]
fn a_cmyk_or_transparent_logo_is_printed_in_any_standard() {
    for (file, logo, colour) in [("red-cmyk.jpg", "logo.jpg", [1, 0, 0]), ("transparent.png", "logo.png", [1, 1, 1])] {
        let (folder, mut options) = (tempfile::tempdir().unwrap(), Options::default());
        fs::copy(data(file), folder.path().join(logo)).unwrap();
        (options.templates, options.pdf_standard) = (Some(folder.path().to_owned()), PdfStandard::A1b);
        assert_eq!(colours(&sample("bare").report_with(&options).unwrap().render(Format::Pdf).unwrap()), [colour]);
    }
}

#[test]
fn a_strict_profile_begins_each_part_on_a_page_under_capitals() {
    let profile = Book::load(Path::new("samples/district/teplotest-profile.xlsx"))
        .with(|book| _ = book.setting("Оформление", "строгое"));
    let pages = with_file(&profile.xlsx(), |path| {
        let mut options = Options::default();
        options.profile = Some(path.to_owned());
        pdf_pages(&sample("thermal").report_with(&options).unwrap().render(Format::Pdf).unwrap())
    });
    for heading in ["СОДЕРЖАНИЕ", "ВВЕДЕНИЕ", "ПРИЛОЖЕНИЕА"] {
        assert!(pages.iter().any(|page| squeezed(page).starts_with(heading)), "{heading}");
    }
}

#[test]
fn every_place_of_measurement_has_a_row_and_the_averaged_readings_are_annexed() {
    let listed = [
        "Прибор | Место установки | Линия | Заводской номер | № свидетельства о поверке",
        "термометр | ТК-1 | п | 77 | С-901",
    ];
    let report = sample("thermal").with(|book| _ = book.add("Приборы", &listed)).report();
    assert_prints(
        &report,
        &["термометр ТК-1 п 77 – С-901 термометр Котельная п", "термометр ТК-1 о", "расходомер Котельная п"],
    );

    let report = sample("thermal-log").report();
    let mut book = Book::from_xlsx(&report.render(Format::Xlsx).unwrap());
    let row = book
        .sheet("Показания")
        .rows
        .iter()
        .find(|row| row.last().is_some_and(|cell| cell.text().contains("; ")))
        .unwrap();
    let readings =
        Vec::from_iter(row.last().unwrap().text().split("; ").map(|own| own.replace(',', ".").parse::<f64>().unwrap()));
    assert_near(
        &results(&report)["points"][0]["temperature_c"],
        readings.iter().sum::<f64>() / readings.len() as f64,
        0.01,
    );
}

#[test]
fn formulas_are_numbered_in_sequence_and_cite_the_sources_own_numbers() {
    let text = squeezed(&pdf_pages(&sample("thermal").report().render(Format::Pdf).unwrap()).concat());
    let places = Vec::from_iter((1..=7).map(|number| text.find(&format!("({number})")).unwrap()));
    assert!(places.is_sorted() && text.contains("[1,(27),(28)]"));
}
