//! A generated job, and what is asked of every one.

use calamine::Reader;
use rayon::prelude::*;
use teplotest::{Error, Format, Language, Options, Report};

use crate::support::{Book, in_language, pdf_pages, with_file};

const LANGUAGES: [Language; 3] = [Language::Russian, Language::Ukrainian, Language::English];

pub struct Job {
    pub book: Book,
    pub is_plan: bool,
    /// The test before it.
    pub previous: Option<Book>,
    /// Another thermal test, whose K it takes.
    pub k_from: Option<Book>,
}

impl Job {
    pub fn report(book: Book) -> Self {
        Self { book, is_plan: false, previous: None, k_from: None }
    }

    pub fn plan(book: Book) -> Self {
        Self { is_plan: true, ..Self::report(book) }
    }

    pub fn run(&self, mut options: Options) -> Result<Report, Error> {
        let earlier =
            self.previous.as_ref().or(self.k_from.as_ref()).map(|book| book.report().render(Format::Json).unwrap());
        with_file(&earlier.unwrap_or_default(), |earlier| {
            options.previous = self.previous.as_ref().map(|_| earlier.to_owned());
            options.k_from.extend(self.k_from.as_ref().map(|_| earlier.to_owned()));
            with_file(&self.book.xlsx(), |path| {
                if self.is_plan { teplotest::plan(path, &options) } else { teplotest::report(path, &options) }
            })
        })
    }
}

/// What each of so many seeds comes to. `SEEDS` in the environment sets another count.
pub fn over_seeds<T: Send>(count: u64, of: impl Fn(u64) -> T + Send + Sync) -> Vec<T> {
    let count = std::env::var("SEEDS").map_or(count, |count| count.parse().unwrap());
    (0..count).into_par_iter().map(of).collect()
}

/// Each job gives a PDF and a workbook in every language, with no figure or label gone wrong in them.
pub fn assert_all_print(jobs: &[Job]) {
    jobs.par_iter().enumerate().for_each(|(index, job)| {
        for language in LANGUAGES {
            let or_fail = |error| -> ! { panic!("job {index} in {language:?}: {error:?}") };
            let report = job.run(in_language(language)).unwrap_or_else(|error| or_fail(error));
            let [pdf, xlsx] =
                [Format::Pdf, Format::Xlsx].map(|format| report.render(format).unwrap_or_else(|error| or_fail(error)));
            let sheets = calamine::Xlsx::new(std::io::Cursor::new(xlsx)).unwrap().worksheets();
            let cells = sheets.iter().flat_map(|(_, sheet)| sheet.used_cells().map(|(.., cell)| cell.to_string()));
            let problems = report.problems().iter().flat_map(|problem| [problem.message.clone(), problem.hint.clone()]);
            for text in pdf_pages(&pdf).into_iter().chain(cells).chain(problems) {
                let is_wrong = |word: &&str| word.contains('{') || ["NaN", "inf", "-inf"].contains(word);
                assert_eq!(text.split_whitespace().find(is_wrong), None, "job {index} in {language:?}: {text}");
            }
        }
    });
}
