//! The compact formulation: tugs of one kind share an integer flow through the tasks.
//!
//! `docs/methods.md` describes it. Lazy big-M rows make it exact; buckets of start times and cuts only make it strong.

mod branch;
mod crews;
mod cuts;
mod dive;
mod fleet;
mod flows;
mod grid;
mod guide;
mod mixes;
mod network;
mod paths;
mod plans;
mod refine;
mod scores;
mod search;
mod sieve;
mod timing;
mod workload;

use good_lp::Variable;
use tugplan_core::Stop;
use tugplan_milp::Model;

use self::crews::Crews;
use self::fleet::Grouping;
use self::network::Network;
pub use self::search::{Effort, Search};
use crate::goal_rows::{GoalColumns, add_goal};
use crate::{ModelError, Request};

/// The choices that shape the model without changing its optimum.
#[derive(Debug, Clone)]
struct Design {
    grouping: Grouping,
    /// For each task, the start times at which a new bucket begins, in the order in which they were added.
    thresholds: Vec<Vec<f64>>,
    /// If given, the only kinds and pairs of tasks that a leg may have.
    sieve: Option<sieve::Sieve>,
}

impl Design {
    fn new(request: &Request, grouping: Grouping) -> Self {
        Self { grouping, thresholds: vec![Vec::new(); request.problem.tasks.len()], sieve: None }
    }
}

pub struct Compact<'a> {
    network: Network<'a>,
    model: Model,
    /// The flow on each arc. They are the model's first columns, in the order of the arcs.
    flows: Vec<Variable>,
    crews: Crews,
    /// By task and layer: the tugs that wait from one bucket to the next, before the job and after it.
    waiting: Vec<Vec<[Vec<Variable>; 2]>>,
    /// By clock and task: how long after its earliest start the task begins.
    waits: Vec<Vec<Option<Variable>>>,
    /// The first column that only serves timing or the objective.
    first_witness: usize,
    goal: GoalColumns,
}

/// What the functions that write rows share.
struct Builder<'n, 'a> {
    network: &'n Network<'a>,
    model: Model,
    flows: Vec<Variable>,
    crews: Crews,
    waits: Vec<Vec<Option<Variable>>>,
}

impl<'a> Compact<'a> {
    /// The model for a general solver or a file: exact under the request's fairness, with one bucket per task.
    pub fn build(request: &Request<'a>, stop: &Stop) -> Result<Self, ModelError> {
        Self::designed(request, &Design::new(request, Grouping::exact(request)), stop)
    }

    fn designed(request: &Request<'a>, design: &Design, stop: &Stop) -> Result<Self, ModelError> {
        let in_time = || if stop.is_due() { Err(ModelError::Stopped) } else { Ok(()) };
        let network = Network::new(request, design, stop)?;
        let mut builder = Builder {
            network: &network,
            model: Model::default(),
            flows: Vec::new(),
            crews: Crews::default(),
            waits: Vec::new(),
        };
        builder.flow_columns(stop)?;
        builder.crew_rows(stop)?;
        let waiting = builder.flow_rows(stop)?;
        let first_witness = builder.model.column_names().len();
        builder.workload_rows();
        builder.timing_rows();
        in_time()?;
        let costs = builder.costs();
        builder.add_penalty();
        in_time()?;
        let Builder { mut model, flows, crews, waits, .. } = builder;
        let goal = add_goal(&mut model, &request.goal, costs);
        Ok(Self { network, model, flows, crews, waiting, waits, first_witness, goal })
    }
}
