//! A network in normal operation, and what instruments would read on it. Its hydraulics are apart from the program's.

use std::f64::consts::PI;

use fastrand::Rng;

use crate::support::simulation::general;
use crate::support::{Book, FLOWS, POINTS, PRESSURES, SECTIONS, SUBSCRIBERS};

/// Steam tables at 0.8 MPa, 70 °C and 45 °C.
const DENSITIES: [f64; 2] = [978.09, 990.53];
const LETTERS: [&str; 2] = ["п", "о"];
pub const LINES: [&str; 2] = ["supply", "return"];

#[derive(Clone, Default)]
pub struct Node {
    pub parent: usize,
    /// Its own subscriber's design flow, and that of all beyond it too.
    pub draw: f64,
    pub carried: f64,
    pub is_metered: bool,
    /// Of the section that leads to it.
    pub length: f64,
    pub bore: f64,
    pub local: f64,
    pub year: u32,
    /// The true loss over the assumed one, on each line.
    pub fouling: [f64; 2],
    /// On the supply line, in place of a pipe.
    pub pump_m: f64,
}

pub struct Town {
    pub nodes: Vec<Node>,
    pub line_count: usize,
    /// The flows of the test over the design ones.
    pub level: f64,
    pub chance: Rng,
}

pub fn name(node: usize) -> String {
    format!("У{node}")
}

pub fn node(name: &serde_json::Value) -> usize {
    name.as_str().unwrap()[2..].parse().unwrap()
}

impl Town {
    /// From one section to a dozen, some tiny; one line or two; with meters or none; now and then a pumping station.
    pub fn new(seed: u64, fouling: std::ops::Range<f64>) -> Self {
        let mut chance = Rng::with_seed(seed);
        let (size, metered) = (chance.usize(2..14), chance.choice([0.0, 0.5, 1.0, 1.0]).unwrap());
        let fouling = [(); 2].map(|()| fouling.start + (fouling.end - fouling.start) * chance.f64());
        let mut nodes = vec![Node::default()];
        for index in 1..size {
            let length = f64::from(if chance.u8(..8) == 0 { chance.u32(2..20) } else { chance.u32(150..700) });
            nodes.push(Node {
                parent: index.saturating_sub(chance.usize(1..=3)),
                length,
                local: f64::from(chance.u32(0..6)),
                year: chance.u32(1985..2024),
                fouling,
                ..Node::default()
            });
        }
        for index in (1..size).rev() {
            let own = &mut nodes[index];
            if own.carried == 0.0 || chance.u8(..4) == 0 {
                (own.draw, own.is_metered) = (f64::from(chance.u32(10..60)), chance.f64() < metered);
            } else if chance.u8(..12) == 0 {
                own.pump_m = f64::from(chance.u32(10..25));
            }
            own.carried += own.draw;
            own.bore = (1000.0 * (own.carried / 900.0 / PI / (0.7 + 0.6 * chance.f64())).sqrt()).round() / 1000.0;
            let (parent, carried) = (own.parent, own.carried);
            nodes[parent].carried += carried;
        }
        Self { nodes, line_count: 1 + usize::from(chance.u8(..4) > 0), level: 0.9 + 0.2 * chance.f64(), chance }
    }

    fn flow(&self, design: f64, line: usize) -> f64 {
        design * self.level * DENSITIES[0] / DENSITIES[line]
    }

    /// The true S of the section that leads to a node, by Shifrinson's λ at 0.5 mm.
    pub fn resistance(&self, node: usize, line: usize) -> f64 {
        let Node { length, bore, local, fouling, pump_m, .. } = self.nodes[node];
        let coefficient = if pump_m > 0.0 { 0.0 } else { 0.11 * (0.0005 / bore).powf(0.25) * length / bore + local };
        fouling[line] * coefficient / (2.0 * 9.80665 * (900.0 * PI * bore * bore).powi(2))
    }

    fn loss(&self, node: usize, line: usize) -> f64 {
        self.resistance(node, line) * self.flow(self.nodes[node].carried, line).powi(2)
    }

    fn drop_to(&self, node: usize, line: usize) -> f64 {
        let own = &self.nodes[node];
        if node == 0 { 0.0 } else { self.drop_to(own.parent, line) + self.loss(node, line) - [own.pump_m, 0.0][line] }
    }

    /// The source gives the farthest subscriber 15 m. The ground is flat.
    pub fn pressure(&self, node: usize, line: usize) -> f64 {
        let needed = (0..self.nodes.len()).map(|far| self.drop_to(far, 0) + self.drop_to(far, 1)).fold(0.0, f64::max);
        [35.0 + needed - self.drop_to(node, 0), 20.0 + self.drop_to(node, 1)][line] * DENSITIES[line] / 1e4
    }

    fn error(&mut self, limit: f64) -> f64 {
        limit * (2.0 * self.chance.f64() - 1.0)
    }

    /// The least usual range that keeps a reading within two thirds of the scale.
    pub fn range(&self, node: usize, line: usize) -> f64 {
        [4.0, 6.0, 10.0, 16.0, 25.0, 40.0]
            .into_iter()
            .find(|range| *range >= 1.5 * self.pressure(node, line))
            .unwrap_or(60.0)
    }

    /// The network, with no readings. A pump's typed head is its nameplate's, and not the true one.
    pub fn book(&self) -> Book {
        let mut book = general("У0");
        book.setting("Дата испытаний", "20.10.2026");
        book.sheet(SECTIONS).put(0, 7, "Год прокладки").put(0, 8, "Напор насосной станции, м");
        book.sheet(SUBSCRIBERS).put(0, 3, "Расходомер на подающей");
        book.add("Приборы", &["Прибор|Место установки|Линия|Класс точности|Предел измерения, кгс/см²"]);
        for (index, own) in self.nodes.iter().enumerate().skip(1) {
            for (line, letter) in LETTERS.iter().enumerate().take(self.line_count) {
                let pipe = match (own.pump_m > 0.0, line) {
                    (true, 0) => format!("|||||{}", own.pump_m + 3.0),
                    (true, _) => format!("0.1|{}|0.5|0", own.bore * 1000.0),
                    _ => format!("{}|{}|0.5|{}|{}", own.length, (own.bore * 1000.0).round(), own.local, own.year),
                };
                book.sheet(SECTIONS).push(&format!("{}|{}|{letter}|{pipe}", name(own.parent), name(index)));
            }
            if own.draw > 0.0 {
                book.sheet(SUBSCRIBERS).push(&format!(
                    "Дом {index}|{}|{}|{}",
                    own.draw,
                    name(index),
                    ["", "да"][usize::from(own.is_metered)]
                ));
            }
        }
        book
    }

    pub fn read_gauge(&mut self, book: &mut Book, node: usize, line: usize, range: f64) {
        let place = format!("{}|{}", name(node), LETTERS[line]);
        book.sheet("Приборы").push(&format!("манометр|{place}|0.4|{range}"));
        book.sheet(POINTS).push(&format!("{place}|0"));
        book.sheet(PRESSURES).push(&format!("{place}|{}", self.pressure(node, line) + self.error(0.004 * range)));
    }

    pub fn read_meter(&mut self, book: &mut Book, site: &str, design: f64) {
        book.sheet(FLOWS).push(&format!("{site}|п|{}", self.flow(design, 0) * (1.0 + self.error(0.025))));
    }

    /// Stage 1, with gauges at the source, at every end and pump, and at most other nodes.
    pub fn tested(&mut self) -> Book {
        let mut book = self.book();
        self.read_meter(&mut book, "У0", self.nodes[0].carried);
        for (index, own) in self.nodes.clone().iter().enumerate() {
            let is_at_pump =
                own.pump_m > 0.0 || self.nodes[1..].iter().any(|next| next.parent == index && next.pump_m > 0.0);
            if index == 0 || own.carried == own.draw || is_at_pump || self.chance.u8(..4) > 0 {
                (0..self.line_count).for_each(|line| self.read_gauge(&mut book, index, line, self.range(index, line)));
            }
            if own.is_metered {
                self.read_meter(&mut book, &format!("Дом {index}"), own.draw);
            }
        }
        book
    }

    /// Stage 2 on the section that leads to a node, with gauges of 6 kgf/cm².
    pub fn measure(&mut self, book: &mut Book, node: usize, line: usize) {
        if !book.0.iter().any(|sheet| sheet.name == "Этап 2") {
            book.add("Этап 2", &["Начальный узел|Конечный узел|Линия|Расход, м³/ч|Давление в начальном узле, кгс/см²|Давление в конечном узле, кгс/см²|Поправка на высоту в начальном узле, м|Поправка на высоту в конечном узле, м|Предел измерения манометров, кгс/см²"]);
        }
        let half = [0.5, -0.5][line] * self.loss(node, line) * DENSITIES[line] / 1e4;
        let [near, far] = [3.0 + half, 3.0 - half].map(|pressure| pressure + self.error(0.004 * 6.0));
        let flow = self.flow(self.nodes[node].carried, line) * (1.0 + self.error(0.025));
        book.sheet("Этап 2").push(&format!(
            "{}|{}|{}|{flow}|{near}|{far}|0|0|6",
            name(self.nodes[node].parent),
            name(node),
            LETTERS[line]
        ));
    }
}
