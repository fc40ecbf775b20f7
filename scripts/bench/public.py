"""Three public benchmarks of routing and scheduling, as days of tugs. A kilogram of fuel is a unit of their cost."""

import csv
import gzip
import json
import math
import sys
from collections.abc import Iterable
from graphlib import TopologicalSorter
from pathlib import Path

from days import Instance
from measure import FUEL, Bench, Result, measure, print_table

ANY_SHARE = ("--fairness", "1")
# No depot is further than this from a trip, and no window is wide enough to sail the length that forbids a leg.
FIRST_TRIP_MIN, FORBIDDEN_KM = 7000, 100_000
MOST_LATE_MIN = 400
PYVRP_SECONDS = 10


def tug(name: str, base: str) -> Instance:
    return {"id": name, "power_hp": 1000, "base": base, "sailing_kg_per_min": 1, "working_kg_per_min": 0}


def day(tugs: list[Instance], tasks: list[Instance], km: list[list[float]]) -> Instance:
    """The rows and columns of `km` are the bases and then the tasks. A tug sails a kilometre a minute."""
    bases = list(dict.fromkeys(own["base"] for own in tugs))
    count = len(bases)
    distances = {
        "base_to_start": [row[count:] for row in km[:count]],
        "base_to_end": [[row[base] for row in km[count:]] for base in range(count)],
        "end_to_start": [row[count:] for row in km[count:]],
    }
    named = {"bases": bases, "tugs": tugs, "tasks": tasks, "distances_km": distances}
    return {"format": "tugplan-instance/1", "speed_kmh": 60, **named}


def read_depots(path: Path) -> Instance:
    """The file says only which trip may follow which, so each gets a start that allows just those."""
    depots, trips, *numbers = map(int, gzip.decompress(path.read_bytes()).split())
    size = depots + trips
    costs = [numbers[depots + row * size :][:size] for row in range(size)]
    before = {to: [trip for trip in range(depots, size) if costs[trip][to] >= 0] for to in range(depots, size)}
    starts: dict[int, int] = {}
    for to in TopologicalSorter(before).static_order():
        starts[to] = max((starts[trip] + 1 + costs[trip][to] for trip in before[to]), default=FIRST_TRIP_MIN)
    tugs = [tug(f"D{depot}-{number}", f"D{depot}") for depot in range(depots) for number in range(numbers[depot])]
    tasks = [{"id": f"T{trip}", "earliest_min": starts[trip], "window_min": 0, "service_min": 1} for trip in before]
    return day(tugs, tasks, [[cost if cost >= 0 else FORBIDDEN_KM for cost in row] for row in costs])


def read_homecare(path: Path) -> Instance:
    given = json.loads(gzip.decompress(path.read_bytes()))
    tasks: list[Instance] = []
    places = [0]
    for place, patient in enumerate(given["patients"], 1):
        opens, closes = patient["time_window"]
        times = {"earliest_min": opens, "free_wait_min": closes - opens, "window_min": closes - opens + MOST_LATE_MIN}
        for care in patient["required_caregivers"]:
            needs = {"service_min": care["duration"], "needs_tags": [care["service"]]}
            tasks.append({"id": f"{patient['id']}-{care['service']}", **times, **needs})
            places.append(place)
        if "synchronization" in patient:
            least, most = patient["synchronization"].get("distance", (0, 0))
            tasks[-1]["after"] = [{"task": tasks[-2]["id"], "from": "start", "min_gap_min": least, "max_gap_min": most}]
    tugs = [tug(carer["id"], "office") | {"tags": carer["abilities"]} for carer in given["caregivers"]]
    km = [[given["distances"][place][other] for other in places] for place in places]
    return day(tugs, tasks, km) | {"prices": {"wait_cost_per_min": 1, "worst_wait_cost_per_min": 1}}


def read_solomon(path: Path) -> Instance:
    """Without capacities. Distances are cut off after one decimal, as for the published optima."""
    lines = [line.split() for line in path.read_text().splitlines()]
    fleet, *rows = ([int(word) for word in words] for words in lines if words and words[0].isdigit())
    tasks = [
        {"id": f"C{number}", "earliest_min": opens, "window_min": closes - opens, "service_min": service}
        for number, _, _, _, opens, closes, service in rows[1:]
    ]
    km = [[math.floor(10 * math.dist(row[1:3], other[1:3])) / 10 for other in rows] for row in rows]
    return day([tug(f"V{number}", "depot") for number in range(fleet[0])], tasks, km)


def files(bench: Bench, family: str, pattern: str) -> Iterable[tuple[str, Path]]:
    """Each --case names one day of the family."""
    if bench.data is None:
        sys.exit("this suite needs --data FOLDER")
    named = {path.name.split(".")[0]: path for path in sorted((bench.data / family).glob(pattern))}
    return ((name, path) for name, path in named.items() if not bench.cases or Path(name) in bench.cases)


def against(result: Result, published: float) -> list[object]:
    if result.value is None:
        return [published, "", "", result]
    return [published, round(result.value, 2), f"{result.value / published - 1:+.3%}", result]


def depots(bench: Bench) -> None:
    def row(name: str, path: Path) -> list[object]:
        bounds = (line.split() for line in (path.parent / "bounds.txt").read_text().splitlines())
        published = next(int(words[2]) for words in bounds if words[0] == name)
        result = bench.solve(bench.saved(name, read_depots(path)), *FUEL, *ANY_SHARE, "--end-at-home", "on")
        return [name, *against(result, published)]

    rows = (row(*named) for named in files(bench, "mdvsp", "*.inp.gz"))
    print_table(["day", "published", "tugplan", "difference", "result"], rows)


def homecare(bench: Bench) -> None:
    """The published cost is a third of the sum of distance, lateness and the greatest lateness."""

    def row(name: str, path: Path) -> list[object]:
        with (path.parent / "best.csv").open() as rows:
            published = next(3 * float(row["best_known"]) for row in csv.DictReader(rows) if row["day"] == name)
        result = bench.solve(bench.saved(name, read_homecare(path)), "--objective", "cost", *ANY_SHARE)
        return [name, *against(result, round(published, 2))]

    rows = (row(*named) for named in files(bench, "homecare", "*.json.gz"))
    print_table(["day", "best known", "tugplan", "difference", "result"], rows)


def solomon(bench: Bench) -> None:
    def row(name: str, path: Path) -> list[object]:
        saved = bench.saved(name, read_solomon(path))
        ours = bench.solve(saved, *FUEL, *ANY_SHARE)
        rival = measure([sys.executable, Path(__file__).with_name("routing.py"), saved, str(PYVRP_SECONDS)])
        if rival.value is not None and ours.bound is not None and rival.value < ours.bound - 1e-3:
            sys.exit(f"{name}: PyVRP's {rival.value} beats the bound {ours.bound}")
        lns = bench.solve(saved, *FUEL, *ANY_SHARE, "--method", "lns", limit=PYVRP_SECONDS)
        return [name, round(ours.value or math.nan, 1), ours, round(lns.value or math.nan, 1), rival.value]

    header = ["day", "tugplan", "result", *(f"{method}, {PYVRP_SECONDS} s" for method in ("LNS", "PyVRP"))]
    print_table(header, (row(*named) for named in files(bench, "solomon", "*.txt")))
