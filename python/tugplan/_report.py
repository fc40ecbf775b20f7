"""A plan as a dispatcher reads it."""

from __future__ import annotations

import json
import os
from typing import TYPE_CHECKING, Any

from . import _documents, _native
from ._documents import Path
from ._errors import InputError
from ._instance import Instance, native_of
from ._plan import PlanLike, as_plan
from ._planning import under

if TYPE_CHECKING:
    from typing_extensions import Unpack

    from ._keywords import RuleKeywords

_FORMATS = {".html": "html", ".htm": "html", ".svg": "svg", ".csv": "csv", ".xlsx": "xlsx", ".txt": "text"}


class Report:
    """A plan that has passed the checker. It prints as the schedule, and a notebook shows its chart."""

    def __init__(self, instance: Instance, plan_json: str, against_json: str | None) -> None:
        self._made_from = (instance, plan_json, against_json)
        self._native = _native.Report(native_of(instance), plan_json, against_json)

    @property
    def saving(self) -> dict[str, Any] | None:
        """What `tugplan report --against --json` prints; `None` without a plan to set this one against."""
        return None if self._native.saving is None else dict(json.loads(self._native.saving))

    def to_text(self) -> str:
        """Each tug's jobs in clock time, as `tugplan solve` prints them."""
        return self._native.render("text").decode()

    def to_csv(self) -> str:
        """The schedule for a spreadsheet."""
        return self._native.render("csv").decode("utf-8-sig")

    def to_svg(self) -> str:
        """The chart of each tug's day."""
        return self._native.render("svg").decode()

    def to_html(self) -> str:
        """A self-contained page."""
        return self._native.render("html").decode()

    def write(self, path: Path) -> None:
        """Saves it in the format of the name's ending: `.html`, `.svg`, `.csv`, `.xlsx` or `.txt`."""
        ending = _documents.ending(path)
        if ending not in _FORMATS:
            raise InputError(f"the name must end in one of {', '.join(_FORMATS)}", file=os.fspath(path))
        _documents.write_bytes(path, self._native.render(_FORMATS[ending]))

    def __reduce__(self) -> tuple[type[Report], tuple[Instance, str, str | None]]:
        return Report, self._made_from

    def __repr__(self) -> str:
        return self.to_text().rstrip("\n")

    def _repr_svg_(self) -> str:
        return self.to_svg()


def report(
    instance: Instance, plan: PlanLike, *, against: PlanLike | None = None, **keywords: Unpack[RuleKeywords]
) -> Report:
    """A plan's schedule, chart and page. A plan that breaks a rule raises `NoPlanError`.

    `against` is another plan of the day, such as the one that a log records, to show the saving against.
    """
    return Report(instance, under(plan, keywords), None if against is None else as_plan(against).to_json())
