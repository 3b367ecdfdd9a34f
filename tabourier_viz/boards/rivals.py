"""The boards of the rival methods: the reduced table, and the graph of its zeros."""

from dataclasses import replace
from typing import ClassVar

from ..algorithms.rivals.padding import with_dummies
from ..algorithms.rivals.priced import PricedState, priced
from ..algorithms.step import Step
from ..model.table import Label, Table
from ..narration.voice import Voice
from .board import Board, BoardMaker, Note, Stroke, add_chain


class PricedBoards(BoardMaker):
    has_margins = True
    shows_prices: ClassVar[bool] = True

    def __init__(self, voice: Voice) -> None:
        super().__init__(voice)
        self._reduced: tuple[object, Table, Table] | None = None

    def delta_tile(self, state: PricedState) -> tuple[str, str]:
        return "δ", "–" if state.delta is None else self.voice.number(state.amount(state.delta))

    def fill(self, board: Board, step: Step) -> None:
        state, before = priced(step), priced(step.before)
        if step.kind == "start":
            board.table = board.graph = with_dummies(step.problem.table)
        if step.kind == "pad":
            given = with_dummies(step.problem.table).weights
            board.shaded = {state.pair((x, y)) for x, y in state.cells() if y not in given[x]}
        if not state.u:
            return
        board.table, board.graph = self._tables(state)
        board.is_reduced = True
        self._notes(board, state, before)
        self._margins(board, state, before)
        if not state.chain:
            self._labels(board, step)
        if step.kind in ("cover", "stuck"):
            self._least(board, state)
        if step.kind == "adjust":
            board.shaded = set(map(state.pair, state.frontier() + state.behind()))
            board.strokes |= dict.fromkeys(map(state.pair, state.frontier_at(0)), Stroke("gain"))
        add_chain(board, step.chain, inverted=step.kind == "invert")

    def _tables(self, state: PricedState) -> tuple[Table, Table]:
        """The reduced table and its zeros, which last until the prices next change."""
        key = state.table, state.u, state.v
        if self._reduced is None or self._reduced[0] != key:
            edges = tuple(
                tuple((y, weight - u - state.v[y]) for y, weight in row)
                for row, u in zip(state.table.edges, state.u, strict=True)
            )
            table = replace(state.table, edges=edges, maximize=False)
            zeros = tuple(tuple(edge for edge in row if not edge[1]) for row in edges)
            self._reduced = key, table, replace(table, edges=zeros)
        return self._reduced[1:]

    def _notes(self, board: Board, state: PricedState, before: PricedState) -> None:
        table = state.table

        def notes(
            labels: tuple[Label, ...], prices: tuple[int, ...], old: tuple[int, ...]
        ) -> dict[Label, Note]:
            if not self.shows_prices:
                return {label: Note() for label in labels}
            return {
                label: Note(True, table.number(price), price != was, table.number(was))
                for label, price, was in zip(labels, prices, old or prices, strict=True)
            }

        board.notes_x = notes(table.rows, state.u, before.u)
        board.notes_y = notes(table.columns, state.v, before.v)
        if self.shows_prices:
            board.headings = ("u", "v", "")

    def _margins(self, board: Board, state: PricedState, before: PricedState) -> None:
        """What this step has added to each whole row and column."""
        table, nothing = state.table, (0,) * len(state.u)
        for margin, labels, prices, old in (
            (board.margin_x, table.rows, state.u, before.u),
            (board.margin_y, table.columns, state.v, before.v),
        ):
            changes = zip(labels, prices, old or nothing, strict=True)
            margin.update({at: state.amount(was - now) for at, now, was in changes if now != was})

    def _labels(self, board: Board, step: Step) -> None:
        state, table = priced(step), step.table
        board.lit_rows = tuple(table.rows[x] for x in state.labelled_rows)
        board.lit_columns = tuple(table.columns[y] for y in state.labelled_columns)
        board.has_ticks = True
        for x in board.lit_rows:
            board.notes_x[x].cross = True
        for y, x in step.origins.items():
            board.notes_y[y].cross = True
            board.strokes[x, y] = Stroke("origin")
            if self.shows_prices:
                board.notes_y[y].origin = x
                board.headings = ("u", "v", self.voice.say("picture.origin"))
        if step.kind == "label":
            for x, y in map(state.pair, state.links_since(priced(step.before))):
                board.strokes[x, y] = Stroke("gain", 1)
            for at in state.labelled_rows[len(priced(step.before).labelled_rows) :]:
                board.strokes[state.pair((at, state.mate_x[at]))] = Stroke("matched", -1)

    def _least(self, board: Board, state: PricedState) -> None:
        board.shaded = set(map(state.pair, state.frontier()))
        for cell in state.frontier_at(state.delta):
            board.strokes[state.pair(cell)] = Stroke("gain", value=state.amount(state.delta or 0))


class HungarianBoards(PricedBoards):
    """As on a blackboard: lines and crosses, and no prices."""

    legend = ("matched", "zero", "labelled", "link", "line", "zeros", "shaded")
    shows_prices = False

    def own_tiles(self, step: Step) -> list[tuple[str, str]]:
        state = priced(step)
        lines = len(state.u) - len(state.labelled_rows) + len(state.labelled_columns)
        shown = "–" if state.delta is None else str(lines)
        return [(self.voice.say("rival.tile.lines"), shown), self.delta_tile(state)]

    def fill(self, board: Board, step: Step) -> None:
        super().fill(board, step)
        if step.kind in ("cover", "adjust"):
            board.lined_rows = tuple(x for x in step.table.rows if not board.notes_x[x].cross)
            board.lined_columns = board.lit_columns
            # In the graph, the lines are vertices that touch every zero.
            for x in board.lined_rows:
                board.notes_x[x].boxed = True
            for y in board.lined_columns:
                board.notes_y[y].boxed = True


class FordFulkersonBoards(PricedBoards):
    legend = ("matched", "zero", "labelled", "link", "zeros", "shaded")

    def own_tiles(self, step: Step) -> list[tuple[str, str]]:
        state = priced(step)
        bound = self.voice.number(state.bound) if state.u else "–"
        return [self.delta_tile(state), ("Σu + Σv", bound)]


class BalinskiGomoryBoards(PricedBoards):
    legend = ("matched", "zero", "labelled", "link", "cycle", "shaded")
    has_negatives = True

    def own_tiles(self, step: Step) -> list[tuple[str, str]]:
        state = priced(step)
        negatives = str(len(state.negatives())) if state.u else "–"
        return [self.delta_tile(state), (self.voice.say("rival.tile.negatives"), negatives)]

    def fill(self, board: Board, step: Step) -> None:
        super().fill(board, step)
        state = priced(step)
        if state.target is None or state.chain:
            return
        x, y = state.pair(state.target)
        if step.kind == "reprice":
            board.shaded = {(row, y) for row in step.table.rows}
            return
        board.strokes[x, y] = Stroke("gain", 1, board.table.value(x, y))
        board.notes_x[x].boxed = True
