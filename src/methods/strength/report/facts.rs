//! The facts that the prose is worded from.

use serde_json::{Value, json};

use crate::drafting::draft::names_fact;
use crate::locale::Locale;
use crate::methods::strength::calculation::Calculation;
use crate::methods::strength::input::Pipeline;

pub fn of(calculation: &Calculation, worked: usize, locale: &Locale) -> Value {
    let pipelines = &calculation.project.pipelines;
    let failing = |can_be_spanned: bool| {
        let chosen = calculation.failing().filter(|one| one.allowed_span_m().is_some() == can_be_spanned);
        names_fact(chosen.map(|one| &one.name), locale)
    };
    let most_loaded = calculation.anchors().max_by(|(_, a), (_, b)| a.sum_n().total_cmp(&b.sum_n()));
    json!({
        "pipelines": pipelines.len(),
        "worked": worked,
        "long_spans": failing(true),
        "thin_walls": failing(false),
        "utilisation": pipelines.iter().map(Pipeline::utilisation).reduce(f64::max),
        "anchor": most_loaded.map(|(anchor, forces)| json!({"name": anchor.name, "load_kn": forces.sum_n() / 1000.0})),
    })
}
