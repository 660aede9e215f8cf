//! Saprykin's method against his article, and against buildings simulated from its equations.

use std::fs;
use std::path::Path;

use serde_json::Value;

use crate::command_line::call;
use crate::support::*;

const LEDGER: &str = "Ведомость";
const SOLUTION: &str = "Расчёт обеспеченной нагрузки";
const THERMOMETERS: &str = "Погрешность термометров";

/// tн, qтек in per cent, then τср for qоб of 75 to 125 %.
const TABLE_1: [&str; 11] = [
    "8 20.0 29.6 30.9 32.1 33.4 34.6 35.8 37.0 38.2 39.4 40.6 41.8",
    "4 28.0 33.0 34.7 36.4 38.0 39.7 41.3 42.9 44.5 46.2 47.8 49.3",
    "0 36.0 36.1 38.2 40.3 42.4 44.4 46.5 48.5 50.5 52.6 54.6 56.6",
    "-4 44.0 39.1 41.6 44.1 46.5 49.0 51.4 53.9 56.3 58.7 61.1 63.5",
    "-8 52.0 41.9 44.8 47.7 50.5 53.4 56.2 59.0 61.9 64.6 67.4 70.2",
    "-12 60.0 44.6 47.9 51.1 54.4 57.6 60.9 64.1 67.3 70.4 73.6 76.7",
    "-16 68.0 47.1 50.8 54.5 58.1 61.8 65.4 69.0 72.5 76.1 79.6 83.1",
    "-20 76.0 49.6 53.7 57.8 61.8 65.8 69.8 73.7 77.7 81.6 85.5 89.4",
    "-24 84.0 52.1 56.5 61.0 65.4 69.7 74.1 78.4 82.7 87.0 91.3",
    "-28 92.0 54.4 59.3 64.1 68.9 73.6 78.3 83.0 87.7 92.4",
    "-32 100.0 56.7 62.0 67.1 72.3 77.4 82.5 87.6 92.6",
];

/// Table 5, by the shortcut (11). Its buildings begin on the sixth row.
fn sample() -> Book {
    Book::load(Path::new("samples/balancing.xlsx"))
}

/// Other buildings under the article's design temperatures, solved exactly.
fn ledger(rows: &[impl AsRef<str>]) -> Book {
    sample().with(|book| {
        let sheet = book.setting(SOLUTION, "").sheet(LEDGER);
        sheet.rows.truncate(5);
        rows.iter().for_each(|row| _ = sheet.push(row.as_ref()));
    })
}

/// (8) and (9) for 95/70, +18 and −32 °C.
fn water(outdoor: f64, supplied: f64, [g, p, f]: [f64; 3]) -> [f64; 2] {
    let heat = p * supplied * (18.0 - outdoor) / 50.0;
    let mean = outdoor + supplied * (18.0 - outdoor) + 64.5 * (heat / f).powf(0.8);
    [mean + 12.5 * heat / g, mean - 12.5 * heat / g]
}

/// qоб and the three temperatures of a building whose supply follows the graph.
fn on_graph(outdoor: f64, building: [f64; 3]) -> (f64, [f64; 3]) {
    off_graph(outdoor, 0.0, building)
}

/// The same with a supply so many degrees warmer.
pub fn off_graph(outdoor: f64, excess: f64, building: [f64; 3]) -> (f64, [f64; 3]) {
    let (supply, mut low, mut high) = (water(outdoor, 1.0, [1.0; 3])[0] + excess, 0.0, 10.0);
    for _ in 0..60 {
        let middle = (low + high) / 2.0;
        (low, high) = if water(outdoor, middle, building)[0] > supply { (low, middle) } else { (middle, high) };
    }
    (low, [outdoor, supply, water(outdoor, low, building)[1]])
}

fn cells(temperatures: [f64; 3]) -> String {
    temperatures.map(|temperature| temperature.to_string()).join("|")
}

/// Each value rounds to the figure beside it.
#[track_caller]
fn assert_rounds(item: &Value, keys: &[&str], figures: &str) {
    assert_eq!(keys.len(), figures.split(' ').count());
    for (key, figure) in keys.iter().zip(figures.split(' ')) {
        let decimals = figure.split_once('.').map_or(0, |(_, decimals)| decimals.len());
        assert_near(&item[*key], figure.parse().unwrap(), 0.5001 / 10_f64.powi(decimals as i32));
    }
}

fn building_with(p: f64, f: f64) -> Value {
    ledger(&[format!("Дом|230|7.91|{p}|{f}|16.7|-12|68|50")]).results()["buildings"][0].take()
}

#[test]
fn both_examples_agree_with_a_separate_calculation() {
    assert_agrees("published/balancing");
    assert_agrees("simulated/balancing");
}

#[test]
fn table_1_is_reproduced_with_its_blanks() {
    let results = sample().results();
    let graph = items(&results, "graph");
    assert_eq!(graph.len(), TABLE_1.len());
    for (row, printed) in graph.iter().zip(TABLE_1) {
        let printed = Vec::from_iter(printed.split(' ').map(|cell| cell.parse::<f64>().unwrap()));
        assert_near(&row["outdoor_c"], printed[0], 0.0);
        assert_near(&row["current_load"], printed[1] / 100.0, 1e-9);
        assert_eq!(items(row, "mean_c").len(), 11);
        for (column, found) in items(row, "mean_c").iter().enumerate() {
            match printed.get(column + 2) {
                Some(&mean) => assert_near(found, mean, 0.0501),
                None => assert!(found.is_null(), "{row}"),
            }
        }
    }
    // The text has 68.3, which is 68.36 cut short.
    assert_rounds(&graph[5], &["supply_c", "return_c"], "68.36 53.4");
    assert_rounds(&graph[10], &["supply_c", "return_c"], "95.0 70.0");
}

#[test]
fn table_1_is_read_as_in_the_text() {
    let mut book = ledger(&["Дом||||||-12|65|50.2"]);
    assert_rounds(&book.results()["buildings"][0], &["supplied_load"], "0.95");
    assert_rounds(&book.setting(SOLUTION, "приближённый").results()["buildings"][0], &["supplied_load"], "0.944");
}

#[test]
fn tables_2_to_4_are_reproduced_but_for_their_known_slips() {
    // Figures with a digit more than the article's are those that (8) and (9) do not give as printed.
    for (f, table_2, table_3, table_4) in [
        (1.0, "70 1.0 18", "70 1.0", "95 70 0 0"),
        // Printed: 60.4 and 0.72, though 25/(95 − 60.53) is 0.725.
        (1.1, "68.9 1.043 20.2", "60.53 0.725", "90.3 65.3 0.19 0.26"),
        // Printed: 52.9 and 0.6; 86.3 and 61.3; and 0.41, against 2.42/5 at +8 °C.
        (1.2, "67.9 1.082 22.1", "52.49 0.588", "86.25 61.25 0.35 0.483"),
    ] {
        let building = building_with(1.0, f);
        assert_rounds(&building["at_design_flow"], &["return_c", "supplied_load", "indoor_temperature_c"], table_2);
        assert_rounds(&building["throttled"], &["return_c", "relative_flow"], table_3);
        assert_rounds(&building["mixed"], &["supply_c", "return_c", "coldest_ratio", "mildest_ratio"], table_4);
    }
}

#[test]
fn a_shortage_of_heat_takes_the_flows_of_the_text() {
    for (p, f, flow) in [(1.0, 0.95, "1.28"), (1.0, 0.9, "1.83"), (1.05, 1.0, "1.32"), (1.1, 1.0, "1.86")] {
        let building = building_with(p, f);
        assert_rounds(&building["throttled"], &["relative_flow"], flow);
        assert!(building["mixed"].is_null());
    }
}

#[test]
fn a_needed_flow_under_0_7_is_warned_of_and_mixing_is_advised() {
    let book = ledger(&["А|230||1|1.1|16.7|-12|68|50", "Б|230||1|1.2|16.7|-12|68|50"]);
    assert_eq!(book.warnings(), ["needed-flow-too-low Ведомость!E7"]);
    assert_eq!(named(&book.results(), "works", "Б")["action"], "mix");
}

#[test]
fn table_5_is_reproduced_but_for_its_known_slips() {
    let report = sample().report();
    let results = results(&report);
    let keys = ["current_load", "supplied_load", "relative_flow", "indoor_temperature_c", "corrected_orifice_mm"];
    let rows = [
        // Printed: 16.7, the orifice that is in place.
        "0.6 0.994 0.994 17.8 16.75",
        "0.6 0.968 0.807 17.0 18.6",
        "0.6 0.960 0.960 16.8 18.5",
        // Printed: g = 0.802, though the readings are those of row 2.
        "0.6 0.968 0.807 17.0 18.6",
        // Printed: 19.1 °C, which in the text is the lost orifice's diameter.
        "0.6 1.045 2.240 19.4",
    ];
    for (index, row) in rows.into_iter().enumerate() {
        assert_rounds(&results["buildings"][index], &keys[..row.split(' ').count()], row);
    }
    assert!(results["buildings"][4]["corrected_orifice_mm"].is_null());
    assert_near(&results["buildings"][4]["heat_use_kw"], 300.0 * 0.6 * 1.045, 0.1);
    assert_prints(&report, &["68,0 53,0 60,5", "68,0 50,0 59,0", "66,0 51,0 58,5", "67,0 60,0 63,5"]);
}

#[test]
fn the_work_list_is_worst_first_and_leaves_out_what_the_thermometers_explain() {
    let listed = |book: &Book| {
        let results = book.results();
        Vec::from_iter(items(&results, "works").iter().map(|work| format!("{} {}", work["name"], work["action"])))
    };
    let worst = [
        r#""Потребитель 5" "fit_orifice""#,
        r#""Потребитель 2" "change_orifice""#,
        r#""Потребитель 4" "change_orifice""#,
    ];
    assert_eq!(listed(&sample()), worst);
    assert_eq!(listed(sample().setting(THERMOMETERS, 0.1))[3], r#""Потребитель 3" "change_orifice""#);
}

#[test]
fn the_fourth_building_is_cured_as_in_the_text() {
    let before = cells(on_graph(-12.0, [1.0, 1.0, 1.1]).1);
    let results =
        ledger(&[format!("До|230|7.91|1|1.1|16.7|{before}"), "После|230|7.91|1|1.1|14.2|-12|68|47.3".into()]).results();
    assert_rounds(&results["buildings"][0]["throttled"], &["flow_t_h"], "5.74");
    assert_eq!(items(&results, "works").len(), 1);
    assert_rounds(named(&results, "works", "До"), &["orifice_mm"], "14.2");
    assert_rounds(&results["buildings"][1], &["supplied_load"], "0.999");
    // The text's g = 0.998 is a share of the new flow.
    assert_share(&results["buildings"][1]["relative_flow"], 0.998 * 5.74 / 7.91, 0.001);
}

#[test]
fn the_sources_flow_gives_the_graphs_of_the_text() {
    for (flow, printed) in [(2.0, [88.8, 76.2]), (3.0, [86.7, 78.3])] {
        let [supply, back] = water(-32.0, 1.0, [flow, 1.0, 1.0]);
        let mut book = ledger(&["Дом||||||-32|95|70"]);
        book.setting("Температура в подающем", supply).setting("Температура в обратном", back);
        let results = book.setting("Доля тепловых потерь", 0.0).results();
        assert_near(&results["source"]["relative_flow"], flow, 1e-6);
        (0..2).for_each(|line| assert_near(&results["graph"][10]["at_source_flow_c"][line], printed[line], 0.0501));
    }
    // (14) with qоб = 1.022813, from (10), and 6 % lost on the way.
    let flow = (0.8 * 1.022_813 + 0.06 * (73.85 + 22.0) / 114.5) * 25.0 / 16.9;
    assert_near(&results_of(Path::new("samples/balancing-quarter.xlsx"))["source"]["relative_flow"], flow, 1e-5);
}

#[test]
fn two_exact_rounds_give_p_where_the_article_is_biased() {
    let [cold, mild] = [-22.0, 4.0].map(|outdoor| cells(on_graph(outdoor, [1.0, 1.1, 1.0]).1));
    let mut book = ledger(&[format!("Дом|230|||||{cold}|{mild}")]);
    let found = book.setting(THERMOMETERS, 0.1).results()["two_rounds"][0].take();
    assert_rounds(&found, &["p", "relative_flow", "true_load_kw", "article_p"], "1.10000 1.00000 253.00 1.019");
    assert!(number(&found["p_low"]) < 1.0 && number(&found["p_high"]) > 1.2);

    book.setting(THERMOMETERS, 0.5).assert_warns("losses-not-determined Ведомость!L6");
    assert!(book.results()["two_rounds"][0]["p"].is_null());
}

/// The interval of `key` holds the truth about 95 times in 100. An open end holds anything.
fn assert_covers(found: &[Value], key: &str, truths: &[f64]) {
    let holds = |(item, truth): &(&Value, &f64)| {
        let [low, high] = ["low", "high"].map(|end| item[format!("{key}_{end}")].as_f64());
        low.is_some_and(|low| low <= **truth) && high.is_none_or(|high| **truth <= high)
    };
    let share = found.iter().zip(truths).filter(holds).count() as f64 / truths.len() as f64;
    println!("{key}: the interval holds the truth in {:.1} % of {} buildings", 100.0 * share, truths.len());
    assert!((0.925..=0.975).contains(&share), "{key}: {share}");
}

#[test]
fn intervals_hold_the_true_load_and_flow() {
    let (mut chance, mut rows, mut loads, mut flows) = (fastrand::Rng::with_seed(1), vec![], vec![], vec![]);
    for index in 0..1000 {
        let (outdoor, flow) = (-28.0 + 30.0 * chance.f64(), 0.6 + 1.9 * chance.f64());
        let (supplied, exact) = on_graph(outdoor, [flow, 1.0, 1.0]);
        rows.push(format!("Дом {index}||||||{}", cells(exact.map(|exact| exact + chance.f64() - 0.5))));
        loads.push(supplied);
        flows.push(flow);
    }
    let results = ledger(&rows).results();
    assert_covers(items(&results, "buildings"), "supplied_load", &loads);
    assert_covers(items(&results, "buildings"), "relative_flow", &flows);
}

#[test]
fn intervals_hold_the_true_p() {
    let (mut chance, mut rows, mut truths) = (fastrand::Rng::with_seed(2), vec![], vec![]);
    for index in 0..1000 {
        let (p, flow) = (0.9 + 0.4 * chance.f64(), 0.8 + 0.5 * chance.f64());
        let [cold, mild] = [-22.0, 4.0]
            .map(|outdoor| cells(on_graph(outdoor, [flow, p, 1.0]).1.map(|exact| exact + 0.2 * chance.f64() - 0.1)));
        rows.push(format!("Дом {index}||||||{cold}|{mild}"));
        truths.push(p);
    }
    assert_covers(items(&ledger(&rows).setting(THERMOMETERS, 0.1).results(), "two_rounds"), "p", &truths);
}

#[test]
fn mistakes_name_their_cell() {
    for (address, value, code) in [
        ("I6", Cell::from(70.0), "return-not-colder"),
        ("G6", 17.0.into(), "outdoor-too-warm"),
        ("H6", "".into(), "cell-blank"),
        ("B6", 230_000.0.into(), "out-of-range"),
        ("A7", "Потребитель 1".into(), "subscriber-twice"),
    ] {
        let book = sample().with(|book| _ = book.sheet(LEDGER).set(address, value));
        assert_eq!(book.errors(), [format!("{code} {LEDGER}!{address}")]);
    }
    let mut cold = ledger(&["Дом||||||-12|12|10"]);
    assert_eq!(cold.setting(SOLUTION, "приближённый").errors(), ["water-too-cold-to-heat Ведомость!I6"]);
}

/// A method's sample gets its row in the register and a report that verifies. Returns the row.
pub fn filed(method: &str) -> Value {
    let folder = tempfile::tempdir().unwrap();
    fs::create_dir(folder.path().join("in")).unwrap();
    fs::copy(format!("samples/{method}.xlsx"), folder.path().join("in/book.xlsx")).unwrap();
    let run = call(folder.path(), &["batch", "in", "-o", "out", "--today", "2026-12-20"]);
    assert_eq!(run.status, 0, "{}", run.errors);
    let run = call(folder.path(), &["verify", "out/book.report.pdf"]);
    assert_eq!(run.status, 0, "{}", run.out);
    let register: Value = serde_json::from_slice(&fs::read(folder.path().join("out/register.json")).unwrap()).unwrap();
    let row = register["districts"][0]["objects"][0]["tests"][0].clone();
    assert_eq!([&row["method"], &row["standing"]], [method, "no_term"]);
    row
}

#[test]
fn it_is_filed_and_verified() {
    let row = filed("balancing");
    assert_eq!(row["verdict"], "needs_adjustment");
    assert_rounds(&row["figures"], &["least_supplied", "most_supplied", "work_count"], "0.960 1.045 3");
}

#[test]
fn a_typed_flow_that_allows_for_the_radiators_is_not_reduced_again() {
    let results = ledger(&["А|230|5.74|1|1.1|14.2|-12|68|47.3"]).results();
    assert_near(&named(&results, "buildings", "А")["throttled"]["flow_t_h"], 5.74, 0.01);
}

#[test]
fn unlikely_readings_are_warned_of_and_get_no_absurd_orifice() {
    ledger(&["А|230||1|1|16.7|12|68|50"]).assert_warns("supplied-unlikely Ведомость!I6");
    let barely_cooled = ledger(&["А|230||1|1|16.7|-12|68|67.9"]);
    barely_cooled.assert_warns("drop-within-error Ведомость!I6");
    let work = named(&barely_cooled.results(), "works", "А").clone();
    assert!(work["action"] == "measure_again" && work["orifice_mm"].is_null());
}

#[test]
fn a_supply_off_the_chart_is_mended_before_any_orifice() {
    for (readings, action) in
        [("55|42.8", "raise_supply"), ("55|46.6", "raise_supply"), ("78|61", "lower_supply"), ("78|50", "lower_supply")]
    {
        let results = ledger(&["Б|230||1|1|16.7|-12|68|45".to_owned(), format!("А|230||1|1|16.7|-12|{readings}")])
            .setting(THERMOMETERS, 0.1)
            .results();
        let first = &results["works"][0];
        assert_eq!([&results["verdict"], &first["name"], &first["action"]], ["supply_off_chart", "А", action]);
        assert!(first["orifice_mm"].is_null());
    }
    assert_prints(
        &ledger(&["А|230||1|1|16.7|-12|55|42.8"]).report(),
        &["Отклонение – 13,4 °C", "Поднять температуру подаваемой воды"],
    );
}

#[test]
fn a_building_that_has_its_mixing_needs_no_more() {
    let [supply, back] = water(-20.0, 1.0, [1.0, 1.0, 1.25]);
    assert_eq!(ledger(&[format!("А|230||1|1.25|16.7|-20|{supply}|{back}")]).results()["verdict"], "balanced");
    // With less flow, the same water may as well be a cold network's.
    let starved = format!("А|230||1|1.25|16.7|-20|{supply}|{}", back - 6.0);
    assert_eq!(ledger(&[&starved]).results()["works"][0]["action"], "raise_supply");
    assert_eq!(ledger(&[&starved, "Б|230||1|1|16.7|-12|68.4|53.4"]).results()["works"][0]["action"], "change_orifice");
}

#[test]
fn doubtful_readings_enter_no_conclusion() {
    let book = ledger(&["А|230||1|1|16.7|-12|68.4|53.4", "Б|230||1|1|16.7|12|68|50", "В|230||1|1|16.7|-12|68|67.9"]);
    let results = book.results();
    assert_eq!(results["verdict"], "readings_doubtful");
    for (name, standing, reason) in
        [("Б", "provisional", "unlikely_readings"), ("В", "not_determined", "drop_within_error")]
    {
        let building = named(&results, "buildings", name);
        assert_eq!([&building["standing"], &building["standing_reason"]], [standing, reason]);
        assert!(named(&results, "works", name)["orifice_mm"].is_null());
    }
    assert_prints(&book.report(), &["установлены для 1 потребителя из 3", "Обеспеченная нагрузка – 1,00;"]);
}
