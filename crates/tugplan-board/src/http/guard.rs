//! Keeps other sites out. Any page in the dispatcher's browser can send requests to loopback.

use axum::extract::Request;
use axum::http::header::{self, HeaderMap, HeaderName, HeaderValue};
use axum::http::{Method, StatusCode};
use axum::middleware::Next;
use axum::response::{IntoResponse, Response};

use crate::refusal::Refusal;

/// Room for a year's log of a large port several times over.
pub const MAX_UPLOAD_BYTES: usize = 16 << 20;

/// Scripts come only from the board itself. The printed pages carry their styles inline.
const POLICY: &str = "default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline'; connect-src 'self'; \
    img-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

pub fn too_large() -> Refusal {
    Refusal::TooLarge(format!("The files are larger than the board's limit of {} MiB.", MAX_UPLOAD_BYTES >> 20))
}

pub async fn guard(request: Request, next: Next) -> Response {
    let mut response = if is_foreign(request.method(), request.headers()) {
        (StatusCode::FORBIDDEN, "The board answers only its own page, at 127.0.0.1 or localhost.").into_response()
    } else if is_oversized(request.headers()) {
        too_large().into_response()
    } else {
        next.run(request).await
    };
    for (name, value) in [
        (header::CONTENT_SECURITY_POLICY, POLICY),
        (header::X_CONTENT_TYPE_OPTIONS, "nosniff"),
        (header::CACHE_CONTROL, "no-store"),
        (HeaderName::from_static("cross-origin-resource-policy"), "same-origin"),
    ] {
        response.headers_mut().insert(name, HeaderValue::from_static(value));
    }
    response
}

fn text<'a>(headers: &'a HeaderMap, name: &str) -> Option<&'a str> {
    headers.get(name).map(|value| value.to_str().unwrap_or_default())
}

fn is_foreign(method: &Method, headers: &HeaderMap) -> bool {
    let Some(host) = text(headers, "host").filter(|host| is_loopback(host)) else { return true };
    let has_foreign_origin = text(headers, "origin").is_some_and(|origin| origin.strip_prefix("http://") != Some(host));
    // An image or a script that another site embeds comes without an Origin. A link to the board is welcome.
    let is_link = method == Method::GET && text(headers, "sec-fetch-dest") == Some("document");
    let is_from_elsewhere = matches!(text(headers, "sec-fetch-site"), Some("cross-site" | "same-site"));
    has_foreign_origin || (is_from_elsewhere && !is_link)
}

/// A site can point its own name at 127.0.0.1, but cannot change the Host. The port is free, for SSH tunnels.
fn is_loopback(host: &str) -> bool {
    let name = host.rsplit_once(':').filter(|(_, port)| port.parse::<u16>().is_ok()).map_or(host, |(name, _)| name);
    ["127.0.0.1", "localhost", "[::1]"].iter().any(|own| name.eq_ignore_ascii_case(own))
}

/// Known before any of the body is read. A body without a length is cut off at the same limit.
fn is_oversized(headers: &HeaderMap) -> bool {
    let length = text(headers, "content-length").and_then(|length| length.parse::<u64>().ok());
    length.is_some_and(|length| length > MAX_UPLOAD_BYTES as u64)
}
