//! The rules about time: sequence, windows, service, hours, duty, sync and the buffer cap.

use super::voyage::window_of;
use super::{Day, Rule, TOLERANCE_MIN, Violation, service};
use crate::text::short;
use crate::{Speed, TaskId, TugId};

pub(super) fn violations(day: &Day) -> Vec<Violation> {
    let mut found = Vec::new();
    let mut buffers = vec![0.0; day.crews.len()];
    for (tug, voyage) in day.fleet().iter().enumerate() {
        for (position, call) in voyage.calls.iter().enumerate() {
            job_violations(day, tug, position, &mut found);
            buffers[call.job.task] += call.buffer;
        }
        if voyage.end.moored_at.is_none() {
            let what = "ends its day without sailing to a base".to_owned();
            found.push(day.violation(Rule::EndAtBase, Some(tug), voyage.last_task, 1.0, what));
        }
        let own = &day.instance.tugs()[tug];
        let end_base = own.end_base.or(day.rules.end_at_home.then_some(own.base)).filter(|_| voyage.end.has_sailed);
        if let Some((wanted, base)) = end_base.zip(voyage.end.moored_at).filter(|(wanted, base)| wanted != base) {
            let what =
                format!("ends its day at {}, not at {}", day.instance.bases()[base], day.instance.bases()[wanted]);
            found.push(day.violation(Rule::EndBase, Some(tug), None, 1.0, what));
        }
    }
    for hire in day.hired {
        window_violations(day, None, hire.task, hire.start, &mut found);
        service_violation(day, hire.task, &mut found);
    }
    for (task, buffer) in buffers.into_iter().enumerate().filter(|&(task, _)| day.is_counted[task]) {
        task_violations(day, task, buffer, &mut found);
    }
    found
}

fn job_violations(day: &Day, tug_id: TugId, position: usize, found: &mut Vec<Violation>) {
    let (tug, call) = (&day.instance.tugs()[tug_id], &day.voyages[tug_id].calls[position]);
    let job = &call.job;
    let mut missed = |rule, minutes: f64, verb: &str, limit: &str, at: f64| {
        if minutes > TOLERANCE_MIN {
            let what = format!("{verb} {} min {limit} at {}", short(minutes), day.instance.clock(at));
            found.push(day.violation(rule, Some(tug_id), Some(job.task), minutes, what));
        }
    };
    let rule = match position {
        0 if tug.available_from > 0.0 || !day.rules.first_leg => Rule::Availability,
        0 => Rule::FirstLeg,
        _ => Rule::Sequence,
    };
    missed(rule, call.arrival - job.start, "starts", "before it can be there", call.arrival);
    if let Some((hour, most)) = call.on_duty.zip(tug.max_duty.or(day.rules.max_duty)) {
        let limit = format!("after its duty from {} ends", day.instance.clock(hour));
        missed(Rule::Duty, call.end - hour - most, "ends", &limit, hour + most);
    }
    if let Some(rested) = call.rested {
        missed(Rule::Duty, rested - call.approach.0, "leaves", "before its crew has rested", rested);
    }
    missed(Rule::Availability, call.end - tug.available_until, "ends", "after its hours end", tug.available_until);
    window_violations(day, Some(tug_id), job.task, job.start, found);
    if job.speed == Speed::Full && tug.full_speed.is_none() {
        let what = "is to come at full speed, but has none".to_owned();
        found.push(day.violation(Rule::FullSpeed, Some(tug_id), Some(job.task), 1.0, what));
    }
}

fn window_violations(day: &Day, tug: Option<TugId>, index: TaskId, start: f64, found: &mut Vec<Violation>) {
    let task = &day.instance.tasks()[index];
    let window = window_of(task, start);
    let (opens, closes) = (window.earliest_min, window.earliest_min + window.window_min);
    let (verb, time) = if task.dynamic { ("ends", start + day.services[index]) } else { ("starts", start) };
    let misses = [
        (opens - start, "starts", "before the window opens", opens),
        (time - closes - day.late_min, verb, "after the window closes", closes),
    ];
    for (minutes, verb, limit, at) in misses.into_iter().filter(|miss| miss.0 > TOLERANCE_MIN) {
        let what = format!("{verb} {} min {limit} at {}", short(minutes), day.instance.clock(at));
        found.push(day.violation(Rule::Window, tug, Some(index), minutes, what));
    }
}

fn service_violation(day: &Day, index: TaskId, found: &mut Vec<Violation>) {
    let (shortest, longest) = (day.services[index], service::longest(&day.instance.tasks()[index], day.parameters));
    if shortest - longest > TOLERANCE_MIN {
        let what = format!("must last at least {} min but at most {} min", short(shortest), short(longest));
        found.push(day.violation(Rule::Service, None, Some(index), shortest - longest, what));
    }
}

fn task_violations(day: &Day, index: TaskId, buffer: f64, found: &mut Vec<Violation>) {
    service_violation(day, index, found);
    let first = day.crews[index].iter().map(|&(_, start)| start).fold(f64::INFINITY, f64::min);
    for &(tug, start) in day.crews[index].iter().filter(|&&(_, start)| day.rules.sync && start - first > TOLERANCE_MIN)
    {
        let what = format!("starts {} min after the first tug of its crew", short(start - first));
        found.push(day.violation(Rule::Sync, Some(tug), Some(index), start - first, what));
    }
    let cap = day.instance.tugs().len() as f64 * day.instance.tasks()[index].window;
    if day.rules.buffer_cap && buffer - cap > TOLERANCE_MIN {
        let what = format!("has {} min of buffer, over the cap of {} min", short(buffer), short(cap));
        found.push(day.violation(Rule::BufferCap, None, Some(index), buffer - cap, what));
    }
}
