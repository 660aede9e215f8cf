//! A planned test, and the heads and pressures to expect of it.

use super::meters::Candidate;
use super::regime::{self, Chosen, Station};
use crate::instruments::gauge;
use crate::locale::Message;
use crate::methods::jumper::checks::{LEAST_PRESSURE_KGF_CM2, untested_bands};
use crate::methods::jumper::input::{Ring, Tapping};
use crate::physics::Line;
use crate::physics::units::Pressure;
use crate::physics::water::Water;
use crate::problem::{Findings, Place};
use crate::workbook::blank::Filling;

/// The second static regime is this much above the first.
pub const STATIC_STEP: Pressure = Pressure::KgfCm2(1.0);

pub struct Plan {
    pub ring: Ring,
    pub water: Water,
    pub temperature_c: f64,
    pub station: Station,
    pub source_loss_m: f64,
    pub chosen: Chosen,
    pub return_pressure: Pressure,
    pub points: Vec<usize>,
    pub meters: Vec<Candidate>,
    pub workbook: Filling,
}

/// The least that a stretch between two gauges loses, and the least specific loss of a pipe.
pub struct LeastLosses {
    pub stretch_m: f64,
    pub specific_mm_m: f64,
}

impl Plan {
    pub fn needed_head_m(&self) -> f64 {
        self.chosen.flows.needed_head_m(&self.ring, &self.chosen.bores_mm)
    }

    /// What the pumps have to spare, for a valve at the source to take.
    pub fn spare_head_m(&self) -> f64 {
        let in_plates = regime::source_plates_loss_m(&self.ring.plates, self.chosen.flows.total(), &self.water);
        (self.station.head_m(self.chosen.flows.total()) - self.source_loss_m - in_plates - self.needed_head_m())
            .max(0.0)
    }

    pub fn head_m(&self, Tapping { node, line }: Tapping) -> f64 {
        let at_source =
            self.water.head_m(self.return_pressure) + if line == Line::Supply { self.needed_head_m() } else { 0.0 };
        at_source - line.direction() * self.chosen.flows.lost_m[line][node]
    }

    /// A node without an elevation is taken as level with the source.
    fn under_head(&self, at: Tapping, head_m: f64) -> Pressure {
        Pressure::KgfCm2(
            (head_m - self.ring.ground_m(at.node).unwrap_or(0.0)) / self.water.head_m(Pressure::KgfCm2(1.0)),
        )
    }

    pub fn full_pressure(&self, at: Tapping) -> Pressure {
        self.under_head(at, self.head_m(at))
    }

    /// In the lower static regime.
    pub fn static_pressure(&self, at: Tapping) -> Pressure {
        self.under_head(at, self.water.head_m(self.return_pressure))
    }

    pub fn gauge_range(&self, at: Tapping) -> Pressure {
        let highest = self.full_pressure(at).kgf_cm2().max((self.static_pressure(at) + STATIC_STEP).kgf_cm2());
        gauge::range_for(Pressure::KgfCm2(highest))
    }

    pub fn tappings(&self) -> impl Iterator<Item = Tapping> {
        self.points.iter().flat_map(|&node| Line::BOTH.map(|line| Tapping::new(node, line)))
    }

    pub fn least_losses(&self) -> LeastLosses {
        let flows = &self.chosen.flows.pipes;
        let mut least = LeastLosses { stretch_m: f64::MAX, specific_mm_m: f64::MAX };
        for line in Line::BOTH {
            let mut since = vec![0.0; self.ring.network.node_count()];
            for (node, link) in self.ring.trees[line].links().filter(|(_, link)| flows[link.edge] > 0.0) {
                let (pipe, flow) = (&self.ring.network.pipes[link.edge], flows[link.edge]);
                since[node] = since[link.node] + regime::loss_m(pipe, flow);
                if let Some(specific) = regime::specific_loss(pipe, flow).filter(|_| pipe.given_resistance.is_none()) {
                    least.specific_mm_m = least.specific_mm_m.min(specific);
                }
                if self.points.contains(&node) {
                    least.stretch_m = least.stretch_m.min(std::mem::take(&mut since[node]));
                }
            }
        }
        least
    }

    pub fn is_enough(&self) -> bool {
        let (least, rules) = (self.least_losses(), self.ring.rules);
        least.stretch_m >= rules.least_loss_m && least.specific_mm_m >= rules.least_specific_loss
    }

    pub fn check(&self, findings: &mut Findings) {
        let mut warn = |message| findings.warn(Place::default(), message);
        if !self.is_enough() {
            let (least, message) = (self.least_losses(), Message::new("planned-loss-small"));
            warn(message.number("loss", least.stretch_m, 1).number("specific", least.specific_mm_m, 1));
        }
        if self.points.iter().any(|&node| self.ring.ground_m(node).is_none()) {
            warn(Message::new("elevations-unknown"));
        }
        let both = |at| [self.full_pressure(at), self.static_pressure(at)].map(|pressure| (at, pressure.kgf_cm2()));
        let lowest = self.tappings().flat_map(both).min_by(|(_, a), (_, b)| a.total_cmp(b));
        if let Some((at, pressure)) = lowest.filter(|(_, pressure)| *pressure < LEAST_PRESSURE_KGF_CM2) {
            let message = self.ring.network.about_node("planned-pressure-low", at.node, at.line);
            warn(message.number("pressure", pressure, 2).number("more", LEAST_PRESSURE_KGF_CM2 - pressure, 2));
        }
        let untested =
            self.ring.rules.clauses.of("age-bands").and(untested_bands(&self.ring, &self.chosen.flows.pipes));
        if let Some(count) = untested.filter(|&count| count > 0) {
            warn(Message::new("age-bands-untested").with("count", count));
        }
    }
}
