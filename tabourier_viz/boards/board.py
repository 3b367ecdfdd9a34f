"""A Board says what a frame shows, in labels and numbers. The panels decide where and how."""

from abc import ABC, abstractmethod
from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import ClassVar, NamedTuple

from ..algorithms.pricing import PROOF, overpriced
from ..algorithms.residual import cut_at, open_rows
from ..algorithms.step import Step
from ..model.exact import Number
from ..model.table import Label, Pair, Table
from ..narration.voice import Voice
from .lanes import Lanes, lanes_at, ties_from_column
from .origins import Parents

PRICE_HEADINGS = ("p(x)", "q(y)", "")


@dataclass
class Note:
    """What is written at a vertex. With `marked`, a `mark` or `was` of None is infinite."""

    marked: bool = False
    mark: Number | None = None
    changed: bool = False
    was: Number | None = None
    is_amount: bool = False  # the mark is what this step adds to the whole row or column
    origin: Label | None = None
    flag: str = ""  # "cross", to be explored next; or "tick", labelled
    tag: str = ""
    halo: str = ""  # "explored" by this step, "covered" by a line, or in a "hall" set


class Stroke(NamedTuple):
    """An edge in play. An edge of W that has no stroke is drawn plainly."""

    style: str  # a key of pens.PENS
    direction: int = 0  # an arrowhead: 1 towards y, -1 towards x
    value: Number | None = None
    place: int = 0  # its rank along a chain, from 1


class Tile(NamedTuple):
    heading: str
    text: str
    was: str | None = None  # given only if it has just changed


class Strip(NamedTuple):
    """A chain laid out straight. It starts by an edge that was outside W."""

    edges: Sequence[Pair]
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
    lanes: Lanes
    headings: tuple[str, str, str] = ("", "", "")  # of the marks of x, of y, and of the origins
    notes_x: dict[Label, Note] = field(default_factory=lambda: defaultdict(Note))
    notes_y: dict[Label, Note] = field(default_factory=lambda: defaultdict(Note))
    strokes: dict[Pair, Stroke] = field(default_factory=dict)
    strip: Strip | None = None
    changed: set[Pair] = field(default_factory=set)  # cells whose number this step has changed
    shaded: set[Pair] = field(default_factory=set)  # cells among which δ is the least
    is_reduced: bool = False  # zeros and negative values stand out in the table
    has_dummies: bool = True  # False before they are added, and once they are dropped
    cut: tuple[set[Label], set[Label]] | None = None  # flow view: the source's side
    sources: tuple[Label, ...] = ()  # flow view: the rows that the source feeds


class BoardMaker(ABC):
    """Turns the steps of one family of methods into boards."""

    legend: ClassVar[Mapping[str, str]] = {}  # its own phrase for a look, where it has one
    writes_origins: ClassVar[bool] = True
    main_picture: ClassVar[str] = "graph"

    def __init__(self, voice: Voice, settled: Callable[[Step], Step]) -> None:
        """`settled` gives the step at which the vertices last took their places."""
        self.voice, self._settled = voice, settled

    @abstractmethod
    def own_tiles(self, step: Step) -> dict[str, str]:
        """The tiles that come before |W| and V(W), by heading."""

    @abstractmethod
    def fill(self, board: Board, step: Step) -> None:
        """Add what is special to any step before the proof."""

    def tree(self, step: Step) -> Parents:
        """The tree of origins, if this step is about one."""
        return {}

    def value_heading(self, step: Step) -> str:
        return "V(W)"

    def board(self, step: Step) -> Board:
        is_ending = step.kind in (*PROOF, "done")
        now, before = (
            self._tiles(it, is_ending) for it in (step, step if is_ending else step.before)
        )
        tiles = [
            Tile(heading, text, None if before.get(heading) == text else before.get(heading))
            for heading, text in now.items()
        ]
        lanes = lanes_at(self._settled(step))
        board = Board(step.table, step.table, dict(step.matching), tiles, lanes)
        board.sources, board.cut = open_rows(step), cut_at(step)
        if is_ending:
            board.sources = tuple(x for x in board.sources if x in step.problem.table.row_at)
            board.has_dummies = False
            _add_proof(board, step)
        else:
            self.fill(board, step)
        return board

    def _tiles(self, step: Step, is_ending: bool) -> dict[str, str]:
        value, own = self.voice.number(step.value), {} if is_ending else self.own_tiles(step)
        return {**own, "|W|": str(step.size), self.value_heading(step): value}


def add_chain(
    board: Board, edges: Sequence[Pair], *, inverted: bool, from_column: bool = False
) -> tuple[Number, ...]:
    """Show a chain, before or after its inversion, and return its signed values on the board."""
    if not edges:
        return ()
    values = tuple((board.table.value(*edge) or 0) * (-1) ** at for at, edge in enumerate(edges))
    styles = ("matched", "left") if inverted else ("enters", "matched")
    vertices = [edges[0][from_column]]
    for at, (edge, value) in enumerate(zip(edges, values, strict=True)):
        towards_y = (at % 2 == 0) != from_column
        board.strokes[edge] = Stroke(styles[at % 2], 1 if towards_y else -1, value, at + 1)
        vertices.append(edge[towards_y])
    board.strip = Strip(edges, vertices, values, inverted, from_column)
    return values


def add_amounts(notes: dict[Label, Note], amounts: Mapping[Label, Number]) -> None:
    """Write what a step has added to whole rows, or to whole columns."""
    for label, amount in amounts.items():
        if amount:
            notes[label].marked, notes[label].mark, notes[label].is_amount = True, amount, True


def _add_proof(board: Board, step: Step) -> None:
    """The prices, and what this step does with them."""
    if not step.size:
        return
    board.headings = PRICE_HEADINGS
    before = step.before if step.kind in ("price_rows", "price_columns", "price_base") else step
    hall = board.cut or ((), ())
    for notes, prices, old, crosses, crowded in (
        (board.notes_x, step.prices_x, before.prices_x, step.crosses_x, hall[0]),
        (board.notes_y, step.prices_y, before.prices_y, step.crosses_y, hall[1]),
    ):
        for at, price in prices.items():
            note = notes[at] = Note(True, price, price != old.get(at), old.get(at))
            note.flag, note.halo = "cross" * (at in crosses), "hall" * (at in crowded)
    table = step.table
    if step.kind == "tie":
        add_chain(board, step.tie, inverted=False, from_column=ties_from_column(step))
    elif step.kind == "price_columns":
        for column, (row, *_) in overpriced(step.previous_state).items():
            edge = table.rows[row], table.columns[column]
            board.strokes[edge] = Stroke("target", value=table.value(*edge))
    else:
        for x, y in board.matching.items():
            if step.kind != "price_rows" or x in step.crosses_x:
                board.strokes[x, y] = Stroke("matched", value=table.value(x, y))
        board.strokes |= dict.fromkeys(step.tie[::2], Stroke("tied"))
