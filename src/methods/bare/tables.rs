//! Tables 6 and 7: what a bare surface loses, and what an insulated one may, in kcal/h.

/// Rows by temperature, and columns by size.
pub struct LossTable {
    pub temperatures: &'static [f64],
    pub sizes: &'static [f64],
    cells: &'static [&'static [[u16; 2]]],
    /// The temperatures and sizes of the cells that break their run, and are kept as printed.
    doubtful: &'static [(f64, f64)],
}

const TABLE_6_TEMPERATURES: &[f64] = &[100.0, 125.0, 150.0, 175.0, 200.0, 225.0, 250.0, 275.0, 300.0];

/// For a metre, by bore. The 1280/140 is printed as 1280/40.
pub static PIPES: LossTable = LossTable {
    temperatures: TABLE_6_TEMPERATURES,
    sizes: &[75.0, 100.0, 150.0, 200.0, 250.0, 300.0, 400.0],
    cells: &[
        &[[225, 35], [295, 45], [415, 50], [575, 90], [640, 113], [770, 137], [990, 182]],
        &[[320, 40], [450, 53], [640, 76], [800, 101], [900, 126], [1150, 152], [1470, 202]],
        &[[415, 45], [590, 60], [830, 84], [1090, 112], [1280, 140], [1540, 166], [1990, 200]],
        &[[545, 54], [770, 71], [1090, 100], [1410, 134], [1730, 165], [1990, 197], [2620, 281]],
        &[[705, 56], [960, 76], [1345, 108], [1790, 143], [2180, 178], [2560, 212], [3260, 315]],
        &[[960, 60], [1150, 80], [1730, 80], [2240, 150], [2720, 181], [3140, 220], [4480, 320]],
        &[[1050, 51], [1440, 80], [2180, 118], [2750, 145], [3330, 190], [3840, 228], [5000, 325]],
        &[[1215, 64], [1600, 85], [2500, 121], [3260, 150], [3900, 199], [4610, 233], [6000, 345]],
        &[[1470, 71], [1980, 93], [2880, 133], [3840, 174], [4610, 218], [5500, 262], [7050, 378]],
    ],
    doubtful: &[(150.0, 400.0), (225.0, 75.0), (225.0, 150.0), (225.0, 400.0), (250.0, 75.0), (250.0, 200.0)],
};

/// For a square metre: table 6's last column.
pub static WALLS: LossTable = LossTable {
    temperatures: TABLE_6_TEMPERATURES,
    sizes: &[0.0],
    cells: &[
        &[[960, 65]],
        &[[1470, 73]],
        &[[1920, 80]],
        &[[2500, 83]],
        &[[3140, 95]],
        &[[3840, 102]],
        &[[4610, 109]],
        &[[5500, 124]],
        &[[6400, 130]],
    ],
    doubtful: &[],
};

/// For a valve or an expansion joint, by nominal bore.
pub static FITTINGS: LossTable = LossTable {
    temperatures: &[100.0, 150.0, 200.0, 250.0, 300.0, 350.0, 400.0],
    sizes: &[50.0, 100.0, 200.0, 300.0, 400.0, 500.0],
    cells: &[
        &[[256, 117], [372, 160], [630, 160], [965, 390], [1260, 510], [1560, 610]],
        &[[475, 195], [660, 270], [1110, 440], [1680, 665], [2250, 880], [2760, 1060]],
        &[[765, 305], [1055, 420], [1740, 690], [2630, 1010], [3500, 1350], [4300, 1630]],
        &[[1050, 420], [1480, 580], [2460, 955], [3700, 1430], [4960, 1860], [6150, 2310]],
        &[[1510, 685], [2080, 885], [3360, 1290], [5050, 1925], [6700, 2480], [8450, 3120]],
        &[[1990, 750], [2740, 1030], [4540, 1675], [6650, 2440], [8850, 3240], [11250, 4100]],
        &[[2520, 950], [3520, 1320], [5800, 2440], [8500, 3120], [11100, 4050], [14500, 5180]],
    ],
    doubtful: &[(100.0, 200.0), (400.0, 200.0)],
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
    /// Bare and insulated, linear both ways, and whether a doubtful cell went into them. None outside the table.
    pub fn at(&self, temperature: f64, size: f64) -> Option<([f64; 2], bool)> {
        let (mut losses, mut is_doubtful) = ([0.0; 2], false);
        for (row, by_temperature) in weights(self.temperatures, temperature)? {
            for (column, by_size) in weights(self.sizes, size)? {
                losses = [0, 1]
                    .map(|side| losses[side] + by_temperature * by_size * f64::from(self.cells[row][column][side]));
                is_doubtful |= self.doubtful.contains(&(self.temperatures[row], self.sizes[column]));
            }
        }
        Some((losses, is_doubtful))
    }
}
