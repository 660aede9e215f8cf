//! What the report concludes.

use crate::document::conclusions::Conclusions;
use crate::locale::{Arg, Message};
use crate::methods::balancing::calculation::{Calculation, Verdict};
use crate::methods::balancing::ledger::Entry;
use crate::methods::balancing::works::Action;
use crate::physics::Bounds;

pub fn of(calculation: &Calculation) -> Conclusions {
    let (works, buildings, doubtful) =
        (calculation.count_works(Action::is_adjustment), calculation.entries.len(), calculation.doubtful());
    let (finding, mut verdict, mut actions) = (calculation.finding(), Vec::new(), Vec::new());
    for (action, found, advice) in [
        (Action::RaiseSupply, "balancing-verdict-cold", "balancing-action-raise"),
        (Action::LowerSupply, "balancing-verdict-hot", "balancing-action-lower"),
    ] {
        let listed = calculation.works.iter().filter(|work| work.action == action).map(|work| work.building);
        let gaps = Vec::from_iter(listed.map(|index| {
            (calculation.survey.buildings[index].first.supply_c - calculation.supplies[index].chart_c).abs()
        }));
        if let [most, ..] = gaps[..] {
            let gap = Arg::span(Bounds::new(gaps[gaps.len() - 1], most), 1);
            verdict.push(Message::new(found).with("count", gaps.len()).with("buildings", buildings).with("gap", gap));
            actions.push(Message::new(advice));
        }
    }
    if finding == Verdict::SupplyOffChart {
        verdict.push(Message::new("balancing-verdict-supply-first"));
        actions.push(Message::new("balancing-action-after-supply"));
    }
    if works > 0 {
        verdict.push(Message::new("balancing-verdict-works").with("works", works).with("buildings", buildings));
        actions.push(Message::new("balancing-action-works"));
    }
    verdict.extend((finding == Verdict::ReadingsDoubtful).then(|| Message::new("balancing-verdict-doubtful")));
    if finding == Verdict::Balanced {
        verdict.push(Message::new("balancing-verdict-balanced"));
        actions.push(Message::new("balancing-action-repeat"));
    }
    if calculation.has_unexplained_flow() {
        verdict.push(Message::new("balancing-verdict-source-flow"));
        actions.push(Message::new("balancing-action-bypass"));
    }
    verdict.push(
        Message::new("balancing-verdict-established")
            .with("count", buildings - doubtful.len())
            .with("buildings", buildings),
    );
    actions.extend(calculation.needs(Action::Mix).then(|| Message::new("balancing-action-mix")));
    actions.extend(calculation.needs(Action::AddSurface).then(|| Message::new("balancing-action-surface")));
    actions.extend((!doubtful.is_empty()).then(|| Message::new("balancing-action-measure").list("names", doubtful)));
    if finding == Verdict::NeedsAdjustment && calculation.established_source().is_some_and(Entry::is_off_design_flow) {
        actions.push(Message::new("balancing-action-source"));
    }
    Conclusions { verdict, results: results(calculation), actions, ..Conclusions::default() }
}

fn results(calculation: &Calculation) -> Vec<Message> {
    if calculation.established().next().is_none() {
        return vec![Message::new("balancing-result-none")];
    }
    let flow = Arg::span(calculation.range(|entry| entry.flow), 2);
    let mut results = vec![
        Message::new("balancing-result-supplied")
            .with("supplied", Arg::span(calculation.range(|entry| entry.supplied), 2))
            .with("indoor", Arg::span(calculation.range(|entry| entry.indoor_c), 1)),
        if calculation.works.is_empty() && calculation.count(|entry| entry.is_cold || entry.is_hot) == 0 {
            Message::new("balancing-result-rooms-right")
        } else {
            Message::new("balancing-result-buildings")
                .with("underheated", calculation.count(Entry::is_underheated))
                .with("overheated", calculation.count(Entry::is_overheated))
        },
        match calculation.established_source() {
            Some(source) => {
                Message::new("balancing-result-flow-source").with("flow", flow).fixed("source_flow", source.flow, 2)
            }
            None => Message::new("balancing-result-flow").with("flow", flow),
        },
    ];
    if let Some((heat, needed)) = calculation.heat_kw().zip(calculation.needed_kw()) {
        results.push(Message::new("balancing-result-heat").fixed("heat_kw", heat, 0).fixed("needed_kw", needed, 0));
    }
    results.extend((!calculation.doubtful().is_empty()).then(|| Message::new("balancing-result-established-only")));
    results
}
