//! Limited duty from one date to the next. A plan gives each tug one duty, so a replan records those that are over.

use tugplan_core::check::TOLERANCE_MIN;
use tugplan_core::sailed::Duty;
use tugplan_core::{Problem, TugId};

use super::replay::Replayed;
use super::track::Track;

/// A tug's recorded duties, with those of its stops that lie before minute 0 and so leave the record.
pub(super) fn carried_over(track: &Track, recorded: &[Duty]) -> Vec<Duty> {
    let tug = &track.vessel.tug;
    let mut duties: Vec<Duty> = recorded.iter().filter(|duty| duty.tug == *tug).cloned().collect();
    for (left, ended) in track.eve().filter(|position| position.task.is_some()).map(|position| position.span()) {
        let earlier = duties.partition_point(|duty| duty.began_min <= left + TOLERANCE_MIN);
        match duties[..earlier].last_mut() {
            Some(duty) if !duty.is_over || left < duty.ended_min => duty.ended_min = duty.ended_min.max(ended),
            _ => {
                let began_min = Problem::last_duty_hour(left);
                duties.insert(earlier, Duty { tug: tug.clone(), began_min, ended_min: ended, is_over: false });
            }
        }
    }
    // Of those before minute 0, only the last can still bind.
    duties.split_off(duties.partition_point(|duty| duty.began_min < 0.0).saturating_sub(1))
}

/// Sends to rest the crews whose duty is of no more use, so that they can have another. Returns whether there was any.
pub(super) fn end_spent(problem: &Problem, so_far: &mut Replayed) -> bool {
    let duties = &mut so_far.past.as_sailed.duties;
    let mut has_ended = false;
    for (tug, orders) in so_far.ahead.iter().enumerate() {
        let Some(mut duty) = spent(problem, tug, !orders.is_empty()) else { continue };
        if let Some(index) = duties.iter().position(|open| open.tug == duty.tug && !open.is_over) {
            duty.ended_min = duty.ended_min.max(duties.remove(index).ended_min);
        }
        duties.push(duty);
        has_ended = true;
    }
    has_ended
}

/// A duty of today's date is kept while any job fits in it. One of an earlier date would cost the tug today's, so it
/// is kept only while the tug has orders or half of it is left.
fn spent(problem: &Problem, tug: TugId, has_orders: bool) -> Option<Duty> {
    let (own, state, now) = (&problem.tugs()[tug], &problem.state().tugs[tug], problem.state().now);
    let (began_min, limit, base) = (state.on_duty?, problem.max_duty(tug)?, state.moored_at?);
    let moored = if state.has_sailed { state.moored_since } else { began_min };
    let ended_min = state.last_end.map_or(moored, |end| end.max(moored));
    let duty = Duty { tug: own.id.clone(), began_min, ended_min, is_over: true };

    let open = || problem.open_tasks().into_iter().map(|task| &problem.tasks[task]);
    let has_next_date = problem.instance.spec().date.is_some() && open().any(|task| task.earliest >= duty.next_date());
    let has_room = open().any(|task| task.earliest.max(now) + task.service <= began_min + limit + TOLERANCE_MIN);
    let is_wanted = now < duty.next_date() || has_orders || now <= began_min + limit / 2.0;
    let may_rest_here = problem.resting_place(tug) == base || now >= duty.next_date();
    (has_next_date && may_rest_here && !(has_room && is_wanted)).then_some(duty)
}
