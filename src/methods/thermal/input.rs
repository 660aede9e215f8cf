//! A network and its test as the calculation sees them: °C, t/h, metres and kcal/h.

use super::log::Processed;
use super::rules::{DesignPeriod, Rules};
use crate::document::Cover;
use crate::instruments::inventory::Instrument;
use crate::locale::Message;
pub use crate::network::laying::Laying;
use crate::physics::PerLine;
use crate::problem::Place;

/// A laying with an insulation: what 6.3 and section 7 treat as alike.
#[derive(Clone, Debug)]
pub struct Kind {
    pub laying: Laying,
    pub insulation: String,
    /// Where the rules have periods.
    pub period: Option<DesignPeriod>,
}

impl Kind {
    pub fn construction(&self) -> Message {
        Message::new("kind-name").with("laying", Message::new(self.laying.label())).with("insulation", &self.insulation)
    }

    pub fn period_name(&self) -> Option<Message> {
        let (first, last) = self.period?;
        let name = Message::new(if last.is_some() { "years-between" } else { "years-from" });
        Some(name.with("first", first.to_string()).with("last", last.unwrap_or(first).to_string()))
    }

    pub fn name(&self) -> Message {
        match self.period_name() {
            Some(period) => Message::new("kind-of-period").with("kind", self.construction()).with("period", period),
            None => self.construction(),
        }
    }
}

/// A pair of equal pipes.
#[derive(Clone, Debug)]
pub struct Section {
    /// Its nodes, as typed; one off the ring need have none.
    pub names: Option<[String; 2]>,
    pub kind: usize,
    pub year: Option<i16>,
    pub passport: Option<String>,
    pub outer_mm: f64,
    pub length_m: f64,
    /// Of one pipe.
    pub volume_m3: f64,
    pub is_volume_given: bool,
    /// The soil's, the air's or the room's, over the year.
    pub annual_ambient_c: f64,
    /// A room's in the test, if it is this section's own.
    pub own_test_ambient_c: Option<f64>,
    /// Its norm in kcal/(m·h) under mean-annual conditions. Underground only the sum has a meaning.
    pub norm: PerLine<f64>,
    /// The origin of a norm that is not tables 1 and 2.
    pub norm_origin: Option<String>,
    pub local_factor: f64,
    pub place: Place,
}

impl Section {
    /// M = d·L, m² (6.3).
    pub fn material_m2(&self) -> f64 {
        self.outer_mm / 1000.0 * self.length_m
    }

    /// β·q·L, (32), (34) and (35).
    pub fn normative_loss(&self) -> PerLine<f64> {
        PerLine::from_fn(|line| self.local_factor * self.norm[line] * self.length_m)
    }
}

/// Temperatures around the pipes. One that no pipe needs is none.
#[derive(Clone, Copy, Debug, Default)]
pub struct Ambient {
    pub soil: Option<f64>,
    pub air: Option<f64>,
    pub indoor: Option<f64>,
}

impl Ambient {
    pub fn around(&self, laying: Laying) -> Option<f64> {
        match laying {
            Laying::Overhead => self.air,
            Laying::Indoor | Laying::Tunnel => self.indoor,
            Laying::Channel | Laying::Buried => self.soil,
        }
    }
}

/// A month, or the part of one that has its own regime.
#[derive(Clone, Debug)]
pub struct Period {
    pub name: String,
    pub month: i16,
    pub hours: f64,
    pub water_c: PerLine<f64>,
    pub ambient: Ambient,
}

pub struct Network {
    pub cover: Cover,
    pub rules: &'static Rules,
    pub kinds: Vec<Kind>,
    pub sections: Vec<Section>,
    /// The ring's sections from the source out; the n-th runs from the n-th node to the next.
    pub ring: Vec<usize>,
    pub nodes: Vec<String>,
    pub annual_water_c: PerLine<f64>,
    pub annual_ambient: Ambient,
    /// Some mean-annual temperature was worked out from the climate sheet.
    pub is_annual_from_climate: bool,
    pub periods: Vec<Period>,
    pub hours_a_year: Option<f64>,
    /// For a gigacalorie, and the currency's name.
    pub tariff: Option<(f64, String)>,
    /// Print watts and gigajoules.
    pub is_si: bool,
}

impl Network {
    pub fn span_name(&self, [from, to]: [usize; 2]) -> String {
        format!("{} – {}", self.nodes[from], self.nodes[to])
    }

    pub fn laying(&self, section: &Section) -> Laying {
        self.kinds[section.kind].laying
    }

    /// The ring's sections between two of its nodes.
    pub fn between(&self, [from, to]: [usize; 2]) -> impl Iterator<Item = &Section> {
        self.ring[from..to].iter().map(|&index| &self.sections[index])
    }

    pub fn whole_ring(&self) -> [usize; 2] {
        [0, self.ring.len()]
    }

    /// A section's surroundings under these conditions, which the form has checked to be known.
    pub fn ambient(&self, section: &Section, conditions: &Ambient) -> f64 {
        section.own_test_ambient_c.or(conditions.around(self.laying(section))).unwrap_or(section.annual_ambient_c)
    }

    /// The ring's share of the network's M.
    pub fn ring_share(&self) -> f64 {
        self.between(self.whole_ring()).map(Section::material_m2).sum::<f64>()
            / self.sections.iter().map(Section::material_m2).sum::<f64>()
    }

    /// For each section between two nodes, whether its kind has enough of their M to be measured.
    pub fn are_typical(&self, ends: [usize; 2]) -> Vec<bool> {
        let mut materials = vec![0.0; self.kinds.len()];
        self.between(ends).for_each(|section| materials[section.kind] += section.material_m2());
        let least = (materials.iter().sum::<f64>() * self.rules.atypical_share)
            .min(materials.iter().copied().fold(0.0, f64::max));
        self.between(ends).map(|section| materials[section.kind] >= least).collect()
    }

    /// Each kind's M in the whole network, and on the ring.
    pub fn materials(&self) -> Vec<[f64; 2]> {
        let mut materials = vec![[0.0; 2]; self.kinds.len()];
        self.sections.iter().for_each(|section| materials[section.kind][0] += section.material_m2());
        self.between(self.whole_ring()).for_each(|section| materials[section.kind][1] += section.material_m2());
        materials
    }
}

/// One thermometer's mean.
#[derive(Clone, Debug)]
pub struct Temperature {
    pub value_c: f64,
    pub error_c: f64,
    pub place: Place,
}

/// An observation point. At the jumper one thermometer may serve both lines.
#[derive(Clone, Debug)]
pub struct Point {
    pub node: usize,
    pub temperatures: PerLine<Temperature>,
    pub has_one_thermometer: bool,
}

pub struct Readings {
    /// From the source out.
    pub points: Vec<Point>,
    pub flow_t_h: f64,
    pub makeup_t_h: f64,
    pub flow_error_percent: f64,
    /// The errors are the user's own figures, not assumed ones.
    pub is_accuracy_given: bool,
    pub is_flow_error_given: bool,
    pub ambient: Ambient,
    pub instruments: Vec<Instrument>,
    pub are_instruments_listed: bool,
    pub log: Option<Processed>,
}
