//! What is taken from a firm's own Word document: its styles, and its headers and footers.

use std::collections::BTreeMap;

use super::package::{Package, part};
use super::styles::{self, Styles};
use super::text::{field, runs};
use crate::locale::{Language, Locale};
use crate::workbook::open::limits::Opened;
use crate::workbook::open::{Archive, attribute};

const DOCUMENT: &str = "word/document.xml";

#[derive(Default)]
pub struct Reference {
    pub styles: Option<String>,
    /// By the styles' names in lower case.
    pub style_ids: BTreeMap<String, String>,
    pub numbering: Option<String>,
    /// By `header` or `footer` and whether it is the first page's.
    margins: BTreeMap<(&'static str, bool), String>,
}

impl Reference {
    /// Its theme and its letterhead's pictures go straight into the package.
    pub fn read(bytes: &[u8], package: &mut Package) -> Opened<Self> {
        let mut archive = Archive::open(bytes)?;
        let (mut own, mut id) = (Self::default(), String::new());
        archive.tags("word/styles.xml", |name, tag| match name {
            "style" => id = attribute(tag, "styleId").unwrap_or_default(),
            "name" => own.style_ids.extend(attribute(tag, "val").map(|name| (name.to_lowercase(), id.clone()))),
            _ => {}
        })?;
        let (mut found, mut has_first_page) = (BTreeMap::new(), false);
        archive.tags(DOCUMENT, |name, tag| {
            has_first_page |= name == "titlePg" && !matches!(attribute(tag, "val").as_deref(), Some("0" | "false"));
            let kind = ["header", "footer"].into_iter().find(|kind| name.strip_suffix("Reference") == Some(kind));
            if let Some((kind, pages)) = kind.zip(attribute(tag, "type").filter(|pages| pages != "even")) {
                found.entry((kind, pages == "first")).or_insert(attribute(tag, "id").unwrap_or_default());
            }
        })?;
        let text = |archive: &mut Archive, path: &str| {
            archive.bytes(path).map(|own| String::from_utf8_lossy(&own).into_owned())
        };
        for (kind, is_first) in [("header", false), ("footer", false), ("header", true), ("footer", true)] {
            let Some(id) = found.get(&(kind, is_first && has_first_page)) else { continue };
            let (entry, path) = (archive.related(DOCUMENT, id)?, name(kind, is_first));
            let links = entry.replacen("word/", "word/_rels/", 1) + ".rels";
            if archive.has(&links) {
                let mut targets = Vec::new();
                archive.tags(&links, |_, tag| {
                    targets.extend(attribute(tag, "Target").filter(|_| attribute(tag, "TargetMode").is_none()))
                })?;
                for target in targets {
                    let target = target.trim_start_matches("/word/");
                    package.files.insert(target.to_owned(), archive.bytes(&format!("word/{target}"))?);
                }
                package.files.insert(format!("_rels/{path}.rels"), archive.bytes(&links)?);
            }
            // One header may serve twice, and no two pictures may have one id.
            let xml = text(&mut archive, &entry)?;
            let mut pieces = xml.split("<wp:docPr id=\"");
            let start = pieces.next().unwrap_or_default().to_owned();
            let renumbered = pieces.zip(100 * (own.margins.len() + 1)..).fold(start, |all, (piece, id)| {
                format!("{all}<wp:docPr id=\"{id}{}", piece.trim_start_matches(|own: char| own.is_ascii_digit()))
            });
            own.margins.insert((kind, is_first), renumbered);
        }
        if let Ok(theme) = archive.bytes("word/theme/theme1.xml") {
            package.put("theme", super::package::THEME, theme);
        }
        // A list whose bullet is a picture would point at a part that is not taken, and one of our own copies has our lists.
        let numbering = text(&mut archive, "word/numbering.xml")
            .ok()
            .filter(|xml| !xml.contains("numPicBullet") && !xml.contains(&format!("Id=\"{}\"", styles::UNNUMBERED)));
        Ok(Self { styles: Some(text(&mut archive, "word/styles.xml")?), numbering, ..own })
    }

    /// Adds the page's number, unless the firm's has one, and the mark of a draft. Returns what a section names them by.
    pub fn headers_and_footers(
        &self,
        is_draft: bool,
        styles: &Styles,
        locale: &Locale,
        package: &mut Package,
    ) -> String {
        let is_numbered = self.margins.iter().any(|((_, is_first), xml)| !is_first && xml.contains("PAGE"));
        let words = |label| runs(&format!("{} ", locale.label(label)));
        let number = match styles.is_strict {
            true => field("PAGE", 2),
            false => [words("page"), field("PAGE", 2), runs(" "), words("page-of"), field("NUMPAGES", 2)].concat(),
        };
        // ДСТУ 3008 puts the page number at the top right.
        let (numbered, align) =
            if locale.language == Language::Ukrainian { ("header", "right") } else { ("footer", "center") };
        let mut references = String::new();
        for (kind, root) in [("header", "hdr"), ("footer", "ftr")] {
            for is_first in [false, true] {
                let line = |runs: &str| styles.paragraph(&styles::PAGE, &format!(r#"<w:jc w:val="{align}"/>"#), runs);
                let number = (kind == numbered && !is_first && !is_numbered).then(|| line(&number));
                let draft =
                    (is_draft && kind != numbered).then(|| line(&runs(&format!("*{}*", locale.label("page-draft")))));
                let (ours, end) = (String::from_iter(number.into_iter().chain(draft)), format!("</w:{root}>"));
                let xml = match self.margins.get(&(kind, is_first)) {
                    Some(xml) => xml.replacen(&end, &(ours + &end), 1),
                    None if ours.is_empty() => continue,
                    None => part(root, &ours),
                };
                let (id, pages) =
                    (package.put(kind, &name(kind, is_first), xml), if is_first { "first" } else { "default" });
                references += &format!(r#"<w:{kind}Reference w:type="{pages}" r:id="{id}"/>"#);
            }
        }
        references
    }
}

fn name(kind: &str, is_first: bool) -> String {
    format!("{kind}{}.xml", 1 + u8::from(is_first))
}
