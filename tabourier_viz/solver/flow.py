"""The maximum flow of minimum cost, with its cut and its prices."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property, partial
from types import MappingProxyType
from typing import NamedTuple

from .. import old_pickles
from ..algorithms.flows.first_flow import as_circulation
from ..algorithms.flows.refusals import (
    refuse_unbounded_cost,
    refuse_unbounded_flow,
    refuse_unmet_supplies,
    unlimited_arcs,
)
from ..algorithms.flows.residual import reached, residual_arcs
from ..model.exact import Number, plain
from ..model.network import Network, in_given_terms, standard_form, transportation_of, written
from ..model.printout import GAP, html_table, shown, spelled_out, text_table
from ..model.standard_form import StandardForm
from ..model.table import Label
from ..model.transportation import Transportation
from .by_networkx import cheapest, maximised, potentials

# Up to this many arcs, the simplex picks among equally good flows even where nothing has a cost,
# so that answers printed by an earlier release stay the same.
_ALWAYS_SIMPLEX = 500
_REPR_ARCS = 40


class _Printout(NamedTuple):
    summary: str
    head: tuple[str, ...]
    body: list[list[str]]
    notes: list[str]


@dataclass(frozen=True, repr=False)
class Flow:
    """A maximum flow of minimum cost, with its proof, as `tv.solve` returns it for a network.

    Attributes
    ----------
    network : Network
        What was solved.
    flows : tuple of numbers
        One for each arc, in the order given. On an undirected edge, it is negative from the
        head to the tail.
    amount, cost : number
        The flow's value, which is the net flow out of the sources or the suppliers; and its
        total cost.
    cut : frozenset of labels
        The nodes on the source's side of a minimum cut. Every arc that leaves them is full, and
        every arc that enters them is at its lower bound, so no flow is larger. It is empty for
        a network with supplies, which are all sent.
    prices : mapping
        A price p for each node: its potential, or dual variable. An arc's reduced cost is
        cost + p(tail) − p(head). That is at least 0 if the arc could carry more, and at most 0
        if it could carry less, so no flow of this value is cheaper.

    Examples
    --------
    >>> flow = tv.solve(tv.Network([("s", "a", 6), ("a", "t", 3, 2)]))
    >>> flow.amount, flow.cost, sorted(flow.cut)
    (3, 6, ['a', 's'])
    """

    network: Network
    flows: tuple[Number, ...]
    amount: Number
    cost: Number
    cut: frozenset[Label]
    prices: Mapping[Label, Number]

    def __hash__(self) -> int:
        return hash((self.network, self.flows))

    def __reduce__(self) -> tuple[object, tuple[object, ...]]:
        return _unpickled, (self.network, self.flows, self.cut, dict(self.prices))

    def _printout(self, limit: int) -> _Printout:
        table = transportation_of(self.network)
        if table and self.network.has_costs:
            return _as_plan(self, table, limit)
        return _as_arcs(self, limit)

    def _text(self, limit: int) -> str:
        summary, head, body, notes = self._printout(limit)
        return "\n".join([summary, *text_table(head, body), *map(spelled_out, notes)])

    def __str__(self) -> str:
        return self._text(len(self.flows))

    def __repr__(self) -> str:
        return self._text(_REPR_ARCS)

    def _repr_html_(self) -> str:
        return html_table(*self._printout(_REPR_ARCS))


def _some(names: Sequence[object]) -> str:
    return ", ".join(GAP if at is None else str(names[at]) for at in shown(len(names), 20))


def _as_arcs(flow: Flow, limit: int) -> _Printout:
    network = flow.network
    what = "A maximum flow" if network.supplies is None else "Every supply is met: a flow"
    cost = f", at the minimum cost {flow.cost}" if network.has_costs else ""
    body = [
        [GAP] * 2 if at is None else [written(network, network.arcs[at]), plain(flow.flows[at])]
        for at in shown(len(flow.flows), limit)
    ]
    inside = [node for node in network.nodes if node in flow.cut]
    notes = [f"The source's side of a minimum cut: {_some(inside)}"] if inside else []
    return _Printout(f"{what} of {flow.amount}{cost}", ("arc", "flow"), body, notes)


def _as_plan(flow: Flow, table: Transportation, limit: int) -> _Printout:
    """The cells that ship something, and who is left with what."""
    best = f"minimum cost {plain(flow.cost)}"
    if table.maximize:
        best = f"maximum profit {plain(-flow.cost)}"
    moved: dict[Label, Number] = dict.fromkeys([*table.rows, *table.columns], 0)
    used = []
    for (x, y), at in sorted(table.cell_arcs.items()):
        row, column, amount = table.rows[x], table.columns[y], flow.flows[at]
        moved[row] += amount
        moved[column] += amount
        if amount:
            used.append([str(row), str(column), plain(amount)])
    notes = []
    for heading, lines, totals in (
        ("Supply left over", table.rows, table.supplies),
        ("Demand not met", table.columns, table.demands),
    ):
        left = [
            f"{plain(total - moved[line])} at {line}"
            for line, total in zip(lines, totals, strict=True)
            if total is not None and total > moved[line]
        ]
        if left:
            notes.append(f"{heading}: {_some(left)}")
    body = [[GAP] * 3 if at is None else used[at] for at in shown(len(used), limit)]
    summary = f"A plan that ships {plain(flow.amount)}, at the {best}"
    return _Printout(summary, ("from", "to", "amount"), body, notes)


def minimum_cost_maximum_flow(network: Network) -> Flow:
    is_small = len(network.arcs) <= _ALWAYS_SIMPLEX
    return _solved(network, by_simplex=is_small or network.has_costs)


def as_first_stored(network: Network) -> Flow:
    """A `Flow` of the second stored format is only its network, to be solved as it then was."""
    return _solved(network, by_simplex=True)


def _solved(network: Network, *, by_simplex: bool) -> Flow:
    form = standard_form(network)
    refuse_unbounded_flow(form)
    if potentials(form.nodes, unlimited_arcs(form)) is None:
        refuse_unbounded_cost(form)
    flows = _optimal_flows(form, by_simplex)
    inside = () if form.has_supplies else reached(form.source, residual_arcs(form, flows))
    cut = frozenset(inside) - form.added
    return Flow(network, *in_given_terms(network, flows), cut, _Prices(network, flows))


class _Prices(Mapping[Label, Number]):
    """They take another search, so they are worked out when first read."""

    def __init__(self, network: Network, flows: Sequence[Number]) -> None:
        self._network, self._flows = network, flows

    @cached_property
    def _by_node(self) -> dict[Label, Number]:
        form = standard_form(self._network)
        prices = potentials(form.nodes, residual_arcs(form, self._flows))
        assert prices is not None, "a minimum-cost flow has no negative cycle"
        return {node: prices[node] for node in self._network.nodes}

    def __getitem__(self, node: Label) -> Number:
        return self._by_node[node]

    def __iter__(self) -> Iterator[Label]:
        return iter(self._network.nodes)

    def __len__(self) -> int:
        return len(self._network.nodes)

    def __repr__(self) -> str:
        return repr(self._by_node)


def _optimal_flows(form: StandardForm, by_simplex: bool) -> list[Number]:
    if form.has_supplies and by_simplex:
        supply = sum(arc.capacity or 0 for arc in form.arcs if arc.tail == form.source)
        if (flows := cheapest(form, supply)) is not None:
            return flows
    maximum = maximised(form, _meeting_lower_bounds(form))
    if form.has_supplies:
        refuse_unmet_supplies(form, maximum)
    return (cheapest(form, form.value(maximum)) if by_simplex else None) or maximum


def _meeting_lower_bounds(form: StandardForm) -> Sequence[Number]:
    if form.has_supplies or not any(form.lower):
        return form.lower
    circulation = as_circulation(form)
    flows = maximised(circulation, circulation.lower)
    refuse_unmet_supplies(circulation, flows)
    return flows[: len(form.arcs)]


def _unpickled(
    network: Network,
    flows: tuple[Number, ...],
    cut: frozenset[Label],
    prices: dict[Label, Number],
) -> Flow:
    return Flow(network, *in_given_terms(network, flows), cut, MappingProxyType(prices))


__getattr__ = partial(old_pickles.find, __name__)
