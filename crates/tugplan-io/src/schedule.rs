//! A plan as a dispatcher reads it.

use tugplan_core::check::{Call, Span, Verdict, Voyage};
use tugplan_core::logbook::Logbook;
use tugplan_core::sailed::{Doing, Position};
use tugplan_core::text::{printable, short};
use tugplan_core::{Hire, InputError, Instance, Job, Plan, Problem, Speed, TaskId, Tug, TugId};

use crate::bill::bill_table;
use crate::summary::{changes_table, payoff_table, scores_text, status_line};
use crate::{Cell, Table, table};

/// A plan together with its day, under the rules and parameters that the plan records.
pub struct Schedule<'a> {
    pub(crate) plan: &'a Plan,
    /// The day with what is left of interrupted tasks.
    pub(crate) problem: Problem,
    /// The instance's tugs, and then those that have left the fleet.
    pub(crate) tugs: Vec<Tug>,
    pub(crate) voyages: Vec<Voyage>,
    pub(crate) verdict: Verdict,
    /// The instance as it is written.
    pub(crate) day: Instance,
    unserved: Vec<TaskId>,
    pub(crate) hired: Vec<Hire>,
}

/// A line of a tug's day.
enum Entry<'a> {
    Job {
        call: &'a Call,
        /// Its time at the base that follows, if it has another job.
        stay: Option<Span>,
    },
    Break(Span),
    /// Work or sailing that the tug's route does not say.
    Recorded {
        position: &'a Position,
        /// When it set out for it.
        left: f64,
        /// With the way there.
        fuel_kg: f64,
    },
}

impl<'a> Schedule<'a> {
    pub fn new(instance: &Instance, plan: &'a Plan) -> Result<Self, InputError> {
        let logbook = Logbook::new(instance, plan)?;
        let (voyages, verdict) = (logbook.voyages(), logbook.verdict());
        let problem = Problem::new(&logbook.day, plan.rules, plan.parameters);
        Ok(Self {
            plan,
            problem,
            tugs: logbook.tugs,
            voyages,
            verdict,
            day: instance.clone(),
            unserved: logbook.unserved,
            hired: logbook.hired,
        })
    }

    pub(crate) fn calls(&self) -> impl Iterator<Item = &Call> {
        self.voyages.iter().flat_map(|voyage| &voyage.calls)
    }

    /// Whether a tug leaves its base at all.
    pub fn is_out(&self, tug: TugId) -> bool {
        !self.voyages[tug].calls.is_empty() || self.recorded(tug).next().is_some()
    }

    /// What a tug did that took time, and that its route does not say.
    pub(crate) fn recorded(&self, tug: TugId) -> impl Iterator<Item = &Position> {
        let waypoints = self.voyages[tug].waypoints.iter();
        let takes_time = |span: Span| span.1 > span.0;
        let shown =
            waypoints.filter(move |(at, retreat)| takes_time(at.position.span()) || retreat.is_some_and(takes_time));
        shown.map(|(waypoint, _)| &waypoint.position)
    }

    /// When a tug set out for a job, which may have been before a replan found it there.
    pub(crate) fn leaves(&self, tug: TugId, call: &Call) -> f64 {
        let is_for_it =
            |position: &&Position| self.leads_to(tug, position).is_some_and(|to| to.job.task == call.job.task);
        self.recorded(tug).find(is_for_it).map_or(call.approach.0, |position| position.span().0)
    }

    /// The job that a recorded leg led to, if the tug did nothing else in between.
    pub(crate) fn leads_to(&self, tug: TugId, position: &Position) -> Option<&Call> {
        let voyage = &self.voyages[tug];
        let last =
            voyage.waypoints.iter().rfind(|(waypoint, _)| waypoint.position.after_jobs == position.after_jobs)?;
        let is_there = |call: &&Call| call.from_base.is_none() && call.approach.1 == call.approach.0;
        voyage
            .calls
            .get(position.after_jobs)
            .filter(is_there)
            .filter(|_| position.doing == Doing::Sailing && last.0.position == *position)
    }

    /// Minutes past the window.
    pub(crate) fn lateness(&self, call: &Call) -> f64 {
        self.problem.lateness(self.problem.slot_at(call.job.task, call.job.start), call.job.start)
    }

    /// At the plan's times, or as early as they fit if it gives none.
    pub(crate) fn breaks(&self, tug: TugId) -> Vec<Span> {
        let own = &self.tugs[tug];
        self.voyages[tug].breaks(own, &self.plan.break_begins(own)).into_iter().flatten().collect()
    }

    fn then(&self, call: &Call) -> &str {
        call.job.then_base.map_or("", |base| &self.day.bases()[base])
    }

    fn entries(&self, tug: TugId) -> Vec<Entry<'_>> {
        let calls = &self.voyages[tug].calls;
        let mut entries = Vec::new();
        for (position, call) in calls.iter().enumerate() {
            let left =
                self.voyages[tug].waypoints.iter().find(|(waypoint, _)| waypoint.position.after_jobs == position + 1);
            let leaves =
                left.map(|(left, _)| left.position.span().0).or(calls.get(position + 1).map(|next| next.approach.0));
            let stay = call.retreat.zip(leaves).map(|((_, moored), leaves)| (moored, leaves));
            entries.push(Entry::Job { call, stay: stay.filter(|(moored, leaves)| leaves - moored >= 0.5) });
        }
        if self.is_out(tug) {
            entries.extend(self.breaks(tug).into_iter().map(Entry::Break));
        }
        let mut recorded = self.recorded(tug).filter(|position| self.leads_to(tug, position).is_none()).peekable();
        while let Some(position) = recorded.next() {
            let is_approach = position.doing == Doing::Sailing && position.then_base.is_none();
            let work =
                recorded.next_if(|next| is_approach && next.doing != Doing::Sailing && next.task == position.task);
            let fuel_kg = position.fuel_kg + work.map_or(0.0, |work| work.fuel_kg);
            entries.push(Entry::Recorded { position: work.unwrap_or(position), left: position.span().0, fuel_kg });
        }
        let begins = |entry: &Entry| match entry {
            Entry::Job { call, .. } => call.job.start,
            Entry::Break((begin, _)) => *begin,
            Entry::Recorded { position, .. } => position.span().0,
        };
        entries.sort_by(|a, b| begins(a).total_cmp(&begins(b)));
        entries
    }

    fn note(&self, call: &Call) -> String {
        let task = &self.day.spec().tasks[call.job.task];
        let relief = self.plan.as_sailed.reliefs.iter().find(|relief| relief.task == task.id);
        let notes = [
            task.dynamic.then(|| "dynamic".to_owned()),
            task.started_min.or(task.ended_min).map(|_| "as reported".to_owned()),
            relief.map(|relief| format!("resumed without {}", relief.tugs_off.join(" and "))),
            (call.job.speed == Speed::Full).then(|| "at full speed".to_owned()),
            self.delay_note(call.job.task, call.job.start),
            (self.lateness(call) > 0.0).then(|| format!("LATE by {} min", short(self.lateness(call)))),
        ];
        notes.into_iter().flatten().collect::<Vec<_>>().join(", ")
    }

    /// Each tug's jobs and breaks in clock time, and then the tasks that have no tug.
    pub(crate) fn table(&self) -> Table {
        let clock = |minute: f64| self.day.clock(minute);
        let mut table = Table::new(["tug", "leave", "start", "end", "task", "then", "note"]);
        for (index, tug) in self.tugs.iter().enumerate() {
            let home = &self.day.bases()[tug.base];
            let mut name = match self.day.tugs().get(index) {
                Some(_) => format!("{} ({} HP, {home})", tug.id, tug.power_hp),
                None => format!("{} (no longer in the fleet)", tug.id),
            };
            for entry in self.entries(index) {
                let cells = match entry {
                    Entry::Job { call, stay } => {
                        let then = match (self.then(call), stay) {
                            ("", _) => "straight on".to_owned(),
                            (base, None) => format!("to {base}"),
                            (base, Some((moored, leaves))) => format!("at {base} {}-{}", clock(moored), clock(leaves)),
                        };
                        let task = self.day.tasks()[call.job.task].id.clone();
                        [
                            clock(self.leaves(index, call)),
                            clock(call.job.start),
                            clock(call.end),
                            task,
                            then,
                            self.note(call),
                        ]
                    }
                    Entry::Recorded { position, left, .. } => {
                        let (begin, end) = position.span();
                        let then =
                            position.then_base.as_ref().map_or("straight on".to_owned(), |base| format!("to {base}"));
                        let (start, what) = match (position.doing, &position.task) {
                            (Doing::Job | Doing::Part, Some(task)) => (clock(begin), task.clone()),
                            _ => (String::new(), format!("at {}", position.place)),
                        };
                        [clock(left), start, clock(end), what, then, recorded_note(position)]
                    }
                    Entry::Break((begin, end)) => [
                        String::new(),
                        clock(begin),
                        clock(end),
                        format!("break at {home}"),
                        String::new(),
                        String::new(),
                    ],
                };
                table.push([std::mem::take(&mut name)].into_iter().chain(cells).map(Cell::from));
            }
        }
        for &Hire { task, start } in &self.hired {
            let (end, note) =
                (start + self.problem.tasks[task].service, self.delay_note(task, start).unwrap_or_default());
            table.push(
                ["(hired)", "", &clock(start), &clock(end), &self.day.tasks()[task].id, "", &note].map(Cell::from),
            );
        }
        for task in self.unserved.iter().map(|&task| &self.day.tasks()[task]) {
            let note = format!("UNSERVED, needs {}", task.need);
            table.push(["(no tug)", "", &clock(task.earliest), "", &task.id, "", &note].map(Cell::from));
        }
        table
    }

    pub fn to_csv(&self) -> String {
        self.sheet().to_csv()
    }

    /// With tabs for the ships, the tugs' duty and any bill.
    pub fn to_xlsx(&self) -> Result<Vec<u8>, rust_xlsxwriter::XlsxError> {
        self.to_xlsx_with(&[])
    }

    pub fn to_xlsx_with(&self, more: &[(&str, &Table)]) -> Result<Vec<u8>, rust_xlsxwriter::XlsxError> {
        let (schedule, ships, duties) = (self.sheet(), self.ships(true), self.duties());
        let bill = self.verdict.bill.map(|bill| bill_table(&bill, &self.day));
        let mut tabs = vec![("schedule", &schedule), ("ships", &ships), ("duty", &duties)];
        tabs.extend(bill.as_ref().map(|bill| ("bill", bill)));
        tabs.extend(more);
        table::workbook_with_times(&tabs, &["leave", "start", "end", "booked"])
    }

    /// For a spreadsheet: a row per job, per break, which has no task, and per hired or unserved task, which has no tug.
    pub fn sheet(&self) -> Table {
        let mut table = Table::new([
            "tug",
            "task",
            "from",
            "to",
            "leave",
            "start",
            "end",
            "then_base",
            "start_min",
            "end_min",
            "late_min",
            "fuel_kg",
            "at_base_min",
            "note",
            "delay_min",
            "full_speed",
        ]);
        let mut push = |names: [&str; 4],
                        times: [Option<f64>; 3],
                        then: &str,
                        amounts: [Option<f64>; 3],
                        note: &str,
                        job: Option<Job>| {
            let stamps = times.map(|minute| minute.map(|minute| self.day.timestamp(minute)).unwrap_or_default());
            let numbers = times[1..].iter().chain(&amounts).map(|&number| Cell::number(number, 2));
            let texts = names.into_iter().chain(stamps.iter().map(String::as_str)).chain([then]);
            let delay = Cell::number(job.map(|job| self.delay(job.task, job.start)), 2);
            let speed = if job.is_some_and(|job| job.speed == Speed::Full) { "yes" } else { "" };
            table.push(texts.map(Cell::from).chain(numbers).chain([note.into(), delay, speed.into()]));
        };
        let names = |tug, task: TaskId| {
            let task = &self.day.spec().tasks[task];
            let from = task.from.as_deref().unwrap_or_default();
            [tug, task.id.as_str(), from, task.to.as_deref().unwrap_or(from)]
        };
        for (index, tug) in self.tugs.iter().enumerate() {
            for entry in self.entries(index) {
                match entry {
                    Entry::Job { call, stay } => {
                        let sailed = self
                            .recorded(index)
                            .filter(|at| self.leads_to(index, at).is_some_and(|to| to.job.task == call.job.task));
                        let fuel_kg = call.fuel_kg + sailed.map(|position| position.fuel_kg).sum::<f64>();
                        let times = [self.leaves(index, call), call.job.start, call.end].map(Some);
                        let amounts =
                            [Some(self.lateness(call)), Some(fuel_kg), stay.map(|(from, until)| until - from)];
                        push(
                            names(tug.id.as_str(), call.job.task),
                            times,
                            self.then(call),
                            amounts,
                            &self.note(call),
                            Some(call.job),
                        );
                    }
                    Entry::Recorded { position, left, fuel_kg } => {
                        let (begin, end) = position.span();
                        let own =
                            self.voyages[index].waypoints.iter().find(|(waypoint, _)| waypoint.position == *position);
                        let home = own.and_then(|(_, retreat)| *retreat).map_or(0.0, |(left, moored)| moored - left);
                        let is_light = position.doing == Doing::Sailing;
                        push(
                            [
                                &tug.id,
                                position.task.as_deref().filter(|_| !is_light).unwrap_or_default(),
                                "",
                                &position.place,
                            ],
                            [Some(left), Some(begin), Some(end)],
                            position.then_base.as_deref().unwrap_or_default(),
                            [None, Some(fuel_kg + tug.sailing_kg_per_min * home), None],
                            &recorded_note(position),
                            None,
                        );
                    }
                    Entry::Break((begin, end)) => {
                        let home = &self.day.bases()[tug.base];
                        push([&tug.id, "", home, home], [None, Some(begin), Some(end)], "", [None; 3], "break", None);
                    }
                }
            }
        }
        for &Hire { task, start } in &self.hired {
            let times = [None, Some(start), Some(start + self.problem.tasks[task].service)];
            push(names("", task), times, "", [None; 3], "hired", Some(Job::new(task, start, None)));
        }
        for &task in &self.unserved {
            push(names("", task), [None, Some(self.day.tasks()[task].earliest), None], "", [None; 3], "UNSERVED", None);
        }
        table
    }

    pub fn to_text(&self) -> String {
        let (plan, day) = (self.plan, &self.day);
        let name =
            Some(printable(&day.spec().name)).filter(|name| !name.is_empty()).unwrap_or_else(|| "Day".to_owned());
        let mut parts =
            vec![format!("{name}: {} tasks, {} tugs, {}\n", day.tasks().len(), day.tugs().len(), plan.rules)];
        let has_work = (0..self.tugs.len()).any(|tug| self.is_out(tug)) || !self.hired.is_empty();
        if has_work || !self.unserved.is_empty() {
            let idle = day.tugs().iter().zip(0..).filter(|&(_, tug)| !self.is_out(tug));
            let idle: Vec<String> = idle.map(|(tug, _)| printable(&tug.id)).collect();
            let idle_line = if idle.is_empty() { String::new() } else { format!("Idle: {}\n", idle.join(", ")) };
            parts.push(self.table().to_text() + &idle_line);
        }
        parts.extend(Some(self.duties()).filter(|duties| !duties.rows.is_empty()).map(|duties| duties.to_text()));
        parts.extend(plan.changes.as_deref().map(|changes| match changes {
            [] => "Nothing changes.\n".to_owned(),
            changes => format!("Changes\n{}", changes_table(changes, day).to_text()),
        }));
        parts.extend(plan.payoff.map(|payoff| format!("Payoff table\n{}", payoff_table(&payoff).to_text())));
        if let Some(scores) = plan.scores {
            parts.extend(self.verdict.bill.map(|bill| format!("Bill\n{}", bill_table(&bill, day).to_text())));
            let scores = scores_text(&scores, plan, &day.clock(scores.makespan_min));
            parts.push(format!("{scores}Delay     {}\n", self.delay_summary()));
        }
        let long_duty = self.long_duty_note();
        let notes = plan.notes.iter().chain(&long_duty).map(|note| ("Note", note));
        let remarks = plan.reasons.iter().map(|reason| ("Reason", reason)).chain(notes);
        let remarks: String = remarks.map(|(label, text)| format!("{label}: {}\n", printable(text))).collect();
        parts.push(format!("Status: {}\n{remarks}", status_line(plan)));
        parts.join("\n")
    }
}

pub(crate) fn recorded_note(position: &Position) -> String {
    match (position.doing, &position.task) {
        (Doing::Job, _) => "done, and no longer listed".to_owned(),
        (Doing::Part, _) => "interrupted".to_owned(),
        (Doing::Sailing, Some(task)) => format!("sailed for {task}"),
        (Doing::Sailing, None) => "moved".to_owned(),
    }
}
