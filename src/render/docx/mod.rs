//! A document as a Word file that can be edited. It carries no fingerprint.

mod blocks;
mod body;
mod equation;
mod package;
mod pagination;
mod people;
mod reference;
mod styles;
mod table;
mod text;

pub use package::is_untouched;

use crate::document::Document;
use crate::locale::{Locale, TemplateFault, Templates};

pub fn render(
    document: &Document,
    is_draft: bool,
    locale: &Locale,
    templates: &Templates,
) -> Result<Vec<u8>, TemplateFault> {
    let fault = |cause| TemplateFault { file: Templates::WORD_REFERENCE.to_owned(), cause };
    let mut package = package::Package::default();
    let firm = templates.word_reference().map(|bytes| reference::Reference::read(bytes, &mut package)).transpose();
    let firm = firm.map_err(|message| fault(locale.text(&message)))?.unwrap_or_default();
    let styles = styles::Styles::new(document.cover.is_strict, &firm.style_ids);
    let margins = firm.headers_and_footers(is_draft, &styles, locale, &mut package);
    let mut body = body::Body::new(&styles, locale, templates, &mut package, margins);
    body.write(document);
    let (xml, lists) = body.finish();
    package.put("styles", "styles.xml", styles.xml(firm.styles.as_deref(), locale.language));
    package.put("numbering", "numbering.xml", styles::numbering(firm.numbering.as_deref(), lists));
    package.zipped(&xml, document, locale.language).map_err(|error| fault(error.to_string()))
}
