//! The facts that the prose is worded from.

use serde_json::{Value, json};

use crate::methods::bare::calculation::Calculation;
use crate::methods::bare::input::{Around, Defect, DefectKind};

fn is_mended(defect: &Defect) -> bool {
    defect.tabulated().is_some_and(|losses| losses.is_mended)
}

pub fn of(calculation: &Calculation) -> Value {
    let (survey, defects) = (&calculation.survey, &calculation.survey.defects);
    let has = |is_wanted: fn(&Defect) -> bool| defects.iter().any(is_wanted);

    json!({
        "defects": defects.len(),
        "yearly": calculation.yearly_gcal,
        "cost": calculation.yearly_cost,
        "tariff": survey.tariff,
        "currency": survey.currency,
        "worst": {"name": defects[0].name, "yearly": defects[0].yearly_gcal()},
        "main_count": calculation.main_count(),
        "payback": calculation.payback(),
        "air": has(|defect| matches!(defect.around(), Some(Around::Air { .. }))),
        "averaged": has(|defect| defect.ends_c.is_some()),
        "wall": has(|defect| defect.kind == DefectKind::Wall),
        "mended_pipe": has(|defect| is_mended(defect) && defect.kind == DefectKind::Pipe),
        "mended_fitting": has(|defect| is_mended(defect) && defect.kind != DefectKind::Pipe),
        "soil": has(|defect| defect.kind == DefectKind::PipeInSoil),
        "channel": has(|defect| defect.kind == DefectKind::PipeInChannel),
    })
}
