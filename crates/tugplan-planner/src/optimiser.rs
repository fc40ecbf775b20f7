//! One goal after another, each search starting from the best plan so far.

use tugplan_core::{Criterion, Goal, InputError, Problem, Routes, Scores, Stop};
use tugplan_heuristic::lns::Launch;
use tugplan_model::m3::M3;
use tugplan_model::{Found, ModelError, Outset, Penalty, Request, cost_floor};

use crate::step::Step;
use crate::{Error, Formulation, Method, Options, WarmStart};

/// The relative gap up to which a result is called optimal.
pub const OPTIMAL_GAP: f64 = 1e-6;

pub struct Optimiser<'a> {
    pub problem: &'a Problem,
    pub options: &'a Options,
    outset: Outset,
    is_morning: bool,
    /// Every plan found so far. They all passed the checker.
    pub known: Vec<(Routes, Scores)>,
    pub notes: Vec<String>,
    /// Whether some search was cut short by its share of the time.
    pub ran_out_of_time: bool,
}

impl<'a> Optimiser<'a> {
    /// From the morning, unless another outset is given.
    pub fn new(problem: &'a Problem, options: &'a Options, outset: Option<&Outset>) -> Result<Self, Error> {
        if options.method == Method::Exact && options.formulation == Formulation::M3 {
            M3::check_size(problem).map_err(Error::from_model)?;
        }
        let is_morning = outset.is_none();
        let outset = outset.cloned().unwrap_or_else(|| Outset::morning(problem));
        let mut optimiser =
            Self { problem, options, outset, is_morning, known: Vec::new(), notes: Vec::new(), ran_out_of_time: false };
        if let WarmStart::Plan(plan) = &options.warm_start {
            let routes =
                plan.resolve(&problem.instance).map_err(|error| InputError::new("warm start", error.to_string()))?;
            let verdict = tugplan_core::check(&problem.instance, problem.rules, &problem.parameters, &routes);
            if let Some(violation) = verdict.violations.first() {
                return Err(
                    InputError::new("warm start", format!("the plan breaks a rule: {}", violation.message)).into()
                );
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
        let valid = candidates
            .into_iter()
            .find_map(|routes| self.problem.score_if_valid(&routes).map(|scores| (routes, scores)));
        if valid.as_ref().is_some_and(|valid| !self.known.contains(valid)) {
            self.known.extend(valid);
        }
    }

    /// The best known plan for a goal, and the bound that needs no search.
    fn recall(&self, request: &Request, stop: &Stop) -> Found {
        let mut found = Found { best: None, bound: f64::NEG_INFINITY };
        let mut known: Vec<_> = self.known.iter().filter(|(_, scores)| request.goal.admits(scores)).collect();
        known.sort_by(|a, b| a.1.fuel_kg.total_cmp(&b.1.fuel_kg));
        known.into_iter().for_each(|(routes, _)| found.offer(request.assess(routes.clone())));
        // On the largest days even this bound takes a while.
        if self.options.method == Method::Exact && (found.best.is_none() || !stop.is_due()) {
            found.bound = cost_floor(request);
        }
        found
    }

    pub fn optimise(&mut self, name: &str, goal: Goal, penalty: Option<Penalty>, stop: &Stop) -> Result<Found, Error> {
        let request = self.request(goal, penalty);
        let (step, mut found) = (Step { name, request, options: self.options, stop }, self.recall(&request, stop));
        let outcome = step.run(&mut found, self.is_morning);
        self.ran_out_of_time |= stop.is_due();
        match outcome {
            Ok(()) | Err(ModelError::Stopped) => {}
            // What is already proven and found still stands.
            Err(error) if found.best.is_some() || matches!(error, ModelError::TooLarge(_)) => {
                self.note(format!("the search ended early: {error}"))
            }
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
        let is_wanted =
            self.is_morning && self.options.method == Method::Exact && criterion != Criterion::Fuel && !stop.is_due();
        let Some(best) = found.best.as_mut().filter(|_| is_wanted) else { return };
        let request = self.request(Goal::single(Criterion::Fuel).keeping(criterion, best.scores.get(criterion)), None);
        let step = Step { name: "fuel, among equal plans", request, options: self.options, stop };
        let frugal = step
            .search_nearby(
                Launch { start: Some(&best.routes), ..Launch::default() },
                300,
                self.options.threads,
                &stop.within(2.0),
            )
            .best;
        frugal
            .and_then(|(routes, _)| self.request(Goal::single(criterion), None).assess(routes))
            .inspect(|frugal| best.clone_from(frugal));
    }
}
