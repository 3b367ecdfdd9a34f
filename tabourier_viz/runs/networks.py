"""Networks, as a kind of problem."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import ClassVar, cast

from ..algorithms.flows.refusals import flow_fault
from ..algorithms.flows.residual import (
    ResidualArc,
    negative_cycle,
    prices_for,
    reached,
    reduced_cost,
    residual_arcs,
    traced,
)
from ..algorithms.flows.step import FlowState, FlowStep, form_of
from ..algorithms.setup import Setup
from ..errors import ProblemError
from ..model.exact import Number
from ..model.network import Network, standard_form, transportation_of
from ..model.table import Label
from ..model.transportation import Transportation
from ..narration.phrasebook import Phrasebook, printable
from .kind import ProblemKind

MOST_NODES, MOST_ARCS = 24, 60


class Networks(ProblemKind[Network, FlowStep]):
    noun = "network"
    how_to_make = "Make one with tv.Network.from_table."
    step_limit = 5_000
    views: ClassVar[Mapping[str, str]] = {"flow": "network"}
    misnomers: ClassVar[Mapping[str, str]] = {
        "ford-fulkerson": 'On a network, the Ford–Fulkerson method is "augmenting-paths".'
    }
    step_type = FlowStep

    def problem(self, given: object, maximize: bool | None) -> Network:
        if maximize:
            raise ProblemError("maximize applies to a table, not to a network. Leave it out.")
        return cast(Network, given)

    def default_method(self, problem: Network) -> str:
        if not problem.has_costs:
            return "augmenting-paths"
        form = standard_form(problem)
        if negative_cycle(form.nodes, residual_arcs(form, form.lower)):
            return "cycle-cancelling"
        return "shortest-paths"

    def quiz_method(self, problem: Network) -> str:
        if _had_a_released_quiz(problem):
            return "augmenting-paths"
        return self.default_method(problem)

    def taught_method(self, problem: Network) -> str:
        if problem.has_costs and transportation_of(problem):
            return "modi"
        return self.default_method(problem)

    def costs_left_out(self, problem: Network, phrasebook: Phrasebook) -> str:
        if not problem.has_costs:
            return ""
        return phrasebook.say("quiz.costs_left_out", method=self.taught_method(problem))

    def views_of(self, setup: Setup[Network]) -> Mapping[str, str]:
        if transportation_of(setup.problem) is None:
            return self.views
        return {"table": "tableau", **self.views}

    def maximizes(self, problem: Network) -> bool:
        return False

    def ending(self, done: FlowStep) -> Iterator[FlowStep]:
        """On a minimum cut; and on prices, if the method uses the costs."""
        network, final = form_of(done.setup), done.state
        if fault := flow_fault(network, final.flows):
            raise ProblemError(f"{done.algorithm} did not end on a flow: {fault}.")
        residual = residual_arcs(network, final.flows)
        origins = reached(network.source, residual)
        needs_prices = done.setup.method.uses_costs and not _has_prices(done, residual)
        if network.sink in origins:
            last = FlowState(final.flows, path=traced(network.sink, origins.get))
        elif needs_prices and (cycle := negative_cycle(network.nodes, residual)):
            last = FlowState(final.flows, path=cycle)
        elif needs_prices:
            prices = tuple(prices_for(network.nodes, residual).items())
            last = FlowState(final.flows, marks=prices, is_from_all=True, cut=frozenset(origins))
        else:
            cut = frozenset(done.setup.chosen("cut") or origins)
            last = final._replace(search=0, path=(), cut=cut)
        yield replace(done, state=last._replace(plan=final.plan))

    def progress(self, step: FlowStep) -> Number:
        """The transportation simplex improves a whole plan, so no size says how far it has got."""
        return step.amount if step.state.plan is None else 0

    def refuse_too_large_to_draw(self, problem: Network) -> None:
        nodes, arcs = len(problem.nodes), len(problem.arcs)
        if nodes > MOST_NODES or arcs > MOST_ARCS:
            raise ProblemError(
                f"A network of {nodes:,} nodes and {arcs:,} arcs is too large to draw: the limits "
                f"are {MOST_NODES} and {MOST_ARCS}. tv.solve (the solve command) gives its answer, "
                "and tv.steps (the steps command) its steps without pictures."
            )

    def own_labels(self, problem: Network) -> tuple[Label, ...]:
        return problem.nodes

    def labels(self, first: FlowStep) -> tuple[Label, ...]:
        return standard_form(first.network).nodes

    def cells(self, first: FlowStep, phrasebook: Phrasebook) -> dict[str, object]:
        """To a pointer, each node is a row, unless only a tableau is drawn."""
        table = transportation_of(first.network)
        if table is not None and "graph" not in phrasebook.drawn:
            return _cells_of(table, phrasebook)
        return {"rows": list(map(printable, self.labels(first))), "columns": [], "values": []}

    def written_out(self, setup: Setup[Network], phrasebook: Phrasebook) -> list[list[str]]:
        """Tail, head and capacity; then any cost and lower bound. Added arcs give the supplies."""
        form, lines = form_of(setup), []
        for arc, bound in zip(form.arcs, form.lower, strict=True):
            numbers = [arc.capacity]
            if setup.method.uses_costs:
                numbers.append(arc.cost)
            if any(form.lower):
                numbers.append(bound)
            ends = printable(arc.tail), printable(arc.head)
            lines.append([*ends, *map(phrasebook.number, numbers)])
        return lines


def _had_a_released_quiz(network: Network) -> bool:
    """Release d458f14 quizzed every network on its maximum flow, and students may have saved one.

    It had no loops or undirected edges, and only a DIMACS file gave it supplies or lower bounds.
    """
    if not network.directed or any(arc.tail == arc.head for arc in network.arcs):
        return False
    if network.supplies is not None:
        return "DIMACS" in (network.reading or "")
    return len(network.sources) == len(network.sinks) == 1 and not any(network.lower)


def _cells_of(table: Transportation, phrasebook: Phrasebook) -> dict[str, object]:
    values: list[dict[int, str]] = [{} for _ in table.rows]
    for (x, y), cost in table.costs.items():
        values[x][y] = phrasebook.number(-cost if table.maximize else cost)
    rows, columns = (list(map(printable, side)) for side in (table.rows, table.columns))
    return {"rows": rows, "columns": columns, "values": values, "symbol": "c"}


def _has_prices(step: FlowStep, residual: Sequence[ResidualArc]) -> bool:
    """Whether the algorithm's last marks prove that no cycle is negative."""
    marks = dict(step.state.marks)
    if len(marks) < len(form_of(step.setup).nodes):
        return False
    return all(reduced_cost(arc, marks) >= 0 for arc in residual)


NETWORKS = Networks()
