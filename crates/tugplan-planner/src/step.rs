//! One search for one goal, by the method that the options choose.

use std::sync::Arc;

use tugplan_core::{Aim, Criterion, Goal, Routes, Stop};
use tugplan_heuristic::lns::Launch;
use tugplan_heuristic::priority::{Algorithm, Variant};
use tugplan_heuristic::{Budget, Improvement, Run, dispatch, lns, priority};
use tugplan_milp::Settings;
use tugplan_model::compact::{Compact, Effort, Search};
use tugplan_model::m3::M3;
use tugplan_model::{Encoding, Found, ModelError, Request, cost_floor, solve_whole};

use crate::{Formulation, Method, Options, Progress, Solver, WarmStart};

/// With more tasks than this, the tree search seldom ends, so a good plan comes first.
const LARGE_DAY: u64 = 200;
/// The least difference in makespan that breaks a tie.
const EARLIER_MIN: f64 = 1e-5;
/// Searches go far beyond the gap that counts as optimal, so that a tie-break starts from the true optimum and not from a near one.
const SEARCH_GAP: f64 = 1e-8;

pub(crate) fn encode<'a>(
    request: &Request<'a>,
    formulation: Formulation,
    stop: &Stop,
) -> Result<Box<dyn Encoding + 'a>, ModelError> {
    Ok(match formulation {
        Formulation::Compact => Box::new(Compact::build(request, stop)?),
        Formulation::M3 => Box::new(M3::build(request, stop)?),
    })
}

/// One search under way.
pub(crate) struct Step<'a> {
    pub name: &'a str,
    pub request: Request<'a>,
    pub options: &'a Options,
    pub stop: &'a Stop,
}

impl Step<'_> {
    /// Improves on what is found so far. The heuristics know only days that begin in the morning.
    pub fn run(&self, found: &mut Found, is_morning: bool) -> Result<(), ModelError> {
        self.report(found.cost(), found.bound, None);
        match self.options.method {
            _ if self.is_done(found) => {}
            Method::Exact => self.exact(found, is_morning)?,
            method => {
                self.adopt(self.heuristic(method, found.best.as_ref().map(|best| &best.routes), self.stop), found)
            }
        }
        Ok(())
    }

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
        let evolve =
            |algorithm| priority::run(problem, goal, Variant { algorithm, decoder, population }, &budget, &progress);
        match method {
            Method::Exact | Method::Lns => {
                lns::run(problem, goal, Launch { start, ..Launch::default() }, &budget, &progress)
            }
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
    pub fn search_nearby(&self, launch: Launch, per_task: u64, threads: usize, stop: &Stop) -> Run {
        let Request { problem, goal, .. } = &self.request;
        let budget = Budget {
            stop: stop.clone(),
            iterations: None,
            stagnation: None,
            seed: self.options.seed ^ per_task,
            threads,
        };
        let launch = Launch { iterations: Some(per_task * problem.tasks.len() as u64), ..launch };
        let progress = |improvement: Improvement| self.report(improvement.cost, launch.floor.unwrap_or(f64::NAN), None);
        lns::run(problem, goal, launch, &budget, &progress)
    }

    fn improve(&self, found: &mut Found, per_task: u64, threads: usize, stop: &Stop) {
        let start = found.best.as_ref().map(|best| &best.routes);
        self.adopt(
            self.search_nearby(
                Launch { start, floor: Some(found.bound), ..Launch::default() },
                per_task,
                threads,
                stop,
            ),
            found,
        );
    }

    fn exact(&self, found: &mut Found, is_morning: bool) -> Result<(), ModelError> {
        let (options, request) = (self.options, &self.request);
        // The heuristics cannot move a plan whose fuel may not rise.
        let is_pinned = found.best.as_ref().is_some_and(|best| {
            !request.goal.values(Criterion::Fuel) && request.goal.limits[0] < best.scores.fuel_kg + 1e-3
        });
        let uses_lns = is_morning && !is_pinned && options.warm_start == WarmStart::Lns;
        let is_own_search = (options.formulation, options.solver) == (Formulation::Compact, Solver::Highs);
        if uses_lns {
            self.improve(found, if is_own_search { 20 } else { 500 }, options.threads, &self.stop.share(0.1));
        } else if is_morning && !is_pinned && options.warm_start == WarmStart::Soapg {
            self.adopt(self.heuristic(Method::Soapg, None, &self.stop.share(0.3)), found);
        }
        if self.is_done(found) {
            return Ok(());
        }
        if is_own_search && is_pinned && request.goal.aim == Goal::single(Criterion::Makespan).aim {
            return self.end_earlier_on_the_same_fuel(found);
        }
        if is_own_search { self.branch_and_cut(found, uses_lns, is_pinned) } else { self.hand_to_solver(found) }
    }

    /// Makespan alone would leave the search blind to the limit on fuel, which is what decides. So this asks for the
    /// least fuel of a plan that ends earlier, until there is none within that limit.
    fn end_earlier_on_the_same_fuel(&self, found: &mut Found) -> Result<(), ModelError> {
        while !self.is_done(found) {
            let mut goal = Goal { aim: Goal::single(Criterion::Fuel).aim, ..self.request.goal };
            goal.limits[Criterion::Makespan as usize] = found.cost() - EARLIER_MIN;
            let step = Step { request: Request { goal, ..self.request }, ..*self };
            let mut earlier = Found { best: None, bound: cost_floor(&step.request) };
            step.branch_and_cut(&mut earlier, false, false)?;
            let Some(best) = earlier.best else {
                if earlier.is_closed(0.0) {
                    found.raise_bound(found.cost() - EARLIER_MIN);
                }
                break;
            };
            found.offer(self.request.assess(best.routes));
        }
        Ok(())
    }

    fn hand_to_solver(&self, found: &mut Found) -> Result<(), ModelError> {
        let (options, stop) = (self.options, self.stop.clone());
        let encoding = encode(&self.request, options.formulation, self.stop)?;
        let settings = Settings {
            clock: Arc::new(move || stop.seconds_left()),
            gap: self.gap(),
            threads: options.threads,
            seed: options.seed,
            strict: false,
        };
        solve_whole(&self.request, &*encoding, options.backend(), &settings, found, &|cost, bound| {
            self.report(cost, bound, None)
        })
    }

    /// The LP is strengthened on one core while LNS looks for a better plan on another; then both cores branch.
    fn branch_and_cut(&self, found: &mut Found, uses_lns: bool, is_fuel_pinned: bool) -> Result<(), ModelError> {
        let (threads, tasks) = (self.options.threads, self.request.problem.tasks.len() as u64);
        let progress = |cost, bound| self.report(cost, bound, None);
        let mut search =
            Search::new(&self.request, Effort { stop: self.stop.clone(), threads, gap: self.gap() }, &progress);
        if is_fuel_pinned {
            search.narrow_by_fuel()?;
        }
        let (mut beside, per_task) = (found.clone(), tasks.min(15_000 / tasks.max(1)));
        let strengthened = std::thread::scope(|scope| {
            match (uses_lns, threads) {
                (false, _) => {}
                (true, 1) => self.improve(&mut beside, per_task, 1, &self.stop.share(0.3)),
                (true, _) => _ = scope.spawn(|| self.improve(&mut beside, per_task, threads - 1, self.stop)),
            }
            search.strengthen(found)
        });
        found.offer(beside.best);
        // On a very large day the tree would not get far, so the time goes to a better plan.
        if uses_lns && (tasks > LARGE_DAY || strengthened.is_err()) && !self.is_done(found) {
            let draft = strengthened.is_ok().then(|| search.draft(&self.stop.share(0.5)).ok()).flatten();
            let start = draft.as_ref().or(found.best.as_ref().map(|best| &best.routes));
            let launch = Launch {
                start,
                floor: Some(found.bound),
                chill: if draft.is_some() { 0.6 } else { 0.0 },
                ..Launch::default()
            };
            let run = self.search_nearby(launch, tasks * tasks / 60, threads, self.stop);
            self.adopt(run, found);
        }
        strengthened?;
        search.prove(found)
    }
}
