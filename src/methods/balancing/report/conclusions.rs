//! What the report concludes.

use std::collections::HashSet;

use crate::document::conclusions::Conclusions;
use crate::locale::{Arg, Message};
use crate::methods::balancing::calculation::{Calculation, Verdict};
use crate::methods::balancing::ledger::Entry;
use crate::methods::balancing::works::Action;
use crate::physics::Bounds;

pub fn of(calculation: &Calculation) -> Conclusions {
    let works =
        Vec::from_iter(calculation.works.iter().filter(|work| work.action.is_adjustment()).map(|work| &work.name));
    let (buildings, doubtful) = (calculation.entries.len(), calculation.doubtful());
    let (finding, mut verdict, mut actions) = (calculation.finding(), Vec::new(), Vec::new());
    for (action, found, advice) in [
        (Action::RaiseSupply, "balancing-verdict-cold", "balancing-action-raise"),
        (Action::LowerSupply, "balancing-verdict-hot", "balancing-action-lower"),
    ] {
        let listed = calculation.works.iter().filter(|work| work.action == action).map(|work| work.building);
        let names = listed.clone().map(|index| &calculation.survey.buildings[index].name);
        let gaps = Vec::from_iter(listed.map(|index| {
            (calculation.survey.buildings[index].first.supply_c - calculation.supplies[index].chart_c).abs()
        }));
        if let [most, ..] = gaps[..] {
            let gap = Arg::span(Bounds::new(gaps[gaps.len() - 1], most), 1);
            verdict.push(
                Message::new(found)
                    .with("count", gaps.len())
                    .with("buildings", buildings)
                    .with("gap", gap)
                    .list("names", names),
            );
            actions.push(Message::new(advice));
        }
    }
    if finding == Verdict::SupplyOffChart {
        verdict.push(Message::new("balancing-verdict-supply-first"));
        actions.push(Message::new("balancing-action-after-supply"));
    }
    if let [first, ..] = works[..] {
        verdict.push(
            Message::new("balancing-verdict-works")
                .with("works", works.len())
                .with("buildings", buildings)
                .list("names", works),
        );
        actions.push(Message::new("balancing-action-works").with("name", first));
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
    actions.extend(cool_supply(calculation));
    actions.extend(calculation.needs(Action::Mix).then(|| Message::new("balancing-action-mix")));
    actions.extend(calculation.needs(Action::AddSurface).then(|| Message::new("balancing-action-surface")));
    actions.extend((!doubtful.is_empty()).then(|| Message::new("balancing-action-measure").list("names", doubtful)));
    if finding == Verdict::NeedsAdjustment && calculation.established_source().is_some_and(Entry::is_off_design_flow) {
        actions.push(Message::new("balancing-action-source"));
    }
    Conclusions { verdict, results: results(calculation), actions, ..Conclusions::default() }
}

/// An underheated building that gets no work still has a cause.
fn cool_supply(calculation: &Calculation) -> Option<Message> {
    let listed = HashSet::<_>::from_iter(calculation.works.iter().map(|work| work.building));
    let all = calculation.buildings().zip(&calculation.supplies).enumerate();
    let names = Vec::from_iter(all.filter_map(|(index, ((building, entry), supply))| {
        let is_cool = supply.chart_c - building.first.supply_c > calculation.survey.error_c;
        (is_cool && entry.is_underheated() && !listed.contains(&index)).then(|| {
            Message::new("balancing-below-chart")
                .with("name", &building.name)
                .fixed("supply", building.first.supply_c, 1)
                .fixed("chart", supply.chart_c, 1)
        })
    }));
    (!names.is_empty()).then(|| Message::new("balancing-action-cool-supply").list("names", names))
}

fn rooms(calculation: &Calculation) -> Vec<Message> {
    if calculation.works.is_empty() && calculation.count(|entry| entry.is_cold || entry.is_hot) == 0 {
        return vec![Message::new("balancing-result-rooms-right")];
    }
    let named = |key, is_wanted: fn(&Entry) -> bool| {
        let names =
            Vec::from_iter(calculation.established().filter(|(_, entry)| is_wanted(entry)).map(|(building, entry)| {
                Message::new("balancing-at-temperature").with("name", &building.name).fixed("indoor", entry.indoor_c, 1)
            }));
        (!names.is_empty()).then(|| Message::new(key).list("names", names))
    };
    let both = [
        named("balancing-result-underheated", Entry::is_underheated),
        named("balancing-result-overheated", Entry::is_overheated),
    ];
    both.into_iter().flatten().collect()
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
        match calculation.established_source() {
            Some(source) => {
                Message::new("balancing-result-flow-source").with("flow", flow).fixed("source_flow", source.flow, 2)
            }
            None => Message::new("balancing-result-flow").with("flow", flow),
        },
    ];
    results.splice(1..1, rooms(calculation));
    if let Some((heat, needed)) = calculation.heat_kw().zip(calculation.needed_kw()) {
        results.push(Message::new("balancing-result-heat").fixed("heat_kw", heat, 0).fixed("needed_kw", needed, 0));
    }
    results.extend((!calculation.doubtful().is_empty()).then(|| Message::new("balancing-result-established-only")));
    results
}
