//! The search's tuning values. None of them can change an optimum, only the time to reach it.

/// The sizes from which a day counts as large.
#[derive(Debug, Clone, Copy)]
pub struct Sizes {
    /// With more tasks the tree seldom ends, so a good plan comes first.
    pub(crate) large_day: usize,
    /// With more arcs, the rounds of refinement work on a shortlist of them.
    pub(crate) many_arcs: usize,
    /// With more arcs per task in question, the tree stays under a ceiling on cost.
    pub(crate) arcs_per_task: usize,
    /// A smaller day gets the budgets of one of this size, which cost it little.
    pub(crate) middling_day: usize,
}

impl Sizes {
    pub const USUAL: Self = Self { large_day: 200, many_arcs: 150_000, arcs_per_task: 60, middling_day: 70 };
    /// Every day counts as large, so that tests reach that code on days that they can enumerate.
    pub const ALL_LARGE: Self = Self { large_day: 0, many_arcs: 0, arcs_per_task: 2, middling_day: 0 };
}

/// How far the first-order method solves an LP.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Precision {
    /// The relative gap at which it stops.
    pub accuracy: f64,
    pub sweeps: usize,
    /// Whether a tree may follow. It then ends on the duals that gave its bound, and has subtour cuts, whose many terms
    /// would slow down the refinement.
    pub is_for_a_tree: bool,
}

/// For an LP that only guides the refinement.
pub(crate) const COARSE: Precision = Precision { accuracy: 2e-3, sweeps: 8, is_for_a_tree: false };
/// For the LP whose duals rule out columns before the tree.
pub(crate) const FINE: Precision = Precision { accuracy: 1e-4, sweeps: 8, is_for_a_tree: true };
/// From half a middling day on, the tree gains more from better duals than further sweeps cost.
pub(crate) const FURTHER_FINE: Precision = Precision { sweeps: 16, ..FINE };
/// On a large day this LP may give the last bound, so both get more sweeps.
pub(crate) const LARGE_DAY_SWEEPS: usize = 3;
/// For the LP after a restart, which has changed little.
pub(crate) const AGAIN: Precision = Precision { accuracy: 1e-3, sweeps: 4, is_for_a_tree: true };
/// A limit on duty ties the two ends of the day together, which takes more steps to pass through the network.
pub(crate) const STEPS_UNDER_DUTY: usize = 240;
/// Less flow than this is a first-order solution's noise.
pub(crate) const IN_USE: f64 = 0.03;

/// The refinement ends after this many rounds, or when the last few have closed too little of the gap.
pub(crate) const MAX_ROUNDS: usize = 30;
pub(crate) const STALL_ROUNDS: usize = 3;
pub(crate) const STALL_SHARE: f64 = 0.02;
/// In that test the gap counts as at most this share of the bound, as the first plan may be poor.
pub(crate) const WIDEST_GAP: f64 = 0.01;
/// How many legs ahead the effect of a late start is followed.
pub(crate) const REFINE_DEPTH: usize = 4;
/// A start within these minutes of the beginning of its bucket is left to the big-M rows.
pub(crate) const SHORTEST_BUCKET: f64 = 0.01;
pub(crate) const MAX_BUCKETS: usize = 60;
/// The critical tasks of a flow without clocks, and how many of them before any solution asks for it.
pub(crate) const MOST_CRITICAL: usize = 5;
pub(crate) const MOST_CRITICAL_AT_FIRST: usize = 3;
/// Up to so many tasks, a day of wide windows is searched without buckets.
pub(crate) const FEW_LOOSE_TASKS: usize = 30;
/// The columns that may go to tasks with very many crews. Reduced costs rule nearly all of them out before the tree.
pub(crate) const ROOM_FOR_LONG_LISTS: usize = 50_000;
/// The arcs into and out of each task that a shortlist keeps for each set of like tugs.
pub(crate) const SHORTLIST_ARCS: usize = 8;
/// A tree may pause for a finer model after this many pivots, and each next one after so many times more.
pub(crate) const FIRST_PATIENCE: usize = 3000;
pub(crate) const PATIENCE_GROWTH: usize = 2;
/// For least fuel or cost, the root has found most breakpoints already.
pub(crate) const FIRST_PATIENCE_FOR_OUTLAY: usize = 30_000;
/// The growth after a tree that has not raised the bound.
pub(crate) const FRUITLESS_GROWTH: usize = 4;
/// It does if this share of its nodes ask for one breakpoint. The new model gets all but the rare ones.
pub(crate) const COMMON_REFINEMENT: f64 = 0.1;
pub(crate) const RARE_REFINEMENT: f64 = 0.02;
/// The rounds in which only some tasks are required, and the effort to fit in the rest after each.
pub(crate) const SCORING_ROUNDS: usize = 12;
pub(crate) const SCORING_TIME_SHARE: f64 = 0.5;
pub(crate) const FITTING_ITERATIONS: u64 = 10;
pub(crate) const FILLING_TRIES: usize = 16;
/// With pooled shifts the LP is slow to settle, so it gets fewer rounds, and a shortlist from this share of the arcs.
pub(crate) const POOLED_ROUNDS: usize = 10;
pub(crate) const POOLED_SHORTLIST_SHARE: f64 = 0.4;
/// The first search of the layers among a few legs gets this share of [`Sizes::arcs_per_task`], each next one twice as
/// many, and each this share of the time.
pub(crate) const FEW_LEGS_SHARE: f64 = 0.25;
pub(crate) const FEW_LEGS_TIME_SHARE: f64 = 0.35;
/// A cut that is broken by less is not worth its row.
pub(crate) const MIN_VIOLATION: f64 = 0.02;
pub(crate) const MIN_SUBTOUR_VIOLATION: f64 = 0.1;

/// Within this relative gap the best plan is most likely optimal, so no time goes to refining or to looking for a better one.
pub(crate) const NEARLY_CLOSED: f64 = 2e-4;
/// The crews per task, beyond the LP's and the best plan's, in each sub-MIP.
pub(crate) const FURTHER_CREWS: [usize; 2] = [0, 3];
/// The simplex iterations of a sub-MIP, per task.
pub(crate) const SUB_MIP_WORK: usize = 80;
/// So many times more for a compromise with a wide gap, whose tree is slow to reach any plan.
pub(crate) const LONG_SUB_MIP: usize = 6;
/// By this factor each ceiling is further above the LP's bound than the one before.
pub(crate) const CEILING_GROWTH: f64 = 1.45;
/// A ceiling is worth its own search only if the last search would have this many times its arcs.
pub(crate) const CEILING_SAVING: f64 = 1.6;
/// Nor is it, if it clears the bound by less than this share.
pub(crate) const LOWEST_CEILING: f64 = 1e-5;

/// In a dive, a value this near a whole number needs no rounding.
pub(crate) const NEARLY_WHOLE: f64 = 0.1;
pub(crate) const DIVE_ROUNDS: usize = 60;
/// Each round settles one in so many of the undecided crews, or else of the fractional arcs.
pub(crate) const DIVE_CREWS: usize = 5;
pub(crate) const DIVE_ARCS: usize = 4;
pub(crate) const DIVE_SWEEPS: usize = 2;
pub(crate) const DIVE_TIME_SHARE: f64 = 0.5;

/// The LNS that gives the first plan: iterations per task, and its share of the time.
pub(crate) const FIRST_PLAN_ITERATIONS: u64 = 20;
pub(crate) const FIRST_PLAN_TIME_SHARE: f64 = 0.1;
/// The LNS beside the refinement takes about as long as that: iterations per task, and on one thread its share of the time.
pub(crate) const BESIDE_ITERATIONS: u64 = 15;
pub(crate) const BESIDE_TIME_SHARE: f64 = 0.3;
/// While a tree is this far from a proof, LNS gets an iteration for every so many pivots, each time that they have
/// doubled from the first count on.
pub(crate) const WIDE_GAP: f64 = 0.015;
pub(crate) const PIVOTS_PER_ITERATION: u64 = 2;
pub(crate) const FIRST_LNS_ROUND: usize = 20_000;
/// A compromise spreads a small share of the fuel over its whole range, so its gaps are wider.
pub(crate) const WIDE_COMPROMISE_GAP: f64 = 0.03;
/// Half go to new starts. Where there are n of those, each has about n times this many iterations per task.
pub(crate) const FRESH_START_LENGTH: u64 = 20;
/// With this gap, it also gets them before the first tree.
pub(crate) const VERY_WIDE_GAP: f64 = 0.04;
/// A gap of n times those gives n squared times the iterations, up to this. Such a tree will hardly end, so the plan
/// is what counts. A day of 10 n tasks gets no more than that either, as a small one is proven anyway.
pub(crate) const MOST_LNS_BOOST: f64 = 16.0;
/// Within this gap after the dive, a large day's tree finds better plans than LNS does.
pub(crate) const NARROW_GAP: f64 = 0.005;
/// On a large day LNS gets the square of the tasks over this, per task.
pub(crate) const LARGE_DAY_DIVISOR: u64 = 60;
/// The share of the cooling that it skips after a dive, since a high temperature would undo the rounded routes.
pub(crate) const REPAIR_COOLING_SKIPPED: f64 = 0.6;
