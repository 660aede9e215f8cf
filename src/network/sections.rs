//! Reads form Б.1, a row for each pipe or both pipes on one row.

use super::form::*;
use super::pipe::{DEFAULT_ROUGHNESS_MM, Pipe, RoughnessOrigin};
use super::{fittings, spelling};
use crate::locale::Message;
use crate::physics::friction::Law;
use crate::physics::water::Water;
use crate::physics::{Ends, Line, pipes};
use crate::problem::question::Question;
use crate::problem::{Findings, Place};
use crate::workbook::form::LINE;
use crate::workbook::names::Names;
use crate::workbook::units::MILLIMETRE;
use crate::workbook::{Cell, Contents, Row, number, words};

/// A node and the cell that names it.
type NamedNode = Option<(usize, Place)>;

pub struct Sections {
    pub nodes: Names,
    pub pipes: Vec<Pipe>,
    /// Every row's nodes and line were read, so that a gap in the network is a real one.
    pub is_whole: bool,
}

pub fn read(contents: &Contents, needs: Needs, findings: &mut Findings) -> Option<Sections> {
    let table = contents.required(&SECTIONS, findings)?;
    let mut sections = Sections { nodes: Names::default(), pipes: Vec::new(), is_whole: true };
    let rows = table.rows(findings);
    let mut fittings = fittings::Reader::new(&rows, findings);
    let (mut no_roughness, mut no_local, mut nominal, mut no_wall) = (Vec::new(), Vec::new(), Vec::new(), Vec::new());
    let (mut nodes, is_by_pairs) = (spelling::Nodes::default(), is_by_pairs(&rows));
    // The row above, while it can still be the first of a pair.
    let mut above: Option<(Vec<Line>, [NamedNode; 2])> = None;
    let mut last_ends: [NamedNode; 2] = Default::default();
    for row in rows {
        let by_line = match row.get(&LINE).words() {
            Some(text) if words::is("word-both-lines", text) => {
                Line::BOTH.map(|line| (line, row.of_line(line))).to_vec()
            }
            _ if is_by_pairs && !row.is_paired() => Line::BOTH.map(|line| (line, row.of_line(line))).to_vec(),
            _ => row.by_line(findings),
        };
        let lines: Vec<Line> = by_line.iter().map(|(line, _)| *line).collect();
        let twin = above
            .take()
            .filter(|(above, _)| above.len() <= 1 && lines.len() <= 1 && (*above != lines || lines.is_empty()));
        let cells = row.ends([&FROM, &TO, &SPAN]);
        let ends = [0, 1].map(|end| match &twin {
            Some((_, ends)) if cells[end].is_blank() => ends[end].clone(),
            _ if cells[end].is_ditto() && last_ends[end].is_some() => last_ends[end].clone(),
            _ => Some((
                nodes.add(&cells[end].required(findings, Cell::text)?, &cells[end].place(), findings),
                cells[end].place(),
            )),
        });
        last_ends.clone_from(&ends);
        if twin.is_none() || cells.iter().all(|cell| !cell.is_blank()) {
            above = Some((lines, ends.clone()));
        }
        let ends = match ends {
            [Some((from, _)), Some((to, _))] if from == to => cells[1].fail(Message::new("section-loops"), findings),
            [from, to] => from.zip(to),
        };
        sections.is_whole &= ends.is_some() && !by_line.is_empty();
        let name =
            Vec::from_iter(ends.iter().flat_map(|(from, to)| [from, to].map(|end| nodes.names.all()[end.0].as_str())))
                .join(" – ");
        let is_absent = |row: &Row| row.is_paired() && row.get(&BORE).raw_number() == Some(0.0);
        let pipe_count = by_line.len().max(1) as f64;
        // A row whose line is unknown still has its figures checked.
        let unlined = by_line.is_empty().then_some((None, row));
        for (line, row) in
            by_line.into_iter().map(|(line, row)| (Some(line), row)).chain(unlined).filter(|(_, row)| !is_absent(row))
        {
            let local = fittings.read(&row, &name, findings);
            let has_local = local.sum.is_some();
            let mut pipe = read_pipe(&row, line.unwrap_or(Line::Supply), pipe_count, local, needs.bores, findings);
            let is_from = |field| pipe.bore_mm.is_some() && pipe.bore_place == row.get(field).place();
            nominal.extend(is_from(&NOMINAL).then(|| pipe.bore_place.clone()));
            no_wall.extend(
                (is_from(&OUTER) && row.get(&OUTER).raw_number().is_some() && row.get(&WALL).is_blank())
                    .then(|| pipe.bore_place.clone()),
            );
            if pipe.given_resistance.is_none() && pipe.length_m.is_some() && !pipe.is_shut {
                no_roughness.extend(
                    (needs.roughness && pipe.roughness_origin == RoughnessOrigin::Default)
                        .then(|| row.get(&ROUGHNESS).place()),
                );
                no_local.extend((needs.local_resistances && !has_local).then(|| row.get(&LOCAL_SUM).place()));
            }
            if let Some(((from, from_place), (to, to_place))) = ends.clone().filter(|_| line.is_some()) {
                (pipe.ends, pipe.places) = (Ends::new(from, to), Ends::new(from_place, to_place));
                sections.pipes.push(pipe);
            }
        }
    }
    sections.nodes = nodes.names;
    for (code, places) in [
        ("roughness-assumed", no_roughness),
        ("local-sum-assumed", no_local),
        ("bore-from-nominal", nominal),
        ("wall-assumed", no_wall),
    ] {
        if let Some(first) = places.first() {
            findings.warn(first.clone(), Message::new(code).with("count", places.len()));
        }
    }
    if sections.pipes.is_empty() && !findings.has_errors() {
        findings.error(table.place(), Message::new("table-empty").with("table", Message::new(SECTIONS.id)));
    }
    Some(sections).filter(|sections| !sections.pipes.is_empty())
}

/// Without a word of the lines a row is a pair of pipes, unless the next row has the same nodes or none.
fn is_by_pairs(rows: &[Row]) -> bool {
    let quiet = &mut Findings::default();
    let ends = Vec::from_iter(
        rows.iter().map(|row| row.ends([&FROM, &TO, &SPAN]).map(|cell| cell.text(quiet).filter(|_| !cell.is_ditto()))),
    );
    let twins = ends.windows(2).filter(|pair| {
        pair[0] == pair[1] || pair[1] == [None, None] || pair[0][0] == pair[1][1] && pair[0][1] == pair[1][0]
    });
    rows.iter().all(|row| row.column(&LINE).is_none()) && twins.count() * 4 < rows.len()
}

/// `pipe_count` is how many pipes the row stands for.
fn read_pipe(
    row: &Row,
    line: Line,
    pipe_count: f64,
    local: fittings::Local,
    needs_bores: bool,
    findings: &mut Findings,
) -> Pipe {
    let resistance_cell = row.get(&GIVEN_RESISTANCE);
    let is_summed = row.get(&LENGTH).is_blank() && row.column(&SINGLE_LENGTH).is_some();
    let length_cell = row.get(if is_summed { &SINGLE_LENGTH } else { &LENGTH });
    // An export has 0 where no resistance is set.
    let given_resistance =
        resistance_cell.number(findings).filter(|&resistance| resistance > 0.0 || length_cell.is_blank());
    let pump_head_m = row.get(&PUMP_HEAD).number(findings).unwrap_or(0.0);
    let is_shut = row.get(&STATE).choice(findings) == Some("state-shut");
    let is_station = pump_head_m > 0.0 && length_cell.is_blank();
    let needs_geometry = given_resistance.is_none()
        && (resistance_cell.is_blank() || !length_cell.is_blank())
        && !is_shut
        && !is_station;
    let length_m =
        if needs_geometry { length_cell.required(findings, Cell::number) } else { length_cell.number(findings) };
    let length_m = length_m.map(|length| if is_summed { length / pipe_count } else { length });
    let (bore_mm, bore_place) = read_bore(row, needs_geometry && needs_bores, findings);
    let roughness_cell = row.get(&ROUGHNESS);
    let roughness = roughness_cell.number(findings).and_then(|roughness| match bore_mm {
        Some(bore) if roughness * 2.0 >= bore => {
            roughness_cell.fail(Message::new("roughness-exceeds-bore").number("bore", bore, 1), findings)
        }
        _ => Some(roughness),
    });
    let year_cell = row.get(&YEAR);
    let year = match year_cell.date(&mut Findings::default()) {
        Some(date) => Some(date.year()),
        None => {
            (year_cell.raw_number() != Some(0.0)).then(|| year_cell.number(findings)).flatten().map(|year| year as i16)
        }
    };
    let pipe = Pipe {
        ends: Ends::default(),
        line,
        length_m,
        bore_mm,
        roughness_mm: roughness.unwrap_or(DEFAULT_ROUGHNESS_MM),
        design_roughness_mm: roughness.unwrap_or(DEFAULT_ROUGHNESS_MM),
        roughness_origin: if roughness_cell.is_blank() { RoughnessOrigin::Default } else { RoughnessOrigin::Typed },
        fittings: local.items,
        local_sum: local.sum.unwrap_or(0.0),
        is_local_sum_given: local.sum.is_some(),
        linear_factor: local.linear_factor,
        given_resistance: None,
        year,
        end_elevation_m: row.get(&ELEVATION).number(findings),
        pump_head_m,
        is_shut,
        is_joint: false,
        places: Default::default(),
        bore_place,
        row: row.place(),
    };
    if let Some(given) = given_resistance.filter(|_| pipe.geometry().is_some()) {
        let worked_out =
            pipe.resistance(Law::Shifrinson, 0.0, &Water { density_kg_m3: 1000.0, viscosity_m2_s: 1e-6 }, 1.0);
        if (given / worked_out - 1.0).abs() > 0.02 {
            findings.warn(
                resistance_cell.place(),
                Message::new("resistance-differs").number("ratio", given / worked_out, 2),
            );
        }
    }
    Pipe { given_resistance, ..pipe }
}

/// The bore as typed, as `219х6`, from the outer diameter and the wall, or that of the usual pipe; less the deposit.
fn read_bore(row: &Row, is_needed: bool, findings: &mut Findings) -> (Option<f64>, Place) {
    let (bore, outer) = (row.get(&BORE), row.get(&OUTER));
    let nominal = row.get(&NOMINAL);
    let lacks_wall = outer.raw_number().is_some() && row.get(&WALL).is_blank();
    let is_nominal = bore.is_blank() && !nominal.is_blank() && (outer.is_blank() || lacks_wall);
    let is_outer = bore.is_blank() && !outer.is_blank() && !is_nominal;
    let cell = if is_nominal {
        &nominal
    } else if is_outer {
        &outer
    } else {
        &bore
    };
    let as_bore = |millimetres, findings: &mut Findings| {
        cell.read_as(&BORE, crate::workbook::caption::UnitFound::Known(MILLIMETRE), cell).within_range(
            millimetres,
            Some(MILLIMETRE),
            findings,
        )
    };
    let clear = match cell.words().and_then(number::outer_and_wall) {
        Some((outer, wall)) if wall > 0.0 && wall * 4.0 < outer => as_bore(outer - 2.0 * wall, findings),
        None if is_nominal => usual_pipe(&nominal, findings).map(|pipe| pipe.bore_mm()),
        None if is_outer => {
            let wall = row.get(&WALL);
            let wall = if wall.is_blank() {
                let question =
                    Question::new(Message::new("ask-walls"), &[], outer.place()).among_labels(&["choice-usual-walls"]);
                match findings.ask(question.proposing(Some("choice-usual-walls"))) {
                    Some(_) => outer.number(findings).map(pipes::usual_wall_mm),
                    None => outer.fail(Message::new("wall-missing"), findings),
                }
            } else {
                wall.number(findings)
            };
            outer.number(findings).zip(wall).and_then(|(outer, wall)| as_bore(outer - 2.0 * wall, findings))
        }
        _ if is_needed => bore.required(findings, Cell::number),
        _ => cell.number(findings),
    };
    let deposit_cell = row.get(&DEPOSIT);
    let deposit = deposit_cell.number(findings).unwrap_or(0.0);
    let narrowed = clear.and_then(|clear| match clear - 2.0 * deposit {
        narrowed if narrowed < 5.0 => {
            deposit_cell.fail(Message::new("deposit-exceeds-bore").number("bore", clear, 1), findings)
        }
        narrowed => Some(narrowed),
    });
    (narrowed, cell.place())
}

pub fn usual_pipe(nominal: &Cell, findings: &mut Findings) -> Option<pipes::StandardPipe> {
    pipes::of_nominal(nominal.number(findings)?).or_else(|| nominal.fail(Message::new("nominal-unknown"), findings))
}

/// What a method cannot do without.
#[derive(Clone, Copy)]
pub struct Needs {
    /// False where the method chooses the bores that are missing.
    pub bores: bool,
    /// False where a blank one is not taken as 0.5 mm.
    pub roughness: bool,
    /// False where no head loss is worked out, or the method has its own allowance for them.
    pub local_resistances: bool,
}

impl Default for Needs {
    fn default() -> Self {
        Self { bores: true, roughness: true, local_resistances: true }
    }
}
