//! Runs and fields. Whatever a user typed becomes the text of a run, and never a field or a link.

use std::fmt::Write;

use crate::locale::markup;

pub fn twips(points: f64) -> i64 {
    (points * 20.0).round() as i64
}

pub fn escaped(text: &str) -> String {
    let is_barred = |own: char| own.is_control() || matches!(own, '\u{fffe}' | '\u{ffff}');
    quick_xml::escape::escape(text).replace(is_barred, " ")
}

pub fn runs(text: &str) -> String {
    let mut xml = String::new();
    for markup::Span { text, style } in markup::parse(text) {
        xml.push_str("<w:r>");
        if style != markup::Style::default() {
            let shift = if style.subscript { "subscript" } else { "superscript" };
            let shift = format!(r#"<w:vertAlign w:val="{shift}"/>"#);
            let all =
                [(style.bold, "<w:b/>"), (style.italic, "<w:i/>"), (style.subscript || style.superscript, &shift)];
            _ = write!(
                xml,
                "<w:rPr>{}</w:rPr>",
                String::from_iter(all.into_iter().filter_map(|(is_on, own)| is_on.then_some(own)))
            );
        }
        let space = if text.starts_with(' ') || text.ends_with(' ') { r#" xml:space="preserve""# } else { "" };
        let text = escaped(&text).replace('\u{ad}', &format!("</w:t><w:softHyphen/><w:t{space}>"));
        _ = write!(xml, "<w:t{space}>{text}</w:t></w:r>");
    }
    xml
}

pub const TAB: &str = "<w:r><w:tab/></w:r>";
pub const LINE_BREAK: &str = "<w:r><w:br/></w:r>";
pub const FIELD_END: &str = r#"<w:r><w:fldChar w:fldCharType="end"/></w:r>"#;

/// What the field shows follows it, up to [`FIELD_END`].
pub fn field_start(instruction: &str) -> String {
    format!(
        r#"<w:r><w:fldChar w:fldCharType="begin"/></w:r><w:r><w:instrText xml:space="preserve"> {instruction} </w:instrText></w:r><w:r><w:fldChar w:fldCharType="separate"/></w:r>"#
    )
}

pub fn field(instruction: &str, shown: usize) -> String {
    field_start(instruction) + &runs(&shown.to_string()) + FIELD_END
}
