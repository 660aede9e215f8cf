//! The tables of the inputs and results.

use crate::document::{Cell, Table};
use crate::drafting::inputs::Inputs;
use crate::drafting::listing::Listing;
use crate::drafting::words::{Words, label_of};
use crate::locale::Digits;
use crate::methods::regime::calculation::{Calculation, Section};
use crate::methods::regime::form::fields::{DAILY_FACTOR, WEEKLY_FACTOR};
use crate::methods::regime::inlets::Inlet;
use crate::methods::regime::input::Consumer;
use crate::methods::regime::loads::{Uses, duration_curve};
use crate::methods::regime::losses::has_usual_fittings;
use crate::methods::regime::regulation::{self, Regulation};
use crate::network::RoughnessOrigin;
use crate::physics::Line;
use crate::physics::pipes::STANDARD;
use crate::physics::units::W_PER_KCAL_H;

pub fn all(calculation: &Calculation, words: Words) -> [Table; 9] {
    [inputs, design_loads, yearly_loads, duration, sized, checked, chart, graph, ageing]
        .map(|table| table(calculation, words))
}

fn inputs(calculation: &Calculation, words: Words) -> Table {
    let settings = &calculation.project.settings;
    let mut table = words.settings("inputs", settings.iter().map(|setting| (setting.field, Some(setting.value))));
    table.rows.iter_mut().zip(settings).filter(|(_, setting)| setting.is_usual).for_each(|(row, _)| row[1].mark = "*");
    table.notes.extend(settings.iter().any(|setting| setting.is_usual).then(|| words.locale.label("note-usual-value")));
    table
}

pub fn settings(calculation: &Calculation, words: Words) -> Inputs {
    Inputs::of([&inputs(calculation, words)], words.locale)
}

pub fn of_consumers<'a, 'r>(
    key: &str,
    calculation: &'r Calculation,
    words: Words<'a>,
) -> Listing<'a, (&'r Consumer, &'r Inlet)> {
    words.listing(key, calculation.consumers()).name("heading-consumer", |(consumer, _)| &consumer.name)
}

fn design_loads(calculation: &Calculation, words: Words) -> Table {
    let (project, climate) = (&calculation.project, &calculation.project.climate);
    let has_process = project.consumers.iter().any(|own| own.loads.process_kw > 0.0);
    let settings = settings(calculation, words);
    of_consumers("design-loads", calculation, words)
        .fixed("heading-heating", 1, |(consumer, _)| consumer.loads.heating_kw(climate))
        .fixed("heading-ventilation", 1, |(consumer, _)| consumer.loads.ventilation_kw(climate))
        .fixed("heading-hot-mean", 1, |(consumer, _)| consumer.loads.hot_water_kw(climate))
        .fixed("heading-hot-peak", 1, |(consumer, _)| consumer.loads.peak_hot_water_kw(climate))
        .formula(&format!("{}*{}*[heading-hot-mean]", settings.cell(&WEEKLY_FACTOR), settings.cell(&DAILY_FACTOR)))
        .fixed("heading-process", 1, |(consumer, _)| consumer.loads.process_kw)
        .only_if(has_process, 1)
        .under("group-design-kw", 4 + usize::from(has_process))
        .fixed("heading-heating-flow", 2, |(consumer, _)| consumer.flows.heating_t_h + consumer.flows.ventilation_t_h)
        .marked("**", "note-exchanger-flow", |(consumer, _)| consumer.isolated.is_some() && !consumer.flows.is_typed)
        .fixed("heading-process", 2, |(consumer, _)| consumer.flows.process_t_h)
        .named("process_flow")
        .only_if(has_process, 1)
        .fixed("heading-hot-water", 2, |(consumer, _)| consumer.flows.hot_water_t_h)
        .fixed("heading-all", 2, |(consumer, _)| consumer.flow_t_h(Line::Supply, project.is_open))
        .formula(&format!(
            "[heading-heating-flow]+[heading-hot-water]{}",
            if has_process { "+[process_flow]" } else { "" }
        ))
        .marked("*", "note-typed-flow", |(consumer, _)| consumer.flows.is_typed)
        .under("heading-line-flow", 3 + usize::from(has_process))
        .with_totals(&[
            "heading-heating",
            "heading-ventilation",
            "heading-hot-mean",
            "heading-hot-peak",
            "heading-process",
            "process_flow",
            "heading-heating-flow",
            "heading-hot-water",
            "heading-all",
        ])
}

/// A column for each use of heat, named `<name>_heating` and so on.
fn by_use<'a, T>(listing: Listing<'a, T>, name: &str, decimals: u8, of: impl Fn(&T) -> Uses) -> Listing<'a, T> {
    let has_process = listing.has(|item| of(item).process > 0.0);
    listing
        .fixed("heading-heating", decimals, |item| of(item).heating)
        .named(&format!("{name}_heating"))
        .fixed("heading-ventilation", decimals, |item| of(item).ventilation)
        .named(&format!("{name}_ventilation"))
        .fixed("heading-hot-water", decimals, |item| of(item).hot_water)
        .named(&format!("{name}_hot_water"))
        .fixed("heading-process", decimals, |item| of(item).process)
        .named(&format!("{name}_process"))
        .only_if(has_process, 1)
}

fn yearly_loads(calculation: &Calculation, words: Words) -> Table {
    let climate = &calculation.project.climate;
    let uses = 3 + usize::from(climate.process_h > 0.0);
    let listing = of_consumers("yearly-loads", calculation, words);
    let listing = by_use(listing, "mean", 1, |(consumer, _)| consumer.loads.mean(climate)).under("group-mean-kw", uses);
    by_use(listing, "yearly", 1, |(consumer, _)| consumer.loads.yearly_mwh(climate))
        .fixed("heading-all", 1, |(consumer, _)| consumer.loads.yearly_mwh(climate).sum())
        .under("group-yearly-mwh", uses + 1)
        .fixed("heading-yearly-gcal", 1, |(consumer, _)| consumer.loads.yearly_mwh(climate).sum() / W_PER_KCAL_H)
        .formula(&format!("[heading-all]/{W_PER_KCAL_H}"))
        .with_totals(&[
            "mean_heating",
            "mean_ventilation",
            "mean_hot_water",
            "mean_process",
            "yearly_process",
            "yearly_heating",
            "yearly_ventilation",
            "yearly_hot_water",
            "heading-all",
            "heading-yearly-gcal",
        ])
}

fn duration(calculation: &Calculation, words: Words) -> Table {
    let has_process = calculation.project.climate.process_h > 0.0;
    let listing = words
        .listing("duration", duration_curve(&calculation.project))
        .fixed("heading-standing-hours", 0, |row| row.hours)
        .fixed("axis-outdoor", 1, |row| row.outdoor_c);
    by_use(listing, "load", 0, |row| row.load_kw)
        .fixed("heading-all", 0, |row| row.load_kw.sum())
        .formula(&format!(
            "[load_heating]+[load_ventilation]+[load_hot_water]{}",
            if has_process { "+[load_process]" } else { "" }
        ))
        .under("axis-load", 4 + usize::from(has_process))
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

/// The chart that the fitted nozzles and orifices presume, with the rows of its break and its cut-off.
fn chart(calculation: &Calculation, words: Words) -> Table {
    let (project, climate) = (&calculation.project, &calculation.project.climate);
    let corners =
        [climate.break_c, climate.cut_off_c].map(|own| regulation::outdoor_at(project, Regulation::Quality, own?));
    let mut outdoors =
        Vec::from_iter(climate.design.outdoor_steps(2.0).into_iter().chain(corners.into_iter().flatten()));
    outdoors.sort_by(|a, b| b.total_cmp(a));
    outdoors.dedup_by(|a, b| (*a - *b).abs() < 0.05);
    words
        .listing("chart", outdoors.into_iter().map(|own| (own, regulation::point(project, Regulation::Quality, own))))
        .number("heading-outdoor", Digits::UpTo(1), |(outdoor, _)| *outdoor)
        .bold(|(outdoor, _)| corners.contains(&Some(*outdoor)))
        .fixed("heading-in-supply", 1, |(_, own)| own.supply_c)
        .fixed("heading-after-mixing", 1, |(_, own)| own.mixed_c)
        .fixed("heading-in-return", 1, |(_, own)| own.return_c)
        .fixed("heading-in-rooms", 1, |(_, own)| own.indoor_c)
        .under("group-temperature", 4)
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
        .bold(|(_, available)| available.lack_m.is_some())
        .under("group-inlet-head", 4)
        .done()
}
