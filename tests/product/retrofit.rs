//! Aleksakhin's method. Figures that the paper lacks come from a separate march of (1) along the
//! same main, with the norms of table 2 of ЦЕ-0002.

use std::path::Path;

use serde_json::Value;

use crate::balancing::filed;
use crate::support::*;

const BUILDINGS: &str = "Здания";
/// kW in a tonne an hour that cools by a degree.
const CAPACITY: f64 = 4.187 / 3.6;

/// Ten buildings of 1 MW, 50 m apart, each with μ = 0.6.
fn sample() -> Book {
    Book::load(Path::new("samples/retrofit.xlsx"))
}

/// A main with the sections and mean bores of the paper's first scheme. Offshoots of 30 m give about its share of M.
fn papers_main(load_kw: u32, bores: [u32; 10], offshoot: u32) -> Book {
    sample().with(|book| {
        book.sheet(SECTIONS).rows.truncate(5);
        book.sheet(BUILDINGS).rows.truncate(4);
        for (index, bore) in (1..).zip(bores) {
            let from = if index == 1 { "ЦТП".to_owned() } else { format!("ТК-{}", index - 1) };
            for line in ["п", "о"] {
                book.sheet(SECTIONS).push(&format!("{from}|ТК-{index}|{line}|151|{bore}"));
                book.sheet(SECTIONS).push(&format!("ТК-{index}|Дом {index}|{line}|30|{offshoot}"));
            }
            book.sheet(BUILDINGS).push(&format!("Дом {index}||{load_kw}|0.6"));
        }
    })
}

fn supply_change_percent(results: &Value) -> f64 {
    100.0 * (number(&results["after"]["supply_loss_kw"]) / number(&results["before"]["supply_loss_kw"]) - 1.0)
}

#[track_caller]
fn assert_farthest_first(results: &Value) {
    let order = Vec::from_iter(items(results, "order").iter().map(|step| step["name"].as_str().unwrap()));
    assert_eq!(order, Vec::from_iter((1..=10).rev().map(|index| format!("Дом {index}"))));
}

#[test]
fn an_insulated_building_has_the_papers_temperatures() {
    let results = sample().results();
    let building = named(&results, "buildings", "Дом 1");
    assert_near(&building["radiator_return_c"], 53.36, 0.005);
    assert_near(&building["network_return_c"], 63.36, 0.005);
    assert_near(&building["radiator_supply_c"], 53.36 + 0.6 * 25.0, 0.005);
    assert_near(&building["nominal_flow_ratio"], 0.360, 0.0005);
}

#[test]
fn the_heat_balance_closes() {
    let uneven = sample().with(|book| {
        book.sheet(BUILDINGS).set("D5", "").set("D9", 0.85).set("C12", 120.0);
        book.sheet(SECTIONS).set("D44", 900.0).set("F6", 100.0).set("G6", 100.0).set("I6", -23.0);
    });
    for (book, loads) in [(sample(), [10_000.0, 6000.0]), (uneven, [9120.0, 6122.0])] {
        let results = book.results();
        for (when, load) in ["before", "after"].into_iter().zip(loads) {
            let cooling = |section: &Value| {
                let [flow, inlet, outlet] = ["flow_t_h", "inlet_c", "outlet_c"].map(|key| number(&section[when][key]));
                CAPACITY * flow * (inlet - outlet)
            };
            let (whole, lost) = (&results[when], items(&results, "sections").iter().map(cooling).sum::<f64>());
            let given = CAPACITY * number(&whole["flow_t_h"]) * (105.0 - number(&whole["return_c"]));
            assert!((given / (load + lost) - 1.0).abs() < 1e-4, "{when}: {given} against {load} + {lost}");
            assert_share(&whole["loss_kw"], lost, 1e-4);
            assert_share(&whole["source_heat_kw"], given, 1e-4);
        }
    }
}

#[test]
fn on_ten_equal_buildings_the_supply_line_hardly_changes_and_the_farthest_come_first() {
    let results = sample().results();
    for (when, supply, back) in [("before", 80.983, 75.643), ("after", 80.815, 58.712)] {
        assert_near(&results[when]["supply_loss_kw"], supply, 0.001);
        assert_near(&results[when]["return_loss_kw"], back, 0.001);
    }
    assert!(supply_change_percent(&results).abs() < 0.5);
    assert_farthest_first(&results);
}

/// The paper says 0.5 % at the most. The change goes as the line's loss over the load, which is higher here.
#[test]
fn with_the_papers_own_sizes_the_supply_line_changes_by_more_than_it_says() {
    for (load_kw, bores, offshoot, percent) in [
        (1000, [309, 309, 309, 309, 309, 309, 259, 259, 259, 150], 125, -0.652),
        (500, [259, 259, 259, 207, 207, 207, 207, 207, 150, 125], 100, -1.042),
        (250, [207, 207, 207, 207, 207, 150, 150, 150, 125, 100], 82, -1.700),
    ] {
        let results = papers_main(load_kw, bores, offshoot).results();
        assert_near(&supply_change_percent(&results).into(), percent, 0.005);
        assert_farthest_first(&results);
    }
}

#[test]
fn the_quick_estimates_stand_beside_the_curve_and_are_marked_out_of_range() {
    let results = sample().results();
    let backs = [0.9688, 0.9390, 0.9101, 0.8834, 0.8582, 0.8356, 0.8157, 0.7985, 0.7852, 0.7762];
    let wholes = [0.9848, 0.9703, 0.9562, 0.9432, 0.9308, 0.9198, 0.9101, 0.9017, 0.8952, 0.8908];
    // (7) with equal flows, over ten sections of 50 m and the last offshoot.
    assert_near(&results["mean_relative_flow"], (5.5 * 50.0 + 0.1 * 15.0) / 515.0, 0.002);
    let flow = number(&results["mean_relative_flow"]);
    for (index, (back, whole)) in backs.into_iter().zip(wholes).enumerate() {
        let (step, saved) = (&results["order"][index], 0.04 * (index + 1) as f64);
        assert_near(&step["group_mu"], 1.0 - saved, 1e-9);
        assert_near(&step["return_ratio"], back, 1e-4);
        assert_near(&step["network_ratio"], whole, 1e-4);
        assert_near(&step["estimated_return_ratio"], 1.0 / (1.0 + (0.39 + 0.63 * flow) * saved), 1e-9);
        assert_near(&step["estimated_network_ratio"], 1.0 / (1.0 + (0.17 + 0.25 * flow) * saved), 1e-9);
        assert_eq!(step["estimate_in_range"], (2..=6).contains(&index));
        // The manual's bounds.
        assert_share(&step["estimated_return_ratio"], back, 0.019);
        assert_share(&step["estimated_network_ratio"], whole, 0.0135);
    }
}

#[test]
fn mistakes_name_their_cell() {
    for (sheet, address, value, error) in [
        (BUILDINGS, "D5", Cell::from(60.0), "out-of-range Здания!D5"),
        (BUILDINGS, "A5", "Дом 11".into(), "subscriber-node-unknown Здания!A5"),
        (SECTIONS, "D6", "".into(), "cell-blank Участки!D6"),
        (SECTIONS, "F6", 100.0.into(), "cell-blank Участки!G6"),
    ] {
        assert_eq!(sample().with(|book| _ = book.sheet(sheet).set(address, value)).errors(), [error]);
    }
    let untouched = sample().with(|book| _ = book.sheet(BUILDINGS).convert(3, 4, |_| Cell::Empty));
    assert_eq!(untouched.errors(), ["nothing-insulated Здания!D5"]);
    sample().with(|book| _ = book.sheet(BUILDINGS).set("C14", 1.0)).assert_warns("water-arrives-cool Здания!A14");
}

#[test]
fn it_is_filed_and_verified() {
    let row = filed("retrofit");
    assert_near(&row["figures"]["loss_before_kw"], 80.983 + 75.643, 0.002);
    assert_near(&row["figures"]["loss_after_kw"], 80.815 + 58.712, 0.002);
}

/// Its supply pipe's loss, kW.
fn one_pipe(cells: &str) -> f64 {
    let book = sample().with(|book| {
        book.sheet(SECTIONS).rows.truncate(5);
        book.sheet(BUILDINGS).rows.truncate(4);
        ["п", "о"].iter().for_each(|line| _ = book.sheet(SECTIONS).push(&format!("ЦТП|Дом|{line}|100|{cells}")));
        book.sheet(BUILDINGS).push("Дом||2000|0.6");
    });
    number(&book.results()["before"]["supply_loss_kw"])
}

#[test]
fn a_norm_follows_the_pipe_and_its_laying() {
    // Table 2 for 720 mm: 306 − 125 kcal/(m·h) at 85 °C over the soil.
    for bore in ["700", "702", "704"] {
        assert_share(&one_pipe(bore).into(), 1.163 * 181.0 * 0.115 * 100.0 / 85.0, 1e-9);
    }
    // Table 1 for 219 mm, 128 °C over the air: 95 + 17·8/25.
    for cells in ["207|||надземная|-23", "207||||-23"] {
        assert_share(&one_pipe(cells).into(), 1.163 * 100.44 * 0.115, 1e-9);
    }
}

#[test]
fn a_pipe_takes_the_norm_of_its_year() {
    // At 90/50 °C, for DN 200: table 2.5's supply pipe, table 2.3's with foam, and a part of table 4.3's sum. Then
    // table 1.3 for DN 1000, which ЦЕ-0002 lacks.
    let cases = [
        ("207|||канальная|||1995", 46.0),
        ("207|||бесканальная|||1995|ППУ", 0.7 * 77.0),
        ("207||||||2010", 52.0 * 85.0 / 130.0),
        ("1000", 410.0 - 170.0),
    ];
    for (cells, norm) in cases {
        assert_share(&one_pipe(cells).into(), 1.163 * norm * 0.115 * 100.0 / 85.0, 1e-9);
    }
}
