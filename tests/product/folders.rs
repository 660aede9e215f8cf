//! A job as a folder of the engineer's own files: its questions, its answers and its report.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};

use serde_json::Value;
use tempfile::TempDir;

use crate::command_line::call;
use crate::support::*;

const JOB: &str = "job/teplotest-job.xlsx";

fn contents(folder: &Path) -> BTreeMap<PathBuf, Vec<u8>> {
    let files = walkdir::WalkDir::new(folder).into_iter().map(|entry| entry.unwrap().into_path());
    let own = files.filter(|path| path.is_file() && !path.ends_with("teplotest-job.xlsx"));
    own.map(|path| (path.strip_prefix(folder).unwrap().to_owned(), fs::read(path).unwrap())).collect()
}

/// A scratch folder with a copy of the source as `job`.
fn copy(source: &Path) -> TempDir {
    let scratch = tempfile::tempdir().unwrap();
    for (path, bytes) in contents(source) {
        let path = scratch.path().join("job").join(path);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, bytes).unwrap();
    }
    scratch
}

fn sample() -> TempDir {
    copy(Path::new("samples/folder"))
}

fn import(scratch: &TempDir, flags: &[&str]) -> Value {
    let run = call(scratch.path(), &[&["import", "job", "--json"], flags].concat());
    serde_json::from_str(&run.out).unwrap_or_else(|_| panic!("{}", run.errors))
}

fn hydraulic(scratch: &TempDir) -> Value {
    import(scratch, &["--method", "hydraulic"])
}

fn accepted(scratch: &TempDir) -> Value {
    assert_eq!(import(scratch, &["--method", "hydraulic", "--yes"])["questions"], Value::Array(Vec::new()));
    results_of(&scratch.path().join("job"))
}

fn truth(name: &str) -> Value {
    serde_json::from_slice(&fs::read(data(&format!("jobs/{name}.truth.json"))).unwrap()).unwrap()
}

/// The results of a folder whose few questions all come at once, and whose files stay as they were.
fn reported(name: &str, method: &str) -> Value {
    let source = data(&format!("jobs/{name}"));
    let scratch = copy(&source);
    let first = import(&scratch, &["--method", method]);
    assert!((1..=15).contains(&items(&first, "questions").len()), "{first:#}");
    let second = import(&scratch, &["--yes"]);
    assert_eq!((&second["accepted"], items(&second, "questions").len()), (&first["questions"], 0));
    assert!(contents(&scratch.path().join("job")) == contents(&source));
    results_of(&scratch.path().join("job"))
}

fn ends(item: &Value) -> [&str; 3] {
    ["from", "to", "line"].map(|key| item[key].as_str().unwrap())
}

fn assert_branches_true(results: &Value, name: &str) {
    for true_one in items(&truth(name), "branches") {
        let branch = span(results, "branches", ends(true_one));
        assert_near(&branch["measured_loss_m"], number(&true_one["loss_m"]), number(&branch["error_m"]));
    }
}

/// Types an answer in the row that has these words, as the engineer would in Excel.
fn answer(scratch: &TempDir, sheet: &str, words: &[&str], answer: &str) {
    let mut book = Book::load(&scratch.path().join(JOB));
    let sheet = book.sheet(sheet);
    let has = |row: &Vec<Cell>| words.iter().all(|word| row.iter().any(|cell| cell.text().contains(word)));
    sheet.put(sheet.rows.iter().position(has).unwrap(), 5, answer);
    fs::write(scratch.path().join(JOB), book.xlsx()).unwrap();
}

fn change_text(scratch: &TempDir, name: &str, old: &str, new: &str) {
    let path = scratch.path().join("job").join(name);
    let text = encoding_rs::WINDOWS_1251.decode(&fs::read(&path).unwrap()).0.into_owned();
    assert!(text.contains(old));
    fs::write(path, encoding_rs::WINDOWS_1251.encode(&text.replace(old, new)).0).unwrap();
}

fn change_book(scratch: &TempDir, change: impl FnOnce(&mut Book)) {
    let path = scratch.path().join("job/Исходные данные.xlsx");
    fs::write(&path, Book::load(&path).with(change).xlsx()).unwrap();
}

fn about<'a>(imported: &'a Value, file: &str) -> &'a Value {
    let all = items(imported, "questions");
    all.iter().find(|question| question["file"] == file).unwrap_or_else(|| panic!("nothing of {file} in {all:#?}"))
}

#[test]
fn zulu_exports_and_loggers_named_by_serial_number() {
    let results = reported("zulu-town", "hydraulic");
    assert_branches_true(&results, "zulu-town");
    assert_share(&results["sections"][0]["flow_m3h"], number(&truth("zulu-town")["source_flow_m3h"]), 0.025);
}

#[test]
fn a_boiler_house_with_a_booster_a_slow_logger_and_hourly_archives() {
    let (results, truth) = (reported("boiler-7", "hydraulic"), truth("boiler-7"));
    // The booster's own nodes are not in the truth's sections.
    let branches = items(&results, "branches").iter().filter(|own| !ends(own).contains(&"ПНС-1 нагн."));
    assert!(branches.clone().count() > 20);
    for branch in branches {
        let [from, to, line] = ends(branch);
        let index = usize::from(line == "return");
        let feeding = |node: &str| items(&truth, "sections").iter().find(|own| own["to"] == node);
        let path =
            std::iter::successors(feeding(to), |own| feeding(own["from"].as_str()?).filter(|_| own["from"] != from));
        let loss: f64 = path.map(|own| number(&own["dH_m"][index])).sum();
        // Each gauge's own error is known, and one of them is far beyond its class.
        let offset = |node| number(&truth["gauge_offsets"][node][index]) * 10.2;
        let seen = loss + (offset(from) - offset(to)) * [1.0, -1.0][index];
        assert_near(&branch["measured_loss_m"], seen, number(&branch["error_m"]) / 2.0);
    }
    assert_eq!(span(&results, "branches", ["ТК-2/1", "ТК-2/2", "return"])["finding"], "excess");
}

#[test]
fn a_jumper_test_from_a_hand_log_in_ukrainian() {
    let results = reported("depot-uk", "jumper");
    for true_one in items(&truth("depot-uk"), "branches") {
        // Two gauges of class 0.4 on 10 kgf/cm².
        assert_near(&span(&results, "stretches", ends(true_one))["loss_m"], number(&true_one["loss_m"]), 0.57);
    }
}

#[test]
fn a_ring_test_from_three_makes_of_logger() {
    let (results, truth) = (reported("main-1", "thermal"), truth("main-1"));
    for (stretch, true_one) in items(&results, "stretches").iter().zip(items(&truth, "sections")) {
        for (index, key) in ["supply_loss_kcal_h", "return_loss_kcal_h"].into_iter().enumerate() {
            // Two thermometers good to 0.1 °C, at 40 t/h.
            assert_near(&stretch[key], number(&true_one["Q_test_kcal_h"][index]), 0.141 * 40_000.0);
        }
    }
    assert_eq!(items(&results, "stretches").len(), 3);
    // The pipe of 2010, by table 4.5 at DN 150: its sum of differences is 108.57 °C.
    assert_near(&results["sections"][2]["norm_kcal_m_h"], 54.0 + 9.0 * 3.57 / 25.0, 0.01);
    assert_eq!(
        (&results["rules"], &results["losses"]["heating_season"]["hours"]),
        (&"order_511".into(), &5448.0.into())
    );
}

#[test]
fn the_sample_finds_its_fouled_stretch_and_no_other() {
    let results = accepted(&sample());
    assert_branches_true(&results, "sample");
    for branch in items(&results, "branches") {
        assert_eq!(branch["finding"] == "excess", branch["from"] == "ТК-2", "{branch}");
    }
}

#[test]
fn an_open_question_stops_the_report_and_an_answer_outlasts_the_next_import() {
    let scratch = sample();
    let first = hydraulic(&scratch);
    let clock = about(&first, "Регистраторы/LOG4107.csv");
    assert_eq!((&clock["sheet"], &clock["cell"], &clock["proposed"]), (&"LOG4107".into(), &"C2".into(), &"60".into()));
    assert_eq!(call(scratch.path(), &["report", "job"]).status, 1);
    assert_eq!(contents(&scratch.path().join("job")).len(), contents(Path::new("samples/folder")).len());

    answer(&scratch, "Вопросы", &["LOG4107"], "60");
    for _ in 0..2 {
        assert_eq!(items(&import(&scratch, &[]), "questions").len(), items(&first, "questions").len() - 1);
    }
    assert_eq!(call(scratch.path(), &["import", "job", "--method", "thermal"]).status, 1);
}

#[test]
fn a_reading_can_be_put_right() {
    let scratch = sample();
    assert_eq!(named(&accepted(&scratch), "subscribers", "Школа")["supply_basis"], "measured");
    answer(&scratch, "Что прочитано", &["231480.txt", "Где стоял"], "не использовать");
    assert_ne!(named(&results_of(&scratch.path().join("job")), "subscribers", "Школа")["supply_basis"], "measured");
}

#[test]
fn what_could_be_guessed_wrongly_unseen_has_no_proposal() {
    let scratch = sample();
    change_text(&scratch, "Регистраторы/LOG4102.csv", ", МПа", "");
    fs::copy(scratch.path().join("job/Теплосчётчики/218734.txt"), scratch.path().join("job/архив.txt")).unwrap();
    change_text(&scratch, "архив.txt", "218734", "999111");
    let left = import(&scratch, &["--method", "hydraulic", "--yes"]);
    for file in ["Регистраторы/LOG4102.csv", "архив.txt"] {
        assert_eq!(about(&left, file)["proposed"], Value::Null);
    }
    assert_eq!(call(scratch.path(), &["report", "job"]).status, 1);
}

#[test]
fn what_is_not_used_is_named_but_not_in_the_report() {
    let scratch = sample();
    fs::write(scratch.path().join("job/камера.jpg"), b"picture").unwrap();
    change_text(&scratch, "Теплосчётчики/219051.txt", "17.11.26", "17.10.26");
    assert_eq!(about(&hydraulic(&scratch), "Теплосчётчики/219051.txt")["proposed"], "не использовать");
    accepted(&scratch);
    let checked = call(scratch.path(), &["check", "job"]);
    assert!(["камера.jpg", "219051.txt"].iter().all(|name| (checked.out.clone() + &checked.errors).contains(name)));
    let report = teplotest::report(scratch.path().join("job"), &Default::default()).unwrap();
    assert!(!pdf_pages(&report.render(teplotest::Format::Pdf).unwrap()).concat().contains("камера.jpg"));
}

#[test]
fn an_hourly_archive_that_holds_another_regime_is_not_used_unasked() {
    let scratch = sample();
    change_book(&scratch, |book| {
        book.add(
            "Условия",
            &["Параметр|Значение", "Начало интервала осреднения|09:25", "Конец интервала осреднения|09:55"],
        );
    });
    let asked = hydraulic(&scratch);
    assert!(
        items(&asked, "questions").iter().any(|own| own["text"].as_str().unwrap().contains("с шагом 60 мин")),
        "{asked:#}"
    );
    assert_ne!(named(&accepted(&scratch), "subscribers", "Школа")["supply_basis"], "measured");
}

#[test]
fn a_caption_is_asked_about_once_and_the_profile_keeps_the_answer() {
    let renamed = || {
        let scratch = sample();
        change_book(&scratch, |book| _ = book.sheet("Нагрузки").set("B2", "По договору, Гкал/ч"));
        scratch
    };
    let (first, next) = (renamed(), renamed());
    let is_asked = |imported: &Value| {
        items(imported, "questions").iter().any(|own| own["cell"] == "B2" && own["sheet"] == "Нагрузки")
    };
    assert!(is_asked(&hydraulic(&first)));
    answer(&first, "Вопросы", &["Что записано", "По договору"], "Расчётная нагрузка: отопление");
    let profile = next.path().join("teplotest-profile.xlsx");
    import(&first, &["--save-profile", profile.to_str().unwrap()]);
    assert!(!is_asked(&hydraulic(&next)));
    assert_same(&accepted(&next), &accepted(&sample()));
}

#[test]
fn the_report_carries_the_folder_and_a_batch_takes_it_as_one_job() {
    let scratch = sample();
    accepted(&scratch);
    assert_eq!(call(scratch.path(), &["batch", ".", "-o", "out"]).status, 0);
    let register: Value = serde_json::from_slice(&fs::read(scratch.path().join("out/register.json")).unwrap()).unwrap();
    assert_eq!(items(&register["districts"][0], "objects").len(), 1);
    assert_eq!(call(scratch.path(), &["verify", "out/job.report.pdf", "--extract", "taken"]).status, 0);
    assert!(contents(&scratch.path().join("taken/folder")) == contents(&scratch.path().join("job")));
}

#[test]
fn a_register_alone_makes_a_programme() {
    let scratch = sample();
    ["job/Регистраторы", "job/Теплосчётчики"]
        .iter()
        .for_each(|name| fs::remove_dir_all(scratch.path().join(name)).unwrap());
    assert_eq!(import(&scratch, &["--method", "hydraulic", "--plan", "--yes"])["problems"], Value::Array(Vec::new()));
    assert_eq!(call(scratch.path(), &["plan", "job", "-o", "out"]).status, 0);
    assert!(pdf_pages(&fs::read(scratch.path().join("out/job.programme.pdf")).unwrap()).concat().contains("ТК-3"));
}

#[test]
fn an_archive_that_lags_the_others_or_stands_at_zero_is_asked_about() {
    let scratch = sample();
    for hour in (7..17).rev() {
        change_text(&scratch, "Теплосчётчики/219051.txt", &format!(" {hour:02}:00"), &format!(" {:02}:00", hour + 2));
    }
    let rows = String::from_iter((7..17).map(|hour| format!("17.11.2026 {hour:02}:00;0;0\n")));
    fs::write(scratch.path().join("job/Заречная, 2.csv"), format!("Время;M1, т;M2, т\n{rows}")).unwrap();
    let asked = hydraulic(&scratch);
    let [late, idle] = ["Теплосчётчики/219051.txt", "Заречная, 2.csv"].map(|file| about(&asked, file));
    assert_eq!(
        (&late["choices"][0], &late["proposed"], &idle["proposed"]),
        (&"-120".into(), &Value::Null, &Value::Null)
    );
}

#[test]
fn the_same_test_written_otherwise_gives_the_same_results() {
    let (scratch, expected) = (sample(), accepted(&sample()));
    change_book(&scratch, |book| {
        let sections = book.sheet("Сеть").set("A1", "17.11.2026. Длины в однотрубном исчислении").set("D2", "Длина, м");
        sections.convert(3, 2, |length| (2.0 * length).into());
        book.sheet("Нагрузки").set("D2", "График").set("D4", "120/70").set("B4", 2.9);
        book.sheet("Регистраторы").set("G1", "Глубина установки датчика, м").convert(6, 1, |height| (-height).into());
    });
    let path = scratch.path().join("job/Регистраторы/LOG4102.csv");
    let absolute = |field: &str| match field.replace(',', ".").parse::<f64>() {
        Ok(gauge) => format!("{:.6}", gauge + 0.101_325).replace('.', ","),
        Err(_) => field.replace(", МПа", " абс., МПа"),
    };
    let text = encoding_rs::WINDOWS_1251.decode(&fs::read(&path).unwrap()).0.into_owned();
    fs::write(
        path,
        String::from_iter(text.lines().map(|line| Vec::from_iter(line.split(';').map(absolute)).join(";") + "\n")),
    )
    .unwrap();
    let results = accepted(&scratch);
    ["branches", "subscribers"].into_iter().for_each(|list| assert_same(&results[list], &expected[list]));
}

#[test]
fn hours_may_be_spans_and_the_return_may_stand_over_its_unit() {
    let scratch = sample();
    let rows = String::from_iter((6..16).map(|hour| format!("17.11.2026;{hour}-{};22,5;22,4\n", hour + 1)));
    fs::write(scratch.path().join("job/Заречная, 2.csv"), format!("Дата;Час;M1;M2\n;;т;т\n{rows}")).unwrap();
    let results = accepted(&scratch);
    let own = named(&results, "subscribers", "Заречная, 2");
    assert_share(&own["supply_flow_m3h"], 22.5 / 0.972, 0.001);
    assert_eq!(own["return_basis"], "measured");
}

#[test]
fn two_meters_on_one_sheet_are_placed_each_by_its_title_and_never_averaged() {
    let with_titles = |titles: [&str; 2]| {
        let scratch = sample();
        fs::remove_file(scratch.path().join("job/Теплосчётчики/231480.txt")).unwrap();
        change_book(&scratch, |book| {
            let sheet = book.add("Замеры", &[]);
            for (title, flow) in titles.into_iter().zip([22.5, 24.0]) {
                sheet.push(title).push("Время|G1, т/ч|G2, т/ч");
                (10..13).for_each(|hour| _ = sheet.push(&format!("{hour}:00|{flow}|{flow}")));
                sheet.push(&format!("Ср./Итого|{flow}|{flow}")).push("");
            }
        });
        scratch
    };
    let results = accepted(&with_titles(["Счётчик дома Заречная, 2", "Второй счётчик: Школа"]));
    for (name, flow) in [("Заречная, 2", 22.5), ("Школа", 24.0)] {
        assert_share(&named(&results, "subscribers", name)["supply_flow_m3h"], flow / 0.972, 0.001);
    }
    let twice = import(&with_titles(["Счётчик: Школа"; 2]), &["--method", "hydraulic", "--yes"]);
    assert_eq!(twice["problems"][0]["code"], "log-overlaps");
}

#[test]
fn a_logs_unreadable_cells_are_one_question() {
    let scratch = sample();
    change_text(&scratch, "Теплосчётчики/Котельная.csv", "17.11.2026 08:34;80,0", "17.11.2026 08:34;800");
    change_text(&scratch, "Теплосчётчики/Котельная.csv", "17.11.2026 08:38", "17.11.2026 88:38");
    let asked = hydraulic(&scratch);
    assert!(about(&asked, "Теплосчётчики/Котельная.csv")["text"].as_str().unwrap().contains("всего: 2"));
    assert_same(&accepted(&scratch)["branches"], &accepted(&sample())["branches"]);
}

#[test]
fn a_hand_log_may_have_its_times_across() {
    let scratch = sample();
    fs::remove_file(scratch.path().join("job/Регистраторы/LOG4102.csv")).unwrap();
    let mut book = Book(Vec::new());
    let sheet = book.add("Лист1", &["Точка|Линия|10:00|10:30|11:00|11:30|12:00"]);
    // The simulation's true pressures at ТК-2.
    sheet.push(&format!("ТК-2|Р1, МПа{}", "|0.7228".repeat(5))).push(&format!("ТК-2|Р2, МПа{}", "|0.3134".repeat(5)));
    fs::write(scratch.path().join("job/Обход.xlsx"), book.xlsx()).unwrap();
    assert_branches_true(&accepted(&scratch), "sample");
}

#[test]
fn absolute_pressures_take_nothing_from_the_table_below_them() {
    let scratch = sample();
    fs::remove_file(scratch.path().join("job/Регистраторы/LOG4102.csv")).unwrap();
    change_book(&scratch, |book| {
        let sheet = book.add("Замеры", &["Место: ТК-2", "Время|P1 абс., МПа|P2 абс., МПа"]);
        ["10:00", "10:30", "11:00", "11:30", "12:00"]
            .iter()
            .for_each(|time| _ = sheet.push(&format!("{time}|0.8241|0.4147")));
        sheet.push("").push("Место: Заречная, 2").push("Время|G1, т/ч|G2, т/ч");
        (10..13).for_each(|hour| _ = sheet.push(&format!("{hour}:00|22.5|22.5")));
    });
    let results = accepted(&scratch);
    assert_branches_true(&results, "sample");
    assert_share(&named(&results, "subscribers", "Заречная, 2")["supply_flow_m3h"], 22.5 / 0.972, 0.001);
}
