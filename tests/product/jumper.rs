//! Simulated tests with a jumper, whose truth is known. Section 5 of ЦЕ-0002 has no worked example.

use std::fs;

use fastrand::Rng;
use rayon::prelude::*;
use serde_json::Value;

use crate::command_line::call;
use crate::support::*;

const NODES: [&str; 4] = ["Котельная", "К1", "К2", "К3"];
const LINES: [&str; 2] = ["п", "о"];
const BORES: [f64; 3] = [309.0, 259.0, 207.0];
const LOCAL_SUMS: [f64; 3] = [4.2, 3.2, 2.7];
/// Of the supply line's gauges; those of the return line hang 0.3 m higher.
const HEIGHTS: [f64; 4] = [0.0, 3.2, -1.5, 6.0];
pub const REGIMES: [&str; 4] = ["статический 1", "статический 2", "максимальный", "пониженный"];
const FLOW_SHARES: [f64; 4] = [0.0, 0.0, 1.0, 0.78];
pub const DENSITY: f64 = 990.2; // At 45 °C.
pub const DARCY: f64 = 6.378e-9;
pub const MEANS: &str = "Средние показания";
const LOG: &str = "Журнал";
/// Side by side the two boilers have 1/(100 + 50)².
const UNITS: [(&str, f64, &str); 3] =
    [("Котёл 1", 1e-4, ""), ("Котёл 2", 4e-4, ""), ("Источник", 2e-5 + 1.0 / 22_500.0, "Котёл 1; Котёл 2")];

/// (13), with both in mm.
pub fn friction(roughness: f64, bore: f64) -> f64 {
    (2.0 * (bore / 2.0 / roughness).log10() + 1.74).powi(-2)
}

/// Three stretches, with jumpers after the second and the third.
pub struct Ring {
    lengths: [f64; 3],
    /// By line, mm.
    roughness: [[f64; 3]; 2],
    flows: [f64; 3],
    /// The bore of each supply pipe's orifice.
    orifices: [Option<f64>; 3],
}

impl Ring {
    pub fn usual() -> Self {
        Self {
            lengths: [400.0, 300.0, 350.0],
            roughness: [[1.5, 3.0, 0.5], [1.0, 2.0, 4.0]],
            flows: [480.0, 480.0, 220.0],
            orifices: [Some(BORES[0] * 0.4_f64.sqrt()), None, None],
        }
    }

    fn random(random: &mut Rng) -> Self {
        let mut between = |least: f64, most: f64| least + (most - least) * random.f64();
        let flow = between(430.0, 520.0);
        Self {
            lengths: [(); 3].map(|()| between(250.0, 450.0).round()),
            roughness: [(); 2].map(|()| [(); 3].map(|()| between(0.4, 4.0))),
            flows: [flow, flow, between(190.0, 240.0)],
            ..Self::usual()
        }
    }

    /// What an orifice reads at a share of the flow, mm, by (1), and what it loses, m, by (8).
    fn orifice(&self, stretch: usize, share: f64) -> [f64; 2] {
        const ALPHA: [f64; 12] = [0.598, 0.602, 0.608, 0.615, 0.624, 0.634, 0.645, 0.66, 0.676, 0.695, 0.716, 0.74];
        let Some(bore) = self.orifices[stretch] else { return [0.0; 2] };
        let ratio = (bore / BORES[stretch]).powi(2);
        let place = ratio / 0.05 - 1.0;
        let alpha = ALPHA[place as usize] * (1.0 - place.fract()) + ALPHA[place as usize + 1] * place.fract();
        let reading = DENSITY * (share * self.flows[stretch] / (0.04436 * alpha * bore * bore)).powi(2);
        [reading, reading * (1.0 - ratio) * 0.0126]
    }

    fn loss_with(&self, stretch: usize, roughness: f64, flow: f64) -> f64 {
        let bore = BORES[stretch] / 1000.0;
        let linear = friction(roughness, BORES[stretch]) * self.lengths[stretch] / bore;
        DARCY * (linear + LOCAL_SUMS[stretch]) * flow * flow / bore.powi(4)
    }

    fn loss(&self, line: usize, stretch: usize) -> f64 {
        self.loss_with(stretch, self.roughness[line][stretch], self.flows[stretch])
    }

    /// The last jumper loses 5 m. The water is at 20 °C at rest.
    fn pressure(&self, regime: usize, node: usize, line: usize) -> f64 {
        let back = |node: usize| (0..node).map(|stretch| self.loss(1, stretch)).sum::<f64>();
        let out: f64 = (node..3).map(|stretch| self.loss(0, stretch) + self.orifice(stretch, 1.0)[1]).sum();
        let lost = [back(3) + 5.0 + out, back(node)][line];
        let head = [22.0, 29.0, 22.0, 22.0][regime] + FLOW_SHARES[regime].powi(2) * lost;
        (head - HEIGHTS[node] - [0.0, 0.3][line]) * [998.2, DENSITY][regime / 2] / 1e4
    }

    fn network(&self) -> Book {
        let mut book = Book::default();
        book.add("Общие сведения", &["Параметр|Значение", "Объект|Магистраль"])
            .push("Методика|ЦЕ-0002, гидравлические испытания с перемычкой")
            .push("Дата испытаний|14.07.2026")
            .push("Узел источника|Котельная")
            .push("Класс точности манометров|0.4")
            .push("Предел измерения манометров, кгс/см²|16")
            .push("Погрешность расходомеров, %|1.5");
        let heading = "Начальный узел|Конечный узел|Линия|Год прокладки|Длина, м|Внутренний диаметр, мм";
        let sheet = book.add(SECTIONS, &[&format!("{heading}|Сумма коэффициентов местных сопротивлений")]);
        for (index, year) in [2023, 2014, 2000].into_iter().enumerate() {
            let pipe = format!("{year}|{}|{}|{}", self.lengths[index], BORES[index], LOCAL_SUMS[index]);
            for line in LINES {
                sheet.push(&format!("{}|{}|{line}|{pipe}", NODES[index], NODES[index + 1]));
            }
        }
        book.add("Перемычки", &["Узел с перемычкой|Внутренний диаметр, мм", "К2|150", "К3|150"]);
        book.add("Диафрагмы", &["Место установки диафрагмы|Линия|Диаметр отверстия, мм"])
            .push(&format!("Котельная – К1|п|{}", self.orifices[0].unwrap()));
        book
    }

    fn with_regimes(&self) -> Book {
        let mut book = self.network();
        let sheet = book.add("Режимы", &["Режим|Начало|Конец|Температура воды, °C|Расход подпиточной воды, м³/ч"]);
        for (index, name) in REGIMES.into_iter().enumerate() {
            sheet.push(&format!("{name}|{:02}:00|{}:25|{}|1", 8 + 3 * index, 10 + 3 * index, [20, 45][index / 2]));
        }
        book
    }

    fn push_pressures(&self, sheet: &mut Sheet, mut error: impl FnMut() -> f64) {
        for (regime, name) in REGIMES.into_iter().enumerate() {
            for (node, line) in (0..8).map(|gauge| (gauge / 2, gauge % 2)) {
                let pressure = self.pressure(regime, node, line) + error();
                sheet.push(&format!("{name}|{}|{}|{pressure}", NODES[node], LINES[line]));
            }
        }
    }

    /// Typed means: the full regime's pressures are on rows 18 to 25, and its flows on 34 and 35.
    /// `error` is given an instrument's limit.
    fn typed(&self, mut error: impl FnMut(f64) -> f64) -> Book {
        let mut book = self.with_regimes();
        let heading = "Режим|Место измерения|Линия|Давление, кгс/см²|Расход, м³/ч|Перепад по дифманометру, мм";
        let sheet = book.add(MEANS, &[heading]);
        self.push_pressures(sheet, || error(16.0 * 0.004));
        let factors = [(); 2].map(|()| 1.0 + error(0.015));
        for (name, share) in REGIMES.into_iter().zip(FLOW_SHARES).skip(2) {
            sheet.push(&format!("{name}|Котельная – К1|п|||{}", self.orifice(0, share * factors[0])[0]));
            sheet.push(&format!("{name}|К2 – К3|п||{}", self.flows[2] * share * factors[1]));
        }
        book
    }

    /// Thirty readings a regime, the first four with the pumps still gathering speed. The source's
    /// gauges are read in divisions, and four instruments have corrections.
    pub fn logged(&self) -> Book {
        let mut book = self.with_regimes();
        let heading = "Прибор|Место установки|Линия|Класс точности|Предел измерения, кгс/см²|Число делений шкалы";
        let corrections = "Поправка манометра, кгс/см²|Поправка в делениях, дел.|Поправка расходомера, %";
        book.add("Приборы", &[&format!("{heading}|{corrections}")])
            .push("манометр|Котельная|п|0.4|25|400||1.5")
            .push("манометр|Котельная|о|0.4|6|300||-2")
            .push("манометр|К1|п|0.4|16||0.05")
            .push("расходомер|К2 – К3|п||||||2");
        let gauges = "|Отсчёт по шкале, дел.".repeat(2) + &"|Давление, кгс/см²".repeat(6);
        let sheet = book.add(LOG, &[&format!("Время|Перепад по дифманометру, мм|Расход, м³/ч{gauges}")]);
        sheet.push("|Котельная – К1|К2 – К3|Котельная|Котельная|К1|К1|К2|К2|К3|К3").push("|п|п|п|о|п|о|п|о|п|о");
        for (regime, turn) in (0..120_usize).map(|index| (index / 30, index % 30)) {
            let speed = if regime < 2 { 1.0 } else { 1.0 - 0.05 * 4_usize.saturating_sub(turn) as f64 };
            let mut read = Vec::from_iter((0..8).map(|gauge| speed * self.pressure(regime, gauge / 2, gauge % 2)));
            (read[0], read[1], read[2]) = (read[0] * 16.0 - 1.5, read[1] * 50.0 + 2.0, read[2] - 0.05);
            let share = FLOW_SHARES[regime] * speed;
            let flows = [self.orifice(0, share)[0], self.flows[2] * share / 1.02];
            let minute = (8 + 3 * regime) * 60 + 5 * turn;
            let mut cells = vec![Cell::from(format!("{:02}:{:02}", minute / 60, minute % 60))];
            cells.extend(flows.map(|flow| if regime < 2 { Cell::Empty } else { flow.into() }));
            cells.extend(read.into_iter().map(Cell::Number));
            sheet.rows.push(cells);
        }
        book
    }

    /// With the last jumper alone, and a pump of 150 − 5·10⁻⁵·G² m.
    pub fn to_plan(&self) -> Book {
        let mut book = self.network();
        book.setting("Ожидаемое давление на источнике в обратной линии, кгс/см²", 2.5);
        book.setting("Ожидаемая температура воды, °C", 45.0).setting("Потери напора в источнике, м", 10.0);
        book.add("Перемычки", &["Узел с перемычкой|Внутренний диаметр, мм", "К3"]);
        book.add("Насосы", &["Насос|Подача, м³/ч|Напор, м", "СН-1|0|150", "СН-1|400|142", "СН-1|800|118"]);
        book
    }

    /// With a pump that gives this share of its rated head, two boilers and their circuit.
    pub fn with_source(&self, share: f64) -> Book {
        let mut book = self.typed(|_| 0.0);
        let heading = "Насос|Подача, м³/ч|Напор, м|КПД двигателя, %|Превышение выходного манометра над входным, м";
        let branches = "Диаметр всасывающего патрубка, мм|Диаметр напорного патрубка, мм";
        book.add("Насосы", &[&format!("{heading}|{branches}"), "СН-1|200|148|94|0.5|300|200", "СН-1|400|142"]);
        let heading = "Насос|Ход|Подача, м³/ч|Давление на входе, кгс/см²|Давление на выходе, кгс/см²";
        let sheet =
            book.add("Испытания насосов", &[&format!("{heading}|Мощность двигателя, кВт|Температура воды, °C")]);
        for course in ["рост подачи", "снижение подачи"] {
            for flow in [0.0, 150.0, 300.0, 450.0, 600.0] {
                let dynamic = DARCY * flow * flow * (0.2_f64.powi(-4) - 0.3_f64.powi(-4));
                let outlet = 2.0 + (share * (150.0 - 5e-5 * flow * flow) - 0.5 - dynamic) * DENSITY / 1e4;
                sheet.push(&format!("СН-1|{course}|{flow}|2|{outlet}|{}|45", (100.0 + 0.3 * flow) / 0.94));
            }
        }
        let heading = "Оборудование|Расход, м³/ч|Давление на входе, кгс/см²|Давление на выходе, кгс/см²";
        let sheet =
            book.add("Оборудование источника", &[&format!("{heading}|Температура воды, °C|Включённые подогреватели")]);
        for (name, resistance, heaters) in UNITS {
            for flow in [0.0, 150.0, 180.0, 210.0, 240.0, 270.0] {
                let outlet = 9.0 - (2.5 + resistance * flow * flow) * DENSITY / 1e4;
                sheet.push(&format!("{name}|{flow}|9|{outlet}|45|{heaters}"));
            }
        }
        book
    }

    #[track_caller]
    pub fn assert_recovered(&self, results: &Value) {
        assert_eq!(items(results, "stretches").len(), 6);
        for (line, index, found) in each(results, "stretches") {
            let (roughness, loss) = (self.roughness[line][index], self.loss(line, index));
            let [actual, design] = [roughness, 0.5].map(|roughness| friction(roughness, BORES[index]));
            assert_share(&found["friction_factor"], actual, 0.005);
            assert_share(&found["beta"], actual / design, 0.005);
            assert_share(&found["roughness_mm"], roughness, 0.02);
            assert_share(&found["loss_m"], loss, 0.002);
            let capacity = (self.loss_with(index, 0.5, self.flows[index]) / loss).sqrt();
            assert_share(&found["capacity_ratio"], capacity, 0.002);
            assert_near(&found["square_law_departure"], 0.0, 0.002);
        }
    }
}

/// The line, the place on it and the item, for all six pipes.
pub fn each<'a>(results: &'a Value, list: &'a str) -> impl Iterator<Item = (usize, usize, &'a Value)> {
    (0..6).map(move |pipe| {
        let (line, index) = (pipe / 3, pipe % 3);
        (line, index, span(results, list, [NODES[index], NODES[index + 1], ["supply", "return"][line]]))
    })
}

#[test]
fn a_log_free_of_noise_gives_the_true_friction() {
    (0..30).into_par_iter().for_each(|seed| {
        let ring = Ring::random(&mut Rng::with_seed(seed));
        let results = ring.logged().results();
        ring.assert_recovered(&results);
        assert_share(&named(&results, "jumpers", "К2")["flow_m3h"], ring.flows[1] - ring.flows[2], 0.002);
        assert_near(&named(&results, "jumpers", "К3")["loss_m"], 5.0, 0.01);
        assert_share(&results["stretches"][0]["orifice_loss_m"], ring.orifice(0, 1.0)[1], 0.002);
        for (gauge, point) in items(&results, "points").iter().enumerate() {
            assert_near(&point["height_m"], HEIGHTS[gauge / 2] + [0.0, 0.3][gauge % 2], 0.01);
        }
    });
}

#[test]
fn the_true_beta_is_inside_its_interval_95_times_in_100() {
    let inside = |seed: u64| {
        let mut random = Rng::with_seed(seed);
        let ring = Ring::random(&mut random);
        let results = ring.typed(|limit| limit * (2.0 * random.f64() - 1.0)).results();
        let holds = |&(line, index, found): &(usize, usize, &Value)| {
            let beta = friction(ring.roughness[line][index], BORES[index]) / friction(0.5, BORES[index]);
            (found["beta_low"].as_f64().unwrap_or(0.0)..=number(&found["beta_high"])).contains(&beta)
        };
        each(&results, "stretches").filter(holds).count()
    };
    let share = (0..500).into_par_iter().map(inside).sum::<usize>() as f64 / 3000.0;
    println!("β is inside its interval in {share:.3} of the cases");
    assert!((0.93..=0.97).contains(&share), "{share}");
}

#[test]
fn the_plan_meets_15_mm_a_metre_within_the_pumps_head_and_its_workbook_makes_a_report() {
    let (mut ring, folder) = (Ring::usual(), tempfile::tempdir().unwrap());
    fs::write(folder.path().join("ring.xlsx"), ring.to_plan().xlsx()).unwrap();
    assert_eq!(call(folder.path(), &["plan", "ring.xlsx"]).status, 0);
    let plan: Value = serde_json::from_slice(&fs::read(folder.path().join("ring.plan.json")).unwrap()).unwrap();
    let (plan, mut needed) = (&plan["results"], 10.0);
    for (_, index, pipe) in each(plan, "sections") {
        let flow = number(&pipe["flow_m3h"]);
        let specific = 1000.0 * DARCY * friction(0.5, BORES[index]) * flow * flow / (BORES[index] / 1000.0).powi(5);
        assert!(specific >= 15.0, "{pipe}");
        assert_share(&pipe["loss_m"], ring.loss_with(index, 0.5, flow), 0.001);
        ring.flows[index] = flow;
        needed += ring.loss_with(index, 0.5, flow);
    }
    let sites = ["Котельная – К1", "К1 – К2", "К2 – К3"];
    for (index, site) in sites.into_iter().enumerate() {
        let orifice = named(plan, "orifices", site);
        ring.orifices[index] = orifice["bore_mm"].as_f64();
        assert_share(&orifice["reading_mm"], ring.orifice(index, 1.0)[0], 0.003);
        assert!(ring.orifice(index, 0.7)[0] >= 50.0 && ring.orifice(index, 1.0)[0] <= 600.0);
        needed += ring.orifice(index, 1.0)[1];
    }
    // A calibre under the pipe, with the resistance of the Order's table 5.
    assert_eq!(named(plan, "jumpers", "К3")["bore_mm"], 150.0);
    needed += 0.622e-4 * ring.flows[2].powi(2);
    assert_share(&plan["needed_head_m"], needed - 10.0, 0.005);
    assert!(needed <= 150.0 - 5e-5 * ring.flows[0].powi(2));
    for point in items(plan, "points") {
        assert!(number(&point["pressure_kgf_cm2"]) <= number(&point["range_kgf_cm2"]) * 2.0 / 3.0, "{point}");
    }

    let mut book = Book::load(&folder.path().join("ring.readings.xlsx"));
    book.sheet("Режимы").set("D5", 20.0).set("D6", 20.0).set("D7", 45.0).set("D8", 45.0);
    let sheet = book.sheet(MEANS);
    ring.push_pressures(sheet, || 0.0);
    for (name, share) in REGIMES.into_iter().zip(FLOW_SHARES).skip(2) {
        for (index, site) in sites.into_iter().enumerate() {
            sheet.push(&format!("{name}|{site}|п||||{}", ring.orifice(index, share)[0]));
        }
    }
    ring.assert_recovered(&book.results());
}

#[test]
fn a_worn_pump_shows_its_true_curves() {
    let book = Ring::usual().with_source(0.9);
    let pump = &book.results()["pumps"][0];
    assert_near(&pump["head_departure"], -0.1, 0.001);
    let found = &pump["compared"][1]["measured"];
    assert_share(&found["head_m"], 127.8, 0.001);
    assert_share(&found["power_kw"], 220.0, 0.001);
    assert_share(&found["efficiency"], DENSITY * 9.80665 * 400.0 * 127.8 / 3.6e6 / 220.0, 0.001);
}

#[test]
fn heaters_and_the_sources_pipework_show_their_true_resistances() {
    let book = Ring::usual().with_source(1.0);
    let results = book.results();
    for (name, resistance, _) in UNITS {
        assert_share(&named(&results, "equipment", name)["resistance"], resistance, 0.001);
    }
    assert_share(&named(&results, "equipment", "Источник")["own_resistance"], 2e-5, 0.001);
}

#[test]
fn mistakes_name_their_cell() {
    let ring = Ring::usual();
    for (sheet, cell, value, expected) in [
        (MEANS, "B20", "К11", "node-unknown Средние показания!B20"),
        (MEANS, "D20", "много", "not-a-number Средние показания!D20"),
        (MEANS, "A20", "средний", "not-a-choice Средние показания!A20"),
        (MEANS, "D20", "3", "head-rises Средние показания!B22"),
        (MEANS, "E35", "600", "jumper-flow-not-positive Средние показания!B34"),
        (MEANS, "A26", "максимальный", "given-twice Средние показания!D26"),
        (SECTIONS, "E2", "-400", "out-of-range Участки!E2"),
        (SECTIONS, "F4", "0.259", "out-of-range Участки!F4"),
        ("Перемычки", "A3", "К33", "node-unknown Перемычки!A3"),
        ("Диафрагмы", "C2", "320", "orifice-outside-chart Диафрагмы!C2"),
        ("Диафрагмы", "B2", "о", "orifice-unknown Средние показания!B34"),
        ("Режимы", "D4", "", "cell-blank Режимы!D4"),
        ("Общие сведения", "B5", "ТЭЦ", "node-unknown Общие сведения!B5"),
    ] {
        let errors = ring.typed(|_| 0.0).with(|book| _ = book.sheet(sheet).set(cell, row(value).remove(0))).errors();
        assert!(errors.iter().any(|error| error == expected), "no {expected} in {errors:?}");
    }
    let swapped = ring.typed(|_| 0.0).with(|book| _ = book.sheet(MEANS).set("C20", "о").set("C21", "п"));
    assert!(swapped.errors().contains(&"return-head-above-supply Средние показания!B20".into()));
    let overlapping = ring.logged().with(|book| _ = book.sheet("Режимы").set("C4", "19:25"));
    assert_eq!(overlapping.errors(), ["regimes-overlap Режимы!B5"]);
}

#[test]
fn untidy_forms_give_the_same_results() {
    let ring = Ring::usual();
    let mut other_units = ring.typed(|_| 0.0);
    let sheet = other_units.sheet(MEANS).set("D1", "Давление, МПа").set("E1", "Расход, т/ч");
    sheet.convert(3, 1, |pressure| format!(" {}", pressure * 0.098_066_5).replace('.', ",").into());
    sheet.convert(4, 1, |flow| (flow * DENSITY / 1000.0).into());
    let sheet = other_units.sheet(SECTIONS).set("E1", "Длина, км").set("F1", "Внутренний диаметр, м");
    sheet.convert(4, 1, |length| (length / 1000.0).into()).convert(5, 1, |bore| (bore / 1000.0).into());

    // With a Latin K, and a fork that carries no water.
    let mut shuffled = ring.typed(|_| 0.0);
    let sheet = shuffled.sheet(SECTIONS).set("A5", "к2").set("B5", "K1");
    sheet.push("К1|К9|п|2010|100|150|1").push("К1|К9|о|2010|100|150|1");
    shuffled.sheet(MEANS).set("B35", "К3-К2").set("B37", "К3-К2");
    [MEANS, "Режимы", "Перемычки"].into_iter().for_each(|name| shuffled.sheet(name).rows[1..].reverse());

    let mut long = ring.logged();
    let wide = long.sheet(LOG).rows.clone();
    let heading = "Перепад по дифманометру, мм|Расход, м³/ч|Отсчёт по шкале, дел.|Давление, кгс/см²";
    let sheet = long.add(LOG, &[&format!("Время|Место измерения|Линия|{heading}")]);
    for cells in &wide[3..] {
        for (column, cell) in cells.iter().enumerate().filter(|(_, cell)| cell.number().is_some()) {
            let (last, own) = (sheet.rows.len(), sheet.rows[0].iter().position(|own| *own == wide[0][column]));
            sheet.rows.push(vec![cells[0].clone(), wide[1][column].clone(), wide[2][column].clone()]);
            sheet.put(last, own.unwrap(), cell.clone());
        }
    }
    [other_units, shuffled, long].iter().for_each(|book| ring.assert_recovered(&book.results()));
}

#[test]
fn a_test_with_a_jumper_meets_the_five_yearly_hydraulic_duty() {
    let folder = tempfile::tempdir().unwrap();
    fs::create_dir(folder.path().join("books")).unwrap();
    fs::write(folder.path().join("books/ring.xlsx"), Ring::usual().typed(|_| 0.0).xlsx()).unwrap();
    assert_eq!(call(folder.path(), &["batch", "books", "-o", "out", "--today", "2026-12-20"]).status, 0);
    let register: Value = serde_json::from_slice(&fs::read(folder.path().join("out/register.json")).unwrap()).unwrap();
    let duty = &named(&register["districts"][0], "objects", "Магистраль")["duties"][0];
    assert_eq!([&duty["method"], &duty["standing"], &duty["next_due"]], ["hydraulic", "valid", "2031-07-14"]);
}

#[test]
fn millimetres_of_mercury_are_not_those_of_a_lighter_liquid() {
    for (mut book, sheet, caption) in [(Ring::usual().typed(|_| 0.0), MEANS, "F1"), (Ring::usual().logged(), LOG, "B1")]
    {
        book.sheet("Диафрагмы").set("D1", "Плотность жидкости дифманометра, кг/м³").set("D2", 2890.0);
        book.sheet(sheet).set(caption, "Перепад, мм рт. ст.");
        Ring::usual().assert_recovered(&book.results());
        book.assert_warns("differential-of-mercury");
    }
}

#[test]
fn an_orifice_on_a_jumper_is_not_the_jumpers_loss() {
    let mut book = Ring::usual().typed(|_| 0.0);
    book.sheet("Диафрагмы").push(&format!("К3|п|{}", 150.0 * 0.6_f64.sqrt()));
    // (1) and (8), with α = 0.74.
    let in_orifice = DENSITY * (220.0_f64 / (0.04436 * 0.74 * 13_500.0)).powi(2) * 0.4 * 0.0126;
    assert_near(&named(&book.results(), "jumpers", "К3")["loss_m"], 5.0 - in_orifice, 0.02);
}

pub fn source_alone(with_pump: bool) -> Book {
    let mut book = Ring::usual().with_source(0.9);
    book.0.retain(|sheet| {
        ["Общие сведения", "Насосы", if with_pump { "Испытания насосов" } else { "Оборудование источника" }]
            .contains(&&*sheet.name)
    });
    book
}

#[test]
fn a_pump_needs_no_ring_and_gets_no_certificate() {
    let report = source_alone(true).report();
    assert_eq!(results(&report)["verdict"], "source_only");
    assert_eq!(results(&report)["pumps"][0]["worn"], true);
    assert!(!pdf_pages(&report.render(teplotest::Format::Pdf).unwrap()).concat().contains("Следующие"));
}
