//! A log as a graph against the clock, with an interval marked.

use jiff::civil::Date;

use super::readings::{Reading, Span, clock};
use crate::document::drawing::{Drawing, Pen, SHADE, WHITE};
use crate::document::legend::{self, Sample};
use crate::document::plot::{self, LABEL_SIZE, Scale};
use crate::document::table::Align;
use crate::document::text_area;
use crate::locale::{Locale, Message};
use crate::workbook::date::{SECONDS_A_DAY, after_midnight};

pub struct Trace {
    pub readings: Vec<Reading>,
    pub pens: &'static [Pen],
}

pub struct Panel {
    pub title: String,
    pub curves: Vec<Trace>,
    pub marked: Option<Span>,
}

const LEFT: f64 = 52.0;
const GAP: f64 = 12.0;

/// What a long log of many points needs besides its clock.
#[derive(Clone, Copy)]
pub struct Names {
    /// So many of each panel's first curves carry their numbers.
    pub curves: usize,
    /// The day that the moments count from. Without it the days are numbered.
    pub first_day: Option<Date>,
}

/// Panels one above another over one time axis.
pub fn draw(panels: &[Panel], key: &[(Sample, String)], panel_height: f64, locale: &Locale) -> Drawing {
    draw_named(panels, key, panel_height, None, locale)
}

pub fn draw_named(
    panels: &[Panel],
    key: &[(Sample, String)],
    panel_height: f64,
    names: Option<Names>,
    locale: &Locale,
) -> Drawing {
    let width = text_area(locale.language, false).0;
    let bottom = panels.len() as f64 * (panel_height + GAP) - GAP + 5.0;
    let caption = bottom + if names.is_some() { 34.0 } else { 22.0 };
    let mut drawing = Drawing::new(width, caption + 6.0);
    let right = width - 14.0;
    let (first, last) = plot::bounds(
        panels.iter().flat_map(|panel| &panel.curves).flat_map(|curve| &curve.readings).map(|reading| reading.moment),
    );
    let time = Scale::exact(first, last.max(first + 60.0), LEFT, right);
    for (index, panel) in panels.iter().enumerate() {
        let top = 5.0 + index as f64 * (panel_height + GAP);
        let values = Scale::covering(
            panel.curves.iter().flat_map(|curve| &curve.readings).map(|reading| reading.value),
            top + panel_height,
            top,
        );
        if let Some(Span { from, to }) = panel.marked {
            drawing.rectangle(
                (time.at(from.max(first)), top),
                (time.at(to.min(last)), top + panel_height),
                None,
                SHADE,
            );
        }
        plot::vertical_axis(&mut drawing, &values, (LEFT, right), locale);
        plot::frame(&mut drawing, (LEFT, top), (right, top + panel_height));
        drawing.upright_text(&panel.title, (6.0, top + panel_height / 2.0), LABEL_SIZE, Align::Centre);
        for (Trace { readings, pens }, number) in panel.curves.iter().zip(1..) {
            let points: Vec<_> =
                thinned(readings).into_iter().map(|own| (time.at(own.moment), values.at(own.value))).collect();
            pens.iter().for_each(|&pen| drawing.line(points.clone(), pen));
            // About the middle the curves run level and apart; neighbours' numbers are staggered.
            let place = points.get(points.len() * (12 + number % 3) / 32);
            if let Some(&(x, y)) = place.filter(|_| names.is_some_and(|names| number <= names.curves)) {
                drawing.rectangle((x - 5.0, y - 3.5), (x + 5.0, y + 3.5), None, WHITE);
                drawing.text_if_free(&format!("*{number}*"), &[(x, y)], LABEL_SIZE);
            }
        }
    }
    let steps = [1.0, 2.0, 5.0, 10.0, 15.0, 30.0, 60.0, 120.0, 240.0, 360.0, 720.0].map(|minutes| minutes * 60.0);
    let step = steps
        .into_iter()
        .find(|step| (last - first) / step <= 12.0)
        .unwrap_or(((last - first) / 12.0 / 86_400.0).ceil() * 86_400.0);
    let ticks = ((first / step).ceil() as i64..=(last / step).floor() as i64)
        .map(|count| (time.at(count as f64 * step), clock(count as f64 * step)));
    plot::horizontal_axis(&mut drawing, ticks.collect(), bottom, 1.0);
    if let Some(Names { first_day, .. }) = names {
        let days = (first / SECONDS_A_DAY).floor() as i64..=(last / SECONDS_A_DAY).floor() as i64;
        for (day, number) in days.zip(1_usize..).take(400) {
            let midnight = day as f64 * SECONDS_A_DAY;
            let [from, to] = [midnight.max(first), (midnight + SECONDS_A_DAY).min(last)].map(|own| time.at(own));
            let date = first_day.and_then(|first| after_midnight(first, midnight)).map(|own| locale.date(own.date()));
            let name = date.unwrap_or_else(|| locale.markup(&Message::new("axis-day").with("number", number)));
            drawing.line([(from, bottom + 16.0), (from, bottom + 26.0)], Pen::THIN);
            drawing.text_if_free(&name, &[((from + to) / 2.0, bottom + 21.0)], LABEL_SIZE);
        }
    }
    drawing.text(&locale.label(super::form::TIME.id), ((LEFT + right) / 2.0, caption), LABEL_SIZE, Align::Centre);
    legend::append(&mut drawing, key);
    drawing
}

/// No more points than a page can show, keeping every peak.
fn thinned(readings: &[Reading]) -> Vec<Reading> {
    let extremes = |run: &[Reading]| {
        let by_value = |a: &&Reading, b: &&Reading| a.value.total_cmp(&b.value);
        let mut pair: Vec<Reading> =
            [run.iter().min_by(by_value), run.iter().max_by(by_value)].into_iter().flatten().copied().collect();
        pair.sort_by(|a, b| a.moment.total_cmp(&b.moment));
        pair.dedup();
        pair
    };
    readings.chunks(readings.len().div_ceil(400).max(1)).flat_map(extremes).collect()
}
