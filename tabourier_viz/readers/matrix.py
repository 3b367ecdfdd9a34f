"""A grid read as a table: a row for each x, a column for each y."""

import re
from collections.abc import Sequence
from itertools import pairwise

from ..model.problem import Problem
from ..model.table import Label
from .edges import doubt_triples
from .frame import Frame, square_up
from .grid import Grid
from .labels import settle_labels
from .layout import find_table
from .margins import doubt_sums, drop_margins
from .names import label_of
from .options import Account, Options
from .values import Entry, pick, values_for


def read_matrix(grid: Grid, options: Options, account: Account) -> Problem:
    frame = square_up(grid, find_table(grid, options, account), options, account)
    first_column = frame.columns[0]
    settle_labels(frame, options, account)
    account.facts.append(_describe_labels(frame, first_column))
    if options.format != "table":
        drop_margins(frame, account)
    values = read_values(frame, options, account)
    if options.format not in ("table", "sized"):
        doubt_sums(frame, values, account)
        doubt_triples(frame, account)
        _doubt_split_thousands(frame, account)
    if (
        grid.spaced
        and options.format is None
        and len(frame.columns) == 1
        and "," in frame.column(frame.columns[0])[0]
    ):
        account.doubts.append(
            'Each comma was read as part of a number; if it parts cells, pass format="csv", and '
            'if not, format="spaces".'
        )
    headings = [frame.heading(at) for at in frame.columns]
    return Problem(
        values,
        maximize=options.maximize,
        rows=None if frame.index is None else _labels(frame.column(frame.index)),
        columns=None if frame.header is None else _labels(headings),
    )


def read_values(frame: Frame, options: Options, account: Account) -> list[list[Entry]]:
    columns: Sequence[int] = frame.columns
    if columns[-1] - columns[0] + 1 == len(columns):
        columns = range(columns[0], columns[-1] + 1)
    reader = values_for(frame.grid, frame.rows, columns, options, account)
    if frame.header is None:
        reader.read(frame.rows[0], columns[1:], "If this row has labels, pass header=True.")
    if frame.index is None:
        for row in frame.rows:
            reader.read(row, columns[:1], "If this column has labels, pass index=True.")
    values = [reader.read(row, columns) for row in frame.rows]
    reader.report(account)
    return values


def _labels(cells: list[str]) -> list[Label]:
    """None is a missing label, for which Problem has a default."""
    return [label_of(cell) if cell else None for cell in cells]


def _describe_labels(frame: Frame, first_column: int) -> str:
    if frame.index is None:
        return "no labels" if frame.header is None else "labels in the first row"
    if frame.index == first_column:
        return f"labels in the first {'column' if frame.header is None else 'row and column'}"
    column = frame.grid.column(frame.index)
    return f"labels in {column if frame.header is None else f'the first row and in {column}'}"


def _doubt_split_thousands(frame: Frame, account: Account) -> None:
    """1,000 without quotes is two cells, and only its zeros give it away."""
    if frame.header is not None or frame.grid.separator not in (",", " "):
        return
    for row in frame.rows[:20]:
        cells = pick(row, frame.columns[:40])
        for before, cell in pairwise(cells):
            if re.fullmatch(r"[1-9]\d?", before) and re.fullmatch(r"0\d\d", cell):
                account.doubts.append(
                    f"{before}{frame.grid.separator}{cell} in {frame.grid.where(row)} was read as "
                    "two cells; if it is one number, put it in quotes, and if not, pass "
                    'format="table".'
                )
                return
