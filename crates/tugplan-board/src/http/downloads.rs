//! The accepted plan as pages to print and files to keep. A proposal is never among them.

use axum::extract::{Path, Query, State};
use axum::http::header::{CONTENT_DISPOSITION, CONTENT_TYPE};
use axum::response::{Html, IntoResponse, Response};
use serde::Deserialize;
use tugplan_core::{Plan, TugId};
use tugplan_io::schedule::Schedule;
use tugplan_studies::report::Report;

use super::{Shared, apart};
use crate::desk::Snapshot;
use crate::refusal::Refusal;

const JSON: &str = "application/json";
const XLSX: &str = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

#[derive(Deserialize)]
pub struct Choice {
    /// The one tug whose orders are wanted.
    tug: Option<String>,
}

pub async fn download(
    State(office): Shared,
    Path((day, file)): Path<(u32, String)>,
    Query(choice): Query<Choice>,
) -> Response {
    apart(move || produce(&office.desk(day)?.snapshot(), &file, &choice)).await
}

fn produce(snapshot: &Snapshot, file: &str, choice: &Choice) -> Result<Response, Refusal> {
    let instance = &snapshot.instance;
    let attachment = |kind: &str, bytes: Vec<u8>| {
        let disposition = format!("attachment; filename=\"{}-{file}\"", snapshot.step.day.date);
        ([(CONTENT_TYPE, kind.to_owned()), (CONTENT_DISPOSITION, disposition)], bytes).into_response()
    };
    let first_plan = snapshot.first_plan();
    let plan = || {
        let plan = snapshot.step.plan.as_ref().or(first_plan.as_deref());
        plan.ok_or_else(|| Refusal::NotFound("The day has no accepted plan yet.".to_owned()))
    };
    let report = || Report::new(instance, plan()?).map_err(|error| Refusal::bad(error.to_string()));
    Ok(match file {
        "instance.json" => attachment(JSON, instance.to_json().into_bytes()),
        "plan.json" => attachment(JSON, plan()?.to_json().into_bytes()),
        "schedule.xlsx" => attachment(XLSX, report()?.to_xlsx()?),
        "day.html" => Html(report()?.to_html().map_err(|error| Refusal::bad(error.to_string()))?).into_response(),
        "orders.html" => Html(orders(snapshot, plan()?, choice)?).into_response(),
        _ => return Err(Refusal::NotFound("The board has no such file.".to_owned())),
    })
}

fn orders(snapshot: &Snapshot, plan: &Plan, choice: &Choice) -> Result<String, Refusal> {
    let fleet = snapshot.instance.tugs();
    let is_wanted = |&tug: &TugId| match &choice.tug {
        Some(id) => fleet[tug].id == *id,
        None => plan.routes.iter().any(|route| route.tug == fleet[tug].id && !route.jobs.is_empty()),
    };
    let tugs: Vec<TugId> = (0..fleet.len()).filter(is_wanted).collect();
    let clock = snapshot.clock();
    let title = format!("{}, as of {}", snapshot.step.day.title(), clock.show(clock.now));
    Ok(Schedule::new(&snapshot.instance, plan)?.orders_page(&title, &tugs))
}
