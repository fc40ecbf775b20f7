"""Kaohsiung's year under the rules of practice, with as many tugs as the port used, against the recorded dispatch."""

import json
import statistics
import subprocess
import sys
from pathlib import Path
from typing import Any

from families import HEADER, PRACTICE, summary
from measure import FUEL, Bench, print_table

WINDOW_MIN = 30

Saving = dict[str, Any]


def year(bench: Bench) -> None:
    log = bench.kaohsiung()
    instance, recorded, plan = (bench.scratch / f"{name}.json" for name in ("day", "recorded", "plan"))
    results, savings = {}, []
    for day in log.days(bench.days):
        outputs = ["--other-companies", "-o", str(instance), "--recorded", str(recorded)]
        subprocess.run([*log.import_command(day, WINDOW_MIN), *outputs], check=True, capture_output=True)
        tugs = sum(1 for route in json.loads(recorded.read_text())["routes"] if route["jobs"])
        result = results[day] = bench.solve(instance, *FUEL, *PRACTICE, "--max-tugs", str(tugs), "-o", plan)
        print(f"{day}, {tugs} tugs: {result}", file=sys.stderr)
        if result.value is not None:
            report: list[str | Path] = [bench.binary, "report", instance, plan, "--against", recorded, "--json"]
            savings.append(json.loads(subprocess.run(report, check=True, capture_output=True).stdout))
    print_table(HEADER, [summary("fuel, practice, the port's count of tugs", results)])
    print_savings(savings)


def print_savings(savings: list[Saving]) -> None:
    def row(name: str, side: str) -> list[object]:
        days = [saving[side] for saving in savings]
        return [
            name,
            f"{sum(day['fuel_kg'] for day in days) / 1000:,.0f}",
            f"{statistics.median(day['tugs_used'] for day in days):g}",
            f"{statistics.mean(day['waiting_min'] for day in days) / 60:.1f}",
            f"{statistics.median(day['longest_wait_min'] for day in days):.0f}",
            sum(1 for day in days if day["violations"]),
        ]

    header = ["", "fuel, t", "tugs, median", "waiting, h a day", "longest wait, median min", "days that break a rule"]
    print_table(header, [row("tugplan", "plan"), row("the log", "against")])
    shares = sorted(saving["fuel_saved_kg"] / saving["against"]["fuel_kg"] for saving in savings)
    saved = sum(saving["fuel_saved_kg"] for saving in savings) / sum(s["against"]["fuel_kg"] for s in savings)
    print(f"{saved:.1%} less fuel over {len(savings)} days; by day from {shares[0]:.1%} to {shares[-1]:.1%}.\n")
