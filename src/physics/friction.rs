//! Head loss in a pipe, and its inverse. Clauses are those of РД 153-34.1-20.526-00.
//! Lengths, bores and roughness are in metres, flows in m³/h, resistances in (m·h²)/m⁶.

use std::f64::consts::PI;

use super::GRAVITY;

/// 8/(π²·g·3600²), which (А.6) prints as 6.35·10⁻⁹ and (15) as 1/(1.57·10⁸).
pub const DARCY: f64 = 8.0 / (PI * PI * GRAVITY * 3600.0 * 3600.0);
/// Below this velocity, in m/s, 3.11.2 takes viscosity into account.
pub const SLOW_FLOW_M_S: f64 = 0.5;
/// 68·3600·π/4, as (17) rounds it.
pub const VISCOUS_TERM: f64 = 1.92e5;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Law {
    #[default]
    Shifrinson,
    Altshul,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Geometry {
    pub length_m: f64,
    pub bore_m: f64,
    /// Σξ.
    pub local_sum: f64,
    /// A multiplier on the linear loss that stands in for local resistances; 1 without one.
    pub linear_factor: f64,
}

/// w = V/(3600·π·D²/4), m/s.
pub fn velocity(flow: f64, bore: f64) -> f64 {
    flow / (900.0 * PI * bore * bore)
}

/// λ = 0.11·(K/D)^0.25, (А.8). For fully rough flow.
pub fn shifrinson(roughness: f64, bore: f64) -> f64 {
    0.11 * (roughness / bore).sqrt().sqrt()
}

/// λ = 0.11·(K/D + 68/Re)^0.25, (А.7). The ways to take the root differ in the last bit, which
/// results keep, so the caller names its own.
pub fn altshul_turbulent(roughness: f64, bore: f64, reynolds: f64, fourth_root: impl Fn(f64) -> f64) -> f64 {
    0.11 * fourth_root(roughness / bore + 68.0 / reynolds)
}

/// λ by (А.7), and 64/Re in laminar flow. Between Re = 2300 and 4000 the two are blended, since a
/// step would leave some rings without a solution.
pub fn altshul(roughness: f64, bore: f64, reynolds: f64) -> f64 {
    let reynolds = reynolds.max(1e-6);
    let turbulent = altshul_turbulent(roughness, bore, reynolds, |sum| sum.sqrt().sqrt());
    let share = ((reynolds - 2300.0) / 1700.0).clamp(0.0, 1.0);
    share * turbulent + (1.0 - share) * 64.0 / reynolds
}

/// λ from lg(r/K) = 0.5/√λ − 0.87, which is (13) of ЦЕ-0002. For fully rough flow and K below r.
pub fn nikuradse(roughness: f64, bore: f64) -> f64 {
    (0.5 / ((bore / 2.0 / roughness).log10() + 0.87)).powi(2)
}

/// K from (13) of ЦЕ-0002.
pub fn nikuradse_roughness(friction_factor: f64, bore: f64) -> f64 {
    bore / 2.0 / 10_f64.powf(0.5 / friction_factor.sqrt() - 0.87)
}

impl Law {
    /// λ by this law. A pipe at rest has the λ of rough flow, so that its S stays finite.
    pub fn friction_factor(self, roughness: f64, bore: f64, flow: f64, viscosity: f64) -> f64 {
        match self {
            Self::Altshul if flow != 0.0 => altshul(roughness, bore, velocity(flow.abs(), bore) * bore / viscosity),
            _ => shifrinson(roughness, bore),
        }
    }
}

/// S = DARCY·(λ·L/D⁵ + Σξ/D⁴), (А.10), (А.12) and (А.13).
pub fn resistance(pipe: &Geometry, friction_factor: f64) -> f64 {
    let linear = friction_factor * pipe.length_m * pipe.linear_factor / pipe.bore_m;
    DARCY * (linear + pipe.local_sum) / pipe.bore_m.powi(4)
}

/// ΔH = S·V², m, (А.13), with the sign of the flow.
pub fn head_loss(resistance: f64, flow: f64) -> f64 {
    resistance * flow * flow.abs()
}

/// S = ΔH/V², (14). None unless both are above zero.
pub fn resistance_from_loss(loss_m: f64, flow: f64) -> Option<f64> {
    (loss_m > 0.0 && flow > 0.0).then(|| loss_m / (flow * flow))
}

/// λ = (S·D⁵/DARCY − D·Σξ)/L, (15). None where local resistances take the whole loss.
pub fn friction_factor_from_resistance(pipe: &Geometry, resistance: f64) -> Option<f64> {
    let linear = resistance * pipe.bore_m.powi(5) / DARCY - pipe.bore_m * pipe.local_sum;
    (linear > 0.0).then(|| linear / (pipe.length_m * pipe.linear_factor))
}

/// K = D·(λ/0.11)⁴, (16).
pub fn rough_flow_roughness(friction_factor: f64, bore: f64) -> f64 {
    bore * (friction_factor / 0.11).powi(4)
}

/// The last term of (17), 1.92·10⁵·ν·D²/V.
pub fn viscous_roughness(bore: f64, flow: f64, viscosity: f64) -> f64 {
    VISCOUS_TERM * viscosity * bore * bore / flow
}

/// K by (16), less that term below 0.5 m/s, (17). None where that is not above zero.
pub fn roughness(friction_factor: f64, bore: f64, flow: f64, viscosity: f64) -> Option<f64> {
    let is_slow = velocity(flow, bore) < SLOW_FLOW_M_S;
    let viscous = if is_slow { viscous_roughness(bore, flow, viscosity) } else { 0.0 };
    Some(rough_flow_roughness(friction_factor, bore) - viscous).filter(|&roughness| roughness > 0.0)
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    use super::*;

    #[test]
    fn the_two_laws_differ_as_clause_a11_says() {
        // At K = 0.5 mm and 70…100 °C: about 1.2 % at 1 m/s and within 3 % at 0.5 m/s.
        let excess = |speed: f64| altshul(5e-4, 0.2, speed * 0.2 / 3.5e-7) / shifrinson(5e-4, 0.2) - 1.0;
        assert!((0.011..=0.012).contains(&excess(1.0)));
        assert!((0.02..=0.03).contains(&excess(0.5)));
        assert_eq!(altshul(5e-4, 0.2, 1000.0), 0.064);
    }

    #[test]
    fn nikuradse_gives_table_12_of_order_511() {
        let bores = [
            0.1, 0.125, 0.15, 0.182, 0.203, 0.255, 0.305, 0.357, 0.408, 0.46, 0.511, 0.61, 0.698, 0.796, 0.894, 0.992,
            1.196, 1.392,
        ];
        let printed = [301, 285, 269, 255, 248, 233, 222, 214, 205, 200, 195, 187, 181, 176, 171, 167, 160, 155];
        for (bore, printed) in bores.into_iter().zip(printed) {
            assert!((nikuradse(5e-4, bore) * 1e4 / f64::from(printed) - 1.0).abs() < 0.01, "{bore}");
        }
    }

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(526), failure_persistence: None, ..Default::default() })]

        #[test]
        fn friction_survives_the_trip_to_loss_and_back(
            length_m in 0.5..3000.0, bore_m in 0.02..1.4, local_sum in 0.0..40.0,
            linear_factor in 1.0..1.5, assumed in 1e-5..1e-2, speed in 0.51..4.0,
        ) {
            let pipe = Geometry { length_m, bore_m, local_sum, linear_factor };
            let flow = speed / velocity(1.0, bore_m);
            let factor = shifrinson(assumed, bore_m);
            let found = resistance_from_loss(head_loss(resistance(&pipe, factor), flow), flow).unwrap();
            let back = friction_factor_from_resistance(&pipe, found).unwrap();
            prop_assert!((back / factor - 1.0).abs() < 1e-9);
            prop_assert!((roughness(back, bore_m, flow, 1e-6).unwrap() / assumed - 1.0).abs() < 1e-8);
        }
    }
}
