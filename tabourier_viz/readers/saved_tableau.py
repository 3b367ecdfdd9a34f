"""The CSV that keeps a transportation table whole, with its objective."""

from dataclasses import replace

from ..errors import ProblemError
from ..model.exact import Number, plain
from ..model.network import Network, transportation_of
from ..model.problem import Problem
from ..model.transportation import Transportation
from .formats import transportation
from .grid import Grid, Row
from .options import Options, ReadingReport
from .saved import csv_field, read_saved
from .tables import with_objective

_COSTS, _PROFITS = "minimize cost", "maximize profit"  # in the corner
_SUPPLY, _DEMAND, _NO_LIMIT = "supply", "demand", "inf"


def tableau_csv(network: Network) -> str | None:
    """None unless the network is just what `Network.from_table` makes of its table."""
    table = transportation_of(network)
    if table is None:
        return None
    values = _values(table)
    problem = Problem(values, rows=table.rows, columns=table.columns, maximize=table.maximize)
    if Network.from_table(problem, table.supplies, table.demands) != network:
        return None
    lines = [[_PROFITS if table.maximize else _COSTS, *map(csv_field, table.columns), _SUPPLY]]
    for label, row, supply in zip(table.rows, values, table.supplies, strict=True):
        cells = ["x" if value is None else plain(value) for value in row]
        lines.append([csv_field(label), *cells, _amount(supply)])
    lines.append([_DEMAND, *map(_amount, table.demands), ""])
    return "".join(",".join(line) + "\n" for line in lines)


def _values(table: Transportation) -> list[list[Number | None]]:
    own = {cell: -cost if table.maximize else cost for cell, cost in table.costs.items()}
    return [[own.get((x, y)) for y in range(len(table.columns))] for x in range(len(table.rows))]


def _amount(amount: Number | None) -> str:
    return _NO_LIMIT if amount is None else plain(amount)


def is_saved_tableau(grid: Grid) -> bool:
    """Whether the corner is that of a saved table, and the supplies still have their heading."""
    header = grid.rows[0].cells
    return header[0] in (_COSTS, _PROFITS) and _SUPPLY in header


def read_saved_tableau(grid: Grid, options: Options, report: ReadingReport) -> Network:
    """If the file has been added to, it is read as any other table, but keeps its objective."""
    options = with_objective(options, grid.rows[0].cells[0] == _PROFITS, report)
    if whole := _with_margins(grid, options, report):
        *lines, demands = whole.to_list()
        values = [line[:-1] for line in lines]
        costs = Problem(
            values, rows=whole.rows[:-1], columns=whole.columns[:-1], maximize=whole.maximize
        )
        supplies = [line[-1] for line in lines]
        return transportation.transportation_of(costs, supplies, demands[:-1], options, report)
    margins = transportation.find_transportation(grid, options, report)
    if margins is None:
        raise ProblemError('The table needs a column "supply" and a row "demand", with numbers.')
    return transportation.read_transportation(margins, options, report)


def _with_margins(grid: Grid, options: Options, report: ReadingReport) -> Problem | None:
    """One table of the costs and the margins, in which no limit is a forbidden cell."""
    header, *rows = grid.rows
    if len(rows) < 2 or header.cells[-1] != _SUPPLY or rows[-1].cells[0] != _DEMAND:
        return None
    if any(len(row.cells) != len(header.cells) for row in rows):
        return None
    amounts = [*(row.cells[-1] for row in rows[:-1]), *rows[-1].cells[1:-1]]
    if not all(it == _NO_LIMIT or it[:1].isdigit() for it in amounts):
        return None
    marked = [
        Row(row.line, [row.cells[0], *("x" if it == _NO_LIMIT else it for it in row.cells[1:])])
        for row in rows
    ]
    return read_saved(replace(grid, rows=[header, *marked]), options, report)
