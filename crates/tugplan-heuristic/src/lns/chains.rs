//! Finds the places where a linked task would have to wait for itself, through the routes and links that lead from it
//! and back to it. Such a job would be late in the end, however wide its window.

use tugplan_core::{TIME_NOISE, TaskId};

use super::data::SearchData;
use super::node::NodeId;
use super::state::State;

const MOST_LABELS_PER_NODE: usize = 8;

/// Longest paths between a task without a crew and each job. They are minus infinity where there is no path.
#[derive(Default)]
pub(super) struct Chains {
    /// By node, the least minutes from the task's start to its own, and from its own to the task's.
    after: Vec<f64>,
    before: Vec<f64>,
    queue: Vec<(NodeId, f64)>,
    pub is_linked: bool,
}

impl Chains {
    pub fn trace(&mut self, data: &SearchData, state: &State, task: TaskId) {
        self.is_linked = !(data.lags_in[task].is_empty() && data.lags_out[task].is_empty());
        if !self.is_linked {
            return;
        }
        let Self { after, before, queue, .. } = self;
        let later = |task: TaskId, minutes: f64, queue: &mut Vec<_>| {
            let lags = data.lags_out[task].iter();
            queue.extend(lags.filter_map(|lag| Some((state.a_job_of(lag.to)?, minutes + lag.minutes))));
        };
        later(task, 0.0, queue);
        extend(state, after, queue, |job, minutes, queue| {
            let node = &state.nodes[job];
            queue.extend(node.next().map(|next| (next, minutes + node.end - node.start + node.way.duration)));
            if let Some(task) = node.task() {
                later(task, minutes, queue);
            }
        });
        let earlier = |task: TaskId, minutes: f64, queue: &mut Vec<_>| {
            let lags = data.lags_in[task].iter();
            queue.extend(lags.filter_map(|lag| Some((state.a_job_of(lag.from)?, minutes + lag.minutes))));
        };
        earlier(task, 0.0, queue);
        extend(state, before, queue, |job, minutes, queue| {
            let previous = state.nodes[job].previous();
            let node = &state.nodes[previous];
            queue.extend(node.task().map(|_| (previous, minutes + node.end - node.start + node.way.duration)));
            if let Some(task) = state.nodes[job].task() {
                earlier(task, minutes, queue);
            }
        });
    }

    /// Whether the traced task cannot come after a node, given the least minutes from the one's start to the other's,
    /// and from the task's start to that of the next job.
    #[inline]
    pub fn rule_out(&self, state: &State, node: NodeId, minutes_to: f64, minutes_on: f64) -> bool {
        self.is_linked
            && (self.after[node] + minutes_to > TIME_NOISE
                || state.nodes[node].next().is_some_and(|next| minutes_on + self.before[next] > TIME_NOISE))
    }
}

/// Label correcting. It ends, since a settled state has no cycle of positive length; the count guards against rounding.
fn extend(
    state: &State,
    labels: &mut Vec<f64>,
    queue: &mut Vec<(NodeId, f64)>,
    onward: impl Fn(NodeId, f64, &mut Vec<(NodeId, f64)>),
) {
    labels.clear();
    labels.resize(state.nodes.len(), f64::NEG_INFINITY);
    let mut index = 0;
    while let Some(&(job, minutes)) = queue.get(index).filter(|_| index < MOST_LABELS_PER_NODE * labels.len()) {
        index += 1;
        if minutes > labels[job] + TIME_NOISE {
            for mate in state.mates(job) {
                labels[mate] = minutes;
                onward(mate, minutes, queue);
            }
        }
    }
    queue.clear();
}
