"""The alternating path method as it is written out by hand: a first matching, then its paths."""

from typing import NamedTuple

from ...algorithms.alternating import AlternatingPaths
from ...algorithms.setup import Setup
from ...algorithms.state import FREE
from ...model.problem import Problem

Edge = tuple[int, int]  # a row and a column, by position
Edges = frozenset[Edge]


class WorkedMatching(NamedTuple):
    matchings: tuple[Edges, ...]  # the first, then the one after each path
    paths: tuple[tuple[Edge, ...], ...]  # each from its free row
    hall_rows: frozenset[int]  # none, if every row is matched
    hall_columns: frozenset[int]


def work_matching(setup: Setup[Problem]) -> WorkedMatching:
    """The first matching is the setup's; or else each row takes its first free neighbour."""
    method = AlternatingPaths(setup)

    def matching() -> Edges:
        return frozenset((x, y) for x, y in enumerate(method.mate_x) if y != FREE)

    matchings, paths = [matching()], list[tuple[Edge, ...]]()
    for kind in method.run():
        if kind == "take" and setup.start is None:
            matchings = [matching()]
        elif kind in ("take", "invert"):
            paths.append(method.shown.chain or tuple(matching() - matchings[-1]))
            matchings.append(matching())
    shown = method.shown
    return WorkedMatching(tuple(matchings), tuple(paths), shown.hall_rows, shown.hall_columns)
