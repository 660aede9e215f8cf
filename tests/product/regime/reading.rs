//! How `regime` reads its workbook: typed flows, a test's sheets, untidy cells and mistakes.

use teplotest::{Format, Options};

use super::*;

#[test]
fn a_typed_flow_comes_before_the_load_and_is_compared_with_it() {
    let typed = |flow: f64| {
        shipped().with(|book| {
            let sheet = book.sheet(SUBSCRIBERS);
            sheet.set("Z3", "Расчётные расходы воды, т/ч").set("Z4", "отопление").set("Z5", 26.0).set("Z10", flow);
        })
    };
    let results = typed(7.2).results();
    assert_near(&named(&results, "consumers", "Дом 7")["supply_flow_t_h"], 7.2 + 5.04, 1e-6);
    assert!(typed(7.2).warnings().is_empty());
    typed(14.0).assert_warns("typed-flow-differs Абоненты!Z10");
}

#[test]
fn a_typed_total_is_shared_as_the_loads_are() {
    let mut book = sample();
    book.setting("Система", "открытая").sheet(SUBSCRIBERS).set("C10", 15.0);
    let flows = |book: &Book| {
        let results = book.results();
        ["supply_flow_t_h", "return_flow_t_h"].map(|key| named(&results, "consumers", "Квартал 2")[key].clone())
    };
    let [supply, back] = flows(&book).map(|flow| number(&flow));
    book.sheet(SUBSCRIBERS)
        .set("Z3", "Расчётные расходы воды, т/ч")
        .set("Z4", "всего")
        .set("Z5", 26.0)
        .set("Z7", 1.1 * supply);
    assert_near(&flows(&book)[1], 1.1 * back, 1e-9);
    assert!(book.warnings().is_empty());
}

#[test]
fn a_half_filled_row_is_no_silent_zero() {
    let without = |cell: &str| sample().with(|book| _ = book.sheet(SUBSCRIBERS).set(cell, ""));
    assert_eq!(without("Q6").errors(), ["cell-blank Абоненты!Q6"]);
    assert_eq!(without("U10").errors(), ["cell-blank Абоненты!U10"]);
    without("S6").assert_warns("figure-not-used Абоненты!T6");
}

#[test]
fn annex_ds_workbook_and_report_feed_a_run_with_nothing_retyped() {
    let test = Book::load(Path::new("samples/hydraulic.xlsx"));
    let pdf = test.report().render(Format::Pdf).unwrap();
    let book = test.with(|book| {
        book.setting("Методика", "Расчёт режима тепловой сети")
            .setting("Расчётная температура в подающем трубопроводе, °C", 105.0)
            .setting("Расчётная температура в обратном трубопроводе, °C", 70.0)
            .setting("Расчётная температура внутреннего воздуха, °C", 18.0)
            .setting("Расчётная температура наружного воздуха, °C", -26.0)
            .setting("Средняя температура отопительного периода, °C", -3.1)
            .setting("Продолжительность отопительного периода, ч", 5136.0);
    });
    let assumed = book.results();
    assert_eq!([items(&assumed, "sections").len(), items(&assumed, "consumers").len()], [115, 24]);
    assert_figures(&assumed, json!({"verdict": "workable", "flow_t_h": 203.228994, "source_head_m": 23.931648}));

    let measured = with_file(&pdf, |path| {
        let mut options = Options::default();
        options.roughness_from = Some(path.to_owned());
        results(&book.report_with(&options).unwrap())
    });
    assert_near(&measured["roughness"]["design_head_m"], 23.509753, 1e-5);
    assert_near(
        &named(&measured["roughness"], "short", "Павильон")["lack_m"],
        number(&measured["source_head_m"]) - 23.509753,
        1e-5,
    );
    // Altshul's formula gives the test's λ back from the K that was taken. The viscosity is Poiseuille's.
    let (tested, key) = (annex().results(), ["т.2", "т.2/1", "supply"]);
    let (section, water_c) = (span(&tested, "sections", key), number(&tested["lines"][0]["temperature_c"]));
    let [bore_m, roughness_m] =
        [&section["bore_mm"], &span(&measured, "sections", key)["roughness_mm"]].map(|mm| number(mm) / 1000.0);
    let reynolds =
        number(&section["velocity_m_s"]) * bore_m * (1.0 + 0.0337 * water_c + 0.000221 * water_c * water_c) / 1.78e-6;
    assert_share(&section["friction_factor"], 0.11 * (roughness_m / bore_m + 68.0 / reynolds).powf(0.25), 5e-4);
}

#[test]
fn other_units_and_untidy_cells_give_the_same() {
    let untidy = sample().with(|book| {
        book.sheet(SUBSCRIBERS).set("E7", "2209,7 кВт").set("I10", "27 000");
        book.sheet(SECTIONS).set("G6", "273х7");
    });
    assert_figures(&untidy.results(), json!({"flow_t_h": 184.786305, "source_head_m": 39.181747}));
    let heading = "Удельная отопительная характеристика, ккал/(м³·ч·°C)";
    let results = shipped().with(|book| _ = book.sheet(SUBSCRIBERS).set("J3", heading)).results();
    assert_near(&named(&results, "consumers", "Дом 7")["design_kw"]["heating"], 1.163 * 0.42 * 27.0 * 42.0, 1e-6);
}

#[test]
fn mistakes_name_their_cell() {
    const GENERAL: &str = "Общие сведения";
    for (sheet, address, value, error) in [
        (SUBSCRIBERS, "I10", Cell::Empty, "cell-blank"),
        (SUBSCRIBERS, "J10", Cell::Empty, "cell-blank"),
        (SUBSCRIBERS, "R6", Cell::Empty, "cell-blank"),
        (SUBSCRIBERS, "V10", Cell::Empty, "cell-blank"),
        (SUBSCRIBERS, "M8", 25.0.into(), "out-of-range"),
        (SUBSCRIBERS, "N8", 2000.0.into(), "gains-exceed-losses"),
        (SUBSCRIBERS, "C7", "5 эт.".into(), "not-a-number"),
        (SUBSCRIBERS, "A7", "Квартал 3".into(), "subscriber-node-unknown"),
        (SECTIONS, "F12", Cell::Empty, "cell-blank"),
        (SECTIONS, "G6", 0.259.into(), "out-of-range"),
        (GENERAL, "B13", Cell::Empty, "cell-blank"),
        (GENERAL, "B15", 140.0.into(), "radiator-outside-graph"),
        (GENERAL, "B18", 24.0.into(), "out-of-range"),
        (GENERAL, "B21", 194.0.into(), "out-of-range"),
        (GENERAL, "B22", 4000.0.into(), "year-shorter-than-season"),
    ] {
        let errors = sample().with(|book| _ = book.sheet(sheet).set(address, value)).errors();
        assert_eq!(errors, [format!("{error} {sheet}!{address}")]);
    }
    let unloaded = sample().with(|book| _ = book.sheet(SUBSCRIBERS).set("E7", "").set("G7", ""));
    assert_eq!(unloaded.errors(), ["consumer-without-load Абоненты!E7"]);
    sample().with(|book| _ = book.sheet(SUBSCRIBERS).set("C7", "")).assert_warns("heights-assumed Абоненты!C7");
    for (cells, value, warning) in [
        (["D12", "D13"], Cell::Empty, "elevations-inherited"),
        (["G12", "G13"], 69.0.into(), "velocity-over-limit Участки!G12"),
        (["T12", "T13"], "закрыт".into(), "subscribers-cut-off Абоненты!A7"),
    ] {
        let book = sample().with(|book| _ = book.sheet(SECTIONS).set(cells[0], value.clone()).set(cells[1], value));
        book.assert_warns(warning);
    }
}
