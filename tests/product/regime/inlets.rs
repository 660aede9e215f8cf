//! What is fitted at the buildings, and the regimes that it has to stand.

use super::*;

/// H/G² of a nozzle or an orifice, as bored to a tenth of a millimetre.
fn resistance(factor: f64, bore_mm: &Value) -> f64 {
    (factor / ((10.0 * number(bore_mm)).round() / 10.0)).powi(4)
}

/// Of a circuit: its orifices, with its nozzles or what else it has.
fn circuit_resistance(consumer: &Value, circuit: &Value) -> f64 {
    let (elevator, flow) = (&consumer["elevator"], number(&circuit["flow_t_h"]));
    let own = match (circuit["use"].as_str(), consumer["scheme"].as_str()) {
        (Some("heating"), Some("elevator")) => {
            resistance(9.6, &elevator["nozzle_mm"]) / number(&elevator["count"]).powi(2)
        }
        // The radiators lose 1 m, and a heater 5.
        (Some("heating"), Some("direct")) => 1.0 / flow.powi(2),
        (Some("heating"), _) => 15.0 / flow.powi(2),
        _ => 5.0 / flow.powi(2),
    };
    let orifices = items(circuit, "orifices").iter();
    own + orifices.map(|one| number(&one["count"]) * resistance(10.0, &one["bore_mm"])).sum::<f64>()
}

/// Each circuit's flow over its design one, in a closed tree at the source's head.
fn solved_again(results: &Value) -> Vec<f64> {
    let (sections, consumers) = (items(results, "sections"), items(results, "consumers"));
    let way = |consumer: &Value| {
        let mut nodes = vec![consumer["name"].clone()];
        while let Some(section) = sections.iter().find(|own| Some(&own["to"]) == nodes.last()) {
            nodes.push(section["from"].clone());
        }
        nodes
    };
    let all = Vec::from_iter(
        consumers.iter().flat_map(|own| items(own, "circuits").iter().map(move |circuit| (own, circuit, way(own)))),
    );
    let mut flows = vec![0.0; all.len()];
    for _ in 0..300 {
        let loss = |section: &Value| {
            let fed = all.iter().zip(&flows).filter(|((.., way), _)| way.contains(&section["to"]));
            let share = fed.map(|(_, flow)| flow).sum::<f64>() / number(&section["flow_t_h"]);
            number(&section["loss_pa"]) / METRE * share * share
        };
        flows = Vec::from_iter(all.iter().zip(&flows).map(|((consumer, circuit, way), flow)| {
            let lost: f64 = sections.iter().filter(|own| way.contains(&own["to"])).map(loss).sum();
            let held = if circuit["use"] == "heating" { number(&consumer["backpressure_m"]) } else { 0.0 };
            let head = (number(&results["source_head_m"]) - lost - held).max(0.0);
            0.8 * flow + 0.2 * (head / circuit_resistance(consumer, circuit)).sqrt()
        }));
    }
    all.iter().zip(flows).map(|((_, circuit, _), flow)| flow / number(&circuit["flow_t_h"])).collect()
}

#[test]
fn a_network_fitted_as_named_gives_every_circuit_its_flow() {
    let low_return = with_setting(RETURN_PRESSURE, 2.5);
    let direct = with_setting(SUPPLY, 95.0).with(|book| _ = book.sheet(SUBSCRIBERS).set("C10", 15.0));
    for book in [shipped(), all_new(), with_setting(SUPPLY, 150.0), with_setting(SOURCE_HEAD, 70.0), low_return, direct]
    {
        let shares = solved_again(&book.results());
        assert!(shares.len() == 11 && shares.iter().all(|share| (share - 1.0).abs() < 0.05), "{shares:?}");
    }
}

#[test]
fn a_process_load_has_its_own_flow_and_hours() {
    let results = shipped().with(|book| _ = book.sheet(SUBSCRIBERS).set("X8", 0.4)).results();
    let shop = named(&results, "consumers", "Цех");
    assert_near(&shop["yearly_mwh"]["process"], 0.4 * 1.163 * 8400.0, 1e-6);
    assert_figures(&shop["circuits"][2], json!({"use": "process", "flow_t_h": 0.4 * 1163.0 / (CAPACITY * 40.0)}));
}

#[test]
fn the_make_up_is_a_share_of_the_water_and_what_is_drawn() {
    let [closed, open] = ["закрытая", "открытая"].map(|kind| with_setting("Система", kind).results());
    for results in [&closed, &open] {
        let drawn = items(results, "consumers").iter();
        let drawn: f64 = drawn.map(|own| number(&own["supply_flow_t_h"]) - number(&own["return_flow_t_h"])).sum();
        let leak = 0.0075 * number(&results["water_volume_m3"]) * 0.97790874;
        assert_share(&results["makeup_flow_t_h"], leak + drawn, 1e-6);
    }
}

#[test]
fn an_open_system_is_checked_with_its_draw_on_either_line() {
    let results = with_setting("Система", "открытая").results();
    let regimes = items(&results, "regimes");
    let names = Vec::from_iter(regimes.iter().filter_map(|own| own["regime"].as_str()));
    assert_eq!(names, ["design", "break_point", "return_draw", "summer", "static"]);
    assert_eq!(named(&results, "consumers", "Дом 7")["fault"], "taps");
    let [supply, back] = ["supply_flow_t_h", "return_flow_t_h"].map(|key| number(&regimes[0][key]));
    assert_figures(&regimes[2], json!({"supply_flow_t_h": back, "return_flow_t_h": 2.0 * back - supply}));
    assert_figures(&regimes[3], json!({"supply_flow_t_h": 0.8 * (supply - back), "return_flow_t_h": 0.0}));
}

#[test]
fn the_chart_breaks_for_hot_water_and_a_cut_off_is_named() {
    let book = with_setting("Температура верхней срезки", 115.0);
    let results = book.results();
    let supply = |load: f64| 18.0 + 64.5 * load.powf(0.8) + 47.5 * load;
    assert_near(&supply((18.0 - number(&results["break_outdoor_c"])) / 42.0).into(), 70.0, 1e-5);
    for step in items(&results, "graph") {
        let (point, load) = (&step["quality"], (18.0 - number(&step["outdoor_c"])) / 42.0);
        assert_near(&point["supply_c"], supply(load).clamp(70.0, 115.0), 1e-6);
        // Where a variable flow can make up for the cut-off, it does.
        if number(&step["quantity"]["relative_flow"]) < 1.0 {
            assert_near(&step["quantity"]["indoor_c"], 18.0, 1e-4);
        }
        // u = 1.4.
        assert_near(&point["mixed_c"], (number(&point["supply_c"]) + 1.4 * number(&point["return_c"])) / 2.4, 1e-4);
    }
    assert_prints(&book.report(), &["недотапливаются"]);
}

#[test]
fn a_pump_on_the_return_line_keeps_its_pressure_off_the_radiators() {
    let results =
        with_setting(RETURN_PRESSURE, 6.0).with(|book| _ = book.setting("Схема при высоком", "насос")).results();
    let block = named(&results, "consumers", "Квартал 1");
    assert_eq!(block["scheme"], "elevator");
    // 6 kgf/cm², less the system's 1 m and the margin.
    assert_near(&block["return_pump_m"], number(&block["return_head_m"]) - (6.0 * 98_066.5 / METRE - 6.0), 1e-5);
}
