//! Kidun's chapters 2 to 4. The book has no worked examples, so each figure is a formula written out here, an identity,
//! or comes from a separate calculation with another implementation of IAPWS-IF97.

use std::path::Path;

use serde_json::{Value, json};

use crate::balancing::filed;
use crate::support::*;

mod inlets;
mod reading;

const NAMES: [&str; 5] = ["Квартал 1", "Квартал 2", "Цех", "Школа", "Дом 7"];
const SUPPLY: &str = "Расчётная температура в подающем";
const SOURCE_HEAD: &str = "Располагаемый напор";
const INLET_HEAD: &str = "Необходимый напор";
const RETURN_PRESSURE: &str = "Давление в обратной";
/// kW in a tonne an hour that cools by a degree.
const CAPACITY: f64 = 4.187 / 3.6;
/// Pa in a metre of water at 70 °C.
const METRE: f64 = 977.90874 * 9.80665;

/// An old main on rows 6 to 11 and five branches without bores; 130/95/70 °C, −24 °C outdoors, 80 Pa/m.
fn shipped() -> Book {
    Book::load(Path::new("samples/regime.xlsx"))
}

/// The separate figures are for the tower's load over 60 °C. Its exchanger has only 55, so the load is cut to match.
pub fn sample() -> Book {
    shipped().with(|book| _ = book.sheet(SUBSCRIBERS).set("J10", 0.42 * 55.0 / 60.0))
}

fn with_setting(caption: &str, value: impl Into<Cell>) -> Book {
    sample().with(|book| _ = book.setting(caption, value))
}

/// No pipe has a bore or a roughness.
fn all_new() -> Book {
    sample().with(|book| _ = book.sheet(SECTIONS).convert(6, 5, |_| Cell::Empty).convert(7, 5, |_| Cell::Empty))
}

fn pipe<'a>(results: &'a Value, to: &str, line: &str) -> &'a Value {
    items(results, "sections").iter().find(|pipe| pipe["to"] == to && pipe["line"] == line).unwrap()
}

fn of_consumers(results: &Value, key: &str) -> Value {
    Value::Array(NAMES.iter().map(|name| named(results, "consumers", name)[key].clone()).collect())
}

/// To the six decimals that the separate figures are written with.
#[track_caller]
fn assert_figures(found: &Value, expected: Value) {
    assert_holds(found, &expected, "", &|_, number| 1e-6 + 1e-7 * number.abs());
}

#[track_caller]
fn assert_loads(found: &Value, [heating, ventilation, hot_water]: [f64; 3]) {
    assert_figures(found, json!({"heating": heating, "ventilation": ventilation, "hot_water": hot_water}));
}

/// (2.17) times χ of the week and of the day, (2.19).
fn peak_hot_water(people: f64, litres: f64) -> f64 {
    1.2 * 2.0 * 1.2 * people * litres * (55.0 - 5.0) * 4.187 / 86_400.0
}

#[test]
fn design_loads_follow_each_kind_of_building_data() {
    let results = shipped().results();
    let school = 1.85 / 14_500_f64.powf(1.0 / 6.0) * 14.5 * 42.0;
    for (name, loads) in [
        ("Квартал 1", [87.0 * 38.0 * 1.25, 87.0 * 38.0 * 0.25 * 0.4, peak_hot_water(1700.0, 130.0)]),
        ("Квартал 2", [1.9 * 1163.0, 0.0, 2.4 * 0.35 * 1163.0]),
        ("Цех", [1.25 * 0.52 * 42.0 * 40.0 - 60.0, 0.8 / 3600.0 * 42_000.0 * 1.26 * 27.0, 0.0]),
        ("Школа", [school, 0.09 * 14.5 * 29.0, 0.0]),
        ("Дом 7", [0.42 * 27.0 * 42.0, 0.0, peak_hot_water(320.0, 105.0)]),
    ] {
        assert_loads(&named(&results, "consumers", name)["design_kw"], loads);
    }
    let by_envelope = sample().with(|book| {
        book.sheet(SUBSCRIBERS).set("I10", "").set("J10", "").set("L10", 11_000.0).set("M10", 0.05).set("N10", 20.0);
    });
    let results = by_envelope.results();
    assert_near(&named(&results, "consumers", "Дом 7")["design_kw"]["heating"], 1.05 * 11.0 * 42.0 - 20.0, 1e-9);
}

#[test]
fn mean_and_yearly_loads_follow_the_seasons_mean() {
    let results = sample().results();
    let block = named(&results, "consumers", "Квартал 1");
    let mean = [4132.5 * 19.6 / 42.0, 330.6 * 19.6 / 29.0, peak_hot_water(1700.0, 130.0) / 2.4];
    let hot_water_hours = 4656.0 + 0.8 * 40.0 / 50.0 * (8400.0 - 4656.0);
    assert_loads(&block["mean_kw"], mean);
    assert_loads(&block["yearly_mwh"], [mean[0] * 4.656, mean[1] * 0.75 * 4.656, mean[2] * hot_water_hours / 1000.0]);
    // The shop is kept at 16 °C, and its gains are the same in any weather.
    assert_loads(
        &named(&results, "consumers", "Цех")["mean_kw"],
        [1092.0 * 17.6 / 40.0 - 60.0, 317.52 * 17.6 / 27.0, 0.0],
    );
}

#[test]
fn the_duration_curve_runs_from_the_design_load_to_the_seasons_end() {
    let results = shipped().results();
    let curve = items(&results, "duration");
    for point in curve {
        let share = number(&point["hours"]) / 4656.0;
        // This power gives the curve a mean of −1.6 °C.
        assert_near(&point["outdoor_c"], -24.0 + 32.0 * share.powf(9.6 / 22.4), 1e-9);
    }
    assert_loads(&curve[0]["load_kw"], [8078.633790, 685.965, 1147.334861]);
    assert_figures(curve.last().unwrap(), json!({"hours": 4656.0, "outdoor_c": 8.0}));
}

#[test]
fn flows_carry_the_loads_and_an_open_systems_hot_water_does_not_return() {
    let (heating, peak) = (1.9 * 1163.0 / (CAPACITY * 60.0), 2.4 * 0.35 * 1163.0);
    let [closed, by_mean, open] = [peak / 40.0, peak / 2.4 / 40.0, peak / 50.0].map(|flow| heating + flow / CAPACITY);
    for (book, supply, back, whole, head) in [
        (sample(), closed, closed, 184.786305, 39.181747),
        (with_setting("Расход на горячее", "средней"), by_mean, by_mean, 150.259390, 29.714510),
        (with_setting("Система", "открытая"), open, heating, 172.948505, 30.160860),
    ] {
        let results = book.results();
        let block = named(&results, "consumers", "Квартал 2");
        assert_figures(block, json!({"supply_flow_t_h": supply, "return_flow_t_h": back}));
        assert_figures(&results, json!({"flow_t_h": whole, "source_head_m": head}));
        assert_near(&pipe(&results, "ТК-1", "supply")["flow_t_h"], whole, 1e-6);
        assert_near(&pipe(&results, "Квартал 2", "return")["flow_t_h"], back, 1e-6);
    }
}

#[test]
fn an_elevator_is_not_throttled_below_its_head() {
    let results = sample().with(|book| _ = book.sheet(SUBSCRIBERS).set("D9", 8.0)).results();
    let school = named(&results, "consumers", "Школа");
    let excess = number(&school["available_head_m"]) - 15.0;
    let heating = number(&school["design_kw"]["heating"]) / (CAPACITY * 60.0);
    assert_eq!(school["scheme"], "elevator");
    assert_near(&school["orifice_mm"], 10.0 * (heating.powi(2) / excess).powf(0.25), 1e-9);
}

#[test]
fn a_head_that_the_old_main_uses_up_makes_no_giant_branches() {
    let results = sample().with(|book| _ = book.setting("Располагаемый напор", 15.5)).results();
    assert_eq!(results["verdict"], "limits_broken");
    assert!(items(&results, "sections").iter().all(|section| number(&section["bore_mm"]) <= 259.0));
}

#[test]
fn a_bore_is_the_nearest_standard_one_or_the_next_that_passes() {
    let (closed, open) = (sample().results(), with_setting("Система", "открытая").results());
    // The school's nearest pipe is of 50 mm, which would lose over 80 Pa/m.
    for (name, preliminary, bore, nominal, when_open) in [
        ("Квартал 1", 181.017160, 207, 200, 166.803293),
        ("Квартал 2", 143.379807, 150, 150, 130.258839),
        ("Цех", 97.890463, 100, 100, 97.890463),
        ("Школа", 52.729639, 69, 70, 52.729639),
        ("Дом 7", 81.267953, 82, 80, 73.356761),
    ] {
        for line in ["supply", "return"] {
            let expected = json!({"preliminary_bore_mm": preliminary, "bore_mm": bore, "nominal_mm": nominal});
            assert_figures(pipe(&closed, name, line), expected);
            assert_figures(pipe(&open, name, line), json!({"preliminary_bore_mm": when_open}));
        }
    }
    assert_figures(pipe(&closed, "ТК-1", "supply"), json!({"bore_mm": 259, "preliminary_bore_mm": null}));
}

#[test]
fn losses_follow_the_three_friction_laws_and_the_equivalent_lengths() {
    let results = sample().results();
    // The main has Σξ, the branches take 0.4 of their length, and the school's return pipe is below Re = 568·d/k.
    for (to, line, [velocity, friction, gradient, length, loss]) in [
        ("ТК-1", "supply", [1.041828, 0.034479, 67.561104, 45.071111, 31_420.717682]),
        ("ТК-3", "return", [1.037250, 0.037379, 131.090607, 20.064757, 52_444.731951]),
        ("Школа", "supply", [0.302800, 0.032094, 19.940526, 36.0, 2512.506281]),
        ("Школа", "return", [0.289560, 0.033548, 19.932356, 36.0, 2511.476811]),
    ] {
        let found = pipe(&results, to, line);
        assert_figures(found, json!({"velocity_m_s": velocity, "friction_factor": friction, "loss_pa": loss}));
        assert_figures(found, json!({"gradient_pa_m": gradient, "equivalent_length_m": length}));
    }
    let laminar = sample().with(|book| {
        book.sheet(SUBSCRIBERS).set("E7", 0.002).set("G7", "");
        book.sheet(SECTIONS).set("G12", 150.0).set("G13", 150.0);
    });
    assert_near(&pipe(&laminar.results(), "Квартал 2", "return")["friction_factor"], 0.328694, 1e-6);
}

#[test]
fn a_sized_network_passes_its_own_check_and_again_with_its_bores_typed() {
    for head in [None, Some(20.0), Some(30.0), Some(40.0)] {
        let mut book = all_new();
        book.setting(SOURCE_HEAD, head.map_or(Cell::Empty, Cell::Number));
        let sized = book.results();
        // (3.14), over the 1470 m to the farthest consumer.
        let gradient = head.map_or(80.0, |head: f64| (head - 15.0) * METRE / (2.0 * 1470.0 * 1.4));
        assert_figures(&sized, json!({"verdict": "workable", "sizing_gradient_pa_m": gradient, "roughness": null}));
        assert_near(&sized["source_head_m"], head.unwrap_or(26.310246), 1e-6);
        assert!(items(&sized, "consumers").iter().all(|one| number(&one["available_head_m"]) > 15.0 - 1e-9));
        for section in items(&sized, "sections") {
            assert!(number(&section["velocity_m_s"]) <= 3.5);
            assert!(head.is_some() || number(&section["gradient_pa_m"]) <= 80.0, "{section}");
        }
        for index in 5..21 {
            let sheet = book.sheet(SECTIONS);
            let line = if sheet.rows[index][2].text() == "п" { "supply" } else { "return" };
            let bore = number(&pipe(&sized, &sheet.rows[index][1].text(), line)["bore_mm"]);
            sheet.put(index, 6, bore);
        }
        let typed = book.results();
        assert_figures(&typed, json!({"verdict": "workable", "sizing_gradient_pa_m": null}));
        assert_same(&typed["consumers"], &sized["consumers"]);
        assert!(book.warnings().is_empty());
    }
}

#[test]
fn branches_grow_to_make_up_for_an_old_main() {
    // With the bores for 80 Pa/m the sample needs 39.2 m.
    let results = with_setting(SOURCE_HEAD, 37.0).results();
    assert_figures(&results, json!({"verdict": "workable", "source_head_m": 37.0}));
    assert!(items(&results, "consumers").iter().all(|one| number(&one["available_head_m"]) >= 15.0));
}

#[test]
fn heads_orifices_stability_and_hammer() {
    let results = sample().results();
    let available = [31.154273, 15.0, 28.175398, 28.613715, 16.389560];
    assert_figures(&of_consumers(&results, "available_head_m"), json!(available));
    assert_figures(&of_consumers(&results, "stability"), json!(available.map(|head: f64| (head / 39.181747).sqrt())));
    for (name, available) in NAMES.into_iter().zip(available) {
        let own = named(&results, "consumers", name);
        let flow = number(&own["design_kw"]["heating"]) / CAPACITY / if name == "Дом 7" { 55.0 } else { 60.0 };
        match available > 15.0 {
            true => assert_share(&own["orifice_mm"], 10.0 * (flow * flow / (available - 15.0)).powf(0.25), 1e-6),
            false => assert!(own["orifice_mm"].is_null()),
        }
    }
    let back = json!([41.924029, 31.820640, 46.380178, 34.171718, 33.141389]);
    assert_figures(&of_consumers(&results, "return_head_m"), back);
    assert_figures(&results, json!({"network_pump_head_m": 39.181747 + 18.0, "boiling_head_m": 22.615688}));
    let hammer = json!({"section": "Котельная – ТК-1", "line": "supply", "surge_m": 106.236855, "peak_m": 184.418602});
    assert_figures(&results["hammer"], hammer);
    let pumped = sample().with(|book| _ = book.sheet(SECTIONS).set("S8", 10.0));
    assert_near(&pumped.results()["source_head_m"], 39.181747 - 10.0, 1e-6);
}

#[test]
fn the_levels_fill_what_they_can_and_keep_the_water_from_boiling() {
    // To fill the tower, 137 + 48 + 5 m, would crush the shop at 118 m; the next top is 139 + 15 m.
    let results = sample().results();
    assert_figures(&results, json!({"static_level_m": 159, "return_level_m": 159, "makeup_pump_head_m": 39}));
    assert_figures(&of_consumers(&results, "static_head_m"), json!([38, 20, 41, 29, 22]));
    let lower_tower = sample().with(|book| _ = book.sheet(SUBSCRIBERS).set("C10", 30.0));
    assert_near(&lower_tower.results()["static_level_m"], 137.0 + 30.0 + 5.0, 1e-9);

    let hot = with_setting(SUPPLY, 170.0).with(|book| _ = book.setting(INLET_HEAD, 15.0)).results();
    assert_figures(&hot, json!({"static_level_m": 159, "boiling_head_m": 77.025814}));
    assert_near(&pipe(&hot, "Квартал 2", "supply")["end_level_m"], 139.0 + 77.025814, 1e-5);
    assert_near(&hot["makeup_pump_head_m"], number(&hot["return_level_m"]) - 120.0, 1e-9);
}

#[test]
fn each_scheme_has_its_reason() {
    let hill = sample().with(|book| _ = book.sheet(SECTIONS).set("D12", 200.0).set("D13", 200.0));
    for (book, name, scheme, reason, backpressure) in [
        (sample(), "Квартал 2", "elevator", "head_suffices", false),
        (sample(), "Дом 7", "independent", "above_static_level", false),
        (hill, "Цех", "independent", "static_too_high", false),
        (with_setting(RETURN_PRESSURE, 6.0), "Квартал 1", "independent", "return_too_high", false),
        (with_setting(RETURN_PRESSURE, 2.0), "Квартал 1", "elevator", "head_suffices", true),
        (with_setting(INLET_HEAD, 8.0), "Квартал 2", "mixing_pump", "head_too_low", false),
        (with_setting(SUPPLY, 95.0), "Школа", "direct", "no_mixing_needed", false),
    ] {
        let expected = json!({"scheme": scheme, "reason": reason, "needs_backpressure": backpressure});
        assert_figures(named(&book.results(), "consumers", name), expected);
    }
}

#[test]
fn broken_limits_are_named_and_measured() {
    let low = with_setting(RETURN_PRESSURE, 1.0).with(|book| _ = book.setting("Статическое давление", 1.0));
    let supply_m = number(&pipe(&low.results(), "Квартал 2", "supply")["end_level_m"]) - 139.0;
    let breaches = json!([
        {"limit": "boiling", "regime": "design", "nodes": 2, "name": "Квартал 2", "by_m": 22.615688 - supply_m},
        // With little flow, the return line's losses no longer hold it up.
        {"limit": "emptying", "regime": "summer", "name": "Квартал 2"},
        {"limit": "emptying_at_rest", "nodes": 3, "name": "Квартал 2", "by_m": 139.0 - 120.0 - 98_066.5 / METRE},
    ]);
    assert_figures(&low.results(), json!({"verdict": "limits_broken", "breaches": breaches}));
    low.assert_warns("breach-boiling");

    let weak = with_setting("Допустимое давление в трубопроводах", 6.0).results();
    let breach = json!({"limit": "strength", "regime": "summer", "name": "Цех"});
    let discharge = json!({"limit": "discharge", "by_m": 159.0 + 57.181747 - 120.0 - 6.0 * 98_066.5 / METRE});
    assert_figures(&weak["breaches"][0], breach);
    assert_figures(&weak["breaches"][1], discharge);
    assert_eq!(weak["verdict"], "limits_broken");

    let mut short = with_setting(SOURCE_HEAD, 30.0);
    for (index, bore) in [150.0, 207.0, 100.0, 69.0, 82.0].into_iter().enumerate() {
        short.sheet(SECTIONS).put(11 + 2 * index, 6, bore).put(12 + 2 * index, 6, bore);
    }
    let results = short.results();
    assert_eq!(results["verdict"], "limits_broken");
    assert_near(&named(&results, "consumers", "Квартал 2")["available_head_m"], 15.0 + 30.0 - 39.181747, 1e-6);
    assert_eq!(short.warnings(), ["consumer-short Абоненты!A7", "consumer-short Абоненты!A10"]);
}

#[test]
fn a_ring_shares_its_flow_and_needs_its_bores() {
    let ring = |bore: &str| {
        sample().with(|book| {
            for line in ["п", "о"] {
                book.sheet(SECTIONS).push(&format!("ТК-1|ТК-3|{line}|135||700|{bore}"));
            }
        })
    };
    let results = ring("150").results();
    for (line, flow) in [("supply", 30.207859), ("return", 30.127758)] {
        assert_near(&span(&results, "sections", ["ТК-1", "ТК-3", line])["flow_t_h"], flow, 1e-4);
        assert_near(&span(&results, "sections", ["ТК-2", "ТК-3", line])["flow_t_h"], 64.529276 - flow, 1e-4);
    }
    assert_eq!(ring("").errors(), ["ring-needs-bore Участки!G22"]);
}

#[test]
fn regulation_is_chosen_by_stability_and_every_graph_gives_the_load() {
    let results = sample().with(|book| _ = book.setting("Температура излома", 40.0)).results();
    assert_figures(&results, json!({"stability": 0.618734, "regulation": "mixed"}));
    assert_figures(&with_setting(INLET_HEAD, 3.0).results(), json!({"stability": 0.332217, "regulation": "quality"}));
    assert_eq!(items(&results, "graph").len(), 17);
    for step in items(&results, "graph") {
        let load = (18.0 - number(&step["outdoor_c"])) / 42.0;
        assert_near(&step["quality"]["relative_flow"], 1.0, 1e-9);
        assert_near(&step["mixed"]["relative_flow"], load.powf(0.33), 1e-9);
        assert_near(&step["quantity"]["supply_c"], 130.0, 1e-9);
        for point in [&step["quality"], &step["mixed"], &step["quantity"]] {
            let flow = number(&point["relative_flow"]);
            let back = 18.0 + 64.5 * load.powf(0.8) - 12.5 * load / flow;
            assert_near(&point["return_c"], back.max(18.0), 1e-9);
            assert_near(&point["supply_c"], back.max(18.0) + 60.0 * load / flow, 1e-9);
            assert_eq!(point["held_at_indoor"], back < 18.0);
        }
    }
}

#[test]
fn old_pipes_cost_head_and_power() {
    let results = sample().results();
    let power = 184.786305 / 3.6 * 9.80665 * 6.336346295 / 0.7 / 1000.0;
    let short = json!([{"name": "Квартал 2", "lack_m": 6.336346}, {"name": "Дом 7", "lack_m": 4.946786}]);
    let ageing = &results["roughness"];
    assert_figures(ageing, json!({"design_head_m": 32.845401, "measured_head_m": 39.181747, "short": short}));
    assert_figures(ageing, json!({"extra_kw": power, "extra_kwh": power * 4656.0, "extra_cost": power * 4656.0 * 6.0}));
}

#[test]
fn it_is_printed_filed_and_verified() {
    assert_prints(&sample().report(), &["Гидравлический режим обеспечивается", "184,8", "57,2"]);
    let flow = 184.786305 + 476.28 / CAPACITY * (1.0 / 55.0 - 1.0 / 60.0);
    let expected = json!({"design_flow_t_h": flow, "pump_head_m": shipped().results()["network_pump_head_m"]});
    assert_figures(&filed("regime")["figures"], expected);
}
