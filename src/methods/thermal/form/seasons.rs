//! Which of the climate sheet's hours are the heating season's.

use super::fields::{MONTH, MONTH_HOURS, SEASON};
use crate::methods::thermal::input::Period;
use crate::problem::Findings;
use crate::workbook::{Row, words};

/// Heating stops when the days are warmer than this on average.
const HEATING_BELOW_C: f64 = 8.0;

fn is_heating(text: &str) -> Option<bool> {
    // «Non-heating» mentions both.
    let is_summer = words::mentions("word-summer", text);
    (is_summer || words::mentions("word-heating-season", text)).then_some(!is_summer)
}

/// As a row says: in its own column, beside its month, or by the captions over its hours.
pub fn stated_hours(row: &Row, hours: f64, findings: &mut Findings) -> Option<f64> {
    let chosen = row.get(&SEASON).choice(findings).map(|choice| choice == "season-heating");
    if let Some(is_heating) = chosen.or_else(|| is_heating(row.get(&MONTH).words()?)) {
        return Some(if is_heating { hours } else { 0.0 });
    }
    let columns = row.all(&MONTH_HOURS).zip(row.columns(&MONTH_HOURS));
    let columns = Vec::from_iter(columns.map(|(cell, column)| (is_heating(&column.cells().join(" ")), cell)));
    let heating = columns.iter().filter(|(is_heating, _)| *is_heating != Some(false));
    let heating = heating.fold(0.0, |sum, (_, cell)| sum + cell.number(&mut Findings::default()).unwrap_or(0.0));
    columns.iter().any(|(is_heating, _)| is_heating.is_some()).then_some(heating)
}

/// Fills in the hours that no row states, and says whether any were left to it.
pub fn settle(periods: &mut [Period], stated: &[Option<f64>]) -> bool {
    let has_summer = periods.iter().any(|own| (6..=8).contains(&own.month));
    let is_seasonal = |index: usize| {
        let own = &periods[index];
        // Counted towards midsummer, from either side.
        let (is_spring, warmth) = (own.month <= 7, |other: &Period| -(other.month - 7).abs());
        let half = || periods.iter().enumerate().filter(|(_, other)| (other.month <= 7) == is_spring);
        let parts = |month: i16| half().filter(move |(_, other)| other.month == month);
        // The season turns in the month that has two rows, whose warmer water or wintry side is the season's.
        match half().find(|(_, other)| parts(other.month).count() > 1) {
            Some((_, turning)) if turning.month != own.month => warmth(own) < warmth(turning),
            Some(_) => {
                let rank = |(at, other): &(usize, &Period)| {
                    ((other.water_c.sum() * 10.0) as i64, if is_spring { -(*at as i64) } else { *at as i64 })
                };
                parts(own.month).max_by_key(rank).is_some_and(|(at, _)| at == index)
            }
            None => own.ambient.air.map_or(!(5..=9).contains(&own.month), |air| air <= HEATING_BELOW_C),
        }
    };
    // Beside rows that are marked as summer's, the unmarked ones go by the same signs.
    let found = Vec::from_iter((0..periods.len()).map(|index| !has_summer || is_seasonal(index)));
    for ((period, stated), is_heating) in periods.iter_mut().zip(stated).zip(found) {
        period.heating_hours = stated.unwrap_or(if is_heating { period.hours } else { 0.0 });
    }
    has_summer && stated.contains(&None)
}
