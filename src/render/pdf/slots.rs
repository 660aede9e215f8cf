//! Finds the slots that Typst left on its pages, and paints tables and figures into them.

use rayon::prelude::*;
use typst::foundations::Value;
use typst::introspection::{MetadataElem, Tag};
use typst::layout::{Frame, FrameItem, GroupItem, Point};
use typst::model::Document as _;
use typst_layout::PagedDocument;

use super::archival::Archival;
use super::paint::Painter;
use crate::document::{Block, Document, Drawing, text_area};
use crate::locale::{Locale, Message};
use crate::render::table_layout::TableLayout;

pub enum Slot<'a> {
    Table { number: &'a str, layout: TableLayout<'a> },
    Figure(std::borrow::Cow<'a, Drawing>),
}

impl Slot<'_> {
    pub fn width(&self) -> Option<f64> {
        if let Self::Figure(drawing) = self { Some(drawing.width) } else { None }
    }

    /// A table's header, then each of its runs of rows.
    pub fn heights(&self) -> Vec<f64> {
        match self {
            Self::Table { layout, .. } => [layout.header_height()]
                .into_iter()
                .chain(layout.runs.iter().map(|run| layout.run_height(run)))
                .collect(),
            Self::Figure(drawing) => vec![drawing.height],
        }
    }
}

/// One entry for each of the document's blocks.
pub fn lay_out<'a>(document: &'a Document, locale: &'a Locale) -> Vec<Option<Slot<'a>>> {
    let blocks =
        Vec::from_iter(document.paged().map(|(block, is_wide)| (block, text_area(locale.language, is_wide).0)));
    let slot = |(block, width): (&'a Block, f64)| match block {
        Block::Table { number, table } => Some(Slot::Table { number, layout: TableLayout::new(table, width, locale) }),
        Block::Figure { figure, .. } => Some(Slot::Figure(figure.drawing.within(width))),
        _ => None,
    };
    blocks.into_par_iter().map(slot).collect()
}

/// The block of the mark `metadata((-1, part))`, which follows a part's last line.
const END_OF_PART: usize = usize::MAX;

/// The layout marks a slot with `metadata((block, part))`; part 0 is a header or a figure.
struct Mark {
    block: usize,
    part: usize,
    at: Point,
}

/// The parts (the body, then each annex) whose last few lines have a page to themselves.
pub fn parts_that_spill(set: &PagedDocument) -> Vec<usize> {
    /// In a longer report one more page is not worth setting it twice.
    const MOST_PAGES: usize = 150;
    let mut spilling = Vec::new();
    let mut first_page = 1;
    for (index, page) in set.pages().iter().enumerate().filter(|_| set.pages().len() <= MOST_PAGES) {
        let mut marks = Vec::new();
        find_marks(&page.frame, Point::zero(), &mut marks);
        for end in marks.iter().filter(|mark| mark.block == END_OF_PART) {
            spilling.extend((index > first_page && end.at.y < page.frame.height() * 0.42).then_some(end.part));
            first_page = index + 1;
        }
    }
    spilling
}

/// Makes the tables of these parts tight, and the others not.
pub fn tighten(parts: &[usize], document: &Document, slots: &mut [Option<Slot>]) {
    let mut part = 0;
    for (block, slot) in document.blocks.iter().zip(slots) {
        part += usize::from(matches!(block, Block::Annex { .. }));
        if let Some(Slot::Table { layout, .. }) = slot {
            layout.is_tight = parts.contains(&part);
        }
    }
}

pub fn fill(set: PagedDocument, slots: &[Option<Slot>], archival: &Archival, locale: &Locale) -> PagedDocument {
    let painter = Painter::new(locale.language);
    let (mut pages, info) = (set.pages().to_vec(), set.info().clone());
    drop(set);
    pages.par_iter_mut().for_each(|page| {
        let mut marks = Vec::new();
        find_marks(&page.frame, Point::zero(), &mut marks);
        let paint = |head: &Mark, frame: &mut Frame| match slots.get(head.block).and_then(Option::as_ref) {
            Some(Slot::Figure(drawing)) => painter.paint(drawing, head.at, frame),
            Some(Slot::Table { number, layout }) => {
                let parts = marks
                    .iter()
                    .filter(|mark| mark.block == head.block)
                    .filter_map(|mark| layout.runs.get(mark.part.checked_sub(1)?));
                let Some(rows) = parts.cloned().reduce(|a, b| a.start.min(b.start)..a.end.max(b.end)) else { return };
                let key = if rows.end == layout.table.rows.len() { "table-ends" } else { "table-continues" };
                let continuation = (rows.start > 0).then(|| locale.markup(&Message::new(key).with("number", *number)));
                painter.paint(&layout.draw(rows, continuation.as_deref()), head.at, frame);
            }
            None => {}
        };
        page.frame = painted(&page.frame, &paint);
        super::stamp::put_on(&mut page.frame, archival, &painter, locale);
    });
    PagedDocument::new(pages.into(), info)
}

/// Paints where each slot's mark stands among the page's items, so that text is copied in order.
fn painted(frame: &Frame, paint: &impl Fn(&Mark, &mut Frame)) -> Frame {
    let mut filled = frame.clone();
    filled.clear();
    for (at, item) in frame.items() {
        match (item, mark(item, *at)) {
            (FrameItem::Group(group), _) => {
                filled.push(*at, FrameItem::Group(GroupItem { frame: painted(&group.frame, paint), ..group.clone() }))
            }
            (_, Some(head @ Mark { part: 0, .. })) => paint(&head, &mut filled),
            (_, Some(_)) => {}
            (_, None) => filled.push(*at, item.clone()),
        }
    }
    filled
}

fn mark(item: &FrameItem, at: Point) -> Option<Mark> {
    let FrameItem::Tag(Tag::Start(content, _)) = item else { return None };
    let Value::Array(pair) = &content.to_packed::<MetadataElem>()?.value else { return None };
    let [Value::Int(block), Value::Int(part)] = pair.as_slice() else { return None };
    Some(Mark { block: *block as usize, part: *part as usize, at })
}

fn find_marks(frame: &Frame, origin: Point, marks: &mut Vec<Mark>) {
    for (position, item) in frame.items() {
        let at = origin + *position;
        match item {
            FrameItem::Group(group) => {
                find_marks(&group.frame, at + Point::new(group.transform.tx, group.transform.ty), marks)
            }
            _ => marks.extend(mark(item, at)),
        }
    }
}
