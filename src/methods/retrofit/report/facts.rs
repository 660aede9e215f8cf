//! The facts that the prose is worded from.

use serde_json::{Value, json};

use crate::methods::retrofit::calculation::Calculation;
use crate::methods::retrofit::march::State;
use crate::methods::retrofit::order::{self, Step};

pub fn of(calculation: &Calculation) -> Value {
    let (district, before, after) = (&calculation.district, &calculation.before, &calculation.after);
    let percent = |of: fn(&State) -> f64| 100.0 * (1.0 - of(after) / of(before));
    let gap = |step: &Step| {
        let (full, quick) =
            (calculation.shares(step.losses_kw?), order::estimates(step.group_ratio, calculation.mean_flow));
        order::is_in_range(step.group_ratio, calculation.mean_flow).then(|| {
            f64::max((quick.return_line / full.return_line - 1.0).abs(), (quick.network / full.network - 1.0).abs())
        })
    };
    let first = calculation.steps.iter().take(5).map(|step| &district.buildings[step.building].name);
    json!({
        "buildings": district.buildings.len(),
        "insulated": calculation.steps.len(),
        "group_ratio": calculation.group_ratio(),
        "before_kw": before.losses_kw.sum(),
        "after_kw": after.losses_kw.sum(),
        "percent": {
            "whole": percent(|state| state.losses_kw.sum()),
            "supply": percent(|state| state.losses_kw.supply),
            "back": percent(|state| state.losses_kw.back),
            "flow": percent(State::source_flow_t_h),
        },
        "first": Vec::from_iter(first),
        "mean_flow": calculation.mean_flow,
        "gap_percent": calculation.steps.iter().filter_map(gap).reduce(f64::max).map(|gap| 100.0 * gap),
        "exhaustive": order::is_exhaustive(district),
        "normative": district.insulation.iter().any(|insulation| insulation.is_normative),
    })
}
