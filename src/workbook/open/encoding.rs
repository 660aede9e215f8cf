//! Bytes as text, in the encoding that they state or seem to have.

use std::borrow::Cow;
use std::collections::BTreeSet;

use encoding_rs::{Encoding, IBM866, KOI8_U, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1251, WINDOWS_1252};

/// How much of a file its encoding is judged by.
const SAMPLE_BYTES: usize = 1_000_000;

pub fn decode(bytes: &[u8]) -> Cow<'_, str> {
    let sample = &bytes[..bytes.len().min(SAMPLE_BYTES)];
    // In UTF-16 every other byte of Latin or Cyrillic text is 0 or 4, and in a ruled line 0x25.
    let is_high_half = |first: usize| {
        let halves = || sample.iter().skip(first).step_by(2);
        halves().filter(|byte| matches!(byte, 0 | 4 | 0x25)).count() * 3 > sample.len() && sample.contains(&0)
    };
    let encoding = match () {
        () if is_high_half(1) => UTF_16LE,
        () if is_high_half(0) => UTF_16BE,
        () if is_utf_8(bytes) => UTF_8,
        () => stated(sample).unwrap_or_else(|| code_page(sample)),
    };
    // A byte order mark overrules the guess.
    encoding.decode(bytes).0
}

/// The encoding of the texts in a binary file.
pub fn of_texts<'a>(texts: impl Iterator<Item = &'a [u8]>) -> &'static Encoding {
    let letters = Vec::from_iter(texts.take(SAMPLE_BYTES)).join(&b' ');
    if !letters.is_ascii() && is_utf_8(&letters) { UTF_8 } else { code_page(&letters) }
}

/// A few broken bytes do not outweigh letters that a code page would hardly give by chance.
fn is_utf_8(bytes: &[u8]) -> bool {
    let broken = bytes.utf8_chunks().filter(|chunk| !chunk.invalid().is_empty()).count();
    let is_familiar = |c: &char| matches!(c, 'Ё'..='ґ' | '°' | '№' | '─'..='╬');
    bytes.utf8_chunks().flat_map(|chunk| chunk.valid().chars()).filter(is_familiar).take(broken).count() == broken
}

/// The code page that HTML or XML names. The Western one is often only a program's default.
fn stated(bytes: &[u8]) -> Option<&'static Encoding> {
    let head = String::from_utf8_lossy(&bytes[..bytes.len().min(2000)]).to_ascii_lowercase();
    let (_, rest) = head.split_once("charset=").or_else(|| head.split_once("encoding="))?;
    let label = rest.trim_start_matches(['"', '\'']).split(['"', '\'', ' ', '>', ';', '/']).next()?;
    Encoding::for_label(label.as_bytes()).filter(|&encoding| encoding.is_single_byte() && encoding != WINDOWS_1252)
}

/// Letters are weighed here because a general detector goes astray on short files of abbreviations.
/// A word counts once, however many rows repeat it, and a rare code page has to win clearly.
fn code_page(bytes: &[u8]) -> &'static Encoding {
    let words = bytes.split(|byte| byte.is_ascii() && !byte.is_ascii_alphabetic()).filter(|word| !word.is_ascii());
    let words: BTreeSet<_> = words.take(SAMPLE_BYTES).collect();
    let score = |&(encoding, handicap): &(&'static Encoding, i64)| {
        words.iter().map(|word| likeness(&encoding.decode_without_bom_handling(word).0)).sum::<i64>() - handicap
    };
    let candidates = [(KOI8_U, 12), (WINDOWS_1252, 2), (IBM866, 0), (WINDOWS_1251, 0)];
    candidates.into_iter().max_by_key(score).map_or(WINDOWS_1251, |(encoding, _)| encoding)
}

/// A wrong code page turns common letters into rare ones or into signs, and swaps their case.
fn likeness(word: &str) -> i64 {
    let padded: Vec<char> = format!(" {word} ").chars().collect();
    let score = |&[before, sign, after]: &[char; 3]| {
        let weight = match sign.to_lowercase().next().unwrap_or(sign) {
            _ if sign.is_ascii() => return 0,
            '─' | '═' if before == sign => 3,
            _ if before == sign && sign == after => -4,
            '²' | '³' if before == 'm' => 8,
            '│' | '║' if !before.is_alphabetic() && !after.is_alphabetic() => 4,
            'о' | 'а' | 'е' | 'и' | 'н' | 'т' | 'і' | 'р' | 'с' => 3,
            'л' | 'в' | 'к' | 'м' | 'д' | 'п' | 'у' | '°' | '№' => 2,
            'ъ' | 'ё' | 'ґ' => -1,
            'я' | 'ы' | 'ь' | 'г' | 'з' | 'б' | 'ч' => 1,
            'а'..='я' | 'ї' | 'є' | '│' | '║' | '–' | '—' | '«' | '»' | '·' | '’' | '\u{a0}' => 0,
            'ß'..='ÿ' if before.is_ascii_alphabetic() && after.is_ascii_alphabetic() => 3,
            _ => -4,
        };
        let is_case_swapped = !before.is_ascii() && before.is_lowercase() && sign.is_uppercase();
        weight - 4 * i64::from(is_case_swapped)
    };
    padded.array_windows().map(score).sum()
}
