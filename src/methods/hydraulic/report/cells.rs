//! The cells of the results workbook that several tables' formulas refer to.

use std::collections::HashMap;

use crate::document::table::reference;
use crate::methods::hydraulic::calculation::Calculation;
use crate::network::form;
use crate::physics::Line;
use crate::workbook::form::Field;

/// A pipe's cell in form Б.1.
pub fn given(pipe: usize, field: &Field) -> String {
    reference("network-sections", pipe, field.id)
}

/// The heads of these pipes' pumping stations, as further terms of a formula.
pub fn pumps(done: &Calculation, pipes: impl IntoIterator<Item = usize>, sign: char) -> String {
    let pumped = pipes.into_iter().filter(|&pipe| done.test.network.pipes[pipe].pump_head_m > 0.0);
    pumped.map(|pipe| format!("{sign}{}", given(pipe, &form::PUMP_HEAD))).collect()
}

pub fn calculation_key(line: Line) -> &'static str {
    if line == Line::Supply { "supply-calculation" } else { "return-calculation" }
}

/// The cell that has each node's calculated head.
pub fn head_cells(done: &Calculation) -> HashMap<(usize, Line), String> {
    let mut cells = HashMap::new();
    for (line, state) in done.lines() {
        let Some(gauge) = done.test.gauge_index(state.tree.root, line) else { continue };
        cells.insert((state.tree.root, line), reference("pressures", gauge, "heading-full-head"));
        let rows = state.tree.links().enumerate();
        cells.extend(
            rows.map(|(row, (node, _))| ((node, line), reference(calculation_key(line), row, "heading-end-head"))),
        );
    }
    cells
}

/// The multiplier of a pipe's linear losses, as a further factor or divisor.
pub fn linear_factor(done: &Calculation, pipe: usize, sign: char) -> String {
    let is_given = done.test.network.pipes[pipe].linear_factor != 1.0;
    if is_given { format!("{sign}{}", given(pipe, &form::LINEAR_FACTOR)) } else { String::new() }
}
