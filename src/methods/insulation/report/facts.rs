//! The facts that the prose is worded from.

use serde_json::{Value, json};

use crate::drafting::draft::names_fact;
use crate::locale::Locale;
use crate::methods::insulation::calculation::Calculation;

pub fn of(calculation: &Calculation, worked: usize, locale: &Locale) -> Value {
    json!({
        "sites": calculation.sites.len(),
        "pipes": calculation.pipes().count(),
        "norms": calculation.norms().facts(),
        "worked": worked,
        "loss_kw": calculation.loss_kw(),
        "failing": names_fact(calculation.failing(), locale),
        "chosen": calculation.chosen_count(),
        "under_critical": names_fact(calculation.under_critical(), locale),
        "freezing": calculation.first_to_freeze().map(|(name, hours)| json!({"name": name, "hours": hours})),
        "condensate_kg_h": calculation.condensate_kg_h(),
    })
}
