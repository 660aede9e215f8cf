//! The test's report: its tables and figures, and the facts that its prose is worded from.

mod analysis;
mod cells;
pub mod conclusions;
mod constants;
mod diagnosis;
mod facts;
mod figures;
mod forms;
mod measurements;
mod profile;

use crate::document::prose::Draft;
use crate::drafting::words::Words;
use crate::drafting::{draft, requirements};
use crate::instruments::{log, verification};
use crate::locale::Locale;
use crate::methods::hydraulic::calculation::Calculation;
use crate::network::tables;
use crate::problem::Finding;

pub fn draft(done: &Calculation, locale: &Locale, warnings: &[Finding]) -> Draft {
    let (test, words) = (&done.test, Words { locale });
    let profiles = profile::chosen(done);
    let own = [
        measurements::conditions,
        measurements::corrections,
        measurements::flows,
        analysis::remainders,
        analysis::metering,
        analysis::means,
        analysis::ages,
        diagnosis::findings,
        diagnosis::gains,
        diagnosis::stage_2_points,
        analysis::advice,
        analysis::multipliers,
        analysis::intervals,
        forms::subscriber_flows,
    ];
    let taken = Vec::from_iter(test.log.iter().flat_map(|own| {
        let span = |series| super::input::averaged_span(series, own.timing.interval, own.is_given);
        own.series.iter().map(move |series| log::annex::Taken::of(series, log::between(&series.readings, span(series))))
    }));
    let shared = [
        requirements::table(&done.requirements, locale),
        tables::sections(&test.network, locale),
        tables::fittings(&test.network, locale),
        tables::subscribers(&test.network, locale),
        verification::table(&test.instruments, &test.unlisted, locale),
        log::annex::table(taken.iter().map(|own| (None, own)), words),
    ];
    let linked = forms::linked(done, words);
    let [.., distribution, _] = &linked;
    let branches = analysis::branches(done, distribution, words);
    let tables = own.map(|table| table(done, words)).into_iter().chain(shared).chain(linked).chain([branches]);
    let figures = (figures::schemes(done, locale).into_iter())
        .chain(profiles.iter().map(|profile| profile.figure(done, locale)))
        .chain(figures::ratios(done, locale))
        .chain(figures::log(done, locale));
    let facts = facts::collect(done, &profiles, locale);
    let mut draft =
        draft::draft("hydraulic", &test.cover, facts, (tables.collect(), figures.collect()), warnings, locale);
    draft.workbook_tables.splice(..0, profiles.first().map(|profile| profile.table(done, words)));
    draft.workbook_tables.push(constants::table(done, profile::offset_m(done), words));
    draft
}
