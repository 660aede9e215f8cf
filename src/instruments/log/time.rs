//! A log's dates and times: how they are written, and which day they belong to.

use jiff::civil::Date;

use super::form::{DATE, TIME};
use super::preamble;
use super::readings::{Span, span};
use super::series::Series;
use crate::locale::Message;
use crate::problem::Findings;
use crate::problem::question::{Choice, Question, SKIP};
use crate::workbook::Table;
use crate::workbook::date::{self, Order, SECONDS_A_DAY, Style};
use crate::workbook::sheet::Value;

/// A cell's moment.
#[derive(Clone, Copy)]
pub struct Stamp {
    pub seconds: f64,
    pub is_dated: bool,
}

impl Stamp {
    /// An undated time on the day that puts it nearest to another moment.
    pub fn near(self, other: Option<f64>) -> f64 {
        match other.filter(|_| !self.is_dated) {
            Some(other) => self.seconds + ((other - self.seconds) / SECONDS_A_DAY).round() * SECONDS_A_DAY,
            None => self.seconds,
        }
    }
}

/// Turns cells into seconds. Times without a date run on past midnight.
#[derive(Default)]
pub struct Timeline {
    /// The first dated reading's midnight, which undated times count from.
    epoch: Option<jiff::civil::Date>,
}

impl Timeline {
    pub fn seconds(&mut self, moment: &Value, day: Option<jiff::civil::Date>) -> Option<Stamp> {
        let mut since_epoch = |moment: jiff::civil::DateTime| {
            moment.duration_since(self.epoch.get_or_insert(moment.date()).at(0, 0, 0, 0)).as_secs_f64()
        };
        match (moment, day) {
            (Value::Moment(moment), _) => Some(Stamp { seconds: since_epoch(*moment), is_dated: true }),
            (Value::Clock(seconds), Some(day)) => {
                Some(Stamp { seconds: since_epoch(day.at(0, 0, 0, 0)) + seconds, is_dated: true })
            }
            (Value::Clock(seconds), None) => Some(Stamp { seconds: *seconds, is_dated: false }),
            _ => None,
        }
    }

    pub fn midnight(&mut self, day: Date) -> f64 {
        self.seconds(&Value::Clock(0.0), Some(day)).map_or(0.0, |stamp| stamp.seconds)
    }

    pub fn day(&self, seconds: f64) -> Option<Date> {
        Some(date::after_midnight(self.epoch?, seconds)?.date())
    }
}

pub fn stamps<'a>(table: &Table<'a>) -> Vec<&'a Value> {
    let is_stamp = |field| field == &DATE || field == &TIME;
    let columns =
        table.columns().into_iter().filter(|column| column.found().is_some_and(|found| is_stamp(found.field)));
    columns.flat_map(|column| column.values()).collect()
}

fn days(stamps: &[&Value], style: Style) -> Vec<Date> {
    let day = |value: &&Value| match value.as_text().map_or(Ok((*value).clone()), |text| style.parse(text)) {
        Ok(Value::Moment(moment)) => Some(moment.date()),
        _ => None,
    };
    stamps.iter().filter_map(day).collect()
}

/// A day of the table, if its dates can be read in one way only.
pub fn plain_day(table: &Table) -> Option<Date> {
    let stamps = stamps(table);
    let mut readings = Vec::from_iter(Order::ALL.map(|order| days(&stamps, Style { order: Some(order), year: None })));
    readings.retain(|days| !days.is_empty());
    let is_dotted = stamps
        .iter()
        .filter_map(|value| value.as_text())
        .all(|text| text.split(' ').next().is_some_and(|day| day.contains('.')));
    readings
        .first()
        .filter(|first| is_dotted || readings.iter().all(|days| days == *first))
        .map(|days| days[days.len() / 2])
}

/// The order of day and month is that which makes all the column dates, and days that follow each other;
/// or else that which meets the test's date.
pub fn style(table: &Table, test_day: Option<Date>, findings: &mut Findings) -> Style {
    let year = preamble::dates(table).first().copied().or(test_day).map(Date::year);
    // «08.10» under «Время» is no 8 October.
    let is_day = |text: &str| !matches!(date::parse_moment(text), Ok(Value::Clock(_))) || !table.has(&TIME);
    let stamps = Vec::from_iter(stamps(table).into_iter().filter(|value| value.as_text().is_some_and(is_day)));
    let read = |order| (order, days(&stamps, Style { order: Some(order), year }));
    let mut orders = Vec::from_iter(Order::ALL.map(read));
    let extent =
        |days: &[Date]| days.iter().max().zip(days.iter().min()).map_or(0, |(last, first)| (*last - *first).get_days());
    let meets_test =
        |days: &[Date]| test_day.is_some_and(|test| days.iter().any(|day| (*day - test).get_days().abs() <= 1));
    let first = stamps
        .iter()
        .filter_map(|value| value.as_text())
        .find(|text| matches!(date::loosely(text), Some(Value::Moment(_))));
    let is_usual = first.is_none_or(|text| !text.split(' ').next().unwrap_or(text).contains(['/', '-']));
    let merit = |(order, days): &(Order, Vec<Date>)| {
        (days.len(), is_usual && *order == Order::DayMonthYear && extent(days) < 300, -extent(days), meets_test(days))
    };
    let best = orders.iter().map(merit).max();
    orders.retain(|order| Some(merit(order)) == best);
    orders.dedup_by(|a, b| a.1 == b.1);
    if let [(order, _)] = orders[..] {
        return Style { order: Some(order), year };
    }
    let choice = |(order, days): &(Order, Vec<Date>)| Choice {
        id: format!("{order:?}"),
        text: Message::new("choice-date")
            .with("day", days[0].day() as usize)
            .with("month", Message::new(format!("month-{}", days[0].month())))
            .with("year", days[0].year().to_string()),
    };
    let message = Message::new("ask-date-order").with("text", first.unwrap_or_default());
    let answer =
        findings.ask(Question::new(message, &[&table.sheet().name], table.place()).among(orders.iter().map(choice)));
    Style { order: Order::ALL.into_iter().find(|order| Some(format!("{order:?}")) == answer), year }
}

/// The midnight of the day that most of these spans touch; of several, that of the shortest span's beginning.
pub fn common_midnight(spans: &[Span]) -> Option<f64> {
    let shortest = spans.iter().min_by(|a, b| a.length().total_cmp(&b.length()))?;
    let midnights = [shortest].into_iter().chain(spans).map(|span| (span.from / SECONDS_A_DAY).floor() * SECONDS_A_DAY);
    let touching = |midnight: &f64| {
        spans.iter().filter(|span| span.shared(Span::new(*midnight, midnight + SECONDS_A_DAY)).length() > 0.0).count()
    };
    midnights.rev().max_by_key(touching)
}

/// What moves an undated span to the test's day, or to the next if more of the dated logs are there.
pub fn anchoring(undated: Span, midnight: f64, dated: &[Span]) -> f64 {
    let shared = |shift: f64| {
        dated.iter().map(|span| span.shared(undated.map(|end| end + shift)).length().max(0.0)).sum::<f64>()
    };
    if shared(midnight + SECONDS_A_DAY) > 2.0 * shared(midnight) { midnight + SECONDS_A_DAY } else { midnight }
}

/// An instrument that was not read on the test's day, nor at the same time as one that was, is of another test.
pub fn settle_other_days(all: &mut Vec<Series>, midnight: f64, timeline: &Timeline, findings: &mut Findings) {
    let spans = Vec::from_iter(all.iter().map(|series| span(&series.readings)));
    let on_the_day = Vec::from_iter(
        spans.iter().filter(|span| span.shared(Span::new(midnight + 1.0, midnight + SECONDS_A_DAY)).length() >= 0.0),
    );
    let shown = |seconds| timeline.day(seconds).map(|day| day.strftime("%d.%m.%Y").to_string()).unwrap_or_default();
    let mut told = std::collections::HashSet::new();
    all.retain_mut(|series| {
        let own = span(&series.readings);
        if series.readings.len() < 3
            || on_the_day.iter().any(|span| span.shared(own).length() > series.period)
            || on_the_day.contains(&&own)
        {
            return true;
        }
        let sheet = series.place.sheet.clone().unwrap_or_default();
        let about = |code| {
            Message::new(code).with("from", shown(own.from)).with("to", shown(own.to)).with("day", shown(midnight))
        };
        let question = Question::new(about("ask-other-day"), &[&sheet], series.place.clone());
        let is_one_day = own.length() <= SECONDS_A_DAY;
        let question = question.among_labels(&[SKIP, "choice-wrong-date"][..1 + usize::from(is_one_day)]);
        match findings.ask(question.proposing(Some(SKIP))).as_deref() {
            Some("choice-wrong-date") => {
                series.shift(midnight - (own.from / SECONDS_A_DAY).floor() * SECONDS_A_DAY);
                return true;
            }
            _ if !told.insert(sheet) => {}
            Some(_) => findings.warn(series.place.clone(), about("other-day-skipped")),
            None => findings.error(series.place.clone(), about("log-of-other-day")),
        }
        false
    });
}
