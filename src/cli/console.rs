//! What the program says. Results go to the standard output, problems to the standard error.
//! A closed pipe is no reason to fail, so errors of writing are ignored.

use std::io::{Write, stderr, stdout};
use std::path::Path;

use clap::error::{ContextKind, ErrorKind};

use super::status::WRONG_CALL;
use crate::job::error::Error;
use crate::locale::{Locale, Message};
use crate::problem::Problem;

/// A report is made all the same, and lists its warnings; `check` prints them all.
const MOST_WARNINGS: usize = 20;

pub struct Console {
    pub locale: Locale,
}

impl Console {
    pub fn say(&self, text: &str) {
        let _ = writeln!(stdout(), "{text}");
    }

    pub fn tell(&self, message: &Message) {
        self.say(&self.locale.text(message));
    }

    pub fn written(&self, path: &Path) {
        self.tell(&Message::new("cli-written").with("path", path.display().to_string()));
    }

    pub fn complain(&self, message: &Message) {
        let hint = self.locale.plain_hint(message).map(|hint| format!("\n    {hint}")).unwrap_or_default();
        let _ = writeln!(stderr(), "{}{hint}", self.locale.text(message));
    }

    pub fn worded(&self, problem: &Problem) -> String {
        format!("{}\n    {}", problem.headline(&self.locale), problem.hint)
    }

    /// Every error, and the first of the warnings.
    pub fn problems(&self, problems: &[Problem]) {
        let shown = problems.iter().filter(|problem| problem.is_error()).count() + MOST_WARNINGS;
        for problem in problems.iter().take(shown) {
            let _ = writeln!(stderr(), "{}", self.worded(problem));
        }
        if problems.len() > shown {
            self.complain(&Message::new("cli-more-warnings").with("count", problems.len() - shown));
        }
    }

    pub fn failure(&self, error: &Error) {
        if let Error::Input(problems) = error {
            self.problems(problems);
        }
        self.complain(&error.message());
    }

    /// Prints the help, or says what is wrong with the call. Returns the exit status.
    pub fn wrong_call(&self, error: &clap::Error) -> u8 {
        let about = |kinds: &[ContextKind]| {
            kinds.iter().find_map(|&kind| error.get(kind)).map(ToString::to_string).unwrap_or_default()
        };
        let key = match error.kind() {
            ErrorKind::DisplayHelp
            | ErrorKind::DisplayVersion
            | ErrorKind::DisplayHelpOnMissingArgumentOrSubcommand => {
                let _ = error.print();
                return error.exit_code() as u8;
            }
            ErrorKind::MissingRequiredArgument => "call-missing",
            ErrorKind::MissingSubcommand => "call-no-command",
            ErrorKind::ValueValidation if about(&[ContextKind::InvalidArg]).contains("-with") => "call-bad-command",
            ErrorKind::InvalidValue | ErrorKind::ValueValidation => "call-bad-value",
            _ => "call-unknown",
        };
        let message = Message::new(key).with("name", about(&[ContextKind::InvalidArg, ContextKind::InvalidSubcommand]));
        let valid = about(&[ContextKind::ValidValue, ContextKind::SuggestedArg, ContextKind::SuggestedSubcommand]);
        let valid =
            Message::new(if valid.is_empty() { "no-nearest-name" } else { "call-choices" }).with("choices", valid);
        self.complain(&message.with("value", about(&[ContextKind::InvalidValue])).with("valid", valid));
        WRONG_CALL
    }
}
