"""The augmenting paths that a user lists, each checked against the matching that it meets."""

from collections.abc import Sequence
from itertools import pairwise

from ..errors import ProblemError
from ..model.table import Label, Table
from .setup import Paths
from .state import FREE

Cell = tuple[int, int]


def listed_chains(table: Table, start: Sequence[int], paths: Paths) -> list[tuple[Cell, ...]]:
    """The edges of each path, from its free row."""
    mate_x, chains = list(start), []
    for number, path in enumerate(paths, 1):
        try:
            chain = _chain(table, mate_x, path)
        except ProblemError as fault:
            raise ProblemError(f"Path {number}, {' – '.join(map(str, path))}, {fault}.") from None
        for x, y in chain[::2]:
            mate_x[x] = y
        chains.append(chain)
    return chains


def chain_through(xs: Sequence[int], ys: Sequence[int]) -> tuple[Cell, ...]:
    """The edges of the path that takes these rows and columns in turn."""
    chain = [(xs[0], ys[0])]
    for x, (held_column, y) in zip(xs[1:], pairwise(ys), strict=True):
        chain += [(x, held_column), (x, y)]
    return tuple(chain)


def _chain(table: Table, mate_x: Sequence[int], path: Sequence[Label]) -> tuple[Cell, ...]:
    """The error's message completes the words "The path …"."""
    if len(path) < 2:
        raise ProblemError("needs at least a row and a column")
    if path[0] not in table.row_at and path[-1] in table.row_at:
        path = path[::-1]  # it was written from its column
    rows, columns = table.rows, table.columns
    xs, ys = _positions(path[::2], "row", rows), _positions(path[1::2], "column", columns)
    if len(xs) > len(ys):
        raise ProblemError(f"ends on the row {path[-1]}, and must end on a free column")
    if mate_x[xs[0]] != FREE:
        held = f"({rows[xs[0]]}, {columns[mate_x[xs[0]]]})"
        raise ProblemError(f"must start at a free row, but {held} is in the matching")
    chain = chain_through(xs, ys)
    for at, (x, y) in enumerate(chain):
        edge = f"({rows[x]}, {columns[y]})"
        if y not in table.weights[x]:
            raise ProblemError(f"is blocked at {edge}, which is not an allowed pair")
        if at % 2 == 1 and mate_x[x] != y:
            raise ProblemError(
                f"is blocked at {edge}, which is not in the matching: a path returns from a "
                "column only by its pair"
            )
    if ys[-1] in mate_x:
        held = f"({rows[mate_x.index(ys[-1])]}, {columns[ys[-1]]})"
        raise ProblemError(f"must end on a free column, but {held} is in the matching")
    return chain


def _positions(named: Sequence[Label], side: str, labels: Sequence[Label]) -> list[int]:
    for at, label in enumerate(named):
        if label not in labels:
            raise ProblemError(
                f"has {label!r} where a {side} must come: rows and columns take turns"
            )
        if label in named[:at]:
            raise ProblemError(f"passes through the {side} {label} twice")
    return [labels.index(label) for label in named]
