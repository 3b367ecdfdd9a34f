"""The CSV that keeps a problem whole: its labels, its exact values and its objective."""

import re

import numpy as np

from ..model.exact import Number, plain
from ..model.problem import Problem
from ..model.table import Label
from .block import Block
from .grid import Grid
from .label_text import escape, label_of
from .limits import MAX_CELLS, check_limit
from .locate.allowed import Allowed
from .locate.names import NO_OBJECTIVE, OBJECTIVES, WHOLE, is_saved_matching, is_total
from .options import Options, ReadingReport


def table_csv(problem: Problem) -> str:
    height, width = problem.shape
    check_limit((height + 1) * (width + 1), MAX_CELLS, "cells in its CSV")
    objective = "maximize" if problem.maximize else "minimize"
    lines = [[objective if problem.has_values else NO_OBJECTIVE, *map(csv_field, problem.columns)]]

    def written(value: Number | None) -> str:
        if not problem.has_values:
            return "no" if value is None else "yes"
        return "x" if value is None else plain(value)

    for label, row in zip(problem.rows, problem.to_list(), strict=True):
        lines.append([csv_field(label), *map(written, row)])
    if not (width or problem.has_values):
        lines = [[*line, ""] for line in lines]  # with no comma, the corner would be a title
    return "".join(",".join(line) + "\n" for line in lines)


def csv_field(label: Label) -> str:
    if type(label) is int and WHOLE.fullmatch(str(label)):
        return str(label)
    text = escape(str(label))
    return '"' + text.replace('"', '""') + '"' if re.search(r'[",;|\t\r\n]', text) else text


def is_saved(text: str) -> bool:
    return is_saved_matching(text) or bool(re.match(rf"(?:{'|'.join(OBJECTIVES)})[,;\t\n]", text))


def stated_objective(grid: Grid) -> bool | None:
    """Whether the grid's corner says to maximise; None if it says nothing."""
    return OBJECTIVES.get(grid.rows[0].cells[0]) if grid.rows else None


def read_saved(grid: Grid, options: Options, report: ReadingReport) -> Problem | None:
    """The table as `to_csv` wrote it, with nothing to guess; None if it has been added to."""
    header, *rows = grid.rows
    labels = [*header.cells[1:], *(row.cells[0] for row in rows)]
    if (
        grid.gaps
        or False in (options.header, options.index)
        or any(len(row.cells) != len(header.cells) or not any(row.cells[1:] or "x") for row in rows)
        or any(not label or (is_total(label) and label[0] != "'") for label in labels)
    ):
        return None
    block = Block(grid, header, rows, list(range(1, len(header.cells))), options.forbidden, 0)
    shape = len(rows), len(block.columns)
    report.facts.append("labels in the first row and column")
    return Problem(
        block.values(options, report) if all(shape) else np.empty(shape),
        maximize=options.maximize,
        rows=map(saved_label, block.column(0)),
        columns=map(saved_label, header.cells[1:]),
    )


def saved_allowed(grid: Grid, report: ReadingReport) -> Allowed | None:
    """A problem with no values, as `to_csv` wrote it; None if it is not, or has been added to."""
    if not grid.rows or grid.rows[0].cells[0] != NO_OBJECTIVE:
        return None
    header, *lines = ([cell for cell in row.cells if cell] for row in grid.rows)
    if any(len(line) != len(header) or not {*line[1:]} <= {"yes", "no"} for line in lines):
        return None
    report.facts.append("no values, labels in the first row and column")
    return Allowed(
        [saved_label(line[0]) for line in lines],
        [saved_label(cell) for cell in header[1:]],
        [(x, y) for x, line in enumerate(lines) for y, it in enumerate(line[1:]) if it == "yes"],
    )


def saved_label(cell: str) -> Label:
    """The inverse of `csv_field`."""
    return int(cell) if WHOLE.fullmatch(cell) else label_of(cell)
