//! Reads a report's text line by line into blocks, and numbers its sections, tables and figures.

use std::collections::HashMap;

use super::table::Content;
use super::{Block, Figure, Table, formulas};
use crate::locale::markup::{REFERENCE_CLOSES, REFERENCE_OPENS};
use crate::locale::{Arg, Locale, Message, Templates, alternatives};

#[derive(Default)]
pub struct Assembly {
    tables: Vec<Table>,
    figures: Vec<Figure>,
    letters: Vec<String>,
    /// What the numbers of the tables and figures begin with.
    prefix: String,
    /// The label of a title other than the template's own.
    pub title: Option<String>,
    blocks: Vec<Block>,
    /// A line of text continues the last block unless an empty line came between.
    is_open: bool,
    section: usize,
    subsection: usize,
    annexes: usize,
    table_count: usize,
    figure_count: usize,
    formula_count: usize,
    item_count: usize,
    /// By the block that leads into them: formulas' numbers in the source.
    cited: std::collections::BTreeMap<usize, Vec<String>>,
    numbers: HashMap<String, Vec<String>>,
}

impl Assembly {
    pub fn new(tables: Vec<Table>, figures: Vec<Figure>, locale: &Locale) -> Self {
        Self { tables, figures, letters: alternatives(&locale.label("annex-letters")).collect(), ..Self::default() }
    }

    pub fn read_line(&mut self, line: &str, locale: &Locale, templates: &Templates) -> Result<(), String> {
        let was_open = std::mem::replace(&mut self.is_open, !line.is_empty());
        let (sign, rest) = line.split_once(' ').map_or((line, ""), |(sign, rest)| (sign, rest.trim()));
        let text = rest.to_owned();
        let block = match (sign, self.blocks.last_mut()) {
            ("", _) => return Ok(()),
            ("#" | "##", _) => self.heading(sign.len(), text),
            ("#!", _) => {
                self.item_count = 0;
                Block::Heading { level: 1, number: None, text }
            }
            ("+", _) => {
                self.item_count += 1;
                Block::Item { number: self.item_count, text }
            }
            ("-", Some(Block::List(items))) => {
                items.push(text);
                return Ok(());
            }
            ("-", _) => Block::List(vec![text]),
            (">", _) => Block::Verdict(text),
            ("|", Some(Block::Formula { .. })) if text.starts_with(&(locale.label("word-where") + " ")) => {
                let ends =
                    |&(at, _): &(usize, &str)| text[at + 2..].starts_with(|c: char| c.is_uppercase() || c == '$');
                let (symbols, rest) =
                    text.split_at(text.match_indices(". ").find(ends).map_or(text.len(), |(at, _)| at + 2));
                self.blocks.push(legend(symbols));
                if rest.is_empty() {
                    return Ok(());
                }
                Block::Paragraph { text: rest.to_owned(), is_indented: true }
            }
            ("@symbols", _) => legend(&text),
            ("|", _) => Block::Paragraph { text, is_indented: false },
            ("@title", _) => {
                self.title = Some(text);
                return Ok(());
            }
            ("@contents", _) => Block::Contents,
            ("@approval", _) => Block::Approval,
            ("@signatures", _) => Block::Signatures,
            ("@commission", _) => Block::Commission,
            ("@sheet", _) => {
                (self.prefix, self.table_count, self.figure_count) = (locale.label("act-table-prefix"), 0, 0);
                Block::Annex { letter: String::new(), text, is_wide: false }
            }
            ("@page", _) => Block::PageBreak,
            ("@annex" | "@wide-annex", _) => self.annex(rest, sign == "@wide-annex")?,
            // An annex for one key's tables or figures, unless there are none or a firm's block has placed them.
            ("@annex-of" | "@wide-annex-of", _) => {
                let (key, title) = rest.split_once(' ').unwrap_or((rest, ""));
                if self.tables.iter().any(|own| own.key == key) || self.figures.iter().any(|own| own.key == key) {
                    let annex = self.annex(&format!("annex-{key} {title}"), sign == "@wide-annex-of")?;
                    self.blocks.push(annex);
                    self.place(key);
                }
                return Ok(());
            }
            ("@formula", _) => {
                let (id, source) = rest.split_once(' ').unwrap_or((rest, ""));
                let lead = self.blocks.iter().rposition(|block| !matches!(block, Block::Formula { .. })).unwrap_or(0);
                self.cited.entry(lead).or_default().extend((!source.is_empty()).then(|| source.to_owned()));
                let first = self.formula_count + 1;
                self.formula_count += formulas::equations(id, templates).len();
                Block::Formula {
                    id: id.to_owned(),
                    numbers: (first..=self.formula_count).map(|own| format!("({own})")).collect(),
                }
            }
            ("@table" | "@figure", _) => return self.place(rest).then_some(()).ok_or_else(|| line.to_owned()),
            _ if sign.starts_with('@') => return Err(line.to_owned()),
            (_, Some(Block::Legend(_))) if was_open => Block::Paragraph { text: line.to_owned(), is_indented: true },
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
        self.item_count = 0;
        let number = if level == 1 {
            (self.section, self.subsection) = (self.section + 1, 0);
            self.section.to_string()
        } else {
            self.subsection += 1;
            format!("{}.{}", self.section, self.subsection)
        };
        Block::Heading { level: level as u8, number: Some(number), text }
    }

    fn annex(&mut self, line: &str, is_wide: bool) -> Result<Block, String> {
        let (key, text) = line.split_once(' ').unwrap_or((line, ""));
        let letter = self.letters.get(self.annexes).ok_or_else(|| line.to_owned())?.clone();
        (self.annexes, self.table_count, self.figure_count) = (self.annexes + 1, 0, 0);
        self.prefix = format!("{letter}.");
        self.numbers.insert(key.to_owned(), vec![letter.clone()]);
        Ok(Block::Annex { letter, text: text.to_owned(), is_wide })
    }

    /// Numbers and places every table and figure with this key; false if there is none.
    fn place(&mut self, key: &str) -> bool {
        let prefix = &self.prefix;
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

    pub fn resolve_references(mut self, locale: &Locale) -> Result<Vec<Block>, String> {
        for (lead, numbers) in self.cited.iter().filter(|(_, numbers)| !numbers.is_empty()) {
            let (Some(text), numbers) = (self.blocks[*lead].texts().pop(), numbers.join(", ")) else { continue };
            let cited = Message::new("formula-cited");
            let words = text.trim_end_matches([':', ',', '.']).len();
            text.insert_str(words, &format!(" {}", locale.markup(&cited.with("numbers", Arg::Markup(numbers)))));
        }
        for text in self.blocks.iter_mut().flat_map(|block| block.with_references()) {
            while let Some((before, rest)) = text.split_once(REFERENCE_OPENS) {
                let (key, after) = rest.split_once(REFERENCE_CLOSES).unwrap_or((rest, ""));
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

fn legend(symbols: &str) -> Block {
    Block::Legend(symbols.split_inclusive("; ").map(|line| line.trim().to_owned()).collect())
}

impl Block {
    /// The running text of a block that has some.
    fn texts(&mut self) -> Vec<&mut String> {
        match self {
            Self::Paragraph { text, .. } | Self::Verdict(text) | Self::Item { text, .. } => vec![text],
            Self::List(items) | Self::Legend(items) => items.iter_mut().collect(),
            _ => Vec::new(),
        }
    }

    /// That, or the cells of a table to fill in, whose sentences may name other tables.
    fn with_references(&mut self) -> Vec<&mut String> {
        match self {
            Self::Table { table: Table { rows, is_for_handwriting: true, .. }, .. } => {
                let cells = rows.iter_mut().flatten();
                cells
                    .filter_map(|cell| if let Content::Text(text) = &mut cell.content { Some(text) } else { None })
                    .collect()
            }
            other => other.texts(),
        }
    }
}
