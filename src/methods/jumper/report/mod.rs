//! The test's report.

pub mod conclusions;
mod facts;
pub mod figures;
pub mod ring;
mod source;
mod tables;

use super::calculation::Calculation;
use crate::document::prose::Draft;
use crate::drafting::words::Words;
use crate::drafting::{draft, requirements};
use crate::instruments::{log, verification};
use crate::locale::Locale;
use crate::methods::jumper::source::Alone;
use crate::problem::Finding;

pub fn draft(calculation: &Calculation, locale: &Locale, warnings: &[Finding]) -> Draft {
    let (ring, test, words) = (&calculation.ring, &calculation.test, Words { locale });
    let flows = test.full.pipe_flows(ring, |_| 1.0);
    let mut tables = vec![requirements::table(&calculation.requirements, locale), ring::pipes(ring, &flows, words)];
    tables.extend(ring::age_bands(ring, &flows, words));
    tables.push(conclusions::account(calculation).table(words));
    tables.extend(tables::all(calculation, words));
    tables.extend(source::tables(&calculation.source, words));
    tables.push(verification::table(&test.instruments, &test.unlisted, locale));
    let runs = test.statics.iter().chain(test.dynamic());
    tables.push(log::annex::table(
        runs.flat_map(|run| run.record.iter().flat_map(|own| &own.readings).map(|own| (Some(run.regime.label()), own))),
        words,
    ));
    ring::name_forms(ring, &mut tables, locale);
    let mut figures = figures::of_test(calculation, &flows, locale);
    figures.extend(calculation.source.pumps.iter().map(|curves| source::pump_figure(curves, locale)));
    draft::draft("jumper", &ring.cover, facts::of(calculation, &flows, locale), (tables, figures), warnings, locale)
}

pub fn draft_of_source(alone: &Alone, locale: &Locale, warnings: &[Finding]) -> Draft {
    let mut tables =
        vec![requirements::table(&alone.requirements, locale), verification::table(&alone.instruments, &[], locale)];
    tables.extend(source::tables(&alone.source, Words { locale }));
    let figures = alone.source.pumps.iter().map(|curves| source::pump_figure(curves, locale)).collect();
    let facts = serde_json::json!({"pumps": facts::pumps(&alone.source), "requirements": requirements::facts(&alone.requirements, locale)});
    draft::draft("jumper-source", &alone.cover, facts, (tables, figures), warnings, locale)
}
