"""Times tugplan and its rivals, one run at a time, and prints Markdown tables."""

import argparse
import csv
import json
import os
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path

HERE = Path(__file__).resolve().parent
INSTANCES = HERE.parents[1] / "instances"
GUANGZHOU = INSTANCES / "guangzhou-25.json"
RIVAL_CASES = [
    GUANGZHOU,
    *(INSTANCES / f"reference/{name}-0.json" for name in ("size-32", "size-45", "hard-32", "hard-45")),
]
FUEL = ("--objective", "fuel")
# A rival gets at least this many times tugplan's time.
LEAST_RATIO = 10


@dataclass
class Result:
    status: str
    value: float | None
    bound: float | None
    seconds: float
    peak_mb: float

    def gap(self) -> float | None:
        return None if not self.value or self.bound is None else abs(self.value - self.bound) / self.value

    def __str__(self) -> str:
        gap = self.gap()
        if self.status in ("optimal", "infeasible"):
            outcome = f"proven in {self.seconds:.2f} s"
        elif self.value is None:
            outcome = f"no plan at {self.seconds:.0f} s"
        else:
            outcome = f"{'no bound' if gap is None else f'{gap:.2%} gap'} at {self.seconds:.0f} s"
        return f"{outcome}, {self.peak_mb:.0f} MB"


def measure(command: Sequence[str | Path]) -> Result:
    began = time.monotonic()
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL) as process:
        assert process.stdout is not None
        output = process.stdout.read()
        usage = os.wait4(process.pid, 0)[2]
    seconds, plan = time.monotonic() - began, json.loads(output)
    peak_mb = usage.ru_maxrss / (1 << 20 if sys.platform == "darwin" else 1 << 10)
    return Result(plan["status"], plan["value"], plan["bound"], seconds, peak_mb)


def print_table(header: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    print(f"| {' | '.join(header)} |\n|{' --- |' * len(header)}")
    for row in rows:
        print(f"| {' | '.join(map(str, row))} |", flush=True)
    print()


@dataclass
class Bench:
    binary: Path
    limit: float
    threads: str
    seeds: int
    cases: list[Path]
    log: Path | None
    scratch: Path

    def solve(self, instance: Path, *flags: str, limit: float | None = None) -> Result:
        effort = ["--time-limit", str(limit or self.limit), "--threads", self.threads]
        return measure([self.binary, "solve", instance, "--json", *effort, *flags])

    def make(self, name: str, *arguments: str | Path) -> Path:
        path = self.scratch / f"{name}.json"
        subprocess.run([self.binary, *arguments, "-o", path], check=True, stderr=subprocess.DEVNULL)
        return path

    def rivals(self) -> None:
        def row(case: Path) -> list[object]:
            ours = self.solve(case, *FUEL)
            limit = max(self.limit, LEAST_RATIO * ours.seconds)
            others = [
                self.solve(case, *FUEL, "--formulation", "m3", limit=limit),
                measure([sys.executable, HERE / "cpsat.py", case, str(limit), self.threads]),
            ]
            for other in others:
                # CP-SAT rounds each leg to a gram.
                if other.value is not None and ours.bound is not None and other.value < ours.bound - 0.2:
                    sys.exit(f"{case}: a rival's {other.value} beats the bound {ours.bound}")
            ratios = [
                f"{'' if other.status == 'optimal' else 'over '}{other.seconds / ours.seconds:.0f}" for other in others
            ]
            return [case.stem, ours, *others, *(ratios if ours.status == "optimal" else ["-", "-"])]

        print_table(
            ["case", "tugplan", "M3 on HiGHS", "CP-SAT", "times M3", "times CP-SAT"],
            map(row, self.cases or RIVAL_CASES),
        )

    def work(self) -> None:
        def row(name: str, instance: Path, *flags: str) -> list[object]:
            return [name, self.solve(instance, *flags)]

        def rows() -> Iterable[list[object]]:
            yield row("guangzhou-25, compromise", GUANGZHOU)
            yield row("guangzhou-25-dynamic, compromise", INSTANCES / "guangzhou-25-dynamic.json")
            yield row("guangzhou-25, paper rules, fuel", GUANGZHOU, "--rules", "paper", *FUEL)
            yield row("guangzhou-25, paper rules, compromise", GUANGZHOU, "--rules", "paper")
            yield row(
                "600 tasks, 360 tugs, fuel",
                self.make("large", "generate", "--tasks", "600", "--tugs", "360", "--bases", "16"),
                *FUEL,
            )

        print_table(["work", "result"], rows())

    def summarise(self, name: str, instances: Iterable[Path]) -> None:
        results = {}
        for instance in instances:
            results[instance.stem] = self.solve(instance, *FUEL)
            print(f"{instance.stem}: {results[instance.stem]}", file=sys.stderr)
        slowest = max(results, key=lambda day: (results[day].status == "feasible", results[day].seconds))
        statuses = [result.status for result in results.values()]
        columns = {
            "set": name,
            "days": len(results),
            "optimal": statuses.count("optimal"),
            "infeasible": statuses.count("infeasible"),
            "median": f"{statistics.median(result.seconds for result in results.values()):.2f} s",
            "slowest": f"{slowest}: {results[slowest]}",
            "widest gap": f"{max(result.gap() or 0 for result in results.values()):.2%}",
        }
        print_table(list(columns), [list(columns.values())])

    def generated(self, size: int, seed: int, *flags: str) -> Path:
        return self.make(f"size {size}, seed {seed}", "generate", "--size", str(size), "--seed", str(seed), *flags)

    def sizes(self) -> None:
        days = (self.generated(size, seed) for seed in range(self.seeds) for size in range(1, 46))
        self.summarise(f"the 45 sizes, {self.seeds} seeds", days)

    def hard(self) -> None:
        days = (self.generated(45, seed, "--dynamic-share", "0.2") for seed in range(self.seeds))
        self.summarise("size 45, one task in five dynamic", days)

    def kaohsiung(self) -> None:
        if self.log is None:
            print("kaohsiung: skipped, as it needs --kaohsiung FOLDER\n", file=sys.stderr)
            return
        jobs = self.log / "jobs-2017.csv"
        with jobs.open() as rows:
            days = sorted({row["start"][:10] for row in csv.DictReader(rows)})
        sheets: list[str | Path] = [
            "--jobs",
            jobs,
            "--fleet",
            self.log / "fleet.csv",
            "--places",
            self.log / "places.csv",
        ]
        flags = "--column served_by=tugs_used --default window_min=15 --bases 9001,9002 --speed-knots 8 --skip-bad-rows"
        instances = (self.make(day, "import", *sheets, *flags.split(), "--day", day) for day in days)
        self.summarise("Kaohsiung, 2017", instances)


SUITES: dict[str, Callable[[Bench], None]] = {
    "rivals": Bench.rivals,
    "work": Bench.work,
    "sizes": Bench.sizes,
    "hard": Bench.hard,
    "kaohsiung": Bench.kaohsiung,
}


def main() -> None:
    parser = argparse.ArgumentParser(prog="scripts/benchmark", description=__doc__)
    parser.add_argument("--suite", action="append", choices=list(SUITES), help="repeat for more; all by default")
    parser.add_argument("--binary", type=Path, required=True, help=argparse.SUPPRESS)
    parser.add_argument("--time-limit", type=float, default=60, help="seconds for each run (default: 60)")
    parser.add_argument("--threads", default="2", help="for every solver (default: 2)")
    parser.add_argument("--seeds", type=int, default=3, help="of the generated days (default: 3)")
    parser.add_argument("--case", type=Path, action="append", default=[], help="for the rivals; repeat for more")
    parser.add_argument("--kaohsiung", type=Path, metavar="FOLDER", help="with jobs-2017.csv, fleet.csv and places.csv")
    given = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        bench = Bench(
            given.binary, given.time_limit, given.threads, given.seeds, given.case, given.kaohsiung, Path(scratch)
        )
        for suite in given.suite or SUITES:
            SUITES[suite](bench)


if __name__ == "__main__":
    main()
