//! Findings in words, in a table and on drawings.

use super::finding::{Cause, Finding, Kind};
use crate::document::Table;
use crate::document::drawing::{Marker, Point};
use crate::drafting::words::{Words, span_on_line};
use crate::locale::{Arg, Message};
use crate::network::Network;
use crate::network::scheme::Marks;
use crate::physics::Line;

/// The summary and the conclusions tell so many; the table has them all.
const MOST_TOLD: usize = 8;
/// No pipes have so much less friction than is assumed of them.
const SMOOTHEST: f64 = 0.65;

/// A finding, with what only its method knows.
pub struct Told<'a> {
    pub finding: &'a Finding,
    /// What it costs, or which results it spoils.
    pub effect: Option<Message>,
    /// In place of the usual one.
    pub remedy: Option<Message>,
}

pub struct Account<'a> {
    pub network: &'a Network,
    pub all: Vec<Told<'a>>,
    /// Some loss is out of the method's limits.
    pub has_deviations: bool,
    /// No flowmeter is borne out by another.
    pub has_one_meter: bool,
}

impl Account<'_> {
    fn place(&self, cause: &Cause) -> Arg {
        let name = cause
            .ends()
            .filter(|_| cause.name.is_empty())
            .map_or(cause.name.clone(), |ends| self.network.span_name(ends));
        cause.line.map_or(name.clone().into(), |line| span_on_line(name, line).into())
    }

    fn cause(&self, own: &Cause) -> Message {
        let (size, is_high) = (own.size.abs(), own.size > 0.0);
        let at = |message: Message| message.with("place", self.place(own));
        let by = |message: Message| message.fixed("percent", 100.0 * size, 0);
        let unless_meter = |cause: Message| match self.has_one_meter {
            true => Message::new("diagnosis-unless-meter").with("cause", cause),
            false => cause,
        };
        match own.kind {
            Kind::Fouling => by(at(Message::new("diagnosis-fouling"))),
            Kind::Obstruction => at(Message::new("diagnosis-obstruction")).fixed("loss", size, 1),
            Kind::Ageing => unless_meter(by(Message::new("diagnosis-ageing"))),
            Kind::Gauge => at(Message::new(if is_high { "diagnosis-gauge-high" } else { "diagnosis-gauge-low" }))
                .fixed("error", size, 2),
            Kind::Meter => at(Message::new("diagnosis-meter")).fixed("reading", own.reading, 1).fixed(
                "flow",
                (own.reading - own.size).max(0.0),
                1,
            ),
            Kind::Draw => at(Message::new(if is_high { "diagnosis-draw-high" } else { "diagnosis-draw-low" })),
            Kind::Leak => {
                Message::new("diagnosis-leak").with("near", self.network.name(own.nodes[0])).fixed("flow", size, 0)
            }
            Kind::Overstated if own.nodes.is_empty() && size > SMOOTHEST => Message::new("diagnosis-no-losses"),
            Kind::Overstated if own.nodes.is_empty() => unless_meter(by(Message::new("diagnosis-smooth"))),
            Kind::Overstated => at(Message::new("diagnosis-overstated")),
            Kind::Remeasured => at(Message::new("diagnosis-remeasured")),
        }
    }

    fn statement(&self, finding: &Finding) -> Message {
        let with_chance = |own: &Cause| {
            Message::new("diagnosis-with-chance").with("cause", self.cause(own)).fixed("percent", 100.0 * own.chance, 0)
        };
        let either = |first, next| Message::new("diagnosis-either").with("first", first).with("next", next);
        let is_single = finding.named().len() == 1;
        let causes = finding.causes.iter().map(with_chance).reduce(either).filter(|_| !is_single);
        let key = match (finding.is_established, is_single) {
            (true, true) => "diagnosis-established",
            (true, false) => "diagnosis-one-of",
            (false, _) => "diagnosis-possible",
        };
        Message::new(key).with("causes", causes.unwrap_or_else(|| self.cause(finding.first())))
    }

    /// The remedy of a plain cause, or else the cheapest measurement that would tell.
    fn step(&self, Told { finding, remedy, .. }: &Told) -> Message {
        let cost = |own: &&Cause| match own.kind {
            Kind::Gauge => 0,
            Kind::Fouling | Kind::Obstruction if own.witness.is_some() && finding.is_surely(Kind::is_of_pipes) => 1,
            Kind::Meter | Kind::Draw | Kind::Leak | Kind::Remeasured => 2,
            _ => 3,
        };
        let own = finding.plain().or(finding.causes.iter().min_by_key(cost)).unwrap_or(finding.first());
        let at = |message: Message| message.with("place", self.place(own));
        // A chamber at the end of one section tells it only from another span.
        let is_telling = own.nodes.len() != 2 || finding.causes.iter().any(|other| other.nodes != own.nodes);
        let witness = own.witness.filter(|_| is_telling).map(|node| self.network.name(node));
        let if_meter_holds =
            |next| if self.has_one_meter { Message::new("diagnosis-check-only-meter").then(Some(next)) } else { next };
        match (own.kind, finding.plain().is_some(), witness) {
            (_, true, _) if let Some(remedy) = remedy => remedy.clone(),
            (Kind::Gauge, false, Some(other)) => at(Message::new("diagnosis-swap")).with("other", other),
            (Kind::Gauge, ..) => at(Message::new("diagnosis-replace-gauge")),
            (Kind::Meter, ..) => at(Message::new("diagnosis-check-meter"))
                .then(finding.likely(Kind::Leak).next().map(|_| Message::new("diagnosis-find-leak"))),
            (Kind::Draw, ..) => at(Message::new("diagnosis-measure-draw")),
            (Kind::Leak, ..) => Message::new("diagnosis-find-leak"),
            (Kind::Remeasured, ..) => at(Message::new("diagnosis-measure-again")),
            (Kind::Ageing, ..) => if_meter_holds(Message::new("diagnosis-check-water")),
            (Kind::Overstated, ..) if own.nodes.is_empty() && -own.size > SMOOTHEST => {
                Message::new("diagnosis-check-units")
            }
            (Kind::Overstated, ..) if own.nodes.is_empty() => if_meter_holds(Message::new("diagnosis-use-measured")),
            (Kind::Overstated, ..) => at(Message::new("diagnosis-check-data")),
            (Kind::Obstruction, true, _) => at(Message::new("diagnosis-open-valves")),
            (Kind::Fouling, true, _) if own.nodes.len() == 2 => at(Message::new("diagnosis-flush")),
            (Kind::Fouling, true, _) => at(Message::new("diagnosis-narrow-and-flush")),
            (_, false, Some(chamber)) => Message::new("diagnosis-read-chamber").with("chamber", chamber),
            (_, false, None) => at(Message::new("diagnosis-inspect-and-measure")),
        }
    }

    /// Of the first few, each under its number; and how many more there are.
    fn numbered(&self, say: impl Fn(&Told) -> Message) -> Vec<Message> {
        let item = |(index, own): (usize, &Told)| {
            Message::new("diagnosis-item").with("number", index + 1).with("text", say(own))
        };
        let more = self
            .all
            .len()
            .checked_sub(MOST_TOLD + 1)
            .map(|more| Message::new("diagnosis-more").with("count", more + 1));
        self.all.iter().enumerate().take(MOST_TOLD).map(item).chain(more).collect()
    }

    /// For the summary.
    pub fn statements(&self) -> Vec<Message> {
        match self.all.is_empty() {
            true => {
                vec![Message::new(if self.has_deviations { "diagnosis-none-but-scatter" } else { "diagnosis-none" })]
            }
            false => self.numbered(|own| self.statement(own.finding)),
        }
    }

    pub fn steps(&self) -> impl Iterator<Item = Message> {
        let all = Vec::from_iter(self.all.iter().take(MOST_TOLD).map(|own| self.step(own)));
        all.clone().into_iter().enumerate().filter(move |(at, own)| !all[..*at].contains(own)).map(|(_, own)| own)
    }

    /// For the certificate: the first few faults and leaks that are plain.
    pub fn certified(&self) -> Vec<Message> {
        let faults = Vec::from_iter(
            self.all
                .iter()
                .filter_map(|own| own.finding.plain())
                .filter(|own| own.kind.is_fault() || own.kind == Kind::Leak),
        );
        let named = Message::new("diagnosis-certified").first_of("causes", faults.iter().map(|own| self.cause(own)), 3);
        let is_fouled = faults.iter().any(|own| own.kind == Kind::Fouling);
        let named = named.then(is_fouled.then(|| Message::new("diagnosis-confirm-bore")));
        Vec::from_iter((!faults.is_empty()).then_some(named))
    }

    /// For the conclusions.
    pub fn paragraphs(&self) -> impl Iterator<Item = Vec<Message>> {
        let whole = |own: &Told| self.statement(own.finding).then(own.effect.clone()).then(Some(self.step(own)));
        self.numbered(whole).into_iter().map(|own| vec![own])
    }

    pub fn table(&self, words: Words) -> Table {
        words
            .listing("diagnosis", &self.all)
            .numbered()
            .say("heading-diagnosis", |own| self.statement(own.finding).then(own.effect.clone()))
            .say("heading-next-step", |own| self.step(own))
            .done()
    }
}

/// The causes that the report names on a line, each with its finding's number.
fn shown(findings: &[Finding], line: Option<Line>) -> impl Iterator<Item = (u8, &Cause)> {
    let causes =
        findings.iter().zip(1..).flat_map(move |(own, number)| own.named().iter().map(move |cause| (number, cause)));
    causes.filter(move |(_, own)| line.is_none_or(|line| own.is_on(line)) && !own.nodes.is_empty())
}

/// A long span is marked at its ends. `drawn` is the line whose pipes the scheme has.
pub fn mark(marks: &mut Marks, network: &Network, findings: &[Finding], drawn: Line) {
    for (number, cause) in shown(findings, (!marks.is_in_text).then_some(drawn)) {
        if let [node] = cause.nodes[..] {
            marks.node_findings.entry(node).or_insert(number);
        }
        let count = cause.nodes.len() - 1;
        for (_, pair) in cause.nodes.windows(2).enumerate().filter(|(at, _)| count <= 6 || *at == 0 || at + 1 == count)
        {
            for pipe in network.pipes_between([pair[0], pair[1]].into(), drawn) {
                marks.pipe_findings.entry(pipe).or_insert(number);
            }
        }
    }
}

/// The findings on a graph's route, each at the middle of its part of it. `point` gives a node's place on a line.
pub fn on_graph(findings: &[Finding], point: impl Fn(usize, Line) -> Option<Point>) -> Vec<(Marker, Line, Point)> {
    let on_line = |line| shown(findings, Some(line)).map(move |(number, cause)| (number, cause, line));
    let place = |(number, cause, line): (u8, &Cause, Line)| {
        let points = Vec::from_iter(cause.nodes.iter().filter_map(|&node| point(node, line)));
        let (near, far) = (points.get(points.len().checked_sub(1)? / 2)?, points.get(points.len() / 2)?);
        let middle = ((near.0 + far.0) / 2.0, (near.1 + far.1) / 2.0);
        (points.len() >= cause.nodes.len().min(2)).then_some((Marker::Finding(number), line, middle))
    };
    Line::BOTH.into_iter().flat_map(on_line).filter_map(place).collect()
}
