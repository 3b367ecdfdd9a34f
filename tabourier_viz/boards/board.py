"""A Board says what a frame shows, in labels and numbers. The panels decide where and how."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import ClassVar, NamedTuple

from ..algorithms.residual import open_rows
from ..algorithms.step import Step
from ..model.exact import Number
from ..model.table import Label, Pair, Table
from ..narration.proof import final_certificate, prices
from ..narration.voice import Voice


@dataclass
class Note:
    """What is written beside a vertex. With `marked`, a `mark` or `was` of None is infinite."""

    marked: bool = False
    mark: Number | None = None
    changed: bool = False
    was: Number | None = None
    origin: Label | None = None
    cross: bool = False
    tag: str = ""
    boxed: bool = False


class Stroke(NamedTuple):
    """An edge in play. An edge of W that has no stroke is drawn plainly."""

    style: str  # "matched", "gain", "origin" (an older gain) or "tried"
    direction: int = 0  # an arrowhead: 1 towards y, -1 towards x
    value: Number | None = None
    place: int = 0  # its rank along a chain, from 1; or -1, on a chain but not numbered


class Tile(NamedTuple):
    heading: str
    text: str
    was: str | None = None  # given only if it has just changed


class Strip(NamedTuple):
    """A chain laid out straight. It starts by an edge that was outside W."""

    vertices: list[Label]
    values: tuple[Number, ...]
    inverted: bool
    from_column: bool  # it starts at a free column, not at a row


@dataclass
class Board:
    table: Table  # the numbers in the table panel
    graph: Table  # the edges of the graph panel
    matching: dict[Label, Label]
    tiles: list[Tile]
    headings: tuple[str, str, str] = ("", "", "")  # above the marks of x, of y, and the origins
    notes_x: dict[Label, Note] = field(default_factory=dict)
    notes_y: dict[Label, Note] = field(default_factory=dict)
    strokes: dict[Pair, Stroke] = field(default_factory=dict)
    strip: Strip | None = None
    lit_rows: tuple[Label, ...] = ()  # their labels stand out in the table
    lit_columns: tuple[Label, ...] = ()
    lined_rows: tuple[Label, ...] = ()  # a covering line runs through them
    lined_columns: tuple[Label, ...] = ()
    margin_x: dict[Label, Number] = field(default_factory=dict)  # signed, beside the table
    margin_y: dict[Label, Number] = field(default_factory=dict)
    has_ticks: bool = False  # lit rows and columns also get a cross in the table's margin
    shaded: set[Pair] = field(default_factory=set)  # cells in play that are no edges in play
    is_reduced: bool = False  # zeros and negative values stand out in the table
    sources: tuple[Label, ...] = ()  # flow view: the rows that the source feeds


class BoardMaker(ABC):
    """Turns the steps of one family of methods into boards."""

    legend: ClassVar[tuple[str, ...]]  # keys of panels.legend.SAMPLES
    has_margins: ClassVar[bool] = False
    has_negatives: ClassVar[bool] = False  # its cells need room for a minus sign

    def __init__(self, voice: Voice) -> None:
        self.voice = voice

    @abstractmethod
    def own_tiles(self, step: Step) -> list[tuple[str, str]]:
        """The heading and text of the tiles that come before |W| and V(W)."""

    @abstractmethod
    def fill(self, board: Board, step: Step) -> None:
        """Add what is special to any step but the last."""

    def value_tile(self, step: Step) -> tuple[str, str]:
        return "V(W)", self.voice.number(step.value)

    def board(self, step: Step) -> Board:
        now, before = self._tiles(step), self._tiles(step if step.kind == "done" else step.before)
        tiles = [
            Tile(heading, text, old if old != text and "–" not in (old, text) else None)
            for (heading, text), (_, old) in zip(now, before, strict=True)
        ]
        board = Board(step.table, step.table, dict(step.matching), tiles)
        board.sources = open_rows(step)
        if step.kind == "done":
            board.sources = tuple(x for x in board.sources if x in step.problem.table.row_at)
            _add_proof(board, step)
        else:
            self.fill(board, step)
        return board

    def _tiles(self, step: Step) -> list[tuple[str, str]]:
        return [*self.own_tiles(step), ("|W|", str(step.size)), self.value_tile(step)]


def add_chain(
    board: Board, edges: Sequence[Pair], *, inverted: bool, from_column: bool = False
) -> tuple[Number, ...]:
    """Show a chain, before or after its inversion, and return its signed values on the board."""
    if not edges:
        return ()
    values = tuple((board.table.value(*edge) or 0) * (-1) ** at for at, edge in enumerate(edges))
    vertices = [edges[0][from_column]]
    for at, (edge, value) in enumerate(zip(edges, values, strict=True)):
        enters = at % 2 == 0
        towards_y = enters != from_column
        style = "matched" if enters == inverted else "tried" if inverted else "gain"
        board.strokes[edge] = Stroke(style, 1 if towards_y else -1, value, at + 1)
        vertices.append(edge[towards_y])
    board.strip = Strip(vertices, values, inverted, from_column)
    return values


def _add_proof(board: Board, step: Step) -> None:
    if not step.size:
        return
    base, of_x, of_y = prices(step)
    certificate = final_certificate(step)
    board.headings = ("u", "v", "") if base is None else ("p(x)", "p(y)", "")
    for notes, priced, hall in (
        (board.notes_x, of_x, certificate.hall_rows),
        (board.notes_y, of_y, certificate.hall_columns),
    ):
        notes.update({at: Note(True, price, boxed=at in hall) for at, price in priced.items()})
    for edge in board.matching.items():
        board.strokes[edge] = Stroke("matched", value=step.table.value(*edge))
