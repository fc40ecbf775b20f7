//! Cuts that tie the flow between two tasks to the crews at its ends.

use rustc_hash::FxHashMap;
use tugplan_core::TaskId;
use tugplan_milp::Name;
use tugplan_milp::search::{Cut, Support};

use super::Compact;
use super::mixes::Mix;
use super::network::Arc;

const MIN_VIOLATION: f64 = 0.02;
/// The names of a handover cut at the task before, at the task after, and at the first task from a source.
const HANDOVERS: [&str; 3] = ["hands_over_i#_j#_a#_b#_p#", "takes_over_i#_j#_a#_b#_p#", "takes_first_o#_j#_a#_b#_p#"];
const NO_RETURN: &str = "no_return_g#_i#_j#";

/// The tugs of a range of kinds that go between two ends are no more than the mix at one end can share with any mix
/// at the other, and none if that end's bucket is on the wrong side of theirs.
#[derive(Debug, Clone, Copy)]
struct Handover {
    leg: usize,
    at_head: bool,
    kinds: (usize, usize),
    bucket: usize,
}

impl Compact<'_> {
    pub(super) fn separate(&self, support: &Support) -> Vec<Cut> {
        let network = &self.network;
        let values: FxHashMap<usize, f64> = support.iter().copied().collect();
        let mut flows: Vec<(usize, f64)> =
            support.iter().copied().filter(|&(column, _)| column < network.arcs.len()).collect();
        flows.sort_by_key(|flow| flow.0);
        let ends = |flow: &(usize, f64)| network.leg(&network.arcs[flow.0]).ends();
        let between_ends = flows.chunk_by(|a, b| ends(a) == ends(b));
        if !network.problem.rules.sync {
            return between_ends.flat_map(|flows| self.broken_returns(flows, &values)).collect();
        }
        let mut chosen = vec![Vec::new(); network.problem.tasks.len()];
        for &(column, value) in support {
            self.choice_at(column).inspect(|&(task, bucket, mix)| chosen[task].push((bucket, mix, value)));
        }
        let at_both_ends =
            between_ends.flat_map(|flows| [false, true].map(|at_head| self.most_broken(flows, at_head, &chosen)));
        at_both_ends.flatten().filter_map(|handover| self.handover_cut(handover)).collect()
    }

    /// The cut of this name from a coarser model.
    pub(super) fn revive(&self, name: Name) -> Option<Cut> {
        let index: Vec<usize> = name.indices().map(|(_, index)| index).collect();
        if name.group() == Name::new(NO_RETURN, []).group() {
            return self.no_return_cut(index[0], index[1] - 1, index[2] - 1);
        }
        let which = HANDOVERS.iter().position(|&pattern| Name::new(pattern, []).group() == name.group())?;
        let leg =
            self.network.find_leg((if which == 2 { Err(index[0]) } else { Ok(index[0] - 1) }, Some(index[1] - 1)))?;
        let grid = &self.network.grids[if which == 0 { index[0] } else { index[1] } - 1];
        let border = grid.labels.iter().position(|&label| label == index[4])?;
        let bucket = if which == 0 { (border + grid.len() - 1) % grid.len() } else { border };
        self.handover_cut(Handover { leg, at_head: which > 0, kinds: (index[2], index[3]), bucket })
    }

    fn kind(&self, arc: &Arc) -> usize {
        self.network.fleet.layers[arc.layer as usize].kind
    }

    /// The task whose mix bounds the flow, and its mixes; `None` where a crew can be more than its mix.
    fn near_end(&self, handover: Handover) -> Option<(TaskId, &[Mix])> {
        let leg = &self.network.legs[handover.leg];
        let task = if handover.at_head { leg.to } else { leg.task_before().filter(|_| leg.to.is_some()) }?;
        Some((task, self.network.staffing[task].mixes.as_deref().filter(|_| self.network.problem.rules.minimal_crew)?))
    }

    /// The most tugs of the handover's kinds that a mix can have in common with the other end.
    fn shared(&self, handover: Handover, mix: &Mix) -> f64 {
        let (network, kinds) = (&self.network, handover.kinds.0..=handover.kinds.1);
        let own = mix[kinds.clone()].iter().sum::<u16>();
        let (from, to) = network.legs[handover.leg].ends();
        f64::from(match if handover.at_head { from } else { Ok(to.unwrap_or_default()) } {
            _ if own <= 1 => own,
            Err(source) => own.min(network.fleet.sources[source].tugs.len() as u16),
            Ok(other) => {
                let (most, staffing) = (own.min(network.staffing[other].most as u16), &network.staffing[other]);
                let overlap = |theirs: &Mix| kinds.clone().map(|kind| mix[kind].min(theirs[kind])).sum::<u16>();
                let best = |mixes: &Vec<Mix>| {
                    mixes.iter().map(overlap).try_fold(0, |best, next| (next < most).then_some(next.max(best)))
                };
                staffing.mixes.as_ref().and_then(best).unwrap_or(most)
            }
        })
    }

    fn covers(handover: Handover, bucket: usize) -> bool {
        if handover.at_head { bucket >= handover.bucket } else { bucket <= handover.bucket }
    }

    fn includes(&self, handover: Handover, arc: &Arc) -> bool {
        let bucket = if handover.at_head { arc.head } else { arc.last };
        (handover.kinds.0..=handover.kinds.1).contains(&self.kind(arc)) && Self::covers(handover, bucket as usize)
    }

    fn most_broken(&self, flows: &Support, at_head: bool, chosen: &[Vec<(usize, usize, f64)>]) -> Option<Handover> {
        let arcs = || flows.iter().map(|&(arc, _)| &self.network.arcs[arc]);
        let any = Handover { leg: arcs().next()?.leg as usize, at_head, kinds: (0, 0), bucket: 0 };
        let (task, mixes) = self.near_end(any).filter(|&(task, _)| chosen[task].len() > 1)?;
        let mut ranges: Vec<_> =
            arcs().flat_map(|low| arcs().map(move |high| (self.kind(low), self.kind(high)))).collect();
        ranges.retain(|(low, high)| low <= high);
        ranges.sort_unstable();
        ranges.dedup();
        // All kinds at once comes last, and wins a tie, as it covers the most.
        ranges.push((0, self.network.fleet.kinds.len() - 1));
        let mut best = (MIN_VIOLATION, None);
        for (kinds, arc) in ranges.into_iter().flat_map(|kinds| arcs().map(move |arc| (kinds, arc))) {
            let handover = Handover { kinds, bucket: if at_head { arc.head } else { arc.last } as usize, ..any };
            let flow: f64 =
                arcs().zip(flows).filter(|(arc, _)| self.includes(handover, arc)).map(|(_, flow)| flow.1).sum();
            let covered = chosen[task].iter().filter(|&&(bucket, ..)| Self::covers(handover, bucket));
            let violation =
                flow - covered.map(|&(_, mix, value)| value * self.shared(handover, &mixes[mix])).sum::<f64>();
            if violation >= best.0 - 1e-9 {
                best = (violation, Some(handover));
            }
        }
        best.1
    }

    fn handover_cut(&self, handover: Handover) -> Option<Cut> {
        let (network, (task, mixes)) = (&self.network, self.near_end(handover)?);
        let arcs = network.parallel_arcs(handover.leg).filter(|&arc| self.includes(handover, &network.arcs[arc]));
        let mut terms: Vec<(usize, f64)> = arcs.map(|arc| (arc, 1.0)).collect();
        let shares: Vec<f64> = mixes.iter().map(|mix| self.shared(handover, mix)).collect();
        for (_, choices) in
            self.crews.choices[task].iter().enumerate().filter(|&(bucket, _)| Self::covers(handover, bucket))
        {
            terms.extend(
                choices
                    .iter()
                    .zip(&shares)
                    .filter(|(_, share)| **share > 0.0)
                    .map(|(&choice, share)| (self.model.column(choice), -share)),
            );
        }
        let ((from, to), labels) = (network.legs[handover.leg].ends(), &network.grids[task].labels);
        // The name holds the border between the buckets that count and the others, which a finer grid also has.
        let border = labels[if handover.at_head { handover.bucket } else { (handover.bucket + 1) % labels.len() }];
        let (pattern, from) = from
            .map_or_else(|source| (HANDOVERS[2], source), |from| (HANDOVERS[usize::from(handover.at_head)], from + 1));
        Some(Cut { name: Name::new(pattern, [from, to? + 1, handover.kinds.0, handover.kinds.1, border]), terms })
    }

    fn broken_returns(&self, flows: &Support, values: &FxHashMap<usize, f64>) -> Vec<Cut> {
        let mut layers: Vec<&Arc> = flows.iter().map(|&(arc, _)| &self.network.arcs[arc]).collect();
        layers.sort_by_key(|arc| arc.layer);
        layers.dedup_by_key(|arc| arc.layer);
        let cut = |arc: &Arc| {
            let leg = self.network.leg(arc);
            self.no_return_cut(arc.layer as usize, leg.task_before()?, leg.to?)
        };
        let violation = |cut: &Cut| {
            cut.terms.iter().map(|(column, factor)| factor * values.get(column).unwrap_or(&0.0)).sum::<f64>()
        };
        layers.into_iter().filter_map(cut).filter(|cut| violation(cut) > MIN_VIOLATION).collect()
    }

    /// A tug goes between two tasks in one direction at most, and only if it serves them.
    fn no_return_cut(&self, layer: usize, task: TaskId, other: TaskId) -> Option<Cut> {
        let network = &self.network;
        let legs = [network.find_leg((Ok(task), Some(other)))?, network.find_leg((Ok(other), Some(task)))?];
        let arcs = legs
            .into_iter()
            .flat_map(|leg| network.parallel_arcs(leg))
            .filter(|&arc| network.arcs[arc].layer as usize == layer);
        let terms =
            arcs.map(|arc| (arc, 1.0)).chain([(self.model.column(self.crews.serves[task][layer]?), -1.0)]).collect();
        Some(Cut { name: Name::new(NO_RETURN, [layer, task + 1, other + 1]), terms })
    }
}
