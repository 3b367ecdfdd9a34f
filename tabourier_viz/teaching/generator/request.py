"""What is asked of a table, and how far a draft is from it."""

from dataclasses import dataclass
from numbers import Real
from typing import Any

from ...errors import ProblemError, whole
from ...model.problem import Problem
from .features import Costs, blank_lines, cell_count, is_unique, measure

LARGEST_SIDE = 12
_FEATURE = 4  # a missed feature outweighs a cell too many or too few


@dataclass(frozen=True)
class Request:
    """None leaves a feature free."""

    rows: int
    columns: int
    unique: bool | None = True
    searches: int | None = None
    chain_length: int | None = None
    corrected: bool | None = None
    truncated: bool | None = None
    fill: float | None = None
    shortest_chain: int = 0  # a floor for a `chain_length` that is left free
    work: range | None = None

    @property
    def cells(self) -> int | None:
        """How many cells are allowed."""
        return None if self.fill is None else round(self.fill * self.rows * self.columns)

    @property
    def highest(self) -> int:
        """Values run from 1 to this. Long chains need more room than one digit gives."""
        return 9 if min(self.rows, self.columns) <= 5 else 20

    def distance(self, grid: Costs) -> int:
        """0 if `grid` is all that was asked, and larger the more it lacks."""
        found = measure(grid, closely=self.corrected is False)
        corrected = found.corrected if self.corrected else found.overwritten
        misses = max(0, self.shortest_chain - found.chain_length) + sum(
            abs(wanted - given)
            for wanted, given in (
                (self.searches, found.searches),
                (self.chain_length, found.chain_length),
                (self.corrected, corrected),
                (self.truncated, found.truncated),
            )
            if wanted is not None
        )
        distance = _FEATURE * misses + 2 * blank_lines(grid)
        if self.cells is not None:
            distance += abs(self.cells - cell_count(grid))
        if self.work is not None:
            distance += max(0, self.work[0] - found.work, found.work - self.work[-1])
        if distance:
            return distance + 1
        return int(self.unique is not None and self.unique != is_unique(grid, found.mate_x))

    def problem(self, grid: Costs, maximize: bool) -> Problem:
        """Turning the scale of values upside down gives a maximising run the same decisions."""
        if maximize:
            grid = [[value and self.highest + 1 - value for value in row] for row in grid]
        return Problem(grid, maximize=maximize)

    def __str__(self) -> str:
        names = ("searches", "chain_length", "corrected", "truncated", "fill")
        asked = [f"{name}={value}" for name in names if (value := getattr(self, name)) is not None]
        asked += ["unique=False"] * (self.unique is False)
        return f"{self.rows} × {self.columns} table" + f" with {', '.join(asked)}" * bool(asked)


def checked(rows: Any, columns: Any, *, fill: Any, **features: Any) -> Request:
    """A request from a user's options, each checked by itself."""
    rows = whole("rows", rows, 1, LARGEST_SIDE)
    columns = rows if columns is None else whole("columns", columns, 1, LARGEST_SIDE)
    for name, given in features.items():
        if given is not None and name in ("searches", "chain_length"):
            features[name] = whole(name, given, 0)
        elif given is not None and not isinstance(given, bool):
            raise ProblemError(f"{name} is True, False or None (either way), not {given!r}.")
    if fill is not None:
        if isinstance(fill, bool) or not isinstance(fill, Real) or not 0 < float(fill) <= 1:
            raise ProblemError(f"fill is a share above 0 and up to 1, such as 0.7, not {fill!r}.")
        fill = float(fill)
    return Request(rows, columns, fill=fill, **features)
