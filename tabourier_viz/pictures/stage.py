"""A run's layout, decided once, and the Scene of each of its steps."""

from typing import Any

from ..boards.board import Board, BoardMaker
from ..narration.flow import in_flow_terms
from ..narration.voice import Voice, printable
from ..runs.run import Run
from .catalogue import PANELS
from .fitting import short_names
from .fonts import text_width, warn_of_missing
from .layout import FrameOptions, arrange
from .panels.panel import PanelContext
from .panels.words import SIZE, WordsPanel
from .scene import Box, Layer, Scene

_NAME_IN_SENTENCE, _DIGITS_IN_SENTENCE = 190, 12


class Stage:
    """`narrator` tells steps in full, with whole labels and every digit; the frame may cut both."""

    def __init__(
        self, run: Run[Any], options: FrameOptions, maker: type[BoardMaker] | None = None
    ) -> None:
        self.run, self.options = run, options
        self.narrator = run.narrator(Voice(options.language, run.maximize))
        names = short_names(run.labels, _NAME_IN_SENTENCE, SIZE)
        voice = Voice(options.language, run.maximize, names, _DIGITS_IN_SENTENCE)
        self.maker: BoardMaker = (maker or run.boards)(voice)
        context = PanelContext(run, run.narrator(voice), self.maker, options.view == "flow")
        self.width, self.height, self.boxes = self._arrange(context)
        self.panels = {
            name: PANELS[name].in_view.get(options.view, PANELS[name].draws)(box, context)
            for name, box in self.boxes.items()
        }
        if isinstance(words := self.panels.get("words"), WordsPanel) and "chain" in self.boxes:
            words.strip_height = self.boxes["chain"].height
        self._backdrop: tuple[Board, Layer] | None = None

    def _arrange(self, context: PanelContext) -> tuple[float, float, dict[str, Box]]:
        shown = self.options.shown(self.run)
        return arrange(shown, self.options.aspect, _side_width(context))

    def scene(self, step: Any) -> Scene:
        board = self.maker.board(step)
        foreground = {name: panel.draw(board, step) for name, panel in self.panels.items()}
        sentences = self.narrator.sentences(step)
        if self.options.view == "flow":
            sentences = [*sentences, in_flow_terms(step, self.narrator.voice)]
        title, backdrop = self.narrator.title(step), self._backdrop_for(board)
        return Scene(
            self.width, self.height, self.boxes, backdrop, foreground, title, tuple(sentences)
        )

    def warn_of_missing_fonts(self) -> None:
        """To be called once before drawing through matplotlib."""
        warn_of_missing("".join(map(printable, self.run.labels)))

    def _backdrop_for(self, board: Board) -> Layer:
        if self._backdrop is not None:
            drawn, layer = self._backdrop
            if (drawn.table, drawn.graph) == (board.table, board.graph):
                return layer
        layer = {name: panel.backdrop(board) for name, panel in self.panels.items()}
        self._backdrop = board, layer
        return layer


def _side_width(context: PanelContext) -> float:
    """The table takes room from the graph when that keeps its numbers legible."""
    columns = len(context.table.columns) + context.maker.has_margins
    wanted = 44 + columns * (text_width(context.widest_value, 11, True) + 6)
    return max(474, min(wanted, 560)) if wanted < 760 else 474
