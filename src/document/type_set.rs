//! Measures and wraps text in the report's fonts. Tables and figures are painted with these very
//! glyphs, so what fits here fits on the page.

use std::sync::LazyLock;

use ttf_parser::Face;

use crate::locale::Language;
use crate::locale::markup::{self, Style};

/// Regular, bold and italic, then the font of formulas, which also has rarer signs.
pub const FONTS: [&[u8]; 4] = [
    include_bytes!("../../fonts/LiberationSerif-Regular.ttf"),
    include_bytes!("../../fonts/LiberationSerif-Bold.ttf"),
    include_bytes!("../../fonts/LiberationSerif-Italic.ttf"),
    include_bytes!("../../fonts/NewCMMath-Book.otf"),
];
const FALLBACK: usize = 3;
/// Stands for a character that no font has, since PDF/A allows none.
pub const MISSING: char = '□';
const SCRIPT_SCALE: f64 = 0.72;
/// Latin, Greek and Cyrillic end here.
const COMMON_CHARACTERS: u32 = 0x500;

#[derive(Clone, Copy, Debug)]
pub struct Glyph {
    pub character: char,
    pub font: usize,
    pub id: u16,
    /// In ems of its own size.
    pub advance: f64,
    pub style: Style,
}

impl Glyph {
    /// Its size, and the height of its baseline, in ems of the text's size.
    pub fn scale_and_rise(&self) -> (f64, f64) {
        match self.style {
            Style { superscript: true, .. } => (SCRIPT_SCALE, 0.35),
            Style { subscript: true, .. } => (SCRIPT_SCALE, -0.15),
            _ => (1.0, 0.0),
        }
    }
}

fn look_up(font: usize, character: char) -> Option<(u16, f64)> {
    type Common = Vec<Option<(u16, f64)>>;
    fn in_face(face: &Face, character: char) -> Option<(u16, f64)> {
        let id = face.glyph_index(character).filter(|id| id.0 != 0)?;
        Some((id.0, f64::from(face.glyph_hor_advance(id)?) / f64::from(face.units_per_em())))
    }
    static FACES: LazyLock<[(Face, Common); 4]> = LazyLock::new(|| {
        FONTS.map(|bytes| {
            let face = Face::parse(bytes, 0).expect("the built-in fonts parse");
            let common = (0..COMMON_CHARACTERS).map(|code| in_face(&face, char::from_u32(code)?)).collect();
            (face, common)
        })
    });
    let (face, common) = &FACES[font];
    common.get(character as usize).copied().unwrap_or_else(|| in_face(face, character))
}

/// PDF/A also bars private-use characters, which some fonts have.
pub fn is_printable(character: char) -> bool {
    let is_barred =
        character.is_control() || matches!(character, '\u{e000}'..='\u{f8ff}' | '\u{feff}' | '\u{fffe}' | '\u{ffff}');
    !is_barred && [0, FALLBACK].into_iter().any(|font| look_up(font, character).is_some())
}

fn glyph(character: char, style: Style) -> Glyph {
    let character = if is_printable(character) { character } else { MISSING };
    let preferred = if style.bold {
        1
    } else if style.italic {
        2
    } else {
        0
    };
    let found = [preferred, 0, FALLBACK].into_iter().find_map(|font| Some((font, look_up(font, character)?)));
    let (font, (id, advance)) = found.unwrap_or_default();
    Glyph { character, font, id, advance, style }
}

pub fn shape(text: &str) -> Vec<Glyph> {
    let mut glyphs = Vec::with_capacity(text.len());
    markup::walk(text, |character, style| glyphs.push(glyph(character, style)));
    glyphs
}

/// In ems.
pub fn width(glyphs: &[Glyph]) -> f64 {
    glyphs.iter().map(|glyph| glyph.advance * glyph.scale_and_rise().0).sum()
}

/// In points.
pub fn measure(text: &str, size: f64) -> f64 {
    width(&shape(text)) * size
}

/// The widest run between two places where a line may break, in ems.
pub fn widest_word(glyphs: &[Glyph]) -> f64 {
    glyphs.split(|glyph| glyph.character == ' ').map(width).fold(0.0, f64::max)
}

/// Breaks text into lines no wider than `room` ems. A word that is wider is hyphenated if a
/// language is given, and cut after a slash, or anywhere, if that is not enough.
pub fn wrap(glyphs: &[Glyph], room: f64, language: Option<Language>) -> Vec<Vec<Glyph>> {
    let room = room + 1e-6;
    let mut lines = Vec::new();
    let mut rest = glyphs;
    while width(rest) > room && rest.len() > 1 {
        let mut used = 0.0;
        let overflows = |glyph: &Glyph| {
            used += width(std::slice::from_ref(glyph));
            used > room
        };
        let fitting = rest.iter().position(overflows).unwrap_or(rest.len() - 1).max(1);
        let space = rest[..=fitting].iter().rposition(|glyph| glyph.character == ' ');
        let slash = rest[..fitting].iter().rposition(|glyph| glyph.character == '/');
        let (end, is_hyphenated) = match space {
            Some(space) => (space, false),
            None => language
                .and_then(|language| syllable_end(rest, room, language))
                .map_or((slash.map_or(fitting, |slash| slash + 1), false), |end| (end, true)),
        };
        let mut line = rest[..end].to_vec();
        if is_hyphenated && rest[end - 1].character != '-' {
            line.push(glyph('-', rest[end - 1].style));
        }
        lines.push(line);
        rest = &rest[end + usize::from(space.is_some())..];
    }
    lines.push(rest.to_vec());
    lines
}

fn syllables(word: &str, language: Language) -> hypher::Syllables<'_> {
    let language = match language {
        Language::Russian => hypher::Lang::Russian,
        Language::Ukrainian => hypher::Lang::Ukrainian,
        Language::English => hypher::Lang::English,
    };
    hypher::hyphenate(word, language)
}

/// Markup in which a word processor may break the words that are wider than `room` ems.
pub fn with_soft_hyphens(text: &str, room: f64, language: Language) -> String {
    let word = |word: &str| {
        let letters = word.trim_matches(|own: char| !own.is_alphabetic());
        match measure(word, 1.0) > room
            && (1..=40).contains(&letters.chars().count())
            && letters.chars().all(char::is_alphabetic)
        {
            true => word.replacen(letters, &syllables(letters, language).join("\u{ad}"), 1),
            false => word.to_owned(),
        }
    };
    Vec::from_iter(text.split(' ').map(word)).join(" ")
}

/// The last break in the first word that leaves room for a hyphen.
fn syllable_end(glyphs: &[Glyph], room: f64, language: Language) -> Option<usize> {
    const HYPHEN: f64 = 0.34;
    let start = glyphs.iter().position(|glyph| glyph.character.is_alphabetic())?;
    let word: String =
        glyphs[start..].iter().map(|glyph| glyph.character).take_while(|c| c.is_alphabetic()).take(40).collect();
    let length = word.chars().count();
    let ends = syllables(&word, language).scan(start, |end, syllable| {
        *end += syllable.chars().count();
        Some(*end)
    });
    ends.filter(|&end| end < start + length && width(&glyphs[..end]) + HYPHEN <= room).last()
}

/// The user's text as markup, cut short with an ellipsis if it is wider than `room` points.
pub fn shortened(text: &str, room: f64, size: f64) -> String {
    let whole = markup::escape(text);
    if measure(&whole, size) <= room {
        return whole;
    }
    // A name's first number, or else its end, is what tells it from its neighbours.
    let characters: Vec<char> = text.chars().collect();
    let number = characters.iter().position(char::is_ascii_digit);
    let end =
        number.map_or(characters.len(), |at| at + characters[at..].iter().take_while(|c| !c.is_whitespace()).count());
    let cut = |kept: usize| {
        let tail = (kept / 3).max(number.map_or(0, |at| (end - at + 3).min(kept)));
        let parts = match kept >= end {
            true if number.is_some() && characters[end..].iter().all(|c| !c.is_ascii_digit()) => {
                [&characters[..kept], &[]]
            }
            true => [&characters[..kept - kept / 3], &characters[characters.len() - kept / 3..]],
            false => [&characters[..kept - tail], &characters[end - tail..end]],
        };
        markup::escape(&parts.map(String::from_iter).join("…"))
    };
    (1..characters.len().min(80))
        .rev()
        .map(cut)
        .find(|text| measure(text, size) <= room)
        .unwrap_or_else(|| "…".to_owned())
}

/// As [`shortened`], but both nodes of a span such as `A – B` keep a part of their names.
pub fn shortened_span(text: &str, room: f64, size: f64) -> String {
    const DASH: &str = " – ";
    let Some((from, to)) = text.split_once(DASH) else { return shortened(text, room, size) };
    let room = room - measure(DASH, size);
    let share = |other: &str| room - measure(&markup::escape(other), size).min(room / 2.0) + 1e-6;
    [shortened(from, share(to), size), shortened(to, share(from), size)].join(DASH)
}

/// Keeps a person's initials with each other and with the surname.
pub fn bind_initials(name: &str) -> String {
    let is_initials = |word: &str| word.ends_with('.') && word.split(['.', '-']).all(|part| part.chars().count() <= 2);
    let words: Vec<&str> = name.split_whitespace().collect();
    let mut bound = words.first().copied().unwrap_or_default().to_owned();
    for pair in words.windows(2) {
        bound.push(if pair.iter().any(|word| is_initials(word)) { '\u{a0}' } else { ' ' });
        bound.push_str(pair[1]);
    }
    bound
}

/// Keeps a dash with the word before it, a number with its unit, and `п. 3.8` or `h = 1` whole.
pub fn bind_words(text: &str) -> String {
    let mut words = text.split(' ');
    let mut before = words.next().unwrap_or_default();
    let mut bound = before.to_owned();
    for word in words {
        let bare = word.trim_end_matches([',', '.', ';', ')', '*']);
        let is_unit = [
            "м",
            "мм",
            "m",
            "mm",
            "%",
            "кВт",
            "kW",
            "кН",
            "kN",
            "Гкал",
            "Gcal",
            "ч",
            "год",
            "h",
            "шт",
            "кВт·ч",
            "м²",
            "м³",
        ]
        .contains(&bare)
            || bare.starts_with('°')
            || bare.contains('/') && bare.chars().count() < 9;
        let is_number = |text: &str| text.starts_with(|c: char| c.is_ascii_digit());
        let is_abbreviation =
            before.ends_with('.') && before.trim_start_matches('(').chars().count() <= 3 && !is_number(before);
        let is_bound = ["–", "="].contains(&word)
            // A firm's legal form stays with its name.
            || word.starts_with('«') && (2..=5).contains(&before.chars().count()) && before.chars().all(char::is_uppercase)
            || before.starts_with('(') && word.ends_with(')') && before.chars().count() + word.chars().count() < 12
            || is_unit && before.ends_with(|c: char| c.is_ascii_digit())
            || is_number(word) && (before == "=" || before == "№" || is_abbreviation);
        bound.push(if is_bound { '\u{a0}' } else { ' ' });
        bound.push_str(word);
        before = word;
    }
    bound
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_shortened_span_keeps_its_dash_and_its_short_node() {
        let short = shortened_span("Тепловая камера на пересечении улиц Ленина и Мира – т.7", 100.0, 9.0);
        assert!(short.ends_with(" – т.7") && short.contains('…') && measure(&short, 9.0) <= 100.001, "{short}");
    }

    #[test]
    fn initials_stay_with_the_surname() {
        assert_eq!(bind_initials("И. О. Фамилия"), "И.\u{a0}О.\u{a0}Фамилия");
        assert_eq!(bind_initials("Фамилия Имя Отчество"), "Фамилия Имя Отчество");
    }

    #[test]
    fn a_ratio_breaks_at_its_slash() {
        let glyphs = shape("ΔH/ΔH");
        assert_eq!(wrap(&glyphs, width(&glyphs[..4]), None)[0].len(), 3);
    }
}
