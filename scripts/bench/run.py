"""Times tugplan and its rivals, one run at a time, and prints Markdown tables."""

import argparse
import csv
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path

import families
import public
import rivals
from days import Log
from land import land
from measure import FUEL, INSTANCES, Bench, print_table
from replan import priced_replan, replan


def single_days(bench: Bench) -> None:
    large = bench.make("600-tasks.json", "generate", "--tasks", "600", "--tugs", "360", "--bases", "16")
    guangzhou = INSTANCES / "guangzhou-25.json"
    runs = [
        (guangzhou, ()),
        (INSTANCES / "guangzhou-25-dynamic.json", ()),
        (guangzhou, ("--rules", "paper")),
        (large, FUEL),
    ]

    def row(day: Path, flags: tuple[str, ...]) -> list[object]:
        baseline = bench.solve(day, *flags, on=bench.baseline) if bench.baseline else ""
        return [day.stem, " ".join(flags), bench.solve(day, *flags), baseline]

    print_table(["day", "flags", "result", "baseline"], (row(day, flags) for day, flags in runs))


def visits(bench: Bench) -> None:
    """Each --case is a table of published values, with the days that it names beside it."""

    def row(folder: Path, published: dict[str, str]) -> list[object]:
        result = bench.solve(folder / f"{published['case']}.json", *FUEL, "--fairness", "1")
        excess = "" if result.value is None else f"{result.value / float(published['fuel_kg']) - 1:+.2%}"
        return [published["case"], published["fuel_kg"], result.value, excess, result]

    if not bench.cases:
        sys.exit("this suite needs --case TABLE.csv")
    for table in bench.cases:
        with table.open() as rows:
            results = (row(table.parent, published) for published in csv.DictReader(rows))
            print_table(["day", "published", "tugplan", "difference", "result"], results)


SELF_CONTAINED: dict[str, Callable[[Bench], None]] = {
    "exports": rivals.on_the_export,
    "models": rivals.on_other_models,
    "single": single_days,
    "fuel": families.tabled(families.sizes_for_fuel),
    "sizes": families.tabled(families.sizes),
    "hard": families.tabled(families.hard),
    "land": land,
    "paper": families.tabled(families.paper),
}
OF_KAOHSIUNG: dict[str, Callable[[Bench], None]] = {
    "ports": families.tabled(families.ports),
    "rest": families.tabled(families.rest),
    "calls": families.tabled(families.calls),
    "calls-practice": families.tabled(families.calls_in_practice),
    "priced": families.tabled(families.priced),
    "priced-exports": rivals.on_priced_exports,
    "replan": replan,
    "priced-replan": priced_replan,
    "lns": families.lns,
    "every-day": families.tabled(families.every_day),
}
SUITES = (
    SELF_CONTAINED
    | OF_KAOHSIUNG
    | {"visits": visits, "depots": public.depots, "homecare": public.homecare, "solomon": public.solomon}
)


def main() -> None:
    parser = argparse.ArgumentParser(prog="scripts/benchmark", description=__doc__)
    parser.add_argument(
        "--suite", action="append", choices=list(SUITES), help="repeat for more; if none, all but the public benchmarks"
    )
    parser.add_argument("--binary", type=Path, required=True, help=argparse.SUPPRESS)
    parser.add_argument("--baseline", type=Path, metavar="BINARY", help="an earlier build, to run beside this one")
    parser.add_argument("--baseline-step", type=int, default=1, metavar="N", help="it solves only every Nth day")
    parser.add_argument("--time-limit", type=float, default=60, help="seconds for each run (default: 60)")
    parser.add_argument("--threads", default="2", help="for every solver (default: 2)")
    parser.add_argument("--seeds", type=int, default=3, help="of the generated days (default: 3)")
    parser.add_argument("--days", type=int, help="of the log, spread over the year (default: each family's own count)")
    parser.add_argument(
        "--case", type=Path, action="append", default=[], help="for exports, models or a public benchmark"
    )
    parser.add_argument("--data", type=Path, metavar="FOLDER", help="with the folders mdvsp, homecare and solomon")
    parser.add_argument("--kaohsiung", type=Path, metavar="FOLDER", help="with jobs-2017.csv, fleet.csv and places.csv")
    given = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        bench = Bench(
            binary=given.binary,
            baseline=given.baseline,
            baseline_step=given.baseline_step,
            limit=given.time_limit,
            threads=given.threads,
            seeds=given.seeds,
            days=given.days,
            cases=given.case,
            log=Log(given.kaohsiung, given.binary) if given.kaohsiung else None,
            data=given.data,
            scratch=Path(scratch),
        )
        for suite in given.suite or [*SELF_CONTAINED, *(OF_KAOHSIUNG if bench.log else [])]:
            SUITES[suite](bench)


if __name__ == "__main__":
    main()
