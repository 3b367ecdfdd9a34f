"""The alternating path method as it is written out by hand: a first matching, then its paths."""

from typing import NamedTuple

from ...algorithms.alternating import AlternatingPaths
from ...algorithms.setup import Setup
from ...algorithms.state import FREE
from ...model.problem import Problem

Edge = tuple[int, int]  # a row and a column, by position
Edges = frozenset[Edge]
Vertex = tuple[int, int]  # a side, 0 for a row or 1 for a column, and a position


class WorkedMatching(NamedTuple):
    matchings: tuple[Edges, ...]  # the first, then the one after each path
    paths: tuple[tuple[Edge, ...], ...]  # each from its free row
    hall_rows: frozenset[int]  # none, if every row is matched
    hall_columns: frozenset[int]
    cover: frozenset[Vertex]  # the neighbours of Hall's set, and the rows outside it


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
    rows, columns = method.shown.hall_rows, method.shown.hall_columns
    cover = {(0, x) for x in range(len(method.mate_x)) if x not in rows} | {(1, y) for y in columns}
    return WorkedMatching(tuple(matchings), tuple(paths), rows, columns, frozenset(cover))


def _edges(problem: Problem) -> Edges:
    return frozenset((x, y) for x, row in enumerate(problem.table.edges) for y, _ in row)


def _worked_on(shape: tuple[int, int], edges: Edges, start: Edges) -> WorkedMatching:
    rows, columns = map(range, shape)
    problem = Problem([[1 if (x, y) in edges else None for y in columns] for x in rows])
    return work_matching(Setup(problem, start=tuple(dict(start).get(x, FREE) for x in rows)))


def other_path(problem: Problem, worked: WorkedMatching) -> tuple[Edge, ...]:
    """Another augmenting path of the first matching, if any. It lacks an edge of the first path."""
    for edge in worked.paths[0][::2] if worked.paths else ():
        if paths := _worked_on(problem.shape, _edges(problem) - {edge}, worked.matchings[0]).paths:
            return paths[0]
    return ()


def other_maximum(problem: Problem, worked: WorkedMatching) -> Edges:
    """Another maximum matching, if any."""
    maximum = worked.matchings[-1]
    for edge in sorted(maximum):
        without = _worked_on(problem.shape, _edges(problem) - {edge}, maximum - {edge})
        if without.paths:
            return without.matchings[-1]
    return frozenset()


def other_cover(problem: Problem, worked: WorkedMatching) -> frozenset[Vertex]:
    """Another minimum cover, if any.

    A search from the rows finds the one with the most rows, and a search from the columns the one
    with the fewest. So if they are the same, there is no other.
    """
    rows, columns = problem.shape
    turned = _worked_on((columns, rows), frozenset((y, x) for x, y in _edges(problem)), frozenset())
    cover = frozenset((1 - side, at) for side, at in turned.cover)
    return frozenset() if cover == worked.cover else cover
