//! Black-and-white vector drawings, in points from the top left corner.

use super::table::Align;
use super::type_set::{self, Glyph};

pub type Point = (f64, f64);

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Pen {
    pub width: f64,
    /// 0 is black and 255 white.
    pub grey: u8,
    /// Lengths of dashes and gaps in turn; none for a solid line.
    pub dashes: &'static [f64],
}

impl Pen {
    pub const THIN: Pen = Pen::solid(0.5);
    pub const GRID: Pen = Pen::solid(0.3).grey(200);

    pub const fn solid(width: f64) -> Self {
        Self { width, grey: 0, dashes: &[] }
    }

    pub const fn grey(self, grey: u8) -> Self {
        Self { grey, ..self }
    }

    pub const fn dashed(self, dashes: &'static [f64]) -> Self {
        Self { dashes, ..self }
    }
}

pub const BLACK: u8 = 0;
pub const SHADE: u8 = 225;
pub const WHITE: u8 = 255;

#[derive(Clone, Debug)]
pub enum Shape {
    /// Closed if it is filled.
    Path {
        points: Vec<Point>,
        pen: Option<Pen>,
        fill: Option<u8>,
    },
    Circle {
        centre: Point,
        radius: f64,
        fill: u8,
    },
    /// It fills the drawing.
    Picture(super::picture::Picture),
    /// `origin` is where the baseline begins. Upright text reads from the bottom up.
    Text {
        origin: Point,
        size: f64,
        glyphs: Vec<Glyph>,
        is_upright: bool,
    },
}

/// A sign at a point, filled with a grey.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Marker {
    Dot,
    Circle(u8),
    Square(u8),
    Diamond(u8),
    Triangle(u8),
    /// A dial with a needle.
    Gauge,
    /// A circle with an arrowhead.
    Pump,
    /// A tag with room for a number.
    Connector,
    /// A heavy hexagon with a finding's number; in a key, 0.
    Finding(u8),
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Area {
    pub left: f64,
    pub top: f64,
    pub right: f64,
    pub bottom: f64,
}

impl Area {
    fn meets(&self, other: &Area) -> bool {
        self.left < other.right && other.left < self.right && self.top < other.bottom && other.top < self.bottom
    }
}

#[derive(Clone, Debug, Default)]
pub struct Drawing {
    pub width: f64,
    pub height: f64,
    pub shapes: Vec<Shape>,
    /// Where labels and markers stand, so that no further label goes there.
    taken: Vec<Area>,
}

impl Drawing {
    pub fn new(width: f64, height: f64) -> Self {
        Self { width, height, ..Self::default() }
    }

    /// Puts another drawing under this one, and leaves a gap after it.
    pub fn append(&mut self, other: Self, gap: f64) {
        for mut shape in other.shapes {
            match &mut shape {
                Shape::Path { points, .. } => points.iter_mut().for_each(|point| point.1 += self.height),
                Shape::Circle { centre: at, .. } | Shape::Text { origin: at, .. } => at.1 += self.height,
                Shape::Picture(_) => {}
            }
            self.shapes.push(shape);
        }
        self.height += other.height + gap;
    }

    /// A copy that is no wider than this.
    pub fn within(&self, width: f64) -> std::borrow::Cow<'_, Self> {
        let scale = width / self.width;
        if scale > 0.999 {
            return std::borrow::Cow::Borrowed(self);
        }
        let (mut copy, shrink) = (self.clone(), |point: &mut Point| *point = (point.0 * scale, point.1 * scale));
        for shape in &mut copy.shapes {
            match shape {
                Shape::Path { points, .. } => points.iter_mut().for_each(shrink),
                Shape::Circle { centre: at, radius: size, .. } | Shape::Text { origin: at, size, .. } => {
                    shrink(at);
                    *size *= scale;
                }
                Shape::Picture(_) => {}
            }
        }
        std::borrow::Cow::Owned(Self { width, height: self.height * scale, ..copy })
    }

    pub fn line(&mut self, points: impl Into<Vec<Point>>, pen: Pen) {
        self.shapes.push(Shape::Path { points: points.into(), pen: Some(pen), fill: None });
    }

    pub fn polygon(&mut self, points: impl Into<Vec<Point>>, pen: Option<Pen>, fill: u8) {
        self.shapes.push(Shape::Path { points: points.into(), pen, fill: Some(fill) });
    }

    pub fn rectangle(&mut self, (left, top): Point, (right, bottom): Point, pen: Option<Pen>, fill: u8) {
        self.polygon([(left, top), (right, top), (right, bottom), (left, bottom)], pen, fill);
    }

    pub fn marker(&mut self, marker: Marker, (x, y): Point) {
        let pen = Some(Pen::solid(0.6));
        let mut circle = |radius, fill| self.shapes.push(Shape::Circle { centre: (x, y), radius, fill });
        match marker {
            Marker::Dot => circle(1.1, BLACK),
            Marker::Circle(fill) => circle(2.6, fill),
            Marker::Square(fill) => self.rectangle((x - 2.6, y - 2.6), (x + 2.6, y + 2.6), pen, fill),
            Marker::Diamond(fill) => self.polygon([(x - 3.4, y), (x, y - 3.4), (x + 3.4, y), (x, y + 3.4)], pen, fill),
            Marker::Triangle(fill) => self.polygon([(x - 3.2, y + 2.4), (x, y - 3.2), (x + 3.2, y + 2.4)], pen, fill),
            Marker::Connector => self.polygon(
                [(x - 8.0, y - 4.5), (x + 7.0, y - 4.5), (x + 11.0, y), (x + 7.0, y + 4.5), (x - 8.0, y + 4.5)],
                pen,
                WHITE,
            ),
            Marker::Finding(number) => {
                let corners = [(-5.4, 0.0), (-2.8, -4.4), (2.8, -4.4), (5.4, 0.0), (2.8, 4.4), (-2.8, 4.4)];
                self.polygon(corners.map(|(dx, dy)| (x + dx, y + dy)), Some(Pen::solid(1.1)), WHITE);
                self.text(&if number > 0 { number.to_string() } else { "$n$".to_owned() }, (x, y), 6.5, Align::Centre);
            }
            Marker::Gauge => {
                circle(3.8, WHITE);
                self.line([(x - 1.2, y + 1.2), (x + 2.3, y - 2.3)], Pen::solid(0.9));
            }
            Marker::Pump => {
                circle(3.8, WHITE);
                self.polygon([(x - 1.9, y - 3.2), (x + 3.7, y), (x - 1.9, y + 3.2)], None, BLACK);
            }
        }
        self.taken.push(Area { left: x - 3.0, top: y - 3.0, right: x + 3.0, bottom: y + 3.0 });
    }

    /// A marker on a leader from a point: so far below it, and aside if that place is taken. It stays between two heights.
    pub fn tag(&mut self, marker: Marker, (x, y): Point, below: f64, (top, bottom): Point) {
        let places =
            [0.0, 13.0, -13.0, 26.0, -26.0, 39.0].map(|aside| (x + aside, (y + below).clamp(top + 6.0, bottom - 6.0)));
        let is_free = |&(x, y): &Point| {
            let area = Area { left: x - 8.0, top: y - 6.0, right: x + 8.0, bottom: y + 6.0 };
            area.right < self.width - 10.0 && !self.taken.iter().any(|taken| taken.meets(&area))
        };
        let at = places.into_iter().find(is_free).unwrap_or(places[0]);
        self.line([(x, y + 3.0 * below.signum()), at], Pen::THIN);
        self.marker(marker, at);
    }

    fn text_area(glyphs: &[Glyph], (x, y): Point, size: f64, align: Align) -> Area {
        let width = type_set::width(glyphs) * size;
        let left = x - width * align.share();
        Area { left, top: y - size * 0.6, right: left + width, bottom: y + size * 0.6 }
    }

    /// Text whose middle line passes through the point.
    pub fn text(&mut self, text: &str, at: Point, size: f64, align: Align) {
        self.glyphs(type_set::shape(text), at, size, align);
    }

    pub fn glyphs(&mut self, glyphs: Vec<Glyph>, at: Point, size: f64, align: Align) {
        let area = Self::text_area(&glyphs, at, size, align);
        self.taken.push(area);
        self.shapes.push(Shape::Text { origin: (area.left, at.1 + size * 0.32), size, glyphs, is_upright: false });
    }

    /// Centred text at the first of these points where it meets no label or marker, if there is one.
    pub fn text_if_free(&mut self, text: &str, points: &[Point], size: f64) {
        let glyphs = type_set::shape(text);
        let is_free = |at: &&Point| {
            let area = Self::text_area(&glyphs, **at, size, Align::Centre);
            let padded = Area { left: area.left - 1.5, right: area.right + 1.5, ..area };
            area.left >= 0.0
                && area.right <= self.width
                && area.top >= 0.0
                && !self.taken.iter().any(|taken| taken.meets(&padded))
        };
        if let Some(&at) = points.iter().find(is_free) {
            self.glyphs(glyphs, at, size, Align::Centre);
        }
    }

    /// Text that reads from the bottom up; `Right` puts its end at the point.
    pub fn upright_text(&mut self, text: &str, (x, y): Point, size: f64, align: Align) {
        let glyphs = type_set::shape(text);
        let length = type_set::width(&glyphs) * size;
        let bottom = y + length * align.share();
        self.taken.push(Area { left: x - size * 0.6, top: bottom - length, right: x + size * 0.6, bottom });
        self.shapes.push(Shape::Text { origin: (x + size * 0.32, bottom), size, glyphs, is_upright: true });
    }
}

impl Align {
    /// How much of a text lies before its anchor.
    pub fn share(self) -> f64 {
        match self {
            Self::Left => 0.0,
            Self::Centre => 0.5,
            Self::Right => 1.0,
        }
    }
}
