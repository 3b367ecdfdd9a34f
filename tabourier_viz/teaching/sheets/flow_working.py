"""The worked answer to a sheet on flows: where it starts, each path or cycle, and the proof."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property
from itertools import combinations

from ...algorithms.flows.first_flow import first_flow
from ...algorithms.flows.methods import AugmentingPaths, CycleCancelling, ShortestPaths
from ...algorithms.flows.residual import (
    bottleneck,
    is_cycle,
    maximum_flow,
    negative_cycle,
    prices_for,
    reached,
    residual_arcs,
    sent_along,
)
from ...algorithms.flows.step import form_of
from ...algorithms.setup import Setup
from ...model.exact import Number
from ...model.network import Network
from ...model.standard_form import crossing
from ...model.table import Label
from ...pictures.scene import Point
from ...practice.generator.flow_features import (
    Augmentation,
    Flows,
    arcs_that_vary,
    augmentations_of,
    is_only_cheapest,
    is_only_path,
    minimum_cuts,
    needs_backward_arc,
)


class FlowWorking:
    """By augmenting paths, with the costs ignored."""

    topic = "maximum"  # of its phrases

    def __init__(self, setup: Setup[Network]) -> None:
        self.setup, self.form = setup, form_of(setup)
        self.uses_costs = setup.method.uses_costs

    @cached_property
    def start(self) -> Flows:
        start = self.setup.start
        return start if isinstance(start, tuple) else first_flow(self.form)

    @cached_property
    def augmentations(self) -> list[Augmentation]:
        return self._augmenting_paths()

    def _augmenting_paths(self) -> list[Augmentation]:
        return augmentations_of(AugmentingPaths(self._from(self.start)))

    def _from(self, flows: Flows) -> Setup[Network]:
        return replace(self.setup, start=tuple(flows))

    @property
    def optimum(self) -> Flows:
        return self.augmentations[-1].after if self.augmentations else self.start

    @cached_property
    def opening(self) -> Augmentation | None:
        """The path that the sheet prescribes, since it forces a backward arc on every student.

        Left to choose, a student who always takes the top path of a planar drawing needs none.
        """
        if any(self.start) or not self.augmentations:
            return None
        first = self.augmentations[0]
        return first if needs_backward_arc(self.form, first.after) else None

    def is_only_choice(self, augmentation: Augmentation) -> bool:
        residual = residual_arcs(self.form, augmentation.before)
        return augmentation is self.opening or is_only_path(self.form, augmentation.path, residual)

    def unit_costs(self, augmentation: Augmentation) -> list[Number]:
        costs = ((self.form.arcs[it.arc_index].cost, it.forwards) for it in augmentation.path)
        return [cost if forwards else -cost for cost, forwards in costs]

    @cached_property
    def minimum_cuts(self) -> tuple[set[Label], set[Label]]:
        return minimum_cuts(self.form, self.optimum)

    @cached_property
    def arcs_that_vary(self) -> list[int]:
        return arcs_that_vary(self.form, self.optimum)

    @cached_property
    def prices(self) -> dict[Label, Number]:
        return prices_for(self.form.nodes, residual_arcs(self.form, self.optimum))

    def capacity_terms(self, inside: set[Label]) -> list[Number] | None:
        """What a cut's capacity is the sum of; None if it has no limit."""
        leaving, entering = crossing(self.form, inside)
        capacities = [self.form.arcs[at].capacity for at in leaving]
        if None in capacities:
            return None
        forced = [-self.form.lower[at] for at in entering if self.form.lower[at]]
        return [*(it or 0 for it in capacities), *forced] or [0]

    def cut_to_mark(self, points: Sequence[Point]) -> set[Label] | None:
        """Not a minimum one. If it can, it has an arc that enters it, and lies on the left."""
        form, value = self.form, self.form.value(self.optimum)
        x = {node: point[0] for node, point in zip(form.nodes, points, strict=True)}
        arcs = residual_arcs(replace(form, edge_count=len(form.arcs)), [0] * len(form.arcs))

        def awkwardness(inside: set[Label]) -> tuple[bool, bool, int, float]:
            within = [arc for arc in arcs if (arc.tail in inside) == (arc.head in inside)]
            joined = {*reached(form.source, within), *reached(form.sink, within)}
            return (
                not crossing(form, inside)[1],
                len(joined) < len(form.nodes),
                sum(x[a] > x[b] for a in inside for b in form.nodes if b not in inside),
                abs(len(inside) - len(form.nodes) / 2),
            )

        inner = form.nodes[1:-1]
        sides = (
            {form.source, *it} for size in range(len(inner) + 1) for it in combinations(inner, size)
        )
        larger = (it for it in sides if (terms := self.capacity_terms(it)) and sum(terms) > value)
        return min(larger, key=awkwardness, default=None)


class ShortestPathsWorking(FlowWorking):
    topic = "cheapest"
    opening = None

    @cached_property
    def augmentations(self) -> list[Augmentation]:
        return augmentations_of(ShortestPaths(self.setup))

    def is_only_choice(self, augmentation: Augmentation) -> bool:
        return is_only_cheapest(self.form, augmentation)


class CycleCancellingWorking(FlowWorking):
    topic = "cycles"
    opening = None

    @cached_property
    def start(self) -> Flows:
        """By default the method's own maximum flow, made dearer if it leaves nothing to cancel."""
        if isinstance(self.setup.start, tuple):
            return self.setup.start
        flows = maximum_flow(self.form, first_flow(self.form))
        residual = residual_arcs(self.form, flows)
        if negative_cycle(self.form.nodes, residual):
            return flows
        negated = [arc._replace(cost=-arc.cost) for arc in residual]
        cycle = negative_cycle(self.form.nodes, negated)
        if all(arc.capacity is None for arc in cycle):
            return flows
        return sent_along(flows, cycle, bottleneck(cycle))

    @cached_property
    def augmentations(self) -> list[Augmentation]:
        paths = self._augmenting_paths()
        maximum = paths[-1].after if paths else self.start
        return [*paths, *augmentations_of(CycleCancelling(self._from(maximum)))]

    def is_only_choice(self, augmentation: Augmentation) -> bool:
        if not is_cycle(augmentation.path):
            return super().is_only_choice(augmentation)
        residual = residual_arcs(self.form, augmentation.before)
        return not any(
            negative_cycle(self.form.nodes, [it for it in residual if it[:2] != arc[:2]])
            for arc in augmentation.path
        )


WORKINGS = {
    "augmenting-paths": FlowWorking,
    "shortest-paths": ShortestPathsWorking,
    "cycle-cancelling": CycleCancellingWorking,
}
