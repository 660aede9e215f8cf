//! The norm as JSON, which a test's results and a norm's share; `docs/norm.md` describes the keys.

use serde::{Deserialize, Serialize};
use serde_json::{Value, json};

use super::YearlyNorm;
use super::insulation::{Month, Operating, heat_gcal};
use super::ratios::{Group, Sample, Test, Use};
use crate::filing::digest::{self, figures};
use crate::forms::rules::RuleSet;
use crate::methods::thermal::input::{KindShare, Network, Section};
use crate::methods::thermal::losses::{Against, exceeds};
use crate::methods::thermal::repairs::Excess;
use crate::methods::thermal::standing::PLAUSIBLE_K;
use crate::methods::thermal::units::HeatUnits;
use crate::network::laying::Laying;
use crate::network::norms::{DesignPeriod, Origin};
use crate::physics::{Ends, Line, PerLine};

#[derive(Serialize, Deserialize)]
pub struct Results {
    pub rules: RuleSet,
    heat_units: HeatUnits,
    annual: Annual,
    kinds: Vec<KindRatios>,
    sections: Vec<SectionNorm>,
    months: Vec<Month>,
    network: Total,
    /// The first release's results have none.
    pub tests: Option<Vec<Test>>,
    #[serde(skip_deserializing)]
    layings: Vec<Value>,
    #[serde(skip_deserializing)]
    losses: Value,
    #[serde(skip_deserializing)]
    excess: Option<Excess>,
}

#[derive(Serialize, Deserialize)]
struct Annual {
    supply_c: f64,
    return_c: f64,
    soil_c: Option<f64>,
    air_c: Option<f64>,
}

#[derive(Serialize, Deserialize)]
struct Total {
    annual_loss_kcal_h: f64,
    hours: Option<f64>,
    yearly_loss_gcal: Option<f64>,
    valid_years: i16,
}

#[derive(Serialize, Deserialize)]
struct KindRatios {
    #[serde(flatten)]
    share: KindShare,
    k: Option<f64>,
    supply_k: Option<f64>,
    return_k: Option<f64>,
}

#[derive(Serialize, Deserialize)]
struct SectionNorm {
    #[serde(flatten)]
    names: Ends<Option<String>>,
    laying: Laying,
    insulation: String,
    year: Option<i16>,
    outer_diameter_mm: f64,
    length_m: f64,
    norm_kcal_m_h: f64,
    supply_norm_kcal_m_h: Option<f64>,
    return_norm_kcal_m_h: Option<f64>,
    norm_origin: Option<String>,
    norm_table: Option<String>,
    #[serde(default)]
    norm_on_single_copy: bool,
    beta: f64,
    normative_loss_kcal_h: f64,
    #[serde(flatten)]
    operating: Operating,
}

/// The sections of one laying and design period.
pub struct Class {
    pub laying: Laying,
    pub period: Option<DesignPeriod>,
    pub sections: Vec<usize>,
}

pub fn classes(network: &Network) -> Vec<Class> {
    let mut all = std::collections::BTreeMap::<_, Vec<usize>>::new();
    network.sections.iter().enumerate().for_each(|(index, own)| all.entry(own.class()).or_default().push(index));
    all.into_iter().map(|((laying, period), sections)| Class { laying, period, sections }).collect()
}

impl Class {
    pub fn sum(&self, of: impl Fn(usize) -> f64) -> f64 {
        self.sections.iter().map(|&index| of(index)).sum()
    }
}

impl Results {
    pub fn of(network: &Network, YearlyNorm { ratios, insulation, balance, valid_years }: &YearlyNorm) -> Self {
        let kind = |(index, share): (usize, KindShare)| {
            let tested = ratios.of_kind(index);
            let overhead = tested.filter(|_| !share.laying.is_underground());
            let [supply_k, return_k] = Line::BOTH.map(|line| Some(overhead?.k(Some(line))));
            KindRatios { share, k: tested.map(|tested| tested.k(None)), supply_k, return_k }
        };
        let section = |(section, &operating): (&Section, &Operating)| SectionNorm {
            names: section.names.clone().map_or_else(Ends::default, |names| names.map(Some)),
            laying: section.laying,
            insulation: network.kinds[section.kind].insulation.clone(),
            year: section.year,
            outer_diameter_mm: section.outer_mm,
            length_m: section.length_m,
            norm_kcal_m_h: section.norm.loss.sum(),
            supply_norm_kcal_m_h: section.of_line(section.norm.loss, Line::Supply),
            return_norm_kcal_m_h: section.of_line(section.norm.loss, Line::Return),
            norm_origin: section.norm.own_origin().cloned(),
            norm_table: if let Origin::Order325 { table, .. } = section.norm.origin {
                Some(table.to_owned())
            } else {
                None
            },
            norm_on_single_copy: section.norm.rests_on_single_copy(),
            beta: section.local_factor,
            normative_loss_kcal_h: section.normative_loss().sum(),
            operating,
        };
        let (water, ambient, hours) = (network.annual_water_c, network.annual_ambient, network.hours_a_year);
        let laying = |class: &Class| {
            let loss = class.sum(|index| insulation.sections[index].annual_loss_kcal_h);
            json!({
                "laying": class.laying,
                "designed_from": class.period.map(|period| period.first),
                "length_m": class.sum(|index| network.sections[index].length_m),
                "normative_loss_kcal_h": class.sum(|index| network.sections[index].normative_loss().sum()),
                "annual_loss_kcal_h": loss,
                "yearly_loss_gcal": hours.map(|hours| heat_gcal(loss, hours)),
                "excess_kcal_h": class.sum(|index| insulation.sections[index].excess_kcal_h),
            })
        };
        let losses = balance.as_ref().map(|balance| {
            let month = |(month, leak): (&Month, &super::balance::Leak)| {
                let [volume, heat] = [leak.volume_m3, leak.heat_gcal].map(|[heating, rest]| heating + rest);
                json!({
                    "month": month.month,
                    "hours": month.hours,
                    "heating_hours": leak.hours[0],
                    "insulation_gcal": month.loss_gcal,
                    "leakage_gcal": heat,
                    "leakage_m3": volume,
                    "total_gcal": month.loss_gcal + heat,
                })
            };
            let months = insulation.months.iter().zip(&balance.leaks).filter(|_| network.has_whole_year);
            json!({
                "volume_m3": balance.volume_m3[0],
                "year": balance.year,
                "heating_season": balance.seasons.map(|own| own[0]),
                "off_season": balance.seasons.map(|own| own[1]),
                "months": Vec::from_iter(months.map(month)),
            })
        });
        Self {
            rules: network.rules.set,
            heat_units: network.units,
            annual: Annual { supply_c: water.supply, return_c: water.back, soil_c: ambient.soil, air_c: ambient.air },
            kinds: network.kind_shares().into_iter().enumerate().map(kind).collect(),
            sections: network.sections.iter().zip(&insulation.sections).map(section).collect(),
            months: insulation.months.clone(),
            network: Total {
                annual_loss_kcal_h: insulation.annual_loss_kcal_h,
                hours,
                yearly_loss_gcal: balance.as_ref().map(|own| own.year.insulation_gcal),
                valid_years: *valid_years,
            },
            tests: Some(ratios.tests.clone()),
            layings: classes(network).iter().map(laying).collect(),
            losses: json!(losses),
            excess: Some(Excess::of(network, insulation.excess_kcal_h)),
        }
    }

    /// The norm of the losses through the insulation, for a register.
    pub fn figures(&self) -> serde_json::Map<String, Value> {
        let (rate, amount) = match self.heat_units {
            HeatUnits::Kcal => ("annual_loss_kcal_h", "yearly_loss_gcal"),
            HeatUnits::Si => ("annual_loss_w", "yearly_loss_gj"),
        };
        figures([
            (rate, Some(self.network.annual_loss_kcal_h * self.heat_units.rate().factor)),
            (amount, self.network.yearly_loss_gcal.map(|heat| heat * self.heat_units.amount().factor)),
        ])
    }

    /// The test in results of the first release, which keep a section's K for both lines together.
    pub fn test_of_first_release(&self, title: digest::Test) -> Test {
        let sample = |own: &SectionNorm| {
            let k = own.operating.annual_loss_kcal_h / own.normative_loss_kcal_h;
            let supply = own.supply_norm_kcal_m_h.map_or(0.5, |supply| supply / own.norm_kcal_m_h);
            let part = |loss: f64| PerLine { supply: loss * supply, back: loss * (1.0 - supply) };
            let is_its = |kind: &&KindShare| (kind.laying, &kind.insulation) == (own.laying, &own.insulation);
            let mut tested =
                self.kinds.iter().map(|kind| &kind.share).filter(is_its).filter(|kind| kind.ring_material_m2 > 0.0);
            // They do not say which of two periods on the ring a section is of.
            let kind = tested.next().filter(|_| tested.next().is_none() && PLAUSIBLE_K.contains(k))?;
            Some(Sample {
                names: own.names.clone(),
                laying: own.laying,
                insulation: own.insulation.clone(),
                designed_from: kind.designed_from,
                year: None,
                outer_diameter_mm: Some(own.outer_diameter_mm),
                material_m2: own.outer_diameter_mm / 1000.0 * own.length_m,
                norm_origin: own.norm_origin.clone(),
                is_long_year: None,
                losses: Against {
                    annual: part(own.operating.annual_loss_kcal_h),
                    norm: part(own.normative_loss_kcal_h),
                },
                is_typical: true,
                is_above_norm: exceeds(k),
                state: Use::Taken,
            })
        };
        let samples = self.sections.iter().filter(|own| own.operating.group == Group::Tested).filter_map(sample);
        Test { title, samples: samples.collect(), is_own: false }
    }
}
