//! The local resistances that annex В names.

use crate::workbook::form::Field;
use crate::workbook::units::PIECES;

pub struct Fitting {
    /// As a column, it holds a count.
    pub field: Field,
    pub least: f64,
    pub most: f64,
}

const fn fitting(id: &'static str, least: f64, most: f64) -> Fitting {
    Fitting { field: Field::whole(id, 0.0, 1000.0).counted_in(PIECES).per_line().repeated().shared(), least, most }
}

pub const COUNT: usize = 37;

/// Table В.1 of РД 153-34.1-20.526-00.
pub static ALL: [Fitting; COUNT] = [
    fitting("fitting-gate-ludlow", 0.05, 0.05),
    fitting("fitting-gate-wedge", 0.2, 0.2),
    fitting("fitting-gate", 0.3, 0.5),
    fitting("fitting-globe-kosva", 2.0, 2.0),
    fitting("fitting-globe-rey", 3.4, 3.4),
    fitting("fitting-globe-baffled", 4.1, 5.5),
    fitting("fitting-globe-stamped", 7.8, 7.8),
    fitting("fitting-check-valve", 1.5, 3.0),
    fitting("fitting-joint-gland", 0.2, 0.5),
    fitting("fitting-joint-lyre-smooth", 2.0, 2.6),
    fitting("fitting-joint-u", 2.3, 3.0),
    fitting("fitting-joint-lyre-corrugated", 3.5, 5.0),
    fitting("fitting-strainer", 10.0, 10.0),
    fitting("fitting-sudden-expansion", 1.0, 1.0),
    fitting("fitting-sudden-contraction", 0.5, 0.5),
    fitting("fitting-taper-expansion", 0.2, 0.3),
    fitting("fitting-taper-contraction", 0.1, 0.15),
    fitting("fitting-bend-5d", 0.2, 0.2),
    fitting("fitting-bend-4d", 0.3, 0.3),
    fitting("fitting-bend-3d", 0.5, 0.5),
    fitting("fitting-bend-2d", 0.7, 0.7),
    fitting("fitting-bend-1d", 1.0, 1.0),
    fitting("fitting-mitre-4-90", 0.5, 0.5),
    fitting("fitting-mitre-3-90", 0.5, 0.5),
    fitting("fitting-mitre-2-90", 0.6, 0.6),
    fitting("fitting-mitre-1-90", 1.3, 1.3),
    fitting("fitting-mitre-1-30", 0.2, 0.2),
    fitting("fitting-mitre-1-45", 0.3, 0.3),
    fitting("fitting-mitre-1-60", 0.7, 0.7),
    fitting("fitting-tee-dividing-run", 1.0, 1.0),
    fitting("fitting-tee-dividing-branch", 1.5, 1.5),
    fitting("fitting-tee-joining-run", 1.5, 1.5),
    fitting("fitting-tee-joining-branch", 2.0, 2.0),
    fitting("fitting-tee-branch-shut", 0.0, 0.0),
    fitting("fitting-tee-run-shut", 2.0, 2.0),
    fitting("fitting-tee-diverging", 2.0, 2.0),
    fitting("fitting-tee-opposing", 3.0, 3.0),
];
