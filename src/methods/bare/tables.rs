//! Tables 6 and 7: what a bare surface loses, and what an insulated one may, in kcal/h.

/// Of a metre, a square metre or a piece.
#[derive(Clone, Copy, Debug)]
pub struct Losses {
    pub bare_kcal_h: f64,
    pub insulated_kcal_h: f64,
    pub is_doubtful: bool,
    pub is_mended: bool,
}

const fn q(bare: u16, insulated: u16) -> Losses {
    Losses { bare_kcal_h: bare as f64, insulated_kcal_h: insulated as f64, is_doubtful: false, is_mended: false }
}

/// A cell that breaks its run, and is kept as printed.
const fn odd(bare: u16, insulated: u16) -> Losses {
    Losses { is_doubtful: true, ..q(bare, insulated) }
}

/// A cell that is misprinted, and is corrected here.
const fn mended(bare: u16, insulated: u16) -> Losses {
    Losses { is_mended: true, ..q(bare, insulated) }
}

/// Rows by temperature, and columns by size.
pub struct LossTable {
    pub temperatures_c: &'static [f64],
    pub sizes_mm: &'static [f64],
    cells: &'static [&'static [Losses]],
}

const TABLE_6_TEMPERATURES: &[f64] = &[100.0, 125.0, 150.0, 175.0, 200.0, 225.0, 250.0, 275.0, 300.0];

/// For a metre, by bore. The 1280/140 is printed as 1280/40.
pub static PIPES: LossTable = LossTable {
    temperatures_c: TABLE_6_TEMPERATURES,
    sizes_mm: &[75.0, 100.0, 150.0, 200.0, 250.0, 300.0, 400.0],
    cells: &[
        &[q(225, 35), q(295, 45), q(415, 50), q(575, 90), q(640, 113), q(770, 137), q(990, 182)],
        &[q(320, 40), q(450, 53), q(640, 76), q(800, 101), q(900, 126), q(1150, 152), q(1470, 202)],
        &[q(415, 45), q(590, 60), q(830, 84), q(1090, 112), mended(1280, 140), q(1540, 166), odd(1990, 200)],
        &[q(545, 54), q(770, 71), q(1090, 100), q(1410, 134), q(1730, 165), q(1990, 197), q(2620, 281)],
        &[q(705, 56), q(960, 76), q(1345, 108), q(1790, 143), q(2180, 178), q(2560, 212), q(3260, 315)],
        &[odd(960, 60), q(1150, 80), odd(1730, 80), q(2240, 150), q(2720, 181), q(3140, 220), odd(4480, 320)],
        &[odd(1050, 51), q(1440, 80), q(2180, 118), odd(2750, 145), q(3330, 190), q(3840, 228), q(5000, 325)],
        &[q(1215, 64), q(1600, 85), q(2500, 121), q(3260, 150), q(3900, 199), q(4610, 233), q(6000, 345)],
        &[q(1470, 71), q(1980, 93), q(2880, 133), q(3840, 174), q(4610, 218), q(5500, 262), q(7050, 378)],
    ],
};

/// For a square metre: table 6's last column.
pub static WALLS: LossTable = LossTable {
    temperatures_c: TABLE_6_TEMPERATURES,
    sizes_mm: &[0.0],
    cells: &[
        &[q(960, 65)],
        &[q(1470, 73)],
        &[q(1920, 80)],
        &[q(2500, 83)],
        &[q(3140, 95)],
        &[q(3840, 102)],
        &[q(4610, 109)],
        &[q(5500, 124)],
        &[q(6400, 130)],
    ],
};

/// For a valve or an expansion joint, by nominal bore.
pub static FITTINGS: LossTable = LossTable {
    temperatures_c: &[100.0, 150.0, 200.0, 250.0, 300.0, 350.0, 400.0],
    sizes_mm: &[50.0, 100.0, 200.0, 300.0, 400.0, 500.0],
    cells: &[
        &[q(256, 117), q(372, 160), odd(630, 160), q(965, 390), q(1260, 510), q(1560, 610)],
        &[q(475, 195), q(660, 270), q(1110, 440), q(1680, 665), q(2250, 880), q(2760, 1060)],
        &[q(765, 305), q(1055, 420), q(1740, 690), q(2630, 1010), q(3500, 1350), q(4300, 1630)],
        &[q(1050, 420), q(1480, 580), q(2460, 955), q(3700, 1430), q(4960, 1860), q(6150, 2310)],
        &[q(1510, 685), q(2080, 885), q(3360, 1290), q(5050, 1925), q(6700, 2480), q(8450, 3120)],
        &[q(1990, 750), mended(2740, 1030), q(4540, 1675), q(6650, 2440), q(8850, 3240), q(11250, 4100)],
        &[q(2520, 950), q(3520, 1320), odd(5800, 2440), q(8500, 3120), q(11100, 4050), q(14500, 5180)],
    ],
};

/// The one or two entries that a value lies at or between, each with its weight.
fn weights(axis: &[f64], value: f64) -> Option<Vec<(usize, f64)>> {
    let next = axis.iter().position(|&entry| entry >= value)?;
    if axis[next] == value {
        return Some(vec![(next, 1.0)]);
    }
    let share = (value - axis[next.checked_sub(1)?]) / (axis[next] - axis[next - 1]);
    Some(vec![(next - 1, 1.0 - share), (next, share)])
}

impl LossTable {
    /// Linear both ways; doubtful if a doubtful cell went into them. None outside the table.
    pub fn at(&self, temperature_c: f64, size_mm: f64) -> Option<Losses> {
        let mut losses = q(0, 0);
        for (row, by_temperature) in weights(self.temperatures_c, temperature_c)? {
            for (column, by_size) in weights(self.sizes_mm, size_mm)? {
                let (cell, weight) = (self.cells[row][column], by_temperature * by_size);
                losses.bare_kcal_h += weight * cell.bare_kcal_h;
                losses.insulated_kcal_h += weight * cell.insulated_kcal_h;
                losses.is_doubtful |= cell.is_doubtful;
                losses.is_mended |= cell.is_mended;
            }
        }
        Some(losses)
    }
}
