//! The tables of the K that enter the norm.

use super::{Chain, lines};
use crate::document::table::{ranges, reference};
use crate::document::{Cell, Table};
use crate::drafting::words::label_of;
use crate::methods::thermal::yearly::ratios::{SampleAt, Use};
use crate::physics::Line;

const SAMPLES: &str = "norm-samples";
const KINDS: &str = "norm-kinds";

impl Chain<'_> {
    fn sample_rows(&self) -> impl Iterator<Item = (SampleAt, Option<Line>)> {
        let tests = self.norm.ratios.tests.iter().enumerate();
        let all =
            tests.flat_map(|(turn, test)| test.samples.iter().enumerate().map(move |(at, own)| ((turn, at), own)));
        all.flat_map(|(at, sample)| lines(sample.laying).into_iter().map(move |line| (at, line)))
    }

    fn kind_rows(&self) -> impl Iterator<Item = (usize, Option<Line>)> {
        let kinds =
            self.network.kinds.iter().enumerate().filter(|(kind, _)| !self.norm.ratios.of_kinds[*kind].is_empty());
        kinds.flat_map(|(index, kind)| lines(kind.laying).into_iter().map(move |line| (index, line)))
    }

    /// The cell of a tested or a similar section's K.
    pub(super) fn ratio_cell(&self, section: usize, line: Option<Line>) -> Option<String> {
        Some(match self.norm.ratios.of_sections[section] {
            Some(at) => reference(SAMPLES, self.sample_rows().position(|row| row == (at, line))?, "heading-k"),
            None => {
                let kind = self.network.sections[section].kind;
                reference(KINDS, self.kind_rows().position(|row| row == (kind, line))?, "heading-k")
            }
        })
    }

    pub(super) fn samples(&self, measured: &[[Option<String>; 2]]) -> Table {
        let (ratios, words, rate) = (&self.norm.ratios, self.words, self.network.units.thousands());
        let (sample, is_first) = (|at: &SampleAt| ratios.sample(*at), |(_, line): &(_, _)| *line != Some(Line::Return));
        let (is_own, is_typed) =
            (|at: &SampleAt| ratios.tests[at.0].is_own, |at: &_| sample(at).outer_diameter_mm.is_none());
        // A typed K has losses only as its weight among its kind's.
        let loss = |at: &SampleAt, loss: f64| (!is_typed(at) || sample(at).state == Use::Taken).then_some(loss);
        let listing = words.listing(SAMPLES, self.sample_rows());
        let has_earlier = listing.has(|(at, _)| !is_own(at));
        listing
            .say("heading-test", |(at, _)| ratios.tests[at.0].name())
            .once(|row| row.0.1 == 0 && is_first(row))
            .only_if(has_earlier, 1)
            .cells("group-section", |(at, _)| {
                Cell::optional_text(&sample(at).names.clone().both().map(|own| format!("{} – {}", own.from, own.to)))
            })
            .once(is_first)
            .say("heading-kind", |(at, _)| sample(at).construction().name())
            .once(is_first)
            .centred("column-line", |(_, line)| words.line_or_both(*line))
            .in_unit("heading-annual-loss", rate, 1, |(at, line)| loss(at, sample(at).losses.annual.of(*line)))
            .formula_of(|&(at, line)| match is_typed(&at) {
                true => {
                    let row = self.sample_rows().position(|row| row == (at, line))?;
                    Some(["heading-k", "heading-normative-loss"].map(|own| reference(SAMPLES, row, own)).join("*"))
                }
                false => measured.get(at.1).filter(|_| is_own(&at))?[line.map_or(0, |line| line as usize)].clone(),
            })
            .in_unit("heading-normative-loss", rate, 1, |(at, line)| loss(at, sample(at).losses.norm.of(*line)))
            .formula_of(|(at, line)| {
                let section = ratios.of_sections.iter().position(|own| *own == Some(*at) && is_own(at))?;
                Some(self.cell(section, *line, "heading-normative-loss"))
            })
            .marked("*", "note-typed-k", |(at, _)| is_typed(at) && sample(at).state == Use::Taken)
            .fixed("heading-k", 2, |(at, line)| sample(at).losses.k(*line))
            .formula_of(|(at, _)| (!is_typed(at)).then(|| "[heading-annual-loss]/[heading-normative-loss]".into()))
            .marked("**", "note-untypical-k", |(at, _)| !sample(at).is_typical)
            .centred("heading-valid-until", |(at, _)| words.date(ratios.tests[at.0].valid_until(sample(at))))
            .once(is_first)
            .cells("heading-k-use", |(at, _)| words.cell(&label_of("k-use", sample(at).state)))
            .once(is_first)
            .only_if(has_earlier, 2)
            .done()
    }

    pub(super) fn kinds(&self) -> Table {
        let (ratios, words, rate) = (&self.norm.ratios, self.words, self.network.units.thousands());
        let sum = |&(kind, line): &(usize, Option<Line>), column| {
            let rows = self.sample_rows().enumerate();
            let rows = rows.filter(|(_, own)| own.1 == line && ratios.of_kinds[kind].contains(&own.0));
            Some(format!("SUM({})", ranges(SAMPLES, rows.map(|(row, _)| row), column)))
        };
        words
            .listing(KINDS, self.kind_rows())
            .say("heading-kind", |&(kind, _)| self.network.kinds[kind].name())
            .once(|(_, line)| *line != Some(Line::Return))
            .centred("column-line", |(_, line)| words.line_or_both(*line))
            .in_unit("heading-annual-loss", rate, 1, |&(kind, line)| Some(ratios.of_kind(kind)?.annual.of(line)))
            .formula_of(|row| sum(row, "heading-annual-loss"))
            .in_unit("heading-normative-loss", rate, 1, |&(kind, line)| Some(ratios.of_kind(kind)?.norm.of(line)))
            .formula_of(|row| sum(row, "heading-normative-loss"))
            .fixed("heading-k", 2, |&(kind, line)| Some(ratios.of_kind(kind)?.k(line)))
            .formula("[heading-annual-loss]/[heading-normative-loss]")
            .done()
    }
}
