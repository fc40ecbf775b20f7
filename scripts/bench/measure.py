"""Runs one solver at a time, and prints what it measures as Markdown tables."""

import json
import os
import subprocess
import sys
import time
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path

from days import Instance, Log

INSTANCES = Path(__file__).resolve().parents[2] / "instances"
FUEL = ("--objective", "fuel")


@dataclass
class Result:
    status: str
    value: float | None
    bound: float | None
    seconds: float
    peak_mb: float

    def is_proven(self) -> bool:
        return self.status in ("optimal", "infeasible")

    def gap(self) -> float | None:
        return None if not self.value or self.bound is None else abs(self.value - self.bound) / self.value

    def __str__(self) -> str:
        gap = self.gap()
        if self.is_proven():
            outcome = f"{'proven' if self.status == 'optimal' else 'infeasible'} in {self.seconds:.2f} s"
        elif self.value is None:
            outcome = f"no plan at {self.seconds:.0f} s"
        else:
            outcome = f"{'no bound' if gap is None else f'{gap:.2%} gap'} at {self.seconds:.0f} s"
        return f"{outcome}, {self.peak_mb:.0f} MB"


def measure(command: Sequence[str | Path]) -> Result:
    """The time is the whole process's, unless the command prints its own."""
    began = time.monotonic()
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL) as process:
        assert process.stdout is not None
        output = process.stdout.read()
        usage = os.wait4(process.pid, 0)[2]
    seconds, plan = time.monotonic() - began, json.loads(output)
    peak_mb = usage.ru_maxrss / (1 << 20 if sys.platform == "darwin" else 1 << 10)
    return Result(plan["status"], plan["value"], plan["bound"], plan.get("seconds", seconds), peak_mb)


def print_table(header: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    print(f"| {' | '.join(header)} |\n|{' --- |' * len(header)}")
    for row in rows:
        print(f"| {' | '.join(map(str, row))} |", flush=True)
    print()


@dataclass
class Bench:
    """The settings of one run of the benchmark."""

    binary: Path
    baseline: Path | None
    # The baseline solves one in so many days of each family.
    baseline_step: int
    limit: float
    threads: str
    seeds: int
    days: int | None
    cases: list[Path]
    log: Log | None
    data: Path | None
    scratch: Path

    def solve(self, instance: Path, *flags: str | Path, limit: float | None = None, on: Path | None = None) -> Result:
        effort = ["--time-limit", str(limit or self.limit), "--threads", self.threads]
        return measure([on or self.binary, "solve", instance, "--json", *effort, *flags])

    def make(self, name: str, *arguments: str | Path) -> Path:
        path = self.scratch / name
        subprocess.run([self.binary, *arguments, "-o", path], check=True, stderr=subprocess.DEVNULL)
        return path

    def generated(self, size: int, seed: int, *flags: str) -> Path:
        return self.make(f"size-{size}-{seed}.json", "generate", "--size", str(size), "--seed", str(seed), *flags)

    def saved(self, name: str, instance: Instance) -> Path:
        path = self.scratch / f"{name}.json"
        path.write_text(json.dumps(instance))
        return path

    def kaohsiung(self) -> Log:
        if self.log is None:
            sys.exit("this suite needs --kaohsiung FOLDER")
        return self.log
