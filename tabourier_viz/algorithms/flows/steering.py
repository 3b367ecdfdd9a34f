"""A flow to start from and paths to take, as a user gives them, checked against the network."""

import reprlib
from collections import defaultdict
from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import Any

from ...errors import ProblemError
from ...model.arcs import arrow, read_number
from ...model.exact import Number, plain
from ...model.network import Network, standard_form
from ...model.network_options import one_for_each_arc
from ...model.standard_form import StandardForm
from ...model.table import Label
from .blocking import blocking_flow
from .refusals import flow_fault
from .residual import ResidualArc, residual_arcs, width


def read_flow(network: Network, given: Any) -> tuple[Number, ...]:
    """The flow on each arc of the standard form. Supplies may be met only in part."""
    form = standard_form(network)
    if isinstance(given, str):
        if given == "blocking":
            return tuple(blocking_flow(form))
        raise ProblemError(
            'start is a flow here: one number for each arc, a dict by (tail, head), or "blocking", '
            f'not {given!r}. A rule for a first plan needs algorithm="modi".'
        )
    if not network.directed and hasattr(given, "items"):
        given = _along_the_edges(network, dict(given.items()))
    flows = list(one_for_each_arc("start", given, network.arcs, [0] * len(network.arcs)))
    net_out: dict[Label, Number] = defaultdict(int)
    for arc, bound, flow in zip(network.arcs, network.lower, flows, strict=True):
        amount = flow - bound if form.has_supplies else flow
        net_out[arc.tail] += amount
        net_out[arc.head] -= amount
    for arc in form.arcs[len(flows) :]:
        amount = net_out[arc.head] if arc.tail == form.source else -net_out[arc.tail]
        flows.append(max(0, amount if arc.capacity is None else min(amount, arc.capacity)))
    if fault := flow_fault(form, flows):
        raise ProblemError(f"start is not a flow: {fault}.")
    return tuple(flows)


def _along_the_edges(network: Network, given: dict[Any, Any]) -> dict[Any, Any]:
    """An undirected edge may be named from either end."""
    listed = {arc[:2] for arc in network.arcs}
    turned = {}
    for ends, amount in given.items():
        if isinstance(ends, tuple) and ends not in listed and ends[::-1] in listed:
            turned[ends[::-1]] = -read_number(amount, f"In start, the number for {arrow(*ends)}")
        else:
            turned[ends] = amount
    return turned


def residual_path(
    form: StandardForm, flows: Sequence[Number], nodes: Sequence[Label]
) -> tuple[ResidualArc, ...]:
    """The arcs of an augmenting path, or of a cycle that ends where it began.

    An added source or sink may be left out. The error's message completes the words "The path …".
    """
    for node in nodes:
        if node not in form.nodes:
            raise ProblemError(f"has {node!r}, which is not among {reprlib.repr(form.nodes)}")
    if len(nodes) < 2:
        raise ProblemError("needs at least two nodes")
    is_cycle = nodes[0] == nodes[-1]
    if not is_cycle:
        nodes = _between_the_ends(form, nodes)
    visited = nodes[:-1] if is_cycle else nodes
    for at, node in enumerate(visited):
        if node in visited[:at]:
            raise ProblemError(f"passes through {node} twice")
    residual, path = residual_arcs(form, flows), list[ResidualArc]()
    for ends in pairwise(nodes):
        used = {arc.arc_index for arc in path}
        choices = [it for it in residual if (it.tail, it.head) == ends and it.arc_index not in used]
        if not choices:
            raise ProblemError(f"is not in the residual graph: {_obstacle(form, flows, *ends)}")
        path.append(preferred(choices))
    if all(arc.capacity is None for arc in path):
        raise ProblemError("has no bottleneck, since none of its arcs has a limit")
    return tuple(path)


def preferred(parallel: Iterable[ResidualArc]) -> ResidualArc:
    """Of several arcs that join two nodes: the cheapest, and of those the widest."""
    return min(parallel, key=lambda arc: (arc.cost, -width(arc), not arc.forwards))


def _between_the_ends(form: StandardForm, nodes: Sequence[Label]) -> list[Label]:
    whole = list(nodes)
    if whole[0] != form.source and form.source in form.added:
        whole.insert(0, form.source)
    if whole[-1] != form.sink and form.sink in form.added:
        whole.append(form.sink)
    if (whole[0], whole[-1]) != (form.source, form.sink):
        raise ProblemError(
            f"must go from the source {form.source} to the sink {form.sink}, or end where it begins"
        )
    return whole


def _obstacle(form: StandardForm, flows: Sequence[Number], tail: Label, head: Label) -> str:
    reasons = []
    for at, (arc, bound, flow) in enumerate(zip(form.arcs, form.lower, flows, strict=True)):
        is_against = (arc.head, arc.tail) == (tail, head)
        if (arc.tail, arc.head) == (tail, head) or (is_against and form.is_edge(at)):
            is_full = max(flow, -flow) == arc.capacity
            reasons.append(f"{arrow(tail, head)} is {'full' if is_full else 'already on it'}")
        elif is_against and flow != bound:
            reasons.append(f"{arrow(head, tail)} is already on it")
        elif is_against and bound:
            reasons.append(f"{arrow(head, tail)} is at its lower bound of {plain(bound)}")
        elif is_against:
            reasons.append(f"{arrow(head, tail)} has no flow to take back")
    return ", and ".join(dict.fromkeys(reasons)) or f"no arc leads from {tail} to {head}"
