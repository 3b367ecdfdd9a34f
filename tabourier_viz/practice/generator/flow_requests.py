"""What is asked of a network for each flow method, and how far a draft is from it."""

from abc import ABC, abstractmethod
from collections.abc import Collection, Iterator
from dataclasses import dataclass
from itertools import combinations
from typing import ClassVar, NamedTuple

from ...algorithms.flows.blocking import blocking_flow
from ...algorithms.flows.methods import AugmentingPaths, CycleCancelling, ShortestPaths
from ...algorithms.flows.network_algorithm import NetworkAlgorithm
from ...algorithms.flows.residual import (
    bottleneck,
    maximum_flow,
    negative_cycle,
    nodes_along,
    reached,
    residual_arcs,
    traced,
    width,
)
from ...algorithms.flows.rules import depth_first_path
from ...algorithms.setup import Setup
from ...errors import ProblemError
from ...model.exact import Number
from ...model.network import Network, standard_form
from ...model.standard_form import StandardForm
from ...model.table import Label
from .flow_features import (
    Augmentation,
    Flows,
    Path,
    arcs_that_vary,
    augmentations_of,
    cost_of,
    is_blocking,
    is_maximum,
    is_only_cheapest,
    is_only_path,
    minimum_cuts,
    needs_backward_arc,
)
from .planar_networks import FEWEST_NODES, arc_count
from .seeded_random import SeededRandom


class Ranges(NamedTuple):
    """The least and the greatest that an arc may be given."""

    capacity: tuple[int, int]
    cost: tuple[int, int] = (0, 0)


@dataclass(frozen=True)
class FlowRequest(ABC):
    node_count: int
    augmentations: int | None
    backward: bool
    unique: bool | None
    is_from_blocking: bool
    is_relaxed: bool = False  # only the run from the start is judged, and not by `own_faults`

    algorithm: ClassVar[type[NetworkAlgorithm]]
    fewest_for_backward: ClassVar[int] = FEWEST_NODES  # for a run from no flow to need such an arc

    def __post_init__(self) -> None:
        if self.is_from_blocking and not self.backward:
            raise ProblemError(
                'Only a backward arc can increase a blocking flow. Leave out start="blocking" or '
                "backward=False."
            )
        if self.augmentations == 0:
            raise ProblemError("With augmentations=0 there is nothing to do. Ask for at least 1.")
        most = arc_count(self.node_count)
        if (self.augmentations or 0) > most:
            raise ProblemError(
                f"A network of {self.node_count} nodes is given {most} arcs, and at most {most} "
                "augmentations. Ask for fewer, or for more nodes."
            )

    def usual_count(self) -> int:
        """Of augmentations."""
        if self.is_from_blocking:
            return 1 if self.node_count <= 6 else 2
        return self.node_count // 2 + 1

    @abstractmethod
    def ranges(self, bare: Network, rng: SeededRandom) -> list[Ranges] | None:
        """For each arc of a network with capacities of 1; or None if its shape will not do."""

    @abstractmethod
    def answer(self, form: StandardForm, optimum: Flows) -> Number: ...

    @abstractmethod
    def own_faults(self, form: StandardForm, run: list[Augmentation]) -> Iterator[int]: ...

    def can_be_relaxed(self) -> bool:
        """Whether all that was asked for holds without `own_faults`."""
        return False

    def run_on(
        self, network: Network, start: tuple[Number, ...] | None = None
    ) -> list[Augmentation]:
        return augmentations_of(self.algorithm(Setup(network, start=start)))

    def faults(self, network: Network) -> Iterator[int]:
        """How far it is from each requirement in turn. Ask for the next only after a 0."""
        form, start = standard_form(network), None
        if self.is_relaxed and self.is_from_blocking:
            start = tuple(blocking_flow(form))
            yield _missed(not is_maximum(form, start))
        run = self.run_on(network, start)
        yield 0 if run else 1
        if not self.is_relaxed:
            yield from self.own_faults(form, run)
        optimum = run[-1].after
        used = {
            node for arc, flow in zip(form.arcs, optimum, strict=True) if flow for node in arc[:2]
        }
        yield self.node_count - len(used)
        if self.is_from_blocking and start is None:
            run = self.run_on(network, tuple(blocking_flow(form)))
        yield abs(len(run) - (self.augmentations or self.usual_count()))
        yield _missed(self.unique is None or self.unique == self.is_unique(form, optimum))

    def is_unique(self, form: StandardForm, optimum: Flows) -> bool:
        return not arcs_that_vary(form, optimum)

    def __str__(self) -> str:
        asked = [f"augmentations={self.augmentations or self.usual_count()}"]
        if not self.backward:
            asked.append("backward=False")
        if self.unique is not None:
            asked.append(f"unique={self.unique}")
        if self.is_from_blocking:
            asked.append('start="blocking"')
        return f"network of {self.node_count} nodes with {', '.join(asked)}"


class MaximumFlowRequest(FlowRequest):
    """The path that is both the widest and the method's first carries too much."""

    algorithm = AugmentingPaths
    fewest_for_backward = 6

    def __post_init__(self) -> None:
        super().__post_init__()
        if self.is_from_blocking:
            return
        _refuse_one_path(self)
        if self.backward and self.node_count < self.fewest_for_backward:
            raise ProblemError(
                "With fewer than 6 nodes, a path with the fewest arcs never needs a backward arc. "
                'Ask for 6 nodes, for start="blocking", or for backward=False.'
            )

    def can_be_relaxed(self) -> bool:
        """The first path from a blocking flow always has a backward arc."""
        return self.is_from_blocking

    def ranges(self, bare: Network, rng: SeededRandom) -> list[Ranges] | None:
        if not self.backward or self.node_count < self.fewest_for_backward:
            return [Ranges((2, 15))] * len(bare.arcs)
        return _around(self.run_on(bare)[0].path, bare, Ranges((7, 15)), Ranges((2, 9)))

    def answer(self, form: StandardForm, optimum: Flows) -> Number:
        return form.value(optimum)

    def own_faults(self, form: StandardForm, run: list[Augmentation]) -> Iterator[int]:
        if not self.backward:
            yield sum(it.goes_backward for it in run)
        elif self.node_count < self.fewest_for_backward:
            yield _missed(not is_maximum(form, blocking_flow(form)))
        else:
            first = run[0]
            residual = residual_arcs(form, first.before)
            as_wide = [arc for arc in residual if width(arc) >= bottleneck(first.path)]
            yield _missed(needs_backward_arc(form, first.after))
            yield _missed(is_only_path(form, first.path, as_wide))
        # The arcs out of the source, or those into the sink, would be too easy a guess.
        yield _missed(1 < len(minimum_cuts(form, run[-1].after)[0]) < self.node_count - 1)

    def is_unique(self, form: StandardForm, optimum: Flows) -> bool:
        smallest, largest = minimum_cuts(form, optimum)
        return smallest == largest


class CostRequest(FlowRequest):
    def ranges(self, bare: Network, rng: SeededRandom) -> list[Ranges] | None:
        if not self.backward:
            return [Ranges((1, 8), (1, 9))] * len(bare.arcs)
        form = standard_form(bare)
        path = depth_first_path(form, rng.shuffled(residual_arcs(form, form.lower)))
        return _around(path, bare, Ranges((2, 8), (1, 4)), Ranges((1, 7), (2, 9)))

    def answer(self, form: StandardForm, optimum: Flows) -> Number:
        return cost_of(form, optimum)


class ShortestPathsRequest(CostRequest):
    """The cheapest paths, with no tie to choose from, lead to a blocking flow."""

    algorithm = ShortestPaths

    def __post_init__(self) -> None:
        super().__post_init__()
        if not self.is_from_blocking:
            _refuse_one_path(self)

    def own_faults(self, form: StandardForm, run: list[Augmentation]) -> Iterator[int]:
        backward = [at for at, it in enumerate(run) if it.goes_backward]
        yield _missed(bool(backward) == self.backward)
        if self.backward:
            yield _missed(is_blocking(form, run[backward[0]].before))
            yield sum(not is_only_cheapest(form, it) for it in run[: backward[0]])
        first_maximum = maximum_flow(form, form.lower)
        yield _missed(bool(negative_cycle(form.nodes, residual_arcs(form, first_maximum))))


class CycleCancellingRequest(CostRequest):
    algorithm = CycleCancelling

    def __post_init__(self) -> None:
        if not self.backward:
            raise ProblemError(
                "The costs are positive, so every negative cycle has a backward arc. Leave out "
                "backward=False."
            )
        super().__post_init__()

    def usual_count(self) -> int:
        return min(3, self.node_count // 3)

    def can_be_relaxed(self) -> bool:
        """Every negative cycle has a backward arc."""
        return True

    def own_faults(self, form: StandardForm, run: list[Augmentation]) -> Iterator[int]:
        yield _missed(not is_maximum(form, blocking_flow(form)))


def _around(path: Path, bare: Network, on_it: Ranges, off_it: Ranges) -> list[Ranges] | None:
    """None unless some other path could join this one, go back along it, and leave it."""
    form, nodes = standard_form(bare), nodes_along(path)
    arcs = residual_arcs(form, form.lower)

    def avoiding(start: Label, end: Label, others: Collection[Label]) -> Path:
        along = [arc for arc in arcs if arc.head == end or arc.head not in others]
        return traced(end, reached(start, along).get)

    for leaves, joins in combinations(nodes[1:-1], 2):
        way_in = avoiding(form.source, joins, nodes)
        if way_in and avoiding(leaves, form.sink, [*nodes, *nodes_along(way_in)]):
            taken = {arc.arc_index for arc in path}
            return [on_it if at in taken else off_it for at in range(len(form.arcs))]
    return None


def _refuse_one_path(request: FlowRequest) -> None:
    if request.backward and request.augmentations == 1:
        raise ProblemError(
            "The first path has no flow to take back, so a backward arc needs at least 2 "
            "augmentations."
        )


def _missed(is_met: bool) -> int:
    return 0 if is_met else 1
