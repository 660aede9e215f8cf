//! The flow of a Word file: its paragraphs, its sections and its contents.

use super::package::Package;
use super::pagination::{self, Piece};
use super::styles::{self, Style, Styles};
use super::table;
use super::text::{FIELD_END, LINE_BREAK, TAB, field, field_start, runs, twips};
use crate::document::{Margins, text_area, type_set};
use crate::locale::{Locale, Templates};

pub struct Body<'a> {
    pub styles: &'a Styles<'a>,
    pub locale: &'a Locale,
    pub templates: &'a Templates,
    pub package: &'a mut Package,
    /// What a section names its headers and footers by.
    pub margins: String,
    pub xml: String,
    pub pieces: Vec<Piece>,
    /// The level, the text and the piece of each heading that the contents list.
    listed: Vec<(usize, String, usize)>,
    /// Where the contents go in the XML and among the pieces.
    pub contents: Option<(usize, usize)>,
    pub numbered_lists: usize,
    pub is_wide: bool,
    pub is_first_section: bool,
    /// How the next paragraph begins.
    pub opening: Opening,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Opening {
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

    pub fn area(&self) -> (f64, f64) {
        text_area(self.locale.language, self.is_wide)
    }

    pub fn break_page(&mut self) {
        if self.opening != Opening::InNewSection {
            self.opening = Opening::OnNewPage;
        }
    }

    pub fn solid(&mut self, xml: &str, piece: Piece) {
        if self.opening == Opening::OnNewPage {
            self.text(&styles::HINT, "", true);
        }
        self.xml += xml;
        self.pieces.push(Piece { new_page: (self.opening == Opening::InNewSection).then(|| self.area().1), ..piece });
        self.opening = Opening::UnderTable;
    }

    /// `list` and `align` are properties that the schema puts before and after the spacing.
    pub fn paragraph(&mut self, style: &Style, list: &str, align: &str, runs: &str, piece: Piece) {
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

    pub fn text(&mut self, style: &Style, text: &str, keeps_next: bool) {
        let text = type_set::bind_words(text);
        self.paragraph(style, "", "", &runs(&text), self.measured(style, &text, keeps_next));
    }

    pub fn item(&mut self, style: &Style, list: usize, text: &str, keeps_next: bool) {
        let (text, number) = (type_set::bind_words(text), if list == styles::BULLETS { "" } else { "1. " });
        let piece = self.measured(style, &format!("{number}{text}"), keeps_next);
        self.paragraph(style, &in_list(list), "", &runs(&text), piece);
    }

    fn bookmarked(&mut self, level: usize, text: &str, runs: &str) -> String {
        self.listed.push((level, text.replace('\n', ". "), self.pieces.len()));
        let id = self.listed.len();
        format!(r#"<w:bookmarkStart w:id="{id}" w:name="_Toc{id:06}"/>{runs}<w:bookmarkEnd w:id="{id}"/>"#)
    }

    pub fn heading(&mut self, level: usize, text: &str, is_centred: bool) {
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
    pub fn entry_without_heading(&mut self, text: &str) {
        let entry = format!(
            r#"TC "{}" \l 1"#,
            super::text::escaped(&crate::locale::markup::plain(text).replace(['"', '\\'], ""))
        );
        let runs = self.bookmarked(0, text, &field_start(&entry).replace("separate", "end"));
        self.paragraph(&styles::HINT, "", "", &runs, self.measured(&styles::HINT, "", true));
    }

    pub fn formula(&mut self, equation: &str, depth: usize, number: &str, keeps_next: bool) {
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

    pub fn end_section(&mut self, is_next_wide: bool) {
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
