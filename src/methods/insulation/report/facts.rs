//! The facts that the prose is worded from.

use serde_json::{Value, json};

use crate::drafting::draft::names_fact;
use crate::locale::Locale;
use crate::methods::insulation::calculation::Calculation;
use crate::methods::insulation::input::{Coolant, Surroundings};

pub fn of(calculation: &Calculation, worked: usize, locale: &Locale) -> Value {
    json!({
        "sites": calculation.sites.len(),
        "pipes": calculation.pipes().count(),
        "norms": calculation.norms().facts(),
        "channel": calculation.sites.iter().any(|own| matches!(own.site.surroundings, Surroundings::Channel(_))),
        "pair": calculation.sites.iter().any(|own| matches!(own.site.surroundings, Surroundings::Soil { spacing_m: Some(_), .. })),
        "flowing": calculation.entries().any(|own| matches!(own.pipe.coolant, Coolant::Water) && own.solved.end.is_some()),
        "stopped": calculation.pipes().any(|own| own.stopped.temperature_c.or(own.stopped.hours_to_freezing).is_some()),
        "worked": worked,
        "loss_kw": calculation.loss_kw(),
        "failing": names_fact(calculation.failing(), locale),
        "chosen": calculation.chosen_count(),
        "under_critical": names_fact(calculation.under_critical(), locale),
        "freezing": calculation.first_to_freeze().map(|(name, hours)| json!({"name": name, "hours": hours})),
        "condensate_kg_h": calculation.condensate_kg_h(),
    })
}
