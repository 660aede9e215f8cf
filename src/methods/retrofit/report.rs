//! The report's tables and figures, and the facts that its prose is worded from.

use serde_json::json;

use super::form::{APPROACH, FACTOR, SOIL};
use super::march::{self, State};
use super::{Results, order};
use crate::document::drawing::{BLACK, Marker, WHITE};
use crate::document::graph::{Curve, DASHED, DOTTED, Graph, SOLID};
use crate::document::prose::Draft;
use crate::document::{Cell, Figure, Table};
use crate::drafting::draft;
use crate::drafting::words::Words;
use crate::forms::settings::{DESIGN_INDOOR, DESIGN_RADIATOR, DESIGN_RETURN, DESIGN_SUPPLY};
use crate::locale::{Digits, Locale};
use crate::network::scheme::{self, Marks};
use crate::physics::Line;
use crate::physics::curves::sampled;
use crate::problem::Finding;

pub fn draft(results: &Results, locale: &Locale, warnings: &[Finding]) -> Draft {
    let (district, before, after) = (&results.district, &results.before, &results.after);
    let percent = |of: fn(&State) -> f64| 100.0 * (1.0 - of(after) / of(before));
    let gap = |step: &order::Step| {
        let (full, quick) = (results.shares(step.losses_kw?), order::estimates(step.group_ratio, results.mean_flow));
        order::is_in_range(step.group_ratio, results.mean_flow)
            .then(|| f64::max((quick[0] / full[0] - 1.0).abs(), (quick[1] / full[1] - 1.0).abs()))
    };
    let facts = json!({
        "buildings": district.buildings.len(),
        "insulated": results.steps.len(),
        "group_ratio": results.group_ratio(),
        "before_kw": before.losses_kw.sum(),
        "after_kw": after.losses_kw.sum(),
        "percent": {"whole": percent(|state| state.losses_kw.sum()), "supply": percent(|state| state.losses_kw.supply), "back": percent(|state| state.losses_kw.back), "flow": percent(State::source_flow_t_h)},
        "first": Vec::from_iter(results.steps.iter().take(5).map(|step| &district.buildings[step.building].name)),
        "mean_flow": results.mean_flow,
        "gap_percent": results.steps.iter().filter_map(gap).reduce(f64::max).map(|gap| 100.0 * gap),
        "exhaustive": order::is_exhaustive(district),
        "normative": district.insulation.iter().any(|insulation| insulation.is_normative),
    });
    let tables = [inputs, buildings, balance, steps, pipes].map(|table| table(results, Words { locale }));
    let mut tree = district.trees.supply.clone();
    let flow = |node: usize| district.trees.supply.parent[node].map_or(0.0, |link| before.pipes[link.edge].flow);
    tree.sort(|a, b| flow(b).total_cmp(&flow(a)));
    let mut figures = scheme::figures(
        &district.network,
        Line::Supply,
        &tree,
        &Marks { is_in_text: true, ..Marks::default() },
        locale,
    );
    figures.push(curve(results, locale));
    draft::draft("retrofit", &district.cover, facts, (tables.into(), figures), warnings, locale)
}

fn inputs(results: &Results, words: Words) -> Table {
    let (district, design) = (&results.district, &results.district.design);
    let fields = [&DESIGN_SUPPLY, &DESIGN_RADIATOR, &DESIGN_RETURN, &DESIGN_INDOOR, &APPROACH, &SOIL, &FACTOR];
    let values = [
        district.supply_c,
        design.supply,
        design.back,
        design.indoor,
        district.approach_c,
        district.soil_c,
        district.factor,
    ];
    words.settings("inputs", fields.into_iter().zip(values.map(Some)))
}

fn buildings(results: &Results, words: Words) -> Table {
    let (district, design) = (&results.district, &results.district.design);
    words
        .listing("insulated-buildings", district.buildings.iter().enumerate())
        .name("heading-building", |(_, building)| building.name.clone())
        .number("heading-design-kw", Digits::UpTo(1), |(_, building)| building.load_kw)
        .number("heading-mu", Digits::UpTo(3), |(_, building)| building.ratio)
        .fixed("heading-tau-3", 2, |(_, building)| march::radiator_water(design, building.ratio)[0])
        .formula(&format!("{}*[heading-mu]^0.8+0.5*[heading-mu]*{}+{}", design.head(), design.drop(), design.indoor))
        .fixed("heading-tau-2", 2, |(_, building)| march::radiator_water(design, building.ratio)[1])
        .formula(&format!("[heading-tau-3]-[heading-mu]*{}", design.drop()))
        .fixed("heading-into-network", 2, |&(index, _)| results.after.returns_c[index])
        .formula(&format!("[heading-tau-2]+{}", district.approach_c))
        .under("group-water-after", 3)
        .fixed("heading-before", 2, |&(index, _)| 3.6 * results.before.draws[index])
        .fixed("heading-after", 2, |&(index, _)| 3.6 * results.after.draws[index])
        .under("heading-line-flow", 2)
        .fixed("heading-beta", 3, |&(index, _)| results.after.draws[index] / results.before.draws[index])
        .formula("[heading-after]/[heading-before]")
        .with_totals(&["heading-design-kw", "heading-before", "heading-after"])
}

fn balance(results: &Results, words: Words) -> Table {
    let district = &results.district;
    let figures = |state: &State| {
        let losses = state.losses_kw;
        [
            state.load_kw,
            losses.supply,
            losses.back,
            losses.sum(),
            state.source_heat_kw(district),
            state.source_flow_t_h(),
            state.source_return_c(district),
        ]
    };
    let labels = [
        "fact-buildings-heat",
        "fact-supply-loss",
        "fact-return-loss",
        "fact-network-loss",
        "fact-source-heat",
        "fact-source-mass",
        "fact-source-return",
    ];
    words
        .listing(
            "heat-balance",
            labels.into_iter().zip(figures(&results.before).into_iter().zip(figures(&results.after))),
        )
        .cells("column-parameter", |(label, _)| words.cell(label))
        .fixed("heading-before", 2, |(_, both)| both.0)
        .fixed("heading-after", 2, |(_, both)| both.1)
        .fixed("heading-change-percent", 2, |(label, both)| {
            (*label != "fact-source-return").then(|| 100.0 * (both.1 / both.0 - 1.0))
        })
        .formula("100*([heading-after]/[heading-before]-1)")
        .done()
}

fn steps(results: &Results, words: Words) -> Table {
    let mut listing = words
        .listing("insulation-order", &results.steps)
        .numbered()
        .name("heading-building", |step| &results.district.buildings[step.building].name)
        .fixed("heading-group-mu", 3, |step| step.group_ratio)
        .fixed("heading-saved", 2, |step| step.losses_kw.map(|losses| results.before.losses_kw.sum() - losses.sum()));
    for (side, [group, quick]) in
        [["group-return-share", "heading-by-8"], ["group-network-share", "heading-by-9"]].into_iter().enumerate()
    {
        listing = listing
            .fixed("heading-in-full-calculation", 3, |step| step.losses_kw.map(|losses| results.shares(losses)[side]))
            .fixed(quick, 3, |step| order::estimates(step.group_ratio, results.mean_flow)[side])
            .styled(
                |step, cell| {
                    if order::is_in_range(step.group_ratio, results.mean_flow) { cell } else { cell.marked("*") }
                },
            )
            .under(group, 2);
    }
    listing.note("*", "note-estimate-out-of-range").done()
}

fn pipes(results: &Results, words: Words) -> Table {
    let (district, network) = (&results.district, &results.district.network);
    let links = Line::BOTH.into_iter().flat_map(|line| district.trees[line].links());
    let mut listing = words
        .listing("marched", links.map(|(node, link)| (link.edge, [link.node, node])))
        .name("group-section", |(_, ends)| network.span_name(*ends))
        .centred("column-line", |&(pipe, _)| words.line(network.pipes[pipe].line))
        .number("heading-length", Digits::UpTo(1), |&(pipe, _)| network.pipes[pipe].length_m)
        .fixed("heading-specific-w", 1, |&(pipe, _)| district.insulation[pipe].specific_w_m)
        .styled(|&(pipe, _), cell: Cell| if district.insulation[pipe].is_normative { cell.marked("*") } else { cell })
        .number("heading-at-difference", Digits::UpTo(1), |&(pipe, _)| district.insulation[pipe].difference_c);
    for (state, group, loss) in [
        (&results.before, "group-before", "heading-loss-before"),
        (&results.after, "group-after", "heading-loss-after"),
    ] {
        listing = listing
            .fixed("heading-mass-flow", 1, |&(pipe, _)| 3.6 * state.pipes[pipe].flow)
            .fixed("heading-inlet-c", 2, |&(pipe, _)| state.pipes[pipe].ends_c.map(|ends| ends[0]))
            .fixed("heading-outlet-c", 2, |&(pipe, _)| state.pipes[pipe].ends_c.map(|ends| ends[1]))
            .fixed(loss, 2, |&(pipe, _)| state.pipes[pipe].loss_kw)
            .under(group, 4);
    }
    listing.note("*", "note-normative-loss").with_totals(&["heading-loss-before", "heading-loss-after"])
}

/// Figure 2.
fn curve(results: &Results, locale: &Locale) -> Figure {
    let mut curves = Vec::new();
    for (side, label, pens, fill) in [(1, "key-whole-network", SOLID, BLACK), (0, "line-name-return", DASHED, WHITE)] {
        let steps =
            results.steps.iter().filter_map(|step| Some((step.group_ratio, results.shares(step.losses_kw?)[side])));
        let points = Vec::from_iter([(1.0, 1.0)].into_iter().chain(steps));
        let marker = (points.len() <= 30).then_some(Marker::Circle(fill));
        curves.push(Curve { label: locale.label(label), points, pens, marker });
        if order::is_in_range(0.8, results.mean_flow) && results.group_ratio() < 0.9 {
            let quick = sampled((results.group_ratio().max(0.7), 0.9), |ratio| {
                order::estimates(ratio, results.mean_flow)[side]
            });
            curves.push(Curve::line(
                if side == 0 { locale.label("key-quick-estimates") } else { String::new() },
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
