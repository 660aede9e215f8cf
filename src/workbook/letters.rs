//! Letters as people type them: the same whatever their case and alphabet.

/// A letter in lower case, with look-alikes of the Latin and Cyrillic alphabets made one.
pub fn fold(character: char) -> char {
    let lower = match character {
        'а'..='я' => return character,
        'А'..='Я' => char::from_u32(character as u32 + 32).unwrap_or(character),
        _ => character.to_lowercase().next().unwrap_or(character),
    };
    match lower {
        'a' => 'а',
        'b' => 'в',
        'c' => 'с',
        'e' | 'ё' | 'ë' => 'е',
        'h' => 'н',
        'i' => 'і',
        'ï' => 'ї',
        '∑' => 'σ',
        '∆' => 'δ',
        '⌀' | '∅' => 'ø',
        'k' => 'к',
        'm' => 'м',
        'o' => 'о',
        'p' => 'р',
        't' => 'т',
        'x' => 'х',
        'y' => 'у',
        '‐' | '‒' | '–' | '—' | '−' => '-',
        '’' | 'ʼ' | '`' | '‘' => '\'',
        '«' | '»' | '“' | '”' | '„' => '"',
        other => other,
    }
}

/// As `char::is_alphanumeric`, which is slow for all but ASCII.
pub fn is_letter_or_digit(character: char) -> bool {
    matches!(character, 'А'..='я') || character.is_alphanumeric()
}

/// The key of a word from a fixed list, where punctuation means nothing either.
pub fn word_key(word: &str) -> String {
    word.chars().filter(|&c| is_letter_or_digit(c) || c == '+').map(fold).collect()
}
