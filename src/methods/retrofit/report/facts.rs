//! The facts that the prose is worded from.

use serde_json::{Value, json};

use crate::methods::retrofit::calculation::Calculation;
use crate::methods::retrofit::order::{self, Step};

pub fn of(calculation: &Calculation) -> Value {
    let Calculation { district, before, after, change, steps, mean_flow } = calculation;
    let gap = |Step { change, .. }: &Step| {
        let of_return = (change.estimated_return_ratio / change.return_ratio? - 1.0).abs();
        let of_network = (change.estimated_network_ratio / change.network_ratio? - 1.0).abs();
        change.estimate_in_range.then(|| 100.0 * of_return.max(of_network))
    };
    json!({
        "buildings": district.buildings.len(),
        "insulated": steps.len(),
        "group_ratio": change.group_mu,
        "before_kw": before.balance.loss_kw,
        "after_kw": after.balance.loss_kw,
        "percent": {
            "whole": calculation.fall(|balance| balance.loss_kw),
            "supply": calculation.fall(|balance| balance.supply_loss_kw),
            "back": calculation.fall(|balance| balance.return_loss_kw),
            "flow": calculation.fall(|balance| balance.flow_t_h),
        },
        "first": calculation.first(),
        "mean_flow": mean_flow,
        "gap_percent": steps.iter().filter_map(gap).reduce(f64::max),
        "exhaustive": order::is_exhaustive(district),
        "normative": district.insulation.iter().any(|insulation| insulation.norm.is_some()),
        "norms": calculation.district.norms().facts(),
    })
}
