//! Reads form Б.2.

use super::form::*;
use crate::forms::settings::{self, DESIGN_RETURN, DESIGN_SUPPLY};
use crate::locale::Message;
use crate::physics::water::Water;
use crate::physics::{Line, PerLine, heating};
use crate::problem::{Findings, Place};
use crate::workbook::form::Field;
use crate::workbook::names::Names;
use crate::workbook::units::{GCAL_H, KILOWATT};
use crate::workbook::{Cell, Contents, Flow, Row};

impl Parts {
    fn sum(&self) -> Option<f64> {
        [self.heating, self.ventilation, self.hot_water].into_iter().flatten().reduce(|a, b| a + b)
    }

    /// «всего», or the sum of the parts where that is blank.
    pub fn total(&self) -> Option<f64> {
        self.all.or_else(|| self.sum())
    }

    /// Heating with ventilation; all that is not hot water, where they are not given.
    pub fn without_hot_water(&self) -> f64 {
        let given = [self.heating, self.ventilation].into_iter().flatten().reduce(|a, b| a + b);
        given.unwrap_or_else(|| (self.total().unwrap_or(0.0) - self.hot_water.unwrap_or(0.0)).max(0.0))
    }
}

#[derive(Clone, Debug, Default)]
pub struct Subscriber {
    pub name: String,
    /// None only in a workbook with errors.
    pub node: Option<usize>,
    pub loads_gcal_h: Parts,
    pub flows_m3h: Parts,
    typed_flows: Parts<Option<Flow>>,
    /// A certified meter, by form Б.2.
    pub has_meter: PerLine<bool>,
    pub has_logger: bool,
    /// Its load is that of the subscribers behind it.
    pub is_substation: bool,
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
        Some(Unplaced { subscriber, node, place })
    }

    pub fn design_flow(&self) -> f64 {
        self.flows_m3h.total().unwrap_or(0.0)
    }

    pub fn is_certified(&self) -> bool {
        self.has_meter.supply || self.has_meter.back
    }

    pub fn pass_load_on(&mut self) {
        (self.loads_gcal_h, self.flows_m3h, self.typed_flows) = Default::default();
        self.is_substation = true;
    }

    fn lacks_flows(&self) -> bool {
        self.flows_m3h.total().is_none() && self.loads_gcal_h.total().is_some()
    }

    /// G = Q/(c·Δt), if it has no design flow; then returns its place. Water that is drawn off is heated from 5 to 60 °C.
    fn set_flows(&mut self, schedule_c: PerLine<f64>, is_open: bool) -> Option<Place> {
        let (loads, drop_c) = (self.lacks_flows().then_some(self.loads_gcal_h)?, schedule_c.supply - schedule_c.back);
        let flow = |load: Option<f64>, drop_c| Some(heating::flow_t_h(GCAL_H.convert(load?, KILOWATT), drop_c));
        self.flows_m3h = Parts {
            hot_water: flow(loads.hot_water, if is_open { 55.0 } else { drop_c }),
            all: flow(loads.all, drop_c).filter(|_| loads.sum().is_none() || !is_open),
            ..loads.map(|&load| flow(load, drop_c))
        };
        self.typed_flows = self.flows_m3h.map(|flow| flow.map(Flow::TonnesAnHour));
        Some(self.place.clone())
    }

    /// Design flows in t/h become volumes of this water.
    pub fn set_water(&mut self, water: &Water) {
        self.flows_m3h = self.typed_flows.map(|&flow| Some(flow?.volume_m3h(water)));
    }
}

/// A subscriber, with the name of its node and the cell that has that name.
pub struct Unplaced {
    pub subscriber: Subscriber,
    pub node: String,
    pub place: Place,
}

pub fn read(contents: &Contents, nodes: Option<&Names>, findings: &mut Findings) -> Vec<Unplaced> {
    let Some(table) = contents.required(&SUBSCRIBERS, findings) else { return Vec::new() };
    let rows = table.rows_knowing(|name| nodes.is_some_and(|nodes| nodes.find(name).is_some()), &[], findings);
    let has_flows = FLOWS.each().into_iter().any(|field| table.has(field));
    let schedule = [&DESIGN_SUPPLY, &DESIGN_RETURN];
    let is_open = contents.settings.get(&settings::SYSTEM).choice(findings) == Some("system-open");
    let is_scheduled = !has_flows || schedule.iter().all(|field| !contents.settings.get(field).is_blank());
    let mut own_places = Vec::new();
    let mut subscriber = |row: &Row, findings: &mut Findings| {
        let own = own_schedule(row, FLOWS.each().into_iter().all(|field| row.get(field).is_blank()), findings);
        let mut unplaced = read_row(row, !is_scheduled && own.is_none(), findings)?;
        own_places.extend(own.and_then(|own| unplaced.subscriber.set_flows(own, is_open)));
        Some(unplaced)
    };
    let (mut subscribers, is_clean) =
        findings.clean(|findings| Vec::from_iter(rows.iter().filter_map(|row| subscriber(row, findings))));
    if let Some(first) = own_places.first() {
        findings.warn(first.clone(), Message::new("flows-from-own-schedules").with("count", own_places.len()));
    }
    let is_needed =
        is_scheduled && (own_places.is_empty() || subscribers.iter().any(|own| own.subscriber.lacks_flows()));
    if let Some([supply, back]) = is_needed.then(|| settings::falling(contents, schedule, findings)).flatten() {
        let places = Vec::from_iter(
            subscribers.iter_mut().filter_map(|own| own.subscriber.set_flows(PerLine { supply, back }, is_open)),
        );
        let message = Message::new("flows-from-loads").number("supply", supply, 1).number("back", back, 1);
        places
            .first()
            .into_iter()
            .for_each(|first| findings.warn(first.clone(), message.clone().with("count", places.len())));
    }
    if is_clean {
        table.check_totals(&[LOADS.each(), FLOWS.each()].concat(), findings);
    }
    subscribers
}

/// «130/70», or «130/95/70» with the mixed water's; or two columns, in which an export has 0 for nothing.
fn own_schedule(row: &Row, is_needed: bool, findings: &mut Findings) -> Option<PerLine<f64>> {
    let cell = Some(row.get(&SCHEDULE)).filter(|_| is_needed)?;
    let figures = match cell.text(findings) {
        Some(text) => {
            let own =
                text.split('(').next().unwrap_or_default().split(|c: char| !c.is_ascii_digit() && !",.".contains(c));
            Vec::from_iter(own.filter_map(crate::workbook::number::parse))
        }
        None => Vec::from(Line::BOTH.map(|line| row.get(&TEMPERATURES[line]).number(findings).unwrap_or(0.0))),
    };
    match figures[..] {
        [supply, .., back] if supply > back && back > 0.0 && supply <= 200.0 => Some(PerLine { supply, back }),
        _ if cell.is_blank() => None,
        _ => cell.fail(Message::new("not-a-schedule"), findings),
    }
}

/// `needs_flow` is false for a method that finds a design flow from the load.
pub fn read_row(row: &Row, needs_flow: bool, findings: &mut Findings) -> Option<Unplaced> {
    let loads = LOADS.map(|field| row.get(field).number(findings));
    let typed_flows = FLOWS.map(|field| row.get(field).flow(findings));
    let flows = typed_flows.map(|flow| flow.map(Flow::figure));
    for (parts, total) in [(&loads, &LOADS.all), (&flows, &FLOWS.all)] {
        // Each part is rounded by itself, so small sums differ by a little more than a per cent.
        if let Some((stated, sum)) =
            parts.all.zip(parts.sum()).filter(|(stated, sum)| (stated - sum).abs() > 0.02 * stated + 0.002)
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
            if text.split([' ', ',', '(', ')']).any(|word| crate::workbook::words::is("word-no-meter", word)) =>
        {
            false
        }
        Some(text)
            if text.contains(|c: char| c.is_ascii_digit())
                || text.split(' ').any(|word| crate::workbook::words::is("word-meter-make", word)) =>
        {
            true
        }
        _ => cell.yes(findings),
    };
    let has_meter = PerLine::from_fn(|line| has(row.get(&METERS[line]), findings));
    let has_logger = has(row.get(&LOGGER), findings);
    let gauge_types = PerLine::from_fn(|line| {
        row.get(&GAUGES[line]).text(findings).filter(|text| !crate::workbook::words::is_nothing(text))
    });
    let or_node_name = |field: &'static Field| {
        row.get(if row.column(field).is_none() && row.column(&NODE_NAME).is_some() { &NODE_NAME } else { field })
    };
    let (name_cell, node_cell) = (or_node_name(&NAME), or_node_name(&NODE));
    let node_name = node_cell.text(findings);
    let name = name_cell.required(findings, Cell::text)?;
    if needs_flow
        && FLOWS.each().into_iter().all(|field| row.get(field).is_blank())
        && loads.total().is_some_and(|load| load > 0.0)
    {
        findings.warn(row.get(&FLOWS.all).place(), Message::new("design-flow-missing").with("name", &name));
    }
    let (node_name, node_place) = match node_name {
        Some(node_name) => (node_name, node_cell.place()),
        None if node_cell.is_blank() => (name.clone(), name_cell.place()),
        None => (String::new(), node_cell.place()),
    };

    let subscriber = Subscriber {
        name,
        node: None,
        loads_gcal_h: loads,
        flows_m3h: flows,
        typed_flows,
        has_meter,
        has_logger,
        is_substation: false,
        gauge_types,
        elevation_m: row.get(&GROUND).number(findings),
        place: name_cell.place(),
    };
    Some(Unplaced { subscriber, node: node_name, place: node_place })
}
