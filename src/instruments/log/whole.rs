//! Every log of a book, on one timeline.

use super::read::Collector;
use super::readings::{Span, span};
use super::series::Series;
use super::sites::Sites;
use super::time::{Stamp, Timeline};
use super::{columns, doubts, places, preamble, time};
use crate::forms::cover::TEST_DATE;
use crate::locale::Message;
use crate::problem::Findings;
use crate::workbook::Contents;
use crate::workbook::date::SECONDS_A_DAY;
use crate::workbook::form::TableForm;

#[derive(Default)]
pub struct Log {
    pub series: Vec<Series>,
    pub timeline: Timeline,
    /// The beginning of the test's day, if the readings have dates.
    pub midnight: Option<f64>,
}

pub fn read(contents: &Contents, form: &'static TableForm, sites: Sites, findings: &mut Findings) -> Log {
    let Some(table) = contents.optional(form, findings) else { return Log::default() };
    let mut layouts = Vec::from_iter(table.split().map(|table| columns::lay_out(table, sites, findings)));
    let own_sites = places::settle(&mut layouts, contents, sites, findings);
    let date_cell = contents.settings.get(&TEST_DATE);
    let stated_day = date_cell.date(findings);
    let likely_day = stated_day.or_else(|| layouts.iter().find_map(|layout| time::plain_day(&layout.table)));

    let (mut timeline, mut sheets) = (Timeline::default(), Vec::new());
    let placed = Vec::from_iter(layouts.iter().zip(own_sites.iter().map(String::as_str)));
    for of_sheet in placed.chunk_by(|a, b| a.0.table.sheet().name == b.0.table.sheet().name) {
        let mut collector = Collector::default();
        of_sheet
            .iter()
            .for_each(|&(layout, site)| collector.read(layout, site, sites, likely_day, &mut timeline, findings));
        // A date in a title that is far from the test's is that of something else.
        let is_near = |day: &jiff::civil::Date| likely_day.is_some_and(|likely| (likely - *day).get_days().abs() <= 3);
        let titled = preamble::dates(&of_sheet[0].0.table).first().copied().filter(is_near);
        let is_dated = collector.is_dated;
        let series = collector.finish(findings);
        let span = series.iter().map(|series| span(&series.readings)).reduce(Span::joined);
        sheets.extend(span.map(|span| (series, span, is_dated, titled)));
    }

    let dated = Vec::from_iter(sheets.iter().filter(|(_, _, is_dated, _)| *is_dated).map(|(_, span, ..)| *span));
    let is_logged =
        |midnight: &f64| dated.iter().any(|span| span.from < midnight + SECONDS_A_DAY && *midnight <= span.to);
    let stated = stated_day.filter(|_| !dated.is_empty()).map(|day| timeline.midnight(day));
    let midnight = stated.filter(is_logged).or_else(|| time::common_midnight(&dated));
    if let Some(day) = midnight.filter(|_| midnight != stated).and_then(|midnight| timeline.day(midnight)) {
        let day = day.strftime("%d.%m.%Y").to_string();
        match stated {
            Some(_) => findings.warn(date_cell.place(), Message::new("log-not-on-test-date").with("day", day)),
            None => _ = findings.ask(date_cell.question().proposing(Some(day))),
        }
    }
    let (mut all, mut first) = (Vec::new(), None);
    for (mut series, span, is_dated, titled) in sheets {
        let shift = match (titled, midnight) {
            _ if is_dated => 0.0,
            (Some(day), Some(_)) => timeline.midnight(day),
            (_, Some(midnight)) => time::anchoring(span, midnight, &dated),
            (_, None) => {
                Stamp { seconds: span.from, is_dated: false }.near(Some(*first.get_or_insert(span.from))) - span.from
            }
        };
        series.iter_mut().for_each(|series| series.shift(shift));
        all.append(&mut series);
    }
    let mut series = doubts::merged(all, findings);
    midnight.into_iter().for_each(|midnight| time::settle_other_days(&mut series, midnight, &timeline, findings));
    Log { series, timeline, midnight }
}
