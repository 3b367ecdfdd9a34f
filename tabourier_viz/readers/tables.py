"""What a grid of cells is: a saved table, an edge list, values under a size line, or a table."""

from dataclasses import replace

from ..errors import ProblemError
from ..model.problem import Problem
from .formats.edges import read_edges
from .formats.spaces import join_labels
from .grid import Grid
from .locate.columns import first_of_neighbours
from .locate.pairs import find_edges
from .locate.sizes import SIZED_FORMATS, read_sized
from .matrix import read_matrix
from .options import Account, Options
from .saved import read_saved, stated_objective


def read_grid(grid: Grid, options: Options, account: Account) -> Problem:
    if (area := options.cells) and not (grid := grid.cropped(area.columns, area.lines)).rows:
        raise ProblemError("The block that cells names is empty. Check its corners and sheet.")
    if (maximize := stated_objective(grid)) is not None:
        options = with_objective(options, maximize, account)
        if saved := read_saved(grid, options, account):
            return saved
    grid = first_of_neighbours(grid, options, account)
    if options.format not in SIZED_FORMATS and (edges := find_edges(grid, options, account)):
        return read_edges(grid, edges, options, account)
    if grid.spaced:
        grid = join_labels(grid, options.forbidden)
    return read_sized(grid, options, account) or read_matrix(grid, options, account)


def with_objective(options: Options, maximize: bool, account: Account) -> Options:
    """A file that says to maximise is maximised, like one for which the caller asks it."""
    if maximize:
        account.facts.append("marked as a table to maximise")
    return replace(options, maximize=options.maximize or maximize)
