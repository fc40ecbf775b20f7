//! Where and when each tug becomes free, and what it has done until then.

use super::{Problem, TIME_NOISE, TakenBreak, Way, Ways};
use crate::check::TOLERANCE_MIN;
use crate::{BaseId, Instance, Job, Routes, Scores, TaskId, TugId, check};

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Whereabouts {
    /// At a base, or on its way there.
    Base(BaseId),
    /// At the end of its last job, free to sail anywhere.
    EndOfJob,
    /// On its way to a task, which must be its next.
    BoundFor(TaskId),
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Origin {
    pub whereabouts: Whereabouts,
    /// The minute from which it is there and free.
    pub ready: f64,
}

/// The morning, or the moment of a replan.
#[derive(Debug, Clone, PartialEq)]
pub struct Outset {
    /// No open task or break starts earlier.
    pub now: f64,
    /// The jobs that are fixed. A task in here has its whole crew in here.
    pub past: Routes,
    /// By tug, the breaks that are over or under way.
    pub past_breaks: Vec<Vec<TakenBreak>>,
    pub origins: Vec<Origin>,
}

/// One way in which a task can be a tug's next.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Entry {
    pub way: Way,
    pub arrival: f64,
}

impl Outset {
    /// Every tug at its base, and nothing done.
    pub fn morning(instance: &Instance) -> Self {
        let origin = |tug: &crate::Tug| Origin { whereabouts: Whereabouts::Base(tug.base), ready: tug.available_from };
        Self {
            now: 0.0,
            past: vec![Vec::new(); instance.tugs().len()],
            past_breaks: vec![Vec::new(); instance.tugs().len()],
            origins: instance.tugs().iter().map(origin).collect(),
        }
    }
}

impl Problem {
    #[must_use]
    pub fn starting_from(mut self, outset: Outset) -> Self {
        self.is_fixed.fill(false);
        for job in outset.past.iter().flatten() {
            self.is_fixed[job.task] = true;
        }
        self.outset = outset;
        self
    }

    #[inline]
    pub fn outset(&self) -> &Outset {
        &self.outset
    }

    pub fn is_morning(&self) -> bool {
        self.outset == Outset::morning(&self.instance)
    }

    /// Whether routes leave the begun jobs and legs as they are, and put no other job into the past. The checker
    /// knows no outset, so it cannot tell.
    pub fn follows_outset(&self, routes: &Routes) -> bool {
        let Outset { now, past, origins, .. } = &self.outset;
        routes.iter().zip(past).zip(origins).all(|((jobs, past), origin)| {
            let Some((begun, open)) = jobs.split_at_checked(past.len()) else { return false };
            let is_same =
                |(new, old): (&Job, &Job)| new.task == old.task && (new.start - old.start).abs() <= TOLERANCE_MIN;
            let keeps_its_leg = match origin.whereabouts {
                Whereabouts::BoundFor(task) => open.first().is_some_and(|next| next.task == task),
                Whereabouts::Base(base) => begun.last().is_none_or(|last| last.then_base == Some(base)),
                Whereabouts::EndOfJob => true,
            };
            keeps_its_leg
                && begun.iter().zip(past).all(is_same)
                && open.iter().all(|job| job.start >= now - TOLERANCE_MIN)
        })
    }

    /// The breaks that a tug has taken, or is taking, at the outset.
    #[inline]
    pub fn breaks_taken(&self, tug: TugId) -> usize {
        self.outset.past_breaks[tug].len()
    }

    /// What the fixed jobs score, up to the end of each tug's last one.
    pub fn past_scores(&self) -> Scores {
        let mut past = self.outset.past.clone();
        if past.iter().all(Vec::is_empty) {
            return Scores::default();
        }
        for last in past.iter_mut().filter_map(|jobs| jobs.last_mut()) {
            last.then_base = None;
        }
        check(&self.instance, self.rules, &self.parameters, &past).scores
    }

    /// The earliest that a tug can begin `task` as the first job of its day, its breaks and the task's window aside.
    #[inline]
    pub fn first_arrival(&self, tug: TugId, task: TaskId) -> f64 {
        let tug = &self.tugs()[tug];
        tug.available_from + if self.rules.first_leg { self.from_base(tug.base, task) } else { 0.0 }
    }

    /// The minute from which a tug at its own base can begin a break. Before its first job, its hours do not count.
    fn may_rest_from(&self, tug: TugId) -> f64 {
        if self.outset.past[tug].is_empty() {
            self.outset.past_breaks[tug].last().map_or(0.0, |last| last.end).max(self.outset.now)
        } else {
            self.outset.origins[tug].ready
        }
    }

    /// The ways in which a task can be a tug's next: those without a break first, and then with one more each.
    /// Their minutes count from the end of its last job, or from its own base.
    pub fn entries(&self, tug: TugId, task: TaskId, wanted: Ways) -> Vec<Entry> {
        let Origin { whereabouts, ready } = self.outset.origins[tug];
        let (own_base, last) = (self.tugs()[tug].base, self.outset.past[tug].last());
        let as_planned = match last {
            Some(last) => Way::sailing(last.then_base.is_some(), self.leg(last.task, last.then_base, task)),
            None => Way::sailing(true, self.from_base(own_base, task)),
        };
        let taken = self.breaks_taken(tug);
        let further_breaks = (taken + 1..=self.break_count(tug)).map(|end| taken..end);
        match (whereabouts, last) {
            (Whereabouts::BoundFor(next), _) if next == task => vec![Entry { way: as_planned, arrival: ready }],
            (Whereabouts::Base(_), None) if !self.rules.first_leg => vec![Entry { way: as_planned, arrival: ready }],
            (Whereabouts::Base(base), _) => {
                let onward = self.from_base(base, task);
                let mut entries = vec![Entry { way: as_planned, arrival: ready + onward }];
                let moored = self.may_rest_from(tug);
                if base == own_base && moored <= self.break_deadline(tug, taken) + TIME_NOISE {
                    entries.extend(further_breaks.map(|breaks| Entry {
                        way: Way { breaks: breaks.len(), ..as_planned },
                        arrival: self.stay(tug, breaks).end(moored).max(ready) + onward,
                    }));
                }
                entries
            }
            (Whereabouts::EndOfJob, Some(last)) => {
                let resting = further_breaks.map(|breaks| self.resting_way(tug, breaks, last.task, Some(task)));
                let ways = self.ways(last.task, task, wanted).chain(resting);
                let in_time = ways.filter(|way| ready <= way.leave_by + TIME_NOISE);
                in_time.map(|way| Entry { way, arrival: way.arrival(ready) }).collect()
            }
            _ => Vec::new(),
        }
    }

    /// The way that a tug still goes if it gets no further job; `None` if it must have one.
    pub fn way_to_rest(&self, tug: TugId) -> Option<Way> {
        let Origin { whereabouts, ready } = self.outset.origins[tug];
        let taken = self.breaks_taken(tug);
        match (whereabouts, self.outset.past[tug].last()) {
            (Whereabouts::BoundFor(_), _) => None,
            (_, None) => Some(Way::sailing(true, 0.0)),
            (Whereabouts::Base(base), Some(last)) => {
                let can_rest = base == self.tugs()[tug].base && ready <= self.break_deadline(tug, taken) + TIME_NOISE;
                (can_rest || taken == self.break_count(tug)).then(|| Way::sailing(true, self.to_base(last.task, base)))
            }
            (Whereabouts::EndOfJob, Some(last)) => {
                Some(self.last_way(tug, taken, last.task)).filter(|way| ready <= way.leave_by + TIME_NOISE)
            }
        }
    }

    /// Where a tug stands at `now`, and which breaks it has begun, if it has begun the jobs `past` and was to go on
    /// to `next`. It leaves a job as soon as it ends, and a base just in time. `planned_breaks` are the begins that
    /// its plan gave its breaks, with 0 for one that the plan did not know. This problem must be the morning's.
    pub fn standing_at(
        &self,
        now: f64,
        tug: TugId,
        past: &[Job],
        next: Option<&Job>,
        planned_breaks: &[f64],
    ) -> (Origin, Vec<TakenBreak>) {
        let mut origin = self.origin_at(now, tug, past, next);
        let with_next: Vec<Job> = past.iter().chain(next).copied().collect();
        let as_planned = self.place_breaks(tug, &with_next, planned_breaks);
        // A tug that is still moored can finish a break that its next job would have cut short.
        let is_under_way = matches!(origin.whereabouts, Whereabouts::BoundFor(_));
        let if_it_stays = self.place_breaks(tug, if is_under_way { &with_next } else { past }, planned_breaks);
        let has_begun = |(index, taken): &(usize, TakenBreak)| {
            let is_settled =
                taken.end <= now || as_planned.get(*index) == Some(taken) || self.break_deadline(tug, *index) < now;
            taken.begin < now && taken.position <= past.len() && is_settled
        };
        let begun: Vec<TakenBreak> =
            if_it_stays.into_iter().enumerate().take_while(has_begun).map(|(_, taken)| taken).collect();
        origin.ready = origin.ready.max(begun.last().map_or(0.0, |last| last.end));
        // A plan cannot say a move between bases, so a tug that is due at its own is sent there from its last job.
        let is_due_at_own_base =
            self.place_breaks(tug, &with_next, &[]).len() < self.break_count(tug) && next.is_none();
        if is_due_at_own_base && matches!(origin.whereabouts, Whereabouts::Base(base) if base != self.tugs()[tug].base)
        {
            origin = Origin { whereabouts: Whereabouts::EndOfJob, ready: now };
        }
        (origin, begun)
    }

    fn origin_at(&self, now: f64, tug: TugId, past: &[Job], next: Option<&Job>) -> Origin {
        let own = &self.tugs()[tug];
        let free = past.last().map_or(own.available_from, |last| last.start + self.tasks[last.task].service);
        let base = past.last().map_or(Some(own.base), |last| last.then_base);
        let moored = past.last().zip(base).map_or(free, |(last, base)| free + self.to_base(last.task, base));
        let unbound = match base {
            Some(base) if past.is_empty() || free < now => {
                Origin { whereabouts: Whereabouts::Base(base), ready: moored.max(now) }
            }
            _ => Origin { whereabouts: Whereabouts::EndOfJob, ready: free.max(now) },
        };
        let Some(next) = next.filter(|_| free < now) else { return unbound };
        let (left, minutes, is_allowed) = match (base, past.last()) {
            (None, Some(last)) => {
                (free, self.direct(last.task, next.task), self.may_sail_straight(last.task, next.task))
            }
            _ => {
                let minutes = self.from_base(base.unwrap_or(own.base), next.task);
                ((next.start - minutes).max(moored), minutes, true)
            }
        };
        // A tug is released from the task that it was sailing to if the edited day no longer lets it serve there.
        let arrival = left + minutes;
        let end = arrival.max(self.tasks[next.task].earliest).max(now) + self.tasks[next.task].service;
        let may_serve = is_allowed && end <= own.available_until + TOLERANCE_MIN && self.bar(tug, next.task).is_none();
        if left < now && may_serve {
            Origin { whereabouts: Whereabouts::BoundFor(next.task), ready: arrival }
        } else {
            unbound
        }
    }
}
