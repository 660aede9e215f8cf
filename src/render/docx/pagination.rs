//! Foresees where a word processor will break the pages, so that the contents are right before it counts them.

/// A paragraph or a table's row, in points.
#[derive(Clone, Copy, Debug, Default)]
pub struct Piece {
    pub before: f64,
    pub after: f64,
    pub lines: usize,
    pub pitch: f64,
    pub keeps_next: bool,
    /// The height of the page that it begins.
    pub new_page: Option<f64>,
    /// The height of the header that stands over it at a page's top.
    pub repeated: f64,
}

impl Piece {
    pub fn solid(height: f64, keeps_next: bool) -> Self {
        Self { lines: 1, pitch: height, keeps_next, ..Self::default() }
    }

    /// No single line is left at the foot of a page or taken to the next.
    fn least_lines(&self) -> usize {
        if self.lines > 3 { 2 } else { self.lines }
    }
}

/// The page that each piece begins on.
pub fn pages(pieces: &[Piece], mut height: f64) -> Vec<usize> {
    let (mut page, mut used, mut after, mut pages) = (1, 0.0, 0.0_f64, Vec::with_capacity(pieces.len()));
    for (index, piece) in pieces.iter().enumerate() {
        let (mut needed, mut gap) = (0.0, after);
        for own in &pieces[index..] {
            needed +=
                gap.max(own.before) + own.pitch * if own.keeps_next { own.lines } else { own.least_lines() } as f64;
            gap = own.after;
            if !own.keeps_next || needed > height {
                break;
            }
        }
        if let Some(own) = piece.new_page {
            (page, used, height) = (page + usize::from(index > 0), piece.before, own);
        } else if used + needed > height && (needed <= height || used + piece.pitch > height) {
            (page, used) = (page + 1, piece.repeated);
        } else {
            used += after.max(piece.before);
        }
        pages.push(page);
        let mut left = piece.lines;
        while left > 3 && used + left as f64 * piece.pitch > height {
            left -= (((height - used) / piece.pitch) as usize).clamp(1, left - 2);
            (page, used) = (page + 1, 0.0);
        }
        (used, after) = (used + left as f64 * piece.pitch, piece.after);
    }
    pages
}
