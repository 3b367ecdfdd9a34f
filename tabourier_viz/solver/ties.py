"""The other optimal matchings, from the prices.

A matching as large is optimal just when it uses only edges that the prices make tight, and leaves
free only vertices that have the highest price of their side. Two such matchings differ by cycles
of length zero.
"""

from collections.abc import Iterator
from graphlib import CycleError, TopologicalSorter
from itertools import pairwise

from ..algorithms.state import FREE, State
from ..model.problem import Problem
from .certificate import Certificate

Edges = frozenset[tuple[int, int]]  # rows are numbered first, then columns
_SOURCE, _SINK = -1, -2  # a chain closes into a cycle through one of these


def other_optima(problem: Problem, proof: Certificate, known: dict[int, int]) -> Iterator[Edges]:
    """Each once, as (row, column) by position. Between two, it makes at most a search a pair."""
    cells, height = problem.cells, problem.shape[0]
    prices = [*proof.price_x.values(), *proof.price_y.values()]
    places = zip(cells.cell_rows().tolist(), (cells.cell_columns() + height).tolist(), strict=True)
    tight = frozenset(
        (x, y)
        for (x, y), value in zip(places, cells.numbers(), strict=True)
        if value == proof.base + prices[x] + prices[y]
    )
    unpriced = [at for at, price in enumerate(prices) if not price]
    # Each entry stands for the optima, other than its matching, that differ only on its edges.
    pending = [(frozenset((x, y + height) for x, y in known.items()), tight)]
    while pending:
        matching, edges = pending.pop()
        if changed := frozenset(_zero_cycle(matching, edges, unpriced, height)):
            x, y = min(changed & matching)
            other = matching ^ changed
            yield frozenset((row, column - height) for row, column in other)
            pending.append((matching, frozenset(it for it in edges if x != it[0] and y != it[1])))
            pending.append((other, edges - {(x, y)}))


def zero_chain(final: State) -> tuple[tuple[int, int], ...]:
    """A chain or a cycle of length 0, from the prices that a run ends on; or nothing."""
    height, prices = len(final.u), [*final.u, *final.v]
    tight = frozenset(
        (x, y + height)
        for x, row in enumerate(final.table.edges)
        for y, weight in row
        if weight == final.u[x] + final.v[y]
    )
    highest = max(final.u, default=0), max(final.v, default=0)
    spare = [at for at, price in enumerate(prices) if price == highest[at >= height]]
    matching = frozenset((x, y + height) for x, y in enumerate(final.mate_x) if y != FREE)
    return tuple((x, y - height) for x, y in _zero_cycle(matching, tight, spare, height))


def _zero_cycle(
    matching: Edges, edges: Edges, spare: list[int], height: int
) -> list[tuple[int, int]]:
    """A cycle in the residual graph of `edges`, in order from an edge that enters W; or none.

    The `spare` vertices may be left free.
    """
    arcs = [(y, x) if (x, y) in matching else (x, y) for x, y in sorted(edges)]
    saturated = {at for pair in matching for at in pair}
    for at in spare:
        arc = (_SOURCE, at) if at < height else (at, _SINK)
        arcs.append((arc[1], arc[0]) if at in saturated else arc)
    sorter: TopologicalSorter[int] = TopologicalSorter()
    for tail, head in arcs:
        sorter.add(head, tail)
    try:
        sorter.prepare()
    except CycleError as error:
        cycle = error.args[1][1:]
        start = cycle.index(min(cycle))
        way = [*cycle[start:], *cycle[: start + 1]][:: -1 if _SINK in cycle else 1]
        return [(min(arc), max(arc)) for arc in pairwise(way) if min(arc) >= 0]
    return []
