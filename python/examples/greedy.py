"""A toy heuristic, measured against the proven optima on the paper's sizes: greedy.py [SIZE...]"""

import itertools
import random
import sys

import tugplan


def build(problem: tugplan.Problem, noise: random.Random) -> list[list[int]]:
    """Gives each task in turn the cheapest crew that can be there in time, with some noise on the costs."""
    routes: list[list[int]] = [[] for _ in range(problem.num_tugs)]
    free_at = [0.0] * problem.num_tugs
    for task in sorted(range(problem.num_tasks), key=lambda task: problem.earliest_min[task]):
        arrivals, costs = {}, {}
        for tug, route in enumerate(routes):
            sailing = problem.sailing_min[route[-1]][task] if route else problem.from_base_min[problem.base[tug]][task]
            arrivals[tug] = free_at[tug] + sailing if route else problem.first_arrival_min[tug][task]
            if arrivals[tug] <= problem.last_start_min[tug][task]:
                costs[tug] = sailing * problem.sailing_kg_per_min[tug] * noise.uniform(1, 1.5)
        crews = itertools.combinations(sorted(costs, key=costs.__getitem__), problem.least_crew[task])
        crew = next((crew for crew in crews if problem.allows_crew(task, crew)), ())
        start = max([problem.earliest_min[task], *(arrivals[tug] for tug in crew)])
        for tug in crew:
            routes[tug].append(task)
            free_at[tug] = start + problem.service_min[task]
    return routes


def greedy(problem: tugplan.Problem, seed: int) -> tugplan.Routes:
    """The best of fifty tries."""

    def cost(routes: tugplan.Routes) -> tuple[int, float]:
        score = problem.score(routes)
        return len(score.violations), score.scores.fuel_kg

    noise = random.Random(seed)
    return min((build(problem, noise) for _ in range(50)), key=cost)


if __name__ == "__main__":
    sizes = [int(size) for size in sys.argv[1:]] or range(1, 46)
    days = {f"size {size:02}": tugplan.generate(size) for size in sizes}
    print(tugplan.compare(days, [greedy, "tsd"]).summary)
