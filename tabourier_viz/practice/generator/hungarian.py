"""Tables on which the Hungarian method has to adjust."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace

from ...algorithms.classical.dual import Hungarian
from ...algorithms.setup import Setup
from ...errors import ProblemError
from ...model.problem import Problem
from .features import Costs, blank_lines, cell_count, is_unique, measure
from .local_search import improved, random_draft
from .request import Request
from .seeded_random import SeededRandom

_ATTEMPTS, _ADJUSTMENT_PENALTY = 30, 4


@dataclass(frozen=True)
class HungarianRequest(Request):
    """The objective is part of the request, since reversing the values leaves dummy zeros as 0."""

    adjustments: int | None = None  # by default at least one, if the size allows
    maximize: bool = False

    @property
    def highest(self) -> int:
        """Values of one digit give so many zeros that the cover is seldom a real question."""
        return 20

    def distance(self, grid: Costs) -> int:
        adjustments, reduces_columns = measure_hungarian(self.problem(grid, self.maximize))
        wanted = max(1, adjustments) if self.adjustments is None else self.adjustments
        distance = _ADJUSTMENT_PENALTY * abs(wanted - adjustments) + 2 * blank_lines(grid)
        distance += abs((self.cells or 0) - cell_count(grid))
        # Reducing the columns should change something, unless a dummy row gives them all a 0.
        if 1 < self.columns <= self.rows and not reduces_columns:
            distance += 1
        if distance:
            return distance + 1
        is_missed = self.unique is not None and self.unique != is_unique(grid, measure(grid).mate_x)
        return 1 if is_missed else 0

    def __str__(self) -> str:
        needs = "an adjustment" if self.adjustments is None else f"adjustments={self.adjustments}"
        return f"{self.rows} × {self.columns} table that needs {needs}"


def measure_hungarian(problem: Problem) -> tuple[int, bool]:
    """How often the method adjusts, and whether reducing the columns changes anything."""
    algorithm, adjustments, reduces_columns = Hungarian(Setup(problem)), 0, False
    for kind in algorithm.run():
        if kind == "adjust":
            adjustments += 1
        elif kind == "reduce_columns":
            reduces_columns = any(algorithm.v)
    return adjustments, reduces_columns


def find_hungarian_table(request: HungarianRequest, rng: SeededRandom) -> Costs:
    shape = request.rows, request.columns
    if min(shape) < 2 or max(shape) < 3:
        if request.adjustments:
            raise ProblemError(f"There is no {request}: the smallest are 2 × 3 and 3 × 2.")
        request = replace(request, adjustments=0)
    if (request.cells or 0) < max(shape):
        raise ProblemError(f"fill={request.fill} leaves a row or a column with no cell. Raise it.")
    if request.maximize:  # otherwise the same seed would give costs and profits one solution
        rng = SeededRandom(rng.between(0, 10**9), "profits")
    for _ in range(_ATTEMPTS):
        if grid := improved(random_draft(request, rng), request, rng):
            return grid
    raise ProblemError(
        f"Found no {request}: with the other features, that is impossible or very rare. Ask for "
        "fewer adjustments, a larger table, or another seed."
    )


def similar_hungarian_tables(
    request: HungarianRequest, numbers: Iterable[int], seed: int
) -> Iterator[Problem]:
    """All different, with as many adjustments as the first."""
    seen: list[Problem] = []
    for number in numbers:
        rng = SeededRandom(seed, "sheet", number)
        drawn = (find_hungarian_table(request, rng) for _ in range(_ATTEMPTS))
        problems = (request.problem(grid, request.maximize) for grid in drawn)
        if (problem := next((it for it in problems if it not in seen), None)) is None:
            raise ProblemError(f"A {request} gave only {len(seen)} different sheets.")
        seen.append(problem)
        request = replace(request, adjustments=measure_hungarian(problem)[0])
        yield problem
