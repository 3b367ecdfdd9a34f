"""Edge lists: a line for each allowed pair, with its row, its column and its value."""

import unicodedata
from collections.abc import Sequence
from typing import NamedTuple

from ..errors import ProblemError
from ..model.printout import counted
from ..model.problem import Problem
from .cells import Kind, kind
from .frame import Frame
from .grid import Grid, Row
from .limits import MAX_SIDE, check_limit
from .names import (
    COLUMN_LETTERS,
    COLUMN_WORDS,
    ROW_LETTERS,
    ROW_WORDS,
    VALUE_WORDS,
    integers,
    is_total,
    label_of,
    names,
)
from .options import Account, Options
from .values import column_values
from .wording import quoted, some

SAMPLE = 200


class EdgeList(NamedTuple):
    """The header's place in the grid, if any; that of the first edge; and the three columns."""

    header: int | None
    start: int
    x: int
    y: int
    value: int


def find_edges(grid: Grid, options: Options, account: Account) -> EdgeList | None:
    """The layout of the edge list that the grid is, or None if it is a table."""
    forced = options.format == "edges"
    if not forced and (options.format in ("table", "sized") or options.index is not None):
        return None
    wide = [at for at, row in enumerate(grid.rows[:30]) if sum(map(bool, row.cells[:30])) > 2]
    if options.header is not False:
        for at in wide:
            if found := _by_names(grid, at, options):
                return found
            if Kind.NUMBER in _kinds(grid.rows[at].cells[:30], options):
                break
    found = _by_content(grid, wide, options, account)
    if found is None and forced:
        raise ProblemError(
            "An edge list has three columns, or a header that names them: row, column, value."
        )
    return found


def _kinds(cells: Sequence[str], options: Options) -> list[Kind]:
    return [kind(cell, options.forbidden) for cell in cells]


def _by_names(grid: Grid, at: int, options: Options) -> EdgeList | None:
    cells = grid.rows[at].cells[:30]
    lettered = any(names(cell, VALUE_WORDS) for cell in cells) or "".join(cells) == "ijc"
    x, y, value = (
        next((place for place, cell in enumerate(cells) if names(cell, words)), None)
        for words in (
            ROW_WORDS | ROW_LETTERS if lettered else ROW_WORDS,
            COLUMN_WORDS | COLUMN_LETTERS if lettered else COLUMN_WORDS,
            VALUE_WORDS,
        )
    )
    others = [place for place, cell in enumerate(cells) if cell and place not in (x, y)]
    if value is None and len(others) == 1:
        # With no word for a value, "Worker, Project, Support" may head a table.
        rows = [
            row.cells for row in grid.rows[at + 1 : at + SAMPLE] if len(row.cells) >= len(cells)
        ]
        numbered = y is not None and bool(integers([row[y] for row in rows]))
        firsts = [row[0] for row in rows]
        if not numbered or integers(firsts) or len(set(firsts)) < len(firsts):
            value = others[0]
    if x is None or y is None or value is None or len({x, y, value}) < 3:
        return None
    # "Worker, Task (A), Task (B)" heads a table.
    if names(cells[value], COLUMN_WORDS):
        return None
    return EdgeList(at, at + 1, x, y, value)


def _by_content(grid: Grid, wide: list[int], options: Options, account: Account) -> EdgeList | None:
    """Three columns, of which the first two are names."""
    numbered = [at for at in wide if Kind.NUMBER in _kinds(grid.rows[at].cells[:30], options)]
    if not numbered:
        return None
    # A lone first line, like "Costs for 2024", is a title.
    start = next((at for at in numbered[:3] if at + 1 in numbered), numbered[0])
    if start + 1 in numbered and start + 2 in numbered and _is_title(grid, start):
        start += 1
    headed = start - 1 in wide and len(grid.rows[start - 1].cells) == len(grid.rows[start].cells)
    header = start - 1 if headed and options.header is not False else None
    columns = [at for at, cell in enumerate(grid.rows[start - (header is not None)].cells) if cell]
    if header is None and options.header:
        header, start = start, start + 1
    # A blank corner leaves three headings over four columns.
    if len(columns) != 3 or any(
        any(row.cells[: columns[0]]) for row in grid.rows[start : start + 1]
    ):
        return None
    found = EdgeList(header, start, *columns)
    if options.format == "edges":
        return found
    sample = [row for row in grid.rows[start : start + SAMPLE] if len(row.cells) > found.value]
    sample = [
        row for row in sample if kind(row.cells[found.value], options.forbidden) is not Kind.WORD
    ]
    if 2 * sum(any(row.cells[found.value + 1 :]) for row in sample) >= len(sample):
        return None
    xs, ys = ([row.cells[at] for row in sample] for at in columns[:2])
    worded = [2 * _kinds(side, options).count(Kind.WORD) > len(side) for side in (xs, ys)]
    if worded[1] and len(sample) > (header is None):
        return found
    if header is None:
        return None
    headings = [grid.rows[header].cells[at] for at in columns]
    valued = [names(heading, VALUE_WORDS) for heading in headings]
    if valued == [False, False, True] and integers(ys) and _are_pairs(xs, ys):
        account.doubts.append(
            f"The columns {some(headings)} were read as an edge list; if they are a table's, pass "
            'format="table".'
        )
        return found
    return None


def _is_title(grid: Grid, at: int) -> bool:
    return grid.after_gap(grid.rows[at + 1]) and not grid.after_gap(grid.rows[at + 2])


def _are_pairs(xs: list[str], ys: list[str]) -> bool:
    """No pair twice, though each side repeats."""
    return len(set(zip(xs, ys, strict=True))) == len(xs) > max(len(set(xs)), len(set(ys)))


def doubt_triples(frame: Frame, account: Account) -> None:
    """Point out a table of three columns that would also be a sound edge list."""
    columns = frame.columns if frame.index is None else [frame.index, *frame.columns]
    if len(columns) != 3 or len(frame.rows) < 4:
        return
    xs, ys = frame.column(columns[0]), frame.column(columns[1])
    sides = [ys] if frame.index is not None else [xs, ys]
    numbers = [set(integers(side) or ()) for side in sides]
    if _are_pairs(xs, ys) and all(n and max(n) - min(n) < 2 * len(n) for n in numbers):
        account.doubts.append(
            "The three columns were read as a table; if each line is a row, a column and a value, "
            'pass format="edges", and if not, format="table".'
        )


def read_edges(grid: Grid, found: EdgeList, options: Options, account: Account) -> Problem:
    rows = _edge_rows(grid, found, options, account)
    headings = None if found.header is None else grid.rows[found.header].cells
    if headings is None:
        account.facts.append("an edge list with no header")
    else:
        x, y, value = (quoted(headings[at]) for at in found[2:])
        account.facts.append(f"an edge list from {x} to {y} with values in {value}")
        unused = [cell for at, cell in enumerate(headings) if cell and at not in found[2:]]
        if unused:
            account.left_out.append(f"the column{'s' * (len(unused) > 1)} {some(unused)}")
        for other in [cell for cell in unused if names(cell, VALUE_WORDS)][:1]:
            account.doubts.append(
                f"The values were taken from {value}; to use {quoted(other)}, put it first."
            )
    values = column_values(grid, rows, found.value, options, account)
    (row_labels, xs), (column_labels, ys) = (_side(rows, at) for at in (found.x, found.y))
    check_pairs(grid, rows, xs, ys)
    for labels in (row_labels, column_labels):
        doubt_spellings(labels, account)
    shape = len(row_labels), len(column_labels)
    return Problem.from_edges(
        shape, xs, ys, values, maximize=options.maximize, rows=row_labels, columns=column_labels
    )


def _edge_rows(grid: Grid, found: EdgeList, options: Options, account: Account) -> list[Row]:
    top = found.start if found.header is None else found.header
    if top:
        above = grid.rows[:top]
        account.left_out.insert(0, f"the title {quoted(above[0].joined())} ({grid.span(above)})")
    width = len(grid.rows[top].cells)
    needed = width if grid.spaced else max(found[2:]) + 1
    rows = grid.rows[found.start :]
    if len(rows) > 1 and _is_units(rows[0], found, options):
        account.left_out.append(f"the units in {grid.where(rows.pop(0))}")
    for at, row in enumerate(rows):
        cells = row.cells
        whole = (
            needed <= len(cells) and not any(cells[width:]) and cells[found.x] and cells[found.y]
        )
        if whole and row.line not in grid.gaps:
            continue
        if whole and kind(cells[found.value], options.forbidden) is not Kind.WORD:
            continue
        if at and _starts_notes(grid, rows[at:], options):
            account.left_out.append(f"the notes {quoted(row.joined())} ({grid.span(rows[at:])})")
            return rows[:at]
        if not whole:
            raise ProblemError(
                f"{grid.where(row).capitalize()}, {quoted(row.joined())}, is no edge. It needs "
                f"{counted(width, 'cell')}: its row in cell {found.x + 1}, its column in cell "
                f"{found.y + 1} and its value in cell {found.value + 1}."
            )
    if not rows:
        raise ProblemError("The edge list has a header but no edge. Add a line for each pair.")
    return rows


def _is_units(row: Row, found: EdgeList, options: Options) -> bool:
    ends = "".join(row.cells[found.x : found.x + 1] + row.cells[found.y : found.y + 1])
    return not ends.strip("-") and Kind.NUMBER not in _kinds(row.cells[:30], options)


def _starts_notes(grid: Grid, rest: list[Row], options: Options) -> bool:
    """Whether the list is over: words or a total, then no edge unless under a new header."""
    filled = [cell for cell in rest[0].cells[:30] if cell]
    kinds = [_kinds(row.cells[:30], options) for row in rest[:3]]
    if is_total(filled[0]) or ":" in filled[0]:
        return len(rest) < 10
    if Kind.NUMBER in kinds[0]:
        return grid.spaced and len(filled) > 4 and len(rest) < 10
    if not any(Kind.NUMBER in each for each in kinds):
        return grid.after_gap(rest[0]) or len(filled) != 2
    heading = next(row for row, each in zip(rest, kinds[1:], strict=False) if Kind.NUMBER in each)
    return (
        grid.after_gap(rest[0])
        and any(names(cell, VALUE_WORDS | ROW_WORDS) or not cell for cell in heading.cells[:3])
        and sum(map(bool, heading.cells)) > 1
    )


def _side(rows: list[Row], at: int) -> tuple[list[str], list[int]]:
    """One side's labels, as they appear or in numerical order, and each edge's place in them."""
    cells = [row.cells[at] for row in rows]
    distinct = list(dict.fromkeys(cells))
    check_limit(len(distinct), MAX_SIDE, "rows or columns")
    if integers(distinct):
        distinct.sort(key=int)
    labels: dict[str, int] = {}
    place = {cell: labels.setdefault(label_of(cell), len(labels)) for cell in distinct}
    return list(labels), [place[cell] for cell in cells]


def doubt_spellings(labels: list[str], account: Account) -> None:
    """Where a label is written once for each edge, "Ann" and "ann." may be meant as one."""
    seen: dict[str, str] = {}
    for label in labels:
        key = " ".join(unicodedata.normalize("NFKC", label).casefold().rstrip(".").split())
        if len(key) > 1 and seen.setdefault(key, label) != label:
            account.doubts.append(
                f"{quoted(seen[key])} and {quoted(label)} were kept apart; if they are one, spell "
                "them alike."
            )
            return


def first_repeat(xs: list[int], ys: list[int]) -> tuple[int, int] | None:
    """The places of the first pair that is listed twice."""
    keys = [x * 4 * MAX_SIDE + y for x, y in zip(xs, ys, strict=True)]
    if len(set(keys)) == len(keys):
        return None
    seen: dict[int, int] = {}
    return next((seen[key], at) for at, key in enumerate(keys) if seen.setdefault(key, at) != at)


def check_pairs(grid: Grid, rows: list[Row], xs: list[int], ys: list[int]) -> None:
    if repeat := first_repeat(xs, ys):
        first, again = (rows[at] for at in repeat)
        raise ProblemError(
            f"{grid.where(again).capitalize()}, {quoted(again.joined())}, repeats the pair of "
            f"{grid.where(first)}. Keep one value for each pair."
        )
