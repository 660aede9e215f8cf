//! The parsers on seeded input: they never panic, and they read back what is written.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::caption::{Caption, UnitFound};
use super::sheet::Value;
use super::units::{self, Unit};
use super::{blank, date, number, words};
use crate::locale::{Digits, Language, Locale, markup};
use crate::methods;

/// Any text, and text made of what the parsers look for.
fn awkward() -> impl Strategy<Value = String> {
    prop_oneof![
        ".{0,30}",
        "[0-9 .,:/eEеTх×·^⁻⁵()\\[\\]°%+−-]{0,20}",
        "(Давление|Длина|кгс|/|см²|м|мм|\\(|\\)|,| |-|\\.|окт|10|İ|ß){0,9}"
    ]
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 3000, rng_seed: RngSeed::Fixed(3), failure_persistence: None, ..Default::default() })]

    #[test]
    fn no_text_makes_a_parser_panic(text in awkward(), other in awkward()) {
        prop_assert!(number::parse(&text).is_none_or(f64::is_finite));
        let _ = (number::outer_and_wall(&text), number::split_suffix(&text), number::certain_decimal_mark(&text));
        let _ = (date::parse(&text), date::is_day_and_month(&text), Unit::parse(&text), words::summary(&text), words::is_note(&text));
        for caption in [Caption::new(&[&text], false), Caption::new(&[&text, &other], true)] {
            let fields = || methods::ALL[0].form.tables.iter().flat_map(|table| table.columns.iter().copied());
            let _ = (caption.best(fields()), fields().any(|field| caption.resembles(field)));
        }
    }

    #[test]
    fn a_printed_number_reads_back(thousandths in -99_999_999_999_i64..99_999_999_999, power in -12..12, language in 0..3_usize) {
        let (locale, value) = (Locale::built_in(Language::ALL[language]), thousandths as f64 / 1000.0);
        prop_assert_eq!(number::parse(&markup::plain(&locale.number(value, Digits::Fixed(3)))), Some(value));
        let scaled = value * 10_f64.powi(power);
        prop_assert_eq!(number::parse(&format!("{scaled:E}").replace('.', ",")), Some(scaled));
        let rounded = number::parse(&markup::plain(&locale.number(scaled, Digits::Scientific))).unwrap();
        prop_assert!((rounded - scaled).abs() <= 0.005 * scaled.abs());
    }

    #[test]
    fn a_written_date_reads_back(days in 25_600..62_000, seconds in 0..86_400, language in 0..3_usize) {
        let Value::Moment(moment) = date::from_serial(f64::from(days) + f64::from(seconds) / 86_400.0, false) else { panic!() };
        let month = Locale::built_in(Language::ALL[language]).label(&format!("month-{}", moment.month()));
        for pattern in ["%d.%m.%Y %H:%M:%S", "%Y-%m-%dT%H:%M:%S", "%H:%M:%S %-d.%-m.%y", &format!("%-d {month} %Y, %H:%M:%S")] {
            prop_assert_eq!(date::parse(&moment.strftime(pattern).to_string()), Ok(Value::Moment(moment)), "{}", pattern);
        }
    }

    #[test]
    fn a_unit_converts_there_and_back(value in -1e6..1e6, from in 0..units::ALL.len(), to in 0..units::ALL.len()) {
        let (from, to) = (units::ALL[from], units::ALL[to]);
        prop_assert!((to.convert(from.convert(value, to), from) - value).abs() <= 1e-12 * f64::abs(value));
    }
}

#[test]
fn every_spelling_of_a_unit_reads_as_that_unit() {
    for (unit, locale) in units::ALL.iter().flat_map(|unit| Locale::all().map(move |locale| (unit, locale))) {
        locale
            .spellings(unit.id)
            .iter()
            .for_each(|spelling| assert_eq!(Unit::parse(spelling), Some(*unit), "{spelling}"));
    }
}

#[test]
fn every_caption_of_every_form_reads_as_its_own_field_in_any_case() {
    for (form, locale) in methods::ALL.iter().flat_map(|method| Locale::all().map(|locale| (method.form, locale))) {
        for fields in form.tables.iter().map(|table| table.fields().collect()).chain([Vec::from_iter(form.settings())])
        {
            for (field, (group, caption)) in fields.iter().zip(blank::captions(&fields, locale)) {
                // Only a log's own reader takes «т» for a unit.
                for case in [str::to_owned, str::to_uppercase].into_iter().filter(|_| field.unit != Some(units::TONNE))
                {
                    let cells: Vec<String> =
                        group.iter().chain([&caption]).map(|cell| case(&markup::plain(cell))).collect();
                    let found = Caption::new(&Vec::from_iter(cells.iter().map(String::as_str)), false)
                        .best(fields.iter().copied());
                    let expected = (field.id, field.unit.map_or(UnitFound::Absent, UnitFound::Known), None);
                    assert_eq!(
                        found.map(|found| (found.field.id, found.unit, found.line)),
                        Some(expected),
                        "{cells:?}"
                    );
                }
            }
        }
    }
}

#[test]
fn no_spelling_stands_for_two_choices() {
    let fields = methods::ALL
        .iter()
        .flat_map(|method| method.form.tables.iter().flat_map(|table| table.fields()).chain(method.form.settings()));
    for choices in fields
        .filter_map(|field| if let super::form::Kind::Choice(choices) = field.kind { Some(choices) } else { None })
    {
        for spelling in choices.iter().flat_map(|choice| Locale::all().flat_map(|locale| locale.spellings(choice))) {
            assert_eq!(choices.iter().filter(|choice| words::is(choice, &spelling)).count(), 1, "{spelling}");
        }
    }
}
