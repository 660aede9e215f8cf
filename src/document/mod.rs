//! What a report is, whatever it is rendered to. All its text is inline markup
//! (see [`crate::locale::markup`]), so users' text must be escaped on the way in.

mod assembly;
pub mod conclusions;
pub mod cover;
pub mod drawing;
pub mod formulas;
pub mod graph;
pub mod legend;
pub mod picture;
pub mod plot;
pub mod printed;
pub mod prose;
pub mod ring;
pub mod scheme;
pub mod table;
pub mod type_set;

pub use cover::Cover;
pub use drawing::Drawing;
pub use table::{Cell, Column, Table};

use crate::locale::Language;

pub const POINTS_PER_MM: f64 = 72.0 / 25.4;

#[derive(Debug)]
pub struct Document {
    pub title: String,
    pub subtitle: String,
    pub cover: Cover,
    pub pages: Pages,
    pub blocks: Vec<Block>,
    /// Tables that only the results workbook has, such as a chart's data.
    pub workbook_tables: Vec<Table>,
}

impl Document {
    fn certificate_start(&self) -> Option<usize> {
        self.blocks.iter().position(|block| matches!(block, Block::Annex { letter, .. } if letter.is_empty()))
    }

    /// The certificate that a test's report ends with, as a document of its own.
    pub fn certificate(&self) -> Option<Self> {
        let start = self.certificate_start()?;
        let Block::Annex { text, .. } = &self.blocks[start] else { return None };
        let (title, blocks) = (text.clone(), self.blocks[start + 1..].to_vec());
        Some(Self {
            title,
            subtitle: String::new(),
            cover: self.cover.clone(),
            pages: Pages::Sheet,
            blocks,
            workbook_tables: Vec::new(),
        })
    }

    /// Each block, and whether its page is a wide one.
    pub fn paged(&self) -> impl Iterator<Item = (&Block, bool)> {
        self.blocks.iter().scan(self.pages == Pages::WideList, |is_on_wide, block| {
            if let Block::Annex { is_wide, .. } = block {
                *is_on_wide = *is_wide;
            }
            Some((block, *is_on_wide))
        })
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Pages {
    /// A title page, then upright pages.
    Report,
    /// A certificate by itself: upright pages with no title page.
    Sheet,
    /// Landscape pages under a plain heading.
    WideList,
}

#[derive(Clone, Debug)]
pub enum Block {
    Heading {
        level: u8,
        number: Option<String>,
        text: String,
    },
    /// Begins a page. With no letter it is a document of its own, whose title a heading gives.
    Annex {
        letter: String,
        text: String,
        is_wide: bool,
    },
    Paragraph {
        text: String,
        is_indented: bool,
    },
    /// The symbols of the formulas above it, a line for each.
    Legend(Vec<String>),
    /// An item of a numbered list.
    Item {
        number: usize,
        text: String,
    },
    /// A paragraph in a frame.
    Verdict(String),
    List(Vec<String>),
    /// A formula of `templates/layout/formulas.typ`, with a number for each of its equations.
    Formula {
        id: String,
        numbers: Vec<String>,
    },
    Table {
        number: String,
        table: Table,
    },
    Figure {
        number: String,
        figure: Figure,
    },
    Contents,
    /// «Утверждаю», as on the title page.
    Approval,
    Signatures,
    /// Those of a certificate.
    Commission,
    PageBreak,
}

#[derive(Clone, Debug)]
pub struct Figure {
    pub key: &'static str,
    pub title: String,
    pub drawing: Drawing,
}

/// An A4 page's margins, in points.
#[derive(Clone, Copy, Debug, serde::Serialize)]
pub struct Margins {
    pub left: f64,
    pub right: f64,
    pub top: f64,
    pub bottom: f64,
}

impl Margins {
    /// A wide page is bound along its top edge.
    pub fn of(language: Language, is_wide: bool) -> Self {
        let (binding, outer) = if language == Language::Ukrainian { (25.0, 10.0) } else { (30.0, 15.0) };
        let sides = if is_wide { [20.0, 20.0, binding, f64::max(outer, 15.0)] } else { [binding, outer, 20.0, 20.0] };
        let [left, right, top, bottom] = sides.map(|millimetres| millimetres * POINTS_PER_MM);
        Self { left, right, top, bottom }
    }
}

/// The width and height left for text, in points.
pub fn text_area(language: Language, is_wide: bool) -> (f64, f64) {
    let margins = Margins::of(language, is_wide);
    let (width, height) = if is_wide { (297.0, 210.0) } else { (210.0, 297.0) };
    (width * POINTS_PER_MM - margins.left - margins.right, height * POINTS_PER_MM - margins.top - margins.bottom)
}
