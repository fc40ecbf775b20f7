//! The values that steer the search. Costs are in typical jobs.

/// Searches that run side by side. The count is fixed so that the result does not depend on the threads.
pub const LANES: u64 = 2;
/// The lanes meet this often at least, and the worse one then follows the better.
pub const MEETINGS: f64 = 8.0;
/// What a unit of breach counts when lanes are compared, whose own strictness differs.
pub const MEETING_STRICTNESS: f64 = 10.0;
pub const DEFAULT_ITERATIONS_PER_TASK: u64 = 3000;
/// The temperature falls, and better plans are reported, between batches: about so many, each of such a length.
pub const BATCHES: u64 = 200;
pub const SHORTEST_BATCH: u64 = 20;
pub const LONGEST_BATCH: u64 = 500;
/// Reading the clock costs about as much as a small day's iteration, so it is read once in so many.
pub const ITERATIONS_PER_GLANCE: u64 = 16;
/// The clock leads the cooling once it is this far ahead, so that a run with time to spare repeats.
pub const CLOCK_LAG: f64 = 1.02;

pub const HOTTEST: f64 = 0.15;
pub const COLDEST: f64 = 0.005;
/// A rise in energy that exchanges do not make good.
pub const HOPELESS: f64 = 3.0;

/// The price of a unit of breach rises with each iteration without a plan, and falls with each that has one.
pub const FIRST_STRICTNESS: f64 = 1.0;
pub const LEAST_STRICTNESS: f64 = 0.5;
pub const MOST_STRICTNESS: f64 = 50.0;
pub const TIGHTENING: f64 = 1.004;
pub const LOOSENING: f64 = 0.998;
/// A task without a crew is a breach of one, and of this for each tug that it lacks: worse than unfair jobs.
pub const BREACH_PER_MISSING_TUG: usize = 2;

/// A task's neighbours are the nearest by sailing minutes, with these weights for minutes of waiting and lateness.
pub const NEIGHBOURS: usize = 30;
pub const WAITING_WEIGHT: f64 = 0.1;
pub const LATENESS_WEIGHT: f64 = 0.5;

pub const MOST_REMOVED: usize = 5;
/// Freeing a tug may remove so many tasks more.
pub const FURTHER_REMOVED_FROM_ROUTE: usize = 4;
/// How often the ruin is at a task that breaks a rule, if there is one.
pub const AT_BREACH_CHANCE: f64 = 0.7;
/// How often a string is cut at a neighbour, and how often it grows by a job.
pub const STRING_CHANCE: f64 = 0.4;
pub const LONGER_STRING_CHANCE: f64 = 0.6;
/// A task at the same time as another is the nearest in time of so many drawn.
pub const DRAWS: usize = 6;
/// How often a forced exchange is of whole routes.
pub const WHOLE_ROUTES_CHANCE: f64 = 0.3;

/// Overlooking a good offer now and then lets a later task have that tug: how often, and by how much at most.
pub const NOISE_CHANCE: f64 = 0.15;
pub const NOISE: f64 = 0.3;

/// The changed nodes for which one iteration seeks an exchange, and the least gain that counts.
pub const MOST_EXCHANGE_TRIES: usize = 40;
pub const LEAST_GAIN: f64 = 1e-5;
/// Covers the rounding of single precision, in minutes.
pub const SLACK_MIN: f32 = 0.1;
