//! The usual steel pipes of heating networks.

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct StandardPipe {
    pub nominal: f64,
    pub outer_mm: f64,
    pub wall_mm: f64,
}

impl StandardPipe {
    pub fn bore_mm(&self) -> f64 {
        self.outer_mm - 2.0 * self.wall_mm
    }
}

const fn pipe(nominal: f64, outer_mm: f64, wall_mm: f64) -> StandardPipe {
    StandardPipe { nominal, outer_mm, wall_mm }
}

pub const STANDARD: [StandardPipe; 23] = [
    pipe(25.0, 32.0, 2.5),
    pipe(32.0, 38.0, 2.5),
    pipe(40.0, 45.0, 2.5),
    pipe(50.0, 57.0, 3.5),
    pipe(70.0, 76.0, 3.5),
    pipe(80.0, 89.0, 3.5),
    pipe(100.0, 108.0, 4.0),
    pipe(125.0, 133.0, 4.0),
    pipe(150.0, 159.0, 4.5),
    pipe(200.0, 219.0, 6.0),
    pipe(250.0, 273.0, 7.0),
    pipe(300.0, 325.0, 8.0),
    pipe(350.0, 377.0, 9.0),
    pipe(400.0, 426.0, 9.0),
    pipe(450.0, 478.0, 9.0),
    pipe(500.0, 529.0, 9.0),
    pipe(600.0, 630.0, 9.0),
    pipe(700.0, 720.0, 9.0),
    pipe(800.0, 820.0, 10.0),
    pipe(900.0, 920.0, 10.0),
    pipe(1000.0, 1020.0, 12.0),
    pipe(1200.0, 1220.0, 12.0),
    pipe(1400.0, 1420.0, 12.0),
];

/// The index of the standard pipe whose bore is nearest.
pub fn nearest(bore_mm: f64) -> usize {
    let distance = |index: &usize| (STANDARD[*index].bore_mm() - bore_mm).abs();
    (0..STANDARD.len()).min_by(|a, b| distance(a).total_cmp(&distance(b))).unwrap_or(0)
}

/// The wall of the usual pipe of this outer diameter.
pub fn usual_wall_mm(outer_mm: f64) -> f64 {
    STANDARD.iter().find(|pipe| outer_mm <= pipe.outer_mm + 0.5).map_or(12.0, |pipe| pipe.wall_mm)
}

/// That of the usual pipe which this bore stands for, or else the bore with the wall of the nearest.
pub fn usual_outer_mm(bore_mm: f64) -> f64 {
    of_bore(bore_mm).map_or(bore_mm + 2.0 * STANDARD[nearest(bore_mm)].wall_mm, |pipe| pipe.outer_mm)
}

/// The nominal sizes, with those that [`STANDARD`] has under another number or not at all.
pub const NOMINAL_MM: [f64; 27] = [
    15.0, 20.0, 25.0, 32.0, 40.0, 50.0, 65.0, 70.0, 80.0, 100.0, 125.0, 150.0, 175.0, 200.0, 250.0, 300.0, 350.0,
    400.0, 450.0, 500.0, 600.0, 700.0, 800.0, 900.0, 1000.0, 1200.0, 1400.0,
];
pub const OUTER_MM: [f64; 27] = [
    32.0, 38.0, 45.0, 48.0, 57.0, 76.0, 89.0, 108.0, 114.0, 133.0, 159.0, 194.0, 219.0, 273.0, 325.0, 377.0, 426.0,
    478.0, 529.0, 530.0, 630.0, 720.0, 820.0, 920.0, 1020.0, 1220.0, 1420.0,
];

/// The usual pipe of this outer diameter.
pub fn of_outer(outer_mm: f64) -> Option<StandardPipe> {
    NOMINAL_MM.into_iter().rev().filter_map(of_nominal).find(|pipe| (pipe.outer_mm - outer_mm).abs() <= 1.0)
}

/// The usual pipe that a bore or a nominal size stands for; a thinner or thicker wall moves a bore by up to 3 %.
fn of_bore(bore_mm: f64) -> Option<StandardPipe> {
    let by_bore = Some(STANDARD[nearest(bore_mm)]).filter(|pipe| (bore_mm / pipe.bore_mm() - 1.0).abs() <= 0.03);
    of_outer(of_nominal(bore_mm).or(by_bore)?.outer_mm)
}

/// The usual pipe of a nominal size.
pub fn of_nominal(nominal: f64) -> Option<StandardPipe> {
    const OTHERS: [StandardPipe; 4] =
        [pipe(15.0, 21.3, 2.8), pipe(20.0, 26.8, 2.8), pipe(65.0, 76.0, 3.5), pipe(175.0, 194.0, 5.0)];
    STANDARD.into_iter().chain(OTHERS).find(|pipe| (pipe.nominal - nominal).abs() < 1e-6)
}
