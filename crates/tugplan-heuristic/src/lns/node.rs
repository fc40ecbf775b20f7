//! One link of a route.

use tugplan_core::{TaskId, TugId};

use super::link::Position;
use crate::legs::Leg;

/// An index into a state's nodes. The first ones are the heads of the tugs' routes, in their order.
pub(super) type NodeId = usize;

/// An index that may be missing. It is stored short, since every iteration copies all nodes.
#[derive(Debug, Clone, Copy)]
pub(super) struct Slot(u32);

impl Slot {
    pub const EMPTY: Self = Self(u32::MAX);

    #[inline]
    pub fn of(index: Option<usize>) -> Self {
        index.map_or(Self::EMPTY, |index| Self(index as u32))
    }

    #[inline]
    pub fn get(self) -> Option<usize> {
        (self.0 != u32::MAX).then_some(self.0 as usize)
    }
}

/// A job, or the head of a tug's route, which stands for its outset.
#[derive(Debug, Clone, Copy)]
pub(super) struct Node {
    /// The earliest minute at which the tug is free after it; infinite in a spare node.
    pub end: f64,
    /// The latest start that keeps all later jobs in time.
    pub latest: f64,
    /// Sailing minutes on to the next job, or to the end of the day.
    pub onward: f64,
    pub task: Slot,
    pub next: Slot,
    pub tug: u32,
    pub previous: u32,
    /// The next job of the same task, in a ring.
    pub mate: u32,
    /// The way on.
    pub leg: Leg,
    /// The breaks that the tug has taken by now.
    pub breaks_taken: u8,
}

impl Node {
    pub const SPARE: Self = Self {
        end: f64::INFINITY,
        latest: f64::INFINITY,
        onward: 0.0,
        task: Slot::EMPTY,
        next: Slot::EMPTY,
        tug: 0,
        previous: 0,
        mate: 0,
        leg: Leg::THROUGH_BASE,
        breaks_taken: 0,
    };

    #[inline]
    pub fn task(&self) -> Option<TaskId> {
        self.task.get()
    }

    #[inline]
    pub fn next(&self) -> Option<NodeId> {
        self.next.get()
    }

    #[inline]
    pub fn tug(&self) -> TugId {
        self.tug as usize
    }

    #[inline]
    pub fn previous(&self) -> NodeId {
        self.previous as usize
    }

    #[inline]
    pub fn mate(&self) -> NodeId {
        self.mate as usize
    }

    #[inline]
    pub fn position(&self) -> Position {
        Position { tug: self.tug(), task: self.task(), free: self.end }
    }

    /// The breaks that the tug takes on its way on.
    #[inline]
    pub fn breaks_on_the_way(&self) -> std::ops::Range<usize> {
        self.breaks_taken.into()..(self.breaks_taken + self.leg.breaks).into()
    }
}
