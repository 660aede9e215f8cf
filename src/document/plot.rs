//! Axes and scales for graphs.

use super::drawing::{Drawing, Pen, Point};
use super::table::Align;
use super::type_set;
use crate::locale::{Digits, Locale};

pub const LABEL_SIZE: f64 = 8.5;

/// Maps values to a span of the drawing, with round ticks.
#[derive(Clone, Copy, Debug)]
pub struct Scale {
    pub least: f64,
    pub most: f64,
    step: f64,
    from: f64,
    to: f64,
}

impl Scale {
    /// Covers the values and ends on ticks. `from` is where the least value goes.
    pub fn covering(values: impl IntoIterator<Item = f64>, from: f64, to: f64) -> Self {
        let (least, most) = bounds(values);
        let scale = Self::exact(least, most, from, to);
        let round = |value: f64, round: fn(f64) -> f64| round(value / scale.step) * scale.step;
        Self { least: round(scale.least, f64::floor), most: round(scale.most, f64::ceil), ..scale }
    }

    /// From one value to another, whether or not they fall on ticks.
    pub fn exact(least: f64, most: f64, from: f64, to: f64) -> Self {
        let span = (most - least).max(1e-3 * most.abs()).max(1e-3);
        // An upright scale runs against the page's y, and its labels need less room.
        let rough = span / ((to - from).abs() / if from > to { 22.0 } else { 40.0 }).max(2.0);
        let power = 10_f64.powf(rough.log10().floor());
        let step = [1.0, 2.0, 5.0].into_iter().find(|step| step * power >= rough).unwrap_or(10.0) * power;
        Self { least, most: least + span, step, from, to }
    }

    pub fn at(&self, value: f64) -> f64 {
        self.from + (value - self.least) / (self.most - self.least) * (self.to - self.from)
    }

    /// Each tick's place and label.
    pub fn ticks(&self, locale: &Locale) -> Vec<(f64, String)> {
        let decimals = (-self.step.log10().floor()).clamp(0.0, 6.0) as u8;
        let (first, last) =
            ((self.least / self.step - 1e-6).ceil() as i64, (self.most / self.step + 1e-6).floor() as i64);
        let values = (first..=last).take(100).map(|count| count as f64 * self.step);
        values.map(|value| (self.at(value), locale.number(value, Digits::Fixed(decimals)))).collect()
    }
}

/// The least and the greatest of the finite values; 0 and 1 if there are none.
pub fn bounds(values: impl IntoIterator<Item = f64>) -> (f64, f64) {
    let finite = values.into_iter().filter(|value| value.is_finite());
    finite.map(|value| (value, value)).reduce(|a, b| (a.0.min(b.0), a.1.max(b.1))).unwrap_or((0.0, 1.0))
}

/// Grid lines and labels of a vertical scale, over a span of x.
pub fn vertical_axis(drawing: &mut Drawing, scale: &Scale, (left, right): (f64, f64), locale: &Locale) {
    for (y, label) in scale.ticks(locale) {
        drawing.line([(left, y), (right, y)], Pen::GRID);
        drawing.text(&label, (left - 4.0, y), LABEL_SIZE, Align::Right);
    }
}

/// Ticks and labels of a horizontal scale at this height; `side` is −1 above it and +1 below.
pub fn horizontal_axis(drawing: &mut Drawing, ticks: Vec<(f64, String)>, y: f64, side: f64) {
    for (x, label) in ticks {
        drawing.line([(x, y), (x, y + 3.0 * side)], Pen::THIN);
        drawing.text_if_free(&label, &[(x, y + 9.0 * side)], LABEL_SIZE);
    }
}

pub fn frame(drawing: &mut Drawing, (left, top): Point, (right, bottom): Point) {
    drawing.line([(left, top), (right, top), (right, bottom), (left, bottom), (left, top)], Pen::THIN);
}

/// Names under an axis, upright and moved apart, each tied to its place. If there is no room for
/// all, those that are not important go first. Returns the height that they take.
pub fn name_places(drawing: &mut Drawing, places: &[(f64, &str, bool)], (left, right): (f64, f64), y: f64) -> f64 {
    const PITCH: f64 = 9.5;
    const SIZE: f64 = 8.0;
    const TIE: f64 = 10.0;
    let room = ((right - left) / PITCH) as usize;
    let mut shown: Vec<_> =
        places.iter().filter(|(_, _, is_important)| *is_important || places.len() <= room).collect();
    shown = shown.iter().step_by(shown.len().div_ceil(room.max(1)).max(1)).copied().collect();
    let positions = spread(shown.iter().map(|place| place.0), PITCH, left, right);
    let mut height: f64 = 0.0;
    for ((x, name, is_important), moved) in shown.into_iter().zip(positions) {
        let name = type_set::shortened(name, 70.0, SIZE);
        let name = if *is_important { format!("*{name}*") } else { name };
        drawing.line([(*x, y), (*x, y + 2.5), (moved, y + TIE - 1.5)], Pen::solid(0.3));
        drawing.upright_text(&name, (moved, y + TIE), SIZE, Align::Right);
        height = height.max(type_set::measure(&name, SIZE));
    }
    TIE + height
}

/// A row of the table under a graph.
pub struct Strip {
    pub caption: String,
    /// One for each place, or else for each gap between two. A cell has a line of text or more.
    pub cells: Vec<Vec<String>>,
}

/// The least distance between the columns of [`table_of_places`].
pub const COLUMN_PITCH: f64 = 26.0;

/// A table to go under a graph, with a column tied to each place: its x, its name and whether it is important.
pub fn table_of_places(places: &[(f64, &str, bool)], heading: &str, strips: &[Strip], (left, right): Point) -> Drawing {
    const SIZE: f64 = 7.5;
    const LINE: f64 = 8.0;
    const TIE: f64 = 10.0;
    let mut table = Drawing::new(right, TIE);
    let half = COLUMN_PITCH / 2.0;
    let columns = spread(places.iter().map(|place| place.0), COLUMN_PITCH, left + half, right - half);
    let middles = Vec::from_iter(columns.windows(2).map(|pair| (pair[0] + pair[1]) / 2.0));
    let add_row = |table: &mut Drawing, caption: &str, height: f64, rules: &[f64]| {
        let (top, bottom) = (table.height, table.height + height);
        frame(table, (0.3, top), (right, bottom));
        rules.iter().chain([&left]).for_each(|&x| table.line([(x, top), (x, bottom)], Pen::solid(0.3)));
        table.text(caption, (3.0, top + height / 2.0), SIZE, Align::Left);
        table.height = bottom;
        top + height / 2.0
    };
    let names = Vec::from_iter(places.iter().map(|&(_, name, is_important)| {
        let name = type_set::shortened(name, 60.0, SIZE);
        if is_important { format!("*{name}*") } else { name }
    }));
    let longest = names.iter().map(|name| type_set::measure(name, SIZE)).fold(LINE, f64::max);
    let middle = add_row(&mut table, heading, longest + 5.0, &middles);
    for ((place, name), &x) in places.iter().zip(&names).zip(&columns) {
        table.line([(place.0, 0.0), (place.0, 2.0), (x, TIE - 2.0), (x, TIE)], Pen::solid(0.3));
        table.upright_text(name, (x, middle), SIZE, Align::Centre);
    }
    for Strip { caption, cells } in strips {
        let Some(lines) = cells.iter().map(Vec::len).max().filter(|&lines| lines > 0) else { continue };
        let (centres, rules) = if cells.len() == columns.len() { (&columns, &middles) } else { (&middles, &columns) };
        let middle = add_row(&mut table, caption, lines as f64 * LINE + 3.0, rules);
        for (cell, &x) in cells.iter().zip(centres) {
            for (index, text) in cell.iter().enumerate() {
                let y = middle + (index as f64 - (cell.len() - 1) as f64 / 2.0) * LINE;
                let size = SIZE.min((COLUMN_PITCH - 3.0) / type_set::measure(text, 1.0));
                table.text(text, (x, y), size, Align::Centre);
            }
        }
    }
    table
}

/// Moves rising positions as little as it can to be `pitch` apart, within the limits.
fn spread(wanted: impl Iterator<Item = f64>, pitch: f64, left: f64, right: f64) -> Vec<f64> {
    // Each cluster is a count of labels and the sum of the starts that they would like.
    let mut clusters: Vec<(usize, f64)> = Vec::new();
    let start = |(count, sum): (usize, f64)| (sum / count as f64).min(right - (count - 1) as f64 * pitch).max(left);
    for position in wanted {
        let mut cluster = (1, position);
        while let Some(before) = clusters.pop_if(|before| start(*before) + before.0 as f64 * pitch > start(cluster)) {
            cluster = (before.0 + cluster.0, before.1 + cluster.1 - (cluster.0 * before.0) as f64 * pitch);
        }
        clusters.push(cluster);
    }
    clusters
        .into_iter()
        .flat_map(|cluster| (0..cluster.0).map(move |index| start(cluster) + index as f64 * pitch))
        .collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn crowded_labels_move_apart_around_their_places_and_stay_inside() {
        assert_eq!(
            spread([50.0, 50.0, 50.0, 100.0, 100.0].into_iter(), 10.0, 0.0, 100.0),
            [40.0, 50.0, 60.0, 90.0, 100.0]
        );
    }
}
