//! Words and numbers in the user's language. The words themselves live in `templates/`.

mod language;
pub mod markup;
mod message;
mod number;
mod templates;

use std::sync::{Arc, LazyLock};

use fluent_bundle::concurrent::FluentBundle;
use fluent_bundle::{FluentArgs, FluentError, FluentResource, FluentValue};
pub use language::Language;
pub use message::{Arg, Message};
pub use number::{DASH, Digits};
pub use templates::{TemplateFault, Templates};

/// One language's labels. Cheap to clone.
#[derive(Clone)]
pub struct Locale {
    pub language: Language,
    bundle: Arc<FluentBundle<FluentResource>>,
}

static BUILT_IN: [LazyLock<Locale>; 3] = [
    LazyLock::new(|| Locale::embedded(Language::Russian)),
    LazyLock::new(|| Locale::embedded(Language::Ukrainian)),
    LazyLock::new(|| Locale::embedded(Language::English)),
];

impl Locale {
    pub fn built_in(language: Language) -> &'static Locale {
        &BUILT_IN[language as usize]
    }

    pub fn all() -> impl Iterator<Item = &'static Locale> {
        Language::ALL.into_iter().map(Self::built_in)
    }

    fn embedded(language: Language) -> Self {
        Self::load(language, &Templates::default()).expect("the built-in labels parse")
    }

    /// The built-in labels, with those of a firm's folder laid over them.
    pub fn load(language: Language, templates: &Templates) -> Result<Self, TemplateFault> {
        let id = language.code().parse().unwrap_or_default();
        let mut bundle = FluentBundle::new_concurrent(vec![id]);
        bundle.set_use_isolating(false);
        let _ = bundle.add_function("REF", |keys, _| match keys {
            [FluentValue::String(key)] => markup::reference(key).into(),
            _ => FluentValue::Error,
        });
        for (file, source) in templates.label_files(language) {
            let resource = FluentResource::try_new(source.to_owned()).map_err(|(_, errors)| {
                let before = source.get(..errors[0].pos.start).unwrap_or(source);
                TemplateFault {
                    file: format!("{file}:{}", before.matches('\n').count() + 1),
                    cause: errors[0].to_string(),
                }
            })?;
            bundle.add_resource_overriding(resource);
        }
        Ok(Self { language, bundle: Arc::new(bundle) })
    }

    /// The text, in which a value that was not given shows as `{$name}`, and the first such fault.
    fn resolve(
        &self,
        key: &str,
        attribute: Option<&str>,
        args: &[(&str, Arg)],
    ) -> Option<(String, Option<FluentError>)> {
        let entry = self.bundle.get_message(key)?;
        let pattern = match attribute {
            Some(name) => entry.get_attribute(name)?.value(),
            None => entry.value()?,
        };
        let values: FluentArgs = args.iter().map(|(name, arg)| (*name, self.fluent_value(arg))).collect();
        let mut errors = Vec::new();
        let text = self.bundle.format_pattern(pattern, Some(&values), &mut errors).into_owned();
        Some((text, errors.into_iter().next()))
    }

    fn format(&self, key: &str, attribute: Option<&str>, args: &[(&str, Arg)]) -> Option<String> {
        self.resolve(key, attribute, args).map(|(text, _)| text)
    }

    /// For an outline, which a firm may have written: a label that is missing or lacks a value is a fault.
    pub fn strictly(&self, key: &str, args: &[(&str, Arg)]) -> Result<String, String> {
        match self.resolve(key, None, args) {
            Some((text, None)) => Ok(text),
            Some((_, Some(error))) => Err(format!("{key}: {error}")),
            None => Err(format!("say(\"{key}\")")),
        }
    }

    /// A message's hint, without markup.
    pub fn plain_hint(&self, message: &Message) -> Option<String> {
        self.hint(message).map(|hint| markup::plain(&hint))
    }

    fn fluent_value(&self, arg: &Arg) -> FluentValue<'static> {
        match arg {
            Arg::Count(count) => (*count).into(),
            other => self.arg_markup(other).into(),
        }
    }

    fn arg_markup(&self, arg: &Arg) -> String {
        match arg {
            Arg::Text(text) => markup::escape(text),
            Arg::Markup(markup) => markup.clone(),
            Arg::Count(count) => count.to_string(),
            Arg::Number(value, digits) => self.number(*value, *digits),
            Arg::Date(date) => markup::escape(&self.date(*date)),
            Arg::Message(message) => self.markup(message),
            Arg::List { items, most } => {
                let shown: Vec<_> = items.iter().take(*most).map(|item| self.arg_markup(item)).collect();
                let shown = shown.join("; ");
                match items.len().saturating_sub(*most) {
                    0 => shown,
                    more => format!("{shown} {}", self.markup(&Message::new("and-more").with("count", more))),
                }
            }
        }
    }

    /// A message with its inline markup.
    pub fn markup(&self, message: &Message) -> String {
        self.format(&message.key, None, &message.args).unwrap_or_else(|| format!("{{{}}}", message.key))
    }

    /// A label that takes no arguments, with its inline markup.
    pub fn label(&self, key: &str) -> String {
        self.markup(&Message::new(key))
    }

    /// A message as plain text.
    pub fn text(&self, message: &Message) -> String {
        markup::plain(&self.markup(message))
    }

    /// The remedy that goes with a problem's message.
    pub fn hint(&self, message: &Message) -> Option<String> {
        self.format(&message.key, Some("hint"), &message.args)
    }

    pub fn attribute(&self, key: &str, name: &str) -> Option<String> {
        self.format(key, Some(name), &[])
    }

    /// A label followed by the other spellings in its `.also`.
    pub fn spellings(&self, key: &str) -> Vec<String> {
        let lists = [self.format(key, None, &[]), self.attribute(key, "also")];
        lists.iter().flatten().flat_map(|list| alternatives(list)).collect()
    }

    /// A number as markup, with this language's decimal mark.
    pub fn number(&self, value: f64, digits: Digits) -> String {
        number::format(value, digits, if self.language == Language::English { '.' } else { ',' })
    }

    pub fn date(&self, date: jiff::civil::Date) -> String {
        let pattern = if self.language == Language::English { "%Y-%m-%d" } else { "%d.%m.%Y" };
        date.strftime(pattern).to_string()
    }
}

/// The items of a `|`-separated list in a label file.
pub fn alternatives(list: &str) -> impl Iterator<Item = String> + '_ {
    list.split(['|', '\n']).map(str::trim).filter(|item| !item.is_empty()).map(str::to_owned)
}
