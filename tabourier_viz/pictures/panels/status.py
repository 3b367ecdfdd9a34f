"""The title, and the tiles for L, J, |W| and V(W)."""

from ...algorithms.step import Step
from ...boards.board import Board
from ..fitting import shrunk
from ..fonts import text_width
from ..scene import Box, Rect, Shape, Text
from .panel import Panel

_GAP = 6


class TitlePanel(Panel):
    def draw(self, board: Board, step: Step) -> list[Shape]:
        total, y = self.context.run.total, self.box.centre[1]
        counter = self.voice.say("counter", number=step.index + 1, total=total)
        room = self.box.width - text_width(self.voice.say("counter", number=total, total=total), 15)
        words = self.context.narrator.title(step)
        method = self.voice.say(f"method.{step.algorithm}")
        if step.algorithm != "tabourier" and method not in words:
            # On a slide, a frame of another method should say whose it is.
            counter, room = f"{method} · {counter}", room - text_width(f"{method} · ", 15)
        title = Text(self.box.left, y, words, 23, anchor="start", bold=True)
        return [shrunk(title, room - 24), Text(self.box.right, y, counter, 15, "muted", "end")]


class StatusPanel(Panel):
    def draw(self, board: Board, step: Step) -> list[Shape]:
        width = (self.box.width + _GAP) / len(board.tiles) - _GAP
        shapes: list[Shape] = []
        for at, tile in enumerate(board.tiles):
            box = Box(self.box.left + at * (width + _GAP), self.box.top, width, self.box.height)
            x, heading = box.centre[0], tile.heading
            if tile.was is not None:
                heading += f" ({self.voice.say('picture.was', old=tile.was)})"
            shapes += [
                Rect(box, "panel" if tile.was is None else "wash", radius=4),
                shrunk(Text(x, box.top + 12, heading, 13, "muted"), width - 6),
                shrunk(Text(x, box.top + 34, tile.text, 20, bold=True), width - 8),
            ]
        return shapes
