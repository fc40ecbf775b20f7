//! The objective and its limits, on top of either formulation's three scores.

use good_lp::{Expression, Variable, constraint, variable};
use tugplan_core::{Aim, Compromise, Criterion, Goal, Scores};
use tugplan_milp::{Model, Name};

pub(crate) struct GoalColumns {
    compromise: Option<(Compromise, [Variable; 3], Variable)>,
}

/// `costs` are fuel, negated buffer and makespan. One that the goal does not involve is not looked at.
pub(crate) fn add_goal(model: &mut Model, goal: &Goal, costs: [Expression; 3]) -> GoalColumns {
    let mut implied = [f64::INFINITY; 3];
    let compromise = match goal.aim {
        Aim::Weighted(weights) => {
            weights
                .into_iter()
                .zip(&costs)
                .filter(|&(weight, _)| weight != 0.0)
                .for_each(|(weight, cost)| model.add_cost(&(weight * cost.clone())));
            None
        }
        Aim::Compromise(compromise) => {
            implied = compromise.nadir.costs();
            let memberships =
                Criterion::ALL.map(|criterion| membership(model, &compromise, criterion, &costs[criterion as usize]));
            Some((compromise, memberships, aggregate(model, &compromise, memberships)))
        }
    };
    for (criterion, cost) in Criterion::ALL.into_iter().zip(costs) {
        let (index, name) = (criterion as usize, ["limit_fuel", "limit_buffer", "limit_makespan"][criterion as usize]);
        if goal.involves(criterion) && goal.limits[index] < implied[index] {
            model.add_row(Name::new(name, []), cost.leq(goal.limits[index]));
        }
    }
    GoalColumns { compromise }
}

/// (44)-(46). The column's bounds cap the membership at 1 and admit no plan worse than the nadir.
fn membership(model: &mut Model, compromise: &Compromise, criterion: Criterion, cost: &Expression) -> Variable {
    let index = criterion as usize;
    let degree =
        model.add_column(Name::new(["mu_fuel", "mu_buffer", "mu_makespan"][index], []), variable().clamp(0, 1));
    let name = Name::new(["eq44_fuel_membership", "eq45_buffer_membership", "eq46_makespan_membership"][index], []);
    let span = compromise.span(criterion).unwrap_or(0.0);
    model.add_row(name, constraint!(cost.clone() + span * degree <= compromise.nadir.costs()[index]));
    degree
}

/// (49)-(51), negated. Returns the least membership.
fn aggregate(model: &mut Model, compromise: &Compromise, memberships: [Variable; 3]) -> Variable {
    let least = model.add_column(Name::new("lambda0", []), variable().clamp(0, 1));
    for (index, degree) in memberships.into_iter().enumerate() {
        model.add_row(Name::new("eq50_least_membership_t#", [index + 1]), constraint!(least <= degree));
    }
    model.add_row(Name::new("eq51_least_membership_sign", []), constraint!(least >= 0));
    let weighted: Expression =
        memberships.into_iter().zip(compromise.theta).map(|(degree, weight)| weight * degree).sum();
    model.add_cost(&-(compromise.psi * least + (1.0 - compromise.psi) * weighted));
    least
}

impl GoalColumns {
    pub(crate) fn values(&self, scores: &Scores) -> Vec<(Variable, f64)> {
        let Some((compromise, columns, least)) = self.compromise else { return Vec::new() };
        let memberships = compromise.memberships(scores);
        let degrees = [memberships.fuel, memberships.buffer, memberships.makespan];
        columns.into_iter().zip(degrees).chain([(least, degrees.into_iter().fold(1.0, f64::min))]).collect()
    }
}
