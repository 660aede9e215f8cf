//! What the prose template knows. Long lists are cut short here: the tables have them whole.

use serde_json::{Value, json};

use super::profile;
use super::profile::Profile;
use crate::drafting::requirements;
use crate::instruments::gauge::HeightOrigin;
use crate::instruments::log;
use crate::instruments::log::Span;
use crate::locale::Locale;
use crate::methods::hydraulic::advice::{Cause, Remedy};
use crate::methods::hydraulic::assessment::Means;
use crate::methods::hydraulic::branches::{Branch, Deviation, Status};
use crate::methods::hydraulic::calculation::Calculation;
use crate::methods::hydraulic::sections::{Basis, Section};
use crate::physics::friction::{Law, SLOW_FLOW_M_S};
use crate::physics::standing::Grade;
use crate::physics::{Line, PerLine};

pub const MOST_NAMED: usize = 8;

fn some_of(items: Vec<Value>) -> Value {
    json!({"count": items.len(), "more": items.len().saturating_sub(MOST_NAMED), "first": items[..items.len().min(MOST_NAMED)]})
}

fn branch_list(done: &Calculation, listed: Vec<&Branch>) -> Value {
    let about = |branch: &&Branch| {
        let current = branch.current();
        json!({
            "name": done.test.network.span_name(branch.ends),
            "line": branch.line,
            "ratio": current.ratio(),
            "low": current.interval.map(|interval| interval.low),
            "high": current.interval.map(|interval| interval.high),
            "excess_m": current.excess_m(),
            "capacity_loss_percent": current.capacity_loss().map(|share| share * 100.0),
        })
    };
    some_of(listed.iter().map(about).collect())
}

pub fn collect(done: &Calculation, profiles: &[Profile], locale: &Locale) -> Value {
    let (test, network, assessment) = (&done.test, &done.test.network, &done.assessment);
    let due = |wanted| branch_list(done, done.due(wanted));
    let section = |own: &Section| json!({"name": network.span_name(own.ends), "line": own.line, "roughness_mm": own.values.roughness_mm});
    let listed = |sections: Vec<&Section>| some_of(sections.into_iter().map(section).collect());
    let with_remedy = |remedy| listed(done.advised(|own| own.remedy == remedy));
    let with_cause = |cause| done.advised(|own| own.cause == cause).len();
    let means = |line: Line| {
        let all @ Means { established, with_provisional } = assessment.means[line];
        let provisional = with_provisional.roughness_mm.filter(|_| all.has_provisional());
        let plausible = assessment.plausible_means[line].established;
        json!({"line": line, "implausible": established.count - plausible.count, "plausible_mm": plausible.roughness_mm, "found_mm": established.roughness_mm, "assumed_mm": established.assumed_mm, "with_provisional_mm": provisional})
    };
    let is_tested = PerLine::from_fn(|line| done.branches.iter().any(|branch| branch.line == line));
    let (datum_elevation, tie) = profile::tie(done);
    let datum = &test.gauges[test.heights.datum];
    let is_slow = |own: &Section| {
        own.basis.is_measured()
            && done.pipe(own).velocity(done.measured_at(own).0).is_some_and(|velocity| velocity < SLOW_FLOW_M_S)
    };
    let points: std::collections::HashSet<usize> = test.gauges.iter().map(|gauge| gauge.node).collect();
    let log = test.log.as_ref().map(|log| {
        let Span { from, to } = log.timing.interval;
        json!({"from": log::clock(from), "to": log::clock(to), "minutes": (to - from) / 60.0, "given": log.is_given, "change_percent": log.timing.change * 100.0})
    });
    let pumping = test.pumping.map(|own| {
        json!({
            "hours": own.hours_a_year,
            "efficiency_percent": own.efficiency * 100.0,
            "energy_kwh": done.excess_energy_kwh().unwrap_or(0.0),
            "proven_kwh": done.excess_energy_kwh().unwrap_or(0.0),
        })
    });
    let network_facts = json!({
        "source": network.name(network.source),
        "main_end": assessment.main.last().map(|&node| network.name(node)),
        "main_named": test.main_end.is_some(),
        "sections": done.sections.len(),
        "subscribers": network.subscribers.len(),
        "open": test.draw_from_supply.is_some(),
        "rings": test.ring_count(),
        "pumps": network.pipes.iter().filter(|pipe| pipe.pump_head_m > 0.0).count(),
        "shut": network.pipes.iter().filter(|pipe| pipe.is_shut).count(),
        "given_resistances": network.pipes.iter().filter(|pipe| pipe.given_resistance.is_some()).count(),
        "linear_factors": network.pipes.iter().any(|pipe| pipe.linear_factor != 1.0),
    });
    let measurements = json!({
        "points": points.len(),
        "gauges": test.gauges.len(),
        "meters": test.meters.iter().filter(|meter| !meter.is_sum).count(),
        "zones": test.meters.iter().filter(|meter| meter.pipe.is_some()).count(),
        "source_metered": PerLine::from_fn(|line| test.source_meter(line).is_some()),
        "factors": [done.shares.factor, done.shares.second_factor],
        "datum": {"name": network.name(datum.node), "line": datum.line, "elevation_m": datum_elevation, "tie": tie},
        "static": test.gauges.iter().any(|gauge| gauge.height_origin == HeightOrigin::Static),
        "direct": test.direct.len(),
        "log": log,
    });
    let branches = json!({
        "count": done.branches.len(),
        "accepted": done.branch_count(Status::Accepted),
        "out_of_limits": done.branch_count(Status::Stage2),
        "weak": done.branches.iter().filter(|branch| branch.whole.is_weak).count(),
        "below_accuracy": branch_list(done, done.branches_where(|branch| branch.whole.status == Status::BelowAccuracy)),
        "due": branch_list(done, done.branches_where(Branch::needs_stage_2)),
        "excess": due(Deviation::Excess),
        "shortfall": due(Deviation::Shortfall),
        "uncertain": due(Deviation::Uncertain),
        "limited_by_gauges": done.is_limited_by(true),
        "limited_by_meters": done.is_limited_by(false),
    });
    let outliers = json!({
        "count": done.advice.len(),
        "local": 0,
        "age": with_cause(Cause::Age),
        "blockage": with_cause(Cause::Blockage),
        "obstruction": with_cause(Cause::Obstruction),
        "overstated": with_cause(Cause::Overstated),
        "flush": with_remedy(Remedy::Flush),
        "relay": with_remedy(Remedy::CleanOrRelay),
        "inspect": with_remedy(Remedy::InspectAndClean),
        "recheck": listed(Vec::new()),
        "unproven": done.advised(|own| matches!(own.remedy, Remedy::Measure | Remedy::InspectAndMeasure)).len(),
    });
    json!({

        "verdict": assessment.verdict,
        "control_tests": assessment.control_tests,
        "network": network_facts,
        "measurements": measurements,
        "tested": is_tested,
        "altshul": test.law == Law::Altshul,
        "slow": done.sections.iter().any(is_slow),
        "branches": branches,
        "sections": {
            "established": done.section_count(|section| section.is_established()),
            "provisional": done.section_count(|section| section.standing.grade == Grade::Provisional),
            "indicative": 0,
            "untested": done.section_count(|section| section.basis == Basis::Untested),
        },
        "metering": {
            "by_load": assessment.is_load_known,
            "certified_percent": assessment.certified_share.map(|share| share * 100.0),
            "measured_percent": assessment.measured_share.map(|share| share * 100.0),
            "offshoots": assessment.loaded_offshoots().count(),
            "poor": assessment.poorly_metered(),
        },
        "graphs": {"pumps": profiles.iter().any(Profile::has_pump), "partial_ground": profiles.iter().any(Profile::lacks_ground), "shown": profiles.len(), "possible": 1 + assessment.offshoots.iter().filter(|offshoot| offshoot.far_gauge.is_some()).count()},
        "means": Vec::from_iter(assessment.lines_with_means().map(means)),
        "outliers": outliers,
        "pumping": pumping,
        "requirements": requirements::facts(&done.requirements, locale),
    })
}
