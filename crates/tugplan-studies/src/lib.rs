//! The studies behind `compare`, `sweep`, `pareto` and `simulate`. They serve the command line and may change.

pub mod api;
pub mod compare;
pub mod journal;
pub mod pareto;
pub mod report;
pub mod scorer;
pub mod simulate;
pub mod sweep;

use std::sync::atomic::Ordering;

use tugplan_planner::{Instance, Options};

/// Tells instances apart by their content. This is FNV-1a, which unlike the standard hasher never changes, and it is
/// taken over the numbers and not the file, so that results stay matched to their instance in later releases.
fn fingerprint(instance: &Instance) -> String {
    let tugs = instance.tugs().iter().flat_map(|tug| {
        [
            tug.power_hp.into(),
            tug.base as f64,
            tug.sailing_kg_per_min,
            tug.working_kg_per_min,
            tug.available_from,
            tug.available_until,
        ]
    });
    let tasks = instance.tasks().iter().flat_map(|task| {
        let need = [task.need.tugs as f64, task.need.min_power_hp.into(), task.need.tugs_at_min_power as f64];
        [task.dynamic.into(), task.earliest, task.window]
            .into_iter()
            .chain(need)
            .chain(task.service.corners())
            .chain(task.delay.corners())
    });
    let km = instance.km();
    // Machines may differ in the last digits of a great-circle distance.
    let distances = [&km.base_to_start, &km.base_to_end, &km.end_to_start]
        .into_iter()
        .flatten()
        .flatten()
        .map(|km| (km * 1e4).round());
    let bytes =
        [instance.spec().speed_kmh].into_iter().chain(tugs).chain(tasks).chain(distances).flat_map(f64::to_le_bytes);
    format!(
        "{:016x}",
        bytes.fold(0xcbf2_9ce4_8422_2325_u64, |hash, byte| (hash ^ u64::from(byte)).wrapping_mul(0x0100_0000_01b3))
    )
}

fn is_interrupted(options: &Options) -> bool {
    options.interrupt.load(Ordering::Relaxed)
}

/// How a study's runs search.
#[derive(Debug, Clone, PartialEq, serde::Serialize, serde::Deserialize)]
pub struct Effort {
    /// With its variant, such as `soapg published` or `exact m3`.
    pub method: String,
    pub time_limit_s: f64,
    pub gap: f64,
    pub iterations: Option<u64>,
    pub stagnation: Option<u64>,
    pub population: Option<usize>,
}

impl Effort {
    fn of(options: &Options) -> Self {
        use tugplan_planner::{Decoder, Formulation, Method, Solver, WarmStart};
        let variants = match options.method {
            Method::Exact => vec![
                (options.formulation == Formulation::M3, "m3"),
                (options.solver == Solver::Cbc, "cbc"),
                (options.warm_start == WarmStart::Soapg, "from soapg"),
                (options.warm_start == WarmStart::None, "from nothing"),
                (matches!(options.warm_start, WarmStart::Plan(_)), "from a plan"),
            ],
            Method::Soapg | Method::Ga | Method::Soa | Method::Sa => {
                vec![(options.decoder == Decoder::Published, "published")]
            }
            _ => Vec::new(),
        };
        let method = variants
            .into_iter()
            .filter(|variant| variant.0)
            .fold(options.method.to_string(), |name, variant| name + " " + variant.1);
        let Options { gap, iterations, stagnation, population, .. } = *options;
        Self { method, time_limit_s: options.time_limit.as_secs_f64(), gap, iterations, stagnation, population }
    }
}
