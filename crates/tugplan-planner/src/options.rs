use std::fmt;
use std::sync::Arc;
use std::sync::atomic::AtomicBool;
use std::time::Duration;

use tugplan_core::{Compromise, InputError, Objective, Parameters, Plan, Rules, Scores, Stop};
use tugplan_heuristic::priority::Decoder;
use tugplan_milp::Backend;

use crate::Error;

/// How a plan is found.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Default)]
#[non_exhaustive]
pub enum Method {
    /// A MILP, which proves what it finds.
    #[default]
    Exact,
    /// The paper's seagull algorithm with genetic operators.
    Soapg,
    /// The paper's genetic algorithm.
    Ga,
    /// The paper's plain seagull algorithm.
    Soa,
    /// The paper's simulated annealing.
    Sa,
    /// Large neighbourhood search, the best heuristic here.
    Lns,
    /// The dispatch rule "shortest distance".
    Tsd,
    /// The dispatch rule "first available tug".
    Fat,
    /// The dispatch rule "even workload".
    Uwat,
}

/// The exact method's MILP. Both have the same optimum.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Default)]
#[non_exhaustive]
pub enum Formulation {
    /// A flow per kind of tug: small and fast.
    #[default]
    Compact,
    /// The paper's, row for row.
    M3,
}

/// The exact method's solver.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Default)]
#[non_exhaustive]
pub enum Solver {
    /// HiGHS, which is linked in.
    #[default]
    Highs,
    /// CBC, which needs the `cbc` feature.
    Cbc,
}

macro_rules! display_in_lower_case {
    ($($choice:ty),*) => {$(
        impl fmt::Display for $choice {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.pad(&format!("{self:?}").to_lowercase())
            }
        }
    )*};
}
display_in_lower_case!(Method, Formulation, Solver);

/// The plan that the exact method starts from. Its result is never worse.
#[derive(Debug, Clone, PartialEq, Default)]
#[non_exhaustive]
pub enum WarmStart {
    /// A short run of [`Method::Lns`].
    #[default]
    Lns,
    /// A run of [`Method::Soapg`].
    Soapg,
    /// None.
    None,
    /// This plan, which must keep every rule.
    Plan(Box<Plan>),
}

/// What a search knows at some moment.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Progress {
    /// What is being optimised, in words.
    pub step: String,
    /// The best value of that so far.
    pub value: Option<f64>,
    /// A bound on it.
    pub bound: Option<f64>,
    /// A heuristic's iteration.
    pub iteration: Option<u64>,
}

type Listener = Arc<dyn Fn(&Progress) + Send + Sync>;

/// What to optimise, by which rules, how, and for how long.
#[derive(Clone)]
#[non_exhaustive]
pub struct Options {
    /// The compromise by default.
    pub objective: Objective,
    /// Port rules by default.
    pub rules: Rules,
    /// The paper's by default.
    pub parameters: Parameters,
    /// The compromise's ideal and nadir scores, in place of a payoff table.
    pub ideal_and_nadir: Option<(Scores, Scores)>,
    /// Exact by default.
    pub method: Method,
    /// Compact by default.
    pub formulation: Formulation,
    /// HiGHS by default.
    pub solver: Solver,
    /// A short LNS by default.
    pub warm_start: WarmStart,
    /// Wall-clock time for the whole call; a minute by default.
    pub time_limit: Duration,
    /// The relative gap at which a search may end; 0 by default. Only a gap up to 1e-6 is called optimal.
    pub gap: f64,
    /// By default the machine's cores, up to 8.
    pub threads: usize,
    /// The seed of every random choice.
    pub seed: u64,
    /// A heuristic's iterations; by default Table 17's, or for LNS 3,000 per task.
    pub iterations: Option<u64>,
    /// Ends a heuristic after this many iterations without a better plan.
    pub stagnation: Option<u64>,
    /// The population of SOAPG, GA and SOA, or SA's moves per iteration; by default Table 17's.
    pub population: Option<usize>,
    /// How those four decode their priorities.
    pub decoder: Decoder,
    /// Where no plan keeps every window, return the one with the least total lateness.
    pub allow_late: bool,
    /// Once this is set, the call soon returns the best that it has.
    pub interrupt: Arc<AtomicBool>,
    pub(crate) listener: Option<Listener>,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            objective: Objective::default(),
            rules: Rules::default(),
            parameters: Parameters::default(),
            ideal_and_nadir: None,
            method: Method::default(),
            formulation: Formulation::default(),
            solver: Solver::default(),
            warm_start: WarmStart::default(),
            time_limit: Duration::from_secs(60),
            gap: 0.0,
            threads: std::thread::available_parallelism().map_or(1, |cores| cores.get().min(8)),
            seed: 0,
            iterations: None,
            stagnation: None,
            population: None,
            decoder: Decoder::default(),
            allow_late: false,
            interrupt: Arc::default(),
            listener: None,
        }
    }
}

impl fmt::Debug for Options {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut options = f.debug_struct("Options");
        options.field("objective", &self.objective).field("rules", &self.rules).field("parameters", &self.parameters);
        options.field("method", &self.method).field("time_limit", &self.time_limit).finish_non_exhaustive()
    }
}

const MAX_THREADS: usize = 256;

impl Options {
    /// Calls `listener`, from any thread, as the search goes on.
    pub fn on_progress(&mut self, listener: impl Fn(&Progress) + Send + Sync + 'static) {
        self.listener = Some(Arc::new(listener));
    }

    /// Calls the listener, if there is one.
    #[doc(hidden)]
    pub fn tell_progress(&self, progress: &Progress) {
        if let Some(listener) = &self.listener {
            listener(progress);
        }
    }

    /// Names the first option that is out of range, or that does not go with another.
    pub fn validate(&self) -> Result<(), Error> {
        self.parameters.validate()?;
        self.given_compromise()?;
        self.backend().require().map_err(|error| Error::from_model(error.into()))?;
        if !(0.0..=1.0).contains(&self.gap) {
            return Err(InputError::new("gap", format!("{} is not between 0 and 1", self.gap)).into());
        }
        if !(1..=MAX_THREADS).contains(&self.threads) {
            return Err(
                InputError::new("threads", format!("{} is not between 1 and {MAX_THREADS}", self.threads)).into()
            );
        }
        if self.population.is_some_and(|size| !(2..=100_000).contains(&size)) {
            return Err(InputError::new("population", "must be between 2 and 100000").into());
        }
        if self.rules.buffer_cap && self.method == Method::Exact && self.formulation != Formulation::M3 {
            return Err(Error::Unsupported("the buffer cap (59) is a row of M3; add --formulation m3".into()));
        }
        if self.allow_late && (self.method != Method::Exact || self.rules.buffer_cap) {
            return Err(Error::Unsupported("the least lateness needs the exact method, without the buffer cap".into()));
        }
        Ok(())
    }

    pub(crate) fn given_compromise(&self) -> Result<Option<Compromise>, InputError> {
        self.ideal_and_nadir.map(|(ideal, nadir)| Compromise::new(ideal, nadir, &self.parameters)).transpose()
    }

    pub(crate) fn backend(&self) -> Backend {
        match self.solver {
            Solver::Highs => Backend::Highs,
            Solver::Cbc => Backend::Cbc,
        }
    }

    /// The time limit, counted from now, and the interrupt.
    #[doc(hidden)]
    pub fn stop(&self) -> Stop {
        Stop::never().within(self.time_limit.as_secs_f64()).or_when(&self.interrupt)
    }

    /// The same, with the fastest exact method in place of the chosen one.
    #[doc(hidden)]
    pub fn with_fastest_method(&self) -> Self {
        let formulation = if self.rules.buffer_cap { Formulation::M3 } else { Formulation::Compact };
        Self { method: Method::Exact, formulation, solver: Solver::Highs, warm_start: WarmStart::Lns, ..self.clone() }
    }
}
