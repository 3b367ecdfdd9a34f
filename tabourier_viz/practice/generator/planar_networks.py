"""The arcs of a small network whose nodes stand in columns, so that no two arcs need cross."""

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import pairwise

from .seeded_random import SeededRandom

Ends = tuple[int, int]
# By the number of nodes: how many may stand in each column between the source and the sink.
_COLUMNS: dict[int, list[tuple[int, ...]]] = {
    4: [(2,)],
    5: [(3,)],
    6: [(2, 2)],
    7: [(2, 3), (3, 2)],
    8: [(3, 3), (2, 2, 2)],
    9: [(2, 3, 2), (3, 2, 2), (2, 2, 3)],
    10: [(3, 2, 3), (2, 3, 3), (3, 3, 2)],
    11: [(3, 3, 3)],
    12: [(3, 4, 3)],
}
FEWEST_NODES, MOST_NODES = min(_COLUMNS), max(_COLUMNS)


def arc_count(node_count: int) -> int:
    return 2 * node_count - 3


def planar_arcs(node_count: int, rng: SeededRandom, is_renumbered: bool) -> list[Ends]:
    """The source is node 0, the sink is the last, and no cycle is made.

    The arcs are in order, so a search always finds the same nodes first, unless the nodes of each
    column are then renumbered.
    """
    columns, first, wanted = [], 0, arc_count(node_count)
    for height in (1, *rng.pick(_COLUMNS[node_count]), 1):
        columns.append(rng.shuffled(range(first, first + height)))
        first += height
    arcs = [arc for left, right in pairwise(columns) for arc in _between(left, right, rng)]
    for column in columns:
        arcs += [(a, b) if rng.chance(0.5) else (b, a) for a, b in pairwise(column)]
    for tail, head in rng.shuffled(arcs):
        leaving, entering = Counter(arc[0] for arc in arcs), Counter(arc[1] for arc in arcs)
        least_out, least_in = 2 if tail == 0 else 1, 2 if head == node_count - 1 else 1
        is_spare = leaving[tail] > least_out and entering[head] > least_in
        if is_spare and len(arcs) > wanted:
            arcs.remove((tail, head))
    if len(arcs) > wanted:
        return planar_arcs(node_count, rng, is_renumbered)
    if not is_renumbered:
        return sorted(arcs)
    numbers = [node for column in columns for node in rng.shuffled(column)]
    return [(numbers[tail], numbers[head]) for tail, head in sorted(arcs)]


def _between(left: Sequence[int], right: Sequence[int], rng: SeededRandom) -> Iterator[Ends]:
    """From the top of both columns to the bottom, moving down one of them at a time."""
    tail = head = 0
    yield left[0], right[0]
    for side in rng.shuffled(["left"] * (len(left) - 1) + ["right"] * (len(right) - 1)):
        if side == "left":
            tail += 1
        else:
            head += 1
        yield left[tail], right[head]
