//! An equation of `formulas.typ` as Word's own.

use typst::foundations::{Module, Value};
use typst::syntax::{SyntaxKind as Kind, SyntaxNode};

use super::text::escaped;
use crate::locale::{Language, Locale};

pub struct Equations {
    symbols: Module,
    subscripts: std::collections::BTreeMap<String, String>,
    language: Language,
}

fn run(text: &str, is_upright: bool) -> String {
    let style = if is_upright {
        "<m:rPr><m:nor/></m:rPr>"
    } else {
        r#"<w:rPr><w:rFonts w:ascii="Cambria Math" w:hAnsi="Cambria Math"/></w:rPr>"#
    };
    format!(r#"<m:r>{style}<m:t xml:space="preserve">{}</m:t></m:r>"#, escaped(text))
}

/// How many fractions stand one within another.
pub fn depth(nodes: &[SyntaxNode]) -> usize {
    nodes
        .iter()
        .map(|node| depth(node.children().as_slice()) + usize::from(node.kind() == Kind::MathFrac))
        .max()
        .unwrap_or(0)
}

impl Equations {
    pub fn new(locale: &Locale) -> Self {
        Self {
            symbols: typst::math::module(),
            subscripts: crate::document::formulas::subscripts(locale),
            language: locale.language,
        }
    }

    pub fn paragraph(&self, nodes: &[SyntaxNode], end: &str) -> String {
        let end = if end.is_empty() { String::new() } else { run(end, true) };
        format!("<m:oMathPara><m:oMath>{}{end}</m:oMath></m:oMathPara>", self.all(nodes))
    }

    fn all(&self, nodes: &[SyntaxNode]) -> String {
        nodes.iter().map(|node| self.one(node)).collect()
    }

    fn one(&self, node: &SyntaxNode) -> String {
        let (text, children) = (node.full_text(), node.children().as_slice());
        // What follows a sign such as `_`, up to the next one.
        let after = |sign: Kind| {
            let rest = &children[children.iter().position(|own| own.kind() == sign)? + 1..];
            rest.split(|own| matches!(own.kind(), Kind::Underscore | Kind::Hat)).next().map(|own| self.all(own))
        };
        let before = || {
            children
                .split(|own| matches!(own.kind(), Kind::Underscore | Kind::Hat | Kind::Slash))
                .next()
                .map(|own| self.all(own))
                .unwrap_or_default()
        };
        let root = |inner: String| {
            format!(r#"<m:rad><m:radPr><m:degHide m:val="1"/></m:radPr><m:deg/><m:e>{inner}</m:e></m:rad>"#)
        };
        match (node.kind(), children) {
            (Kind::Space | Kind::Hash | Kind::LeftParen | Kind::RightParen, _) => String::new(),
            (Kind::MathAttach, _) => match (before(), after(Kind::Underscore), after(Kind::Hat)) {
                (base, Some(low), Some(high)) => {
                    format!("<m:sSubSup><m:e>{base}</m:e><m:sub>{low}</m:sub><m:sup>{high}</m:sup></m:sSubSup>")
                }
                (base, Some(low), None) => format!("<m:sSub><m:e>{base}</m:e><m:sub>{low}</m:sub></m:sSub>"),
                (base, None, Some(high)) => format!("<m:sSup><m:e>{base}</m:e><m:sup>{high}</m:sup></m:sSup>"),
                (base, None, None) => base,
            },
            (Kind::MathFrac, _) => format!(
                "<m:f><m:num>{}</m:num><m:den>{}</m:den></m:f>",
                before(),
                after(Kind::Slash).unwrap_or_default()
            ),
            (Kind::MathDelimited, [open, inner @ .., close]) => {
                let [open, close] = [open, close].map(|own| escaped(own.leaf_text()));
                format!(
                    r#"<m:d><m:dPr><m:begChr m:val="{open}"/><m:endChr m:val="{close}"/></m:dPr><m:e>{}</m:e></m:d>"#,
                    self.all(inner)
                )
            }
            (Kind::MathRoot, [_, inner @ ..]) => root(self.all(inner)),
            (Kind::MathCall, [name, inner]) => match (name.full_text().as_str(), self.one(inner)) {
                ("sqrt", inner) => root(inner),
                ("overline", inner) => {
                    format!(r#"<m:bar><m:barPr><m:pos m:val="top"/></m:barPr><m:e>{inner}</m:e></m:bar>"#)
                }
                (_, inner) => format!("{}<m:d><m:e>{inner}</m:e></m:d>", self.one(name)),
            },
            (Kind::MathPrimes, _) => run(&"′".repeat(text.len()), true),
            (Kind::MathIdent | Kind::MathFieldAccess, _) => self.symbol(&text),
            (Kind::FieldAccess, [.., name]) => {
                run(self.subscripts.get(name.leaf_text().as_str()).map_or(&text, |word| word), true)
            }
            (Kind::FuncCall | Kind::Str, _) => {
                let quoted = text.split('"').nth(1).unwrap_or(&text);
                let has_comma = node.kind() == Kind::FuncCall && self.language != Language::English;
                run(&quoted.replace('.', if has_comma { "," } else { "." }), true)
            }
            (_, []) => run(&text.replace("-", "−"), text == "%" || text == ","),
            _ => self.all(children),
        }
    }

    fn symbol(&self, name: &str) -> String {
        let mut parts = name.split('.');
        match parts.next().and_then(|name| self.symbols.scope().get(name)).map(|own| own.read()) {
            Some(Value::Symbol(symbol)) => {
                let symbol = parts.try_fold(symbol.clone(), |symbol, modifier| symbol.modified((), modifier));
                let text = symbol.as_ref().map_or(name, |own| own.get());
                run(text, matches!(text, "Δ" | "∑" | "/"))
            }
            _ if name == "thin" => run(" ", true),
            _ => run(&format!("{name} "), true),
        }
    }
}
