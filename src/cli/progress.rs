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
    ticking(&mut stderr(), TICK, |seconds| locale.text(&Message::new(label).with("seconds", seconds)), step)
}

/// Rewrites one line at each tick, and wipes it at the end.
fn ticking<T>(
    out: &mut (impl Write + Send),
    tick: Duration,
    line: impl Fn(usize) -> String + Send,
    step: impl FnOnce() -> T,
) -> T {
    let (start, (running, ended)) = (Instant::now(), channel::<()>());
    thread::scope(|scope| {
        scope.spawn(move || {
            let mut width = 0;
            while ended.recv_timeout(tick) == Err(RecvTimeoutError::Timeout) {
                let line = line(start.elapsed().as_secs() as usize);
                width = line.chars().count();
                let _ = write!(out, "\r{line}");
            }
            if width > 0 {
                let _ = write!(out, "\r{:width$}\r", "");
            }
        });
        let _running = running;
        step()
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_long_step_is_shown_and_wiped_and_a_short_one_is_not_shown() {
        let (mut out, (ticked, ticks)) = (Vec::new(), channel());
        let line = |_| {
            let _ = ticked.send(());
            "счёт".to_owned()
        };
        ticking(&mut out, Duration::from_millis(1), line, || ticks.recv().unwrap());
        let shown = String::from_utf8(out).unwrap();
        assert!(shown.starts_with("\rсчёт") && shown.ends_with("счёт\r    \r"), "{shown:?}");

        let mut out = Vec::new();
        assert_eq!(ticking(&mut out, Duration::from_secs(3600), |_| "счёт".to_owned(), || 7), 7);
        assert!(out.is_empty());
    }
}
