//! What the report concludes, and what it advises.

use crate::document::conclusions::Conclusions;
use crate::drafting::requirements;
use crate::locale::{Arg, Message};
use crate::methods::jumper::calculation::Calculation;
use crate::methods::jumper::stretches::{State, greatest_departure_percent};
use crate::physics::Bounds;

/// The rest are left to the tables.
const MOST_PUMPS: usize = 6;

pub fn of(calculation: &Calculation) -> Conclusions {
    let is_above_design = matches!(calculation.state(), State::Blockage | State::AboveDesign);
    let causes = is_above_design.then(|| Message::new("jumper-finding-causes"));
    Conclusions {
        limits: Vec::new(),
        remains: Vec::new(),
        verdict: verdict(calculation),
        results: results(calculation),
        actions: actions(calculation),
        findings: vec![verdict(calculation).into_iter().chain(causes).collect()],
        passages: Vec::new(),
    }
}

fn naming(key: &str, names: Vec<Message>) -> Message {
    Message::new(key).with("count", names.len()).list("names", names)
}

fn verdict(calculation: &Calculation) -> Vec<Message> {
    let rough = calculation.names_in(State::AboveDesign);
    match calculation.state() {
        State::Blockage => {
            let others =
                (!rough.is_empty()).then(|| Message::new("jumper-verdict-others-rough").with("count", rough.len()));
            [naming("jumper-verdict-blockage", calculation.names_in(State::Blockage))]
                .into_iter()
                .chain(others)
                .collect()
        }
        State::AboveDesign => vec![naming("jumper-verdict-above-design", rough)],
        State::AsDesigned => vec![Message::new("jumper-verdict-as-designed")],
        State::Inconclusive => vec![Message::new("jumper-verdict-inconclusive")],
    }
}

/// One figure, if both ends print alike.
fn span(range: Option<Bounds>) -> Arg {
    Arg::span(range.unwrap_or(Bounds::new(f64::NAN, f64::NAN)), 2)
}

fn results(calculation: &Calculation) -> Vec<Message> {
    let (ring, mut all) = (&calculation.ring, Vec::new());
    if calculation.state() != State::Inconclusive {
        let beta = calculation.range(|stretch| Some(stretch.full.beta()));
        let roughness = calculation.range(|stretch| stretch.found_roughness_mm(ring));
        let capacity = calculation.range(|stretch| stretch.full.capacity());
        all.push(Message::new("jumper-result-beta").with("beta", span(beta)));
        all.extend(roughness.map(|_| Message::new("jumper-result-roughness").with("roughness", span(roughness))));
        all.push(Message::new("jumper-result-capacity").with("capacity", span(capacity)));
    }
    let departure = greatest_departure_percent(&calculation.stretches);
    all.extend(departure.map(|own| Message::new("jumper-result-square-law").fixed("departure_percent", own, 1)));
    for curves in calculation.pumps.iter().take(MOST_PUMPS) {
        let Some(share) = curves.head_departure() else { continue };
        let key = if share < 0.0 { "jumper-result-pump-below" } else { "jumper-result-pump-above" };
        all.push(Message::new(key).with("name", &ring.pumps[curves.pump].name).fixed(
            "percent",
            100.0 * share.abs(),
            1,
        ));
    }
    let unmet = calculation.requirements.iter().filter(|own| own.state == requirements::State::NotMet).count();
    all.extend((unmet > 0).then(|| Message::new("text-requirements-not-met").with("count", unmet)));
    all
}

fn actions(calculation: &Calculation) -> Vec<Message> {
    let [blocked, rough, unjudged] =
        [State::Blockage, State::AboveDesign, State::Inconclusive].map(|state| calculation.names_in(state));
    let cleaned = (!blocked.is_empty()).then(|| Message::new("jumper-action-test-cleaned"));
    let on_ring = [
        (!blocked.is_empty()).then(|| Message::new("jumper-action-open").with("count", blocked.len())),
        (!rough.is_empty()).then(|| Message::new("jumper-action-flush")),
        (calculation.state() != State::Inconclusive).then(|| Message::new("jumper-action-use-beta").then(cleaned)),
        (!unjudged.is_empty()).then(|| naming("jumper-action-repeat", unjudged)),
    ];
    let worn = calculation.pumps.iter().filter(|curves| curves.is_worn()).map(|own| &calculation.ring.pumps[own.pump]);
    on_ring
        .into_iter()
        .flatten()
        .chain(worn.map(|pump| Message::new("jumper-action-pump").with("name", &pump.name)))
        .collect()
}
