"""The pseudocode, with its current lines lit."""

from ...algorithms.step import Step
from ...boards.board import Board
from ..fonts import text_width
from ..scene import Box, Rect, Shape, Text
from .panel import Panel

_INDENT, _PAD = 15, 10


class CodePanel(Panel):
    def draw(self, board: Board, step: Step) -> list[Shape]:
        lines, box = self.context.narrator.code(step), self.box
        pitch = min(26, box.height / len(lines))
        rooms = ((box.width - _PAD - 4 - line.depth * _INDENT, line.text) for line in lines)
        size = min(pitch * 0.75, 16, *(room / text_width(text, 1) for room, text in rooms))
        bands, texts = list[Box](), list[Shape]()
        for at, line in enumerate(lines):
            band = Box(box.left, box.top + at * pitch, box.width, pitch)
            if line.lit:
                bands.append(band)
            x, colour = box.left + _PAD + line.depth * _INDENT, "ink" if line.lit else "muted"
            texts.append(Text(x, band.centre[1], line.text, size, colour, "start"))
        bars = (Rect(band._replace(width=4), "accent") for band in bands)
        return [*(Rect(band, "wash") for band in bands), *bars, *texts]
