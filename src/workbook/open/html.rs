//! An HTML page as one sheet: its tables one under another, and the lines of text between them.
//! Meter software leaves tags unclosed and attributes unquoted, so no XML parser will do.

use super::builder::BookBuilder;
use super::limits::{MOST_CELLS, MOST_COLUMNS, Opened, too_large};
use super::styles::Style;
use crate::locale::Message;
use crate::problem::Address;

const DEEPEST_NESTING: usize = 50;
const LINE_BREAKS: &str = "br p div h1 h2 h3 h4 h5 h6 hr li dt dd pre center caption title body";
const ENTITIES: &str = "amp& lt< gt> quot\" apos' nbsp\u{a0} ensp\u{a0} emsp\u{a0} thinsp\u{a0} shy\u{ad} deg° sup2² sup3³ \
    middot· times× minus− plusmn± ndash– mdash— hellip… laquo« raquo» ldquo“ rdquo” bdquo„ lsquo‘ rsquo’ numero№ \
    DeltaΔ deltaδ SigmaΣ sumΣ tauτ xiξ lambdaλ rhoρ microµ OslashØ oslashø le≤ ge≥";

struct Cell {
    /// Rows count from the top of the table.
    first: Address,
    last: Address,
    text: String,
    is_struck: bool,
}

#[derive(Default)]
struct Table {
    cells: Vec<Cell>,
    open: Option<Cell>,
    /// How many rows were begun, and how many of them are already on the sheet.
    rows: u32,
    written_rows: u32,
    is_row_open: bool,
    is_row_struck: bool,
    hidden_rows: Vec<u32>,
    next_column: u32,
    /// For each column, the first row that no cell from above reaches into.
    free_from: Vec<u32>,
}

#[derive(Default)]
struct Page {
    /// Those that are open, the innermost last.
    tables: Vec<Table>,
    has_tables: bool,
    next_row: u32,
    line: String,
    is_struck: bool,
    is_raised: bool,
    is_preformatted: bool,
}

pub fn read(name: &str, mut rest: &str, book: &mut BookBuilder) -> Opened<()> {
    book.begin_sheet(name, false)?;
    let mut page = Page::default();
    let opens_tag = |after: &str| after.starts_with(|c: char| c.is_ascii_alphabetic() || "/!?".contains(c));
    while let Some((start, _)) = rest.match_indices('<').find(|(start, _)| opens_tag(&rest[start + 1..])) {
        page.push_text(&rest[..start], book)?;
        let (tag, after) = split_tag(&rest[start + 1..]);
        let tag = tag.to_ascii_lowercase();
        let name = tag.split(char::is_whitespace).next().unwrap_or_default().trim_end_matches('/');
        rest = after;
        if ["script", "style", "xml"].contains(&name) && !tag.ends_with('/') {
            let is_end =
                |at: &usize| rest[at + 2..].get(..name.len()).is_some_and(|end| end.eq_ignore_ascii_case(name));
            rest = &rest[rest.match_indices("</").map(|(at, _)| at).find(is_end).unwrap_or(rest.len())..];
        }
        page.take_tag(name, &tag, book)?;
    }
    page.push_text(rest, book)?;
    while !page.tables.is_empty() {
        page.end_table(book)?;
    }
    if page.has_tables { page.end_line(book) } else { Err(Message::new("file-document")) }
}

/// What stands inside a tag's brackets, and what follows them.
fn split_tag(text: &str) -> (&str, &str) {
    if text.starts_with("!--") {
        return ("", text.split_once("-->").map_or("", |(_, after)| after));
    }
    let (mut quote, mut before) = (None, ' ');
    for (index, sign) in text.char_indices() {
        match (quote, sign) {
            (None, '>') => return (&text[..index], &text[index + 1..]),
            (None, '"' | '\'') if before == '=' => quote = Some(sign),
            _ if quote == Some(sign) => quote = None,
            _ => {}
        }
        before = sign;
    }
    (text, "")
}

fn span(tag: &str, attribute: &str) -> u32 {
    let value = tag.split_once(attribute).map_or("", |(_, after)| after.trim_start_matches([' ', '=', '"', '\'']));
    value.split(|c: char| !c.is_ascii_digit()).next().and_then(|digits| digits.parse().ok()).unwrap_or(1).max(1)
}

fn unescaped(text: &str) -> String {
    let mut pieces = text.split('&');
    let mut plain = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        let (name, after) =
            piece.split_at(piece.find(|c: char| !c.is_ascii_alphanumeric() && c != '#').unwrap_or(piece.len()));
        let sign = match name.strip_prefix('#') {
            Some(code) => {
                match code.strip_prefix(['x', 'X']).map_or(code.parse(), |code| u32::from_str_radix(code, 16)) {
                    // Browsers read these as Windows did: 150 is a dash.
                    Ok(code @ 128..160) => encoding_rs::WINDOWS_1252.decode(&[code as u8]).0.chars().next(),
                    code => code.ok().and_then(char::from_u32),
                }
            }
            None => ENTITIES.split(' ').find_map(|entity| entity.strip_prefix(name)?.parse().ok()),
        };
        match sign {
            Some(sign) => plain.extend([sign].into_iter().chain(after.strip_prefix(';').unwrap_or(after).chars())),
            None => plain.extend(["&", piece]),
        }
    }
    plain
}

impl Page {
    fn open_cell(&mut self) -> Option<&mut Cell> {
        self.tables.last_mut()?.open.as_mut()
    }

    fn push_text(&mut self, text: &str, book: &mut BookBuilder) -> Opened<()> {
        let (mut text, is_struck) = (unescaped(text), self.is_struck);
        if self.is_raised {
            // Or 10³ would be 103.
            let raised = |c: char| c.to_digit(10).and_then(|digit| "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().nth(digit as usize));
            text = text.chars().map(|c| raised(c).unwrap_or(c)).collect();
        }
        if let Some(cell) = self.open_cell() {
            cell.is_struck |= is_struck && !text.trim().is_empty();
            cell.text += &text;
            return Ok(());
        }
        for line in text.split_inclusive('\n') {
            self.line += line;
            if self.is_preformatted && line.ends_with('\n') {
                self.end_line(book)?;
            }
        }
        Ok(())
    }

    fn take_tag(&mut self, name: &str, tag: &str, book: &mut BookBuilder) -> Opened<()> {
        let (is_start, element) = (!name.starts_with('/'), name.trim_start_matches('/'));
        match (element, self.tables.last_mut()) {
            ("table", _) if is_start => {
                self.has_tables = true;
                self.tables.push(Table::default());
                return if self.tables.len() > DEEPEST_NESTING { Err(too_large()) } else { self.end_line(book) };
            }
            ("table", _) => return self.end_table(book),
            ("tr", Some(table)) if is_start => table.begin_row(tag),
            ("tr", Some(table)) => table.end_row(),
            ("thead" | "tbody" | "tfoot", Some(table)) => table.end_row(),
            ("td" | "th", Some(table)) => {
                self.is_struck = false;
                table.end_cell();
                if is_start {
                    table.begin_cell(tag)?;
                }
            }
            ("s" | "strike" | "del", _) => self.is_struck = is_start,
            ("sup", _) => self.is_raised = is_start,
            _ if LINE_BREAKS.split(' ').any(|known| known == element) => {
                self.is_preformatted = if element == "pre" { is_start } else { self.is_preformatted };
                match self.open_cell() {
                    Some(cell) => cell.text.push(' '),
                    None => self.end_line(book)?,
                }
            }
            _ => {}
        }
        self.open_cell().into_iter().for_each(|cell| cell.is_struck |= tag.contains("line-through"));
        Ok(())
    }

    fn end_line(&mut self, book: &mut BookBuilder) -> Opened<()> {
        let (line, row) = (std::mem::take(&mut self.line), self.next_row);
        self.next_row += u32::from(!line.trim().is_empty());
        book.text(Address { row, column: 0 }, &line)
    }

    fn end_table(&mut self, book: &mut BookBuilder) -> Opened<()> {
        let Some(mut table) = self.tables.pop() else { return Ok(()) };
        table.end_row();
        // A table that only wraps one cell's text is that text.
        if let Some(outer) = self.open_cell().filter(|_| table.cells.len() <= 1 && table.written_rows == 0) {
            table.cells.iter().for_each(|cell| outer.text.extend([" ", &cell.text, " "]));
            return Ok(());
        }
        // A table that only lays out the page has its own text written before that of the one inside.
        for table in self.tables.iter_mut().chain([&mut table]) {
            self.next_row = self.next_row.saturating_add(table.write(self.next_row, book)?);
        }
        Ok(())
    }
}

impl Table {
    fn begin_row(&mut self, tag: &str) {
        self.end_cell();
        self.hidden_rows.extend(tag.replace(' ', "").contains("display:none").then_some(self.rows));
        (self.rows, self.next_column) = (self.rows + 1, 0);
        (self.is_row_open, self.is_row_struck) = (true, tag.contains("line-through"));
    }

    fn end_row(&mut self) {
        self.end_cell();
        self.is_row_open = false;
    }

    fn begin_cell(&mut self, tag: &str) -> Opened<()> {
        if !self.is_row_open {
            self.begin_row("");
        }
        let row = self.rows - 1;
        let taken = self.free_from.iter().skip(self.next_column as usize).take_while(|&&free| free > row).count();
        let first = self.next_column + taken as u32;
        // Browsers bound a span likewise.
        self.next_column = first + span(tag, "colspan").min(1000);
        if self.next_column > MOST_COLUMNS || self.cells.len() > MOST_CELLS {
            return Err(too_large());
        }
        let below = row.saturating_add(span(tag, "rowspan"));
        self.free_from.resize(self.free_from.len().max(self.next_column as usize), 0);
        self.free_from[first as usize..self.next_column as usize].fill(below);
        let (first, last) = (Address { row, column: first }, Address { row: below - 1, column: self.next_column - 1 });
        self.open = Some(Cell { first, last, text: String::new(), is_struck: self.is_row_struck });
        Ok(())
    }

    fn end_cell(&mut self) {
        self.cells.extend(self.open.take().filter(|cell| !cell.text.trim().is_empty()));
    }

    /// Writes what is not yet on the sheet, and returns the count of rows that it took.
    fn write(&mut self, top: u32, book: &mut BookBuilder) -> Opened<u32> {
        if let Some(open) = self.open.as_mut().filter(|cell| !cell.text.trim().is_empty()) {
            self.cells.push(Cell { text: std::mem::take(&mut open.text), ..*open });
        }
        let (first, last) = (self.written_rows, self.rows.saturating_sub(1));
        let on_sheet = |row: u32| top.saturating_add(row.clamp(first, last) - first);
        let count = if self.cells.is_empty() { 0 } else { last - first + 1 };
        book.hide_rows(self.hidden_rows.drain(..).filter(|_| count > 0).map(on_sheet));
        for cell in self.cells.drain(..) {
            let [at, end] = [cell.first, cell.last].map(|at| Address { row: on_sheet(at.row), ..at });
            book.text(at, &cell.text)?;
            book.apply(at, Style { is_struck: cell.is_struck, ..Style::default() });
            book.merge(at, end);
        }
        self.written_rows = last;
        Ok(count)
    }
}
