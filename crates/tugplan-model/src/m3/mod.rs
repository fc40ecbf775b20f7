//! The paper's M3, row for row. `docs/model.md` maps its equations to these functions.

mod bilevel;
mod columns;
mod follower;
mod objectives;
mod practice;
mod routing;
mod switches;

use good_lp::Variable;
use tugplan_core::{ByTerm, Criterion, Job, Problem, Routes, Stop, TaskId, TugId};
use tugplan_milp::Model;
use tugplan_milp::files::Follower;

use self::columns::Columns;
use crate::goal_rows::{GoalColumns, add_goal};
use crate::lean_rows::LeanColumns;
use crate::{Encoding, Meaning, ModelError, Request, Solution};

/// The most routing binaries x, and the most product columns Y, that fit in 4 GB.
pub const MAX_ROUTING_COLUMNS: usize = 4_000_000;
pub const MAX_PRODUCT_COLUMNS: usize = 6_500_000;

/// How a model holds the dispatcher's problem.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum LowerLevel {
    /// As its KKT conditions, and under minimal crew its optimal value: M3 itself.
    Kkt,
    /// As its own rows and objective, for a bilevel solver. A MILP solver would see the high-point relaxation.
    Explicit,
}

pub struct M3<'a> {
    lower_level: LowerLevel,
    request: Request<'a>,
    model: Model,
    columns: Columns,
    multipliers: Vec<follower::Multipliers>,
    lean: Vec<LeanColumns>,
    goal: GoalColumns,
}

/// What the functions that write rows share.
struct Builder<'a> {
    problem: &'a Problem,
    lower_level: LowerLevel,
    model: Model,
    columns: Columns,
}

impl<'a> M3<'a> {
    /// An error if M3 cannot hold this day's rules, or would be too large for it.
    pub fn admit(problem: &Problem) -> Result<(), ModelError> {
        let lacking = [
            (problem.has_breaks(), "tugs' breaks"),
            (problem.hires(), "the cost objective"),
            (problem.has_later_windows(), "later windows"),
            (problem.has_open_duty(), "a limit on duty"),
            (problem.tugs().iter().any(|tug| tug.full_speed.is_some()), "full speed"),
        ];
        if let Some((_, rule)) = lacking.into_iter().find(|rule| rule.0) {
            let cause = format!("M3 has no rows for {rule}; use --formulation compact");
            return Err(ModelError::Refused(cause));
        }
        let (tugs, bases, tasks) = (problem.tugs().len(), problem.base_count(), problem.tasks.len());
        let dynamic = problem.tasks.iter().filter(|task| task.dynamic).count();
        for (count, limit, what) in [
            (tugs * (bases + 1) * (tasks + 1) * (tasks + 1), MAX_ROUTING_COLUMNS, "routing binaries"),
            (3 * tugs * bases * tasks * dynamic, MAX_PRODUCT_COLUMNS, "product columns"),
        ] {
            if count > limit {
                let cause = format!(
                    "M3 would have {count} {what}, over its limit of {limit}; the compact formulation has the same optimum (--formulation compact)"
                );
                return Err(ModelError::TooLarge(cause));
            }
        }
        Ok(())
    }

    /// M3 starts from the morning, serves every task and knows only the three scores.
    pub fn build(request: &Request<'a>, lower_level: LowerLevel, stop: &Stop) -> Result<Self, ModelError> {
        let problem = request.problem;
        Self::admit(problem)?;
        let mut model = Model::default();
        let columns = Columns::new(problem, &mut model);
        let mut builder = Builder { problem, lower_level, model, columns };
        let mut buffers = vec![0.into(); problem.tasks.len()];
        let makespan = builder.makespan_column();
        for tug in 0..problem.tugs().len() {
            if stop.is_due() {
                return Err(ModelError::Stopped);
            }
            builder.routing_rows(tug);
            builder.latest_end(tug, makespan);
            builder.add_buffers(tug, &mut buffers);
        }
        let mut multipliers = Vec::new();
        for task in 0..problem.tasks.len() {
            match lower_level {
                LowerLevel::Kkt => multipliers.push(builder.optimality_conditions(task)),
                LowerLevel::Explicit => builder.crew_rows(task),
            }
        }
        builder.switch_rows(&buffers);
        let lean = builder.practice_rows();
        let costs = ByTerm::from_fn(|term| match term.criterion() {
            Some(Criterion::Fuel) => builder.fuel(),
            Some(Criterion::Buffer) => -buffers.iter().sum::<good_lp::Expression>(),
            Some(Criterion::Makespan) => makespan.into(),
            None => good_lp::Expression::default(),
        });
        let Builder { mut model, columns, .. } = builder;
        let goal = add_goal(&mut model, &request.goal, &costs);
        Ok(Self { lower_level, request: *request, model, columns, multipliers, lean, goal })
    }

    /// The jobs of one tug, following its x from the base. Tasks on a detached circle are left unserved.
    fn route(&self, tug: TugId, value: &dyn Fn(Variable) -> f64) -> Vec<Job> {
        let (bases, tasks) = (self.request.problem.base_count(), self.request.problem.tasks.len());
        let mut jobs: Vec<Job> = Vec::new();
        while jobs.len() <= tasks {
            let from = jobs.last().map(|job| job.task);
            let mut legs = columns::or_none(bases).flat_map(|via| columns::or_none(tasks).map(move |to| (via, to)));
            let Some((via, to)) = legs.find(|&(via, to)| value(self.columns.leg(tug, via, from, to)) > 0.5) else {
                break;
            };
            if let Some(last) = jobs.last_mut() {
                last.then_base = via;
            }
            let Some(task) = to else { break };
            jobs.push(Job::new(task, value(self.columns.start[tug][task]), None));
        }
        jobs
    }
}

impl Encoding for M3<'_> {
    fn model(&self) -> &Model {
        &self.model
    }

    fn encode(&self, solution: &Solution) -> Vec<f64> {
        let (problem, columns) = (self.request.problem, &self.columns);
        let mut known: Vec<(Variable, f64)> = columns.all().map(|column| (column, 0.0)).collect();
        let mut crews = vec![Vec::new(); problem.tasks.len()];
        for (tug, jobs) in solution.routes.iter().enumerate() {
            let (mut from, mut via) = (None, Some(problem.tugs()[tug].base));
            for job in jobs {
                known.extend([
                    (columns.leg(tug, via, from, Some(job.task)), 1.0),
                    (columns.serves[tug][job.task], 1.0),
                    (columns.start[tug][job.task], job.start),
                    (columns.service[tug][job.task], problem.tasks[job.task].service),
                ]);
                crews[job.task].push(problem.tugs()[tug].power_hp);
                (from, via) = (Some(job.task), job.then_base);
            }
            known.extend(from.map(|_| (columns.leg(tug, via, from, None), 1.0)));
        }
        for ((multipliers, task), crew) in self.multipliers.iter().zip(&problem.tasks).zip(crews) {
            known.extend(multipliers.values(task.need, &crew));
        }
        for (task, lean) in self.lean.iter().enumerate() {
            known.extend(lean.values(problem, &practice::crew(&solution.routes, task)));
        }
        self.model.complete(known.into_iter().chain(self.goal.values(&solution.scores)))
    }

    fn decode(&self, values: &[f64]) -> Routes {
        let problem = self.request.problem;
        let value = |column: Variable| values[self.model.column(column)];
        let as_solved: Routes = (0..problem.tugs().len()).map(|tug| self.route(tug, &value)).collect();
        let mut earliest = as_solved.clone();
        let is_scheduled = problem.schedule(&mut earliest).is_ok();
        // Under (59) a later start can be the only way to keep a buffer under its cap.
        if problem.rules.buffer_cap && self.request.assess(earliest.clone()).is_none() {
            let mut held_back = as_solved.clone();
            let release = |tug: TugId, position: usize| {
                as_solved[tug][position].start.min(problem.latest_for(tug, as_solved[tug][position].task))
            };
            if problem.schedule_from(&mut held_back, release).is_ok() {
                return held_back;
            }
        }
        if is_scheduled { earliest } else { as_solved }
    }

    fn start(&self, values: &[f64], tug: TugId, task: TaskId) -> f64 {
        values[self.model.column(self.columns.start[tug][task])]
    }

    fn follower(&self) -> Option<Follower> {
        (self.lower_level == LowerLevel::Explicit).then(|| bilevel::follower(&self.model, self.request.problem.rules))
    }

    fn meaning(&self, column: usize) -> Meaning {
        Meaning::from_letters(self.model.column_names()[column])
    }
}
