"""PyVRP on a day that is a vehicle routing problem with time windows: one base, like tugs, and one tug to a task.

usage: routing.py INSTANCE SECONDS. A tug must sail a kilometre and burn a kilogram a minute. PyVRP uses one thread.
"""

import json
import sys
from pathlib import Path

import pyvrp
from pyvrp.stop import MaxRuntime

# PyVRP counts in whole numbers.
SCALE = 10


def main(path: str, seconds: str) -> None:
    day = json.loads(Path(path).read_text())
    model, km = pyvrp.Model(), day["distances_km"]
    places = [model.add_location(0, 0) for _ in range(1 + len(day["tasks"]))]
    model.add_depot(places[0])
    model.add_vehicle_type(num_available=len(day["tugs"]))
    for place, task in zip(places[1:], day["tasks"], strict=True):
        opens, width, service = (round(SCALE * task[key]) for key in ("earliest_min", "window_min", "service_min"))
        model.add_client(place, service_duration=service, tw_early=opens, tw_late=opens + width)
    from_tasks = ([home, *onward] for home, onward in zip(km["base_to_end"][0], km["end_to_start"], strict=True))
    for place, row in zip(places, [[0, *km["base_to_start"][0]], *from_tasks], strict=True):
        for other, length in zip(places, row, strict=True):
            model.add_edge(place, other, distance=round(SCALE * length), duration=round(SCALE * length))
    found = model.solve(MaxRuntime(float(seconds)), display=False)
    value = found.cost() / SCALE if found.is_feasible() else None
    print(json.dumps({"status": "unknown" if value is None else "feasible", "value": value, "bound": None}))


if __name__ == "__main__":
    main(*sys.argv[1:])
