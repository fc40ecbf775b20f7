//! What a dispatcher can do to a day. Times are as typed.

use serde::Deserialize;

use super::jobs::NewJob;
use super::{Day, Settings};
use crate::clock::Clock;
use crate::refusal::Refusal;

#[derive(Debug, Deserialize)]
#[serde(tag = "kind", rename_all = "snake_case", deny_unknown_fields)]
pub enum Edit {
    Delay {
        job: String,
        minutes: f64,
    },
    Rebook {
        job: String,
        at: String,
    },
    Add(NewJob),
    Cancel {
        job: String,
    },
    Started {
        job: String,
        at: String,
    },
    Ended {
        job: String,
        at: String,
    },
    HandOver {
        job: String,
    },
    TakeBack {
        job: String,
    },
    /// Pins a job to a tug, in place of another if one is named.
    Pin {
        job: String,
        tug: String,
        instead_of: Option<String>,
    },
    Unpin {
        job: String,
    },
    TakeOut {
        tug: String,
        at: String,
    },
    PutBack {
        tug: String,
    },
    AddBreak {
        tug: String,
        at: String,
        minutes: f64,
        window_min: f64,
    },
    DropBreak {
        tug: String,
        index: usize,
    },
    Settings {
        settings: Settings,
    },
    SearchAgain,
}

impl Edit {
    /// The job that this edit would give other tugs, which it is too late for once the job has begun.
    pub fn reassigned_job(&self) -> Option<&str> {
        match self {
            Self::Pin { job, .. } | Self::HandOver { job } => Some(job),
            _ => None,
        }
    }

    /// Whether the whole day is to be reconsidered, which deserves the full time of a search.
    pub fn is_thorough(&self) -> bool {
        matches!(self, Self::Settings { .. } | Self::SearchAgain)
    }

    /// Changes the day, and says in a few words what was done. After an error the day must be dropped.
    pub fn apply(self, day: &mut Day, clock: &Clock) -> Result<String, Refusal> {
        match self {
            Self::Delay { job, minutes } => day.delay(&job, minutes, clock),
            Self::Rebook { job, at } => day.rebook(&job, clock.read(&at)?, clock),
            Self::Add(job) => day.add(job, clock),
            Self::Cancel { job } => day.cancel(&job),
            Self::Started { job, at } => day.report_start(&job, clock.read_past(&at)?, clock),
            Self::Ended { job, at } => day.report_end(&job, clock.read_past(&at)?, clock),
            Self::HandOver { job } => day.hand_over(&job),
            Self::TakeBack { job } => day.take_back(&job),
            Self::Pin { job, tug, instead_of } => day.pin(&job, &tug, instead_of.as_deref()),
            Self::Unpin { job } => day.unpin(&job),
            Self::TakeOut { tug, at } => day.take_out(&tug, clock.read(&at)?, clock),
            Self::PutBack { tug } => day.put_back(&tug),
            Self::AddBreak { tug, at, minutes, window_min } => {
                day.add_break(&tug, clock.read(&at)?, minutes, window_min, clock)
            }
            Self::DropBreak { tug, index } => day.drop_break(&tug, index, clock),
            Self::Settings { settings } => {
                day.settings = settings;
                Ok("New settings".to_owned())
            }
            Self::SearchAgain => Ok("Search again".to_owned()),
        }
    }
}
