//! The fingerprint and the mark of a draft. They are painted on the finished pages, so that no
//! firm's layout can leave them out.

use typst::layout::{Abs, Angle, Frame, FrameItem, GroupItem, Point, Size, Transform};

use super::archival::Archival;
use super::paint::Painter;
use crate::document::drawing::{BLACK, SHADE};
use crate::document::{Margins, type_set};
use crate::locale::{Locale, Message};

pub fn put_on(page: &mut Frame, archival: &Archival, painter: &Painter, locale: &Locale) {
    let (width, height) = (page.width().to_pt(), page.height().to_pt());
    let at = |x, y| Point::new(Abs::pt(x), Abs::pt(y));
    if let Some(code) = archival.fingerprint {
        let line = type_set::shape(&locale.markup(&Message::new("page-fingerprint").with("code", code)));
        let left = Margins::of(locale.language, width > height).left;
        painter.write(&line, at(left, height - 18.0), 7.5, BLACK, page);
    }
    if archival.is_draft {
        let word = type_set::shape(&locale.label("page-draft"));
        let size = f64::min(130.0, 520.0 / type_set::width(&word));
        let mut frame = Frame::soft(Size::zero());
        painter.write(&word, at(-type_set::width(&word) * size / 2.0, size / 3.0), size, SHADE - 10, &mut frame);
        let turned = GroupItem { transform: Transform::rotate(Angle::deg(-40.0)), ..GroupItem::new(frame) };
        page.prepend(at(width / 2.0, height / 2.0), FrameItem::Group(turned));
        // A copier may lose the grey word.
        painter.write(&word, at(width - 42.0 - type_set::width(&word) * 9.0, height - 18.0), 9.0, BLACK, page);
    }
}
