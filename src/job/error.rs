//! Why a job was not done.

use std::io;
use std::path::{Path, PathBuf};

use crate::locale::{Language, Locale, Message, TemplateFault};
use crate::problem::Problem;

/// Why a job was not done. It displays in English.
#[derive(Debug)]
#[non_exhaustive]
pub enum Error {
    /// The workbook has errors. These are all its problems, warnings included.
    Input(Vec<Problem>),
    /// A file could not be read or written.
    #[non_exhaustive]
    File {
        /// The file.
        path: PathBuf,
        /// Whether it was being written.
        is_output: bool,
        /// What the system said.
        source: io::Error,
    },
    /// A template could not be used.
    #[non_exhaustive]
    Template {
        /// Its path within the folder of templates, with the line if that is known.
        file: String,
        /// What the template engine said.
        cause: String,
    },
    /// No method has this name.
    UnknownMethod(String),
    /// The results do not fit the XLSX format.
    Spreadsheet(String),
    /// The firm's program did not sign a report. Only the command line signs.
    #[doc(hidden)]
    Signing(SigningFault),
}

/// Why a report was not signed; [`Error`] displays it.
#[derive(Debug)]
pub struct SigningFault(Message);

impl Error {
    pub(crate) fn reading(path: &Path) -> impl Fn(io::Error) -> Self {
        |source| Self::File { path: path.to_owned(), is_output: false, source }
    }

    pub(crate) fn writing(path: &Path) -> impl Fn(io::Error) -> Self {
        |source| Self::File { path: path.to_owned(), is_output: true, source }
    }

    pub(crate) fn refusal(message: Message) -> Self {
        Self::Signing(SigningFault(message))
    }

    pub(crate) fn message(&self) -> Message {
        match self {
            Self::Signing(fault) => fault.0.clone(),
            Self::Input(problems) => Message::new("input-has-errors")
                .with("count", problems.iter().filter(|problem| problem.is_error()).count()),
            Self::File { path, is_output, source } => {
                Message::new(if *is_output { "cannot-write" } else { "cannot-read" })
                    .with("path", path.display().to_string())
                    .with("cause", cause(source))
            }
            Self::Template { file, cause } => Message::new("template-faulty").with("file", file).with("cause", cause),
            Self::UnknownMethod(name) => Message::new("no-such-method")
                .with("name", name)
                .list("methods", crate::methods::ALL.iter().map(|method| method.form.method)),
            Self::Spreadsheet(cause) => Message::new("spreadsheet-failed").with("cause", cause),
        }
    }
}

impl std::fmt::Display for Error {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        out.write_str(&Locale::built_in(Language::English).text(&self.message()))
    }
}

impl std::error::Error for Error {
    fn source(&self) -> Option<&(dyn std::error::Error + 'static)> {
        if let Self::File { source, .. } = self { Some(source) } else { None }
    }
}

pub(crate) fn of_template(fault: TemplateFault) -> Error {
    Error::Template { file: fault.file, cause: fault.cause }
}

pub(crate) fn of_spreadsheet(error: rust_xlsxwriter::XlsxError) -> Error {
    Error::Spreadsheet(error.to_string())
}

/// In the user's language, where it is a usual one.
pub(crate) fn cause(source: &io::Error) -> crate::locale::Arg {
    match source.kind() {
        io::ErrorKind::NotFound => Message::new("io-not-found").into(),
        io::ErrorKind::PermissionDenied => Message::new("io-denied").into(),
        io::ErrorKind::ResourceBusy => Message::new("io-busy").into(),
        io::ErrorKind::StorageFull => Message::new("io-full").into(),
        io::ErrorKind::AlreadyExists => Message::new("io-exists").into(),
        io::ErrorKind::IsADirectory => Message::new("io-folder").into(),
        io::ErrorKind::NotADirectory => Message::new("io-not-folder").into(),
        io::ErrorKind::AddrInUse => Message::new("io-port-taken").into(),
        _ => crate::locale::Arg::from(source.to_string()),
    }
}
