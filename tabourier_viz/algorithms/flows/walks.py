"""Augmenting paths, shortest paths and cycle cancelling. Each pauses, as a `Walk` does."""

from abc import ABC, abstractmethod
from collections import deque
from collections.abc import Iterator
from typing import ClassVar

from ...model.exact import Number
from ...model.network import Network, reduction_of
from ...model.table import Label
from .moves import Marks, Move, bottleneck, moves, reached, traced
from .refusals import (
    refuse_negative_cycle,
    refuse_unbounded_cost,
    refuse_unbounded_flow,
    refuse_unmet_supplies,
)
from .step import FlowState


class FlowWalk(ABC):
    uses_costs: ClassVar[bool] = True

    def __init__(self, network: Network) -> None:
        self.network = network
        self.loads: list[Number] = [0] * len(network.arcs)
        self.searches = self.round = 0
        self.search: Marks | None = None
        self.is_from_all = False
        self.path: tuple[Move, ...] = ()
        self.cut: frozenset[Label] | None = None

    def check(self) -> None:
        """Raise ProblemError if the method cannot take the network."""
        refuse_unbounded_flow(self.network)
        if self.uses_costs:
            refuse_unbounded_cost(self.network)
        if reduction_of(self.network):
            refuse_unmet_supplies(self.network, any_largest_flow(self.network))

    @abstractmethod
    def run(self) -> Iterator[str]: ...

    def begin(self, *, from_all: bool = False) -> Marks:
        """Mark the source with 0 and cross it; or every node. With no costs, each move counts 1."""
        along = moves(self.network, self.loads)
        if not self.uses_costs:
            along = [move._replace(cost=1) for move in along]
        self.search = Marks(along, self.network.nodes if from_all else [self.network.source])
        self.searches, self.round = self.searches + 1, 0
        self.is_from_all, self.path, self.cut = from_all, (), None
        return self.search

    def explore(self, search: Marks) -> Iterator[str]:
        self.round += 1
        search.explore()
        yield "label"

    def send_along(self, path: tuple[Move, ...], kind: str) -> Iterator[str]:
        self.path = path
        yield kind
        amount = bottleneck(path)
        for move in path:
            self.loads[move.arc] += amount if move.forwards else -amount
        self.search = None
        yield "send"

    def find_cut(self) -> None:
        """The nodes that the source can still reach. Every arc that leaves them is full."""
        self.cut = frozenset(reached(self.network.source, moves(self.network, self.loads)))

    def state(self) -> FlowState:
        state = FlowState(
            tuple(self.loads), self.searches, self.round, path=self.path, cut=self.cut
        )
        if self.search is None:
            return state
        marks, nodes = self.search.marks, self.network.nodes
        return state._replace(
            marks=tuple((node, marks[node]) for node in nodes if node in marks),
            origins=tuple(self.search.origins.values()),
            crosses=tuple(node for node in nodes if node in self.search.crosses),
            is_from_all=self.is_from_all,
        )


class AugmentingPaths(FlowWalk):
    """Ford and Fulkerson's method. Labelling in rounds finds a path with the fewest arcs."""

    uses_costs = False

    def run(self) -> Iterator[str]:
        yield "start"
        sink = self.network.sink
        while True:
            search = self.begin()
            yield "search_start"
            while search.crosses and sink not in search.marks:
                yield from self.explore(search)
            if sink not in search.marks:
                break
            yield from self.send_along(traced(sink, search.origins.get), "path")
        self.find_cut()
        yield "done"


class ShortestPaths(FlowWalk):
    """Roy's method, from which section II.1 of the paper starts: always take a cheapest path."""

    def check(self) -> None:
        super().check()
        refuse_negative_cycle(self.network)

    def run(self) -> Iterator[str]:
        yield "start"
        sink = self.network.sink
        while True:
            search = self.begin()
            yield "search_start"
            while search.crosses:
                yield from self.explore(search)
            if sink not in search.marks:
                break
            yield from self.send_along(traced(sink, search.origins.get), "path")
        self.find_cut()
        yield "cut"
        search = self.begin(from_all=True)  # its marks are the prices
        yield "search_start"
        while search.crosses:
            yield from self.explore(search)
        self.find_cut()
        yield "done"


class CycleCancelling(FlowWalk):
    """Klein's method: from any largest flow, send flow round negative cycles while there is one."""

    def run(self) -> Iterator[str]:
        yield "start"
        self.loads = any_largest_flow(self.network)
        self.find_cut()
        yield "largest"
        while True:
            search = self.begin(from_all=True)
            yield "search_start"
            while search.crosses and not search.cycle():
                yield from self.explore(search)
            if not search.crosses:
                break
            yield from self.send_along(search.cycle(), "cycle")
        self.find_cut()
        yield "done"


def any_largest_flow(network: Network) -> list[Number]:
    walk = AugmentingPaths(network)
    deque(walk.run(), maxlen=0)
    return walk.loads
