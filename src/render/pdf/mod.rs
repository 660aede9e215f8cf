//! A document as PDF/A. Typst sets the pages and leaves an empty slot for each figure and each
//! run of table rows; they are then painted in from our own layout. That is many times faster
//! than Typst's tables, and lets a table say on each page whether it continues or ends there.

mod archival;
mod data;
mod paint;
mod slots;
mod stamp;
mod world;

pub use archival::{Archival, PdfStandard};
use typst::foundations::{Datetime, Smart};
use typst_layout::PagedDocument;
use typst_pdf::{PdfOptions, PdfStandards, Timestamp};
use world::ReportWorld;

use crate::document::Document;
use crate::document::picture::Picture;
use crate::locale::{Locale, TemplateFault, Templates};

/// The very pages of a PDF, to show on a screen.
pub struct Pages(PagedDocument);

impl Pages {
    pub fn count(&self) -> usize {
        self.0.pages().len()
    }

    pub fn svg(&self, index: usize) -> Option<String> {
        Some(typst_svg::svg(self.0.pages().get(index)?, &Default::default()))
    }
}

/// A drawing as SVG, with its letters as outlines.
pub fn svg(drawing: &crate::document::Drawing, locale: &Locale) -> String {
    use typst::layout::{Abs, Frame, Point, Size};
    let mut frame = Frame::hard(Size::new(Abs::pt(drawing.width + 2.0), Abs::pt(drawing.height + 2.0)));
    paint::Painter::new(locale.language).paint(drawing, Point::splat(Abs::pt(1.0)), &mut frame);
    let page = typst_layout::Page {
        frame,
        bleed: Default::default(),
        fill: Smart::Custom(None),
        numbering: None,
        supplement: Default::default(),
        number: 1,
    };
    typst_svg::svg(&page, &Default::default())
}

pub fn render(
    document: &Document,
    archival: &Archival,
    locale: &Locale,
    templates: &Templates,
) -> Result<(Vec<u8>, Pages), TemplateFault> {
    let mut slots = slots::lay_out(document, locale);
    let attached = world::Attached::new(archival.files);
    // PDF/A takes no CMYK picture without its profile, and A-1 nothing transparent.
    let logo = templates.logo().and_then(|(name, bytes)| {
        match name.ends_with(".svg") && archival.standard != PdfStandard::A1b {
            true => Some((name.to_owned(), bytes.to_vec())),
            false => Picture::of_logo(bytes).map(|own| (format!("logo.{}", own.extension()), own.bytes.to_vec())),
        }
    });
    let mut set_pages = |tight_parts: &[usize]| {
        slots::tighten(tight_parts, document, &mut slots);
        let data = data::describe(document, &slots, tight_parts, locale, logo.as_ref().map(|own| &own.0));
        let world = ReportWorld::new(data.to_string(), &attached, templates, logo.as_ref());
        let set = typst::compile::<PagedDocument>(&world).output.map_err(|errors| world.fault(errors.first()));
        set.map(|set| (set, world))
    };
    let mut set = set_pages(&[]);
    // A part that just spills onto another page is set tighter, and stays so if that saves the page.
    let spilling = set.as_ref().map(|(set, _)| slots::parts_that_spill(set)).unwrap_or_default();
    if !spilling.is_empty() {
        set = set_pages(&spilling);
        let still = set.as_ref().map(|(set, _)| slots::parts_that_spill(set)).unwrap_or_default();
        if !still.is_empty() {
            set = set_pages(&Vec::from_iter(spilling.into_iter().filter(|part| !still.contains(part))));
        }
    }
    // Typst would otherwise keep every document's layout in memory.
    comemo::evict(0);
    let (set, world) = set?;
    let pages = slots::fill(set, &slots, archival, locale);

    // PDF/A needs a date, and the clock's would make every run's bytes differ.
    let date = document.cover.date().unwrap_or(jiff::civil::date(2000, 1, 1));
    let date = Datetime::from_ymd_hms(date.year().into(), date.month() as u8, date.day() as u8, 0, 0, 0);
    let standard = match archival.standard {
        PdfStandard::A1b => typst_pdf::PdfStandard::A_1b,
        PdfStandard::A2b => typst_pdf::PdfStandard::A_2b,
        PdfStandard::A3b => typst_pdf::PdfStandard::A_3b,
    };
    let options = PdfOptions {
        ident: Smart::Custom(world.identity() + archival.fingerprint.unwrap_or_default()),
        creator: Smart::Custom(Some(concat!("teplotest ", env!("CARGO_PKG_VERSION")).to_owned())),
        timestamp: date.map(Timestamp::new_utc),
        standards: PdfStandards::new(&[standard]).map_err(|_| world.fault(None))?,
        tagged: false,
        ..PdfOptions::default()
    };
    let pdf = typst_pdf::pdf(&pages, &options).map_err(|errors| world.fault(errors.first()))?;
    let pdf = match archival.standard {
        PdfStandard::A1b => with_direct_destinations(&pdf)
            .map_err(|error| TemplateFault { cause: error.to_string(), ..world.fault(None) }),
        _ => Ok(pdf),
    };
    Ok((pdf?, Pages(pages)))
}

/// PDFBox Preflight, which archives check A-1b with, refuses a bookmark that points at its
/// destination by reference.
fn with_direct_destinations(pdf: &[u8]) -> lopdf::Result<Vec<u8>> {
    let mut document = lopdf::Document::load_mem(pdf)?;
    let direct = |(id, object): (&lopdf::ObjectId, &lopdf::Object)| {
        Some((*id, object.as_dict().ok()?.get_deref(b"Dest", &document).ok()?.clone()))
    };
    for (id, destination) in Vec::from_iter(document.objects.iter().filter_map(direct)) {
        document.get_dictionary_mut(id)?.set("Dest", destination);
    }
    let mut bytes = Vec::new();
    document.save_to(&mut bytes)?;
    Ok(bytes)
}
