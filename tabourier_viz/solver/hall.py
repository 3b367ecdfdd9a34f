"""The rows that compete for too few columns (Hall's condition)."""

from collections.abc import Iterator

import numpy as np

from ..algorithms.state import FREE
from ..model.storage import Array, Cells


def hall_set(cells: Cells, mate_x: Array) -> tuple[Array, Array]:
    """Masks of the rows and columns that alternating chains reach from the unsaturated rows.

    `mate_x` is a largest matching; the answer is the same for each of them.
    """
    rows, columns = mate_x == FREE, np.zeros(cells.shape[1], dtype=bool)
    mate_y = np.full(cells.shape[1], FREE)
    mate_y[mate_x[~rows]] = np.flatnonzero(~rows)
    neighbours = cells.cell_columns()
    crossed = np.flatnonzero(rows)
    while len(crossed):
        reached = neighbours[cells.places_in(crossed)]
        reached = np.unique(reached[~columns[reached]])
        columns[reached] = True
        crossed = mate_y[reached]
        rows[crossed] = True
    return rows, columns


def largest_matching(cells: Cells) -> Array:
    """Each row's column in a largest matching, whatever its value.

    Each round looks for a saturating chain from every free row, depth first, and visits no
    column twice. Rounds read the rows forwards and backwards by turns (Pothen and Fan's method).
    """
    height, width = cells.shape
    columns, starts = cells.cell_columns().tolist(), cells.starts.tolist()
    neighbours = [columns[starts[x] : starts[x + 1]] for x in range(height)]
    untried = [iter(line) for line in neighbours]  # a saturated column stays saturated
    mate_x, mate_y, visited = [FREE] * height, [FREE] * width, [0] * width

    def saturate(x: int, round_number: int) -> bool:
        chain: list[tuple[int, Iterator[int]]] = []  # each row on it, and the columns it has left
        while True:
            for y in untried[x]:
                if mate_y[y] == FREE:
                    for row in [x, *(row for row, _ in reversed(chain))]:
                        mate_y[y] = row
                        mate_x[row], y = y, mate_x[row]
                    return True
            chain.append((x, iter(neighbours[x]) if round_number % 2 else reversed(neighbours[x])))
            while chain:
                for y in chain[-1][1]:
                    if visited[y] != round_number:
                        break
                else:
                    chain.pop()
                    continue
                visited[y], x = round_number, mate_y[y]
                break
            else:
                return False

    free = sorted(range(height), key=lambda x: len(neighbours[x]))
    for round_number in range(1, height + 1):
        left = [x for x in free if not saturate(x, round_number)]
        if len(left) in (0, len(free)):
            break
        free = left
    return np.array(mate_x)
