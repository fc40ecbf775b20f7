//! From an instance as written to one that every method can trust.

use std::collections::HashMap;

use indexmap::IndexSet;

use super::places::Chart;
use super::spec::{Distances, InstanceSpec, TaskSpec, TugSpec};
use super::{Task, Tug, Validated, fuel_rates};
use crate::crew::Need;
use crate::error::in_range;
use crate::{InputError, Trapezoid, text};

pub const MAX_TASKS: usize = 2000;
pub const MAX_TUGS: usize = 1000;
pub const MAX_BASES: usize = 200;
const MAX_PLACES: usize = 10_000;
// Larger magnitudes would drown the solvers' tolerances.
pub const MAX_MINUTES: f64 = 1e6;
pub(super) const MAX_KM: f64 = 1e5;
const MAX_POWER_HP: f64 = 1e6;
const MAX_KG_PER_MIN: f64 = 1e4;
const MIN_SERVICE_MIN: f64 = 1e-3;

pub(super) fn validate(spec: InstanceSpec) -> Result<Validated, InputError> {
    let bases = if spec.bases.is_empty() {
        spec.tugs.iter().filter_map(|tug| tug.base.clone()).collect::<IndexSet<_>>().into_iter().collect()
    } else {
        spec.bases.clone()
    };
    for (list, count, limit) in [
        ("tasks", spec.tasks.len(), MAX_TASKS),
        ("tugs", spec.tugs.len(), MAX_TUGS),
        ("bases", bases.len(), MAX_BASES),
        ("places", spec.places.len(), MAX_PLACES),
    ] {
        if count > limit {
            return Err(InputError::new(list, format!("{count} {list} are more than the limit of {limit}")));
        }
    }
    positive(spec.speed_kmh, 0.01, 1e5, || "speed_kmh".to_owned())?;
    if let Some(date) = spec.date.as_ref().filter(|date| date.len() != 10 || date.parse::<jiff::civil::Date>().is_err())
    {
        return Err(InputError::new("date", format!("{date:?} is not a date of the form YYYY-MM-DD")));
    }
    unique_ids(bases.iter().map(String::as_str), "bases", "")?;
    unique_ids(spec.tugs.iter().map(|tug| tug.id.as_str()), "tugs", ".id")?;
    unique_ids(spec.tasks.iter().map(|task| task.id.as_str()), "tasks", ".id")?;
    let tugs = spec.tugs.iter().enumerate().map(|(index, spec)| tug(spec, index, &bases)).collect::<Result<_, _>>()?;
    let tasks = spec.tasks.iter().enumerate().map(|(index, spec)| task(spec, index)).collect::<Result<_, _>>()?;
    let chart = Chart::new(&spec)?;
    let km = match &spec.distances_km {
        Some(km) => matrices(km, bases.len(), spec.tasks.len())?,
        None => chart.distances(&spec, &bases)?,
    };
    Ok(Validated { spec, bases, tugs, tasks, km })
}

pub(super) fn unique_ids<'a>(ids: impl Iterator<Item = &'a str>, list: &str, field: &str) -> Result<(), InputError> {
    let mut seen = HashMap::new();
    for (index, id) in ids.enumerate() {
        let fault = |cause: String| Err(InputError::new(format!("{list}[{index}]{field}"), cause));
        if id.trim().is_empty() {
            return fault("the id is empty".to_owned());
        }
        if let Some(first) = seen.insert(id, index) {
            return fault(format!("duplicate id {id:?}, already used by {list}[{first}]"));
        }
    }
    Ok(())
}

fn positive(value: f64, low: f64, high: f64, path: impl Fn() -> String) -> Result<f64, InputError> {
    if value == 0.0 { Err(InputError::new(path(), "must be above zero")) } else { in_range(value, low, high, path) }
}

fn tug(spec: &TugSpec, index: usize, bases: &[String]) -> Result<Tug, InputError> {
    let path = |field: &str| format!("tugs[{index}].{field}");
    let base = match &spec.base {
        None if bases.len() == 1 => Ok(0),
        None => Err("missing; name the base where the tug starts".to_owned()),
        Some(name) => {
            let found = bases.iter().position(|base| base == name);
            found.ok_or_else(|| text::unknown("base", name, bases.iter().map(String::as_str)))
        }
    };
    positive(spec.power_hp.into(), 1.0, MAX_POWER_HP, || path("power_hp"))?;
    let class = fuel_rates(spec.power_hp);
    let or_default = |given: Option<f64>, default: f64, high: f64, field: &str| {
        given.map_or(Ok(default), |value| in_range(value, 0.0, high, || path(field)))
    };
    let tug = Tug {
        id: spec.id.clone(),
        power_hp: spec.power_hp,
        base: base.map_err(|cause| InputError::new(path("base"), cause))?,
        sailing_kg_per_min: or_default(
            spec.sailing_kg_per_min,
            class.sailing_kg_per_min,
            MAX_KG_PER_MIN,
            "sailing_kg_per_min",
        )?,
        working_kg_per_min: or_default(
            spec.working_kg_per_min,
            class.working_kg_per_min,
            MAX_KG_PER_MIN,
            "working_kg_per_min",
        )?,
        available_from: or_default(spec.available_from_min, 0.0, MAX_MINUTES, "available_from_min")?,
        available_until: or_default(spec.available_until_min, f64::INFINITY, MAX_MINUTES, "available_until_min")?,
    };
    if tug.available_until < tug.available_from {
        let cause = format!("{} is before available_from_min, {}", tug.available_until, tug.available_from);
        return Err(InputError::new(path("available_until_min"), cause));
    }
    Ok(tug)
}

fn task(spec: &TaskSpec, index: usize) -> Result<Task, InputError> {
    let path = |field: &str| format!("tasks[{index}].{field}");
    let tugs_at_min_power = spec.tugs_at_min_power.unwrap_or(if spec.min_power_hp == 0 { 0 } else { spec.tugs });
    positive(spec.tugs.into(), 1.0, MAX_TUGS as f64, || path("tugs"))?;
    in_range(tugs_at_min_power.into(), 0.0, MAX_TUGS as f64, || path("tugs_at_min_power"))?;
    in_range(spec.min_power_hp.into(), 0.0, MAX_POWER_HP, || path("min_power_hp"))?;
    let service = trapezoid(spec.service_min, || path("service_min"))?;
    positive(service.corners()[0], MIN_SERVICE_MIN, MAX_MINUTES, || path("service_min"))?;
    Ok(Task {
        id: spec.id.clone(),
        need: Need {
            tugs: spec.tugs as usize,
            min_power_hp: spec.min_power_hp,
            tugs_at_min_power: tugs_at_min_power as usize,
        },
        dynamic: spec.dynamic,
        earliest: in_range(spec.earliest_min, 0.0, MAX_MINUTES, || path("earliest_min"))?,
        window: in_range(spec.window_min, 0.0, MAX_MINUTES, || path("window_min"))?,
        service,
        delay: trapezoid(spec.delay_min, || path("delay_min"))?,
    })
}

fn trapezoid(duration: Trapezoid, path: impl Fn() -> String) -> Result<Trapezoid, InputError> {
    let corners = duration.corners();
    for corner in corners {
        in_range(corner, 0.0, MAX_MINUTES, &path)?;
    }
    if !corners.is_sorted() {
        return Err(InputError::new(
            path(),
            format!("unordered trapezoid {corners:?}; its corners must be in rising order"),
        ));
    }
    Ok(duration)
}

fn matrices(km: &Distances, bases: usize, tasks: usize) -> Result<Distances, InputError> {
    for (name, matrix, rows, row_is) in [
        ("base_to_start", &km.base_to_start, bases, "base"),
        ("base_to_end", &km.base_to_end, bases, "base"),
        ("end_to_start", &km.end_to_start, tasks, "task"),
    ] {
        if matrix.len() != rows && !(tasks == 0 && matrix.is_empty()) {
            let cause = format!("wrong shape: {} rows, but one per {row_is} makes {rows}", matrix.len());
            return Err(InputError::new(format!("distances_km.{name}"), cause));
        }
        for (row, entries) in matrix.iter().enumerate() {
            if entries.len() != tasks {
                let cause = format!("wrong shape: {} columns, but one per task makes {tasks}", entries.len());
                return Err(InputError::new(format!("distances_km.{name}[{row}]"), cause));
            }
            for (column, &entry) in entries.iter().enumerate() {
                in_range(entry, 0.0, MAX_KM, || format!("distances_km.{name}[{row}][{column}]"))?;
            }
        }
    }
    let mut km = km.clone();
    km.base_to_start.resize(bases, Vec::new());
    km.base_to_end.resize(bases, Vec::new());
    Ok(km)
}
