//! The scheme, and the losses as more buildings are insulated.

use crate::document::Figure;
use crate::document::drawing::{BLACK, Marker, WHITE};
use crate::document::graph::{Curve, DASHED, DOTTED, Graph, SOLID};
use crate::locale::Locale;
use crate::methods::retrofit::calculation::Calculation;
use crate::methods::retrofit::order::{self, Shares};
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
    let mut curves = Vec::new();
    for (is_whole, label, pens, fill) in
        [(true, "key-whole-network", SOLID, BLACK), (false, "line-name-return", DASHED, WHITE)]
    {
        let share = |shares: Shares| if is_whole { shares.network } else { shares.return_line };
        let steps = calculation
            .steps
            .iter()
            .filter_map(|step| Some((step.group_ratio, share(calculation.shares(step.losses_kw?)))));
        let points = Vec::from_iter([(1.0, 1.0)].into_iter().chain(steps));
        let marker = (points.len() <= 30).then_some(Marker::Circle(fill));
        curves.push(Curve { label: locale.label(label), points, pens, marker });
        if order::is_in_range(0.8, calculation.mean_flow) && calculation.group_ratio() < 0.9 {
            let quick = sampled((calculation.group_ratio().max(0.7), 0.9), |ratio| {
                share(order::estimates(ratio, calculation.mean_flow))
            });
            curves.push(Curve::line(
                if is_whole { String::new() } else { locale.label("key-quick-estimates") },
                quick,
                DOTTED,
            ));
        }
    }
    Graph {
        x_title: locale.label("axis-group-mu"),
        y_title: locale.label("axis-loss-share"),
        curves,
        ..Graph::default()
    }
    .figure("loss-curve", 160.0, locale)
}
