//! The report's tables.

use crate::document::{Cell, Table};
use crate::drafting::words::Words;
use crate::forms::settings::{DESIGN_INDOOR, DESIGN_RADIATOR, DESIGN_RETURN, DESIGN_SUPPLY};
use crate::locale::Digits;
use crate::methods::retrofit::calculation::Calculation;
use crate::methods::retrofit::form::fields::{APPROACH, FACTOR, SOIL};
use crate::methods::retrofit::march::{self, State};
use crate::methods::retrofit::order::{self, Shares};
use crate::physics::Line;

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
    words
        .listing("insulated-buildings", district.buildings.iter().enumerate())
        .name("heading-building", |(_, building)| building.name.clone())
        .number("heading-design-kw", Digits::UpTo(1), |(_, building)| building.load_kw)
        .number("heading-mu", Digits::UpTo(3), |(_, building)| building.ratio)
        .fixed("heading-tau-3", 2, |(_, building)| march::radiator_water(design, building.ratio).supply)
        .formula(&format!("{}*[heading-mu]^0.8+0.5*[heading-mu]*{}+{}", design.head(), design.drop(), design.indoor_c))
        .fixed("heading-tau-2", 2, |(_, building)| march::radiator_water(design, building.ratio).back)
        .formula(&format!("[heading-tau-3]-[heading-mu]*{}", design.drop()))
        .fixed("heading-into-network", 2, |&(index, _)| calculation.after.returns_c[index])
        .formula(&format!("[heading-tau-2]+{}", district.approach_c))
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
    let district = &calculation.district;
    let row = |label, of: &dyn Fn(&State) -> f64| (label, of(&calculation.before), of(&calculation.after));
    let rows = [
        row("fact-buildings-heat", &|state| state.load_kw),
        row("fact-supply-loss", &|state| state.losses_kw.supply),
        row("fact-return-loss", &|state| state.losses_kw.back),
        row("fact-network-loss", &|state| state.losses_kw.sum()),
        row("fact-source-heat", &|state| state.source_heat_kw(district)),
        row("fact-source-mass", &State::source_flow_t_h),
        row("fact-source-return", &|state| state.source_return_c(district)),
    ];
    words
        .listing("heat-balance", rows)
        .cells("column-parameter", |(label, ..)| words.cell(label))
        .fixed("heading-before", 2, |&(_, before, _)| before)
        .fixed("heading-after", 2, |&(.., after)| after)
        .fixed("heading-change-percent", 2, |&(label, before, after)| {
            (label != "fact-source-return").then(|| 100.0 * (after / before - 1.0))
        })
        .formula("100*([heading-after]/[heading-before]-1)")
        .done()
}

fn steps(calculation: &Calculation, words: Words) -> Table {
    let mut listing = words
        .listing("insulation-order", &calculation.steps)
        .numbered()
        .name("heading-building", |step| &calculation.district.buildings[step.building].name)
        .fixed("heading-group-mu", 3, |step| step.group_ratio)
        .fixed("heading-saved", 2, |step| {
            step.losses_kw.map(|losses| calculation.before.losses_kw.sum() - losses.sum())
        });
    let return_line: fn(Shares) -> f64 = |shares| shares.return_line;
    for (group, quick, share) in [
        ("group-return-share", "heading-by-8", return_line),
        ("group-network-share", "heading-by-9", |shares| shares.network),
    ] {
        listing =
            listing
                .fixed("heading-in-full-calculation", 3, |step| {
                    step.losses_kw.map(|losses| share(calculation.shares(losses)))
                })
                .fixed(quick, 3, |step| share(order::estimates(step.group_ratio, calculation.mean_flow)))
                .styled(|step, cell| {
                    if order::is_in_range(step.group_ratio, calculation.mean_flow) { cell } else { cell.marked("*") }
                })
                .under(group, 2);
    }
    listing.note("*", "note-estimate-out-of-range").done()
}

fn pipes(calculation: &Calculation, words: Words) -> Table {
    let (district, network) = (&calculation.district, &calculation.district.network);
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
    listing.note("*", "note-normative-loss").with_totals(&["heading-loss-before", "heading-loss-after"])
}
