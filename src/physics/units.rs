//! The units that the methods convert between.

/// Watts in one kcal/h, and so megawatts in one Gcal/h.
pub const W_PER_KCAL_H: f64 = 1.163;
pub const GJ_PER_GCAL: f64 = 4.1868;
pub const PA_PER_KGF_CM2: f64 = 98_066.5;
pub const ATMOSPHERE_PA: f64 = 101_325.0;

/// A pressure in the unit that its source has it in, so that a typed figure comes back exactly.
#[derive(Clone, Copy, Debug)]
pub enum Pressure {
    KgfCm2(f64),
    Pa(f64),
    MPa(f64),
}

impl Pressure {
    pub fn pa(self) -> f64 {
        match self {
            Self::KgfCm2(value) => value * PA_PER_KGF_CM2,
            Self::Pa(value) => value,
            Self::MPa(value) => value * 1e6,
        }
    }

    pub fn kgf_cm2(self) -> f64 {
        if let Self::KgfCm2(value) = self { value } else { self.pa() / PA_PER_KGF_CM2 }
    }

    pub fn mpa(self) -> f64 {
        if let Self::MPa(value) = self { value } else { self.pa() / 1e6 }
    }
}

impl std::ops::Add for Pressure {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self::KgfCm2(self.kgf_cm2() + other.kgf_cm2())
    }
}

impl std::ops::Sub for Pressure {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        Self::KgfCm2(self.kgf_cm2() - other.kgf_cm2())
    }
}
