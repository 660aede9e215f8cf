//! A document's blocks as Word's paragraphs, tables and sections.

use rayon::prelude::*;

use super::equation::{self, Equations};
use super::package::Package;
use super::pagination::{self, Piece};
use super::people::People;
use super::styles::{self, Style, Styles};
use super::table;
use super::text::{FIELD_END, LINE_BREAK, TAB, field, field_start, runs, twips};
use crate::document::drawing::Shape;
use crate::document::picture::Picture;
use crate::document::{Block, Document, Drawing, Margins, Pages, formulas, text_area, type_set};
use crate::locale::{Locale, Message, Templates};
use crate::render::table_layout::TableLayout;

pub struct Body<'a> {
    styles: &'a Styles<'a>,
    locale: &'a Locale,
    templates: &'a Templates,
    package: &'a mut Package,
    /// What a section names its headers and footers by.
    margins: String,
    xml: String,
    pieces: Vec<Piece>,
    /// The level, the text and the piece of each heading that the contents list.
    listed: Vec<(usize, String, usize)>,
    /// Where the contents go in the XML and among the pieces.
    contents: Option<(usize, usize)>,
    numbered_lists: usize,
    is_wide: bool,
    is_first_section: bool,
    /// How the next paragraph begins.
    opening: Opening,
}

#[derive(Clone, Copy, PartialEq)]
enum Opening {
    Plain,
    UnderTable,
    OnNewPage,
    InNewSection,
}

impl<'a> Body<'a> {
    pub fn new(
        styles: &'a Styles,
        locale: &'a Locale,
        templates: &'a Templates,
        package: &'a mut Package,
        margins: String,
    ) -> Self {
        let (xml, pieces, listed, opening) = ("<w:body>".to_owned(), Vec::new(), Vec::new(), Opening::InNewSection);
        Self {
            styles,
            locale,
            templates,
            package,
            margins,
            xml,
            pieces,
            listed,
            contents: None,
            numbered_lists: 0,
            is_wide: false,
            is_first_section: true,
            opening,
        }
    }

    fn area(&self) -> (f64, f64) {
        text_area(self.locale.language, self.is_wide)
    }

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

    fn break_page(&mut self) {
        if self.opening != Opening::InNewSection {
            self.opening = Opening::OnNewPage;
        }
    }

    fn solid(&mut self, xml: &str, piece: Piece) {
        if self.opening == Opening::OnNewPage {
            self.text(&styles::HINT, "", true);
        }
        self.xml += xml;
        self.pieces.push(Piece { new_page: (self.opening == Opening::InNewSection).then(|| self.area().1), ..piece });
        self.opening = Opening::UnderTable;
    }

    /// `list` and `align` are properties that the schema puts before and after the spacing.
    fn paragraph(&mut self, style: &Style, list: &str, align: &str, runs: &str, piece: Piece) {
        let opening = std::mem::replace(&mut self.opening, Opening::Plain);
        let before = match opening {
            Opening::UnderTable if style.name != styles::LEGEND.name => style.before.max(8.0),
            _ => style.before,
        };
        let properties = [
            if piece.keeps_next && !style.is_bold { "<w:keepNext/>" } else { "" },
            if opening == Opening::OnNewPage { "<w:pageBreakBefore/>" } else { "" },
            list,
            &if before == style.before {
                String::new()
            } else {
                format!(r#"<w:spacing w:before="{}"/>"#, twips(before))
            },
            align,
        ];
        self.xml += &self.styles.paragraph(style, &properties.concat(), runs);
        let new_page = matches!(opening, Opening::OnNewPage | Opening::InNewSection).then(|| self.area().1);
        self.pieces.push(Piece { before, after: style.after, new_page, ..piece });
    }

    fn measured(&self, style: &Style, text: &str, keeps_next: bool) -> Piece {
        let size = self.styles.size(style);
        let indent = "\u{a0}".repeat((style.indents.1.max(0.0) / (size / 4.0)).round() as usize);
        let bold = if style.is_bold { "*" } else { "" };
        let lines = |line| {
            type_set::wrap(
                &type_set::shape(&format!("{bold}{indent}{line}")),
                (self.area().0 - style.indents.0) / size,
                None,
            )
            .len()
        };
        let pitch = size * styles::SINGLE * self.styles.spacing(style);
        Piece { lines: text.split('\n').map(lines).sum(), pitch, keeps_next, ..Piece::default() }
    }

    fn text(&mut self, style: &Style, text: &str, keeps_next: bool) {
        let text = type_set::bind_words(text);
        self.paragraph(style, "", "", &runs(&text), self.measured(style, &text, keeps_next));
    }

    fn item(&mut self, style: &Style, list: usize, text: &str, keeps_next: bool) {
        let (text, number) = (type_set::bind_words(text), if list == styles::BULLETS { "" } else { "1. " });
        let piece = self.measured(style, &format!("{number}{text}"), keeps_next);
        self.paragraph(style, &in_list(list), "", &runs(&text), piece);
    }

    fn bookmarked(&mut self, level: usize, text: &str, runs: &str) -> String {
        self.listed.push((level, text.replace('\n', ". "), self.pieces.len()));
        let id = self.listed.len();
        format!(r#"<w:bookmarkStart w:id="{id}" w:name="_Toc{id:06}"/>{runs}<w:bookmarkEnd w:id="{id}"/>"#)
    }

    fn heading(&mut self, level: usize, text: &str, is_centred: bool) {
        let style = [styles::HEADING_1, styles::HEADING_2][level];
        let runs = self.bookmarked(level, text, &Vec::from_iter(text.split('\n').map(runs)).join(LINE_BREAK));
        // The text refers to its parts by number, so the numbers are typed, and a firm's own counting is off.
        let list = if self.styles.is_firms(style.name) { in_list(styles::UNNUMBERED) } else { String::new() };
        let align = if is_centred { r#"<w:ind w:left="0" w:firstLine="0"/><w:jc w:val="center"/>"# } else { "" };
        self.paragraph(
            &style,
            &list,
            align,
            &runs,
            self.measured(if is_centred { &styles::HEADING } else { &style }, text, true),
        );
    }

    /// A certificate has its own heading, under the approval; a field lists it in the contents.
    fn entry_without_heading(&mut self, text: &str) {
        let entry = format!(
            r#"TC "{}" \l 1"#,
            super::text::escaped(&crate::locale::markup::plain(text).replace(['"', '\\'], ""))
        );
        let runs = self.bookmarked(0, text, &field_start(&entry).replace("separate", "end"));
        self.paragraph(&styles::HINT, "", "", &runs, self.measured(&styles::HINT, "", true));
    }

    fn formula(&mut self, equation: &str, depth: usize, number: &str, keeps_next: bool) {
        let keep = if keeps_next { "<w:keepNext/>" } else { "" };
        let cell = |align, runs: &str| {
            self.styles.paragraph(
                &styles::NORMAL,
                &format!(r#"{keep}<w:ind w:firstLine="0"/><w:jc w:val="{align}"/>"#),
                runs,
            )
        };
        let (width, height) = (self.area().0, self.styles.size(&styles::NORMAL) * (2.3 + 1.5 * depth as f64));
        let cells = vec![cell("center", equation), cell("right", &runs(number))];
        self.solid(
            &table::grid(&[0.0, width - 36.0, width], height, "center", &[cells]),
            Piece::solid(height, keeps_next),
        );
    }

    fn section(&self) -> String {
        let Margins { left, right, top, bottom } = Margins::of(self.locale.language, self.is_wide);
        let [left, right, top, bottom] = [left, right, top, bottom].map(twips);
        let size =
            if self.is_wide { r#"w:w="16838" w:h="11906" w:orient="landscape""# } else { r#"w:w="11906" w:h="16838""# };
        format!(
            r#"<w:sectPr>{}<w:pgSz {size}/><w:pgMar w:top="{top}" w:right="{right}" w:bottom="{bottom}" w:left="{left}" w:header="454" w:footer="454" w:gutter="0"/>{}</w:sectPr>"#,
            self.margins,
            if self.is_first_section { "<w:titlePg/>" } else { "" }
        )
    }

    /// A paragraph that takes no room, for what only a paragraph can hold.
    fn sliver(&mut self, properties: &str) {
        self.xml += &format!(
            r#"<w:p><w:pPr><w:spacing w:before="0" w:after="0" w:line="20" w:lineRule="exact"/>{properties}</w:pPr></w:p>"#
        );
    }

    fn end_section(&mut self, is_next_wide: bool) {
        self.sliver(&self.section());
        (self.is_wide, self.is_first_section, self.opening) = (is_next_wide, false, Opening::InNewSection);
    }

    /// The XML, and how many numbered lists it has.
    pub fn finish(mut self) -> (String, usize) {
        if self.xml.ends_with("</w:tbl>") {
            self.sliver("");
        }
        self.xml += &(self.section() + "</w:body>");
        if let Some((place, piece)) = self.contents.filter(|_| !self.listed.is_empty()) {
            self.is_wide = false;
            let entry = |(level, text, _): &(usize, String, usize)| {
                let style = styles::CONTENTS[*level];
                Piece {
                    after: style.after,
                    ..self.measured(&style, &format!("{text}\u{a0}\u{a0}\u{a0}\u{a0}\u{a0}\u{a0}\u{a0}\u{a0}"), false)
                }
            };
            let entries = Vec::from_iter(self.listed.iter().map(entry));
            self.pieces.splice(piece..piece, entries);
            let (pages, count) = (pagination::pages(&self.pieces, self.area().1), self.listed.len());
            let tabs =
                format!(r#"<w:tabs><w:tab w:val="right" w:leader="dot" w:pos="{}"/></w:tabs>"#, twips(self.area().0));
            let lines = self.listed.iter().zip(1..).map(|((level, text, own), id)| {
                let start = if id == 1 { field_start(r#"TOC \o "1-2" \f \h \z"#) } else { String::new() };
                let page =
                    field(&format!(r"PAGEREF _Toc{id:06} \h"), pages[own + if *own < piece { 0 } else { count }]);
                let link = format!(r#"<w:hyperlink w:anchor="_Toc{id:06}">{}{TAB}{page}</w:hyperlink>"#, runs(text));
                self.styles.paragraph(
                    &styles::CONTENTS[*level],
                    &tabs,
                    &(start + &link + if id == count { FIELD_END } else { "" }),
                )
            });
            self.xml.insert_str(place, &String::from_iter(lines));
        }
        (self.xml, self.numbered_lists)
    }
}

fn in_list(list: usize) -> String {
    format!(r#"<w:numPr><w:ilvl w:val="0"/><w:numId w:val="{list}"/></w:numPr>"#)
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
