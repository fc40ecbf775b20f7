//! A program written against release 0.1.0, which uses each item that it documents. It must compile unchanged.

use std::collections::HashSet;
use std::error::Error as StdError;
use std::fmt::{Debug, Display};
use std::hash::Hash;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;

use tugplan::{
    Change, Decoder, Distances, Error, Export, ExportedModel, Formulation, InputError, Instance, InstanceSpec, Layout,
    Memberships, Method, ModelFormat, Objective, Options, Parameters, Payoff, Place, PlaceDistance, Plan, PlannedJob,
    Progress, Recipe, Route, Rule, Rules, Scores, Solver, Status, TaskSpec, Trapezoid, TugSpec, Verdict, Violation,
    WarmStart, check, replan, solve,
};

fn harbour() -> Instance {
    let mut spec = InstanceSpec::default();
    spec.name = String::from("harbour");
    spec.date = Some(String::from("2026-03-14"));
    spec.speed_kmh = 12.0_f64;
    spec.bases = vec![String::from("Quay")];
    let mut roads = Place::new("", 0.0, 0.0);
    roads.id = String::from("Roads");
    roads.lat = Some(22.70_f64);
    roads.lon = Some(113.65_f64);
    spec.places = vec![Place::new("Quay", 22.75, 113.61), roads];
    spec.place_distances = vec![PlaceDistance::new("Quay", "Roads", 6.0)];
    spec.distances_km = None::<Distances>;

    let mut heron = TugSpec::new("", 0, "");
    heron.id = String::from("Heron");
    heron.power_hp = 3000_u32;
    heron.base = Some(String::from("Quay"));
    heron.sailing_kg_per_min = Some(2.0_f64);
    heron.working_kg_per_min = Some(1.0_f64);
    heron.available_from_min = Some(0.0_f64);
    heron.available_until_min = Some(1440.0_f64);
    let mut tern = heron.clone();
    tern.id = String::from("Tern");
    spec.tugs = vec![heron, tern];

    let mut out = TaskSpec::new("", 0.0, [1.0, 2.0, 3.0, 4.0]);
    out.id = String::from("out");
    out.from = Some(String::from("Quay"));
    out.to = Some(String::from("Roads"));
    out.tugs = 1_u32;
    out.min_power_hp = 3000_u32;
    out.tugs_at_min_power = Some(1_u32);
    out.dynamic = false;
    out.earliest_min = 600.0_f64;
    out.window_min = 30.0_f64;
    out.service_min = Trapezoid::from(40.0);
    out.delay_min = Trapezoid::from([10.0, 20.0, 30.0, 40.0]);
    spec.tasks = vec![TaskSpec::new("in", 360.0, 45.0).between("Roads", "Quay"), out];
    Instance::new(spec).unwrap()
}

/// Two passages of 30 minutes at 2 kg, and 85 minutes of work at 1 kg.
const LEAST_FUEL_KG: f64 = 205.0;

fn least_fuel() -> Options {
    let mut options = Options::default();
    options.objective = Objective::Fuel;
    options.rules = Rules::PORT;
    options.parameters = Parameters::default();
    options.ideal_and_nadir = None::<(Scores, Scores)>;
    options.method = Method::Exact;
    options.formulation = Formulation::Compact;
    options.solver = Solver::Highs;
    options.warm_start = WarmStart::Lns;
    options.time_limit = Duration::from_secs(60);
    options.gap = 0.0_f64;
    options.threads = 1_usize;
    options.seed = 7_u64;
    options.iterations = None::<u64>;
    options.stagnation = None::<u64>;
    options.population = None::<usize>;
    options.decoder = Decoder::Timed;
    options.allow_late = false;
    options.interrupt = Arc::new(AtomicBool::new(false));
    options
}

#[test]
fn instances() {
    let day = Instance::from_json(harbour().to_json()).unwrap();
    let spec: &InstanceSpec = day.spec();
    let PlaceDistance { from, to, km, .. } = &spec.place_distances[0];
    assert_eq!((from.as_str(), to.as_str(), *km), ("Quay", "Roads", 6.0_f64));
    let delay = spec.tasks[1].delay_min;
    assert_eq!((delay.corners()[3], delay.at_least(1.0, 0.5), delay.at_most(1.0, 0.5)), (40.0, 40.0, 10.0));

    let Distances { base_to_start, base_to_end, end_to_start, .. } =
        Distances::new(vec![vec![1.0]], vec![vec![2.0]], vec![vec![3.0]]);
    assert_eq!([base_to_start[0][0], base_to_end[0][0], end_to_start[0][0]], [1.0_f64, 2.0, 3.0]);

    let mut recipe = Recipe::new(0, 0, 0);
    recipe.tasks = 5_usize;
    recipe.tugs = 3_usize;
    recipe.bases = 2_usize;
    recipe.dynamic_share = 0.04_f64;
    recipe.layout = Layout::Random;
    recipe.seed = 0_u64;
    assert_eq!(Recipe::paper_size(1), Some(recipe.clone()));
    recipe.layout = Layout::Planar;
    let generated: Result<Instance, InputError> = recipe.generate();
    assert_eq!(generated.unwrap().spec().tasks.len(), 5);
}

#[test]
fn solving() {
    let mut options = least_fuel();
    let has_heard = Arc::new(AtomicBool::new(false));
    let listener = Arc::clone(&has_heard);
    options.on_progress(move |progress: &Progress| {
        let _: (&String, Option<f64>, Option<f64>, Option<u64>) =
            (&progress.step, progress.value, progress.bound, progress.iteration);
        listener.store(true, Ordering::Relaxed);
    });
    let plan = Plan::from_json(solve(&harbour(), &options).unwrap().to_json()).unwrap();
    assert!(has_heard.load(Ordering::Relaxed) && plan.status.has_plan() && !plan.objective.is_maximised());
    assert_eq!((plan.instance.as_str(), plan.status), ("harbour", Status::Optimal));
    assert_eq!((plan.value, plan.bound, plan.gap()), (Some(LEAST_FUEL_KG), Some(LEAST_FUEL_KG), Some(0.0)));
    let Scores { fuel_kg, buffer_min, makespan_min, .. } = plan.scores.unwrap();
    assert_eq!(Scores::new(fuel_kg, buffer_min, makespan_min), Scores::new(LEAST_FUEL_KG, 0.0, 640.0));
    let _: (&Vec<String>, &Vec<String>, Option<f64>) = (&plan.notes, &plan.reasons, plan.lateness_min);
    let made_by = [&plan.method, &plan.formulation, &plan.solver].map(Option::as_deref);
    assert_eq!((made_by, plan.seed), ([Some("exact"), Some("compact"), Some("highs")], Some(7_u64)));
    assert!(plan.version.as_deref().is_some_and(|version: &str| version.contains('.')));
    let Rules { sync, first_leg, minimal_crew, buffer_cap, .. } = plan.rules;
    assert_eq!([sync, first_leg, minimal_crew, buffer_cap], [true, true, true, false]);
    let Parameters { alpha, beta, lambda, fairness, psi, theta, .. } = plan.parameters;
    assert_eq!(([alpha, beta, lambda, fairness, psi], theta), ([0.5_f64; 5], [0.5_f64, 0.2, 0.3]));

    options.objective = Objective::Compromise;
    options.warm_start = WarmStart::Plan(Box::new(plan));
    let compromise = solve(&harbour(), &options).unwrap();
    let payoff: Payoff = compromise.payoff.unwrap();
    assert_eq!([payoff.fuel, payoff.buffer, payoff.makespan].map(|row| row.fuel_kg), [LEAST_FUEL_KG; 3]);
    assert_eq!((compromise.ideal, compromise.nadir), (Some(payoff.ideal()), Some(payoff.nadir())));
    let Memberships { fuel, buffer, makespan, .. } = compromise.memberships.unwrap();
    assert_eq!([fuel, buffer, makespan], [1.0_f64; 3]);
}

#[test]
fn checking() {
    let mut job = PlannedJob::new("", 0.0, None);
    job.task = String::from("in");
    job.start_min = 400.0_f64;
    job.then_base = Some(String::from("Quay"));
    let mut plan = Plan::new(vec![Route::new("Heron", vec![job])]);
    plan.rules = Rules::PAPER;
    let Route { tug, jobs, .. } = &plan.routes[0];
    assert_eq!((tug.as_str(), jobs.len()), ("Heron", 1));

    let verdict: Result<Verdict, InputError> = check(&harbour(), &plan);
    let verdict = verdict.unwrap();
    assert!(!verdict.valid && verdict.scores.makespan_min == 445.0 && verdict.to_json().contains("\"window\""));
    let Violation { rule, tug, task, amount, message, .. } = &verdict.violations[0];
    assert_eq!((*rule, tug.as_deref(), task.as_deref(), *amount), (Rule::Window, Some("Heron"), Some("in"), 10.0_f64));
    assert!(message.contains("after the window closes"));
}

#[test]
fn replanning() {
    let old = solve(&harbour(), &least_fuel()).unwrap();
    let mut spec = harbour().spec().clone();
    spec.tasks[1].earliest_min = 700.0;
    let new: Result<Plan, Error> = replan(&Instance::new(spec).unwrap(), &old, 500.0, &least_fuel());
    let Change { task, tugs_off, tugs_on, old_start_min, new_start_min, .. } = new.unwrap().changes.unwrap().remove(0);
    assert_eq!((task.as_str(), old_start_min, new_start_min), ("out", Some(600.0_f64), Some(700.0_f64)));
    assert_eq!([tugs_off, tugs_on], [Vec::<String>::new(), Vec::new()]);
}

#[test]
fn exporting() {
    let export = Export::new(&harbour(), &least_fuel()).unwrap();
    let notes: &[String] = export.notes();
    let model: ExportedModel<'_> = export.build().unwrap();
    let mut written = Vec::new();
    model.write(ModelFormat::Lp, &mut written).unwrap();
    model.write(ModelFormat::Mps, &mut written).unwrap();
    model.write_column_map(&mut written).unwrap();
    let written = String::from_utf8(written).unwrap();
    assert!(["Subject To", "ENDATA", "next_task"].iter().all(|part| written.contains(part)));
    assert!(notes.is_empty() && model.statistics().contains("total"));
    assert!(matches!(model.read_solution(""), Err(Error::Input(_))));
}

#[test]
fn errors() {
    let mut options = least_fuel();
    options.parameters.alpha = 2.0;
    let error: InputError = options.parameters.validate().unwrap_err();
    assert_eq!(error.to_string(), format!("{}: {}", error.path, error.cause));
    assert_eq!(options.validate(), Err(Error::from(error)));
    for error in [Error::Unsupported, Error::NoPlan, Error::Solver].map(|kind| kind(String::from("why"))) {
        let error: Box<dyn StdError + Send + Sync> = Box::new(error);
        assert_eq!(error.to_string(), "why");
    }
}

#[test]
fn choices_keep_their_names() {
    fn names<T: Display + Copy + Eq>(choices: &[T]) -> String {
        choices.iter().map(T::to_string).collect::<Vec<_>>().join(" ")
    }
    use Method::{Exact, Fat, Ga, Lns, Sa, Soa, Soapg, Tsd, Uwat};
    use Objective::{Buffer, Compromise, Fuel, Makespan};
    use Status::{Feasible, Infeasible, Optimal, Unknown};
    assert_eq!(names(&[Exact, Soapg, Ga, Soa, Sa, Lns, Tsd, Fat, Uwat]), "exact soapg ga soa sa lns tsd fat uwat");
    assert_eq!(names(&[Compromise, Fuel, Buffer, Makespan]), "compromise fuel buffer makespan");
    assert_eq!(names(&[Optimal, Feasible, Infeasible, Unknown]), "optimal feasible infeasible unknown");
    assert_eq!(names(&[Formulation::Compact, Formulation::M3]), "compact m3");
    assert_eq!(names(&[Solver::Highs, Solver::Cbc]), "highs cbc");
    assert_eq!(names(&[Rules::PORT, Rules::PAPER]), "port rules paper rules");
    assert_eq!(
        names(&[Rule::Sequence, Rule::FirstLeg, Rule::EndAtBase, Rule::RepeatedTask, Rule::Window, Rule::Service]),
        "sequence first_leg end_at_base repeated_task window service"
    );
    assert_eq!(
        names(&[Rule::Availability, Rule::Sync, Rule::Crew, Rule::CrewPower, Rule::MinimalCrew, Rule::Fairness]),
        "availability sync crew crew_power minimal_crew fairness"
    );
    assert_eq!(names(&[Rule::BufferCap]), "buffer_cap");
}

#[test]
fn types_keep_their_traits_and_defaults() {
    fn shared<T: Clone + Debug + Send + Sync>() {}
    fn value<T: Clone + Debug + PartialEq + Send + Sync>() {}
    fn small<T: Copy + Debug + PartialEq + Send + Sync>() {}
    fn choice<T: Copy + Debug + Eq + Hash + Default>(default: T) {
        assert!(HashSet::from([default]).contains(&T::default()));
    }
    shared::<(Instance, Options)>();
    value::<(InstanceSpec, TugSpec, TaskSpec, Place, PlaceDistance, Distances, Recipe, Progress, WarmStart)>();
    value::<(Plan, Route, PlannedJob, Change, Verdict, Violation, Error, InputError)>();
    small::<(Rules, Parameters, Scores, Payoff, Memberships, Trapezoid, Status, Rule, ModelFormat, Layout, Decoder)>();
    choice(Objective::Compromise);
    choice(Method::Exact);
    choice(Formulation::Compact);
    choice(Solver::Highs);
    assert_eq!((Rules::default(), Plan::default().status), (Rules::PORT, Status::default()));
    assert_eq!((Scores::default().fuel_kg, Change::default().old_start_min), (0.0, None));
    assert_eq!(Layout::default(), Layout::Random);
    assert_ne!(Decoder::default(), Decoder::Published);
    assert!(![WarmStart::Soapg, WarmStart::None].contains(&WarmStart::default()));

    // Programs embed these in files of their own.
    let plan = solve(&harbour(), &least_fuel()).unwrap();
    let parts = (harbour().spec().clone(), check(&harbour(), &plan).unwrap(), plan);
    let read: (InstanceSpec, Verdict, Plan) = serde_json::from_str(&serde_json::to_string(&parts).unwrap()).unwrap();
    assert_eq!(read, parts);
}
