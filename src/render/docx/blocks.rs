//! What each kind of a document's block becomes.

use rayon::prelude::*;

use super::body::{Body, Opening};
use super::equation::{self, Equations};
use super::pagination::Piece;
use super::people::People;
use super::{styles, table};
use crate::document::drawing::Shape;
use crate::document::picture::Picture;
use crate::document::{Block, Document, Drawing, Pages, formulas};
use crate::locale::{Locale, Message};
use crate::render::table_layout::TableLayout;

impl Body<'_> {
    pub fn write(&mut self, document: &Document) {
        let (locale, styles) = (self.locale, self.styles);
        let people = |width| People { cover: &document.cover, styles, locale, width };
        self.is_wide = document.pages == Pages::WideList;
        match document.pages {
            Pages::Report => {
                if let Some(logo) = self.templates.logo().and_then(|(_, bytes)| Picture::of_logo(bytes)) {
                    let logo = self.package.picture(&logo, None, logo.fitted((198.0, 51.0)), "");
                    self.xml += &styles.paragraph(&styles::CENTRED, "", &logo);
                }
                self.solid(&people(self.area().0).title_page(document), Piece::solid(1.0, false));
                self.opening = Opening::OnNewPage;
            }
            Pages::WideList => self.text(&styles::HEADING, &format!("{} {}", document.title, document.subtitle), true),
            Pages::Sheet => {}
        }
        let blocks = Vec::from_iter(document.paged());
        let figures: Vec<_> = (blocks.par_iter())
            .map(
                |(block, _)| {
                    if let Block::Figure { figure, .. } = block { pictured(&figure.drawing, locale) } else { None }
                },
            )
            .collect();
        let (equations, mut is_annexed) = (Equations::new(locale), document.pages == Pages::Sheet);
        let signed = signed(&blocks);
        let contents = blocks.iter().position(|own| matches!(own.0, Block::Contents));
        for (index, (&(block, is_wide), picture)) in blocks.iter().zip(figures).enumerate() {
            let next = blocks.get(index + 1).map(|own| own.0);
            let is_signed = signed[index] || matches!(next, Some(Block::Signatures | Block::Commission));
            let caption = |key, number: &String, title| {
                format!("{} – {title}", locale.markup(&Message::new(key).with("number", number)))
            };
            let capitals = |text: &str| if styles.is_strict { text.to_uppercase() } else { text.to_owned() };
            match block {
                Block::Heading { level, number, text } => {
                    if styles.is_strict && !is_annexed && number.as_deref().is_none_or(|number| number == "1") {
                        self.break_page();
                    }
                    match number {
                        Some(number) => self.heading(usize::from(*level > 1), &format!("{number} {text}"), false),
                        // What stands before the contents is not listed in them, and a certificate is listed once.
                        None if is_annexed || Some(index) < contents => {
                            self.text(&styles::HEADING, &capitals(text), true)
                        }
                        None => self.heading(0, &capitals(text), true),
                    }
                }
                Block::Annex { letter, text, .. } => {
                    self.end_section(is_wide);
                    is_annexed = true;
                    if letter.is_empty() {
                        self.entry_without_heading(text);
                    } else {
                        self.heading(0, &format!("{} {letter}\n{text}", capitals(&locale.label("annex"))), true);
                    }
                }
                Block::Paragraph { text, is_indented } => {
                    let leads = is_signed
                        || text.chars().count() < 170 && matches!(next, Some(Block::Table { .. }))
                        || text.ends_with(':')
                        || matches!(next, Some(Block::Formula { .. } | Block::List(_)));
                    self.text(if *is_indented { &styles::BODY } else { &styles::FLUSH }, text, leads);
                }
                Block::Legend(lines) => lines.iter().for_each(|line| self.text(&styles::LEGEND, line, false)),
                Block::Item { number, text } => {
                    self.numbered_lists += usize::from(*number == 1);
                    self.item(&styles::ITEM, styles::BULLETS + self.numbered_lists, text, is_signed);
                }
                Block::List(items) => {
                    for (place, text) in items.iter().enumerate() {
                        self.item(
                            &styles::BULLET,
                            styles::BULLETS,
                            text,
                            signed[index] || is_signed && place + 1 == items.len(),
                        );
                    }
                }
                Block::Verdict(text) => {
                    self.text(&styles::VERDICT, text, is_signed);
                    self.pieces.last_mut().into_iter().for_each(|piece| piece.pitch += 10.0 / piece.lines as f64);
                }
                Block::Formula { id, numbers } => {
                    let all = formulas::equations(id, self.templates);
                    for (place, (nodes, number)) in all.iter().zip(numbers).enumerate() {
                        let goes_on =
                            place + 1 < all.len() || matches!(next, Some(Block::Formula { .. } | Block::Legend(_)));
                        let end = if goes_on && place + 1 == all.len() { "," } else { "" };
                        self.formula(&equations.paragraph(nodes, end), equation::depth(nodes), number, goes_on);
                    }
                }
                Block::Table { number, table } => {
                    self.text(&styles::CAPTION, &caption("table-number", number, &table.title), true);
                    let (xml, pieces) =
                        table::write(&TableLayout::new(table, self.area().0, locale), is_signed, styles, locale);
                    self.xml += &xml;
                    self.pieces.extend(pieces);
                    self.opening = if table.has_own_page && matches!(next, Some(Block::Table { .. })) {
                        Opening::OnNewPage
                    } else {
                        Opening::UnderTable
                    };
                }
                Block::Figure { number, figure } => {
                    if let Some((picture, vector)) = picture {
                        let scale = (self.area().0 / figure.drawing.width).min(1.0);
                        let size = (figure.drawing.width * scale, figure.drawing.height * scale);
                        let run = self.package.picture(&picture, vector.as_deref(), size, &figure.title);
                        self.paragraph(&styles::FIGURE, "", "", &run, Piece::solid(size.1 + 1.0, true));
                    }
                    self.text(&styles::FIGURE_CAPTION, &caption("figure-number", number, &figure.title), false);
                }
                Block::Contents => {
                    self.break_page();
                    self.text(&styles::HEADING, &capitals(&locale.label("contents")), true);
                    self.contents = Some((self.xml.len(), self.pieces.len()));
                }
                Block::Approval => {
                    let (xml, height) = people(self.area().0).approvals(&[]);
                    self.solid(&xml, Piece::solid(height, false));
                }
                Block::Signatures | Block::Commission => {
                    let signing = if matches!(block, Block::Commission) {
                        document.cover.commission()
                    } else {
                        document.cover.authors()
                    };
                    // Two tables would join without a paragraph between them.
                    self.text(&styles::HINT, "", true);
                    let (xml, height) = people(self.area().0).signatures(&signing);
                    self.solid(&xml, Piece::solid(height, false));
                }
                Block::PageBreak => self.break_page(),
            }
        }
        self.is_first_section &= document.pages == Pages::Report || self.margins.contains("first");
    }
}

/// Whether each block is among the last before some signatures, which take about a third of a page of them along.
fn signed(blocks: &[(&Block, bool)]) -> Vec<bool> {
    const LINES: usize = 22;
    let lines = |text: &String| 1 + text.chars().count() / 80;
    let mut room = 0;
    let mut all = Vec::from_iter(blocks.iter().rev().map(|(block, _)| {
        let size = match block {
            Block::Paragraph { text, .. }
            | Block::Item { text, .. }
            | Block::Verdict(text)
            | Block::Heading { text, .. } => lines(text),
            Block::List(items) => items.iter().map(lines).sum(),
            Block::Table { table, .. } => 3 + 3 * table.rows.len(),
            _ => LINES,
        };
        let is_taken = size < room;
        room = if matches!(block, Block::Signatures | Block::Commission) { LINES } else { room.saturating_sub(size) };
        is_taken
    }));
    all.reverse();
    all
}

/// A figure as a raster, and as a vector unless it is the user's own raster.
fn pictured(drawing: &Drawing, locale: &Locale) -> Option<(Picture, Option<String>)> {
    if let [Shape::Picture(picture)] = &drawing.shapes[..] {
        return Some((picture.clone(), None));
    }
    // Word draws no `symbol`, so the letters are written out as paths.
    let svg = resvg::usvg::Tree::from_str(&crate::render::pdf::svg(drawing, locale), &Default::default()).ok()?;
    let plain = svg.to_string(&resvg::usvg::WriteOptions {
        coordinates_precision: 2,
        transforms_precision: 4,
        indent: resvg::usvg::Indent::None,
        ..Default::default()
    });
    Some((Picture::of_tree(&svg, (drawing.width * 2.5) as u32)?, Some(plain)))
}
