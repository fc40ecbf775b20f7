//! Days to test on, and a `solve` that checks every plan.

use rand::rngs::Xoshiro256PlusPlus;
use rand::seq::IndexedRandom;
use rand::{RngExt, SeedableRng};
use tugplan::{
    Distances, Instance, InstanceSpec, Objective, Options, Parameters, Plan, Rules, Solver, TaskSpec, TugSpec,
};

use super::command::project_text;

pub const OBJECTIVES: [Objective; 4] = [Objective::Fuel, Objective::Buffer, Objective::Makespan, Objective::Compromise];
pub const SOLVERS: &[Solver] = if cfg!(feature = "cbc") { &[Solver::Highs, Solver::Cbc] } else { &[Solver::Highs] };

pub fn load(name: &str) -> Instance {
    Instance::from_json(project_text(&format!("instances/{name}.json"))).unwrap()
}

pub fn edited(instance: &Instance, edit: impl FnOnce(&mut InstanceSpec)) -> Instance {
    let mut spec = instance.spec().clone();
    edit(&mut spec);
    Instance::new(spec).unwrap()
}

/// Options with a limit that no test comes near, so that none depends on the machine's speed.
pub fn options(objective: Objective, edit: impl FnOnce(&mut Options)) -> Options {
    let mut options = Options::default();
    (options.objective, options.time_limit, options.threads) = (objective, std::time::Duration::from_secs(3600), 1);
    edit(&mut options);
    options
}

#[track_caller]
pub fn checked(instance: &Instance, plan: Plan) -> Plan {
    if plan.status.has_plan() {
        let verdict = tugplan::check(instance, &plan).unwrap();
        assert!(verdict.valid && plan.scores == Some(verdict.scores), "{verdict:?}");
    }
    plan
}

#[track_caller]
pub fn solve(instance: &Instance, options: &Options) -> Plan {
    checked(instance, tugplan::solve(instance, options).unwrap())
}

pub fn close(a: f64, b: f64) -> bool {
    (a - b).abs() <= 1e-5 + 1e-6 * b.abs()
}

/// Tugs that burn 1 kg per sailing minute at a base `B`, and tasks with every distance `km`, at a kilometre a minute.
pub fn even_day(powers: &[u32], tasks: Vec<TaskSpec>, km: f64) -> Instance {
    let mut spec = InstanceSpec::default();
    for (number, &power) in (1..).zip(powers) {
        let mut tug = TugSpec::new(format!("T{number}"), power, "B");
        (tug.sailing_kg_per_min, tug.working_kg_per_min) = (Some(1.0), Some(0.0));
        spec.tugs.push(tug);
    }
    let rows = |count: usize| vec![vec![km; tasks.len()]; count];
    (spec.speed_kmh, spec.distances_km) = (60.0, Some(Distances::new(rows(1), rows(1), rows(tasks.len()))));
    spec.tasks = tasks;
    Instance::new(spec).unwrap()
}

pub fn task(id: &str, earliest: f64, service: f64, edit: impl FnOnce(&mut TaskSpec)) -> TaskSpec {
    let mut task = TaskSpec::new(id, earliest, service);
    edit(&mut task);
    task
}

/// A crowded day with every awkward feature: tied, zero and lopsided distances, windows of every width, twin tugs,
/// hours of availability, and crews that need more tugs than they ask for.
pub fn awkward_day(seed: u64, tasks: usize, tugs: usize) -> (Instance, Parameters) {
    let random = &mut Xoshiro256PlusPlus::seed_from_u64(seed);
    let horizon = 50 * tasks as u32;
    let mut spec = InstanceSpec::default();
    spec.speed_kmh = *[60.0, 47.0].choose(random).unwrap();
    spec.bases = (0..random.random_range(1..=2)).map(|base| format!("B{base}")).collect();
    for index in 0..tugs {
        let mut tug = TugSpec::new(
            format!("T{index}"),
            *[3000, 3000, 3300, 4000, 5000, 6000].choose(random).unwrap(),
            spec.bases.choose(random).unwrap(),
        );
        tug.available_from_min = random.random_bool(0.12).then(|| f64::from(random.random_range(0..horizon / 2)));
        tug.available_until_min =
            random.random_bool(0.12).then(|| f64::from(random.random_range(horizon / 2..horizon + 50)));
        spec.tugs.push(tug);
    }
    for index in 0..tasks {
        let least = f64::from(random.random_range(5..20));
        let mut task = TaskSpec::new(
            format!("J{index}"),
            f64::from(random.random_range(5..horizon)),
            [least, least + 2.0, least + 5.0, least + 9.0],
        );
        task.dynamic = random.random_bool(0.35);
        task.window_min =
            *if task.dynamic { [40.0, 90.0, 200.0, 200.0] } else { [0.0, 30.0, 60.0, 150.0] }.choose(random).unwrap();
        let needs = [(1, 0, 0), (1, 0, 0), (1, 3300, 1), (2, 0, 0), (2, 4000, 1), (2, 3300, 2), (1, 3000, 2)];
        let (crew, power, strong) = *needs[..if tugs > 1 { 7 } else { 3 }].choose(random).unwrap();
        (task.tugs, task.min_power_hp, task.tugs_at_min_power) = (crew, power, Some(strong));
        spec.tasks.push(task);
    }
    let step = *[1, 10].choose(random).unwrap();
    let mut matrix = |rows| {
        (0..rows).map(|_| (0..tasks).map(|_| f64::from(step * random.random_range(0..=40 / step))).collect()).collect()
    };
    spec.distances_km = Some(Distances::new(matrix(spec.bases.len()), matrix(spec.bases.len()), matrix(tasks)));
    let mut parameters = Parameters::default();
    parameters.fairness = *[0.0, 0.1, 0.2, 0.3, 0.5, 0.5, 1.0, 1.0].choose(random).unwrap();
    (parameters.alpha, parameters.beta, parameters.lambda) =
        *[(0.5, 0.5, 0.5), (0.9, 0.5, 0.1), (0.3, 0.2, 0.8), (1.0, 1.0, 1.0)].choose(random).unwrap();
    parameters.psi = *[0.0, 0.5, 0.5, 1.0].choose(random).unwrap();
    parameters.theta = *[[0.5, 0.2, 0.3], [0.2, 0.7, 0.1], [0.0, 1.0, 0.0]].choose(random).unwrap();
    (Instance::new(spec).unwrap(), parameters)
}

/// A day that brute force can enumerate under these rules.
pub fn tiny_day(seed: u64, rules: Rules) -> (Instance, Parameters) {
    let shapes: &[(usize, usize)] = if rules.minimal_crew {
        &[(4, 3), (5, 2), (4, 3), (3, 4), (4, 1)]
    } else {
        &[(3, 3), (4, 2), (3, 3), (3, 2), (2, 4)]
    };
    let (tasks, tugs) = shapes[seed as usize / 8 % shapes.len()];
    awkward_day(seed, tasks, tugs)
}
