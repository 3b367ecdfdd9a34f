"""Exercises on maximum flow and minimum-cost flow, found by changing a few numbers at a time."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from string import ascii_lowercase

from ...errors import ProblemError
from ...model.arcs import Arc, read_node
from ...model.exact import Number
from ...model.network import Network, standard_form
from ...model.table import Label
from .exercises import Exercises
from .flow_requests import FlowRequest, Ranges
from .options import ExerciseOptions, read_dimension
from .planar_networks import FEWEST_NODES, MOST_NODES, planar_arcs
from .seeded_random import SeededRandom

_USUAL_NODES = 6
_CHANGES = 3  # arcs at a time
_DRAFTS, _PATIENCE = 100, 30  # a draft is dropped after so many tries that gain nothing
_REPEATS, _NEIGHBOURS = 40, 3


@dataclass(frozen=True)
class FlowExercises(Exercises[Network]):
    request_type: type[FlowRequest]

    options = ("start", "unique", "augmentations", "backward")
    booklet = "flow"

    def one(self, asked: ExerciseOptions, seed: int) -> Network:
        labels = _labels(asked.rows)
        return _find(self._request(asked, len(labels)), labels, SeededRandom(seed))

    def many(self, asked: ExerciseOptions, numbers: Iterable[int], seed: int) -> Iterator[Network]:
        """No two have the same numbers, and none has the answer of the few sheets before it."""
        labels = _labels(asked.rows)
        request = self._request(asked, len(labels))
        seen, answers = set[tuple[object, ...]](), list[Number]()
        for number in numbers:
            rng = SeededRandom(seed, "sheet", number)
            for _ in range(_REPEATS):
                network = _find(request, labels, rng, is_renumbered=True)
                written = tuple(sorted(arc[2:] for arc in network.arcs))
                answer = request.answer(standard_form(network), request.run_on(network)[-1].after)
                if written not in seen and answer not in answers[-_NEIGHBOURS:]:
                    break
            else:
                raise ProblemError(
                    f"A {request} gave only {len(seen)} different sheets. Use count={len(seen)}, "
                    "or more nodes."
                )
            seen.add(written)
            answers.append(answer)
            yield network

    def _request(self, asked: ExerciseOptions, node_count: int) -> FlowRequest:
        is_from_blocking = isinstance(asked.start, str) and asked.start == "blocking"
        if asked.start is not None and not is_from_blocking:
            raise ProblemError(
                f'A generated network takes start="blocking" or no start, not {asked.start!r}. '
                "Any other flow needs a network of your own."
            )
        backward = asked.backward is not False
        return self.request_type(
            node_count, asked.augmentations, backward, asked.unique, is_from_blocking
        )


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


def _find(
    request: FlowRequest, labels: Sequence[Label], rng: SeededRandom, *, is_renumbered: bool = False
) -> Network:
    for _ in range(_DRAFTS):
        ranges = None
        while ranges is None:
            ends = planar_arcs(len(labels), rng, is_renumbered)
            arcs = [(labels[tail], labels[head], 1) for tail, head in ends]
            bare = Network(arcs, labels[0], labels[-1], nodes=labels)
            ranges = request.ranges(bare, rng)
        if network := _numbered(bare, ranges, request, rng):
            return network
    raise ProblemError(
        f"Found no {request}. Change the number of nodes or of augmentations, or try another seed."
    )


def _numbered(
    bare: Network, ranges: Sequence[Ranges], request: FlowRequest, rng: SeededRandom
) -> Network | None:
    def redrawn(at: int) -> Arc:
        capacity, cost = rng.between(*ranges[at].capacity), rng.between(*ranges[at].cost)
        return bare.arcs[at]._replace(capacity=capacity, cost=cost)

    best = [redrawn(at) for at in range(len(ranges))]
    least, waited = (1, 0), 0
    while waited < _PATIENCE:
        arcs = list(best)
        for at in rng.shuffled(range(len(arcs)))[:_CHANGES]:
            arcs[at] = redrawn(at)
        network = Network(arcs, bare.source, bare.sink, nodes=bare.nodes)
        distance = _distance(request, network)
        if distance is None:
            return network
        waited = 0 if distance < least else waited + 1
        if distance <= least:
            best, least = arcs, distance
    return None


def _distance(request: FlowRequest, network: Network) -> tuple[int, int] | None:
    """Less if more requirements are met, or the next is nearer. None if all are met."""
    return next(((-met, fault) for met, fault in enumerate(request.faults(network)) if fault), None)
