//! Which of the network's places a name means, when it is not spelt as the register has it.

use std::collections::HashMap;
use std::sync::OnceLock;

use crate::locale::Message;
use crate::problem::question::{Choice, Question, SKIP};
use crate::problem::{Findings, Place};
use crate::workbook::names::{self, pieces};

/// A longer list of choices helps nobody, and any name may be typed.
pub const MOST_CHOICES: usize = 400;
const MOST_PIECES: usize = 24;

/// Whether a name, just as it is, means something to the method.
pub type IsSite<'a> = &'a dyn Fn(&str) -> bool;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Confidence {
    /// Abbreviated or mistyped, or one of several in the text.
    Likely,
    /// The only name among other words.
    Within,
    Sure,
}

#[derive(Default)]
pub struct Gazetteer {
    names: Vec<String>,
    node_count: usize,
    /// Made only when a name is not found as it is. None for what two nodes share.
    by_pieces: OnceLock<HashMap<Vec<String>, Option<usize>>>,
    /// The control points' own labels, such as «т.1», by their keys.
    pub labels: OnceLock<HashMap<String, String>>,
}

impl Gazetteer {
    pub fn new(nodes: &[String], subscribers: &[String]) -> Self {
        Self { names: [nodes, subscribers].concat(), node_count: nodes.len(), ..Self::default() }
    }

    fn index(&self) -> &HashMap<Vec<String>, Option<usize>> {
        self.by_pieces.get_or_init(|| {
            let mut index = HashMap::new();
            for (number, name) in self.names.iter().enumerate() {
                let known = index.entry(pieces(name)).or_insert(Some(number));
                *known = known.filter(|&first| first == number || first < self.node_count && number >= self.node_count);
            }
            index
        })
    }

    pub fn label(&self, text: &str) -> Option<&String> {
        self.labels.get()?.get(&names::key(text))
    }

    fn plain(&self, text: &str, is_site: IsSite) -> Option<String> {
        let by_pieces = || Some(self.names[(*self.index().get(&pieces(text))?)?].clone());
        is_site(text).then(|| text.to_owned()).or_else(|| self.label(text).cloned()).or_else(by_pieces)
    }

    /// «ж/д Садовая 21, ИТП» is «Садовая,21», and «TK3-TK9» the section «ТК-3 – ТК-9».
    pub fn sure(&self, text: &str, is_site: IsSite) -> Option<String> {
        let span = || {
            let [from, to] = names::ends(text)?.map(|end| self.plain(end, is_site));
            Some(format!("{} – {}", from?, to?)).filter(|span| is_site(span))
        };
        let qualified = |(at, _): (usize, &str)| {
            let (head, rest) = (text[..at].trim(), &text[at..]);
            let is_remark = || !rest.contains(|c: char| c.is_ascii_digit()) && self.inside(rest).is_empty();
            self.plain(head, is_site).filter(|_| self.label(head).is_some() || is_remark())
        };
        self.plain(text, is_site).or_else(span).or_else(|| text.rmatch_indices([',', '(']).take(4).find_map(qualified))
    }

    /// The names that stand whole in a text, from the left. «ТК-2» does not stand in «ТК-2/5» or «ТК-2а».
    pub fn inside(&self, text: &str) -> Vec<&String> {
        let (all, mut found, mut start) = (pieces(text), Vec::new(), 0);
        let folded = names::key(text);
        while start < all.len().min(MOST_PIECES) {
            let goes_on = |end: usize| {
                let is_attached = |next: &String| {
                    let marks: &[&str] =
                        if next.starts_with(char::is_alphabetic) { &["", "/", "-"] } else { &["/", "-", "."] };
                    next.chars().count() <= 2
                        && marks.iter().any(|mark| folded.contains(&format!("{}{mark}{next}", all[end - 1])))
                };
                let begins_name = || all.get(end..end + 2).is_some_and(|next| self.index().contains_key(next));
                !all[end - 1].starts_with(char::is_alphabetic)
                    && all.get(end).is_some_and(is_attached)
                    && !begins_name()
            };
            let is_word = |end: usize| all[start..end].iter().any(|piece| piece.starts_with(char::is_alphabetic));
            let ends = (start + 1..=all.len().min(MOST_PIECES)).rev().filter(|&end| is_word(end) && !goes_on(end));
            let longest = ends.filter_map(|end| Some((end, (*self.index().get(&all[start..end])?)?))).next();
            found.extend(longest.map(|(_, number)| &self.names[number]).filter(|name| !found.contains(name)));
            start = longest.map_or(start + 1, |(end, _)| end);
        }
        found
    }

    pub fn guess(&self, text: &str, is_site: IsSite) -> Option<(Confidence, String)> {
        if let Some(name) = self.sure(text, is_site) {
            return Some((Confidence::Sure, name));
        }
        match self.inside(text)[..] {
            [] => self.similar(text).map(|name| (Confidence::Likely, name.clone())),
            [only] => Some((Confidence::Within, only.clone())),
            [from, to] if is_site(&format!("{from} – {to}")) => Some((Confidence::Likely, format!("{from} – {to}"))),
            [first, ..] => Some((Confidence::Likely, first.clone())),
        }
    }

    /// The one name that has all the text's words or whose words the text all has, cut short or mistyped.
    fn similar(&self, text: &str) -> Option<&String> {
        // «Котельной» is «Котельная» in another case.
        let stem = |word: &String| {
            Some(String::from_iter(word.chars().rev().skip(2))).filter(|stem| stem.chars().count() >= 5)
        };
        let is_near = |a: &String, b: &String| {
            let is_word = a.starts_with(char::is_alphabetic) && a.chars().count().min(b.chars().count()) >= 3;
            a == b
                || is_word
                    && (a.starts_with(b)
                        || b.starts_with(a)
                        || stem(a).is_some_and(|own| Some(own) == stem(b))
                        || strsim::normalized_damerau_levenshtein(a, b) >= 0.8)
        };
        let holds = |long: &[String], short: &[String]| {
            short.iter().any(|piece| piece.chars().count() > 1 && piece.starts_with(char::is_alphabetic))
                && long.windows(short.len()).any(|run| run.iter().zip(short).all(|(a, b)| is_near(a, b)))
        };
        let own = pieces(text);
        let is_numbered = |name: &[String]| !name[name.len() - 1].starts_with(char::is_alphabetic);
        let fits = |name: &[String]| {
            holds(name, &own)
                || holds(&own, name) && (!is_numbered(name) || own.len() > name.len() + 1 || own.len() == name.len())
        };
        let mut found = self.index().iter().take(10 * MOST_CHOICES).filter(|(name, _)| fits(name));
        let (_, only) = found.next().filter(|_| found.next().is_none() && self.names.len() <= 10 * MOST_CHOICES)?;
        Some(&self.names[(*only)?])
    }

    /// A question whose answer is a place.
    pub fn question(&self, message: Message, about: &[&str], place: &Place) -> Question {
        let mut seen = std::collections::HashSet::new();
        let all = self.names.iter().filter(|name| seen.insert(names::key(name))).take(MOST_CHOICES);
        Question::new(message, about, place.clone())
            .among_labels(&[SKIP])
            .among(all.map(|name| Choice::name(name)))
            .free()
    }

    /// The name that is meant: the text itself if nobody can be asked, and none if it is to be left out.
    pub fn resolve(&self, text: &str, place: &Place, is_site: IsSite, findings: &mut Findings) -> Option<String> {
        if is_site(text) || text.is_empty() {
            return Some(text.to_owned());
        }
        let sure = self.sure(text, is_site);
        if !findings.answers.can_ask {
            if let Some(name) = sure.as_ref().filter(|_| self.label(text).is_none()) {
                findings.remark(place.clone(), Message::new("name-read-as").with("text", text).with("meant", name));
            }
            return sure.or_else(|| Some(text.to_owned()));
        }
        let question = self.question(Message::new("ask-name").with("text", text), &[&names::key(text)], place);
        let question = match sure {
            Some(name) => question.taken_as(name),
            None => question.proposing(self.guess(text, is_site).map(|(_, name)| name)),
        };
        let answer = findings.ask(question)?;
        if answer == SKIP {
            findings.remark(place.clone(), Message::new("name-skipped").with("text", text));
            return None;
        }
        self.sure(&answer, is_site).or(Some(answer))
    }
}
