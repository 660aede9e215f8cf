//! The facts that the prose is worded from.

use serde_json::{Value, json};

use crate::drafting::draft::names_fact;
use crate::locale::Locale;
use crate::methods::strength::calculation::Calculation;
use crate::methods::strength::input::{Pipeline, Support};

pub fn of(calculation: &Calculation, worked: usize, locale: &Locale) -> Value {
    let has = |is_wanted: fn(&Pipeline) -> bool| calculation.project.pipelines.iter().any(is_wanted);
    json!({
        "wind": has(|own| own.wind_m_s > 0.0),
        "rolling": has(|own| !matches!(own.support, Support::Sliding { .. })),
        "glands": has(|own| own.packing_m.is_some()),
        "pipelines": calculation.project.pipelines.len(),
        "worked": worked,
        "long_spans": names_fact(calculation.long_spans(), locale),
        "thin_walls": names_fact(calculation.thin_walls(), locale),
        "utilisation": calculation.utilisation(),
        "anchor": calculation.most_loaded().map(|anchor| json!({"name": anchor.name, "load_kn": anchor.load_n / 1000.0})),
    })
}
