"""The MILP for another solver, and that solver's answer."""

from __future__ import annotations

import os
import warnings
from collections.abc import Mapping
from typing import TYPE_CHECKING, Literal

from . import _documents, _keywords, _native
from ._documents import Path
from ._errors import InputError, TugplanWarning
from ._instance import Instance, native_of
from ._plan import Plan
from ._watch import Listener, Search

if TYPE_CHECKING:
    from typing_extensions import Unpack

    from ._keywords import SolveKeywords


def export(
    instance: Instance,
    path: Path,
    *,
    format: Literal["lp", "mps"] | None = None,
    map: Path | None = None,
    progress: Listener | None = None,
    **keywords: Unpack[SolveKeywords],
) -> None:
    """Writes the MILP, always as a minimisation, in the format of the name's ending unless `format` is given.

    `map` is a CSV file for each column's meaning. A compromise without `ideal` and `nadir` first solves for them.
    """
    chosen = format or _documents.ending(path).removeprefix(".")
    if chosen not in ("lp", "mps"):
        raise InputError("expected 'lp' or 'mps', or a name that ends in one of them", "format")
    options, model = _prepare(instance, keywords, progress)
    map_path = None if map is None else os.path.abspath(map)
    Search(options, lambda: model.write(os.path.abspath(path), chosen == "mps", map_path)).run(None)


def read_solution(
    instance: Instance, path: Path, *, progress: Listener | None = None, **keywords: Unpack[SolveKeywords]
) -> Plan:
    """Reads a solution file of HiGHS, CBC, SCIP, Gurobi or CPLEX as a checked plan. Give the export's keywords."""

    def parse(content: bytes) -> str:
        return Search(options, lambda: model.read_solution(content)).run(None)

    os.stat(path)  # A missing file shows before a payoff table is solved.
    options, model = _prepare(instance, keywords, progress)
    return Plan(_documents.from_file(parse, path), instance)


def _prepare(
    instance: Instance, keywords: Mapping[str, object], progress: Listener | None
) -> tuple[_native.Options, _native.Export]:
    day = native_of(instance)
    options = _keywords.options(keywords)
    model = Search(options, lambda: _native.Export(day, options)).run(progress)
    for note in model.notes:
        warnings.warn(note, TugplanWarning, stacklevel=3)
    return options, model
