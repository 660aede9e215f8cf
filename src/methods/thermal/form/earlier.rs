//! The K of other tests: from their reports, and from the sheet on which those on paper are typed.

use jiff::civil::Date;
use serde::Deserialize;
use serde_json::Value;

use super::fields::*;
use crate::filing::digest;
use crate::forms::cover::TEST_DATE;
use crate::locale::Message;
use crate::methods::method::Earlier;
use crate::methods::thermal::input::{Network, material_m2};
use crate::methods::thermal::losses::{Against, exceeds};
use crate::methods::thermal::yearly::ratios::{Sample, Test, Use};
use crate::methods::thermal::yearly::results::Results;
use crate::network::laying::Laying;
use crate::physics::{Ends, PerLine};
use crate::problem::{Findings, Place};
use crate::workbook::{Cell, Contents, names};

/// `until` is the day that the norm is made for; a test's may be unknown.
pub fn read(
    contents: &Contents,
    earlier: &Earlier,
    network: &Network,
    until: Option<Date>,
    findings: &mut Findings,
) -> Vec<Test> {
    let mut tests: Vec<Test> = Vec::new();
    let key = |test: &Test| (test.title.date.clone(), Vec::from_iter(test.samples.iter().map(|own| own.names.clone())));
    for test in earlier.ratios.iter().flat_map(|file| of_report(file, network, findings)) {
        // A report hands on the tests that it rests on, so one may come twice.
        if !test.samples.is_empty() && !tests.iter().any(|known| key(known) == key(&test)) {
            tests.push(test);
        }
    }
    let typed = typed(contents, network, &tests, findings);
    tests.extend(typed);
    if until.is_none() && !tests.is_empty() {
        contents.settings.get(&TEST_DATE).fail::<()>(Message::new("date-needed-for-k"), findings);
    }
    // Two rings of one campaign may be reported in either order.
    let is_later =
        |date: &Date| until.is_some_and(|until| date.year() > until.year() + i16::from(!network.ring.is_empty()));
    if let Some(date) = tests.iter().filter_map(|test| test.title.date()).find(is_later) {
        findings.error(Place::default(), Message::new("k-from-later-test").with("year", date.year().to_string()));
    }
    tests
}

fn of_report(file: &Value, network: &Network, findings: &mut Findings) -> Vec<Test> {
    let title = digest::Test::in_results(&file["results"]);
    let mut refuse = |code| {
        findings.error(Place::default(), Message::new(code));
        Vec::new()
    };
    let Ok(mut results) = Results::deserialize(&file["results"]) else { return refuse("k-not-thermal") };
    let is_first_release = results.tests.is_none();
    let tests = results.tests.take().unwrap_or_else(|| vec![results.test_of_first_release(title.clone())]);
    if results.rules != network.rules.set {
        return refuse("k-under-other-rules");
    } else if tests.iter().any(|test| test.title.date().is_none()) {
        return refuse("k-without-date");
    }
    if is_first_release {
        findings.warn(Place::default(), Message::new("k-of-first-release"));
    }
    if tests.iter().all(|test| test.samples.is_empty()) {
        findings.warn(Place::default(), Message::new("k-none-established"));
    }
    let objects = title.object.as_ref().zip(network.cover.object.as_ref());
    if let Some((name, _)) = objects.filter(|(theirs, ours)| names::key(theirs) != names::key(ours)) {
        findings.warn(Place::default(), Message::new("k-of-other-object").with("name", name));
    }
    tests
}

fn typed(contents: &Contents, network: &Network, reported: &[Test], findings: &mut Findings) -> Vec<Test> {
    let Some(table) = contents.optional(&RATIOS, findings) else { return Vec::new() };
    let (mut tests, mut unweighed): (Vec<Test>, _) = (Vec::new(), Vec::new());
    for row in table.rows(findings) {
        // A test's date and number are typed once, and hold for the rows under them.
        let number = row.get(&RATIO_REPORT).text(findings);
        if tests.is_empty() || number.is_some() || !row.get(&RATIO_DATE).is_blank() {
            let date = row.get(&RATIO_DATE).required(findings, Cell::date).map(|date| date.to_string());
            if tests.last().is_none_or(|last| (&last.title.date, &last.title.number) != (&date, &number)) {
                let title = digest::Test { date, number, ..Default::default() };
                tests.push(Test { title, samples: Vec::new(), is_own: false });
            }
        }
        let (laying, insulation) = (Laying::read(&row, findings), row.get(&INSULATION).required(findings, Cell::text));
        let year = match network.rules.has_periods() {
            true => row.get(&YEAR).required(findings, Cell::number).map(Some),
            false => Some(row.get(&YEAR).number(findings)),
        };
        let (k, back) = (row.get(&RATIO).required(findings, Cell::number), row.get(&RETURN_RATIO).number(findings));
        let tested_m2 = row.get(&TESTED_MATERIAL).number(findings);
        let (Some(laying), Some(insulation), Some(year), Some(k)) = (laying, insulation, year, k) else { continue };
        if laying.is_underground() && back.is_some_and(|back| back != k) {
            row.get(&RETURN_RATIO).fail::<()>(Message::new("k-is-for-pair"), findings);
        }
        let k = PerLine { supply: k, back: back.unwrap_or(k) };
        let mut sample = Sample {
            names: Ends::default(),
            laying,
            insulation,
            designed_from: year.and_then(|year| network.rules.period(year as i16)).map(|period| period.first),
            year: None,
            outer_diameter_mm: None,
            material_m2: tested_m2.unwrap_or(0.0),
            norm_origin: None,
            is_long_year: None,
            losses: Against::default(),
            is_typical: true,
            is_above_norm: exceeds(k.supply) || exceeds(k.back),
            state: Use::Taken,
        };
        // It weighs as that much of its kind would at the norm.
        let kind = sample.kind(network);
        let alike = || network.sections.iter().filter(|own| Some(own.kind) == kind);
        let share = tested_m2.map_or(1.0, |tested| tested / material_m2(alike()));
        let of_line = |line| alike().map(|own| share * own.normative_loss()[line]).reduce(|a, b| a + b);
        let norm = PerLine::from_fn(|line| of_line(line).unwrap_or(1.0));
        sample.losses = Against { annual: PerLine::from_fn(|line| k[line] * norm[line]), norm };
        unweighed.extend(kind.filter(|_| tested_m2.is_none()).map(|kind| (kind, row.get(&TESTED_MATERIAL))));
        tests.last_mut().into_iter().for_each(|test| test.samples.push(sample.clone()));
    }
    for (kind, cell) in unweighed {
        let all = reported.iter().chain(&tests).flat_map(|test| &test.samples);
        let is_on_ring = network.on_ring().any(|own| own.kind == kind);
        if is_on_ring || all.filter(|own| own.kind(network) == Some(kind)).count() > 1 {
            cell.fail::<()>(Message::new("k-needs-weight"), findings);
        }
    }
    tests
}
