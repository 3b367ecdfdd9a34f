"""The order in which phase B takes its rows, which the paper leaves free (III.1.a)."""

from collections.abc import Callable
from heapq import nsmallest

from ..errors import ProblemError, one_of
from ..model.table import Label, Table
from .state import INFINITY, Mark


def _regret(weights: list[int]) -> Mark:
    if len(weights) < 2:
        return INFINITY
    best, second = nsmallest(2, weights)
    return second - best


# Each gives a sort key from a row's weights; equal rows stay in table order.
HEURISTICS: dict[str, Callable[[list[int]], Mark]] = {
    "table": lambda weights: 0,
    "best-first": lambda weights: min(weights, default=INFINITY),
    "worst-first": lambda weights: -min(weights, default=INFINITY),
    "regret": lambda weights: -_regret(weights),
    "fewest-edges": len,
}


def rows_in_order(table: Table, order: str | tuple[Label, ...]) -> list[int]:
    """Every row's position. Rows that a list leaves out follow it, in table order."""
    rows = range(len(table.rows))
    if isinstance(order, str):
        key = HEURISTICS[one_of("order", order, HEURISTICS)]
        return sorted(rows, key=lambda x: key([weight for _, weight in table.edges[x]]))
    named: dict[int, None] = {}
    for label in order:
        if label not in table.rows:
            raise ProblemError(f"order names {label!r}, which is not among problem.rows.")
        if table.row_at[label] in named:
            raise ProblemError(f"order names the row {label!r} twice. Name each row once.")
        named[table.row_at[label]] = None
    return [*named, *(x for x in rows if x not in named)]
