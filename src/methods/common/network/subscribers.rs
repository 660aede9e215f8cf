//! Reads form Б.2.

use super::form::*;
use crate::locale::Message;
use crate::methods::common::settings::{self, DESIGN_RETURN, DESIGN_SUPPLY};
use crate::physics::water::Water;
use crate::physics::{PerLine, heating};
use crate::problem::{Findings, Place};
use crate::workbook::form::Field;
use crate::workbook::names::Names;
use crate::workbook::units::{GCAL_H, KILOWATT};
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
    pub elevation_m: Option<f64>,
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
    let has_flows = FLOWS.iter().any(|field| table.has(field));
    let schedule = [&DESIGN_SUPPLY, &DESIGN_RETURN];
    let is_scheduled = !has_flows || schedule.iter().all(|field| !contents.settings.get(field).is_blank());
    let (mut subscribers, is_clean) =
        findings.clean(|findings| Vec::from_iter(rows.iter().filter_map(|row| read_row(row, !is_scheduled, findings))));
    if let Some(schedule) = is_scheduled.then(|| settings::falling(contents, schedule, findings)).flatten() {
        let is_open = contents.settings.get(&settings::SYSTEM).choice(findings) == Some("system-open");
        flows_from_loads(&mut subscribers, schedule, is_open, findings);
    }
    if is_clean {
        table.check_totals(&LOADS.iter().chain(&FLOWS).collect::<Vec<&Field>>(), findings);
    }
    subscribers
}

/// G = Q/(c·Δt) for those without a design flow. Water that is drawn off is heated from 5 to 60 °C.
fn flows_from_loads(
    subscribers: &mut [Unplaced],
    [supply_c, return_c]: [f64; 2],
    is_open: bool,
    findings: &mut Findings,
) {
    let drop_c = supply_c - return_c;
    let drops_c = [drop_c, drop_c, if is_open { 55.0 } else { drop_c }, drop_c];
    let lacking = subscribers
        .iter_mut()
        .map(|(subscriber, ..)| subscriber)
        .filter(|own| own.flows_m3h.total().is_none() && own.loads_gcal_h.total().is_some());
    let mut places = Vec::new();
    for subscriber in lacking {
        let loads = subscriber.loads_gcal_h;
        let mut flows =
            [0, 1, 2, 3].map(|part| Some(heating::flow_t_h(GCAL_H.convert(loads.0[part]?, KILOWATT), drops_c[part])));
        flows[3] = flows[3].filter(|_| loads.sum().is_none() || !is_open);
        (subscriber.flows_m3h, subscriber.typed_flows) = (Parts(flows), flows.map(|flow| flow.map(Flow::TonnesAnHour)));
        places.push(subscriber.place.clone());
    }
    if let Some(first) = places.first() {
        let message = Message::new("flows-from-loads").number("supply", supply_c, 1).number("back", return_c, 1);
        findings.warn(first.clone(), message.with("count", places.len()));
    }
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
        Some(text)
            if text.contains(|c: char| c.is_ascii_digit())
                || text.split(' ').any(|word| crate::workbook::words::is("word-meter-make", word)) =>
        {
            true
        }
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
        elevation_m: row.get(&GROUND).number(findings),
        place: name_cell.place(),
    };
    Some((subscriber, node_name, node_place))
}
