"""What spreadsheets add along a table's edges: totals, supply and demand, a row of units."""

from collections.abc import Callable, Iterable, Sequence
from fractions import Fraction
from typing import Any

from .cells import Kind
from .frame import Frame
from .names import CAPACITY_WORDS, is_total, names
from .options import Account
from .values import Entry
from .wording import quoted

READ_AS_VALUES = 'was read as values; remove it, or pass format="table" to confirm it.'
EXTREMES: dict[str, Callable[..., Any]] = {"min": min, "max": max}
KEEP = 'to keep it, pass format="table".'


def drop_margins(frame: Frame, account: Account) -> None:
    """Leave out the last rows and columns whose labels say that they are no part of the table."""
    if frame.index is not None:
        _drop_unlabelled(frame, frame.index, account)
    while frame.index is not None and len(frame.rows) > 1:
        row = frame.rows[-1]
        label = row.cells[frame.index]
        if not _is_margin(label):
            break
        frame.rows.pop()
        account.left_out.append(f"the row {quoted(label)} ({frame.grid.where(row)})")
        _check_capacities(label, (row.cells[at] for at in frame.columns[:-1]), account)
    while len(frame.columns) > 1 and _is_margin(label := frame.heading(frame.columns[-1])):
        at = frame.columns.pop()
        account.left_out.append(frame.name(at))
        _check_capacities(label, frame.column(at), account)
    _doubt_the_rest(frame, account)


def _doubt_the_rest(frame: Frame, account: Account) -> None:
    """Rows and columns that stay, though their labels suggest otherwise."""
    sides = {
        "row": [] if frame.index is None else frame.column(frame.index),
        "column": [] if frame.header is None else [frame.heading(at) for at in frame.columns],
    }
    for side, labels in sides.items():
        for label in [label for label in labels[:20] + labels[20:][-20:] if _is_margin(label)][:1]:
            account.doubts.append(f"The {side} {quoted(label)} {READ_AS_VALUES}")
        if "" in labels and any(labels):
            place = labels.index("") + 1
            account.doubts.append(
                f"{side.title()} {place} of the table has no label, and {READ_AS_VALUES}"
            )


def _is_margin(label: str) -> bool:
    # An apostrophe marks a label as plain text.
    return not label.startswith("'") and (is_total(label) or names(label, CAPACITY_WORDS))


def _check_capacities(label: str, cells: Iterable[str], account: Account) -> None:
    if not is_total(label) and set(cells) - {"1", ""}:
        account.doubts.append(
            f"{quoted(label)} is not 1 everywhere, but each row and column is assigned once at "
            f"most, so it was left out (tv.read_network, or --network, reads supplies and "
            f"demands); {KEEP}"
        )


def _drop_unlabelled(frame: Frame, index: int, account: Account) -> None:
    """A first row with neither a label nor a number, like a row of dashes for "no unit"."""
    row = frame.rows[0]
    if frame.header is None or len(frame.rows) < 2 or row.cells[index]:
        return
    kinds = frame.kinds([row.cells[at] for at in frame.columns])
    if not kinds[Kind.NUMBER] and frame.rows[1].cells[index]:
        frame.rows.pop(0)
        account.left_out.append(f"the units in {frame.grid.where(row)}")


def doubt_sums(frame: Frame, values: list[list[Entry]], account: Account) -> None:
    """Point out a last row or column that sums up the others, though no label says so for sure."""
    columns = ([row[at] for row in values] for at in range(len(values[0])))
    last_row = "" if frame.index is None else frame.rows[-1].cells[frame.index]
    for side, label, lines, length in (
        ("row", last_row, columns, len(values)),
        ("column", frame.heading(frame.columns[-1]), values, len(values[0])),
    ):
        summary = EXTREMES.get(label.lower(), sum)
        # A few numbers may add up by chance.
        telling = length > (3 if summary is sum else 2) and len(values) * len(values[0]) > length
        if telling and all(_sums_up(line, summary) for line in lines):
            account.doubts.append(
                f"The last {side} is the {summary.__name__} of the others, and {READ_AS_VALUES}"
            )


def _sums_up(line: Sequence[Entry], summary: Callable[..., Any]) -> bool:
    exact = [
        Fraction(str(each) if type(each) is float else each) for each in line if each is not None
    ]
    return bool(line[-1]) and len(exact) > 1 and summary(exact[:-1]) == exact[-1]
