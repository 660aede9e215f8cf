//! A printout whose columns are parted by bars or by a frame of box-drawing characters.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use super::pieces::{Cells, is_bar, is_figure, is_rule};

/// How many of the commonest sets of bars are taken for a table's full set.
const MOST_GRIDS: usize = 16;

/// None for a line that is no part of a table.
pub fn split(lines: &[&str]) -> Vec<Option<Cells>> {
    let bars =
        |line: &str| Vec::from_iter(line.chars().enumerate().filter(|(_, c)| is_bar(*c)).map(|(place, _)| place));
    let has_left_edge = |line: &str| line.trim_start().starts_with(is_bar);
    let has_figures = |line: &str| line.split(is_bar).any(|field| is_figure(field.trim()));
    let barred = || lines.iter().filter(|line| line.contains(is_bar) && !is_rule(line));
    let is_framed = barred().filter(|line| has_figures(line)).all(|line| has_left_edge(line));
    let mut counts = BTreeMap::new();
    barred().for_each(|line| *counts.entry(bars(line)).or_insert(0) += 1);
    let mut grids = Vec::from_iter(counts);
    grids.sort_by_key(|(_, count)| Reverse(*count));
    grids.truncate(MOST_GRIDS);

    let cells = |line: &&str| {
        let (own, fields) = (bars(line), Vec::from_iter(line.split(is_bar)));
        // A line with fewer bars has cells that span columns. Without padding, places say nothing.
        let is_padded = fields.iter().any(|field| field.contains("  ") || field.starts_with(' '));
        let fuller = grids.iter().map(|(grid, _)| grid).filter(|grid| is_padded && grid.len() > own.len());
        let matched = fuller
            .filter_map(|grid| Some((grid.len(), numbers_on(grid, &own)?)))
            .min_by_key(|(width, _)| Reverse(*width));
        let margin = usize::from(is_framed && (has_left_edge(line) || matched.is_some()));
        let numbers = matched.map_or_else(|| Vec::from_iter(0..own.len()), |(_, numbers)| numbers);
        let starts = Vec::from_iter([0].into_iter().chain(numbers.iter().map(|bar| bar + 1 - margin)));
        let is_row = has_figures(line);
        // A dash among figures is a missing reading, and among captions a part of the frame.
        let filled =
            fields.iter().enumerate().filter(|(_, field)| !field.trim().is_empty() && (is_row || !is_rule(field)));
        let cell = |(index, field): (usize, &&str)| {
            let next = starts.get(index + 1).filter(|_| !is_figure(field.trim())).copied().unwrap_or(0);
            (starts[index]..next.max(starts[index] + 1), (*field).to_owned())
        };
        let cells = Vec::from_iter(filled.map(cell));
        (!own.is_empty() && cells.is_sorted_by(|left, right| left.0.end <= right.0.start)).then_some(cells)
    };
    lines.iter().map(cells).collect()
}

/// Which of the grid's bars these are, allowing for a slip of one place.
fn numbers_on(grid: &[usize], bars: &[usize]) -> Option<Vec<usize>> {
    let number =
        |&bar: &usize| [bar, bar + 1, bar.saturating_sub(1)].iter().find_map(|place| grid.binary_search(place).ok());
    bars.iter().map(number).collect::<Option<Vec<_>>>().filter(|numbers| numbers.is_sorted_by(|a, b| a < b))
}
