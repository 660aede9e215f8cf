//! A printed line, and the words on it with their places.

use std::ops::Range;

use crate::workbook::number;

const TAB_STOP: usize = 8;
/// No printer's line is longer, so such a line is no part of a printed table.
pub const LONGEST_LINE: usize = 4000;

/// A line's cells, each with the columns that it covers.
pub type Cells = Vec<(Range<usize>, String)>;

#[derive(Clone, Debug, PartialEq)]
pub struct Piece {
    /// In characters from the left margin.
    pub place: Range<usize>,
    pub text: String,
    /// One space and nothing else parts it from the piece before.
    pub is_close: bool,
}

impl Piece {
    pub fn is_figure(&self) -> bool {
        let digits = self.text.trim_start_matches(['-', '+', '−', '.', ',']);
        digits.starts_with(|c: char| c.is_ascii_digit()) && digits.chars().filter(|c| c.is_alphabetic()).count() <= 1
    }

    pub fn is_integer(&self) -> bool {
        self.text.bytes().all(|byte| byte.is_ascii_digit())
    }

    pub fn is_dash(&self) -> bool {
        self.text.chars().all(|c| "-—–".contains(c))
    }

    pub fn has_letters(&self) -> bool {
        !self.is_figure() && self.text.contains(char::is_alphabetic)
    }

    pub fn overlap(&self, place: &Range<usize>) -> usize {
        self.place.end.min(place.end).saturating_sub(self.place.start.max(place.start))
    }

    pub fn append(&mut self, next: &Self) {
        self.place.end = next.place.end;
        self.text.extend([" ", &next.text]);
    }
}

/// The pieces as one. There has to be a first.
pub fn joined(pieces: &[Piece]) -> Piece {
    let mut whole = pieces[0].clone();
    pieces[1..].iter().for_each(|next| whole.append(next));
    whole
}

pub fn words(line: &str) -> Vec<Piece> {
    let (mut words, mut before) = (Vec::<Piece>::new(), ' ');
    for (index, sign) in line.chars().enumerate() {
        match words.last_mut() {
            _ if sign == ' ' || is_bar(sign) => {}
            Some(word) if word.place.end == index => {
                word.place.end += 1;
                word.text.push(sign);
            }
            last => {
                let is_close = before == ' ' && last.is_some_and(|word| word.place.end + 1 == index);
                words.push(Piece { place: index..index + 1, text: sign.into(), is_close });
            }
        }
        before = sign;
    }
    words
}

/// A wall between columns, or a corner or crossing of a frame.
pub fn is_bar(sign: char) -> bool {
    matches!(sign, '|' | '¦' | '─'..='╿') && !is_stroke(sign)
}

fn is_stroke(sign: char) -> bool {
    matches!(sign, '─' | '━' | '═' | '┄' | '┈' | '╌')
}

/// A ruled or empty line.
pub fn is_rule(line: &str) -> bool {
    line.chars().all(|sign| is_bar(sign) || " -=_+*~:!¯—".contains(sign))
}

/// A number, a date, a time, or a date with its time.
pub fn is_figure(text: &str) -> bool {
    let is_stamp = |word: &str| word.chars().all(|c| c.is_ascii_digit() || ".:/-TZ+".contains(c));
    let is_bounded = text.starts_with(|c: char| c.is_ascii_digit() || "+-−.".contains(c))
        && text.ends_with(|c: char| c.is_ascii_digit() || c == 'Z');
    is_bounded
        && match text.split_once(' ') {
            None => is_stamp(text) || text.matches([',', '.']).count() == 1 && number::parse(text).is_some(),
            Some((day, time)) => is_stamp(day) && is_stamp(time.trim_start()) && time.contains(':'),
        }
}

/// The line as a printer sets it, with one character to a place, and no strokes of a frame.
pub fn as_printed(line: &str) -> String {
    let (mut printed, mut width, mut before) = (String::new(), 0, ' ');
    let (mut signs, has_dashes) = (line.chars().peekable(), line.contains("--"));
    while let Some(sign) = signs.next() {
        let (shown, count) = match sign {
            '\t' => (' ', TAB_STOP - width % TAB_STOP),
            // A printer's command takes no room.
            '\x1B' => (signs.next().unwrap_or(sign), 0),
            '\x0C' if width > 0 => (' ', 2),
            _ if sign.is_control() || sign == '\u{feff}' => (sign, 0),
            _ if sign.is_whitespace() || is_stroke(sign) => (' ', 1),
            '+' if "-=".contains(before) || signs.peek().is_some_and(|next| "-=".contains(*next)) && has_dashes => {
                ('|', 1)
            }
            _ => (sign, 1),
        };
        printed.extend(std::iter::repeat_n(shown, count));
        (width, before) = (width + count, sign);
        // Tabs must not multiply a huge line.
        if width > LONGEST_LINE {
            printed.extend(signs);
            break;
        }
    }
    printed
}
