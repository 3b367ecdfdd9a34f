"""The narration: the fullest telling of the step that fits."""

from ...algorithms.step import Step
from ...boards.board import Board
from ..fitting import clipped, wrapped
from ..scene import Rect, Shape, Text
from .panel import Panel

SIZE, _LEADING, _PARAGRAPH, _PAD = 17.5, 21.5, 3.5, 14


class WordsPanel(Panel):
    strip_height: float = 0  # what the chain panel takes from the bottom, when it has a chain

    def backdrop(self, board: Board) -> list[Shape]:
        return [Rect(self.box, "panel", radius=6)]

    def draw(self, board: Board, step: Step) -> list[Shape]:
        width = self.box.width - 2 * _PAD
        bottom = self.box.bottom - (self.strip_height + 9 if board.strip else 12)
        for telling in self.context.narrator.tellings(step):
            lines = self._set(telling, width)
            if lines[-1].y <= bottom:
                break
        return [
            line._replace(text=clipped(line.text, width, SIZE))
            for line in lines
            if line.y <= bottom
        ]

    def _set(self, paragraphs: list[str], width: float) -> list[Text]:
        lines, y = [], self.box.top + 19.0
        for paragraph in paragraphs:
            for line in wrapped(paragraph, width, SIZE):
                lines.append(Text(self.box.left + _PAD, y, line, SIZE, anchor="start"))
                y += _LEADING
            y += _PARAGRAPH
        return lines
