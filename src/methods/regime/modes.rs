//! The regimes that one network, with one set of pumps and orifices, has to stand.

use serde::Serialize;

use super::input::{Consumer, Project};
use crate::physics::Line;

/// Of the supply line in summer, unless the chart has a break, °C.
const SUMMER_SUPPLY_C: f64 = 70.0;

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Mode {
    /// The design supply temperature, with all the hot water's flow.
    Design,
    /// The same flows at the chart's break.
    BreakPoint,
    /// An open system's hot water is all drawn from the return line.
    ReturnDraw,
    Summer,
    /// The network pumps stand.
    Static,
}

impl Mode {
    /// Those with a flow that this network has.
    pub fn moving(project: &Project) -> Vec<Self> {
        let has = |of: fn(&Consumer) -> f64| project.consumers.iter().any(|own| of(own) > 0.0);
        let all = [
            (Self::Design, true),
            (Self::BreakPoint, project.climate.break_c.is_some()),
            (Self::ReturnDraw, project.is_open && has(|own| own.flows.hot_water_t_h)),
            (Self::Summer, has(|own| own.flows.hot_water_t_h + own.flows.process_t_h)),
        ];
        all.into_iter().filter(|(_, is_there)| *is_there).map(|(mode, _)| mode).collect()
    }

    pub fn is_heating(self) -> bool {
        !matches!(self, Self::Summer | Self::Static)
    }

    pub fn supply_c(self, project: &Project) -> f64 {
        let climate = &project.climate;
        match self {
            Self::Design | Self::ReturnDraw => climate.hottest_c(),
            _ => climate.break_c.unwrap_or(SUMMER_SUPPLY_C.min(climate.supply_c)),
        }
    }

    pub fn flow_t_h(self, project: &Project, consumer: &Consumer, line: Line) -> f64 {
        let (flows, climate) = (&consumer.flows, &project.climate);
        let hot_water = match (self, project.is_open, line) {
            (Self::ReturnDraw, _, Line::Supply) => 0.0,
            (Self::ReturnDraw, _, Line::Return) => -1.0,
            (_, true, Line::Return) => 0.0,
            (Self::Summer, true, _) => climate.summer_draw,
            (Self::Summer, false, _) => climate.summer_share(),
            _ => 1.0,
        };
        let seasonal = if self.is_heating() { flows.heating_t_h + flows.ventilation_t_h } else { 0.0 };
        seasonal + flows.process_t_h + hot_water * flows.hot_water_t_h
    }

    pub fn total_t_h(self, project: &Project, line: Line) -> f64 {
        project.consumers.iter().map(|own| self.flow_t_h(project, own, line)).sum()
    }
}
