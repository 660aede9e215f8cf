//! The report's tables.

use crate::document::{Cell, Column, Table};
use crate::drafting::listing::{Listing, ends};
use crate::drafting::words::{Words, label_of};
use crate::forms::settings::{DESIGN_INDOOR, DESIGN_OUTDOOR, DESIGN_RETURN, DESIGN_SUPPLY};
use crate::locale::Digits;
use crate::methods::balancing::calculation::Calculation;
use crate::methods::balancing::form::fields::{AT_SOURCE, LOSS_SHARE, THERMOMETER_ERROR};
use crate::methods::balancing::input::Building;
use crate::methods::balancing::ledger::{Entry, orifice_mm};
use crate::methods::balancing::look_up::{SUPPLIED_PERCENTS, looked_up};
use crate::methods::balancing::remedies::Mixed;
use crate::methods::balancing::rounds::Losses;
use crate::physics::heating::Fabric;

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

fn of_buildings<'a, 'r>(
    key: &str,
    calculation: &'r Calculation,
    words: Words<'a>,
) -> Listing<'a, (&'r Building, &'r Entry)> {
    words.listing(key, calculation.buildings()).name("heading-consumer", |(building, _)| building.name.clone())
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
    of_buildings("ledger", calculation, words)
        .fixed("heading-outdoor", 1, |(building, _)| building.first.outdoor_c)
        .fixed("heading-tau-1", 1, |(building, _)| building.first.supply_c)
        .fixed("heading-tau-2", 1, |(building, _)| building.first.return_c)
        .fixed("heading-tau-mean", 1, |(building, _)| building.first.mean())
        .formula("([heading-tau-1]+[heading-tau-2])/2")
        .under("group-temperature", 4)
        .fixed("heading-current-load", 3, |(building, _)| design.current_load(building.first.outdoor_c))
        .formula(&format!("({}-[heading-outdoor])/{}", design.indoor_c, design.difference()))
        .fixed("heading-supplied", 3, |(_, entry)| entry.supplied)
        .fixed("heading-g", 3, |(_, entry)| entry.flow)
        .formula_of(|(building, _)| {
            Some(format!(
                "{}*[heading-current-load]*[heading-supplied]*{}/([heading-tau-1]-[heading-tau-2])",
                building.fabric.losses,
                design.drop()
            ))
        })
        .fixed("heading-indoor", 1, |(_, entry)| entry.indoor_c)
        .formula(&format!("[heading-outdoor]+[heading-supplied]*({}-[heading-outdoor])", design.indoor_c))
        .fixed("heading-heat-use", 1, |(building, entry)| entry.heat_kw(building))
        .formula_of(|(building, _)| {
            Some(format!("{}*{}*[heading-current-load]*[heading-supplied]", building.load_kw?, building.fabric.losses))
        })
        .fixed("heading-corrected-orifice", 1, |(building, entry)| entry.orifice_mm(building, 1.0))
        .formula_of(|(building, _)| Some(format!("{}/SQRT([heading-g])", building.orifice_mm?)))
        .styled(|(building, entry), cell| {
            let is_for_other_flow = building.fabric != Fabric::AS_DESIGNED;
            if is_for_other_flow && entry.orifice_mm(building, 1.0).is_some() { cell.marked("*") } else { cell }
        })
        .under("group-worked-out", 6)
        .note("*", "note-orifice-for-design-flow")
        .done()
}

fn intervals(calculation: &Calculation, words: Words) -> Table {
    let mut listing = of_buildings("ledger-intervals", calculation, words);
    type End = fn(&Building, &Entry) -> Option<f64>;
    let quantities: [(&str, u8, End, End); 5] = [
        ("heading-supplied", 3, |_, own| Some(own.supplied_interval?.low), |_, own| Some(own.supplied_interval?.high)),
        ("heading-g", 2, |_, own| own.flow_low(), |_, own| own.flow_high()),
        ("heading-indoor", 1, |_, own| Some(own.indoor_interval?.low), |_, own| Some(own.indoor_interval?.high)),
        (
            "heading-heat-use",
            1,
            |building, own| Some(own.heat_interval?.low * building.load_kw?),
            |building, own| Some(own.heat_interval?.high * building.load_kw?),
        ),
        (
            "heading-corrected-orifice",
            1,
            |building, own| Some(orifice_mm(building.orifice_mm?, own.flow_high()?, 1.0)),
            |building, own| Some(orifice_mm(building.orifice_mm?, own.flow_low()?, 1.0)),
        ),
    ];
    for (label, decimals, low, high) in quantities {
        listing = listing
            .fixed("heading-low", decimals, |(building, entry)| low(building, entry))
            .fixed("heading-high", decimals, |(building, entry)| high(building, entry))
            .under(label, 2)
            .if_any(2);
    }
    listing.done()
}

fn works(calculation: &Calculation, words: Words) -> Table {
    let (buildings, entries) = (&calculation.survey.buildings, &calculation.entries);
    words
        .listing("works", &calculation.works)
        .numbered()
        .name("heading-consumer", |work| &buildings[work.building].name)
        .fixed("heading-now", 2, |work| entries[work.building].flow)
        .fixed("heading-needed", 2, |work| work.needed)
        .under("heading-g", 2)
        .fixed("heading-needed-t-h", 2, |work| buildings[work.building].unit_flow_t_h.map(|flow| flow * work.needed))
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
        let both = mixed.coldest_ratio.into_iter().chain(mixed.mildest_ratio);
        Cell::markup(Vec::from_iter(both.map(|ratio| words.locale.number(ratio, Digits::Fixed(2)))).join("…"))
    };
    words
        .listing("remedies", unusual)
        .name("heading-consumer", |(building, _)| building.name.clone())
        .number("heading-p", Digits::UpTo(2), |(building, _)| building.fabric.losses)
        .number("heading-f", Digits::UpTo(2), |(building, _)| building.fabric.surface)
        .fixed("heading-supplied", 3, |(_, own)| Some(own.at_design_flow?.supplied_load))
        .fixed("heading-tau-2", 1, |(_, own)| Some(own.at_design_flow?.return_c))
        .fixed("heading-indoor", 1, |(_, own)| Some(own.at_design_flow?.indoor_temperature_c))
        .under("group-at-design-flow", 3)
        .fixed("heading-g", 2, |(_, own)| Some(own.throttled?.relative_flow))
        .styled(|(_, own), cell| if own.too_low_flow().is_some() { cell.marked("*") } else { cell })
        .fixed("heading-tau-2", 1, |(_, own)| Some(own.throttled?.return_c))
        .under("group-by-flow", 2)
        .fixed("heading-tau-1", 1, |(_, own)| Some(own.mixed?.supply_c))
        .fixed("heading-tau-2", 1, |(_, own)| Some(own.mixed?.return_c))
        .centred("heading-mixing-ratio", |(_, own)| own.mixed.map_or(Cell::NOTHING, ratios))
        .under("group-by-mixing", 3)
        .note("*", "note-flow-too-low")
        .done()
}

fn rounds(calculation: &Calculation, words: Words) -> Table {
    let buildings = &calculation.survey.buildings;
    let times = |found: Option<Losses>, factor: Option<f64>| {
        let (value, interval) =
            found.zip(factor).map(|(found, by)| (found.p * by, found.interval.map(|p| p * by))).unzip();
        (value, ends(interval))
    };
    words
        .listing("two-rounds", &calculation.rounds)
        .name("heading-consumer", |rounds| &buildings[rounds.building].name)
        .estimate("heading-p", Digits::Fixed(2), |rounds| times(rounds.found, Some(1.0)))
        .estimate("heading-true-load", Digits::Fixed(0), |rounds| {
            times(rounds.found, buildings[rounds.building].load_kw)
        })
        .estimate("heading-article-p", Digits::Fixed(2), |rounds| times(rounds.by_article, Some(1.0)))
        .done()
}

fn graph(calculation: &Calculation, words: Words) -> Table {
    let (design, flow) = (&calculation.survey.design, calculation.source.as_ref().map(|source| source.flow));
    let at = |outdoor: f64, flow: f64| design.water(Fabric::AS_DESIGNED, outdoor, 1.0, flow);
    let half =
        |sign: char, flow: f64| format!("[heading-tau-mean]{sign}[heading-current-load]*{}/2/{flow}", design.drop());
    words
        .listing("temperature-table", design.outdoor_steps(2.0))
        .number("heading-outdoor", Digits::UpTo(1), |&outdoor| outdoor)
        .fixed("heading-current-load", 3, |&outdoor| design.current_load(outdoor))
        .fixed("heading-tau-mean", 1, |&outdoor| design.mean_water(Fabric::AS_DESIGNED, outdoor, 1.0))
        .formula(&format!("{}+{}*[heading-current-load]^0.8", design.indoor_c, design.head()))
        .fixed("heading-tau-1", 1, |&outdoor| at(outdoor, 1.0).supply)
        .formula(&half('+', 1.0))
        .fixed("heading-tau-2", 1, |&outdoor| at(outdoor, 1.0).back)
        .formula(&half('-', 1.0))
        .under("group-at-design-flow", 2)
        .fixed("heading-tau-1", 1, |&outdoor| flow.map(|flow| at(outdoor, flow).supply))
        .fixed("heading-tau-2", 1, |&outdoor| flow.map(|flow| at(outdoor, flow).back))
        .under("group-at-source-flow", 2)
        .if_any(2)
        .done()
}

fn look_up(calculation: &Calculation, words: Words) -> Table {
    let design = &calculation.survey.design;
    let mut listing = words
        .listing("look-up", design.outdoor_steps(4.0))
        .number("heading-outdoor", Digits::UpTo(1), |&outdoor| outdoor)
        .fixed("heading-current-percent", 1, |&outdoor| 100.0 * design.current_load(outdoor));
    for percent in SUPPLIED_PERCENTS {
        listing = listing.column("", Column::number(percent.to_string(), Digits::Fixed(1)), |&outdoor| {
            Cell::number(looked_up(design, outdoor, percent))
        });
    }
    listing.under("group-supplied-percent", SUPPLIED_PERCENTS.len()).done()
}
