//! The observation points and the regime of a test to come, 6.3 and 6.4.

use crate::locale::Message;
use crate::methods::thermal::checks::{self, RING_DROP_C};
use crate::methods::thermal::input::under;
use crate::methods::thermal::input::{Ambient, Conditions, Network, Section, mean_by_material, water_at};
use crate::methods::thermal::log::{FLOW_TOLERANCE, travel_time_h};
use crate::methods::thermal::standing::{Coverage, LEAST_DROP_C, MAKEUP_SHARE};
use crate::physics::friction::{self, Geometry};
use crate::physics::pipes::usual_wall_mm;
use crate::physics::{Bounds, Ends, Line, PerLine, steam};
use crate::problem::{Findings, Place};

/// The true losses, over the norms, that a plan should still give a valid test for.
const LIKELY_K: Bounds = Bounds::new(0.7, 1.5);
/// The Δt that keeps those within 6.4's limits, °C.
const SAFEST_DROP_C: f64 = 12.0;
/// The wave's least and greatest height (6.7), °C.
const WAVE_C: Bounds = Bounds::new(10.0, 20.0);
/// Kept over the pressure at which the water boils, kgf/cm².
const BOILING_MARGIN: f64 = 0.5;
/// For the estimate of the head: the pipes' roughness, m, the factor for their fittings, and the jumper's loss (6.5), m.
const ROUGHNESS_M: f64 = 0.0005;
const FITTINGS_FACTOR: f64 = 1.3;
const JUMPER_LOSS_M: f64 = 2.0;
/// Beyond these a network pump cannot be counted on.
const USUAL_HEAD_M: f64 = 60.0;
const HIGHEST_VELOCITY_M_S: f64 = 3.0;

pub struct Forecast {
    pub network: Network,
    pub expected: Ambient,
    pub points: Vec<usize>,
    pub regime: Regime,
    pub coverage: Coverage,
}

pub struct Regime {
    pub drop_c: f64,
    /// The ring's mean surroundings in the test and over the year, (17) and (18).
    pub ambient_c: f64,
    pub annual_ambient_c: f64,
    /// At the source.
    pub water_c: PerLine<f64>,
    /// Along each line, (22) and (23).
    pub mean_water_c: PerLine<f64>,
    pub loss_kcal_h: f64,
    pub flow_t_h: f64,
}

pub struct Stage {
    pub name: &'static str,
    pub hours: Bounds,
    pub reading_step_min: f64,
}

/// Δt, to a whole degree as in 8.2. (14) gives the least for the smallest stretch's share; this leaves as much
/// room for losses under the norms as 6.4's upper limit leaves for losses over them.
fn ring_drop_c(least_share: f64) -> f64 {
    let least_c = LEAST_DROP_C / least_share;
    if least_c <= LIKELY_K.low * SAFEST_DROP_C { SAFEST_DROP_C } else { (least_c * RING_DROP_C.high).sqrt().round() }
}

/// The supply temperature that keeps the mean-annual difference from the surroundings, (15).
fn supply_temperature_c(annual_water_c: PerLine<f64>, drop_c: f64, test_ambient_c: f64, annual_ambient_c: f64) -> f64 {
    annual_water_c.sum() / 2.0 + drop_c / 2.0 + test_ambient_c - annual_ambient_c
}

/// A point wherever the kind changes. A stretch too small to measure joins a neighbour, of the same
/// surroundings and the smaller for choice, unless that would cost the neighbour's kind its K.
fn observation_points(network: &Network) -> Vec<usize> {
    let end = network.ring.len();
    let is_point = |&node: &usize| node == 0 || node == end || network.after(node - 1).kind != network.after(node).kind;
    let mut points = Vec::from_iter((0..=end).filter(is_point));
    let is_underground = |node| network.after(node).laying.is_underground();
    loop {
        let sides = |index: usize| [index - 1, index].map(|at| Ends::new(points[at], points[at + 1]));
        let joined = |index: usize| Ends::new(points[index - 1], points[index + 1]);
        let is_spare = |&index: &usize| {
            let kept = |side: Ends| network.measured_kind(side).filter(|_| network.is_measurable(side));
            sides(index).into_iter().any(|side| !network.is_measurable(side))
                && sides(index)
                    .into_iter()
                    .filter_map(kept)
                    .all(|kind| network.measured_kind(joined(index)) == Some(kind))
        };
        let cost = |index: usize| {
            f64::from(is_underground(points[index] - 1) != is_underground(points[index]))
                + network.stretch_share(joined(index))
        };
        let spare = (1..points.len() - 1).filter(is_spare).min_by(|&a, &b| cost(a).total_cmp(&cost(b)));
        let Some(spare) = spare else { return points };
        points.remove(spare);
    }
}

fn bore_m(section: &Section) -> f64 {
    (section.outer_mm - 2.0 * usual_wall_mm(section.outer_mm)) / 1000.0
}

/// A section's specific loss with the water at these mean temperatures.
fn specific_loss(network: &Network, section: &Section, water_c: PerLine<f64>, expected: &Ambient) -> PerLine<f64> {
    under(section.norm.loss, network.annual(section), Conditions { water_c, ambient_c: section.ambient(expected) })
}

fn regime(network: &Network, expected: &Ambient, drop_c: f64) -> Regime {
    let ambient_c = mean_by_material(network.on_ring(), |section| section.ambient(expected));
    let annual_ambient_c = mean_by_material(network.on_ring(), |section| section.annual_ambient_c);
    let supply = supply_temperature_c(network.annual_water_c, drop_c, ambient_c, annual_ambient_c);
    let water_c = PerLine { supply, back: supply - drop_c };
    let mean_water_c = PerLine::from_fn(|line| water_c[line] - line.direction() * drop_c / 4.0);
    let loss =
        |own: &Section| specific_loss(network, own, mean_water_c, expected).sum() * own.local_factor * own.length_m;
    let loss_kcal_h: f64 = network.on_ring().map(loss).sum();
    let flow_t_h = loss_kcal_h / drop_c / 1000.0;
    Regime { drop_c, ambient_c, annual_ambient_c, water_c, mean_water_c, loss_kcal_h, flow_t_h }
}

impl Forecast {
    pub fn of(network: Network, expected: Ambient, findings: &mut Findings) -> Self {
        let points = observation_points(&network);
        let (measured, small): (Vec<_>, Vec<_>) =
            points.windows(2).map(|pair| Ends::new(pair[0], pair[1])).partition(|&ends| network.is_measurable(ends));
        for ends in small {
            let message = Message::new("stretch-too-small").with("stretch", network.span_name(ends));
            findings.warn(network.after(ends.from).place.clone(), message);
        }
        let coverage = Coverage::of(&network, &measured, None);
        checks::norms(&network, None, findings);
        checks::coverage(&network, &coverage, findings);
        let least_share = measured.iter().map(|&ends| network.stretch_share(ends)).fold(1.0, f64::min);
        let plan =
            Self { regime: regime(&network, &expected, ring_drop_c(least_share)), network, expected, points, coverage };
        plan.check(findings);
        plan
    }

    fn check(&self, findings: &mut Findings) {
        let Bounds { low, high } = self.valid_k();
        if low > high {
            findings.warn(Place::default(), Message::new("cooling-cannot-meet").number("drop", self.regime.drop_c, 0));
        } else if low > LIKELY_K.low || high < LIKELY_K.high {
            let message = Message::new("cooling-margin-small").number("drop", self.regime.drop_c, 0);
            findings.warn(Place::default(), message.fixed("low", low, 2).fixed("high", high, 2));
        }
        let (node, velocity) = self.fastest();
        if velocity > HIGHEST_VELOCITY_M_S || self.head_loss_m() > USUAL_HEAD_M {
            let message = Message::new("ring-flow-hard-to-pump").number("flow", self.regime.flow_t_h, 1).number(
                "head",
                self.head_loss_m(),
                0,
            );
            let message = message
                .with("section", self.network.span_name(Ends::new(node, node + 1)))
                .number("velocity", velocity, 1);
            findings.warn(self.network.after(node).place.clone(), message);
        }
        if self.regime.water_c.supply + WAVE_C.low > 100.0 {
            let message = Message::new("ring-water-may-boil").number("supply", self.regime.water_c.supply, 0).number(
                "wave",
                self.wave_c(),
                0,
            );
            findings.warn(Place::default(), message.fixed("pressure", self.least_pressure_kgf_cm2(), 1));
        }
    }

    /// The true losses, over the norms, at which the ring and its measurable stretches cool as 6.4 asks.
    pub fn valid_k(&self) -> Bounds {
        let Regime { drop_c, flow_t_h, .. } = self.regime;
        let stretches = self
            .points
            .windows(2)
            .map(|pair| Ends::new(pair[0], pair[1]))
            .filter(|&ends| self.network.is_measurable(ends));
        let cooling_c = |ends: Ends, line: Line| {
            let loss = |own: &Section| self.specific_loss(own)[line] * own.local_factor * own.length_m;
            self.network.between(ends).map(loss).sum::<f64>() / flow_t_h / 1000.0
        };
        let least_c = stretches.flat_map(|ends| Line::BOTH.map(|line| cooling_c(ends, line))).fold(f64::MAX, f64::min);
        let low = (RING_DROP_C.low / drop_c).max((LEAST_DROP_C + self.network.rules.thermometer_error_c) / least_c);
        let high = RING_DROP_C.high / drop_c * (1.0 - self.makeup_t_h() / flow_t_h / 2.0);
        Bounds::new(low * (1.0 + FLOW_TOLERANCE), high * (1.0 - FLOW_TOLERANCE))
    }

    fn flow_m3h(&self) -> f64 {
        water_at(self.regime.water_c.sum() / 2.0).volume_m3h(self.regime.flow_t_h)
    }

    /// The node at which the narrowest section starts, and the velocity in it, m/s.
    pub fn fastest(&self) -> (usize, f64) {
        let velocities = self.network.on_ring().map(|section| friction::velocity(self.flow_m3h(), bore_m(section)));
        velocities.enumerate().max_by(|a, b| a.1.total_cmp(&b.1)).unwrap_or_default()
    }

    /// Round the ring, with its jumper.
    pub fn head_loss_m(&self) -> f64 {
        let resistance = |section: &Section| {
            let pipe = Geometry {
                length_m: 2.0 * section.length_m,
                bore_m: bore_m(section),
                local_sum: 0.0,
                linear_factor: FITTINGS_FACTOR,
            };
            friction::resistance(&pipe, friction::shifrinson(ROUGHNESS_M, pipe.bore_m))
        };
        friction::head_loss(self.network.on_ring().map(resistance).sum(), self.flow_m3h()) + JUMPER_LOSS_M
    }

    /// At the top of the highest wave.
    pub fn wave_c(&self) -> f64 {
        self.regime.water_c.supply + WAVE_C.high
    }

    /// That every point of the ring must keep, by gauge, rounded up to a tenth.
    pub fn least_pressure_kgf_cm2(&self) -> f64 {
        ((steam::boiling_pressure(self.wave_c()).kgf_cm2().max(0.0) + BOILING_MARGIN) * 10.0).ceil() / 10.0
    }

    pub fn specific_loss(&self, section: &Section) -> PerLine<f64> {
        specific_loss(&self.network, section, self.regime.mean_water_c, &self.expected)
    }

    pub fn makeup_t_h(&self) -> f64 {
        MAKEUP_SHARE * self.network.ring_volume_m3()
    }

    /// From the source's outlet to a node on this line.
    pub fn time_h(&self, node: usize, line: Line) -> f64 {
        let water = water_at(self.regime.water_c.sum() / 2.0);
        travel_time_h(self.network.volume_to(node, line), water.density_kg_m3, self.regime.flow_t_h)
    }

    pub fn ring_time_h(&self) -> f64 {
        self.time_h(0, Line::Return)
    }

    /// Warming up, the main stage and the wave (6.7).
    pub fn stages(&self) -> [Stage; 3] {
        let time = self.ring_time_h();
        [
            Stage { name: "warm_up", hours: Bounds::new(6.0 * time, 8.0 * time), reading_step_min: 30.0 },
            Stage { name: "main", hours: Bounds::new(time + 8.0, time + 10.0), reading_step_min: 10.0 },
            Stage { name: "wave", hours: Bounds::new(time + 2.0, time + 2.0), reading_step_min: 10.0 },
        ]
    }
}
