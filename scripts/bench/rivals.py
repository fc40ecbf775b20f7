"""Least fuel or cost against what a researcher would otherwise use."""

import statistics
import sys
from collections.abc import Iterable
from pathlib import Path

from days import Log
from families import COST, real
from measure import FUEL, INSTANCES, Bench, Result, measure, print_table

HERE = Path(__file__).resolve().parent
CASES = [
    INSTANCES / "guangzhou-25.json",
    *(INSTANCES / f"reference/{name}-0.json" for name in ("size-32", "size-45", "hard-32", "hard-45")),
]
# A rival gets at least this many times tugplan's time.
LEAST_RATIO = 10
# tugplan's times are so short that one run says little.
REPEATS = 5
# CP-SAT rounds each leg to a gram.
ROUNDING_KG = 0.2


def compared(case: Path, ours: Result, rival: Result) -> str:
    if rival.value is not None and ours.bound is not None and rival.value < ours.bound - ROUNDING_KG:
        sys.exit(f"{case}: a rival's {rival.value} beats the bound {ours.bound}")
    if not ours.is_proven():
        return str(rival)
    return f"{rival}: {'' if rival.is_proven() else 'over '}{rival.seconds / ours.seconds:.0f}x"


def solved(bench: Bench, case: Path, flags: tuple[str, ...] = FUEL) -> tuple[Result, float]:
    """tugplan's median run, and the rivals' time limit."""
    runs = [bench.solve(case, *flags) for _ in range(REPEATS)]
    median = statistics.median_low(run.seconds for run in runs)
    return next(run for run in runs if run.seconds == median), max(bench.limit, LEAST_RATIO * median)


def compare_exports(bench: Bench, cases: Iterable[Path], flags: tuple[str, ...]) -> None:
    def row(case: Path) -> list[object]:
        ours, limit = solved(bench, case, flags)
        model = bench.make("compact.mps", "export", case, *flags)
        commands = (
            [sys.executable, str(HERE / "mip.py"), solver, str(model), str(limit), bench.threads]
            for solver in ("highs", "scip")
        )
        return [case.stem, ours, *(compared(case, ours, measure(command)) for command in commands)]

    print_table(["day", "tugplan", "compact export on HiGHS", "compact export on SCIP"], map(row, cases))


def on_the_export(bench: Bench) -> None:
    compare_exports(bench, bench.cases or CASES, FUEL)


def on_priced_exports(bench: Bench) -> None:
    compare_exports(bench, real(bench, Log.priced, 3), COST)


def on_other_models(bench: Bench) -> None:
    def row(case: Path) -> list[object]:
        ours, limit = solved(bench, case)
        m3 = bench.solve(case, *FUEL, "--formulation", "m3", limit=limit)
        cp_sat = measure([sys.executable, HERE / "cpsat.py", case, str(limit), bench.threads])
        return [case.stem, ours, compared(case, ours, m3), compared(case, ours, cp_sat)]

    print_table(["day", "tugplan", "M3 on HiGHS", "CP-SAT"], map(row, bench.cases or CASES[:1]))
