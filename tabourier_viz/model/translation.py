"""Translations of the values, row by row: section II.2.b of the paper."""

import math
import reprlib
from collections.abc import Iterable, Sequence
from typing import Any

from ..errors import ProblemError
from .from_python.entries import finite_ratio
from .from_python.forms import items
from .printout import counted
from .storage import Cells, over_one_scale, packed
from .table import Label


def translated(cells: Cells, rows: Sequence[Label], t: Any) -> Cells:
    """The cells v(x, y) + t(x), exactly."""
    amounts = zip(rows, _amounts(rows, t), strict=True)
    shifts, shift_scale = over_one_scale([_finite(row, amount) for row, amount in amounts])
    values, scale = cells.whole()
    sums = values.astype(object) * shift_scale + cells.by_row(shifts.astype(object) * scale)
    common = math.gcd(scale * shift_scale, *sums)
    return cells.holding(packed(sums // common), scale * shift_scale // common)


def _amounts(rows: Sequence[Label], t: Any) -> list[Any]:
    if hasattr(t, "items"):
        by_row, known = dict(items(t)), set(rows)
        for label in by_row:
            if label not in known:
                raise ProblemError(
                    f"The translation names {label!r}, which is not a row. "
                    f"The rows are {reprlib.repr(list(rows))}."
                )
        return [by_row.get(row, 0) for row in rows]
    if isinstance(t, str | set) or not isinstance(t, Iterable) or getattr(t, "ndim", 1) == 0:
        return [t] * len(rows)
    amounts = list(t)
    if len(amounts) != len(rows):
        raise ProblemError(
            f"The translation has {counted(len(amounts), 'number')}, but the table has "
            f"{counted(len(rows), 'row')}. Give one for each row, or a single number for all."
        )
    return amounts


def _finite(row: Label, amount: Any) -> tuple[int, int]:
    if pair := finite_ratio(amount):
        return pair
    raise ProblemError(
        f"The translation of row {row} is {reprlib.repr(amount)}. It must be a finite number."
    )
