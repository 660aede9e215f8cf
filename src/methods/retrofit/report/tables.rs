//! The report's tables.

use crate::document::{Cell, Table};
use crate::drafting::inputs::Inputs;
use crate::drafting::words::Words;
use crate::forms::settings::{DESIGN_INDOOR, DESIGN_RADIATOR, DESIGN_RETURN, DESIGN_SUPPLY};
use crate::locale::Digits;
use crate::methods::retrofit::calculation::Calculation;
use crate::methods::retrofit::form::fields::{APPROACH, FACTOR, SOIL};
use crate::methods::retrofit::march::{self, Balance};
use crate::methods::retrofit::order::Step;
use crate::physics::{Ends, Line};

pub fn all(calculation: &Calculation, words: Words) -> Vec<Table> {
    [inputs, buildings, balance, steps, pipes].map(|table| table(calculation, words)).into()
}

fn inputs(calculation: &Calculation, words: Words) -> Table {
    let (district, design) = (&calculation.district, &calculation.district.design);
    let rows = [
        (&DESIGN_SUPPLY, district.supply_c),
        (&DESIGN_RADIATOR, design.supply_c),
        (&DESIGN_RETURN, design.return_c),
        (&DESIGN_INDOOR, design.indoor_c),
        (&APPROACH, district.approach_c),
        (&SOIL, district.soil_c),
        (&FACTOR, district.fittings_factor),
    ];
    words.settings("inputs", rows.map(|(field, value)| (field, Some(value))))
}

fn buildings(calculation: &Calculation, words: Words) -> Table {
    let (district, design) = (&calculation.district, &calculation.district.design);
    let inputs = Inputs::of([&inputs(calculation, words)], words.locale);
    let [supply, back, indoor, approach] =
        [&DESIGN_RADIATOR, &DESIGN_RETURN, &DESIGN_INDOOR, &APPROACH].map(|field| inputs.cell(field));
    let (head, drop) = (format!("(({supply}+{back})/2-{indoor})"), format!("({supply}-{back})"));
    words
        .listing("insulated-buildings", district.buildings.iter().enumerate())
        .name("heading-building", |(_, building)| &building.name)
        .number("heading-design-kw", Digits::UpTo(1), |(_, building)| building.load_kw)
        .number("heading-mu", Digits::UpTo(3), |(_, building)| building.ratio)
        .fixed("heading-tau-3", 1, |(_, building)| march::radiator_water(design, building.ratio).supply)
        .formula(&format!("{head}*[heading-mu]^0.8+0.5*[heading-mu]*{drop}+{indoor}"))
        .fixed("heading-tau-2", 1, |(_, building)| march::radiator_water(design, building.ratio).back)
        .formula(&format!("[heading-tau-3]-[heading-mu]*{drop}"))
        .fixed("heading-into-network", 1, |&(index, _)| calculation.after.returns_c[index])
        .formula(&format!("[heading-tau-2]+{approach}"))
        .under("group-water-after", 3)
        .fixed("heading-before", 2, |&(index, _)| 3.6 * calculation.before.draws_kg_s[index])
        .fixed("heading-after", 2, |&(index, _)| 3.6 * calculation.after.draws_kg_s[index])
        .under("heading-line-flow", 2)
        .fixed("heading-beta", 3, |&(index, _)| {
            calculation.after.draws_kg_s[index] / calculation.before.draws_kg_s[index]
        })
        .formula("[heading-after]/[heading-before]")
        .with_totals(&["heading-design-kw", "heading-before", "heading-after"])
}

fn balance(calculation: &Calculation, words: Words) -> Table {
    let row = |label, of: fn(Balance) -> f64| (label, of(calculation.before.balance), of(calculation.after.balance));
    let rows = [
        row("fact-buildings-heat", |balance| balance.load_kw),
        row("fact-supply-loss", |balance| balance.supply_loss_kw),
        row("fact-return-loss", |balance| balance.return_loss_kw),
        row("fact-network-loss", |balance| balance.loss_kw),
        row("fact-source-heat", |balance| balance.source_heat_kw),
        row("fact-source-mass", |balance| balance.flow_t_h),
        row("fact-source-return", |balance| balance.return_c),
    ];
    words
        .listing("heat-balance", rows)
        .cells("column-parameter", |(label, ..)| words.cell(label))
        .fixed("heading-before", 1, |&(_, before, _)| before)
        .fixed("heading-after", 1, |&(.., after)| after)
        .fixed("heading-change-percent", 1, |&(label, before, after)| {
            (label != "fact-source-return").then(|| 100.0 * (after / before - 1.0))
        })
        .formula("100*([heading-after]/[heading-before]-1)")
        .done()
}

fn steps(calculation: &Calculation, words: Words) -> Table {
    let mark = |step: &&Step, cell: Cell| if step.change.estimate_in_range { cell } else { cell.marked("*") };
    words
        .listing("insulation-order", &calculation.steps)
        .numbered()
        .name("heading-building", |step| &step.name)
        .fixed("heading-group-mu", 3, |step| step.change.group_mu)
        .fixed("heading-saved", 2, |step| step.change.saved_kw)
        .fixed("heading-in-full-calculation", 3, |step| step.change.return_ratio)
        .fixed("heading-by-8", 3, |step| step.change.estimated_return_ratio)
        .styled(mark)
        .under("group-return-share", 2)
        .fixed("heading-in-full-calculation", 3, |step| step.change.network_ratio)
        .fixed("heading-by-9", 3, |step| step.change.estimated_network_ratio)
        .styled(mark)
        .under("group-network-share", 2)
        .note("*", "note-estimate-out-of-range")
        .done()
}

fn pipes(calculation: &Calculation, words: Words) -> Table {
    let (district, network) = (&calculation.district, &calculation.district.network);
    let links = Line::BOTH.into_iter().flat_map(|line| district.trees[line].links());
    let used = district.norms();
    let mut listing = words
        .listing("marched", links.map(|(node, link)| (link.edge, Ends::new(link.node, node))))
        .name("group-section", |(_, ends)| network.span_name(*ends))
        .line(|&(pipe, _)| network.pipes[pipe].line)
        .number("heading-length", Digits::UpTo(1), |&(pipe, _)| network.pipes[pipe].length_m)
        .number("heading-outer-d", Digits::UpTo(0), |&(pipe, _)| district.insulation[pipe].outer_mm)
        .if_any(1)
        .number("heading-ambient-c", Digits::UpTo(1), |&(pipe, _)| district.insulation[pipe].ambient_c)
        .fixed("heading-norm-number", 0, |&(pipe, _)| used.number(district.insulation[pipe].norm.as_ref()?))
        .if_any(1)
        .fixed("heading-specific-w", 1, |&(pipe, _)| district.insulation[pipe].specific_w_m)
        .number("heading-at-difference", Digits::UpTo(1), |&(pipe, _)| district.insulation[pipe].difference_c);
    for (state, group, loss) in [
        (&calculation.before, "group-before", "heading-loss-before"),
        (&calculation.after, "group-after", "heading-loss-after"),
    ] {
        listing = listing
            .fixed("heading-mass-flow", 1, |&(pipe, _)| 3.6 * state.pipes[pipe].flow_kg_s)
            .fixed("heading-inlet-c", 2, |&(pipe, _)| state.pipes[pipe].inlet_c)
            .fixed("heading-outlet-c", 2, |&(pipe, _)| state.pipes[pipe].outlet_c)
            .fixed(loss, 2, |&(pipe, _)| state.pipes[pipe].loss_kw)
            .under(group, 4);
    }
    listing.with_totals(&["heading-loss-before", "heading-loss-after"])
}
