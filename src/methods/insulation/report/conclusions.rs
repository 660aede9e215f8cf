//! What the report concludes.

use crate::document::conclusions::Conclusions;
use crate::locale::Message;
use crate::methods::insulation::calculation::{Calculation, Entry};

/// The thickness that meets all of a pipe's targets, if any does.
fn needed_mm(Entry { pipe, solved, .. }: &Entry) -> Option<f64> {
    let each = [
        (pipe.targets.most_loss_w_m.or(pipe.targets.most_pair_loss_w_m), solved.thickness_for_loss_mm),
        (pipe.targets.warmest_surface_c, solved.thickness_for_surface_mm),
        (pipe.targets.coolest_end_c, solved.thickness_for_end_mm),
    ];
    each.into_iter().filter(|(target, _)| target.is_some()).try_fold(0.0, |most, (_, own)| Some(own?.max(most)))
}

fn thickness(entry: &Entry, millimetres: Option<f64>) -> Message {
    let name = &entry.solved.name;
    match millimetres {
        Some(own) => Message::new("insulation-thickness-of").with("name", name).number("thickness", own, 0),
        None => Message::new("insulation-no-thickness").with("name", name),
    }
}

pub fn of(calculation: &Calculation) -> Conclusions {
    let (failing, chosen, thin) = (calculation.failing(), calculation.chosen_count(), calculation.under_critical());
    let mut verdict = vec![Message::new("insulation-verdict-loss").fixed("loss_kw", calculation.loss_kw(), 1)];
    let worst = calculation.pipes().max_by(|a, b| a.loss_kw.total_cmp(&b.loss_kw));
    let mut results =
        Vec::from_iter(worst.map(|own| {
            Message::new("insulation-result-losses").with("name", &own.name).fixed("loss_kw", own.loss_kw, 1)
        }));
    let names =
        calculation.entries().filter(|own| own.pipe.is_chosen).map(|own| thickness(&own, Some(own.pipe.thickness_mm)));
    results.extend(
        (chosen > 0).then(|| Message::new("insulation-result-chosen").with("chosen", chosen).list("names", names)),
    );
    if !failing.is_empty() {
        verdict.push(Message::new("insulation-verdict-failing").list("names", failing));
        let names =
            calculation.entries().filter(|own| !own.solved.meets_targets).map(|own| thickness(&own, needed_mm(&own)));
        results.push(Message::new("insulation-result-thicken").list("names", names));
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
