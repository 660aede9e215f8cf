//! Table 4's rows as pairs of pipes, however the register is kept.

use super::fields::*;
use crate::locale::Message;
use crate::network::laying::Laying;
use crate::network::usual_pipe;
use crate::physics::{Ends, Line};
use crate::problem::question::Question;
use crate::problem::{Findings, Place};
use crate::workbook::form::{Field, LINE};
use crate::workbook::{Cell, Row, words};

/// What is none was reported.
#[derive(Clone)]
pub struct Size {
    pub outer_mm: Option<f64>,
    pub wall_mm: Option<f64>,
    /// Along the route.
    pub length_m: Option<f64>,
    pub outer_place: Place,
}

pub struct Pair<'a> {
    pub row: Row<'a>,
    /// None off the ring.
    pub ends: Option<Ends<Cell<'a>>>,
    pub laying: Option<Laying>,
    pub insulation: Cell<'a>,
    pub size: Size,
}

impl Pair<'_> {
    /// A pipe that was relaid is as new.
    pub fn year(&self, findings: &mut Findings) -> Option<i16> {
        [&YEAR, &RELAID].map(|field| self.row.get(field).number(findings).map(|year| year as i16)).into_iter().max()?
    }
}

fn size(row: &Row, pipe_count: f64, findings: &mut Findings) -> Size {
    let (outer, nominal) = (row.get(&OUTER), row.get(&NOMINAL));
    let is_nominal = outer.is_blank() && !nominal.is_blank();
    let (outer_mm, wall_mm) = match is_nominal {
        true => usual_pipe(&nominal, findings).map(|pipe| (pipe.outer_mm, None)),
        false => outer.outer_and_wall(findings),
    }
    .unzip();
    let length_m = match row.get(&LENGTH).is_blank() && row.column(&SINGLE_LENGTH).is_some() {
        true => row.get(&SINGLE_LENGTH).required(findings, Cell::number).map(|length| length / pipe_count),
        false => row.get(&LENGTH).required(findings, Cell::number),
    };
    let wall_mm = wall_mm.flatten().or_else(|| row.get(&WALL).number(findings));
    Size { outer_mm, wall_mm, length_m, outer_place: if is_nominal { nominal } else { outer }.place() }
}

/// The cell, or that of the row above for which it says «то же».
fn undittoed<'a>(rows: &[Row<'a>], field: &'static Field) -> Cell<'a> {
    rows.iter().rev().map(|row| row.get(field)).find(|cell| !cell.is_ditto()).unwrap_or_else(|| rows[0].get(field))
}

pub fn pairs<'a>(rows: Vec<Row<'a>>, has_ring: bool, findings: &mut Findings) -> Vec<Pair<'a>> {
    let quiet = &mut Findings::with(findings.answers.clone());
    let line_of = |row: &Row, findings: &mut Findings| {
        let cell = row.get(&LINE);
        cell.words().is_none_or(|text| !words::is("word-both-lines", text)).then(|| cell.line(findings)).flatten()
    };
    let lines = Vec::from_iter(rows.iter().map(|row| line_of(row, findings)));
    // Two like rows each, with no word of their lines, may be a row for each pipe as well.
    let shown =
        |row: &Row, quiet: &mut Findings| [&LAYING, &OUTER, &NOMINAL, &LENGTH].map(|field| row.get(field).text(quiet));
    let is_unlike = |two: &[Row], field| {
        let texts = [0, 1]
            .map(|turn| Some(two[turn].get(field)).filter(|cell| !cell.is_ditto())?.text(&mut Findings::default()));
        matches!(texts, [Some(first), Some(second)] if first != second)
    };
    let is_doubled = rows.len() >= 4
        && !rows.chunks_exact(2).any(|two| is_unlike(two, &INSULATION) || is_unlike(two, &YEAR))
        && lines.iter().all(Option::is_none)
        && rows.chunks(2).all(|two| two.len() == 2 && shown(&two[0], quiet) == shown(&two[1], quiet));
    let is_by_pipes = is_doubled && {
        let question = Question::new(Message::new("ask-row-per-pipe"), &[], rows[1].place())
            .among_labels(&["choice-row-per-pipe", "choice-row-per-pair"]);
        let answer = findings.ask(question.proposing(Some("choice-row-per-pipe")));
        answer.map_or_else(
            || rows[1].get(&LAYING).fail::<()>(Message::new("rows-doubled"), findings).is_none(),
            |answer| answer == "choice-row-per-pipe",
        )
    };
    let (mut all, mut index) = (Vec::new(), 0);
    while let Some(&row) = rows.get(index) {
        let is_twin = is_by_pipes || lines[index].is_some_and(|line| lines.get(index + 1) == Some(&Some(line.other())));
        let is_single = is_twin || lines[index].is_some();
        let mut own = size(&row.of_line(Line::Supply), if is_single { 1.0 } else { 2.0 }, findings);
        let twin = match is_twin {
            true => Some(size(&rows[index + 1], 1.0, findings)),
            false => row.is_paired().then(|| size(&row.of_line(Line::Return), 2.0, findings)),
        };
        let cells = Ends::from(row.ends([&FROM, &TO, &SPAN]));
        let has_columns = row.column(&FROM).is_some() || row.column(&TO).is_some();
        let is_named = cells.iter().any(|cell| !cell.is_blank())
            && (has_columns || cells.from.text(quiet) != cells.to.text(quiet));
        let label = undittoed(&rows[..=index], &LAYING).required(findings, Cell::choice);
        let pair = |size: Size| Pair {
            row,
            ends: is_named.then(|| cells.clone()),
            laying: Laying::ALL.into_iter().find(|laying| Some(laying.label()) == label),
            insulation: undittoed(&rows[..=index], &INSULATION),
            size,
        };
        match twin {
            Some(twin) if twin.outer_mm == own.outer_mm || twin.outer_mm.is_none() => {
                own.length_m = own.length_m.zip(twin.length_m).map(|(supply, back)| (supply + back) / 2.0);
                all.push(pair(own));
            }
            None if !is_single => all.push(pair(own)),
            _ if is_named && has_ring => findings.error(own.outer_place, Message::new("ring-pipes-differ")),
            // The norms are for pairs, so a pipe without its like counts as half of one.
            twin => {
                findings.warn(own.outer_place.clone(), Message::new("pipe-as-half-pair"));
                let half = |size: Size| pair(Size { length_m: size.length_m.map(|length| length / 2.0), ..size });
                all.extend([own].into_iter().chain(twin).map(half));
            }
        }
        index += 1 + usize::from(is_twin);
    }
    let is_nominal = |pair: &&Pair| pair.size.outer_place == pair.row.get(&NOMINAL).place();
    let nominal = Vec::from_iter(all.iter().filter(is_nominal).filter(|pair| pair.size.outer_mm.is_some()));
    if let Some(first) = nominal.first() {
        findings.warn(first.size.outer_place.clone(), Message::new("outer-from-nominal").with("count", nominal.len()));
    }
    take_ring_out(&mut all, findings);
    all
}

/// A register of the whole network, kept apart from the ring's, has the ring's pipes in it too.
fn take_ring_out(all: &mut Vec<Pair>, findings: &mut Findings) {
    let Some(first) = all.iter().find(|pair| pair.ends.is_some()).map(|pair| pair.row) else { return };
    let (ring, rest): (Vec<usize>, Vec<usize>) =
        (0..all.len()).partition(|&index| all[index].row.shares_header(&first));
    let is_named = |&index: &usize| all[index].ends.is_some();
    let Some(&other) = rest.first().filter(|_| !rest.iter().any(is_named) && ring.iter().all(is_named)) else { return };
    let mut left = Vec::from_iter(all.iter().map(|pair| pair.size.length_m.unwrap_or(0.0)));
    let mut holder = |&own: &usize| {
        let year = |index: usize| all[index].year(&mut Findings::default());
        let length = left[own];
        let pipe = |index: usize| (all[index].laying, all[index].size.outer_mm);
        let holding = rest.iter().copied().filter(|&index| pipe(index) == pipe(own) && left[index] >= length - 0.5);
        let found = holding.min_by_key(|&index| (year(index) != year(own), (left[index] - length) as i64))?;
        left[found] -= length;
        Some(found)
    };
    let holders: Option<Vec<usize>> = ring.iter().map(&mut holder).collect();
    let question = Question::new(Message::new("ask-ring-in-register"), &[], all[other].row.place());
    let question = question.among_labels(&["word-no", "word-yes"][..1 + usize::from(holders.is_some())]);
    let answer = findings.ask(question.proposing(holders.as_ref().map(|_| "word-yes")));
    let Some(holders) = holders.filter(|_| answer.as_deref() == Some("word-yes")) else { return };
    for (own, holder) in ring.into_iter().zip(holders) {
        // K is carried to the pipes of the same insulation, so the ring's must go by the register's name for it.
        all[own].insulation = all[holder].insulation.clone();
        all[holder].size.length_m = Some(left[holder]);
    }
    all.retain(|pair| pair.size.length_m.is_none_or(|length| length > 0.5) || pair.ends.is_some());
}
