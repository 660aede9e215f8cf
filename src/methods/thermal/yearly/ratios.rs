//! The K of all the tests that a norm rests on, and which of them holds for each section.

use jiff::civil::Date;
use serde::{Deserialize, Serialize};

use crate::filing::digest;
use crate::locale::{Arg, Message};
use crate::methods::thermal::input::{Kind, Network, Section};
use crate::methods::thermal::losses::{Against, Stretch};
use crate::network::laying::Laying;
use crate::network::norms::DesignPeriod;
use crate::physics::Ends;
use crate::workbook::names;

/// Section 7's terms for a K within the norm, and for one above it.
pub const LONG_TERM_YEARS: i16 = 5;
const SHORT_TERM_YEARS: i16 = 2;

/// Whether a K enters the norm, or why not.
#[derive(Clone, Copy, Default, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Use {
    #[default]
    Taken,
    Lapsed,
    Retested,
    NoSuchPipes,
    OtherNorms,
}

/// A section whose K a test established, or a kind's K as it was typed.
#[derive(Clone, Serialize, Deserialize)]
pub struct Sample {
    #[serde(flatten)]
    pub names: Ends<Option<String>>,
    pub laying: Laying,
    pub insulation: String,
    pub designed_from: Option<i16>,
    pub year: Option<i16>,
    /// None if it was typed.
    pub outer_diameter_mm: Option<f64>,
    pub material_m2: f64,
    pub norm_origin: Option<String>,
    /// The half of the Order's table that its norm is from.
    pub is_long_year: Option<bool>,
    #[serde(flatten)]
    pub losses: Against,
    /// It also speaks for the other pipes of its kind.
    pub is_typical: bool,
    pub is_above_norm: bool,
    #[serde(rename = "use")]
    pub state: Use,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Test {
    #[serde(flatten)]
    pub title: digest::Test,
    pub samples: Vec<Sample>,
    /// It is the one that this report is of.
    #[serde(skip)]
    pub is_own: bool,
}

impl Sample {
    pub fn valid_years(&self) -> i16 {
        if self.is_above_norm { SHORT_TERM_YEARS } else { LONG_TERM_YEARS }
    }

    pub fn construction(&self) -> Kind {
        Kind {
            laying: self.laying,
            insulation: self.insulation.clone(),
            period: self.designed_from.map(DesignPeriod::of),
        }
    }

    /// Its kind's position in a network.
    pub fn kind(&self, network: &Network) -> Option<usize> {
        network.kinds.iter().position(|kind| {
            (kind.laying, kind.period.map(|period| period.first)) == (self.laying, self.designed_from)
                && names::key(&kind.insulation) == names::key(&self.insulation)
        })
    }

    pub fn name(&self) -> Option<String> {
        self.names.clone().both().map(|names| format!("{} – {}", names.from, names.to))
    }

    /// Its section, or else its kind.
    pub fn subject(&self) -> Arg {
        self.name().map_or_else(|| self.construction().name().into(), Arg::from)
    }

    /// Whether its K is against the norms that this section has. That of a typed one is the user's word.
    fn shares_norms(&self, section: &Section) -> bool {
        self.outer_diameter_mm.is_none()
            || (self.norm_origin.as_ref(), self.is_long_year)
                == (section.norm.own_origin(), section.norm.is_long_year())
    }

    fn key(&self) -> Option<Ends<String>> {
        key_of(self.names.clone().both().as_ref())
    }
}

fn key_of(names: Option<&Ends<String>>) -> Option<Ends<String>> {
    Some(
        names?
            .as_ref()
            .map(|name| names::key(name).replace(|c: char| !c.is_alphanumeric() && !"/.".contains(c), ""))
            .sorted(),
    )
}

impl Test {
    /// The sections whose K is established, each with its position in the network.
    pub fn own(network: &Network, stretches: &[Stretch]) -> (Self, Vec<usize>) {
        let mut all = Vec::new();
        for stretch in stretches.iter().filter(|stretch| stretch.standing.is_established()) {
            let shares = network.ring[stretch.ends.from..].iter().zip(&stretch.sections);
            all.extend(shares.filter_map(|(&index, share)| {
                let (section, kind) = (&network.sections[index], network.sections[index].kind);
                let sample = Sample {
                    names: section.names.clone().map_or_else(Ends::default, |names| names.map(Some)),
                    laying: section.laying,
                    insulation: network.kinds[kind].insulation.clone(),
                    designed_from: network.kinds[kind].period.map(|period| period.first),
                    year: section.year,
                    outer_diameter_mm: Some(section.outer_mm),
                    material_m2: section.material_m2(),
                    norm_origin: section.norm.own_origin().cloned(),
                    is_long_year: section.norm.is_long_year(),
                    losses: (*share)?,
                    is_typical: network.measured_kind(stretch.ends) == Some(kind),
                    is_above_norm: stretch.ratios.iter().any(|ratio| ratio.is_excess()),
                    state: Use::Taken,
                };
                Some((sample, index))
            }));
        }
        let (samples, sections) = all.into_iter().unzip();
        (Self { title: digest::Test::of(&network.cover), samples, is_own: true }, sections)
    }

    /// «№ 12 от 12.05.2026».
    pub fn name(&self) -> Message {
        let date = self.title.date().map_or(Arg::from(""), Arg::Date);
        match &self.title.number {
            _ if self.is_own => Message::new("test-this"),
            Some(number) => Message::new("test-numbered").with("number", number).with("date", date),
            None => Message::new("test-dated").with("date", date),
        }
    }

    pub fn valid_until(&self, sample: &Sample) -> Option<Date> {
        Some(self.title.date()?.saturating_add(jiff::Span::new().years(sample.valid_years())))
    }

    /// A pipe of the test's own year may have been laid after it.
    fn saw(&self, section: &Section) -> bool {
        self.is_own || section.year.zip(self.title.date()).is_none_or(|(year, date)| year < date.year())
    }
}

/// A sample, by its test's position and its own.
pub type SampleAt = (usize, usize);

/// Where a section's K comes from: section 7's groups а, б and в.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Group {
    Tested,
    Similar,
    Other,
    /// Laid since the tests, which say nothing of it.
    Relaid,
}

pub struct Ratios {
    /// The report's own first, then from the latest.
    pub tests: Vec<Test>,
    /// By kind: the samples that give its K.
    pub of_kinds: Vec<Vec<SampleAt>>,
    /// By section: the sample that is of that very section, whether or not it is used.
    pub of_sections: Vec<Option<SampleAt>>,
    /// The tested sections that the register neither has nor shows as relaid.
    pub not_found: Vec<SampleAt>,
    /// The material characteristic that the other tests still speak for, m².
    pub earlier_m2: f64,
}

impl Ratios {
    /// `until` is the last day on which the earlier K are needed.
    pub fn of(network: &Network, own: Option<(Test, Vec<usize>)>, mut earlier: Vec<Test>, until: Option<Date>) -> Self {
        let (of_kinds, mut of_sections) = (vec![Vec::new(); network.kinds.len()], vec![None; network.sections.len()]);
        own.iter().flat_map(|own| own.1.iter().enumerate()).for_each(|(at, &index)| of_sections[index] = Some((0, at)));
        earlier.sort_by_key(|test| std::cmp::Reverse(test.title.date()));
        let tests = Vec::from_iter(own.map(|own| own.0).into_iter().chain(earlier));
        let all = tests.iter().enumerate().flat_map(|(turn, test)| (0..test.samples.len()).map(move |at| (turn, at)));
        let all = Vec::from_iter(all);
        let mut ratios = Self { tests, of_kinds, of_sections, not_found: Vec::new(), earlier_m2: 0.0 };
        let mut covered = vec![0.0; network.kinds.len()];
        for (count, &at) in all.iter().enumerate() {
            let (is_own, key) = (ratios.tests[at.0].is_own, ratios.sample(at).key());
            let is_retested = key.is_some() && all[..count].iter().any(|&later| ratios.sample(later).key() == key);
            let same = (!is_own && !is_retested).then(|| ratios.same_section(network, at)).flatten();
            if let Some(index) = same {
                // Its insulation goes by the register's name for it.
                let name = &network.kinds[network.sections[index].kind].insulation;
                ratios.tests[at.0].samples[at.1].insulation.clone_from(name);
                ratios.of_sections[index] = Some(at);
            }
            let (sample, kind) = (ratios.sample(at).clone(), ratios.sample(at).kind(network));
            let mut alike = network.sections.iter().filter(|own| Some(own.kind) == kind);
            let state = match (kind, same) {
                _ if is_own => Use::Taken,
                _ if is_retested => Use::Retested,
                _ if ratios.tests[at.0].valid_until(&sample) < until => Use::Lapsed,
                (None, _) => Use::NoSuchPipes,
                (_, Some(index)) if !sample.shares_norms(&network.sections[index]) => Use::OtherNorms,
                _ if !alike.any(|own| sample.shares_norms(own)) => Use::OtherNorms,
                _ => Use::Taken,
            };
            ratios.tests[at.0].samples[at.1].state = state;
            let Some(kind) = kind.filter(|_| state == Use::Taken) else { continue };
            ratios.of_kinds[kind].extend(sample.is_typical.then_some(at));
            let is_replaced = || key.is_some() && network.sections.iter().any(|own| key_of(own.names.as_ref()) == key);
            if !is_own && (same.is_some() || !is_replaced()) {
                covered[kind] += sample.material_m2;
                ratios.not_found.extend((same.is_none() && key.is_some()).then_some(at));
            }
        }
        let materials = network.materials(&network.sections);
        Self { earlier_m2: covered.iter().zip(materials).fold(0.0, |sum, (own, all)| sum + own.min(all)), ..ratios }
    }

    /// The pipe that a sample is of: by its nodes, or else by its kind and size.
    fn same_section(&self, network: &Network, at: SampleAt) -> Option<usize> {
        let (test, sample) = (&self.tests[at.0], self.sample(at));
        let free = network.sections.iter().enumerate().filter(|&(index, own)| {
            (own.laying, Some(own.outer_mm)) == (sample.laying, sample.outer_diameter_mm)
                && network.kinds[own.kind].period.map(|period| period.first) == sample.designed_from
                && if sample.year.and(own.year).is_some() { own.year == sample.year } else { test.saw(own) }
                && self.of_sections[index].is_none()
        });
        let is_named = |own: &Section| own.names.is_some() && key_of(own.names.as_ref()) == sample.key();
        let is_alike = |own: &Section| {
            Some(own.kind) == sample.kind(network)
                && (own.material_m2() / sample.material_m2 - 1.0).abs() < 1e-3
                && !network.sections.iter().any(is_named)
        };
        free.filter(|(_, own)| is_named(own) || is_alike(own)).map(|(index, _)| index).next()
    }

    pub fn sample(&self, (test, at): SampleAt) -> &Sample {
        &self.tests[test].samples[at]
    }

    pub fn all(&self) -> impl Iterator<Item = (&Test, &Sample)> + Clone {
        self.tests.iter().flat_map(|test| test.samples.iter().map(move |sample| (test, sample)))
    }

    pub fn used(&self) -> impl Iterator<Item = (&Test, &Sample)> + Clone {
        self.all().filter(|(_, sample)| sample.state == Use::Taken)
    }

    /// A kind's sums over its samples.
    pub fn of_kind(&self, kind: usize) -> Option<Against> {
        let mut sum: Option<Against> = None;
        self.of_kinds[kind].iter().for_each(|&at| sum.get_or_insert_default().add(&self.sample(at).losses));
        sum
    }

    pub fn group(&self, index: usize, section: &Section) -> Group {
        let serves = |at: &&SampleAt| self.tests[at.0].is_own || self.sample(**at).shares_norms(section);
        let of_kind = Vec::from_iter(self.of_kinds[section.kind].iter().filter(serves));
        match self.of_sections[index].map(|at| self.sample(at).state) {
            Some(Use::Taken) => Group::Tested,
            // It is known not to be like the others, so their K is not its own.
            Some(_) => Group::Other,
            None if of_kind.iter().any(|at| self.tests[at.0].saw(section)) => Group::Similar,
            None if of_kind.is_empty() && self.tests.first().is_none_or(|last| last.saw(section)) => Group::Other,
            None => Group::Relaid,
        }
    }
}
