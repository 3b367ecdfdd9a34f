"""Exercises on maximum flow and minimum-cost flow, found by changing a few numbers at a time."""

from collections.abc import Hashable, Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from string import ascii_lowercase
from typing import NamedTuple

from ...errors import ProblemError
from ...model.arcs import Arc, read_node
from ...model.exact import Number
from ...model.network import Network, standard_form
from ...model.table import Label
from .exercises import Exercises
from .flow_requests import FlowRequest, Ranges
from .hill_climbing import DraftRequest, different_drafts, find_draft
from .options import ExerciseOptions, read_dimension
from .planar_networks import FEWEST_NODES, MOST_NODES, planar_arcs
from .seeded_random import SeededRandom

_USUAL_NODES = 6
_CHANGES = 3  # arcs at a time
_NEIGHBOURS = 3
_MOST_REQUIREMENTS, _REQUIREMENT_PENALTY = 10, 1000  # the second outweighs any fault


class FlowDraft(NamedTuple):
    arcs: tuple[Arc, ...]
    ranges: tuple[Ranges, ...]


@dataclass(frozen=True)
class NetworkRequest(DraftRequest[FlowDraft]):
    """A draft keeps its arcs, and only their numbers change."""

    features: FlowRequest
    labels: tuple[Label, ...]
    is_renumbered: bool = False

    attempts, most_idle_changes = 100, 30

    def network(self, draft: FlowDraft) -> Network:
        return self._with_arcs(draft.arcs)

    def _with_arcs(self, arcs: Iterable[tuple[object, ...]]) -> Network:
        return Network(list(arcs), self.labels[0], self.labels[-1], nodes=self.labels)

    def random_draft(self, rng: SeededRandom) -> FlowDraft:
        labels, ranges = self.labels, None
        while ranges is None:
            ends = planar_arcs(len(labels), rng, self.is_renumbered)
            bare = self._with_arcs((labels[tail], labels[head], 1) for tail, head in ends)
            ranges = self.features.ranges(bare, rng)
        arcs = (_redrawn(arc, it, rng) for arc, it in zip(bare.arcs, ranges, strict=True))
        # Each seed's network depends on this first change.
        return self.changed(FlowDraft(tuple(arcs), tuple(ranges)), rng)

    def changed(self, draft: FlowDraft, rng: SeededRandom) -> FlowDraft:
        arcs = list(draft.arcs)
        for at in rng.shuffled(range(len(arcs)))[:_CHANGES]:
            arcs[at] = _redrawn(arcs[at], draft.ranges[at], rng)
        return draft._replace(arcs=tuple(arcs))

    def distance(self, draft: FlowDraft) -> int:
        """Less if more requirements are met, or the next is nearer."""
        for met, fault in enumerate(self.features.faults(self.network(draft))):
            if fault:
                return _REQUIREMENT_PENALTY * (_MOST_REQUIREMENTS - met) + fault
        return 0

    def answer(self, draft: FlowDraft) -> Number:
        network = self.network(draft)
        return self.features.answer(standard_form(network), self.features.run_on(network)[-1].after)

    def relaxed(self) -> "NetworkRequest | None":
        features = self.features
        if features.is_relaxed or not features.can_be_relaxed():
            return None
        return replace(self, features=replace(features, is_relaxed=True))

    def is_new(self, draft: FlowDraft, earlier: Mapping[FlowDraft, Hashable], tries: int) -> bool:
        """No two have the same numbers, and none has the answer of the few sheets before it."""
        if _numbers(draft) in map(_numbers, earlier):
            return False
        return self.answer(draft) not in list(earlier.values())[-_NEIGHBOURS:]

    def __str__(self) -> str:
        return str(self.features)


def _redrawn(arc: Arc, ranges: Ranges, rng: SeededRandom) -> Arc:
    return arc._replace(capacity=rng.between(*ranges.capacity), cost=rng.between(*ranges.cost))


def _numbers(draft: FlowDraft) -> list[tuple[object, ...]]:
    return sorted(arc[2:] for arc in draft.arcs)


@dataclass(frozen=True)
class FlowExercises(Exercises[Network]):
    request_type: type[FlowRequest]

    options = ("start", "unique", "augmentations", "backward")
    starts = ("blocking",)
    booklet = "flow"

    def one(self, asked: ExerciseOptions, seed: int) -> Network:
        request = self._request(asked)
        return request.network(find_draft(request, SeededRandom(seed)))

    def many(self, asked: ExerciseOptions, numbers: Iterable[int], seed: int) -> Iterator[Network]:
        request = replace(self._request(asked), is_renumbered=True)
        return map(request.network, different_drafts(request, numbers, seed))

    def _request(self, asked: ExerciseOptions) -> NetworkRequest:
        labels, is_from_blocking = _labels(asked.rows), self.offers_start(asked.start)
        if asked.start is not None and not is_from_blocking:
            raise ProblemError(
                f'A generated network takes start="blocking" or no start, not {asked.start!r}. '
                "Any other flow needs a network of your own."
            )
        backward = asked.backward
        if backward is None:
            backward = is_from_blocking or len(labels) >= self.request_type.fewest_for_backward
        features = self.request_type(
            len(labels), asked.augmentations, backward, asked.unique, is_from_blocking
        )
        return NetworkRequest(features, tuple(labels))


def _labels(given: object) -> list[Label]:
    """The source is the first, and the sink the last."""
    nodes = read_dimension(
        "nodes", _USUAL_NODES if given is None else given, FEWEST_NODES, MOST_NODES
    )
    if nodes.labels is None:
        return ["s", *ascii_lowercase[: nodes.size - 2], "t"]
    labels = [read_node(label, "A node") for label in nodes.labels]
    for at, label in enumerate(labels):
        if label in labels[:at]:
            raise ProblemError(f"Two nodes are named {label!r}. Rename one.")
    return labels
