//! Runs a report's prose template, and puts its tables and figures where the text calls them.
//! `docs/templates.md` describes the syntax.

use std::collections::HashMap;

use minijinja::value::Serde;
use minijinja::{Environment, UndefinedBehavior, Value};

use super::{Block, Cover, Document, Figure, Pages, Table};
use crate::locale::{Digits, Locale, TemplateFault, Templates, alternatives, markup};

/// Brackets around a reference until the numbers are known. Escaped text cannot hold them.
const REFERENCE: [char; 2] = ['\u{1}', '\u{2}'];

/// What a method hands over to have its report written.
pub struct Draft {
    /// The prose is `<language>/<template>.j2`, and the title the label `title-<template>`.
    pub template: &'static str,
    pub cover: Cover,
    pub facts: serde_json::Value,
    pub tables: Vec<Table>,
    pub figures: Vec<Figure>,
    pub workbook_tables: Vec<Table>,
}

impl Draft {
    /// `closing` names prose that follows the template's own.
    pub fn into_document(
        self,
        closing: Option<&str>,
        locale: &Locale,
        templates: &Templates,
    ) -> Result<Document, TemplateFault> {
        let tables = self.tables.iter().map(|table| table.key.clone());
        let keys: Vec<String> = tables.chain(self.figures.iter().map(|figure| figure.key.to_owned())).collect();
        let letters = alternatives(&locale.label("annex-letters")).collect();
        let mut outline = Outline { tables: self.tables, figures: self.figures, letters, ..Outline::default() };
        let file_of = |template| format!("{}/{template}.j2", locale.language.code());
        for file in [self.template].into_iter().chain(closing).map(file_of) {
            let text = render(&file, &self.facts, keys.clone(), locale, templates).map_err(|error| TemplateFault {
                file: error.line().map_or_else(
                    || file.clone(),
                    |line| format!("{file}:{}", line - usize::from(error.name() == Some(&file))),
                ),
                cause: error.detail().map_or_else(|| error.kind().to_string(), str::to_owned),
            })?;
            text.lines()
                .try_for_each(|line| outline.read_line(line.trim()))
                .map_err(|cause| TemplateFault { file, cause })?;
        }
        let fault = |cause| TemplateFault { file: file_of(self.template), cause };
        let title = outline.title.take().unwrap_or_else(|| format!("title-{}", self.template));
        Ok(Document {
            title: locale.label(&title),
            subtitle: locale.attribute(&title, "subtitle").unwrap_or_default(),
            cover: self.cover,
            pages: Pages::Report,
            blocks: outline.resolve_references().map_err(fault)?,
            workbook_tables: self.workbook_tables,
        })
    }
}

fn render(
    file: &str,
    facts: &serde_json::Value,
    keys: Vec<String>,
    locale: &Locale,
    templates: &Templates,
) -> Result<String, minijinja::Error> {
    let mut environment = Environment::new();
    environment.set_syntax(minijinja::syntax::SyntaxConfig::builder().line_statement_prefix("%").build()?);
    // Any escaping at all makes what a macro returns count as already escaped.
    environment.set_auto_escape_callback(|_| minijinja::AutoEscape::Custom("markup".into()));
    environment.set_undefined_behavior(UndefinedBehavior::SemiStrict);
    environment.set_fuel(Some(200_000_000));
    environment.set_formatter(|out, _, value| {
        let text = if value.is_none() { "–".to_owned() } else { value.to_string() };
        Ok(out.write_str(&if value.is_safe() { text } else { markup::escape(&text) })?)
    });
    for (name, digits) in [("fixed", Digits::Fixed as fn(u8) -> Digits), ("num", Digits::UpTo)] {
        let locale = locale.clone();
        environment.add_filter(name, move |value: Option<f64>, decimals: Option<u8>| {
            Value::from_safe_string(locale.number(value.unwrap_or(f64::NAN), digits(decimals.unwrap_or(2))))
        });
    }
    let labels = locale.clone();
    environment.add_function("label", move |key: &str| Value::from_safe_string(labels.label(key)));
    environment
        .add_function("ref", |key: &str| Value::from_safe_string(format!("{}{key}{}", REFERENCE[0], REFERENCE[1])));
    environment.add_function("count", move |key: &str| keys.iter().filter(|known| *known == key).count());
    environment.add_template("built-in", Templates::built_in(file).unwrap_or_default())?;
    // A firm's file replaces the blocks that it defines; the others stay as they are built in.
    let own = format!("{{% extends \"built-in\" %}}\n{}", templates.own(file).unwrap_or_default());
    environment.render_named_str(file, &own, Serde(facts))
}

#[derive(Default)]
struct Outline {
    tables: Vec<Table>,
    figures: Vec<Figure>,
    letters: Vec<String>,
    /// The label of a title other than the template's own.
    title: Option<String>,
    blocks: Vec<Block>,
    /// A line of text continues the last block unless an empty line came between.
    is_open: bool,
    sections: [usize; 2],
    annexes: usize,
    table_count: usize,
    figure_count: usize,
    numbers: HashMap<String, Vec<String>>,
}

impl Outline {
    fn read_line(&mut self, line: &str) -> Result<(), String> {
        let was_open = std::mem::replace(&mut self.is_open, !line.is_empty());
        let (sign, rest) = line.split_once(' ').map_or((line, ""), |(sign, rest)| (sign, rest.trim()));
        let text = rest.to_owned();
        let block = match (sign, self.blocks.last_mut()) {
            ("", _) => return Ok(()),
            ("#" | "##", _) => self.heading(sign.len(), text),
            ("#!", _) => Block::Heading { level: 1, number: None, text },
            ("-", Some(Block::List(items))) => {
                items.push(text);
                return Ok(());
            }
            ("-", _) => Block::List(vec![text]),
            (">", _) => Block::Verdict(text),
            ("|", _) => Block::Paragraph { text, is_indented: false },
            ("@title", _) => {
                self.title = Some(text);
                return Ok(());
            }
            ("@contents", _) => Block::Contents,
            ("@approval", _) => Block::Approval,
            ("@signatures", _) => Block::Signatures,
            ("@page", _) => Block::PageBreak,
            ("@annex" | "@wide-annex", _) => self.annex(rest, sign == "@wide-annex")?,
            ("@formula", _) => {
                let (id, number) = rest.split_once(' ').unwrap_or((rest, ""));
                Block::Formula { id: id.to_owned(), number: number.to_owned() }
            }
            ("@table" | "@figure", _) => return self.place(rest).then_some(()).ok_or_else(|| line.to_owned()),
            _ if sign.starts_with('@') => return Err(line.to_owned()),
            (_, last) => match last.filter(|_| was_open).and_then(|block| block.texts().pop()) {
                Some(text) => {
                    *text = format!("{text} {line}");
                    return Ok(());
                }
                None => Block::Paragraph { text: line.to_owned(), is_indented: true },
            },
        };
        self.blocks.push(block);
        Ok(())
    }

    fn heading(&mut self, level: usize, text: String) -> Block {
        self.sections = if level == 1 { [self.sections[0] + 1, 0] } else { [self.sections[0], self.sections[1] + 1] };
        let number = self.sections[..level].iter().map(usize::to_string).collect::<Vec<_>>().join(".");
        Block::Heading { level: level as u8, number: Some(number), text }
    }

    fn annex(&mut self, line: &str, is_wide: bool) -> Result<Block, String> {
        let (key, text) = line.split_once(' ').unwrap_or((line, ""));
        let letter = self.letters.get(self.annexes).ok_or_else(|| line.to_owned())?.clone();
        (self.annexes, self.table_count, self.figure_count) = (self.annexes + 1, 0, 0);
        self.numbers.insert(key.to_owned(), vec![letter.clone()]);
        Ok(Block::Annex { letter, text: text.to_owned(), is_wide })
    }

    /// Numbers and places every table and figure with this key; false if there is none.
    fn place(&mut self, key: &str) -> bool {
        let prefix = self.annexes.checked_sub(1).map(|last| format!("{}.", self.letters[last])).unwrap_or_default();
        let mut numbers = Vec::new();
        let mut next = |count: &mut usize| {
            *count += 1;
            numbers.push(format!("{prefix}{count}"));
            format!("{prefix}{count}")
        };
        for table in self.tables.extract_if(.., |table| table.key == key) {
            self.blocks.push(Block::Table { number: next(&mut self.table_count), table });
        }
        for figure in self.figures.extract_if(.., |figure| figure.key == key) {
            self.blocks.push(Block::Figure { number: next(&mut self.figure_count), figure });
        }
        !numbers.is_empty() && self.numbers.insert(key.to_owned(), numbers).is_none()
    }

    fn resolve_references(mut self) -> Result<Vec<Block>, String> {
        for text in self.blocks.iter_mut().flat_map(Block::texts) {
            while let Some((before, rest)) = text.split_once(REFERENCE[0]) {
                let (key, after) = rest.split_once(REFERENCE[1]).unwrap_or((rest, ""));
                let number = match self.numbers.get(key).map_or(&[][..], Vec::as_slice) {
                    [] => return Err(format!("ref(\"{key}\")")),
                    [only] => only.clone(),
                    [first, .., last] => format!("{first}–{last}"),
                };
                // A number stays on the line of the word that it belongs to.
                let before = before.strip_suffix(' ').map_or_else(|| before.to_owned(), |word| format!("{word}\u{a0}"));
                *text = format!("{before}{number}{after}");
            }
        }
        Ok(self.blocks)
    }
}

impl Block {
    /// The running text of a block that has some.
    fn texts(&mut self) -> Vec<&mut String> {
        match self {
            Self::Paragraph { text, .. } | Self::Verdict(text) => vec![text],
            Self::List(items) => items.iter_mut().collect(),
            _ => Vec::new(),
        }
    }
}
