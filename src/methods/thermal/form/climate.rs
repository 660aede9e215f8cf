//! Reads the months and the surroundings, and takes mean-annual temperatures from them (6.2).

use super::fields::*;
use crate::locale::Message;
use crate::methods::thermal::input::{Ambient, Around, Network, Period};
use crate::physics::PerLine;
use crate::problem::{Findings, Place};
use crate::workbook::form::Field;
use crate::workbook::sheet::Value;
use crate::workbook::{Cell, Contents, words};

/// No heating season is shorter; fewer months are an extract, not the year.
const LEAST_MONTHS: usize = 5;
const JULY: usize = 6;
const DAYS: [f64; 12] = [31.0, 29.0, 31.0, 30.0, 31.0, 30.0, 31.0, 31.0, 30.0, 31.0, 30.0, 31.0];

/// `needs` says whether the soil's and the air's temperatures are needed. Also says whether the seasons are assumed.
pub fn read(contents: &Contents, needs: Ambient<bool>, findings: &mut Findings) -> (Vec<Period>, bool) {
    let Some(table) = contents.optional(&CLIMATE, findings) else { return Default::default() };
    let (mut periods, mut stated): (Vec<Period>, Vec<_>) = Default::default();
    let mut place = Place::default();
    let mut hours_so_far = [0.0; 12];
    let (mut above, mut is_listed) = (None, [false; 12]);
    for row in table.rows(findings) {
        let cell = row.get(&MONTH);
        if cell.words().is_some_and(|text| words::is("word-whole-year", text)) {
            continue;
        }
        // A month's second regime may leave the month out.
        if above.is_none() || !cell.is_blank() {
            above = Some(cell.required(findings, month));
        }
        above.iter().flatten().for_each(|(month, _)| is_listed[*month as usize - 1] = true);
        place.sheet = cell.place().sheet;
        let hours_cell = row.get(&MONTH_HOURS);
        // The heating season's hours and the summer's may each have a column.
        let parts = Vec::from_iter(row.all(&MONTH_HOURS).filter_map(|cell| cell.number(findings)));
        let hours = parts.into_iter().reduce(|a, b| a + b).or_else(|| hours_cell.required(findings, Cell::number));
        let Some(hours) = hours.filter(|&hours| hours > 0.0) else { continue };
        let water = PerLine::from_fn(|line| row.get(&MONTH_WATER[line]).required(findings, Cell::number)).both();
        let [soil, air] =
            [(row.get(&MONTH_SOIL), needs.soil), (row.get(&MONTH_AIR), needs.air)].map(|(cell, is_needed)| {
                if is_needed { cell.required(findings, Cell::number) } else { cell.number(findings) }
            });
        let Some(((month, name), water_c)) = above.clone().flatten().zip(water) else { continue };
        let index = month as usize - 1;
        hours_so_far[index] += hours;
        if hours_so_far[index] > DAYS[index] * 24.0 {
            let message = Message::new("too-many-hours").number("hours", hours_so_far[index], 0);
            hours_cell.fail::<()>(message.number("most", DAYS[index] * 24.0, 0), findings);
        }
        if water_c.back > water_c.supply {
            row.get(&MONTH_WATER.back).fail::<()>(Message::new("annual-return-not-colder"), findings);
        }
        stated.push(super::seasons::stated_hours(&row, hours, findings));
        periods.push(Period {
            name,
            month,
            hours,
            heating_hours: hours,
            water_c,
            ambient: Ambient { soil, air, room: None },
        });
    }
    // One gap over midsummer is a network that works only in the heating season.
    let gaps = (0..12).filter(|&index| is_listed[index] && !is_listed[(index + 1) % 12]).count();
    if months(&periods).is_some() && gaps > usize::from(!is_listed[JULY]) {
        let missing =
            (0..12).filter(|&index| !is_listed[index]).map(|index| Message::new(format!("month-{}", index + 1)));
        findings.warn(place, Message::new("months-missing").list("months", missing));
    }
    let is_assumed = super::seasons::settle(&mut periods, &stated);
    (periods, is_assumed)
}

/// A typed figure that the months contradict is still the one that is used.
pub fn compared(
    contents: &Contents,
    field: &'static Field,
    found: Option<f64>,
    tolerance: f64,
    findings: &mut Findings,
) -> Option<f64> {
    let cell = contents.settings.get(field);
    let typed = cell.number(findings)?;
    if let Some(found) = found.filter(|found| (typed - found).abs() > tolerance) {
        let message = Message::new("differs-from-climate").with("column", field.name());
        findings.warn(cell.place(), message.number("typed", typed, 1).number("found", found, 1));
    }
    Some(typed)
}

/// A month's number, and the text that names it if that says more than the month.
fn month(cell: &Cell, findings: &mut Findings) -> Option<(i16, String)> {
    if let Some(Value::Moment(moment)) = cell.moment(&mut Findings::default()) {
        return Some((moment.month().into(), String::new()));
    }
    let text = cell.text(findings)?;
    let named = text.split(|c: char| !c.is_alphabetic()).find_map(words::month);
    let month = named
        .or_else(|| words::roman_month(&text))
        .or_else(|| text.parse().ok().filter(|month| (1..=12).contains(month)))
        .or_else(|| cell.fail(Message::new("not-a-month"), findings))?;
    Some((month, if text.contains([' ', '(', ',']) { text } else { String::new() }))
}

fn months(periods: &[Period]) -> Option<Vec<Vec<&Period>>> {
    let by_month = (1..=12).map(|month| Vec::from_iter(periods.iter().filter(|period| period.month == month)));
    Some(Vec::from_iter(by_month.filter(|periods| !periods.is_empty()))).filter(|months| months.len() >= LEAST_MONTHS)
}

/// The mean of the working months, plain or by their hours; a split month's is always by its parts' hours.
pub fn annual_mean(periods: &[Period], is_weighted: bool, of: &dyn Fn(&Period) -> Option<f64>) -> Option<f64> {
    let months = months(periods)?;
    let of_month = |parts: &Vec<&Period>| {
        let weighted: Option<f64> = parts.iter().map(|period| Some(of(period)? * period.hours)).sum();
        Some(weighted? / parts.iter().map(|period| period.hours).sum::<f64>())
    };
    if is_weighted {
        return of_month(&months.concat());
    }
    Some(months.iter().map(of_month).sum::<Option<f64>>()? / months.len() as f64)
}

pub fn hours_a_year(periods: &[Period]) -> Option<f64> {
    months(periods).map(|_| periods.iter().map(|period| period.hours).sum())
}

/// The temperatures around the ring that its sections need. `known` ones need not be typed.
pub fn ring_ambient(
    contents: &Contents,
    fields: &'static Ambient<Field>,
    known: Ambient,
    network: &Network,
    findings: &mut Findings,
) -> Ambient {
    Ambient::from_fn(|around| {
        let (cell, known) = (contents.settings.get(&fields[around]), known[around]);
        let is_needed =
            network.on_ring().any(|own| Around::of(own.laying) == around && own.own_test_ambient_c.is_none());
        if cell.is_blank() && (known.is_some() || !is_needed) { known } else { cell.required(findings, Cell::number) }
    })
}
