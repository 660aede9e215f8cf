//! A circulation ring as figures 1 and 4 of ЦЕ-0002 draw it: the source, two pipes, and the jumpers between them.

use super::drawing::{BLACK, Drawing, Marker, Pen, Point, WHITE};
use super::legend::{self, Sample};
use super::table::Align;
use super::{Figure, text_area, type_set};
use crate::locale::{Locale, Message};
use crate::physics::{Line, PerLine};

pub const PIPE: &[Pen] = &[Pen::solid(1.2)];
pub const THERMOMETER: Marker = Marker::Circle(WHITE);
pub const METER: Marker = Marker::Diamond(BLACK);
const JUMPER: &[Pen] = &[Pen::solid(2.4)];

const SIZE: f64 = 8.5;
/// Within a row of the drawing.
const LEVELS: PerLine<f64> = PerLine { supply: 48.0, back: 88.0 };
const MIDDLE: f64 = 68.0;
const ROW_HEIGHT: f64 = 120.0;
const STEM: f64 = 14.0;
/// Where a row's pipes begin: after the source, or after the tags that continue them.
const STARTS: [f64; 2] = [104.0, 20.0];
const NODES_IN_ROW: usize = 6;
const ROWS_ON_PAGE: usize = 4;

/// A node of the route, with the pipes that lead to it.
pub struct Node {
    pub name: String,
    pub sizes: PerLine<String>,
    pub pens: &'static [Pen],
    /// What stands on its jumper, if it has one.
    pub jumper: Option<Vec<Marker>>,
}

pub struct Route {
    /// From the source out.
    pub nodes: Vec<Node>,
    /// Instruments and findings, each at a node's position or halfway between two. The source's meter is at 0.
    pub signs: Vec<(Marker, Line, f64)>,
    pub has_makeup_meter: bool,
    /// What the pens and the sizes mean.
    pub key: Vec<(Sample, String)>,
}

impl Route {
    /// One for each page that it takes.
    pub fn figures(&self, key: &'static str, title: &str, locale: &Locale) -> Vec<Figure> {
        let width = text_area(locale.language, false).0;
        let rows = self.nodes.len().div_ceil(NODES_IN_ROW);
        let pages = rows.div_ceil(ROWS_ON_PAGE);
        let figure = |page: usize| {
            let mut drawing = Drawing::new(width, 0.0);
            for row in page * ROWS_ON_PAGE..rows.min((page + 1) * ROWS_ON_PAGE) {
                drawing.append(self.row(row, rows, width, locale), 4.0);
            }
            legend::append(&mut drawing, &self.whole_key(rows > 1, locale));
            let part = locale.markup(&Message::new("figure-ring-part").with("part", page + 1).with("parts", pages));
            Figure { key, title: if pages > 1 { format!("{title} {part}") } else { title.to_owned() }, drawing }
        };
        (0..pages).map(figure).collect()
    }

    fn whole_key(&self, is_cut: bool, locale: &Locale) -> Vec<(Sample, String)> {
        let on_jumpers = self.nodes.iter().flat_map(|node| node.jumper.iter().flatten().copied());
        let shown = Vec::from_iter(self.signs.iter().map(|sign| sign.0).chain(on_jumpers));
        let all = [
            (true, Sample::Marker(Marker::Pump), "key-ring-pump"),
            (true, Sample::Text(locale.label("sign-heater")), "key-ring-heater"),
            (shown.contains(&METER) || self.has_makeup_meter, Sample::Marker(METER), "key-flowmeter"),
            (shown.contains(&THERMOMETER), Sample::Marker(THERMOMETER), "key-thermometer"),
            (shown.contains(&Marker::Gauge), Sample::Marker(Marker::Gauge), "key-gauge"),
            (true, Sample::Line(JUMPER), "key-jumper"),
            (
                shown.iter().any(|own| matches!(own, Marker::Finding(_))),
                Sample::Marker(Marker::Finding(0)),
                "key-finding",
            ),
            (is_cut, Sample::Marker(Marker::Connector), "key-connector"),
        ];
        let own = all.into_iter().filter(|own| own.0).map(|(_, sample, label)| (sample, locale.label(label)));
        own.chain(self.key.iter().cloned()).collect()
    }

    fn row(&self, row: usize, rows: usize, width: f64, locale: &Locale) -> Drawing {
        let mut drawing = Drawing::new(width, ROW_HEIGHT);
        let [first, end] = [row, row + 1].map(|row| (row * self.nodes.len()).div_ceil(rows));
        // A later row begins with the pipes that leave the last node of the row before.
        let (origin, left) = (first.saturating_sub(1) as f64, STARTS[row.min(1)]);
        let pitch = (width - 42.0 - left) / (end as f64 - 1.0 - origin).max(1.0);
        let x = |position: f64| left + (position - origin) * pitch;
        if row == 0 {
            self.source(&mut drawing, locale);
        }
        for (index, node) in self.nodes.iter().enumerate().take(end).skip(first) {
            let here = x(index as f64);
            if index > 0 {
                pipes(&mut drawing, node, here - pitch, here);
            }
            let room = (pitch - 6.0).min(82.0);
            let lines =
                type_set::wrap(&type_set::shape(&type_set::shortened(&node.name, 1.7 * room, SIZE)), room / SIZE, None);
            let count = lines.len().min(2);
            for (turn, glyphs) in lines.into_iter().take(2).enumerate() {
                drawing.glyphs(glyphs, (here, 20.0 - 10.0 * (count - 1 - turn) as f64), SIZE, Align::Centre);
            }
            Line::BOTH.into_iter().for_each(|line| drawing.marker(Marker::Dot, (here, LEVELS[line])));
            if let Some(signs) = &node.jumper {
                jumper(&mut drawing, here, signs);
            }
        }
        for line in Line::BOTH {
            let (y, last) = (LEVELS[line], x(end as f64 - 1.0));
            let mut connector = |x: f64, row: usize| {
                drawing.marker(Marker::Connector, (x, y));
                drawing.text(&(2 * row + line as usize + 1).to_string(), (x, y), 7.5, Align::Centre);
            };
            if row > 0 {
                connector(left - 11.0, row - 1);
            }
            if row + 1 < rows {
                connector(last + 28.0, row);
                drawing.line([(last, y), (last + 20.0, y)], PIPE[0]);
            }
        }
        let is_here = |position: f64| (row == 0 || position > origin) && position <= end as f64 - 1.0;
        for &(marker, line, position) in self.signs.iter().filter(|sign| is_here(sign.2)) {
            let (at, out) = ((x(position), LEVELS[line]), -line.direction() * STEM);
            match marker {
                METER if position == 0.0 => drawing.marker(marker, (70.0, at.1)),
                METER => drawing.marker(marker, at),
                Marker::Finding(_) => drawing.tag(marker, at, out, (0.0, ROW_HEIGHT)),
                _ => on_stem(&mut drawing, marker, at, (at.0, at.1 + out)),
            }
        }
        drawing
    }

    fn source(&self, drawing: &mut Drawing, locale: &Locale) {
        let PerLine { supply, back } = LEVELS;
        let (top, bottom, right) = (supply - 22.0, ROW_HEIGHT - 2.0, 84.0);
        drawing.line(
            [(1.0, top), (right, top), (right, bottom), (1.0, bottom), (1.0, top)],
            Pen::THIN.dashed(&[3.0, 2.0]),
        );
        drawing.text(&locale.label("sign-source"), (right / 2.0, top + 7.0), SIZE, Align::Centre);
        drawing.line([(STARTS[0], back), (10.0, back), (10.0, supply), (STARTS[0], supply)], PIPE[0]);
        arrow(drawing, (10.0, MIDDLE), (0.0, -1.0));
        drawing.marker(Marker::Pump, (24.0, supply));
        drawing.rectangle((38.0, supply - 7.0), (56.0, supply + 7.0), Some(Pen::solid(0.9)), WHITE);
        drawing.text(&locale.label("sign-heater"), (47.0, supply), SIZE, Align::Centre);
        drawing.line([(24.0, bottom - 4.0), (24.0, back)], Pen::solid(0.8));
        arrow(drawing, (24.0, back + 5.0), (0.0, -1.0));
        drawing.text(&locale.label("sign-makeup"), (30.0, back + 18.0), SIZE, Align::Left);
        if self.has_makeup_meter {
            drawing.marker(METER, (24.0, back + 18.0));
        }
    }
}

fn pipes(drawing: &mut Drawing, node: &Node, from: f64, to: f64) {
    let is_pair = node.sizes.supply == node.sizes.back;
    for line in Line::BOTH {
        let y = LEVELS[line];
        node.pens.iter().for_each(|&pen| drawing.line([(from, y), (to, y)], pen));
        arrow(drawing, (from + (to - from) / 4.0, y), (line.direction(), 0.0));
        if !is_pair || line == Line::Supply {
            let level = if is_pair { MIDDLE } else { y + 11.0 * line.direction() };
            drawing.text(&node.sizes[line], ((from + to) / 2.0, level), SIZE, Align::Centre);
        }
    }
}

fn jumper(drawing: &mut Drawing, x: f64, signs: &[Marker]) {
    drawing.line([(x, LEVELS.supply), (x, LEVELS.back)], JUMPER[0]);
    let valve = [(-4.0, -15.0), (4.0, -15.0), (-4.0, -3.0), (4.0, -3.0)];
    drawing.polygon(valve.map(|(dx, dy)| (x + dx, MIDDLE + dy)), Some(Pen::solid(0.7)), WHITE);
    for &marker in signs {
        let at = (x, MIDDLE + 8.0);
        on_stem(drawing, marker, at, (if marker == METER { x } else { x + STEM }, at.1));
    }
}

fn on_stem(drawing: &mut Drawing, marker: Marker, foot: Point, head: Point) {
    drawing.line([foot, head], Pen::solid(0.6));
    drawing.marker(marker, head);
}

fn arrow(drawing: &mut Drawing, (x, y): Point, (dx, dy): Point) {
    let corner = |along: f64, across: f64| (x + along * dx - across * dy, y + along * dy + across * dx);
    drawing.polygon([corner(4.5, 0.0), corner(-3.5, 2.8), corner(-3.5, -2.8)], None, BLACK);
}
