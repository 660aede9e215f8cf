//! The test's report.

pub mod conclusions;
pub mod facts;
pub mod figures;
pub mod network;
pub mod order_forms;
mod table_5;
mod tables;

use super::calculation::Calculation;
use super::yearly::report::{Chain, months_figure};
use crate::document::prose::Draft;
use crate::drafting::words::Words;
use crate::drafting::{draft, requirements};
use crate::instruments::{log, verification};
use crate::locale::Locale;
use crate::problem::Finding;

pub fn draft(test: &Calculation, locale: &Locale, warnings: &[Finding]) -> Draft {
    let (network, words) = (&test.network, Words { locale });
    let mut conditions = tables::conditions(test, words);
    let chain = Chain::new(network, &test.norm, &mut conditions, words);
    let mut tables = vec![conditions, requirements::table(&test.requirements, locale)];
    let points = Vec::from_iter(test.readings.points.iter().map(|own| (own.node, own.has_one_thermometer)));
    tables.extend([
        network::kinds(network, words),
        network::sections(network, &points, words),
        network::ring(network, words),
    ]);
    tables.extend(tables::of_results(test, &chain, words));
    if !network.rules.set.is_order() {
        tables.extend(table_5::tables(test, &chain, words));
    }
    tables.push(verification::table(&test.readings.instruments, &test.readings.unlisted, locale));
    let taken = Vec::from_iter(test.readings.log.iter().flat_map(|own| own.taken(&network.nodes)));
    tables.push(log::annex::table(taken.iter().map(|own| (None, own)), words));
    let mut figures = figures::ring(network, &points, locale);
    figures.extend(figures::log(test, locale));
    figures.extend([figures::temperatures(test, locale), figures::ratios(test, locale)]);
    figures.extend(months_figure(network, &test.norm, locale));
    let mut facts = facts::of(test, locale);
    facts["yearly"] = chain.facts();
    let mut draft = draft::draft("thermal", &network.cover, facts, (tables, figures), warnings, locale);
    // In the workbook they follow the warnings.
    if network.rules.set.is_order() {
        draft.tables.extend(order_forms::of_network(network, words));
        draft.tables.extend(order_forms::of_results(test, words));
    }
    draft
}
