"""Tables on which the Hungarian method has to adjust."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace

from ...algorithms.rivals.dual import Hungarian
from ...algorithms.walk import Setup
from ...errors import ProblemError
from ...model.problem import Problem
from .climbing import climbed, random_draft
from .dice import Dice
from .features import Costs, blank_lines, cell_count, is_unique, measure
from .request import Request

_ATTEMPTS, _MISS = 30, 4


@dataclass(frozen=True)
class HungarianRequest(Request):
    """Padding does not turn with the scale of values, so the objective is part of the request."""

    adjustments: int | None = None  # by default, at least one
    maximize: bool = False

    @property
    def highest(self) -> int:
        """With one digit, so many zeros would tie that any cover did."""
        return 20

    def distance(self, grid: Costs) -> int:
        adjustments, reduces_columns = measured(self.problem(grid, self.maximize))
        wanted = max(1, adjustments) if self.adjustments is None else self.adjustments
        distance = _MISS * abs(wanted - adjustments) + 2 * blank_lines(grid)
        distance += abs((self.cells or 0) - cell_count(grid))
        # So that no step of the method is idle. A dummy row gives every column a 0.
        distance += 1 < self.columns <= self.rows and not reduces_columns
        if distance:
            return distance + 1
        return int(self.unique is not None and self.unique != is_unique(grid, measure(grid).mate_x))

    def __str__(self) -> str:
        needs = "an adjustment" if self.adjustments is None else f"adjustments={self.adjustments}"
        return f"{self.rows} × {self.columns} table that needs {needs}"


def measured(problem: Problem) -> tuple[int, bool]:
    """How often the method adjusts, and whether reducing the columns changes anything."""
    walk, adjustments, reduces_columns = Hungarian(Setup(problem)), 0, False
    for kind in walk.run():
        adjustments += kind == "adjust"
        reduces_columns |= kind == "reduce_columns" and any(walk.v)
    return adjustments, reduces_columns


def find_for_hungarian(request: HungarianRequest, dice: Dice) -> Costs:
    shape = request.rows, request.columns
    if request.adjustments != 0 and (min(shape) < 2 or max(shape) < 3):
        raise ProblemError(f"There is no {request}: the smallest are 2 × 3 and 3 × 2.")
    if (request.cells or 0) < max(shape):
        raise ProblemError(f"fill={request.fill} leaves a row or a column with no cell. Raise it.")
    if request.maximize:  # or the key to the same seed's costs would solve these profits
        dice = Dice(dice.between(0, 10**9), "profits")
    for _ in range(_ATTEMPTS):
        if grid := climbed(random_draft(request, dice), request, dice):
            return grid
    raise ProblemError(
        f"Found no {request}: with the other features, that is impossible or very rare. Ask for "
        "fewer adjustments, a larger table, or another seed."
    )


def tables_for_a_class(
    request: HungarianRequest, numbers: Iterable[int], seed: int
) -> Iterator[Problem]:
    """All different, with as many adjustments as the first."""
    seen: list[Problem] = []
    for number in numbers:
        dice = Dice(seed, "sheet", number)
        drawn = (find_for_hungarian(request, dice) for _ in range(_ATTEMPTS))
        problems = (request.problem(grid, request.maximize) for grid in drawn)
        if (problem := next((it for it in problems if it not in seen), None)) is None:
            raise ProblemError(f"A {request} gave only {len(seen)} different sheets.")
        seen.append(problem)
        request = replace(request, adjustments=measured(problem)[0])
        yield problem
