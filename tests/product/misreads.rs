//! What could be misread without a word: it is read rightly, or the user is told.

use crate::support::*;

const LOG: &str = "Журнал";

/// The warnings that a book has and the clean one has not, whatever their rows.
fn new_warnings(book: &Book, clean: &Book) -> Vec<String> {
    let known = clean.warnings();
    let code = |warning: &str| warning.split(' ').next().map(str::to_owned);
    book.warnings().into_iter().filter(|warning| known.iter().all(|other| code(other) != code(warning))).collect()
}

#[track_caller]
fn assert_reads_as(clean: Book, warnings: &[&str], change: impl FnOnce(&mut Book)) {
    let (expected, book) = (clean.results(), Book(clean.0.clone()).with(change));
    assert_same(&book.results(), &expected);
    assert_eq!(new_warnings(&book, &clean), warnings);
}

/// A sheet under a one-row header, with these of its columns.
fn reduce(book: &mut Book, name: &str, header: &str, columns: &[usize]) {
    let old = book.sheet(name).rows[5..].to_vec();
    let kept = |row: &Vec<Cell>| columns.iter().map(|&column| row.get(column).cloned().unwrap_or_default()).collect();
    book.add(name, &[header]).rows.extend(old.iter().map(kept));
}

fn plain() -> Book {
    closed().with(|book| {
        let sections = "Начало|Конец|Линия|Год|Длина, м|Dвн, мм|Kэ, мм|Сумма КМС";
        reduce(book, SECTIONS, sections, &[0, 1, 2, 4, 5, 6, 7, 16]);
        let subscribers = "Наименование|Нагрузка, Гкал/ч|Расчётный расход, м³/ч|Узел учёта|Узел присоединения";
        reduce(book, SUBSCRIBERS, subscribers, &[0, 4, 8, 9, 14]);
        book.sheet(SUBSCRIBERS).rows.pop();
    })
}

fn add_column(sheet: &mut Sheet, column: usize, caption: &str, first_row: usize, value: impl Fn(usize) -> Cell) {
    (first_row..sheet.rows.len()).for_each(|row| _ = sheet.put(row, column, value(row)));
    sheet.put(0, column, caption);
}

#[test]
fn captions_that_mean_the_same() {
    let cases: [(&str, &str, &[&str]); 7] = [
        (SECTIONS, "H1", &["Коэффициент местных сопротивлений", "Коефіцієнт місцевого опору", "КМС", "∑ξ"]),
        (SECTIONS, "F1", &["ID, mm", "Pipe ID (mm)", "Ø вн., мм"]),
        (SECTIONS, "C1", &["Подача/обратка", "Supply/Return"]),
        (SUBSCRIBERS, "A1", &["Наименование узла"]),
        (SUBSCRIBERS, "B1", &["Qобщ, Гкал/ч", "Q, Гкал/ч"]),
        (SUBSCRIBERS, "D1", &["Наличие приборов учёта", "УУТЭ", "Heat meter", "Лічильник"]),
        (FLOWS, "C1", &["G, м3/ч"]),
    ];
    for (sheet, address, captions) in cases {
        captions
            .iter()
            .for_each(|caption| assert_reads_as(plain(), &[], |book| _ = book.sheet(sheet).set(address, *caption)));
    }
}

#[test]
fn a_coefficient_that_could_mean_two_things_gets_a_warning() {
    let small_sums = plain().with(|book| _ = book.sheet(SECTIONS).convert(7, 1, |_| 1.5.into()));
    assert_reads_as(small_sums, &["read-as-local-sum Участки!H1"], |book| {
        _ = book.sheet(SECTIONS).set("H1", "Коэффициент местного сопротивления")
    });
    assert_reads_as(plain(), &["count-not-applied Участки!I1"], |book| {
        add_column(book.sheet(SECTIONS).set("H1", "КМС"), 8, "Количество, шт.", 1, |_| 2.0.into())
    });
}

#[test]
fn unread_figures_are_named_unless_they_are_known_to_be_foreign() {
    let cases: [(&str, &[&str]); 4] = [
        ("Нечто, м", &["column-unread Участки!I1"]),
        ("", &["column-without-caption Участки!I1"]),
        ("Толщина изоляции, мм", &[]),
        ("Инв. номер", &[]),
    ];
    for (caption, warnings) in cases {
        assert_reads_as(plain(), warnings, |book| {
            add_column(book.sheet(SECTIONS), 8, caption, 1, |row| (row as f64 * 3.0).into())
        });
    }
    assert_reads_as(plain(), &["column-skipped Абоненты!F1"], |book| {
        add_column(book.sheet(SUBSCRIBERS), 5, "Расход ГВС (открытая схема), м³/ч", 1, |_| {
            1.0.into()
        })
    });
    assert_reads_as(plain(), &["sheet-unread Лист2"], |book| _ = book.add("Лист2", &["Дом 5|п|12.5"]));
}

#[test]
fn a_stage_2_sheet_with_an_unknown_caption_is_not_passed_over() {
    let mut book = Book::load("samples/hydraulic-stage-2.xlsx".as_ref());
    book.sheet("Этап 2").set("F3", "До, кгс/см²").merges.clear();
    assert_eq!(book.errors(), ["column-missing Этап 2"]);
}

#[test]
fn a_table_goes_on_under_the_numbers_of_its_columns() {
    let split = |book: &mut Book, numbers| {
        let rest = book.sheet(PRESSURES).rows.split_off(15);
        book.add("Лист2", &["Продолжение таблицы Д.4", numbers]).rows.extend(rest);
    };
    assert_reads_as(closed(), &[], |book| split(book, "1|2|3"));
    closed().with(|book| split(book, "1|2|3|4")).assert_warns("continuation-unread Лист2!A1");
}

#[test]
fn names_and_notes_that_begin_like_totals_are_data() {
    let flow = |book: &Book, name| named(&book.results(), "subscribers", name)["supply_flow_m3h"].clone();
    for name in ["Total Fitness", "Всего понемногу", "Сумма"] {
        let mut book = plain();
        let cells = book.0.iter_mut().flat_map(|sheet| sheet.rows.iter_mut().flatten());
        cells.filter(|cell| cell.text() == "Дом 2").for_each(|cell| *cell = name.into());
        assert_same(&flow(&book, name), &flow(&plain(), "Дом 2"));
    }
    assert_reads_as(plain(), &[], |book| {
        let sheet = book.sheet(SUBSCRIBERS).push("Общий итог");
        sheet.rows.iter_mut().for_each(|row| row.insert(0, Cell::Empty));
        sheet.set("A1", "Примечание").set("A3", "всего 2 ввода");
    });
}

#[test]
fn habits_of_a_whole_column_are_accepted_or_told_once() {
    assert_reads_as(plain(), &[], |book| {
        let sheet = book.sheet(SECTIONS).convert(5, 1, |bore| format!("Ø{}х6 мм", bore + 12.0).into());
        (2..sheet.rows.len())
            .step_by(2)
            .for_each(|row| _ = sheet.put(row, 0, "-\"-").put(row, 1, "то же").put(row, 2, "ОТ"));
        book.setting("Предел", "0…16");
    });
    let in_metres = plain().with(|book| _ = book.sheet(SECTIONS).convert(5, 1, |bore| (bore / 1000.0).into()));
    let examples = ["F2", "F3", "F4"].map(|cell| format!("out-of-range Участки!{cell}"));
    assert_eq!(in_metres.errors(), [&examples[..], &["more-alike Участки!F5".to_owned()]].concat());
    plain().with(|book| _ = book.sheet(SECTIONS).set("E8", "1,136")).assert_warns("number-doubtful Участки!E8");
}

#[test]
fn both_lines_pressures_under_symbols() {
    let headers: [&[&str]; 3] = [
        &["Точка|P1, кгс/см²|P2, кгс/см²"],
        &["Точка|Рпод, кгс/см²|Робр, кгс/см²"],
        &["Точка|Давление, кгс/см²", "|Т1|Т2"],
    ];
    for header in headers {
        assert_reads_as(closed(), &[], |book| {
            let pairs = book.sheet(PRESSURES).rows[1..].chunks(2);
            let rows: Vec<_> =
                pairs.map(|pair| vec![pair[0][0].clone(), pair[1][2].clone(), pair[0][2].clone()]).collect();
            book.add(PRESSURES, header).rows.extend(rows);
        });
    }
}

#[test]
fn a_long_list_of_words_is_passed_over() {
    assert_reads_as(closed(), &[], |book| {
        let list = book.add("Реестр", &[]);
        (0..20_000).for_each(|row| _ = list.push(&format!("Дом {row}|Участок|начало работ {row}|точка {row}")));
    });
}

/// An hour and a quarter of steady readings from 12:30, with times written so.
fn logged(time: impl Fn(usize, usize) -> String) -> Book {
    let mut book = crate::networks::small();
    book.remove(PRESSURES);
    book.remove(FLOWS);
    let header = "Время|Давление И п, ат|Давление И о, ат|Давление Б п, ат|Давление Б о, ат|Расход И п, м³/ч";
    let log = book.add(LOG, &[header]);
    for minutes in (750..=825).step_by(5) {
        log.push(&format!("{}|6|2|5.64|2.36|100", time(minutes / 60, minutes % 60)));
    }
    book
}

fn log() -> Book {
    logged(|hours, minutes| format!("{hours}:{minutes:02}"))
}

#[test]
fn a_log_in_its_usual_spellings() {
    let times: [fn(usize, usize) -> String; 3] = [
        |hours, minutes| format!("{hours}-{minutes:02}"),
        |hours, minutes| format!("{hours} ч {minutes:02} мин"),
        |hours, minutes| format!("2026-10-06T{hours}:{minutes:02}:00+03:00"),
    ];
    times.into_iter().for_each(|time| assert_reads_as(log(), &[], |book| *book = logged(time)));
    assert_reads_as(log(), &["twelve-hour-clock Журнал!B8"], |book| {
        *book = logged(|hours, minutes| format!("{:02}:{minutes:02}", (hours - 1) % 12 + 1))
    });
    assert_reads_as(log(), &[], |book| {
        let sheet = book.sheet(LOG).set("A1", "Дата").set("B1", "И P1, ат").set("C1", "Давление в И (обратка), ат");
        sheet.set("D1", "Б, давление в подающем трубопроводе, ат");
        add_column(sheet, 6, "Подпитка, м³/ч", 1, |_| 3.0.into());
        add_column(sheet, 7, "Признак сбоя", 1, |_| "нет".into());
        sheet.push("Макс.|7|3|6|3|110");
    });
}

#[test]
fn a_log_takes_in_no_footer_copy_or_second_column() {
    assert_reads_as(log(), &["log-row-untimed Журнал!B18"], |book| {
        _ = book.sheet(LOG).push("|6.1|2|5.7|2.4|101")
    });
    let copy = log().with(|book| {
        let mut copy = Sheet { name: "Копия".into(), ..book.sheet(LOG).clone() };
        copy.convert(1, 1, |pressure| (pressure + 0.05).into());
        book.0.push(copy);
    });
    assert_eq!(copy.errors(), ["log-overlaps Копия!B2"]);
    let twice = log().with(|book| add_column(book.sheet(LOG), 6, "Давление Б п, ат", 1, |_| 5.0.into()));
    assert_eq!(twice.errors(), ["log-column-twice Журнал!G1"]);
}

#[test]
fn a_second_column_of_settings_is_pointed_out() {
    let row = closed().0[0].rows.iter().position(|row| row[0].text().contains("подающей")).unwrap();
    let warning = format!("setting-two-values Общие сведения!C{}", row + 1);
    assert_reads_as(closed(), &[&warning], |book| _ = book.0[0].put(row, 2, 150.0));
}

#[test]
fn a_struck_figure_is_pointed_out_and_a_percentage_read_as_shown() {
    let clean = closed().with(|book| _ = book.setting("Погрешность расходомеров, %", 2.5));
    let mut workbook = rust_xlsxwriter::Workbook::new();
    for sheet in &clean.0 {
        let out = workbook.add_worksheet().set_name(&sheet.name).unwrap();
        let plain = rust_xlsxwriter::Format::new;
        sheet.merges.iter().for_each(|&(top, left, bottom, right)| {
            _ = out.merge_range(top, left, bottom, right, "", &plain()).unwrap()
        });
        for (row, column, cell) in sheet.cells() {
            let (row, column, is_first) = (row as u32, column as u16, sheet.name == clean.0[0].name);
            match cell.number() {
                Some(2.5) if is_first => {
                    out.write_number_with_format(row, column, 0.025, &plain().set_num_format("0.0%"))
                }
                Some(number) if sheet.name == PRESSURES && row == 2 => {
                    out.write_number_with_format(row, column, number, &plain().set_font_strikethrough())
                }
                Some(number) => out.write_number(row, column, number),
                None => out.write_string(row, column, cell.text()),
            }
            .unwrap();
        }
    }
    let report =
        with_file(&workbook.save_to_buffer().unwrap(), |path| teplotest::report(path, &Default::default())).unwrap();
    assert_same(&results(&report), &clean.results());
    assert!(listed(report.problems(), teplotest::Severity::Warning).contains(&"struck-read Давления!C3".to_owned()));
}
