"""The chain laid out straight, with its signed values, before and after its inversion."""

from typing import NamedTuple

from ...algorithms.step import Step
from ...boards.board import Board, Strip
from ...model.table import Label, Table
from ..fitting import short_names, shrunk, widest
from ..scene import Box, Rect, Shape, Text
from . import pens
from .panel import Panel, PanelContext

_FONT, _TALL, _CAPTION, _TOTAL = 11.5, 23, 64, 80
_NAMES = (84, 57, 42)  # the widths to try


class _Naming(NamedTuple):
    """The short names of the rows and of the columns, and the width of a vertex that holds any."""

    names: list[dict[Label, str]]
    wide: float

    @classmethod
    def within(cls, width: float, table: Table) -> "_Naming":
        names = [short_names(side, width, _FONT, True) for side in (table.rows, table.columns)]
        return cls(names, max(_TALL + 8, *(widest(n.values(), _FONT, True) + 10 for n in names)))


class ChainPanel(Panel):
    def __init__(self, box: Box, context: PanelContext) -> None:
        super().__init__(box, context)
        self._namings = [_Naming.within(width, context.table) for width in _NAMES]

    def _naming_for(self, count: int) -> _Naming:
        """The longest names that let `count` vertices fit; the shortest if none do."""
        room = self.box.width - _CAPTION - _TOTAL
        fitting = (each for each in self._namings if count * (each.wide + 20) - 20 <= room)
        return next(fitting, self._namings[-1])

    def draw(self, board: Board, step: Step) -> list[Shape]:
        strip, box = board.strip, self.box
        if strip is None:
            return []
        naming = self._naming_for(len(strip.vertices))
        values = [self.voice.signed(value, 7) for value in strip.values]
        room = box.width - _CAPTION - _TOTAL - naming.wide
        least = max(naming.wide + 20, widest(values, 13, True) + 10)
        places = _places(len(strip.vertices), int(room / least) + 1)
        pitch = min(naming.wide + 76, room / (len(places) - 1))
        xs = [box.left + _CAPTION + naming.wide / 2 + at * pitch for at in range(len(places))]

        y = box.top + 27
        shapes = self._row(strip, naming, places, xs, y, after=False)
        for at, place in enumerate(places[:-1]):
            if place is not None and places[at + 1] is not None:
                colour = "match" if place % 2 else "accent"
                shapes.append(
                    Text(xs[at] + pitch / 2, y - 19, values[place], 13, colour, bold=True)
                )
        total = f"= {self.voice.signed(sum(strip.values), 7)}"
        x = xs[-1] + naming.wide / 2 + 10
        shapes.append(shrunk(Text(x, y, total, 16, anchor="start", bold=True), _TOTAL - 16))
        if strip.inverted:
            shapes += self._row(strip, naming, places, xs, y + 30, after=True)
        return shapes

    def _row(
        self,
        strip: Strip,
        naming: _Naming,
        places: list[int | None],
        xs: list[float],
        y: float,
        after: bool,
    ) -> list[Shape]:
        caption = "after" if after else "before" if strip.inverted else "chain"
        shapes: list[Shape] = [
            Text(self.box.left + 14, y, self.voice.say(f"picture.{caption}"), 13, "muted", "start")
        ]
        last = len(strip.vertices) - 1
        is_cycle = last % 2 == 0 and strip.vertices[0] == strip.vertices[last]
        names = naming.names[::-1] if strip.from_column else naming.names
        # Before, x₀ and a final y are free. After, only the row that a truncated chain pushes out.
        free = [last] * (last % 2 == 0) if after else [0] + [last] * (last % 2)
        if after == strip.inverted:
            shapes.append(Rect(Box(xs[0], y - 7.5, xs[-1] - xs[0], 15), "glow"))
        for at, place in enumerate(places):
            if place is None:
                shapes.append(Text(xs[at], y, "⋯", 16))
                continue
            if at + 1 < len(places) and places[at + 1] is not None:
                in_W = (place % 2 == 1) != after
                style = "matched" if in_W else "tried" if after else "gain"
                start, end = (xs[at] + naming.wide / 2, y), (xs[at + 1] - naming.wide / 2 - 1, y)
                line = pens.stroke(style, start, end if after else (end[0] - 8, y))
                shapes.append(line)
                if not after:
                    shapes.append(pens.arrowhead(start, end, line.stroke, 11))
            filled, name = is_cycle or place not in free, names[place % 2][strip.vertices[place]]
            shapes.append(pens.vertex(xs[at], y, naming.wide, _TALL, filled))
            shapes.append(Text(xs[at], y, name, _FONT, "on_match" if filled else "ink", bold=True))
        return shapes


def _places(count: int, room: int) -> list[int | None]:
    """The vertices to show. None stands for the middle of a chain that is too long."""
    if count <= room:
        return list(range(count))
    head = room // 2
    return [*range(head), None, *range(count - (room - head - 1), count)]
