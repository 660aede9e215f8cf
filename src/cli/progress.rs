//! Shows on a terminal which step a long report is at, and for how long it has run.

use std::io::{IsTerminal, Write, stderr};
use std::sync::mpsc::{RecvTimeoutError, channel};
use std::thread;
use std::time::{Duration, Instant};

use crate::locale::{Locale, Message};

const TICK: Duration = Duration::from_millis(500);

/// Runs a step; one that is done within a tick shows nothing.
pub fn shown<T>(label: &str, locale: &Locale, step: impl FnOnce() -> T) -> T {
    if !stderr().is_terminal() {
        return step();
    }
    let (start, (running, ended)) = (Instant::now(), channel::<()>());
    thread::scope(|scope| {
        scope.spawn(move || {
            let mut width = 0;
            while ended.recv_timeout(TICK) == Err(RecvTimeoutError::Timeout) {
                let line = locale.text(&Message::new(label).with("seconds", start.elapsed().as_secs() as usize));
                width = line.chars().count();
                let _ = write!(stderr(), "\r{line}");
            }
            if width > 0 {
                let _ = write!(stderr(), "\r{:width$}\r", "");
            }
        });
        let _running = running;
        step()
    })
}
