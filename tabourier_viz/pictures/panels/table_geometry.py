"""Where the table's cells and labels go, and whether its cells have room for numbers."""

import math
from collections.abc import Iterator

from ...boards.board import Board
from ...model.table import Label
from ..fitting import SMALLEST, short_names, widest
from ..fonts import text_width
from ..scene import Box, Shape, Text
from .panel import Panel, PanelContext

KEY_HEIGHT = 22  # kept under a heat map
_SLANT = 55  # degrees, for column labels too long to lie flat
_LINE = 11.5


class TableGeometry(Panel):
    def __init__(self, box: Box, context: PanelContext) -> None:
        super().__init__(box, context)
        table, margins = context.table, context.maker.has_margins
        rows, columns = max(1, len(table.rows)) + margins, max(1, len(table.columns)) + margins
        self.label_size = 14 if max(rows, columns) <= 8 else 12 if max(rows, columns) <= 13 else 10
        self.label_size += 4 if box.width > 800 and max(rows, columns) <= 8 else 0
        self.row_names = short_names(table.rows, box.width * 0.2, self.label_size, True)
        roomy = max(95, 1.7 * box.height / rows)
        left = widest(self.row_names.values(), self.label_size, True) + 10
        cell_width = min(box.width / 5, (box.width - left) / columns, roomy)
        top, overhang = self._fit_column_labels(cell_width)
        self.cell_width = min(cell_width, (box.width - left - overhang) / columns)
        self.cell_height = min(box.width / 7, (box.height - top) / rows)
        if len(table.columns) <= 12:
            self.cell_height = min(self.cell_height, self.cell_width * 1.1)

        sample = context.widest_value
        if context.maker.has_negatives and not sample.startswith("−"):
            sample = f"−{sample}"
        fitting = (self.cell_width - 5) / text_width(sample, 1, True)
        size = min(max(20, box.width / 30), self.cell_height * 0.64, fitting)
        small = max(len(table.rows), len(table.columns)) <= 12
        self.numbered = size >= SMALLEST or (small and self.cell_height >= _LINE)
        self.size = max(SMALLEST, size)
        if not self.numbered:
            self.cell_height = min(self.cell_height, (box.height - top - KEY_HEIGHT) / rows)
        self.gap = min(3, self.cell_width / 12, self.cell_height / 12) if self.numbered else 0
        spare_width = box.width - left - overhang - self.cell_width * columns
        spare_height = (
            box.height - top - self.cell_height * rows - (0 if self.numbered else KEY_HEIGHT)
        )
        self.left = box.left + left + spare_width / 2
        self.top = box.top + top + spare_height / 2

    def _fit_column_labels(self, cell_width: float) -> tuple[float, float]:
        """Choose flat or slanted labels; return the room they need above and to the right."""
        labels, longest = self.context.table.columns, min(92, self.box.height * 0.24)
        self.column_size: float = self.label_size
        self.slanted = False
        needed = widest(map(str, labels), 1, True)
        self.column_names = short_names(labels, longest * 1.4, self.column_size, True)
        if needed * 10.5 <= cell_width - 3 or cell_width >= longest:
            self.column_size = min(self.label_size, max(10.5, (cell_width - 3) / (needed or 1)))
            self.column_names = short_names(labels, cell_width - 2.9, self.column_size, True)
            return self.label_size + 9, 0
        self.slanted, self.column_size = True, min(self.label_size, 12)
        self.column_names = short_names(labels, longest, self.column_size, True)
        length = widest(self.column_names.values(), self.column_size, True)
        angle = math.radians(_SLANT)
        overhang = length * math.cos(angle) + 6 - cell_width / 2
        return length * math.sin(angle) + 14, max(0, overhang)

    def cell(self, x: int, y: int) -> Box:
        left, top = self.left + y * self.cell_width, self.top + x * self.cell_height
        return Box(left, top, self.cell_width, self.cell_height).grown(-self.gap / 2)

    @property
    def cells_box(self) -> Box:
        table = self.context.table
        end = self.cell(len(table.rows), len(table.columns))
        return Box(self.left, self.top, end.left - self.left, end.top - self.top)

    def labels(self, board: Board) -> list[Shape]:
        table, shapes = board.table, list[Shape]()
        for x, lit in _thinned(table.rows, board.lit_rows, self.cell_height / _LINE):
            y, name = self.cell(x, 0).centre[1], self.row_names[table.rows[x]]
            size = min(self.label_size, max(SMALLEST, self.cell_height * 0.8))
            shapes.append(
                Text(self.left - 7, y, name, size, "accent" if lit else "muted", "end", lit)
            )
        spacing = self.cell_width / (self.column_size * 1.4) if self.slanted else 1
        for y, lit in _thinned(table.columns, board.lit_columns, spacing):
            middle, name = self.cell(0, y).centre[0], self.column_names[table.columns[y]]
            colour = "accent" if lit else "muted"
            label = Text(
                middle, self.top - self.label_size / 2 - 4, name, self.column_size, colour, bold=lit
            )
            slanted = label._replace(y=self.top - 7, anchor="start", angle=_SLANT)
            shapes.append(slanted if self.slanted else label)
        return shapes


def _thinned(
    labels: tuple[Label, ...], lit: tuple[Label, ...], room: float
) -> Iterator[tuple[int, bool]]:
    """The positions to label when each has `room` lines of text: all, or round numbers."""
    every = next((step for step in (1, 2, 5, 10, 20, 50) if step * room >= 1), 100)
    alone = {at for at, label in enumerate(labels) if label in lit} if len(lit) == 1 else set()
    for at, label in enumerate(labels):
        crowded = any(0 < abs(at - other) < every for other in alone)
        if at in alone or ((at + 1) % every == 0 and not crowded):
            yield at, label in lit
