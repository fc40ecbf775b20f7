"""Real days that run: each is planned, and then replanned every two hours after an upset."""

import json
import math
import random
import statistics
import sys
from pathlib import Path

from days import Change, Instance, Log
from families import COST, HEADER, PRACTICE, PRICED, summary
from measure import FUEL, Bench, Result, measure, print_table

DAYS = 12
MOMENTS = range(120, 1440, 120)
# A replan that is stopped after this long shows how soon there is a plan to offer.
OFFER_SECONDS = 0.3


def upset(instance: Instance, plan: Instance, now: int, draw: random.Random) -> None:
    """One of the next five ships is delayed or cancelled, or a ship like it is announced."""
    begun = {job["task"] for route in plan["routes"] for job in route["jobs"] if job["start_min"] < now}
    ahead = sorted((task for task in instance["tasks"] if task["id"] not in begun), key=lambda t: t["earliest_min"])
    if not ahead:
        return
    task, kind = draw.choice(ahead[:5]), draw.choice(["delay", "delay", "cancel", "add"])
    if kind == "delay":
        task["earliest_min"] += draw.randrange(15, 120)
    elif kind == "cancel":
        instance["tasks"].remove(task)
    else:
        instance["tasks"].append(task | {"id": f"Extra {now}", "earliest_min": now + draw.randrange(45, 180)})


def run_day(
    bench: Bench, day: str, on: Path, change: Change, flags: tuple[str, ...], offers: list[float] | None = None
) -> dict[str, Result]:
    """`offers` gets the seconds until each first offer, which are infinite where there was none."""
    instance, draw, plan = change(bench.kaohsiung(), day), random.Random(day), bench.scratch / "plan.json"
    bench.solve(bench.saved(day, instance), *flags, "-o", plan, on=on)
    results = {}
    for now in MOMENTS:
        upset(instance, json.loads(plan.read_text()), now, draw)
        command: list[str | Path] = [on, "replan", bench.saved(day, instance), plan, "--now", str(now), "--json"]
        command += ["--allow-late", "--threads", bench.threads]
        if offers is not None:
            offer = measure([*command, "--time-limit", str(OFFER_SECONDS)])
            offers.append(math.inf if offer.value is None else offer.seconds)
        result = measure([*command, "--time-limit", str(bench.limit), "-o", plan])
        print(f"{day} at minute {now}: {result}", file=sys.stderr)
        results[f"{day} at {now // 60:02}:00"] = result
    return results


def priced_replan(bench: Bench) -> None:
    def row(name: str) -> list[object]:
        change, flags = PRICED[name]
        offers: list[float] = []
        results: dict[str, Result] = {}
        for day in bench.kaohsiung().days(bench.days or DAYS):
            results |= run_day(bench, day, bench.binary, change, COST + flags, offers)
        return summary(f"replan, cost, {name}", results, f"{max(offers):.2f} s")

    print_table(["family", "replans", *HEADER[2:-1], "slowest first offer"], map(row, ("plain", "all")))


def replan(bench: Bench) -> None:
    def run_days(on: Path) -> dict[str, Result]:
        days = bench.kaohsiung().days(bench.days or DAYS)
        runs = (run_day(bench, day, on, Log.plain, FUEL + PRACTICE) for day in days)
        return {name: result for run in runs for name, result in run.items()}

    against = ""
    if bench.baseline:
        against = f"its median is {statistics.median(old.seconds for old in run_days(bench.baseline).values()):.2f} s"
    print_table(
        ["family", "replans", *HEADER[2:]], [summary("replan, fuel, practice", run_days(bench.binary), against)]
    )
