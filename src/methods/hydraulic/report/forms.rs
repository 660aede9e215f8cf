//! The official forms of the calculation: Г.1, Д.7, Д.8, Г.2 and Г.3. Each figure of Г.2 and Г.3
//! carries the spreadsheet formula that leads to it from the readings.

use std::collections::{BTreeSet, HashMap};

use super::cells::{calculation_key, given, head_cells, linear_factor, pumps};
use super::{constants, measurements};
use crate::document::table::reference;
use crate::document::{Cell, Table};
use crate::drafting::words::{Words, label_of, line_name};
use crate::locale::{Digits, Message};
use crate::methods::hydraulic::branches::{Branch, Status};
use crate::methods::hydraulic::calculation::Calculation;
use crate::methods::hydraulic::direct::direct_loss;
use crate::methods::hydraulic::sections::{Basis, Gap, Section};
use crate::network::{Pipe, form};
use crate::physics::friction::{DARCY, Law, SLOW_FLOW_M_S, VISCOUS_TERM};
use crate::physics::{Ends, Line, PerLine, friction};

/// Form Г.1. Its last rows, which have no subscriber, are the totals.
pub fn subscriber_flows(done: &Calculation, words: Words) -> Table {
    let (subscribers, shares) = (&done.test.network.subscribers, &done.shares);
    let rows = (0..subscribers.len())
        .map(Some)
        .chain([None])
        .flat_map(|index| done.lines().map(move |(line, _)| (index, line)));
    let or_total = |index: Option<usize>, of: &dyn Fn(usize) -> f64| {
        index.map_or_else(|| (0..subscribers.len()).map(of).sum(), of)
    };
    let first = done.lines().next().map(|(line, _)| line);
    let mut table = words
        .listing("subscriber-flows", rows)
        .cells("subscriber-name", |(index, _)| {
            index.map_or_else(|| words.cell("row-total"), |index| Cell::text(&subscribers[index].name))
        })
        .once(|&(_, line)| Some(line) == first)
        .line(|&(_, line)| line)
        .fixed("heading-design-flow", 2, |&(index, _)| or_total(index, &|index| subscribers[index].design_flow()))
        .fixed("heading-test-flow", 2, |&(index, line)| or_total(index, &|index| shares.flows[line][index]))
        .cells("heading-notes", |&(index, line)| {
            index.map_or(Cell::BLANK, |index| words.cell(&label_of("flow-basis", shares.bases[line][index])))
        })
        .done();
    table.rows.iter_mut().rev().take(done.lines().count()).flatten().for_each(|cell| cell.is_bold = true);
    table
}

/// Table Д.7 or Д.8, with a row for each of the line's sections in order.
fn calculation(done: &Calculation, line: Line, words: Words) -> Table {
    let (test, network) = (&done.test, &done.test.network);
    let resistance = |own: &&Section| {
        if done.pipe(own).given_resistance.is_some() {
            return Some(given(own.pipe, &form::GIVEN_RESISTANCE));
        }
        let [length, bore, roughness, local] =
            [&form::LENGTH, &form::BORE, &form::ROUGHNESS, &form::LOCAL_SUM].map(|field| given(own.pipe, field));
        let linear = format!("0.11*({roughness}/{bore})^0.25*{length}{}", linear_factor(done, own.pipe, '*'));
        (test.law == Law::Shifrinson).then(|| format!("{DARCY:E}*({linear}*1000/{bore}+{local})/({bore}/1000)^4"))
    };
    let heads = head_cells(done);
    let end_head = |own: &&Section| {
        done.lines[line].as_ref()?.tree.parent[own.ends.to].filter(|link| link.edge == own.pipe)?;
        let (gain, loss) = if line == Line::Supply { ('+', '-') } else { ('-', '+') };
        let (start, sign) = (heads.get(&(own.ends.from, line))?, if own.is_reversed { gain } else { loss });
        Some(format!("{start}{sign}[heading-loss]{}", pumps(done, [own.pipe], gain)))
    };
    let mut table = words
        .listing(calculation_key(line), done.sections.iter().filter(|section| section.line == line))
        .name("section-from", |own| network.name(own.ends.from))
        .name("section-to", |own| network.name(own.ends.to))
        .number("heading-section-resistance", Digits::Scientific, |own| own.calculated_resistance)
        .formula_of(resistance)
        .fixed("heading-section-flow", 1, |own| own.flow_m3h)
        .marked("*", "note-reversed", |own| own.is_reversed)
        .fixed("heading-loss", 2, |own| own.calculated_loss_m())
        .formula("[heading-section-resistance]*[heading-section-flow]^2")
        .fixed("heading-end-head", 2, |own| own.end_head_m)
        .formula_of(end_head)
        .marked("**", "note-pump", |own| done.pipe(own).pump_head_m > 0.0)
        .done();
    let start = match test.gauge(network.source, line) {
        Some(gauge) => Message::new("note-source-head").with("source", network.name(network.source)).number(
            "head",
            test.head_m(gauge),
            2,
        ),
        None => Message::new("note-no-source-head").with("line", line_name(line)),
    };
    table.notes.insert(0, words.locale.markup(&start));
    table
}

const ADOPTED: &str = "◊";
const TOO_ROUGH: &str = "#";

/// The signs that tell where a value came from, and their notes.
const MARKS: [(&str, &str); 8] = [
    ("*", "note-basis-assumed"),
    ("**", "note-basis-provisional"),
    ("***", "note-not-determined"),
    ("†", "note-basis-stage-2"),
    ("†**", "note-obstructed"),
    ("‡", "note-basis-remainder"),
    (ADOPTED, "note-adopted"),
    (TOO_ROUGH, "note-too-rough"),
];

/// Adds the notes that explain the signs which a table uses.
pub fn explain_marks(table: &mut Table, words: Words) {
    let used: BTreeSet<&str> = table.rows.iter().flatten().map(|cell| cell.mark).collect();
    table.notes.extend(MARKS.iter().filter(|(mark, _)| used.contains(mark)).map(|(_, note)| words.locale.label(note)));
}

pub fn marked(value: Option<f64>, section: &Section) -> Cell {
    Cell::number(value).marked(match section.basis {
        _ if value.is_none() => "",
        Basis::Assumed => "*",
        Basis::Stage2 if !section.is_established() => "†**",
        _ if !section.is_established() => section.standing.grade.mark(),
        Basis::Stage2 => "†",
        Basis::Remainder => "‡",
        _ => "",
    })
}

/// The tables that the formulas of Г.2 and Г.3 reach into.
struct Sources<'a> {
    done: &'a Calculation,
    pressures: Table,
    stage_2: Table,
    calculations: PerLine<Table>,
}

/// Forms Г.2 and Г.3, with the tables that they follow from.
pub fn linked(done: &Calculation, words: Words) -> [Table; 6] {
    let sources = Sources {
        done,
        pressures: measurements::pressures(&done.test, words),
        stage_2: measurements::stage_2(done, words),
        calculations: PerLine::from_fn(|line| calculation(done, line, words)),
    };
    let by_pipe: HashMap<usize, usize> =
        done.sections.iter().enumerate().map(|(index, section)| (section.pipe, index)).collect();
    let columns = [
        vec![
            words.text("heading-branch-ends"),
            words.fixed(BRANCH_CALCULATED, 2),
            words.fixed(BRANCH_MEASURED, 2),
            words.fixed("heading-ratio", 3),
        ],
        words.group("group-branch-section", [words.text("heading-start"), words.text("heading-end")]),
        vec![words.centred("column-line"), words.fixed(CALCULATED, 3), words.fixed(MEASURED, 3)],
    ];
    let mut distribution = words.table("distribution", columns);
    // Each tested section's row in Г.2.
    let mut tested = HashMap::new();
    for branch in &done.branches {
        let pipes = done.lines[branch.line].iter().flat_map(|state| branch.pipes_from(&state.tree, branch.own_from));
        let own = Vec::from_iter(pipes.map(|pipe| by_pipe[&pipe]));
        sources.add_branch(&mut distribution, branch, &own, words);
        tested.extend(own.iter().copied().zip(distribution.rows.len() - own.len()..));
    }
    explain_marks(&mut distribution, words);
    for (is_used, note) in [
        (true, "note-ratio-rounded"),
        (done.branches.iter().any(|branch| branch.own_from != branch.ends.from), "note-shared"),
        (done.sections.iter().any(|section| section.is_reversed && section.branch.is_some()), "note-reversed-loss"),
    ] {
        distribution.notes.extend(is_used.then(|| words.locale.label(note)));
    }
    let characteristics = sources.characteristics(&paired(&done.sections), &tested, words);
    let Sources { pressures, stage_2, calculations, .. } = sources;
    [pressures, stage_2, calculations.supply, calculations.back, distribution, characteristics]
}

/// The sections in order, with each return pipe after the supply pipe to the same node.
pub fn paired(sections: &[Section]) -> Vec<usize> {
    let mut firsts = HashMap::new();
    let keys = sections.iter().enumerate().map(|(index, own)| (*firsts.entry(own.ends.to).or_insert(index), index));
    BTreeSet::from_iter(keys).into_iter().map(|(_, index)| index).collect()
}

pub const BRANCH_CALCULATED: &str = "heading-branch-calculated";
pub const BRANCH_MEASURED: &str = "heading-branch-measured";
const CALCULATED: &str = "heading-section-calculated";
const MEASURED: &str = "heading-section-measured";

impl Sources<'_> {
    /// A cell of a section's row in Д.7 or Д.8.
    fn in_calculation(&self, index: usize, column: &str) -> String {
        let line = self.done.sections[index].line;
        self.calculations[line]
            .reference(index - self.done.sections.partition_point(|section| section.line < line), column)
    }

    fn add_branch(&self, table: &mut Table, branch: &Branch, own: &[usize], words: Words) {
        let (done, first) = (self.done, table.rows.len());
        let at = |row, column| table.reference(row, column);
        let sign = |section: &Section| if section.is_reversed { -1.0 } else { 1.0 };
        let signed_loss = |&index: &usize| sign(&done.sections[index]) * done.sections[index].calculated_loss_m();
        let row = |ends: Ends, losses: [Cell; 2]| {
            let names = done.names(ends).map(|name| Cell::text(name));
            Vec::from_iter([Cell::ABOVE; 4].into_iter().chain(names).chain([words.line(branch.line)]).chain(losses))
        };
        let is_shared = branch.own_from != branch.ends.from;
        let shared = || Cell::number(branch.whole.calculated_m - own.iter().map(signed_loss).sum::<f64>()).marked("§");
        let mut rows = Vec::from_iter(
            is_shared.then(|| row(Ends::new(branch.ends.from, branch.own_from), [shared(), Cell::NOTHING])),
        );
        // After stage 2 the other sections share what the measured ones leave of the branch's loss.
        let measured_rows = Vec::from_iter(
            own.iter().zip(first + rows.len()..).filter(|(index, _)| done.sections[**index].direct.is_some()),
        );
        let less = |column| String::from_iter(measured_rows.iter().map(|&(_, row)| format!("-{}", at(row, column))));
        let ratio = match branch.remainder {
            Some(_) if is_shared || measured_rows.len() > 100 => {
                let row = done.with_remainders().take_while(|own| own.index != branch.index).count();
                reference("remainders", row, "heading-h")
            }
            Some(_) => {
                let (measured, calculated) = (at(first, BRANCH_MEASURED), at(first, BRANCH_CALCULATED));
                format!("({measured}{})/({calculated}{})", less(MEASURED), less(CALCULATED))
            }
            None => at(first, "heading-ratio"),
        };
        for index in own {
            let (section, calculated) = (&done.sections[*index], at(first + rows.len(), CALCULATED));
            let minus = if section.is_reversed { "-" } else { "" };
            let formula = match section.direct {
                Some(row) => {
                    let [loss, flow] =
                        ["heading-loss", "heading-flow"].map(|column| self.stage_2.reference(row, column));
                    format!("{minus}{loss}*({}/{flow})^2", self.in_calculation(*index, "heading-section-flow"))
                }
                None if section.basis == Basis::Assumed || section.calculated_loss_m() == 0.0 => calculated,
                None => format!("{calculated}*{ratio}"),
            };
            let losses = [
                Cell::number(signed_loss(index))
                    .computed_by(format!("{minus}{}", self.in_calculation(*index, "heading-loss"))),
                marked(section.loss_m().map(|loss| sign(section) * loss), section).computed_by(formula),
            ];
            rows.push(row(section.ends, losses));
        }
        let heads =
            branch.gauges.downstream(branch.line).map(|gauge| self.pressures.reference(gauge, "heading-full-head"));
        let pipes = done.lines[branch.line].iter().flat_map(|state| branch.pipes_from(&state.tree, branch.ends.from));
        let pump = pumps(done, pipes, '+');
        let sum = format!("SUM({}:{})", at(first, CALCULATED), at(first + rows.len() - 1, CALCULATED));
        let head = [
            Cell::text(&done.test.network.span_name(branch.ends)),
            Cell::number(branch.whole.calculated_m).computed_by(sum),
            Cell::number(branch.whole.measured_m).computed_by(format!("{}-{}{pump}", heads.from, heads.to)),
            Cell::number(branch.whole.ratio())
                .computed_by(format!("{}/{}", at(first, BRANCH_MEASURED), at(first, BRANCH_CALCULATED)))
                .bold_if(branch.whole.status == Status::Stage2),
        ];
        rows[0].splice(..4, head);
        table.rows.append(&mut rows);
    }

    /// Form Г.3. What the test did not determine keeps its calculated value (1.3.3).
    fn characteristics(&self, paired: &[usize], tested: &HashMap<usize, usize>, words: Words) -> Table {
        struct Row<'a> {
            section: &'a Section,
            pipe: &'a Pipe,
            flow_m3h: f64,
            flow: String,
            loss: String,
            /// The cell of its calculated S, if that is adopted.
            adopted: Option<String>,
        }
        const BORE: &str = "([heading-bore]/1000)";
        let done = self.done;
        let row = |&index: &usize| {
            let section = &done.sections[index];
            let minus = if section.is_reversed { "-" } else { "" };
            let in_stage_1 = |loss| (self.in_calculation(index, "heading-section-flow"), loss);
            let (flow, loss) = match (section.direct, tested.get(&index)) {
                (Some(row), _) => {
                    (self.stage_2.reference(row, "heading-flow"), self.stage_2.reference(row, "heading-loss"))
                }
                (_, Some(&row)) => in_stage_1(format!("{minus}{}", reference("distribution", row, MEASURED))),
                _ => in_stage_1(self.in_calculation(index, "heading-loss")),
            };
            let adopted =
                section.values.resistance.is_none().then(|| self.in_calculation(index, "heading-section-resistance"));
            Row { section, pipe: done.pipe(section), flow_m3h: done.measured_at(section).0, flow, loss, adopted }
        };
        let untested = |own: &Row| {
            own.pipe.geometry().filter(|_| own.section.basis == Basis::Untested && own.pipe.given_resistance.is_none())
        };
        let adopted = |value: Option<f64>| Cell::number(value).marked(if value.is_some() { ADOPTED } else { "" });
        let loss = |own: &Row| {
            own.section
                .direct
                .map(|row| direct_loss(&done.test, &done.lines, &done.test.direct[row]))
                .or(own.section.loss_m())
        };
        let friction = |own: &Row| {
            let factor = linear_factor(done, own.section.pipe, '/');
            let formula =
                format!("([heading-resistance]*{BORE}^5/{DARCY:E}-{BORE}*[heading-local-sum])/[heading-length]");
            (own.flow_m3h > 0.0).then(|| formula + &factor)
        };
        let roughness = |own: &Row| {
            let [_, viscosity] = constants::water(own.section.line, own.section.direct);
            let term = format!("{VISCOUS_TERM}*{viscosity}*{BORE}^2/[heading-water-flow]");
            let formula =
                format!("1000*({BORE}*([heading-friction]/0.11)^4-IF([heading-velocity]<{SLOW_FLOW_M_S},{term},0))");
            Some(if own.section.basis.is_measured() { formula } else { given(own.section.pipe, &form::ROUGHNESS) })
        };
        let mut table = words
            .listing("characteristics", paired.iter().map(row))
            .ends("group-network-section", |own| done.names(own.section.ends))
            .line(|own| own.section.line)
            .fixed("heading-length", 1, |own| own.pipe.length_m)
            .formula_of(|own| Some(given(own.section.pipe, &form::LENGTH)))
            .number("heading-bore", Digits::UpTo(1), |own| own.pipe.bore_mm)
            .formula_of(|own| Some(given(own.section.pipe, &form::BORE)))
            .fixed("heading-local-sum", 2, |own| Some(own.pipe.geometry()?.local_sum))
            .formula_of(|own| Some(given(own.section.pipe, &form::LOCAL_SUM)))
            .fixed("heading-water-flow", 1, |own| own.flow_m3h)
            .formula_of(|own| Some(own.flow.clone()))
            .fixed("heading-velocity", 3, |own| own.pipe.velocity(own.flow_m3h))
            .formula(&format!("[heading-water-flow]/(900*PI()*{BORE}^2)"))
            .fixed("heading-total-loss", 3, loss)
            .formula_of(|own| Some(own.loss.clone()))
            .number("heading-resistance", Digits::Scientific, |own| own.section.values.resistance)
            .styled(|own, _| match own.adopted {
                Some(_) => adopted(Some(own.section.calculated_resistance)),
                None => marked(own.section.values.resistance, own.section),
            })
            .formula_of(|own| {
                let measured = (own.flow_m3h > 0.0).then(|| "[heading-total-loss]/[heading-water-flow]^2".to_owned());
                own.adopted.clone().or(measured)
            })
            .fixed("heading-friction", 4, |own| match untested(own) {
                Some(geometry) => {
                    friction::friction_factor_from_resistance(&geometry, own.section.calculated_resistance)
                }
                None => own.section.values.friction_factor,
            })
            .formula_of(friction)
            .column("heading-roughness", words.fixed("heading-roughness", 2), |own| match own.section.gap(own.pipe) {
                Some(gap) => Cell::markup(format!("–^{})^", gap as usize + 1)),
                None if own.section.basis == Basis::Untested => adopted(untested(own).map(|_| own.pipe.roughness_mm)),
                None if own.section.is_established() && own.section.is_implausible(own.pipe) => {
                    Cell::number(own.section.values.roughness_mm).marked(TOO_ROUGH)
                }
                None => marked(own.section.values.roughness_mm, own.section),
            })
            .formula_of(roughness)
            .done();
        explain_marks(&mut table, words);
        let gaps = BTreeSet::from_iter(done.sections.iter().filter_map(|own| own.gap(done.pipe(own))));
        let note = |gap: Gap| format!("^{})^ {}", gap as usize + 1, words.locale.label(&label_of("note-gap", gap)));
        table.notes.extend(gaps.into_iter().map(note));
        table
    }
}
