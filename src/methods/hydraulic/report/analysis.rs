//! The tables that go beyond the official forms: statuses, means, intervals and advice.

use super::constants;
use super::forms::{BRANCH_CALCULATED, BRANCH_MEASURED, explain_marks, marked, paired};
use crate::document::table::{Content, reference};
use crate::document::{Cell, Table};
use crate::drafting::listing::Listing;
use crate::drafting::words::{Words, label_of, line_name};
use crate::locale::{Digits, Message};
use crate::methods::hydraulic::assessment::{AgeGroup, Mean, Means, Offshoot};
use crate::methods::hydraulic::branches::{Branch, Comparison, Deviation, Status};
use crate::methods::hydraulic::calculation::Calculation;
use crate::methods::hydraulic::sections::Section;
use crate::physics::standing::Grade;
use crate::physics::uncertainty::Interval;

struct Compared<'a> {
    branch: &'a Branch,
    loss: &'a Comparison,
    is_settled: bool,
    /// Where form Г.2 has its losses.
    row: Option<usize>,
}

fn comparisons(key: &str, rows: &[Compared], done: &Calculation, words: Words) -> Table {
    let status = |own: &Compared| match own.loss.standing {
        _ if own.is_settled => Message::new("status-stage-2-done"),
        standing
            if own.loss.is_breached()
                || own.loss.status != Status::BelowAccuracy
                    && !standing.is_established()
                    && !own.branch.needs_stage_2() =>
        {
            standing.message()
        }
        _ => Message::new(label_of("status", own.loss.status)),
    };
    // While the status holds, so do the printed words, which may say more.
    let live_status = |own: &Compared, row| {
        let [below, accepted, due] = [Status::BelowAccuracy, Status::Accepted, Status::Stage2].map(|it| {
            let message = if it == own.loss.status { status(own) } else { Message::new(label_of("status", it)) };
            format!("\"{}\"", words.locale.text(&message).replace('"', "\"\""))
        });
        let ([low, high], error) = (constants::limits(), constants::error(&done.test, own.branch));
        let [calculated, measured, ratio] =
            ["heading-calculated", "heading-measured", "heading-h"].map(|column| reference(key, row, column));
        let by_ratio = format!("IF(AND(ROUND({ratio},2)>={low},ROUND({ratio},2)<={high}),{accepted},{due})");
        format!("IF(MAX(ABS({calculated}),ABS({measured}))<{error},{below},{by_ratio})")
    };
    let mut table = words
        .listing(key, rows.iter())
        .ends("group-branch", |own| done.names(own.branch.ends))
        .line(|own| own.branch.line)
        .fixed("heading-calculated", 2, |own| own.loss.calculated_m)
        .formula_of(|own| Some(reference("distribution", own.row?, BRANCH_CALCULATED)))
        .marked("*", "note-weak", |own| own.loss.is_weak)
        .fixed("heading-measured", 2, |own| own.loss.measured_m)
        .formula_of(|own| Some(reference("distribution", own.row?, BRANCH_MEASURED)))
        .under("group-branch-loss", 2)
        .fixed("heading-h", 2, |own| own.loss.ratio())
        .formula("[heading-measured]/[heading-calculated]")
        .bold(|own| own.loss.status == Status::Stage2)
        .graded(|own| own.loss.standing.grade)
        .interval("group-ratio-interval", Digits::Fixed(2), |own| own.loss.interval)
        .say("heading-status", |own| status(own))
        .bold(|own| own.branch.needs_stage_2() && own.loss.status == Status::Stage2)
        .done();
    for (row, own) in rows.iter().enumerate().filter(|(_, own)| own.loss.ratio().is_some()) {
        let column = table.position("heading-status");
        table.rows[row][column].formula = Some(live_status(own, row));
    }
    table
}

pub fn branches(done: &Calculation, distribution: &Table, words: Words) -> Table {
    let firsts = (0..distribution.rows.len()).filter(|&row| distribution.rows[row][0].content != Content::Above);
    let rows = done.branches.iter().zip(firsts).map(|(branch, row)| Compared {
        branch,
        loss: &branch.whole,
        is_settled: branch.is_settled(),
        row: Some(row),
    });
    comparisons("branches", &Vec::from_iter(rows), done, words)
}

/// The branches again, without their sections of stage 2.
pub fn remainders(done: &Calculation, words: Words) -> Table {
    let rows =
        done.with_remainders().map(|branch| Compared { branch, loss: branch.current(), is_settled: false, row: None });
    comparisons("remainders", &Vec::from_iter(rows), done, words)
}

pub fn metering(done: &Calculation, words: Words) -> Table {
    let (group, decimals) =
        if done.assessment.is_load_known { ("heading-design-load", 3) } else { ("heading-design-flow", 1) };
    let answer = |own: &Offshoot| words.cell(if own.is_well_metered() { "word-yes" } else { "word-no" });
    words
        .listing("metering", done.assessment.loaded_offshoots())
        .name("heading-junction", |own| done.test.network.name(own.junction))
        .fixed("heading-subscriber-count", 0, |own| own.subscribers as f64)
        .fixed("heading-all", decimals, |own| own.load)
        .fixed("heading-with-meters", decimals, |own| own.certified_load)
        .under(group, 2)
        .fixed("heading-metered-share", 1, |own| Some(own.certified_share()? * 100.0))
        .centred("heading-over-60", |own| own.certified_share().map_or(Cell::NOTHING, |_| answer(own)))
        .done()
}

/// Provisional values get columns only if there are any.
fn with_means<'a, T>(first: Listing<'a, T>, means: impl Fn(&T) -> Means) -> Table {
    let has_provisional = first.has(|own| means(own).has_provisional());
    let group = |listing: Listing<'a, T>, label, of: fn(Means) -> Mean| {
        listing
            .fixed("heading-section-count", 0, |own| of(means(own)).count as f64)
            .fixed("heading-length", 0, |own| of(means(own)).length_m)
            .fixed("heading-mean-assumed", 2, |own| of(means(own)).assumed_mm)
            .fixed("heading-mean-found", 2, |own| of(means(own)).roughness_mm)
            .under(label, 4)
    };
    let established = group(first, "group-established", |means| means.established);
    group(established, "group-with-provisional", |means| means.with_provisional).only_if(has_provisional, 4).done()
}

pub fn means(done: &Calculation, words: Words) -> Table {
    let first = words.listing("means", done.assessment.lines_with_means()).say("column-line", |&line| line_name(line));
    let mut table = with_means(first, |&line| done.assessment.means[line]);
    let paired = paired(&done.sections);
    let kinds: [fn(&Section) -> bool; 2] = [Section::is_established, |own| own.standing.grade != Grade::NotDetermined];
    for (cells, line) in table.rows.iter_mut().zip(done.assessment.lines_with_means()) {
        let found = cells.iter_mut().zip(&table.columns).filter(|(_, column)| column.name == "heading-mean-found");
        for ((cell, _), counts) in found.zip(kinds) {
            let is_counted = |own: &Section| own.line == line && counts(own) && own.values.roughness_mm.is_some();
            let rows = Vec::from_iter((0..paired.len()).filter(|&row| is_counted(&done.sections[paired[row]])));
            let at = |row: &usize, column| reference("characteristics", *row, column);
            let lengths = Vec::from_iter(rows.iter().map(|row| at(row, "heading-length")));
            let products =
                rows.iter().zip(&lengths).map(|(row, length)| format!("{length}*{}", at(row, "heading-roughness")));
            // Excel takes no formula of over 8192 characters.
            cell.formula = (1..=75)
                .contains(&rows.len())
                .then(|| format!("({})/({})", Vec::from_iter(products).join("+"), lengths.join("+")));
        }
    }
    table
}

pub fn ages(done: &Calculation, words: Words) -> Table {
    let groups = &done.assessment.ages;
    let span = |group: &&AgeGroup| match group.span {
        Some((from, Some(to))) => Cell::markup(format!("{from}–{to}")),
        Some((from, None)) => words.say(&Message::new("age-over").with("years", from as usize - 1)),
        None => words.cell("age-unknown"),
    };
    let caption = if done.test.cover.test_date.is_some() { "heading-age" } else { "section-year" };
    let rows = groups.iter().filter(|_| groups.iter().any(|group| group.span.is_some()));
    with_means(words.listing("ages", rows).line(|group| group.line).centred(caption, span), |group| group.means)
}

/// Only a firm's own outline places it.
pub fn advice(done: &Calculation, words: Words) -> Table {
    words
        .listing("outliers", &done.advice)
        .ends("group-section", |own| done.names(done.sections[own.section].ends))
        .line(|own| done.sections[own.section].line)
        .cells("heading-cause", |own| words.cell(&label_of("cause", own.cause)))
        .cells("heading-remedy", |own| words.cell(&label_of("remedy", own.remedy)))
        .done()
}

/// Each measurable branch's multiplier on the assumed roughness, and its loss of capacity.
pub fn multipliers(done: &Calculation, words: Words) -> Table {
    let grade = |own: &&Branch| own.whole.standing.grade;
    let finding = |own: &Branch| match own.whole.deviation() {
        Deviation::Excess => "finding-excess",
        Deviation::Shortfall => "finding-shortfall",
        Deviation::Uncertain => "finding-uncertain",
        _ => "finding-within-limits",
    };
    words
        .listing("multipliers", done.branches.iter().filter(|own| own.whole.deviation() != Deviation::NotMeasurable))
        .ends("group-branch", |own| done.names(own.ends))
        .line(|own| own.line)
        .fixed("heading-multiplier", 2, |own| own.multiplier.value)
        .graded(grade)
        .fixed("heading-low", 2, |own| own.multiplier.low)
        .fixed("heading-high", 2, |own| own.multiplier.high)
        .under("group-interval", 2)
        .fixed("heading-capacity-loss", 1, |own| Some(own.whole.capacity_loss()? * 100.0))
        .graded(grade)
        .cells("heading-finding", |own| words.cell(finding(own)))
        .bold(|own| own.whole.deviation() == Deviation::Excess)
        .done()
}

pub fn intervals(done: &Calculation, words: Words) -> Table {
    let roughness = |own: &Section| own.interval(|values| values.roughness_mm);
    let is_over_bore = |own: &Section, roughness: f64| done.pipe(own).bore_mm.is_some_and(|bore| roughness > bore);
    let bound = |own: &Section, end: fn(Interval) -> f64| match roughness(own).map(end) {
        Some(roughness) if is_over_bore(own, roughness) => words.cell("bound-over-bore"),
        Some(roughness @ 100.0..) => Cell::number(roughness).with_digits(Digits::Fixed(0)),
        Some(roughness @ 10.0..) => Cell::number(roughness).with_digits(Digits::Fixed(1)),
        roughness => Cell::number(roughness),
    };
    let listing = words
        .listing("intervals", done.sections.iter().filter(|section| section.bounds.is_some()))
        .ends("group-network-section", |own| done.names(own.ends))
        .line(|own| own.line)
        .interval("heading-resistance", Digits::Scientific, |own| own.interval(|values| values.resistance))
        .interval("heading-friction", Digits::Fixed(4), |own| own.interval(|values| values.friction_factor))
        .column("value", words.fixed("heading-value", 2), |own| marked(own.values.roughness_mm, own))
        .column("low", words.fixed("heading-low", 2), |own| bound(own, |interval| interval.low))
        .column("high", words.fixed("heading-high", 2), |own| bound(own, |interval| interval.high))
        .under("heading-roughness", 3);
    let has_unbounded = listing.has(|own| roughness(own).is_some_and(|interval| is_over_bore(own, interval.high)));
    let mut table = listing.done();
    explain_marks(&mut table, words);
    table.notes.extend(has_unbounded.then(|| words.locale.label("note-over-bore")));
    table
}
