"""Small tables, each named for what it teaches, and seeded random ones."""

from collections.abc import Callable
from numbers import Real
from random import Random

from .errors import ProblemError, whole
from .model.problem import Problem


def classroom() -> Problem:
    """Two searches: a short chain, then a longer one whose marks are corrected on the way."""
    return Problem(
        [
            [9, 8, 3, 3, 4],
            [None, None, 3, None, 8],
            [None, 3, None, 5, None],
            [2, None, None, 4, 7],
            [None, 1, 6, 5, None],
        ]
    )


def real_world() -> Problem:
    """Four ambulances and four calls, in minutes: names and decimals change nothing."""
    return Problem(
        [
            [4.5, 7, 9.5, 12],
            [5, 11, 8, None],
            [10, 6.5, 13, 7.5],
            [9, 6, 14, 12.5],
        ],
        rows=["North", "Harbour", "Centre", "Airport"],
        columns=["School", "Market", "Stadium", "Bridge"],
    )


def phase_a_suffices() -> Problem:
    """Every row has its best value in a column of its own, so there is nothing to search for."""
    return Problem([[2, 7, 5, 9], [6, 8, 1, 4], [3, 3, 8, 6], [7, 5, 9, 4]])


def greedy_is_wrong() -> Problem:
    """Giving each row its cheapest free column costs 12. The optimum is 8."""
    return Problem([[1, 2, 6], [2, 9, 8], [7, 3, 4]])


def mark_improved_twice() -> Problem:
    """A free column is reached at once, but longer chains bring its mark from 7 to 5, then 3."""
    return Problem([[6, 7, None, None], [4, None, None, 1], [6, 9, 5, None], [None, 7, 1, None]])


def truncated_chain() -> Problem:
    """Three rows want two columns: the last comer pushes a costlier row out."""
    return Problem([[6, 8, None, None], [4, 3, None, None], [None, 5, 2, 7], [None, 1, None, None]])


def too_few_columns() -> Problem:
    """Five rows for three columns: one search ends in a trade, one in the empty chain."""
    return Problem([[7, 9, None], [None, 2, 6], [3, None, 8], [4, 5, 1], [9, 8, 9]])


def maximizing() -> Problem:
    """Profits rather than costs: every comparison flips, and marks start at −∞."""
    return Problem([[9, 7, 2, 4], [8, 3, 5, 1], [6, 8, 7, 2], [3, 9, 4, 6]], maximize=True)


def wide_and_sparse() -> Problem:
    """The paper's home ground in small: 11 values to store, where a padded square has 64."""
    return Problem(
        [
            [None, 2, None, None, 4, None, None, 9],
            [7, 3, None, None, None, None, None, None],
            [None, None, 6, None, 1, 2, None, None],
            [None, None, None, 8, 2, None, 5, None],
        ]
    )


NAMED: dict[str, Callable[[], Problem]] = {
    example.__name__: example
    for example in (
        classroom,
        real_world,
        phase_a_suffices,
        greedy_is_wrong,
        mark_improved_twice,
        truncated_chain,
        too_few_columns,
        maximizing,
        wide_and_sparse,
    )
}


def random(
    rows: int,
    columns: int | None = None,
    *,
    fill: float = 1,
    low: int = 1,
    high: int = 20,
    seed: int = 0,
    maximize: bool = False,
) -> Problem:
    """Whole values from `low` to `high` in a share `fill` of the cells; the rest are forbidden."""
    rows = whole("rows", rows, 0)
    columns = rows if columns is None else whole("columns", columns, 0)
    if not isinstance(fill, Real) or not 0 <= fill <= 1:
        raise ProblemError(f"fill is a share from 0 to 1, such as 0.3, not {fill!r}.")
    low, high = whole("low", low), whole("high", high)
    if low > high:
        raise ProblemError(f"low, {low}, is above high, {high}. Give the smaller first.")
    rng = Random(whole("seed", seed))
    cells = sorted(rng.sample(range(rows * columns), round(fill * rows * columns)))
    return Problem.from_edges(
        (rows, columns),
        [cell // columns for cell in cells],
        [cell % columns for cell in cells],
        [rng.randint(low, high) for cell in cells],
        maximize=maximize,
    )


def hard(size: int = 51, *, seed: int = 0) -> Problem:
    """A stand-in for the paper's unpublished test: most rows want the same few columns."""
    size = whole("size", size, 0)
    rng = Random(whole("seed", seed))
    of_rows, of_columns = ([rng.randint(1, 49) for at in range(size)] for side in "xy")
    return Problem([[a * b + rng.randrange(300) for b in of_columns] for a in of_rows])


def multiplication(size: int) -> Problem:
    """The multiplication table, where each new row displaces all the others: a very long run."""
    size = whole("size", size, 0)
    return Problem([[x * y for y in range(1, size + 1)] for x in range(1, size + 1)])
