//! The styles and the lists of a Word copy. A firm's style of the same name takes the place of ours.

use std::collections::BTreeMap;

use super::package::part;
use super::text::twips;
use crate::locale::Language;

/// Times New Roman's single spacing, in ems.
pub const SINGLE: f64 = 1.149;
pub const INDENT: f64 = 35.45;
/// Past any number that a firm's document has for a list.
pub const UNNUMBERED: usize = 9000;
pub const BULLETS: usize = UNNUMBERED + 1;

#[derive(Clone, Copy)]
pub struct Style {
    pub name: &'static str,
    /// In points; None is that of the text.
    size: Option<f64>,
    pub before: f64,
    pub after: f64,
    /// The indents of all lines, and of the first from them.
    pub indents: (f64, f64),
    align: &'static str,
    pub is_bold: bool,
    /// Its lines are spaced as the text's, not singly.
    is_spaced: bool,
    /// In the contents.
    level: Option<u8>,
    frame: &'static str,
}

const fn style(name: &'static str, before: f64, after: f64, align: &'static str) -> Style {
    Style {
        name,
        size: None,
        before,
        after,
        indents: (0.0, 0.0),
        align,
        is_bold: false,
        is_spaced: false,
        level: None,
        frame: "",
    }
}

pub const NORMAL: Style = style("Normal", 0.0, 0.0, "left");
pub const FLUSH: Style = Style { is_spaced: true, ..style("Body Text Flush", 0.0, 3.0, "both") };
pub const BODY: Style = Style { name: "Body Text", indents: (0.0, INDENT), ..FLUSH };
pub const LEGEND: Style = Style { name: "Legend", align: "left", after: 0.0, ..FLUSH };
pub const BULLET: Style = Style { name: "List Bullet", indents: (INDENT, -14.0), ..FLUSH };
pub const ITEM: Style = Style { name: "List Number", ..BODY };
pub const VERDICT: Style = Style {
    name: "Verdict",
    before: 12.0,
    after: 12.0,
    frame: r#"<w:pBdr><w:top w:val="single" w:sz="8" w:space="4"/><w:left w:val="single" w:sz="8" w:space="4"/><w:bottom w:val="single" w:sz="8" w:space="4"/><w:right w:val="single" w:sz="8" w:space="4"/></w:pBdr>"#,
    ..FLUSH
};
pub const HEADING_2: Style =
    Style { is_bold: true, level: Some(1), indents: (INDENT, 0.0), ..style("heading 2", 12.0, 6.0, "left") };
pub const HEADING_1: Style = Style { name: "heading 1", size: Some(14.0), level: Some(0), ..HEADING_2 };
/// A heading that the contents do not list.
pub const HEADING: Style = Style { size: Some(14.0), is_bold: true, ..style("TOC Heading", 12.0, 6.0, "center") };
pub const TITLE: Style = Style { size: Some(18.0), is_bold: true, ..style("Title", 0.0, 10.0, "center") };
pub const SUBTITLE: Style = Style { size: Some(14.0), ..style("Subtitle", 0.0, 14.0, "center") };
pub const CENTRED: Style = style("Centred", 0.0, 10.0, "center");
pub const CAPTION: Style = style("caption", 12.0, 4.0, "left");
pub const FIGURE: Style = style("Figure", 10.0, 0.0, "center");
pub const FIGURE_CAPTION: Style = style("Figure Caption", 4.0, 12.0, "center");
pub const CONTENTS: [Style; 2] =
    [style("toc 1", 0.0, 3.0, "left"), Style { indents: (18.0, 0.0), ..style("toc 2", 0.0, 3.0, "left") }];
pub const SIGNATORY: Style = Style { size: Some(12.0), ..style("Signature", 5.0, 0.0, "left") };
pub const HINT: Style = Style { size: Some(8.0), ..style("Signature Hint", 0.0, 0.0, "center") };
pub const PAGE: Style = Style { size: Some(10.0), ..style("Page Line", 0.0, 0.0, "center") };
const fn cells(name: &'static str, size: f64) -> Style {
    Style { size: Some(size), ..style(name, 0.0, 0.0, "left") }
}
const CELLS: [Style; 7] = [
    cells("Table Text", 10.0),
    cells("Table Text 9", 9.0),
    cells("Table Text 8.5", 8.5),
    cells("Table Text 8", 8.0),
    cells("Table Text 7", 7.0),
    cells("Table Text 6", 6.0),
    cells("Table Text 5", 5.0),
];
const OTHERS: [Style; 21] = [
    NORMAL,
    FLUSH,
    BODY,
    LEGEND,
    BULLET,
    ITEM,
    VERDICT,
    HEADING_1,
    HEADING_2,
    HEADING,
    TITLE,
    SUBTITLE,
    CENTRED,
    CAPTION,
    FIGURE,
    FIGURE_CAPTION,
    CONTENTS[0],
    CONTENTS[1],
    SIGNATORY,
    HINT,
    PAGE,
];
pub const TABLE: &str = "Report Table";
const FONT: &str = r#"<w:rFonts w:ascii="Times New Roman" w:hAnsi="Times New Roman" w:cs="Times New Roman"/>"#;

/// The style of a table's cells whose type is no larger than this.
pub fn of_cells(size: f64) -> Style {
    CELLS.into_iter().find(|own| own.size <= Some(size)).unwrap_or(CELLS[CELLS.len() - 1])
}

pub struct Styles<'a> {
    pub is_strict: bool,
    /// By their names in lower case.
    firms: &'a BTreeMap<String, String>,
}

impl<'a> Styles<'a> {
    pub fn new(is_strict: bool, firms: &'a BTreeMap<String, String>) -> Self {
        Self { is_strict, firms }
    }

    pub fn id(&self, name: &str) -> String {
        let own = || name[..1].to_uppercase() + &name[1..].replace([' ', '.'], "");
        self.firms.get(&name.to_lowercase()).map_or_else(own, |id| super::text::escaped(id))
    }

    pub fn is_firms(&self, name: &str) -> bool {
        self.firms.contains_key(&name.to_lowercase())
    }

    pub fn size(&self, style: &Style) -> f64 {
        style.size.unwrap_or(if self.is_strict { 14.0 } else { 12.0 })
    }

    /// In single lines.
    pub fn spacing(&self, style: &Style) -> f64 {
        [1.0, if self.is_strict { 1.5 } else { 1.1 }][usize::from(style.is_spaced)]
    }

    /// `properties` are the paragraph's own, in the schema's order.
    pub fn paragraph(&self, style: &Style, properties: &str, runs: &str) -> String {
        format!(r#"<w:p><w:pPr><w:pStyle w:val="{}"/>{properties}</w:pPr>{runs}</w:p>"#, self.id(style.name))
    }

    fn definition(&self, style: &Style) -> String {
        let Style { name, align, frame, .. } = style;
        let only = |is_so: bool, xml: &str| if is_so { xml.to_owned() } else { String::new() };
        let is_normal = *name == NORMAL.name;
        let ([before, after], indents) = ([style.before, style.after].map(twips), indents(style));
        let parent = self.id(if *name == FIGURE_CAPTION.name { CAPTION.name } else { NORMAL.name });
        let size = format!(r#"<w:sz w:val="{}"/>"#, self.size(style) * 2.0);
        format!(
            r#"<w:style w:type="paragraph"{} w:styleId="{}"><w:name w:val="{name}"/>{}<w:qFormat/><w:pPr>{}{frame}<w:spacing w:before="{before}" w:after="{after}" w:line="{}" w:lineRule="auto"/>{indents}<w:jc w:val="{align}"/>{}</w:pPr><w:rPr>{}{}{}</w:rPr></w:style>"#,
            only(is_normal, r#" w:default="1""#),
            self.id(name),
            only(!is_normal, &format!(r#"<w:basedOn w:val="{parent}"/>"#)),
            only(style.is_bold, "<w:keepNext/><w:keepLines/>"),
            (self.spacing(style) * 240.0).round(),
            style.level.map(|level| format!(r#"<w:outlineLvl w:val="{level}"/>"#)).unwrap_or_default(),
            // The columns are measured for this face.
            only(name.starts_with(CELLS[0].name), FONT),
            only(style.is_bold, "<w:b/>"),
            only(is_normal || style.size.is_some(), &size),
        )
    }

    pub fn xml(&self, firms: Option<&str>, language: Language) -> String {
        let defaults = format!(
            "<w:docDefaults><w:rPrDefault><w:rPr>{FONT}</w:rPr></w:rPrDefault><w:pPrDefault><w:pPr><w:widowControl/></w:pPr></w:pPrDefault></w:docDefaults>"
        );
        let base = firms.map_or_else(|| part("styles", &defaults), str::to_owned);
        let mut ours = String::from_iter(
            OTHERS.iter().chain(&CELLS).filter(|own| !self.is_firms(own.name)).map(|own| self.definition(own)),
        );
        if !self.is_firms(TABLE) {
            let rules = ["top", "left", "bottom", "right", "insideH", "insideV"]
                .map(|side| format!(r#"<w:{side} w:val="single" w:sz="4"/>"#));
            ours += &format!(
                r#"<w:style w:type="table" w:styleId="{}"><w:name w:val="{TABLE}"/><w:tblPr><w:tblBorders>{}</w:tblBorders><w:tblCellMar><w:left w:w="45" w:type="dxa"/><w:right w:w="45" w:type="dxa"/></w:tblCellMar></w:tblPr><w:tcPr><w:vAlign w:val="center"/></w:tcPr></w:style>"#,
                self.id(TABLE),
                rules.concat()
            );
        }
        in_language(&base, language).replacen("</w:styles>", &format!("{ours}</w:styles>"), 1)
    }
}

fn indents(style: &Style) -> String {
    let (left, first) = (twips(style.indents.0), twips(style.indents.1));
    format!(r#"<w:ind w:left="{left}" w:{}="{}"/>"#, if first < 0 { "hanging" } else { "firstLine" }, first.abs())
}

/// Styles whose text is spelt as this language, whatever they were written for.
fn in_language(styles: &str, language: Language) -> String {
    let tag = format!(r#"<w:lang w:val="{}"/>"#, super::package::language_tag(language));
    let mut pieces = styles.split("<w:lang ");
    let start = pieces.next().unwrap_or_default().replacen(
        "</w:rPr></w:rPrDefault>",
        &format!("{tag}</w:rPr></w:rPrDefault>"),
        1,
    );
    pieces.fold(start, |all, piece| all + &tag + piece.split_once("/>").map_or(piece, |(_, rest)| rest))
}

/// A list with no marks, one of dashes, then so many lists that each count from one.
pub fn numbering(firms: Option<&str>, lists: usize) -> String {
    let (mut kinds, mut uses) = (String::new(), String::new());
    for id in UNNUMBERED..=BULLETS + lists {
        let (format, text, after, indents) = match id {
            UNNUMBERED => ("none", "", "nothing", String::new()),
            BULLETS => ("bullet", "–", "tab", indents(&BULLET)),
            _ => ("decimal", "%1.", "space", indents(&ITEM)),
        };
        kinds += &format!(
            r#"<w:abstractNum w:abstractNumId="{id}"><w:lvl w:ilvl="0"><w:start w:val="1"/><w:numFmt w:val="{format}"/><w:suff w:val="{after}"/><w:lvlText w:val="{text}"/><w:pPr>{indents}</w:pPr></w:lvl></w:abstractNum>"#
        );
        uses += &format!(r#"<w:num w:numId="{id}"><w:abstractNumId w:val="{id}"/></w:num>"#);
    }
    match firms.and_then(|xml| xml.split_once("<w:num ")) {
        Some((head, tail)) => format!("{head}{kinds}{uses}<w:num {tail}"),
        None => part("numbering", &(kinds + &uses)),
    }
}
