"""A teacher's options, checked, and the tables that meet them."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Any, get_args

from ...choices import ExerciseAlgorithm
from ...errors import ProblemError, one_of, whole
from ...model.problem import Problem
from ...model.table import Label
from .classes import tables_alike
from .climbing import find
from .dice import Dice
from .hungarian import HungarianRequest, find_for_hungarian, tables_for_a_class
from .request import Request, checked

_OF_A_SEARCH = ("searches", "chain_length", "corrected", "truncated")
Labels = list[Label] | None


@dataclass(frozen=True)
class Commission:
    request: Request
    maximize: bool
    rows: Labels
    columns: Labels

    def one(self, seed: int) -> Problem:
        request, dice = self.request, Dice(whole("seed", seed))
        grid = (
            find_for_hungarian(request, dice)
            if isinstance(request, HungarianRequest)
            else find(request, dice)
        )
        return self._labelled(request.problem(grid, self.maximize))

    def many(self, numbers: Iterable[int], seed: int) -> Iterator[Problem]:
        """A table depends on the earlier ones alone, so a larger class only adds to a smaller."""
        if isinstance(self.request, HungarianRequest):
            problems = tables_for_a_class(self.request, numbers, seed)
        else:
            problems = tables_alike(self.request, numbers, seed, self.maximize)
        return map(self._labelled, problems)

    def _labelled(self, problem: Problem) -> Problem:
        table = problem.to_list()
        return Problem(table, rows=self.rows, columns=self.columns, maximize=problem.maximize)


def commissioned(
    algorithm: str, rows: Any, columns: Any, maximize: bool, adjustments: Any, **features: Any
) -> Commission:
    """`rows` and `columns` are counts, or labels."""
    for name, side in (("rows", rows), ("columns", columns)):
        if isinstance(side, str):
            raise ProblemError(f'{name} is a count, or a list such as ["Ann", "Bo"], not {side!r}.')
    labels = [list(side) if isinstance(side, Iterable) else None for side in (rows, columns)]
    counts = (
        side if it is None else len(it) for side, it in zip((rows, columns), labels, strict=True)
    )
    request = checked(*counts, **features)
    if one_of("algorithm for an exercise", algorithm, get_args(ExerciseAlgorithm)) == "hungarian":
        for name in (name for name in _OF_A_SEARCH if features[name] is not None):
            raise ProblemError(
                f"{name} describes Tabourier's search. For the Hungarian method, use adjustments."
            )
        request = HungarianRequest(
            request.rows,
            request.columns,
            request.unique,
            fill=request.fill or 1.0,
            adjustments=None if adjustments is None else whole("adjustments", adjustments, 0, 20),
            maximize=bool(maximize),
        )
    elif adjustments is not None:
        raise ProblemError(
            'adjustments applies to the Hungarian method. Add algorithm="hungarian".'
        )
    return Commission(request, maximize, *labels)
