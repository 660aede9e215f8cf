//! What the report concludes.

use crate::document::conclusions::Conclusions;
use crate::locale::Message;
use crate::methods::insulation::calculation::Calculation;

pub fn of(calculation: &Calculation) -> Conclusions {
    let (failing, chosen, thin) = (calculation.failing(), calculation.chosen_count(), calculation.under_critical());
    let mut verdict = vec![Message::new("insulation-verdict-loss").fixed("loss_kw", calculation.loss_kw(), 1)];
    let mut results = vec![Message::new("insulation-result-losses")];
    results.extend((chosen > 0).then(|| Message::new("insulation-result-chosen").with("chosen", chosen)));
    if !failing.is_empty() {
        verdict.push(Message::new("insulation-verdict-failing").list("names", failing));
        results.push(Message::new("insulation-result-thicken"));
    } else if calculation.entries().any(|entry| entry.pipe.targets.any()) {
        verdict.push(Message::new("insulation-verdict-met"));
    }
    if let Some(condensate) = calculation.condensate_kg_h().filter(|&condensate| condensate != 0.0) {
        results.push(Message::new("insulation-result-condensate").fixed("condensate_kg_h", condensate, 1));
    }
    if let Some((name, hours)) = calculation.first_to_freeze() {
        results.push(Message::new("insulation-result-freezing").with("name", name).fixed("hours", hours, 1));
    }
    results.extend((!thin.is_empty()).then(|| Message::new("insulation-result-critical").list("names", thin)));
    Conclusions { verdict, results, ..Conclusions::default() }
}
