//! What the report concludes.

use crate::document::conclusions::Conclusions;
use crate::forms::settings::money;
use crate::locale::Message;
use crate::methods::regime::calculation::Calculation;
use crate::methods::regime::heads::{Inlet, Scheme, TOLERANCE_M};
use crate::methods::regime::loads;
use crate::methods::regime::regulation::Regulation;
use crate::physics::Line;

pub fn of(calculation: &Calculation) -> Conclusions {
    let heads = &calculation.heads;
    let verdict = Message::new(match (heads.inlets.iter().any(Inlet::is_short), !heads.breaches.is_empty()) {
        (false, false) => "regime-verdict-workable",
        (true, true) => "regime-verdict-short-and-breached",
        (true, false) => "regime-verdict-short",
        (false, true) => "regime-verdict-breached",
    });
    let (results, actions) = (results(calculation), actions(calculation));
    Conclusions { verdict: vec![verdict], results, actions, ..Conclusions::default() }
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
    let short = calculation.names_of(Inlet::is_short);
    let indirect = calculation.names_of(|inlet| inlet.scheme == Scheme::Independent);
    let is_quality = calculation.regulation() == Regulation::Quality;
    let control = Message::new(if is_quality { "regime-control-quality" } else { "regime-control-mixed" });
    let is_hammered = heads.hammer.as_ref().is_some_and(|hammer| hammer.peak_m > project.pipe_limit_m);
    let pumps = Message::new("regime-action-pumps")
        .fixed("flow_t_h", project.flow_t_h(Line::Supply), 1)
        .fixed("pump_head_m", heads.network_pump_head_m, 1)
        .fixed("makeup_head_m", heads.makeup_pump_head_m, 1);
    let mut actions = vec![pumps];
    actions.extend((!sizing.pipes.is_empty()).then(|| Message::new("regime-action-pipes")));
    actions.extend((!short.is_empty()).then(|| Message::new("regime-action-head").list("names", short)));
    actions.extend((!indirect.is_empty()).then(|| Message::new("regime-action-indirect").list("names", indirect)));
    actions.push(Message::new("regime-action-inlets").with("regulation", control));
    actions.extend(is_hammered.then(|| Message::new("regime-action-hammer")));
    actions
}
