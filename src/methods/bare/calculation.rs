//! The steps of the calculation, in order.

use serde::Serialize;

use super::input::{Defect, Survey};

pub struct Calculation {
    /// With the worst defect first.
    pub survey: Survey,
    pub yearly_gcal: f64,
    pub yearly_cost: Option<f64>,
}

/// Of the repairs that have a price, taken together.
#[derive(Serialize)]
pub struct Payback {
    count: usize,
    pub price: f64,
    pub years: f64,
}

pub fn run(mut survey: Survey) -> Calculation {
    survey.defects.sort_by(|a, b| b.yearly_gcal().total_cmp(&a.yearly_gcal()));
    let yearly_gcal = survey.defects.iter().map(Defect::yearly_gcal).sum::<f64>();
    Calculation { yearly_gcal, yearly_cost: survey.tariff.map(|tariff| tariff * yearly_gcal), survey }
}

impl Calculation {
    pub fn cost(&self, defect: &Defect) -> Option<f64> {
        Some(self.survey.tariff? * defect.yearly_gcal())
    }

    /// How many of the worst defects lose 80 % of the heat.
    pub fn main_count(&self) -> usize {
        let sums = self.survey.defects.iter().scan(0.0, |sum, defect| {
            *sum += defect.yearly_gcal();
            Some(*sum)
        });
        1 + sums.take_while(|sum| *sum < 0.8 * self.yearly_gcal).count()
    }

    pub fn payback(&self) -> Option<Payback> {
        let priced = || self.survey.defects.iter().filter_map(|defect| defect.repair_price.zip(self.cost(defect)));
        let (price, saved) = priced().fold((0.0, 0.0), |(prices, costs), (price, cost)| (prices + price, costs + cost));
        (saved > 0.0).then(|| Payback { count: priced().count(), price, years: price / saved })
    }

    pub fn payback_years(&self, defect: &Defect) -> Option<f64> {
        Some(defect.repair_price? / self.cost(defect)?)
    }
}
