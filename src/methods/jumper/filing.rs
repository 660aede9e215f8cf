//! The test in a register, and beside the next one.

use serde_json::Value;

use crate::filing::digest::{Digest, Filing, Measured, figures, items};

/// It is the same five-yearly test as `hydraulic`, done another way.
pub const FILING: Filing = Filing { duty: Some("hydraulic"), digest, measured: Some(measured) };

fn digest(results: &Value) -> Digest {
    let judged = || items(results, "stretches").filter(|stretch| stretch["state"] != "inconclusive");
    let all = |key: &'static str| judged().filter_map(move |stretch| stretch[key].as_f64());
    let over = judged().filter(|stretch| stretch["state"] != "as_designed");
    Digest {
        verdict: results["verdict"].as_str().unwrap_or_default().to_owned(),
        valid_years: 5,
        figures: figures([
            ("highest_beta", all("beta").reduce(f64::max)),
            ("least_capacity", all("capacity_ratio").reduce(f64::min)),
        ]),
        worst: over.map(|stretch| Measured::of(stretch, ["beta", "beta_low", "beta_high"])).collect(),
    }
}

fn measured(results: &Value) -> Vec<Measured> {
    items(results, "stretches").map(|stretch| Measured::of(stretch, ["beta", "beta_low", "beta_high"])).collect()
}
