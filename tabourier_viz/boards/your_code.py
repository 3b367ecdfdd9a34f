"""What the answers of a user's function show. After a failure, the last step has no proof."""

from collections.abc import Mapping
from dataclasses import replace
from typing import ClassVar

from ..algorithms.flows.step import FlowState, FlowStep
from ..algorithms.recorded import recording_of
from ..algorithms.state import State
from ..algorithms.step import Step
from .alternating import AlternatingBoards, add_cover
from .network import FlowBoard, FlowBoards
from .table import Stroke, TableBoard, TableBoards


class RecordedTableBoards(TableBoards):
    legend: ClassVar[Mapping[str, str]] = {"target": "broken", "matched": "answer"}
    writes_origins = False

    def own_tiles(self, step: Step) -> dict[str, str]:
        return {}

    def board(self, step: Step) -> TableBoard:
        if step.kind == "done" and recording_of(step.setup).failure:
            plain = State(step.table, step.state.mate_x)
            step = replace(step, kind="answer", state=plain, previous_state=plain)
        return super().board(step)

    def fill(self, board: TableBoard, step: Step) -> None:
        table, invalid = step.table, recording_of(step.setup).invalid
        if step.kind == "invalid" and invalid:
            board.tiles = []  # it has no size or value
            for x, y in invalid[1].places:
                board.strokes[table.rows[x], table.columns[y]] = Stroke("target")
            return
        now, before = step.matching.items(), step.before.matching.items()
        values = {pair: table.value(*pair) for pair in [*now, *before] if board.has_values}
        for pair in before:
            if pair not in now:
                board.strokes[pair] = Stroke("left", value=values.get(pair))
        for pair in now:
            if pair not in before:
                board.strokes[pair] = Stroke("matched", value=values.get(pair))
                board.changed.add(pair)


class RecordedPairsBoards(RecordedTableBoards):
    """The answers have no values, and the last step has König's cover."""

    legend: ClassVar[Mapping[str, str]] = {**AlternatingBoards.legend, **RecordedTableBoards.legend}

    def add_proof(self, board: TableBoard, step: Step) -> None:
        add_cover(board, step)


class RecordedFlowBoards(FlowBoards):
    def board(self, step: FlowStep) -> FlowBoard:
        if step.kind == "done" and recording_of(step.setup).failure:
            plain = FlowState(step.state.flows)
            step = replace(step, kind="answer", state=plain, previous_state=plain)
        board = super().board(step)
        if step.kind == "answer":
            flows = zip(step.previous_state.flows, step.state.flows, strict=True)
            board.changed = {at for at, (old, new) in enumerate(flows) if old != new}
            board.is_sent, board.bottlenecks = True, set()
        return board


class BrokenFlowBoards(RecordedFlowBoards):
    """For a run with an invalid answer. It shows no bottleneck, so that frame marks the fault."""

    legend: ClassVar[Mapping[str, str]] = {**FlowBoards.legend, "bottleneck": "broken"}

    def board(self, step: FlowStep) -> FlowBoard:
        board, invalid = super().board(step), recording_of(step.setup).invalid
        if step.kind == "invalid" and invalid:
            board.tiles = []  # it has no value or cost
            board.bottlenecks = {(at, way) for at in invalid[1].places for way in (True, False)}
            board.residual_arcs = [
                arc for arc in board.residual_arcs if arc.capacity is None or arc.capacity > 0
            ]
        return board
