//! The tugs of one kind that set out alike.

use super::arc::{Arc, ArcId, ByTugs, Message, PROHIBITIVE, STARTS, Side};

pub(super) struct Source {
    tugs: usize,
    pub arcs: Vec<ArcId>,
    /// What each further tug would gain on an arc, the most first.
    gains: Vec<(f32, ArcId)>,
}

impl Source {
    pub fn new(tugs: usize) -> Self {
        Self { tugs, arcs: Vec::new(), gains: Vec::new() }
    }

    /// A tug costs what it would have gained on the best arc that then goes without.
    pub fn update(&mut self, arcs: &mut [Arc]) {
        self.gains.clear();
        for &arc in &self.arcs {
            let ByTugs { one, two } = arcs[arc as usize].offer(Side::Out).map(|costs| -costs[0]);
            let gains = if two > 2.0 * one { [two / 2.0; 2] } else { [one, two - one] };
            self.gains.extend(gains.into_iter().filter(|&gain| gain > 0.0).map(|gain| (gain, arc)));
        }
        self.gains.sort_unstable_by(|a, b| b.0.total_cmp(&a.0));
        let to_the_others = self.message(None);
        for &arc in &self.arcs {
            arcs[arc as usize].tell(Side::Out, &to_the_others);
        }
        for &(_, arc) in self.gains.iter().take(self.tugs) {
            arcs[arc as usize].tell(Side::Out, &self.message(Some(arc)));
        }
    }

    fn message(&self, to: Option<ArcId>) -> Message {
        let forgone = |taken: usize| {
            let Some(rank) = self.tugs.checked_sub(taken) else { return PROHIBITIVE };
            self.gains.iter().filter(|&&(_, arc)| Some(arc) != to).nth(rank).map_or(0.0, |&(gain, _)| gain)
        };
        Message::new(ByTugs { one: [forgone(1); STARTS], two: [forgone(1) + forgone(2); STARTS] })
    }
}
