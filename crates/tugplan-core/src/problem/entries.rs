//! The ways on from the state of the fleet: to a tug's next task, or to its rest.

use super::{Course, Problem, Slot, TIME_NOISE, Way, Ways};
use crate::{BaseId, Speed, TaskId, TugId};

/// One way in which a task can be a tug's next.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Entry {
    pub way: Way,
    pub arrival: f64,
    pub buffer: f64,
    /// The minutes from the last base on the way. A duty that is yet to begin has begun by then.
    pub approach: f64,
}

impl Problem {
    /// The stage of its breaks that a tug has reached, with one that it is taking.
    #[inline]
    pub fn breaks_taken(&self, tug: TugId) -> usize {
        self.state.tugs[tug].breaks_taken
    }

    /// The earliest that a tug can cruise to a task as the first job of its day, its breaks and the window aside.
    #[inline]
    pub fn first_arrival(&self, tug: TugId, task: TaskId) -> f64 {
        let way = self.way_from_base(tug, self.tugs()[tug].base, task, Speed::Cruise);
        self.tugs()[tug].available_from + if self.rules.first_leg { way.minutes } else { 0.0 }
    }

    fn usual_minutes_to_base(&self, tug: TugId, base: BaseId) -> f64 {
        let state = &self.state.tugs[tug];
        if state.moored_at == Some(base) { 0.0 } else { self.instance.sailing_minutes(state.km.to_bases[base]) }
    }

    /// Minutes from where a tug is to a base.
    pub fn minutes_to_base(&self, tug: TugId, base: BaseId, speed: Speed) -> f64 {
        self.pace(tug, speed) * self.usual_minutes_to_base(tug, base)
    }

    /// The minute from which a tug can rest at its own base. Where it lies there, its hours do not count.
    pub fn soonest_rest(&self, tug: TugId, speed: Speed) -> f64 {
        let (state, own) = (&self.state.tugs[tug], self.tugs()[tug].base);
        if state.moored_at == Some(own) {
            state.rests_from
        } else {
            state.ready + self.minutes_to_base(tug, own, speed)
        }
    }

    /// The base through which a tug that is afloat is soonest at a task, and the minutes at the instance's speed.
    fn first_base(&self, tug: TugId, task: TaskId) -> (BaseId, f64) {
        let through = |base: BaseId| (base, self.usual_minutes_to_base(tug, base) + self.onward_minutes(base, task));
        (0..self.base_count()).map(through).min_by(|a, b| a.1.total_cmp(&b.1)).unwrap_or((0, f64::INFINITY))
    }

    pub(super) fn way_from_afloat(&self, tug: TugId, task: TaskId, course: Course) -> Way {
        let straight = || self.instance.sailing_minutes(self.state.tugs[tug].km.to_tasks[task]);
        self.sailing(tug, course, if course.through_base { self.first_base(tug, task).1 } else { straight() })
    }

    /// The ways in which a task can be a tug's next: those without a break first, at each speed the shortest first.
    pub fn entries(&self, tug: TugId, slot: Slot, wanted: Ways) -> Vec<Entry> {
        let (state, own, task) = (&self.state.tugs[tug], self.tugs()[tug].base, slot.task);
        let buffer = |course: Course| {
            state.last_end.map_or(0.0, |ended| self.buffer(ended, course.through_base || state.has_been_moored, slot))
        };
        let sailing = |way: Way| {
            let arrival = state.ready + if self.rules.first_leg { way.minutes } else { 0.0 };
            Entry { way, arrival, buffer: buffer(way.course), approach: way.minutes }
        };
        let mut entries = Vec::new();
        if let Some(base) = state.moored_at {
            entries.extend(self.speeds(tug).map(|speed| sailing(self.way_from_base(tug, base, task, speed))));
        } else {
            let [straight, through] =
                [Course::STRAIGHT, Course::THROUGH_BASE].map(|it| self.way_from_afloat(tug, task, it).minutes);
            let spare = self.window(slot).earliest - state.spare_from;
            let is_allowed = state.may_wait_for == Some(task) || self.allows_wait(spare, straight, through);
            let earns_more = buffer(Course::THROUGH_BASE) > buffer(Course::STRAIGHT);
            let goes_straight = is_allowed && (straight < through || (straight == through && !earns_more));
            let goes_through = !goes_straight || (earns_more && wanted == Ways::AlsoForBuffer);
            let courses = [goes_straight.then_some(Course::STRAIGHT), goes_through.then_some(Course::THROUGH_BASE)];
            for speed in self.speeds(tug) {
                entries.extend(
                    courses.iter().flatten().map(|course| sailing(self.way_from_afloat(tug, task, course.at(speed)))),
                );
            }
        }
        for speed in self.speeds(tug) {
            for next in self.stages_after(tug, state.breaks_taken) {
                let (stay, moored) = (self.stay(tug, state.breaks_taken..next), self.soonest_rest(tug, speed));
                if moored <= stay.moored_by + TIME_NOISE {
                    let course = Course { through_base: true, speed, breaks: (next - state.breaks_taken) as u8 };
                    let way = self.sailing(
                        tug,
                        course,
                        self.usual_minutes_to_base(tug, own) + self.onward_minutes(own, task),
                    );
                    let approach = self.way_from_base(tug, own, task, speed).minutes;
                    entries.push(Entry {
                        way,
                        arrival: stay.end(moored).max(state.ready) + approach,
                        buffer: buffer(course),
                        approach,
                    });
                }
            }
        }
        entries
    }

    /// The base to which a tug first sails on an entry, as [`crate::Job::via`].
    pub fn via(&self, tug: TugId, course: Course, task: TaskId) -> Option<BaseId> {
        let (moored_at, own) = (self.state.tugs[tug].moored_at, self.tugs()[tug].base);
        match moored_at {
            _ if course.breaks > 0 => Some(own).filter(|_| moored_at != Some(own)),
            None if course.through_base => Some(self.first_base(tug, task).0),
            _ => None,
        }
    }

    /// The base where a tug must end its day even without a further job, as it has been out.
    fn due_base(&self, tug: TugId) -> Option<BaseId> {
        self.end_base(tug).filter(|_| self.state.tugs[tug].has_sailed)
    }

    /// The base where a tug ends its day if it gets no further job.
    pub fn resting_place(&self, tug: TugId) -> BaseId {
        let (state, own) = (&self.state.tugs[tug], self.tugs()[tug].base);
        if self.owes_breaks(tug, state.breaks_taken) {
            return own;
        }
        let km = &state.km.to_bases;
        let nearest = || (0..km.len()).min_by(|&a, &b| km[a].total_cmp(&km[b]));
        self.due_base(tug).or(state.moored_at).or_else(nearest).unwrap_or(own)
    }

    /// Whether a tug owes a break at its own base, and must then end its day at another.
    pub fn needs_a_job_to_end(&self, tug: TugId) -> bool {
        self.due_base(tug).is_some_and(|due| due != self.resting_place(tug))
    }

    /// The way there; `None` if it would be too late for a break, or a break would keep it from its end base.
    pub fn way_to_rest(&self, tug: TugId) -> Option<Way> {
        let base = self.resting_place(tug);
        let is_in_time =
            self.soonest_rest(tug, Speed::Cruise) <= self.break_deadline(tug, self.breaks_taken(tug)) + TIME_NOISE;
        let way = self.sailing(tug, Course::THROUGH_BASE, self.usual_minutes_to_base(tug, base));
        (is_in_time && !self.needs_a_job_to_end(tug)).then_some(way)
    }
}
