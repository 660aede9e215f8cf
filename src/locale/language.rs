//! The three languages.

/// A language of workbooks, messages and reports.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Language {
    /// `ru`
    Russian,
    /// `uk`
    Ukrainian,
    /// `en`
    English,
}

impl Language {
    pub(crate) const ALL: [Language; 3] = [Self::Russian, Self::Ukrainian, Self::English];

    /// The ISO 639-1 code.
    pub fn code(self) -> &'static str {
        match self {
            Self::Russian => "ru",
            Self::Ukrainian => "uk",
            Self::English => "en",
        }
    }

    /// The language with this ISO 639-1 code, if it is one of ours.
    pub fn from_code(code: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|language| language.code() == code)
    }

    /// The system's language, for what is said before a workbook has shown its own.
    pub(crate) fn of_system() -> Self {
        sys_locale::get_locale().and_then(|name| Self::from_code(name.get(..2)?)).unwrap_or(Self::English)
    }
}
