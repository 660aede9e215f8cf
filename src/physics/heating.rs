//! A heated building as one whole, by Saprykin's three balances. Formula numbers are his.
//! The radiators' heat goes as their temperature head to the power 1.25.

use super::PerLine;
use super::roots::solve_rising;

/// 1/(n + 1), with n = 0.25.
pub const POWER: f64 = 0.8;
/// Of water, kJ/(kg·K).
pub const HEAT_CAPACITY: f64 = 4.187;
/// The outdoor temperature at which heating begins.
pub const SEASON_START_C: f64 = 8.0;

/// A heating system's design temperatures.
#[derive(Clone, Copy, Debug)]
pub struct Design {
    pub supply_c: f64,
    pub return_c: f64,
    pub indoor_c: f64,
    pub outdoor_c: f64,
}

/// A building against its design: p, of its heat losses, and f, of its radiators' surface.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Fabric {
    pub losses: f64,
    pub surface: f64,
}

impl Fabric {
    pub const AS_DESIGNED: Self = Self { losses: 1.0, surface: 1.0 };
}

/// G = Q/(c·Δt), t/h.
pub fn flow_t_h(load_kw: f64, drop_c: f64) -> f64 {
    3.6 * load_kw / (HEAT_CAPACITY * drop_c)
}

impl Design {
    /// Δτр.
    pub fn drop(&self) -> f64 {
        self.supply_c - self.return_c
    }

    /// Δtр.
    pub fn difference(&self) -> f64 {
        self.indoor_c - self.outdoor_c
    }

    /// θр.
    pub fn head(&self) -> f64 {
        (self.supply_c + self.return_c) / 2.0 - self.indoor_c
    }

    /// qтек, (7).
    pub fn current_load(&self, outdoor: f64) -> f64 {
        (self.indoor_c - outdoor) / self.difference()
    }

    /// tв, (15).
    pub fn indoor_at(&self, outdoor: f64, supplied: f64) -> f64 {
        outdoor + supplied * (self.indoor_c - outdoor)
    }

    /// The heat used, as a share of the design load: (2) with (7).
    pub fn heat(&self, fabric: Fabric, outdoor: f64, supplied: f64) -> f64 {
        fabric.losses * self.current_load(outdoor) * supplied
    }

    /// τср, (10).
    pub fn mean_water(&self, fabric: Fabric, outdoor: f64, supplied: f64) -> f64 {
        self.indoor_at(outdoor, supplied)
            + self.head() * (self.heat(fabric, outdoor, supplied) / fabric.surface).powf(POWER)
    }

    /// τ₁ and τ₂ at a relative flow, (8) and (9).
    pub fn water(&self, fabric: Fabric, outdoor: f64, supplied: f64, flow: f64) -> PerLine<f64> {
        let half_drop = self.heat(fabric, outdoor, supplied) * self.drop() / (2.0 * flow);
        PerLine::from_fn(|line| self.mean_water(fabric, outdoor, supplied) + line.direction() * half_drop)
    }

    /// qоб, from (10).
    pub fn supplied_load(&self, fabric: Fabric, outdoor: f64, mean_water: f64) -> Option<f64> {
        let (rooms, span) = (self.indoor_c - outdoor, mean_water - outdoor);
        let radiators = self.mean_water(fabric, outdoor, 1.0) - self.indoor_c;
        // Newton's method, in x = qоб^0.8, in which the equation is convex: intervals solve it a thousand times.
        let mut x = span / radiators;
        for _ in 0..50 {
            let fourth_root = x.sqrt().sqrt();
            let step = (rooms * x * fourth_root + radiators * x - span) / (1.25 * rooms * fourth_root + radiators);
            x -= step;
            if step.abs() <= 1e-14 * x {
                return Some(x * x.sqrt().sqrt());
            }
        }
        None
    }

    /// qоб by the shortcut (11).
    pub fn supplied_load_roughly(&self, fabric: Fabric, outdoor: f64, mean_water: f64) -> Option<f64> {
        let radiators =
            self.head() * fabric.losses / fabric.surface * (self.head() / (mean_water - self.indoor_c)).powf(0.25);
        (mean_water > self.indoor_c)
            .then(|| (mean_water - outdoor) / (self.current_load(outdoor) * (self.difference() + radiators)))
    }

    /// g, (12), with the p that (2) and (6) put there.
    pub fn relative_flow(&self, fabric: Fabric, outdoor: f64, supplied: f64, drop: f64) -> f64 {
        self.heat(fabric, outdoor, supplied) * self.drop() / drop
    }

    /// The g with which water this warm gives the whole load, from (8); none if no flow does.
    pub fn flow_needed(&self, fabric: Fabric, outdoor: f64, supply: f64) -> Option<f64> {
        let drop = 2.0 * (supply - self.mean_water(fabric, outdoor, 1.0));
        (drop > 0.0).then(|| self.relative_flow(fabric, outdoor, 1.0, drop))
    }

    /// qоб with water this warm at this flow, from (8).
    pub fn supplied_at(&self, fabric: Fabric, outdoor: f64, supply: f64, flow: f64) -> Option<f64> {
        solve_rising(|supplied| self.water(fabric, outdoor, supplied, flow).supply, supply, (0.0, 100.0))
    }

    /// Outdoor temperatures from +8 °C down by a step, and the design one last.
    pub fn outdoor_steps(&self, step: f64) -> Vec<f64> {
        let steps = (0..).map(|count| SEASON_START_C - step * f64::from(count));
        steps.take_while(|&outdoor| outdoor > self.outdoor_c).chain([self.outdoor_c]).collect()
    }
}
