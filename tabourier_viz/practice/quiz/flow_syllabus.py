"""What the quiz asks about the methods that work on a residual graph."""

from collections.abc import Iterator, Mapping, Sequence
from typing import ClassVar, cast

from ...algorithms.flows.steering import read_flow
from ...algorithms.flows.step import FlowStep
from ...algorithms.setup import AnyProblem
from ...boards.board import Board
from ...boards.network import FlowBoard
from ...errors import ProblemError
from ...model.arcs import arrow
from ...model.exact import Number
from ...model.network import Network, standard_form
from ...narration.phrasebook import Phrasebook
from .flows import FlowQuestions
from .in_words import network_in_words
from .question import Question
from .syllabus import Syllabus, too_large

MOST_NODES = 12


class MaximumFlowSyllabus(Syllabus[FlowStep]):
    skills = ("path", "send", "cut")
    mistakes = ("forgot_backward", "capacity_for_room", "added_backwards", "counted_entering")
    quotas: ClassVar[Mapping[str, int]] = {
        "path": 6,
        "bottleneck": 5,
        "send": 3,
        "capacity": 1,
        "cut": 1,
    }
    pictures = ("network", "graph")
    unseen = ("search_start", "label")

    def prepared(self, problem: AnyProblem, start: object) -> tuple[AnyProblem, object]:
        """With one source and one sink, and with directed arcs that have no lower bounds."""
        network = cast(Network, problem)
        form = standard_form(network)
        if any(form.lower) and not form.has_supplies:
            raise ProblemError(
                "The quiz starts from no flow, which these lower bounds do not allow. Leave them "
                "out, or watch the method with tv.explore."
            )
        if network.directed and not form.added:
            return network, start
        arcs, flows = [], []
        given = form.lower if start is None else read_flow(network, start)
        for at, (arc, bound, flow) in enumerate(zip(form.arcs, form.lower, given, strict=True)):
            arcs.append(
                arc if arc.capacity is None else arc._replace(capacity=arc.capacity - bound)
            )
            flows.append(max(0, flow - bound))
            if form.is_edge(at):
                arcs.append(arc._replace(tail=arc.head, head=arc.tail))
                flows.append(max(0, -flow))
        positions = None if form.added else form.positions
        reduced = Network(arcs, form.source, form.sink, nodes=form.nodes, positions=positions)
        return reduced, None if start is None else flows

    def questions_on(
        self, step: FlowStep, run: Sequence[FlowStep], phrasebook: Phrasebook
    ) -> list[Question]:
        return FlowQuestions(step, step.search or run[-2].search, phrasebook).questions()

    def refuse_too_large(self, first: FlowStep) -> None:
        if (count := len(first.network.nodes)) > MOST_NODES:
            raise too_large(f"network of {count} nodes", f"{MOST_NODES} nodes")

    def numbers(self, steps: Sequence[FlowStep]) -> Iterator[tuple[str, Number | None]]:
        for step in steps:
            for arc, flow in zip(step.network.arcs, step.state.flows, strict=True):
                yield f"the capacity of {arrow(arc.tail, arc.head)}", arc.capacity
                yield f"the flow on {arrow(arc.tail, arc.head)} in step {step.index + 1}", flow

    def in_words(self, board: Board, step: FlowStep, phrasebook: Phrasebook) -> Iterator[str]:
        return network_in_words(cast(FlowBoard, board), step.network, phrasebook)
