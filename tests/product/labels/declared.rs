//! What the label files declare.

use std::collections::{BTreeMap, BTreeSet};

use fluent_syntax::ast::{Entry, Expression, InlineExpression, Pattern, PatternElement};

/// Attributes that list spellings for the reader, which a language has only where it needs them.
const SPELLINGS: [&str; 9] = ["said", "unless", "also", "match", "vague", "symbol", "foreign", "extra", "names"];

#[derive(Debug, Default, PartialEq)]
pub struct Label {
    /// Those of its text and of its attributes.
    pub variables: BTreeSet<String>,
    pub attributes: BTreeSet<String>,
    /// The keys in its `REF`s.
    pub references: BTreeSet<String>,
}

#[derive(Default)]
pub struct Declared {
    pub labels: BTreeMap<String, Label>,
    /// The labels that others include.
    pub included: BTreeSet<String>,
}

impl Declared {
    pub fn in_language(code: &str) -> Self {
        let mut declared = Self::default();
        for file in std::fs::read_dir(format!("templates/{code}")).unwrap() {
            let text = std::fs::read_to_string(file.unwrap().path()).unwrap();
            for entry in fluent_syntax::parser::parse(text.as_str()).unwrap().body {
                let Entry::Message(message) = entry else { continue };
                let mut label = Label::default();
                let printed = message.attributes.iter().filter(|attribute| !SPELLINGS.contains(&attribute.id.name));
                label.attributes.extend(printed.clone().map(|attribute| attribute.id.name.to_owned()));
                for pattern in message.value.iter().chain(printed.map(|attribute| &attribute.value)) {
                    declared.read_pattern(pattern, &mut label);
                }
                let key = message.id.name;
                assert_eq!(declared.labels.insert(key.to_owned(), label), None, "{key} stands twice in {code}");
            }
        }
        declared
    }

    fn read_pattern(&mut self, pattern: &Pattern<&str>, label: &mut Label) {
        for element in &pattern.elements {
            match element {
                PatternElement::Placeable { expression: Expression::Select { selector, variants } } => {
                    self.read_inline(selector, label);
                    variants.iter().for_each(|variant| self.read_pattern(&variant.value, label));
                }
                PatternElement::Placeable { expression: Expression::Inline(inline) } => self.read_inline(inline, label),
                PatternElement::TextElement { .. } => {}
            }
        }
    }

    fn read_inline(&mut self, inline: &InlineExpression<&str>, label: &mut Label) {
        match inline {
            InlineExpression::VariableReference { id } => _ = label.variables.insert(id.name.to_owned()),
            InlineExpression::MessageReference { id, .. } => _ = self.included.insert(id.name.to_owned()),
            InlineExpression::FunctionReference { id, arguments } => match arguments.positional[..] {
                [InlineExpression::StringLiteral { value }] if id.name == "REF" => {
                    label.references.insert(value.to_owned());
                }
                _ => panic!("{inline:?} is no reference"),
            },
            _ => {}
        }
    }
}
