"""What is asked of a table, and how far a draft is from it."""

from dataclasses import dataclass

from ...model.problem import Problem
from .features import Costs, blank_lines, cell_count, is_unique, measure

LARGEST_SIDE = 12
_FEATURE_PENALTY = 4  # a missed feature outweighs a cell too many or too few


@dataclass(frozen=True)
class Request:
    """A feature that is None may go either way."""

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
        """Values run from 1 to this. Long chains need a wider range than one digit."""
        return 9 if min(self.rows, self.columns) <= 5 else 20

    def distance(self, grid: Costs) -> int:
        """How far `grid` is from meeting the request: 0 if it does."""
        found = measure(grid, edge_by_edge=self.corrected is False)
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
        distance = _FEATURE_PENALTY * misses + 2 * blank_lines(grid)
        if self.cells is not None:
            distance += abs(self.cells - cell_count(grid))
        if self.work is not None:
            distance += max(0, self.work[0] - found.work, found.work - self.work[-1])
        if distance:
            return distance + 1
        is_missed = self.unique is not None and self.unique != is_unique(grid, found.mate_x)
        return 1 if is_missed else 0

    def problem(self, grid: Costs, maximize: bool) -> Problem:
        """To maximise, the order of the values is reversed, so the run makes the same decisions."""
        if maximize:
            grid = [[value and self.highest + 1 - value for value in row] for row in grid]
        return Problem(grid, maximize=maximize)

    def __str__(self) -> str:
        names = ("searches", "chain_length", "corrected", "truncated", "fill")
        asked = [f"{name}={value}" for name in names if (value := getattr(self, name)) is not None]
        if self.unique is False:
            asked.append("unique=False")
        table = f"{self.rows} × {self.columns} table"
        return f"{table} with {', '.join(asked)}" if asked else table
