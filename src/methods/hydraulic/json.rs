//! The results as JSON; `docs/results.md` describes the keys.

use serde_json::{Value, json};

use super::Results;
use super::assessment::{self, Means};
use super::branches::{self, Branch};
use super::sections::{Section, Values, direct_loss};
use crate::drafting::requirements;
use crate::instruments::log;
use crate::physics::Line;

pub fn results(results: &Results) -> Value {
    let (test, network, assessment) = (&results.test, &results.test.network, &results.assessment);
    let subscriber = |(index, subscriber): (usize, &crate::network::Subscriber)| {
        json!({
            "name": subscriber.name,
            "node": subscriber.node.map(|node| network.name(node)),
            "design_flow_m3h": subscriber.design_flow(),
            "supply_flow_m3h": results.shares.flows.supply[index].abs(),
            "return_flow_m3h": results.shares.flows.back[index].abs(),
            "return_reversed": results.shares.flows.back[index] < 0.0,
            "supply_basis": results.shares.bases.supply[index],
            "return_basis": results.shares.bases.back[index],
        })
    };
    let point = |gauge: &super::input::Gauge| {
        json!({
            "name": network.name(gauge.node),
            "line": gauge.line,
            "pressure_kgf_cm2": gauge.pressure,
            "correction_m": gauge.correction_m,
            "correction_basis": gauge.origin,
            "head_m": gauge.head_m(&test.water[gauge.line]),
            "error_m": gauge.error_m(&test.water[gauge.line]),
        })
    };
    let line = |line: Line| {
        let about = json!({"line": line, "temperature_c": test.temperatures_c[line], "density_kg_m3": test.water[line].density_kg_m3});
        with_means(about, &assessment.means[line])
    };
    let age = |group: &assessment::AgeGroup| {
        let (from, to) = (group.span.map(|span| span.0), group.span.and_then(|span| span.1));
        let dated = |value: Option<i16>, is_age: bool| value.filter(|_| test.cover.test_date.is_some() == is_age);
        let about = json!({"line": group.line, "age_from_years": dated(from, true), "age_to_years": dated(to, true), "laid_from": dated(from, false), "laid_to": dated(to, false)});
        with_means(about, &group.means)
    };
    let offshoot = |offshoot: &assessment::Offshoot| json!({"name": network.name(offshoot.junction), "certified_share": offshoot.certified_share(), "tested": offshoot.far_gauge.is_some()});
    let log = test.log.as_ref().map(|log| {
        let timing = log.timing;
        json!({
            "interval_start": log::clock(timing.interval.0),
            "interval_end": log::clock(timing.interval.1),
            "interval_min": (timing.interval.1 - timing.interval.0) / 60.0,
            "interval_given": log.is_given,
            "duration_min": timing.duration / 60.0,
            "step_min": timing.step / 60.0,
        })
    });
    let mut outliers = vec![None; results.sections.len()];
    assessment.outliers.iter().for_each(|outlier| outliers[outlier.section] = Some(outlier));
    let mut all = json!({
        "control_tests_due": assessment.control_tests,
    "verdict": assessment.verdict.id(),
        "system": if test.draw_from_supply.is_some() { "open" } else { "closed" },
        "certified_share": assessment.certified_share,
        "measured_share": assessment.measured_share,
        "main": Vec::from_iter(assessment.main.iter().map(|&node| network.name(node))),
        "log": log,
        "requirements": requirements::json(&results.requirements),
    });
    // Moved in, since `json!` would copy them.
    all["lines"] = results.lines().map(|(one, _)| line(one)).collect();
    all["ages"] = assessment.ages.iter().map(age).collect();
    all["offshoots"] = assessment.offshoots.iter().map(offshoot).collect();
    all["points"] = test.gauges.iter().map(point).collect();
    all["subscribers"] = network.subscribers.iter().enumerate().map(subscriber).collect();
    all["branches"] = results
        .branches
        .iter()
        .zip(&assessment.excess_energy_kwh)
        .map(|(one, energy)| branch(results, one, *energy))
        .collect();
    all["sections"] =
        results.sections.iter().zip(outliers).map(|(one, outlier)| section(results, one, outlier)).collect();
    all
}

fn with_means(mut about: Value, [established, measured]: &Means) -> Value {
    about["established_length_m"] = established.length_m.into();
    about["mean_roughness_mm"] = established.roughness_mm.into();
    about["mean_assumed_roughness_mm"] = established.assumed_mm.into();
    about["mean_with_provisional_roughness_mm"] = measured.roughness_mm.into();
    about
}

fn branch(results: &Results, branch: &Branch, energy: Option<f64>) -> Value {
    let network = &results.test.network;
    let remainder = branch.remainder.filter(|_| !branch.is_all_measured()).map(|rest| {
        json!({
            "calculated_loss_m": rest.calculated_m,
            "measured_loss_m": rest.measured_m,
            "ratio": rest.ratio(),
            "ratio_low": rest.interval.map(|interval| interval.low),
            "ratio_high": rest.interval.map(|interval| interval.high),
            "status": rest.status.id(),
        })
    });
    let finding = assessment::finding(branch);
    json!({
        "from": network.name(branch.ends[0]),
        "to": network.name(branch.ends[1]),
        "line": branch.line,
        "calculated_loss_m": branch.whole.calculated_m,
        "measured_loss_m": branch.whole.measured_m,
        "pump_head_m": branch.pump_head_m,
        "error_m": branch.error_m,
        "ratio": branch.whole.ratio(),
        "ratio_low": branch.whole.interval.map(|interval| interval.low),
        "ratio_high": branch.whole.interval.map(|interval| interval.high),
        "status": branch.whole.status.id(),
        "weak": branch.is_weak,
        "stage_2_due": branch.needs_stage_2(),
        "remainder": remainder,
        "finding": finding,
        "roughness_multiplier": branch.multiplier,
        "roughness_multiplier_low": branch.multiplier_interval[1].map(|_| branch.multiplier_interval[0].unwrap_or(0.0)),
        "roughness_multiplier_high": branch.multiplier_interval[1],
        "capacity_loss": branch.whole.ratio().filter(|_| finding != assessment::Finding::NotMeasurable).and_then(branches::capacity_loss),
        "excess_energy_kwh": energy,
    })
}

fn section(results: &Results, section: &Section, outlier: Option<&super::advice::Outlier>) -> Value {
    let (test, network) = (&results.test, &results.test.network);
    let pipe = &network.pipes[section.pipe];
    let bounds = |of: fn(&Values) -> Option<f64>| section.bound_pair(of).map_or([None; 2], |pair| pair.map(Some));
    let [resistance, friction, roughness] = [
        bounds(|values| values.resistance),
        bounds(|values| values.friction_factor),
        bounds(|values| values.roughness_mm),
    ];
    let direct = section.direct.map(|index| &test.direct[index]);
    json!({
        "from": network.name(section.ends[0]),
        "to": network.name(section.ends[1]),
        "line": section.line,
        "length_m": pipe.length_m,
        "bore_mm": pipe.bore_mm,
        "flow_m3h": section.flow_m3h,
        "reversed": section.is_reversed,
        "velocity_m_s": pipe.velocity(section.flow_m3h),
        "assumed_roughness_mm": pipe.geometry().filter(|_| pipe.given_resistance.is_none()).map(|_| pipe.roughness_mm),
        "calculated_resistance": section.calculated_resistance,
        "calculated_loss_m": section.calculated_loss_m(),
        "calculated_head_m": section.end_head_m,
        "basis": section.basis,
        "loss_m": section.loss_m(),
        "resistance": section.values.resistance,
        "resistance_low": resistance[0],
        "resistance_high": resistance[1],
        "friction_factor": section.values.friction_factor,
        "friction_factor_low": friction[0],
        "friction_factor_high": friction[1],
        "roughness_mm": section.values.roughness_mm,
        "roughness_low_mm": roughness[0],
        "roughness_high_mm": roughness[1],
        "no_roughness": section.gap(pipe),
        "stage_2_flow_m3h": direct.map(|direct| direct.flow_m3h),
        "stage_2_loss_m": direct.map(|direct| direct_loss(test, &results.lines, direct)),
        "cause": outlier.map(|outlier| outlier.cause),
        "remedy": outlier.map(|outlier| outlier.remedy),
    })
}
