//! Steam and boiling, by IAPWS-IF97. Pressures are absolute, within 0.01…10 MPa; enthalpies in kJ/kg.

use super::units::{ATMOSPHERE_PA, Pressure};

pub fn absolute(gauge: Pressure) -> Pressure {
    Pressure::MPa((gauge.mpa() + Pressure::Pa(ATMOSPHERE_PA).mpa()).clamp(0.01, 10.0))
}

/// The gauge pressure below which water this hot boils.
pub fn boiling_pressure(temperature_c: f64) -> Pressure {
    Pressure::Pa(Pressure::MPa(seuif97::tx2p(temperature_c.clamp(0.01, 300.0), 0.0)).pa() - ATMOSPHERE_PA)
}

pub fn saturation_c(pressure: Pressure) -> f64 {
    seuif97::px2t(pressure.mpa(), 1.0)
}

pub fn latent_heat(pressure: Pressure) -> f64 {
    seuif97::px2h(pressure.mpa(), 1.0) - seuif97::px2h(pressure.mpa(), 0.0)
}

/// Of steam that is at least dry.
pub fn enthalpy(pressure: Pressure, temperature_c: f64) -> f64 {
    if temperature_c > saturation_c(pressure) + 0.01 {
        seuif97::pt2h(pressure.mpa(), temperature_c)
    } else {
        seuif97::px2h(pressure.mpa(), 1.0)
    }
}

pub struct State {
    pub temperature_c: f64,
    pub condensed_share: f64,
}

pub fn state(pressure: Pressure, enthalpy: f64) -> State {
    let lack = seuif97::px2h(pressure.mpa(), 1.0) - enthalpy;
    if lack < 0.0 {
        State { temperature_c: seuif97::ph2t(pressure.mpa(), enthalpy), condensed_share: 0.0 }
    } else {
        State { temperature_c: saturation_c(pressure), condensed_share: lack / latent_heat(pressure) }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn saturation_is_that_of_the_steam_tables() {
        // IAPWS-IF97, table 36: 453.035632 K at 1 MPa. Steam tables: 2014.4 kJ/kg.
        assert!((saturation_c(Pressure::MPa(1.0)) - 179.885632).abs() < 1e-5);
        assert!((latent_heat(Pressure::MPa(1.0)) - 2014.4).abs() < 0.3);
    }
}
