//! The steady losses and temperatures of the pipes that lie together: 5.1.

use super::form::{Pipe, Site, Surroundings};
use crate::physics::thermal;

#[derive(Clone, Copy, Debug)]
pub struct PipeHeat {
    /// Its insulation's resistance, and that of its surface or of the soil round it.
    pub insulation: f64,
    pub outer: f64,
    pub loss_w_m: f64,
    pub surface_c: f64,
    /// What it cools towards: the air, the channel's air, or the soil as its neighbour warms it.
    pub sink_c: f64,
}

impl PipeHeat {
    pub fn resistance(&self) -> f64 {
        self.insulation + self.outer
    }
}

pub struct State {
    pub pipes: Vec<PipeHeat>,
    pub channel_air_c: Option<f64>,
}

/// A channel's inner and outer equivalent diameters, and the resistances of its inner surface, its walls and the soil, (5.6).
pub fn channel(surroundings: Surroundings) -> Option<([f64; 2], [f64; 3])> {
    let Surroundings::Channel { transfer, depth, soil, sides, wall, walls } = surroundings else { return None };
    let [inner, outer] = [0.0, 2.0 * wall].map(|more| thermal::equivalent_diameter(sides[0] + more, sides[1] + more));
    Some((
        [inner, outer],
        [thermal::surface(inner, transfer), thermal::layer(inner, outer, walls), thermal::soil(outer, depth, soil)],
    ))
}

/// Whether pipes this thick have room where they lie.
pub fn fit(site: &Site, pipes: &[Pipe]) -> bool {
    let (widest, all) =
        (pipes.iter().map(Pipe::jacket_m).fold(0.0, f64::max), pipes.iter().map(Pipe::jacket_m).sum::<f64>());
    match site.surroundings {
        Surroundings::Air { .. } => true,
        Surroundings::Channel { sides: [width, height], .. } => {
            // Any two must have room in opposite corners.
            let clears = |(index, one): (usize, &Pipe)| {
                let mut apart = pipes[..index].iter().map(|other| (one.jacket_m() + other.jacket_m()) / 2.0);
                apart.all(|apart| (width - apart).hypot(height - apart) >= apart)
            };
            widest <= width.min(height)
                && pipes.iter().enumerate().all(clears)
                && pipes.iter().map(|pipe| pipe.jacket_m().powi(2)).sum::<f64>() <= width * height
        }
        Surroundings::Soil { depth, spacing, .. } => {
            widest < 1.6 * depth && (pipes.len() < 2 || spacing >= Some(all / 2.0))
        }
    }
}

pub fn state(site: &Site, pipes: &[Pipe]) -> State {
    let resistances = Vec::from_iter(pipes.iter().map(|pipe| {
        let outer = match site.surroundings {
            Surroundings::Air { transfer, .. } | Surroundings::Channel { transfer, .. } => {
                thermal::surface(pipe.jacket_m(), transfer)
            }
            Surroundings::Soil { depth, soil, .. } => thermal::soil(pipe.jacket_m(), depth, soil),
        };
        [thermal::layer(pipe.outer_mm / 1000.0, pipe.jacket_m(), pipe.conductivity), outer]
    }));
    let sides = pipes.iter().zip(&resistances).map(|(pipe, parts)| (pipe.temperature_c, parts[0] + parts[1]));
    let channel_air_c = channel(site.surroundings)
        .map(|(_, parts)| thermal::channel_air(sides.clone().chain([(site.ambient_c, parts.iter().sum())])));
    let sides = Vec::from_iter(sides);
    let heat = |(index, &[insulation, outer]): (usize, &[f64; 2])| {
        let (temperature_c, resistance) = sides[index];
        let loss_w_m = match (site.surroundings, sides.get(1 - index.min(1))) {
            (Surroundings::Soil { depth, soil, spacing: Some(spacing) }, Some(other)) => thermal::buried_pair_loss(
                [temperature_c - site.ambient_c, other.0 - site.ambient_c],
                [resistance, other.1],
                thermal::mutual(depth, spacing, soil),
            ),
            _ => (temperature_c - channel_air_c.unwrap_or(site.ambient_c)) / resistance,
        };
        PipeHeat {
            insulation,
            outer,
            loss_w_m,
            surface_c: temperature_c - loss_w_m * insulation,
            sink_c: temperature_c - loss_w_m * resistance,
        }
    };
    State { pipes: resistances.iter().enumerate().map(heat).collect(), channel_air_c }
}
