//! One goal at a time, by whichever method the options choose, each search starting from the best plan so far.

use std::sync::Arc;

use tugplan_core::{Aim, Criterion, Goal, InputError, Problem, Routes, Scores, Stop};
use tugplan_heuristic::lns::Launch;
use tugplan_heuristic::priority::{Algorithm, Variant};
use tugplan_heuristic::{Budget, Improvement, Run, dispatch, lns, priority};
use tugplan_milp::Settings;
use tugplan_milp::search::tune;
use tugplan_model::compact::{Compact, Effort, Search};
use tugplan_model::m3::M3;
use tugplan_model::{Encoding, Found, ModelError, Outset, Penalty, Request, cost_floor, solve_whole};

use crate::{Error, Formulation, Method, Options, Progress, Solver, WarmStart};

/// The relative gap up to which a result is called optimal.
pub(crate) const OPTIMAL_GAP: f64 = 1e-6;
/// Searches go further than that, so that a tie-break starts from the true optimum and not from a near one.
const SEARCH_GAP: f64 = 1e-8;

pub(crate) fn encode<'a>(request: &Request<'a>, formulation: Formulation, stop: &Stop) -> Result<Box<dyn Encoding + 'a>, ModelError> {
    Ok(match formulation {
        Formulation::Compact => Box::new(Compact::build(request, stop)?),
        Formulation::M3 => Box::new(M3::build(request, stop)?),
    })
}

pub(crate) struct Optimiser<'a> {
    pub problem: &'a Problem,
    pub options: &'a Options,
    outset: Outset,
    is_morning: bool,
    /// Every plan found so far. They all passed the checker.
    pub known: Vec<(Routes, Scores)>,
    pub notes: Vec<String>,
}

/// One search under way.
struct Step<'a> {
    name: &'a str,
    request: Request<'a>,
    options: &'a Options,
    stop: &'a Stop,
}

impl<'a> Optimiser<'a> {
    /// From the morning, unless another outset is given.
    pub fn new(problem: &'a Problem, options: &'a Options, outset: Option<&Outset>) -> Result<Self, Error> {
        if options.method == Method::Exact && options.formulation == Formulation::M3 {
            M3::check_size(problem).map_err(Error::from_model)?;
        }
        let is_morning = outset.is_none();
        let outset = outset.cloned().unwrap_or_else(|| Outset::morning(problem));
        let mut optimiser = Self { problem, options, outset, is_morning, known: Vec::new(), notes: Vec::new() };
        if let WarmStart::Plan(plan) = &options.warm_start {
            let routes = plan.resolve(&problem.instance).map_err(|error| InputError::new("warm start", error.to_string()))?;
            let verdict = tugplan_core::check(&problem.instance, problem.rules, &problem.parameters, &routes);
            if let Some(violation) = verdict.violations.first() {
                return Err(InputError::new("warm start", format!("the plan breaks a rule: {}", violation.message)).into());
            }
            optimiser.remember(routes);
        }
        Ok(optimiser)
    }

    pub fn request<'r>(&'r self, goal: Goal, penalty: Option<Penalty<'r>>) -> Request<'r> {
        Request { problem: self.problem, goal, outset: &self.outset, penalty }
    }

    /// Keeps routes as a start for later searches, with their earliest starts, if they are a plan.
    pub fn remember(&mut self, given: Routes) {
        let mut earliest = given.clone();
        let scheduled = self.outset.schedule(self.problem, &mut earliest).is_ok().then_some(earliest);
        // Only the buffer cap can make a later start the valid one.
        let candidates = scheduled.into_iter().chain(self.problem.rules.buffer_cap.then_some(given));
        let valid = candidates.into_iter().find_map(|routes| self.problem.score_if_valid(&routes).map(|scores| (routes, scores)));
        if valid.as_ref().is_some_and(|valid| !self.known.contains(valid)) {
            self.known.extend(valid);
        }
    }

    /// The best known plan for a goal, and the bound that needs no search.
    pub fn recall(&self, request: &Request) -> Found {
        let is_exact = self.options.method == Method::Exact;
        let mut found = Found { best: None, bound: if is_exact { cost_floor(request) } else { f64::NEG_INFINITY } };
        let mut known: Vec<_> = self.known.iter().filter(|(_, scores)| request.goal.admits(scores)).collect();
        known.sort_by(|a, b| a.1.fuel_kg.total_cmp(&b.1.fuel_kg));
        known.into_iter().for_each(|(routes, _)| found.offer(request.assess(routes.clone())));
        found
    }

    pub fn optimise(&mut self, name: &str, goal: Goal, penalty: Option<Penalty>, stop: &Stop) -> Result<Found, Error> {
        let request = self.request(goal, penalty);
        let (step, mut found) = (Step { name, request, options: self.options, stop }, self.recall(&request));
        let t = std::time::Instant::now();
        step.report(found.cost(), found.bound, None);
        let outcome = match self.options.method {
            _ if step.is_done(&found) => Ok(()),
            Method::Exact => step.exact(&mut found, self.is_morning),
            method => {
                let start = found.best.as_ref().map(|best| best.routes.clone());
                step.adopt(step.heuristic(method, start.as_ref(), stop), &mut found);
                Ok(())
            }
        };
        if tune("LOG", 0.0) > 0.0 { eprintln!("STEP {name}: {} bound {} {:?}", found.cost(), found.bound, t.elapsed()); }
        match outcome {
            Ok(()) | Err(ModelError::Stopped) => {}
            // What is already proven and found still stands.
            Err(error) if found.best.is_some() || matches!(error, ModelError::TooLarge(_)) => self.note(format!("the search ended early: {error}")),
            Err(error) => return Err(Error::from_model(error)),
        }
        found.best.as_ref().inspect(|best| self.remember(best.routes.clone()));
        Ok(found)
    }

    pub fn note(&mut self, note: String) {
        if !self.notes.contains(&note) {
            self.notes.push(note);
        }
    }

    /// Many plans share the best buffer or makespan, and some of them waste fuel. A short search finds a frugal one.
    pub fn save_fuel(&self, criterion: Criterion, found: &mut Found, stop: &Stop) {
        let is_wanted = self.is_morning && self.options.method == Method::Exact && criterion != Criterion::Fuel;
        let Some(best) = found.best.as_mut().filter(|_| is_wanted) else { return };
        let request = self.request(Goal::single(Criterion::Fuel).keeping(criterion, best.scores.get(criterion)), None);
        let step = Step { name: "fuel, among equal plans", request, options: self.options, stop };
        let frugal = step.search_nearby(Launch { start: Some(&best.routes), ..Launch::default() }, 300, self.options.threads, &stop.within(2.0)).best;
        frugal.and_then(|(routes, _)| self.request(Goal::single(criterion), None).assess(routes)).inspect(|frugal| best.clone_from(frugal));
    }
}

impl Step<'_> {
    fn gap(&self) -> f64 {
        self.options.gap.max(SEARCH_GAP)
    }

    fn is_done(&self, found: &Found) -> bool {
        found.is_closed(self.gap()) || (found.best.is_some() && self.stop.is_due())
    }

    fn report(&self, cost: f64, bound: f64, iteration: Option<u64>) {
        let is_maximised = matches!(self.request.goal.aim, Aim::Compromise(_) | Aim::Weighted([0.0, 1.0, 0.0]));
        let shown = |cost: f64| cost.is_finite().then_some(if is_maximised { 0.0 - cost } else { cost });
        if let Some(listener) = &self.options.listener {
            listener(&Progress { step: self.name.to_owned(), value: shown(cost), bound: shown(bound), iteration });
        }
    }

    fn adopt(&self, run: Run, found: &mut Found) {
        let solution = run.best.and_then(|(routes, _)| self.request.assess(routes));
        // A heuristic's plan of equal cost has no more fuel than its start.
        if solution.as_ref().is_some_and(|solution| solution.cost <= found.cost()) {
            found.best = solution;
        }
    }

    fn heuristic(&self, method: Method, start: Option<&Routes>, stop: &Stop) -> Run {
        let (Request { problem, goal, .. }, options) = (&self.request, self.options);
        let Options { iterations, stagnation, seed, threads, decoder, population, .. } = *options;
        let budget = Budget { stop: stop.clone(), iterations, stagnation, seed, threads };
        let progress = |improvement: Improvement| self.report(improvement.cost, f64::NAN, Some(improvement.iteration));
        let evolve = |algorithm| priority::run(problem, goal, Variant { algorithm, decoder, population }, &budget, &progress);
        match method {
            Method::Exact | Method::Lns => lns::run(problem, goal, Launch { start, ..Launch::default() }, &budget, &progress),
            Method::Soapg => evolve(Algorithm::Soapg),
            Method::Ga => evolve(Algorithm::Genetic),
            Method::Soa => evolve(Algorithm::Seagull),
            Method::Sa => evolve(Algorithm::Annealing),
            Method::Tsd => dispatch::run(problem, goal, dispatch::Rule::ShortestDistance, &budget),
            Method::Fat => dispatch::run(problem, goal, dispatch::Rule::FirstAvailable, &budget),
            Method::Uwat => dispatch::run(problem, goal, dispatch::Rule::EvenWorkload, &budget),
        }
    }

    /// An LNS of so many iterations per task.
    fn search_nearby(&self, launch: Launch, per_task: u64, threads: usize, stop: &Stop) -> Run {
        let Request { problem, goal, .. } = &self.request;
        let budget = Budget { stop: stop.clone(), iterations: None, stagnation: None, seed: self.options.seed ^ per_task, threads };
        let launch = Launch { iterations: Some(per_task * problem.tasks.len() as u64), ..launch };
        let progress = |improvement: Improvement| self.report(improvement.cost, launch.floor.unwrap_or(f64::NAN), None);
        lns::run(problem, goal, launch, &budget, &progress)
    }

    fn improve(&self, found: &mut Found, per_task: u64, threads: usize, stop: &Stop) {
        let start = found.best.as_ref().map(|best| &best.routes);
        self.adopt(self.search_nearby(Launch { start, floor: Some(found.bound), ..Launch::default() }, per_task, threads, stop), found);
    }

    fn exact(&self, found: &mut Found, is_morning: bool) -> Result<(), ModelError> {
        let (options, request) = (self.options, &self.request);
        // The heuristics know only the morning, and cannot move a plan whose fuel may not rise.
        let is_pinned = found.best.as_ref().is_some_and(|best| !request.goal.values(Criterion::Fuel) && request.goal.limits[0] < best.scores.fuel_kg + 1e-3);
        let uses_lns = is_morning && !is_pinned && options.warm_start == WarmStart::Lns;
        let is_own_search = (options.formulation, options.solver) == (Formulation::Compact, Solver::Highs);
        if uses_lns {
            self.improve(found, if is_own_search { tune("LNS1", 20.0) as u64 } else { 500 }, options.threads, &self.stop.share(0.1));
        } else if is_morning && !is_pinned && options.warm_start == WarmStart::Soapg {
            self.adopt(self.heuristic(Method::Soapg, None, &self.stop.share(0.3)), found);
        }
        if self.is_done(found) {
            return Ok(());
        }
        if is_own_search { self.branch_and_cut(found, uses_lns, is_pinned) } else { self.hand_to_solver(found) }
    }

    fn hand_to_solver(&self, found: &mut Found) -> Result<(), ModelError> {
        let (options, stop) = (self.options, self.stop.clone());
        let encoding = encode(&self.request, options.formulation, self.stop)?;
        let settings = Settings { clock: Arc::new(move || stop.seconds_left()), gap: self.gap(), threads: options.threads, seed: options.seed, strict: false };
        solve_whole(&self.request, &*encoding, options.backend(), &settings, found, &|cost, bound| self.report(cost, bound, None))
    }

    /// The LP is strengthened on one core while LNS looks for a better plan on another; then both cores branch.
    fn branch_and_cut(&self, found: &mut Found, uses_lns: bool, is_fuel_pinned: bool) -> Result<(), ModelError> {
        let (threads, tasks) = (self.options.threads, self.request.problem.tasks.len() as u64);
        let progress = |cost, bound| self.report(cost, bound, None);
        let mut search = Search::new(&self.request, Effort { stop: self.stop.clone(), threads, gap: self.gap() }, &progress);
        if is_fuel_pinned && tune("NARROW", 1.0) > 0.0 {
            search.narrow_by_fuel()?;
        }
        let (mut beside, per_task) = (found.clone(), tune("LNS2", 50.0) as u64);
        let t = std::time::Instant::now();
        let strengthened = std::thread::scope(|scope| {
            match (uses_lns, threads) {
                (false, _) => {}
                (true, 1) => self.improve(&mut beside, per_task, 1, &self.stop.share(0.3)),
                (true, _) => _ = scope.spawn(|| {self.improve(&mut beside, per_task, threads - 1, self.stop);
                    if tune("LOG", 0.0) > 0.0 { eprintln!("  lns {} {:?}", beside.cost(), t.elapsed()); }}),
            }
            search.strengthen(found)
        });
        found.offer(beside.best);
        // On a very large day the tree would not get far, so the time goes to a better plan.
        if uses_lns && (tasks > tune("LARGE", 150.0) as u64 || strengthened.is_err()) && !self.is_done(found) {
            let draft = strengthened.is_ok().then(|| search.draft(&self.stop.share(0.5)).ok()).flatten();
            if tune("LOG", 0.0) > 0.0 { eprintln!("  dived {:?} {:?}", draft.clone().map(|d| {let v = tugplan_core::check(&self.request.problem.instance, self.request.problem.rules, &self.request.problem.parameters, &d); (v.scores.fuel_kg, v.violations.len())}), t.elapsed()); }
            let start = draft.as_ref().or(found.best.as_ref().map(|best| &best.routes));
            let launch = Launch { start, floor: Some(found.bound), chill: if draft.is_some() { tune("CHILL", 0.4) } else { 0.0 }, ..Launch::default() };
            let run = self.search_nearby(launch, tasks * tasks / 60, threads, self.stop);
            if tune("LOG", 0.0) > 0.0 { eprintln!("  mended {:?} {} {:?}", run.last_improvement, run.iterations, t.elapsed()); }
            self.adopt(run, found);
        }
        strengthened?;
        search.prove(found)
    }
}
