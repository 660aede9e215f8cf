//! Preparing a test (section 2): the preliminary calculation, the control points, the programme,
//! and the workbook for the readings.

mod arrangement;
mod forecast;
mod points;
mod programme;
mod workbook;

use arrangement::Plan;
use forecast::Forecast;
use points::PlannedBranch;
use serde_json::json;

use crate::document::prose::Draft;
use crate::filing::digest::Stored;
use crate::forms::cover;
use crate::forms::settings::{GAUGE_CLASS, GAUGE_RANGE};
use crate::instruments::accuracy::GAUGE_CLASS_LIMIT;
use crate::locale::{Locale, Message};
use crate::methods::hydraulic::form;
use crate::methods::hydraulic::form::fields::{CHAMBER, CHAMBERS, EXPECTED_PRESSURES, GAUGE_COUNT, TEMPERATURES};
use crate::methods::method::{Earlier, Outcome};
use crate::network::check_velocities;
use crate::physics::units::Pressure;
use crate::physics::water::Water;
use crate::physics::{Ends, PerLine, friction};
use crate::problem::{Finding, Findings, Place};
use crate::workbook::Contents;
use crate::workbook::blank::Filling;

/// Assumed where the workbook gives neither pressures nor a range, kgf/cm².
const USUAL_RANGES: PerLine<f64> = PerLine { supply: 10.0, back: 6.0 };
const USUAL_TEMPERATURES: PerLine<f64> = PerLine { supply: 70.0, back: 45.0 };

pub fn run(contents: &Contents, earlier: &Earlier, findings: &mut Findings) -> Option<Box<dyn Outcome>> {
    let setting = |field| contents.settings.get(field);
    let cover = cover::read(contents, findings);
    let (mut network, _, law, main_end) = form::read_network(contents, earlier, &cover, findings)?;
    let class = setting(&GAUGE_CLASS).number(findings).unwrap_or(GAUGE_CLASS_LIMIT);
    let range = setting(&GAUGE_RANGE).number(findings);
    let budget = setting(&GAUGE_COUNT).number(findings).map(|count| count as usize);
    let expected = PerLine::from_fn(|line| setting(&EXPECTED_PRESSURES[line]).number(findings));
    let temperatures_c =
        PerLine::from_fn(|line| setting(&TEMPERATURES[line]).number(findings).unwrap_or(USUAL_TEMPERATURES[line]));
    let water = PerLine::from_fn(|line| Water::usual(temperatures_c[line]));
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
        check_velocities(&network, &state, findings);
        if expected[line].is_none() && range.is_none() {
            findings.warn(
                setting(&EXPECTED_PRESSURES[line]).place(),
                Message::new("range-assumed").number("range", USUAL_RANGES[line], 1),
            );
        }
        forecasts.push(Forecast::new(
            &network,
            line,
            state,
            temperatures_c[line],
            expected[line],
            Pressure::KgfCm2(range.unwrap_or(USUAL_RANGES[line])),
            class,
        ));
    }
    let points = points::choose(&network, &forecasts, chambers.as_deref(), budget, main_end);
    let branches = points::branches(&network, &forecasts, &points);
    if branches.is_empty() {
        findings.error(Place::default(), Message::new("no-control-point"));
        return None;
    }
    let meters = points::meters(&network, &forecasts[0], &points);
    let mut plan = Plan { cover, network, class, forecasts, points, branches, meters, workbook: Filling::default() };
    plan.warn(findings);
    plan.workbook = workbook::filling(&plan, contents);
    Some(Box::new(plan))
}

impl Outcome for Plan {
    fn results(&self) -> Stored {
        let network = &self.network;
        let gauge = |(point, forecast): (&points::Point, &Forecast)| {
            json!({
                "name": network.name(point.node),
                "line": forecast.line,
                "reason": point.reason,
                "expected_pressure_kgf_cm2": forecast.pressures_kgf_cm2.as_ref().map(|pressures| pressures[point.node]),
                "range_kgf_cm2": forecast.ranges[point.node].kgf_cm2(),
                "error_m": forecast.errors_m[point.node],
            })
        };
        let branch = |branch: &PlannedBranch| {
            let Ends { from, to } = network.names(branch.ends);
            json!({"from": from, "to": to, "line": branch.line, "calculated_loss_m": branch.loss_m, "loss_to_error": branch.loss_to_error()})
        };
        let sections = self.forecasts.iter().flat_map(|forecast| {
            forecast.state.tree.links().map(|(node, link)| {
                let flow = forecast.state.flows[link.edge].abs();
                let loss = friction::head_loss(forecast.state.resistances[link.edge], flow);
                json!({"from": network.name(link.node), "to": network.name(node), "line": forecast.line, "flow_m3h": flow, "calculated_loss_m": loss})
            })
        });
        Stored::of_plan(json!({
            "points": Vec::from_iter(self.gauges().map(gauge)),
            "branches": Vec::from_iter(self.branches.iter().map(branch)),
            "meters": Vec::from_iter(self.meters.iter().map(|(site, flow)| json!({"name": site.name(network), "design_flow_m3h": flow}))),
            "sections": Vec::from_iter(sections),
        }))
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
