//! The local page: the same pipeline as the command line's, for a browser on this computer.
//! A request brings files as bytes, and can name neither a path nor a program.

mod answers;
mod district;
mod folder;
mod guard;
mod jobs;
mod problems;
mod reading;
mod routes;
mod shared;
mod upload;
mod words;

use std::io;
use std::net::{Ipv4Addr, TcpListener};
use std::sync::Arc;
use std::time::Duration;

use hyper::server::conn::http1;
use hyper_util::rt::{TokioIo, TokioTimer};
use hyper_util::service::TowerToHyperService;
use shared::Shared;
use tokio::sync::Notify;

use crate::job::options::Options;

pub struct Server {
    listener: TcpListener,
    shared: Arc<Shared>,
}

impl Server {
    /// Port 0 is any free one.
    pub fn bind(port: u16, options: Options, signer: Option<crate::delivery::signing::Program>) -> io::Result<Self> {
        let listener = TcpListener::bind((Ipv4Addr::LOCALHOST, port))?;
        listener.set_nonblocking(true)?;
        let mut scratch = tempfile::Builder::new();
        #[cfg(unix)]
        scratch.permissions(std::os::unix::fs::PermissionsExt::from_mode(0o700));
        let scratch = scratch.prefix("teplotest-").tempdir()?;
        let port = listener.local_addr()?.port();
        let shared = Shared { port, options, signer, jobs: jobs::Jobs::default(), scratch, stop: Notify::new() };
        Ok(Self { listener, shared: Arc::new(shared) })
    }

    /// Serves until the page or the system asks it to stop. `ready` is told the page's address.
    pub fn run(self, ready: impl FnOnce(&str)) -> io::Result<()> {
        let Self { listener, shared } = self;
        let runtime = tokio::runtime::Builder::new_current_thread().enable_all().build()?;
        let served = runtime.block_on(async {
            stop_on_signals(&shared)?;
            tokio::spawn(accept(tokio::net::TcpListener::from_std(listener)?, routes::router(shared.clone())));
            ready(&format!("http://127.0.0.1:{}/", shared.port));
            shared.stop.notified().await;
            // Lets the last answer out.
            tokio::time::sleep(Duration::from_millis(100)).await;
            Ok(())
        });
        // Work in hand is abandoned, and may still be writing while its folder is removed.
        runtime.shutdown_background();
        let scratch = shared.scratch.path();
        (0..20).take_while(|_| scratch.exists()).for_each(|_| drop(std::fs::remove_dir_all(scratch)));
        served
    }
}

async fn accept(listener: tokio::net::TcpListener, router: axum::Router) {
    loop {
        let Ok((stream, _)) = listener.accept().await else {
            tokio::time::sleep(Duration::from_millis(100)).await;
            continue;
        };
        let service = TowerToHyperService::new(router.clone());
        // With a timer, a connection that sends no request is closed.
        tokio::spawn(http1::Builder::new().timer(TokioTimer::new()).serve_connection(TokioIo::new(stream), service));
    }
}

/// Ctrl+C, a closed terminal and the system's shutdown all end in the same tidy stop.
fn stop_on_signals(shared: &Arc<Shared>) -> io::Result<()> {
    // A macro, since on Windows each signal has a type of its own.
    macro_rules! stop_on {
        ($($signal:expr),*) => {$({
            let (mut signal, shared) = ($signal?, shared.clone());
            tokio::spawn(async move {
                signal.recv().await;
                shared.stop.notify_one();
            });
        })*};
    }
    #[cfg(unix)]
    {
        use tokio::signal::unix::{SignalKind, signal};
        stop_on!(signal(SignalKind::interrupt()), signal(SignalKind::terminate()), signal(SignalKind::hangup()));
    }
    #[cfg(windows)]
    {
        use tokio::signal::windows::{ctrl_break, ctrl_c, ctrl_close, ctrl_shutdown};
        stop_on!(ctrl_c(), ctrl_break(), ctrl_close(), ctrl_shutdown());
    }
    Ok(())
}
