//! How the code and the outlines name labels, read from their tokens.

use std::collections::BTreeSet;

use proc_macro2::{Delimiter, TokenStream, TokenTree};

/// The methods by which a message takes a value.
const FILLERS: [&str; 5] = ["with", "number", "fixed", "list", "first_of"];

/// What is handed to these gets the values from them.
const COMPLETERS: [(&str, &[&str]); 5] = [
    ("about_node", &["name", "line"]),
    ("fail", &["column", "text"]),
    ("unknown", &["name", "nearest"]),
    ("shown", &["seconds"]),
    ("Clauses", &["number"]),
];

/// A message that is made with its key in sight, and the values that it is given on the spot.
#[derive(Default)]
pub struct Call {
    /// Several, where a condition chooses.
    pub keys: Vec<String>,
    pub given: BTreeSet<String>,
    /// By a function that it is handed to.
    pub completed: &'static [&'static str],
}

#[derive(Default)]
pub struct Source {
    pub path: String,
    pub calls: Vec<Call>,
    /// Strings that may be the keys of messages made elsewhere.
    pub handed_on: Vec<Call>,
    pub strings: BTreeSet<String>,
    /// Values given to messages that were made elsewhere.
    pub given_later: BTreeSet<String>,
    /// The beginnings of keys that are put together, as `table-`.
    pub families: BTreeSet<String>,
    /// Those of them that end in an enum's variant.
    pub enum_families: BTreeSet<String>,
    /// Each enum's variants, spelt as in a key.
    pub enums: Vec<Vec<String>>,
}

pub fn sources() -> Vec<Source> {
    let files = ["src", "templates/outlines", "templates/layout"].into_iter().flat_map(walkdir::WalkDir::new);
    let read = |file: walkdir::DirEntry| {
        let mut source = Source { path: file.path().display().to_string(), ..Source::default() };
        let text = std::fs::read_to_string(file.path()).ok()?;
        match file.path().extension()?.to_str()? {
            "rs" if file.path().ends_with("tests.rs") => {}
            "rs" => source.read(&tokens(text.split("#[cfg(test)]\nmod tests {").next()?.parse().unwrap()), &[]),
            "j2" => {
                let statements = text.lines().filter_map(|line| line.strip_prefix("% "));
                let expressions = text.split("{{").skip(1).filter_map(|rest| rest.split("}}").next());
                statements.chain(expressions).for_each(|code| source.read(&tokens(code.parse().unwrap()), &[]));
                let placed = text.lines().filter_map(|line| line.strip_prefix("@table "));
                source.calls.extend(placed.map(|key| Call { keys: vec![format!("table-{key}")], ..Call::default() }));
                source.strings.extend(text.lines().filter_map(|line| Some(line.strip_prefix("@title ")?.to_owned())));
            }
            _ => source.strings.extend(text.split(|c: char| !c.is_ascii_alphanumeric() && c != '-').map(str::to_owned)),
        }
        Some(source)
    };
    files.map(Result::unwrap).filter_map(read).collect()
}

fn tokens(stream: TokenStream) -> Vec<TokenTree> {
    stream.into_iter().collect()
}

fn inside(token: Option<&TokenTree>) -> Vec<TokenTree> {
    if let Some(TokenTree::Group(group)) = token { tokens(group.stream()) } else { Vec::new() }
}

fn string(token: Option<&TokenTree>) -> Option<String> {
    let TokenTree::Literal(literal) = token? else { return None };
    Some(literal.to_string().strip_prefix('"')?.strip_suffix('"')?.to_owned())
}

fn is(token: Option<&TokenTree>, text: &str) -> bool {
    token.is_some_and(|token| !matches!(token, TokenTree::Group(_)) && token.to_string() == text)
}

/// The strings that an expression can come to, leaving out those that it only compares or joins.
fn keys(expression: &[TokenTree]) -> Vec<String> {
    let of = |(at, token): (usize, &TokenTree)| {
        let before = at.checked_sub(1).map(|before| &expression[before]);
        match token {
            TokenTree::Group(group) if group.delimiter() == Delimiter::Brace || before.is_none() => {
                keys(&inside(Some(token)))
            }
            _ if is(before, "=") || is(expression.get(at + 1), "~") => Vec::new(),
            _ => Vec::from_iter(string(Some(token))),
        }
    };
    expression.iter().enumerate().flat_map(of).collect()
}

/// The name in `.with("name", …)`, if these tokens begin so.
fn filled(tokens: &[TokenTree]) -> Option<String> {
    let is_filler = is(tokens.first(), ".") && FILLERS.iter().any(|filler| is(tokens.get(1), filler));
    string(inside(tokens.get(2).filter(|_| is_filler)).first())
}

/// The name before a call's brackets, past any `::<…>`.
fn callee(before: &[TokenTree]) -> Option<&TokenTree> {
    let opens = before.iter().rposition(|token| is(Some(token), "<")).filter(|_| is(before.last(), ">"));
    opens.map_or(before.last(), |opens| before.get(opens.wrapping_sub(3)))
}

fn in_key(variant: &str) -> String {
    let apart = |(at, c): (usize, char)| {
        let dash = (at > 0 && !c.is_ascii_lowercase()).then_some('-');
        dash.into_iter().chain([c.to_ascii_lowercase()])
    };
    variant.char_indices().flat_map(apart).collect()
}

impl Source {
    fn read(&mut self, tokens: &[TokenTree], completed: &'static [&'static str]) {
        let mut on_the_spot = 0;
        for (at, token) in tokens.iter().enumerate() {
            let ahead = |count| tokens.get(at + count);
            let before = at.checked_sub(1).map(|before| &tokens[before]);
            if is(Some(token), "Message") && is(ahead(3), "new") && !keys(&inside(ahead(4))).is_empty() {
                let given = Vec::from_iter(tokens[at + 5..].chunks(3).map_while(filled));
                on_the_spot = at + 5 + 3 * given.len();
                self.calls.push(Call { keys: keys(&inside(ahead(4))), given: given.into_iter().collect(), completed });
            } else if is(Some(token), "say") && self.path.ends_with(".j2") {
                let arguments = inside(ahead(1));
                let mut arguments = arguments.split(|token| is(Some(token), ","));
                let keys = keys(arguments.next().unwrap());
                let given = arguments.map(|argument| argument[0].to_string()).collect();
                self.calls.push(Call { keys, given, completed });
            } else if is(Some(token), "enum") {
                let body = tokens[at..].iter().find(|token| matches!(token, TokenTree::Group(_)));
                let variants = inside(body).into_iter().filter(|token| matches!(token, TokenTree::Ident(_)));
                self.enums.push(variants.map(|variant| in_key(&variant.to_string())).collect());
            } else if let Some(prefix) = string(inside(ahead(1)).first()).filter(|_| is(Some(token), "label_of")) {
                self.enum_families.insert(format!("{prefix}-"));
                self.families.insert(format!("{prefix}-"));
            } else if let Some(text) = string(Some(token)) {
                let beginning = text.split('{').next().unwrap();
                self.families.extend((beginning.len() > 2 && beginning.ends_with('-')).then(|| beginning.to_owned()));
                let is_compared = is(before, "=") && !is(at.checked_sub(3).map(|start| &tokens[start]), "let");
                if !is_compared && !is(ahead(1), ":") {
                    self.handed_on.push(Call { keys: vec![text.clone()], completed, ..Call::default() });
                }
                self.strings.insert(text);
            }
            self.given_later.extend(filled(&tokens[at..]).filter(|_| at >= on_the_spot));
            // Neither a doc comment nor a question whether a problem was found says anything.
            let is_question = is(before, "has") && is(at.checked_sub(2).map(|dot| &tokens[dot]), ".");
            if !is(before, "#") && !is_question {
                let completer = COMPLETERS.iter().find(|(name, _)| is(callee(&tokens[..at]), name));
                self.read(&inside(Some(token)), completer.map_or(completed, |(_, names)| names));
            }
        }
    }
}
