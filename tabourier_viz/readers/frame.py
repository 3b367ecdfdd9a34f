"""A table squared up: rows of one length, and only the columns that belong to it."""

from collections import Counter
from dataclasses import dataclass

from ..errors import ProblemError
from ..model.printout import counted
from .cells import Forbidden, Kind, kind
from .grid import Grid, Row
from .layout import Block
from .names import is_corner, is_counting
from .options import Account, Options
from .wording import quoted


@dataclass
class Frame:
    """`columns` and `index` are positions in the rows; `index` is that of the row labels."""

    grid: Grid
    header: Row | None
    rows: list[Row]
    columns: list[int]
    forbidden: Forbidden
    index: int | None = None

    def column(self, at: int) -> list[str]:
        return [row.cells[at] for row in self.rows]

    def heading(self, at: int) -> str:
        return self.header.cells[at] if self.header else ""

    def kinds(self, cells: list[str]) -> Counter[Kind]:
        return Counter(kind(cell, self.forbidden) for cell in cells)

    def is_text(self, at: int) -> bool:
        """Whether a column has words and no number."""
        kinds = (kind(row.cells[at], self.forbidden) for row in self.rows)
        return Kind.NUMBER not in kinds and Kind.WORD in self.kinds(self.column(at))

    def name(self, at: int) -> str:
        heading = self.heading(at)
        return f"the column {quoted(heading)}" if heading else self.grid.column(at)


def square_up(grid: Grid, block: Block, options: Options, account: Account) -> Frame:
    header, rows = block.header, block.rows
    if header is None and options.header is not False and _lacks_corner(rows, options):
        header, rows = rows[0], rows[1:]
    width = _width(grid, header, rows)
    rows = [_fitted(row, width) for row in rows]
    if header is not None:
        header = _with_corner(grid, header, rows, options, account)
    frame = Frame(grid, header, rows, [], options.forbidden)
    _choose_columns(frame, width, options, account)
    return frame


def _extent(row: Row) -> int:
    """The length of a row without the blank cells at its end."""
    return next((at for at in range(len(row.cells), 0, -1) if row.cells[at - 1]), 0)


def _fitted(row: Row, width: int) -> Row:
    if len(row.cells) == width:
        return row
    return row._replace(cells=(row.cells + [""] * width)[:width])


def _lacks_corner(rows: list[Row], options: Options) -> bool:
    """Whether the first row is numbers that head the others, which also have a label."""
    if len(rows) < 2 or any(len(row.cells) != len(rows[0].cells) + 1 for row in rows[1:]):
        return False
    first, second = (kind(row.cells[0], options.forbidden) for row in rows[:2])
    if options.header or (second is Kind.WORD and first is not Kind.WORD):
        return True
    return is_counting(rows[0].cells) and is_counting([row.cells[0] for row in rows[1:]])


def _width(grid: Grid, header: Row | None, rows: list[Row]) -> int:
    """The length that most rows have. A row may differ from it only by blank cells at its end."""
    lengths = Counter(len(row.cells) for row in rows)
    if header is not None and len(header.cells) in lengths:
        lengths[len(header.cells)] += 1
    usual = lengths.most_common(1)[0][0]
    model = next(row for row in rows if len(row.cells) == usual)
    width = max(_extent(row) for row in rows if len(row.cells) == usual)
    if header is not None:
        width = max(width, min(_extent(header), usual))
    for row in rows:
        if len(row.cells) < width or _extent(row) > width:
            raise _ragged(grid, row, model)
    return width


def _ragged(grid: Grid, row: Row, model: Row) -> ProblemError:
    have, want = len(row.cells), len(model.cells)
    if have < want:
        fault = f"{grid.cell(row, have)} is missing. Add it, with x for a forbidden cell"
    else:
        at = _extent(row) - 1
        fault = f"{grid.cell(row, at)}, {quoted(row.cells[at])}, is one too many. Remove a cell"
        if grid.separator in (",", " "):
            mark = "a comma" if grid.separator == "," else "a space"
            fault += f", or put double quotes around a label or number that holds {mark}"
    return ProblemError(f"{_lengths(grid, row, model)}: {fault}.")


def _lengths(grid: Grid, row: Row, model: Row) -> str:
    return (
        f"{grid.where(row).capitalize()} has {counted(len(row.cells), 'cell')}, "
        f"but {grid.where(model)} has {len(model.cells):,}"
    )


def _with_corner(
    grid: Grid, header: Row, rows: list[Row], options: Options, account: Account
) -> Row | None:
    """The header at the rows' length. One that is a cell short may lack only its corner."""
    width = len(rows[0].cells)
    if _extent(header) > width:
        raise _ragged(grid, rows[0], header)
    first = [row.cells[0] for row in rows]
    labelled = options.index or any(kind(cell, options.forbidden) is Kind.WORD for cell in first)
    if len(header.cells) >= width:
        return _fitted(header, width)
    corner = header.cells[0]
    labelled = labelled or (options.index is None and is_counting(first))
    if labelled and len(header.cells) == width - 1 and corner and not is_corner(corner):
        return header._replace(cells=["", *header.cells])
    if not grid.spaced:
        raise ProblemError(
            f"{_lengths(grid, header, rows[0])}. Give each column a label, or pass index=True if "
            "the first has row labels, or header=False if that is a title."
        )
    account.left_out.insert(0, f"the title {quoted(header.joined())} ({grid.where(header)})")
    account.doubts.append(
        f"{grid.where(header).capitalize()} was taken for a title; if it labels the columns, "
        "give each a label, or pass index=True if the first has row labels."
    )
    return None


def _choose_columns(frame: Frame, width: int, options: Options, account: Account) -> None:
    """Drop the empty columns around the table, and whatever stands beyond one."""
    grid = frame.grid
    filled = [
        at for at in range(width) if frame.heading(at) or any(row.cells[at] for row in frame.rows)
    ]
    frame.columns = list(range(filled[0], filled[-1] + 1))
    if filled[0] and not grid.lettered:
        account.left_out.append(f"{counted(filled[0], 'empty column')} on the left")
    for empty in sorted(set(frame.columns) - set(filled))[:100]:
        left = [at for at in filled if at < empty]
        right = filled[len(left) :]
        if all(map(frame.is_text, left)):
            frame.columns.remove(empty)
            continue
        repeated = {frame.heading(at) for at in right} & {frame.heading(at) for at in left}
        if frame.is_text(right[0]) or repeated - {""} or _is_unheaded(frame, right):
            frame.columns = [at for at in frame.columns if at < empty]
            account.left_out.append(f"everything from {grid.column(right[0])} on")
            return
        if frame.header is not None:
            frame.columns.remove(empty)
        if options.format != "table" and not any("empty, and" in text for text in account.doubts):
            account.doubts.append(
                f"{grid.column(empty).replace('c', 'C', 1)} is empty, and the table was read "
                'across it; if it parts two tables, remove one, and if not, pass format="table".'
            )


def _is_unheaded(frame: Frame, columns: list[int]) -> bool:
    return frame.header is not None and not any(map(frame.heading, columns))
