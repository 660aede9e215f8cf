//! Numbers typed as text.

use super::units::{MILLIMETRE, Unit};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum DecimalMark {
    Comma,
    Point,
}

/// Reads `1 234,5`, `1,234.5`, `−0.5`, `1,94E-05` or `1,94·10⁻⁵`. A lone comma is a decimal mark.
pub fn parse(text: &str) -> Option<f64> {
    let text = text.trim().trim_start_matches('\'');
    if !text.starts_with(|c: char| c.is_ascii_digit() || "+-−–.,".contains(c)) {
        return None;
    }
    let text = text.replace(['−', '–'], "-");
    let (mantissa, power) = split_power(&text)?;
    let sign = if mantissa.starts_with('-') { "-" } else { "" };
    let unsigned = mantissa.strip_prefix(['-', '+']).unwrap_or(mantissa).trim();
    let (whole, fraction) = match unsigned.rfind(['.', ',']) {
        Some(last) if unsigned.find(&unsigned[last..=last]) == Some(last) => (&unsigned[..last], &unsigned[last + 1..]),
        _ => (unsigned, ""),
    };
    let groups: Vec<&str> = whole.split([' ', '\u{a0}', '\u{202f}', '\'', '’', '.', ',']).collect();
    // `12 5` and `1.2.3` are slips, not numbers.
    let is_grouped =
        groups.len() == 1 || (1..=3).contains(&groups[0].len()) && groups[1..].iter().all(|group| group.len() == 3);
    let whole = groups.concat();
    let is_digits = whole.bytes().chain(fraction.bytes()).all(|byte| byte.is_ascii_digit());
    if !is_grouped || !is_digits || whole.len() + fraction.len() == 0 {
        return None;
    }
    format!("{sign}0{whole}.{fraction}0e{power}").parse().ok().filter(|number: &f64| number.is_finite())
}

fn split_power(text: &str) -> Option<(&str, i32)> {
    if let Some((mantissa, power)) = text.split_once(['e', 'E', 'е', 'Е']) {
        return Some((mantissa, power.parse().ok()?));
    }
    let Some((mantissa, rest)) = text.split_once(['·', '∙', '×', '*']) else { return Some((text, 0)) };
    // Without a raised or marked power, `2×100` would pass for 2·10⁰.
    let power =
        rest.trim_start().strip_prefix("10").filter(|power| !power.starts_with(|c: char| c.is_ascii_digit()))?;
    let lowered =
        |c: char| "⁰¹²³⁴⁵⁶⁷⁸⁹⁻".chars().zip("0123456789-".chars()).find(|pair| pair.0 == c).map_or(c, |pair| pair.1);
    Some((mantissa, power.trim_start_matches('^').chars().map(lowered).collect::<String>().parse().ok()?))
}

/// Whether the text's one separator could as well group thousands, as in `1,234`.
pub fn may_group_thousands(text: &str, mark: char) -> bool {
    let is_digits = |part: &str| part.bytes().all(|byte| byte.is_ascii_digit());
    text.trim_start_matches(['-', '−', '+']).split_once(mark).is_some_and(|(whole, rest)| {
        (1..=3).contains(&whole.len())
            && !whole.starts_with('0')
            && rest.len() == 3
            && is_digits(whole)
            && is_digits(rest)
    })
}

/// The decimal mark of a number that can be read in one way only.
pub fn certain_decimal_mark(text: &str) -> Option<DecimalMark> {
    let mark = text.chars().rfind(|c| matches!(c, '.' | ','))?;
    let is_certain = text.matches(mark).count() == 1 && !may_group_thousands(text, mark) && parse(text).is_some();
    is_certain.then_some(if mark == ',' { DecimalMark::Comma } else { DecimalMark::Point })
}

/// A number with words after it, such as `120 м`: the number's text and the words.
pub fn split_suffix(text: &str) -> Option<(&str, &str)> {
    let (number, suffix) = text.split_at(text.find(|c: char| c.is_alphabetic() || "°%(".contains(c))?);
    parse(number).map(|_| (number.trim(), suffix))
}

/// The top of a scale that begins at zero: `16` of `0…16` or `0-16`.
pub fn top_of_scale(text: &str) -> Option<&str> {
    let rest = text.strip_prefix('0')?.trim_start();
    ["...", "..", "…", "-", "–", "—", "÷"].iter().find_map(|mark| rest.strip_prefix(mark)).map(str::trim_start)
}

pub const DIAMETER_SIGNS: [char; 4] = ['Ø', 'ø', '⌀', '∅'];

/// A pipe's outer diameter and wall, as in `219х6` or `Ø 219×6,0 мм`.
pub fn outer_and_wall(text: &str) -> Option<(f64, f64)> {
    let (outer, wall) = text.trim_start_matches(DIAMETER_SIGNS).split_once(['х', 'Х', 'x', 'X', '×', '*'])?;
    let in_millimetres = split_suffix(wall).filter(|(_, unit)| Unit::parse(unit) == Some(MILLIMETRE));
    let wall = in_millimetres.map_or(wall, |(wall, _)| wall);
    Some((parse(outer)?, parse(wall)?))
}

/// The figure of `Ду150`, `DN 150` or `2Ду150`.
pub fn nominal(text: &str) -> Option<&str> {
    let sign = text.find(|c: char| c.is_alphabetic() || c == '×' || DIAMETER_SIGNS.contains(&c))?;
    let figure = text[sign..].trim_start_matches(|c: char| !c.is_ascii_digit());
    ["", "2"].contains(&text[..sign].trim()).then_some(figure).filter(|figure| !figure.is_empty())
}

/// The only number in a text, and its digits.
pub fn among_words(text: &str) -> Option<(f64, &str)> {
    let (first, last) = (text.find(|c: char| c.is_ascii_digit())?, text.rfind(|c: char| c.is_ascii_digit())?);
    let signed = text[..first].strip_suffix(['-', '−']).filter(|before| before.is_empty() || before.ends_with(' '));
    let digits = &text[signed.map_or(first, str::len)..=last];
    Some((parse(digits)?, digits))
}
