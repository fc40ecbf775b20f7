"""Runs a search on a thread of its own, so that the caller's thread can hear progress and Ctrl-C."""

from __future__ import annotations

import threading
from collections.abc import Callable
from concurrent.futures import Future, wait
from typing import Generic, NamedTuple, TypeAlias, TypeVar

from . import _native

T = TypeVar("T")

_POLL_S = 0.05


class Progress(NamedTuple):
    """What a search knows: the best `value` of the `step` that it optimises, and a `bound` on that."""

    step: str
    value: float | None
    bound: float | None
    iteration: int | None
    seconds: float


Listener: TypeAlias = Callable[[Progress], object]


class Search(Generic[T]):
    """One native call, which releases the GIL."""

    def __init__(self, options: _native.Options, work: Callable[[], T]) -> None:
        self._options = options
        self._work = work
        self.outcome: Future[T] = Future()

    def run(self, listener: Listener | None) -> T:
        """The call's result. Whatever is raised meanwhile ends the search, and is then passed on."""
        thread = threading.Thread(target=self._settle, name="tugplan")
        try:
            thread.start()
            self._listen(listener)
        except StopIteration:
            self._options.interrupt()
        except BaseException:
            self._options.interrupt()
            if thread.is_alive():
                wait([self.outcome])
            raise
        return self.outcome.result()

    def _settle(self) -> None:
        try:
            self.outcome.set_result(self._work())
        except BaseException as error:  # noqa: BLE001 - the caller's thread raises it
            self.outcome.set_exception(error)

    def _listen(self, listener: Listener | None) -> None:
        is_done = False
        while not is_done:
            is_done = bool(wait([self.outcome], _POLL_S).done)
            news = self._options.take_progress()
            if listener is not None:
                for progress in news:
                    listener(Progress(*progress))
