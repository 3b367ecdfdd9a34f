"""What a grid of cells is: a saved table, an edge list, values under a size line, or a table."""

from dataclasses import replace

from ..model.problem import Problem
from .edges import find_edges, read_edges
from .grid import Grid
from .matrix import read_matrix
from .options import Account, Options
from .saved import read_saved, stated_objective
from .sized import SIZED_FORMATS, read_sized
from .spaces import join_labels


def read_grid(grid: Grid, options: Options, account: Account) -> Problem:
    if (maximize := stated_objective(grid)) is not None:
        options = with_objective(options, maximize, account)
        if saved := read_saved(grid, options, account):
            return saved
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
