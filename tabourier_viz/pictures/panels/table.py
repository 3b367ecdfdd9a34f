"""The table of values. It shows W, the cells in play, and what the rivals write on it."""

from collections.abc import Iterator

from ...algorithms.step import Step
from ...boards.board import Board
from ...model.table import Table
from ..fitting import SMALLEST, number_within, shrunk
from ..fonts import text_width
from ..scene import Box, Rect, Shape, Text
from .heat_map import heat_map
from .panel import PanelContext
from .pens import DUMMY_DASH, cross
from .table_geometry import TableGeometry


class TablePanel(TableGeometry):
    def __init__(self, box: Box, context: PanelContext) -> None:
        super().__init__(box, context)
        self._texts: dict[tuple[int, bool], str] = {}

    def _cells(self, table: Table) -> Iterator[tuple[int, int, int | None]]:
        for x, weights in enumerate(table.weights):
            for y in range(len(table.columns)):
                yield x, y, weights.get(y)

    def backdrop(self, board: Board) -> list[Shape]:
        table = board.table
        if not self.numbered:
            return heat_map(self, table)
        real, dummies, dots = list[Shape](), list[Shape](), list[Shape]()
        for x, y, weight in self._cells(table):
            box = self.cell(x, y)
            if weight is None and self._is_unfilled(table, x, y):
                continue
            if weight is None:
                dots.append(Rect(Box(*box.centre, 0, 0).grown(1.5), "muted", radius=1.5))
            if weight is not None and self.context.is_dummy(table.rows[x], table.columns[y]):
                dummies.append(Rect(box.grown(-0.5), None, "muted", 0.8, DUMMY_DASH))
            else:
                real.append(Rect(box, "panel"))
        return real + dummies + dots

    def _is_unfilled(self, table: Table, x: int, y: int) -> bool:
        """Whether a cell is room for a rival's padding, which is not there yet or no longer."""
        is_dummy = self.context.is_dummy
        return self.context.maker.has_margins and (
            is_dummy(x=table.rows[x]) or is_dummy(y=table.columns[y])
        )

    def draw(self, board: Board, step: Step) -> list[Shape]:
        table = board.table
        matched = {(table.row_at[x], table.column_at[y]) for x, y in board.matching.items()}
        shapes = self._shading(board)
        outlines: list[Shape] = []
        bold = set(matched)
        weight = max(1, min(2.2, self.cell_height / 10, self.cell_width / 10))
        for (row, column), stroke in board.strokes.items():
            at = table.row_at[row], table.column_at[column]
            box = self.cell(*at)
            if stroke.style == "gain" or stroke.place:
                shapes.append(Rect(box, "wash" if self.numbered else "accent"))
            if stroke.style == "gain" or stroke.place or (at in matched and stroke.direction):
                outlines.append(Rect(box, None, "accent", weight))
                bold.add(at)
            elif stroke.style == "tried" and self.numbered:
                outlines.append(Rect(box.grown(-1), None, "muted", 1.4, (1.6, 2.6)))
        lines, rims = self._lines(board)
        shapes += lines
        inset = weight + 1 if self.numbered and self.size >= 15 else 0
        outlined = {(rect.box.left, rect.box.top) for rect in outlines if isinstance(rect, Rect)}
        for at in sorted(matched):
            box = self.cell(*at)
            shapes.append(Rect(box.grown(-inset) if box[:2] in outlined else box, "match"))
        shapes += rims + outlines
        if self.numbered:
            for x, y, value in self._cells(table):
                if value is not None:
                    telling = board.is_reduced and value <= 0
                    colour = "accent" if telling and value else "ink"
                    colour = "on_match" if (x, y) in matched else colour
                    shapes.append(self._number(table, x, y, colour, telling or (x, y) in bold))
        return shapes + self.labels(board) + self._margins(board) + self._ticks(board)

    def _shading(self, board: Board) -> list[Shape]:
        """Inside the cell's outline, so that a dummy stays dashed. Heat maps have none."""
        table = board.table
        cells = sorted((table.row_at[x], table.column_at[y]) for x, y in board.shaded)
        return [Rect(self.cell(*at).grown(-1), "wash") for at in cells if self.numbered]

    def _number(self, table: Table, x: int, y: int, colour: str, bold: bool) -> Text:
        room, key = self.cell_width - self.gap - 1.5, (table.weights[x][y], table.maximize)
        if key not in self._texts:
            self._texts[key] = number_within(
                table.number(key[0]), room, SMALLEST, self.voice, usual=self.size
            )
        text = self._texts[key]
        bold = bold and text_width(text, SMALLEST, True) <= room
        return shrunk(Text(*self.cell(x, y).centre, text, self.size, colour, bold=bold), room)

    def _lines(self, board: Board) -> tuple[list[Shape], list[Shape]]:
        """Covering lines are bands, since a thin line would read as minus signs.

        Their fills go behind the cells of W and their rims over them, so those look covered too.
        """
        table = board.table
        grid = self.cells_box.grown(2)
        thick = min(self.cell_width, self.cell_height) * (0.62 if self.numbered else 0.3)
        heights = (self.cell(table.row_at[x], 0).centre[1] for x in board.lined_rows)
        abscissas = (self.cell(0, table.column_at[y]).centre[0] for y in board.lined_columns)
        wide = min(self.cell_width * 0.72, thick * 1.3)
        bands = [
            *(grid._replace(top=y - thick / 2, height=thick) for y in heights),
            *(grid._replace(left=x - wide / 2, width=wide) for x in abscissas),
        ]
        if not self.numbered:
            return [Rect(band, "accent") for band in bands], []
        fills: list[Shape] = [Rect(band, "glow", radius=4) for band in bands]
        return fills, [Rect(band, None, "trace", 2.2, radius=4) for band in bands]

    def _ticks(self, board: Board) -> list[Shape]:
        """Crosses in the margins, as one labels a table by hand. A number there comes first."""
        table, side = board.table, min(self.cell_width, self.cell_height)
        if not board.has_ticks:
            return []
        rows = (table.row_at[x] for x in board.lit_rows if x not in board.margin_x)
        columns = (table.column_at[y] for y in board.lit_columns if y not in board.margin_y)
        spots = [
            *(self.cell(x, len(table.columns)) for x in rows),
            *(self.cell(len(table.rows), y) for y in columns),
        ]
        return [line for spot in spots for line in cross(*spot.centre, min(5.5, side * 0.3))]

    def _margins(self, board: Board) -> list[Shape]:
        if not self.numbered:
            return []
        table, room = board.table, self.cell_width - 3
        amounts = {(table.row_at[x], len(table.columns)): n for x, n in board.margin_x.items()}
        amounts |= {(len(table.rows), table.column_at[y]): n for y, n in board.margin_y.items()}
        size = max(SMALLEST, self.size * 0.9)
        shapes: list[Shape] = []
        for at, amount in amounts.items():
            sign = "+" * (amount > 0)
            text = sign + number_within(amount, room - 8 * len(sign), SMALLEST, self.voice)
            shapes.append(shrunk(Text(*self.cell(*at).centre, text, size, "accent"), room))
        return shapes
