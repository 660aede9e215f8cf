//! Preparing a test: its regime, its programme and the workbook for its readings.

mod forecast;
mod programme;

use forecast::{Forecast, Stage};
use serde_json::json;

use super::form;
use super::form::fields::{CLIMATE, FLOW, FORM, MAKEUP, NORMS, POINT, RATIOS, SECTIONS, TEMPERATURES};
use super::input::Section;
use crate::document::prose::Draft;
use crate::drafting::programme::log_heading;
use crate::filing::digest::Stored;
use crate::forms::cover;
use crate::instruments::{inventory, log};
use crate::locale::{Locale, Message};
use crate::methods::method::{Earlier, Outcome};
use crate::physics::Line;
use crate::problem::{Finding, Findings};
use crate::workbook::Contents;
use crate::workbook::blank::{Entry, Filling};

struct Plan {
    forecast: Forecast,
    workbook: Filling,
}

pub fn run(contents: &Contents, _: &Earlier, findings: &mut Findings) -> Option<Box<dyn Outcome>> {
    let (network, expected) = form::read_plan(contents, findings)?;
    let forecast = Forecast::of(network, expected, findings);
    Some(Box::new(Plan { workbook: workbook(contents, &forecast), forecast }))
}

/// The workbook as it is, with a row for each point's means and a log with a column for each instrument.
fn workbook(contents: &Contents, Forecast { network, points, .. }: &Forecast) -> Filling {
    let mut filling = Filling::copied(
        contents,
        &FORM,
        &[&SECTIONS, &CLIMATE, &NORMS, &RATIOS, &inventory::INSTRUMENTS, &cover::SIGNATORIES],
    );
    let names = points.iter().map(|&node| network.nodes[node].clone());
    filling.tables.insert(TEMPERATURES.id, names.clone().map(|name| vec![(&POINT, Entry::Text(name))]).collect());
    let back = names.clone().rev().skip(1).map(|name| (&log::TEMPERATURE, name, Line::Return));
    let thermometers = names.map(|name| (&log::TEMPERATURE, name, Line::Supply)).chain(back);
    filling.wide_log = log_heading(&[&log::TIME, &FLOW, &MAKEUP], thermometers);
    filling
}

impl Outcome for Plan {
    fn results(&self) -> Stored {
        let (forecast, network) = (&self.forecast, &self.forecast.network);
        let section = |(section, names): (&Section, &[String])| {
            let loss = forecast.specific_loss(section);
            json!({
                "from": names[0],
                "to": names[1],
                "loss_kcal_m_h": loss.sum(),
                "supply_loss_kcal_m_h": section.of_line(loss, Line::Supply),
                "return_loss_kcal_m_h": section.of_line(loss, Line::Return),
                "volume_m3": section.volume_m3,
            })
        };
        let stage = |own: Stage| json!({"name": own.name, "least_h": own.hours.low, "most_h": own.hours.high});
        let regime = &forecast.regime;
        Stored::of_plan(json!({
            "rules": network.rules.set,
            "kinds": network.kind_shares(),
            "points": Vec::from_iter(forecast.points.iter().map(|&node| json!({"name": network.nodes[node]}))),
            "drop_c": regime.drop_c,
            "ambient_c": regime.ambient_c,
            "annual_ambient_c": regime.annual_ambient_c,
            "supply_c": regime.water_c.supply,
            "return_c": regime.water_c.back,
            "mean_supply_c": regime.mean_water_c.supply,
            "mean_return_c": regime.mean_water_c.back,
            "sections": Vec::from_iter(network.on_ring().zip(network.nodes.windows(2)).map(section)),
            "loss_kcal_h": regime.loss_kcal_h,
            "flow_t_h": regime.flow_t_h,
            "head_loss_m": forecast.head_loss_m(),
            "velocity_m_s": forecast.fastest().1,
            "least_pressure_kgf_cm2": forecast.least_pressure_kgf_cm2(),
            "valid_k_low": forecast.valid_k().low,
            "valid_k_high": forecast.valid_k().high,
            "makeup_t_h": forecast.makeup_t_h(),
            "volume_m3": network.ring_volume_m3(),
            "travel_time_h": forecast.ring_time_h(),
            "stages": forecast.stages().map(stage),
        }))
    }

    fn follows_order(&self) -> bool {
        self.forecast.network.rules.set.is_order()
    }

    fn verdict(&self) -> Message {
        Message::new("verdict-ring-planned")
            .number("temperature", self.forecast.regime.water_c.supply, 0)
            .number("flow", self.forecast.regime.flow_t_h, 1)
            .number("hours", self.forecast.ring_time_h(), 1)
    }

    fn draft(&self, locale: &Locale, warnings: &[Finding]) -> Draft {
        programme::draft(&self.forecast, locale, warnings)
    }

    fn readings_workbook(&self) -> Option<&Filling> {
        Some(&self.workbook)
    }
}
