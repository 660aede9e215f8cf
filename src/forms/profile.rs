//! A firm's profile: the title page's facts that are the same in all its reports.

use super::cover;
use crate::document::Cover;
use crate::locale::Message;
use crate::problem::{Findings, Severity};
use crate::workbook::form::{Field, Form, Kind};
use crate::workbook::open::Source;
use crate::workbook::{Contents, MethodCell};

static LOGO: Field = Field::new("setting-logo", Kind::Text);
static LAYOUT: Field = Field::new("setting-layout", Kind::Choice(&["layout-usual", "layout-strict"]));

pub static FORM: Form =
    Form { method: "profile", settings: &[cover::FIRM_SETTINGS, &[&LOGO, &LAYOUT]], tables: &[&cover::SIGNATORIES] };

fn cover_and_logo(source: &Source, findings: &mut Findings) -> Option<(Cover, Option<String>)> {
    let book = source.open().map_err(|message| findings.error(Default::default(), message)).ok()?;
    let (cell, form) = MethodCell::find(&book, &[&FORM], findings)?;
    let contents = Contents::find(&book, form, cell, findings);
    let is_strict = contents.settings.get(&LAYOUT).choice(findings) == Some("layout-strict");
    Some((Cover { is_strict, ..cover::read(&contents, findings) }, contents.settings.get(&LOGO).text(findings)))
}

/// The logo's path from the profile's folder.
pub fn logo_file(source: &Source) -> Option<String> {
    cover_and_logo(source, &mut Findings::default())?.1
}

/// Its problems are told with the workbook's, as the profile's.
pub fn read(source: &Source, findings: &mut Findings) -> Cover {
    let mut own = Findings::default();
    let read = cover_and_logo(source, &mut own);
    for finding in own.sorted() {
        let place =
            finding.place.sheet.iter().map(ToString::to_string).chain(finding.place.cell.map(|cell| cell.to_string()));
        let message = Message::new("in-profile").list("place", place).with("problem", finding.message);
        match finding.severity {
            Severity::Error => findings.error(Default::default(), message),
            _ => findings.warn(Default::default(), message),
        }
    }
    read.map(|(cover, _)| cover).unwrap_or_default()
}
