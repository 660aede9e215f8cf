//! The title page, and the places to sign.

use super::styles::{self, Style, Styles};
use super::table::grid;
use super::text::{TAB, runs};
use crate::document::Document;
use crate::document::cover::{Cover, Role, Signatory};
use crate::locale::{Locale, markup};

pub struct People<'a> {
    pub cover: &'a Cover,
    pub styles: &'a Styles<'a>,
    pub locale: &'a Locale,
    /// Of the text.
    pub width: f64,
}

/// The user's words, or so many underscores to write on.
fn or_blank(text: &Option<String>, length: usize) -> String {
    text.as_deref().map_or_else(|| "_".repeat(length), markup::escape)
}

impl People<'_> {
    fn line(&self, style: &Style, text: &str) -> String {
        self.styles.paragraph(style, "", &runs(text))
    }

    /// With what belongs on the line named under it, if it is blank.
    fn hinted(&self, style: &Style, text: &Option<String>, bold: &str, hint: &str) -> String {
        match text {
            Some(text) => self.line(style, &format!("{bold}{}{bold}", markup::escape(text))),
            None => {
                self.styles.paragraph(style, r#"<w:spacing w:after="0"/>"#, &runs(&or_blank(text, 32)))
                    + &self.line(&styles::HINT, &self.locale.label(hint))
            }
        }
    }

    fn approval(&self, people: &[Signatory]) -> String {
        let line = |text: &str| self.line(&styles::SIGNATORY, text);
        let one = |person: &Signatory| {
            let tabs = r#"<w:tabs><w:tab w:val="center" w:pos="720"/><w:tab w:val="center" w:pos="2700"/></w:tabs><w:jc w:val="left"/>"#;
            let name = if person.name.is_none() { self.locale.label("sign-name") } else { String::new() };
            // A name that is too long to stand beside the signature goes under it.
            let typed = or_blank(&person.name, 19);
            let is_long = typed.chars().count() > 22;
            let hints = [TAB, &runs(&self.locale.label("sign-signature")), TAB, &runs(&name)].concat();
            [
                self.styles.paragraph(
                    &styles::SIGNATORY,
                    r#"<w:spacing w:before="240"/>"#,
                    &runs(&format!("*{}*", self.locale.label(person.role.label()).to_uppercase())),
                ),
                self.hinted(&styles::SIGNATORY, &person.post, "", "sign-post"),
                line(&format!("{} {}", or_blank(&None, 12), if is_long { "" } else { &typed })),
                self.styles.paragraph(&styles::HINT, tabs, &hints),
                if is_long { line(&typed) } else { String::new() },
                line(&self.locale.label("blank-date")),
            ]
            .concat()
        };
        if people.is_empty() { line("") } else { people.iter().map(one).collect() }
    }

    /// «Утверждаю» on the right; returns its height too.
    pub fn approvals(&self, beside: &[Signatory]) -> (String, f64) {
        let approving = self.cover.signing(Role::Approves);
        let edges = [0.0, self.width / 2.0 - 20.0, self.width / 2.0 + 20.0, self.width];
        let cells = vec![self.approval(beside), self.approval(&[]), self.approval(&approving)];
        (grid(&edges, 0.0, "top", &[cells]), 101.0 * approving.len() as f64)
    }

    pub fn title_page(&self, document: &Document) -> String {
        let (cover, label) = (self.cover, |label| self.locale.label(label));
        let number = format!(
            "{} {} {}",
            label("cover-number"),
            or_blank(&cover.number, 12),
            markup::escape(&cover.report_date_line(self.locale))
        );
        let left = |text: String| self.styles.paragraph(&styles::CENTRED, r#"<w:jc w:val="left"/>"#, &runs(&text));
        // The town and the year go low on the page, with room to spare for a letterhead.
        let crowd = [Role::Agrees, Role::Approves].map(|role| cover.signing(role).len()).into_iter().max().unwrap_or(1);
        let foot = format!(r#"<w:spacing w:before="{}"/>"#, 2000 * usize::from(crowd < 2 && !cover.is_strict) + 600);
        let year = cover.date().map(|date| date.year().to_string());
        [
            self.hinted(&styles::CENTRED, &cover.firm, "*", "cover-firm"),
            self.line(&styles::CENTRED, ""),
            self.approvals(&cover.signing(Role::Agrees)).0,
            self.styles.paragraph(
                &styles::TITLE,
                r#"<w:spacing w:before="1600"/><w:jc w:val="center"/>"#,
                &runs(&document.title.to_uppercase()),
            ),
            self.line(&styles::SUBTITLE, &document.subtitle),
            self.line(&styles::CENTRED, &number),
            self.hinted(&styles::SUBTITLE, &cover.object, "*", "cover-object"),
            self.line(&styles::CENTRED, &markup::escape(&cover.district_line(self.locale).unwrap_or_default())),
            left(format!("{}: {}", label("cover-client"), or_blank(&cover.client, 50))),
            left(markup::escape(&cover.work_date_line(self.locale).unwrap_or_default())),
            self.styles.paragraph(
                &styles::CENTRED,
                &foot,
                &runs(&format!("{}, {}", or_blank(&cover.town, 24), or_blank(&year, 6))),
            ),
        ]
        .concat()
    }

    /// Returns their height too.
    pub fn signatures(&self, people: &[Signatory]) -> (String, f64) {
        const KEEP: &str = "<w:keepNext/>";
        const RULED: &str = r#"<w:pBdr><w:top w:val="single" w:sz="4"/></w:pBdr>"#;
        let (mut rows, mut height) = (Vec::new(), 0.0);
        for (index, person) in people.iter().enumerate() {
            let keep = if index + 1 < people.len() { KEEP } else { "" };
            if index == 0 || people[index - 1].role != person.role {
                let role = runs(&self.locale.label(self.cover.role_label(person.role)));
                rows.push(vec![self.styles.paragraph(&styles::SIGNATORY, KEEP, &role)]);
                height += 18.8;
            }
            let cell = |text: &Option<String>, hint: Option<&str>| {
                let hint = hint.filter(|_| text.is_none()).map(|hint| runs(&self.locale.label(hint)));
                let rule = if hint.is_some() { RULED } else { "" };
                self.styles.paragraph(&styles::SIGNATORY, keep, &runs(&or_blank(text, 0)))
                    + &self.styles.paragraph(&styles::HINT, &format!("{keep}{rule}"), &hint.unwrap_or_default())
            };
            let gap = cell(&None, None);
            rows.push(vec![
                cell(&person.post, Some("sign-post")),
                gap.clone(),
                cell(&None, Some("sign-signature")),
                gap,
                cell(&person.name, Some("sign-name")),
            ]);
            height += 28.5;
        }
        (
            grid(
                &[self.width, 260.0, 245.0, 160.0, 145.0, 0.0].map(|from_right| self.width - from_right),
                0.0,
                "bottom",
                &rows,
            ),
            height,
        )
    }
}
