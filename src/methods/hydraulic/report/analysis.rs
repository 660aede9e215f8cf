//! The tables that go beyond the official forms: statuses, means, intervals and advice.

use super::forms::{explain_marks, marked};
use super::{label_of, span_cells, span_columns};
use crate::document::{Cell, Column, Table};
use crate::drafting::words::{Words, line_name};
use crate::locale::{Digits, Message};
use crate::methods::hydraulic::Results;
use crate::methods::hydraulic::assessment::{self, Finding, Means};
use crate::methods::hydraulic::branches::{self, Comparison, Status};
use crate::methods::hydraulic::sections::Values;

fn comparison_columns(words: Words) -> [Vec<Column>; 4] {
    [
        span_columns("group-branch", words),
        [
            words
                .group("group-branch-loss", [words.fixed("heading-calculated", 2), words.fixed("heading-measured", 2)]),
            vec![words.fixed("heading-h", 2)],
        ]
        .concat(),
        words.interval("group-ratio-interval", Digits::Fixed(2)),
        vec![words.text("heading-status")],
    ]
}

fn comparison_cells(comparison: &Comparison, is_weak: bool, is_settled: bool, words: Words) -> Vec<Cell> {
    let is_out = comparison.status == Status::Stage2;
    let status = if is_settled { "stage_2_done" } else { comparison.status.id() };
    vec![
        Cell::number(comparison.calculated_m).marked(if is_weak { "*" } else { "" }),
        Cell::number(comparison.measured_m),
        Cell::number(comparison.ratio()).bold_if(is_out),
        Cell::number(comparison.interval.map(|interval| interval.low)),
        Cell::number(comparison.interval.map(|interval| interval.high)),
        words.cell(&label_of("status", status)).bold_if(is_out && !is_settled),
    ]
}

pub fn branches(results: &Results, words: Words) -> Table {
    let mut table = words.table("branches", comparison_columns(words));
    for branch in &results.branches {
        table.rows.push(
            [
                span_cells(&results.test.network, branch.ends, branch.line, words),
                comparison_cells(&branch.whole, branch.is_weak, branch.is_settled(), words),
            ]
            .concat(),
        );
    }
    table.notes.extend(results.branches.iter().any(|branch| branch.is_weak).then(|| words.locale.label("note-weak")));
    table
}

/// The branches again, without their sections of stage 2.
pub fn remainders(results: &Results, words: Words) -> Table {
    let mut table = words.table("remainders", comparison_columns(words));
    for branch in results.branches.iter().filter(|branch| branch.remainder.is_some() && !branch.is_all_measured()) {
        table.rows.push(
            [
                span_cells(&results.test.network, branch.ends, branch.line, words),
                comparison_cells(branch.current(), branch.is_remainder_weak(&results.test), false, words),
            ]
            .concat(),
        );
    }
    let has_weak = table.rows.iter().flatten().any(|cell| !cell.mark.is_empty());
    table.notes.extend(has_weak.then(|| words.locale.label("note-weak")));
    table
}

pub fn metering(results: &Results, words: Words) -> Table {
    let assessment = &results.assessment;
    let (group, decimals) =
        if assessment.is_load_known { ("heading-design-load", 3) } else { ("heading-design-flow", 1) };
    let columns = [
        vec![words.text("heading-junction"), words.fixed("heading-subscriber-count", 0)],
        words.group(group, [words.fixed("heading-all", decimals), words.fixed("heading-with-meters", decimals)]),
        vec![words.fixed("heading-metered-share", 1), words.centred("heading-over-60")],
    ];
    let row = |offshoot: &assessment::Offshoot| {
        vec![
            Cell::text(results.test.network.name(offshoot.junction)),
            Cell::number(offshoot.subscribers as f64),
            Cell::number(offshoot.load),
            Cell::number(offshoot.certified_load),
            Cell::number(offshoot.certified_share().map(|share| share * 100.0)),
            offshoot
                .certified_share()
                .map_or(Cell::NOTHING, |_| words.cell(if offshoot.is_well_metered() { "word-yes" } else { "word-no" })),
        ]
    };
    Table { rows: assessment.offshoots.iter().map(row).collect(), ..words.table("metering", columns) }
}

/// A table of means after its first columns. Provisional values get columns only if there are any.
fn table_of_means(key: &str, first: Vec<Column>, rows: Vec<(Vec<Cell>, Means)>, words: Words) -> Table {
    let groups = if rows.iter().any(|(_, [established, measured])| measured.count > established.count) { 2 } else { 1 };
    let columns = || {
        [
            words.fixed("heading-section-count", 0),
            words.fixed("heading-length", 0),
            words.fixed("heading-mean-assumed", 2),
            words.fixed("heading-mean-found", 2),
        ]
    };
    let figures = ["group-established", "group-with-provisional"]
        .into_iter()
        .take(groups)
        .flat_map(|group| words.group(group, columns()))
        .collect();
    let row = |(cells, means): (Vec<Cell>, Means)| {
        let figures = means
            .into_iter()
            .take(groups)
            .flat_map(|mean| [Some(mean.count as f64), Some(mean.length_m), mean.assumed_mm, mean.roughness_mm]);
        cells.into_iter().chain(figures.map(Cell::number)).collect()
    };
    Table { rows: rows.into_iter().map(row).collect(), ..words.table(key, [first, figures]) }
}

pub fn means(results: &Results, words: Words) -> Table {
    let rows = results.lines().map(|(line, _)| (vec![words.say(&line_name(line))], results.assessment.means[line]));
    table_of_means(
        "means",
        vec![words.text("column-line")],
        rows.filter(|(_, means)| means[1].count > 0).collect(),
        words,
    )
}

pub fn ages(results: &Results, words: Words) -> Table {
    let groups = &results.assessment.ages;
    let row = |group: &assessment::AgeGroup| {
        let span = match group.span {
            Some((from, Some(to))) => Cell::markup(format!("{from}–{to}")),
            Some((from, None)) => words.say(&Message::new("age-over").with("years", from as usize - 1)),
            None => words.cell("age-unknown"),
        };
        (vec![words.line(group.line), span], group.means)
    };
    let caption = if results.test.cover.test_date.is_some() { "heading-age" } else { "section-year" };
    let rows = groups.iter().filter(|_| groups.iter().any(|group| group.span.is_some())).map(row).collect();
    table_of_means("ages", vec![words.centred("column-line"), words.centred(caption)], rows, words)
}

pub fn outliers(results: &Results, words: Words) -> Table {
    let network = &results.test.network;
    let columns = [
        span_columns("group-section", words),
        words
            .group("heading-roughness", [words.fixed("heading-assumed", 2), words.fixed("heading-found-roughness", 2)]),
        vec![words.text("heading-cause"), words.text("heading-remedy")],
    ];
    let mut table = words.table("outliers", columns);
    for outlier in &results.assessment.outliers {
        let section = &results.sections[outlier.section];
        let cells = vec![
            Cell::number(network.pipes[section.pipe].roughness_mm),
            marked(section.values.roughness_mm, section),
            words.cell(&label_of("cause", outlier.cause)),
            words.cell(&label_of("remedy", outlier.remedy)),
        ];
        table.rows.push([span_cells(network, section.ends, section.line, words), cells].concat());
    }
    explain_marks(&mut table, words);
    table
}

/// Each measurable branch's multiplier on the assumed roughness, and what its excess costs.
pub fn multipliers(results: &Results, words: Words) -> Table {
    let has_energy = results.test.pumping.is_some();
    let costs = [words.fixed("heading-capacity-loss", 1), words.fixed("heading-excess-energy", 0)];
    let columns = [
        [span_columns("group-branch", words), vec![words.fixed("heading-multiplier", 2)]].concat(),
        words.interval("group-interval", Digits::Fixed(2)),
        costs[..1 + usize::from(has_energy)].to_vec(),
        vec![words.text("heading-finding")],
    ];
    let mut table = words.table("multipliers", columns);
    for (branch, energy) in results.branches.iter().zip(&results.assessment.excess_energy_kwh) {
        let finding = assessment::finding(branch);
        if finding == Finding::NotMeasurable {
            continue;
        }
        let [low, high] = branch.multiplier_interval;
        let capacity = branch.whole.ratio().and_then(branches::capacity_loss).map(|share| share * 100.0);
        let figures = [branch.multiplier, high.map(|_| low.unwrap_or(0.0)), high, capacity]
            .into_iter()
            .chain(has_energy.then_some(*energy))
            .map(Cell::number);
        let finding = words.cell(&label_of("finding", finding)).bold_if(finding == Finding::Excess);
        table.rows.push(
            span_cells(&results.test.network, branch.ends, branch.line, words)
                .into_iter()
                .chain(figures)
                .chain([finding])
                .collect(),
        );
    }
    table
}

pub fn intervals(results: &Results, words: Words) -> Table {
    let roughness = words.group(
        "heading-roughness",
        [words.fixed("heading-value", 2), words.fixed("heading-low", 2), words.fixed("heading-high", 2)],
    );
    let columns = [
        span_columns("group-network-section", words),
        words.interval("heading-resistance", Digits::Scientific),
        words.interval("heading-friction", Digits::Fixed(4)),
        roughness,
    ];
    let mut table = words.table("intervals", columns);
    let mut has_unbounded = false;
    for section in results.sections.iter().filter(|section| section.bounds.is_some()) {
        let pair = |of: fn(&Values) -> Option<f64>| {
            section.bound_pair(of).map_or([None; 2], |pair| pair.map(Some)).map(Cell::number).to_vec()
        };
        let bore = results.test.network.pipes[section.pipe].bore_mm.unwrap_or(f64::INFINITY);
        let bound = |roughness: f64| match roughness {
            _ if roughness > bore => words.cell("bound-over-bore"),
            100.0.. => Cell::number(roughness).with_digits(Digits::Fixed(0)),
            10.0.. => Cell::number(roughness).with_digits(Digits::Fixed(1)),
            _ => Cell::number(roughness),
        };
        let bounds = section.bound_pair(|values| values.roughness_mm);
        has_unbounded |= bounds.is_some_and(|[_, high]| high > bore);
        let cells = [
            pair(|values| values.resistance),
            pair(|values| values.friction_factor),
            vec![marked(section.values.roughness_mm, section)],
            bounds.map_or([Cell::NOTHING; 2], |bounds| bounds.map(bound)).into(),
        ];
        table
            .rows
            .push([span_cells(&results.test.network, section.ends, section.line, words), cells.concat()].concat());
    }
    explain_marks(&mut table, words);
    table.notes.extend(has_unbounded.then(|| words.locale.label("note-over-bore")));
    table
}
