//! Dates and times, typed as text or stored as a spreadsheet's serial numbers.

use jiff::SignedDuration;
use jiff::civil::{Date, DateTime, Time, date};

use super::sheet::Value;
use super::units::{HOUR, MINUTE, Unit};
use super::words;

pub const SECONDS_A_DAY: f64 = 86_400.0;

#[derive(Debug, PartialEq)]
pub enum DateFault {
    NotADate,
    /// `01/02/2026`: the day and the month could be either way round.
    Ambiguous,
}

/// A spreadsheet's count of days. A small one is a time of day, 24:00 or a duration.
pub fn from_serial(days: f64, counts_from_1904: bool) -> Value {
    let seconds = (days * SECONDS_A_DAY).round();
    let epoch = if counts_from_1904 { date(1904, 1, 1) } else { date(1899, 12, 30) };
    match days {
        0.0..31.0 => Value::Clock(seconds),
        31.0..2_900_000.0 => after_midnight(epoch, seconds).map_or(Value::Number(days), Value::Moment),
        _ => Value::Number(days),
    }
}

pub fn after_midnight(day: Date, seconds: f64) -> Option<DateTime> {
    day.to_datetime(Time::MIN).checked_add(SignedDuration::try_from_secs_f64(seconds).ok()?).ok()
}

/// A date, a time, or both: `06.10.2026`, `2026-10-06T10:05`, `6 октября 2026 г.`, `24:00`.
pub fn parse(text: &str) -> Result<Value, DateFault> {
    let (day_text, clock) = split_clock(text).ok_or(DateFault::NotADate)?;
    match clock {
        Some(seconds) if day_text.trim().is_empty() => Ok(Value::Clock(seconds)),
        _ => after_midnight(parse_day(&day_text)?, clock.unwrap_or(0.0)).map(Value::Moment).ok_or(DateFault::NotADate),
    }
}

/// Takes the time out of the text. None if there is one and it is impossible.
fn split_clock(text: &str) -> Option<(String, Option<f64>)> {
    let Some(colon) = text.find(':') else { return Some((text.to_owned(), None)) };
    let before = text[..colon].trim_end_matches(|c: char| c.is_ascii_digit());
    let after = text[colon..].trim_start_matches(|c: char| c.is_ascii_digit() || c == ':' || c == '.');
    let parts: Vec<f64> =
        text[before.len()..text.len() - after.len()].split(':').map(str::parse).collect::<Result<_, _>>().ok()?;
    let (hours, minutes, seconds) = match parts[..] {
        [hours, minutes] => (hours, minutes, 0.0),
        [hours, minutes, seconds] => (hours, minutes, seconds),
        _ => return None,
    };
    let (hours, after) = match after.trim().to_ascii_lowercase().as_str() {
        "am" if hours <= 12.0 => (hours % 12.0, ""),
        "pm" if hours <= 12.0 => (hours % 12.0 + 12.0, ""),
        // The time is taken as the clock on the wall showed it.
        zone if is_zone(zone) => (hours, ""),
        _ => (hours, after),
    };
    let clock = hours * 3600.0 + minutes * 60.0 + seconds.round();
    let is_possible = minutes < 60.0 && seconds < 60.0 && clock <= SECONDS_A_DAY;
    is_possible.then(|| (format!("{} {after}", before.trim_end_matches('T')), Some(clock)))
}

/// `z`, `+03:00` or `-0500`. After a minus only whole hours count, since `10:00-10:05` is a span.
fn is_zone(text: &str) -> bool {
    let digits = text.get(1..).unwrap_or_default().replace(':', "");
    let is_offset = [2, 4].contains(&digits.len()) && digits.bytes().all(|byte| byte.is_ascii_digit());
    text == "z" || is_offset && (text.starts_with('+') || text.starts_with("-0") && digits.ends_with("00"))
}

/// As [`parse`], where a time is expected: `10.05`, `10-05` and `10 ч 05 мин` are times too.
pub fn parse_moment(text: &str) -> Result<Value, DateFault> {
    parse(text).or_else(|fault| with_colon(text).map_or(Err(fault), |text| parse(&text)))
}

fn with_colon(text: &str) -> Option<String> {
    let is_digit = |c: char| c.is_ascii_digit();
    let clock = text.trim_end_matches(|c| !is_digit(c));
    let before_minutes = clock.trim_end_matches(is_digit);
    let to_hours = before_minutes.trim_end_matches(|c| !is_digit(c));
    let (mark, minutes) = (&before_minutes[to_hours.len()..], &clock[before_minutes.len()..]);
    let day = to_hours.trim_end_matches(is_digit);
    let is_marked = [".", "-", "–"].contains(&mark) && minutes.len() == 2 || Unit::parse(mark) == Some(HOUR);
    let is_ended = clock.len() == text.len() || Unit::parse(&text[clock.len()..]) == Some(MINUTE);
    (is_marked && is_ended && (day.is_empty() || day.ends_with(' '))).then(|| format!("{to_hours}:{minutes}"))
}

fn parse_day(text: &str) -> Result<Date, DateFault> {
    let mut numbers: Vec<(i16, usize)> = Vec::new();
    for digits in text.split(|c: char| !c.is_ascii_digit()).filter(|digits| !digits.is_empty()) {
        numbers.push((digits.parse().map_err(|_| DateFault::NotADate)?, digits.len()));
    }
    let mut named_month = None;
    for word in text.split(|c: char| !c.is_alphabetic()).filter(|word| !word.is_empty()) {
        match words::month(word) {
            Some(month) if named_month.is_none() => named_month = Some(month),
            None if words::is("word-year", word) => {}
            _ => return Err(DateFault::NotADate),
        }
    }
    let (year, month, day) = match (named_month, &numbers[..]) {
        (Some(month), &[year @ (_, 4), (day, _)] | &[(day, _), year]) => (year, month, day),
        (None, &[year @ (_, 4), (month, _), (day, _)]) => (year, month, day),
        (None, &[(first, _), (second, _), year]) if text.contains('/') && first <= 12 && first != second => {
            if second <= 12 {
                return Err(DateFault::Ambiguous);
            }
            (year, first, second)
        }
        (None, &[(day, _), (month, _), year]) => (year, month, day),
        _ => return Err(DateFault::NotADate),
    };
    let year = match year {
        (year, 4) => year,
        (year, 2) => year + if year < 70 { 2000 } else { 1900 },
        _ => return Err(DateFault::NotADate),
    };
    let small = |number: i16| i8::try_from(number).map_err(|_| DateFault::NotADate);
    Date::new(year, small(month)?, small(day)?).map_err(|_| DateFault::NotADate)
}

/// What Excel writes to a CSV file for a name that it took for a date: `10.янв` or `1-Oct`.
pub fn is_day_and_month(text: &str) -> bool {
    text.split_once(['.', '-']).is_some_and(|(day, month)| {
        day.parse::<u8>().is_ok_and(|day| day <= 31) && month.chars().count() <= 4 && words::month(month).is_some()
    })
}
