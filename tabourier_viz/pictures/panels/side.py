"""One side of the bipartite graph: its vertices, and the marks written beside them."""

from collections.abc import Collection, Mapping

from ...boards.board import Note
from ...model.table import Label
from ..fitting import SMALLEST, number_within, short_names, shrunk, widest
from ..fonts import text_width
from ..scene import Box, Point, Rect, Shape, Text, around
from . import pens
from .panel import PanelContext

HEADING = 22
_LINE = 11.5  # the least pitch at which every vertex can carry text
_TWO_LINES = 62  # the least pitch with room for the old mark under the new
_CROSS, _TAG = 20, 32


class Side:
    """From the edges outwards: the vertex, its mark, a y's origin, then a cross and a tag."""

    def __init__(self, box: Box, context: PanelContext, outwards: int, other: int) -> None:
        self.context, self.outwards = context, outwards
        self.labels = context.table.rows if outwards < 0 else context.table.columns
        room = box.height - HEADING
        self.pitch = min(120, room / max(1, len(self.labels)))
        first = box.top + HEADING + (room - self.pitch * (len(self.labels) - 1)) / 2
        self.heights = {label: first + at * self.pitch for at, label in enumerate(self.labels)}
        self.top = first - self.pitch / 2
        self.dense = self.pitch < _LINE

        # Both sides use one size of vertex, unless the other is too crowded to set it.
        tightest = min(self.pitch, max(room / max(1, other), 32))
        self.tall = min(44, tightest * 0.86)
        self.font = 10 if self.dense else max(SMALLEST, min(16, self.tall * 0.45 + 1.5))
        self.mark_font = 10 if self.dense else max(SMALLEST, min(20, tightest * 0.46))
        longest = box.width * (0.125 if tightest >= _TWO_LINES else 0.1)
        while self.font > 11.5 and self._widest(self.labels) > longest:
            self.font -= 1
        self.names = short_names(self.labels, longest, self.font, bold=True)
        text = widest(self.names.values(), self.font, True)
        round_enough = text <= self.tall * 0.9 and not self.dense
        self.wide = self.tall if round_enough else text + min(16, self.tall * 0.6 + 4)

        sample = context.widest_value.lstrip("−")
        self.mark_font = min(self.mark_font, max(11, 72 / text_width(f"−0{sample}", 1, True)))
        self.mark_width = text_width(f"−0{sample}", self.mark_font, True) + 6
        self.stacked = tightest >= _TWO_LINES
        self.was_font = 12 if self.stacked else max(SMALLEST, self.mark_font * 0.72)
        self.was_width = 0 if self.stacked else text_width(f"−{sample}→", self.was_font) + 2
        self.origin_font = min(self.mark_font, 16)
        self.origin_names: Mapping[Label, str] = {}
        if outwards > 0 and not context.flow:
            if widest(map(str, context.table.rows), self.origin_font) > longest * 0.8:
                self.origin_font = min(self.origin_font, 12 if self.stacked else 10.5)
            self.origin_names = short_names(context.table.rows, longest * 0.8, self.origin_font)
        origins = widest(self.origin_names.values(), self.origin_font)
        self.origin_width = max(44, origins + 10) if self.origin_names else 0

        self.has_tag_column = outwards < 0 and not context.flow
        ends = _CROSS + (_TAG if self.has_tag_column else 0)
        self.notes_width = 8 + self.was_width + self.mark_width + self.origin_width + ends
        self.outer = box.left if outwards < 0 else box.right
        self.x = self.outer - outwards * (self.notes_width + self.wide / 2)
        inset = self.tall / 2 if self.dense else self.tall / 4
        self.port_x = self.x - outwards * (self.wide / 2 - inset)

    def _widest(self, labels: Collection[Label]) -> float:
        return widest(map(str, labels), self.font, True)

    def port(self, label: Label) -> Point:
        """Where the edges of a vertex meet."""
        return self.port_x, self.heights[label]

    def _at(self, distance: float) -> float:
        """The abscissa `distance` beyond the vertex, away from the edges."""
        return self.x + self.outwards * (self.wide / 2 + 8 + distance)

    @property
    def _marks_left(self) -> float:
        return min(self._at(0), self._at(self.was_width + self.mark_width))

    @property
    def _mark_x(self) -> float:
        return self._marks_left + self.was_width + self.mark_width / 2

    @property
    def _origin_x(self) -> float:
        return self._at(self.was_width + self.mark_width + self.origin_width / 2)

    def headings(self, mark: str, origin: str) -> list[Shape]:
        y = self.top - HEADING / 2
        shapes: list[Shape] = []
        if mark:
            shapes.append(shrunk(Text(self._mark_x, y, mark, 13, "muted"), self.mark_width + 2))
        if origin and self.origin_width:
            shapes.append(
                shrunk(Text(self._origin_x, y, origin, 13, "muted"), self.origin_width - 4)
            )
        return shapes

    def draw(
        self, notes: Mapping[Label, Note], saturated: Collection[Label], in_play: Collection[Label]
    ) -> list[Shape]:
        written = self._with_room(notes, in_play) if self.dense else self.heights
        shapes: list[Shape] = []
        for label, y in self.heights.items():
            note, filled = notes.get(label, Note()), label in saturated
            dummy = self.context.is_dummy(*((label, None) if self.outwards < 0 else (None, label)))
            x, wide = (self.port_x, self.tall) if self.dense else (self.x, self.wide)
            if note.boxed:
                frame = around(x, y, wide, self.tall).grown(min(5, (self.pitch - self.tall) / 2))
                shapes.append(Rect(frame, "wash", "accent", min(1.8, self.tall / 6), radius=2))
            shapes.append(pens.vertex(x, y, wide, self.tall, filled, dummy))
            if note.cross:
                marks = self.was_width + self.mark_width + self.origin_width
                x = self._at((marks if note.marked else 0) + _CROSS / 2)
                shapes += pens.cross(x, y, min(5.5, self.pitch * 0.32))
            if label in written:
                colour = "on_match" if filled and not self.dense else "ink"
                x = self.x + (self.outwards * (self.tall / 2 + 1) if self.dense else 0)
                shapes += self._note(note, y)
                shapes.append(Text(x, y, self.names[label], self.font, colour, bold=True))
        return shapes

    def _with_room(self, notes: Mapping[Label, Note], in_play: Collection[Label]) -> set[Label]:
        """On a crowded side, the vertices that get text: the most telling first, while they fit."""

        def rank(label: Label) -> tuple[bool, ...]:
            note = notes.get(label, Note())
            return not note.tag, not note.changed, label not in in_play, not note.boxed

        chosen: set[Label] = set()
        taken: list[float] = []
        for label in sorted(self.labels, key=rank):
            y = self.heights[label]
            fits = self.top + 4 <= y <= self.top + self.pitch * len(self.labels) - 1
            if (fits or any(not flag for flag in rank(label))) and all(
                abs(y - other) >= _LINE for other in taken
            ):
                chosen.add(label)
                taken.append(y)
        return chosen

    def _note(self, note: Note, y: float) -> list[Shape]:
        voice, shapes = self.context.voice, list[Shape]()
        if note.changed:
            tall = _LINE if self.dense else min(self.pitch - 1, self.mark_font * 1.55)
            width = self.was_width + self.mark_width + self.origin_width
            shapes.append(Rect(Box(self._marks_left, y - tall / 2, width, tall), "wash", radius=3))
            shapes.append(self._was(note, y))
        if note.marked:
            room = self.mark_width - 4
            mark = number_within(
                note.mark, room, max(SMALLEST, self.mark_font * 0.7), voice, True, self.mark_font
            )
            colour = "muted" if note.mark is None else "ink"
            text = Text(self._mark_x, y, mark, self.mark_font, colour, bold=note.changed)
            shapes.append(shrunk(text, room))
        if note.origin is not None and self.origin_width:
            origin = self.origin_names.get(note.origin, str(note.origin))
            shapes.append(Text(self._origin_x, y, origin, self.origin_font))
        # Where a tag has no column of its own, it takes that of the cross, if that is empty.
        room = _TAG if self.has_tag_column else _CROSS
        if note.tag and (self.has_tag_column or (not note.cross and len(note.tag) <= 2)):
            x = self.outer - self.outwards * room / 2 if note.marked else self._at(room / 2)
            size = max(_LINE, min(self.mark_font, 18))
            shapes.append(shrunk(Text(x, y, note.tag, size, "good", bold=True), room))
        return shapes

    def _was(self, note: Note, y: float) -> Text:
        voice = self.context.voice
        if self.stacked:
            room = self.mark_width + 14
            old = number_within(note.was, room - 28, SMALLEST, voice)
            words = voice.say("picture.was", old=old)
            under = y + self.mark_font * 0.78 + 9
            return shrunk(Text(self._mark_x, under, words, self.was_font, "muted"), room)
        old = number_within(note.was, self.was_width - 8, SMALLEST, voice)
        x = self._marks_left + self.was_width + 1
        return shrunk(Text(x, y, f"{old}→", self.was_font, "muted", "end"), self.was_width)
