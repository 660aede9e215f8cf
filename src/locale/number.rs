//! Rounding for print. Nothing is rounded anywhere else.

pub const DASH: &str = "–";

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Digits {
    /// Exactly this many decimals.
    Fixed(u8),
    /// At most this many decimals: for figures that the user typed.
    UpTo(u8),
    /// Three significant digits and a power of ten.
    Scientific,
}

impl Digits {
    pub fn print_alike(self, one: f64, other: f64) -> bool {
        format(one, self, '.') == format(other, self, '.')
    }
}

/// The number as markup; a dash if it is not finite.
pub fn format(value: f64, digits: Digits, decimal_mark: char) -> String {
    if !value.is_finite() {
        return DASH.to_owned();
    }
    let text = match digits {
        Digits::Fixed(decimals) if value.abs() < 1e12 => fixed(value, decimals),
        Digits::UpTo(decimals) if value.abs() < 1e12 => {
            let text = fixed(value, decimals);
            if decimals == 0 { text } else { text.trim_end_matches('0').trim_end_matches('.').to_owned() }
        }
        _ => scientific(value),
    };
    text.replace('.', decimal_mark.encode_utf8(&mut [0; 4])).replace('-', "−")
}

/// Halves go away from zero, as in a spreadsheet, so that the PDF and the workbook agree.
fn fixed(value: f64, decimals: u8) -> String {
    let nudged = value * (1.0 + 4.0 * f64::EPSILON);
    let text = format!("{:.*}", usize::from(decimals), nudged.abs());
    let is_zero = text.bytes().all(|byte| matches!(byte, b'0' | b'.'));
    let sign = if value < 0.0 && !is_zero { "-" } else { "" };
    let (whole, fraction) = text.split_at(text.find('.').unwrap_or(text.len()));
    let mut grouped = String::from(sign);
    for (index, digit) in whole.chars().enumerate() {
        if whole.len() > 4 && index > 0 && (whole.len() - index) % 3 == 0 {
            grouped.push('\u{a0}');
        }
        grouped.push(digit);
    }
    grouped + fraction
}

fn scientific(value: f64) -> String {
    let text = format!("{value:.2e}");
    match text.split_once('e') {
        _ if value == 0.0 => "0".to_owned(),
        Some((mantissa, "0")) => mantissa.to_owned(),
        Some((mantissa, power)) => format!("{mantissa}·10^{power}^"),
        None => text,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn prints_as_an_official_report_does() {
        for (value, digits, expected) in [
            (1.94e-5, Digits::Scientific, "1,94·10^−5^"),
            (2.675, Digits::Fixed(2), "2,68"),
            (0.125, Digits::Fixed(2), "0,13"),
            (-0.001, Digits::Fixed(2), "0,00"),
            (-1.5, Digits::UpTo(3), "−1,5"),
            (100.0, Digits::UpTo(2), "100"),
            (1998.0, Digits::UpTo(0), "1998"),
            (1_643_000.0, Digits::Fixed(0), "1\u{a0}643\u{a0}000"),
            (f64::NAN, Digits::Fixed(1), DASH),
        ] {
            assert_eq!(format(value, digits, ','), expected);
        }
    }
}
