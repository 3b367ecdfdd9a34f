"""A graph that matches every row, less one edge without which it cannot."""

from dataclasses import replace

from ...algorithms.alternating import AlternatingPaths, tree_state
from ...algorithms.listed_paths import Cell
from ...algorithms.state import FREE
from ...algorithms.step import Step
from ...model.problem import Problem


def without_a_needed_edge(done: Step) -> tuple[Cell, Step] | None:
    """An edge of W, and the step that finds Hall's set in the graph without it.

    The edge is the one that gives the largest set, short of all the rows if that can be.
    """
    steps = {edge: _without(edge, done) for edge in enumerate(done.state.mate_x)}
    needed = [edge for edge, step in steps.items() if tree_state(step).hall_columns]

    def merit(edge: Cell) -> tuple[bool, int]:
        size = len(tree_state(steps[edge]).hall_rows)
        return size < len(done.table.rows), size

    if not needed:
        return None
    best = max(needed, key=merit)
    return best, steps[best]


def _without(edge: Cell, done: Step) -> Step:
    table = done.table
    pairs = [
        (table.rows[x], table.columns[y])
        for x, row in enumerate(table.edges)
        for y, _ in row
        if (x, y) != edge
    ]
    problem = Problem.from_pairs(pairs, rows=table.rows, columns=table.columns)
    start = tuple(FREE if x == edge[0] else y for x, y in enumerate(done.state.mate_x))
    setup = replace(done.setup, problem=problem, start=start, paths=(), choices=())
    method = AlternatingPaths(setup)
    for _ in method.run():
        pass
    state = method.state()
    return replace(done, kind="hall_set", setup=setup, state=state, previous_state=state)
