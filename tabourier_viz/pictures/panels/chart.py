"""Algorithm 1's chart: the best value at each size, filled in as the run goes."""

from fractions import Fraction
from itertools import pairwise

from ...algorithms.step import Step
from ...boards.board import Board
from ..fitting import shrunk, widest
from ..scene import Box, Line, Rect, Shape, Text, around
from .panel import Panel, PanelContext


class ChartPanel(Panel):
    def __init__(self, box: Box, context: PanelContext) -> None:
        super().__init__(box, context)
        values = [context.table.number(weight) for weight in context.run.last.state.best_by_size]
        self.texts = [self.voice.number(value, 7) for value in values]
        needed = max(widest(self.texts, 12, True), 20) + 6
        low, span = min(values), (max(values) - min(values)) or 1
        pitch = (box.width - needed) / max(1, len(values) - 1)
        self.every = int(needed / pitch) + 1
        self.floor = box.bottom - 18
        self.points = [
            (
                box.left + needed / 2 + size * pitch,
                self.floor - 5 - float(Fraction(value - low, span)) * (box.height - 58),
            )
            for size, value in enumerate(values)
        ]

    def backdrop(self, board: Board) -> list[Shape]:
        box = self.box
        heading = Text(box.left, box.top + 8, self.voice.say("picture.chart"), 13, "muted", "start")
        return [
            shrunk(heading, box.width),
            Line((box.left, self.floor), (box.right, self.floor), "faint"),
            *(
                Text(x, self.floor + 10, str(size), 11, "muted")
                for size, (x, _) in enumerate(self.points)
                if size % self.every == 0
            ),
        ]

    def draw(self, board: Board, step: Step) -> list[Shape]:
        points = self.points[: len(step.state.best_by_size)]
        shapes: list[Shape] = [Line(a, b, "match", 2) for a, b in pairwise(points)]
        dot = 8 if self.every == 1 else 4
        for size, (x, y) in enumerate(points):
            shapes.append(Rect(around(x, y, dot, dot), "match", radius=dot / 2))
            if (len(points) - 1 - size) % self.every == 0:
                shapes.append(Text(x, y - 12, self.texts[size], 12, bold=size == len(points) - 1))
        return shapes
