"""Days for experiments."""

from __future__ import annotations

from typing import Literal

from . import _native
from ._instance import Instance
from ._keywords import as_flags


def generate(
    size: int | None = None,
    *,
    tasks: int | None = None,
    tugs: int | None = None,
    bases: int | None = None,
    dynamic_share: float | None = None,
    layout: Literal["random", "planar"] = "random",
    seed: int = 0,
) -> Instance:
    """A day in the manner of the paper's experiments: one of its sizes, 1 to 45, or any number of `tasks`."""
    counts = {"size": size, "tasks": tasks, "tugs": tugs, "bases": bases}
    flags = as_flags({**counts, "dynamic_share": dynamic_share, "layout": layout, "seed": seed})
    return Instance._of(_native.generate(flags))
