use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

/// When a search must end: at a deadline, or as soon as one of its flags is raised.
#[derive(Debug, Clone, Default)]
pub struct Stop {
    deadline: Option<Instant>,
    flags: Vec<Arc<AtomicBool>>,
}

impl Stop {
    pub fn never() -> Self {
        Self::default()
    }

    /// The same stop, but no later than `seconds` from now.
    #[must_use]
    pub fn within(&self, seconds: f64) -> Self {
        let own = Duration::try_from_secs_f64(seconds.max(0.0)).ok().and_then(|time| Instant::now().checked_add(time));
        Self { deadline: own.into_iter().chain(self.deadline).min(), flags: self.flags.clone() }
    }

    /// The same stop, but no later than when this share of the remaining time has passed.
    #[must_use]
    pub fn share(&self, share: f64) -> Self {
        self.within(self.seconds_left() * share)
    }

    /// The same stop, but also due once `flag` is raised.
    #[must_use]
    pub fn or_when(&self, flag: &Arc<AtomicBool>) -> Self {
        let mut stop = self.clone();
        stop.flags.push(Arc::clone(flag));
        stop
    }

    pub fn is_due(&self) -> bool {
        self.seconds_left() <= 0.0
    }

    /// Zero once a flag is raised; infinite without a deadline.
    pub fn seconds_left(&self) -> f64 {
        if self.flags.iter().any(|flag| flag.load(Ordering::Relaxed)) {
            return 0.0;
        }
        self.deadline.map_or(f64::INFINITY, |deadline| deadline.saturating_duration_since(Instant::now()).as_secs_f64())
    }
}
