//! A main of known roughness, and the workbooks of its test with a jumper.

use fastrand::Rng;

use crate::jumper::{DARCY, DENSITY, MEANS, REGIMES, friction};
use crate::support::*;

pub const LINES: [[&str; 2]; 2] = [["п", "supply"], ["о", "return"]];

#[derive(Clone)]
pub struct Pipe {
    pub length: f64,
    pub bore: f64,
    pub local: f64,
    pub year: Option<i32>,
    /// By line, mm.
    pub roughness: [f64; 2],
    /// By line, a ξ that the workbook does not know of.
    pub valve: [f64; 2],
    /// Of its far node.
    pub height: f64,
}

#[derive(Clone)]
pub struct Main {
    pub pipes: Vec<Pipe>,
    pub is_order: bool,
}

/// How a test is run; the gauges are by node and line, with their ranges.
pub struct Run {
    pub flows: Vec<f64>,
    pub times_the_loss: f64,
    pub jumper_loss: f64,
    pub statics: [f64; 2],
    pub reduced: f64,
    pub gauges: Vec<(usize, usize, f64)>,
}

pub fn between(random: &mut Rng, least: f64, most: f64) -> f64 {
    least + (most - least) * random.f64()
}

pub fn node(index: usize) -> String {
    format!("К{index}")
}

impl Pipe {
    pub fn loss(&self, line: usize, flow: f64) -> f64 {
        let bore = self.bore / 1000.0;
        DARCY
            * (friction(self.roughness[line], self.bore) * self.length / bore + self.local + self.valve[line])
            * flow
            * flow
            / bore.powi(4)
    }
}

impl Main {
    /// Its pipes are as designed, or as the Order expects at their age.
    pub fn sound(random: &mut Rng) -> Self {
        let (is_order, is_aged, first) = (random.bool(), random.bool(), random.usize(1..5));
        let narrows = random.usize(1..8);
        let pipes = (0..random.usize(1..=5)).map(|index| {
            let (year, usual) = [(2023, [1.5, 1.0]), (2014, [5.0, 3.5]), (1998, [10.0, 8.0])][random.usize(..3)];
            let length = if index > 0 && random.u8(..12) == 0 { 15.0 } else { between(random, 180.0, 500.0).round() };
            Pipe {
                length,
                bore: [125.0, 150.0, 207.0, 259.0, 309.0][first - usize::from(index >= narrows)],
                local: (length / 100.0).round(),
                year: (is_aged || is_order).then_some(year),
                roughness: if is_aged { usual } else { [0.5; 2] },
                valve: [0.0; 2],
                height: between(random, -6.0, 6.0),
            }
        });
        Self { pipes: pipes.collect(), is_order }
    }

    /// So many like pipes, as designed.
    pub fn even(count: usize) -> Self {
        let plain = Self::plain(0.5);
        Self { pipes: vec![plain.pipes[0].clone(); count], ..plain }
    }

    pub fn height(&self, node: usize) -> f64 {
        node.checked_sub(1).map_or(0.0, |index| self.pipes[index].height)
    }

    pub fn network(&self, jumpers: &[usize]) -> Book {
        let mut book = Book::default();
        book.add(
            "Общие сведения",
            &["Параметр|Значение", "Объект|Магистраль", "Дата испытаний|14.07.2026", "Узел источника|К0"],
        )
        .push("Методика|ЦЕ-0002, гидравлические испытания с перемычкой")
        .push("Геодезическая отметка источника, м|100")
        .push("Класс точности манометров|0.4")
        .push("Погрешность расходомеров, %|1.5");
        if self.is_order {
            book.setting("Правила", "Приказ № 511");
        }
        let heading = "Начальный узел|Конечный узел|Линия|Год прокладки|Длина, м|Внутренний диаметр, мм|Сумма КМС";
        let sheet =
            book.add(SECTIONS, &[&format!("{heading}|Геодезическая отметка оси трубопровода конечного узла, м")]);
        for (index, Pipe { length, bore, local, year, height, .. }) in self.pipes.iter().enumerate() {
            let (year, level) = (year.map_or(String::new(), |year| year.to_string()), 100.0 + height);
            for [line, _] in LINES {
                sheet.push(&format!("К{index}|К{}|{line}|{year}|{length}|{bore}|{local}|{level}", index + 1));
            }
        }
        let sheet = book.add("Перемычки", &["Узел с перемычкой|Внутренний диаметр, мм"]);
        jumpers.iter().for_each(|&at| _ = sheet.push(&node(at)));
        book
    }

    /// The flow that loses some 90 m in all, at up to 3 m/s.
    pub fn usual_run(&self) -> Run {
        let resistance: f64 = self.pipes.iter().map(|pipe| pipe.loss(0, 1.0) + pipe.loss(1, 1.0)).sum();
        let narrowest = self.pipes[self.pipes.len() - 1].bore / 1000.0;
        let flow = (90.0 / resistance).sqrt().min(3.0 * 2827.0 * narrowest * narrowest);
        Run {
            flows: vec![flow; self.pipes.len()],
            times_the_loss: 1.0,
            jumper_loss: 5.0,
            statics: [2.5, 3.25],
            reduced: 0.78,
            gauges: (0..=self.pipes.len()).flat_map(|at| [(at, 0, 25.0), (at, 1, 16.0)]).collect(),
        }
    }

    /// `error` is given an instrument's limit.
    pub fn tested(&self, run: &Run, mut error: impl FnMut(f64) -> f64) -> Book {
        let count = self.pipes.len();
        let jumpers =
            Vec::from_iter((1..=count).filter(|&at| run.flows.get(at).unwrap_or(&0.0) + 1e-6 < run.flows[at - 1]));
        let mut book = self.network(&jumpers);
        let sheet = book.add("Режимы", &["Режим|Температура воды, °C|Расход подпиточной воды, м³/ч"]);
        REGIMES.iter().for_each(|name| _ = sheet.push(&format!("{name}|45|0")));
        let sheet = book.add("Приборы", &["Прибор|Место установки|Линия|Класс точности|Предел измерения, кгс/см²"]);
        run.gauges
            .iter()
            .for_each(|(at, line, range)| _ = sheet.push(&format!("манометр|К{at}|{}|0.4|{range}", LINES[*line][0])));
        let lost = |line, pipes: std::ops::Range<usize>| {
            pipes.map(|index| run.times_the_loss * self.pipes[index].loss(line, run.flows[index])).sum::<f64>()
        };
        let metered =
            Vec::from_iter([0].into_iter().chain(jumpers).filter(|&at| at < count).map(|at| (at, 1.0 + error(0.015))));
        let sheet = book.add(MEANS, &["Режим|Место измерения|Линия|Давление, кгс/см²|Расход, м³/ч"]);
        for (regime, share) in [0.0, 0.0, 1.0, run.reduced].into_iter().enumerate() {
            for &(at, line, range) in &run.gauges {
                let moving = [lost(1, 0..count) + run.jumper_loss + lost(0, at..count), lost(1, 0..at)][line];
                let pressure =
                    run.statics[usize::from(regime == 1)] + (share * share * moving - self.height(at)) * DENSITY / 1e4;
                sheet.push(&format!(
                    "{}|К{at}|{}|{}",
                    REGIMES[regime],
                    LINES[line][0],
                    pressure + error(0.004 * range)
                ));
            }
            for (at, factor) in metered.iter().filter(|_| share > 0.0) {
                sheet.push(&format!("{}|К{at} – К{}|п||{}", REGIMES[regime], at + 1, share * run.flows[*at] * factor));
            }
        }
        book
    }

    pub fn exact(&self) -> Book {
        self.tested(&self.usual_run(), |_| 0.0)
    }

    /// With a pump that gives `head` at no flow, and three quarters of it at `flow`.
    pub fn to_plan(&self, head: f64, flow: f64) -> Book {
        let mut book = self.network(&[self.pipes.len()]);
        book.setting("Ожидаемое давление на источнике в обратной линии, кгс/см²", 2.5);
        book.setting("Ожидаемая температура воды, °C", 45.0).setting("Потери напора в источнике, м", 8.0);
        book.add(
            "Насосы",
            &["Насос|Подача, м³/ч|Напор, м", &format!("Н1|0|{head}"), &format!("Н1|{flow}|{}", 0.75 * head)],
        );
        book
    }

    /// Two stretches of 2023 at a roughness.
    pub fn plain(roughness: f64) -> Self {
        let pipe = Pipe {
            length: 300.0,
            bore: 207.0,
            local: 3.0,
            year: Some(2023),
            roughness: [roughness; 2],
            valve: [0.0; 2],
            height: 1.0,
        };
        Self { pipes: vec![pipe; 2], is_order: false }
    }

    pub fn with(mut self, change: impl FnOnce(&mut Self)) -> Self {
        change(&mut self);
        self
    }
}
