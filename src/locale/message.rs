//! Something to say, before its language is known.

use super::Digits;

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
    /// A whole number, which can select a plural form.
    Count(usize),
    Number(f64, Digits),
    Message(Message),
    List(Vec<Arg>),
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

    pub fn list<T: Into<Arg>>(self, name: &'static str, items: impl IntoIterator<Item = T>) -> Self {
        self.with(name, Arg::List(items.into_iter().map(Into::into).collect()))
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
