//! Reads form Б.2.

use super::form::*;
use crate::locale::Message;
use crate::physics::PerLine;
use crate::physics::water::Water;
use crate::problem::{Findings, Place};
use crate::workbook::form::Field;
use crate::workbook::names::Names;
use crate::workbook::{Cell, Contents, Flow, Row};

/// Heating, ventilation, hot water and their total, as typed.
#[derive(Clone, Copy, Debug, Default)]
pub struct Parts(pub [Option<f64>; 4]);

impl Parts {
    fn sum(&self) -> Option<f64> {
        self.0[..3].iter().flatten().copied().reduce(|a, b| a + b)
    }

    /// «всего», or the sum of the parts where that is blank.
    pub fn total(&self) -> Option<f64> {
        self.0[3].or_else(|| self.sum())
    }

    pub fn hot_water(&self) -> f64 {
        self.0[2].unwrap_or(0.0)
    }

    /// Heating with ventilation; all that is not hot water, where they are not given.
    pub fn heating(&self) -> f64 {
        let given = self.0[..2].iter().flatten().copied().reduce(|a, b| a + b);
        given.unwrap_or_else(|| (self.total().unwrap_or(0.0) - self.hot_water()).max(0.0))
    }
}

#[derive(Clone, Debug, Default)]
pub struct Subscriber {
    pub name: String,
    /// None only in a workbook with errors.
    pub node: Option<usize>,
    pub loads_gcal_h: Parts,
    pub flows_m3h: Parts,
    typed_flows: [Option<Flow>; 4],
    /// A certified meter, by form Б.2.
    pub has_meter: PerLine<bool>,
    pub has_logger: bool,
    pub gauge_types: PerLine<Option<String>>,
    pub place: Place,
}

impl Subscriber {
    /// From the name and the node of a row of a method's own sheet.
    pub fn named(row: &Row, findings: &mut Findings) -> Option<Unplaced> {
        let (name_cell, node_cell) = (row.get(&NAME), row.get(&NODE));
        let name = name_cell.required(findings, Cell::text)?;
        let (node, place) = if node_cell.is_blank() {
            (name.clone(), name_cell.place())
        } else {
            (node_cell.text(findings)?, node_cell.place())
        };
        let subscriber = Self { name, place: name_cell.place(), ..Self::default() };
        Some((subscriber, node, place))
    }

    pub fn design_flow(&self) -> f64 {
        self.flows_m3h.total().unwrap_or(0.0)
    }

    pub fn is_certified(&self) -> bool {
        self.has_meter.supply || self.has_meter.back
    }

    /// Design flows in t/h become volumes of this water.
    pub fn set_water(&mut self, water: &Water) {
        self.flows_m3h = Parts(self.typed_flows.map(|flow| Some(flow?.volume_m3h(water))));
    }
}

/// A subscriber, with the name of its node and the cell that has that name.
pub type Unplaced = (Subscriber, String, Place);

pub fn read(contents: &Contents, nodes: Option<&Names>, findings: &mut Findings) -> Vec<Unplaced> {
    let Some(table) = contents.required(&SUBSCRIBERS, findings) else { return Vec::new() };
    let rows = table.rows_knowing(|name| nodes.is_some_and(|nodes| nodes.find(name).is_some()), &[], findings);
    let (subscribers, is_clean) =
        findings.clean(|findings| rows.iter().filter_map(|row| read_row(row, true, findings)).collect());
    if is_clean {
        table.check_totals(&LOADS.iter().chain(&FLOWS).collect::<Vec<&Field>>(), findings);
    }
    subscribers
}

/// `needs_flow` is false for a method that finds a design flow from the load.
pub fn read_row(row: &Row, needs_flow: bool, findings: &mut Findings) -> Option<Unplaced> {
    let loads = Parts(LOADS.each_ref().map(|field| row.get(field).number(findings)));
    let typed_flows = FLOWS.each_ref().map(|field| row.get(field).flow(findings));
    let flows =
        Parts(typed_flows.map(|flow| flow.map(|(Flow::CubicMetresAnHour(value) | Flow::TonnesAnHour(value))| value)));
    for (parts, total) in [(&loads, &LOADS[3]), (&flows, &FLOWS[3])] {
        // Each part is rounded by itself, so small sums differ by a little more than a per cent.
        if let Some((stated, sum)) =
            parts.0[3].zip(parts.sum()).filter(|(stated, sum)| (stated - sum).abs() > 0.02 * stated + 0.002)
        {
            findings.warn(
                row.get(total).place(),
                Message::new("total-differs").number("stated", stated, 4).number("sum", sum, 4),
            );
        }
    }
    // The meters' columns often hold the meter's type instead of «да».
    let has = |cell: Cell, findings: &mut Findings| match cell.words() {
        Some(text) if text.contains(|c: char| c.is_ascii_digit()) => true,
        _ => cell.yes(findings),
    };
    let [supply, back, has_logger] = METERS.each_ref().map(|field| has(row.get(field), findings));
    let gauge_types = PerLine::from_fn(|line| {
        row.get(&GAUGES[line as usize]).text(findings).filter(|text| !crate::workbook::words::is_nothing(text))
    });
    let or_node_name = |field: &'static Field| {
        row.get(if row.column(field).is_none() && row.column(&NODE_NAME).is_some() { &NODE_NAME } else { field })
    };
    let (name_cell, node_cell) = (or_node_name(&NAME), or_node_name(&NODE));
    let node_name = node_cell.text(findings);
    let name = name_cell.required(findings, Cell::text)?;
    if needs_flow && FLOWS.iter().all(|field| row.get(field).is_blank()) && loads.total().is_some_and(|load| load > 0.0)
    {
        findings.warn(row.get(&FLOWS[3]).place(), Message::new("design-flow-missing").with("name", &name));
    }
    let (node_name, node_place) = match node_name {
        Some(node_name) => (node_name, node_cell.place()),
        None if node_cell.is_blank() => (name.clone(), name_cell.place()),
        None => (String::new(), node_cell.place()),
    };
    let has_meter = PerLine { supply, back };
    let subscriber = Subscriber {
        name,
        node: None,
        loads_gcal_h: loads,
        flows_m3h: flows,
        typed_flows,
        has_meter,
        has_logger,
        gauge_types,
        place: name_cell.place(),
    };
    Some((subscriber, node_name, node_place))
}
