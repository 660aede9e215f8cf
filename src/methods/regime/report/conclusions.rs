//! What the report concludes.

use crate::document::conclusions::Conclusions;
use crate::forms::settings::money;
use crate::locale::Message;
use crate::methods::regime::calculation::Calculation;
use crate::methods::regime::heads::TOLERANCE_M;
use crate::methods::regime::inlets::{Inlet, Scheme};
use crate::methods::regime::input::{Project, Reason};
use crate::methods::regime::loads;
use crate::methods::regime::regulation::{self, Regulation};
use crate::physics::Line;
use crate::physics::heating::SEASON_START_C;

pub fn of(calculation: &Calculation) -> Conclusions {
    let (is_short, faulty) =
        (calculation.inlets.iter().any(Inlet::is_short), calculation.names_of(|own| own.fault.is_some()));
    let of_network = match (is_short, !calculation.pressures.breaches.is_empty()) {
        (false, false) if faulty.is_empty() => "regime-verdict-workable",
        (false, false) => "regime-verdict-not-met",
        (true, true) => "regime-verdict-short-and-breached",
        (true, false) => "regime-verdict-short",
        (false, true) => "regime-verdict-breached",
    };
    let mut verdict = vec![Message::new(of_network)];
    verdict.extend((!faulty.is_empty()).then(|| Message::new("regime-verdict-inlets").list("names", faulty)));
    verdict.extend(calculation.pressures.hammer.as_ref().filter(|_| calculation.is_hammered()).map(|own| {
        Message::new("regime-verdict-hammer").fixed("peak_m", own.peak_m, 0).fixed(
            "limit_m",
            calculation.project.pipe_limit_m,
            0,
        )
    }));
    verdict.extend(underheating(&calculation.project));
    Conclusions { verdict, results: results(calculation), actions: actions(calculation), ..Conclusions::default() }
}

fn underheating(project: &Project) -> Option<Message> {
    let design = &project.climate.design;
    let cut_off_c = project.climate.cut_off_c.filter(|&own| own < project.climate.supply_c)?;
    let indoor_c = regulation::point(project, Regulation::Quality, design.outdoor_c).indoor_c;
    let message = Message::new("regime-verdict-cut-off").fixed("indoor_c", indoor_c, 1);
    Some(message.number("design_c", design.outdoor_c, 0).fixed(
        "from_c",
        regulation::outdoor_at(project, Regulation::Quality, cut_off_c).unwrap_or(SEASON_START_C),
        0,
    ))
}

fn results(Calculation { project, heads, ageing, .. }: &Calculation) -> Vec<Message> {
    let load = Message::new("regime-result-load")
        .fixed("load_kw", loads::design_kw(project), 0)
        .fixed("yearly_mwh", loads::total_mwh(project), 0)
        .fixed("flow_t_h", project.flow_t_h(Line::Supply), 1);
    let head =
        Message::new(if project.source_head_m.is_some() { "regime-result-head-given" } else { "regime-result-head" })
            .fixed("source_head_m", heads.source_head_m, 1)
            .with("critical", &project.consumers[heads.critical].name);
    let ageing = ageing.as_ref().filter(|ageing| ageing.extra_m() > TOLERANCE_M).map(|ageing| {
        // The sentence's own full stop ends an abbreviated currency.
        let currency = project.currency.strip_suffix('.').unwrap_or(&project.currency);
        let pumping = match ageing.extra_cost {
            Some(cost) => Message::new("regime-result-pumping-cost")
                .fixed("extra_kwh", ageing.extra_kwh, 0)
                .with("cost", money(cost, currency)),
            None => Message::new("regime-result-pumping").fixed("extra_kwh", ageing.extra_kwh, 0),
        };
        Message::new("regime-result-ageing").fixed("extra_m", ageing.extra_m(), 1).then(Some(pumping))
    });
    [load, head].into_iter().chain(ageing).collect()
}

fn actions(calculation: &Calculation) -> Vec<Message> {
    let Calculation { project, sizing, heads, .. } = calculation;
    let pumps = Message::new("regime-action-pumps")
        .fixed("flow_t_h", project.flow_t_h(Line::Supply), 1)
        .fixed("pump_head_m", heads.network_pump_head_m, 1)
        .fixed("makeup_head_m", heads.makeup_pump_head_m, 1)
        .fixed("makeup_t_h", heads.makeup_flow_t_h, 1);
    let breached = (!calculation.pressures.breaches.is_empty()).then(|| Message::new("regime-action-breaches"));
    let mut actions = Vec::from_iter(breached.into_iter().chain([pumps]));
    actions.extend((!sizing.pipes.is_empty()).then(|| Message::new("regime-action-pipes")));
    let mut name = |key, is_wanted: fn(&Inlet) -> bool| {
        let names = calculation.names_of(is_wanted);
        actions.extend((!names.is_empty()).then(|| Message::new(key).list("names", names)));
    };
    name("regime-action-head", Inlet::is_short);
    name("regime-action-indirect", |own| own.scheme == Scheme::Independent);
    if project.return_head_m.is_none() {
        name("regime-action-lower-return", |own| own.reason == Reason::ReturnTooHigh);
    }
    name("regime-action-mixing", |own| own.scheme == Scheme::MixingPump);
    name("regime-action-backpressure", |own| own.needs_backpressure);
    name("regime-action-return-pump", |own| own.return_pump_m.is_some());
    name("regime-action-regulator", |own| {
        own.circuits.iter().flat_map(|own| &own.orifices).any(|own| own.needs_regulator)
    });
    actions.push(Message::new("regime-action-inlets"));
    actions.extend(
        calculation.inlets.iter().any(|own| own.elevator.is_some()).then(|| Message::new("regime-action-elevators")),
    );
    let has_orifices = calculation.inlets.iter().flat_map(|own| &own.circuits).any(|own| !own.orifices.is_empty());
    actions.extend(has_orifices.then(|| Message::new("regime-action-orifices")));
    actions.extend(calculation.is_hammered().then(|| Message::new("regime-action-hammer")));
    actions
}
