"""Exercises to order: a small table on which the algorithm does what a teacher asks for."""

from ..errors import whole
from ..model.problem import Problem
from .generator.climbing import find
from .generator.dice import Dice
from .generator.request import checked


def exercise(
    rows: int,
    columns: int | None = None,
    *,
    seed: int = 0,
    unique: bool | None = True,
    searches: int | None = None,
    chain_length: int | None = None,
    corrected: bool | None = None,
    truncated: bool | None = None,
    fill: float | None = None,
    maximize: bool = False,
) -> Problem:
    """A table of small whole numbers, up to 12 a side. A feature left at None goes either way.

    `unique`: one optimal matching, or with False several. `searches`: how many phase B makes.
    `chain_length`: the edges of the longest chain. `corrected`: a finite mark is improved.
    `truncated`: a chain pushes a row out. `fill`: the share of cells that are allowed; left out,
    the table is full unless the other features need forbidden cells.

    A seed gives the same table on every machine. An impossible request raises ProblemError.

    >>> exercise(4, 5, searches=2, chain_length=5)
    <Problem: 4 × 5, minimise>
    """
    request = checked(
        rows,
        columns,
        unique=unique,
        searches=searches,
        chain_length=chain_length,
        corrected=corrected,
        truncated=truncated,
        fill=fill,
    )
    return request.problem(find(request, Dice(whole("seed", seed))), maximize)
