"""What a teacher asks of an exercise, whatever the method. Each option is checked by itself."""

from collections.abc import Iterable
from dataclasses import dataclass, fields
from numbers import Real
from typing import NamedTuple

from ...errors import ProblemError, whole
from ...model.problem import read_objective
from ...model.table import Label

_COUNTS = ("searches", "chain_length", "adjustments", "augmentations", "pivots")
_YES_OR_NO = (
    "unique",
    "corrected",
    "truncated",
    "backward",
    "degenerate",
    "unbalanced",
    "complete",
)


class Dimension(NamedTuple):
    """The rows, the columns or the nodes."""

    size: int
    labels: list[Label] | None = None


def read_dimension(name: str, given: object, least: int, most: int) -> Dimension:
    """`given` is a count, or labels."""
    if isinstance(given, str):
        raise ProblemError(f'{name} is a count, or a list such as ["Ann", "Bo"], not {given!r}.')
    if isinstance(given, Iterable):
        labels = list(given)
        return Dimension(whole(name, len(labels), least, most), labels)
    return Dimension(whole(name, given, least, most))


@dataclass(frozen=True)
class ExerciseOptions:
    """A feature that is None is left to the method. Its `Exercises` reads the size and start."""

    rows: object = None
    columns: object = None
    maximize: bool = False
    start: object = None
    unique: bool | None = True
    fill: float | None = None
    searches: int | None = None
    chain_length: int | None = None
    corrected: bool | None = None
    truncated: bool | None = None
    adjustments: int | None = None
    augmentations: int | None = None
    backward: bool | None = None
    pivots: int | None = None
    degenerate: bool | None = None
    unbalanced: bool | None = None
    complete: bool | None = None

    def __post_init__(self) -> None:
        for name in _COUNTS:
            if (count := getattr(self, name)) is not None:
                object.__setattr__(self, name, whole(name, count, 0))
        for name in _YES_OR_NO:
            if not isinstance(given := getattr(self, name), bool | None):
                raise ProblemError(f"{name} is True, False or None (either way), not {given!r}.")
        if (fill := self.fill) is not None:
            if isinstance(fill, bool) or not isinstance(fill, Real) or not 0 < float(fill) <= 1:
                raise ProblemError(
                    f"fill is a share above 0 and up to 1, such as 0.7, not {fill!r}."
                )
            object.__setattr__(self, "fill", float(fill))
        object.__setattr__(self, "maximize", read_objective(self.maximize))

    def given(self) -> list[str]:
        """The names of the options that are not left at their defaults."""
        return [it.name for it in fields(self) if getattr(self, it.name) is not it.default]

    def sides(self, usual: int, least: int, most: int) -> tuple[Dimension, Dimension]:
        """The rows and the columns of a table. By default it is square."""
        rows = read_dimension("rows", usual if self.rows is None else self.rows, least, most)
        if self.columns is None:
            return rows, Dimension(rows.size)
        return rows, read_dimension("columns", self.columns, least, most)
