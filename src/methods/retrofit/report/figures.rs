//! The scheme, and the losses as more buildings are insulated.

use crate::document::Figure;
use crate::document::drawing::{BLACK, Marker, WHITE};
use crate::document::graph::{Curve, DASHED, DOTTED, Graph, SOLID};
use crate::locale::Locale;
use crate::methods::retrofit::calculation::Calculation;
use crate::methods::retrofit::order::{self, Change};
use crate::network::scheme::{self, Marks};
use crate::physics::Line;
use crate::physics::curves::sampled;

pub fn all(calculation: &Calculation, locale: &Locale) -> Vec<Figure> {
    let (district, before) = (&calculation.district, &calculation.before);
    let mut tree = district.trees.supply.clone();
    let flow = |node: usize| district.trees.supply.parent[node].map_or(0.0, |link| before.pipes[link.edge].flow_kg_s);
    tree.sort(|a, b| flow(b).total_cmp(&flow(a)));
    let marks = Marks { is_in_text: true, ..Marks::default() };
    let mut figures = scheme::figures(&district.network, Line::Supply, &tree, &marks, locale);
    figures.push(curve(calculation, locale));
    figures
}

/// Figure 2.
fn curve(calculation: &Calculation, locale: &Locale) -> Figure {
    let (mut curves, group_mu) = (Vec::new(), calculation.change.group_mu);
    let estimates = |mu| order::estimates(mu, calculation.mean_flow);
    for (is_whole, label, pens, fill) in
        [(true, "key-whole-network", SOLID, BLACK), (false, "line-name-return", DASHED, WHITE)]
    {
        let full = |change: Change| if is_whole { change.network_ratio } else { change.return_ratio };
        let quick =
            |change: Change| if is_whole { change.estimated_network_ratio } else { change.estimated_return_ratio };
        let steps = calculation.steps.iter().filter_map(|step| Some((step.change.group_mu, full(step.change)?)));
        let points = Vec::from_iter([(1.0, 1.0)].into_iter().chain(steps));
        let marker = (points.len() <= 30).then_some(Marker::Circle(fill));
        curves.push(Curve { label: locale.label(label), points, pens, marker });
        if estimates(0.8).estimate_in_range && group_mu < 0.9 {
            let label = if is_whole { String::new() } else { locale.label("key-quick-estimates") };
            curves.push(Curve::line(label, sampled((group_mu.max(0.7), 0.9), |mu| quick(estimates(mu))), DOTTED));
        }
    }
    Graph::labelled("axis-group-mu", "axis-loss-share", curves, locale).figure("loss-curve", 160.0, locale)
}
