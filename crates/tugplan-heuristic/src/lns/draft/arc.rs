//! A way for one kind of tug, and what its two ends tell each other.

use crate::lns::lesser;

/// The starts that a task may have, evenly over its window.
pub(super) const STARTS: usize = 8;
/// The cost of what cannot be, in typical jobs. It is finite so that differences stay numbers.
pub(super) const PROHIBITIVE: f32 = 30.0;

pub(super) type ByStart = [f32; STARTS];
pub(super) type ArcId = u32;

/// A value for one tug on an arc, and for two. Three on one arc are too rare to weigh.
#[derive(Debug, Clone, Copy)]
pub(super) struct ByTugs<T> {
    pub one: T,
    pub two: T,
}

impl<T> ByTugs<T> {
    #[inline]
    pub fn map<U>(self, change: impl Fn(T) -> U) -> ByTugs<U> {
        ByTugs { one: change(self.one), two: change(self.two) }
    }
}

/// The end of an arc at which tugs come in, or go out.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Side {
    In,
    Out,
}

impl Side {
    pub const BOTH: [Self; 2] = [Self::In, Self::Out];
}

/// What tugs on an arc cost one of its ends.
#[derive(Debug, Clone, Copy)]
pub(super) struct Message {
    by_start: ByTugs<ByStart>,
    /// The least of those.
    at_best: ByTugs<f32>,
}

impl Message {
    #[inline]
    pub fn new(costs: ByTugs<ByStart>) -> Self {
        let by_start = costs.map(|costs| costs.map(|cost| cost.clamp(-PROHIBITIVE, PROHIBITIVE)));
        Self { by_start, at_best: by_start.map(least) }
    }
}

#[derive(Debug, Clone)]
pub(super) struct Arc {
    /// For one tug that leaves as early as it can, and what each later start of the job before adds to that.
    cost: f32,
    cost_of_delay: f32,
    /// By side and its start, how many starts of the other end are in time: the earliest ones of the job before, and
    /// the latest of the job after.
    in_time: [[u8; STARTS]; 2],
    /// Whether the starts make no difference, as on most arcs.
    is_timeless: bool,
    /// By side and its start, what tugs cost on the arc and beyond it.
    offers: [ByTugs<ByStart>; 2],
}

impl Arc {
    /// `arrivals` are by the start of the job before; `starts` are those of the job after. Both rise.
    pub fn new(cost: f32, cost_of_delay: f32, arrivals: [f64; STARTS], starts: [f64; STARTS]) -> Self {
        let in_time = [
            starts.map(|start| arrivals.partition_point(|&arrival| arrival <= start) as u8),
            arrivals.map(|arrival| (STARTS - starts.partition_point(|&start| start < arrival)) as u8),
        ];
        let is_timeless = arrivals[STARTS - 1] <= starts[0] && cost_of_delay == 0.0;
        let unheard = ByTugs { one: [0.0; STARTS], two: [0.0; STARTS] };
        let mut arc = Self { cost, cost_of_delay, in_time, is_timeless, offers: [unheard; 2] };
        for side in Side::BOTH {
            arc.tell(side, &Message::new(unheard));
        }
        arc
    }

    #[inline]
    pub fn offer(&self, side: Side) -> &ByTugs<ByStart> {
        &self.offers[side as usize]
    }

    /// Passes a message from the end at `side` to the other.
    #[inline(always)]
    pub fn tell(&mut self, side: Side, message: &Message) {
        let (by_start, at_best) = (&message.by_start, message.at_best);
        self.offers[1 - side as usize] = if self.is_timeless {
            ByTugs { one: [self.cost + at_best.one; STARTS], two: [2.0 * self.cost + at_best.two; STARTS] }
        } else {
            ByTugs { one: self.pass_on(side, 1.0, &by_start.one), two: self.pass_on(side, 2.0, &by_start.two) }
        };
    }

    /// For each start of the other end, the least cost over the starts at `side` that suit it.
    fn pass_on(&self, side: Side, tugs: f32, told: &ByStart) -> ByStart {
        let on_the_way = |start_before: usize| tugs * (self.cost + self.cost_of_delay * start_before as f32);
        let mut best_of = [PROHIBITIVE; STARTS + 1];
        for count in 1..=STARTS {
            let cost = match side {
                Side::Out => told[count - 1] + on_the_way(count - 1),
                Side::In => told[STARTS - count],
            };
            best_of[count] = lesser(best_of[count - 1], cost);
        }
        let best = self.in_time[1 - side as usize].map(|count| best_of[usize::from(count)]);
        if side == Side::Out { best } else { std::array::from_fn(|start| best[start] + on_the_way(start)) }
    }
}

#[inline(always)]
pub(super) fn each(a: ByStart, b: ByStart, combine: impl Fn(f32, f32) -> f32) -> ByStart {
    let mut combined = a;
    for (own, other) in combined.iter_mut().zip(b) {
        *own = combine(*own, other);
    }
    combined
}

#[inline(always)]
pub(super) fn least(costs: ByStart) -> f32 {
    costs.into_iter().fold(f32::INFINITY, lesser)
}
