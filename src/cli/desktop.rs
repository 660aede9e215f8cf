//! The program as an icon: double-clicked, or with files dropped on it.

use std::ffi::OsString;
use std::io::{IsTerminal, stdin, stdout};
use std::path::Path;

/// Whether Windows opened a console for this program alone, and so will close it when it ends.
#[cfg(windows)]
pub fn has_own_window() -> bool {
    #[link(name = "kernel32")]
    unsafe extern "system" {
        fn GetConsoleProcessList(list: *mut u32, length: u32) -> u32;
    }
    let mut list = [0; 2];
    // SAFETY: the system writes no more entries than the length that it is given.
    stdin().is_terminal() && stdout().is_terminal() && unsafe { GetConsoleProcessList(list.as_mut_ptr(), 2) } == 1
}

#[cfg(not(windows))]
pub fn has_own_window() -> bool {
    false
}

/// Elsewhere a file manager gives it a screen but no terminal.
fn is_from_desktop() -> bool {
    let has_screen = ["DISPLAY", "WAYLAND_DISPLAY"].iter().any(|name| std::env::var_os(name).is_some());
    has_own_window() || has_screen && !stdin().is_terminal() && !stdout().is_terminal()
}

/// The calls that these words stand for: `serve` for a double click, `report` for each dropped
/// workbook and `verify` for each dropped PDF.
pub fn calls(words: Vec<OsString>, is_command: impl Fn(&OsString) -> bool) -> Vec<Vec<OsString>> {
    let Some((program, rest)) = words.split_first() else { return vec![words] };
    let is_file = |word: &OsString| {
        !is_command(word)
            && !word.to_string_lossy().starts_with('-')
            && (Path::new(word).exists() || Path::new(word).extension().is_some())
    };
    let (files, flags) = rest.split_at(rest.iter().take_while(|word| is_file(word)).count());
    let call = |file: &OsString| {
        let is_pdf = Path::new(file).extension().is_some_and(|extension| extension.eq_ignore_ascii_case("pdf"));
        [&[program.clone(), if is_pdf { "verify" } else { "report" }.into(), file.clone()], flags].concat()
    };
    match files {
        [] if rest.is_empty() && is_from_desktop() => vec![vec![program.clone(), "serve".into()]],
        [] => vec![words],
        _ => files.iter().map(call).collect(),
    }
}
