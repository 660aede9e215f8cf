//! Invented tests whose truth is known. The hydraulics here are written from first principles,
//! apart from the program's.

use std::f64::consts::PI;

use fastrand::Rng;

use super::{Book, FLOWS, POINTS, PRESSURES, SECTIONS, SUBSCRIBERS};

/// Steam tables at 0.8 MPa: 70 °C and 45 °C. Density, kg/m³, and kinematic viscosity, m²/s.
const WATER: [(f64, f64); 2] = [(978.09, 4.128e-7), (990.53, 6.017e-7)];
const STATIC_DENSITY: f64 = 998.4;
const LINES: [(&str, &str); 2] = [("п", "supply"), ("о", "return")];
const GAUGE_LIMIT: f64 = 0.004 * 10.0;
const METER_LIMIT: f64 = 0.025;

pub struct Truth {
    pub from: String,
    pub to: String,
    pub line: &'static str,
    pub value: f64,
}

impl Truth {
    pub fn key(&self) -> [&str; 3] {
        [&self.from, &self.to, self.line]
    }
}

pub struct Simulated {
    pub book: Book,
    /// Each branch's h.
    pub ratios: Vec<Truth>,
    /// Each tested section's K, mm, where it has one.
    pub roughness: Vec<Truth>,
}

struct Node {
    parent: usize,
    design: f64,
    flow: f64,
    has_gauge: bool,
    length: f64,
    local: f64,
    bore: f64,
}

pub fn general(source: &str) -> Book {
    let mut book = Book::default();
    book.add(
        "Общие сведения",
        &[
            "Параметр|Значение",
            "Методика|РД 153-34.1-20.526-00",
            "Система теплоснабжения|закрытая",
            "Класс точности манометров|0.4",
        ],
    );
    book.setting("Узел источника", source)
        .setting("Предел измерения манометров, кгс/см²", 10.0)
        .setting("Погрешность расходомеров, %", 2.5);
    book.setting("Температура воды в подающей линии, °C", 70.0).setting("Температура воды в обратной линии, °C", 45.0);
    book.add(SECTIONS, &["Начальный узел|Конечный узел|Линия|Длина, м|Внутренний диаметр, мм|Шероховатость, мм|Сумма коэффициентов местных сопротивлений"]);
    book.add(SUBSCRIBERS, &["Наименование|Расчетный расход, м³/ч|Узел присоединения"]);
    book.add(POINTS, &["Контрольная точка|Линия|Поправка, м|Статическое давление, кгс/см²"]);
    book.add(PRESSURES, &["Контрольная точка|Линия|Давление, кгс/см²"]);
    book.add(FLOWS, &["Место измерения|Линия|Расход, м³/ч"]);
    book
}

/// A tree of `size` nodes with a gauge at every fork and most ends. With `noise` 1 each
/// instrument errs evenly within its limit; with 0 it is exact.
pub fn simulate(seed: u64, size: usize, noise: f64) -> Simulated {
    let mut chance = Rng::with_seed(seed);
    let mut nodes: Vec<Node> = Vec::new();
    for index in 0..size {
        let parent = index.saturating_sub(chance.usize(1..=3));
        nodes.push(Node {
            parent,
            design: 0.0,
            flow: 0.0,
            has_gauge: false,
            length: f64::from(chance.u32(60..250)),
            local: f64::from(chance.u32(0..5)),
            bore: 0.0,
        });
    }
    let mut children = vec![0; size];
    nodes[1..].iter().for_each(|node| children[node.parent] += 1);
    let name = |index: usize| format!("У{index}");
    let mut book = general("У0");
    book.setting("Температура воды при статическом режиме, °C", 20.0);
    let (shared_factor, is_static) = (0.9 + 0.3 * chance.f64(), chance.bool());
    let mut errors = Rng::with_seed(!seed);
    let mut error = move || noise * (2.0 * errors.f64() - 1.0);
    for index in (1..size).rev() {
        if children[index] == 0 || chance.u8(..4) == 0 {
            let (design, is_metered) = (f64::from(chance.u32(8..30)), index + 1 < size && chance.u8(..3) == 0);
            let flow = design * if is_metered { 0.8 + 0.4 * chance.f64() } else { shared_factor };
            book.sheet(SUBSCRIBERS).push(&format!("Дом {index}|{design}|{}", name(index)));
            if is_metered {
                book.sheet(FLOWS).push(&format!("Дом {index}|п|{}", flow * (1.0 + METER_LIMIT * error())));
            }
            (nodes[index].design, nodes[index].flow) = (nodes[index].design + design, nodes[index].flow + flow);
        }
        nodes[index].has_gauge = children[index] != 1;
        let Node { parent, design, flow, .. } = nodes[index];
        nodes[index].bore = (design / 3600.0 / 1.1 * 4.0 / PI).sqrt().mul_add(1000.0, 0.5).floor() / 1000.0;
        (nodes[parent].design, nodes[parent].flow) = (nodes[parent].design + design, nodes[parent].flow + flow);
    }
    nodes[0].has_gauge = true;
    book.sheet(FLOWS).push(&format!("У0|п|{}", nodes[0].flow * (1.0 + METER_LIMIT * error())));

    let (mut ratios, mut roughness) = (Vec::new(), Vec::new());
    for (side, (letter, line)) in LINES.into_iter().enumerate() {
        let (density, viscosity) = WATER[side];
        // Each node's head, and the start and h of the branch that leads to it.
        let mut states: Vec<(f64, usize, f64)> = vec![([85.0, 25.0][side], 0, 1.0)];
        for (index, node) in nodes.iter().enumerate().skip(1) {
            let (head, start, ratio) = states[node.parent];
            let (start, ratio) =
                if nodes[node.parent].has_gauge { (node.parent, 0.95 + 0.5 * chance.f64()) } else { (start, ratio) };
            let speed = node.flow * WATER[0].0 / density / 3600.0 / (PI * node.bore.powi(2) / 4.0);
            let dynamic = speed.powi(2) / (2.0 * 9.80665);
            let loss =
                ratio * (0.11 * (0.0005 / node.bore).powf(0.25) * node.length / node.bore + node.local) * dynamic;
            let friction = (loss / dynamic - node.local) * node.bore / node.length;
            let viscous = if speed < 0.5 { 68.0 * viscosity / speed } else { 0.0 };
            roughness.push(Truth {
                from: name(node.parent),
                to: name(index),
                line,
                value: 1000.0 * (node.bore * (friction / 0.11).powi(4) - viscous),
            });
            ratios.extend(node.has_gauge.then(|| Truth { from: name(start), to: name(index), line, value: ratio }));
            states.push((head + [-loss, loss][side], start, ratio));
            book.sheet(SECTIONS).push(&format!(
                "{}|{}|{letter}|{}|{}|0.5|{}",
                name(node.parent),
                name(index),
                node.length,
                (node.bore * 1000.0).round(),
                node.local
            ));
        }
        for index in (0..size).filter(|&index| nodes[index].has_gauge) {
            let height = if index == 0 && side == 1 { 0.0 } else { 4.0 * chance.f64() };
            let at_rest = (30.0 - height) * STATIC_DENSITY / 1e4 + GAUGE_LIMIT * error();
            book.sheet(POINTS).push(&if is_static {
                format!("{}|{letter}||{at_rest}", name(index))
            } else {
                format!("{}|{letter}|{height}", name(index))
            });
            book.sheet(PRESSURES).push(&format!(
                "{}|{letter}|{}",
                name(index),
                (states[index].0 - height) * density / 1e4 + GAUGE_LIMIT * error()
            ));
        }
    }
    Simulated { book, ratios, roughness }
}
