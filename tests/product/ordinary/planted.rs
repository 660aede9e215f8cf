//! Networks of some thirty nodes with known faults, closed or open, with a pumping station or none.
//! Their hydraulics are apart from the program's.

use std::f64::consts::PI;

use serde_json::Value;

use super::dice::Dice;
use super::town::{LINES, name, node};
use crate::support::simulation::general;
use crate::support::{Book, FLOWS, POINTS, PRESSURES, SECTIONS, SUBSCRIBERS};

const DENSITIES: [f64; 2] = [978.09, 990.53];
const LETTERS: [&str; 2] = ["п", "о"];
/// Of class 0.4 and 16 kgf/cm², m.
const GAUGE_LIMIT_M: f64 = 0.65;

#[derive(Clone, Default)]
struct Node {
    parent: usize,
    /// Its subscriber's design flows: heating and hot water.
    design: [f64; 2],
    /// By line, its subscriber's true flow, and that of the section which leads to it.
    drawn: [f64; 2],
    flows: [f64; 2],
    length: f64,
    bore: f64,
    local: f64,
    roughness: [f64; 2],
    valve_m: [f64; 2],
    is_pump: bool,
    has_gauge: bool,
    gauge_error_m: [f64; 2],
    is_metered: bool,
    meter_error: [f64; 2],
}

#[derive(Clone, Debug)]
pub enum Fault {
    /// By the far nodes of their sections.
    Fouling(Vec<usize>),
    Obstruction(usize, usize),
    Gauge(usize, usize),
    Meter(usize, usize),
    Ageing,
}

pub struct Planted {
    nodes: Vec<Node>,
    is_open: bool,
    dice: Dice,
    pub faults: Vec<Fault>,
}

impl Planted {
    pub fn sound(seed: u64) -> Self {
        let (mut dice, is_open) = (Dice::new(seed), seed % 3 == 1);
        let mut normal = |spread: f64| spread * (0..3).map(|_| dice.within(-1.0, 1.0)).sum::<f64>();
        let scatters = Vec::from_iter((0..45).map(|_| [0.1, 0.25, 0.25, 0.25].map(|spread| normal(spread).exp())));
        let mut nodes = vec![Node { has_gauge: true, ..Node::default() }];
        for (index, scatter) in scatters.iter().enumerate().take(25 + dice.below(20)).skip(1) {
            let parent = if index < 3 { index - 1 } else { (index - 1).saturating_sub(dice.below(5)).max(1) };
            let (length, local) = (dice.within(120.0, 400.0), dice.within(1.0, 5.0));
            let roughness = [0.5 * scatter[2], 0.5 * scatter[3]];
            nodes.push(Node { parent, length, local, roughness, has_gauge: dice.one_in(2), ..Node::default() });
        }
        nodes[2].is_pump = seed % 3 == 2;
        let level = dice.within(0.9, 1.15);
        for index in (1..nodes.len()).rev() {
            let own = &mut nodes[index];
            if own.flows[0] == 0.0 {
                let heating = dice.within(8.0, 40.0);
                own.design = [heating, if is_open { (0.2 * heating).round() } else { 0.0 }];
                let (heating, hot) = (heating * level * scatters[index][0], own.design[1] * 0.8 * scatters[index][1]);
                own.drawn = [heating + hot, heating * DENSITIES[0] / DENSITIES[1]];
                (own.flows, own.is_metered) = (own.drawn, dice.one_in(2));
            }
            own.bore = (1000.0 * (own.flows[0] / 900.0 / PI / dice.within(0.7, 1.1)).sqrt()).round() / 1000.0;
            let (parent, flows) = (own.parent, own.flows);
            nodes[parent].flows = [0, 1].map(|line| nodes[parent].flows[line] + flows[line]);
        }
        if nodes[2].is_pump {
            (nodes[1].has_gauge, nodes[2].has_gauge) = (true, true);
        }
        Self { nodes, is_open, dice, faults: Vec::new() }
    }

    fn loss_m(&self, index: usize, line: usize) -> f64 {
        let own = &self.nodes[index];
        let factor = 0.11 * (own.roughness[line] / 1000.0 / own.bore).powf(0.25) * own.length / own.bore + own.local;
        let head_m = (own.flows[line] / (900.0 * PI * own.bore * own.bore)).powi(2) / (2.0 * 9.80665);
        if own.is_pump { [-20.0, 0.0][line] } else { factor * head_m + own.valve_m[line] }
    }

    fn way(&self, index: usize) -> impl Iterator<Item = usize> {
        std::iter::successors(Some(index), |&own| Some(self.nodes[own].parent)).take_while(|&own| own > 0)
    }

    /// The sections from a gauge up to the one before it.
    fn branch(&self, end: usize) -> Vec<usize> {
        Vec::from_iter(self.way(end).take_while(|&own| own == end || !self.nodes[own].has_gauge))
    }

    /// One fault that the readings show at five to twelve standard errors.
    pub fn plant(&mut self, kind: u64) {
        let fault = (0..200).find_map(|_| self.try_a_place(kind));
        self.faults.extend(fault);
    }

    pub fn roughen(&mut self, times: f64) {
        self.nodes.iter_mut().flat_map(|own| &mut own.roughness).for_each(|own| *own *= times);
    }

    /// From the supply line at the fourth node, as a share of the source's flow.
    pub fn leak(&mut self, share: f64) {
        let flow = share * self.nodes[0].flows[0];
        Vec::from_iter(self.way(3).chain([0])).into_iter().for_each(|own| self.nodes[own].flows[0] += flow);
    }

    fn try_a_place(&mut self, kind: u64) -> Option<Fault> {
        let end = self.dice.below(self.nodes.len());
        let own = Some(self.nodes[end].clone()).filter(|own| own.has_gauge && !own.is_pump)?;
        let (line, times, sign) = (self.dice.below(2), self.dice.within(5.0, 12.0), self.dice.pick(&[-1.0, 1.0]));
        let branch = self.branch(end);
        let loss_m: f64 = branch.iter().map(|&own| self.loss_m(own, line)).sum();
        // Two gauges, the roughness, and the flow if it is only a share.
        let error_m = (0.82 * GAUGE_LIMIT_M).hypot(loss_m * if own.is_metered { 0.07 } else { 0.2 });
        Some(match kind % 5 {
            0 => {
                let roughness = Some((1.0 + times * error_m / loss_m).powi(4)).filter(|own| *own < 100.0)?;
                branch.iter().for_each(|&own| self.nodes[own].roughness.iter_mut().for_each(|own| *own *= roughness));
                Fault::Fouling(branch)
            }
            1 => {
                let section = *branch.get(self.dice.below(branch.len().max(1)))?;
                self.nodes[section].valve_m[line] += times * error_m;
                Fault::Obstruction(section, line)
            }
            2 => {
                self.nodes[end].gauge_error_m[line] += sign * times * error_m;
                Fault::Gauge(end, line)
            }
            3 => {
                // In an open system only the loss can belie a subscriber's meter. Too low a reading at the source is refused.
                let error = self.dice.within(0.2, 0.4) * if end == 0 { 1.0 } else { sign };
                let is_seen = !self.is_open || (2.0 * error * loss_m).abs() > 5.0 * error_m;
                (end == 0 || own.is_metered && is_seen).then(|| self.nodes[end].meter_error[line] = error)?;
                Fault::Meter(end, line)
            }
            _ => {
                let roughness = self.dice.within(2.5, 5.0);
                self.roughen(roughness);
                Fault::Ageing
            }
        })
    }

    pub fn book(&mut self) -> Book {
        let mut book = general("У0");
        book.setting("Предел измерения манометров, кгс/см²", 16.0);
        if self.is_open {
            book.setting("Система", "открытая").setting("Водоразбор", "из подающей");
        }
        book.sheet(SECTIONS).put(0, 7, "Напор насосной станции, м");
        book.remove(SUBSCRIBERS);
        let parts = "Расчетный расход воды на отопление, м³/ч|Расчетный расход воды на ГВС, м³/ч";
        book.add(SUBSCRIBERS, &[&format!("Наименование|Узел присоединения|{parts}")]);
        for (index, own) in self.nodes.clone().iter().enumerate() {
            let at = name(index);
            if own.design[0] > 0.0 {
                book.sheet(SUBSCRIBERS).push(&format!("{at}|{at}|{}|{}", own.design[0], own.design[1]));
            }
            for (line, letter) in LETTERS.iter().enumerate() {
                let pipe = match (own.is_pump, line) {
                    (true, 0) => "||||23".to_owned(),
                    (true, _) => format!("0.1|{}|0.5|0", own.bore * 1000.0),
                    _ => format!("{}|{}|0.5|{}", own.length, own.bore * 1000.0, own.local),
                };
                if index > 0 {
                    book.sheet(SECTIONS).push(&format!("{}|{at}|{letter}|{pipe}", name(own.parent)));
                }
                if own.has_gauge {
                    let lost_m: f64 = self.way(index).map(|own| self.loss_m(own, line)).sum();
                    let head_m = [130.0 - lost_m, 20.0 + lost_m][line] + own.gauge_error_m[line];
                    let head_m = head_m + GAUGE_LIMIT_M * self.dice.within(-1.0, 1.0);
                    book.sheet(POINTS).push(&format!("{at}|{letter}|0"));
                    book.sheet(PRESSURES).push(&format!("{at}|{letter}|{}", head_m * DENSITIES[line] / 1e4));
                }
                if own.is_metered || index == 0 {
                    let error = own.meter_error[line] + 0.025 * self.dice.within(-1.0, 1.0);
                    book.sheet(FLOWS).push(&format!("{at}|{letter}|{}", own.flows[line] * (1.0 + error)));
                }
            }
        }
        book
    }

    /// A span must hold the fault, and pass a gauge only where all of it is fouled.
    pub fn is_true(&self, cause: &Value, fault: &Fault) -> bool {
        let is = |kind: &str, line: usize| cause["kind"] == kind && cause["line"] == LINES[line];
        let span = || Vec::from_iter(self.way(node(&cause["to"])).take_while(|&own| own != node(&cause["from"])));
        let is_in_branch = || span()[1..].iter().all(|&own| !self.nodes[own].has_gauge);
        match *fault {
            Fault::Fouling(ref sections) if cause["kind"] == "fouling" => {
                span().iter().any(|own| sections.contains(own)) && is_in_branch()
            }
            Fault::Fouling(_) => false,
            Fault::Obstruction(section, line) => is("obstruction", line) && span().contains(&section) && is_in_branch(),
            Fault::Gauge(at, line) => is("gauge", line) && cause["name"] == name(at),
            Fault::Meter(at, line) => is("meter", line) && cause["name"] == name(at),
            Fault::Ageing => cause["kind"] == "ageing",
        }
    }
}
