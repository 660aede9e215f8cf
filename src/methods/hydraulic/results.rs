//! The results as the JSON file has them; `docs/results.md` describes the keys.

use serde::{Deserialize, Serialize};
use serde_json::{Value, json};

use super::advice::{Advice, Cause, Remedy};
use super::assessment::{AgeGroup, ControlTests, Offshoot, Verdict};
use super::branches::{Deviation, Status};
use super::calculation::Calculation;
use super::direct::direct_loss;
use super::doubts::Standing;
use super::input::Log;
use super::sections::{Basis, Gap};
use super::{assessment, branches, diagnosis, sections};
use crate::diagnosis::Finding;
use crate::drafting::requirements::judged;
use crate::drafting::words::id_of;
use crate::filing::digest::{Digest, Filed, Measured, figures};
use crate::instruments::gauge::Gauge;
use crate::instruments::log::clock;
use crate::network::{Roughness, Subscriber};
use crate::physics::standing::Grade;
use crate::physics::uncertainty::Estimate;
use crate::physics::water::Water;
use crate::physics::{Ends, Line, friction};

/// What no later run reads is left out when they are read.
#[derive(Serialize, Deserialize)]
pub struct Results {
    control_tests_due: ControlTests,
    verdict: Verdict,
    #[serde(default)]
    unfinished: bool,
    #[serde(default)]
    tested_share: Option<f64>,
    lines: Vec<LineMeans>,
    branches: Vec<Branch>,
    sections: Vec<Section>,
    #[serde(flatten, skip_deserializing)]
    rest: serde_json::Map<String, Value>,
}

#[derive(Serialize, Deserialize)]
struct LineMeans {
    line: Line,
    temperature_c: f64,
    density_kg_m3: f64,
    #[serde(flatten)]
    means: Means,
}

#[derive(Serialize, Deserialize)]
struct Means {
    established_length_m: f64,
    mean_roughness_mm: Option<f64>,
    mean_assumed_roughness_mm: Option<f64>,
    mean_with_provisional_roughness_mm: Option<f64>,
}

#[derive(Serialize, Deserialize)]
struct Comparison {
    calculated_loss_m: f64,
    measured_loss_m: f64,
    ratio: Option<f64>,
    ratio_low: Option<f64>,
    ratio_high: Option<f64>,
    status: Status,
    #[serde(flatten)]
    standing: Standing,
}

#[derive(Serialize, Deserialize)]
struct Branch {
    #[serde(flatten)]
    ends: Ends<String>,
    line: Line,
    #[serde(flatten)]
    whole: Comparison,
    pump_head_m: f64,
    error_m: f64,
    weak: bool,
    own_ratio: Option<f64>,
    stage_2_due: bool,
    remainder: Option<Comparison>,
    finding: Deviation,
    roughness_multiplier: Option<f64>,
    roughness_multiplier_low: Option<f64>,
    roughness_multiplier_high: Option<f64>,
    capacity_loss: Option<f64>,
    excess_energy_kwh: Option<f64>,
}

#[derive(Serialize, Deserialize)]
struct Section {
    #[serde(flatten)]
    ends: Ends<String>,
    line: Line,
    length_m: Option<f64>,
    bore_mm: Option<f64>,
    flow_m3h: f64,
    reversed: bool,
    velocity_m_s: Option<f64>,
    assumed_roughness_mm: Option<f64>,
    calculated_resistance: f64,
    calculated_loss_m: f64,
    calculated_head_m: Option<f64>,
    basis: Basis,
    #[serde(flatten)]
    standing: Standing,
    loss_m: Option<f64>,
    resistance: Option<f64>,
    resistance_low: Option<f64>,
    resistance_high: Option<f64>,
    friction_factor: Option<f64>,
    friction_factor_low: Option<f64>,
    friction_factor_high: Option<f64>,
    roughness_mm: Option<f64>,
    roughness_low_mm: Option<f64>,
    roughness_high_mm: Option<f64>,
    no_roughness: Option<Gap>,
    stage_2_flow_m3h: Option<f64>,
    stage_2_loss_m: Option<f64>,
    #[serde(skip_deserializing)]
    cause: Option<Cause>,
    #[serde(skip_deserializing)]
    remedy: Option<Remedy>,
}

impl Results {
    pub fn of(done: &Calculation) -> Self {
        let (test, assessment) = (&done.test, &done.assessment);
        let line = |(line, _)| LineMeans {
            line,
            temperature_c: test.temperatures_c[line],
            density_kg_m3: test.water[line].density_kg_m3,
            means: Means::of(&assessment.means[line]),
        };
        let mut advice = vec![None; done.sections.len()];
        done.advice.iter().for_each(|own| advice[own.section] = Some(own));
        Self {
            control_tests_due: assessment.control_tests,
            verdict: assessment.verdict,
            unfinished: assessment.is_unfinished(),
            tested_share: Some(assessment.tested_share),
            lines: done.lines().map(line).collect(),
            branches: done.branches.iter().map(|branch| Branch::of(done, branch)).collect(),
            sections: done
                .sections
                .iter()
                .zip(advice)
                .map(|(section, advice)| Section::of(done, section, advice))
                .collect(),
            rest: rest(done),
        }
    }
}

fn rest(done: &Calculation) -> serde_json::Map<String, Value> {
    let (test, network, assessment, shares) = (&done.test, &done.test.network, &done.assessment, &done.shares);
    let subscriber = |(index, subscriber): (usize, &Subscriber)| {
        json!({
            "name": subscriber.name,
            "node": subscriber.node.map(|node| network.name(node)),
            "design_flow_m3h": subscriber.design_flow(),
            "supply_flow_m3h": shares.flows.supply[index].abs(),
            "return_flow_m3h": shares.flows.back[index].abs(),
            "return_reversed": shares.flows.back[index] < 0.0,
            "supply_basis": shares.bases.supply[index],
            "return_basis": shares.bases.back[index],
        })
    };
    let point = |gauge: &Gauge| {
        json!({
            "name": network.name(gauge.node),
            "line": gauge.line,
            "pressure_kgf_cm2": gauge.pressure.kgf_cm2(),
            "correction_m": gauge.height_m,
            "correction_basis": gauge.height_origin,
            "head_m": test.head_m(gauge),
            "error_m": test.error_m(gauge),
        })
    };
    let age = |group: &AgeGroup| {
        let (from, to) = group.span.unzip();
        let mut all = json!(Means::of(&group.means));
        all["line"] = json!(group.line);
        let is_dated = test.cover.test_date.is_some();
        for (key, value, is_age) in [
            ("age_from_years", from, true),
            ("age_to_years", to.flatten(), true),
            ("laid_from", from, false),
            ("laid_to", to.flatten(), false),
        ] {
            all[key] = json!(value.filter(|_| is_age == is_dated));
        }
        all
    };
    let offshoot = |own: &Offshoot| {
        let name = network.name(own.junction);
        json!({"name": name, "certified_share": own.certified_share(), "tested": own.far_gauge.is_some()})
    };
    let log = |Log { timing, is_given, .. }: &Log| {
        json!({
            "interval_start": clock(timing.interval.from),
            "interval_end": clock(timing.interval.to),
            "interval_min": timing.interval.length() / 60.0,
            "interval_given": is_given,
            "duration_min": timing.duration / 60.0,
            "step_min": timing.step / 60.0,
        })
    };
    let finding = |(index, own): (usize, &Finding)| {
        let (mut all, diagnosis) = (own.json(network)?, &done.diagnosis);
        let span = |ends: Ends, line: Line| json!({"from": network.name(ends.from), "to": network.name(ends.to), "line": line});
        let spoiled =
            diagnosis.spoiled[index].iter().map(|&own| span(done.branches[own].ends, done.branches[own].line));
        let proposed = diagnosis::proposed(own, &done.sections).map(|own| span(own.ends, own.line));
        (all["gain"], all["spoiled_branches"]) = (json!(diagnosis.gains[index]), spoiled.collect());
        all["stage_2_sections"] = proposed.collect();
        Some(all)
    };
    let all = [
        ("diagnosis", done.diagnosis.findings.iter().enumerate().filter_map(finding).collect()),
        ("system", json!(if test.draw_from_supply.is_some() { "open" } else { "closed" })),
        ("certified_share", json!(assessment.certified_share)),
        ("established_share", json!(assessment.established_share)),
        ("measured_share", json!(assessment.measured_share)),
        ("main", assessment.main.iter().map(|&node| network.name(node).as_str()).collect()),
        ("log", json!(test.log.as_ref().map(log))),
        ("requirements", json!(judged(&done.requirements))),
        ("ages", assessment.ages.iter().map(age).collect()),
        ("offshoots", assessment.offshoots.iter().map(offshoot).collect()),
        ("points", test.gauges.iter().map(point).collect()),
        ("subscribers", network.subscribers.iter().enumerate().map(subscriber).collect()),
    ];
    all.into_iter().map(|(key, value)| (key.to_owned(), value)).collect()
}

impl Means {
    fn of(assessment::Means { established, with_provisional }: &assessment::Means) -> Self {
        Self {
            established_length_m: established.length_m,
            mean_roughness_mm: established.roughness_mm,
            mean_assumed_roughness_mm: established.assumed_mm,
            mean_with_provisional_roughness_mm: with_provisional.roughness_mm,
        }
    }
}

impl Comparison {
    fn of(own: branches::Comparison) -> Self {
        let Estimate { value: ratio, low: ratio_low, high: ratio_high } = own.estimate();
        Self {
            calculated_loss_m: own.calculated_m,
            measured_loss_m: own.measured_m,
            ratio,
            ratio_low,
            ratio_high,
            status: own.status,
            standing: own.standing,
        }
    }
}

impl Branch {
    fn of(done: &Calculation, branch: &branches::Branch) -> Self {
        Self {
            ends: done.names(branch.ends).map(String::clone),
            line: branch.line,
            whole: Comparison::of(branch.whole),
            pump_head_m: branch.pump_head_m,
            error_m: branch.error_m,
            weak: branch.whole.is_weak,
            own_ratio: branch.own_ratio.value,
            stage_2_due: branch.needs_stage_2(),
            remainder: branch.remainder.filter(|_| !branch.is_all_measured()).map(Comparison::of),
            finding: branch.whole.deviation(),
            roughness_multiplier: branch.multiplier.value,
            roughness_multiplier_low: branch.multiplier.low,
            roughness_multiplier_high: branch.multiplier.high,
            capacity_loss: branch.whole.capacity_loss().filter(|_| branch.whole.standing.grade != Grade::NotDetermined),
            excess_energy_kwh: done.assessment.excess_energy_kwh[branch.index]
                .filter(|_| branch.whole.deviation() == Deviation::Excess),
        }
    }
}

impl Section {
    /// The first release's results have only the basis.
    fn grade(&self) -> Grade {
        self.standing.grade.max(match self.basis {
            Basis::Untested | Basis::Assumed => Grade::NotDetermined,
            Basis::Provisional => Grade::Provisional,
            _ => Grade::Established,
        })
    }

    fn of(done: &Calculation, section: &sections::Section, advice: Option<&Advice>) -> Self {
        let (pipe, direct) = (done.pipe(section), done.test.direct.iter().find(|own| own.pipe == section.pipe));
        let resistance = section.estimate(|values| values.resistance);
        let friction = section.estimate(|values| values.friction_factor);
        let roughness = section.estimate(|values| values.roughness_mm);
        Self {
            ends: done.names(section.ends).map(String::clone),
            line: section.line,
            length_m: pipe.length_m,
            bore_mm: pipe.bore_mm,
            flow_m3h: section.flow_m3h,
            reversed: section.is_reversed,
            velocity_m_s: pipe.velocity(section.flow_m3h),
            assumed_roughness_mm: pipe
                .geometry()
                .filter(|_| pipe.given_resistance.is_none())
                .map(|_| pipe.roughness_mm),
            calculated_resistance: section.calculated_resistance,
            calculated_loss_m: section.calculated_loss_m(),
            calculated_head_m: section.end_head_m,
            basis: section.basis,
            standing: section.standing,
            loss_m: section.loss_m(),
            resistance: resistance.value,
            resistance_low: resistance.low,
            resistance_high: resistance.high,
            friction_factor: friction.value,
            friction_factor_low: friction.low,
            friction_factor_high: friction.high,
            roughness_mm: roughness.value,
            roughness_low_mm: roughness.low,
            roughness_high_mm: roughness.high,
            no_roughness: section.gap(pipe),
            stage_2_flow_m3h: direct.map(|direct| direct.flow_m3h),
            stage_2_loss_m: direct.map(|direct| direct_loss(&done.test, &done.lines, direct)),
            cause: advice.map(|advice| advice.cause),
            remedy: advice.map(|advice| advice.remedy),
        }
    }
}

impl Filed for Results {
    fn digest(&self) -> Digest {
        let mean = |line| self.lines.iter().find(|own| own.line == line)?.means.mean_roughness_mm;
        let over = self.branches.iter().filter(|own| own.finding == Deviation::Excess);
        let worst = |Branch { ends, line, whole, .. }: &Branch| {
            Measured::new(
                ends,
                Some(*line),
                Estimate { value: whole.ratio, low: whole.ratio_low, high: whole.ratio_high },
                Grade::Established,
            )
        };
        let are_controls_left = self.verdict == Verdict::Stage2Done && self.control_tests_due.are_due();
        Digest {
            verdict: id_of(match self.verdict {
                _ if are_controls_left => Verdict::ControlTestsRequired,
                verdict if verdict.is_final() && self.unfinished => Verdict::Incomplete,
                verdict => verdict,
            }),
            is_unfinished: self.unfinished,
            figures: figures([
                ("supply_roughness_mm", mean(Line::Supply)),
                ("return_roughness_mm", mean(Line::Return)),
                ("tested_percent", self.tested_share.filter(|&share| share < 0.5).map(|share| 100.0 * share)),
            ]),
            worst: over.map(worst).collect(),
        }
    }

    /// An assumed roughness is no measurement, and is not compared.
    fn measured(&self) -> Vec<Measured> {
        let section = |own: &Section| {
            let found = Estimate { value: own.roughness_mm, low: own.roughness_low_mm, high: own.roughness_high_mm };
            Measured::new(
                &own.ends,
                Some(own.line),
                found.and_then(|value| own.basis.is_measured().then_some(value)),
                own.grade(),
            )
        };
        self.sections.iter().map(section).collect()
    }

    fn roughness(&self) -> Option<Vec<Roughness>> {
        // The same λ is carried over, whichever law the next calculation uses.
        let section = |own: &Section| {
            let (factor, bore) = own.friction_factor.zip(own.bore_mm)?;
            let water = Water::usual(self.lines.iter().find(|line| line.line == own.line)?.temperature_c);
            let by_shifrinson = friction::rough_flow_roughness(factor, bore);
            let viscous_mm = 1000.0
                * friction::viscous_roughness(
                    bore / 1000.0,
                    own.stage_2_flow_m3h.filter(|_| own.basis == Basis::Stage2).unwrap_or(own.flow_m3h),
                    water.viscosity_m2_s,
                );
            Some(Roughness {
                ends: own.ends.clone(),
                line: own.line,
                bore_mm: own.bore_mm,
                by_shifrinson_mm: Some(by_shifrinson),
                by_altshul_mm: Some(by_shifrinson - viscous_mm),
                by_nikuradse_mm: Some(friction::nikuradse_roughness(factor, bore)),
            })
        };
        Some(self.sections.iter().filter(|own| own.grade() == Grade::Established).filter_map(section).collect())
    }
}
