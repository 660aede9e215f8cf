//! The records of an xls stream. Their numbers are those of [MS-XLS] 2.3.

use crate::problem::Address;
use crate::workbook::open::limits::{Opened, damaged};

pub const END: u16 = 0x000A;
pub const COUNTS_FROM_1904: u16 = 0x0022;
pub const PASSWORD: u16 = 0x002F;
pub const FONT: u16 = 0x0031;
pub const CONTINUE: u16 = 0x003C;
pub const CODE_PAGE: u16 = 0x0042;
pub const SHEET: u16 = 0x0085;
pub const SHORT_NUMBERS: u16 = 0x00BD;
pub const RICH_LABEL: u16 = 0x00D6;
pub const STYLE: u16 = 0x00E0;
pub const MERGES: u16 = 0x00E5;
pub const SHARED_TEXTS: u16 = 0x00FC;
pub const SHARED_LABEL: u16 = 0x00FD;
pub const NUMBER: u16 = 0x0203;
pub const LABEL: u16 = 0x0204;
pub const TRUTH_OR_ERROR: u16 = 0x0205;
pub const FORMULA: u16 = 0x0006;
pub const FORMULA_TEXT: u16 = 0x0207;
pub const ROW: u16 = 0x0208;
pub const SHORT_NUMBER: u16 = 0x027E;
pub const FORMAT: u16 = 0x041E;
pub const BEGINS: [u16; 4] = [0x0009, 0x0209, 0x0409, 0x0809];
// The same records in the versions of Excel that these names end in.
pub const INTEGER_2: u16 = 0x0002;
pub const NUMBER_2: u16 = 0x0003;
pub const LABEL_2: u16 = 0x0004;
pub const TRUTH_OR_ERROR_2: u16 = 0x0005;
pub const FORMULA_TEXT_2: u16 = 0x0007;
pub const FORMAT_2: u16 = 0x001E;
pub const FORMULA_3: u16 = 0x0206;
pub const FONT_3: u16 = 0x0231;
pub const STYLE_3: u16 = 0x0243;
pub const FORMULA_4: u16 = 0x0406;
pub const STYLE_4: u16 = 0x0443;

/// A record as it is being read, with the stream after it, where it may continue.
#[derive(Clone, Copy)]
pub struct Record<'a> {
    pub kind: u16,
    pub body: &'a [u8],
    rest: &'a [u8],
}

impl<'a> Record<'a> {
    pub fn first(data: &'a [u8]) -> Option<Self> {
        let (&[a, b, c, d], rest) = data.split_first_chunk()?;
        let (body, rest) = rest.split_at_checked(u16::from_le_bytes([c, d]).into())?;
        Some(Self { kind: u16::from_le_bytes([a, b]), body, rest })
    }

    pub fn all(data: &'a [u8]) -> impl Iterator<Item = Self> {
        std::iter::successors(Self::first(data), |record| Self::first(record.rest))
    }

    pub fn byte(&mut self) -> Option<u8> {
        while self.body.is_empty() {
            *self = Self::first(self.rest).filter(|next| next.kind == CONTINUE)?;
        }
        self.body.split_off_first().copied()
    }

    pub fn number(&mut self, bytes: usize) -> Option<usize> {
        (0..bytes).try_fold(0, |sum, place| Some(sum | usize::from(self.byte()?) << (8 * place)))
    }

    pub fn skip(&mut self, bytes: usize) -> Option<&mut Self> {
        (0..bytes).try_for_each(|_| self.byte().map(drop))?;
        Some(self)
    }

    pub fn address(&mut self) -> Option<Address> {
        Some(Address { row: self.number(2)? as u32, column: self.number(2)? as u32 })
    }

    pub fn unicode(&mut self, length: usize) -> Option<String> {
        let flags = if length == 0 { self.byte().unwrap_or(0) } else { self.byte()? };
        let runs = if flags & 0x08 == 0 { 0 } else { self.number(2)? };
        let phonetics = if flags & 0x04 == 0 { 0 } else { self.number(4)? };
        let (mut units, mut width) = (Vec::new(), 1 + usize::from(flags & 1));
        while units.len() < length {
            if self.body.is_empty() {
                // Each continuation says anew how wide its letters are.
                width = 1 + usize::from(self.byte()? & 1);
            } else {
                units.push(self.number(width)? as u16);
            }
        }
        self.skip(4 * runs)?.skip(phonetics)?;
        Some(String::from_utf16_lossy(&units))
    }
}

/// Visits the records of the part that begins here, without those of charts inside it.
pub fn each_record(data: &[u8], mut visit: impl FnMut(Record) -> Opened<()>) -> Opened<()> {
    let mut depth = 0;
    for record in Record::all(data) {
        depth += i32::from(BEGINS.contains(&record.kind)) - i32::from(record.kind == END);
        match depth {
            0 if record.kind == END => return Ok(()),
            ..=0 => break,
            1 => visit(record)?,
            _ => {}
        }
    }
    Err(damaged(depth))
}
