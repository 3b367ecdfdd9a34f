"""The answers that a user's function gave, and the algorithms that play them back."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any, NamedTuple, Protocol, cast

from ..model.exact import Number
from ..model.network import Network
from ..model.problem import Problem
from ..model.table import Label
from .alternating import AlternatingPaths, TreeState
from .flows.network_algorithm import NetworkAlgorithm
from .flows.residual import ResidualArc, reached, residual_arcs, traced
from .setup import AnySetup, Setup
from .state import FREE, State
from .table_algorithm import TableAlgorithm

Cell = tuple[int, int]
Answer = tuple[Any, ...]  # the cells of a matching, or the flow on each arc


class SourceLine(NamedTuple):
    function: str
    number: int
    text: str  # empty if the source cannot be found


class BrokenRule(NamedTuple):
    """Why an answer that can be drawn is no matching, or no flow."""

    rule: str  # "row", "column" or "forbidden"; "negative", "capacity" or "conservation"
    places: tuple[Any, ...]  # the cells at fault, or the indices of the arcs
    node: Label | None = None  # where flow is not conserved


class Failure(NamedTuple):
    """Why a function is at fault, however good its last valid answer is."""

    kind: str  # "invalid", "unreadable", "raised", "time", "memory", "endless", "changed"
    reason: str = ""  # the rule that is broken, why it is unreadable, or the exception's class
    values: tuple[tuple[str, object], ...] = ()  # for the sentence that tells it
    line: SourceLine | None = None
    is_asleep: bool = False  # its thread could not be woken to be stopped


@dataclass(frozen=True)
class Recording:
    """One call of a function. It holds plain data, so a step can be drawn again or pickled."""

    name: str
    is_generator: bool
    answers: tuple[Answer, ...]  # the valid ones, or only the last of them
    last_written: str  # the last answer of all, as Python writes it
    failure: Failure | None
    invalid: tuple[Answer, BrokenRule] | None  # the answer after the valid ones
    printed: str  # the end of all that it printed
    printed_before: tuple[str, ...]  # for each valid answer: the last line since the one before


class _HasRecording(Protocol):
    recording: Recording


def recording_of(setup: AnySetup) -> Recording:
    return cast(_HasRecording, setup.method).recording


class RecordedMatchings(TableAlgorithm):
    """An "invalid" step holds the pairs that break no rule. "done" has the last valid answer."""

    def run(self) -> Iterator[str]:
        recording = recording_of(self.setup)
        yield "start"
        for cells in recording.answers:
            self._take(cells)
            yield "answer"
        if recording.invalid:
            valid, (cells, broken) = self.mate_x, recording.invalid
            self._take(tuple(cell for cell in cells if cell not in broken.places))
            yield "invalid"
            self.mate_x = valid
        yield "done"

    def _take(self, cells: tuple[Cell, ...]) -> None:
        mates = dict(cells)
        self.mate_x = [mates.get(x, FREE) for x in range(len(self.table.rows))]

    def state(self) -> State:
        return State(self.table, tuple(self.mate_x))


class RecordedPairs(RecordedMatchings):
    """For a table with no values, whose proof is König's cover."""

    uses_costs = False

    def __init__(self, setup: Setup[Problem]) -> None:
        super().__init__(setup)
        self.proof = TreeState(self.table, ())

    def run(self) -> Iterator[str]:
        for kind in super().run():
            if kind == "done":
                self.proof = self._failed_searches()
            yield kind

    def _failed_searches(self) -> TreeState:
        """Hall's set, if the last answer is a maximum matching."""
        searches = AlternatingPaths(replace(self.setup, start=tuple(self.mate_x)))
        if any(kind in ("take", "chain") for kind in searches.run()):
            return TreeState(self.table, ())
        return searches.state()

    def state(self) -> TreeState:
        return replace(self.proof, mate_x=tuple(self.mate_x))


class RecordedFlows(NetworkAlgorithm):
    """A step has a `path` if its whole change is one amount along one path or cycle."""

    takes_start = False

    def __init__(self, setup: Setup[Network]) -> None:
        super().__init__(setup)
        self.flows = [0] * len(self.network.arcs)

    def run(self) -> Iterator[str]:
        recording = recording_of(self.setup)
        yield "start"
        for flows in recording.answers:
            self.path, self.flows = self._path_to(flows), list(flows)
            yield "answer"
        self.path = ()
        if recording.invalid:
            valid, self.flows = self.flows, list(recording.invalid[0])
            yield "invalid"
            self.flows = valid
        yield "done"

    def _path_to(self, flows: tuple[Number, ...]) -> tuple[ResidualArc, ...]:
        changes = [new - old for old, new in zip(self.flows, flows, strict=True)]
        used = [
            arc
            for arc in residual_arcs(self.network, self.flows)
            if changes[arc.arc_index] and arc.forwards == (changes[arc.arc_index] > 0)
        ]
        if len({max(change, -change) for change in changes if change}) != 1:
            return ()
        path = traced(self.network.sink, reached(self.network.source, used).get)
        if len(path) == len(used):
            return path
        closing = used[-1]
        cycle = (*traced(closing.tail, reached(closing.head, used).get), closing)
        is_closed = cycle[0].tail == closing.head
        return cycle if is_closed and len(cycle) == len(used) else ()


class RecordedMaximumFlows(RecordedFlows):
    uses_costs = False
