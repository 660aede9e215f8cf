//! Runs a report's outline, which orders its sentences, tables and figures. `docs/templates.md` has the syntax.

use minijinja::value::{Kwargs, Serde};
use minijinja::{Environment, ErrorKind, UndefinedBehavior, Value};

use super::assembly::Assembly;
use super::conclusions::Conclusions;
use super::{Cover, Document, Figure, Pages, Table};
use crate::locale::{Arg, DASH, Digits, Locale, TemplateFault, Templates, markup};

/// What a method hands over to have its report written.
pub struct Draft {
    /// The outline is `outlines/<template>.j2`, and the title the label `title-<template>`.
    pub template: &'static str,
    pub cover: Cover,
    pub facts: serde_json::Value,
    pub tables: Vec<Table>,
    pub figures: Vec<Figure>,
    pub workbook_tables: Vec<Table>,
}

impl Draft {
    /// `closing` names an outline that follows the template's own.
    pub fn into_document(
        self,
        conclusions: &Conclusions,
        closing: Option<&str>,
        locale: &Locale,
        templates: &Templates,
    ) -> Result<Document, TemplateFault> {
        let tables = self.tables.iter().map(|table| table.key.clone());
        let keys = tables.chain(self.figures.iter().map(|figure| figure.key.to_owned())).collect();
        let mut engine = engine(keys, locale);
        let worded = conclusions.worded(locale).map(|(name, text)| (name, Value::from_safe_string(text)));
        engine.add_global("conclusions", Value::from(std::collections::BTreeMap::from_iter(worded)));
        let mut assembly = Assembly::new(self.tables, self.figures, locale);
        let mut facts = self.facts;
        let own =
            ["outlines", locale.language.code()].map(|folder| templates.own(&format!("{folder}/{}.j2", self.template)));
        // A firm's conclusions in the first release's manner print the limits and the actions themselves.
        facts["has_own_conclusions"] = own
            .into_iter()
            .flatten()
            .any(|own| own.contains("block conclusions") && !own.contains("| numbered"))
            .into();
        let mut run = |name: &str| {
            let topmost = load(&mut engine, name, locale, templates)?;
            let text = engine.get_template(&topmost).and_then(|outline| outline.render(Serde(&facts)));
            Ok((text.map_err(|error| fault(&error, &topmost, templates))?, topmost))
        };
        let (mut text, file) = run(self.template)?;
        // A list of reports has no method, and nothing around it.
        if facts["method"].is_string() {
            text = framed(&text, &run("frame")?.0);
        }
        for (text, file) in [(text, file.clone())].into_iter().chain(closing.map(run).transpose()?) {
            for line in text.lines() {
                let read = assembly.read_line(line.trim(), locale, templates);
                read.map_err(|cause| TemplateFault { file: file.clone(), cause })?;
            }
        }
        let title = assembly.title.take().unwrap_or_else(|| format!("title-{}", self.template));
        Ok(Document {
            title: locale.label(&title),
            subtitle: locale.attribute(&title, "subtitle").unwrap_or_default(),
            cover: self.cover,
            pages: Pages::Report,
            blocks: assembly.resolve_references(locale).map_err(|cause| TemplateFault { file, cause })?,
            workbook_tables: self.workbook_tables,
        })
    }
}

/// Puts the frame's three parts after a text's contents, before its signatures and at its end.
fn framed(text: &str, frame: &str) -> String {
    let mut parts = frame.split("\n@part");
    let [front, additions, annexes] = [(); 3].map(|()| parts.next().unwrap_or_default());
    let after = |line: &str| text.find(&format!("\n{line}\n")).map(|at| at + line.len() + 2);
    let start = after("@contents").or(text.find("\n# ")).unwrap_or(0);
    let signatures = text.find("\n@signatures").unwrap_or(text.len());
    // A line that leads into the signatures stays with them.
    let lead =
        text[..signatures].trim_end().rsplit_once('\n').filter(|(_, last)| last.trim_end_matches('*').ends_with(':'));
    let end = lead.map_or(signatures, |(before, _)| before.len()).max(start);
    [&text[..start], front, &text[start..end], additions, &text[end..], annexes].join("\n\n")
}

/// Lays a firm's outline, and then its file for this language, over the built-in one, and names the topmost.
/// Each replaces the blocks that it defines.
fn load(engine: &mut Environment, name: &str, locale: &Locale, templates: &Templates) -> Result<String, TemplateFault> {
    let built_in = |name: &str| Templates::built_in(&format!("outlines/{name}.j2")).unwrap_or_default().to_owned();
    let mut add = |file: &str, text| {
        engine.add_template_owned(file.to_owned(), text).map_err(|error| fault(&error, file, templates))
    };
    let mut topmost = name.to_owned();
    add("released", built_in("released"))?;
    add("norms", built_in("norms"))?;
    add(name, built_in(name))?;
    for file in ["outlines", locale.language.code()].map(|folder| format!("{folder}/{name}.j2")) {
        if let Some(own) = templates.own(&file) {
            add(&file, format!("{{% extends \"{topmost}\" %}}\n{own}"))?;
            topmost = file;
        }
    }
    Ok(topmost)
}

/// The line is given only in a firm's own file, less the one that [`load`] puts first.
fn fault(error: &minijinja::Error, topmost: &str, templates: &Templates) -> TemplateFault {
    let own = error.name().filter(|name| templates.own(name).is_some()).zip(error.line());
    TemplateFault {
        file: own.map_or_else(|| topmost.to_owned(), |(name, line)| format!("{name}:{}", line - 1)),
        cause: error.detail().map_or_else(|| error.kind().to_string(), str::to_owned),
    }
}

/// `keys` are those of the draft's tables and figures.
fn engine(keys: Vec<String>, locale: &Locale) -> Environment<'static> {
    let mut engine = Environment::new();
    let syntax = minijinja::syntax::SyntaxConfig::builder().line_statement_prefix("%").build();
    engine.set_syntax(syntax.unwrap_or_default());
    // Any escaping at all makes what a macro returns count as already escaped.
    engine.set_auto_escape_callback(|_| minijinja::AutoEscape::Custom("markup".into()));
    engine.set_undefined_behavior(UndefinedBehavior::SemiStrict);
    engine.set_fuel(Some(200_000_000));
    engine.set_formatter(|out, _, value| Ok(out.write_str(&as_markup(value))?));
    for (name, digits) in [("fixed", Digits::Fixed as fn(u8) -> Digits), ("num", Digits::UpTo)] {
        let locale = locale.clone();
        engine.add_filter(name, move |value: Option<f64>, decimals: Option<u8>| {
            Value::from_safe_string(locale.number(value.unwrap_or(f64::NAN), digits(decimals.unwrap_or(2))))
        });
    }
    for name in ["say", "label"] {
        let locale = locale.clone();
        engine.add_function(name, move |key: &str, args: Kwargs| say(key, &args, &locale));
    }
    // Each paragraph or item becomes a numbered one.
    engine.add_filter("numbered", |text: Value| {
        let text = as_markup(&text);
        let items =
            text.lines().filter(|line| !line.is_empty()).map(|line| format!("+ {}", line.trim_start_matches("- ")));
        Value::from_safe_string(Vec::from_iter(items).join("\n"))
    });
    engine.add_function("ref", |key: &str| Value::from_safe_string(markup::reference(key)));
    engine.add_function("count", move |key: &str| keys.iter().filter(|known| *known == key).count());
    engine
}

fn as_markup(value: &Value) -> String {
    match value.to_string() {
        _ if value.is_none() => DASH.to_owned(),
        text if value.is_safe() => text,
        text => markup::escape(&text),
    }
}

/// A whole number can select a plural form. A fact that does not exist is a fault, not an empty place.
fn say(key: &str, args: &Kwargs, locale: &Locale) -> Result<Value, minijinja::Error> {
    let arg = |name| {
        let value = args.get::<Value>(name).ok().filter(|value| !value.is_undefined())?;
        let count = value.as_usize().filter(|_| value.is_integer());
        Some((name, count.map_or_else(|| Arg::Markup(as_markup(&value)), Arg::Count)))
    };
    let said = locale.strictly(key, &Vec::from_iter(args.args().filter_map(arg)));
    said.map(Value::from_safe_string).map_err(|cause| minijinja::Error::new(ErrorKind::InvalidOperation, cause))
}
