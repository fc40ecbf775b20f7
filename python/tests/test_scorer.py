"""The crisp problem and its scorer."""

import itertools
import random

import numpy
import pytest
from support import INSTANCES, quay_day

import tugplan


def problem_of(tugs, tasks, **keywords):
    return tugplan.Problem(tugplan.Instance.from_dict(quay_day(tugs, tasks)), fairness=1, **keywords)


def rules_broken(score):
    return [(broken.rule, broken.tug, broken.task, broken.amount) for broken in score.violations]


def test_the_arrays_hold_the_crisp_day():
    tasks = [{"earliest_min": 100, "tugs": 2}, {"earliest_min": 300, "window_min": 60, "dynamic": True}]
    tasks[1] |= {"service_min": [10, 20, 30, 40], "without_tugs": ["T0"]}
    problem = problem_of([{}, {"available_from_min": 10, "available_until_min": 350}], tasks, alpha=1, max_wait=60)
    assert (problem.earliest_min, problem.latest_min, problem.service_min) == ((100, 300), (130, 320), (20, 40))
    assert (problem.tugs_needed, problem.least_crew, problem.dynamic) == ((2, 1), (2, 1), (False, True))
    assert problem.may_join == ((True, False), (True, True))
    assert (problem.first_arrival_min[1], problem.last_start_min[1]) == ((40, 40), (130, 310))
    assert (problem.direct_min[0][1], problem.sailing_min[0][1]) == (0, 60)
    assert [problem.allows_crew(0, crew) for crew in ([0, 1], [0], [1, 1])] == [True, False, False]
    arrays = problem.to_numpy()
    assert (arrays["from_base_min"].shape, arrays["to_base_min"].shape) == ((1, 2), (2, 1))
    assert (arrays["may_join"].dtype, arrays["power_hp"].tolist()) == (bool, [3000, 3000])


def test_a_crew_starts_when_its_last_tug_is_there():
    problem = problem_of([{}, {}], [{"earliest_min": 100}, {"earliest_min": 110, "window_min": 5, "tugs": 2}])
    score = problem.score([[0, 1], numpy.array([1])])
    assert score.starts == [[100, 120], [120]]
    assert (score.value, score.scores) == (300, (300, 0, 140))
    assert not score
    assert rules_broken(score) == [("window", 0, 1, 5), ("window", 1, 1, 5)]
    assert problem.plan([[0, 1], [1]]).status == "unknown"


def test_a_named_base_earns_buffer_and_the_wait_rule_asks_for_one():
    day = [{}], [{"earliest_min": 100}, {"earliest_min": 300, "window_min": 60, "dynamic": True}]
    assert problem_of(*day, objective="buffer").score([[0, 1]]).value == 0
    assert problem_of(*day, objective="buffer").score([[(0, 0), 1]]).value == 220
    capped = problem_of(*day, buffer_cap=True)
    assert rules_broken(capped.score([[(0, 0), 1]])) == [("buffer_cap", None, 1, 160)]
    waiting = problem_of(*day, max_wait=60)
    assert waiting.score([[0, 1]])[:2] == (True, 280)
    assert rules_broken(waiting.score([[(0, None), 1]])) == [("max_wait", 0, 1, 120)]


def test_tugs_that_wait_for_each_other_break_sync():
    problem = problem_of([{}, {}], [{"earliest_min": 100, "tugs": 2}] * 2)
    assert rules_broken(problem.score([[0, 1], [1, 0]])) == [("sync", 1, 0, 20), ("sync", 0, 1, 20)]
    assert "repeated_task" in [broken.rule for broken in problem.score([[0, 0, 1], [0, 1]]).violations]


def test_a_break_goes_where_it_fits():
    tug = {"breaks": [{"earliest_min": 150, "window_min": 60, "duration_min": 100}]}
    problem = problem_of([tug], [{"earliest_min": 100}, {"earliest_min": 270}])
    assert problem.score([[0, 1]])[:4] == (True, 280, (280, 0, 300), [[100, 280]])
    assert problem.plan([[0, 1]]).to_dict()["routes"][0]["breaks"] == [{"start_min": 150, "end_min": 250}]
    assert not problem.score([[(0, None), 1]]).valid


@pytest.mark.parametrize(
    ("routes", "path"),
    [
        ([[0]], "routes"),
        ({0: [0], 1: []}, "routes"),
        ([[0], 0], "routes[1]"),
        ([[0, 1], []], "routes[0][1]"),
        ([[-1], []], "routes[0][0]"),
        ([[], ["J0"]], "routes[1][0]"),
        ([[], [0.5]], "routes[1][0]"),
        ([[(0, 1)], []], "routes[0][0]"),
    ],
)
def test_bad_routes_are_named(routes, path):
    with pytest.raises(tugplan.InputError) as raised:
        problem_of([{}, {}], [{"earliest_min": 100}]).score(routes)
    assert raised.value.path == path


def every_set_of_routes(problem):
    tugs = range(problem.num_tugs)
    crews = [crew for size in tugs for crew in itertools.combinations(tugs, size + 1)]
    allowed = [[crew for crew in crews if problem.allows_crew(task, crew)] for task in range(problem.num_tasks)]
    for choice in itertools.product(*allowed):
        tasks_by_tug = [[task for task, crew in enumerate(choice) if tug in crew] for tug in tugs]
        yield from itertools.product(*map(itertools.permutations, tasks_by_tug))


def drawn_day(draw):
    def tug(index):
        rest = {"earliest_min": draw.randrange(300), "window_min": draw.choice([0, 60, 300]), "duration_min": 40}
        later = {"earliest_min": 400, "window_min": 200, "duration_min": draw.choice([30, 90])}
        breaks = [rest, later][: draw.randrange(3)]
        return {"id": f"T{index}", "power_hp": draw.choice([3000, 5000]), "base": draw.choice("AB"), "breaks": breaks}

    def task(index):
        times = {"earliest_min": draw.randrange(60, 600), "window_min": draw.choice([30, 120]), "service_min": 30}
        need = draw.choice([{}, {}, {"tugs": 2}, {"total_power_hp": 6000}, {"without_tugs": ["T0"]}])
        return {"id": f"J{index}", "from": draw.choice("ABCD"), "to": draw.choice("ABCD"), **times, **need}

    distances = [{"from": a, "to": b, "km": draw.randint(1, 8)} for a, b in itertools.combinations("ABCD", 2)]
    return tugplan.Instance(tugs=[*map(tug, range(3))], tasks=[*map(task, range(4))], place_distances=distances)


@pytest.mark.parametrize("seed", range(24))
def test_the_best_of_all_scored_routes_is_the_proven_optimum(seed):
    day = drawn_day(random.Random(seed))
    keywords = [{"rules": "practice"}, {"fairness": 1}, {"rules": "practice", "max_tugs": 2}][seed % 3]
    problem = tugplan.Problem(day, **keywords)
    best = min(filter(problem.score, every_set_of_routes(problem)), key=lambda r: problem.score(r).value, default=None)
    optimum = tugplan.solve(day, objective="fuel", threads=1, **keywords)
    if best is None:
        assert optimum.status == "infeasible"
    else:
        assert (optimum.status, optimum.value) == ("optimal", pytest.approx(problem.score(best).value))
        assert tugplan.check(day, problem.plan(best)).valid


@pytest.mark.parametrize("rules", ["port", "paper"])
def test_a_compromises_routes_score_its_value(rules):
    day = tugplan.Instance.read(INSTANCES / "reference/tiny-1.json")
    plan = tugplan.solve(day, rules=rules, threads=1)
    problem = tugplan.Problem(day, rules=rules, objective="compromise", ideal=plan.ideal, nadir=plan.nadir)
    score = problem.score(problem.routes_of(plan))
    assert (score.valid, score.value, score.scores) == (True, pytest.approx(plan.value), pytest.approx(plan.scores))
