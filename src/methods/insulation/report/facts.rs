//! The facts that the prose is worded from.

use serde_json::{Value, json};

use crate::drafting::draft::names_fact;
use crate::locale::Locale;
use crate::methods::insulation::calculation::Calculation;

pub fn of(calculation: &Calculation, worked: usize, locale: &Locale) -> Value {
    let entries = || calculation.entries();
    let under_critical = entries().filter(|entry| entry.critical_mm() > Some(entry.pipe.outer_mm));
    let freezing = entries().filter_map(|entry| Some((entry.name(), entry.solved.stopped.hours_to_freezing?)));
    let first_to_freeze = freezing.min_by(|(_, a), (_, b)| a.total_cmp(b));
    json!({
        "sites": calculation.sites.len(),
        "pipes": entries().count(),
        "worked": worked,
        "loss_kw": calculation.loss_kw(),
        "failing": names_fact(calculation.failing(), locale),
        "chosen": entries().filter(|entry| entry.pipe.is_chosen).count(),
        "under_critical": names_fact(under_critical.map(|entry| entry.name()), locale),
        "freezing": first_to_freeze.map(|(name, hours)| json!({"name": name, "hours": hours})),
        "condensate_kg_h": entries().filter_map(|entry| entry.solved.end?.condensate_kg_h).reduce(|a, b| a + b),
    })
}
