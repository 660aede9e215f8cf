//! The results as JSON; `docs/jumper.md` describes the keys.

use std::collections::BTreeMap;

use serde_json::{Value, json};

use super::Results;
use super::input::{Duty, Ring, Run};
use super::stretches::{State, Stretch};
use crate::drafting::{listing, requirements};
use crate::instruments::log;
use crate::physics::friction;

pub fn results(results: &Results) -> Value {
    let (ring, test) = (&results.ring, &results.test);
    let regime = |run: &Run| {
        let meter = |meter: &super::input::Meter| json!({"name": ring.site_name(meter.site), "line": meter.line, "flow_m3h": meter.flow, "reading_mm": meter.orifice.map(|[reading, _]| reading), "orifice_loss_m": meter.orifice.map(|[_, loss]| loss)});
        json!({
            "name": run.regime,
            "temperature_c": run.temperature_c,
            "density_kg_m3": run.water.density_kg_m3,
            "flow_m3h": (!run.regime.is_static()).then(|| run.flow()),
            "makeup_m3h": run.makeup,
            "window_start": run.record.map(|record| log::clock(record.window.0)),
            "window_end": run.record.map(|record| log::clock(record.window.1)),
            "readings": run.record.map(|record| record.averaged),
            "meters": Vec::from_iter(run.meters.iter().map(meter)),
        })
    };
    let points = test.gauges.iter().map(|(&at, gauge)| json!({"name": ring.network.name(at.0), "line": at.1, "pressure_kgf_cm2": test.full.pressures[&at].value, "height_m": gauge.height_m, "height_basis": gauge.height_origin, "head_m": test.head_m(&test.full, at)}));
    let jumpers = ring.jumpers.iter().zip(test.full.jumper_flows(|_| 1.0)).map(|(jumper, flow)| {
        let loss = test.jumper_loss_m(jumper.node);
        json!({"name": ring.network.name(jumper.node), "flow_m3h": flow, "loss_m": loss, "resistance": loss.map(|loss| loss / flow.powi(2)), "calculated_resistance": jumper.bore_mm.map(|bore| jumper.resistance(bore))})
    });
    let duty = |duty: &Duty| json!({"flow_m3h": duty.flow, "head_m": duty.head_m, "power_kw": duty.power_kw, "efficiency": duty.efficiency});
    let pumps = results.pumps.iter().map(|curves| {
        json!({
            "name": ring.pumps[curves.pump].name,
            "head_terms": curves.head.0,
            "power_terms": curves.power.map(|power| power.0),
            "head_departure": curves.head_departure(),
            "points": Vec::from_iter(curves.points.iter().map(|(point, _)| duty(point))),
            "compared": Vec::from_iter(curves.compared.iter().map(|[rated, found]| json!({"nameplate": duty(rated), "measured": duty(found)}))),
        })
    });
    let equipment = test.equipment.iter().zip(&results.equipment).map(|(unit, found)| {
        let ([low, high], [own_low, own_high]) = (listing::ends(found.whole.1), listing::ends(found.own.and_then(|own| own.1)));
        json!({"name": unit.name, "resistance": found.whole.0, "resistance_low": low, "resistance_high": high, "own_resistance": found.own.map(|own| own.0), "own_resistance_low": own_low, "own_resistance_high": own_high})
    });
    json!({
        "verdict": results.state(),
        "rules": ring.rules.set,
        "requirements": requirements::json(&results.requirements),
        "regimes": Vec::from_iter(test.runs().map(regime)),
        "points": Vec::from_iter(points),
        "stretches": Vec::from_iter(results.stretches.iter().map(|one| stretch(ring, one))),
        "sections": sections(results),
        "jumpers": Vec::from_iter(jumpers),
        "pumps": Vec::from_iter(pumps),
        "equipment": Vec::from_iter(equipment),
    })
}

fn stretch(ring: &Ring, stretch: &Stretch) -> Value {
    let losses = &stretch.full;
    let mut about = json!({
        "from": ring.network.name(stretch.ends[0]),
        "to": ring.network.name(stretch.ends[1]),
        "line": stretch.line,
        "state": stretch.state,
        "length_m": stretch.length_m(ring),
        "flow_m3h": losses.flow,
        "loss_m": losses.total,
        "orifice_loss_m": losses.orifices,
        "local_loss_m": losses.local,
        "linear_loss_m": losses.linear(),
        "specific_loss_mm_m": stretch.specific_loss(ring),
        "resistance": losses.resistance(),
        "capacity_ratio": losses.capacity(),
        "design_friction_factor": stretch.friction_factor(ring, 1.0),
        "reduced_flow_m3h": stretch.reduced.map(|reduced| reduced.flow),
        "reduced_loss_m": stretch.reduced.map(|reduced| reduced.total),
        "square_law_departure": stretch.square_law_departure(),
    });
    for (name, unit, (value, [low, high])) in [
        ("friction_factor", "", stretch.estimate(|beta| stretch.friction_factor(ring, beta))),
        ("roughness", "_mm", stretch.estimate(|beta| stretch.roughness_mm(ring, beta))),
        ("beta", "", stretch.estimate(|beta| (beta > 0.0).then_some(beta))),
    ] {
        [("", value), ("_low", low), ("_high", high)]
            .into_iter()
            .for_each(|(end, value)| about[format!("{name}{end}{unit}")] = value.into());
    }
    about
}

/// Each pipe with its stretch's roughness, for another calculation to take. Where stretches share a
/// pipe, the one with the larger loss gives it.
fn sections(results: &Results) -> Vec<Value> {
    let ring = &results.ring;
    let mut ranked = Vec::from_iter(results.stretches.iter().filter(|stretch| stretch.state != State::Inconclusive));
    ranked.sort_by(|a, b| a.full.total.total_cmp(&b.full.total));
    let mut by_pipe = BTreeMap::new();
    for stretch in ranked {
        let Some(roughness) = stretch.roughness_mm(ring, stretch.full.beta()) else { continue };
        by_pipe.extend(stretch.pipes.iter().map(|&(pipe, _)| (pipe, (roughness, stretch.state))));
    }
    let section = |(pipe, (roughness, state)): (usize, (f64, State))| {
        let pipe = &ring.network.pipes[pipe];
        let bore = pipe.geometry()?.bore_m;
        let is_outward = ring.trees[pipe.line].parent[pipe.ends[1]].is_some_and(|link| link.node == pipe.ends[0]);
        let [from, to] = if is_outward { [0, 1] } else { [1, 0] }.map(|end| ring.network.name(pipe.ends[end]));
        let by_shifrinson =
            1000.0 * friction::rough_flow_roughness(friction::nikuradse(roughness / 1000.0, bore), bore);
        let basis = if state == State::Blockage { "provisional" } else { "accepted" };
        Some(
            json!({"from": from, "to": to, "line": pipe.line, "bore_mm": pipe.bore_mm, "roughness_mm": roughness, "shifrinson_roughness_mm": by_shifrinson, "basis": basis}),
        )
    };
    by_pipe.into_iter().filter_map(section).collect()
}
