"""A lower picture for a student at work: the words and the buttons stand below it, as text."""

from collections.abc import Sequence
from dataclasses import replace

from ..algorithms.step import Step
from ..boards.board import Board
from .fitting import shrunk, wrapped
from .layout import WIDTH
from .panels.panel import PanelContext
from .panels.words import SIZE
from .scene import Box, Rect, Scene, Shape, Text
from .stage import Stage

_HEIGHT, _LEADING, _PAD = 516, 24, 14
_BOXES = {
    "title": Box(28, 8, 1224, 42),
    "graph": Box(28, 54, 654, 424),
    "table": Box(702, 54, 550, 284),
    "status": Box(702, 346, 550, 50),
    "chain": Box(702, 402, 550, 78),
    "legend": Box(28, 482, 1224, 30),
}
_MOST_PARAGRAPHS, _MOST_CHARACTERS = 6, 520


class PracticeStage(Stage):
    """The usual panels, without the narration or the pseudocode, for any board."""

    def _arrange(self, context: PanelContext) -> tuple[float, float, dict[str, Box]]:
        return WIDTH, _HEIGHT, dict(_BOXES)

    def scene(self, step: Step) -> Scene:
        """With no count of the steps to come, which would tell when a search ends."""
        return self.compose(
            self.maker.board(step), step, self.narrator.title(step), self.told(step)
        )

    def told(self, step: Step) -> list[str]:
        """The fullest telling that leaves room for the buttons."""
        for telling in self.narrator.tellings(step):
            if len(telling) <= _MOST_PARAGRAPHS and sum(map(len, telling)) <= _MOST_CHARACTERS:
                break
        return telling

    def compose(self, board: Board, step: Step, title: str, sentences: Sequence[str]) -> Scene:
        box = self.boxes["title"]
        text = Text(box.left, box.centre[1], title, 23, anchor="start", bold=True)
        heading: list[Shape] = [shrunk(text, box.width)]
        foreground = {
            name: heading if name == "title" else panel.draw(board, step)
            for name, panel in self.panels.items()
        }
        backdrop = self._backdrop_for(board)
        return Scene(
            self.width, self.height, self.boxes, backdrop, foreground, title, tuple(sentences)
        )


def with_words(scene: Scene, sentences: Sequence[str]) -> Scene:
    """The scene with sentences drawn under it, for a picture that must stand alone."""
    above = scene.boxes["legend"]
    lines = [line for text in sentences for line in wrapped(text, above.width - 2 * _PAD, SIZE)]
    box = Box(above.left, scene.height, above.width, len(lines) * _LEADING + _PAD)
    texts: list[Shape] = [
        Text(
            box.left + _PAD, box.top + _PAD / 2 + (at + 0.5) * _LEADING, line, SIZE, anchor="start"
        )
        for at, line in enumerate(lines)
    ]
    return replace(
        scene,
        height=box.bottom + _PAD,
        boxes={**scene.boxes, "words": box},
        backdrop={**scene.backdrop, "words": [Rect(box, "panel", radius=6)]},
        foreground={**scene.foreground, "words": texts},
        sentences=tuple(sentences),
    )
