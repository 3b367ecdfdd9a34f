"""One side of the bipartite graph: its vertices, and what is written beside them."""

from collections.abc import Collection, Sequence
from typing import NamedTuple

from ...boards.board import Note
from ...boards.origins import vertex_key
from ...boards.table import TableBoard
from ...model.table import Label
from ..fitting import spaced_out, widest
from ..fonts import text_width
from ..scene import Basic, Box, Text, around, batches
from . import pens
from .canvas import Canvas
from .extent import extent_of
from .panel import PanelContext

ROUND = 2.25  # ems: a vertex that holds a short name
_GAP, _FLAG = 0.5, 1.1


class Widths(NamedTuple):
    """From the edges outwards, in ems."""

    vertex: float
    mark: float
    origin: float
    flag: float
    tag: float

    @classmethod
    def of(cls, context: PanelContext, side: str, origins: bool, old_marks: bool) -> "Widths":
        extent, names = context.once(extent_of), context.names
        rows = [names[x] for x in extent.table.rows]
        own = rows if side == "x" else [names[y] for y in extent.table.columns]
        name = widest(own, 1, True)
        heading = text_width(context.phrasebook.say("picture.origin"), 1)
        has_origins = origins and side == "y" and extent.has_origins
        vertex = ROUND if name <= ROUND - 0.6 else name + 0.85
        if not extent.has_values:  # a tag then stands where the mark would
            return cls(vertex, extent.tag + 0.2 if side == "x" else _FLAG, 0, 0, 0)
        return cls(
            vertex,
            max(2.3, extent.mark * 1.9 + 1.2 if old_marks else extent.mark + 0.4),
            max(widest(rows, 1) + 0.5, heading + 0.3) if has_origins else 0,
            _FLAG,
            extent.tag + 0.2 if side == "x" else 0,  # J is free, so it never has a cross
        )

    @property
    def total(self) -> float:
        return sum(self) + _GAP


class Side:
    """With `is_dense`, vertices are dots, and only those far enough apart are named."""

    def __init__(
        self,
        context: PanelContext,
        side: str,
        outer: float,
        widths: Widths,
        font: float,
        tall: float,
        is_dense: bool,
    ) -> None:
        self.context, self.extent = context, context.once(extent_of)
        self.side, self.outer, self.widths = side, outer, widths
        self.font, self.tall, self.is_dense = font, tall, is_dense
        self.outwards = -1 if side == "x" else 1
        self.labels = self.extent.table.rows if side == "x" else self.extent.table.columns
        self.rim = outer - self.outwards * widths.total * font  # the vertices' inner edge
        self.wide = tall if is_dense else widths.vertex * font
        self.x = self.rim + self.outwards * self.wide / 2
        self.port_x = self.rim + self.outwards * tall / 2

    def _slot(self, name: str, y: float) -> Box:
        """The box of one of the `Widths`, at a height."""
        at = Widths._fields.index(name)
        near = sum(self.widths[:at]) + _GAP if at else 0
        middle = self.rim + self.outwards * (near + self.widths[at] / 2) * self.font
        tall = max(self.font * 1.15, min(self.tall, self.font * 1.6))
        return around(middle, y, self.widths[at] * self.font, tall)

    def is_dummy(self, label: Label) -> bool:
        return self.extent.is_dummy(**{self.side: label})

    def headings(self, canvas: Canvas, y: float, mark: str, origin: str = "") -> None:
        for name, text in (("mark", mark), ("origin", origin)):
            if text and (box := self._slot(name, y)).width:
                size = max(min(self.font, self.extent.least_font), self.font * 0.85)
                canvas.add(Text(*box.centre, text, size, "muted"))

    def halos(self, canvas: Canvas, board: TableBoard, heights: Sequence[float]) -> None:
        """They go under the edges, so that they hide no arrowhead."""
        notes = board.notes_x if self.side == "x" else board.notes_y
        for at, label in enumerate(self.labels):
            if label in notes:
                box = around(self.x, heights[at], self.wide, self.tall)
                canvas.add(*canvas.halo(notes[label].halo, box), ties=(vertex_key(self.side, at),))

    def draw(
        self,
        canvas: Canvas,
        board: TableBoard,
        heights: Sequence[float],
        highlighted: Collection[Label],
    ) -> None:
        notes = board.notes_x if self.side == "x" else board.notes_y
        saturated = board.matching if self.side == "x" else set(board.matching.values())
        present = [
            (at, label, notes.get(label) or Note())
            for at, label in enumerate(self.labels)
            if board.has_dummies or not self.is_dummy(label)
        ]
        most_urgent_first = sorted(present, key=lambda it: urgency(it[2], it[1] in highlighted))
        written = spaced_out(((at, heights[at]) for at, *_ in most_urgent_first), self.font * 1.15)
        for at, label, note in present:
            y, filled = heights[at], board.shows_saturation and label in saturated
            box = around(self.x, y, self.wide, self.tall)
            ties = (vertex_key(self.side, at),)
            if board.shows_saturation:
                shapes = canvas.vertex(box, filled, self.is_dummy(label))
            else:  # the legend must not call it free
                shapes = [pens.vertex(*box.centre, box.width, box.height, saturated=False)]
            if at in written:
                x = self._slot("vertex", y).centre[0] + self.outwards * self.font * 0.4
                place = (x, y) if self.is_dense else box.centre
                colour = "on_match" if filled and not self.is_dense else "ink"
                shapes.append(Text(*place, self.context.names[label], self.font, colour, bold=True))
                shapes += self._note(canvas, note, y, has_marks=any(board.headings))
            elif note.flag:
                shapes += canvas.flag(note.flag, *self._slot("flag", y).centre, self.tall * 1.2)
            for batch in batches(shapes):  # apart, so that the player replaces only what changes
                canvas.add(*batch, ties=ties)

    def _note(self, canvas: Canvas, note: Note, y: float, has_marks: bool) -> list[Basic]:
        font, context = self.font, self.context
        least = min(font, self.extent.least_font)
        shapes = canvas.mark(note, self._slot("mark", y), font, least, context.phrasebook)
        if note.origin is not None and self.widths.origin:
            shapes.append(Text(*self._slot("origin", y).centre, context.names[note.origin], font))
        # With no mark in between, a flag or a tag comes up to its vertex.
        near = self._slot("mark", y).centre
        is_alone = not has_marks and not note.marked
        shapes += canvas.flag(
            note.flag, *(near if is_alone else self._slot("flag", y).centre), font
        )
        if note.tag:
            slot = self._slot("tag" if self.widths.tag else "flag", y).centre
            if self.widths.tag and not note.flag:
                slot = slot[0] + _FLAG * font, y
            shapes.append(Text(*(near if is_alone else slot), note.tag, font, "good", bold=True))
        return shapes


def urgency(note: Note, highlighted: bool) -> tuple[bool, ...]:
    """A sort key that puts first the vertices to label, when not all of them can be."""
    return not note.tag, not highlighted, not note.changed, not note.halo, not note.flag
