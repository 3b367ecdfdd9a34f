"""What the quiz asks about the methods that work on a residual graph."""

from abc import abstractmethod
from collections.abc import Iterator, Mapping, Sequence
from typing import ClassVar, cast

from ...algorithms.flows.steering import read_flow
from ...algorithms.flows.step import FlowStep, form_of
from ...algorithms.setup import AnyProblem
from ...boards.board import Board
from ...boards.network import FlowBoard
from ...errors import ProblemError
from ...model.arcs import arrow
from ...model.exact import Number
from ...model.network import Network, positions_of, standard_form
from ...narration.phrasebook import Phrasebook
from .costs import CostQuestions
from .flows import FlowQuestions
from .in_words import network_in_words
from .potentials import PotentialQuestions
from .question import Question
from .syllabus import Syllabus, too_large

MOST_NODES = 12
_COST_MISTAKES = (
    *("forgot_backward", "backward_cost_sign", "capacity_for_room", "added_backwards"),
    *("unit_cost_only", "swapped_prices", "swapped_slackness"),
)
_COST_QUOTAS = dict.fromkeys(["unit_cost", "bottleneck", "send"], 2) | dict.fromkeys(
    ["backward", "potentials", "slackness", "reduced_cost"], 1
)


class FlowSyllabus(Syllabus[FlowStep]):
    pictures = ("network", "graph")
    spare_pictures = ("graph",)  # the other then shows the residual graph where it is needed
    unseen = ("search_start", "label")

    def prepared(self, problem: AnyProblem, start: object) -> tuple[AnyProblem, object]:
        """Each undirected edge becomes two opposite arcs, so that no flow is negative."""
        network = cast(Network, problem)
        if network.directed:
            return network, start
        arcs = []
        for arc in network.arcs:
            arcs += [arc, arc._replace(tail=arc.head, head=arc.tail)]
        if start is not None:
            flows = read_flow(network, start)[: len(network.arcs)]
            start = [max(0, amount) for flow in flows for amount in (flow, -flow)]
        directed = Network(
            arcs,
            network.source,
            network.sink,
            supplies=network.supplies,
            nodes=network.nodes,
            positions=positions_of(network),
        )
        return directed, start

    def questions_on(
        self, step: FlowStep, run: Sequence[FlowStep], phrasebook: Phrasebook
    ) -> list[Question]:
        if not step.network.directed:
            raise ProblemError(
                "One step on undirected edges cannot be a quiz. Give the network itself, and "
                "choose the step with steps=."
            )
        return self.questions_in(step.search or run[-2].search, step, phrasebook)

    @abstractmethod
    def questions_in(self, search: int, step: FlowStep, phrasebook: Phrasebook) -> list[Question]:
        """`search` is the number of the search that the step belongs to, or ends."""

    def refuse_too_large(self, first: FlowStep) -> None:
        if (count := len(first.network.nodes)) > MOST_NODES:
            raise too_large(f"network of {count} nodes", f"{MOST_NODES} nodes")

    def numbers(self, steps: Sequence[FlowStep]) -> Iterator[tuple[str, Number | None]]:
        for step in steps:
            form, when = form_of(step.setup), f"in step {step.index + 1}"
            for arc, bound, flow in zip(form.arcs, form.lower, step.state.flows, strict=True):
                name = arrow(arc.tail, arc.head)
                yield f"the capacity of {name}", arc.capacity
                yield f"the lower bound of {name}", bound
                yield f"the cost of {name}", arc.cost
                yield f"the flow on {name} {when}", flow
            if step.setup.method.uses_costs:
                yield f"the total cost {when}", step.cost
                for node, mark in step.state.marks:
                    yield f"the mark of {node} {when}", mark

    def in_words(self, board: Board, step: FlowStep, phrasebook: Phrasebook) -> Iterator[str]:
        return network_in_words(cast(FlowBoard, board), form_of(step.setup), phrasebook)


class MaximumFlowSyllabus(FlowSyllabus):
    skills = ("path", "send", "cut")
    mistakes = ("forgot_backward", "capacity_for_room", "added_backwards", "counted_entering")
    quotas: ClassVar[Mapping[str, int]] = {
        "path": 6,
        "bottleneck": 5,
        "send": 3,
        "capacity": 1,
        "cut": 1,
    }

    def prepared(self, problem: AnyProblem, start: object) -> tuple[AnyProblem, object]:
        """Supplies become a source and a sink, and the flow is counted above the lower bounds."""
        directed, start = super().prepared(problem, start)
        network = cast(Network, directed)
        form = standard_form(network)
        if not form.has_supplies:
            return network, start
        arcs = [
            arc if arc.capacity is None else arc._replace(capacity=arc.capacity - bound)
            for arc, bound in zip(form.arcs, form.lower, strict=True)
        ]
        if start is not None:
            flows = read_flow(network, start)
            start = [flow - bound for flow, bound in zip(flows, form.lower, strict=True)]
        return Network(arcs, form.source, form.sink, nodes=form.nodes), start

    def questions_in(self, search: int, step: FlowStep, phrasebook: Phrasebook) -> list[Question]:
        return FlowQuestions(step, search, phrasebook).questions()


class ShortestPathsSyllabus(FlowSyllabus):
    skills = ("cheapest_path", "flow_cost", "send", "prices")
    mistakes = ("fewest_arcs", *_COST_MISTAKES)
    quotas = _COST_QUOTAS | {"cheapest": 4}

    def questions_in(self, search: int, step: FlowStep, phrasebook: Phrasebook) -> list[Question]:
        if step.kind == "done":
            return PotentialQuestions(step, search, phrasebook).questions()
        writer = CostQuestions(step, search, phrasebook)
        finding = writer.cheapest_path() if step.kind in ("path", "cut") else []
        return finding + writer.questions()


class CycleCancellingSyllabus(FlowSyllabus):
    skills = ("negative_cycle", "flow_cost", "send", "prices")
    mistakes = _COST_MISTAKES
    quotas = _COST_QUOTAS | {"cycle": 3, "total_cost": 1}

    def questions_in(self, search: int, step: FlowStep, phrasebook: Phrasebook) -> list[Question]:
        writer = CostQuestions(step, search, phrasebook)
        finding = writer.negative_cycle() if step.kind in ("cycle", "done") else []
        if step.kind == "done":
            return finding + PotentialQuestions(step, search, phrasebook).questions()
        return finding + writer.questions()
