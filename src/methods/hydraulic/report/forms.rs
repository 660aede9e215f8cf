//! The official forms of the calculation: Г.1, Д.7, Д.8, Г.2 and Г.3. Each figure of Г.2 and Г.3
//! carries the spreadsheet formula that leads to it from the readings.

use std::collections::{BTreeSet, HashMap};

use super::measurements::{self, DIRECT_FLOW, DIRECT_LOSS, HEAD};
use super::{label_of, span_cells, span_columns};
use crate::document::table::reference;
use crate::document::{Cell, Table};
use crate::drafting::words::Words;
use crate::methods::hydraulic::Results;
use crate::methods::hydraulic::branches::{Branch, Status};
use crate::methods::hydraulic::sections::{Basis, Gap, Section, direct_loss};
use crate::physics::Line;
use crate::physics::friction::{DARCY, SLOW_FLOW_M_S, VISCOUS_TERM};

/// Form Г.1.
pub fn subscriber_flows(results: &Results, words: Words) -> Table {
    let columns = vec![
        words.text("subscriber-name"),
        words.centred("column-line"),
        words.fixed("heading-design-flow", 2),
        words.fixed("heading-test-flow", 2),
        words.text("heading-notes"),
    ];
    let mut table = words.table("subscriber-flows", [columns]);
    let (subscribers, shares) = (&results.test.network.subscribers, &results.shares);
    let mut add = |name: Cell, design: f64, flow: &dyn Fn(Line) -> (f64, Cell)| {
        for (turn, (line, _)) in results.lines().enumerate() {
            let (flow, note) = flow(line);
            let name = if turn == 0 { name.clone() } else { Cell::ABOVE };
            table.rows.push(vec![name, words.line(line), Cell::number(design), Cell::number(flow), note]);
        }
    };
    let mut notes = HashMap::new();
    for basis in Line::BOTH.into_iter().flat_map(|line| &shares.bases[line]) {
        notes.entry(*basis as usize).or_insert_with(|| words.cell(&label_of("flow-basis", basis)));
    }
    for (index, subscriber) in subscribers.iter().enumerate() {
        add(Cell::text(&subscriber.name), subscriber.design_flow(), &|line| {
            (shares.flows[line][index], notes[&(shares.bases[line][index] as usize)].clone())
        });
    }
    add(words.cell("row-total"), subscribers.iter().map(|subscriber| subscriber.design_flow()).sum(), &|line| {
        (shares.flows[line].iter().sum(), Cell::BLANK)
    });
    table.rows.iter_mut().rev().take(results.lines().count()).flatten().for_each(|cell| cell.is_bold = true);
    table
}

fn calculation_key(line: Line) -> String {
    format!("{}-calculation", line.id())
}

/// Table Д.7 or Д.8, with a row for each of the line's sections in order.
pub fn calculation(results: &Results, line: Line, words: Words) -> Table {
    let network = &results.test.network;
    let columns = vec![
        words.text("section-from"),
        words.text("section-to"),
        words.scientific("heading-section-resistance"),
        words.fixed("heading-section-flow", 1),
        words.fixed("heading-loss", 2),
        words.fixed("heading-end-head", 2),
    ];
    let key = calculation_key(line);
    let mut table = words.table(&key, [columns]);
    let sections = || results.sections.iter().filter(|section| section.line == line);
    for (row, section) in sections().enumerate() {
        let pump = if network.pipes[section.pipe].pump_head_m > 0.0 { "**" } else { "" };
        table.rows.push(vec![
            Cell::text(network.name(section.ends[0])),
            Cell::text(network.name(section.ends[1])),
            Cell::number(section.calculated_resistance),
            Cell::number(section.flow_m3h).marked(if section.is_reversed { "*" } else { "" }),
            Cell::number(section.calculated_loss_m()).computed_by(format!(
                "{}*{}^2",
                reference(&key, row, 2),
                reference(&key, row, 3)
            )),
            Cell::number(section.end_head_m).marked(pump),
        ]);
    }
    table.notes.push(words.locale.markup(&measurements::source_head(results, line)));
    table.notes.extend(sections().any(|section| section.is_reversed).then(|| words.locale.label("note-reversed")));
    table.notes.extend(
        sections()
            .any(|section| network.pipes[section.pipe].pump_head_m > 0.0)
            .then(|| words.locale.label("note-pump")),
    );
    table
}

/// The sign that tells where a value came from.
fn mark(basis: Basis) -> &'static str {
    match basis {
        Basis::Assumed => "*",
        Basis::Provisional => "**",
        Basis::Stage2 => "†",
        Basis::Remainder => "‡",
        Basis::Accepted | Basis::Untested => "",
    }
}

/// Added to an established value's sign where its branch shares sections with another.
const INDICATIVE: &str = "#";

/// Adds the notes that explain the signs which a table uses.
pub fn explain_marks(table: &mut Table, words: Words) {
    let marks = || table.rows.iter().flatten().map(|cell| cell.mark);
    let used: BTreeSet<&str> = marks().map(|mark| mark.trim_end_matches(INDICATIVE)).collect();
    let has_indicative = marks().any(|mark| mark.ends_with(INDICATIVE));
    let bases = [Basis::Assumed, Basis::Provisional, Basis::Stage2, Basis::Remainder]
        .into_iter()
        .filter(|basis| used.contains(mark(*basis)));
    table.notes.extend(bases.map(|basis| words.locale.label(&label_of("note-basis", basis))).collect::<Vec<_>>());
    table.notes.extend(has_indicative.then(|| words.locale.label("note-indicative")));
}

pub fn marked(value: Option<f64>, section: &Section) -> Cell {
    Cell::number(value).marked(match section.basis {
        _ if value.is_none() => "",
        Basis::Accepted if section.is_indicative => INDICATIVE,
        Basis::Remainder if section.is_indicative => "‡#",
        basis => mark(basis),
    })
}

/// Forms Г.2 and Г.3.
pub fn distribution_and_characteristics(results: &Results, words: Words) -> [Table; 2] {
    let by_pipe: HashMap<usize, usize> =
        results.sections.iter().enumerate().map(|(index, section)| (section.pipe, index)).collect();
    let columns = [
        vec![
            words.text("heading-branch-ends"),
            words.fixed("heading-branch-calculated", 2),
            words.fixed("heading-branch-measured", 2),
            words.fixed("heading-ratio", 3),
        ],
        words.group("group-branch-section", [words.text("heading-start"), words.text("heading-end")]),
        vec![
            words.centred("column-line"),
            words.fixed("heading-section-calculated", 3),
            words.fixed("heading-section-measured", 3),
        ],
    ];
    let mut distribution = words.table("distribution", columns);
    // Each tested section, with its row in Г.2.
    let mut tested: Vec<(usize, Option<usize>)> = Vec::new();
    for branch in &results.branches {
        let pipes = results.lines[branch.line]
            .as_ref()
            .map(|state| branch.pipes_from(&state.tree, branch.own_from))
            .unwrap_or_default();
        let own: Vec<usize> = pipes.iter().map(|pipe| by_pipe[pipe]).collect();
        add_branch(&mut distribution, results, branch, &own, words);
        tested
            .extend(own.iter().zip(distribution.rows.len() - own.len()..).map(|(&section, row)| (section, Some(row))));
    }
    explain_marks(&mut distribution, words);
    for (is_used, note) in [
        (results.branches.iter().any(|branch| branch.own_from != branch.ends[0]), "note-shared"),
        (results.sections.iter().any(|section| section.is_reversed && section.branch.is_some()), "note-reversed-loss"),
    ] {
        distribution.notes.extend(is_used.then(|| words.locale.label(note)));
    }
    tested.extend(
        results
            .sections
            .iter()
            .enumerate()
            .filter(|(_, section)| section.direct.is_some() && section.branch.is_none())
            .map(|(index, _)| (index, None)),
    );
    [distribution, characteristics(results, &tested, words)]
}

/// A cell of a section's row in Д.7 or Д.8.
fn in_calculation(results: &Results, index: usize, column: usize) -> String {
    let line = results.sections[index].line;
    reference(&calculation_key(line), index - results.sections.partition_point(|section| section.line < line), column)
}

fn add_branch(table: &mut Table, results: &Results, branch: &Branch, own: &[usize], words: Words) {
    let (test, network) = (&results.test, &results.test.network);
    let first = table.rows.len();
    let at = |row, column| reference("distribution", row, column);
    let sign = |section: &Section| if section.is_reversed { -1.0 } else { 1.0 };
    let mut add = |ends: [usize; 2], losses: [Cell; 2]| {
        table.rows.push([vec![Cell::ABOVE; 4], span_cells(network, ends, branch.line, words), losses.into()].concat());
        table.rows.len()
    };
    let is_shared = branch.own_from != branch.ends[0];
    let mut end = first;
    if is_shared {
        let own_loss: f64 =
            own.iter().map(|&index| sign(&results.sections[index]) * results.sections[index].calculated_loss_m()).sum();
        end = add(
            [branch.ends[0], branch.own_from],
            [Cell::number(branch.whole.calculated_m - own_loss).marked("§"), Cell::NOTHING],
        );
    }
    // After stage 2 the other sections share what the measured ones leave of the branch's loss.
    let measured_rows = || {
        own.iter().zip(first + usize::from(is_shared)..).filter(|(index, _)| results.sections[**index].direct.is_some())
    };
    let ratio = match branch.remainder {
        Some(rest) if is_shared || measured_rows().count() > 100 => rest.ratio().unwrap_or(0.0).to_string(),
        Some(_) => {
            let less = |column| String::from_iter(measured_rows().map(|(_, row)| format!("-{}", at(row, column))));
            format!("({}{})/({}{})", at(first, 2), less(8), at(first, 1), less(7))
        }
        None => at(first, 3),
    };
    for &index in own {
        let section = &results.sections[index];
        let minus = if section.is_reversed { "-" } else { "" };
        let formula = match (section.basis, section.direct) {
            (_, Some(row)) => format!(
                "{minus}{}*({}/{})^2",
                reference("stage-2", row, DIRECT_LOSS),
                in_calculation(results, index, 3),
                reference("stage-2", row, DIRECT_FLOW)
            ),
            (Basis::Assumed, _) => at(end, 7),
            _ if section.calculated_loss_m() == 0.0 => at(end, 7),
            _ => format!("{}*{ratio}", at(end, 7)),
        };
        let calculated = Cell::number(sign(section) * section.calculated_loss_m())
            .computed_by(format!("{minus}{}", in_calculation(results, index, 4)));
        end = add(
            section.ends,
            [calculated, marked(section.loss_m().map(|loss| sign(section) * loss), section).computed_by(formula)],
        );
    }
    let [upstream, downstream] =
        if branch.line == Line::Supply { branch.gauges } else { [branch.gauges[1], branch.gauges[0]] }
            .map(|gauge| reference("pressures", gauge, HEAD));
    let pump = if branch.pump_head_m > 0.0 { format!("+{}", branch.pump_head_m) } else { String::new() };
    let head = [
        Cell::text(&test.network.span_name(branch.ends)),
        Cell::number(branch.whole.calculated_m).computed_by(format!("SUM({}:{})", at(first, 7), at(end - 1, 7))),
        Cell::number(branch.whole.measured_m).computed_by(format!("{upstream}-{downstream}{pump}")),
        Cell::number(branch.whole.ratio())
            .computed_by(format!("{}/{}", at(first, 2), at(first, 1)))
            .bold_if(branch.whole.status == Status::Stage2),
    ];
    table.rows[first].splice(..4, head);
}

fn characteristics(results: &Results, tested: &[(usize, Option<usize>)], words: Words) -> Table {
    let (test, network) = (&results.test, &results.test.network);
    let figures = vec![
        words.fixed("heading-length", 1),
        words.typed("heading-bore", 1),
        words.fixed("heading-local-sum", 2),
        words.fixed("heading-water-flow", 1),
        words.fixed("heading-velocity", 3),
        words.fixed("heading-total-loss", 3),
        words.scientific("heading-resistance"),
        words.fixed("heading-friction", 4),
        words.fixed("heading-roughness", 2),
    ];
    let mut table = words.table("characteristics", [span_columns("group-network-section", words), figures]);
    let mut gaps = Vec::new();
    for (row, &(index, distribution_row)) in tested.iter().enumerate() {
        let section = &results.sections[index];
        let (pipe, values) = (&network.pipes[section.pipe], section.values);
        let [length, bore, local, flow, velocity, loss, resistance, friction] =
            [3, 4, 5, 6, 7, 8, 9, 10].map(|column| reference("characteristics", row, column));
        let (flow_cell, loss_cell, water) = match section.direct.map(|row| (row, &test.direct[row])) {
            Some((row, direct)) => (
                Cell::number(direct.flow_m3h).computed_by(reference("stage-2", row, DIRECT_FLOW)),
                Cell::number(direct_loss(test, &results.lines, direct)).computed_by(reference(
                    "stage-2",
                    row,
                    DIRECT_LOSS,
                )),
                direct.water,
            ),
            None => {
                let shared_out = reference("distribution", distribution_row.unwrap_or(0), 8);
                (
                    Cell::number(section.flow_m3h).computed_by(in_calculation(results, index, 3)),
                    Cell::number(section.loss_m()).computed_by(if section.is_reversed {
                        format!("-{shared_out}")
                    } else {
                        shared_out
                    }),
                    test.water[section.line],
                )
            }
        };
        let flow_m3h = section.direct.map_or(section.flow_m3h, |row| test.direct[row].flow_m3h);
        let metres = format!("({bore}/1000)");
        let factor = if pipe.linear_factor == 1.0 { String::new() } else { format!("/{}", pipe.linear_factor) };
        let viscous =
            format!("IF({velocity}<{SLOW_FLOW_M_S},{VISCOUS_TERM}*{:E}*{metres}^2/{flow},0)", water.viscosity_m2_s);
        let derived = |cell: Cell, formula: String| if flow_m3h > 0.0 { cell.computed_by(formula) } else { cell };
        let roughness = match (section.basis, section.gap(pipe)) {
            (_, Some(gap)) => {
                gaps.push(gap);
                Cell::markup(format!("–^{})^", gap as usize + 1))
            }
            (Basis::Assumed, _) => marked(values.roughness_mm, section),
            _ => marked(values.roughness_mm, section)
                .computed_by(format!("1000*({metres}*({friction}/0.11)^4-{viscous})")),
        };
        let figures = vec![
            Cell::number(pipe.length_m),
            Cell::number(pipe.bore_mm),
            Cell::number(pipe.geometry().map(|geometry| geometry.local_sum)),
            flow_cell,
            Cell::number(pipe.velocity(flow_m3h)).computed_by(format!("{flow}/(900*PI()*{metres}^2)")),
            loss_cell,
            derived(
                if pipe.geometry().is_some() {
                    Cell::number(values.resistance)
                } else {
                    marked(values.resistance, section)
                },
                format!("{loss}/{flow}^2"),
            ),
            derived(
                Cell::number(values.friction_factor),
                format!("({resistance}*{metres}^5/{DARCY:E}-{metres}*{local})/{length}{factor}"),
            ),
            roughness,
        ];
        table.rows.push([span_cells(network, section.ends, section.line, words), figures].concat());
    }
    explain_marks(&mut table, words);
    gaps.sort_by_key(|gap: &Gap| *gap as usize);
    gaps.dedup();
    table.notes.extend(
        gaps.into_iter()
            .map(|gap| format!("^{})^ {}", gap as usize + 1, words.locale.label(&label_of("note-gap", gap)))),
    );
    table
}
