//! Puts a drawing on a page that Typst has set.

use typst::foundations::Bytes;
use typst::layout::{Abs, Angle, Em, Frame, FrameItem, GroupItem, Point, Size, Transform};
use typst::syntax::Span;
use typst::text::{FontInstance, FontVariant, FontVariations, Lang, TextItem};
use typst::visualize::{
    Color, Curve, DashPattern, ExchangeFormat, FixedStroke, Geometry, Image, LineJoin, Paint, RasterImage,
};

use super::world::FONTS;
use crate::document::drawing::{BLACK, Drawing, Pen, Shape};
use crate::document::type_set::{self, Glyph};
use crate::locale::Language;

pub struct Painter {
    fonts: Vec<FontInstance>,
    language: Lang,
}

fn point((x, y): (f64, f64)) -> Point {
    Point::new(Abs::pt(x), Abs::pt(y))
}

fn grey(level: u8) -> Paint {
    static LEVELS: std::sync::LazyLock<Vec<Color>> =
        std::sync::LazyLock::new(|| (0..=255).map(|level| Color::from_u8(level, level, level, 255)).collect());
    LEVELS[usize::from(level)].clone().into()
}

fn stroke(pen: Pen) -> FixedStroke {
    let dash = (!pen.dashes.is_empty())
        .then(|| DashPattern { array: pen.dashes.iter().copied().map(Abs::pt).collect(), phase: Abs::zero() });
    FixedStroke { dash, join: LineJoin::Round, ..FixedStroke::from_pair(grey(pen.grey), Abs::pt(pen.width)) }
}

fn outline(curve: Curve, pen: Option<Pen>, fill: Option<u8>) -> FrameItem {
    let shape = typst::visualize::Shape {
        geometry: Geometry::Curve(curve),
        fill: fill.map(grey),
        fill_rule: Default::default(),
        stroke: pen.map(stroke),
    };
    FrameItem::Shape(shape, Span::detached())
}

/// Lines of one pen, or texts along one baseline. A page item for each cell and rule of a long
/// table would take most of the report's memory.
fn is_one_item(a: &Shape, b: &Shape) -> bool {
    match (a, b) {
        (Shape::Path { pen, fill: None, .. }, Shape::Path { pen: next, fill: None, .. }) => pen == next,
        (
            Shape::Text { origin, size, glyphs, is_upright: false },
            Shape::Text { origin: next, size: next_size, is_upright: false, .. },
        ) => {
            // PDF/A-1 allows no number over 32,767, and a gap is written in thousandths of an em.
            let gap_em = (next.0 - origin.0) / size - type_set::width(glyphs);
            (origin.1, size) == (next.1, next_size) && gap_em > 0.0 && gap_em < 30.0
        }
        _ => false,
    }
}

/// The texts as one, with a space as wide as each gap.
fn joined(texts: &[Shape]) -> Vec<Glyph> {
    static SPACE: std::sync::LazyLock<Vec<Glyph>> = std::sync::LazyLock::new(|| type_set::shape(" "));
    let (mut all, mut end) = (Vec::new(), None);
    for text in texts {
        let Shape::Text { origin, size, glyphs, .. } = text else { continue };
        all.extend(
            end.zip(SPACE.first()).map(|(end, space): (f64, _)| Glyph { advance: (origin.0 - end) / size, ..*space }),
        );
        all.extend_from_slice(glyphs);
        end = Some(origin.0 + type_set::width(glyphs) * size);
    }
    all
}

impl Painter {
    pub fn new(language: Language) -> Self {
        let instance = |font: &typst::text::Font| {
            font.clone().instantiate(FontVariant::default(), Abs::pt(10.0), &FontVariations::default())
        };
        Self { fonts: FONTS.iter().map(instance).collect(), language: language.code().parse().unwrap_or(Lang::ENGLISH) }
    }

    pub fn paint(&self, drawing: &Drawing, corner: Point, page: &mut Frame) {
        for run in drawing.shapes.chunk_by(is_one_item) {
            match &run[0] {
                Shape::Path { pen, fill, .. } => {
                    let mut curve = Curve::new();
                    for shape in run {
                        let Shape::Path { points, .. } = shape else { continue };
                        points.first().into_iter().for_each(|&first| curve.move_(point(first)));
                        points.iter().skip(1).for_each(|&next| curve.line(point(next)));
                    }
                    if fill.is_some() {
                        curve.close();
                    }
                    page.push(corner, outline(curve, *pen, *fill));
                }
                Shape::Picture(picture) => {
                    let format = if picture.is_jpeg { ExchangeFormat::Jpg } else { ExchangeFormat::Png };
                    let Ok(image) = RasterImage::plain(Bytes::new(picture.bytes.clone()), format) else { continue };
                    let size = Size::new(Abs::pt(drawing.width), Abs::pt(drawing.height));
                    page.push(corner, FrameItem::Image(Image::plain(image), size, Span::detached()));
                }
                Shape::Circle { centre, radius, fill } => {
                    let curve = Curve::ellipse(Size::splat(Abs::pt(2.0 * radius)));
                    page.push(
                        corner + point((centre.0 - radius, centre.1 - radius)),
                        outline(curve, Some(Pen::solid(0.6)), Some(*fill)),
                    );
                }
                Shape::Text { origin, size, is_upright: false, .. } => {
                    self.write(&joined(run), corner + point(*origin), *size, BLACK, page)
                }
                Shape::Text { origin, size, glyphs, is_upright: true } => {
                    let mut frame = Frame::soft(Size::zero());
                    self.write(glyphs, Point::zero(), *size, BLACK, &mut frame);
                    let group = GroupItem { transform: Transform::rotate(Angle::deg(-90.0)), ..GroupItem::new(frame) };
                    page.push(corner + point(*origin), FrameItem::Group(group));
                }
            }
        }
    }

    pub fn write(&self, glyphs: &[Glyph], mut origin: Point, size: f64, level: u8, frame: &mut Frame) {
        for run in glyphs.chunk_by(|a, b| a.font == b.font && a.style == b.style) {
            let (scale, rise) = run[0].scale_and_rise();
            let mut text = typst::ecow::EcoString::new();
            let mut placed = Vec::with_capacity(run.len());
            for glyph in run {
                let start = text.len() as u16;
                text.push(glyph.character);
                placed.push(typst::text::Glyph {
                    id: glyph.id,
                    x_advance: Em::new(glyph.advance),
                    x_offset: Em::zero(),
                    y_advance: Em::zero(),
                    y_offset: Em::zero(),
                    range: start..text.len() as u16,
                    span: (Span::detached(), 0),
                });
            }
            let font = self.fonts[run[0].font].clone();
            let item = TextItem {
                font,
                size: Abs::pt(size * scale),
                fill: grey(level),
                stroke: None,
                lang: self.language,
                region: None,
                text,
                glyphs: placed,
            };
            frame.push(origin - point((0.0, rise * size)), FrameItem::Text(item));
            origin.x += Abs::pt(type_set::width(run) * size);
        }
    }
}
