//! What a report concludes. A method decides it; the outline only says where each part stands.

use crate::locale::{Locale, Message};

#[derive(Default)]
pub struct Conclusions {
    /// The sentences of one paragraph.
    pub verdict: Vec<Message>,
    /// The items of two lists.
    pub results: Vec<Message>,
    pub actions: Vec<Message>,
    /// What is wrong and where, as a list.
    pub diagnosis: Vec<Message>,
    /// The sentence on its plain faults that the certificate has.
    pub certified: Vec<Message>,
    /// What a test covered, and the requirements that it failed or has no data on.
    pub limits: Vec<Message>,
    /// What is to be done before a test counts as finished.
    pub remains: Vec<Message>,
    /// The paragraphs of the last section, each as its sentences.
    pub findings: Vec<Vec<Message>>,
    /// Sentences that an outline also uses elsewhere, by name.
    pub passages: Vec<(&'static str, Vec<Message>)>,
}

impl Conclusions {
    /// Each part by its name, as lines of a report's text.
    pub fn worded(&self, locale: &Locale) -> impl Iterator<Item = (&'static str, String)> {
        let joined = |messages: &[Message], sign: &str, between: &str| {
            Vec::from_iter(messages.iter().map(|message| format!("{sign}{}", locale.markup(message)))).join(between)
        };
        let paragraph = move |sentences: &Vec<Message>| joined(sentences, "", " ");
        let parts = [
            ("verdict", paragraph(&self.verdict)),
            ("results", joined(&self.results, "- ", "\n")),
            ("actions", joined(&self.actions, "- ", "\n")),
            ("diagnosis", joined(&self.diagnosis, "- ", "\n")),
            ("certified", paragraph(&self.certified)),
            ("limits", joined(&self.limits, "- ", "\n")),
            ("remains", joined(&self.remains, "- ", "\n")),
            ("findings", Vec::from_iter(self.findings.iter().map(paragraph)).join("\n\n")),
        ];
        parts.into_iter().chain(self.passages.iter().map(move |(name, sentences)| (*name, paragraph(sentences))))
    }
}
