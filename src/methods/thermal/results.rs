//! The results as JSON, always in kcal/h and Gcal; `docs/thermal.md` describes the keys.

use serde::{Deserialize, Serialize};

use super::calculation::{Calculation, Verdict};
use super::input::{Network, Point};
use super::losses::{Doubt, Stretch, is_excess};
use super::repairs::Repair;
use super::suspects::Suspect;
use super::yearly;
use crate::drafting::requirements::{self, Judged};
use crate::drafting::words::id_of;
use crate::filing::digest::{Digest, Filed, Measured, figures};
use crate::instruments::log::{HOUR, clock};
use crate::physics::standing::Standing;
use crate::physics::uncertainty::Estimate;
use crate::physics::{Ends, Line, PerLine};

#[derive(Serialize, Deserialize)]
pub struct Results {
    verdict: Verdict,
    #[serde(default)]
    unfinished: bool,
    established_share: Option<f64>,
    flow_t_h: f64,
    makeup_t_h: f64,
    log: Option<Averaging>,
    requirements: Vec<Judged>,
    #[serde(skip_deserializing)]
    diagnosis: Vec<serde_json::Value>,
    points: Vec<Thermometer>,
    stretches: Vec<StretchLosses>,
    repairs: Vec<Repair>,
    #[serde(flatten)]
    norm: yearly::results::Results,
}

#[derive(Serialize, Deserialize)]
struct Averaging {
    window_start: String,
    window_end: String,
    readings: usize,
    wave_height_c: Option<f64>,
}

#[derive(Serialize, Deserialize)]
struct Thermometer {
    name: String,
    line: Line,
    temperature_c: f64,
    travel_time_h: Option<f64>,
    calculated_travel_time_h: Option<f64>,
    wave_seen: Option<bool>,
}

/// Only above ground has a line its own annual loss, norm and K.
#[derive(Serialize, Deserialize)]
struct StretchLosses {
    #[serde(flatten)]
    names: Ends<String>,
    #[serde(flatten)]
    standing: Standing<Doubt>,
    supply_loss_kcal_h: f64,
    return_loss_kcal_h: f64,
    atypical_loss_kcal_h: f64,
    annual_loss_kcal_h: Option<f64>,
    normative_loss_kcal_h: Option<f64>,
    k: Option<f64>,
    k_low: Option<f64>,
    k_high: Option<f64>,
    supply_annual_loss_kcal_h: Option<f64>,
    supply_normative_loss_kcal_h: Option<f64>,
    supply_k: Option<f64>,
    supply_k_low: Option<f64>,
    supply_k_high: Option<f64>,
    return_annual_loss_kcal_h: Option<f64>,
    return_normative_loss_kcal_h: Option<f64>,
    return_k: Option<f64>,
    return_k_low: Option<f64>,
    return_k_high: Option<f64>,
}

impl Results {
    pub fn of(test: &Calculation) -> Self {
        let Calculation { network, readings, stretches, coverage, norm, requirements, .. } = test;
        let thermometer = |point: &Point, line| {
            let track = readings.track(point, line);
            (line == Line::Supply || !point.has_one_thermometer).then(|| Thermometer {
                name: network.nodes[point.node].clone(),
                line,
                temperature_c: point.temperatures[line].value_c,
                travel_time_h: track.map(|track| track.time / HOUR),
                calculated_travel_time_h: track.map(|track| track.calculated_time / HOUR),
                wave_seen: track.map(|track| track.measured_time.is_some()),
            })
        };
        let on_line = |line| readings.points.iter().filter_map(move |point| thermometer(point, line));
        let finding = |own: &Suspect| {
            let cause = |line| serde_json::json!({"kind": "thermometer", "line": line, "name": network.nodes[own.node], "error_c": own.error_c});
            let causes =
                Vec::from_iter([own.line].into_iter().chain((!own.is_plain).then_some(own.line.other())).map(cause));
            serde_json::json!({"certainty": if own.is_plain || own.error_c.is_some() { "established" } else { "possible" }, "causes": causes})
        };
        Self {
            verdict: test.state(),
            unfinished: coverage.is_unfinished(),
            established_share: Some(coverage.share + coverage.earlier_share),
            flow_t_h: readings.flow_t_h,
            makeup_t_h: readings.makeup_t_h,
            log: readings.log.as_ref().map(|log| Averaging {
                window_start: clock(log.window.span().from),
                window_end: clock(log.window.span().to),
                readings: log.window.count(),
                wave_height_c: log.wave.map(|wave| wave.height_c),
            }),
            requirements: requirements::judged(requirements),
            diagnosis: test.suspects.iter().map(finding).collect(),
            points: Line::BOTH.into_iter().flat_map(on_line).collect(),
            stretches: stretches.iter().map(|stretch| StretchLosses::of(network, stretch)).collect(),
            repairs: test.repairs.clone(),
            norm: yearly::results::Results::of(network, norm),
        }
    }
}

impl StretchLosses {
    fn of(network: &Network, stretch: &Stretch) -> Self {
        let of = |line| {
            let ratio = stretch.ratios.iter().find(|ratio| ratio.line == line);
            let loss = |pair: PerLine<f64>| ratio.map(|_| pair.of(line));
            let k = Estimate::new(ratio.map(|ratio| ratio.k), ratio.and_then(|ratio| ratio.interval));
            (loss(stretch.whole.annual), loss(stretch.whole.norm), k)
        };
        let (annual_loss_kcal_h, normative_loss_kcal_h, both) = of(None);
        let (supply_annual_loss_kcal_h, supply_normative_loss_kcal_h, supply) = of(Some(Line::Supply));
        let (return_annual_loss_kcal_h, return_normative_loss_kcal_h, back) = of(Some(Line::Return));
        Self {
            names: stretch.ends.map(|node| network.nodes[node].clone()),
            standing: stretch.standing,
            supply_loss_kcal_h: stretch.losses.supply,
            return_loss_kcal_h: stretch.losses.back,
            atypical_loss_kcal_h: stretch.losses.sum() - stretch.typical_losses.sum(),
            annual_loss_kcal_h,
            normative_loss_kcal_h,
            k: both.value,
            k_low: both.low,
            k_high: both.high,
            supply_annual_loss_kcal_h,
            supply_normative_loss_kcal_h,
            supply_k: supply.value,
            supply_k_low: supply.low,
            supply_k_high: supply.high,
            return_annual_loss_kcal_h,
            return_normative_loss_kcal_h,
            return_k: back.value,
            return_k_low: back.low,
            return_k_high: back.high,
        }
    }

    fn measured(&self) -> impl Iterator<Item = Measured> {
        let ratio = |line, value, low, high| {
            Measured::new(&self.names, line, Estimate { value, low, high }, self.standing.grade)
        };
        let all = [
            ratio(None, self.k, self.k_low, self.k_high),
            ratio(Some(Line::Supply), self.supply_k, self.supply_k_low, self.supply_k_high),
            ratio(Some(Line::Return), self.return_k, self.return_k_low, self.return_k_high),
        ];
        all.into_iter().filter(|one| one.value.is_some())
    }
}

impl Filed for Results {
    fn digest(&self) -> Digest {
        let k = |one: &Measured| one.value.unwrap_or_default();
        let established = self.stretches.iter().filter(|own| own.standing.is_established());
        let worst = |own: &StretchLosses| {
            let above = own.measured().filter(|one| is_excess(k(one), one.interval.map(|[low, _]| low)));
            above.max_by(|a, b| k(a).total_cmp(&k(b)))
        };
        let share = self.established_share.filter(|&share| share < 0.2);
        let mut all = figures([("highest_k", established.clone().filter_map(|own| own.k).reduce(f64::max))]);
        all.extend(
            self.norm.figures().into_iter().chain(figures([("tested_percent", share.map(|share| 100.0 * share))])),
        );
        Digest {
            verdict: id_of(self.verdict),
            is_unfinished: self.unfinished,
            figures: all,
            worst: established.filter_map(worst).collect(),
        }
    }

    /// Each stretch's K, and above ground each line's.
    fn measured(&self) -> Vec<Measured> {
        self.stretches.iter().flat_map(StretchLosses::measured).collect()
    }
}
