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

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Order {
    DayMonthYear,
    MonthDayYear,
    YearMonthDay,
}

/// What a column as a whole, or the test's date, says of the dates in it.
#[derive(Clone, Copy, Debug, Default)]
pub struct Style {
    pub order: Option<Order>,
    /// For `28.10`.
    pub year: Option<i16>,
}

impl Order {
    pub const ALL: [Self; 3] = [Self::DayMonthYear, Self::MonthDayYear, Self::YearMonthDay];
}

impl Style {
    /// A date, a time, or both: `06.10.2026`, `2026-10-06T10:05`, `6 октября 2026 г.`, `24:00`.
    pub fn parse(self, text: &str) -> Result<Value, DateFault> {
        let (day_text, clock) = split_clock(&end_of_period(text)).ok_or(DateFault::NotADate)?;
        match clock {
            Some(seconds) if day_text.trim().is_empty() => Ok(Value::Clock(seconds)),
            _ => after_midnight(parse_day(&day_text, self)?, clock.unwrap_or(0.0))
                .map(Value::Moment)
                .ok_or(DateFault::NotADate),
        }
    }

    /// The same where a time is expected: `10.05`, `10-05`, `10 ч 05 мин` and `10 ч` are times too.
    pub fn parse_moment(self, text: &str) -> Result<Value, DateFault> {
        let as_time = with_colon(text).or_else(|| {
            let hours = text.trim_end_matches(|c: char| !c.is_ascii_digit());
            (Unit::parse(&text[hours.len()..]) == Some(HOUR)).then(|| format!("{hours}:00"))
        });
        as_time.and_then(|text| self.parse(&text).ok()).map_or_else(|| self.parse(text), Ok)
    }
}

pub fn parse(text: &str) -> Result<Value, DateFault> {
    Style::default().parse(text)
}

pub fn parse_moment(text: &str) -> Result<Value, DateFault> {
    Style::default().parse_moment(text)
}

/// What the text is in some style, for telling a column of times from any other.
pub fn loosely(text: &str) -> Option<Value> {
    let year = text.contains(':').then_some(2000);
    Order::ALL.into_iter().find_map(|order| Style { order: Some(order), year }.parse(text).ok())
}

/// `11:00` of `10:00–11:00`, with the date before it.
fn end_of_period(text: &str) -> std::borrow::Cow<'_, str> {
    let colon = text.find(':').filter(|_| text.starts_with(|c: char| c.is_ascii_digit())).unwrap_or(text.len());
    let halves = text[colon..]
        .split_once(['-', '–'])
        .filter(|(_, end)| end.contains(':') && !is_zone(&format!("-{end}")) || colon < 3 && end.contains(':'));
    match halves {
        Some((_, end)) if end.trim().contains(' ') => end.trim().into(),
        Some((_, end)) => {
            format!("{}{}", text[..colon].trim_end_matches(|c: char| c.is_ascii_digit()), end.trim()).into()
        }
        None => text.into(),
    }
}

/// The dates that a sentence holds, each as its first day: `19-20 мая 2026 г.` is the 19th.
pub fn in_text(text: &str) -> Vec<Date> {
    let pieces = Vec::from_iter(text.split([' ', '_']).map(|word| word.trim_matches(|c: char| !c.is_alphanumeric())));
    let day_of = |words: &[&str]| {
        let from = words[0].split_once(['-', '–']).filter(|(from, to)| from.len() <= 2 && !to.contains('-'));
        let first = from.map_or(words[0].to_owned(), |(from, to)| {
            format!("{from}{}", to.trim_start_matches(|c: char| c.is_ascii_digit()))
        });
        let is_date = words.len() == 1 || words::month(words[1]).is_some();
        match parse(&[&[first.as_str()], &words[1..]].concat().join(" ")) {
            Ok(Value::Moment(moment)) if is_date && (1990..2100).contains(&moment.year()) => Some(moment.date()),
            _ => None,
        }
    };
    (0..pieces.len())
        .filter_map(|start| [1, 3].into_iter().find_map(|length| day_of(pieces.get(start..start + length)?)))
        .collect()
}

/// The first day of `III кв. 2027`, `03.2026` or `март 2026`.
pub fn first_day(text: &str) -> Option<Date> {
    let pieces =
        text.split(|c: char| !c.is_alphanumeric()).filter(|piece| !piece.is_empty() && !words::is("word-year", piece));
    let quarter = |text: &str| {
        ["I", "II", "III", "IV"]
            .iter()
            .position(|own| *own == text.replace('І', "I"))
            .or(text.parse::<usize>().ok().and_then(|number| number.checked_sub(1)))
    };
    let (month, year) = match Vec::from_iter(pieces)[..] {
        [number, word, year] if words::is("word-quarter", word) => {
            (i16::try_from(quarter(number).filter(|&index| index < 4)? * 3 + 1).ok()?, year)
        }
        [month, year] => (words::month(month).or(month.parse().ok())?, year),
        _ => return None,
    };
    Date::new(year.parse().ok().filter(|year| (1990..2100).contains(year))?, i8::try_from(month).ok()?, 1).ok()
}

/// Takes the time out of the text. None if there is one and it is impossible.
fn split_clock(text: &str) -> Option<(String, Option<f64>)> {
    let Some(colon) = text.find(':') else {
        // An hourly archive may give the hour alone: `16.11.2023 07`.
        let dated =
            text.split_once(' ').filter(|(day, hour)| day.matches(['.', '/', '-']).count() == 2 && hour.len() <= 2);
        let hour = dated.and_then(|(day, hour)| Some((day, hour.parse::<u8>().ok().filter(|&hour| hour <= 24)?)));
        return Some(
            hour.map_or((text.to_owned(), None), |(day, hour)| (day.to_owned(), Some(f64::from(hour) * 3600.0))),
        );
    };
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

fn parse_day(text: &str, style: Style) -> Result<Date, DateFault> {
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
    if numbers.len() + usize::from(named_month.is_some()) == 2 && style.order != Some(Order::YearMonthDay) {
        numbers.extend(style.year.map(|year| (year, 4)));
    }
    let (year, month, day) = match (named_month, &numbers[..]) {
        (Some(month), &[year @ (_, 4), (day, _)] | &[(day, _), year]) => (year, month, day),
        (None, &[year @ (_, 4), (month, _), (day, _)]) => (year, month, day),
        (None, &[year, (month, _), (day, 0..=2)]) if style.order == Some(Order::YearMonthDay) => (year, month, day),
        (None, &[(month, _), (day, _), year]) if style.order == Some(Order::MonthDayYear) => (year, month, day),
        (None, &[(first, _), (second, _), year])
            if style.order.is_none() && text.contains('/') && first <= 12 && first != second =>
        {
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
