"""What a method meets on a network, and which of its answers could have been different."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from ...algorithms.flows.blocking import forward_arcs
from ...algorithms.flows.network_algorithm import NetworkAlgorithm
from ...algorithms.flows.residual import (
    BellmanFord,
    ResidualArc,
    bottleneck,
    maximum_flow,
    prices_for,
    reached,
    reduced_cost,
    residual_arcs,
    sent_along,
)
from ...model.exact import Number
from ...model.standard_form import StandardForm
from ...model.table import Label

Flows = Sequence[Number]
Path = tuple[ResidualArc, ...]


class Augmentation(NamedTuple):
    """A path or a cycle, and the flow in whose residual graph it lies."""

    before: Flows
    path: Path

    @property
    def after(self) -> Flows:
        return sent_along(self.before, self.path, bottleneck(self.path))

    @property
    def goes_backward(self) -> bool:
        return not all(arc.forwards for arc in self.path)


def augmentations_of(algorithm: NetworkAlgorithm) -> list[Augmentation]:
    """Runs the algorithm to its end."""
    return [
        Augmentation(tuple(algorithm.flows), algorithm.path)
        for kind in algorithm.run()
        if kind in ("path", "cycle")
    ]


def cost_of(form: StandardForm, flows: Flows) -> Number:
    return sum(arc.cost * flow for arc, flow in zip(form.arcs, flows, strict=True))


def is_maximum(form: StandardForm, flows: Flows) -> bool:
    return form.sink not in reached(form.source, residual_arcs(form, flows))


def is_blocking(form: StandardForm, flows: Flows) -> bool:
    return form.sink not in reached(form.source, forward_arcs(form, flows))


def needs_backward_arc(form: StandardForm, flows: Flows) -> bool:
    """Whether every maximum flow carries less than this flow does on some arc."""
    taking_nothing_back = replace(form, lower=tuple(flows))
    return not is_maximum(form, maximum_flow(taking_nothing_back, flows))


def is_only_path(form: StandardForm, path: Path, along: Sequence[ResidualArc]) -> bool:
    """Whether these arcs hold no other path from the source to the sink."""
    return not any(
        form.sink in reached(form.source, [it for it in along if it[:2] != arc[:2]]) for arc in path
    )


def is_only_cheapest(form: StandardForm, augmentation: Augmentation) -> bool:
    residual = residual_arcs(form, augmentation.before)
    search = BellmanFord(residual, [form.source])
    while search.crosses:
        search.explore()
    marks = search.marks
    tight = [arc for arc in residual if arc.tail in marks and not reduced_cost(arc, marks)]
    return is_only_path(form, augmentation.path, tight)


def minimum_cuts(form: StandardForm, maximum: Flows) -> tuple[set[Label], set[Label]]:
    """The source's side of the smallest minimum cut, and of the largest. They may be one."""
    residual = residual_arcs(form, maximum)
    turned = [arc._replace(tail=arc.head, head=arc.tail) for arc in residual]
    return set(reached(form.source, residual)), set(form.nodes) - set(reached(form.sink, turned))


def arcs_that_vary(form: StandardForm, optimum: Flows) -> list[int]:
    """The arcs on which another optimum differs: those on a residual cycle of cost 0."""
    residual = residual_arcs(form, optimum)
    prices = prices_for(form.nodes, residual)
    tight = [arc for arc in residual if not reduced_cost(arc, prices)]

    def is_on_a_cycle(arc: ResidualArc) -> bool:
        return arc.tail in reached(arc.head, [it for it in tight if it.arc_index != arc.arc_index])

    return sorted({arc.arc_index for arc in tight if is_on_a_cycle(arc)})
