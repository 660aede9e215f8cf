//! A building's true heat losses, p, from two rounds of readings in different weather.

use serde::{Serialize, Serializer};

use super::input::{Reading, Survey};
use super::ledger::{Doubt, Entry, disturbed};
use crate::locale::Message;
use crate::physics::heating::{Design, POWER};
use crate::physics::standing::Standing;
use crate::physics::uncertainty::{Estimate, Interval};
use crate::problem::Findings;

/// An interval that leaves these bounds says nothing of p.
const TELLING: std::ops::RangeInclusive<f64> = 0.1..=5.0;

/// The estimates are blank if the readings do not determine them.
#[derive(Clone, Serialize)]
pub struct TwoRounds {
    pub name: String,
    #[serde(flatten)]
    pub standing: Standing<Doubt>,
    #[serde(flatten, with = "WithEnds")]
    pub p: Estimate,
    pub relative_flow: Option<f64>,
    /// By (17) and (18).
    #[serde(serialize_with = "without_ends")]
    pub article_p: Estimate,
    #[serde(serialize_with = "without_ends")]
    pub true_load_kw: Estimate,
}

#[derive(Serialize)]
#[serde(remote = "Estimate")]
struct WithEnds {
    #[serde(rename = "p")]
    value: Option<f64>,
    #[serde(rename = "p_low")]
    low: Option<f64>,
    #[serde(rename = "p_high")]
    high: Option<f64>,
}

fn without_ends<S: Serializer>(estimate: &Estimate, serializer: S) -> Result<S::Ok, S::Error> {
    estimate.value.serialize(serializer)
}

struct Solution {
    p: f64,
    flow: f64,
}

/// p and g from τср − tн = Q·Δtр/p + θр·(Q/f)^0.8, with Q = g·(τ₁ − τ₂)/Δτр, in both rounds.
/// Readings that no flow fits give a p of 0, and those that no p fits the largest number.
fn solve(design: &Design, surface: f64, rounds: [&Reading; 2]) -> Solution {
    let drops = rounds.map(|round| round.drop() / design.drop());
    let spans = rounds.map(|round| round.mean() - round.outdoor_c);
    let radiators = drops.map(|drop| design.head() * (drop / surface).powf(POWER));
    // Divided by its drop, each equation has the same term in p, which the difference removes.
    let flow = ((spans[0] / drops[0] - spans[1] / drops[1]) / (radiators[0] / drops[0] - radiators[1] / drops[1]))
        .powf(1.0 / POWER);
    if !flow.is_finite() {
        return Solution { p: 0.0, flow: 0.0 };
    }
    let indoor_excess = spans[0] - radiators[0] * flow.powf(POWER);
    let p = if indoor_excess > 0.0 { flow * drops[0] * design.difference() / indoor_excess } else { f64::MAX };
    Solution { p, flow }
}

/// (17) and (18), which take qоб to be the same in both rounds.
fn by_article(design: &Design, surface: f64, rounds: [&Reading; 2]) -> f64 {
    let loads = rounds.map(|round| design.current_load(round.outdoor_c));
    let spans = rounds.map(|round| round.mean() - round.outdoor_c);
    let a = (loads[0] / loads[1]).powf(POWER);
    let supplied = (spans[0] - a * spans[1]) / (design.difference() * (loads[0] - a * loads[1]));
    let radiators = ((spans[0] - loads[0] * supplied * design.difference()) / design.head()).max(0.0);
    if supplied > 0.0 { surface / (loads[0] * supplied) * radiators.powf(1.0 / POWER) } else { f64::MAX }
}

pub fn work_out(survey: &Survey, entries: &[Entry], findings: &mut Findings) -> Vec<TwoRounds> {
    let mut all = Vec::new();
    for (building, entry) in survey.buildings.iter().zip(entries) {
        let Some(second) = &building.second else { continue };
        let (design, surface, rounds) = (&survey.design, building.fabric.surface, [&building.first, second]);
        let estimate = |of: &dyn Fn([&Reading; 2]) -> f64| {
            let draws =
                disturbed(rounds[0], "first", survey.error_c).zip(disturbed(rounds[1], "second", survey.error_c));
            let (p, interval) =
                (of(rounds), Interval::of(draws.map(|(first, second)| of([&first, &second])).collect()));
            let telling = interval.filter(|ends| [p, ends.low, ends.high].iter().all(|p| TELLING.contains(p)));
            Estimate::new(telling.map(|_| p), telling)
        };
        let p = estimate(&|rounds| solve(design, surface, rounds).p);
        if p.value.is_none() {
            findings.warn(second.place.clone(), Message::new("losses-not-determined").with("name", &building.name));
        }
        all.push(TwoRounds {
            name: building.name.clone(),
            standing: entry.standing.not_determined_if(p.value.is_none(), Doubt::RoundsWithinError),
            p,
            true_load_kw: p.and_then(|p| Some(building.load_kw? * p)),
            relative_flow: p.value.map(|_| solve(design, surface, rounds).flow),
            article_p: estimate(&|rounds| by_article(design, surface, rounds)),
        });
    }
    all
}
