//! What the prose template knows. Long lists are cut short here: the tables have them whole.

use serde_json::{Value, json};

use super::profile::{self, Profile};
use crate::drafting::draft::cover_facts;
use crate::drafting::requirements;
use crate::instruments::log;
use crate::locale::Locale;
use crate::methods::hydraulic::advice::{Cause, Outlier, Remedy};
use crate::methods::hydraulic::assessment::{self, Finding};
use crate::methods::hydraulic::branches::{self, Branch, Status};
use crate::methods::hydraulic::input::{HeightOrigin, Site};
use crate::methods::hydraulic::sections::Basis;
use crate::methods::hydraulic::{Results, intervals};
use crate::physics::friction::{Law, SLOW_FLOW_M_S};
use crate::physics::{Line, PerLine};

const MOST_NAMED: usize = 8;

fn some_of(items: Vec<Value>) -> Value {
    json!({"count": items.len(), "more": items.len().saturating_sub(MOST_NAMED), "first": items[..items.len().min(MOST_NAMED)]})
}

fn branch_list(results: &Results, is_listed: impl Fn(&Branch) -> bool) -> Value {
    let mut listed: Vec<&Branch> = results.branches.iter().filter(|branch| is_listed(branch)).collect();
    let excess = |branch: &Branch| (branch.current().measured_m - branch.current().calculated_m).abs();
    listed.sort_by(|a, b| excess(b).total_cmp(&excess(a)));
    let about = |branch: &&Branch| {
        let current = branch.current();
        json!({
            "name": results.test.network.span_name(branch.ends),
            "line": branch.line,
            "ratio": current.ratio(),
            "low": current.interval.map(|interval| interval.low),
            "high": current.interval.map(|interval| interval.high),
            "excess_m": current.measured_m - current.calculated_m,
            "capacity_loss_percent": current.ratio().and_then(branches::capacity_loss).map(|share| share * 100.0),
        })
    };
    some_of(listed.iter().map(about).collect())
}

pub fn collect(results: &Results, profiles: &[Profile], locale: &Locale) -> Value {
    let (test, network, assessment) = (&results.test, &results.test.network, &results.assessment);
    let with_status = |status| results.branches.iter().filter(|branch| branch.whole.status == status).count();
    let due = |wanted: Finding| {
        branch_list(results, |branch| branch.needs_stage_2() && assessment::finding_of(branch.current()) == wanted)
    };
    let listed = |is_listed: &dyn Fn(&Outlier) -> bool| {
        let sections = assessment
            .outliers
            .iter()
            .filter(|outlier| is_listed(outlier))
            .map(|outlier| &results.sections[outlier.section]);
        some_of(sections.map(|section| json!({"name": network.span_name(section.ends), "line": section.line, "roughness_mm": section.values.roughness_mm})).collect())
    };
    let with_remedy = |remedy| listed(&|outlier| outlier.remedy == remedy);
    let limited_by_gauges: Vec<bool> = (results.branches.iter().enumerate())
        .filter(|(_, branch)| branch.needs_stage_2() && assessment::finding_of(branch.current()) == Finding::Uncertain)
        .map(|(index, branch)| intervals::is_limited_by_gauges(test, &results.sections, index, branch))
        .collect();
    let with_cause = |cause| assessment.outliers.iter().filter(|outlier| outlier.cause == cause).count();
    let means = |line: Line| {
        let [established, measured] = assessment.means[line];
        let provisional = measured.roughness_mm.filter(|_| measured.count > established.count);
        let plausible = assessment.plausible_means[line][0];
        json!({"line": line, "implausible": established.count - plausible.count, "plausible_mm": plausible.roughness_mm, "found_mm": established.roughness_mm, "assumed_mm": established.assumed_mm, "with_provisional_mm": provisional})
    };
    let is_tested = PerLine::from_fn(|line| results.branches.iter().any(|branch| branch.line == line));
    let (datum_elevation, tie) = profile::tie(results);
    let datum = &test.gauges[test.datum];
    let is_slow = |section: &crate::methods::hydraulic::sections::Section| {
        let flow = section.direct.map_or(section.flow_m3h, |index| test.direct[index].flow_m3h);
        section.basis.is_measured()
            && network.pipes[section.pipe].velocity(flow).is_some_and(|velocity| velocity < SLOW_FLOW_M_S)
    };
    let points: std::collections::HashSet<usize> = test.gauges.iter().map(|gauge| gauge.node).collect();
    let log = test.log.as_ref().map(|log| {
        let (from, to) = log.timing.interval;
        json!({"from": log::clock(from), "to": log::clock(to), "minutes": (to - from) / 60.0, "given": log.is_given, "change_percent": log.timing.change * 100.0})
    });
    let energies = || {
        assessment
            .excess_energy_kwh
            .iter()
            .zip(&results.branches)
            .filter_map(|(energy, branch)| Some(((*energy)?, branch)))
    };
    let pumping = test.pumping.map(|(hours, efficiency)| {
        let proven: f64 = energies().filter(|(_, branch)| assessment::finding(branch) == Finding::Excess).map(|(energy, _)| energy).sum();
        json!({"hours": hours, "efficiency_percent": efficiency * 100.0, "energy_kwh": energies().map(|(energy, _)| energy).sum::<f64>(), "proven_kwh": proven})
    });
    let network_facts = json!({
        "source": network.name(network.source),
        "main_end": assessment.main.last().map(|&node| network.name(node)),
        "main_named": test.main_end.is_some(),
        "sections": results.sections.len(),
        "subscribers": network.subscribers.len(),
        "open": test.draw_from_supply.is_some(),
        "rings": network.lines().map(|(_, solver)| solver.tree.chords.len()).sum::<usize>(),
        "pumps": network.pipes.iter().filter(|pipe| pipe.pump_head_m > 0.0).count(),
        "shut": network.pipes.iter().filter(|pipe| pipe.is_shut).count(),
        "given_resistances": network.pipes.iter().filter(|pipe| pipe.given_resistance.is_some()).count(),
        "linear_factors": network.pipes.iter().any(|pipe| pipe.linear_factor != 1.0),
    });
    let measurements = json!({
        "points": points.len(),
        "gauges": test.gauges.len(),
        "meters": test.meters.len(),
        "zones": test.meters.iter().filter(|meter| meter.pipe.is_some()).count(),
        "source_metered": PerLine::from_fn(|line| test.meters.iter().any(|meter| meter.site == Site::Source && meter.line == line)),
        "factors": results.shares.factors,
        "datum": {"name": network.name(datum.node), "line": datum.line, "elevation_m": datum_elevation, "tie": tie},
        "static": test.gauges.iter().any(|gauge| gauge.origin == HeightOrigin::Static),
        "direct": test.direct.len(),
        "log": log,
    });
    let branches = json!({
        "count": results.branches.len(),
        "accepted": with_status(Status::Accepted),
        "out_of_limits": with_status(Status::Stage2),
        "weak": results.branches.iter().filter(|branch| branch.is_weak).count(),
        "below_accuracy": branch_list(results, |branch| branch.whole.status == Status::BelowAccuracy),
        "due": branch_list(results, Branch::needs_stage_2),
        "excess": due(Finding::Excess),
        "shortfall": due(Finding::Shortfall),
        "uncertain": due(Finding::Uncertain),
        "limited_by_gauges": limited_by_gauges.contains(&true),
        "limited_by_meters": limited_by_gauges.contains(&false),
    });
    let outliers = json!({
        "count": assessment.outliers.len(),
        "local": with_cause(Cause::LocalResistances),
        "age": with_cause(Cause::Age),
        "blockage": with_cause(Cause::Blockage),
        "obstruction": with_cause(Cause::Obstruction),
        "overstated": with_cause(Cause::Overstated),
        "flush": with_remedy(Remedy::Flush),
        "relay": with_remedy(Remedy::CleanOrRelay),
        "inspect": with_remedy(Remedy::InspectAndClean),
        "recheck": listed(&|outlier| outlier.is_proven && outlier.remedy == Remedy::CheckData),
        "unproven": assessment.outliers.iter().filter(|outlier| !outlier.is_proven).count(),
    });
    json!({
        "cover": cover_facts(&test.cover, locale),
        "verdict": assessment.verdict.id(),
        "control_tests": assessment.control_tests,
        "network": network_facts,
        "measurements": measurements,
        "tested": is_tested,
        "altshul": test.law == Law::Altshul,
        "slow": results.sections.iter().any(is_slow),
        "branches": branches,
        "sections": {
            "established": results.sections.iter().filter(|section| section.basis.is_established()).count(),
            "provisional": results.sections.iter().filter(|section| section.basis == Basis::Provisional).count(),
            "indicative": results.sections.iter().filter(|section| section.is_indicative && section.basis.is_established()).count(),
            "untested": results.sections.iter().filter(|section| section.basis == Basis::Untested).count(),
        },
        "metering": {
            "by_load": assessment.is_load_known,
            "certified_percent": assessment.certified_share.map(|share| share * 100.0),
            "measured_percent": assessment.measured_share.map(|share| share * 100.0),
            "offshoots": assessment.offshoots.len(),
            "poor": assessment.offshoots.iter().filter(|offshoot| !offshoot.is_well_metered()).count(),
        },
        "graphs": {"pumps": profiles.iter().any(Profile::has_pump), "partial_ground": profiles.iter().any(Profile::lacks_ground), "shown": profiles.len(), "possible": 1 + assessment.offshoots.iter().filter(|offshoot| offshoot.far_gauge.is_some()).count()},
        "means": Vec::from_iter(Line::BOTH.into_iter().filter(|&line| assessment.means[line][1].count > 0).map(means)),
        "outliers": outliers,
        "pumping": pumping,
        "requirements": requirements::facts(&results.requirements, locale),
    })
}
