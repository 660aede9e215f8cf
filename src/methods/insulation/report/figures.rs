//! The loss against the thickness, for the pipes that lose most.

use crate::document::drawing::{BLACK, Marker};
use crate::document::graph::{Curve, DASH_DOTTED, DASHED, DOTTED, Graph, SOLID, WIDE_GREY};
use crate::document::{Figure, type_set};
use crate::locale::Locale;
use crate::methods::insulation::calculation::{Calculation, Entry};
use crate::methods::insulation::{heat, thickness};

pub fn chart(calculation: &Calculation, locale: &Locale) -> Figure {
    let mut all = Vec::from_iter(calculation.sites.iter().flat_map(|solved| solved.entries().enumerate()));
    all.sort_by(|a, b| b.1.solved.loss_kw.total_cmp(&a.1.solved.loss_kw));
    let curve = |((index, entry), pens): (&(usize, Entry), _)| {
        let candidates = (4..=40)
            .map(|step| thickness::with(entry.site, *index, 5.0 * f64::from(step)))
            .take_while(|pipes| heat::fit(entry.site, pipes));
        let points = candidates
            .map(|pipes| (pipes[*index].thickness_mm, heat::state(entry.site, &pipes).pipes[*index].loss_w_m));
        Curve::line(type_set::shortened(&entry.solved.name, 190.0, 8.5), points.collect(), pens)
    };
    let mut curves = Vec::from_iter(all.iter().zip([SOLID, DASHED, DOTTED, DASH_DOTTED, WIDE_GREY]).map(curve));
    let taken = all
        .iter()
        .take(curves.len())
        .filter(|(_, entry)| entry.pipe.thickness_mm >= 20.0)
        .map(|(_, entry)| (entry.pipe.thickness_mm, entry.solved.heat.loss_w_m));
    curves.push(Curve::dots(locale.label("key-taken-thickness"), taken.collect(), Marker::Circle(BLACK)));
    Graph::labelled("heading-thickness", "heading-specific-w", curves, locale).figure(
        "loss-and-thickness",
        115.0,
        locale,
    )
}
