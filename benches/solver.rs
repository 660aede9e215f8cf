//! Times the network solver alone, matrix ordering included. `benches/run` gives it a network as
//! JSON, and reads back the best time and the flows.

// The library keeps its solver private, and this part of it uses no other.
#[allow(dead_code, unused_imports)]
#[path = "../src/physics/mod.rs"]
mod physics;

use std::time::Instant;

use physics::network::Solver;

#[derive(serde::Deserialize)]
struct Network {
    draws: Vec<f64>,
    edges: Vec<Option<[usize; 2]>>,
    resistances: Vec<f64>,
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let file = std::env::args().skip(1).find(|word| !word.starts_with('-')).ok_or("run benches/run")?;
    let Network { draws, edges, resistances } = serde_json::from_slice(&std::fs::read(file)?)?;
    let (mut seconds, mut flows) = (f64::MAX, Vec::new());
    for _ in 0..7 {
        let start = Instant::now();
        let solved =
            Solver::new(draws.len(), &edges, 0).solve(&draws, |edge, flow| resistances[edge] * flow * flow.abs(), None);
        seconds = seconds.min(start.elapsed().as_secs_f64());
        flows = solved.map_err(|_| "the rings found no balance")?;
    }
    println!("{}", serde_json::json!({"seconds": seconds, "flows": flows}));
    Ok(())
}
