//! Drafts the report.

pub mod conclusions;
mod facts;
mod figures;
mod tables;

use super::calculation::Calculation;
use crate::document::prose::Draft;
use crate::drafting::draft;
use crate::drafting::words::Words;
use crate::locale::Locale;
use crate::problem::Finding;

pub fn draft(calculation: &Calculation, locale: &Locale, warnings: &[Finding]) -> Draft {
    let mut tables = tables::all(calculation, Words { locale });
    tables.push(calculation.district.norms().table(|_, _| None, Words { locale }));
    let parts = (tables, figures::all(calculation, locale));
    draft::draft("retrofit", &calculation.district.cover, facts::of(calculation), parts, warnings, locale)
}
