//! What the report concludes, and what it advises.

use crate::diagnosis::Kind;
use crate::diagnosis::report::{Account, Told};
use crate::document::conclusions::Conclusions;
use crate::drafting::requirements;
use crate::drafting::words::{label_of, span_on_line};
use crate::locale::{Arg, Digits, Message};
use crate::methods::jumper::calculation::Calculation;
use crate::methods::jumper::equipment;
use crate::methods::jumper::judgement::lies_on;
use crate::methods::jumper::source::{Alone, Source};
use crate::methods::jumper::standing::Doubt;
use crate::methods::jumper::stretches::{State, Stretch, greatest_departure_percent};
use crate::physics::{Bounds, Line};

/// The rest are left to the tables.
const MOST_PUMPS: usize = 6;

pub fn of(calculation: &Calculation) -> Conclusions {
    let account = account(calculation);
    Conclusions {
        diagnosis: account.statements(),
        certified: account.certified(),
        limits: coverage(calculation).chain(requirements::limits(&calculation.requirements)).collect(),
        remains: if calculation.is_unfinished() { repeats(calculation) } else { Vec::new() },
        verdict: verdict(calculation),
        results: results(calculation).into_iter().chain(source_results(&calculation.source)).collect(),
        actions: account.steps().chain(actions(calculation)).chain(pump_actions(&calculation.source)).collect(),
        findings: [verdict(calculation)].into_iter().chain(account.paragraphs()).collect(),
        passages: vec![("no_findings", account.statements())],
    }
}

pub fn account(calculation: &Calculation) -> Account<'_> {
    let network = &calculation.ring.network;
    let told = |finding| {
        let mut own = Told { finding, effect: None, remedy: None };
        let doubts = [(Kind::Gauge, Doubt::SuspectGauge), (Kind::Meter, Doubt::SuspectMeter)];
        let spoils = |stretch: &Stretch, (kind, doubt): (Kind, Doubt)| {
            let mut likely = finding.likely(kind);
            likely.any(|cause| {
                if kind == Kind::Gauge {
                    lies_on(&calculation.ring, stretch, cause)
                } else {
                    stretch.standing.reason == Some(doubt)
                }
            })
        };
        let spoiled = names(calculation, |stretch| doubts.into_iter().any(|own| spoils(stretch, own)));
        let excess_m: f64 = finding.shifts.iter().map(|(_, loss)| loss).sum();
        let regained =
            finding.is_surely(Kind::is_of_pipes).then(|| Message::new("jumper-gain").fixed("head", excess_m, 1));
        own.effect = regained.or(spoiled.map(|names| naming("jumper-spoils", names)));
        // This test has no second stage.
        let fouled = finding.plain().filter(|own| own.kind == Kind::Fouling).and_then(|own| own.ends());
        own.remedy = fouled.map(|ends| Message::new("diagnosis-flush").with("place", network.span_name(ends)));
        own
    };
    Account {
        network,
        all: calculation.findings.iter().map(told).collect(),
        has_deviations: calculation.stretches.iter().any(needs_work),
        has_one_meter: calculation.test.full.meters.len() < 2,
    }
}

pub fn of_source(Alone { source, requirements, .. }: &Alone) -> Conclusions {
    let tables = [
        (!source.pumps.is_empty()).then(|| Message::new("source-result-pumps")),
        (!source.units.is_empty()).then(|| Message::new("source-result-equipment")),
    ];
    Conclusions {
        limits: [Message::new("source-limit")].into_iter().chain(requirements::limits(requirements)).collect(),
        verdict: vec![source_line(source)],
        results: tables.into_iter().flatten().chain(source_results(source)).collect(),
        actions: pump_actions(source).chain([Message::new("source-action-use")]).collect(),
        ..Conclusions::default()
    }
}

fn worn_pumps(source: &Source) -> Option<Message> {
    let worn = Vec::from_iter(source.worn().into_iter().map(|name| Message::new("quoted").with("text", name)));
    (!worn.is_empty()).then(|| naming("verdict-jumper-worn", worn))
}

pub fn source_line(source: &Source) -> Message {
    Message::new("verdict-jumper-source-only").then(worn_pumps(source))
}

/// The verdict in a line, as the certificate has it.
pub fn line(calculation: &Calculation) -> Message {
    let state = calculation.state();
    let found = Message::new(label_of("verdict-jumper", state)).list("stretches", calculation.names_in(state));
    found.then(usual_for_age(calculation)).then(unjudged(calculation)).then(worn_pumps(&calculation.source))
}

fn naming(key: &str, names: Vec<Message>) -> Message {
    Message::new(key).with("count", names.len()).list("names", names)
}

fn names(calculation: &Calculation, is_named: impl Fn(&Stretch) -> bool) -> Option<Vec<Message>> {
    let named = calculation.stretches.iter().filter(|own| is_named(own)).map(|own| own.name(&calculation.ring));
    Some(Vec::from_iter(named)).filter(|names| !names.is_empty())
}

fn needs_work(stretch: &Stretch) -> bool {
    matches!(stretch.state, State::Blockage | State::AboveDesign) && !stretch.is_usual_for_age
}

fn usual_for_age(calculation: &Calculation) -> Option<Message> {
    let is_usual = calculation.state() == State::AboveDesign && !calculation.stretches.iter().any(needs_work);
    is_usual.then(|| Message::new("verdict-jumper-usual-for-age"))
}

fn unjudged(calculation: &Calculation) -> Option<Message> {
    let (count, all) = (calculation.names_in(State::Inconclusive).len(), calculation.stretches.len());
    (1..all).contains(&count).then(|| Message::new("verdict-jumper-unjudged").with("count", count).with("all", all))
}

fn verdict(calculation: &Calculation) -> Vec<Message> {
    let rough = calculation.names_in(State::AboveDesign);
    let others = (calculation.state() == State::Blockage && !rough.is_empty())
        .then(|| naming("jumper-verdict-others-rough", rough.clone()));
    let found = match calculation.state() {
        State::Blockage => naming("jumper-verdict-blockage", calculation.names_in(State::Blockage)),
        State::AboveDesign => naming("jumper-verdict-above-design", rough),
        State::WithinError => Message::new("jumper-verdict-within-error"),
        State::AsDesigned => Message::new("jumper-verdict-as-designed"),
        State::Inconclusive => Message::new("jumper-verdict-inconclusive"),
    };
    let unfinished = calculation.is_unfinished().then(|| Message::new("jumper-verdict-unfinished"));
    [Some(found), others, usual_for_age(calculation), unjudged(calculation), unfinished].into_iter().flatten().collect()
}

/// The share of the network, and the stretches that are not established, by their reasons.
fn coverage(calculation: &Calculation) -> impl Iterator<Item = Message> {
    let whole: f64 = calculation.ring.network.pipes.iter().filter_map(|pipe| pipe.length_m).sum();
    let (tested, established) =
        (calculation.length_m(|_| true), calculation.length_m(|own| own.standing.is_established()));
    let share = Message::new("jumper-limit-share")
        .number("whole", whole, 0)
        .number("tested", tested, 0)
        .number("tested_percent", 100.0 * tested / whole, 0)
        .number("established_percent", 100.0 * established / whole, 0);
    let mut standings = Vec::new();
    for standing in calculation.stretches.iter().map(|own| own.standing).filter(|own| !own.is_established()) {
        if !standings.contains(&standing) {
            standings.push(standing);
        }
    }
    let doubted = standings.into_iter().filter_map(|standing| {
        let names = names(calculation, |own| own.standing == standing)?;
        Some(
            Message::new("jumper-limit-doubted")
                .with("count", names.len())
                .list("names", names)
                .with("standing", standing.message()),
        )
    });
    [share].into_iter().chain(doubted)
}

/// One figure, if both ends print alike.
fn span(range: Option<Bounds>) -> Arg {
    Arg::span(range.unwrap_or(Bounds::new(f64::NAN, f64::NAN)), 2)
}

fn results(calculation: &Calculation) -> Vec<Message> {
    if calculation.state() == State::Inconclusive {
        return Vec::new();
    }
    let beta = calculation.range(|stretch| Some(stretch.full.beta()));
    let (roughness, capacity) = (calculation.roughness_range(), calculation.range(|stretch| stretch.full.capacity()));
    let is_met =
        calculation.requirements.iter().any(|own| own.id == "square-law" && own.state == requirements::State::Met);
    let departure = greatest_departure_percent(&calculation.stretches).filter(|_| is_met);
    let all = [
        Some(Message::new("jumper-result-beta").with("beta", span(beta))),
        roughness.map(|_| Message::new("jumper-result-roughness").with("roughness", span(roughness))),
        Some(Message::new("jumper-result-capacity").with("capacity", span(capacity))),
        departure.map(|own| Message::new("jumper-result-square-law").fixed("departure_percent", own, 1)),
    ];
    all.into_iter().flatten().collect()
}

pub fn source_results(source: &Source) -> impl Iterator<Item = Message> {
    let established = source.units.iter().filter(|(_, found)| equipment::standing(found.whole).is_established());
    let heaters = established.take(MOST_PUMPS).filter_map(|(unit, found)| {
        let (resistance, flow) = (found.whole.value?, found.points.iter().map(|own| own.flow).reduce(f64::max)?);
        let result = Message::new("jumper-result-equipment")
            .with("name", &unit.name)
            .with("resistance", Arg::Number(resistance, Digits::Scientific))
            .number("flow", flow, 0)
            .fixed("loss", resistance * flow * flow, 1);
        Some(result)
    });
    pump_results(source).chain(heaters)
}

fn pump_results(source: &Source) -> impl Iterator<Item = Message> {
    source.pumps.iter().filter(|curves| curves.standing.is_established()).take(MOST_PUMPS).filter_map(|curves| {
        let share = curves.head_departure()?;
        let key = if share < 0.0 { "jumper-result-pump-below" } else { "jumper-result-pump-above" };
        Some(Message::new(key).with("name", &curves.pump.name).fixed("percent", 100.0 * share.abs(), 1))
    })
}

fn pump_actions(source: &Source) -> impl Iterator<Item = Message> {
    source.worn().into_iter().map(|name| Message::new("jumper-action-pump").with("name", name))
}

/// What would establish the other stretches.
fn repeats(calculation: &Calculation) -> Vec<Message> {
    let for_doubts =
        |doubts: &[Doubt]| names(calculation, |own| own.standing.reason.is_some_and(|own| doubts.contains(&own)));
    let network = &calculation.ring.network;
    let unmeasured = calculation.unmeasured();
    let on_line = |line| {
        let spans = Vec::from_iter(
            unmeasured
                .iter()
                .filter(|pipe| pipe.line == line)
                .map(|pipe| span_on_line(network.span_name(pipe.ends), line)),
        );
        (!spans.is_empty() && calculation.is_unfinished()).then(|| naming("jumper-action-measure", spans))
    };
    let all = [
        for_doubts(&[Doubt::Unverified]).map(|_| Message::new("jumper-action-verify")),
        calculation.lacks_reduced_run().then(|| Message::new("jumper-action-reduced-run")),
        for_doubts(&[Doubt::StaticHeads]).map(|names| naming("jumper-action-repeat-static", names)),
        for_doubts(&[Doubt::SuspectGauge, Doubt::SuspectMeter])
            .map(|names| naming("jumper-action-check-instrument", names)),
        for_doubts(&[Doubt::Makeup]).map(|_| Message::new("jumper-action-stop-leak")),
        for_doubts(&[Doubt::SquareLaw, Doubt::Implausible]).map(|names| naming("jumper-action-recheck", names)),
        for_doubts(&[Doubt::LowPressure]).map(|names| naming("jumper-action-raise-pressure", names)),
        for_doubts(&[Doubt::SmallDifferential]).map(|_| Message::new("jumper-action-change-orifice")),
        for_doubts(&[Doubt::WithinErrors, Doubt::WideInterval]).map(|names| naming("jumper-action-repeat", names)),
    ];
    all.into_iter().flatten().chain(Line::BOTH.into_iter().filter_map(on_line)).collect()
}

fn actions(calculation: &Calculation) -> Vec<Message> {
    let blocked = calculation.names_in(State::Blockage);
    let is_named = calculation.findings.iter().any(|own| own.is_established && own.first().kind == Kind::Obstruction);
    let cleaned = (!blocked.is_empty()).then(|| Message::new("jumper-action-test-cleaned"));
    let on_ring = [
        (!blocked.is_empty() && !is_named).then(|| Message::new("jumper-action-open").with("count", blocked.len())),
        (calculation.state() != State::Inconclusive).then(|| Message::new("jumper-action-use-beta").then(cleaned)),
    ];
    on_ring.into_iter().flatten().chain(repeats(calculation)).collect()
}
