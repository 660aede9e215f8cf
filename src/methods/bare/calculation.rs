//! The steps of the calculation, in order.

use super::input::{Defect, Survey};

pub struct Calculation {
    /// With the worst defect first.
    pub survey: Survey,
    pub yearly_gcal: f64,
    pub yearly_cost: Option<f64>,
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

    pub fn payback_years(&self, defect: &Defect) -> Option<f64> {
        Some(defect.repair_price? / self.cost(defect)?)
    }
}
