//! `replan` against every plan with the same past.

use tugplan::{Objective, Plan, Rules, Status, TugSpec, WarmStart};

use crate::support::brute_force::{Costs, Day, Footing, Job, Leeway, Routes, Start, same_cost, same_costs};
use crate::support::cases::{Case, Dice, Practice};
use crate::support::claims::{cost_index, expect, is_proven_right};
use crate::support::days::{OBJECTIVES, SOLVERS, checked, solve};
use crate::support::property::property;

/// Where the old plan has brought a tug. It leaves a job as soon as that ends, and a base just in time.
fn footing(day: &Day, tug: usize, old: &Routes, now: f64) -> Footing {
    let jobs = &old[tug];
    let begun = jobs.iter().take_while(|job| job.start < now).count();
    let last = jobs[..begun].last();
    let has_left = last.is_some_and(|last| day.end(last) < now);
    let bound_for =
        jobs.get(begun).and_then(|next| match last.map_or(Some(day.tugs[tug].base), |last| last.then_base) {
            Some(base) => (next.start - day.from_base[base][next.task] < now).then_some((next.task, next.start)),
            None => last.filter(|_| has_left).map(|last| (next.task, day.end(last) + day.direct[last.task][next.task])),
        });
    let starts = day.break_starts(tug, jobs).unwrap();
    let breaks_taken = starts.iter().take_while(|&&start| start < now).count();
    let ends = starts.iter().zip(&day.tugs[tug].breaks).map(|(start, rest)| start + rest.duration);
    let rested = ends.take(breaks_taken).fold(now, f64::max);
    Footing { jobs: jobs[..begun].to_vec(), has_left, bound_for, breaks_taken, rested }
}

/// A moment just after or before something happens, so that tugs are under way, at work, resting and moored.
fn draw_moment(dice: &mut Dice, day: &Day, old: &Routes) -> f64 {
    let mut moments = Vec::new();
    for (tug, jobs) in old.iter().enumerate() {
        for job in jobs {
            moments.extend([job.start - 0.25, job.start + 0.25, day.end(job) + 0.25, job.start - 20.25]);
        }
        moments.extend(day.break_starts(tug, jobs).unwrap().iter().map(|start| start + 5.25));
    }
    let first = old.iter().flatten().map(|job| job.start).fold(f64::INFINITY, f64::min);
    // Early moments leave more to decide.
    let moment = if dice.chance(0.3) { first - 0.25 } else { dice.pick(&moments).min(dice.pick(&moments)) };
    moment.max(0.25)
}

/// Delays a task that no tug has set out for, or takes a tug out of service that is bound for none.
fn change(dice: &mut Dice, case: &mut Case, day: &Day, start: &Start) {
    let is_untouched = |task: usize| {
        start.tugs.iter().all(|tug| {
            tug.jobs.iter().all(|job| job.task != task) && tug.bound_for.is_none_or(|(next, _)| next != task)
        })
    };
    let (task, tug) = (dice.below(day.tasks.len()), dice.below(day.tugs.len()));
    match dice.below(3) {
        0 if is_untouched(task) => case.spec.tasks[task].earliest_min += dice.pick(&[10.0, 40.0, 90.0]),
        1 if start.tugs[tug].bound_for.is_none() => {
            let free = start.tugs[tug].jobs.last().map_or(day.tugs[tug].from, |last| day.end(last));
            case.spec.tugs[tug].available_until_min = Some(free.max(start.now).min(day.tugs[tug].until));
        }
        _ => {}
    }
}

/// How often a tug loses a task that it had.
fn changes(old: &Routes, new: &Routes) -> usize {
    let lost = |(old, new): (&Vec<Job>, &Vec<Job>)| {
        old.iter().filter(|job| new.iter().all(|kept| kept.task != job.task)).count()
    };
    old.iter().zip(new).map(lost).sum()
}

fn keeps_the_past(new: &Routes, start: &Start) -> bool {
    new.iter().zip(&start.tugs).all(|(jobs, footing)| {
        let (begun, rest) = jobs.split_at(footing.jobs.len().min(jobs.len()));
        let free_legs = usize::from(!footing.has_left);
        let is_same = |(position, (new, old)): (usize, (&Job, &Job))| {
            new.task == old.task
                && (new.start - old.start).abs() < 1e-6
                && (new.then_base == old.then_base || position + free_legs >= footing.jobs.len())
        };
        begun.len() == footing.jobs.len()
            && begun.iter().zip(&footing.jobs).enumerate().all(is_same)
            && rest.iter().all(|job| job.start >= start.now - 1e-6)
            && footing.bound_for.is_none_or(|(task, _)| rest.first().is_some_and(|next| next.task == task))
    })
}

/// Any plan may have been followed so far: one of tugplan's own, or a poor one from elsewhere.
fn draw_old_plan(dice: &mut Dice, case: &Case, day: &Day) -> Option<Plan> {
    if dice.chance(0.3) {
        let plan = solve(&case.instance(), &case.options(dice.pick(&OBJECTIVES[..3])));
        return plan.status.has_plan().then_some(plan);
    }
    let plans = day.plans(&day.morning(), Leeway::None);
    (!plans.is_empty()).then(|| day.plan_of(&dice.pick(&plans), case.parameters))
}

fn replans_right(dice: &mut Dice, mut case: Case) -> bool {
    let day = case.day();
    let Some(old_plan) = draw_old_plan(dice, &case, &day) else { return false };
    let old = day.routes_of(&old_plan);
    let now = draw_moment(dice, &day, &old);
    let start = Start { now, tugs: (0..old.len()).map(|tug| footing(&day, tug, &old, now)).collect() };
    change(dice, &mut case, &day, &start);

    let (instance, day) = (case.instance(), case.day());
    let plans = day.plans(&start, Leeway::None);
    let all: Vec<Costs> = plans.iter().map(|routes| day.costs(routes)).collect();
    let mut options = case.options(dice.pick(&[&OBJECTIVES[..], &[Objective::Fuel]].concat()));
    options.solver = if dice.chance(0.15) { dice.pick(SOLVERS) } else { SOLVERS[0] };
    options.warm_start = dice.pick(&[WarmStart::Lns, WarmStart::None, WarmStart::None]);
    options.counts_every_day_as_large = dice.chance(0.15);
    let context = format!(
        "at --now {now} --objective {} --solver {} {case}\nold: {}",
        options.objective,
        options.solver,
        serde_json::to_string(&old_plan).unwrap()
    );
    let new_plan = tugplan::replan(&instance, &old_plan, now, &options);
    let new_plan = checked(&instance, new_plan.unwrap_or_else(|error| panic!("{error} {context}")));
    expect(is_proven_right(&day, &all, &new_plan, None), &context);
    if new_plan.status == Status::Infeasible {
        let mut eased = day;
        eased.fairness = 1.0;
        super::reasons::clashes_are_true(&eased, &start, &new_plan, &context);
        return false;
    }

    let new = day.routes_of(&new_plan);
    assert!(keeps_the_past(&new, &start), "{new:?} {context}");
    let own = day.costs(&new);
    let is_equal = |costs: Costs| match cost_index(options.objective) {
        Some(index) => same_cost(index, costs[index], own[index]) && costs[index] <= own[index] + 1e-9 * own[0],
        None => same_costs(costs, own),
    };
    let equals = plans.iter().zip(&all).filter(|(_, costs)| is_equal(**costs));
    let fewest = equals.map(|(routes, _)| changes(&old, routes)).min();
    assert_eq!(Some(changes(&old, &new)), fewest, "the changes {context}");
    plans.len() > 1
}

fn under_port_rules(dice: &mut Dice) -> bool {
    let case = Case::tiny(dice, Rules::PORT);
    replans_right(dice, case)
}
property!(under_port_rules, quick: 200, long: 800, tested: 0.3);

fn under_rules_of_practice(dice: &mut Dice) -> bool {
    let added = Case::some_practice(dice);
    let case = Case::with_practice(dice, Rules::PORT, &added);
    replans_right(dice, case)
}
property!(under_rules_of_practice, quick: 150, long: 600, tested: 0.2);

fn with_breaks_taken_or_under_way(dice: &mut Dice) -> bool {
    let case = Case::with_practice(dice, Rules::PORT, &[Practice::Breaks]);
    replans_right(dice, case)
}
property!(with_breaks_taken_or_under_way, quick: 100, long: 400, tested: 0.25);

/// Tugs that differ only in where they set out are the easiest to mistake for each other.
fn with_like_tugs_from_unlike_bases(dice: &mut Dice) -> bool {
    let mut case = Case::sized(dice, Rules::PORT, 4, 2);
    let model = case.spec.tugs[0].clone();
    for (tug, base) in case.spec.tugs.iter_mut().zip(case.spec.bases.iter().cycle()) {
        *tug = TugSpec::new(&tug.id, 4000, base);
        tug.sailing_kg_per_min = model.sailing_kg_per_min;
        tug.working_kg_per_min = model.working_kg_per_min;
    }
    let first = case.spec.tasks.iter_mut().min_by(|a, b| a.earliest_min.total_cmp(&b.earliest_min)).unwrap();
    first.tugs = 2;
    replans_right(dice, case)
}
property!(with_like_tugs_from_unlike_bases, quick: 150, long: 500, tested: 0.3);

#[test]
fn no_plan_turns_back_a_tug_that_is_under_way() {
    with_breaks_taken_or_under_way(&mut Dice::new(70_870));
}

#[test]
fn a_break_that_a_short_cut_reaches_in_time_is_not_moved() {
    with_breaks_taken_or_under_way(&mut Dice::new(75_948));
}

#[test]
fn a_model_that_crashes_cbc_is_solved_another_way() {
    under_rules_of_practice(&mut Dice::new(70_899));
}
