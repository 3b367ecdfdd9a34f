"""A blocking flow: one that no path of forward arcs can increase."""

from collections.abc import Iterator, Sequence

from ...model.exact import Number
from ...model.standard_form import StandardForm
from .first_flow import first_flow
from .refusals import refuse_unbounded_flow
from .residual import (
    BellmanFord,
    ResidualArc,
    bottleneck,
    negative_cycle,
    nodes_along,
    reached,
    residual_arcs,
    sent_along,
    traced,
)
from .rules import widest_path

_MOST_FIRST_ARCS = 60


def blocking_flow(form: StandardForm) -> list[Number]:
    """Of a few blocking flows, the first that is not maximum, so that a backward arc is needed.

    One that is the cheapest of its value is preferred: successive shortest paths takes no other.
    """
    refuse_unbounded_flow(form)
    if negative_cycle(form.nodes, residual_arcs(form, form.lower)):
        form = form.without_costs  # no path would be the cheapest
    maximum, short = [], []
    for flows in _blocking_flows(form):
        residual = residual_arcs(form, flows)
        if form.sink not in reached(form.source, residual):
            maximum.append(flows)
        elif negative_cycle(form.nodes, residual):
            short.append(flows)
        else:
            return flows
    return (short or maximum)[0]


def forward_arcs(form: StandardForm, flows: Sequence[Number]) -> list[ResidualArc]:
    """The residual arcs that take no flow back."""

    def is_forward(arc: ResidualArc) -> bool:
        if form.is_edge(arc.arc_index) and not arc.forwards:
            return flows[arc.arc_index] <= 0
        return arc.forwards and flows[arc.arc_index] >= 0

    return list(filter(is_forward, residual_arcs(form, flows)))


def _blocking_flows(form: StandardForm) -> Iterator[list[Number]]:
    """By the greedy rule alone; then with a first path through each arc in turn."""
    start = first_flow(form)
    yield _filled_greedily(form, start)
    along = forward_arcs(form, start)
    from_source = reached(form.source, along)
    for arc in along[:_MOST_FIRST_ARCS]:
        onwards = reached(arc.head, along)
        if arc.tail in from_source and form.sink in onwards:
            path = (*traced(arc.tail, from_source.get), arc, *traced(form.sink, onwards.get))
            if len(set(nodes_along(path))) == len(path) + 1:
                yield _filled_greedily(form, sent_along(start, path, bottleneck(path)))


def _filled_greedily(form: StandardForm, flows: list[Number]) -> list[Number]:
    while path := _greedy_path(form, forward_arcs(form, flows)):
        flows = sent_along(flows, path, bottleneck(path))
    return flows


def _greedy_path(form: StandardForm, along: Sequence[ResidualArc]) -> tuple[ResidualArc, ...]:
    """The cheapest path; or with no costs, the widest."""
    if not any(arc.cost for arc in form.arcs):
        return widest_path(form, along)
    search = BellmanFord(along, [form.source])
    while search.crosses:
        search.explore()
    return traced(form.sink, search.origins.get)
