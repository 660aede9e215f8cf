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
    let tables = tables::all(calculation, Words { locale });
    let figures = vec![figures::load_and_flow(calculation, locale), figures::temperature_graph(calculation, locale)];
    draft::draft("balancing", &calculation.survey.cover, facts::of(calculation), (tables, figures), warnings, locale)
}
