"""Files and dicts on their way to the native module, which reads JSON."""

from __future__ import annotations

import decimal
import json
import os
import re
from collections.abc import Callable, Mapping
from typing import Any, TypeAlias, TypeVar

from . import _native
from ._errors import InputError

Path: TypeAlias = str | os.PathLike[str]
T = TypeVar("T")

_POSITION = re.compile(r" at line \d+ column \d+$| \(line \d+ column \d+\)|(?<=\()line \d+ column \d+; ")


def read_bytes(path: Path) -> bytes:
    """A file's content, within the size that every reader allows."""
    with open(os.fspath(path), "rb") as file:
        content = file.read(_native.MAX_FILE_BYTES + 1)
    if len(content) > _native.MAX_FILE_BYTES:
        cause = f"the file is larger than the limit of {_native.MAX_FILE_BYTES >> 20} MiB"
        raise InputError(cause, file=os.fspath(path))
    return content


def write_bytes(path: Path, content: bytes) -> None:
    """Writes the file whole or not at all."""
    _native.write_file(os.path.abspath(path), content)


def ending(path: Path) -> str:
    """Such as `.lp`, in lower case."""
    return os.path.splitext(path)[1].lower()


def from_file(parse: Callable[[bytes], T], path: Path) -> T:
    """Parses a file, and names it in any error."""
    content = read_bytes(path)
    try:
        return parse(content)
    except InputError as error:
        raise InputError(error.cause, error.path, os.fspath(path)) from None


def from_dict(parse: Callable[[bytes], T], document: Mapping[str, Any]) -> T:
    """Parses a dict as the file that it stands for."""
    if not isinstance(document, Mapping):
        raise InputError(f"expected a dict, not {type(document).__name__}")
    try:
        content = json.dumps(document, default=_plain).encode()
    except (TypeError, ValueError, RecursionError) as error:
        raise InputError(str(error)) from None
    try:
        return parse(content)
    except InputError as error:
        # The caller never saw the text that the line and column are in.
        raise InputError(_POSITION.sub("", error.cause), error.path) from None


def _plain(value: object) -> object:
    if hasattr(value, "itertuples"):
        return _records(value)
    if hasattr(value, "tolist"):  # NumPy's arrays and numbers
        return value.tolist()
    if isinstance(value, decimal.Decimal):
        return float(value)
    if hasattr(value, "isoformat"):
        return value.isoformat()
    if isinstance(value, Mapping):
        return dict(value)
    if isinstance(value, set | frozenset):
        return sorted(value)
    raise TypeError(f"{type(value).__name__} is not a number, text, list or dict")


def _records(frame: Any) -> list[dict[str, Any]]:
    """A data frame's rows, without their empty cells."""
    if frame.index.name is not None and frame.index.name not in frame.columns:
        frame = frame.reset_index()
    if not frame.columns.is_unique:
        raise ValueError(f"a data frame has the column {frame.columns[frame.columns.duplicated()][0]!r} twice")
    rows = zip(frame.to_dict("records"), frame.notna().to_dict("records"), strict=True)
    return [{name: cell for name, cell in row.items() if is_filled[name]} for row, is_filled in rows]
