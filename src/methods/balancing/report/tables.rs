//! The report's tables.

use std::collections::HashSet;

use crate::document::{Cell, Column, Table};
use crate::drafting::inputs::{Inputs, beside};
use crate::drafting::listing::Listing;
use crate::drafting::words::{Words, label_of};
use crate::forms::settings::{DESIGN_INDOOR, DESIGN_OUTDOOR, DESIGN_RETURN, DESIGN_SUPPLY};
use crate::locale::Digits;
use crate::methods::balancing::calculation::Calculation;
use crate::methods::balancing::form::fields::{AT_SOURCE, LOSS_SHARE, THERMOMETER_ERROR};
use crate::methods::balancing::input::Building;
use crate::methods::balancing::ledger::{Entry, orifice_mm};
use crate::methods::balancing::look_up::{self, SUPPLIED_PERCENTS};
use crate::methods::balancing::remedies::Mixed;
use crate::methods::balancing::works::Action;
use crate::physics::heating::Fabric;
use crate::physics::standing::Grade;

pub fn all(calculation: &Calculation, words: Words) -> Vec<Table> {
    [conditions, inputs, ledger, intervals, works, remedies, rounds, graph, look_up]
        .map(|table| table(calculation, words))
        .into()
}

fn conditions(calculation: &Calculation, words: Words) -> Table {
    let (survey, design, source) =
        (&calculation.survey, &calculation.survey.design, calculation.survey.source.as_ref());
    let rows = [
        (&DESIGN_SUPPLY, Some(design.supply_c)),
        (&DESIGN_RETURN, Some(design.return_c)),
        (&DESIGN_INDOOR, Some(design.indoor_c)),
        (&DESIGN_OUTDOOR, Some(design.outdoor_c)),
        (&THERMOMETER_ERROR, Some(survey.error_c)),
        (&AT_SOURCE.outdoor, source.map(|source| source.reading.outdoor_c)),
        (&AT_SOURCE.supply, source.map(|source| source.reading.supply_c)),
        (&AT_SOURCE.back, source.map(|source| source.reading.return_c)),
        (&LOSS_SHARE, source.map(|source| 100.0 * source.loss_share)),
    ];
    words.settings("inputs", rows)
}

/// The design indoor temperature, its difference from the outdoor one, the water's drop and the radiators' head.
fn design_cells(calculation: &Calculation, words: Words) -> [String; 4] {
    let inputs = Inputs::of([&conditions(calculation, words)], words.locale);
    let [supply, back, indoor, outdoor] =
        [&DESIGN_SUPPLY, &DESIGN_RETURN, &DESIGN_INDOOR, &DESIGN_OUTDOOR].map(|field| inputs.cell(field));
    [
        indoor.clone(),
        format!("({indoor}-{outdoor})"),
        format!("({supply}-{back})"),
        format!("(({supply}+{back})/2-{indoor})"),
    ]
}

fn of_buildings<'a, 'r>(
    key: &str,
    calculation: &'r Calculation,
    words: Words<'a>,
) -> Listing<'a, (&'r Building, &'r Entry)> {
    words.listing(key, calculation.buildings()).name("heading-consumer", |(building, _)| &building.name)
}

fn inputs(calculation: &Calculation, words: Words) -> Table {
    of_buildings("heating-systems", calculation, words)
        .number("heading-design-kw", Digits::UpTo(1), |(building, _)| building.load_kw)
        .fixed("heading-design-t-h", 2, |(building, _)| building.flow_t_h)
        .number("heading-p", Digits::UpTo(2), |(building, _)| building.fabric.losses)
        .number("heading-f", Digits::UpTo(2), |(building, _)| building.fabric.surface)
        .fixed("heading-installed-orifice", 1, |(building, _)| building.orifice_mm)
        .fixed("heading-outdoor", 1, |(building, _)| building.second.as_ref().map(|second| second.outdoor_c))
        .fixed("heading-tau-1", 1, |(building, _)| building.second.as_ref().map(|second| second.supply_c))
        .fixed("heading-tau-2", 1, |(building, _)| building.second.as_ref().map(|second| second.return_c))
        .under("group-second-temperatures", 3)
        .if_any(3)
        .done()
}

fn ledger(calculation: &Calculation, words: Words) -> Table {
    let design = &calculation.survey.design;
    let [indoor, difference, drop, _] = design_cells(calculation, words);
    let [load, p, orifice] =
        ["heading-design-kw", "heading-p", "heading-installed-orifice"].map(|column| beside("heating-systems", column));
    let off_chart = HashSet::<_>::from_iter(
        calculation.works.iter().filter(|work| work.action.is_of_supply()).map(|work| &work.name),
    );
    let orifice_grade = |(building, entry): &(&Building, &Entry)| {
        if off_chart.contains(&building.name) { Grade::Provisional } else { entry.standing.grade }
    };
    of_buildings("ledger", calculation, words)
        .fixed("heading-outdoor", 1, |(building, _)| building.first.outdoor_c)
        .fixed("heading-tau-1", 1, |(building, _)| building.first.supply_c)
        .fixed("heading-tau-2", 1, |(building, _)| building.first.return_c)
        .fixed("heading-tau-mean", 1, |(building, _)| building.first.mean())
        .formula("([heading-tau-1]+[heading-tau-2])/2")
        .under("group-temperature", 4)
        .fixed("heading-current-load", 3, |(building, _)| design.current_load(building.first.outdoor_c))
        .formula(&format!("({indoor}-[heading-outdoor])/{difference}"))
        .fixed("heading-supplied", 3, |(_, entry)| entry.supplied)
        .graded(|(_, entry)| entry.load_grade())
        .fixed("heading-g", 3, |(_, entry)| entry.flow)
        .graded(|(_, entry)| entry.standing.grade)
        .formula(&format!("{p}*[heading-current-load]*[heading-supplied]*{drop}/([heading-tau-1]-[heading-tau-2])"))
        .fixed("heading-indoor", 1, |(_, entry)| entry.indoor_c)
        .graded(|(_, entry)| entry.load_grade())
        .formula(&format!("[heading-outdoor]+[heading-supplied]*({indoor}-[heading-outdoor])"))
        .fixed("heading-heat-use", 1, |(building, entry)| entry.heat_kw(building))
        .graded(|(_, entry)| entry.load_grade())
        .formula(&format!("{load}*{p}*[heading-current-load]*[heading-supplied]"))
        .fixed("heading-corrected-orifice", 1, |(building, entry)| entry.orifice_mm(building, 1.0))
        .formula(&format!("{orifice}/SQRT([heading-g])"))
        .graded(orifice_grade)
        .marked("*", "note-orifice-for-design-flow", |row @ (building, entry)| {
            building.fabric != Fabric::AS_DESIGNED
                && entry.orifice_mm(building, 1.0).is_some()
                && orifice_grade(row) == Grade::Established
        })
        .under("group-worked-out", 6)
        .done()
}

fn intervals(calculation: &Calculation, words: Words) -> Table {
    let heat_kw = |building: &Building, own: &Entry| {
        building.load_kw.zip(own.heat_interval).map(|(load, heat)| heat.map(|share| share * load))
    };
    let orifice = |building: &Building, flow: Option<f64>| Some(orifice_mm(building.orifice_mm?, flow?, 1.0));
    of_buildings("ledger-intervals", calculation, words)
        .interval("heading-supplied", Digits::Fixed(3), |(_, own)| own.supplied_interval)
        .if_any(2)
        .fixed("heading-low", 2, |(_, own)| own.flow_low())
        .fixed("heading-high", 2, |(_, own)| own.flow_high())
        .under("heading-g", 2)
        .if_any(2)
        .interval("heading-indoor", Digits::Fixed(1), |(_, own)| own.indoor_interval)
        .if_any(2)
        .interval("heading-heat-use", Digits::Fixed(1), |(building, own)| heat_kw(building, own))
        .if_any(2)
        .fixed("heading-low", 1, |(building, own)| orifice(building, own.flow_high()))
        .fixed("heading-high", 1, |(building, own)| orifice(building, own.flow_low()))
        .under("heading-corrected-orifice", 2)
        .if_any(2)
        .standing(|(_, own)| own.standing)
        .only_if(!calculation.doubtful().is_empty(), 1)
        .done()
}

fn works(calculation: &Calculation, words: Words) -> Table {
    let (buildings, entries) = (&calculation.survey.buildings, &calculation.entries);
    words
        .listing("works", &calculation.works)
        .numbered()
        .name("heading-consumer", |work| &work.name)
        .fixed("heading-now", 1, |work| buildings[work.building].first.supply_c)
        .fixed("heading-needed", 1, |work| {
            work.action.is_of_supply().then_some(calculation.supplies[work.building].chart_c)
        })
        .under("group-supply-c", 2)
        .only_if(calculation.count_works(Action::is_of_supply) > 0, 2)
        .fixed("heading-now", 2, |work| entries[work.building].flow)
        .graded(|work| entries[work.building].standing.grade)
        .fixed("heading-needed", 2, |work| work.needed_flow)
        .under("heading-g", 2)
        .fixed("heading-needed-t-h", 2, |work| {
            buildings[work.building].unit_flow_t_h.map(|flow| flow * work.needed_flow)
        })
        .fixed("heading-now", 1, |work| buildings[work.building].orifice_mm)
        .fixed("heading-needed", 1, |work| work.orifice_mm)
        .under("group-orifice-mm", 2)
        .cells("heading-work", |work| words.cell(&label_of("action", work.action)))
        .done()
}

fn remedies(calculation: &Calculation, words: Words) -> Table {
    let all = calculation.survey.buildings.iter().zip(&calculation.remedies);
    let unusual = all.filter(|(building, _)| building.fabric != Fabric::AS_DESIGNED);
    let ratios = |mixed: Mixed| {
        let both = [mixed.coldest_ratio, mixed.mildest_ratio];
        Cell::markup(both.map(|ratio| words.locale.number(ratio, Digits::Fixed(2))).join("…"))
    };
    words
        .listing("remedies", unusual)
        .name("heading-consumer", |(building, _)| &building.name)
        .number("heading-p", Digits::UpTo(2), |(building, _)| building.fabric.losses)
        .number("heading-f", Digits::UpTo(2), |(building, _)| building.fabric.surface)
        .fixed("heading-supplied", 3, |(_, own)| Some(own.at_design_flow?.supplied_load))
        .fixed("heading-tau-2", 1, |(_, own)| Some(own.at_design_flow?.return_c))
        .fixed("heading-indoor", 1, |(_, own)| Some(own.at_design_flow?.indoor_temperature_c))
        .under("group-at-design-flow", 3)
        .fixed("heading-g", 2, |(_, own)| Some(own.throttled?.relative_flow))
        .marked("*", "note-flow-too-low", |(_, own)| own.too_low_flow().is_some())
        .fixed("heading-tau-2", 1, |(_, own)| Some(own.throttled?.return_c))
        .under("group-by-flow", 2)
        .fixed("heading-tau-1", 1, |(_, own)| Some(own.mixed?.supply_c))
        .fixed("heading-tau-2", 1, |(_, own)| Some(own.mixed?.return_c))
        .centred("heading-mixing-ratio", |(_, own)| own.mixed.map_or(Cell::NOTHING, ratios))
        .under("group-by-mixing", 3)
        .done()
}

fn rounds(calculation: &Calculation, words: Words) -> Table {
    words
        .listing("two-rounds", &calculation.rounds)
        .name("heading-consumer", |rounds| &rounds.name)
        .estimate("heading-p", Digits::Fixed(2), |rounds| rounds.p)
        .estimate("heading-true-load", Digits::Fixed(0), |rounds| rounds.true_load_kw)
        .estimate("heading-article-p", Digits::Fixed(2), |rounds| rounds.article_p)
        .standing(|rounds| rounds.standing)
        .only_if(calculation.rounds.iter().any(|rounds| !rounds.standing.is_established()), 1)
        .done()
}

fn graph(calculation: &Calculation, words: Words) -> Table {
    let (design, flow) = (&calculation.survey.design, calculation.established_source().map(|source| source.flow));
    let [indoor, difference, drop, head] = design_cells(calculation, words);
    let half = |sign: char| format!("[heading-tau-mean]{sign}[heading-current-load]*{drop}/2");
    words
        .listing("temperature-table", look_up::graph(design, flow, 2.0))
        .number("heading-outdoor", Digits::UpTo(1), |point| point.outdoor_c)
        .fixed("heading-current-load", 3, |point| point.current_load)
        .formula(&format!("({indoor}-[heading-outdoor])/{difference}"))
        .fixed("heading-tau-mean", 1, |point| design.mean_water(Fabric::AS_DESIGNED, point.outdoor_c, 1.0))
        .formula(&format!("{indoor}+{head}*[heading-current-load]^0.8"))
        .fixed("heading-tau-1", 1, |point| point.supply_c)
        .formula(&half('+'))
        .fixed("heading-tau-2", 1, |point| point.return_c)
        .formula(&half('-'))
        .under("group-at-design-flow", 2)
        .fixed("heading-tau-1", 1, |point| point.at_source_flow_c.map(|[supply, _]| supply))
        .fixed("heading-tau-2", 1, |point| point.at_source_flow_c.map(|[_, back]| back))
        .under("group-at-source-flow", 2)
        .if_any(2)
        .done()
}

fn look_up(calculation: &Calculation, words: Words) -> Table {
    let mut listing = words
        .listing("look-up", look_up::graph(&calculation.survey.design, None, 4.0))
        .number("heading-outdoor", Digits::UpTo(1), |point| point.outdoor_c)
        .fixed("heading-current-percent", 1, |point| 100.0 * point.current_load);
    for (index, percent) in SUPPLIED_PERCENTS.iter().enumerate() {
        let column = Column::number(percent.to_string(), Digits::Fixed(1));
        listing = listing.column("", column, |point| Cell::number(point.mean_c[index]));
    }
    listing.under("group-supplied-percent", SUPPLIED_PERCENTS.len()).done()
}
