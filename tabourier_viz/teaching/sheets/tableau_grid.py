"""A transportation tableau on paper: blank to work on, or filled in for a key."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import pairwise, product
from typing import NamedTuple

from ...algorithms.transportation.balanced import TableauLine
from ...algorithms.transportation.basis import Loop, losing
from ...model.transportation import Cell
from ...pictures.fitting import shrunk, widest
from ...pictures.fonts import text_width
from ...pictures.panels import pens
from ...pictures.scene import Box, Line, Point, Rect, Shape, Text, around
from .writing import SIZE, number_text

SMALL = SIZE - 1
HEADING, MARGIN = 17, 21  # the heights of the columns' names, and of a line of numbers below
_CORNER = 15
_LEAST_CELL, _LEAST_PIVOT_CELL, _WIDEST_CELL, _LEAST_MARGIN = 40, 52, 96, 28
_THETA = "−θ"


class MarginPair(NamedTuple):
    """A column of numbers on the right, and a row of them below."""

    of_rows: str  # its headings
    of_columns: str
    numbers: Mapping[TableauLine, str]
    ringed: TableauLine | None = None


@dataclass(frozen=True)
class PaperTableau:
    """A line with no name is spare: it is dashed, and may be used for a dummy."""

    rows: Sequence[str]
    columns: Sequence[str]
    costs: Mapping[Cell, str]
    margins: Sequence[MarginPair]  # the supplies and demands come first
    amounts: Mapping[Cell, str] = field(default_factory=dict)
    notes: Mapping[Cell, str] = field(default_factory=dict)  # in the top left corners
    loop: Loop = ()
    is_for_pivots: bool = False  # its cells need room for c − u − v and for θ


class TableauWidths(NamedTuple):
    """The least that each part needs, in any of some tableaux with the same margins."""

    names: float
    cell: float
    margins: tuple[float, ...]
    columns: int

    @classmethod
    def of(cls, tableaux: Sequence[PaperTableau]) -> "TableauWidths":
        names = [name for it in tableaux for name in _left_headings(it)]
        margins = [
            max(map(_margin_width, alike))
            for alike in zip(*(it.margins for it in tableaux), strict=True)
        ]
        cell = max(width for it in tableaux for width in _cell_widths(it))
        columns = max(len(it.columns) for it in tableaux)
        return cls(widest(names, SMALL) + 5, cell, tuple(margins), columns)

    @property
    def total(self) -> float:
        return self.names + self.columns * self.cell + sum(self.margins)

    def stretched(self, width: float) -> "TableauWidths":
        """A cell gains twice as much as a margin."""
        gain = (width - self.total) / (2 * self.columns + len(self.margins))
        gain = min(gain, max(0, _WIDEST_CELL - self.cell) / 2)
        margins = tuple(margin + gain for margin in self.margins)
        return self._replace(cell=self.cell + 2 * gain, margins=margins)


def _left_headings(tableau: PaperTableau) -> list[str]:
    return [*tableau.rows, *(margin.of_columns for margin in tableau.margins)]


def _margin_width(margin: MarginPair) -> float:
    numbers = [text for line, text in margin.numbers.items() if not line.is_column]
    return max(_LEAST_MARGIN, widest(numbers, SIZE) + 6, text_width(margin.of_rows, SMALL) + 4)


def _cell_widths(tableau: PaperTableau) -> Iterator[float]:
    """A blank needs room for numbers as long as its costs and its totals."""
    yield widest(tableau.columns, SMALL) + 3
    yield _LEAST_PIVOT_CELL if tableau.is_for_pivots else _LEAST_CELL
    is_blank, theta = not tableau.notes, _THETA if tableau.is_for_pivots else ""
    for cell, cost in tableau.costs.items():
        note = f"−{cost}" if is_blank and tableau.is_for_pivots else tableau.notes.get(cell, "")
        yield _corner_width(cost) + text_width(note, SMALL, True) + 5
    amounts = [*tableau.amounts.values(), *tableau.margins[0].numbers.values()]
    yield widest((amount + theta for amount in amounts), SIZE, True) + 8
    for margin in tableau.margins:
        yield widest((it for line, it in margin.numbers.items() if line.is_column), SIZE) + 6


def _corner_width(cost: str) -> float:
    return max(_CORNER, text_width(cost, SMALL) + 4)


def tableau_height(rows: int, margins: int, tall: float) -> float:
    return HEADING + rows * tall + margins * MARGIN


class TableauDrawing:
    def __init__(self, tableau: PaperTableau, widths: TableauWidths, box: Box, tall: float) -> None:
        self.tableau, self.widths, self.tall = tableau, widths.stretched(box.width), tall
        self.left, self.top = box.left + widths.names, box.top + HEADING

    def _box(self, cell: Cell) -> Box:
        wide = self.widths.cell
        return Box(self.left + cell[1] * wide, self.top + cell[0] * self.tall, wide, self.tall)

    def _middle(self, cell: Cell) -> Point:
        """Of the part below the corners."""
        box = self._box(cell)
        return box.centre[0], box.centre[1] + _CORNER / 2

    def shapes(self) -> Iterator[Shape]:
        tableau = self.tableau
        for start, end in pairwise([*tableau.loop, *tableau.loop[:1]]):
            yield Line(self._middle(start), self._middle(end), "cover", 4)
        for x, name in enumerate(tableau.rows):
            yield from self._beside(name, self._box((x, 0)))
        for y, name in enumerate(tableau.columns):
            yield from self._above(name, self._box((0, y)))
        for cell in product(range(len(tableau.rows)), range(len(tableau.columns))):
            yield from self._cell(cell)
        for at, margin in enumerate(tableau.margins):
            yield from self._margin(at, margin)

    def _beside(self, text: str, box: Box) -> list[Text]:
        return [Text(self.left - 4, box.centre[1], text, SMALL, anchor="end")] if text else []

    def _above(self, text: str, box: Box) -> list[Text]:
        heading = Text(box.centre[0], self.top - HEADING / 2, text, SMALL)
        return [shrunk(heading, box.width - 2)] if text else []

    def _cell(self, cell: Cell) -> Iterator[Shape]:
        tableau, box = self.tableau, self._box(cell)
        if cell not in tableau.costs:
            yield Rect(box, None, "muted", 0.6, pens.DUMMY_DASH)
            return
        cost = tableau.costs[cell]
        corner = Box(box.right - _corner_width(cost), box.top, _corner_width(cost), _CORNER)
        yield Rect(corner, "paper", "muted", 0.6)
        yield Rect(box, None, "ink", 0.9)
        yield Text(*corner.centre, cost, SMALL)
        if note := tableau.notes.get(cell):
            enters = cell in tableau.loop[:1]
            clear = Box(box.left + 1, box.top + 1, text_width(note, SMALL, enters) + 2, _CORNER - 1)
            yield Rect(clear, "paper")  # the loop passes behind
            yield Text(box.left + 2.5, corner.centre[1], note, SMALL, anchor="start", bold=enters)
        text = tableau.amounts.get(cell, "")
        if cell in tableau.loop:
            text += _THETA if cell in losing(tableau.loop) else "+θ"
        if text:
            pill = around(*self._middle(cell), max(19, text_width(text, SIZE, True) + 6), 19)
            dash = None if cell in tableau.amounts else pens.DUMMY_DASH
            yield Rect(pill, "paper", "ink", 1, dash, radius=7)
            yield Text(*pill.centre, text, SIZE, bold=True)

    def _margin(self, at: int, margin: MarginPair) -> Iterator[Shape]:
        tableau, widths = self.tableau, self.widths.margins
        past = self._box((len(tableau.rows), len(tableau.columns)))
        left, top = past.left + sum(widths[:at]), past.top + at * MARGIN
        boxes = {
            TableauLine(False, x): self._box((x, 0))._replace(left=left, width=widths[at])
            for x in range(len(tableau.rows))
        }
        boxes |= {
            TableauLine(True, y): self._box((0, y))._replace(top=top, height=MARGIN)
            for y in range(len(tableau.columns))
        }
        yield from self._above(margin.of_rows, boxes[TableauLine(False, 0)])
        yield from self._beside(margin.of_columns, boxes[TableauLine(True, 0)])
        for line, box in boxes.items():
            yield Rect(box, "panel" if at == 0 else None, "trace", 0.6)
            if number := margin.numbers.get(line):
                yield number_text(box, number)
            if line == margin.ringed:
                ring = around(*box.centre, text_width(number or "", SIZE) + 6, MARGIN - 4)
                yield Rect(ring, None, "ink", 1.4)
