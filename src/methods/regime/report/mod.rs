//! Drafts the report.

pub mod conclusions;
mod facts;
mod figures;
mod inlets;
mod tables;
mod working;

use super::calculation::Calculation;
use crate::document::prose::Draft;
use crate::drafting::draft;
use crate::drafting::words::Words;
use crate::locale::Locale;
use crate::problem::Finding;

pub fn draft(calculation: &Calculation, locale: &Locale, warnings: &[Finding]) -> Draft {
    let words = Words { locale };
    let tables = tables::all(calculation, words)
        .into_iter()
        .chain(inlets::all(calculation, words))
        .chain(working::all(calculation, words))
        .collect();
    let (facts, figures) = (facts::of(calculation, locale), figures::all(calculation, locale));
    draft::draft("regime", &calculation.project.cover, facts, (tables, figures), warnings, locale)
}
