//! Roughness that an earlier test established, assumed in place of the workbook's.

use std::collections::HashMap;

use jiff::civil::Date;

use super::model::Network;
use super::pipe::{DEFAULT_ROUGHNESS_MM, RoughnessOrigin};
use crate::locale::Message;
use crate::physics::{Ends, Line};
use crate::problem::{Findings, Place};
use crate::workbook::names;

/// The tests use different friction laws, so K is carried over as the K of the same λ.
pub struct Roughness {
    pub ends: Ends<String>,
    pub line: Line,
    pub bore_mm: Option<f64>,
    pub by_shifrinson_mm: Option<f64>,
    /// None where the test knew no viscosity.
    pub by_altshul_mm: Option<f64>,
    pub by_nikuradse_mm: Option<f64>,
}

pub struct EarlierRoughness {
    pub date: Option<Date>,
    pub sections: Vec<Roughness>,
}

/// РД 153-34.1-20.526-00 has an earlier value corrected for the years since, and gives no formula. Here K goes on
/// growing at its mean rate since the pipe was laid with the design K; a young pipe's rate is taken over five years.
fn aged_mm(roughness_mm: f64, age_then: f64, years_since: f64) -> f64 {
    roughness_mm + (roughness_mm - DEFAULT_ROUGHNESS_MM).max(0.0) / age_then.max(5.0) * years_since.max(0.0)
}

impl EarlierRoughness {
    /// `by_law` picks the K of the method's own law, and `day` is that of this test.
    pub fn apply(
        &self,
        network: &mut Network,
        by_law: fn(&Roughness) -> Option<f64>,
        day: Option<Date>,
        findings: &mut Findings,
    ) {
        let key = |ends: Ends<&String>, line: Line| (ends.map(|name| names::key(name)).sorted(), line);
        let found: HashMap<_, _> = self.sections.iter().map(|own| (key(own.ends.as_ref(), own.line), own)).collect();
        let (mut count, mut aged, then) = (0, 0, self.date.map(Date::year));
        for pipe in network.pipes.iter_mut().filter(|pipe| pipe.given_resistance.is_none()) {
            let Some(own) = found.get(&key(pipe.ends.map(|end| &network.nodes.all()[end]), pipe.line)) else {
                continue;
            };
            let is_same_bore = own.bore_mm.zip(pipe.bore_mm).is_some_and(|(then, now)| (then - now).abs() < 0.5);
            let is_relaid = !is_same_bore || pipe.year.zip(then).is_some_and(|(laid, then)| laid > then);
            let Some(roughness) = by_law(own).filter(|&roughness| roughness > 0.0 && !is_relaid) else { continue };
            let now = || Some(aged_mm(roughness, f64::from(then? - pipe.year?), f64::from(day?.year() - then?)));
            (pipe.roughness_mm, pipe.roughness_origin) = (now().unwrap_or(roughness), RoughnessOrigin::EarlierTest);
            (count, aged) = (count + 1, aged + usize::from(now().is_some()));
        }
        if self.date.zip(day).is_some_and(|(then, now)| then > now) {
            findings.warn(Place::default(), Message::new("previous-is-later"));
        }
        let message = Message::new("roughness-from-earlier").with("count", count).with("total", network.pipes.len());
        findings.warn(Place::default(), message.with("aged", aged));
    }
}
