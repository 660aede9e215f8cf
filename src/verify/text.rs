//! The words and figures of a PDF's pages.

use crate::document::type_set;
use crate::job::pdf_file::Pdf;
use crate::locale::{Language, Locale, Message};

/// What is left of a text when its spacing and its line breaks cannot be relied on.
pub fn squeezed(text: &str) -> String {
    let is_kept = |own: &char| own.is_alphanumeric() && type_set::is_printable(*own) || ".,−<>".contains(*own);
    text.chars().filter(is_kept).collect()
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Figure {
    pub value: f64,
    /// Of its last digit.
    pub unit: f64,
}

/// The unsigned numbers of a text, such as `3 594 428`, `0,93` and `1,58·10−5`.
pub fn figures(text: &str, language: Language) -> Vec<Figure> {
    fn digits(text: &str) -> (&str, &str) {
        text.split_at(text.find(|own: char| !own.is_ascii_digit()).unwrap_or(text.len()))
    }
    let (mut all, mut rest) = (Vec::new(), text);
    while let Some(start) = rest.find(|own: char| own.is_ascii_digit()) {
        let (mut whole, mut power) = (String::new(), 0);
        let mut next = Some(digits(&rest[start..]));
        while let Some((group, after)) = next {
            (whole, rest) = (whole + group, after);
            next = rest.strip_prefix(['\u{a0}', '\u{202f}']).map(digits).filter(|(group, _)| group.len() == 3);
        }
        let point = if language == Language::English { '.' } else { ',' };
        if let Some((decimals, after)) = rest.strip_prefix(point).map(digits).filter(|own| !own.0.is_empty()) {
            (whole, rest, power) = (whole + decimals, after, -(decimals.len() as i32));
        }
        if let Some(raised) = rest.strip_prefix("·10").map(str::trim_start) {
            let (exponent, after) = digits(raised.trim_start_matches('−'));
            (rest, power) = (
                after,
                power + exponent.parse::<i8>().map_or(0, i32::from) * if raised.starts_with('−') { -1 } else { 1 },
            );
        }
        let unit = 10_f64.powi(power);
        all.push(Figure { value: whole.parse::<f64>().unwrap_or_default() * unit, unit });
    }
    all
}

/// The fingerprint among a page's words.
pub fn code(words: &[String]) -> Option<String> {
    let is_group = |group: &str| group.len() == 4 && group.chars().all(|own| own.is_ascii_hexdigit());
    words.iter().rfind(|word| word.len() == 19 && word.split('-').all(is_group)).cloned()
}

pub struct Pages {
    pub raw: Vec<String>,
    /// Squeezed, and without the lines that every page has.
    pub bodies: Vec<String>,
}

impl Pages {
    /// Every page after the first must bear the fingerprint, and its own number if the pages are numbered in words.
    pub fn read(pdf: &Pdf, fingerprint: &str, locale: &Locale, differences: &mut Vec<Message>) -> Self {
        let raw = pdf.texts();
        let [page, of, draft] = ["page", "page-of", "page-draft"].map(|label| squeezed(&locale.label(label)));
        let stamp = squeezed(&locale.text(&Message::new("page-fingerprint").with("code", fingerprint)));
        let is_numbered =
            raw.iter().zip(1..).any(|(text, number)| squeezed(text).contains(&format!("{page}{number}{of}")));
        let body = |(text, number): (&String, usize)| {
            let (text, line) = (squeezed(text), format!("{page}{number}{of}{}", raw.len()));
            if number > 1 && !text.contains(&squeezed(fingerprint)) {
                differences.push(Message::new("differs-foreign-page").with("page", number));
            } else if is_numbered && number > 1 && !text.contains(&line) {
                differences.push(Message::new("differs-page-number").with("page", number));
            }
            let text = text.replacen(&line, "", 1).replacen(&stamp, "", 1);
            let (text, bare) = (text.trim_start_matches(&draft).trim_end_matches(&draft), number.to_string());
            let unnumbered = if locale.language == Language::Ukrainian {
                text.strip_prefix(&bare)
            } else {
                text.strip_suffix(&bare)
            };
            unnumbered.filter(|_| !is_numbered).unwrap_or(text).to_owned()
        };
        Self { bodies: raw.iter().zip(1..).map(body).collect(), raw }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn figures_are_read_with_their_groups_decimals_and_powers() {
        let read = figures("3\u{a0}594\u{a0}428 ккал, 108 236 0,93 и 1,58·10\n−5", Language::Russian);
        let expected = [(3_594_428.0, 1.0), (108.0, 1.0), (236.0, 1.0), (0.93, 0.01), (1.58e-5, 1e-7)];
        assert_eq!(read.len(), expected.len());
        assert!(
            read.iter()
                .zip(expected)
                .all(|(own, (value, unit))| (own.value / value * own.unit / unit - 1.0).abs() < 1e-9)
        );
    }
}
