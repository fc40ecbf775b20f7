"""Families of days, each summed up in one row, with an earlier build beside it if there is one."""

import json
import math
import statistics
import subprocess
import sys
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path

from days import Change, Log
from measure import FUEL, Bench, Result, print_table

HEADER = ["family", "days", "optimal", "infeasible", "median", "slowest", "widest gap", "against the baseline"]
LARGE_SIZES = range(33, 46)
PRACTICE = ("--rules", "practice")
COST = ("--objective", "cost", *PRACTICE)
HOME, DUTY = ("--end-at-home", "on", "--margin", "5"), ("--max-duty", "840")
PRICED: dict[str, tuple[Change, tuple[str, ...]]] = {
    "plain": (Log.priced, ()),
    "home": (Log.priced, HOME),
    "speeds": (Log.speeds, ()),
    "duty": (Log.priced, DUTY),
    "all": (Log.speeds, HOME + DUTY),
}
# The compromise is a number from 0 to 1, and fuel is proven to a millionth.
AGREEMENT = 2e-4


def summary(name: str, results: dict[str, Result], against: str = "") -> list[object]:
    slowest = max(results, key=lambda day: (not results[day].is_proven(), results[day].seconds))
    statuses = [result.status for result in results.values()]
    return [
        name,
        len(results),
        statuses.count("optimal"),
        statuses.count("infeasible"),
        f"{statistics.median(result.seconds for result in results.values()):.2f} s",
        f"{slowest}: {results[slowest]}",
        f"{max(result.gap() or 0 for result in results.values()):.2%}",
        against,
    ]


def speedup(pairs: Sequence[tuple[Result, Result]]) -> str:
    """Each pair is this build's result and the baseline's."""
    if not pairs:
        return ""
    ratio = statistics.geometric_mean(old.seconds / new.seconds for new, old in pairs)
    proven = sum(old.is_proven() for _, old in pairs)
    return f"{'over ' if proven < len(pairs) else ''}{ratio:.1f}x; it proves {proven} of {len(pairs)}"


def run_family(bench: Bench, name: str, days: Iterable[Path], *flags: str, has_baseline: bool = True) -> list[object]:
    results, pairs = {}, []
    for index, day in enumerate(days):
        new = results[day.stem] = bench.solve(day, *flags)
        print(f"{name}, {day.stem}: {new}", file=sys.stderr)
        if has_baseline and bench.baseline and index % bench.baseline_step == 0:
            old = bench.solve(day, *flags, on=bench.baseline)
            print(f"    baseline: {old}", file=sys.stderr)
            pairs.append((new, old))
            is_same = math.isclose(new.value or 0, old.value or 0, rel_tol=2e-6, abs_tol=AGREEMENT)
            if new.is_proven() and old.is_proven() and not is_same:
                sys.exit(f"{day.stem}: this build proves {new.value}, and the baseline {old.value}")
    return summary(name, results, speedup(pairs))


def generated(bench: Bench, sizes: Iterable[int], *flags: str) -> Iterable[Path]:
    return (bench.generated(size, seed, *flags) for size in sizes for seed in range(bench.seeds))


def real(bench: Bench, change: Change, count: int) -> Iterable[Path]:
    log = bench.kaohsiung()
    return (bench.saved(day, change(log, day)) for day in log.days(bench.days or count))


def sizes_for_fuel(bench: Bench) -> Iterable[list[object]]:
    yield run_family(bench, "fuel, the 45 sizes", generated(bench, range(1, 46)), *FUEL)


def sizes(bench: Bench) -> Iterable[list[object]]:
    yield run_family(bench, "compromise, sizes 1 to 32", generated(bench, range(1, LARGE_SIZES.start)))
    yield run_family(bench, "compromise, sizes 33 to 45", generated(bench, LARGE_SIZES))


def hard(bench: Bench) -> Iterable[list[object]]:
    days = generated(bench, (27, 32, 38, 42, 45), "--dynamic-share", "0.2")
    yield run_family(bench, "compromise, one task in five dynamic", days)


def paper(bench: Bench) -> Iterable[list[object]]:
    for name, sizes in (("9 to 38", (9, 15, 21, 27, 33, 38)), ("42 and 45", (42, 45))):
        yield run_family(bench, f"compromise, paper rules, sizes {name}", generated(bench, sizes), "--rules", "paper")


def calls(bench: Bench) -> Iterable[list[object]]:
    yield run_family(bench, "compromise, calls", real(bench, Log.calls, 30))


def calls_in_practice(bench: Bench) -> Iterable[list[object]]:
    yield run_family(bench, "compromise, calls, practice", real(bench, Log.calls, 10), *PRACTICE, has_baseline=False)


def ports(bench: Bench) -> Iterable[list[object]]:
    for change in (Log.plain, Log.rates, Log.shifts):
        yield run_family(bench, f"fuel, {change.__name__}", real(bench, change, 12), *FUEL)


def rest(bench: Bench) -> Iterable[list[object]]:
    yield run_family(bench, "fuel, rest, practice", real(bench, Log.rest, 6), *FUEL, *PRACTICE, has_baseline=False)


def priced(bench: Bench) -> Iterable[list[object]]:
    """Each --case names one kind."""
    for name, (change, flags) in PRICED.items():
        if not bench.cases or Path(name) in bench.cases:
            yield run_family(bench, f"cost, {name}", real(bench, change, 30), *COST, *flags, has_baseline=False)


def lns(bench: Bench) -> None:
    """How far two seconds of LNS end above the least fuel."""

    def row(name: str, days: list[Path]) -> list[object]:
        optima = [bench.solve(day, *FUEL).bound or math.nan for day in days]

        def excess(on: Path) -> str:
            values = (bench.solve(day, *FUEL, "--method", "lns", limit=2, on=on).value or math.inf for day in days)
            shares = [value / optimum - 1 for value, optimum in zip(values, optima, strict=True)]
            return f"{statistics.mean(shares):.2%}, at most {max(shares):.2%}"

        return [name, len(days), excess(bench.binary), excess(bench.baseline) if bench.baseline else ""]

    kinds = {"sizes 27 to 45": generated(bench, range(27, 46, 3)), "Kaohsiung": real(bench, Log.plain, 12)}
    print_table(["family", "days", "mean excess", "baseline"], (row(name, [*days]) for name, days in kinds.items()))


def every_day(bench: Bench) -> Iterable[list[object]]:
    """With no more tugs than the port used that day."""
    log, results = bench.kaohsiung(), {}
    instance, recorded = bench.scratch / "day.json", bench.scratch / "recorded.json"
    for day in log.days(bench.days):
        outputs = ["--other-companies", "-o", str(instance), "--recorded", str(recorded)]
        subprocess.run([*log.import_command(day, window_min=30), *outputs], check=True, capture_output=True)
        tugs = sum(1 for route in json.loads(recorded.read_text())["routes"] if route["jobs"])
        results[day] = bench.solve(instance, *FUEL, *PRACTICE, "--max-tugs", str(tugs))
        print(f"{day}, {tugs} tugs: {results[day]}", file=sys.stderr)
    yield summary("fuel, practice, the port's count of tugs", results)


def tabled(family: Callable[[Bench], Iterable[list[object]]]) -> Callable[[Bench], None]:
    return lambda bench: print_table(HEADER, family(bench))
