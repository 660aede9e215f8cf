//! The observation points and the regime of a test to come, 6.3 and 6.4.

use crate::locale::Message;
use crate::methods::thermal::checks::{self, LEAST_DROP_C, RING_DROP_C};
use crate::methods::thermal::input::{Ambient, Conditions, Network, Section, material_m2, mean_by_material, water_at};
use crate::methods::thermal::log::travel_time_h;
use crate::methods::thermal::norms;
use crate::physics::{Bounds, Ends, Line, PerLine};
use crate::problem::Findings;

/// A stretch with less of both lines' M is not measured by itself (6.4).
const LEAST_STRETCH_SHARE: f64 = 0.1;
/// Of the ring's volume, an hour.
const MAKEUP_SHARE: f64 = 0.005;

pub struct Forecast {
    pub network: Network,
    pub expected: Ambient,
    pub points: Vec<usize>,
    pub regime: Regime,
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

/// Δt by (14) for the smallest stretch's share, to a whole degree as in 8.2, within 6.4's limits.
fn ring_drop_c(least_share: f64) -> f64 {
    (LEAST_DROP_C / least_share).round().clamp(RING_DROP_C.low, RING_DROP_C.high)
}

/// The supply temperature that keeps the mean-annual difference from the surroundings, (15).
fn supply_temperature_c(annual_water_c: PerLine<f64>, drop_c: f64, test_ambient_c: f64, annual_ambient_c: f64) -> f64 {
    annual_water_c.sum() / 2.0 + drop_c / 2.0 + test_ambient_c - annual_ambient_c
}

/// One line's M between two nodes, over both lines' M of the whole ring.
pub fn share(network: &Network, ends: Ends) -> f64 {
    material_m2(network.between(ends)) / (2.0 * material_m2(network.on_ring()))
}

/// A point wherever the kind changes. A stretch too small to measure joins its smaller neighbour
/// of the same surroundings, if it has one.
fn observation_points(network: &Network) -> Vec<usize> {
    let end = network.ring.len();
    let is_point = |&node: &usize| node == 0 || node == end || network.after(node - 1).kind != network.after(node).kind;
    let mut points = Vec::from_iter((0..=end).filter(is_point));
    let is_underground = |node| network.after(node).laying.is_underground();
    loop {
        let sides = |index: usize| [index - 1, index].map(|at| share(network, Ends::new(points[at], points[at + 1])));
        let is_spare = |&index: &usize| {
            is_underground(points[index] - 1) == is_underground(points[index])
                && sides(index).iter().any(|&side| side < LEAST_STRETCH_SHARE)
        };
        let spare = (1..points.len() - 1)
            .filter(is_spare)
            .min_by(|&a, &b| sides(a).iter().sum::<f64>().total_cmp(&sides(b).iter().sum()));
        let Some(spare) = spare else { return points };
        points.remove(spare);
    }
}

/// A section's specific loss with the water at these mean temperatures.
fn specific_loss(network: &Network, section: &Section, water_c: PerLine<f64>, expected: &Ambient) -> PerLine<f64> {
    norms::under(section.norm, network.annual(section), Conditions { water_c, ambient_c: section.ambient(expected) })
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
        let (points, mut least_share) = (observation_points(&network), 1.0_f64);
        for ends in points.windows(2).map(|pair| Ends::new(pair[0], pair[1])) {
            let share = share(&network, ends);
            least_share = least_share.min(share.max(LEAST_STRETCH_SHARE));
            if share < LEAST_STRETCH_SHARE {
                let message = Message::new("stretch-too-small").with("stretch", network.span_name(ends));
                findings.warn(network.after(ends.from).place.clone(), message);
            }
        }
        checks::coverage(&network, findings);
        Self { regime: regime(&network, &expected, ring_drop_c(least_share)), network, expected, points }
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
