//! The steady losses and temperatures of the pipes that lie together: 5.1.

use serde::Serialize;

use super::input::{Channel, Pipe, Site, Surroundings};
use crate::physics::thermal::{self, Body};

#[derive(Clone, Copy, Debug, Serialize)]
pub struct PipeHeat {
    /// Its insulation's resistance, and that of its surface or of the soil round it.
    #[serde(rename = "insulation_resistance")]
    pub insulation_m_k_w: f64,
    #[serde(rename = "outer_resistance")]
    pub outer_m_k_w: f64,
    pub loss_w_m: f64,
    pub surface_c: f64,
    /// In a calm, if that is hotter.
    pub still_surface_c: Option<f64>,
    /// What it cools towards: the air, the channel's air, or the soil as its neighbour warms it.
    #[serde(skip)]
    pub sink_c: f64,
}

impl PipeHeat {
    pub fn resistance(&self) -> f64 {
        self.insulation_m_k_w + self.outer_m_k_w
    }
}

pub struct State {
    pub pipes: Vec<PipeHeat>,
    pub channel_air_c: Option<f64>,
}

/// The equivalent diameter of a channel over its walls.
pub fn outer_diameter_m(width_m: f64, height_m: f64, wall_m: f64) -> f64 {
    thermal::equivalent_diameter(width_m + 2.0 * wall_m, height_m + 2.0 * wall_m)
}

impl Channel {
    pub fn inner_m(&self) -> f64 {
        thermal::equivalent_diameter(self.width_m, self.height_m)
    }

    pub fn outer_m(&self) -> f64 {
        outer_diameter_m(self.width_m, self.height_m, self.wall_m)
    }

    pub fn soil_resistance(&self) -> f64 {
        thermal::soil(self.outer_m(), self.depth_m, self.soil_w_m_k)
    }

    /// Of its inner surface, its walls and the soil, (5.6).
    pub fn resistance(&self) -> f64 {
        thermal::surface(self.inner_m(), self.transfer_w_m2_k)
            + thermal::layer(self.inner_m(), self.outer_m(), self.wall_w_m_k)
            + self.soil_resistance()
    }
}

/// Whether pipes this thick have room where they lie.
pub fn fit(site: &Site, pipes: &[Pipe]) -> bool {
    let (widest, all) =
        (pipes.iter().map(Pipe::jacket_m).fold(0.0, f64::max), pipes.iter().map(Pipe::jacket_m).sum::<f64>());
    match site.surroundings {
        Surroundings::Air { .. } => true,
        Surroundings::Channel(Channel { width_m: width, height_m: height, .. }) => {
            // Any two must have room in opposite corners.
            let clears = |(index, one): (usize, &Pipe)| {
                let mut apart = pipes[..index].iter().map(|other| (one.jacket_m() + other.jacket_m()) / 2.0);
                apart.all(|apart| (width - apart).hypot(height - apart) >= apart)
            };
            widest <= width.min(height)
                && pipes.iter().enumerate().all(clears)
                && pipes.iter().map(|pipe| pipe.jacket_m().powi(2)).sum::<f64>() <= width * height
        }
        Surroundings::Soil { depth_m, spacing_m, .. } => {
            widest < 1.6 * depth_m && (pipes.len() < 2 || spacing_m >= Some(all / 2.0))
        }
    }
}

pub fn state(site: &Site, pipes: &[Pipe]) -> State {
    let insulation = |pipe: &Pipe| thermal::layer(pipe.outer_mm / 1000.0, pipe.jacket_m(), pipe.conductivity_w_m_k);
    let outer = |pipe: &Pipe| match site.surroundings {
        Surroundings::Air { transfer_w_m2_k, .. } | Surroundings::Channel(Channel { transfer_w_m2_k, .. }) => {
            thermal::surface(pipe.jacket_m(), transfer_w_m2_k)
        }
        Surroundings::Soil { depth_m, soil_w_m_k, .. } => thermal::soil(pipe.jacket_m(), depth_m, soil_w_m_k),
    };
    let resistances = Vec::from_iter(pipes.iter().map(|pipe| (insulation(pipe), outer(pipe))));
    let bodies = Vec::from_iter(pipes.iter().zip(&resistances).map(|(pipe, (insulation, outer))| Body {
        temperature_c: pipe.temperature_c,
        resistance_m_k_w: insulation + outer,
    }));
    let channel_air_c = match site.surroundings {
        Surroundings::Channel(channel) => {
            let soil = Body { temperature_c: site.ambient_c, resistance_m_k_w: channel.resistance() };
            Some(thermal::channel_air(bodies.iter().copied().chain([soil])))
        }
        _ => None,
    };
    let heat = |(index, (insulation_m_k_w, outer_m_k_w)): (usize, (f64, f64))| {
        let own @ Body { temperature_c, resistance_m_k_w } = bodies[index];
        let loss_w_m = match (site.surroundings, bodies.get(usize::from(index == 0))) {
            (Surroundings::Soil { depth_m, soil_w_m_k, spacing_m: Some(spacing_m) }, Some(&other)) => {
                thermal::buried_pair_loss(own, other, site.ambient_c, thermal::mutual(depth_m, spacing_m, soil_w_m_k))
            }
            _ => (temperature_c - channel_air_c.unwrap_or(site.ambient_c)) / resistance_m_k_w,
        };
        let in_calm = |transfer| {
            let outer = thermal::surface(pipes[index].jacket_m(), transfer);
            site.ambient_c + (temperature_c - site.ambient_c) * outer / (insulation_m_k_w + outer)
        };
        PipeHeat {
            still_surface_c: site.still_w_m2_k.map(in_calm),
            insulation_m_k_w,
            outer_m_k_w,
            loss_w_m,
            surface_c: temperature_c - loss_w_m * insulation_m_k_w,
            sink_c: temperature_c - loss_w_m * resistance_m_k_w,
        }
    };
    State { pipes: resistances.into_iter().enumerate().map(heat).collect(), channel_air_c }
}
