//! Steam and boiling, by IAPWS-IF97. Pressures are absolute, in MPa, within 0.01…10; enthalpies in kJ/kg.

use super::units::ATMOSPHERE_PA;

pub fn absolute_mpa(gauge_mpa: f64) -> f64 {
    (gauge_mpa + ATMOSPHERE_PA / 1e6).clamp(0.01, 10.0)
}

/// The gauge pressure, Pa, below which water this hot boils.
pub fn boiling_pressure_pa(temperature_c: f64) -> f64 {
    seuif97::tx2p(temperature_c.clamp(0.01, 300.0), 0.0) * 1e6 - ATMOSPHERE_PA
}

pub fn saturation_c(pressure: f64) -> f64 {
    seuif97::px2t(pressure, 1.0)
}

pub fn latent_heat(pressure: f64) -> f64 {
    seuif97::px2h(pressure, 1.0) - seuif97::px2h(pressure, 0.0)
}

/// Of steam that is at least dry.
pub fn enthalpy(pressure: f64, temperature_c: f64) -> f64 {
    if temperature_c > saturation_c(pressure) + 0.01 {
        seuif97::pt2h(pressure, temperature_c)
    } else {
        seuif97::px2h(pressure, 1.0)
    }
}

/// The temperature, and the share that has condensed.
pub fn state(pressure: f64, enthalpy: f64) -> (f64, f64) {
    let lack = seuif97::px2h(pressure, 1.0) - enthalpy;
    if lack < 0.0 {
        (seuif97::ph2t(pressure, enthalpy), 0.0)
    } else {
        (saturation_c(pressure), lack / latent_heat(pressure))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn saturation_is_that_of_the_steam_tables() {
        // IAPWS-IF97, table 36: 453.035632 K at 1 MPa. Steam tables: 2014.4 kJ/kg.
        assert!((saturation_c(1.0) - 179.885632).abs() < 1e-5);
        assert!((latent_heat(1.0) - 2014.4).abs() < 0.3);
    }
}
