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
    """Make a small table on which Tabourier's algorithm does what you ask for.

    A feature left at None goes either way.

    Parameters
    ----------
    rows : int
        How many rows, up to 12.
    columns : int, optional
        How many columns, up to 12. By default, as many as rows.
    seed : int, default 0
        The same options and seed give the same table on every machine.
    unique : bool or None, default True
        True for one optimal matching, False for several.
    searches : int, optional
        How many searches phase B makes.
    chain_length : int, optional
        How many edges the longest chain has. Odd is saturating, and even is truncated.
    corrected : bool, optional
        Whether a finite mark is improved.
    truncated : bool, optional
        Whether some chain pushes a row out.
    fill : float, optional
        The share of cells that are allowed, above 0 and up to 1. By default the table is full,
        unless the other features need forbidden cells.
    maximize : bool, default False
        Make the values profits rather than costs.

    Returns
    -------
    Problem
        Its values are whole, from 1 to 9, or to 20 when both sides exceed 5.

    Raises
    ------
    ProblemError
        If an option is bad, or no table is found with those features.

    Examples
    --------
    >>> problem = tv.exercise(4, 5, searches=2, chain_length=5)
    >>> problem
    <Problem: 4 × 5, minimise>
    >>> max(len(step.chain) for step in tv.steps(problem))
    5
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
