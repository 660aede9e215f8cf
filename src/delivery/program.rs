//! Runs the user's own program for signatures, without a shell.

use std::ffi::OsString;
use std::io::{Read, Seek};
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
        let mut characters = line.chars().peekable();
        while let Some(character) = characters.next() {
            // An apostrophe within a word, as in «Дем'ян», is a letter.
            let begins = word.as_ref().is_none_or(|word| word.ends_with('='));
            let ends = characters.peek().is_none_or(|next| next.is_whitespace());
            match (quote, character) {
                (Some(open), _) if open == character && (open == '"' || ends) => quote = None,
                (None, '"' | '\'') if character == '"' || begins => {
                    (quote, word) = (Some(character), Some(word.unwrap_or_default()))
                }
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
        let run = || {
            // A pipe would stay open for as long as any agent that the program leaves running.
            let files = [tempfile::tempfile()?, tempfile::tempfile()?];
            // The terminal stays the program's, for a PIN.
            let status = Command::new(self.name())
                .args(self.words[1..].iter().map(filled))
                .stdin(Stdio::inherit())
                .stdout(files[0].try_clone()?)
                .stderr(files[1].try_clone()?)
                .status()?;
            let read = |mut file: std::fs::File| {
                let mut bytes = Vec::new();
                file.rewind().and_then(|()| file.read_to_end(&mut bytes)).map(|_| bytes).unwrap_or_default()
            };
            Ok((status, last_lines(&files.map(read))))
        };
        let (status, said) =
            run().map_err(|error: std::io::Error| about("program-not-run").with("cause", error.to_string()))?;
        if status.success() {
            return Ok(said);
        }
        let status = status.code().map_or_else(|| status.to_string(), |code| code.to_string());
        Err(about("program-failed").with("status", status).with("said", said))
    }
}

/// A Windows program writes in the console's code page or in the system's. The right one gives more small letters.
fn legible(bytes: &[u8]) -> String {
    String::from_utf8(bytes.to_vec()).unwrap_or_else(|_| {
        let texts = [encoding_rs::WINDOWS_1251, encoding_rs::IBM866].map(|own| own.decode(bytes).0.into_owned());
        texts.into_iter().max_by_key(|text| text.matches(|own| ('а'..='я').contains(&own)).count()).unwrap_or_default()
    })
}

/// Some programs print the whole signed file.
fn last_lines(outputs: &[Vec<u8>]) -> String {
    const MOST_LINES: usize = 12;
    let texts = Vec::from_iter(outputs.iter().filter(|bytes| !bytes.starts_with(b"%PDF")).map(|bytes| legible(bytes)));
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

    #[test]
    fn an_apostrophe_in_a_name_is_no_quote() {
        let words = Program::parse(r"C:\Users\Дем'ян\sign.exe 'C:\Мар'яна К\a' --cn='А Б' {pdf}").unwrap().words;
        assert_eq!(words, [r"C:\Users\Дем'ян\sign.exe", r"C:\Мар'яна К\a", "--cn=А Б", "{pdf}"]);
    }

    #[test]
    fn a_message_in_either_cyrillic_code_page_is_legible() {
        for encoding in [encoding_rs::IBM866, encoding_rs::WINDOWS_1251] {
            assert_eq!(super::legible(&encoding.encode("Сертификат не найден").0), "Сертификат не найден");
        }
    }

    #[cfg(unix)]
    #[test]
    fn an_agent_that_the_signer_leaves_running_is_not_waited_for() {
        let folder = tempfile::tempdir().unwrap();
        // The agent ends once the folder is gone, which is after the signer has returned.
        let signer = Program::parse(r#"sh -c "(while [ -d $0 ]; do sleep 1; done) & echo signed" {pdf}"#).unwrap();
        assert_eq!(signer.run(folder.path(), folder.path()).ok().as_deref(), Some("signed"));
    }
}
