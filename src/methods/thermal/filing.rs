//! The test in a register, and beside the next one.

use serde_json::Value;

use super::losses::exceeds;
use super::report::{HeatUnits, Shown};
use crate::filing::digest::{Digest, Filing, Measured, figures, items};

pub const FILING: Filing = Filing { duty: Some("thermal"), digest, measured: Some(measured) };

fn digest(results: &Value) -> Digest {
    let (network, all) = (&results["network"], measured(results));
    let highest = |stretch: &[Measured]| {
        stretch.iter().max_by(|a, b| a.value.unwrap_or_default().total_cmp(&b.value.unwrap_or_default())).cloned()
    };
    let stretches = all.chunk_by(|a, b| (&a.from, &a.to) == (&b.from, &b.to));
    let loss = |key: &'static str, (si_key, unit): (&'static str, Shown)| match results["heat_units"] == "si" {
        true => (si_key, network[key].as_f64().map(|loss| loss * unit.1)),
        false => (key, network[key].as_f64()),
    };
    Digest {
        verdict: results["verdict"].as_str().unwrap_or_default().to_owned(),
        valid_years: network["valid_years"].as_i64().unwrap_or_default() as i16,
        figures: figures([
            ("highest_k", highest(&all).and_then(|one| one.value)),
            loss("annual_loss_kcal_h", ("annual_loss_w", HeatUnits::SI.rate)),
            loss("yearly_loss_gcal", ("yearly_loss_gj", HeatUnits::SI.amount)),
        ]),
        worst: stretches.filter_map(highest).filter(|one| one.value.is_some_and(exceeds)).collect(),
    }
}

/// Each stretch's K, and above ground each line's.
fn measured(results: &Value) -> Vec<Measured> {
    let ratios = |stretch: &Value| {
        let of_line = |line: &str| {
            let keys = ["k", "k_low", "k_high"].map(|key| format!("{line}_{key}"));
            Measured { line: Some(line.to_owned()), ..Measured::of(stretch, keys.each_ref().map(String::as_str)) }
        };
        [Measured::of(stretch, ["k", "k_low", "k_high"]), of_line("supply"), of_line("return")]
    };
    items(results, "stretches").flat_map(ratios).filter(|one| one.value.is_some()).collect()
}
