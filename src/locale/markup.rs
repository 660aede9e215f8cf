//! The inline markup of labels and prose: `*bold*`, `$italic$`, `~sub~` and `^super^`.
//! A backslash makes the next character plain, which is how users' text stays text.

use serde::Serialize;

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize)]
pub struct Style {
    pub bold: bool,
    pub italic: bool,
    pub subscript: bool,
    pub superscript: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Span {
    pub text: String,
    #[serde(flatten)]
    pub style: Style,
}

const MARKS: [char; 5] = ['\\', '*', '$', '~', '^'];
/// These begin a heading, a list item or a directive at the start of a line of prose.
const LINE_MARKS: [char; 6] = ['#', '-', '+', '@', '>', '|'];

/// Brackets around a reference until the numbers are known. Escaped text cannot hold them.
pub const REFERENCE_OPENS: char = '\u{1}';
pub const REFERENCE_CLOSES: char = '\u{2}';

/// Stands for the number of a table, a figure or an annex.
pub fn reference(key: &str) -> String {
    format!("{REFERENCE_OPENS}{key}{REFERENCE_CLOSES}")
}

pub fn escape(text: &str) -> String {
    let mut escaped = String::with_capacity(text.len());
    for character in text.chars() {
        if MARKS.contains(&character) || LINE_MARKS.contains(&character) {
            escaped.push('\\');
        }
        escaped.push(if character.is_control() { ' ' } else { character });
    }
    escaped
}

/// Visits each character that is shown, with its style.
pub fn walk(markup: &str, mut visit: impl FnMut(char, Style)) {
    let mut style = Style::default();
    let mut characters = markup.chars();
    while let Some(character) = characters.next() {
        match character {
            '*' => style.bold ^= true,
            '$' => style.italic ^= true,
            '~' => style.subscript ^= true,
            '^' => style.superscript ^= true,
            '\\' => visit(characters.next().unwrap_or('\\'), style),
            _ => visit(character, style),
        }
    }
}

pub fn parse(markup: &str) -> Vec<Span> {
    let mut spans: Vec<Span> = Vec::new();
    walk(markup, |character, style| match spans.last_mut() {
        Some(span) if span.style == style => span.text.push(character),
        _ => spans.push(Span { text: character.into(), style }),
    });
    spans
}

/// The text without styles; powers keep their meaning as Unicode superscripts.
pub fn plain(markup: &str) -> String {
    let raised = |character| {
        let index = "0123456789−".chars().position(|plain| plain == character);
        index.and_then(|index| "⁰¹²³⁴⁵⁶⁷⁸⁹⁻".chars().nth(index)).unwrap_or(character)
    };
    parse(markup)
        .into_iter()
        .map(|span| if span.style.superscript { span.text.chars().map(raised).collect() } else { span.text })
        .collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn escaped_text_comes_out_as_typed() {
        let typed = r"- #panic() *a* $b$ ~c~ ^2^ \ @table x";
        assert_eq!(parse(&escape(typed)), [Span { text: typed.into(), style: Style::default() }]);
    }

    #[test]
    fn a_power_survives_as_plain_text() {
        assert_eq!(plain("$K$~э~ 1,94·10^−5^"), "Kэ 1,94·10⁻⁵");
    }
}
