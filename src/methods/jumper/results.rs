//! The results as the JSON file has them; `docs/jumper.md` describes the keys.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::calculation::Calculation;
use super::input::{self, Duty, Ring};
use super::pumps::Compared;
use super::source::{Alone, Source};
use super::standing::{Doubt, Standing};
use super::stretches::{self, State};
use crate::drafting::requirements::{self, Judged};
use crate::drafting::words::id_of;
use crate::filing::digest::{Digest, Filed, Measured, figures};
use crate::forms::rules::RuleSet;
use crate::instruments::gauge::HeightOrigin;
use crate::instruments::log;
use crate::network::Roughness;
use crate::physics::standing::Grade;
use crate::physics::uncertainty::Estimate;
use crate::physics::{Ends, Line, friction};

#[derive(Serialize, Deserialize)]
pub struct Results {
    verdict: Verdict,
    #[serde(default)]
    unfinished: bool,
    rules: RuleSet,
    requirements: Vec<Judged>,
    stretches: Vec<Stretch>,
    sections: Vec<Section>,
    #[serde(flatten, skip_deserializing)]
    details: Details,
}

#[derive(Clone, Copy, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
enum Verdict {
    SourceOnly,
    #[serde(untagged)]
    OfRing(State),
}

/// What no later run takes from a report.
#[derive(Default, Serialize)]
struct Details {
    diagnosis: Vec<serde_json::Value>,
    tested_share: f64,
    established_share: f64,
    datum: Option<serde_json::Value>,
    regimes: Vec<Regime>,
    points: Vec<Point>,
    jumpers: Vec<Jumper>,
    pumps: Vec<Pump>,
    equipment: Vec<Equipment>,
}

#[derive(Serialize, Deserialize)]
struct Stretch {
    #[serde(flatten)]
    ends: Ends<String>,
    line: Line,
    state: State,
    #[serde(flatten)]
    standing: Standing,
    #[serde(default)]
    usual_for_age: bool,
    length_m: Option<f64>,
    flow_m3h: Option<f64>,
    loss_m: Option<f64>,
    orifice_loss_m: Option<f64>,
    local_loss_m: Option<f64>,
    linear_loss_m: Option<f64>,
    specific_loss_mm_m: Option<f64>,
    resistance: Option<f64>,
    capacity_ratio: Option<f64>,
    design_friction_factor: Option<f64>,
    reduced_flow_m3h: Option<f64>,
    reduced_loss_m: Option<f64>,
    square_law_departure: Option<f64>,
    friction_factor: Option<f64>,
    friction_factor_low: Option<f64>,
    friction_factor_high: Option<f64>,
    roughness_mm: Option<f64>,
    roughness_low_mm: Option<f64>,
    roughness_high_mm: Option<f64>,
    beta: Option<f64>,
    beta_low: Option<f64>,
    beta_high: Option<f64>,
}

#[derive(Serialize, Deserialize)]
struct Section {
    #[serde(flatten)]
    ends: Ends<String>,
    line: Line,
    bore_mm: Option<f64>,
    roughness_mm: Option<f64>,
    shifrinson_roughness_mm: Option<f64>,
    basis: Basis,
    #[serde(flatten)]
    standing: Standing,
}

#[derive(PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
enum Basis {
    Accepted,

    Provisional,
}

#[derive(Serialize)]
struct Regime {
    name: input::Regime,
    temperature_c: f64,
    density_kg_m3: f64,
    flow_m3h: Option<f64>,
    makeup_m3h: Option<f64>,
    window_start: Option<String>,
    window_end: Option<String>,
    readings: Option<usize>,
    meters: Vec<Meter>,
}

#[derive(Serialize)]
struct Meter {
    name: String,
    line: Line,
    flow_m3h: f64,
    reading_mm: Option<f64>,
    orifice_loss_m: Option<f64>,
}

#[derive(Serialize)]
struct Point {
    name: String,
    line: Line,
    pressure_kgf_cm2: f64,
    height_m: f64,
    height_basis: HeightOrigin,
    head_m: f64,
}

#[derive(Serialize)]
struct Jumper {
    name: String,
    flow_m3h: f64,
    loss_m: Option<f64>,
    resistance: Option<f64>,
    calculated_resistance: Option<f64>,
}

#[derive(Serialize)]
struct Pump {
    name: String,
    #[serde(flatten)]
    standing: Standing,
    worn: bool,
    head_terms: [f64; 3],
    power_terms: Option<[f64; 3]>,
    head_departure: Option<f64>,
    points: Vec<Duty>,
    compared: Vec<Compared>,
}

#[derive(Serialize)]
struct Equipment {
    name: String,
    #[serde(flatten)]
    standing: Standing,
    resistance: Option<f64>,
    resistance_low: Option<f64>,
    resistance_high: Option<f64>,
    own_resistance: Option<f64>,
    own_resistance_low: Option<f64>,
    own_resistance_high: Option<f64>,
}

impl Results {
    pub fn of(calculation: &Calculation) -> Self {
        Self {
            verdict: Verdict::OfRing(calculation.state()),
            unfinished: calculation.is_unfinished(),
            rules: calculation.ring.rules.set,
            requirements: requirements::judged(&calculation.requirements),
            stretches: calculation.stretches.iter().map(|own| stretch(&calculation.ring, own)).collect(),
            sections: sections(calculation),
            details: Details {
                diagnosis: calculation.findings.iter().filter_map(|own| own.json(&calculation.ring.network)).collect(),
                ..details(calculation)
            },
        }
    }

    pub fn of_source(alone: &Alone) -> Self {
        Self {
            verdict: Verdict::SourceOnly,
            unfinished: false,
            rules: RuleSet::Ce0002,
            requirements: requirements::judged(&alone.requirements),
            stretches: Vec::new(),
            sections: Vec::new(),
            details: source_details(&alone.source),
        }
    }
}

fn stretch(ring: &Ring, stretch: &stretches::Stretch) -> Stretch {
    let (losses, beta) = (&stretch.full, stretch.beta());
    let factor = beta.and_then(|beta| stretch.friction_factor(ring, beta));
    let roughness = beta.and_then(|beta| stretch.roughness_mm(ring, beta));
    Stretch {
        ends: ring.network.names(stretch.ends).map(String::clone),
        line: stretch.line,
        state: stretch.state,
        standing: stretch.standing,
        usual_for_age: stretch.is_usual_for_age,
        length_m: Some(stretch.length_m(ring)),
        flow_m3h: Some(losses.flow),
        loss_m: Some(losses.total),
        orifice_loss_m: Some(losses.orifices),
        local_loss_m: Some(losses.local),
        linear_loss_m: Some(losses.linear()),
        specific_loss_mm_m: Some(stretch.specific_loss(ring)),
        resistance: Some(losses.resistance()),
        capacity_ratio: losses.capacity(),
        design_friction_factor: stretch.friction_factor(ring, 1.0),
        reduced_flow_m3h: stretch.reduced.map(|reduced| reduced.flow),
        reduced_loss_m: stretch.reduced.map(|reduced| reduced.total),
        square_law_departure: stretch.square_law_departure(),
        friction_factor: factor.value,
        friction_factor_low: factor.low,
        friction_factor_high: factor.high,
        roughness_mm: roughness.value,
        roughness_low_mm: roughness.low,
        roughness_high_mm: roughness.high,
        beta: beta.value,
        beta_low: beta.low,
        beta_high: beta.high,
    }
}

/// Each pipe with its stretch's roughness, for another calculation to take. Where stretches share a
/// pipe, the one that stands better gives it, or else the one with the larger loss.
fn sections(Calculation { ring, stretches, .. }: &Calculation) -> Vec<Section> {
    let mut ranked = Vec::from_iter(stretches.iter().filter(|stretch| stretch.standing.grade != Grade::NotDetermined));
    ranked.sort_by(|a, b| b.standing.grade.cmp(&a.standing.grade).then(a.full.total.total_cmp(&b.full.total)));
    let mut by_pipe = BTreeMap::new();
    for stretch in ranked {
        let Some(roughness) = stretch.found_roughness_mm(ring) else { continue };
        let standing = stretch.standing.provisional_if(stretch.state == State::Blockage, Doubt::Blockage);
        by_pipe.extend(stretch.pipes.iter().map(|&(pipe, _)| (pipe, (roughness, standing))));
    }
    let section = |(pipe, (roughness, standing)): (usize, (f64, Standing))| {
        let pipe = &ring.network.pipes[pipe];
        let bore = pipe.geometry()?.bore_m;
        let is_outward = ring.trees[pipe.line].parent[pipe.ends.to].is_some_and(|link| link.node == pipe.ends.from);
        let factor = friction::nikuradse(roughness / 1000.0, bore);
        Some(Section {
            ends: ring.network.names(if is_outward { pipe.ends } else { pipe.ends.reversed() }).map(String::clone),
            line: pipe.line,
            bore_mm: pipe.bore_mm,
            roughness_mm: Some(roughness),
            shifrinson_roughness_mm: Some(1000.0 * friction::rough_flow_roughness(factor, bore)),
            basis: if standing.is_established() { Basis::Accepted } else { Basis::Provisional },
            standing,
        })
    };
    by_pipe.into_iter().filter_map(section).collect()
}

fn details(calculation: &Calculation) -> Details {
    let Calculation { ring, test, .. } = calculation;
    let meter = |meter: &input::Meter| Meter {
        name: ring.site_name(meter.site),
        line: meter.line,
        flow_m3h: meter.flow,
        reading_mm: meter.orifice.map(|own| own.reading_mm),
        orifice_loss_m: meter.orifice.map(|own| own.loss_m),
    };
    let regimes = test.runs().map(|run| Regime {
        name: run.regime,
        temperature_c: run.temperature_c,
        density_kg_m3: run.water.density_kg_m3,
        flow_m3h: (!run.regime.is_static()).then(|| run.flow()),
        makeup_m3h: run.makeup,
        window_start: run.record.as_ref().map(|record| log::clock(record.window.from)),
        window_end: run.record.as_ref().map(|record| log::clock(record.window.to)),
        readings: run.record.as_ref().map(|record| record.averaged),
        meters: run.meters.iter().map(meter).collect(),
    });
    let points = test.gauges.values().map(|gauge| Point {
        name: ring.network.name(gauge.node).clone(),
        line: gauge.line,
        pressure_kgf_cm2: gauge.pressure.kgf_cm2(),
        height_m: gauge.height_m,
        height_basis: gauge.height_origin,
        head_m: gauge.head_m(&test.full.water),
    });
    let jumpers = ring.jumpers.iter().zip(test.full.jumper_flows(|_| 1.0)).map(|(jumper, flow)| Jumper {
        name: ring.network.name(jumper.node).clone(),
        flow_m3h: flow,
        loss_m: test.jumper_loss_m(ring, jumper.node, flow),
        resistance: test.jumper_loss_m(ring, jumper.node, flow).map(|loss| loss / flow.powi(2)),
        calculated_resistance: jumper.bore_mm.map(|bore| jumper.resistance(bore)),
    });
    let whole: f64 = ring.network.pipes.iter().filter_map(|pipe| pipe.length_m).sum();
    Details {
        tested_share: calculation.length_m(|_| true) / whole,
        established_share: calculation.length_m(|own| own.standing.is_established()) / whole,
        datum: Some(serde_json::json!({"name": ring.network.name(test.datum.node), "line": test.datum.line})),
        regimes: regimes.collect(),
        points: points.collect(),
        jumpers: jumpers.collect(),
        ..source_details(&calculation.source)
    }
}

fn source_details(source: &Source) -> Details {
    let pumps = source.pumps.iter().map(|curves| Pump {
        name: curves.pump.name.clone(),
        standing: curves.standing,
        worn: curves.is_worn(),
        head_terms: curves.head.0,
        power_terms: curves.power.map(|power| power.0),
        head_departure: curves.head_departure(),
        points: curves.points.iter().map(|point| point.duty).collect(),
        compared: curves.compared.clone(),
    });
    let equipment = source.units.iter().map(|(unit, found)| Equipment {
        name: unit.name.clone(),
        standing: super::equipment::standing(found.whole),
        resistance: found.whole.value,
        resistance_low: found.whole.low,
        resistance_high: found.whole.high,
        own_resistance: found.own.and_then(|own| own.value),
        own_resistance_low: found.own.and_then(|own| own.low),
        own_resistance_high: found.own.and_then(|own| own.high),
    });
    Details { pumps: pumps.collect(), equipment: equipment.collect(), ..Details::default() }
}

impl Stretch {
    fn measured(&self) -> Measured {
        Measured::new(
            &self.ends,
            Some(self.line),
            Estimate { value: self.beta, low: self.beta_low, high: self.beta_high },
            // Results of the first release have a state, and no standing.
            self.standing
                .not_determined_if(
                    self.state == State::Inconclusive && self.standing.is_established(),
                    Doubt::WithinErrors,
                )
                .grade,
        )
    }
}

impl Filed for Results {
    fn digest(&self) -> Digest {
        let judged = || self.stretches.iter().filter(|stretch| stretch.state != State::Inconclusive);
        Digest {
            verdict: id_of(self.verdict),
            is_unfinished: self.unfinished,
            figures: figures([
                ("highest_beta", judged().filter_map(|stretch| stretch.beta).reduce(f64::max)),
                ("least_capacity", judged().filter_map(|stretch| stretch.capacity_ratio).reduce(f64::min)),
            ]),
            worst: judged()
                .filter(|stretch| matches!(stretch.state, State::AboveDesign | State::Blockage))
                .map(Stretch::measured)
                .collect(),
        }
    }

    fn measured(&self) -> Vec<Measured> {
        self.stretches.iter().map(Stretch::measured).collect()
    }

    fn roughness(&self) -> Option<Vec<Roughness>> {
        let roughness = |section: &Section| Roughness {
            ends: section.ends.clone(),
            line: section.line,
            bore_mm: section.bore_mm,
            by_shifrinson_mm: section.shifrinson_roughness_mm,
            by_altshul_mm: None,
            by_nikuradse_mm: section.roughness_mm,
        };
        Some(self.sections.iter().filter(|section| section.basis == Basis::Accepted).map(roughness).collect())
    }
}
