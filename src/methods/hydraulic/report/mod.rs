//! The test's report: its tables and figures, and the facts that its prose is worded from.

mod analysis;
mod facts;
mod figures;
mod forms;
mod measurements;
mod profile;

use super::Results;
use crate::document::prose::Draft;
use crate::drafting::draft::warning_tables;
use crate::drafting::requirements;
use crate::drafting::words::{Words, label_of, span_columns};
use crate::instruments::inventory;
use crate::locale::Locale;
use crate::network::tables as network_tables;
use crate::network::tables::span_cells;
use crate::problem::Finding;

pub fn draft(results: &Results, locale: &Locale, warnings: &[Finding]) -> Draft {
    let (test, words) = (&results.test, Words { locale });
    let profiles = profile::chosen(results);
    let (shown_warnings, all_warnings) = warning_tables(warnings, locale);
    let always = [
        measurements::conditions(results, words),
        requirements::table(&results.requirements, locale),
        measurements::corrections(results, words),
        measurements::pressures(results, words),
        measurements::flows(results, words),
        analysis::branches(results, words),
        network_tables::sections(&test.network, locale),
        network_tables::subscribers(&test.network, locale),
        forms::subscriber_flows(results, words),
    ];
    let if_filled = [
        measurements::stage_2(results, words),
        analysis::remainders(results, words),
        analysis::metering(results, words),
        analysis::means(results, words),
        analysis::ages(results, words),
        analysis::outliers(results, words),
        analysis::multipliers(results, words),
        analysis::intervals(results, words),
    ];
    let tables = always
        .into_iter()
        .chain(if_filled.into_iter().filter(|table| !table.rows.is_empty()))
        .chain(inventory::table(&test.instruments, locale))
        .chain(results.lines().map(|(line, _)| forms::calculation(results, line, words)))
        .chain(forms::distribution_and_characteristics(results, words))
        .chain(shown_warnings);
    let figures = (figures::schemes(results, locale).into_iter())
        .chain(profiles.iter().map(|profile| profile.figure(results, locale)))
        .chain(figures::ratios(results, locale))
        .chain(figures::log(results, locale));
    Draft {
        template: "hydraulic",
        cover: test.cover.clone(),
        facts: facts::collect(results, &profiles, locale),
        tables: tables.collect(),
        figures: figures.collect(),
        workbook_tables: profiles
            .iter()
            .take(1)
            .map(|profile| profile.table(results, words))
            .chain(all_warnings)
            .collect(),
    }
}
