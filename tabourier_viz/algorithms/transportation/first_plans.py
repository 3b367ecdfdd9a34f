"""The rules for a first plan: the north-west corner, least cost, and Vogel's penalties."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple

from ...model.exact import Number
from ...model.transportation import Cell
from ..setup import AnySetup
from .balanced import BalancedTable, TableauLine, lines_of
from .big_m import BigM


class Penalty(NamedTuple):
    """The two least costs among a line's open cells."""

    line: TableauLine
    least: BigM
    next_least: BigM

    @property
    def gap(self) -> BigM:
        return self.next_least - self.least


class CellChoice(NamedTuple):
    cell: Cell
    penalties: tuple[Penalty, ...] = ()
    largest: Penalty | None = None


class Allocation(NamedTuple):
    choice: CellChoice
    supply: Number  # what its row had left
    demand: Number
    crosses_out: tuple[TableauLine, ...]  # one line; both, for the last cell

    @property
    def amount(self) -> Number:
        return min(self.supply, self.demand)


def _cheapest(table: BalancedTable, cells: Sequence[Cell]) -> list[Cell]:
    least = min(table.costs[cell] for cell in cells)
    return [cell for cell in cells if table.costs[cell] == least]


def northwest_corner(table: BalancedTable, open_cells: Sequence[Cell]) -> list[CellChoice]:
    return [CellChoice(open_cells[0])]


def least_cost(table: BalancedTable, open_cells: Sequence[Cell]) -> list[CellChoice]:
    return [CellChoice(cell) for cell in _cheapest(table, open_cells)]


def vogel(table: BalancedTable, open_cells: Sequence[Cell]) -> list[CellChoice]:
    """The cheapest cell of the line with the largest penalty. A last line is filled by cost."""
    cells = defaultdict(list)
    for cell in open_cells:
        for line in lines_of(cell):
            cells[line].append(cell)
    if any(len(in_line) == 1 for in_line in cells.values()):
        return least_cost(table, open_cells)
    penalties = tuple(
        Penalty(line, *sorted(table.costs[cell] for cell in cells[line])[:2])
        for line in sorted(cells)
    )
    largest = max(penalty.gap for penalty in penalties)
    return [
        CellChoice(cell, penalties, penalty)
        for penalty in penalties
        if penalty.gap == largest
        for cell in _cheapest(table, cells[penalty.line])
    ]


# Each is given the open cells in table order, and gives all the choices that tie, its own first.
STARTING_RULES: dict[str, Callable[[BalancedTable, Sequence[Cell]], list[CellChoice]]] = {
    "northwest": northwest_corner,
    "least-cost": least_cost,
    "vogel": vogel,
}


def cells_left_open(table: BalancedTable, made: Iterable[Allocation]) -> list[Cell]:
    crossed = {line for allocation in made for line in allocation.crosses_out}
    return [cell for cell in table.costs if crossed.isdisjoint(lines_of(cell))]


def lines_to_cross_out(
    cell: Cell, open_cells: Sequence[Cell], left: Mapping[TableauLine, Number]
) -> list[TableauLine]:
    """Those that the cell uses up, row first. The last open row or column has to stay."""
    amount = min(left[line] for line in lines_of(cell))
    return [
        line
        for line in lines_of(cell)
        if left[line] == amount and any(line not in lines_of(other) for other in open_cells)
    ]


def allocations(table: BalancedTable, rule: str, setup: AnySetup) -> Iterator[Allocation]:
    """Each but the last crosses out one line, so there are m + n − 1, and they close no loop."""
    left, open_cells = dict(table.totals), list(table.costs)
    for number in range(1, table.rows + table.columns):
        tied = STARTING_RULES[rule](table, open_cells)
        choice = next((it for it in tied if it.cell == setup.chosen("cell", number)), tied[0])
        row, column = lines_of(choice.cell)
        crossed: tuple[TableauLine, ...]
        if len(open_cells) == 1:
            crossed = row, column
        elif chosen := setup.chosen("line", number):
            crossed = (TableauLine(*chosen),)
        else:
            crossed = (lines_to_cross_out(choice.cell, open_cells, left)[0],)
        allocation = Allocation(choice, left[row], left[column], crossed)
        left[row] -= allocation.amount
        left[column] -= allocation.amount
        open_cells = [cell for cell in open_cells if crossed[0] not in lines_of(cell)]
        yield allocation
