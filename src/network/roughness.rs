//! Roughness that an earlier test established, assumed in place of the workbook's.

use std::collections::HashMap;

use super::model::Network;
use super::pipe::RoughnessOrigin;
use crate::locale::Message;
use crate::physics::{Ends, Line};
use crate::problem::{Findings, Place};
use crate::workbook::names;

/// The two hydraulic tests use different friction laws, so K is carried over as the K of the same λ.
pub struct Roughness {
    pub ends: Ends<String>,
    pub line: Line,
    pub bore_mm: Option<f64>,
    pub by_shifrinson_mm: Option<f64>,
    pub by_nikuradse_mm: Option<f64>,
}

pub fn take_earlier_roughness(
    network: &mut Network,
    earlier: &[Roughness],
    is_by_shifrinson: bool,
    findings: &mut Findings,
) {
    let key = |ends: Ends<&String>, line: Line| (ends.map(|name| names::key(name)).sorted(), line);
    let by_key = |own: &Roughness| {
        let roughness = if is_by_shifrinson { own.by_shifrinson_mm } else { own.by_nikuradse_mm };
        Some((key(own.ends.as_ref(), own.line), (roughness.filter(|&roughness| roughness > 0.0)?, own.bore_mm)))
    };
    let found: HashMap<_, _> = earlier.iter().filter_map(by_key).collect();
    let mut count = 0;
    for pipe in network.pipes.iter_mut().filter(|pipe| pipe.given_resistance.is_none()) {
        let Some(&(roughness, bore)) = found.get(&key(pipe.ends.map(|end| &network.nodes.all()[end]), pipe.line))
        else {
            continue;
        };
        // Another bore means that the pipe has been relaid since.
        if bore.zip(pipe.bore_mm).is_some_and(|(then, now)| (then - now).abs() < 0.5) {
            (pipe.roughness_mm, pipe.roughness_origin) = (roughness, RoughnessOrigin::EarlierTest);
            count += 1;
        }
    }
    let message = Message::new("roughness-from-earlier").with("count", count).with("total", network.pipes.len());
    findings.warn(Place::default(), message);
}
