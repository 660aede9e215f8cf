//! The yearly norm against calculations by hand, and the K that it takes from other tests.

use serde_json::Value;
use teplotest::{Error, Format, Options, Report};

use crate::ordinary::jobs::{Job, assert_all_print};
use crate::ordinary::probes::assert_all_reached;
use crate::support::*;

const REGISTER: &str =
    "Начальный узел|Конечный узел|Тип прокладки|Изоляция|Наружный диаметр, мм|Длина, м|Год ввода|Год перекладки";
const RATIOS: &str = "Дата испытаний|Тип прокладки|Изоляция|Год|K|K обратной линии|Материальная характеристика, м²";

/// Under the Order, with water at 80 and 48 °C, air at 3 °C and soil at 6 °C for 8,400 hours.
fn network(method: &str, rows: &[&str]) -> Book {
    Book::default().with(|book| {
        book.add("Общие сведения", &["Параметр|Значение", &format!("Методика|{method}"), "Правила|Приказ № 511"]);
        for (name, value) in
            [("воды в подающей линии", 80.0), ("воды в обратной линии", 48.0), ("воздуха", 3.0), ("грунта", 6.0)]
        {
            book.setting(&format!("Среднегодовая температура {name}, °C"), value);
        }
        book.setting("Время работы сети за год, ч", 8400.0).add("Участки", &[&[REGISTER], rows].concat());
    })
}

fn norm(year: f64, rows: &[&str]) -> Book {
    network("Норма тепловых потерь на год", rows).with(|book| _ = book.setting("Расчётный год", year))
}

fn of_all_ages() -> Book {
    let layings = ["надземная|вата", "канальная|вата", "бесканальная|ППУ"];
    let rows = layings.map(|laying| [1975, 1995, 2000, 2010].map(|year| format!("||{laying}|219|1000|{year}")));
    norm(2027.0, &Vec::from_iter(rows.as_flattened().iter().map(String::as_str)))
}

fn column(results: &Value, list: &str, key: &str) -> Vec<Value> {
    items(results, list).iter().map(|own| own[key].clone()).collect()
}

#[test]
fn four_periods_and_three_layings_equal_a_calculation_by_hand() {
    // DN 200. Above ground the supply is 77 °C over the air and the return 45; underground the sum is 116 °C.
    let expected = [
        [
            60.0 + 18.0 * 7.0 / 25.0 + 46.0,
            32.0 + 24.0 * 0.64 + 32.0,
            26.0 + 20.0 * 0.64 + 26.0,
            24.0 + 19.0 * 0.64 + 24.0,
        ],
        [113.0 + 17.0 * 0.44, 57.0 + 8.0 * 0.44, 48.0 + 10.0 * 0.44, 45.0 + 7.0 * 0.44],
        [113.0 + 17.0 * 0.44, 0.7 * (100.0 + 18.0 * 0.44), 48.0 + 10.0 * 0.44, 66.0 + 14.0 * 0.44],
    ];
    let found = of_all_ages().results();
    for (index, &norm) in expected.as_flattened().iter().enumerate() {
        assert_share(&found["sections"][index]["norm_kcal_m_h"], norm, 1e-12);
        assert_share(&found["layings"][index]["yearly_loss_gcal"], 1.15 * norm * 8.4, 1e-12);
    }
    // 24 km of 207 mm; the leak is at 72 °C and 976.9 kg/m³, and the filling at 40 °C and 992.4 kg/m³.
    let (year, volume) = (&found["losses"]["year"], 807.684);
    let parts = [
        ("insulation_gcal", 1.15 * 8.4 * expected.as_flattened().iter().sum::<f64>()),
        ("leakage_gcal", 21.0 * volume * 976.9 * 67.0 / 1e6),
        ("filling_gcal", 1.5 * volume * 992.4 * 25.0 / 1e6),
        ("tests_gcal", 0.5 * volume * 992.4 * 25.0 / 1e6),
    ];
    parts.iter().for_each(|(key, heat)| assert_share(&year[key], *heat, 2e-4));
    assert_share(&year["total_gcal"], parts.iter().map(|part| part.1).sum(), 2e-4);
    assert_share(&year["total_m3"], 23.0 * volume, 1e-5);

    let short = of_all_ages().with(|book| _ = book.setting("Время работы", 5000.0)).results();
    assert_share(&short["sections"][1]["norm_kcal_m_h"], 38.0 + 28.0 * 0.64 + 38.0, 1e-12);
    assert_prints(&of_all_ages().report(), &["табл. 3.4, более 5000 ч", "только по одной копии", "грунта +5 °C"]);
    assert_eq!(
        of_all_ages().with(|book| _ = book.setting("Время работы", "")).errors()[0],
        "hours-needed Общие сведения!B8"
    );
}

fn with_months(book: Book, header: &str, hours: [&str; 12]) -> Book {
    book.with(|book| {
        book.0[0].rows.retain(|row| !row[0].text().starts_with("Среднегодовая") && !row[0].text().starts_with("Время"));
        let sheet = book.add("Климат", &[&format!("Месяц|{header}|t1|t2|Грунт|Воздух")]);
        for (month, (hours, air)) in (1..).zip(hours.iter().zip([-9, -8, -2, 6, 13, 17, 19, 17, 11, 5, -1, -6])) {
            sheet.push(&format!("{month}|{hours}|80|48|6|{air}"));
        }
    })
}

#[test]
fn the_seasons_are_as_the_sheet_says_or_as_the_air_tells() {
    let mut parted = ["600|0"; 12];
    parted[4..9].copy_from_slice(&["100|500", "0|600", "0|600", "0|600", "200|400"]);
    let pipe = || norm(2027.0, &["||канальная|вата|219|1000|1975"]);
    let stated = with_months(pipe(), "Часы отоп.|Часы лето", parted).results();
    let [heating, rest] = ["heating_season", "off_season"].map(|season| &stated["losses"][season]);
    assert_eq!((number(&heating["hours"]), number(&rest["hours"])), (4500.0, 2700.0));
    assert_share(&heating["insulation_gcal"], 1.15 * 120.48 * 4.5, 1e-12);
    assert_share(&rest["leakage_gcal"], 0.0025 * 2700.0 * 67.307 * 976.9 * 57.0 / 1e6, 2e-4);
    assert_share(
        &stated["losses"]["year"]["total_gcal"],
        number(&heating["total_gcal"]) + number(&rest["total_gcal"]),
        1e-12,
    );
    assert_eq!(with_months(pipe(), "Часы", ["600"; 12]).results()["losses"]["heating_season"]["hours"], 4200.0);
}

const KINDS: [&str; 2] = ["канальная|вата|219", "надземная|вата|219"];

/// A test of one kind's 2 km, in a network that has 1 km more of each. It runs at the mean-annual differences.
fn ring(kind: usize, k: f64, date: &str) -> Book {
    let nodes = |own: usize| if own == kind { ["А|Б", "А|В"][kind] } else { "|" };
    let rows =
        [0, 1].map(|own| [format!("{}|{}|2000|1975", nodes(own), KINDS[own]), format!("||{}|1000|1975", KINDS[own])]);
    network("тепловые испытания", &Vec::from_iter(rows.as_flattened().iter().map(String::as_str))).with(|book| {
        // With drops of 8 °C in both lines, (29)–(31) leave the loss as it is underground, and scale it above.
        let annual_per_t_h = [16_000.0, 8000.0 * (77.0 / 65.0 + 45.0 / 57.0)][kind];
        book.setting("Расход сетевой воды, т/ч", k * 2300.0 * [120.48, 111.04][kind] / annual_per_t_h);
        book.setting("Расход подпиточной воды, т/ч", 0.0).setting("Дата испытаний", date);
        book.setting("Температура грунта при испытаниях, °C", 6.0)
            .setting("Температура воздуха при испытаниях, °C", 3.0);
        let jumper = format!("{}|64|64", ["Б", "В"][kind]);
        book.add("Температуры", &["Точка наблюдения|Подающая линия, °C|Обратная линия, °C", "А|72|56", &jumper]);
    })
}

fn resting_on(book: &Book, earlier: &[&[u8]]) -> Result<Report, Error> {
    let (folder, mut options) = (tempfile::tempdir().unwrap(), Options::default());
    for (index, bytes) in earlier.iter().enumerate() {
        options.k_from.push(folder.path().join(index.to_string()));
        std::fs::write(&options.k_from[index], bytes).unwrap();
    }
    book.report_with(&options)
}

fn json(report: &Report) -> Vec<u8> {
    report.render(Format::Json).unwrap()
}

#[test]
fn two_rings_make_one_norm_and_later_years_take_their_k_while_it_holds() {
    let first = ring(0, 1.5, "20.05.2026").report().render(Format::Pdf).unwrap();
    let second = resting_on(&ring(1, 0.8, "27.05.2026"), &[&first]).unwrap();
    let both = results(&second);
    assert_eq!(column(&both, "sections", "group"), ["tested", "similar", "tested", "similar"]);
    assert_share(&both["network"]["annual_loss_kcal_h"], 3450.0 * (1.5 * 120.48 + 0.8 * 111.04), 1e-9);
    assert_eq!((&both["verdict"], &both["network"]["valid_years"]), (&"within_norm".into(), &2.into()));
    assert_prints(&second, &["результаты испытаний от 20.05.2026", "на срок до 20.05.2028"]);
    let pdf = second.render(Format::Pdf).unwrap();
    assert_eq!(
        with_file(&pdf, |path| crate::command_line::call(path.parent().unwrap(), &["verify", "book"]).status),
        0
    );

    let rows = ["Б|А|канальная|вата|219|2000|1975", "||канальная|вата|219|1000|1975", "||надземная|вата|219|3000|1975"];
    for (year, [underground, overhead]) in [(2027.0, [1.5, 0.8]), (2028.0, [1.0, 0.8]), (2031.0, [1.0, 1.0])] {
        // The first ring comes twice.
        let found = results(&resting_on(&norm(year, &rows), &[&pdf, &first]).unwrap());
        assert_share(
            &found["network"]["annual_loss_kcal_h"],
            3450.0 * (underground * 120.48 + overhead * 111.04),
            1e-9,
        );
        assert_near(&found["excess"]["yearly_excess_gcal"], 3.45 * 8.4 * (underground - 1.0) * 120.48, 1e-6);
        assert_eq!(items(&found, "tests").len(), 2);
    }
    let respelt = resting_on(&norm(2027.0, &["а|б|канальная|минеральная вата|219|2000|1975"]), &[&first]).unwrap();
    assert_share(&results(&respelt)["sections"][0]["annual_loss_kcal_h"], 2300.0 * 1.5 * 120.48, 1e-9);
    let split = resting_on(&norm(2027.0, &["А|Г|канальная|вата|219|900|1975"]), &[&first]).unwrap();
    assert_eq!(split.problems()[0].code, "tested-section-not-found");
    let retested = json(&ring(0, 1.05, "20.09.2026").report());
    assert_share(
        &results(&resting_on(&norm(2027.0, &rows), &[&first, &retested]).unwrap())["kinds"][0]["k"],
        1.05,
        1e-9,
    );
}

#[test]
fn a_relaid_pipe_has_its_bare_norm_and_a_cap_lowers_the_norm_but_not_the_excess() {
    let by_ce = |book: Book| book.with(|book| _ = book.setting("Правила", "ЦЕ-0002"));
    let test = by_ce(ring(0, 1.5, "20.05.2026")).report();
    let k = number(&results(&test)["kinds"][0]["k"]);
    let book = by_ce(norm(2027.0, &["А|Б|канальная|вата|219|2000|1975|2027", "||канальная|вата|219|1000|1975"]))
        .with(|book| _ = book.setting("Предельное значение K", 1.2).setting("Тариф за 1 Гкал", 2000.0));
    let found = results(&resting_on(&book, &[&json(&test)]).unwrap());
    let bare = 1.2 * 1000.0 * 130.0 * (116.0_f64 / 130.0).sqrt();
    assert_eq!(column(&found, "sections", "group"), ["relaid", "similar"]);
    assert_eq!(found["established_share"], 0.0);
    assert_share(&found["network"]["annual_loss_kcal_h"], (2.0 + 1.2) * bare, 1e-12);
    assert_share(&found["excess"]["yearly_cost"], (k - 1.0) * bare * 8400.0 / 1e6 * 2000.0, 1e-12);
}

#[test]
fn a_k_that_cannot_serve_is_refused() {
    let refusal = |earlier: Book| match resting_on(&of_all_ages(), &[&json(&earlier.report())]) {
        Err(Error::Input(problems)) => problems[0].code.clone(),
        other => panic!("{other:?}"),
    };
    assert_eq!(refusal(ring(0, 1.0, "")), "k-without-date");
    assert_eq!(refusal(ring(0, 1.0, "20.05.2028")), "k-from-later-test");
    assert_eq!(refusal(ring(0, 1.0, "20.05.2026").with(|book| _ = book.setting("Правила", ""))), "k-under-other-rules");
    assert_eq!(refusal(annex()), "k-not-thermal");
}

fn typed(rows: &[&str]) -> Book {
    of_all_ages().with(|book| _ = book.add("Коэффициенты K", &[&[RATIOS], rows].concat()))
}

#[test]
fn typed_k_weigh_by_their_material_characteristics() {
    let rows = [
        "01.06.2025|канальная|вата|1980|0.9||30",
        "01.06.2026|канальная|Вата|1960|1.05||60",
        "|надземная|вата|2005|1|0.7",
    ];
    let found = typed(&rows).results();
    assert_share(&found["sections"][4]["annual_loss_kcal_h"], 1150.0 * 120.48, 1e-12);
    assert_share(&found["sections"][3]["annual_loss_kcal_h"], 1150.0 * (36.16 + 0.7 * 24.0), 1e-12);
    assert_eq!(typed(&[rows[0], "01.06.2026|канальная|вата|1960|1.05"]).errors(), ["k-needs-weight Коэффициенты K!G3"]);
    typed(&["01.06.2026|канальная|минвата|1960|1.05"]).assert_warns("k-without-pipes");
}

#[test]
fn every_branch_and_sentence_is_reached_and_prints() {
    let lapsed = typed(&["01.06.2020|канальная|вата|1980|0.9", "01.06.2026|канальная|пробка|1980|0.9"]);
    let by_ce = with_months(
        of_all_ages(),
        "Часы",
        ["600", "500", "600", "600", "600", "600", "300", "600", "600", "600", "600", "600"],
    )
    .with(|book| _ = book.setting("Правила", ""));
    let own = norm(2027.0, &["||канальная|вата|219|2000|1975"]).with(|book| {
        let header = "Тип прокладки|Наружный диаметр, мм|Температура воды|Температура обратной воды|Температура среды|Удельные потери|Документ";
        book.add("Нормы", &[header, "канальная|219|90|50|5|100|СТО 1"]);
    });
    let capped = typed(&["01.06.2026|канальная|вата|1980|1.6"]).with(|book| {
        book.setting("Предельное значение K", 1.3).setting("Единицы тепла в отчёте", "СИ");
        book.setting("Среднегодовая температура в помещениях, °C", 20.0)
            .sheet("Участки")
            .push("||в тоннеле|вата|27|40|2001");
    });
    let mut jobs = Vec::from_iter([Book::load("samples/norm.xlsx".as_ref()), lapsed, by_ce, capped].map(Job::report));
    jobs.push(Job { k_from: Some(ring(0, 1.0, "20.05.2026")), ..Job::report(own) });
    jobs.push(Job::report(norm(2027.0, &["||канальная|вата|219|2000|1975"]).with(|book| {
        book.setting("Правила", "").add("Климат", &["Месяц|Часы|t1|t2|Грунт", "январь|744|90|50|3"]);
    })));
    assert_all_reached("norm", &jobs);
    assert_all_print(&jobs[1..]);
}

/// The second of two rings, whose norm ends with the first one's K.
pub fn second_ring() -> Job {
    Job { k_from: Some(ring(0, 1.5, "20.05.2026")), ..Job::report(ring(1, 0.8, "27.05.2026")) }
}
