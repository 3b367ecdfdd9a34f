"""What a step on a network shows."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import ClassVar

from ..algorithms.flows.moves import Move, moves
from ..algorithms.flows.step import FlowState, FlowStep, sent
from ..model.exact import Number
from ..model.network import in_given_terms
from ..model.table import Label
from ..narration.voice import Voice
from .board import Note, Tile

Way = tuple[int, bool]  # an arc, and whether it is taken forwards


@dataclass
class FlowBoard:
    tiles: list[Tile]
    loads: tuple[Number, ...]
    moves: list[Move]  # the residual graph. With `prices`, their costs are reduced by those
    notes: dict[Label, Note]
    origins: dict[Way, bool]  # the moves that gave a mark; True if in this step
    path: dict[Way, int]  # each move's turn, from 1
    bottlenecks: set[Way]
    is_sent: bool  # the path has just been used
    changed: set[int]  # arcs
    cut: frozenset[Label] | None
    has_prices: bool


class FlowBoards:
    legend: ClassVar[Mapping[str, str]] = {"chain": "path"}

    def __init__(self, voice: Voice, uses_costs: bool) -> None:
        self.voice, self.uses_costs = voice, uses_costs

    def board(self, step: FlowStep) -> FlowBoard:
        state, before = step.state, step.previous_state
        now, old = self._tiles(step, state), self._tiles(step, before)
        residual, marks = moves(step.network, state.loads), dict(state.marks)
        has_prices = step.kind == "done" and self.uses_costs
        if has_prices:
            residual = [
                it._replace(cost=it.cost + marks[it.tail] - marks[it.head]) for it in residual
            ]
        searching = () if state.path or state.cut else state.origins
        loads = enumerate(zip(state.loads, before.loads, strict=True))
        return FlowBoard(
            [
                Tile(name, text, None if old[name] == text else old[name])
                for name, text in now.items()
            ],
            state.loads,
            residual,
            self._notes(step),
            {move[:2]: step.kind == "label" and move.head in state.crosses for move in searching},
            {move[:2]: turn for turn, move in enumerate(state.path, 1)},
            {
                move[:2]
                for move in state.path
                if move.room == step.bottleneck and step.kind != "send"
            },
            step.kind == "send",
            {at for at, (load, was) in loads if load != was and step.kind == "send"},
            state.cut,
            has_prices,
        )

    def _tiles(self, step: FlowStep, state: FlowState) -> dict[str, str]:
        say, number = self.voice.say, self.voice.number
        tiles = {say("net.tile.flow"): number(sent(step.network, state))}
        if self.uses_costs:
            tiles[say("net.tile.cost")] = number(in_given_terms(step.network, state.loads)[2])
        return tiles

    def _notes(self, step: FlowStep) -> dict[Label, Note]:
        state, before = step.state, step.previous_state
        if not state.marks:
            return {}
        marks, old = dict(state.marks), dict(before.marks if step.kind == "label" else state.marks)
        notes = {}
        for node in step.network.nodes:
            note = Note(halo="explored" if step.kind == "label" and node in before.crosses else "")
            is_next = node in state.crosses and not state.path
            if self.uses_costs:
                note.marked, note.mark, note.was = True, marks.get(node), old.get(node)
                note.changed, note.flag = note.mark != note.was, "cross" * is_next
            elif node in marks:
                note.flag = "tick"
            notes[node] = note
        return notes
