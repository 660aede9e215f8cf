//! Reads a report's text line by line into blocks, and numbers its sections, tables and figures.

use std::collections::HashMap;

use super::{Block, Figure, Table};
use crate::locale::markup::{REFERENCE_CLOSES, REFERENCE_OPENS};

#[derive(Default)]
pub struct Assembly {
    tables: Vec<Table>,
    figures: Vec<Figure>,
    letters: Vec<String>,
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
    numbers: HashMap<String, Vec<String>>,
}

impl Assembly {
    pub fn new(tables: Vec<Table>, figures: Vec<Figure>, letters: Vec<String>) -> Self {
        Self { tables, figures, letters, ..Self::default() }
    }

    pub fn read_line(&mut self, line: &str) -> Result<(), String> {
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

    pub fn resolve_references(mut self) -> Result<Vec<Block>, String> {
        for text in self.blocks.iter_mut().flat_map(Block::texts) {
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
