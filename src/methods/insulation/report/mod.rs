//! Drafts the report.

pub mod conclusions;
mod facts;
mod figures;
mod tables;
mod working;

use super::calculation::Calculation;
use crate::document::prose::Draft;
use crate::drafting::draft;
use crate::drafting::words::Words;
use crate::locale::Locale;
use crate::problem::Finding;

/// The working of more sites would bury the results.
const MOST_WORKED: usize = 20;

pub fn draft(calculation: &Calculation, locale: &Locale, warnings: &[Finding]) -> Draft {
    let (words, worked) = (Words { locale }, calculation.sites.len().min(MOST_WORKED));
    let mut tables = tables::all(calculation, words);
    tables.extend(calculation.sites[..worked].iter().map(|solved| working::table(solved, words)));
    tables.push(calculation.norms().table(|_, _| None, words));
    let (facts, figures) = (facts::of(calculation, worked, locale), vec![figures::chart(calculation, locale)]);
    draft::draft("insulation", &calculation.cover, facts, (tables, figures), warnings, locale)
}
