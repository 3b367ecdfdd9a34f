"""A table too large for numbers, in shades: stronger is better."""

from ...model.table import Table
from ..scene import Box, Rect, Shape, Text
from ..themes import HEAT_LEVELS
from .table_geometry import KEY_HEIGHT, TableGeometry

_SWATCH = 16


def heat_map(grid: TableGeometry, table: Table) -> list[Shape]:
    """Shades go by rank, so that one huge value does not flatten the rest."""
    weights = sorted({weight for edges in table.edges for _, weight in edges})
    level = {weight: at * HEAT_LEVELS // len(weights) for at, weight in enumerate(weights)}
    cells = [(level[weight], x, y) for x, edges in enumerate(table.edges) for y, weight in edges]
    shapes: list[Shape] = [Rect(grid.cell(x, y), f"heat{at}") for at, x, y in sorted(cells)]
    shapes.append(Rect(grid.cells_box, None, "faint"))

    y, left = grid.box.bottom - KEY_HEIGHT / 2 + 2, grid.box.centre[0] - 130
    for at in range(HEAT_LEVELS):
        shapes.append(Rect(Box(left + at * _SWATCH, y - 5, _SWATCH, 10), f"heat{at}"))
    if weights:
        best, worst = (grid.voice.number(table.number(weights[at]), 8) for at in (0, -1))
        shapes.append(Text(left - 5, y, best, 11, "muted", "end"))
        shapes.append(Text(left + HEAT_LEVELS * _SWATCH + 5, y, worst, 11, "muted", "start"))
    if len(cells) < len(table.rows) * len(table.columns):
        note = grid.voice.say("picture.forbidden")
        shapes.append(Text(grid.box.right, y, note, 11, "muted", "end"))
    return shapes
