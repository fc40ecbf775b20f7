use tugplan_planner::{Error, InputError, Instance, Options, Plan};

use super::Table;

const MOST_LIMITS: usize = 1000;

/// Finds the plans of least fuel under a grid of limits: so many on buffer, and so many on makespan.
pub fn pareto(instance: &Instance, options: &Options, grid: [usize; 2]) -> Result<Front, Error> {
    if !grid.iter().all(|count| (1..=MOST_LIMITS).contains(count)) {
        return Err(InputError::new("grid", format!("expected numbers from 1 to {MOST_LIMITS}")).into());
    }
    crate::pareto::front(instance, options, grid).map(Front)
}

/// What [`pareto`] found.
pub struct Front(crate::pareto::Front);

/// One plan of a [`Front`].
#[derive(Debug, Clone, Copy)]
#[non_exhaustive]
pub struct Point<'a> {
    /// The plan, with its scores.
    pub plan: &'a Plan,
    /// Whether it is proven that no plan is as good in every score and better in one.
    pub is_proven: bool,
}

impl Front {
    /// By rising fuel.
    pub fn points(&self) -> impl Iterator<Item = Point<'_>> {
        self.0.points.iter().map(|point| Point { plan: &point.plan, is_proven: point.is_proven })
    }

    /// The day's compromise, whose payoff table spans the grid.
    pub fn compromise(&self) -> &Plan {
        &self.0.compromise
    }

    /// The number of cells of the grid that the time did not suffice for.
    pub fn unsettled(&self) -> usize {
        self.0.unsettled
    }

    /// A row per plan.
    pub fn table(&self) -> Table {
        Table::new(self.0.table())
    }

    /// Fuel against buffer and against makespan.
    pub fn to_svg(&self) -> String {
        self.0.plot().to_svg()
    }
}
