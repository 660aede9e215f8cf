//! The batch's tests by district and object, and when each is due again.

use std::collections::BTreeMap;

use jiff::civil::Date;
use serde::Serialize;

use super::job::{Failed, Filed};
use crate::filing::digest::Measured;
use crate::methods;
use crate::workbook::names;

/// How many of a district's worst stretches are listed, for each method.
const MOST_WORST: usize = 10;

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Standing {
    Overdue,
    DueWithinYear,
    /// Something remains to be measured, so it has no term.
    Unfinished,
    NeverDone,
    Undated,
    /// Dated after the register, so probably mistyped: it does not stand for a test done.
    Postdated,
    Valid,
    /// A later test has taken its place.
    Superseded,
    /// A survey or a calculation, which no rule repeats.
    NoTerm,
}

pub struct District<'a> {
    pub today: Date,
    /// By district, then by name.
    pub objects: Vec<Object<'a>>,
    pub failed: &'a [Failed],
}

pub struct Object<'a> {
    pub district: Option<&'a str>,
    /// An object without a name goes by its workbook's.
    pub name: &'a str,
    /// In order of date, the undated last.
    pub tests: Vec<(&'a Filed, Standing)>,
}

/// A stretch, and the test that found it among the worst.
pub struct Worst<'a> {
    pub object: &'a Object<'a>,
    pub test: &'a Filed,
    pub stretch: &'a Measured,
}

/// An object's standing with one method.
pub struct Duty<'a> {
    pub method: &'static str,
    pub last: Option<&'a Filed>,
    pub standing: Standing,
}

impl Filed {
    pub fn date(&self) -> Option<Date> {
        self.entry.test.date()
    }

    fn duty(&self) -> Option<&'static str> {
        Some(methods::named(&self.entry.method)?.duty.as_ref()?.name).filter(|_| self.entry.digest.is_of_network())
    }

    pub fn next_due(&self) -> Option<Date> {
        self.duty().and(self.date()).and_then(|date| self.entry.digest.next_due(date))
    }
}

impl<'a> District<'a> {
    pub fn new(filed: &'a [Filed], failed: &'a [Failed], today: Date) -> Self {
        let name = |one: &'a Filed| one.entry.test.object.as_deref().unwrap_or(&one.workbook);
        let mut grouped: BTreeMap<_, Vec<&Filed>> = BTreeMap::new();
        for one in filed.iter().chain(failed.iter().filter_map(|one| one.earlier.as_deref())) {
            let district = one.entry.test.district.as_deref().map(names::key);
            grouped.entry((district.is_none(), district, names::key(name(one)))).or_default().push(one);
        }
        let mut objects: Vec<Object> = Vec::new();
        for mut tests in grouped.into_values() {
            tests.sort_by_key(|one| (one.date().is_none(), one.date()));
            let standing = |one: &Filed| {
                // An unfinished test leaves the finished one before it in force.
                let is_finished = one.entry.digest.is_finished();
                let takes_its_place = |other: &&Filed| {
                    let is_its_end = other.date() == one.date() && other.entry.test.number == one.entry.test.number;
                    let is_later = other.date() > one.date() && other.date() <= Some(today);
                    other.duty() == one.duty()
                        && if other.entry.digest.is_finished() {
                            is_later || is_its_end && !is_finished
                        } else {
                            is_later && !is_finished
                        }
                };
                match one.next_due() {
                    _ if one.duty().is_none() => Standing::NoTerm,
                    _ if one.date().is_none() => Standing::Undated,
                    _ if one.date() > Some(today) => Standing::Postdated,
                    _ if tests.iter().any(takes_its_place) => Standing::Superseded,
                    None => Standing::Unfinished,
                    Some(due) if due < today => Standing::Overdue,
                    Some(due) if due <= today.saturating_add(jiff::Span::new().years(1)) => Standing::DueWithinYear,
                    Some(_) => Standing::Valid,
                }
            };
            // One district keeps one spelling.
            let own = tests[0].entry.test.district.as_deref();
            let above = objects.last().and_then(|object| object.district);
            let above = above.filter(|above| own.map(names::key) == Some(names::key(above)));
            objects.push(Object {
                district: above.or(own),
                name: name(tests[0]),
                tests: tests.iter().map(|&one| (one, standing(one))).collect(),
            });
        }
        // The keys fold letters, and so are not in the alphabet's order.
        objects.sort_by_key(|object| {
            (object.district.is_none(), object.district.map(str::to_lowercase), in_order(object.name))
        });
        Self { today, objects, failed }
    }

    pub fn districts(&self) -> impl Iterator<Item = &[Object<'a>]> {
        self.objects.chunk_by(|a, b| a.district == b.district)
    }
}

/// «№ 2» comes before «№ 10».
fn in_order(name: &str) -> String {
    let letters: Vec<char> = name.to_lowercase().chars().collect();
    let runs = letters.chunk_by(|a, b| a.is_ascii_digit() == b.is_ascii_digit());
    let width = |run: &[char]| if run[0].is_ascii_digit() { 12 } else { 0 };
    runs.map(|run| format!("{:0>1$}", String::from_iter(run), width(run))).collect()
}

impl<'a> Object<'a> {
    fn current(&self) -> impl Iterator<Item = &(&'a Filed, Standing)> {
        self.tests.iter().filter(|(_, standing)| *standing != Standing::Superseded)
    }

    /// For each five-yearly test. Where several rings were tested on the last date, the soonest due counts.
    pub fn duties(&self) -> impl Iterator<Item = Duty<'a>> {
        let all = methods::ALL
            .iter()
            .filter_map(|method| Some(method.duty.as_ref()?.name).filter(|&duty| duty == method.form.method));
        all.map(|method| {
            let urgency = |standing| match standing {
                Standing::Overdue | Standing::DueWithinYear => 0,
                Standing::Unfinished => 1,
                Standing::Valid => 2,
                _ => 3,
            };
            let own = self.current().filter(|(one, _)| one.duty() == Some(method)).copied();
            let (last, standing) = own.min_by_key(|(one, standing)| (urgency(*standing), one.next_due())).unzip();
            Duty { method, last, standing: standing.unwrap_or(Standing::NeverDone) }
        })
    }
}

/// A district's stretches with the highest ratios in its tests that still stand, method by method.
pub fn worst<'a>(objects: &'a [Object<'a>]) -> Vec<Worst<'a>> {
    let of_method = |method: &&methods::method::Method| {
        let mut all = Vec::new();
        for object in objects {
            for &(test, _) in object.current().filter(|(one, _)| one.entry.method == method.form.method) {
                all.extend(test.entry.digest.worst.iter().map(|stretch| Worst { object, test, stretch }));
            }
        }
        all.sort_by(|a, b| b.stretch.value.unwrap_or_default().total_cmp(&a.stretch.value.unwrap_or_default()));
        all.into_iter().take(MOST_WORST)
    };
    methods::ALL.iter().flat_map(of_method).collect()
}
