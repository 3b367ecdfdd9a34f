"""The bipartite graph, with its marks, origins, crosses and the edges in play."""

from ...algorithms.step import Step
from ...boards.board import Board, Stroke
from ...model.exact import Number
from ...model.table import Pair, Table
from ..scene import Box, Line, Shape
from . import pens
from .edge_values import Segment, edge_values
from .panel import Panel, PanelContext
from .side import Side

_MOST_EDGES = 260  # past this, only the edges in play are drawn
_MOST_ORIGINS = 24
_MOST_VALUES = 30


def _drawing_order(entry: tuple[Pair, Stroke]) -> tuple[bool, int]:
    stroke = entry[1]
    return stroke.value is not None, ("origin", "tried", "matched", "gain").index(stroke.style)


class GraphPanel(Panel):
    def __init__(self, box: Box, context: PanelContext) -> None:
        super().__init__(box, context)
        rows, columns = len(context.table.rows), len(context.table.columns)
        inner = Box(box.left + self.inset, box.top, box.width - 2 * self.inset, box.height - 4)
        self.left = Side(inner, context, -1, columns)
        self.right = Side(inner, context, 1, rows)
        pitch = min(self.left.pitch, self.right.pitch)
        self.thin = min(1, 0.36 + pitch / 80)
        self.value_size = max(11, min(15, pitch * 0.36))
        self.crowded = max(rows, columns) > 12
        self.head = 7 + 11 * self.thin
        # Arrowheads stop short of the vertex, where the edges that meet there have parted.
        self.head_gap = max(self.left.tall, self.right.tall) * 0.3 + 18 * self.thin

    @property
    def inset(self) -> float:
        """Room kept free on either side."""
        return 0

    def segment(self, edge: Pair) -> Segment:
        return self.left.port(edge[0]), self.right.port(edge[1])

    def idle_edges(self, graph: Table) -> list[Pair]:
        if sum(map(len, graph.edges)) > _MOST_EDGES:
            return []
        rows = zip(graph.rows, graph.edges, strict=True)
        return [(x, graph.columns[y]) for x, edges in rows for y, _ in edges]

    def backdrop(self, board: Board) -> list[Shape]:
        edges = self.idle_edges(board.graph)
        weight = 1.1 if len(edges) <= 60 else 0.55
        # Once a table is reduced, its few edges are the zeros, which are the subject.
        colour = "muted" if board.is_reduced and len(edges) <= 40 else "faint"
        return [
            Line(*self.segment(edge), colour, weight, pens.DUMMY_DASH if dummy else None)
            for dummy in (True, False)
            for edge in edges
            if self.context.is_dummy(*edge) == dummy
        ]

    def strokes(self, board: Board) -> dict[Pair, Stroke]:
        strokes = dict.fromkeys(board.matching.items(), Stroke("matched")) | board.strokes
        if sum(stroke.style == "origin" for stroke in strokes.values()) > _MOST_ORIGINS:
            return {edge: stroke for edge, stroke in strokes.items() if stroke.style != "origin"}
        return strokes

    def draw(self, board: Board, step: Step) -> list[Shape]:
        strokes = self.strokes(board)
        in_play = [edge for edge, stroke in board.strokes.items() if stroke.value is not None]
        return [
            *self._edges(strokes),
            *self.left.headings(board.headings[0], ""),
            *self.right.headings(*board.headings[1:]),
            *self.left.draw(board.notes_x, board.matching, {x for x, _ in in_play}),
            *self.right.draw(board.notes_y, set(board.matching.values()), {y for _, y in in_play}),
            *self._values(strokes, board),
        ]

    def _edges(self, strokes: dict[Pair, Stroke]) -> list[Shape]:
        shapes: list[Shape] = [
            pens.stroke("chain", *self.segment(edge), self.thin)
            for edge, stroke in strokes.items()
            if stroke.place
        ]
        heads = []
        busy = any(stroke.value is not None for stroke in strokes.values())
        swarm = sum(stroke.style == "gain" for stroke in strokes.values()) > _MOST_VALUES
        for edge, stroke in sorted(strokes.items(), key=_drawing_order):
            # Edges of W step back while others are in play.
            resting = stroke.style == "matched" and stroke.value is None and busy
            thin = self.thin * ((0.4 if self.crowded else 0.62) if resting or swarm else 1)
            start, end = self.segment(edge)[:: stroke.direction or 1]
            line = pens.stroke(stroke.style, start, end, thin)
            if resting and self.crowded:
                line = line._replace(stroke="resting")
            if stroke.direction and (stroke.place or not swarm):
                length = self.head * (0.75 if resting else 1)
                heads.append(pens.arrowhead(start, end, line.stroke, length, self.head_gap))
            shapes.append(line)
        return shapes + heads

    def _value(self, value: Number, stroke: Stroke) -> str:
        if not value and stroke.place:  # after its number, a bare 0 would read as 10
            return "+0" if stroke.direction > 0 else "−0"
        return (self.voice.signed if stroke.direction else self.voice.number)(value, 7)

    def _values(self, strokes: dict[Pair, Stroke], board: Board) -> list[Shape]:
        texts = {
            edge: self._value(stroke.value, stroke)
            # The chain chooses its spots first.
            for edge, stroke in sorted(strokes.items(), key=lambda at: not at[1].place)
            if stroke.value is not None
        }
        if len(texts) > _MOST_VALUES:
            return []
        # In a crowd the edges at rest are pale, and a value may stand over them.
        segments = {edge: self.segment(edge) for edge in (texts if self.crowded else strokes)}
        faint = [
            self.segment(edge) for edge in self.idle_edges(board.graph) if edge not in segments
        ]
        clearance = self.head_gap + self.head + 2
        return edge_values(texts, strokes, segments, faint, self.value_size, clearance)
