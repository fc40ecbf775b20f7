//! Where a sweep's scenarios come from.

use tugplan_io::sheet::numbers::Quantity;
use tugplan_io::sheet::{Conventions, Findings, Layout, Log, Record, Remark, Sheet, Source};

use tugplan_planner::Parameters;

const SCENARIOS: Layout = Layout {
    tabs: &["scenarios"],
    fields: &[
        &["scenario"],
        &["psi"],
        &["theta1", "theta_fuel"],
        &["theta2", "theta_buffer"],
        &["theta3", "theta_makespan"],
        &["fairness", "n"],
        &["alpha"],
        &["beta"],
        &["lambda"],
    ],
};

fn varied(change: impl FnOnce(&mut Parameters)) -> Parameters {
    let mut parameters = Parameters::default();
    change(&mut parameters);
    parameters
}

/// The 29 of Table 21, in its order.
pub fn of_the_paper() -> Vec<Parameters> {
    let tenths = || (0..=10).map(|tenths| f64::from(tenths) / 10.0);
    let mut scenarios: Vec<Parameters> =
        tenths().map(|fairness| varied(|scenario| scenario.fairness = fairness)).collect();
    scenarios.extend(tenths().filter(|&psi| psi != 0.5).map(|psi| varied(|scenario| scenario.psi = psi)));
    scenarios.extend(
        [0.0, 0.1, 0.5, 1.0]
            .map(|fairness| varied(|scenario| (scenario.theta, scenario.fairness) = ([0.3, 0.5, 0.2], fairness))),
    );
    scenarios.extend([0.0, 0.99].map(|lambda| varied(|scenario| scenario.lambda = lambda)));
    scenarios.extend(
        [0.0, 1.0].map(|confidence| varied(|scenario| (scenario.alpha, scenario.beta) = (confidence, confidence))),
    );
    scenarios
}

/// Every scenario with each of the values in turn; the scenarios as they are if there are no values.
pub fn crossed<T: Copy>(scenarios: Vec<Parameters>, values: &[T], set: fn(&mut Parameters, T)) -> Vec<Parameters> {
    let with_each = |&scenario: &Parameters| {
        values.iter().map(move |&value| {
            let mut scenario = scenario;
            set(&mut scenario, value);
            scenario
        })
    };
    if values.is_empty() { scenarios } else { scenarios.iter().flat_map(with_each).collect() }
}

/// A row per scenario. A missing column or an empty cell is the default.
pub fn from_sheet(source: &Source) -> Result<(Vec<Parameters>, Vec<Remark>), Box<Findings>> {
    let log = Log::default();
    let scenarios = Sheet::open(source, SCENARIOS, &Conventions::default(), &log).map(|sheet| {
        sheet.warn_of_unused_columns();
        let names: Vec<&str> = SCENARIOS.fields[1..].iter().map(|field| field[0]).collect();
        if sheet.records().next().is_none() || !names.iter().any(|name| sheet.has(name)) {
            sheet.fault(format!("expected a header with some of {}, and a row for each scenario", names.join(", ")));
        }
        sheet.records().filter_map(|record| scenario(&record)).collect()
    });
    log.finish(scenarios).map(|(scenarios, findings)| (scenarios, findings.warnings))
}

fn scenario(record: &Record) -> Option<Parameters> {
    record.check_width();
    let scenario = varied(|scenario| {
        let Parameters { alpha, beta, lambda, fairness, psi, theta: [fuel, buffer, makespan], .. } = scenario;
        let fields = ["alpha", "beta", "lambda", "fairness", "psi", "theta1", "theta2", "theta3"];
        for (field, value) in fields.into_iter().zip([alpha, beta, lambda, fairness, psi, fuel, buffer, makespan]) {
            *value = record.number(field, Quantity::Plain, 0.0..=1.0).unwrap_or(*value);
        }
    });
    scenario.validate().map_or_else(|error| record.fault("theta1", error.cause), |()| Some(scenario))
}
