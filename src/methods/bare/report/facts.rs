//! The facts that the prose is worded from.

use serde_json::{Value, json};

use crate::methods::bare::calculation::Calculation;
use crate::methods::bare::input::{Around, Defect, DefectKind};

pub fn of(calculation: &Calculation) -> Value {
    let (survey, defects) = (&calculation.survey, &calculation.survey.defects);
    let has = |is_wanted: fn(&Defect) -> bool| defects.iter().any(is_wanted);
    let priced = || defects.iter().filter(|defect| calculation.payback_years(defect).is_some());
    let (price, saved): (f64, f64) = (
        priced().filter_map(|defect| defect.repair_price).sum(),
        priced().filter_map(|defect| calculation.cost(defect)).sum(),
    );
    let sums = defects.iter().scan(0.0, |sum, defect| {
        *sum += defect.yearly_gcal();
        Some(*sum)
    });
    let main_count = 1 + sums.take_while(|sum| *sum < 0.8 * calculation.yearly_gcal).count();
    json!({
        "defects": defects.len(),
        "yearly": calculation.yearly_gcal,
        "cost": calculation.yearly_cost,
        "tariff": survey.tariff,
        "currency": survey.currency,
        "worst": {"name": defects[0].name, "yearly": defects[0].yearly_gcal()},
        "main_count": main_count,
        "payback": (saved > 0.0).then(|| json!({"count": priced().count(), "price": price, "years": price / saved})),
        "air": has(|defect| matches!(defect.around(), Some(Around::Air { .. }))),
        "soil": has(|defect| defect.kind == DefectKind::PipeInSoil),
        "channel": has(|defect| defect.kind == DefectKind::PipeInChannel),
    })
}
