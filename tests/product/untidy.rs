//! Workbooks as people keep them: each gives the clean workbook's results.

use serde_json::Value;

use crate::support::*;

#[track_caller]
fn assert_unchanged(change: impl FnOnce(&mut Book)) {
    let book = closed().with(change);
    assert_same(&book.results(), &closed().results());
    let codes = |book: &Book| {
        std::collections::BTreeSet::from_iter(book.report().problems().iter().map(|problem| problem.code.clone()))
    };
    assert_eq!(codes(&book), codes(&closed()));
}

/// Form Б.1 under a new one-row header, with these of its columns.
fn sections_as(book: &mut Book, header: &[&str], columns: &[usize]) {
    let old = book.sheet(SECTIONS).rows[5..].to_vec();
    let rows =
        old.iter().map(|row| columns.iter().map(|&column| row.get(column).cloned().unwrap_or_default()).collect());
    book.add(SECTIONS, header).rows.extend(rows);
}

const PLAIN: [usize; 8] = [0, 1, 2, 4, 5, 6, 7, 16];

#[test]
fn the_untidy_examples() {
    for name in ["continued", "moved", "paired", "lookalikes"] {
        assert_same(&results_of(&data(&format!("untidy/{name}.xlsx"))), &closed().results());
    }
}

#[test]
fn captions_in_any_wording_order_and_language() {
    let headers: [&[&str]; 6] = [
        &["НАЧ. УЗЕЛ|КОН. УЗЕЛ|ЛИНИЯ|ГОД|ДЛИНА (М)|ВНУТР. ДИАМ. (ММ)|ШЕРОХ., ММ|СУММА КМС"],
        &["Начало|Конец|Трубопровод|Год ввода|L, м|Dвн, мм|Kэ, мм|Σξ"],
        &[
            "Участок||Ли-\nния|Год про- кладки|Строи-тельная длина|Внутренний диаметр|Шерохова-тость|Сумма коэф.",
            "нач.|кон.",
            "||||м|мм|мм",
            "1|2|3|4|5|6|7|8",
        ],
        &[
            "Исходные данные",
            "Начальный|Конечный|Л и н и я|Год|Длина,|Внутренний|Шероховатость,|Сумма",
            "узел|узел||прокладки|м|диаметр, мм|мм|коэффициентов",
        ],
        &[
            "Початковий вузол|Кінцевий вузол|Лінія|Рік прокладання|Довжина, м|Внутрішній діаметр, мм|Шорсткість, мм|Сума коефіцієнтів місцевих опорів",
        ],
        &[
            "Start node|End node|Line|Year laid|Length, m|Inner diameter, mm|Roughness, mm|Sum of local loss coefficients",
        ],
    ];
    headers.into_iter().for_each(|header| assert_unchanged(|book| sections_as(book, header, &PLAIN)));
    let reordered =
        ["Σξ|Длина, м|Инв. номер|Линия|Конечный узел|Внутренний диаметр, мм|Начальный узел|Шероховатость, мм|Год"];
    assert_unchanged(|book| sections_as(book, &reordered, &[16, 5, 3, 2, 1, 6, 0, 7, 4]));
    assert_unchanged(|book| book.0.iter_mut().for_each(|sheet| sheet.merges.clear()));
    assert_unchanged(|book| book.0[0].rows.iter_mut().for_each(|row| row.reverse()));
    // «год» is also the Ukrainian hour.
    assert_unchanged(|book| _ = book.sheet(SECTIONS).set("E3", "Ввод в эксплуатацию, год"));
}

#[test]
fn row_numbers_means_notes_and_signatures_are_not_data() {
    assert_unchanged(|book| {
        let sheet = book.sheet(PRESSURES);
        sheet
            .rows
            .iter_mut()
            .enumerate()
            .for_each(|(index, row)| row.insert(0, if index == 0 { "№ п/п".into() } else { (index as f64).into() }));
        sheet.rows.insert(9, Vec::new());
        sheet
            .push("|Средние||7.7")
            .push("")
            .push("Примечание – давления избыточные")
            .push("|Измерения выполнил|мастер");
        book.sheet(SECTIONS).push("Итого|||||18000").push("Составил:|инженер");
    });
}

#[test]
fn tables_may_share_a_sheet_one_under_another_or_side_by_side() {
    assert_unchanged(|book| {
        let rows = std::mem::take(&mut book.sheet(FLOWS).rows);
        book.remove(FLOWS);
        book.0[0].push("").push("Результаты измерения расходов").rows.extend(rows);
        let rows = std::mem::take(&mut book.sheet(PRESSURES).rows);
        book.remove(PRESSURES);
        for (index, row) in rows.into_iter().enumerate() {
            row.into_iter()
                .enumerate()
                .for_each(|(column, cell)| _ = book.sheet(POINTS).put(index + 3, column + 6, cell));
        }
    });
}

#[test]
fn a_table_may_go_on_over_another_sheet() {
    assert_unchanged(|book| {
        let rest = book.sheet(PRESSURES).rows.split_off(15);
        book.add("Лист2", &["Окончание таблицы Д.4", "Контрольная точка|Линия|Давление, кгс/см²"]).rows.extend(rest);
    });
}

#[test]
fn cells_merged_over_a_pair_hold_for_both_rows() {
    let merge = |book: &mut Book| {
        let sheet = book.sheet(SECTIONS);
        for (row, column) in (5..165).step_by(2).flat_map(|row| [0, 1, 4, 5, 7].map(|column| (row, column))) {
            sheet.put(row + 1, column, "").merges.push((row as u32, column as u16, row as u32 + 1, column as u16));
        }
    };
    assert_unchanged(merge);
    assert_same(&with_file(&binary::ods(&closed().with(merge)), results_of), &closed().results());
}

#[test]
fn both_lines_pressures_may_share_a_row() {
    assert_unchanged(|book| {
        let pairs: Vec<Vec<Cell>> = book.sheet(PRESSURES).rows[1..]
            .chunks(2)
            .map(|pair| vec![pair[0][0].clone(), pair[1][2].clone(), pair[0][2].clone()])
            .collect();
        book.add(PRESSURES, &["Точка|Давление, кгс/см²", "|подающий|обратный"]).rows.extend(pairs);
    });
}

#[test]
fn numbers_as_text_and_words_for_nothing() {
    assert_unchanged(|book| {
        let sections = book.sheet(SECTIONS);
        sections.convert(4, 5, |year| format!("{} {:03} г.", year as u32 / 1000, year as u32 % 1000).into()).convert(
            5,
            5,
            |length| format!("{length},0 м").into(),
        );
        sections.convert(7, 5, |roughness| format!("\u{a0}{roughness} ").replace('.', ",").into());
        (5..165).for_each(|row| _ = sections.put(row, 12, "—").put(row, 13, "-").put(row, 17, "нет"));
    });
}

#[test]
fn every_unit() {
    let pressures = [
        ("ат", 1.0),
        ("кг/см2", 1.0),
        ("атм", 98_066.5 / 101_325.0),
        ("бар", 0.980665),
        ("кПа", 98.0665),
        ("MPa", 0.0980665),
        ("м вод. ст.", 10.0),
    ];
    for (unit, factor) in pressures {
        assert_unchanged(|book| {
            _ = book
                .sheet(PRESSURES)
                .set("C1", format!("Давление, {unit}"))
                .convert(2, 1, |value| (value * factor).into())
        });
    }
    assert_unchanged(|book| {
        _ = book.sheet(FLOWS).set("C1", "Расход (л/с)").convert(2, 1, |value| (value / 3.6).into())
    });
    assert_unchanged(|book| {
        _ = book.sheet(SECTIONS).set("G3", "Внутренний диаметр, м").convert(6, 5, |value| (value / 1000.0).into())
    });
    for (unit, factor) in [("МВт", 1.163), ("кВт", 1163.0)] {
        // Only the totals are converted, so the shares would change if the unit were ignored.
        let book = closed().with(|book| {
            (1..5).for_each(|column| {
                _ = book
                    .sheet(SUBSCRIBERS)
                    .set("B3", format!("Нагрузка, {unit}"))
                    .convert(column, 5, |value| (value * factor).into())
            })
        });
        assert_prints(&book.report(), &["Расчётная тепловая нагрузка, Гкал/ч 13,88"]);
    }
    let expected = closed().results();
    let by_mass = closed().with(|book| {
        for row in &mut book.sheet(FLOWS).set("C1", "Расход, т/ч").rows[1..] {
            row[2] = (row[2].number().unwrap()
                * number(&expected["lines"][usize::from(row[1].text() == "о")]["density_kg_m3"])
                / 1000.0)
                .into();
        }
    });
    assert_same(&by_mass.results(), &expected);
}

#[test]
fn a_bore_from_the_outer_diameter_and_the_wall() {
    assert_unchanged(|book| _ = book.sheet(SECTIONS).convert(6, 5, |bore| format!("{}х4,5", bore + 9.0).into()));
    assert_unchanged(|book| {
        let sheet = book.sheet(SECTIONS).set("G3", "Наружный диаметр, мм").set("S3", "Толщина стенки, мм").convert(
            6,
            5,
            |bore| (bore + 12.0).into(),
        );
        (5..165).for_each(|row| _ = sheet.put(row, 18, 6.0));
    });
}

fn first_section(book: &Book, line: &str) -> Value {
    span(&book.results(), "sections", ["Котельная", "ТК-1", line]).clone()
}

#[test]
fn a_zulu_export_has_absent_pipes_a_multiplier_and_deposits() {
    let export = || Book::load(&data("untidy/paired.xlsx"));
    let mut book = export();
    let sheet = book
        .sheet(SECTIONS)
        .set("L1", "Коэффициент местного сопротивления подающего трубопровода")
        .set("L2", 1.2)
        .set("L3", 0.0);
    sheet
        .set("M1", "Зарастание обратного трубопровода, мм")
        .set("M2", 4.0)
        .push("999|ТК-1|Отпайка|10|0.05|0|0.5|0|1|0");
    let as_longer_and_narrower = export().with(|book| _ = book.sheet(SECTIONS).set("D2", 177.0 * 1.2));
    assert_same(
        &first_section(&book, "supply")["friction_factor"],
        &first_section(&as_longer_and_narrower, "supply")["friction_factor"],
    );
    assert_same(
        &first_section(&book, "supply")["calculated_loss_m"],
        &first_section(&as_longer_and_narrower, "supply")["calculated_loss_m"],
    );
    assert_near(&first_section(&book, "return")["bore_mm"], 400.0, 1e-9);
    assert_eq!(items(&book.results(), "sections").len(), 161);

    let unlined =
        export().with(|book| _ = book.sheet(SECTIONS).set("L1", "Коэффициент местного сопротивления").set("L2", 1.2));
    assert_same(
        &first_section(&unlined, "return")["calculated_loss_m"],
        &first_section(&as_longer_and_narrower, "return")["calculated_loss_m"],
    );
}

#[test]
fn local_resistances_by_their_names_in_annex_v() {
    // Each makes the first row's Σξ of 3.5.
    let ways: [fn(&mut Sheet); 4] = [
        |sheet| _ = sheet.set("I6", "Отвод гнутый R=D").set("K6", "внезапное сужение"),
        |sheet| {
            _ = sheet
                .set("I6", "")
                .set("J6", "")
                .set("S3", "Местные сопротивления")
                .set("S6", "вентиль «Косва»; отвод сварной 3 шва 90 – 2 шт.")
        },
        |sheet| _ = sheet.set("I6", "").set("J6", "").set("S3", "Арматура").set("S6", "3 отвода R=2D, отвод R=4D ×3"),
        |sheet| {
            _ = sheet.set("I6", "").set("J6", "").set("S3", "Тройник при слиянии потоков на проход, шт.").set("S6", 2.0)
        },
    ];
    ways.into_iter().for_each(|way| assert_unchanged(|book| way(book.sheet(SECTIONS).set("Q6", ""))));
    closed()
        .with(|book| _ = book.sheet(SECTIONS).set("K6", "задвижка нормальная"))
        .assert_warns("fitting-range Участки!K6");
    assert_eq!(
        closed().with(|book| _ = book.sheet(SECTIONS).set("K6", "вентиль")).errors(),
        ["fitting-unknown Участки!K6"]
    );
}

#[test]
fn a_school_is_not_a_row_of_means_and_idle_ends_are_ordinary() {
    let mut book = closed();
    book.sheet(SECTIONS)
        .push("ТК-1|Средняя школа|п|||10|50|0.5|||||||||0")
        .push("ТК-1|Средняя школа|о|||10|50|0.5|||||||||0");
    book.sheet(SECTIONS).push("ТК-1|Заглушка|п|||10|50|0.5|||||||||0");
    book.sheet(SUBSCRIBERS).rows.insert(6, row("Средняя школа"));
    assert_eq!(number(&named(&book.results(), "subscribers", "Средняя школа")["supply_flow_m3h"]), 0.0);
    assert_eq!(book.warnings(), closed().warnings());
}

#[test]
fn dates_in_their_usual_spellings() {
    for date in [
        "06.10.2026",
        "6.10.26",
        "2026-10-06",
        "2026/10/6",
        "6 октября 2026 г.",
        "«06» жовтня 2026 р.",
        "October 6, 2026",
        "06-окт-26",
        "05.10.2026 24:00",
    ] {
        let report = crate::networks::small().with(|book| _ = book.setting("Дата испытаний", date)).report();
        assert_prints(&report, &["Дата испытаний: 06.10.2026"]);
    }
}
