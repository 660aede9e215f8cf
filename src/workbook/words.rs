//! The fixed words that a workbook may use, in all three languages at once.

use std::collections::{HashMap, HashSet};
use std::sync::{LazyLock, RwLock};

use super::letters::word_key;
use crate::locale::Locale;

/// Whether the text is a spelling of this label, in any language.
pub fn is(label: &'static str, text: &str) -> bool {
    has_key(label, &word_key(text))
}

pub fn has_key(label: &'static str, key: &str) -> bool {
    static KEYS: LazyLock<RwLock<HashMap<&str, HashSet<String>>>> = LazyLock::new(RwLock::default);
    if let Some(keys) = KEYS.read().ok().as_ref().and_then(|known| known.get(label)) {
        return keys.contains(key);
    }
    let keys: HashSet<_> =
        Locale::all().flat_map(|locale| locale.spellings(label)).map(|word| word_key(&word)).collect();
    let is_known = keys.contains(key);
    if let Ok(mut known) = KEYS.write() {
        known.insert(label, keys);
    }
    is_known
}

/// Whether a word of the text is a spelling of this label, or with the next begins as one of over three letters.
pub fn mentions(label: &'static str, text: &str) -> bool {
    let words = Vec::from_iter(text.split(|c: char| !c.is_alphabetic()).filter(|word| !word.is_empty()).map(word_key));
    (0..words.len()).any(|first| {
        let rest = words[first..].iter().take(2).cloned().collect::<String>() + " ";
        has_key(label, &words[first]) || rest.char_indices().skip(4).any(|(end, _)| has_key(label, &rest[..end]))
    })
}

/// A dash or a word such as «нет» where a value could be.
pub fn is_nothing(text: &str) -> bool {
    is_dash(text) || !text.starts_with(|c: char| c.is_ascii_digit()) && is("word-nothing", text)
}

pub fn is_dash(text: &str) -> bool {
    text.chars().all(|c| "-‐‒–—−_ ".contains(c))
}

/// The month, from 1, that a word names in full or by at least three letters.
pub fn month(word: &str) -> Option<i16> {
    static MONTHS: LazyLock<Vec<(String, i16)>> = LazyLock::new(|| {
        let spellings = |month| Locale::all().flat_map(move |locale| locale.spellings(&format!("month-{month}")));
        (1..=12).flat_map(|month| spellings(month).map(move |name| (word_key(&name), month))).collect()
    });
    let key = word_key(word);
    MONTHS.iter().find(|(name, _)| key.chars().count() >= 3 && name.starts_with(&key)).map(|(_, month)| *month)
}

pub fn roman_month(text: &str) -> Option<i16> {
    (1..)
        .zip("I II III IV V VI VII VIII IX X XI XII".split(' '))
        .find(|(_, numeral)| word_key(numeral) == word_key(text))
        .map(|(month, _)| month)
}

/// A label that begins as that of a row of totals or means does.
#[derive(Clone, Copy, Debug)]
pub struct Summary {
    pub is_mean: bool,
    /// «Итого» or «Сумма», with nothing after it.
    pub is_bare: bool,
    /// «Всего по сети», which is nobody's name as «Всего понемногу» may be.
    pub is_certain: bool,
}

/// «Итого», «Общий итог», «Всего по сети» or «Средние значения», but not «Средняя школа».
pub fn summary(text: &str) -> Option<Summary> {
    let words: Vec<&str> = text.split([' ', ':', ',', '/']).filter(|word| !word.is_empty()).take(3).collect();
    let first = *words.first()?;
    let length = if words.len() > 1 && is("word-total", &words[..2].concat()) { 2 } else { 1 };
    let is_total = length == 2 || first == "∑" || is("word-total", first);
    let is_bare = words.len() == length;
    let is_certain = words.get(length).is_some_and(|next| is("word-after-mean", next) || is("word-total", next));
    let is_summary = is_total || (is_bare || is_certain) && is("word-mean", first);
    is_summary.then_some(Summary { is_mean: !is_total, is_bare, is_certain })
}

/// «То же», `-"-` or `-//-`: as in the row above.
pub fn is_ditto(text: &str) -> bool {
    let is_mark = |c: char| "\"«»“”„″〃/'".contains(c);
    text.contains(is_mark) && is_dash(&text.replace(is_mark, "")) || is("word-ditto", text)
}

/// A table's title or a note under it.
pub fn is_note(text: &str) -> bool {
    let first = text.split([' ', ':', '.']).next().unwrap_or_default();
    text.starts_with('*') || is("word-note", first) || is_continuation(text)
}

/// «Продолжение таблицы», «Окончание», «Table B.1 (continued)».
pub fn is_continuation(text: &str) -> bool {
    let has = |label| text.split([' ', ':', '.']).take(5).any(|word| is(label, word));
    has("word-continued") && (has("word-table") || !text.contains(' '))
}

/// The caption that an export's field name, such as ZuluThermo's `Dpod`, stands for; any other text as it is.
pub fn spelt_out(text: &str) -> &str {
    static CAPTIONS: LazyLock<HashMap<String, String>> = LazyLock::new(|| {
        let lists = Vec::from_iter(Locale::all().filter_map(|locale| locale.attribute("export-fields", "names")));
        let pair = |pair: String| {
            pair.split_once('=').map(|(name, caption)| (name.trim().to_lowercase(), caption.trim().to_owned()))
        };
        lists.iter().flat_map(|list| crate::locale::alternatives(list)).filter_map(pair).collect()
    });
    let is_field_name = text.len() < 16 && text.is_ascii();
    is_field_name.then(|| CAPTIONS.get(&text.to_lowercase())).flatten().map_or(text, String::as_str)
}

/// The one of these labels whose spellings have most in common with a text, word by word.
pub fn likeliest(labels: &[&'static str], text: &str) -> Option<&'static str> {
    const STEM: usize = 4;
    let stems = |text: &str| {
        let words = text.split(|c: char| !c.is_alphabetic()).map(word_key).filter(|word| word.chars().count() >= STEM);
        HashSet::<String>::from_iter(words.map(|word| word.chars().take(STEM).collect()))
    };
    let own = stems(text);
    let shared = |label: &&str| {
        let known = stems(&Vec::from_iter(Locale::all().flat_map(|locale| locale.spellings(label))).join(" "));
        known.intersection(&own).count()
    };
    // «Без канала» and «не установлен» say the opposite of their longer words.
    let is_denied = text.split(' ').any(|word| is("word-not", word));
    let best = labels.iter().map(shared).max().filter(|&most| most > 0 && !is_denied)?;
    if let [only] = Vec::from_iter(labels.iter().filter(|label| shared(label) == best))[..] { Some(only) } else { None }
}
