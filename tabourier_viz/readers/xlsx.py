"""XLSX workbooks, through openpyxl."""

import io
import warnings
from collections.abc import Iterator
from contextlib import closing, contextmanager
from typing import Any

from ..errors import ProblemError, one_of, optional_module
from ..model.printout import counted
from ..model.problem import Problem
from .archive import survey
from .cells import Kind, Stored, kind
from .grid import Grid, Row, without_blanks
from .layout import look_at
from .limits import MAX_CELLS, check_limit
from .options import Account, Options
from .tables import read_grid
from .wording import quoted, some

SHEET_ROWS = 1_048_576


def read_xlsx(data: bytes, options: Options, account: Account) -> Problem:
    title, grid = sheet_grid(data, options, account)
    try:
        return read_grid(grid, options, account)
    except ProblemError as error:
        raise ProblemError(f"Sheet {quoted(title)}: {error}") from None


def sheet_grid(data: bytes, options: Options, account: Account) -> tuple[str, Grid]:
    with _damage_reported():
        merged = survey(data)
        with closing(_open(data, results=False)) as book:
            title, grid, formulas = _choose_sheet(book, options, account)
            ranges = merged.get(book[title]._worksheet_path, [])
        if formulas:
            with closing(_open(data, results=True)) as book:
                grid = _with_results(book[title], formulas, account)
        _doubt_merges(grid, ranges, options, account)
    account.facts.append(f"sheet {quoted(title)}")
    return title, grid


@contextmanager
def _damage_reported() -> Iterator[None]:
    """openpyxl meets a damaged file with whatever error comes up, and warns of styles it drops."""
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            yield
    except ProblemError:
        raise
    except Exception as error:
        raise ProblemError(
            f"The workbook is damaged or cut short ({type(error).__name__}). Open it in a "
            "spreadsheet and save it again, as XLSX or CSV."
        ) from None


def _doubt_merges(grid: Grid, ranges: list[str], options: Options, account: Account) -> None:
    """A merged number shows in all its cells, but is stored in the first alone."""
    from openpyxl.utils import range_boundaries

    rows = {row.line: row.cells for row in grid.rows} if ranges else {}
    for merged in ranges:
        column, line, *_ = range_boundaries(merged)
        cell = "".join(rows.get(line, [])[column - 1 : column])
        if kind(cell, options.forbidden) is Kind.NUMBER:
            account.doubts.append(
                f"The cells {merged} are merged, and all but the first were read as blank; if the "
                "value holds for each, unmerge them and fill them in."
            )
            return


def _open(data: bytes, *, results: bool) -> Any:
    openpyxl = optional_module("openpyxl", package="openpyxl", purpose="Reading a workbook")
    return openpyxl.load_workbook(
        io.BytesIO(data), read_only=True, data_only=results, keep_links=False
    )


Formulas = dict[tuple[int, int], str]


def _choose_sheet(book: Any, options: Options, account: Account) -> tuple[str, Grid, Formulas]:
    sheets = {sheet.title: sheet for sheet in book.worksheets}
    if options.sheet is not None:
        title = _named(list(sheets), options.sheet)
    else:
        visible = [title for title, sheet in sheets.items() if sheet.sheet_state == "visible"]
        scores = {title: _rows_of_values(sheets[title], options) for title in visible or sheets}
        tables = [title for title, score in scores.items() if score > 1]
        title = tables[0] if tables else max(scores, key=scores.__getitem__)
        if len(tables) > 1:
            other = tables[1].replace('"', "'")
            account.doubts.append(
                f"{len(tables)} sheets hold tables, and the first was read; for another, pass its "
                f'name, as in sheet="{other}".'
            )
    if others := [other for other in sheets if other != title]:
        account.left_out.append(f"the sheet{'s' * (len(others) > 1)} {some(others)}")
    formulas: Formulas = {}
    rows = []
    for line, cells in _rows(sheets[title]):
        formulas |= {(line, at): _text(c.value) for at, c in enumerate(cells) if c.data_type == "f"}
        rows.append(Row(line, [_text(cell.value) for cell in cells]))
    return title, _grid(rows), formulas


def _named(titles: list[str], sheet: str | int) -> str:
    """A sheet by name, or by number from 1."""
    same = [title for title in titles if title.casefold() == str(sheet).casefold()]
    if same and isinstance(sheet, str):
        return same[0]
    if not str(sheet).lstrip("-").isdecimal():
        return one_of("sheet", sheet, titles)
    if str(sheet) not in map(str, range(1, len(titles) + 1)):
        raise ProblemError(
            f"There is no sheet {sheet}. The workbook has {counted(len(titles), 'sheet')}, "
            f"counted from 1: {some(titles)}."
        )
    return titles[int(sheet) - 1]


def _rows(sheet: Any) -> Iterator[tuple[int, Any]]:
    """Each row that has cells, and the first of each run that has none."""
    sheet.reset_dimensions()  # some programs declare wrong ones
    count, blank = 0, False
    for line, cells in enumerate(sheet.iter_rows(), 1):
        count += len(cells)
        check_limit(count, MAX_CELLS, "cells")
        check_limit(line, SHEET_ROWS, "rows")
        if cells or not blank:
            yield line, cells
        blank = not cells


def _rows_of_values(sheet: Any, options: Options) -> float:
    """About how many of a sheet's first rows look like a table's, up to two."""
    score = 0.0
    for _, (line, cells) in zip(range(100), _rows(sheet), strict=False):
        row = Row(line, ["0" if cell.data_type == "f" else _text(cell.value) for cell in cells])
        if any(row.cells) and (look := look_at(row, options.forbidden)).is_data:
            score += 1 if look.values > 1 or look.filled > 2 else 0.001
        if score >= 2:
            break
    return score


def _with_results(sheet: Any, formulas: Formulas, account: Account) -> Grid:
    """The sheet with each formula's saved result. One without keeps its text, to be refused."""
    rows, results = [], set()
    for line, cells in _rows(sheet):
        texts = [_text(cell.value) for cell in cells]
        for at, cell in enumerate(cells):
            if (line, at) in formulas:
                if cell.value is None and cell.data_type == "n":
                    texts[at] = "=" + formulas[line, at].removeprefix("=")
                results.add(texts[at])
        rows.append(Row(line, texts))
    if results == {"0"}:
        account.doubts.append(
            "Every formula has the result 0, as when a program wrote the workbook; if that is "
            "wrong, recalculate it in a spreadsheet and save it."
        )
    return _grid(rows)


def _grid(rows: list[Row]) -> Grid:
    kept, gaps = without_blanks(rows)
    for row in kept:
        while not row.cells[-1]:
            row.cells.pop()
    width = max((len(row.cells) for row in kept), default=0)
    check_limit(width * len(kept), MAX_CELLS, "cells")
    for row in kept:
        row.cells.extend([""] * (width - len(row.cells)))
    return Grid(kept, gaps, unit="row", lettered=True)


def _text(value: Any) -> str:
    if isinstance(value, float):
        # A spreadsheet shows 15 digits, so that its 0.1 + 0.2 is 0.3.
        return Stored(f"{value:.15g}")
    if hasattr(value, "isoformat"):
        return str(value).removesuffix(" 00:00:00")
    return "" if value is None else str(value).strip()
