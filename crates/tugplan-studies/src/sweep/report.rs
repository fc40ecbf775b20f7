//! A sweep as a table and as a page.

use tugplan_io::report::Page;
use tugplan_io::summary::score_cells;
use tugplan_io::{Cell, Table};
use tugplan_planner::{Instance, Objective, Plan, Status};

use super::amounts::Amount;
use super::fleet::tugs_used;
use super::speed::KMH_PER_KNOT;
use super::{Frame, LeastFleet, Outcome, Scale, Scenario, amounts, scenarios};

/// A setting's column: its header, and its cell in a scenario's row.
type Column = (&'static str, fn(&Scenario) -> Cell);

const PARAMETERS: [Column; 8] = [
    ("psi", |scenario| Cell::number(scenario.parameters.psi, 2)),
    ("theta1", |scenario| Cell::number(scenario.parameters.theta[0], 2)),
    ("theta2", |scenario| Cell::number(scenario.parameters.theta[1], 2)),
    ("theta3", |scenario| Cell::number(scenario.parameters.theta[2], 2)),
    ("fairness", |scenario| Cell::number(scenario.parameters.fairness, 2)),
    ("alpha", |scenario| Cell::number(scenario.parameters.alpha, 2)),
    ("beta", |scenario| Cell::number(scenario.parameters.beta, 2)),
    ("lambda", |scenario| Cell::number(scenario.parameters.lambda, 2)),
];
const LIMITS: [Column; 4] = [
    ("speed km/h", |scenario| Cell::number(scenario.speed_kmh, 2)),
    ("speed knots", |scenario| Cell::number(scenario.speed_kmh.map(|kmh| kmh / KMH_PER_KNOT), 1)),
    ("max wait", |scenario| Cell::number(scenario.rules.max_wait.map(f64::from), 0)),
    ("max tugs", |scenario| Cell::number(scenario.rules.max_tugs.map(f64::from), 0)),
];

/// The minutes by which the tasks start after their earliest starts, in all.
fn delay_min(instance: &Instance, plan: &Plan) -> Option<f64> {
    let mut delays = vec![0.0_f64; instance.tasks().len()];
    let jobs = plan.routes.iter().flat_map(|route| &route.jobs).map(|job| (&job.task, job.start_min));
    for (id, start) in jobs.chain(plan.hired.iter().flatten().map(|hired| (&hired.task, hired.start_min))) {
        let task = instance.task_named(id)?;
        delays[task] = delays[task].max(start - instance.tasks()[task].booked);
    }
    plan.status.has_plan().then(|| delays.iter().sum())
}

/// The finished scenarios, each with its number.
pub struct Findings<'a> {
    pub(super) frame: &'a Frame,
    scenarios: Vec<Scenario>,
    outcomes: Vec<(usize, &'a Outcome)>,
    pub missing: usize,
    /// Empty until it is filled from [`super::Sweep::least_fleets`].
    pub least_fleets: Vec<LeastFleet>,
    /// What makes the results misleading, if anything does.
    pub warning: Option<String>,
}

impl<'a> Findings<'a> {
    pub fn new(frame: &'a Frame, scenarios: &[Scenario], known: &'a [Outcome]) -> Self {
        let outcome = |(scenario, number): (&Scenario, usize)| {
            let is_its = |known: &&Outcome| known.scenario() == *scenario && frame.covers(known);
            Some((number, known.iter().find(is_its)?))
        };
        let outcomes: Vec<_> = scenarios.iter().zip(1..).filter_map(outcome).collect();
        let missing = scenarios.len() - outcomes.len();
        Self { frame, scenarios: scenarios.to_vec(), outcomes, missing, least_fleets: Vec::new(), warning: None }
    }

    pub fn plans(&self) -> impl Iterator<Item = (usize, &'a Plan)> {
        self.outcomes.iter().map(|&(number, outcome)| (number, &outcome.plan))
    }

    pub(super) fn runs(&self) -> impl Iterator<Item = (Scenario, &'a Plan)> {
        self.outcomes.iter().map(|&(_, outcome)| (outcome.scenario(), &outcome.plan))
    }

    pub fn varies_fleet(&self) -> bool {
        self.scenarios.windows(2).any(|pair| pair[0].rules.max_tugs != pair[1].rules.max_tugs)
    }

    pub(super) fn is_the_papers(&self) -> bool {
        self.scenarios.iter().map(|scenario| scenario.parameters).eq(scenarios::of_the_paper())
    }

    pub(super) fn value_name(&self) -> &'static str {
        if self.frame.objective == Objective::Compromise { "aggregate" } else { "value" }
    }

    /// What the memberships are measured on.
    pub fn scale_note(&self) -> String {
        let beyond = "A scenario whose plans are all worse than the nadir has none, and shows as infeasible.";
        match self.frame.scale {
            _ if self.frame.objective != Objective::Compromise => {
                format!("The objective is {}, so there are no memberships.", self.frame.objective)
            }
            Scale::Each => {
                "Memberships use one payoff table per scenario, so aggregates compare only where the tables agree."
                    .to_owned()
            }
            Scale::Common => format!(
                "Memberships use one common payoff table, that of the default parameters, as the paper does. {beyond}"
            ),
            Scale::Given(..) => format!("Memberships use the given ideal and nadir in every scenario. {beyond}"),
        }
    }

    /// A sentence on each of the least fleets.
    pub fn fleet_notes(&self) -> Vec<String> {
        let note = |fleet: &LeastFleet| match self.least_fleets.len() {
            1 => format!("Least fleet: {}.", fleet.size),
            _ => format!("Least fleet with {}: {}.", fleet.scenario.differences(self.frame.rules), fleet.size),
        };
        self.least_fleets.iter().map(note).collect()
    }

    /// Those of the columns in which some scenario differs from the first.
    fn varied(&self, columns: &[Column]) -> Vec<Column> {
        let varies = |(_, cell): &&Column| self.scenarios.windows(2).any(|pair| cell(&pair[0]) != cell(&pair[1]));
        columns.iter().filter(varies).copied().collect()
    }

    pub fn table(&self, instance: &Instance) -> Table {
        let limits = self.varied(&LIMITS);
        let varies = |own: &&Amount| self.scenarios.windows(2).any(|pair| (own.get)(&pair[0]) != (own.get)(&pair[1]));
        let amounts: Vec<&Amount> = amounts::all().filter(varies).collect();
        let labels: Vec<String> = amounts.iter().map(|amount| amount.label()).collect();
        let is_priced = self.plans().any(|(_, plan)| plan.bill.is_some());
        let shows_delay = is_priced || !amounts.is_empty();
        let is_of_the_paper = limits.is_empty() && amounts.is_empty();
        let shows_tugs = !is_of_the_paper || self.scenarios.iter().any(|scenario| scenario.rules.max_tugs.is_some());
        let settings = if is_of_the_paper { PARAMETERS.to_vec() } else { [self.varied(&PARAMETERS), limits].concat() };
        let scale = match self.frame.scale {
            _ if self.frame.objective != Objective::Compromise => "",
            Scale::Each => "own",
            Scale::Common => "common",
            Scale::Given(..) => "given",
        };
        let mut header = vec!["scenario"];
        header.extend(settings.iter().map(|(name, _)| name));
        header.extend(labels.iter().map(String::as_str));
        header.extend(shows_tugs.then_some("tugs used"));
        header.extend(shows_delay.then_some("delay min"));
        header.extend(["hired", "cost"].into_iter().filter(|_| is_priced));
        header.extend([
            self.value_name(),
            "fuel kg",
            "buffer min",
            "makespan min",
            "status",
            "payoff table",
            "seconds",
        ]);
        let mut table = Table::new(header);
        for &(number, outcome @ Outcome { plan, seconds, .. }) in &self.outcomes {
            let mut row = vec![Cell::count(number)];
            row.extend(settings.iter().map(|(_, cell)| cell(&outcome.scenario())));
            row.extend(amounts.iter().map(|amount| Cell::number((amount.get)(&outcome.scenario()), 2)));
            row.extend(shows_tugs.then(|| Cell::number(tugs_used(plan).map(|used| used as f64), 0)));
            row.extend(shows_delay.then(|| Cell::number(delay_min(instance, plan), 1)));
            if is_priced {
                row.push(Cell::number(plan.hired.as_ref().map(|hired| hired.len() as f64), 0));
                row.push(Cell::number(plan.bill.map(|bill| bill.total), 2));
            }
            row.push(Cell::number(plan.value, 4));
            row.extend(score_cells(plan.scores.as_ref()));
            row.extend([plan.status.to_string().into(), scale.into(), Cell::number(*seconds, 2)]);
            table.push(row);
        }
        table
    }

    pub fn page(&self, instance: &Instance, instance_name: &str) -> Page {
        let Frame { objective, rules, effort, .. } = self.frame;
        let mut page = Page::new(&format!("Sweep of {instance_name}"));
        page.text(&format!("Objective {objective}, {rules}, method {}. {}", effort.method, self.scale_note()));
        for note in self.fleet_notes() {
            page.text(&note);
        }
        if let Some(warning) = &self.warning {
            page.alert(&format!("Warning: {warning}."));
        }
        let unproven =
            self.plans().filter(|(_, plan)| matches!(plan.status, Status::Feasible | Status::Unknown)).count();
        if unproven + self.missing > 0 {
            page.alert(&format!("Unproven scenarios: {unproven}. Scenarios not yet run: {}.", self.missing));
        }
        page.heading(if self.is_the_papers() { "Table 21" } else { "Scenarios" }).table(&self.table(instance));
        for (setting, drawing) in self.figures() {
            page.heading(&format!("As {setting} varies")).drawing(&drawing);
        }
        page
    }
}
