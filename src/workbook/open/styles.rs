//! The part of a cell's style that changes what its value seems to say.

use std::collections::HashMap;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Shown {
    #[default]
    AsItIs,
    /// A hundred times the value, with a per cent sign.
    Percent,
    /// A date, a time or a duration.
    Date { from_1904: bool },
}

#[derive(Clone, Copy, Default, PartialEq)]
pub struct Style {
    pub shown: Shown,
    pub is_struck: bool,
}

impl Shown {
    /// By one of Excel's format codes, such as `0.0%` or `dd.mm.yy`.
    pub fn by_code(code: &str, from_1904: bool) -> Self {
        let code = code.to_lowercase().replace("general", "").replace("standard", "");
        let mut signs = code.chars();
        while let Some(sign) = signs.next() {
            match sign {
                // What follows these is only printed, repeated, or left room for.
                '\\' | '*' | '_' => _ = signs.next(),
                '"' => _ = signs.find(|&sign| sign == '"'),
                '[' => {
                    let inside: String = signs.by_ref().take_while(|&sign| sign != ']').collect();
                    if ["h", "hh", "m", "mm", "s", "ss"].contains(&inside.as_str()) {
                        return Self::Date { from_1904: false };
                    }
                }
                '%' => return Self::Percent,
                'd' | 'm' | 'y' | 'h' | 's' => return Self::Date { from_1904 },
                _ => {}
            }
        }
        Self::AsItIs
    }
}

/// Styles as xlsb and xls keep them: numbered, each with the numbers of a font and a format.
#[derive(Default)]
pub struct Styles {
    pub from_1904: bool,
    pub struck_fonts: Vec<bool>,
    pub formats: HashMap<usize, Shown>,
    fonts_and_formats: Vec<(usize, usize)>,
}

impl Styles {
    pub fn add_format(&mut self, number: usize, code: &str) {
        self.formats.insert(number, Shown::by_code(code, true));
    }

    pub fn add(&mut self, font: usize, format: usize) {
        self.fonts_and_formats.push((font, format));
    }

    pub fn get(&self, number: usize) -> Style {
        self.fonts_and_formats.get(number).map_or_else(Style::default, |&(font, format)| self.of(font, format))
    }

    pub fn of(&self, font: usize, format: usize) -> Style {
        let shown = match (self.formats.get(&format), format) {
            // A file may state its count of days after its formats.
            (Some(Shown::Date { from_1904: true }), _) | (None, 14..=22 | 27..=36 | 45 | 47 | 50..=58) => {
                Shown::Date { from_1904: self.from_1904 }
            }
            (Some(&stated), _) => stated,
            (None, 9 | 10) => Shown::Percent,
            (None, 46) => Shown::Date { from_1904: false },
            (None, _) => Shown::AsItIs,
        };
        Style { shown, is_struck: self.struck_fonts.get(font) == Some(&true) }
    }
}

/// Styles as ods and Excel 2003 XML keep them: named, inherited, and given to whole rows and columns too.
#[derive(Default)]
pub struct NamedStyles {
    by_name: HashMap<String, Style>,
    /// Each with the column before which it ends.
    columns: Vec<(u32, Option<String>)>,
    pub row: Option<String>,
}

impl NamedStyles {
    pub fn begin(&mut self, name: &str, parent: Option<String>) {
        *self.named(name) = parent.and_then(|parent| self.by_name.get(&parent).copied()).unwrap_or_default();
    }

    pub fn named(&mut self, name: &str) -> &mut Style {
        self.by_name.entry(name.to_owned()).or_default()
    }

    pub fn begin_sheet(&mut self) {
        self.columns.clear();
    }

    /// Without a first column, they follow those added last.
    pub fn add_columns(&mut self, first: Option<u32>, count: u32, style: Option<String>) {
        self.columns.extend(first.map(|first| (first, None)));
        let first = self.columns.last().map_or(0, |(end, _)| *end);
        self.columns.push((first.saturating_add(count), style));
    }

    pub fn of_cell(&self, own: Option<&str>, column: u32) -> Style {
        let of_column = || self.columns.get(self.columns.partition_point(|(end, _)| *end <= column))?.1.as_deref();
        let name = own.or(self.row.as_deref()).or_else(of_column);
        name.and_then(|name| self.by_name.get(name).copied()).unwrap_or_default()
    }
}
