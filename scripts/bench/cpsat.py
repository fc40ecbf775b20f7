"""Least fuel under port rules and the default parameters, by OR-Tools CP-SAT: the benchmark's rival.

Each tug has a circuit through its optional tasks, without the legs that the windows forbid, and with only the shortest
way between two tasks. Time is in hundredths of a minute, rounded in the solver's favour, and fuel in grams.

usage: cpsat.py INSTANCE SECONDS THREADS, for an instance with distance matrices and every field given.
"""

import json
import math
import sys
from dataclasses import dataclass
from itertools import pairwise
from pathlib import Path
from typing import Any

from ortools.sat.python import cp_model

TICKS = 100
GRAMS = 1000
FAIRNESS = 0.5

Json = dict[str, Any]


@dataclass
class Day:
    tugs: list[Json]
    tasks: list[Json]
    bases: list[str]
    from_base: list[list[float]]
    home: list[float]
    between: list[list[float]]

    def service(self, task: int) -> float:
        """At alpha = lambda, the trapezoid's third corner."""
        return float(self.tasks[task]["service_min"][2])

    def window(self, task: int) -> tuple[int, int]:
        spec = self.tasks[task]
        latest = spec["earliest_min"] + spec["window_min"] - (self.service(task) if spec["dynamic"] else 0)
        return math.floor(TICKS * spec["earliest_min"]), math.ceil(TICKS * latest)

    def least_crew(self, task: int) -> int:
        spec, powers = self.tasks[task], sorted((tug["power_hp"] for tug in self.tugs), reverse=True)
        power, strong = spec["min_power_hp"], spec["tugs_at_min_power"]
        sizes = range(spec["tugs"], len(powers) + 1)
        return next(
            n for n in sizes if sum(p >= power for p in powers[:n]) >= strong or sum(powers[:n]) > power * strong
        )


def read_day(path: Path) -> Day:
    spec = json.loads(path.read_text())
    out, back, direct = (
        [[60 * km / spec["speed_kmh"] for km in row] for row in spec["distances_km"][name]]
        for name in ("base_to_start", "base_to_end", "end_to_start")
    )
    tasks, bases = range(len(spec["tasks"])), range(len(spec["bases"]))
    between = [[min(direct[i][j], *(back[b][i] + out[b][j] for b in bases)) for j in tasks] for i in tasks]
    home = [min(back[b][i] for b in bases) for i in tasks]
    return Day(spec["tugs"], spec["tasks"], spec["bases"], out, home, between)


def add_route(
    model: cp_model.CpModel, day: Day, tug: Json, starts: list[cp_model.IntVar]
) -> tuple[list[cp_model.IntVar], cp_model.LinearExpr]:
    """Returns whether the tug serves each task, and its fuel."""
    depot, arcs, costs = len(day.tasks), [], []
    serves = [model.new_bool_var("") for _ in day.tasks]

    def add_leg(tail: int, head: int, minutes: float) -> cp_model.IntVar:
        leg = model.new_bool_var("")
        working = 0 if head == depot else tug["working_kg_per_min"] * day.service(head)
        arcs.append((tail, head, leg))
        costs.append(round(GRAMS * (tug["sailing_kg_per_min"] * minutes + working)))
        return leg

    add_leg(depot, depot, 0)
    for j, start in enumerate(starts):
        add_leg(j, depot, day.home[j])
        first = day.from_base[day.bases.index(tug["base"])][j]
        if math.floor(TICKS * first) <= day.window(j)[1]:
            model.add(start >= math.floor(TICKS * first)).only_enforce_if(add_leg(depot, j, first))
        for i, before in enumerate(starts):
            lead = math.floor(TICKS * (day.service(i) + day.between[i][j]))
            if i != j and day.window(i)[0] + lead <= day.window(j)[1]:
                leg = add_leg(i, j, day.between[i][j])
                if day.window(i)[1] + lead > day.window(j)[0]:
                    model.add(start >= before + lead).only_enforce_if(leg)
    fuel = cp_model.LinearExpr.weighted_sum([arc[2] for arc in arcs], costs)
    model.add_circuit([*arcs, *((j, j, ~served) for j, served in enumerate(serves))])
    return serves, fuel


def build(day: Day) -> cp_model.CpModel:
    model = cp_model.CpModel()
    starts = [model.new_int_var(*day.window(j), "") for j in range(len(day.tasks))]
    routes = [add_route(model, day, tug, starts) for tug in day.tugs]
    for j, task in enumerate(day.tasks):
        crew = [(tug["power_hp"], serves[j]) for tug, (serves, _) in zip(day.tugs, routes, strict=True)]
        power, strong, by_count = task["min_power_hp"], task["tugs_at_min_power"], model.new_bool_var("")
        model.add(sum(served for _, served in crew) == day.least_crew(j))
        model.add(sum(served for hp, served in crew if hp >= power) >= strong * by_count)
        model.add(sum(hp * served for hp, served in crew) >= (power * strong + 1) * (1 - by_count))
    asked, jobs = sum(task["tugs"] for task in day.tasks), sum(map(day.least_crew, range(len(day.tasks))))
    share = asked // len(day.tugs) / asked
    for serves, _ in routes:
        model.add_linear_constraint(
            sum(serves), math.ceil((share - FAIRNESS) * jobs), math.floor((share + FAIRNESS) * jobs)
        )
    # Of two identical tugs at one base, the first has no fewer jobs.
    alike = sorted((json.dumps({**tug, "id": ""}), index) for index, tug in enumerate(day.tugs))
    for (one, first), (other, second) in pairwise(alike):
        if one == other:
            model.add(sum(routes[first][0]) >= sum(routes[second][0]))
    model.minimize(sum(fuel for _, fuel in routes))
    return model


def main(path: str, seconds: str, threads: str) -> None:
    solver = cp_model.CpSolver()
    solver.parameters.max_time_in_seconds = float(seconds)
    solver.parameters.num_workers = int(threads)
    solver.parameters.relative_gap_limit = 1e-6
    status = solver.status_name(solver.solve(build(read_day(Path(path))))).lower()
    value = solver.objective_value / GRAMS if status in ("optimal", "feasible") else None
    print(json.dumps({"status": status, "value": value, "bound": solver.best_objective_bound / GRAMS}))


if __name__ == "__main__":
    main(*sys.argv[1:])
