//! Tells a file's kind by its content, and hands it to that kind's reader.

use std::cell::Cell;
use std::io::{Cursor, Read};
use std::panic::{self, AssertUnwindSafe};
use std::sync::Once;

use super::archive::Archive;
use super::builder::BookBuilder;
use super::limits::{MOST_BYTES, Opened, damaged};
use super::{biff, dbase, encoding, excel_2003, html, ods, text, xlsb, xlsx};
use crate::locale::Message;

const PICTURES: [&[u8]; 7] = [b"\x89PNG", b"\xFF\xD8\xFF", b"GIF87a", b"GIF89a", b"II*\0", b"MM\0*", b"AT&TFORM"];
/// How much of a text is searched for the tags that tell its kind.
const HEAD_BYTES: usize = 200_000;

/// Adds a file's sheets to the book. A file of a kind that has no sheets makes one, called `name`.
pub fn read_file(name: &str, bytes: &[u8], book: &mut BookBuilder) -> Opened<()> {
    blaming_the_file(|| match bytes {
        // A text may begin with these letters too.
        [b'P', b'K', ..] if bytes.contains(&0) || !bytes.contains(&b'\n') => read_zip(bytes, book),
        [0xD0, 0xCF, 0x11, 0xE0, ..] => read_compound(name, bytes, book),
        [0x09, 0 | 2 | 4 | 8, 4..=20, 0, _, 0..=6, ..] if bytes[6..].starts_with(&[0x10, 0]) || bytes[1] == 8 => {
            biff::read(name, bytes.to_vec(), book)
        }
        _ if bytes.starts_with(b"%PDF") || bytes.starts_with(b"{\\rtf") => Err(Message::new("file-document")),
        _ if is_picture(bytes) => Err(Message::new("file-picture")),
        _ if dbase::is_table(bytes) => dbase::read(name, bytes, book),
        _ => read_characters(name, &encoding::decode(bytes), book),
    })
}

/// A parser's panic on a broken file is that file's fault, and is reported as such and not printed.
pub fn blaming_the_file(parse: impl FnOnce() -> Opened<()>) -> Opened<()> {
    thread_local!(static IS_PARSING: Cell<bool> = const { Cell::new(false) });
    static HOOK: Once = Once::new();
    HOOK.call_once(|| {
        let print = panic::take_hook();
        panic::set_hook(Box::new(move |panic| {
            if !IS_PARSING.get() {
                print(panic);
            }
        }));
    });
    IS_PARSING.set(true);
    let outcome = panic::catch_unwind(AssertUnwindSafe(parse));
    IS_PARSING.set(false);
    outcome.unwrap_or_else(|cause| Err(damaged(cause)))
}

fn is_picture(bytes: &[u8]) -> bool {
    let has = |offset: usize, mark: &[u8]| bytes.get(offset..).is_some_and(|rest| rest.starts_with(mark));
    PICTURES.iter().any(|mark| has(0, mark))
        || has(0, b"BM") && has(6, &[0; 4])
        || has(0, b"RIFF") && has(8, b"WEBP")
        || has(4, b"ftyphei")
}

fn read_zip(bytes: &[u8], book: &mut BookBuilder) -> Opened<()> {
    let mut archive = Archive::open(bytes)?;
    match archive.workbook() {
        Some(directory) if directory.ends_with(".bin") => xlsb::read(bytes, &mut archive, book),
        Some(directory) => xlsx::read(bytes, &mut archive, &directory, book),
        None if ods::is_enciphered(&mut archive) => Err(Message::new("file-password")),
        None if archive.has("content.xml") => ods::read(&mut archive, book),
        None if archive.has("word/document.xml") => Err(Message::new("file-document")),
        None => Err(Message::new("file-not-a-workbook")),
    }
}

fn read_compound(name: &str, bytes: &[u8], book: &mut BookBuilder) -> Opened<()> {
    let mut file = cfb::CompoundFile::open(Cursor::new(bytes)).map_err(damaged)?;
    let Some(stream) = ["Workbook", "Book"].into_iter().find(|stream| file.exists(stream)) else {
        return Err(match () {
            () if file.exists("EncryptedPackage") => Message::new("file-password"),
            () if file.exists("WordDocument") || file.exists("PowerPoint Document") => Message::new("file-document"),
            () => Message::new("file-not-a-workbook"),
        });
    };
    let mut records = Vec::new();
    file.open_stream(stream).map_err(damaged)?.take(MOST_BYTES).read_to_end(&mut records).map_err(damaged)?;
    biff::read(name, records, book)
}

fn read_characters(name: &str, content: &str, book: &mut BookBuilder) -> Opened<()> {
    // Old programs end a file with a mark, or pad it to a whole block.
    let content = content.trim_end_matches(['\0', '\x1A']);
    let head = content[..content.floor_char_boundary(HEAD_BYTES)].trim_start().to_ascii_lowercase();
    let has = |tags: &[&str]| tags.iter().any(|tag| head.contains(tag));
    let begins = |marks: &[&str]| marks.iter().any(|mark| head.starts_with(mark));
    match () {
        () if content.contains('\0') || begins(&["mime-version:", "id;p"]) => Err(Message::new("file-not-a-workbook")),
        () if begins(&["<"]) && has(&["<office:document"]) => ods::read_flat(content, book),
        () if begins(&["<"]) && has(&["<workbook", "<ss:workbook"]) && !has(&["<html"]) => {
            excel_2003::read(content, book)
        }
        () if begins(&["<"]) && has(&["<w:worddocument", "\"word.document\"?>"]) => Err(Message::new("file-document")),
        () if has(&["<html", "<!doctype html"]) || has(&["<table"]) && has(&["<td", "<th"]) => {
            html::read(name, content, book)
        }
        () if begins(&["<?xml"]) => Err(Message::new("file-not-a-workbook")),
        () => text::read(name, content, book),
    }
}
