//! The tables of the inputs and results.

use crate::document::{Cell, Table};
use crate::drafting::listing::Listing;
use crate::drafting::words::{Words, label_of};
use crate::locale::{Digits, Message};
use crate::methods::regime::calculation::{Calculation, Section};
use crate::methods::regime::heads::Inlet;
use crate::methods::regime::input::Consumer;
use crate::methods::regime::loads::{Uses, duration_curve};
use crate::methods::regime::losses::has_usual_fittings;
use crate::methods::regime::regulation::{self, Regulation};
use crate::network::RoughnessOrigin;
use crate::physics::Line;
use crate::physics::orifice::LEAST_ORIFICE_MM;
use crate::physics::pipes::STANDARD;
use crate::physics::units::W_PER_KCAL_H;

pub fn all(calculation: &Calculation, words: Words) -> [Table; 10] {
    [inputs, design_loads, yearly_loads, duration, sized, checked, inlets, schemes, graph, ageing]
        .map(|table| table(calculation, words))
}

fn inputs(calculation: &Calculation, words: Words) -> Table {
    let settings = &calculation.project.settings;
    let mut table = words.settings("inputs", settings.iter().map(|setting| (setting.field, Some(setting.value))));
    table.rows.iter_mut().zip(settings).filter(|(_, setting)| setting.is_usual).for_each(|(row, _)| row[1].mark = "*");
    table.notes.extend(settings.iter().any(|setting| setting.is_usual).then(|| words.locale.label("note-usual-value")));
    table
}

fn of_consumers<'a, 'r>(
    key: &str,
    calculation: &'r Calculation,
    words: Words<'a>,
) -> Listing<'a, (&'r Consumer, &'r Inlet)> {
    words.listing(key, calculation.consumers()).name("heading-consumer", |(consumer, _)| &consumer.name)
}

fn design_loads(calculation: &Calculation, words: Words) -> Table {
    let (project, climate) = (&calculation.project, &calculation.project.climate);
    of_consumers("design-loads", calculation, words)
        .fixed("heading-heating", 1, |(consumer, _)| consumer.loads.heating_kw(climate))
        .fixed("heading-ventilation", 1, |(consumer, _)| consumer.loads.ventilation_kw(climate))
        .fixed("heading-hot-mean", 1, |(consumer, _)| consumer.loads.hot_water_kw(climate))
        .fixed("heading-hot-peak", 1, |(consumer, _)| consumer.loads.peak_hot_water_kw(climate))
        .formula(&format!("{}*{}*[heading-hot-mean]", climate.weekly_factor, climate.daily_factor))
        .under("group-design-kw", 4)
        .fixed("heading-heating-flow", 2, |(consumer, _)| consumer.flows.heating_t_h)
        .fixed("heading-hot-water", 2, |(consumer, _)| consumer.flows.hot_water_t_h)
        .fixed("heading-all", 2, |(consumer, _)| consumer.flow_t_h(Line::Supply, project.is_open))
        .formula("[heading-heating-flow]+[heading-hot-water]")
        .marked("*", "note-typed-flow", |(consumer, _)| consumer.flows.is_typed)
        .under("heading-line-flow", 3)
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

/// A column for each use of heat, named `<name>_heating` and so on.
fn by_use<'a, T>(listing: Listing<'a, T>, name: &str, decimals: u8, of: impl Fn(&T) -> Uses) -> Listing<'a, T> {
    listing
        .fixed("heading-heating", decimals, |item| of(item).heating)
        .named(&format!("{name}_heating"))
        .fixed("heading-ventilation", decimals, |item| of(item).ventilation)
        .named(&format!("{name}_ventilation"))
        .fixed("heading-hot-water", decimals, |item| of(item).hot_water)
        .named(&format!("{name}_hot_water"))
}

fn yearly_loads(calculation: &Calculation, words: Words) -> Table {
    let climate = &calculation.project.climate;
    let listing = of_consumers("yearly-loads", calculation, words);
    let listing = by_use(listing, "mean", 1, |(consumer, _)| consumer.loads.at(climate, climate.mean_c))
        .under("group-mean-kw", 3);
    by_use(listing, "yearly", 1, |(consumer, _)| consumer.loads.yearly_mwh(climate))
        .fixed("heading-all", 1, |(consumer, _)| consumer.loads.yearly_mwh(climate).sum())
        .under("group-yearly-mwh", 4)
        .fixed("heading-yearly-gcal", 1, |(consumer, _)| consumer.loads.yearly_mwh(climate).sum() / W_PER_KCAL_H)
        .formula(&format!("[heading-all]/{W_PER_KCAL_H}"))
        .with_totals(&[
            "mean_heating",
            "mean_ventilation",
            "mean_hot_water",
            "yearly_heating",
            "yearly_ventilation",
            "yearly_hot_water",
            "heading-all",
            "heading-yearly-gcal",
        ])
}

fn duration(calculation: &Calculation, words: Words) -> Table {
    let listing = words
        .listing("duration", duration_curve(&calculation.project))
        .fixed("heading-standing-hours", 0, |row| row.hours)
        .fixed("axis-outdoor", 1, |row| row.outdoor_c);
    by_use(listing, "load", 0, |row| row.load_kw)
        .fixed("heading-all", 0, |row| row.load_kw.sum())
        .formula("[load-heating]+[load-ventilation]+[load-hot-water]")
        .under("axis-load", 4)
        .done()
}

fn sized(calculation: &Calculation, words: Words) -> Table {
    let network = &calculation.project.network;
    let by_pipe = calculation.sizing.by_pipe();
    let rows = calculation.sections().into_iter().filter_map(|section| Some((*by_pipe.get(&section.pipe)?, section)));
    let named = |index: usize| {
        Cell::markup(
            [STANDARD[index].outer_mm, STANDARD[index].wall_mm]
                .map(|size| words.locale.number(size, Digits::UpTo(1)))
                .join("×"),
        )
    };
    words
        .listing("sized", rows)
        .name("group-section", |(_, section)| network.span_name(section.nodes))
        .line(|(_, section)| section.line)
        .fixed("heading-equivalent-flow", 2, |(sized, _)| sized.flow_t_h)
        .fixed("heading-preliminary-bore", 1, |(sized, _)| sized.preliminary_mm)
        .centred("heading-nearest-pipe", |(sized, _)| named(sized.nearest))
        .centred("heading-chosen-pipe", |(sized, _)| named(sized.chosen).bold_if(sized.chosen != sized.nearest))
        .number("heading-nominal", Digits::UpTo(0), |(sized, _)| STANDARD[sized.chosen].nominal)
        .done()
}

fn checked(calculation: &Calculation, words: Words) -> Table {
    let network = &calculation.project.network;
    let pipe = |section: &Section| &network.pipes[section.pipe];
    words
        .listing("checked", calculation.sections())
        .name("group-section", |section| network.span_name(section.nodes))
        .line(|section| section.line)
        .fixed("heading-mass-flow", 2, |section| section.flow_t_h)
        .number("heading-length", Digits::UpTo(1), |section| pipe(section).length_m)
        .number("heading-bore", Digits::UpTo(1), |section| section.bore_mm)
        .fixed("heading-k-mm", 2, |section| section.roughness_mm)
        .styled(
            |section, cell| {
                if pipe(section).roughness_origin == RoughnessOrigin::EarlierTest { cell.marked("**") } else { cell }
            },
        )
        .fixed("heading-velocity", 2, |section| section.velocity_m_s)
        .fixed("heading-lambda", 4, |section| section.friction_factor)
        .fixed("heading-gradient", 1, |section| section.gradient_pa_m)
        .fixed("heading-equivalent-length", 1, |section| section.equivalent_length_m)
        .marked("*", "note-usual-fittings", |section| {
            has_usual_fittings(pipe(section)) && section.friction_factor.is_some()
        })
        .fixed("heading-loss-kpa", 2, |section| section.loss_pa / 1000.0)
        .formula("[heading-gradient]*([heading-length]+[heading-equivalent-length])/1000")
        .fixed("heading-end-ground", 1, |section| calculation.project.ground_m[section.nodes.to])
        .fixed("heading-end-head", 2, |section| section.end_level_m)
        .note("**", "note-earlier-roughness")
        .done()
}

fn inlets(calculation: &Calculation, words: Words) -> Table {
    let is_open = calculation.project.is_open;
    of_consumers("inlets", calculation, words)
        .fixed("heading-mass-flow", 2, |(consumer, _)| consumer.flow_t_h(Line::Supply, is_open))
        .fixed("heading-available", 2, |(_, inlet)| inlet.available_m)
        .fixed("heading-needed-head", 2, |(_, inlet)| inlet.needed_m)
        .fixed("heading-excess-head", 2, |(_, inlet)| inlet.excess_m)
        .formula("[heading-available]-[heading-needed-head]")
        .bold(|(_, inlet)| inlet.is_short())
        .under("group-inlet-head", 3)
        .fixed("group-orifice-mm", 1, |(_, inlet)| inlet.orifice_mm)
        .formula("10*([heading-mass-flow]^2/[heading-excess-head])^0.25")
        .marked("*", "note-small-orifice", |(_, inlet)| inlet.orifice_mm.is_some_and(|bore| bore < LEAST_ORIFICE_MM))
        .fixed("heading-stability", 2, |(_, inlet)| inlet.stability)
        .done()
}

fn schemes(calculation: &Calculation, words: Words) -> Table {
    let scheme = |inlet: &Inlet| {
        let scheme = Message::new(label_of("scheme", inlet.scheme));
        if inlet.needs_backpressure { Message::new("scheme-with-backpressure").with("scheme", scheme) } else { scheme }
    };
    let reason = |inlet: &Inlet| {
        let reason = Message::new(label_of("because", inlet.reason));
        if inlet.needs_backpressure { Message::new("because-return-too-low").with("reason", reason) } else { reason }
    };
    of_consumers("schemes", calculation, words)
        .number("heading-building-height", Digits::UpTo(1), |(consumer, _)| consumer.height_m)
        .fixed("heading-in-return", 1, |(_, inlet)| inlet.return_m)
        .fixed("heading-in-static", 1, |(_, inlet)| inlet.static_m)
        .under("group-head-above-ground", 2)
        .say("heading-scheme", |(_, inlet)| scheme(inlet))
        .say("heading-because", |(_, inlet)| reason(inlet))
        .done()
}

fn graph(calculation: &Calculation, words: Words) -> Table {
    let (project, design) = (&calculation.project, &calculation.project.climate.design);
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

fn ageing(calculation: &Calculation, words: Words) -> Table {
    let rows = calculation.ageing.iter().flat_map(|ageing| calculation.project.consumers.iter().zip(&ageing.available));
    words
        .listing("ageing", rows)
        .name("heading-consumer", |(consumer, _)| &consumer.name)
        .fixed("heading-needed-head", 2, |(consumer, _)| consumer.needed_head_m)
        .fixed("heading-at-design-roughness", 2, |(_, available)| available.design_m)
        .fixed("heading-at-measured-roughness", 2, |(_, available)| available.measured_m)
        .fixed("heading-lack", 2, |(_, available)| available.lack_m)
        .formula("[heading-needed-head]-[heading-at-measured-roughness]")
        .styled(|_, cell| if cell.formula.is_some() { cell.bold_if(true) } else { cell })
        .under("group-inlet-head", 4)
        .done()
}
