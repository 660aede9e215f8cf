//! What the generators of the surveys and calculations share.

use std::path::Path;

use serde_json::Value;
use teplotest::Format;

use super::jobs::Job;
use crate::support::{Book, results};

pub struct Dice(fastrand::Rng);

impl Dice {
    pub fn new(seed: u64) -> Self {
        Self(fastrand::Rng::with_seed(seed))
    }

    /// To three decimals, as one would type it.
    pub fn within(&mut self, low: f64, high: f64) -> f64 {
        (1000.0 * (low + (high - low) * self.0.f64())).round() / 1000.0
    }

    pub fn pick<T: Copy>(&mut self, all: &[T]) -> T {
        all[self.below(all.len())]
    }

    pub fn below(&mut self, count: usize) -> usize {
        self.0.u32(..count as u32) as usize
    }

    pub fn one_in(&mut self, count: usize) -> bool {
        self.below(count) == 0
    }

    /// A cell that is filled every other time.
    pub fn maybe(&mut self, low: f64, high: f64) -> String {
        let value = self.within(low, high);
        cell_if(self.one_in(2), value)
    }

    /// A method's sample with its tables cut to so many rows of captions, and at times with no object, date or signatories.
    pub fn blank(&mut self, method: &str, tables: &[(&str, usize)]) -> Book {
        let mut book = Book::load(Path::new(&format!("samples/{method}.xlsx")));
        tables.iter().for_each(|&(name, captions)| book.sheet(name).rows.truncate(captions));
        if self.one_in(3) {
            book.remove("Подписи");
            book.0[0].rows.retain(|row| {
                !row.first().is_some_and(|cell| cell.text() == "Объект" || cell.text().starts_with("Дата"))
            });
        }
        book
    }
}

pub fn cell_if(is_filled: bool, value: impl ToString) -> String {
    if is_filled { value.to_string() } else { String::new() }
}

pub fn jobs(seeds: impl IntoIterator<Item = u64>, book: impl Fn(u64) -> Book) -> Vec<Job> {
    seeds.into_iter().map(|seed| Job::report(book(seed))).collect()
}

/// The results of a job that gives its workbook, and so gets through its outline.
pub fn tabulated(seed: u64, book: &Book) -> Value {
    let report = book.report_with(&Default::default()).and_then(|report| report.render(Format::Xlsx).map(|_| report));
    results(&report.unwrap_or_else(|error| panic!("seed {seed}: {error:?}")))
}
