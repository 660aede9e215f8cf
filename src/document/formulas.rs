//! The definitions in `layout/formulas.typ`, which both the PDF and the Word copy are set from.

use std::collections::BTreeMap;

use typst::syntax::{SyntaxKind, SyntaxNode, ast};

use crate::locale::{Locale, Templates, alternatives};

pub const FILE: &str = "layout/formulas.typ";

/// The words that stand as subscripts, by their names. A firm's list may lack the newer ones.
pub fn subscripts(locale: &Locale) -> BTreeMap<String, String> {
    let lists = [Locale::built_in(locale.language), locale].map(|own| own.label("formula-subscripts"));
    let pair = |pair: String| pair.split_once('=').map(|(name, text)| (name.to_owned(), text.to_owned()));
    lists.iter().flat_map(|list| alternatives(list).filter_map(pair)).collect()
}

/// A formula's equations, each as its nodes. `quad` parts two of them.
pub fn equations(id: &str, templates: &Templates) -> Vec<Vec<SyntaxNode>> {
    fn find(node: &SyntaxNode, id: &str) -> Option<SyntaxNode> {
        match node.cast::<ast::Named>().filter(|named| named.name().as_str() == id) {
            Some(_) => {
                node.children().flat_map(SyntaxNode::children).find(|own| own.kind() == SyntaxKind::Math).cloned()
            }
            None => node.children().find_map(|child| find(child, id)),
        }
    }
    let mut files = templates.own(FILE).into_iter().chain(Templates::built_in(FILE));
    let nodes = Vec::from_iter(
        files.find_map(|file| find(&typst::syntax::parse(file), id)).iter().flat_map(SyntaxNode::children).cloned(),
    );
    nodes.split(|node| node.kind() == SyntaxKind::MathIdent && node.leaf_text() == "quad").map(<[_]>::to_vec).collect()
}
