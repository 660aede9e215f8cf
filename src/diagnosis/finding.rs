//! An explanation of the readings, before and after it is weighed.

use serde::Serialize;
use serde_json::{Value, json};

use crate::network::Network;
use crate::physics::{Ends, Line};

/// A share of the chances that leaves no doubt worth a further measurement.
pub const SURE: f64 = 0.9;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Kind {
    Fouling,
    Obstruction,
    Ageing,
    Gauge,
    Meter,
    // The rest are no faults, but would be taken for them if they were not weighed too.
    /// The subscribers beyond a node do not draw their share.
    Draw,
    Leak,
    /// A span, or the whole network, resists less than its data say.
    Overstated,
    /// A section was not the same in stage 2, or was measured wrongly.
    Remeasured,
}

impl Kind {
    pub fn is_fault(self) -> bool {
        self <= Self::Meter
    }

    pub fn is_of_pipes(self) -> bool {
        self <= Self::Ageing
    }
}

#[derive(Clone, Debug)]
pub struct Cause {
    pub kind: Kind,
    /// None for both.
    pub line: Option<Line>,
    /// A span's nodes from the source out, or one node; none for the whole network.
    pub nodes: Vec<usize>,
    /// An instrument's site, or whose draw it is.
    pub name: String,
    /// Of an instrument, among the method's own.
    pub index: usize,
    /// A flowmeter's, m³/h.
    pub reading: f64,
    /// Where to look to make sure: the gauge to swap with, or a chamber to read.
    pub witness: Option<usize>,
    /// Too high by so many kgf/cm² or m³/h; a leak, m³/h; an obstruction's loss, m; otherwise a share of the friction or the flow.
    pub size: f64,
    /// Among its finding's causes.
    pub chance: f64,
}

impl Cause {
    pub fn new(kind: Kind, line: Option<Line>, nodes: Vec<usize>) -> Self {
        Self { kind, line, nodes, name: String::new(), index: 0, reading: 0.0, witness: None, size: 0.0, chance: 0.0 }
    }

    pub fn named(self, name: impl Into<String>, index: usize) -> Self {
        Self { name: name.into(), index, ..self }
    }

    pub fn ends(&self) -> Option<Ends> {
        let [from, .., to] = self.nodes[..] else { return None };
        Some(Ends::new(from, to))
    }

    pub fn is_on(&self, line: Line) -> bool {
        self.line.is_none_or(|own| own == line)
    }

    /// Whether its span holds this section, or it is of the whole network.
    pub fn covers(&self, section: Ends, line: Line) -> bool {
        self.is_on(line) && (self.nodes.is_empty() || section.iter().all(|end| self.nodes.contains(end)))
    }
}

/// An explanation that is to be weighed.
pub struct Candidate {
    pub cause: Cause,
    /// Its odds before the readings are seen.
    pub prior: f64,
    /// It is taken to be from this size up to hundreds of times more; below zero for a shortfall.
    pub least: f64,
    pub has_either_sign: bool,
    /// What a size of 1 adds to the values of the model's rows.
    pub rows: Vec<(usize, f64)>,
    /// The candidates that are parts of it, whose sizes may differ from its own.
    pub parts: Vec<usize>,
}

impl Candidate {
    pub fn new(cause: Cause, least: f64, rows: Vec<(usize, f64)>) -> Self {
        let has_either_sign = matches!(cause.kind, Kind::Gauge | Kind::Meter | Kind::Draw | Kind::Remeasured);
        Self { cause, prior: 1.0, least, has_either_sign, rows, parts: Vec::new() }
    }
}

#[derive(Clone, Debug)]
pub struct Finding {
    /// Some fault is there, at odds of 20 to 1; or, if the first cause is no fault, that is.
    pub is_established: bool,
    /// Those that the readings cannot tell apart, the likeliest first.
    pub causes: Vec<Cause>,
    /// What the first adds to the rows of the model.
    pub shifts: Vec<(usize, f64)>,
}

impl Finding {
    pub fn first(&self) -> &Cause {
        &self.causes[0]
    }

    pub fn is_surely(&self, holds: impl Fn(Kind) -> bool) -> bool {
        let chance: f64 = self.causes.iter().filter(|own| holds(own.kind)).map(|own| own.chance).sum();
        self.is_established && holds(self.first().kind) && chance >= SURE
    }

    /// Its one cause, if no further measurement is needed to tell it.
    pub fn plain(&self) -> Option<&Cause> {
        Some(self.first()).filter(|own| self.is_established && own.chance >= SURE)
    }

    /// The causes that a report tells.
    pub fn named(&self) -> &[Cause] {
        if self.plain().is_some() { &self.causes[..1] } else { &self.causes }
    }

    /// The causes that cast doubt on the results which they would spoil.
    pub fn likely(&self, kind: Kind) -> impl Iterator<Item = &Cause> {
        self.causes.iter().filter(move |own| own.kind == kind && own.chance > 1.0 - SURE)
    }

    /// None if the report names no fault for it.
    pub fn json(&self, network: &Network) -> Option<Value> {
        let cause = |own: &Cause| {
            let mut all = json!({"kind": own.kind, "line": own.line, "probability": own.chance});
            if let Some(ends) = own.ends().filter(|_| own.name.is_empty()).map(|ends| network.names(ends)) {
                (all["from"], all["to"]) = (json!(ends.from), json!(ends.to));
            } else if !own.name.is_empty() {
                all["name"] = json!(own.name);
            }
            all[match own.kind {
                Kind::Gauge => "error_kgf_cm2",
                Kind::Meter => "error_m3h",
                Kind::Leak => "flow_m3h",
                Kind::Obstruction | Kind::Remeasured => "loss_m",
                _ => "excess_share",
            }] = json!(own.size);
            all
        };
        let [faults, others] = [true, false]
            .map(|wanted| Vec::from_iter(self.causes.iter().filter(|own| own.kind.is_fault() == wanted).map(cause)));
        let certainty = if self.is_established && self.first().kind.is_fault() { "established" } else { "possible" };
        self.named()
            .iter()
            .any(|own| own.kind.is_fault())
            .then(|| json!({"certainty": certainty, "causes": faults, "other_causes": others}))
    }
}
