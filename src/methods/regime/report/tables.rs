//! The tables of the inputs and results.

use super::{duration_curve, in_order};
use crate::document::{Cell, Table};
use crate::drafting::listing::Listing;
use crate::drafting::words::{Words, label_of};
use crate::locale::{Digits, Message};
use crate::methods::regime::Results;
use crate::methods::regime::form::Consumer;
use crate::methods::regime::heads::Inlet;
use crate::methods::regime::pipes::has_usual_fittings;
use crate::methods::regime::regulation::{self, Regulation};
use crate::network::RoughnessOrigin;
use crate::physics::Line;
use crate::physics::orifice::LEAST_ORIFICE_MM;
use crate::physics::pipes::STANDARD;
use crate::physics::units::W_PER_KCAL_H;

pub fn all(results: &Results, words: Words) -> [Table; 10] {
    [inputs, design_loads, yearly_loads, duration, sized, checked, inlets, schemes, graph, ageing]
        .map(|table| table(results, words))
}

fn inputs(results: &Results, words: Words) -> Table {
    let settings = &results.project.settings;
    let mut table = words.settings("inputs", settings.iter().map(|&(field, value, _)| (field, Some(value))));
    table.rows.iter_mut().zip(settings).filter(|(_, (.., is_ours))| *is_ours).for_each(|(row, _)| row[1].mark = "*");
    table.notes.extend(settings.iter().any(|(.., is_ours)| *is_ours).then(|| words.locale.label("note-usual-value")));
    table
}

fn of_consumers<'a, 'r>(key: &str, results: &'r Results, words: Words<'a>) -> Listing<'a, (&'r Consumer, &'r Inlet)> {
    words
        .listing(key, results.project.consumers.iter().zip(&results.heads.inlets))
        .name("heading-consumer", |(consumer, _)| consumer.name.clone())
}

fn design_loads(results: &Results, words: Words) -> Table {
    let (project, climate) = (&results.project, &results.project.climate);
    of_consumers("design-loads", results, words)
        .fixed("heading-heating", 1, |(consumer, _)| consumer.loads.heating_kw(climate))
        .fixed("heading-ventilation", 1, |(consumer, _)| consumer.loads.ventilation_kw(climate))
        .fixed("heading-hot-mean", 1, |(consumer, _)| consumer.loads.hot_water_kw(climate))
        .fixed("heading-hot-peak", 1, |(consumer, _)| consumer.loads.peak_hot_water_kw(climate))
        .formula(&format!("{}*{}*[heading-hot-mean]", climate.unevenness[0], climate.unevenness[1]))
        .under("group-design-kw", 4)
        .fixed("heading-heating-flow", 2, |(consumer, _)| consumer.flows[0])
        .fixed("heading-hot-water", 2, |(consumer, _)| consumer.flows[1])
        .fixed("heading-all", 2, |(consumer, _)| consumer.flow_t_h(Line::Supply, project.is_open))
        .formula("[heading-heating-flow]+[heading-hot-water]")
        .styled(|(consumer, _), cell| if consumer.is_flow_typed { cell.marked("*") } else { cell })
        .under("heading-line-flow", 3)
        .note("*", "note-typed-flow")
        .with_totals(&[
            "heading-heating",
            "heading-ventilation",
            "heading-hot-mean",
            "heading-hot-peak",
            "heading-heating-flow",
            "heading-hot-water",
            "heading-all",
        ])
}

const PARTS: [&str; 3] = ["heading-heating", "heading-ventilation", "heading-hot-water"];

fn yearly_loads(results: &Results, words: Words) -> Table {
    let climate = &results.project.climate;
    let mut listing = of_consumers("yearly-loads", results, words);
    for (part, label) in PARTS.into_iter().enumerate() {
        listing = listing.fixed(label, 1, |(consumer, _)| consumer.loads.at(climate, climate.mean_c)[part]);
    }
    listing = listing.under("group-mean-kw", 3);
    for (part, label) in PARTS.into_iter().enumerate() {
        listing = listing.fixed(label, 1, |(consumer, _)| consumer.loads.yearly_mwh(climate)[part]);
    }
    listing
        .fixed("heading-all", 1, |(consumer, _)| consumer.loads.yearly_mwh(climate).iter().sum::<f64>())
        .under("group-yearly-mwh", 4)
        .fixed("heading-yearly-gcal", 1, |(consumer, _)| {
            consumer.loads.yearly_mwh(climate).iter().sum::<f64>() / W_PER_KCAL_H
        })
        .formula(&format!("[heading-all]/{W_PER_KCAL_H}"))
        .with_totals(&[&PARTS[..], &["heading-all", "heading-yearly-gcal"]].concat())
}

fn duration(results: &Results, words: Words) -> Table {
    let mut listing = words
        .listing("duration", duration_curve(&results.project))
        .fixed("heading-standing-hours", 0, |row| row.0)
        .fixed("axis-outdoor", 1, |row| row.1);
    for (part, label) in PARTS.into_iter().enumerate() {
        listing = listing.fixed(label, 0, |row| row.2[part]);
    }
    listing
        .fixed("heading-all", 0, |row| row.2.iter().sum::<f64>())
        .formula("[heading-heating]+[heading-ventilation]+[heading-hot-water]")
        .under("axis-load", 4)
        .done()
}

fn sized(results: &Results, words: Words) -> Table {
    let network = &results.project.network;
    let by_pipe: std::collections::HashMap<_, _> =
        results.sizing.pipes.iter().map(|sized| (sized.pipe, sized)).collect();
    let rows = in_order(results).into_iter().filter_map(|(pipe, ends)| Some((*by_pipe.get(&pipe)?, ends)));
    let named = |index: usize| {
        Cell::markup(
            [STANDARD[index].outer_mm, STANDARD[index].wall_mm]
                .map(|size| words.locale.number(size, Digits::UpTo(1)))
                .join("×"),
        )
    };
    words
        .listing("sized", rows)
        .name("group-section", |(_, ends)| network.span_name(*ends))
        .centred("column-line", |(sized, _)| words.line(network.pipes[sized.pipe].line))
        .fixed("heading-equivalent-flow", 2, |(sized, _)| sized.flow_t_h)
        .fixed("heading-preliminary-bore", 1, |(sized, _)| sized.preliminary_mm)
        .centred("heading-nearest-pipe", |(sized, _)| named(sized.nearest))
        .centred("heading-chosen-pipe", |(sized, _)| named(sized.chosen).bold_if(sized.chosen != sized.nearest))
        .number("heading-nominal", Digits::UpTo(0), |(sized, _)| STANDARD[sized.chosen].nominal)
        .done()
}

fn checked(results: &Results, words: Words) -> Table {
    let (network, losses) = (&results.project.network, &results.losses);
    let rows = in_order(results).into_iter().map(|(index, ends)| (&network.pipes[index], &losses.pipes[index], ends));
    let of_pipe =
        |checked: &crate::methods::regime::pipes::Checked, value: f64| (checked.friction_factor > 0.0).then_some(value);
    words
        .listing("checked", rows)
        .name("group-section", |(.., ends)| network.span_name(*ends))
        .centred("column-line", |(pipe, ..)| words.line(pipe.line))
        .fixed("heading-mass-flow", 2, |(_, checked, _)| checked.flow_t_h)
        .number("heading-length", Digits::UpTo(1), |(pipe, ..)| pipe.length_m)
        .number("heading-bore", Digits::UpTo(1), |(pipe, ..)| pipe.bore_mm)
        .fixed("heading-k-mm", 2, |(pipe, checked, _)| of_pipe(checked, pipe.roughness_mm))
        .styled(
            |(pipe, ..), cell| {
                if pipe.roughness_origin == RoughnessOrigin::EarlierTest { cell.marked("**") } else { cell }
            },
        )
        .fixed("heading-velocity", 2, |(pipe, checked, _)| pipe.bore_mm.map(|_| checked.velocity_m_s))
        .fixed("heading-lambda", 4, |(_, checked, _)| of_pipe(checked, checked.friction_factor))
        .fixed("heading-gradient", 1, |(_, checked, _)| of_pipe(checked, checked.gradient_pa_m))
        .fixed("heading-equivalent-length", 1, |(_, checked, _)| of_pipe(checked, checked.equivalent_m))
        .styled(
            |(pipe, checked, _), cell| {
                if has_usual_fittings(pipe) && checked.friction_factor > 0.0 { cell.marked("*") } else { cell }
            },
        )
        .fixed("heading-loss-kpa", 2, |(_, checked, _)| checked.loss_pa / 1000.0)
        .formula("[heading-gradient]*([heading-length]+[heading-equivalent-length])/1000")
        .fixed("heading-end-ground", 1, |(.., ends)| results.project.ground_m[ends[1]])
        .fixed("heading-end-head", 2, |(pipe, _, ends)| results.heads.level_m(losses, ends[1], pipe.line))
        .note("*", "note-usual-fittings")
        .note("**", "note-earlier-roughness")
        .done()
}

fn inlets(results: &Results, words: Words) -> Table {
    let is_open = results.project.is_open;
    of_consumers("inlets", results, words)
        .fixed("heading-mass-flow", 2, |(consumer, _)| consumer.flow_t_h(Line::Supply, is_open))
        .fixed("heading-available", 2, |(_, inlet)| inlet.available_m)
        .fixed("heading-needed-head", 2, |(_, inlet)| inlet.needed_m)
        .fixed("heading-excess-head", 2, |(_, inlet)| inlet.excess_m)
        .formula("[heading-available]-[heading-needed-head]")
        .styled(|(_, inlet), cell| cell.bold_if(inlet.is_short()))
        .under("group-inlet-head", 3)
        .fixed("group-orifice-mm", 1, |(_, inlet)| inlet.orifice_mm)
        .formula("10*([heading-mass-flow]^2/[heading-excess-head])^0.25")
        .styled(
            |(_, inlet), cell| {
                if inlet.orifice_mm.is_some_and(|bore| bore < LEAST_ORIFICE_MM) { cell.marked("*") } else { cell }
            },
        )
        .fixed("heading-stability", 2, |(_, inlet)| inlet.stability)
        .note("*", "note-small-orifice")
        .done()
}

fn schemes(results: &Results, words: Words) -> Table {
    let scheme = |inlet: &Inlet| {
        let scheme = Message::new(label_of("scheme", inlet.scheme));
        if inlet.needs_backpressure { Message::new("scheme-with-backpressure").with("scheme", scheme) } else { scheme }
    };
    let reason = |inlet: &Inlet| {
        let reason = Message::new(label_of("because", inlet.reason));
        if inlet.needs_backpressure { Message::new("because-return-too-low").with("reason", reason) } else { reason }
    };
    of_consumers("schemes", results, words)
        .number("heading-building-height", Digits::UpTo(1), |(consumer, _)| consumer.height_m)
        .fixed("heading-in-return", 1, |(_, inlet)| inlet.return_m)
        .fixed("heading-in-static", 1, |(_, inlet)| inlet.static_m)
        .under("group-head-above-ground", 2)
        .say("heading-scheme", |(_, inlet)| scheme(inlet))
        .say("heading-because", |(_, inlet)| reason(inlet))
        .done()
}

fn graph(results: &Results, words: Words) -> Table {
    let (project, design) = (&results.project, &results.project.climate.design);
    let mut listing = words
        .listing("regulation", design.outdoor_steps(2.0))
        .number("heading-outdoor", Digits::UpTo(1), |&outdoor| outdoor)
        .fixed("heading-relative-load", 3, |&outdoor| design.current_load(outdoor));
    for regulation in Regulation::ALL {
        let point = |&outdoor: &f64| regulation::point(project, regulation, outdoor);
        listing = listing
            .fixed("heading-tau-1", 1, |outdoor| point(outdoor).supply_c)
            .fixed("heading-tau-2", 1, |outdoor| point(outdoor).return_c)
            .styled(|outdoor, cell| if point(outdoor).held_at_indoor { cell.marked("*") } else { cell })
            .fixed("heading-g", 3, |outdoor| point(outdoor).relative_flow)
            .under(&label_of("regulation", regulation), 3);
    }
    listing.note("*", "note-held-at-indoor").done()
}

fn ageing(results: &Results, words: Words) -> Table {
    let rows = results.ageing.iter().flat_map(|ageing| results.project.consumers.iter().zip(&ageing.available_m));
    words
        .listing("ageing", rows)
        .name("heading-consumer", |(consumer, _)| consumer.name.clone())
        .fixed("heading-needed-head", 2, |(consumer, _)| consumer.needed_head_m)
        .fixed("heading-at-design-roughness", 2, |(_, heads)| heads[0])
        .fixed("heading-at-measured-roughness", 2, |(_, heads)| heads[1])
        .fixed("heading-lack", 2, |(consumer, heads)| {
            Some(consumer.needed_head_m - heads[1]).filter(|&lack| lack > 0.005)
        })
        .formula("[heading-needed-head]-[heading-at-measured-roughness]")
        .styled(|_, cell| if cell.formula.is_some() { cell.bold_if(true) } else { cell })
        .under("group-inlet-head", 4)
        .done()
}
