//! A network and its test as the calculation sees them: °C, t/h, metres and kcal/h.

use std::collections::BTreeSet;

use super::log::{Processed, Track};
use super::rules::Rules;
use super::units::HeatUnits;
use crate::document::Cover;
use crate::instruments::accuracy::Accuracy;
use crate::instruments::instrument::{Instrument, Unlisted};
use crate::locale::Message;
use crate::network::laying::Laying;
pub use crate::network::norms::Conditions;
use crate::network::norms::{DesignPeriod, Norm, Origin, PERIODS};
use crate::physics::units::Pressure;
use crate::physics::water::Water;
use crate::physics::{Ends, Line, PerLine};
use crate::problem::Place;
use crate::workbook::form::Field;

/// A stretch with less of both lines' M is not measured by itself (6.4).
const LEAST_STRETCH_SHARE: f64 = 0.1;
/// A stretch's K is also that of a kind with this much of its M; the rest is what the Order calls atypical.
const LEAST_KIND_IN_STRETCH: f64 = 0.8;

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
        self.period.map(DesignPeriod::name)
    }

    pub fn name(&self) -> Message {
        match self.period_name() {
            Some(period) => Message::new("kind-of-period").with("kind", self.construction()).with("period", period),
            None => self.construction(),
        }
    }
}

/// How much of the network's M a kind has: table 4's sums.
#[derive(serde::Serialize, serde::Deserialize)]
pub struct KindShare {
    pub laying: Laying,
    pub insulation: String,
    pub material_m2: f64,
    pub share: f64,
    pub must_be_tested: bool,
    pub designed_from: Option<i16>,
    pub ring_material_m2: f64,
}

/// A pair of equal pipes.
#[derive(Clone, Debug)]
pub struct Section {
    /// Its nodes, as typed; one off the ring need have none.
    pub names: Option<Ends<String>>,
    pub kind: usize,
    pub laying: Laying,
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
    /// Under mean-annual conditions.
    pub norm: Norm,
    pub local_factor: f64,
    pub place: Place,
}

impl Section {
    pub fn name(&self) -> Option<String> {
        self.names.as_ref().map(|names| format!("{} – {}", names.from, names.to))
    }

    /// Its laying and design period, whatever the rules.
    pub fn class(&self) -> (Laying, Option<DesignPeriod>) {
        (self.laying, self.year.map(DesignPeriod::of))
    }

    /// The line, if it has a K of its own.
    pub fn own_line(&self, line: Line) -> Option<Line> {
        (!self.laying.is_underground()).then_some(line)
    }

    /// M = d·L, m² (6.3).
    pub fn material_m2(&self) -> f64 {
        self.outer_mm / 1000.0 * self.length_m
    }

    /// β·q·L, (32), (34) and (35).
    pub fn normative_loss(&self) -> PerLine<f64> {
        PerLine::from_fn(|line| self.local_factor * self.norm.loss[line] * self.length_m)
    }

    /// Its surroundings among these, which the form has checked to be known.
    pub fn ambient(&self, all: &Ambient) -> f64 {
        self.own_test_ambient_c.or(all[Around::of(self.laying)]).unwrap_or(self.annual_ambient_c)
    }

    /// One line's part of a pair's figure, which has a meaning only above ground.
    pub fn of_line(&self, pair: PerLine<f64>, line: Line) -> Option<f64> {
        self.own_line(line).map(|line| pair[line])
    }
}

pub fn material_m2<'a>(sections: impl IntoIterator<Item = &'a Section>) -> f64 {
    sections.into_iter().fold(0.0, |sum, section| sum + section.material_m2())
}

/// A mean in which each section weighs as its M.
pub fn mean_by_material<'a>(sections: impl Iterator<Item = &'a Section> + Clone, of: impl Fn(&Section) -> f64) -> f64 {
    sections.clone().map(|section| of(section) * section.material_m2()).sum::<f64>() / material_m2(sections)
}

/// What a pipe loses its heat to.
#[derive(Clone, Copy, PartialEq)]
pub enum Around {
    Soil,
    Air,
    Room,
}

impl Around {
    pub const ALL: [Self; 3] = [Self::Soil, Self::Air, Self::Room];

    pub fn of(laying: Laying) -> Self {
        match laying {
            Laying::Overhead => Self::Air,
            Laying::Indoor | Laying::Tunnel => Self::Room,
            Laying::Channel | Laying::Buried => Self::Soil,
        }
    }
}

/// A value for each of the surroundings; by default its temperature, which is none if no pipe needs it.
#[derive(Clone, Copy, Debug, Default)]
pub struct Ambient<T = Option<f64>> {
    pub soil: T,
    pub air: T,
    pub room: T,
}

impl<T> Ambient<T> {
    pub fn from_fn(mut make: impl FnMut(Around) -> T) -> Self {
        Self { soil: make(Around::Soil), air: make(Around::Air), room: make(Around::Room) }
    }
}

impl<T> std::ops::Index<Around> for Ambient<T> {
    type Output = T;

    fn index(&self, around: Around) -> &T {
        [&self.soil, &self.air, &self.room][around as usize]
    }
}

/// A norm under other conditions, in proportion to the temperature differences: (20), (21) and (24).
pub fn under(norm: PerLine<f64>, annual: Conditions, other: Conditions) -> PerLine<f64> {
    PerLine::from_fn(|line| norm[line] * other.difference(line) / annual.difference(line))
}

/// A month, or the part of one that has its own regime.
#[derive(Clone, Debug)]
pub struct Period {
    pub name: String,
    pub month: i16,
    pub hours: f64,
    /// Those of them that are in the heating season.
    pub heating_hours: f64,
    pub water_c: PerLine<f64>,
    pub ambient: Ambient,
}

/// The heating season's figure, and that of the rest of the year.
pub type Seasons<T = f64> = [T; 2];

/// The settings of a norm.
#[derive(Clone, Default)]
pub struct Terms {
    pub cap: Option<f64>,
    pub overhead_cap: Option<f64>,
    /// Of the volume, an hour.
    pub leak_percent: f64,
    /// The share of the leak that is from the supply line.
    pub supply_share: f64,
    pub cold_c: Seasons,
    /// As typed; else the register's.
    pub volume_m3: Seasons<Option<f64>>,
    /// Volumes a year, on filling and on tests.
    pub refills: [f64; 2],
    pub refill_c: f64,
    /// For a year that is not given by months.
    pub heating_hours: Option<f64>,
}

impl Terms {
    /// The highest K that a norm may have.
    pub fn cap(&self, laying: Laying) -> Option<f64> {
        self.overhead_cap.filter(|_| !laying.is_underground()).or(self.cap)
    }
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
    /// The yearly figures that were worked out from the climate sheet.
    pub from_months: Vec<&'static Field>,
    pub periods: Vec<Period>,
    /// They are all the months that the network works, and not an extract.
    pub has_whole_year: bool,
    pub are_seasons_assumed: bool,
    pub terms: Terms,
    pub hours_a_year: Option<f64>,
    /// For a gigacalorie.
    pub tariff: Option<f64>,
    /// Its name, which may be empty.
    pub currency: String,
    pub units: HeatUnits,
}

impl Network {
    pub fn is_annual_from_climate(&self) -> bool {
        self.from_months.iter().any(|&field| field != &crate::forms::settings::HOURS)
    }

    pub fn span_name(&self, ends: Ends) -> String {
        format!("{} – {}", self.nodes[ends.from], self.nodes[ends.to])
    }

    pub fn ring_name(&self) -> String {
        self.span_name(Ends::new(0, self.ring.len()))
    }

    /// The ring's section that starts at this node.
    pub fn after(&self, node: usize) -> &Section {
        &self.sections[self.ring[node]]
    }

    /// The ring's sections between two of its nodes.
    pub fn between(&self, ends: Ends) -> impl Iterator<Item = &Section> + Clone {
        (ends.from..ends.to).map(|node| self.after(node))
    }

    pub fn on_ring(&self) -> impl Iterator<Item = &Section> + Clone {
        self.between(Ends::new(0, self.ring.len()))
    }

    /// A sum over the ring's sections from the source to a node.
    pub fn sum_to(&self, node: usize, of: fn(&Section) -> f64) -> f64 {
        self.on_ring().take(node).fold(0.0, |sum, section| sum + of(section))
    }

    /// What water passes from the source's outlet to a node on this line, m³.
    pub fn volume_to(&self, node: usize, line: Line) -> f64 {
        let [own, whole] = [node, self.ring.len()].map(|node| self.sum_to(node, |section| section.volume_m3));
        if line == Line::Supply { own } else { 2.0 * whole - own }
    }

    pub fn ring_volume_m3(&self) -> f64 {
        self.volume_to(0, Line::Return)
    }

    pub fn annual(&self, section: &Section) -> Conditions {
        Conditions { water_c: self.annual_water_c, ambient_c: section.annual_ambient_c }
    }

    /// The ring's share of the network's M.
    pub fn ring_share(&self) -> f64 {
        material_m2(self.on_ring()) / material_m2(&self.sections)
    }

    /// One line's M between two nodes, over both lines' M of the whole ring.
    pub fn stretch_share(&self, ends: Ends) -> f64 {
        material_m2(self.between(ends)) / (2.0 * material_m2(self.on_ring()))
    }

    pub fn is_measurable(&self, ends: Ends) -> bool {
        self.stretch_share(ends) >= LEAST_STRETCH_SHARE
    }

    /// Each kind's M in a stretch, but none for a kind that is taken out of it as atypical.
    pub fn typical_materials(&self, ends: Ends) -> Vec<f64> {
        let materials = self.materials(self.between(ends));
        let greatest = materials.iter().copied().fold(0.0, f64::max);
        let least = (materials.iter().sum::<f64>() * self.rules.atypical_share).min(greatest);
        materials.into_iter().map(|own| if own >= least { own } else { 0.0 }).collect()
    }

    /// The kind whose K a stretch gives, if it is not too mixed for that.
    pub fn measured_kind(&self, ends: Ends) -> Option<usize> {
        let materials = self.typical_materials(ends);
        let least = LEAST_KIND_IN_STRETCH * materials.iter().sum::<f64>();
        materials.iter().position(|&own| own >= least)
    }

    /// The pipes that are judged by tables 1 and 2, though they were designed to later norms.
    pub fn newer_than_norms(&self) -> impl Iterator<Item = &Section> + Clone {
        self.sections.iter().filter(|own| own.norm.origin == Origin::Ce0002 && own.year >= Some(PERIODS[1]))
    }

    /// Each kind's M among these sections.
    pub fn materials<'a>(&self, sections: impl IntoIterator<Item = &'a Section>) -> Vec<f64> {
        let mut materials = vec![0.0; self.kinds.len()];
        sections.into_iter().for_each(|section| materials[section.kind] += section.material_m2());
        materials
    }

    pub fn kind_shares(&self) -> Vec<KindShare> {
        let (all, on_ring) = (self.materials(&self.sections), self.materials(self.on_ring()));
        let total: f64 = all.iter().sum();
        let share = |(index, kind): (usize, &Kind)| KindShare {
            laying: kind.laying,
            insulation: kind.insulation.clone(),
            material_m2: all[index],
            share: all[index] / total,
            must_be_tested: self.rules.least_kind_share.is_some_and(|least| all[index] / total >= least),
            designed_from: kind.period.map(|period| period.first),
            ring_material_m2: on_ring[index],
        };
        self.kinds.iter().enumerate().map(share).collect()
    }

    /// The kinds that 6.3 wants tested and the ring does not have.
    pub fn uncovered_kinds(&self) -> Vec<Message> {
        let all = self.kinds.iter().zip(self.kind_shares());
        all.filter(|(_, own)| own.must_be_tested && own.ring_material_m2 == 0.0).map(|(kind, _)| kind.name()).collect()
    }

    pub fn own_norm_origins(&self) -> BTreeSet<&String> {
        self.sections.iter().filter_map(|section| section.norm.own_origin()).collect()
    }
}

/// The ring's water. Its pressure is not measured, and hardly changes its density.
pub fn water_at(temperature_c: f64) -> Water {
    Water::at(temperature_c, Pressure::KgfCm2(5.0))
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
    /// From the source out; at least two, but an end of the ring may have lost its own.
    pub points: Vec<Point>,
    pub flow_t_h: f64,
    pub makeup_t_h: f64,
    pub flow_error: Accuracy,
    /// The thermometers' errors are the user's own figures, not assumed ones.
    pub is_accuracy_given: bool,
    pub ambient: Ambient,
    pub instruments: Vec<Instrument>,
    pub unlisted: Vec<Unlisted>,
    pub log: Option<Processed>,
    /// The day that a dated log's moments count from.
    pub first_day: Option<jiff::civil::Date>,
}

impl Readings {
    pub fn greatest_error_c(&self) -> Option<f64> {
        self.points.iter().flat_map(|point| Line::BOTH.map(|line| point.temperatures[line].error_c)).reduce(f64::max)
    }

    pub fn track(&self, point: &Point, line: Line) -> Option<&Track> {
        let mut tracks = self.log.as_ref()?.tracks.iter();
        tracks.find(|track| track.node == point.node && (track.line == line || point.has_one_thermometer))
    }
}
