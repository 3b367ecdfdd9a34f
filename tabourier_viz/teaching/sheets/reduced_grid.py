"""One grid of a Hungarian sheet: a table of reduced costs, with margins for its ticks."""

from collections.abc import Iterator
from itertools import pairwise

from ...algorithms.classical.priced import priced
from ...algorithms.step import Step
from ...model.table import Table
from ...narration.phrasebook import Phrasebook
from ...pictures.fitting import shrunk
from ...pictures.panels import pens
from ...pictures.scene import Box, Line, Rect, Shape, Text
from .writing import SIZE, cell, number_text

_LARGEST_CELL = 52
_HEADING, _LINE = 17, 19  # the columns' names; a line of ticks, or of the names under them
_BEFORE, _AFTER = 3, 15  # beside the rows' names, which are as wide as a cell; the rows' ticks


def _cell_width(width: float, side: int) -> float:
    return (width - _BEFORE - _AFTER) / (side + 1)


def name_width(width: float, side: int) -> float:
    return _cell_width(width, side) - 2


class ReducedGrid:
    """`table` is the padded one. Margins are kept even where unused, so that grids are alike."""

    def __init__(self, box: Box, table: Table, phrasebook: Phrasebook) -> None:
        self.table, self.phrasebook, self.side = table, phrasebook, len(table.rows)
        self.wide = min(_cell_width(box.width, self.side), _LARGEST_CELL * 1.3)
        self.tall = min((box.height - _HEADING - 2 * _LINE) / self.side, _LARGEST_CELL, self.wide)
        self.left, self.top = box.left + self.wide + _BEFORE, box.top + _HEADING

    def shapes(self, step: Step | None, has_cover: bool) -> list[Shape]:
        """Blank without a step. `has_cover` is false before the columns are reduced."""
        shapes: list[Shape] = []
        if step is not None and has_cover:
            shapes += self._lines(step)
        shapes += self._outline()
        if has_cover:
            shapes += self._margins()
        if step is not None:
            shapes += self._entries(step, has_cover)
        if step is not None and has_cover:
            shapes += self._ticks(step)
        return shapes

    def _cell(self, x: int, y: int) -> Box:
        return Box(self.left + y * self.wide, self.top + x * self.tall, self.wide, self.tall)

    def _beside(self, x: int) -> Box:
        return self._cell(x, self.side)._replace(width=_AFTER)

    def _under(self, y: int, line: int) -> Box:
        """Line 0 is for the column's tick, and line 1 for the row that ticked it."""
        box = self._cell(self.side, y)
        return box._replace(top=box.top + line * _LINE, height=_LINE)

    def _row_name(self, text: str, y: float) -> Text:
        return shrunk(Text(self.left - 5, y, text, SIZE, anchor="end"), self.wide - 2)

    def _outline(self) -> Iterator[Shape]:
        name = self.phrasebook.name
        for at, (row, column) in enumerate(zip(self.table.rows, self.table.columns, strict=True)):
            across, down = self._cell(at, at).centre
            yield self._row_name(name(row), down)
            yield shrunk(Text(across, self.top - 9, name(column), SIZE), self.wide - 2)
            for y in range(self.side):
                yield from cell(self._cell(at, y))

    def _margins(self) -> Iterator[Shape]:
        for at in range(self.side):
            for box in (self._beside(at), self._under(at, 0), self._under(at, 1)):
                yield Rect(box.grown(-1.5), None, "muted", 0.5, pens.DUMMY_DASH)
        for line, key in enumerate(("sheet.hungarian.tick", "hungarian.heading.from")):
            heading = self._row_name(self.phrasebook.say(key), self._under(0, line).centre[1])
            yield heading._replace(fill="muted")

    def _lines(self, step: Step) -> list[Shape]:
        """Bands, since a thin line would read as minus signs."""
        rows, columns = priced(step).lines()
        wide, tall, side = self.wide, self.tall, self.side
        bands = [
            Box(self.left, self.top + (x + 0.22) * tall, side * wide, 0.56 * tall) for x in rows
        ] + [
            Box(self.left + (y + 0.22) * wide, self.top, 0.56 * wide, side * tall) for y in columns
        ]
        return [
            *(Rect(band, "cover") for band in bands),
            *(Rect(band, None, "muted") for band in bands),
        ]

    def _entries(self, step: Step, has_cover: bool) -> Iterator[Shape]:
        """The numbers, with the circles, and a box round δ."""
        state = priced(step)
        least = state.frontier_at(state.delta)
        for x, y in state.cells():
            box, value = self._cell(x, y), state.reduced(x, y)
            ring = box.grown(-min(3, self.tall / 12))
            if has_cover and state.mate_x[x] == y:
                yield Rect(ring, "paper", "ink", 1.6, radius=ring.height / 2)
            if (x, y) in least:
                yield Rect(ring, None, "ink", 1.6)
            number = self.phrasebook.number(state.amount(value))
            yield number_text(box, number, 15, bold=not value)

    def _ticks(self, step: Step) -> Iterator[Shape]:
        state = priced(step)
        for x in state.labelled_rows:
            yield from _tick(self._beside(x))
        for y in state.labelled_columns:
            yield from _tick(self._under(y, 0))
            name = self.phrasebook.name(self.table.rows[state.origins[y]])
            yield shrunk(Text(*self._under(y, 1).centre, name, SIZE), self.wide - 2)


def _tick(box: Box) -> list[Shape]:
    x, y = box.centre
    corners = [(x - 4.5, y), (x - 1.5, y + 4), (x + 4.5, y - 4.5)]
    return [Line(start, end, "ink", 1.6) for start, end in pairwise(corners)]
