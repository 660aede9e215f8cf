//! A planned test, and the heads and pressures to expect of it.

use super::meters::Candidate;
use super::regime::{self, Chosen, Station};
use crate::instruments::gauge;
use crate::locale::Message;
use crate::methods::jumper::checks::untested_bands;
use crate::methods::jumper::input::{General, LEAST_PRESSURE_KGF_CM2, Ring, Tapping};
use crate::methods::jumper::judgement::WIDEST_ERROR;
use crate::methods::jumper::plan::regime::{LOSS_MARGIN, TRUE_LOSSES};
use crate::physics::steam::boiling_pressure;
use crate::physics::units::Pressure;
use crate::physics::water::Water;
use crate::physics::{Bounds, Line};
use crate::problem::{Findings, Place};
use crate::workbook::blank::Filling;

/// The second static regime is this much above the first: the middle of what 5.3 allows.
pub const STATIC_STEP: Pressure = Pressure::KgfCm2(0.75);
/// What the usual pipes and fittings are rated for, kgf/cm².
pub const USUAL_RATING: f64 = 16.0;
/// The least pressure is planned with this to spare for a gauge's error, kgf/cm².
const PRESSURE_MARGIN: f64 = 0.1;

pub struct Plan {
    pub ring: Ring,
    pub general: General,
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

    /// The most that a gauge may show, kgf/cm², with the pipes smoother or rougher than assumed.
    fn highest_pressure(&self, at: Tapping) -> f64 {
        let (lost, Bounds { low, high }) = (&self.chosen.flows.lost_m, TRUE_LOSSES);
        let most = self.station.head_m(self.chosen.flows.total() / high.sqrt()) - self.source_loss_m;
        let at_source = most.min(high * self.needed_head_m()).max(self.needed_head_m());
        let (out, back) = (lost.supply[at.node], lost.back[at.node]);
        let over_return = match at.line {
            Line::Supply => at_source - out.min(low * out),
            Line::Return => back.max((high * back).min(at_source)),
        };
        let moving = self.under_head(at, self.water.head_m(self.return_pressure) + over_return);
        moving.kgf_cm2().max((self.static_pressure(at) + STATIC_STEP).kgf_cm2())
    }

    pub fn gauge_range(&self, at: Tapping) -> Pressure {
        gauge::range_for(Pressure::KgfCm2(self.highest_pressure(at)))
    }

    /// The stretches whose friction, were the pipes smoother, the gauges could not establish.
    fn weak_stretches(&self) -> usize {
        let error = |node, line| {
            self.water.head_m(gauge::error(
                self.general.gauge_accuracy(None).class,
                self.gauge_range(Tapping::new(node, line)),
            ))
        };
        let is_weak = |at: &Tapping| {
            let mut linear = 0.0;
            for (_, link) in self.ring.trees[at.line].climb(at.node) {
                linear += regime::linear_m(&self.ring.network.pipes[link.edge], self.chosen.flows.pipes[link.edge]);
                if self.points.contains(&link.node) {
                    // Half of the 95 % interval of two even errors, each with that of its height from two static regimes.
                    let half = 1.96 * (1.5_f64 / 3.0).sqrt() * error(at.node, at.line).hypot(error(link.node, at.line));
                    return linear > 0.0 && half > WIDEST_ERROR * TRUE_LOSSES.low * linear;
                }
            }
            false
        };
        self.tappings().filter(is_weak).count()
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
        self.clears_limits(1.0)
    }

    fn clears_limits(&self, times: f64) -> bool {
        let (least, rules) = (self.least_losses(), self.ring.rules);
        least.stretch_m >= times * rules.least_loss_m && least.specific_mm_m >= times * rules.least_specific_loss
    }

    /// At every node of the ring, with a gauge or not.
    fn check_pressures(&self, warn: &mut impl FnMut(Message)) {
        let on_line = |line| {
            let links = self.ring.trees[line].links().filter(|(_, link)| self.chosen.flows.pipes[link.edge] > 0.0);
            links.map(|(node, _)| node).chain([self.ring.network.source]).map(move |node| Tapping::new(node, line))
        };
        let both = |at| [self.full_pressure(at), self.static_pressure(at)].map(|pressure| (at, pressure.kgf_cm2()));
        let all = || Line::BOTH.into_iter().flat_map(on_line).flat_map(both);
        let boiling = boiling_pressure(self.temperature_c).kgf_cm2().max(0.0);
        let least = boiling + LEAST_PRESSURE_KGF_CM2 + PRESSURE_MARGIN;
        if let Some((at, pressure)) = all().min_by(|a, b| a.1.total_cmp(&b.1)).filter(|(_, own)| *own < least) {
            let message = self.ring.network.about_node(
                if boiling > 0.0 { "planned-water-boils" } else { "planned-pressure-low" },
                at.node,
                at.line,
            );
            warn(message.number("pressure", pressure, 2).number("more", least - pressure, 2));
        }
        if let Some((at, pressure)) = all().max_by(|a, b| a.1.total_cmp(&b.1)).filter(|(_, own)| *own > USUAL_RATING) {
            warn(
                self.ring.network.about_node("planned-pressure-high", at.node, at.line).number("pressure", pressure, 1),
            );
        }
    }

    fn check_instruments(&self, warn: &mut impl FnMut(Message)) {
        let General { gauge_class, gauge_range, meter_percent, .. } = self.general;
        if self.ring.rules.set.is_order() && (gauge_class > Some(0.5) || meter_percent > Some(2.5)) {
            warn(Message::new("planned-instruments-coarse"));
        }
        let highest = self.tappings().map(|at| self.highest_pressure(at)).fold(0.0, f64::max);
        if let Some(range) = gauge_range.map(|range| range.kgf_cm2()).filter(|range| 1.5 * highest > *range) {
            warn(Message::new("planned-range-small").number("range", range, 1).number("pressure", highest, 1));
        }
        if let count @ 1.. = self.weak_stretches() {
            warn(Message::new("planned-accuracy-low").with("count", count));
        }
    }

    pub fn check(&self, findings: &mut Findings) {
        let mut warn = |message| findings.warn(Place::default(), message);
        if !self.is_enough() {
            let (least, message) = (self.least_losses(), Message::new("planned-loss-small"));
            warn(message.number("loss", least.stretch_m, 1).number("specific", least.specific_mm_m, 1));
        } else if !self.clears_limits(LOSS_MARGIN) {
            warn(Message::new("planned-margin-small"));
        }
        let (flow, rated) = (self.chosen.flows.total(), Station::rated_flow(&self.ring));
        if flow > 1.05 * rated {
            warn(Message::new("planned-flow-past-nameplate").number("flow", flow, 0).number("rated", rated, 0));
        }
        if self.points.iter().any(|&node| self.ring.ground_m(node).is_none()) {
            warn(Message::new("elevations-unknown"));
        }
        self.check_pressures(&mut warn);
        self.check_instruments(&mut warn);
        let untested =
            self.ring.rules.clauses.of("age-bands").and(untested_bands(&self.ring, &self.chosen.flows.pipes));
        if let Some(count) = untested.filter(|&count| count > 0) {
            warn(Message::new("age-bands-untested").with("count", count));
        }
    }
}
