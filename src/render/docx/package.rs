//! The parts of a Word file, and what ties them together.

use std::collections::BTreeMap;
use std::io::{Cursor, Write};

use zip::write::SimpleFileOptions;

use super::text::escaped;
use crate::document::Document;
use crate::document::picture::Picture;
use crate::locale::{Language, markup};

const SCHEMAS: &str = "http://schemas.openxmlformats.org";
const WORD: &str = "application/vnd.openxmlformats-officedocument";
const DECLARATION: &str = r#"<?xml version="1.0" encoding="UTF-8" standalone="yes"?>"#;
/// The contents hold the pages that we foresee; Word counts them again as it opens the file.
const SETTINGS: &str = r#"<w:updateFields w:val="true"/><w:compat><w:compatSetting w:name="compatibilityMode" w:uri="http://schemas.microsoft.com/office/word" w:val="15"/></w:compat>"#;

/// The archive's comment, which no word processor keeps.
const MARK: &str = "teplotest";

pub fn is_untouched(copy: &[u8]) -> bool {
    copy.ends_with(MARK.as_bytes())
}

pub fn language_tag(language: Language) -> &'static str {
    match language {
        Language::Russian => "ru-RU",
        Language::Ukrainian => "uk-UA",
        Language::English => "en-GB",
    }
}

pub fn part(root: &str, content: &str) -> String {
    format!(
        r#"{DECLARATION}<w:{root} xmlns:w="{SCHEMAS}/wordprocessingml/2006/main" xmlns:r="{SCHEMAS}/officeDocument/2006/relationships" xmlns:m="{SCHEMAS}/officeDocument/2006/math" xmlns:wp="{SCHEMAS}/drawingml/2006/wordprocessingDrawing" xmlns:a="{SCHEMAS}/drawingml/2006/main" xmlns:pic="{SCHEMAS}/drawingml/2006/picture">{content}</w:{root}>"#
    )
}

pub const THEME: &str = "theme/theme1.xml";

/// Black on white. The schema wants three of each kind of fill, line and effect.
fn plain_theme() -> String {
    let colours = "dk1 lt1 dk2 lt2 accent1 accent2 accent3 accent4 accent5 accent6 hlink folHlink".split(' ');
    let colours = String::from_iter(colours.map(|name| {
        format!(
            r#"<a:{name}><a:srgbClr val="{}"/></a:{name}>"#,
            if name.starts_with("lt") { "FFFFFF" } else { "000000" }
        )
    }));
    let face = r#"<a:latin typeface="Times New Roman"/><a:ea typeface=""/><a:cs typeface=""/>"#;
    let [fills, lines, effects] = [
        r#"<a:solidFill><a:schemeClr val="phClr"/></a:solidFill>"#,
        "<a:ln/>",
        "<a:effectStyle><a:effectLst/></a:effectStyle>",
    ]
    .map(|own| own.repeat(3));
    format!(
        r#"{DECLARATION}<a:theme xmlns:a="{SCHEMAS}/drawingml/2006/main" name="Plain"><a:themeElements><a:clrScheme name="Plain">{colours}</a:clrScheme><a:fontScheme name="Plain"><a:majorFont>{face}</a:majorFont><a:minorFont>{face}</a:minorFont></a:fontScheme><a:fmtScheme name="Plain"><a:fillStyleLst>{fills}</a:fillStyleLst><a:lnStyleLst>{lines}</a:lnStyleLst><a:effectStyleLst>{effects}</a:effectStyleLst><a:bgFillStyleLst>{fills}</a:bgFillStyleLst></a:fmtScheme></a:themeElements></a:theme>"#
    )
}

#[derive(Default)]
pub struct Package {
    /// By their paths in the folder `word`.
    pub files: BTreeMap<String, Vec<u8>>,
    /// The kinds and paths of those that the document itself refers to.
    related: Vec<(&'static str, String)>,
}

impl Package {
    /// Returns the id that the document knows it by.
    pub fn put(&mut self, kind: &'static str, path: &str, bytes: impl Into<Vec<u8>>) -> String {
        self.files.insert(path.to_owned(), bytes.into());
        self.related.push((kind, path.to_owned()));
        format!("rId{}", self.related.len())
    }

    /// A run with a picture of this size in points. A program that can draw the vector prefers it.
    pub fn picture(
        &mut self,
        picture: &Picture,
        vector: Option<&str>,
        (width, height): (f64, f64),
        title: &str,
    ) -> String {
        let number = self.related.len() + 1000;
        let raster = self.put("image", &format!("media/figure{number}.{}", picture.extension()), &picture.bytes[..]);
        let vector = vector.map(|svg| self.put("image", &format!("media/figure{number}.svg"), svg)).map(|id| {
            format!(
                r#"<a:extLst><a:ext uri="{{96DAC541-7B7A-43D3-8B79-37D633B846F1}}"><s:svgBlip xmlns:s="http://schemas.microsoft.com/office/drawing/2016/SVG/main" r:embed="{id}"/></a:ext></a:extLst>"#
            )
        });
        let size = format!(r#"cx="{:.0}" cy="{:.0}""#, width * 12700.0, height * 12700.0);
        let name = format!(r#"id="{number}" name="{number}" descr="{}""#, escaped(&markup::plain(title)));
        format!(
            r#"<w:r><w:drawing><wp:inline distT="0" distB="0" distL="0" distR="0"><wp:extent {size}/><wp:docPr {name}/><a:graphic><a:graphicData uri="{SCHEMAS}/drawingml/2006/picture"><pic:pic><pic:nvPicPr><pic:cNvPr {name}/><pic:cNvPicPr/></pic:nvPicPr><pic:blipFill><a:blip r:embed="{raster}">{}</a:blip><a:stretch><a:fillRect/></a:stretch></pic:blipFill><pic:spPr><a:xfrm><a:off x="0" y="0"/><a:ext {size}/></a:xfrm><a:prstGeom prst="rect"/></pic:spPr></pic:pic></a:graphicData></a:graphic></wp:inline></w:drawing></w:r>"#,
            vector.unwrap_or_default()
        )
    }

    fn content_types(&self) -> String {
        let of = |path: &str, kind: &str| format!(r#"<Override PartName="/{}" ContentType="{kind}"/>"#, escaped(path));
        let own = self.files.keys().filter(|path| !path.ends_with(".rels")).map(|path| {
            let kind = self.related.iter().find(|own| own.1 == *path).map(|own| own.0);
            let kind = match (kind, &*path.rsplit('.').next().unwrap_or_default().to_lowercase()) {
                (Some("theme"), _) => format!("{WORD}.theme+xml"),
                (Some(kind), "xml") => format!("{WORD}.wordprocessingml.{kind}+xml"),
                (_, "svg") => "image/svg+xml".to_owned(),
                (_, "jpg") => "image/jpeg".to_owned(),
                (_, old @ ("emf" | "wmf")) => format!("image/x-{old}"),
                (_, "bin") => format!("{WORD}.oleObject"),
                (_, picture) => format!("image/{}", escaped(picture)),
            };
            of(&format!("word/{path}"), &kind)
        });
        format!(
            r#"{DECLARATION}<Types xmlns="{SCHEMAS}/package/2006/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/><Default Extension="xml" ContentType="application/xml"/>{}{}{}</Types>"#,
            of("word/document.xml", &format!("{WORD}.wordprocessingml.document.main+xml")),
            of("docProps/core.xml", "application/vnd.openxmlformats-package.core-properties+xml"),
            String::from_iter(own)
        )
    }

    pub fn zipped(mut self, body: &str, document: &Document, language: Language) -> zip::result::ZipResult<Vec<u8>> {
        self.put(
            "fontTable",
            "fontTable.xml",
            part("fonts", r#"<w:font w:name="Times New Roman"><w:altName w:val="Liberation Serif"/></w:font>"#),
        );
        if !self.files.contains_key(THEME) {
            self.put("theme", THEME, plain_theme());
        }
        self.put("settings", "settings.xml", part("settings", SETTINGS));
        let relationships = |all: Vec<(String, &str)>| {
            let all = all.iter().zip(1..).map(|((kind, path), id)| {
                format!(r#"<Relationship Id="rId{id}" Type="{SCHEMAS}/{kind}" Target="{}"/>"#, escaped(path))
            });
            format!(
                r#"{DECLARATION}<Relationships xmlns="{SCHEMAS}/package/2006/relationships">{}</Relationships>"#,
                String::from_iter(all)
            )
        };
        let kind = |kind| format!("officeDocument/2006/relationships/{kind}");
        let core = "package/2006/relationships/metadata/core-properties".to_owned();
        let title = escaped(markup::plain(&format!("{} {}", document.title, document.subtitle)).trim());
        let frame = [
            ("[Content_Types].xml", self.content_types()),
            (
                "_rels/.rels",
                relationships(vec![(kind("officeDocument"), "word/document.xml"), (core, "docProps/core.xml")]),
            ),
            (
                "docProps/core.xml",
                format!(
                    r#"{DECLARATION}<cp:coreProperties xmlns:cp="{SCHEMAS}/package/2006/metadata/core-properties" xmlns:dc="http://purl.org/dc/elements/1.1/"><dc:title>{title}</dc:title><dc:language>{}</dc:language></cp:coreProperties>"#,
                    language_tag(language)
                ),
            ),
            (
                "word/_rels/document.xml.rels",
                relationships(self.related.iter().map(|own| (kind(own.0), &*own.1)).collect()),
            ),
            ("word/document.xml", part("document", body)),
        ];
        let frame = frame.into_iter().map(|(path, xml)| (path.to_owned(), xml.into_bytes()));
        let mut zip = zip::ZipWriter::new(Cursor::new(Vec::new()));
        for (path, bytes) in frame.chain(self.files.into_iter().map(|(path, bytes)| (format!("word/{path}"), bytes))) {
            zip.start_file(path, SimpleFileOptions::DEFAULT.system(zip::System::Dos).compression_level(Some(2)))?;
            zip.write_all(&bytes)?;
        }
        zip.set_comment(MARK)?;
        Ok(zip.finish()?.into_inner())
    }
}
