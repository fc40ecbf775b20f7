//! One day on disk: a numbered file for each accepted change. None is ever rewritten; an undo is a new step too.

use std::sync::Arc;

use serde::{Deserialize, Serialize};
use tugplan_core::Plan;

use super::Folder;
use crate::day::Day;
use crate::refusal::Refusal;
use crate::search::ensure_sailable;

const FORMAT: &str = "tugplan-board/1";
const CLOCK_FORMAT: &str = "tugplan-board-clock/1";
const CLOCK_FILE: &str = "clock.json";

/// The whole day as it stood after one accepted change.
#[derive(Debug, Clone, Serialize, Deserialize)]
pub struct Step {
    format: String,
    /// The changes that are in force, oldest first.
    pub history: Vec<String>,
    /// The step that an undo returns to.
    pub undo_to: Option<u32>,
    pub day: Day,
    /// `None` until the day has its first plan.
    pub plan: Option<Plan>,
}

impl Step {
    pub fn new(day: Day, plan: Option<Plan>, history: Vec<String>, undo_to: Option<u32>) -> Self {
        Self { format: FORMAT.to_owned(), history, undo_to, day, plan }
    }
}

#[derive(Serialize, Deserialize)]
struct SavedClock {
    format: String,
    /// `None` while the board follows the computer's clock.
    set_min: Option<f64>,
}

/// The last step that can be read.
pub struct Latest {
    pub number: u32,
    pub step: Arc<Step>,
    /// What is wrong with any later ones.
    pub damage: Vec<String>,
}

enum Reading {
    Whole(Box<Step>),
    Damaged(String),
}

pub struct Logbook(Folder);

fn file_name(number: u32) -> String {
    format!("step-{number:05}.json")
}

impl Logbook {
    pub fn new(folder: Folder) -> Self {
        Self(folder)
    }

    fn numbers(&self) -> Result<Vec<u32>, Refusal> {
        Ok(self.0.numbers("step-", ".json")?)
    }

    /// Returns the new step's number.
    pub fn append(&self, step: &Step) -> Result<u32, Refusal> {
        let number = self.numbers()?.last().map_or(1, |last| last.saturating_add(1));
        self.0.write(&file_name(number), &serde_json::to_vec(step).map_err(std::io::Error::from)?)?;
        Ok(number)
    }

    pub fn step(&self, number: u32) -> Result<Step, Refusal> {
        match self.read(number)? {
            Reading::Whole(step) => Ok(*step),
            Reading::Damaged(cause) => Err(Refusal::BadInput(cause)),
        }
    }

    /// `None` if no step was ever written.
    pub fn latest(&self) -> Result<Option<Latest>, Refusal> {
        let mut damage = Vec::new();
        for number in self.numbers()?.into_iter().rev() {
            match self.read(number)? {
                Reading::Whole(step) => return Ok(Some(Latest { number, step: step.into(), damage })),
                Reading::Damaged(cause) => damage.push(cause),
            }
        }
        damage.into_iter().next().map_or(Ok(None), |cause| Err(Refusal::BadInput(cause)))
    }

    /// A later format is an error, not damage: going on from an older step would drop that version's work.
    fn read(&self, number: u32) -> Result<Reading, Refusal> {
        #[derive(Deserialize)]
        struct Header {
            format: String,
        }
        let name = file_name(number);
        let bytes = self.0.read(&name)?.unwrap_or_default();
        if let Ok(Header { format }) = serde_json::from_slice(&bytes)
            && format != FORMAT
        {
            return Err(Refusal::bad(format!("{name} has the format {format:?}, and this tugplan reads {FORMAT:?}")));
        }
        Ok(match checked(&bytes) {
            Ok(step) => Reading::Whole(Box::new(step)),
            Err(cause) => Reading::Damaged(format!("{name} is damaged: {cause}")),
        })
    }

    /// The minute that the dispatcher has set the day's clock to, if any.
    pub fn clock(&self) -> Result<Option<f64>, Refusal> {
        let saved = self.0.read(CLOCK_FILE)?.and_then(|bytes| serde_json::from_slice::<SavedClock>(&bytes).ok());
        Ok(saved.filter(|saved| saved.format == CLOCK_FORMAT).and_then(|saved| saved.set_min))
    }

    pub fn set_clock(&self, set_min: Option<f64>) -> Result<(), Refusal> {
        let saved = SavedClock { format: CLOCK_FORMAT.to_owned(), set_min };
        Ok(self.0.write(CLOCK_FILE, &serde_json::to_vec(&saved).map_err(std::io::Error::from)?)?)
    }
}

fn checked(bytes: &[u8]) -> Result<Step, Box<dyn std::error::Error>> {
    let step: Step = serde_json::from_slice(bytes)?;
    let instance = step.day.validated()?;
    step.day.settings.options()?;
    if let Some(plan) = &step.plan {
        ensure_sailable(&instance, plan)?;
    }
    Ok(step)
}
