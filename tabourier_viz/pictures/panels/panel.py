"""What a panel is, and what it may know of the run."""

from abc import ABC, abstractmethod
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from ...algorithms.step import Step
from ...boards.board import Board, BoardMaker
from ...model.table import Label, Table
from ...narration.narrator import Narrator
from ...narration.voice import Voice
from ...runs.run import Run
from ..scene import Box, Shape

_MOST_DIGITS, _MOST_ROUNDED = 8, 6


@dataclass(frozen=True)
class PanelContext:
    """All that stays the same through a run."""

    run: Run[Any]
    narrator: Narrator[Any]
    maker: BoardMaker
    flow: bool

    @property
    def voice(self) -> Voice:
        return self.narrator.voice

    @property
    def table(self) -> Table:
        """The rows and columns that every step of the run has."""
        table: Table = self.run.first.table
        return table

    @cached_property
    def widest_value(self) -> str:
        """The value that takes the most room, which sets the room for all."""
        weights = {weight for edges in self.table.edges for _, weight in edges}
        texts = (self.voice.number(self.table.number(w), _MOST_DIGITS) for w in sorted(weights))
        short = (
            text[:_MOST_ROUNDED] if "≈" in text and "e" not in text else text for text in texts
        )
        return max(short, key=len, default="0")

    def is_dummy(self, x: Label | None = None, y: Label | None = None) -> bool:
        """Whether the method added this row, column or cell to the user's table."""
        real = self.run.first.problem.table
        if (x is not None and x not in real.row_at) or (y is not None and y not in real.column_at):
            return True
        if x is None or y is None:
            return False
        return real.column_at[y] not in real.weights[real.row_at[x]]

    @property
    def is_padded(self) -> bool:
        real: int = self.run.first.problem.edge_count
        return sum(map(len, self.table.edges)) != real


class Panel(ABC):
    def __init__(self, box: Box, context: PanelContext) -> None:
        self.box = box
        self.context = context
        self.voice = context.voice

    def backdrop(self, board: Board) -> list[Shape]:
        """The shapes that depend on nothing but `board.table` and `board.graph`."""
        return []

    @abstractmethod
    def draw(self, board: Board, step: Step) -> list[Shape]:
        """The shapes of one step."""
