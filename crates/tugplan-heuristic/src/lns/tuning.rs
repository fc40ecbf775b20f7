//! The values that steer the search. Costs are in typical jobs.

/// Searches that run side by side. The count is fixed so that the result does not depend on the threads.
pub const WORKERS: u64 = 2;
/// The workers meet this often at least, and the worse one then follows the better.
pub const MEETINGS: f64 = 8.0;
/// What a unit of breach counts when workers are compared, whose own strictness differs.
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

/// The temperature falls geometrically from the one to the other.
pub const HOTTEST: f64 = 0.15;
pub const COLDEST: f64 = 0.01;
/// The more tasks a day has over this many, the shorter are the legs of its good plans, and the cooler it begins.
pub const TASKS_AT_FULL_HEAT: f64 = 120.0;
/// However cool it begins, it ends at no more than this share of that.
pub const LEAST_COOLING: f64 = 0.2;
/// A compromise begins at this share of the heat, as its unit is the greatest of three.
pub const COMPROMISE_HEAT: f64 = 0.5;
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

/// A delay is charged this share of the price of the greatest, which it may become.
pub const WORST_WAIT_SHARE: f64 = 0.3;
/// The cost of pushing a job is followed for so many jobs of its route.
pub const PUSH_DEPTH: usize = 4;
/// How often a removed task takes a linked one with it, and how often the ruin is at a task that is hired out.
pub const LINKED_CHANCE: f64 = 0.8;
pub const AT_HIRED_CHANCE: f64 = 0.1;

pub const MOST_REMOVED: usize = 8;
/// Where crews are on average smaller than this, a route hardly ties down the others. More tasks are then removed at
/// once, and the search begins hotter by a factor, as in vehicle routing.
pub const LONE_CREW: f64 = 1.25;
pub const MOST_REMOVED_ALONE: usize = 12;
pub const HEAT_ALONE: f64 = 2.5;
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

/// From so many tasks, or where the goal has buffer in it, rounds on the flows repay their time.
pub const LEAST_TASKS_TO_REMIX: usize = 64;
/// The iterations between two such rounds, and the moves in one, both per task.
pub const ITERATIONS_PER_ROUND: u64 = 1;
pub const MOVES_PER_ROUND: usize = 4;
pub const MOVES_PER_GLANCE: usize = 64;
/// How often a move takes its kind of tug from another crew, where the useful kinds are, and not from the whole list.
pub const KIND_IN_USE_CHANCE: f64 = 0.5;
/// How often a timetable starts a task as early as it can, and how often as late. Those starts admit the most links.
pub const EXTREME_START_CHANCE: f64 = 0.25;
/// What the flows pay for leaving a tug without the job that it must have.
pub const STRANDED_COST: f64 = 100.0;

/// A draft takes as long as some tens of iterations per task, which a smaller day or a shorter search does not repay.
pub const LEAST_TASKS_TO_DRAFT: usize = 30;
pub const LEAST_ITERATIONS_TO_DRAFT: u64 = 15;
/// With more kinds, as in a real port's mixed fleet, ruin and recreate does better in that time.
pub const MOST_KINDS_TO_DRAFT: usize = 8;
pub const SWEEPS: usize = 100;
/// Where the time is too short for those, they get this share of it.
pub const DRAFT_TIME_SHARE: f64 = 0.6;
/// A draft weighs so many crews of a task, which cost at most this much more than its cheapest.
pub const CREWS_WEIGHED: usize = 8;
pub const CREW_MARGIN: f64 = 0.5;
pub const MOST_MIXES_TRIED: usize = 5000;
/// For each task and kind it weighs so many arcs in, so many out, and so many from the initial state. With half as many,
/// its plans are 2% dearer.
pub const ARCS_WEIGHED: usize = 12;
pub const FIRST_LEGS_WEIGHED: usize = 4;
pub const TIE_NOISE: f64 = 1e-3;
