//! Something to say, before its language is known.

use super::number::Digits;
use crate::physics::Bounds;

/// A label's key and the values that fill it.
#[derive(Clone, Debug, PartialEq)]
pub struct Message {
    pub key: String,
    pub args: Vec<(&'static str, Arg)>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Arg {
    /// The user's own text: never taken for markup.
    Text(String),
    Markup(String),
    /// A whole number, which can select a plural form.
    Count(usize),
    Number(f64, Digits),
    Date(jiff::civil::Date),
    Message(Message),
    /// Those beyond `most` are only counted.
    List {
        items: Vec<Arg>,
        most: usize,
    },
}

impl Message {
    pub fn new(key: impl Into<String>) -> Self {
        Self { key: key.into(), args: Vec::new() }
    }

    pub fn with(mut self, name: &'static str, value: impl Into<Arg>) -> Self {
        self.args.push((name, value.into()));
        self
    }

    /// Adds a number, printed with at most this many decimals.
    pub fn number(self, name: &'static str, value: f64, decimals: u8) -> Self {
        self.with(name, Arg::Number(value, Digits::UpTo(decimals)))
    }

    /// Adds a number, printed with exactly this many decimals, or as a dash.
    pub fn fixed(self, name: &'static str, value: impl Into<Option<f64>>, decimals: u8) -> Self {
        self.with(name, Arg::Number(value.into().unwrap_or(f64::NAN), Digits::Fixed(decimals)))
    }

    pub fn list<T: Into<Arg>>(self, name: &'static str, items: impl IntoIterator<Item = T>) -> Self {
        /// Longer lists would bury the message; the tables hold them whole.
        const LISTED: usize = 12;
        self.first_of(name, items, LISTED)
    }

    pub fn first_of<T: Into<Arg>>(self, name: &'static str, items: impl IntoIterator<Item = T>, most: usize) -> Self {
        self.with(name, Arg::List { items: items.into_iter().map(Into::into).collect(), most })
    }

    /// This sentence, and the next if there is one.
    pub fn then(self, next: Option<Self>) -> Self {
        next.into_iter().fold(self, |first, next| Message::new("two-sentences").with("first", first).with("next", next))
    }
}

impl Arg {
    /// «от … до …», or one figure if both ends print alike.
    pub fn span(Bounds { low, high }: Bounds, decimals: u8) -> Self {
        match Digits::Fixed(decimals) {
            digits if digits.print_alike(low, high) => Self::Number(high, digits),
            _ => Message::new("text-range").fixed("least", low, decimals).fixed("most", high, decimals).into(),
        }
    }
}

impl From<&str> for Arg {
    fn from(text: &str) -> Self {
        Self::Text(text.to_owned())
    }
}

impl From<&String> for Arg {
    fn from(text: &String) -> Self {
        Self::Text(text.clone())
    }
}

impl From<String> for Arg {
    fn from(text: String) -> Self {
        Self::Text(text)
    }
}

impl From<usize> for Arg {
    fn from(count: usize) -> Self {
        Self::Count(count)
    }
}

impl From<Message> for Arg {
    fn from(message: Message) -> Self {
        Self::Message(message)
    }
}
