"""What a step on a table shows."""

from abc import abstractmethod
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from itertools import chain
from typing import ClassVar, NamedTuple

from ..algorithms.pricing import PRICING, PROOF, overpriced
from ..algorithms.residual import cut_at, open_rows
from ..algorithms.step import Step
from ..model.exact import Number
from ..model.table import Label, Pair, Table
from .board import Board, BoardMaker, Note, tiles_of
from .origins import Parents
from .vertex_slots import VertexSlots, slots_at, ties_from_column, untangled

PRICE_HEADINGS = ("p(x)", "q(y)", "")
_MOVING_NO_VERTEX = (*PRICING, "prices", "reprice", "complete", "done")


class Stroke(NamedTuple):
    """A highlighted edge. An edge of W that has no stroke is drawn plainly."""

    style: str  # a key of pens.PENS
    direction: int = 0  # an arrowhead: 1 towards y, -1 towards x
    value: Number | None = None
    place: int = 0  # its rank along a chain, from 1


class Strip(NamedTuple):
    """A chain laid out straight. It starts by an edge that was outside W."""

    edges: Sequence[Pair]
    vertices: list[Label]
    values: tuple[Number, ...]
    inverted: bool
    from_column: bool  # it starts at a free column, not at a row


@dataclass
class TableBoard(Board):
    table: Table  # the numbers in the table panel
    graph: Table  # the edges of the graph panel
    matching: dict[Label, Label]
    slots: VertexSlots
    headings: tuple[str, str, str] = ("", "", "")  # of the marks of x, of y, and of the origins
    notes_x: dict[Label, Note] = field(default_factory=lambda: defaultdict(Note))
    notes_y: dict[Label, Note] = field(default_factory=lambda: defaultdict(Note))
    strokes: dict[Pair, Stroke] = field(default_factory=dict)
    strip: Strip | None = None
    changed: set[Pair] = field(default_factory=set)  # cells whose number this step has changed
    shaded: set[Pair] = field(default_factory=set)  # cells among which δ is the least
    corners: dict[Pair, Number] = field(default_factory=dict)  # a second, smaller number in a cell
    is_reduced: bool = False  # zeros and negative values stand out in the table
    has_values: bool = True  # False if the method ignores them: an allowed cell is then a tick
    shows_saturation: bool = True  # False while a student is asked which vertices are free
    has_dummies: bool = True  # False before they are added, and once they are dropped
    cut: tuple[set[Label], set[Label]] | None = None  # flow view: the source's side
    sources: tuple[Label, ...] = ()  # flow view: the rows that the source feeds


class TableBoards(BoardMaker[Step]):
    board_type = TableBoard
    writes_origins: ClassVar[bool] = True

    @abstractmethod
    def own_tiles(self, step: Step) -> dict[str, str]:
        """The tiles that come before |W| and V(W), by heading."""

    @abstractmethod
    def fill(self, board: TableBoard, step: Step) -> None:
        """Add what is special to any step before the proof."""

    def add_proof(self, board: TableBoard, step: Step) -> None:
        """Add what is special to the steps of the proof, and to the last."""
        _add_prices(board, step)

    def tree(self, step: Step) -> Parents:
        """The tree of origins, if this step is about one."""
        return {}

    def value_heading(self, step: Step) -> str:
        return "V(W)"

    def board(self, step: Step) -> TableBoard:
        is_ending = step.kind in (*PROOF, "done")
        before = step if is_ending else step.before
        tiles = tiles_of(self._tiles(step, is_ending), self._tiles(before, is_ending))
        slots = slots_at(self._last_to_move_vertices(step))
        board = TableBoard(tiles, step.table, step.table, dict(step.matching), slots)
        board.has_values = step.setup.method.uses_costs
        board.sources = open_rows(step)
        if not step.stopped_short:
            board.cut = cut_at(step)
        if is_ending:
            board.sources = tuple(x for x in board.sources if x in step.problem.table.row_at)
            board.has_dummies = False
        if step.stopped_short:
            _add_missed(board, step)
        elif not is_ending:
            self.fill(board, step)
        elif step.size:
            self.add_proof(board, step)
        return board

    def _last_to_move_vertices(self, step: Step) -> Step:
        """After the last chain of a round, nothing moves until another search starts."""
        latest_first = chain([step], self.steps_before(step))
        return next((it for it in latest_first if it.kind not in _MOVING_NO_VERTEX), step)

    def _tiles(self, step: Step, is_ending: bool) -> dict[str, str]:
        tiles = {**({} if is_ending else self.own_tiles(step)), "|W|": str(step.size)}
        if step.setup.method.uses_costs:
            tiles[self.value_heading(step)] = self.phrasebook.number(step.value)
        return tiles


def add_chain(
    board: TableBoard, edges: Sequence[Pair], *, inverted: bool, from_column: bool = False
) -> tuple[Number, ...]:
    """Show a chain, before or after its inversion, and return its signed values on the board."""
    if not edges:
        return ()
    values = tuple((board.table.value(*edge) or 0) * (-1) ** at for at, edge in enumerate(edges))
    styles = ("matched", "left") if inverted else ("enters", "matched")
    first_row, first_column = edges[0]
    vertices = [first_column if from_column else first_row]
    for at, (edge, value) in enumerate(zip(edges, values, strict=True)):
        towards_y = (at % 2 == 0) != from_column
        written = value if board.has_values else None
        board.strokes[edge] = Stroke(styles[at % 2], 1 if towards_y else -1, written, at + 1)
        row, column = edge
        vertices.append(column if towards_y else row)
    board.strip = Strip(edges, vertices, values, inverted, from_column)
    return values


def add_amounts(notes: dict[Label, Note], amounts: Mapping[Label, Number]) -> None:
    """Write what a step has added to whole rows, or to whole columns."""
    for label, amount in amounts.items():
        if amount:
            notes[label].marked, notes[label].mark, notes[label].is_amount = True, amount, True


def _add_missed(board: TableBoard, step: Step) -> None:
    state, from_column = step.state, step.state.missed == "swap_column"
    board.slots = untangled(step.table, state.mate_x, state.chain, from_column)
    add_chain(board, step.chain, inverted=False, from_column=from_column)


def _add_prices(board: TableBoard, step: Step) -> None:
    """The prices, and what this step does with them."""
    board.headings = PRICE_HEADINGS
    before = step.before if step.kind in ("price_rows", "price_columns", "price_base") else step
    hall = board.cut or ((), ())
    for notes, prices, old, crosses, crowded in (
        (board.notes_x, step.prices_x, before.prices_x, step.crosses_x, hall[0]),
        (board.notes_y, step.prices_y, before.prices_y, step.crosses_y, hall[1]),
    ):
        for at, price in prices.items():
            note = notes[at] = Note(True, price, price != old.get(at), old.get(at))
            if at in crosses:
                note.flag = "cross"
            if at in crowded:
                note.halo = "hall"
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
