"""The boards of the alternating path method: a tree, a path, then Hall's set and König's cover."""

from collections.abc import Mapping
from typing import ClassVar

from ..algorithms.alternating import TreeState, tree_state
from ..algorithms.step import Step
from .board import Note
from .origins import Parents, parents_in
from .table import Stroke, TableBoard, TableBoards, add_chain
from .vertex_slots import VertexSlots, untangled


class AlternatingBoards(TableBoards):
    legend: ClassVar[Mapping[str, str]] = {
        look: f"pairs.{look}"
        for look in ("origin", "gain", "explored", "chain", "covered", "saturated")
    }
    second_picture = "tree"
    writes_origins = False

    def own_tiles(self, step: Step) -> dict[str, str]:
        return {}

    def tree(self, step: Step) -> Parents:
        state = tree_state(step.before if step.kind == "invert" else step)
        return parents_in(state, state.tree_rows)

    def fill(self, board: TableBoard, step: Step) -> None:
        state, rows = tree_state(step), step.table.rows
        for x in state.left_out:
            board.notes_x[rows[x]].tag = self.phrasebook.say("picture.out")
        if step.kind == "take":
            board.notes_x[step.row].halo = "explored"
        elif step.kind == "hall_set":
            self._frame_hall_set(board, step)
        elif step.chain:
            add_chain(board, step.chain, inverted=step.kind == "invert")
        else:
            self._add_tree(board, step)

    def _add_tree(self, board: TableBoard, step: Step) -> None:
        for x in tree_state(step).tree_rows:
            board.notes_x[step.table.rows[x]].halo = "explored"
        for y, row in step.origins.items():
            board.notes_y[y].halo = "explored"
            board.strokes[row, y] = Stroke("gain", 1) if y in step.crosses_y else Stroke("origin")
        if step.kind == "follow":
            for row in step.crosses_x:
                board.strokes[row, board.matching[row]] = Stroke("matched", -1)

    def _frame_hall_set(self, board: TableBoard, step: Step) -> None:
        state, table = tree_state(step), step.table
        board.slots = _hall_set_first(state)
        for x in state.hall_rows:
            board.notes_x[table.rows[x]].halo = "hall"
        for y in state.hall_columns:
            board.notes_y[table.columns[y]].halo = "hall"

    def add_proof(self, board: TableBoard, step: Step) -> None:
        add_cover(board, step)


def add_cover(board: TableBoard, step: Step) -> None:
    """König's cover: the rows outside Hall's set, and the columns that the set can use."""
    state, table = tree_state(step), step.table
    if state.left_out:
        board.slots = _hall_set_first(state)
    for x, row in enumerate(table.rows):
        board.notes_x[row] = Note(halo="hall") if x in state.hall_rows else _in_the_cover()
    for y in state.hall_columns:
        board.notes_y[table.columns[y]] = _in_the_cover()


def _in_the_cover() -> Note:
    return Note(halo="covered", tag="◆")


def _hall_set_first(state: TreeState) -> VertexSlots:
    """Each pair of W is level, and Hall's set stands together at the top."""
    slots = untangled(state.table, state.mate_x)
    crowded = {slots.rows[x] for x in state.hall_rows}
    order = sorted(range(slots.total), key=lambda slot: slot not in crowded)
    return slots._replace(
        rows=tuple(map(order.index, slots.rows)), columns=tuple(map(order.index, slots.columns))
    )
