//! What is fitted at each building: its scheme by 3.5, its elevator and its orifices. Heads are above its ground.

use serde::Serialize;

use super::fittings::{self, Elevator, Orifice};
use super::heads::{Heads, TOLERANCE_M, boiling_head_m, filling_head_m, most};
use super::input::{Consumer, Project, Reason};
use super::losses::Losses;
use crate::physics::orifice::LEAST_ORIFICE_MM;
use crate::physics::{Bounds, Line, PerLine};

/// An excess is left unthrottled if it is under both this, m, and this share of the circuit's own loss.
const LEAST_EXCESS: [f64; 2] = [0.5, 0.04];

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Scheme {
    Direct,
    Elevator,
    MixingPump,
    Independent,
}

/// Why an inlet cannot work, besides a lack of head.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Fault {
    /// The network's water is not enough hotter than the radiators need.
    Exchanger,
    /// No throttling keeps the system both from boiling and from bursting.
    Pressure,
    /// An open system's water does not reach the top taps.
    Taps,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Use {
    Heating,
    Ventilation,
    HotWater,
    Process,
}

/// One of an inlet's parallel ways from the supply line to the return.
#[derive(Clone, Serialize)]
pub struct Circuit {
    #[serde(rename = "use")]
    pub kind: Use,
    pub flow_t_h: f64,
    /// What its nozzle, exchanger or system takes.
    pub own_head_m: f64,
    pub orifices: Vec<Orifice>,
}

#[derive(Clone, Serialize)]
pub struct Inlet {
    #[serde(rename = "available_head_m")]
    pub available_m: f64,
    /// An elevator is left no less than it works with.
    #[serde(rename = "needed_head_m")]
    pub needed_m: f64,
    #[serde(rename = "excess_head_m")]
    pub excess_m: f64,
    #[serde(rename = "return_head_m")]
    pub return_m: f64,
    #[serde(rename = "static_head_m")]
    pub static_m: f64,
    pub scheme: Scheme,
    pub reason: Reason,
    /// A regulator has to keep the system full; and what it spends in the design regime.
    pub needs_backpressure: bool,
    pub backpressure_m: f64,
    /// The head of a pump that keeps the return line's pressure off the radiators.
    pub return_pump_m: Option<f64>,
    pub fault: Option<Fault>,
    /// Of one orifice that would take all that the heating's are to take.
    pub orifice_mm: Option<f64>,
    pub elevator: Option<Elevator>,
    pub circuits: Vec<Circuit>,
    pub stability: Option<f64>,
}

impl Inlet {
    pub fn is_short(&self) -> bool {
        self.excess_m < -TOLERANCE_M
    }
}

/// Y = √(ΔHаб/(ΔHаб + ΔHсет)), (3.20).
fn stability(available_m: f64, lost_m: f64) -> Option<f64> {
    (available_m > 0.0).then(|| (available_m / (available_m + lost_m.max(0.0))).sqrt())
}

/// The return line's head there, over the regimes with heating.
fn return_heads(project: &Project, heads: &Heads, all: &[Losses], consumer: &Consumer) -> Bounds {
    let levels =
        all.iter().filter(|own| own.mode.is_heating()).map(|own| heads.level_m(own, consumer.node, Line::Return));
    Bounds::new(-most(levels.clone().map(|own| -own)), most(levels))
        .map(|level| level - project.ground_m[consumer.node])
}

/// Why its heating must be kept apart from the network's water, if it must.
pub fn isolating_reason(project: &Project, heads: &Heads, all: &[Losses], consumer: &Consumer) -> Option<Reason> {
    let (static_m, limit_m) =
        (heads.static_level_m - project.ground_m[consumer.node], project.radiator_limit_m + TOLERANCE_M);
    let is_return_high = return_heads(project, heads, all, consumer).high + consumer.system_loss_m > limit_m;
    match () {
        () if consumer.flows.heating_t_h == 0.0 => None,
        () if consumer.height_m + project.margin_m > static_m + TOLERANCE_M => Some(Reason::AboveStaticLevel),
        () if static_m > limit_m => Some(Reason::StaticTooHigh),
        // The book finds an exchanger the more reliable, but it needs hotter water.
        () if is_return_high && !project.has_return_pumps && project.can_exchange() => Some(Reason::ReturnTooHigh),
        () => None,
    }
}

/// Shares an excess between the lines: the supply takes it if that leaves the pressure above `least_m`, else the return
/// if the circuit can stand it, else each a part.
fn throttle(excess_m: f64, supply_m: f64, least_m: f64, most_on_return_m: f64) -> PerLine<f64> {
    let on_supply = (supply_m - least_m).max(0.0);
    match () {
        () if excess_m <= on_supply + TOLERANCE_M => PerLine { supply: excess_m, back: 0.0 },
        () if excess_m <= most_on_return_m => PerLine { supply: 0.0, back: excess_m },
        () => {
            // Midway between boiling and bursting, if there is room between them.
            let back = ((excess_m - on_supply + most_on_return_m) / 2.0).min(most_on_return_m).max(0.0);
            PerLine { supply: (excess_m - back).min(on_supply), back }
        }
    }
}

/// What is too little to throttle, or cannot be, stays with the circuit itself.
fn circuit(kind: Use, flow_t_h: f64, whole_m: f64, throttled: PerLine<f64>) -> Circuit {
    let least_m = LEAST_EXCESS[0].min(LEAST_EXCESS[1] * (whole_m - throttled.sum())).max(TOLERANCE_M);
    let lines = Line::BOTH.into_iter().filter(|&line| throttled[line] >= least_m);
    let orifices = Vec::from_iter(lines.map(|line| Orifice::new(line, flow_t_h, throttled[line])));
    Circuit { kind, flow_t_h, own_head_m: whole_m - orifices.iter().map(|own| own.head_m).sum::<f64>(), orifices }
}

/// `all` are the losses in each regime, the design one first.
pub fn fit(project: &Project, heads: &Heads, all: &[Losses], consumer: &Consumer) -> Inlet {
    let (ground, lost_m, flows) = (project.ground_m[consumer.node], all[0].lost_to(consumer.node), &consumer.flows);
    let at = PerLine::from_fn(|line| heads.level_m(&all[0], consumer.node, line) - ground);
    let (available_m, returns) = (heads.source_head_m - lost_m, return_heads(project, heads, all, consumer));
    let (filling_m, is_dependent) = (filling_head_m(project, consumer), consumer.is_dependent());
    let bursting_m = project.radiator_limit_m - consumer.system_loss_m;
    // Where the heating's water leaves the building: held up by a regulator, or drawn down by a pump.
    let return_pump_m = (is_dependent && returns.high > bursting_m + TOLERANCE_M)
        .then(|| returns.high - (bursting_m - project.margin_m).min(at.supply - consumer.needed_head_m).max(filling_m));
    let backpressure_m = if is_dependent { (filling_m - at.back).max(0.0) } else { 0.0 };
    let outlet_m = at.back + backpressure_m - return_pump_m.unwrap_or(0.0);
    let (whole_m, ratio) = (at.supply - outlet_m, project.climate.mixing_ratio());
    let elevator_m = project.elevator_head_m(consumer.system_loss_m);
    let (scheme, reason) = match consumer.isolated {
        Some(reason) => (Scheme::Independent, reason),
        None if ratio <= 0.0 || !is_dependent => (Scheme::Direct, Reason::NoMixingNeeded),
        None if whole_m < elevator_m - TOLERANCE_M => (Scheme::MixingPump, Reason::HeadTooLow),
        None if fittings::nozzle_mm(flows.heating_t_h, elevator_m.max(consumer.needed_head_m)) < LEAST_ORIFICE_MM => {
            (Scheme::MixingPump, Reason::NozzleTooSmall)
        }
        None => (Scheme::Elevator, Reason::HeadSuffices),
    };
    let needed_m = consumer.needed_head_m.max(if scheme == Scheme::Elevator { elevator_m } else { 0.0 });
    let (excess_m, boiling_m) = (whole_m - needed_m, boiling_head_m(project, project.climate.hottest_c()));
    // Without a mixing device, only the radiators spend head, and all of it is on the first of them.
    let (spent_m, on_radiators_m) = match scheme {
        Scheme::Direct => (consumer.direct_loss_m, project.radiator_limit_m - consumer.direct_loss_m),
        _ => (needed_m, bursting_m),
    };
    let room_m = if is_dependent { on_radiators_m - outlet_m } else { f64::MAX };
    let throttled = throttle((whole_m - spent_m).max(0.0), at.supply, boiling_m, room_m);
    let heating = circuit(Use::Heating, flows.heating_t_h, whole_m, throttled);
    let elevator = (scheme == Scheme::Elevator).then(|| {
        let by_formula_m = fittings::elevator_head_m(project.elevator_factor, consumer.system_loss_m, ratio);
        Elevator::new(flows.heating_t_h, ratio, consumer.system_loss_m, [by_formula_m, heating.own_head_m])
    });
    // Heaters stand the pipes' pressure. An open system's hot water goes to the top taps, not to the return line.
    let (heater_m, taps_m) = (project.heater_head_m.min(consumer.needed_head_m), consumer.height_m + project.margin_m);
    let heated = |kind, flow| {
        circuit(kind, flow, available_m, throttle((available_m - heater_m).max(0.0), at.supply, boiling_m, f64::MAX))
    };
    let hot_water = match project.is_open {
        true => {
            let supply = (at.supply - boiling_m.max(taps_m + heater_m)).max(0.0);
            circuit(Use::HotWater, flows.hot_water_t_h, at.supply - consumer.height_m, PerLine { supply, back: 0.0 })
        }
        false => heated(Use::HotWater, flows.hot_water_t_h),
    };
    let is_left_over = elevator.is_none() && heating.own_head_m > spent_m + LEAST_EXCESS[0] * 2.0;
    // In frost they are fed from the return line, which only a dependent system's regulator holds up.
    let are_taps_dry = at.supply < taps_m - TOLERANCE_M || !is_dependent && returns.low < consumer.height_m;
    let fault = match () {
        () if scheme == Scheme::Independent && !project.can_exchange() => Some(Fault::Exchanger),
        () if is_dependent && (outlet_m > bursting_m + TOLERANCE_M || is_left_over) => Some(Fault::Pressure),
        () if project.is_open && flows.hot_water_t_h > 0.0 && are_taps_dry => Some(Fault::Taps),
        () => None,
    };
    let throttled_m: f64 = heating.orifices.iter().map(|own| own.head_m).sum();
    let circuits =
        [heating, heated(Use::Ventilation, flows.ventilation_t_h), hot_water, heated(Use::Process, flows.process_t_h)];
    Inlet {
        available_m,
        needed_m,
        excess_m,
        return_m: at.back,
        static_m: heads.static_level_m - ground,
        scheme,
        reason,
        needs_backpressure: is_dependent && returns.low < filling_m - TOLERANCE_M,
        backpressure_m,
        return_pump_m,
        fault,
        orifice_mm: (throttled_m > 0.0 && flows.heating_t_h > 0.0)
            .then(|| fittings::orifice_mm(flows.heating_t_h, throttled_m)),
        elevator,
        circuits: circuits.into_iter().filter(|own| own.flow_t_h > 0.0).collect(),
        stability: stability(available_m, lost_m),
    }
}
