"""The boards of Tabourier's algorithm, and of every method that shares its search."""

from collections.abc import Mapping

from ..algorithms.step import Step
from ..model.exact import Number
from ..model.table import Label
from .board import Board, BoardMaker, Note, Stroke, add_chain

_MOST_TRIED = 40  # past this, drawing the comparisons that failed hides the ones that did not


class SearchBoards(BoardMaker):
    legend = ("matched", "saturated", "free", "origin", "tried", "chain", "cross", "changed")

    def own_tiles(self, step: Step) -> list[tuple[str, str]]:
        if not step.state.marks_x:
            return [("L", "–"), ("J", "–")]
        J = "–" if step.L is None else self.voice.name(step.J)
        return [("L", self.voice.number(step.L)), ("J", J)]

    def fill(self, board: Board, step: Step) -> None:
        if step.kind == "phase_a":
            self._phase_a(board, step)
        if step.state.marks_x:
            self._marks(board, step)
        if step.kind in ("first_half", "edge"):
            self._first_half(board, step)
        if step.kind == "second_half":
            self._second_half(board, step)
        add_chain(board, step.chain, inverted=step.kind == "invert")
        for x in [step.x0] if step.chain else step.roots:
            board.notes_x.setdefault(x, Note()).tag = "x₀"
        for x in step.pushed_out:
            board.notes_x.setdefault(x, Note()).tag = self.voice.say("picture.out")

    def _phase_a(self, board: Board, step: Step) -> None:
        x = step.row
        board.lit_rows = (x,)
        board.notes_x[x] = Note(boxed=True)
        for y in step.candidates:
            style = "matched" if (x, y) in board.matching.items() else "tried"
            board.strokes[x, y] = Stroke(style, value=step.table.value(x, y))

    def _marks(self, board: Board, step: Step) -> None:
        before = step if step.kind == "search_start" else step.before
        board.headings = ("M(x)", "M(y)", self.voice.say("picture.origin"))
        board.notes_x = _notes(step.table.rows, step.marks_x, before.marks_x, step.crosses_x)
        board.notes_y = _notes(step.table.columns, step.marks_y, before.marks_y, step.crosses_y)
        for y, x in step.origins.items():
            board.notes_y[y].origin = x
            if not step.chain:
                board.strokes[x, y] = Stroke("origin")
        if step.L is not None:
            board.notes_y[step.J].tag = "J"

    def _first_half(self, board: Board, step: Step) -> None:
        board.lit_rows = step.before.crosses_x
        if step.comparison_count <= _MOST_TRIED:
            for compared in step.comparisons:
                edge = compared.x, compared.y
                if step.kind == "edge":
                    board.strokes[edge] = Stroke("tried", 1, compared.value)
                    board.notes_x[compared.x].boxed = board.notes_y[compared.y].boxed = True
                    board.lit_rows, board.lit_columns = (compared.x,), (compared.y,)
                else:
                    board.strokes.setdefault(edge, Stroke("tried"))
        for y, note in board.notes_y.items():
            if note.changed:
                board.strokes[note.origin, y] = Stroke("gain", 1, step.table.value(note.origin, y))

    def _second_half(self, board: Board, step: Step) -> None:
        board.lit_columns = step.before.crosses_y
        for x in step.crosses_x:
            y = board.matching[x]
            board.strokes[x, y] = Stroke("matched", -1, -(step.table.value(x, y) or 0))


class ReducingBoards(SearchBoards):
    """The Hungarian start also writes what it takes off beside the table."""

    has_margins = True

    def value_tile(self, step: Step) -> tuple[str, str]:
        heading, text = super().value_tile(step)
        reduced = step.table is not step.problem.table
        return self.voice.say("picture.reduced") if reduced else heading, text

    def fill(self, board: Board, step: Step) -> None:
        super().fill(board, step)
        changes = [-step.table.number(weight) for weight in step.state.taken_off]
        if step.kind == "reduce_rows":
            board.margin_x = dict(zip(step.table.rows, changes, strict=True))
        if step.kind == "reduce_columns":
            board.margin_y = dict(zip(step.table.columns, changes, strict=True))
        if changes:
            table = step.table
            rows = zip(table.rows, table.edges, strict=True)
            board.shaded = {(x, table.columns[y]) for x, row in rows for y, w in row if not w}


def _notes(
    labels: tuple[Label, ...],
    marks: Mapping[Label, Number],
    old: Mapping[Label, Number],
    crosses: tuple[Label, ...],
) -> dict[Label, Note]:
    crossed = set(crosses)
    return {
        at: Note(
            True, marks.get(at), marks.get(at) != old.get(at), old.get(at), cross=at in crossed
        )
        for at in labels
    }
