//! Runs the user's own program for signatures, without a shell.

use std::ffi::OsString;
use std::path::Path;
use std::process::{Command, Stdio};

use crate::locale::Message;

const PDF: &str = "{pdf}";
const SIGNATURE: &str = "{signature}";

#[derive(Clone, Debug)]
pub struct Program {
    words: Vec<String>,
}

impl Program {
    /// Quotes keep spaces in a word. A backslash is a plain character, as Windows paths need, so
    /// a shell's splitter will not do. `None` for an open quote, or a line that names no file.
    pub fn parse(line: &str) -> Option<Self> {
        let (mut words, mut word, mut quote) = (Vec::new(), None::<String>, None);
        for character in line.chars() {
            match (quote, character) {
                (Some(open), _) if open == character => quote = None,
                (None, '"' | '\'') => (quote, word) = (Some(character), Some(word.unwrap_or_default())),
                (None, _) if character.is_whitespace() => words.extend(word.take()),
                _ => word.get_or_insert_default().push(character),
            }
        }
        words.extend(word);
        let names_pdf = words.iter().skip(1).any(|word| word.contains(PDF));
        (quote.is_none() && names_pdf).then_some(Self { words })
    }

    pub fn name(&self) -> &str {
        &self.words[0]
    }

    /// What it printed, or why it failed. The paths are absolute, so that none reads as an option.
    pub fn run(&self, pdf: &Path, signature: &Path) -> Result<String, Message> {
        let [pdf, signature] =
            [pdf, signature].map(|path| std::path::absolute(path).unwrap_or_else(|_| path.to_owned()));
        let filled = |word: &String| {
            let (mut filled, mut rest) = (OsString::new(), word.as_str());
            while let Some(character) = rest.chars().next() {
                let known = [(PDF, &pdf), (SIGNATURE, &signature)].into_iter().find(|(name, _)| rest.starts_with(name));
                let length = known.map_or(character.len_utf8(), |(name, _)| name.len());
                filled.push(known.map_or(rest[..length].as_ref(), |(_, path)| path.as_os_str()));
                rest = &rest[length..];
            }
            filled
        };
        let about = |key| Message::new(key).with("program", self.name());
        // The terminal stays the program's, for a PIN.
        let output = Command::new(self.name())
            .args(self.words[1..].iter().map(filled))
            .stdin(Stdio::inherit())
            .output()
            .map_err(|error| about("program-not-run").with("cause", error.to_string()))?;
        let said = last_lines(&[output.stdout, output.stderr]);
        if output.status.success() {
            return Ok(said);
        }
        let status = output.status.code().map_or_else(|| output.status.to_string(), |code| code.to_string());
        Err(about("program-failed").with("status", status).with("said", said))
    }
}

/// Some programs print the whole signed file.
fn last_lines(outputs: &[Vec<u8>]) -> String {
    const MOST_LINES: usize = 12;
    let texts = Vec::from_iter(
        outputs.iter().filter(|bytes| !bytes.starts_with(b"%PDF")).map(|bytes| String::from_utf8_lossy(bytes)),
    );
    let lines =
        Vec::from_iter(texts.iter().flat_map(|text| text.lines()).map(str::trim).filter(|line| !line.is_empty()));
    lines[lines.len().saturating_sub(MOST_LINES)..].join(" ").chars().filter(|c| !c.is_control()).take(1000).collect()
}

#[cfg(test)]
mod tests {
    use super::Program;

    #[test]
    fn a_command_is_split_at_spaces_outside_quotes() {
        let words = Program::parse(r#""C:\Program Files\sign.exe" -dn 'ООО "Тепло"' "" --in={pdf}"#).unwrap().words;
        assert_eq!(words, [r"C:\Program Files\sign.exe", "-dn", "ООО \"Тепло\"", "", "--in={pdf}"]);
        assert!(["sign 'a {pdf}", "sign {signature}", "{pdf}", ""].iter().all(|line| Program::parse(line).is_none()));
    }
}
