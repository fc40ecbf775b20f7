//! Efficient plans by the augmented epsilon-constraint method (Mavrotas, 2009): least fuel, on a grid of limits on
//! buffer and makespan.

use tugplan_core::{Criterion, Goal, Problem, Stop};
use tugplan_io::report::{Drawing, Mark, Plot, Series};
use tugplan_io::schedule::score_cells;
use tugplan_io::{Cell, Table};
use tugplan_model::Solution;

use tugplan_planner::optimiser::{OPTIMAL_GAP, Optimiser};
use tugplan_planner::solve::blank_plan;
use tugplan_planner::{Error, Instance, Method, Objective, Options, Plan, Scores, Status};

/// The whole range of buffer, or of makespan, weighs as much as this share of the range of fuel. Any weight above
/// zero makes an optimum efficient; a small one keeps it the plan with the least fuel.
const AUGMENTATION: f64 = 1e-3;

pub struct Point {
    pub plan: Plan,
    pub scores: Scores,
    /// Whether no plan is as good in every score and better in one.
    pub is_proven: bool,
}

pub struct Front {
    /// By rising fuel.
    pub points: Vec<Point>,
    pub compromise: Plan,
    /// The cells of the grid that were not settled in time.
    pub unsettled: usize,
}

/// Limits from the nadir to the ideal, evenly spaced.
fn levels(nadir: f64, ideal: f64, count: usize) -> Vec<f64> {
    let count = if (nadir - ideal).abs() < 1e-6 { 1 } else { count };
    (0..count).map(|level| nadir + (ideal - nadir) * level as f64 / (count - 1).max(1) as f64).collect()
}

fn is_as_good(one: &Scores, other: &Scores) -> bool {
    Goal::any_plan().no_worse_than(other).admits(one)
}

/// `grid` is the number of limits on buffer and on makespan.
pub fn front(instance: &Instance, options: &Options, grid: [usize; 2]) -> Result<Front, Error> {
    let mut options = options.clone();
    options.objective = Objective::Compromise;

    options.validate()?;
    if options.method != Method::Exact {
        return Err(Error::Unsupported("efficient plans need the exact method".into()));
    }
    let (stop, problem) = (options.stop(), Problem::new(instance, options.rules, options.parameters));
    let mut optimiser = Optimiser::new(&problem, &options)?;
    let answer = optimiser.answer(&stop.share(0.5))?;
    let compromise = optimiser.present(&answer);
    let Some(scale) = answer.compromise.filter(|_| compromise.status.has_plan()) else {
        return Err(Error::NoPlan(
            if compromise.status == Status::Infeasible {
                "the day has no plan; `solve` says why"
            } else {
                "no plan was found in time"
            }
            .into(),
        ));
    };
    let range = |criterion| scale.span(criterion).unwrap_or(1.0).max(1.0);
    let weights = Criterion::ALL.map(|criterion| {
        if criterion == Criterion::Fuel { 1.0 } else { AUGMENTATION * range(Criterion::Fuel) / range(criterion) }
    });
    let [buffers, makespans] = [(Criterion::Buffer, grid[0]), (Criterion::Makespan, grid[1])]
        .map(|(criterion, count)| levels(scale.nadir.get(criterion), scale.ideal.get(criterion), count));
    let cell = |(&buffer, &makespan): (&f64, &f64)| {
        Goal::weighted(|criterion| weights[criterion as usize])
            .keeping(Criterion::Buffer, buffer)
            .keeping(Criterion::Makespan, makespan)
    };
    let cells: Vec<Goal> =
        makespans.iter().flat_map(|makespan| buffers.iter().map(move |buffer| (buffer, makespan))).map(cell).collect();
    let (solutions, unsettled) = search_cells(&mut optimiser, &cells, &stop)?;
    let point = |(solution, is_proven): (Solution, bool)| {
        let mut plan = blank_plan(&problem, &options, Some(&solution.routes));
        (plan.objective, plan.status, plan.scores, plan.value) =
            (Objective::Fuel, Status::Feasible, Some(solution.scores), Some(solution.scores.fuel_kg));
        plan.notes.push(format!(
            "{}: no plan is as good in every score and better in one",
            if is_proven { "proven" } else { "unproven" }
        ));
        Point { plan, scores: solution.scores, is_proven }
    };
    let mut points: Vec<Point> = solutions.into_iter().map(point).collect();
    points.sort_by(|a, b| a.scores.fuel_kg.total_cmp(&b.scores.fuel_kg));
    Ok(Front { points, compromise, unsettled })
}

/// The distinct undominated solutions, each with whether it is proven, and the number of unsettled cells.
fn search_cells(
    optimiser: &mut Optimiser,
    cells: &[Goal],
    stop: &Stop,
) -> Result<(Vec<(Solution, bool)>, usize), Error> {
    let (mut settled, mut solutions, mut unsettled) =
        (Vec::<(Goal, Option<Scores>)>::new(), Vec::<(Solution, bool)>::new(), 0);
    for (index, goal) in cells.iter().enumerate() {
        // A looser cell settles this one if it has no plan, or if its optimum also keeps these limits.
        let settles = |(looser, scores): &(Goal, Option<Scores>)| {
            looser.admits_all_of(goal) && scores.is_none_or(|scores| goal.admits(&scores))
        };
        if settled.iter().any(settles) {
            continue;
        }
        let name = format!("cell {} of {}", index + 1, cells.len());
        let found =
            optimiser.optimise(&name, *goal, &stop.share((3.0 / (cells.len() - index) as f64).clamp(0.1, 0.7)))?;
        let is_proven = found.is_closed(OPTIMAL_GAP);
        unsettled += usize::from(!is_proven);
        settled.extend(is_proven.then(|| (*goal, found.best.as_ref().map(|best| best.scores))));
        if let Some(best) = found
            .best
            .filter(|best| is_proven || !solutions.iter().any(|(known, _)| is_as_good(&known.scores, &best.scores)))
        {
            solutions.retain(|(known, _)| !is_as_good(&best.scores, &known.scores));
            solutions.push((best, is_proven));
        }
    }
    Ok((solutions, unsettled))
}

impl Front {
    /// The name of the file for the point at this index.
    pub fn file_name(index: usize) -> String {
        format!("plan-{:02}.json", index + 1)
    }

    pub fn table(&self) -> Table {
        let mut table = Table::new(["plan", "fuel kg", "buffer min", "makespan min", "efficient"]);
        let points = self
            .points
            .iter()
            .enumerate()
            .map(|(index, point)| (Self::file_name(index), Some(&point.scores), point.is_proven));
        for (name, scores, is_proven) in points.chain([(
            "compromise.json".to_owned(),
            self.compromise.scores.as_ref(),
            self.compromise.status == Status::Optimal && self.compromise.notes.is_empty(),
        )]) {
            table.push(
                [Cell::from(name)].into_iter().chain(score_cells(scores)).chain([if is_proven {
                    "proven"
                } else {
                    "unproven"
                }
                .into()]),
            );
        }
        table
    }

    pub fn plot(&self) -> Drawing {
        let plot = |criterion: Criterion| {
            let at = |scores: &Scores| (scores.get(criterion), scores.fuel_kg);
            let points = |is_proven| {
                self.points.iter().filter(|point| point.is_proven == is_proven).map(|point| at(&point.scores)).collect()
            };
            let series = [
                ("efficient plans", Mark::Dots, points(true)),
                ("compromise", Mark::Ring, self.compromise.scores.iter().map(at).collect()),
                ("unproven", Mark::Dots, points(false)),
            ];
            let series = series
                .into_iter()
                .map(|(name, mark, points)| Series { name: name.to_owned(), mark, points })
                .filter(|series| !series.points.is_empty());
            Plot {
                title: format!("Fuel against {}", criterion.name()),
                x_label: format!("{}, min", criterion.name()),
                y_label: "fuel, kg".to_owned(),
                series: series.collect(),
            }
        };
        Plot::grid(&[plot(Criterion::Buffer), plot(Criterion::Makespan)], 2, "Efficient plans")
    }
}
