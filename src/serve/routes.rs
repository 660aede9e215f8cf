//! The page's addresses. They are the page's own, and no interface for other programs.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::Arc;
use std::time::Duration;

use axum::Router;
use axum::extract::{DefaultBodyLimit, Multipart, Path, State};
use axum::http::header::{CONTENT_LENGTH, CONTENT_TYPE};
use axum::http::{HeaderMap, StatusCode};
use axum::response::{IntoResponse, Response};
use axum::routing::{get, post};
use serde::{Deserialize, Serialize};
use serde_json::json;

use super::answers::{self, Answer};
use super::jobs::Job;
use super::shared::Shared;
use super::upload::{self, Refusal, Upload};
use super::{district, folder, guard, words};
use crate::job::options::Task;
use crate::job::pipeline;
use crate::locale::{Language, Locale, Message};

const LONGEST_UPLOAD: Duration = Duration::from_secs(120);
const BYTES: &str = "application/octet-stream";

type Context = State<Arc<Shared>>;

pub fn router(shared: Arc<Shared>) -> Router {
    let file = |kind: &'static str, text: &'static str| get(move || async move { typed(kind, text) });
    Router::new()
        .route("/", file("text/html; charset=utf-8", include_str!("page/index.html")))
        .route("/page.css", file("text/css; charset=utf-8", include_str!("page/page.css")))
        .route("/page.js", file("text/javascript; charset=utf-8", include_str!("page/page.js")))
        .route("/answer.js", file("text/javascript; charset=utf-8", include_str!("page/answer.js")))
        .route("/folder.js", file("text/javascript; charset=utf-8", include_str!("page/folder.js")))
        .route("/words/{language}", get(page_words))
        .route("/workbooks/{language}/{method}/{filling}", get(workbook))
        .route("/work/{language}/{kind}", post(begin))
        .route("/jobs/{id}", get(state).delete(forget))
        .route("/jobs/{id}/files/{index}", get(download))
        .route("/jobs/{id}/files/{index}/signed/{language}", post(sign))
        .route("/jobs/{id}/pages/{index}", get(page))
        .route("/stop", post(|State(shared): Context| async move { shared.stop.notify_one() }))
        .layer(DefaultBodyLimit::max(upload::MOST_BYTES))
        .layer(axum::middleware::from_fn_with_state(shared.clone(), guard::guard))
        .with_state(shared)
}

fn typed(kind: &'static str, body: impl IntoResponse) -> Response {
    ([(CONTENT_TYPE, kind)], body).into_response()
}

fn as_json(value: &impl Serialize) -> Response {
    typed("application/json", serde_json::to_vec(value).unwrap_or_default())
}

fn found(response: Option<Response>) -> Response {
    response.unwrap_or_else(|| StatusCode::NOT_FOUND.into_response())
}

fn locale(code: &str) -> &'static Locale {
    Locale::built_in(Language::from_code(code).unwrap_or(Language::English))
}

/// Off the one thread that answers requests.
async fn aside(work: impl FnOnce() -> Option<Response> + Send + 'static) -> Response {
    found(tokio::task::spawn_blocking(work).await.ok().flatten())
}

async fn page_words(Path(language): Path<String>) -> Response {
    as_json(&words::of(locale(&language)))
}

async fn workbook(Path((language, method, filling)): Path<(String, String, String)>) -> Response {
    let made =
        move || pipeline::new_workbook(&method, locale(&language).language, (filling == "example").then_some(""));
    aside(move || made().ok().map(|bytes| typed(BYTES, bytes))).await
}

#[derive(Clone, Copy, Deserialize)]
#[serde(rename_all = "lowercase")]
enum Kind {
    Report,
    Plan,
    Folder,
    #[serde(rename = "folder-plan")]
    FolderPlan,
    District,
    Verify,
}

fn work(kind: Kind, upload: &Upload, shared: &Shared, job: &Job, locale: &Locale) -> Answer {
    let done = catch_unwind(AssertUnwindSafe(|| match kind {
        Kind::Report => answers::of_book(upload, Task::Report, &shared.options, locale),
        Kind::Plan => answers::of_book(upload, Task::Plan, &shared.options, locale),
        Kind::Folder => folder::answer(upload, Task::Report, &shared.options, locale),
        Kind::FolderPlan => folder::answer(upload, Task::Plan, &shared.options, locale),
        Kind::District => district::answer(upload, shared, job, locale),
        Kind::Verify => Ok(answers::of_report(upload, locale)),
    }));
    done.map_err(|_| Message::new("nothing-calculated"))
        .and_then(|done| done.map_err(|error| error.message()))
        .unwrap_or_else(|message| Answer::refusal(&message, locale))
}

async fn begin(
    State(shared): Context,
    Path((language, kind)): Path<(String, Kind)>,
    headers: HeaderMap,
    form: Multipart,
) -> Response {
    let locale = locale(&language);
    let busy = || (StatusCode::TOO_MANY_REQUESTS, Message::new("serve-busy"));
    let begun = async {
        let length = headers.get(CONTENT_LENGTH).and_then(|length| length.to_str().ok()?.parse::<u64>().ok());
        if length > Some(upload::MOST_BYTES as u64) {
            return Err(upload::too_large());
        }
        let place = shared.jobs.free_place().ok_or_else(busy)?;
        let upload =
            tokio::time::timeout(LONGEST_UPLOAD, Upload::read(form)).await.map_err(|_| upload::unreadable())??;
        let job = shared.jobs.add().ok_or_else(busy)?;
        let (id, shared) = (job.id.clone(), shared.clone());
        let run = move || {
            let answer = Answer { can_sign: shared.signer.is_some(), ..work(kind, &upload, &shared, &job, locale) };
            drop((upload, place));
            job.answer.get_or_init(|| answer);
        };
        // As much stack as the command line's thread has.
        std::thread::Builder::new().stack_size(8 << 20).spawn(run).map_err(|_| busy())?;
        Ok::<_, Refusal>(id)
    };
    match begun.await {
        Ok(id) => as_json(&json!({"id": id})),
        Err((status, message)) => {
            (status, as_json(&json!({"answer": Answer::refusal(&message, locale)}))).into_response()
        }
    }
}

async fn state(State(shared): Context, Path(id): Path<String>) -> Response {
    let state = |job: Arc<Job>| as_json(&json!({"progress": [job.done, job.total], "answer": job.answer.get()}));
    found(shared.jobs.get(&id).map(state))
}

async fn forget(State(shared): Context, Path(id): Path<String>) {
    shared.jobs.forget(&id);
}

async fn download(State(shared): Context, Path((id, index)): Path<(String, usize)>) -> Response {
    found(
        shared.jobs.get(&id).and_then(|job| Some(typed(BYTES, job.answer.get()?.downloads.get(index)?.bytes.clone()))),
    )
}

/// A PDF that the program made, signed: by itself, or in an archive with its detached signature.
async fn sign(State(shared): Context, Path((id, index, language)): Path<(String, usize, String)>) -> Response {
    aside(move || {
        let job = shared.jobs.get(&id)?;
        let file = job.answer.get()?.downloads.get(index).filter(|own| own.name.ends_with(".pdf"))?;
        Some(match answers::signed(file, shared.signer.as_ref()?, shared.scratch.path()) {
            Ok((kind, bytes)) => typed(kind, bytes),
            Err(error) => (StatusCode::UNPROCESSABLE_ENTITY, locale(&language).text(&error.message())).into_response(),
        })
    })
    .await
}

async fn page(State(shared): Context, Path((id, index)): Path<(String, usize)>) -> Response {
    aside(move || Some(typed("image/svg+xml", shared.jobs.get(&id)?.answer.get()?.pages.as_ref()?.svg(index)?))).await
}
