"""`compare`: tugplan's methods and the caller's own, against proven optima."""

from __future__ import annotations

import functools
import itertools
import os
import pathlib
import time
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, TypeAlias, get_args

from . import _keywords, _native
from ._documents import Path
from ._errors import InputError
from ._instance import Instance, native_of
from ._keywords import Method
from ._plan import Plan, Scores, as_plan
from ._problem import Problem, Routes, without_search
from ._table import Table
from ._watch import Listener, Search

if TYPE_CHECKING:
    from typing_extensions import Unpack

    from ._keywords import SolveKeywords

Heuristic: TypeAlias = Callable[[Problem, int], Routes | Plan | Mapping[str, Any] | None]
"""Takes a problem and a seed. Returns each tug's tasks by index, or a plan, or `None` if it found none."""

_OWN_METHODS: tuple[str, ...] = get_args(Method)
_NO_PLAN = Plan.from_dict({"routes": []})


@dataclass(frozen=True, repr=False)
class Comparison:
    """Tables with a row per method (`summary`), per instance and method (`details`), and per run (`runs`).

    `faults` lists what is wrong with the functions' plans, and `curves_svg` draws how tugplan's methods converge.
    """

    summary: Table
    details: Table
    runs: Table
    faults: list[str]
    curves_svg: str

    def __repr__(self) -> str:
        return f"{self.details!r}\n\n{self.summary!r}"

    def _repr_html_(self) -> str:
        return self.details._repr_html_() + self.summary._repr_html_()


def compare(
    instances: Instance | Path | Iterable[Instance | Path] | Mapping[str, Instance],
    methods: Iterable[Method | Heuristic] | Mapping[str, Heuristic] | None = None,
    *,
    seeds: int = 3,
    progress: Listener | None = None,
    **keywords: Unpack[SolveKeywords],
) -> Comparison:
    """Runs methods by instances by seeds, for least fuel unless `objective` says otherwise.

    An instance may be the path of a file or a folder. A method is one of tugplan's by name, by default all of them,
    or a `Heuristic`. A function's plans are checked and scored here, and `exact` is added so that they have gaps.
    The time limit holds for each run of tugplan's methods; a function is timed, but not stopped.
    """
    settings: dict[str, Any] = {"objective": "fuel", **keywords}
    if not 1 <= (seeds := _keywords.whole("seeds", seeds)) <= 100_000:
        raise InputError(f"{seeds} is not between 1 and 100000", "seeds")
    own, functions = _sorted_methods(methods, settings.pop("method", None))
    options = _keywords.options(settings)
    comparison = _native.Comparison(options)
    seeds_of_functions = [(options.seed + offset) % (1 << 64) for offset in range(seeds)]
    faults: list[str] = []
    for name, instance in _named(instances).items():
        day = native_of(instance)
        Search(options, functools.partial(comparison.run, name, day, own, seeds)).run(progress)
        if options.is_interrupted:
            break
        if functions:
            scale = Search(options, functools.partial(comparison.ideal_and_nadir, name, day)).run(None)
            measured_on = {"ideal": Scores(*scale[0]), "nadir": Scores(*scale[1])} if scale else {}
            problem = Problem(instance, **without_search(settings | measured_on))
            for (label, function), seed in itertools.product(functions.items(), seeds_of_functions):
                plan, seconds = _timed(function, problem, seed)
                found = comparison.add(name, day, (label, seed, seconds), (plan or _NO_PLAN).to_json())
                faults += [f"{name}, {label}, seed {seed}: {fault}" for fault in (found if plan else ["no plan"])]
    summary, details, runs, curves = comparison.findings()
    return Comparison(Table(summary), Table(details), Table(runs), faults, curves)


def _timed(function: Heuristic, problem: Problem, seed: int) -> tuple[Plan | None, float]:
    began = time.perf_counter()
    result = function(problem, seed)
    seconds = time.perf_counter() - began
    if result is None:
        return None, seconds
    return as_plan(result) if isinstance(result, Plan | Mapping) else problem.plan(result), seconds


def _sorted_methods(methods: Any, one_more: str | None) -> tuple[list[str], dict[str, Heuristic]]:
    """tugplan's methods, and the functions by their labels."""
    if methods is None:
        return [one_more] if one_more else list(_OWN_METHODS), {}
    if isinstance(methods, str) or callable(methods):
        methods = [methods]
    pairs = methods.items() if isinstance(methods, Mapping) else ((_name_of(method), method) for method in methods)
    own = [one_more] if one_more else []
    functions: dict[str, Heuristic] = {}
    for label, method in pairs:
        if callable(method):
            functions[_unused(str(label), [*_OWN_METHODS, *functions])] = method
        else:
            own.append(str(method))
    return ["exact", *own] if functions and "exact" not in own else own, functions


def _name_of(method: object) -> str:
    function = method.func if isinstance(method, functools.partial) else method
    return getattr(function, "__name__", type(function).__name__)


def _unused(name: str, taken: Iterable[str]) -> str:
    names = set(taken)
    candidates = (name if count == 1 else f"{name}-{count}" for count in range(1, len(names) + 2))
    return next(candidate for candidate in candidates if candidate not in names)


def _named(instances: Any) -> dict[str, Instance]:
    if isinstance(instances, Mapping):
        return {str(name): instance for name, instance in instances.items()}
    named: dict[str, Instance] = {}
    for item in [instances] if isinstance(instances, Instance | str | os.PathLike) else instances:
        if isinstance(item, str | os.PathLike):
            for file in _files(pathlib.Path(item)):
                named[_unused(file.stem, named)] = Instance.read(file)
        else:
            named[_unused(native_of(item).name or "day", named)] = item
    return named


def _files(path: pathlib.Path) -> list[pathlib.Path]:
    if not path.is_dir():
        return [path]
    files = sorted(file for file in path.iterdir() if file.suffix.lower() == ".json")
    if not files:
        raise InputError("the folder has no .json file", file=str(path))
    return files
