//! Reads a PDF that anyone may have changed: its attachments, its signatures, and what its pages show.

use std::collections::{BTreeMap, HashMap};
use std::panic::{AssertUnwindSafe, catch_unwind};

use lopdf::content::Content;
use lopdf::{Dictionary, Document, LoadOptions, Object, ObjectId};
use rayon::prelude::*;

use super::hash::hex_digest;

/// Of one stream, and of all attachments together, once unpacked.
const MOST_BYTES: usize = 400_000_000;
const MOST_DEPTH: usize = 40;
/// In square points.
const TENTH_OF_A4: f32 = 50_000.0;
/// All of a page's own or inherited entries that decide how it looks, but for its content.
const LOOKS: [&[u8]; 6] = [b"MediaBox", b"CropBox", b"Rotate", b"UserUnit", b"Group", b"Resources"];

pub struct Pdf(Document);

pub struct Page {
    /// A digest of its size, fonts and pictures, which does not depend on how objects are numbered.
    pub looks: String,
    pub content: Vec<u8>,
    /// It has a visible signature.
    pub is_stamped: bool,
    /// It has a note or a form's field, which a viewer draws over the content.
    pub is_annotated: bool,
}

impl Page {
    pub fn shows_the_same(&self, other: &Self) -> bool {
        // A program that saves a PDF anew may space its operators and spell its strings otherwise.
        fn canonical(object: &mut Object) {
            match object {
                Object::String(_, format) => *format = lopdf::StringFormat::Hexadecimal,
                Object::Array(items) => items.iter_mut().for_each(canonical),
                Object::Dictionary(entries) => entries.iter_mut().for_each(|(_, value)| canonical(value)),
                _ => {}
            }
        }
        let plain = |page: &Self| {
            let mut content = Content::decode_strict(&page.content).ok()?;
            content.operations.iter_mut().flat_map(|operation| &mut operation.operands).for_each(canonical);
            content.encode().ok()
        };
        self.looks == other.looks
            && (self.content == other.content || plain(self).is_some_and(|own| Some(own) == plain(other)))
    }
}

fn is_signature(entries: &Dictionary) -> bool {
    entries.has(b"ByteRange") && entries.has(b"Contents")
}

impl Pdf {
    pub fn open(bytes: &[u8]) -> Option<Self> {
        let options = LoadOptions::with_max_decompressed_size(MOST_BYTES);
        catch_unwind(AssertUnwindSafe(|| Document::load_mem_with_options(bytes, options).ok())).ok()?.map(Self)
    }

    /// A signature's dictionary is never packed, so most files need no parsing.
    pub fn is_signed(bytes: &[u8]) -> bool {
        memchr::memmem::find(bytes, b"/ByteRange").is_some() && Self::open(bytes).is_some_and(|pdf| pdf.has_signature())
    }

    pub fn shows_fingerprint(&self, fingerprint: &str) -> bool {
        self.words(1).concat().contains(fingerprint)
    }

    pub fn has_signature(&self) -> bool {
        let mut all = self.0.objects.values().filter_map(|object| object.as_dict().ok());
        all.any(|entries| is_signature(entries) || self.dictionary(entries, b"V").is_some_and(is_signature))
    }

    fn get<'a>(&'a self, entries: &'a Dictionary, key: &[u8]) -> Option<&'a Object> {
        entries.get_deref(key, &self.0).ok()
    }

    fn dictionary<'a>(&'a self, entries: &'a Dictionary, key: &[u8]) -> Option<&'a Dictionary> {
        self.get(entries, key)?.as_dict().ok()
    }

    fn list<'a>(&'a self, entries: &'a Dictionary, key: &[u8]) -> Vec<&'a Object> {
        let items = self.get(entries, key).and_then(|list| list.as_array().ok()).into_iter().flatten();
        items.filter_map(|item| Some(self.0.dereference(item).ok()?.1)).collect()
    }

    /// By name. `None` if one cannot be unpacked, or two have one name.
    pub fn attachments(&self) -> Option<BTreeMap<String, Vec<u8>>> {
        const MOST_NODES: usize = 10_000;
        let names = self.dictionary(self.0.catalog().ok()?, b"Names");
        let mut nodes = Vec::from_iter(names.and_then(|names| self.dictionary(names, b"EmbeddedFiles")));
        let (mut files, mut budget) = (BTreeMap::new(), MOST_BYTES);
        for _ in 0..MOST_NODES {
            let Some(node) = nodes.pop() else { return Some(files) };
            nodes.extend(self.list(node, b"Kids").into_iter().filter_map(|kid| kid.as_dict().ok()));
            for file in self.list(node, b"Names").into_iter().filter_map(|item| item.as_dict().ok()) {
                let either = |entries| self.get(entries, b"UF").or_else(|| self.get(entries, b"F"));
                let name = lopdf::decode_text_string(either(file)?).ok()?;
                let stream = either(self.dictionary(file, b"EF")?)?.as_stream().ok()?;
                let bytes = stream.get_plain_content_with_limit(budget).ok()?;
                budget = budget.checked_sub(bytes.len())?;
                if files.insert(name, bytes).is_some() {
                    return None;
                }
            }
        }
        None
    }

    pub fn pages(&self) -> Vec<Page> {
        let mut known = HashMap::new();
        let mut page = |id: ObjectId| {
            let entries = self.0.get_dictionary(id).ok()?;
            let looks = LOOKS.map(|key| {
                let mut parents =
                    std::iter::successors(Some(entries), |node| self.dictionary(node, b"Parent")).take(MOST_DEPTH);
                parents
                    .find_map(|node| node.get(key).ok())
                    .map(|value| self.digest(value, 0, &mut known))
                    .unwrap_or_default()
            });
            let notes =
                Vec::from_iter(self.list(entries, b"Annots").into_iter().filter_map(|note| note.as_dict().ok()));
            let visible = notes.iter().filter(|note| self.is_visible(note));
            let (stamps, others): (Vec<&&Dictionary>, Vec<_>) = visible.partition(|note| self.is_signature_field(note));
            // A signature's picture could be anything, so all of them together may cover only so much.
            let covered: f32 = stamps.iter().map(|note| self.area(note)).sum();
            Some(Page {
                looks: looks.join(" "),
                content: self.0.get_page_content_with_limit(id, MOST_BYTES).ok()?,
                is_stamped: !stamps.is_empty(),
                is_annotated: !others.is_empty() || covered.is_nan() || covered > TENTH_OF_A4,
            })
        };
        let unreadable = || Page { looks: String::new(), content: Vec::new(), is_stamped: false, is_annotated: false };
        self.0.page_iter().map(|id| page(id).unwrap_or_else(unreadable)).collect()
    }

    fn is_named(&self, entries: &Dictionary, key: &[u8], name: &[u8]) -> bool {
        self.get(entries, key).is_some_and(|value| value.as_name().is_ok_and(|value| value == name))
    }

    /// In square points; endless if the note does not say.
    fn area(&self, note: &Dictionary) -> f32 {
        match Vec::from_iter(self.list(note, b"Rect").into_iter().filter_map(|side| side.as_float().ok()))[..] {
            [left, bottom, right, top] => ((right - left) * (top - bottom)).abs(),
            _ => f32::INFINITY,
        }
    }

    fn is_visible(&self, note: &Dictionary) -> bool {
        let has_no_border =
            matches!(self.list(note, b"Border")[..], [_, _, width] if width.as_float().is_ok_and(|width| width == 0.0));
        let is_plain_link =
            self.is_named(note, b"Subtype", b"Link") && has_no_border && !note.has(b"AP") && !note.has(b"BS");
        !(is_plain_link || self.area(note) == 0.0 && self.is_named(note, b"Subtype", b"Widget"))
    }

    /// Signed or still to be signed.
    fn is_signature_field(&self, note: &Dictionary) -> bool {
        let mut fields = [Some(note), self.dictionary(note, b"Parent")].into_iter().flatten();
        self.is_named(note, b"Subtype", b"Widget") && fields.any(|field| self.is_named(field, b"FT", b"Sig"))
    }

    fn digest(&self, object: &Object, depth: usize, known: &mut HashMap<ObjectId, String>) -> String {
        let mut of_entries = |entries: &Dictionary, skipped: &[&[u8]]| {
            let kept = entries.iter().filter(|(key, _)| !skipped.contains(&key.as_slice()));
            let mut all =
                Vec::from_iter(kept.map(|(key, value)| format!("{key:?}{}", self.digest(value, depth + 1, known))));
            all.sort();
            hex_digest(all.iter().map(String::as_bytes))
        };
        match object {
            _ if depth > MOST_DEPTH => String::new(),
            Object::Dictionary(entries) => of_entries(entries, &[]),
            Object::Stream(stream) => {
                let (content, skipped): (_, &[&[u8]]) = match stream.get_plain_content_with_limit(MOST_BYTES) {
                    Ok(content) => (content, &[b"Length", b"Filter", b"DecodeParms"]),
                    Err(_) => (stream.content.clone(), &[b"Length"]),
                };
                hex_digest([of_entries(&stream.dict, skipped).as_bytes(), &content])
            }
            Object::Array(items) => {
                let all = Vec::from_iter(items.iter().map(|item| self.digest(item, depth + 1, known)));
                hex_digest(all.iter().map(String::as_bytes))
            }
            Object::Reference(id) => known.get(id).cloned().unwrap_or_else(|| {
                known.insert(*id, String::new());
                let digest =
                    self.0.get_object(*id).map(|object| self.digest(object, depth + 1, known)).unwrap_or_default();
                known.insert(*id, digest.clone());
                digest
            }),
            Object::String(bytes, _) => format!("{bytes:?}"),
            _ => object.as_float().map_or_else(|_| format!("{object:?}"), |number| number.to_string()),
        }
    }

    /// Pages count from 1.
    fn text(&self, page: usize) -> String {
        let text = catch_unwind(AssertUnwindSafe(|| self.0.extract_text_with_limit(&[page as u32], MOST_BYTES).ok()));
        text.ok().flatten().unwrap_or_default()
    }

    pub fn texts(&self) -> Vec<String> {
        (1..=self.0.page_iter().count()).into_par_iter().map(|page| self.text(page)).collect()
    }

    pub fn words(&self, page: usize) -> Vec<String> {
        self.text(page).split_whitespace().map(str::to_owned).collect()
    }
}
