//! What the report concludes.

use crate::document::conclusions::Conclusions;
use crate::locale::Message;
use crate::methods::strength::calculation::Calculation;

pub fn of(calculation: &Calculation) -> Conclusions {
    let (walls, spans) = (calculation.thin_walls(), calculation.long_spans());
    let verdict = match walls.len() + spans.len() {
        0 => Message::new("strength-verdict-met"),
        count => Message::new("strength-verdict-failing")
            .with("count", count)
            .with("pipelines", calculation.project.pipelines.len())
            .list("names", calculation.failing().map(|own| &own.name)),
    };
    let flat = calculation.project.pipelines.iter().filter(|own| own.holds_only_if_flat());
    let flat = Vec::from_iter(flat.map(|own| &own.name));
    let verdict = verdict.then((!flat.is_empty()).then(|| Message::new("strength-verdict-flat").list("names", flat)));
    let mut results = vec![Message::new("strength-result-stress").fixed("utilisation", calculation.utilisation(), 2)];
    results.extend((!walls.is_empty()).then(|| Message::new("strength-result-walls").list("names", walls)));
    let spans = Vec::from_iter(calculation.failing().filter_map(|own| {
        Some(
            Message::new("strength-span-of")
                .fixed("allowed", own.allowed_span_m()?, 1)
                .fixed("span", own.span_m(), 1)
                .with("name", &own.name),
        )
    }));
    results.extend((!spans.is_empty()).then(|| Message::new("strength-result-spans").list("names", spans)));
    let spent = calculation.project.pipelines.iter().filter(|own| own.is_nearly_spent());
    let (spent, share) = (Vec::from_iter(spent.map(|own| &own.name)), calculation.project.factors.pressure_share);
    results
        .extend((!spent.is_empty()).then(|| {
            Message::new("strength-result-pressure").number("percent", 100.0 * share, 0).list("names", spent)
        }));
    results.extend(calculation.most_loaded().map(|anchor| {
        Message::new("strength-result-anchor").with("name", &anchor.name).fixed("load_kn", anchor.load_n / 1000.0, 0)
    }));
    Conclusions { verdict: vec![verdict], results, ..Conclusions::default() }
}
