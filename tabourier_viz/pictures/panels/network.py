"""The flow itself: one unit from the source to the sink through each pair of W."""

from ...algorithms.step import Step
from ...boards.board import Board
from ...model.table import Label
from ...narration.flow import in_flow_terms
from ..fitting import SMALLEST, short_names, shrunk, widest, wrapped
from ..scene import Box, Line, Point, Rect, Shape, Text, around
from . import pens
from .panel import Panel, PanelContext

_CAPTION, _CAPTION_SIZE, _HEADING = 54, 13.5, 20
_MOST_EDGES = 150
_LABELLED_ARCS = 6


class NetworkPanel(Panel):
    def __init__(self, box: Box, context: PanelContext) -> None:
        super().__init__(box, context)
        table, room = context.table, box.height - _CAPTION - _HEADING - 4
        self.middle = box.top + _HEADING + room / 2
        self.pitch = min(56, room / max(1, len(table.rows), len(table.columns)))
        self.tall = min(28, self.pitch * 0.88)
        self.font = max(SMALLEST, min(12, self.tall * 0.45))
        self.named = self.pitch >= 12
        self.names = [
            short_names(labels, box.width * 0.13, self.font, True)
            for labels in (table.rows, table.columns)
        ]
        text = max(widest(names.values(), self.font, True) for names in self.names)
        self.wide = max(self.tall, text + 8) if self.named else self.tall
        self.rows = self._column(table.rows, 0.32, room)
        self.columns = self._column(table.columns, 0.68, room)
        self.source, self.sink = (box.left + 16, self.middle), (box.right - 16, self.middle)

    def _column(self, labels: tuple[Label, ...], share: float, room: float) -> dict[Label, Point]:
        pitch, x = min(56, room / max(1, len(labels))), self.box.left + self.box.width * share
        return {
            label: (x, self.middle + (at - (len(labels) - 1) / 2) * pitch)
            for at, label in enumerate(labels)
        }

    def _rim(self, centre: Point, side: int) -> Point:
        return centre[0] + side * self.wide / 2, centre[1]

    def _route(self, x: Label, y: Label) -> list[tuple[Point, Point]]:
        row, column = self.rows[x], self.columns[y]
        return [
            (self.source, self._rim(row, -1)),
            (self._rim(row, 1), self._rim(column, -1)),
            (self._rim(column, 1), self.sink),
        ]

    def backdrop(self, board: Board) -> list[Shape]:
        graph = board.graph
        arcs = [(self.source, self._rim(row, -1)) for row in self.rows.values()]
        arcs += [(self._rim(column, 1), self.sink) for column in self.columns.values()]
        if sum(map(len, graph.edges)) <= _MOST_EDGES:
            for x, edges in zip(graph.rows, graph.edges, strict=True):
                arcs += [self._route(x, graph.columns[y])[1] for y, _ in edges]
        heading = Text(
            self.box.centre[0], self.box.top + 9, self.voice.say("flow.heading"), 13, "muted"
        )
        return [*(Line(*arc, "faint", 0.8) for arc in arcs), shrunk(heading, self.box.width)]

    def draw(self, board: Board, step: Step) -> list[Shape]:
        arcs = [arc for pair in board.matching.items() for arc in self._route(*pair)]
        shapes: list[Shape] = [
            Line(*arc, "match", max(0.7, min(2.6, self.pitch / 12))) for arc in arcs
        ]
        if self.named:
            into_vertices = (arc for arc in arcs if arc[1] != self.sink)
            shapes += [
                pens.arrowhead(*arc, "match", min(11, self.pitch * 0.6)) for arc in into_vertices
            ]
        for points, names, saturated, terminal, side in (
            (self.rows, self.names[0], set(board.matching), self.source, -1),
            (self.columns, self.names[1], set(board.matching.values()), self.sink, 1),
        ):
            for label, point in points.items():
                filled = label in saturated
                shapes.append(pens.vertex(*point, self.wide, self.tall, filled))
                if self.named:
                    colour = "on_match" if filled else "ink"
                    shapes.append(Text(*point, names[label], self.font, colour, bold=True))
                if len(points) <= _LABELLED_ARCS and self.pitch >= 24:
                    shapes += self._load(self._rim(point, side), terminal, filled)
        for point, name in ((self.source, "s"), (self.sink, "t")):
            shapes += [pens.vertex(*point, 28, 28, False), Text(*point, name, 15, bold=True)]
        lines = wrapped(in_flow_terms(step, self.voice), self.box.width, _CAPTION_SIZE)
        top = self.box.bottom - _CAPTION + 10
        return shapes + [
            Text(self.box.left, top + at * 17, line, _CAPTION_SIZE, anchor="start")
            for at, line in enumerate(lines)
        ]

    def _load(self, rim: Point, terminal: Point, carries: bool) -> list[Shape]:
        x, y = (near + (far - near) * 0.34 for near, far in zip(rim, terminal, strict=True))
        text = Text(x, y, f"{int(carries)}/1", 10.5, "match" if carries else "muted", bold=carries)
        return [Rect(around(x, y, 23, 13), "paper", radius=3), text]
