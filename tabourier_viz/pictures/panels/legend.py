"""The key to the picture."""

from collections.abc import Callable

from ...algorithms.step import Step
from ...boards.board import Board
from ..fonts import text_width
from ..scene import Line, Rect, Shape, Text, around
from . import pens
from .panel import Panel

Sample = Callable[[float, float], list[Shape]]  # draws about a centre


def _line(style: str) -> tuple[float, Sample]:
    return 34, lambda x, y: [pens.stroke(style, (x - 17, y), (x + 17, y))]


def _old_and_new_origin(x: float, y: float) -> list[Shape]:
    rows = (("gain", y - 3), ("origin", y + 4))
    return [pens.stroke(style, (x - 17, at), (x + 17, at)) for style, at in rows]


def _covering_line(x: float, y: float) -> list[Shape]:
    """As the table draws it, and as the graph does: a frame round the vertex."""
    frame = Rect(around(x + 21, y, 20, 20), "wash", "accent", 1.6, radius=2)
    band = Rect(around(x - 14, y, 34, 12), "glow", "trace", 1.2, radius=4)
    return [band, frame, pens.vertex(x + 21, y, 12, 12, True)]


# Each key has its width, its drawing, and a phrase "legend.KEY".
SAMPLES: dict[str, tuple[float, Sample]] = {
    "matched": _line("matched"),
    "origin": (34, _old_and_new_origin),
    "tried": _line("tried"),
    "chain": _line("chain"),
    "saturated": (16, lambda x, y: [pens.vertex(x, y, 15, 15, True)]),
    "free": (16, lambda x, y: [pens.vertex(x, y, 15, 15, False)]),
    "dummy": (16, lambda x, y: [pens.vertex(x, y, 15, 15, False, dummy=True)]),
    "cross": (12, lambda x, y: pens.cross(x, y, 5.5)),
    "changed": (24, lambda x, y: [Rect(around(x, y, 24, 16), "wash", radius=3)]),
    "edge": (34, lambda x, y: [Line((x - 17, y), (x + 17, y), "faint", 1.2)]),
    "link": _line("origin"),
    "line": (62, _covering_line),
}
# The rivals have other words for some of the same marks.
_ALIASES = {
    "zero": "edge",
    "labelled": "cross",
    "shaded": "changed",
    "zeros": "chain",
    "cycle": "chain",
}
SAMPLES |= {key: SAMPLES[drawn_as] for key, drawn_as in _ALIASES.items()}


class LegendPanel(Panel):
    def backdrop(self, board: Board) -> list[Shape]:
        keys = [*self.context.maker.legend, *["dummy"] * self.context.is_padded]
        words = [self.voice.say(f"legend.{key}") for key in keys]
        room = self.box.width - sum(SAMPLES[key][0] + 7 for key in keys)
        size = min(14, (room - 16 * (len(keys) - 1)) / text_width("".join(words), 1))
        gap = min(40, (room - text_width("".join(words), size)) / (len(keys) - 1) - 0.5)
        x, y = self.box.left, self.box.centre[1]
        shapes: list[Shape] = []
        for key, text in zip(keys, words, strict=True):
            width, sample = SAMPLES[key]
            shapes += [
                *sample(x + width / 2, y),
                Text(x + width + 7, y, text, size, "muted", "start"),
            ]
            x += width + 7 + text_width(text, size) + gap
        return shapes

    def draw(self, board: Board, step: Step) -> list[Shape]:
        return []
