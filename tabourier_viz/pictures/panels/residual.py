"""The graph panel in the flow view: the residual graph, between a source and a sink."""

import math

from ...algorithms.residual import is_searching
from ...algorithms.step import Step
from ...boards.board import Board, Stroke
from ...model.table import Label, Pair
from ..fitting import shrunk
from ..scene import Box, Line, Point, Rect, Shape, Text
from . import pens
from .graph import GraphPanel
from .side import HEADING, Side

_TERMINAL = 36
_MOST_ARROWS = 40
_MOST_PRICED_ROWS = 7  # up to here, an arc of W shows its cost even when it is not in play


class ResidualPanel(GraphPanel):
    @property
    def inset(self) -> float:
        return self.box.width * 0.125

    def _terminal(self, side: Side) -> Point:
        edge = self.box.left if side.outwards < 0 else self.box.right
        return edge - side.outwards * (_TERMINAL / 2 + 4), self.box.centre[1] + HEADING / 2 - 2

    def backdrop(self, board: Board) -> list[Shape]:
        shapes = super().backdrop(board)
        for side in (self.left, self.right):
            # A plate joins each vertex to its mark, and takes the arc of the source or the sink.
            tall = min(side.pitch - 1, side.mark_font * 1.55)
            left = min(side.outer, side.x)
            for y in [] if side.dense else side.heights.values():
                plate = Box(left, y - tall / 2, abs(side.outer - side.x), tall)
                shapes.append(Rect(plate, "panel", "faint", 0.8, radius=3))
        return shapes

    def strokes(self, board: Board) -> dict[Pair, Stroke]:
        """Every edge is an arc: those of W run backwards, at the opposite cost."""
        arcs = {}
        for edge, stroke in super().strokes(board).items():
            if stroke.style != "matched":
                arcs[edge] = stroke._replace(direction=1)
            elif stroke.place or stroke.direction:
                arcs[edge] = stroke._replace(direction=-1)
            else:
                arcs[edge] = Stroke("matched", -1)
        if board.strip and board.strip.inverted:
            # The chain's numbers would now run against its arrows.
            arcs |= {edge: arc._replace(place=-1) for edge, arc in arcs.items() if arc.place}
        few = len(self.left.labels) <= _MOST_PRICED_ROWS
        for edge, arc in arcs.items():
            if arc.value is not None or (arc.style == "matched" and few):
                value = board.table.value(*edge) or 0
                arcs[edge] = arc._replace(value=value * arc.direction)
        return arcs

    def draw(self, board: Board, step: Step) -> list[Shape]:
        shapes = self._idle_arrows(board)
        path = board.strip.vertices if board.strip and not board.strip.inverted else []
        taken = set(board.matching.values())
        for x in board.sources:
            shapes += self._arc(self.left, x, on_path=bool(path) and x == path[0])
        searching = is_searching(step)
        for x, y in () if searching else board.matching.items():
            shapes += self._return_arc(self.left, x) + self._return_arc(self.right, y)
        heading = self.voice.say("flow.residual_searched" if searching else "flow.residual")
        middle, span = (self.left.x + self.right.x) / 2, self.right.x - self.left.x
        shapes.append(shrunk(Text(middle, self.box.top + 9, heading, 13, "muted"), span))
        for y in self.right.labels:
            if y not in taken:
                ends_here = bool(path) and len(path) % 2 == 0 and y == path[-1]
                shapes += self._arc(self.right, y, on_path=ends_here)
        for side, name in ((self.left, "s"), (self.right, "t")):
            x, y = self._terminal(side)
            shapes += [
                pens.vertex(x, y, _TERMINAL, _TERMINAL, False),
                Text(x, y, name, 18, bold=True),
            ]
        return shapes + super().draw(board, step)

    def _idle_arrows(self, board: Board) -> list[Shape]:
        edges, arcs = self.idle_edges(board.graph), self.strokes(board)
        return [
            pens.arrowhead(*self.segment(edge), "faint", 9, self.head_gap)
            for edge in edges
            if edge not in arcs and len(edges) <= _MOST_ARROWS
        ]

    def _ends(self, side: Side, label: Label) -> tuple[Point, Point]:
        """The arc from the source to a row, or from a column to the sink."""
        plate = side.outer, side.heights[label]
        rim = pens.along(self._terminal(side), plate, _TERMINAL / 2 + 1)
        return (rim, plate) if side.outwards < 0 else (plate, rim)

    def _return_arc(self, side: Side, label: Label) -> list[Shape]:
        end, start = self._ends(side, label)
        if side.dense:
            return [Line(start, end, "resting", 0.6)]
        halfway = math.dist(start, end) * 0.45
        return [Line(start, end, "match", 1.3), pens.arrowhead(start, end, "match", 10, halfway)]

    def _arc(self, side: Side, label: Label, on_path: bool) -> list[Shape]:
        start, end = self._ends(side, label)
        if on_path:
            y = side.heights[label]
            return [
                pens.stroke("chain", (side.outer, y), (side.x, y), self.thin * 1.7),
                *(pens.stroke(pen, start, end, self.thin) for pen in ("chain", "gain")),
                pens.arrowhead(start, end, "accent", self.head),
            ]
        if side.dense:
            return [Line(start, end, "faint", 0.6)]
        return [Line(start, end, "muted", 1), pens.arrowhead(start, end, "muted", 8)]
