"""Times the Python scorer on days of 25 tasks, and prints a Markdown table. Run it with scripts/python."""

import random
import statistics
import time
from collections.abc import Sequence
from pathlib import Path

import tugplan

INSTANCES = Path(__file__).resolve().parents[2] / "instances"
PLANS = 500
ROUNDS = 7

Routes = list[list[int]]


def one_move_away(problem: tugplan.Problem, best: Routes, draw: random.Random) -> Routes:
    """One job given to another tug, as a local search would try it."""
    routes = [list(route) for route in best]
    giver = draw.choice([route for route in routes if route])
    task = giver.pop(draw.randrange(len(giver)))
    taker = draw.choice([route for route in routes if task not in route])
    taker.append(task)
    taker.sort(key=lambda task: problem.earliest_min[task])
    return routes


def random_crews(problem: tugplan.Problem, draw: random.Random) -> Routes:
    """As in the first generation of a genetic algorithm."""
    routes: Routes = [[] for _ in range(problem.num_tugs)]
    for task in sorted(range(problem.num_tasks), key=lambda task: problem.earliest_min[task]):
        for tug in draw.sample(range(problem.num_tugs), problem.least_crew[task]):
            routes[tug].append(task)
    return routes


def plans_a_second(problem: tugplan.Problem, plans: Sequence[Routes]) -> float:
    rates = []
    for _ in range(ROUNDS):
        began = time.thread_time()
        for routes in plans:
            problem.score(routes)
        rates.append(len(plans) / (time.thread_time() - began))
    return statistics.median(rates)


def main() -> None:
    print("| Day | Plans | Violations a plan | Plans a second |\n| --- | --- | --: | --: |")
    for name in ("guangzhou-25", "sizes/size-21"):
        day = tugplan.Instance.read(INSTANCES / f"{name}.json")
        problem = tugplan.Problem(day)
        optimum = problem.routes_of(tugplan.solve(day, objective="fuel"))
        best = [[task for task, _ in route] for route in optimum]
        draw = random.Random(0)
        kinds = {
            "the optimum": [best] * PLANS,
            "one move from it": [one_move_away(problem, best, draw) for _ in range(PLANS)],
            "random crews": [random_crews(problem, draw) for _ in range(PLANS)],
        }
        for kind, plans in kinds.items():
            violations = statistics.mean(len(problem.score(routes).violations) for routes in plans)
            print(f"| {Path(name).name} | {kind} | {violations:.1f} | {plans_a_second(problem, plans):,.0f} |")


if __name__ == "__main__":
    main()
