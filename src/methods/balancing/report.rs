//! The report's tables, and the facts that its prose is worded from.

use serde_json::json;

use super::form::{AT_SOURCE, Building, LOSS_SHARE, THERMOMETER_ERROR};
use super::ledger::{self, Entry};
use super::remedies::{Action, LEAST_FLOW};
use super::{Results, figures};
use crate::document::prose::Draft;
use crate::document::{Cell, Column, Table};
use crate::drafting::draft;
use crate::drafting::listing::{Listing, ends};
use crate::drafting::words::{Words, label_of};
use crate::forms::settings::{DESIGN_INDOOR, DESIGN_OUTDOOR, DESIGN_RETURN, DESIGN_SUPPLY};
use crate::locale::{Digits, Locale};
use crate::physics::heating::{Design, Fabric};
use crate::problem::Finding;

pub const SUPPLIED_PERCENTS: [f64; 11] = [75.0, 80.0, 85.0, 90.0, 95.0, 100.0, 105.0, 110.0, 115.0, 120.0, 125.0];

/// A cell of table 1, which has none above the design supply temperature.
pub fn looked_up(design: &Design, outdoor: f64, percent: f64) -> Option<f64> {
    Some(design.mean_water(Fabric::AS_DESIGNED, outdoor, percent / 100.0)).filter(|&mean| mean <= design.supply)
}

pub fn draft(results: &Results, locale: &Locale, warnings: &[Finding]) -> Draft {
    let (survey, entries) = (&results.survey, &results.entries);
    let tables = [conditions, inputs, ledger, intervals, works, remedies, rounds, graph, look_up]
        .map(|table| table(results, Words { locale }));
    let range = |of: &dyn Fn(&Building, &Entry) -> f64| {
        let values = || survey.buildings.iter().zip(entries).map(|(building, entry)| of(building, entry));
        json!({"least": values().reduce(f64::min), "most": values().reduce(f64::max)})
    };
    let heat = |supplied: &dyn Fn(&Entry) -> f64| -> Option<f64> {
        survey
            .buildings
            .iter()
            .zip(entries)
            .map(|(building, entry)| {
                Some(building.load_kw? * survey.design.heat(building.fabric, building.first.outdoor, supplied(entry)))
            })
            .sum()
    };
    let count = |is_counted: fn(crate::physics::uncertainty::Interval) -> bool| {
        entries.iter().filter(|entry| entry.supplied_interval.is_some_and(is_counted)).count()
    };
    let has = |action| results.works.iter().any(|work| work.action == action);
    let facts = json!({
        "buildings": entries.len(),
        "works": results.works.len(),
        "underheated": count(|interval| interval.high < 1.0),
        "overheated": count(|interval| interval.low > 1.0),
        "supplied": range(&|_, entry| entry.supplied),
        "flow": range(&|_, entry| entry.flow),
        "indoor": range(&|building, entry| survey.design.indoor_at(building.first.outdoor, entry.supplied)),
        "heat_kw": heat(&|entry| entry.supplied),
        "needed_kw": heat(&|_| 1.0),
        "source": results.source.as_ref().map(|source| json!({"flow": source.flow, "ends": source.flow_ends(), "supplied": source.supplied, "is_off": source.flow_interval.is_some_and(|interval| !(interval.low..=interval.high).contains(&1.0))})),
        "rough": survey.is_rough,
        "error_c": survey.error_c,
        "mix": has(Action::Mix),
        "surface": has(Action::AddSurface),
        "clipped": entries.iter().any(|entry| entry.flow > figures::HIGHEST_DRAWN),
    });
    let figures = vec![figures::load_and_flow(results, locale), figures::temperature_graph(results, locale)];
    draft::draft("balancing", &survey.cover, facts, (tables.into(), figures), warnings, locale)
}

fn conditions(results: &Results, words: Words) -> Table {
    let (survey, design, source) = (&results.survey, &results.survey.design, results.survey.source.as_ref());
    let rows = [
        (&DESIGN_SUPPLY, Some(design.supply)),
        (&DESIGN_RETURN, Some(design.back)),
        (&DESIGN_INDOOR, Some(design.indoor)),
        (&DESIGN_OUTDOOR, Some(design.outdoor)),
        (&THERMOMETER_ERROR, Some(survey.error_c)),
        (&AT_SOURCE[0], source.map(|(reading, _)| reading.outdoor)),
        (&AT_SOURCE[1], source.map(|(reading, _)| reading.supply)),
        (&AT_SOURCE[2], source.map(|(reading, _)| reading.back)),
        (&LOSS_SHARE, source.map(|(_, share)| 100.0 * share)),
    ];
    words.settings("inputs", rows)
}

fn of_buildings<'a, 'r>(key: &str, results: &'r Results, words: Words<'a>) -> Listing<'a, (&'r Building, &'r Entry)> {
    words
        .listing(key, results.survey.buildings.iter().zip(&results.entries))
        .name("heading-consumer", |(building, _)| building.name.clone())
}

fn inputs(results: &Results, words: Words) -> Table {
    of_buildings("heating-systems", results, words)
        .number("heading-design-kw", Digits::UpTo(1), |(building, _)| building.load_kw)
        .fixed("heading-design-t-h", 2, |(building, _)| building.flow_t_h)
        .number("heading-p", Digits::UpTo(2), |(building, _)| building.fabric.losses)
        .number("heading-f", Digits::UpTo(2), |(building, _)| building.fabric.surface)
        .fixed("heading-installed-orifice", 1, |(building, _)| building.orifice_mm)
        .fixed("heading-outdoor", 1, |(building, _)| building.second.as_ref().map(|second| second.outdoor))
        .fixed("heading-tau-1", 1, |(building, _)| building.second.as_ref().map(|second| second.supply))
        .fixed("heading-tau-2", 1, |(building, _)| building.second.as_ref().map(|second| second.back))
        .under("group-second-temperatures", 3)
        .if_any(3)
        .done()
}

fn ledger(results: &Results, words: Words) -> Table {
    let design = &results.survey.design;
    of_buildings("ledger", results, words)
        .fixed("heading-outdoor", 1, |(building, _)| building.first.outdoor)
        .fixed("heading-tau-1", 1, |(building, _)| building.first.supply)
        .fixed("heading-tau-2", 1, |(building, _)| building.first.back)
        .fixed("heading-tau-mean", 1, |(building, _)| building.first.mean())
        .formula("([heading-tau-1]+[heading-tau-2])/2")
        .under("group-temperature", 4)
        .fixed("heading-current-load", 3, |(building, _)| design.current_load(building.first.outdoor))
        .formula(&format!("({}-[heading-outdoor])/{}", design.indoor, design.difference()))
        .fixed("heading-supplied", 3, |(_, entry)| entry.supplied)
        .fixed("heading-g", 3, |(_, entry)| entry.flow)
        .formula_of(|(building, _)| {
            Some(format!(
                "{}*[heading-current-load]*[heading-supplied]*{}/([heading-tau-1]-[heading-tau-2])",
                building.fabric.losses,
                design.drop()
            ))
        })
        .fixed("heading-indoor", 1, |(building, entry)| design.indoor_at(building.first.outdoor, entry.supplied))
        .formula(&format!("[heading-outdoor]+[heading-supplied]*({}-[heading-outdoor])", design.indoor))
        .fixed("heading-heat-use", 1, |(building, entry)| {
            building.load_kw.map(|load| load * design.heat(building.fabric, building.first.outdoor, entry.supplied))
        })
        .formula_of(|(building, _)| {
            Some(format!("{}*{}*[heading-current-load]*[heading-supplied]", building.load_kw?, building.fabric.losses))
        })
        .fixed("heading-corrected-orifice", 1, |(building, entry)| entry.orifice_mm(building, 1.0))
        .formula_of(|(building, _)| Some(format!("{}/SQRT([heading-g])", building.orifice_mm?)))
        .styled(|(building, entry), cell| {
            let is_for_other_flow = [building.fabric.losses, building.fabric.surface] != [1.0; 2];
            if is_for_other_flow && entry.orifice_mm(building, 1.0).is_some() { cell.marked("*") } else { cell }
        })
        .under("group-worked-out", 6)
        .note("*", "note-orifice-for-design-flow")
        .done()
}

fn intervals(results: &Results, words: Words) -> Table {
    let mut listing = of_buildings("ledger-intervals", results, words);
    type Ends<'a> = &'a dyn Fn(&Building, &Entry) -> [Option<f64>; 2];
    let quantities: [(&str, u8, Ends); 5] = [
        ("heading-supplied", 3, &|_, entry| ends(entry.supplied_interval)),
        ("heading-g", 2, &|_, entry| entry.flow_ends()),
        ("heading-indoor", 1, &|_, entry| ends(entry.indoor_interval)),
        ("heading-heat-use", 1, &|building, entry| ends(entry.heat_interval).map(|end| Some(end? * building.load_kw?))),
        ("heading-corrected-orifice", 1, &|building, entry| {
            let [low, high] = entry.flow_ends();
            [high, low].map(|end| Some(ledger::orifice_mm(building.orifice_mm?, end?, 1.0)))
        }),
    ];
    for (label, decimals, of) in quantities {
        listing = listing
            .fixed("heading-low", decimals, |(building, entry)| of(building, entry)[0])
            .fixed("heading-high", decimals, |(building, entry)| of(building, entry)[1])
            .under(label, 2)
            .if_any(2);
    }
    listing.done()
}

fn works(results: &Results, words: Words) -> Table {
    let (buildings, entries) = (&results.survey.buildings, &results.entries);
    words
        .listing("works", &results.works)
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

fn remedies(results: &Results, words: Words) -> Table {
    let design = &results.survey.design;
    let unusual = results
        .survey
        .buildings
        .iter()
        .zip(&results.remedies)
        .filter(|(building, _)| building.fabric != Fabric::AS_DESIGNED);
    let ratios = |[.., least, most]: [f64; 4]| {
        Cell::markup([least, most].map(|ratio| words.locale.number(ratio, Digits::Fixed(2))).join("…"))
    };
    words
        .listing("remedies", unusual)
        .name("heading-consumer", |(building, _)| building.name.clone())
        .number("heading-p", Digits::UpTo(2), |(building, _)| building.fabric.losses)
        .number("heading-f", Digits::UpTo(2), |(building, _)| building.fabric.surface)
        .fixed("heading-supplied", 3, |(_, own)| own.untouched.map(|[supplied, _]| supplied))
        .fixed("heading-tau-2", 1, |(_, own)| own.untouched.map(|[_, back]| back))
        .fixed("heading-indoor", 1, |(_, own)| {
            own.untouched.map(|[supplied, _]| design.indoor_at(design.outdoor, supplied))
        })
        .under("group-at-design-flow", 3)
        .fixed("heading-g", 2, |(_, own)| own.throttled.map(|[flow, _]| flow))
        .styled(
            |(_, own), cell| {
                if own.throttled.is_some_and(|[flow, _]| flow < LEAST_FLOW) { cell.marked("*") } else { cell }
            },
        )
        .fixed("heading-tau-2", 1, |(_, own)| own.throttled.map(|[_, back]| back))
        .under("group-by-flow", 2)
        .fixed("heading-tau-1", 1, |(_, own)| own.mixed.map(|mixed| mixed[0]))
        .fixed("heading-tau-2", 1, |(_, own)| own.mixed.map(|mixed| mixed[1]))
        .centred("heading-mixing-ratio", |(_, own)| own.mixed.map_or(Cell::NOTHING, ratios))
        .under("group-by-mixing", 3)
        .note("*", "note-flow-too-low")
        .done()
}

fn rounds(results: &Results, words: Words) -> Table {
    let buildings = &results.survey.buildings;
    let times = |found: Option<(f64, crate::physics::uncertainty::Interval)>, factor: Option<f64>| {
        (
            found.zip(factor).map(|(found, factor)| found.0 * factor),
            ends(found.zip(factor).map(|(found, factor)| found.1.map(|p| p * factor))),
        )
    };
    words
        .listing("two-rounds", &results.rounds)
        .name("heading-consumer", |rounds| &buildings[rounds.building].name)
        .estimate("heading-p", Digits::Fixed(2), |rounds| {
            times(rounds.found.map(|found| (found.0, found.1)), Some(1.0))
        })
        .estimate("heading-true-load", Digits::Fixed(0), |rounds| {
            times(rounds.found.map(|found| (found.0, found.1)), buildings[rounds.building].load_kw)
        })
        .estimate("heading-article-p", Digits::Fixed(2), |rounds| times(rounds.by_article, Some(1.0)))
        .done()
}

fn graph(results: &Results, words: Words) -> Table {
    let (design, flow) = (&results.survey.design, results.source.as_ref().map(|source| source.flow));
    let at = |outdoor: f64, flow: f64| design.water(Fabric::AS_DESIGNED, outdoor, 1.0, flow);
    let half =
        |sign: char, flow: f64| format!("[heading-tau-mean]{sign}[heading-current-load]*{}/2/{flow}", design.drop());
    words
        .listing("temperature-table", design.outdoor_steps(2.0))
        .number("heading-outdoor", Digits::UpTo(1), |&outdoor| outdoor)
        .fixed("heading-current-load", 3, |&outdoor| design.current_load(outdoor))
        .fixed("heading-tau-mean", 1, |&outdoor| design.mean_water(Fabric::AS_DESIGNED, outdoor, 1.0))
        .formula(&format!("{}+{}*[heading-current-load]^0.8", design.indoor, design.head()))
        .fixed("heading-tau-1", 1, |&outdoor| at(outdoor, 1.0)[0])
        .formula(&half('+', 1.0))
        .fixed("heading-tau-2", 1, |&outdoor| at(outdoor, 1.0)[1])
        .formula(&half('-', 1.0))
        .under("group-at-design-flow", 2)
        .fixed("heading-tau-1", 1, |&outdoor| flow.map(|flow| at(outdoor, flow)[0]))
        .fixed("heading-tau-2", 1, |&outdoor| flow.map(|flow| at(outdoor, flow)[1]))
        .under("group-at-source-flow", 2)
        .if_any(2)
        .done()
}

fn look_up(results: &Results, words: Words) -> Table {
    let design = &results.survey.design;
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
