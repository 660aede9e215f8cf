//! Keeps other sites out: any page that the user visits can send requests to this computer.

use std::sync::Arc;

use axum::extract::{Request, State};
use axum::http::{HeaderMap, HeaderValue, Method, StatusCode};
use axum::middleware::Next;
use axum::response::{IntoResponse, Response};

use super::shared::Shared;

const HEADERS: [(&str, &str); 5] = [
    (
        "content-security-policy",
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; connect-src 'self'; \
         base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
    ),
    ("x-content-type-options", "nosniff"),
    ("cross-origin-resource-policy", "same-origin"),
    ("referrer-policy", "same-origin"),
    ("cache-control", "no-store"),
];

/// The Host defeats a foreign name that resolves to this computer; the Origin, a foreign page's
/// script or form. Browsers send an Origin with all but GET.
fn is_own(method: &Method, headers: &HeaderMap, port: u16) -> bool {
    let all = |name| Vec::from_iter(headers.get_all(name).iter().map(|value| value.to_str().unwrap_or_default()));
    let [host] = all("host")[..] else { return false };
    let (name, named_port) = host.rsplit_once(':').unwrap_or((host, "80"));
    let origins = all("origin");
    ["127.0.0.1", "localhost"].contains(&name)
        && named_port == port.to_string()
        && origins.iter().all(|origin| origin.strip_prefix("http://") == Some(host))
        && (method == Method::GET || !origins.is_empty())
}

pub async fn guard(State(shared): State<Arc<Shared>>, request: Request, next: Next) -> Response {
    let mut response = match is_own(request.method(), request.headers(), shared.port) {
        true => next.run(request).await,
        false => StatusCode::FORBIDDEN.into_response(),
    };
    for (name, value) in HEADERS {
        response.headers_mut().insert(name, HeaderValue::from_static(value));
    }
    response
}
