//! The key under a figure.

use super::drawing::{Drawing, Marker, Pen};
use super::table::Align;
use super::type_set;

const SIZE: f64 = 8.5;
const ROW: f64 = 12.0;
const SAMPLE: f64 = 22.0;

#[derive(Clone, Debug, PartialEq)]
pub enum Sample {
    /// Strokes laid one over another.
    Line(&'static [Pen]),
    Marker(Marker),
    Fill(u8),
    /// An example of a label.
    Text(String),
}

/// Adds the key in as many rows as it needs, and makes the drawing that much taller.
pub fn append(drawing: &mut Drawing, entries: &[(Sample, String)]) {
    let (mut x, mut y) = (0.0, drawing.height + ROW * 0.75);
    for (sample, text) in entries {
        let sample_width = match sample {
            Sample::Marker(Marker::Connector) => SAMPLE,
            Sample::Marker(_) => 9.0,
            Sample::Text(example) => type_set::measure(example, SIZE),
            _ => SAMPLE,
        };
        let width = sample_width + 5.0 + type_set::measure(text, SIZE);
        if x > 0.0 && x + width > drawing.width {
            (x, y) = (0.0, y + ROW);
        }
        match sample {
            Sample::Line(pens) => pens.iter().for_each(|&pen| drawing.line([(x, y), (x + SAMPLE, y)], pen)),
            Sample::Marker(marker) => drawing.marker(*marker, (x + sample_width / 2.0, y)),
            Sample::Fill(grey) => drawing.rectangle((x, y - 3.5), (x + SAMPLE, y + 3.5), Some(Pen::GRID), *grey),
            Sample::Text(example) => drawing.text(example, (x, y), SIZE, Align::Left),
        }
        drawing.text(text, (x + sample_width + 5.0, y), SIZE, Align::Left);
        x += width + 14.0;
    }
    drawing.height = y + ROW / 2.0;
}
