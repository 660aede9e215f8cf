//! The design roughness against the measured one.

use serde::Serialize;

use super::heads::{self, TOLERANCE_M};
use super::input::{Consumer, Project};
use super::losses::Losses;
use crate::physics::{GRAVITY, Line};

#[derive(Clone, Serialize)]
pub struct Ageing {
    /// What the source needs with each.
    pub design_head_m: f64,
    pub measured_head_m: f64,
    /// The source's head that the consumers are judged at: the given one, or that which the design roughness needs.
    #[serde(skip)]
    pub source_head_m: f64,
    /// For each consumer.
    #[serde(skip)]
    pub available: Vec<Available>,
    pub short: Vec<Short>,
    pub extra_kw: f64,
    pub extra_kwh: f64,
    pub extra_cost: Option<f64>,
}

/// A consumer's head with each roughness.
#[derive(Clone)]
pub struct Available {
    pub design_m: f64,
    pub measured_m: f64,
    pub lack_m: Option<f64>,
}

/// A consumer who lacks head with the measured roughness.
#[derive(Clone, Serialize)]
pub struct Short {
    pub name: String,
    lack_m: f64,
}

impl Ageing {
    pub fn extra_m(&self) -> f64 {
        self.measured_head_m - self.design_head_m
    }
}

/// N = G·g·ΔH/(3600·η), for the heating season.
pub fn compare(project: &Project, as_designed: &Losses, measured: &Losses) -> Ageing {
    let [design_head_m, measured_head_m] = [as_designed, measured].map(|losses| heads::needed_head_m(project, losses));
    let source_head_m = project.source_head_m.unwrap_or(design_head_m);
    let available = Vec::from_iter(project.consumers.iter().map(|consumer| {
        let [design_m, measured_m] =
            [as_designed, measured].map(|losses| source_head_m - losses.lost_to(consumer.node));
        let lack_m = Some(consumer.needed_head_m + heads::held_back_m(project, consumer, measured) - measured_m)
            .filter(|&lack| lack > TOLERANCE_M);
        Available { design_m, measured_m, lack_m }
    }));
    let short =
        |(consumer, head): (&Consumer, &Available)| Some(Short { name: consumer.name.clone(), lack_m: head.lack_m? });
    let short = project.consumers.iter().zip(&available).filter_map(short).collect();
    let extra_kw = project.flow_t_h(Line::Supply) * GRAVITY * (measured_head_m - design_head_m).max(0.0)
        / (3600.0 * project.pump_efficiency);
    let extra_kwh = extra_kw * project.climate.season_h;
    let extra_cost = project.power_price.map(|price| price * extra_kwh);
    Ageing { design_head_m, measured_head_m, source_head_m, available, short, extra_kw, extra_kwh, extra_cost }
}
