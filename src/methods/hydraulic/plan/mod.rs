//! Preparing a test (section 2): the preliminary calculation, the control points, the programme,
//! and the workbook for the readings.

mod points;
mod programme;
mod workbook;

use serde_json::json;

use super::form::fields::{CHAMBER, CHAMBERS, EXPECTED_PRESSURES, GAUGE_CLASS, GAUGE_COUNT, GAUGE_RANGE, TEMPERATURES};
use super::form::{self, GAUGE_CLASS_LIMIT, STANDARD_RANGES};
use super::input::Site;
use crate::document::Cover;
use crate::document::prose::Draft;
use crate::drafting::words::line_name;
use crate::forms::cover;
use crate::locale::{Locale, Message};
use crate::methods::method::{Earlier, Outcome};
use crate::network::{self, LineState, Network};
use crate::physics::water::Water;
use crate::physics::{Line, PerLine, friction};
use crate::problem::{Finding, Findings, Place};
use crate::workbook::Contents;
use crate::workbook::blank::Filling;

/// A spring gauge is best read within two thirds of its scale.
const USABLE_SCALE: f64 = 2.0 / 3.0;
/// Assumed where the workbook gives neither pressures nor a range, kgf/cm².
const USUAL_RANGES: PerLine<f64> = PerLine { supply: 10.0, back: 6.0 };
const USUAL_TEMPERATURES: PerLine<f64> = PerLine { supply: 70.0, back: 45.0 };

/// One line of the preliminary calculation (2.5), with the gauge that each node would need.
pub struct Forecast {
    line: Line,
    state: LineState,
    losses_m: Vec<f64>,
    pressures: Option<Vec<f64>>,
    ranges: Vec<f64>,
    errors_m: Vec<f64>,
}

pub struct PlannedBranch {
    line: Line,
    ends: [usize; 2],
    loss_m: f64,
    error_m: f64,
}

pub struct Plan {
    cover: Cover,
    network: Network,
    class: f64,
    forecasts: Vec<Forecast>,
    points: Vec<points::Point>,
    branches: Vec<PlannedBranch>,
    /// Each with its design flow.
    meters: Vec<(Site, f64)>,
    workbook: Filling,
}

pub fn run(contents: &Contents, earlier: &Earlier, findings: &mut Findings) -> Option<Box<dyn Outcome>> {
    let setting = |field| contents.settings.get(field);
    let cover = cover::read(contents, findings);
    let (mut network, _, law, main_end) = form::read_network(contents, earlier, findings)?;
    let class = setting(&GAUGE_CLASS).number(findings).unwrap_or(GAUGE_CLASS_LIMIT);
    let range = setting(&GAUGE_RANGE).number(findings);
    let budget = setting(&GAUGE_COUNT).number(findings).map(|count| count as usize);
    let expected = PerLine::from_fn(|line| setting(&EXPECTED_PRESSURES[line as usize]).number(findings));
    let water = PerLine::from_fn(|line| {
        Water::at(setting(&TEMPERATURES[line as usize]).number(findings).unwrap_or(USUAL_TEMPERATURES[line]), 5.0)
    });
    let chambers = contents.optional(&CHAMBERS, findings).map(|table| {
        let cells = table.rows_knowing(|_| true, &[], findings).into_iter().map(|row| row.get(&CHAMBER));
        Vec::from_iter(cells.filter_map(|cell| network.point(&cell.text(findings)?, &cell.place(), findings)))
    });
    network.subscribers.iter_mut().for_each(|subscriber| subscriber.set_water(&water.supply));
    let draws = network.draws(|_, subscriber| subscriber.design_flow());
    if !findings.has_errors() && draws.iter().all(|&draw| draw == 0.0) {
        findings.error(
            network.subscribers.first().map(|subscriber| subscriber.place.clone()).unwrap_or_default(),
            Message::new("no-design-flow"),
        );
    }
    if let Some(budget) = budget.filter(|&budget| budget < 2 * network.lines().count()) {
        setting(&GAUGE_COUNT).fail::<()>(Message::new("too-few-gauges-to-plan").with("count", budget), findings);
    }
    if findings.has_errors() {
        return None;
    }

    let mut forecasts = Vec::new();
    for (line, solver) in network.lines() {
        let state = network
            .solve(solver, &draws, law, &water[line], main_end)
            .map_err(|fault| network.unbalanced(&fault, findings))
            .ok()?;
        network::check_velocities(&network, &state, findings);
        if expected[line].is_none() && range.is_none() {
            findings.warn(
                setting(&EXPECTED_PRESSURES[line as usize]).place(),
                Message::new("range-assumed").number("range", USUAL_RANGES[line], 1),
            );
        }
        forecasts.push(Forecast::new(
            &network,
            line,
            state,
            &water[line],
            expected[line],
            range.unwrap_or(USUAL_RANGES[line]),
            class,
        ));
    }
    let points = points::choose(&network, &forecasts, chambers.as_deref(), budget, main_end);
    if points.len() < 2 {
        findings.error(Place::default(), Message::new("no-control-point"));
        return None;
    }
    let branches = points::branches(&network, &forecasts, &points);
    let meters = points::meters(&network, &forecasts[0], &points);
    let mut plan = Plan { cover, network, class, forecasts, points, branches, meters, workbook: Filling::default() };
    plan.warn(findings);
    plan.workbook = workbook::filling(&plan, contents);
    Some(Box::new(plan))
}

impl Forecast {
    fn new(
        network: &Network,
        line: Line,
        state: LineState,
        water: &Water,
        at_source: Option<f64>,
        range: f64,
        class: f64,
    ) -> Self {
        let drops = network.along(&state.tree, &state.flows, |pipe, flow| {
            friction::head_loss(state.resistances[pipe], flow) - network.pipes[pipe].pump_head_m
        });
        // A node without an elevation is taken to be level with the one before it.
        let base = state.tree.order.iter().find_map(|&node| network.elevations_m[node]).unwrap_or(0.0);
        let mut rises = vec![0.0; network.node_count()];
        state.tree.links().for_each(|(node, link)| {
            rises[node] = network.elevations_m[node].map_or(rises[link.node], |elevation| elevation - base)
        });
        let pressure = |at_source: f64| {
            Vec::from_iter(
                drops
                    .iter()
                    .zip(&rises)
                    .map(|(drop, rise)| at_source - (line.direction() * drop + rise) / water.head_m(1.0)),
            )
        };
        let pressures = at_source.map(pressure);
        let fitting = |pressure: &f64| {
            STANDARD_RANGES.into_iter().find(|range| range * USABLE_SCALE >= *pressure).unwrap_or(60.0)
        };
        let ranges: Vec<f64> = pressures
            .as_ref()
            .map_or_else(|| vec![range; drops.len()], |pressures| pressures.iter().map(fitting).collect());
        let errors_m = ranges.iter().map(|range| water.head_m(class / 100.0 * range)).collect();
        Self { line, losses_m: state.losses_to(network), state, pressures, ranges, errors_m }
    }
}

impl PlannedBranch {
    fn loss_to_error(&self) -> f64 {
        self.loss_m / self.error_m
    }
}

impl Plan {
    /// Each gauge: its point, and its line's forecast.
    fn gauges(&self) -> impl Iterator<Item = (&points::Point, &Forecast)> {
        self.points.iter().flat_map(|point| self.forecasts.iter().map(move |forecast| (point, forecast)))
    }

    fn warn(&self, findings: &mut Findings) {
        let is_station = |branch: &PlannedBranch| {
            self.network
                .pipes_between(branch.ends, branch.line)
                .iter()
                .chain(&self.network.pipes_between(branch.ends, branch.line.other()))
                .any(|&pipe| self.network.pipes[pipe].pump_head_m > 0.0)
        };
        let weak = self
            .branches
            .iter()
            .filter(|branch| branch.loss_to_error() < super::branches::LOSS_TO_ERROR && !is_station(branch));
        let mut names: Vec<String> = weak.map(|branch| self.network.span_name(branch.ends)).collect();
        names.sort();
        names.dedup();
        if !names.is_empty() {
            findings.warn(Place::default(), Message::new("planned-branch-weak").list("branches", names));
        }
        let has_gauge = |node: &usize| self.points.iter().any(|point| point.node == *node);
        for pipe in self.network.pipes.iter().filter(|pipe| pipe.pump_head_m > 0.0 && !pipe.ends.iter().all(has_gauge))
        {
            findings.warn(
                pipe.places[0].clone(),
                Message::new("station-without-gauges").with("section", self.network.span_name(pipe.ends)),
            );
        }
        for (point, forecast) in self.gauges().filter(|(point, forecast)| {
            forecast.pressures.as_ref().is_some_and(|pressures| pressures[point.node] <= 0.0)
        }) {
            let message = Message::new("expected-pressure-negative").with("name", self.network.name(point.node));
            findings.warn(Place::default(), message.with("line", line_name(forecast.line)));
        }
    }
}

impl Outcome for Plan {
    fn results(&self) -> serde_json::Value {
        let network = &self.network;
        let gauge = |(point, forecast): (&points::Point, &Forecast)| {
            json!({
                "name": network.name(point.node),
                "line": forecast.line,
                "reason": point.reason,
                "expected_pressure_kgf_cm2": forecast.pressures.as_ref().map(|pressures| pressures[point.node]),
                "range_kgf_cm2": forecast.ranges[point.node],
                "error_m": forecast.errors_m[point.node],
            })
        };
        let branch = |branch: &PlannedBranch| {
            let [from, to] = branch.ends.map(|node| network.name(node));
            json!({"from": from, "to": to, "line": branch.line, "calculated_loss_m": branch.loss_m, "loss_to_error": branch.loss_to_error()})
        };
        let sections = self.forecasts.iter().flat_map(|forecast| {
            forecast.state.tree.links().map(|(node, link)| {
                let flow = forecast.state.flows[link.edge].abs();
                let loss = friction::head_loss(forecast.state.resistances[link.edge], flow);
                json!({"from": network.name(link.node), "to": network.name(node), "line": forecast.line, "flow_m3h": flow, "calculated_loss_m": loss})
            })
        });
        json!({
            "points": Vec::from_iter(self.gauges().map(gauge)),
            "branches": Vec::from_iter(self.branches.iter().map(branch)),
            "meters": Vec::from_iter(self.meters.iter().map(|(site, flow)| json!({"name": site.name(network), "design_flow_m3h": flow}))),
            "sections": Vec::from_iter(sections),
        })
    }

    fn verdict(&self) -> Message {
        Message::new("verdict-planned").with("points", self.points.len()).with("gauges", self.gauges().count())
    }

    fn draft(&self, locale: &Locale, warnings: &[Finding]) -> Draft {
        programme::draft(self, locale, warnings)
    }

    fn readings_workbook(&self) -> Option<&Filling> {
        Some(&self.workbook)
    }
}
