//! Ready-made graphs: curves over an axis, bars, and values with their intervals against limits.

use super::drawing::{Drawing, Marker, Pen, Point, SHADE};
use super::legend::{self, Sample};
use super::plot::{self, LABEL_SIZE, Scale};
use super::table::Align;
use super::{Figure, text_area, type_set};
use crate::locale::{Digits, Locale, Message};

const LEFT: f64 = 52.0;

pub const SOLID: &[Pen] = &[Pen::solid(1.1)];
pub const DASHED: &[Pen] = &[Pen::solid(1.1).dashed(&[5.0, 2.0])];
pub const DOTTED: &[Pen] = &[Pen::solid(1.1).dashed(&[1.2, 1.8])];
pub const DASH_DOTTED: &[Pen] = &[Pen::solid(0.9).dashed(&[6.0, 2.0, 1.2, 2.0])];
pub const THIN: &[Pen] = &[Pen::solid(0.5).grey(90)];
pub const WIDE_GREY: &[Pen] = &[Pen::solid(2.6).grey(170)];

pub struct Curve {
    /// Empty to leave it out of the key.
    pub label: String,
    pub points: Vec<Point>,
    /// None for separate points.
    pub pens: &'static [Pen],
    pub marker: Option<Marker>,
}

impl Curve {
    pub fn line(label: String, points: Vec<Point>, pens: &'static [Pen]) -> Self {
        Self { label, points, pens, marker: None }
    }

    pub fn dots(label: String, points: Vec<Point>, marker: Marker) -> Self {
        Self { label, points, pens: &[], marker: Some(marker) }
    }
}

#[derive(Default)]
pub struct Graph<'a> {
    pub x_title: String,
    pub y_title: String,
    pub curves: Vec<Curve>,
    /// Named places along the axis, in order; they go under it, and the scale above.
    pub places: Vec<(f64, &'a str)>,
    /// The decimals of the values written beside the markers, if they are written.
    pub value_decimals: Option<u8>,
    /// Findings, each with how far below its point it is drawn.
    pub tags: Vec<(Marker, Point, f64)>,
}

impl Graph<'_> {
    /// With the axes titled by labels.
    pub fn labelled(x_label: &str, y_label: &str, curves: Vec<Curve>, locale: &Locale) -> Self {
        Self { x_title: locale.label(x_label), y_title: locale.label(y_label), curves, ..Self::default() }
    }

    /// As wide as an upright page's text, and titled by the label `figure-<key>`.
    pub fn figure(&self, key: &'static str, height: f64, locale: &Locale) -> Figure {
        let drawing = self.draw((text_area(locale.language, false).0, height), locale);
        Figure { key, title: locale.label(&format!("figure-{key}")), drawing }
    }

    /// Graphs over one x, one above another, with one key under them all.
    pub fn stacked(mut graphs: Vec<Self>, key: &'static str, height: f64, locale: &Locale) -> Figure {
        let width = text_area(locale.language, false).0;
        let (least, most) = plot::bounds(
            graphs.iter().flat_map(|graph| &graph.curves).flat_map(|curve| &curve.points).map(|point| point.0),
        );
        let (mut whole, mut entries, count) = (Drawing::new(width, 0.0), Vec::new(), graphs.len());
        for (index, graph) in graphs.iter_mut().enumerate() {
            if index + 1 < count {
                graph.x_title.clear();
            }
            let (drawing, own) = graph.draw_bare((width, height), Some((least, most)), locale);
            whole.append(drawing, if index + 1 < count { -10.0 } else { 0.0 });
            entries.extend(Vec::from_iter(own.into_iter().filter(|entry| !entries.contains(entry))));
        }
        legend::append(&mut whole, &entries);
        Figure { key, title: locale.label(&format!("figure-{key}")), drawing: whole }
    }

    pub fn draw(&self, size: Point, locale: &Locale) -> Drawing {
        let (mut drawing, key) = self.draw_bare(size, None, locale);
        legend::append(&mut drawing, &key);
        drawing
    }

    fn draw_bare(
        &self,
        (width, height): Point,
        span: Option<Point>,
        locale: &Locale,
    ) -> (Drawing, Vec<(Sample, String)>) {
        let is_named = !self.places.is_empty();
        let (top, right) = (if is_named { 28.0 } else { 6.0 }, width - 16.0);
        let bottom = top + height;
        let mut drawing = Drawing::new(width, bottom + if is_named { 0.0 } else { 28.0 });
        let all = || self.curves.iter().flat_map(|curve| &curve.points);
        let ((first, last), (least, most)) = (
            span.unwrap_or_else(|| {
                plot::bounds(all().map(|point| point.0).chain(self.places.iter().map(|place| place.0)))
            }),
            plot::bounds(all().map(|point| point.1)),
        );
        let margin = (most - least).max(1e-3) * if self.value_decimals.is_some() { 0.18 } else { 0.12 };
        let (x, y) = (
            Scale::exact(first, last, LEFT + 14.0, right - 14.0),
            Scale::exact(least - margin, most + margin, bottom, top),
        );
        plot::vertical_axis(&mut drawing, &y, (LEFT, right), locale);
        plot::frame(&mut drawing, (LEFT, top), (right, bottom));
        let (axis, side) = if is_named { (top, -1.0) } else { (bottom, 1.0) };
        plot::horizontal_axis(&mut drawing, x.ticks(locale), axis, side);
        drawing.text(&self.x_title, ((LEFT + right) / 2.0, axis + 22.0 * side), LABEL_SIZE, Align::Centre);
        drawing.upright_text(&self.y_title, (6.0, top + height / 2.0), LABEL_SIZE, Align::Centre);
        let place = |point: &Point| (x.at(point.0), y.at(point.1));
        let mut key = Vec::new();
        for curve in self.curves.iter().filter(|curve| !curve.points.is_empty()) {
            curve.pens.iter().for_each(|&pen| drawing.line(Vec::from_iter(curve.points.iter().map(place)), pen));
            curve
                .marker
                .into_iter()
                .for_each(|marker| curve.points.iter().for_each(|point| drawing.marker(marker, place(point))));
            let sample =
                curve.marker.filter(|_| curve.pens.is_empty()).map_or(Sample::Line(curve.pens), Sample::Marker);
            key.extend((!curve.label.is_empty()).then(|| (sample, curve.label.clone())));
        }
        self.tags.iter().for_each(|(marker, point, below)| drawing.tag(*marker, place(point), *below, (top, bottom)));
        key.extend(self.tags.first().map(|_| (Sample::Marker(Marker::Finding(0)), locale.label("key-finding"))));
        let marked = self.curves.iter().filter(|curve| curve.marker.is_some()).flat_map(|curve| &curve.points);
        let mut written = Vec::new();
        for (point, decimals) in marked.filter_map(|point| Some((point, self.value_decimals?))) {
            let (x, y) = place(point);
            // Towards the nearer edge, away from the other curve.
            let side = if point.1 >= (least + most) / 2.0 { -9.0 } else { 9.0 };
            if !written.contains(point) {
                drawing.text_if_free(
                    &locale.number(point.1, Digits::Fixed(decimals)),
                    &[(x, y + side), (x, y - side)],
                    8.0,
                );
                written.push(*point);
            }
        }
        if is_named {
            let names: Vec<_> = self.places.iter().map(|&(at, name)| (x.at(at), name, false)).collect();
            drawing.height += plot::name_places(&mut drawing, &names, (LEFT, right), bottom);
        }
        (drawing, key)
    }
}

/// Stacked bars. Each has a short name and a value for each part; a part has a name and a grey.
pub fn bars(bars: &[(String, Vec<f64>)], parts: &[(String, u8)], title: &str, width: f64, locale: &Locale) -> Drawing {
    let (top, bottom, right) = (6.0, 126.0, width - 4.0);
    let mut drawing = Drawing::new(width, bottom + 16.0);
    let total = |values: &[f64]| values.iter().sum::<f64>();
    let y = Scale::covering(bars.iter().map(|(_, values)| total(values) * 1.08).chain([0.0]), bottom, top);
    plot::vertical_axis(&mut drawing, &y, (LEFT, right), locale);
    drawing.upright_text(title, (6.0, (top + bottom) / 2.0), LABEL_SIZE, Align::Centre);
    let pitch = (right - LEFT) / bars.len().max(1) as f64;
    for (index, (name, values)) in bars.iter().enumerate() {
        let (x, half) = (LEFT + pitch * (index as f64 + 0.5), (pitch * 0.35).min(20.0));
        let mut sum = 0.0;
        for (value, (_, grey)) in values.iter().zip(parts) {
            drawing.rectangle((x - half, y.at(sum + value)), (x + half, y.at(sum)), Some(Pen::THIN), *grey);
            sum += value;
        }
        drawing.text_if_free(
            &locale.number(sum, Digits::Fixed(u8::from(y.most < 100.0))),
            &[(x, y.at(sum) - 6.0)],
            8.0,
        );
        drawing.text_if_free(name, &[(x, bottom + 9.0)], LABEL_SIZE);
    }
    plot::frame(&mut drawing, (LEFT, top), (right, bottom));
    legend::append(&mut drawing, &Vec::from_iter(parts.iter().map(|(name, grey)| (Sample::Fill(*grey), name.clone()))));
    drawing
}

pub struct Estimate {
    /// The user's text, and markup that follows it.
    pub name: (String, String),
    pub value: f64,
    pub interval: Option<[f64; 2]>,
    pub marker: Marker,
    /// Whether the scale has to show it; one that it need not may be pinned to the edge.
    pub is_scaled: bool,
}

/// Ratios near 1 with their intervals, a row for each, against the band of allowed values.
pub struct Estimates {
    pub rows: Vec<Estimate>,
    /// None where the band is open.
    pub limits: [Option<f64>; 2],
    pub symbol: &'static str,
    pub axis_title: String,
    pub limits_label: String,
    /// What each marker means; those in use are shown.
    pub markers: Vec<(Marker, String)>,
}

impl Estimates {
    /// A page holds this many rows.
    pub const MOST_ROWS: usize = 40;

    /// Titled by the label `figure-<key>`. Of more rows than a page holds, those farthest from 1 are shown.
    pub fn figure(mut self, key: &'static str, locale: &Locale) -> Figure {
        let (mut title, total) = (locale.label(&format!("figure-{key}")), self.rows.len());
        if total > Self::MOST_ROWS {
            self.rows.sort_by(|a, b| (b.value - 1.0).abs().total_cmp(&(a.value - 1.0).abs()));
            self.rows.truncate(Self::MOST_ROWS);
            title = format!(
                "{title} {}",
                locale.markup(&Message::new("figure-worst-of").with("count", Self::MOST_ROWS).with("total", total))
            );
        }
        Figure { key, title, drawing: self.draw(text_area(locale.language, false).0, locale) }
    }

    pub fn draw(&self, width: f64, locale: &Locale) -> Drawing {
        const WHISKER: &[Pen] = &[Pen::solid(0.7)];
        let name = |row: &Estimate| type_set::shortened_span(&row.name.0, 200.0, LABEL_SIZE) + &row.name.1;
        let left = self.rows.iter().map(|row| type_set::measure(&name(row), LABEL_SIZE)).fold(0.0, f64::max) + 6.0;
        let (top, pitch, right) = (16.0, if self.rows.len() > 20 { 11.0 } else { 13.0 }, width - 34.0);
        let bottom = top + pitch * self.rows.len() as f64 + 4.0;
        let mut drawing = Drawing::new(width, bottom + 28.0);
        // A wild value is pinned to the edge, so that the limits stay readable; its figure is beside it.
        let ends = self.rows.iter().filter(|row| row.is_scaled).flat_map(|row| row.interval.unwrap_or([row.value; 2]));
        let x = Scale::covering(ends.map(|value| value.clamp(0.0, 6.0)).chain([0.8, 1.3]), left, right);
        let at = |value: f64| x.at(value.clamp(x.least, x.most));
        drawing.rectangle(
            (self.limits[0].map_or(left, at), top),
            (self.limits[1].map_or(right, at), bottom),
            None,
            SHADE,
        );
        x.ticks(locale).iter().for_each(|(x, _)| drawing.line([(*x, top), (*x, bottom)], Pen::GRID));
        for (limit, align) in
            self.limits.into_iter().zip([Align::Right, Align::Left]).filter_map(|(limit, align)| Some((limit?, align)))
        {
            drawing.line([(at(limit), top - 3.0), (at(limit), bottom)], Pen::THIN.dashed(&[3.0, 2.0]));
            drawing.text(&locale.number(limit, Digits::UpTo(2)), (at(limit), top - 9.0), LABEL_SIZE, align);
        }
        plot::frame(&mut drawing, (left, top), (right, bottom));
        plot::horizontal_axis(&mut drawing, x.ticks(locale), bottom, 1.0);
        drawing.text(&self.axis_title, ((left + right) / 2.0, bottom + 22.0), LABEL_SIZE, Align::Centre);
        drawing.text(self.symbol, (width - 6.0, top - 9.0), LABEL_SIZE, Align::Right);
        for (index, row) in self.rows.iter().enumerate() {
            let y = top + 2.0 + pitch * (index as f64 + 0.5);
            drawing.text(&name(row), (left - 4.0, y), LABEL_SIZE, Align::Right);
            drawing.text(
                &locale.number(row.value, Digits::Fixed(if row.value.abs() < 100.0 { 2 } else { 0 })),
                (width, y),
                LABEL_SIZE,
                Align::Right,
            );
            if let Some(ends) = row.interval {
                drawing.line(ends.map(|end| (at(end), y)), WHISKER[0]);
                let inside = ends.into_iter().filter(|end| (x.least..=x.most).contains(end));
                inside.for_each(|end| drawing.line([(at(end), y - 2.5), (at(end), y + 2.5)], WHISKER[0]));
            }
            drawing.marker(row.marker, (at(row.value), y));
        }
        let used = self.markers.iter().filter(|(marker, _)| self.rows.iter().any(|row| row.marker == *marker));
        let mut key: Vec<_> = used.map(|(marker, label)| (Sample::Marker(*marker), label.clone())).collect();
        key.extend(
            self.rows
                .iter()
                .any(|row| row.interval.is_some())
                .then(|| (Sample::Line(WHISKER), locale.label("key-interval-95"))),
        );
        key.push((Sample::Fill(SHADE), self.limits_label.clone()));
        legend::append(&mut drawing, &key);
        drawing
    }
}
