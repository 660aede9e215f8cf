//! The facts that the prose is worded from.

use serde_json::{Value, json};

use crate::drafting::draft::names_fact;
use crate::locale::Locale;
use crate::methods::strength::calculation::Calculation;

pub fn of(calculation: &Calculation, worked: usize, locale: &Locale) -> Value {
    json!({
        "pipelines": calculation.project.pipelines.len(),
        "worked": worked,
        "long_spans": names_fact(calculation.long_spans(), locale),
        "thin_walls": names_fact(calculation.thin_walls(), locale),
        "utilisation": calculation.utilisation(),
        "anchor": calculation.most_loaded().map(|anchor| json!({"name": anchor.name, "load_kn": anchor.load_n / 1000.0})),
    })
}
