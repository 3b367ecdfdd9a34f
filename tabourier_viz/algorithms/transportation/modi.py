"""The transportation simplex, also called MODI (modified distribution) or the u–v method."""

import reprlib
from collections.abc import Hashable, Iterator, Mapping
from typing import Any

from ...errors import ProblemError, one_of
from ...model.exact import Number
from ...model.network import Network, standard_form, transportation_of
from ...model.transportation import Cell
from ..base import BaseAlgorithm
from ..flows.first_flow import first_flow
from ..flows.residual import ResidualArc
from ..flows.step import FlowState, FlowStep
from ..setup import Setup
from .balanced import BalancedTable, lines_of
from .basis import loop_through, loop_to_another_optimum, losing, prices_of
from .big_m import ZERO
from .first_plans import STARTING_RULES, allocations
from .given_plan import GivenPlan, read_plan
from .state import PlanState


class Modi(BaseAlgorithm):
    """From a first basic plan, pivot on the most negative reduced cost until there is none.

    An iteration takes O(mn) time. Ties for the leaving cell are broken by perturbation: each cell
    of the first basis is imagined to hold a different tiny extra amount, ε. No basic cell is then
    ever empty, so each pivot lowers the imagined cost, and no basis comes back.
    """

    is_general = False
    takes_start = True

    @classmethod
    def is_own_start(cls, problem: Network, given: Any) -> bool:
        """A rule; or amounts in cells alone, where a flow would need the source's arcs too."""
        table = None if given is None else transportation_of(problem)
        if table is None:
            return False
        if isinstance(given, str):
            return given in STARTING_RULES
        if not isinstance(given, Mapping) or standard_form(problem).added:
            return False
        if not any(given.values()):  # no flow at all is a flow
            return False
        return all(isinstance(key, tuple) and key and key[0] in table.rows for key in given)

    @classmethod
    def read_start(cls, problem: Network, given: Any) -> Hashable:
        if hasattr(given, "items"):
            return read_plan(BalancedTable(problem), given)
        if not isinstance(given, str):
            raise ProblemError(
                f"start is one of {', '.join(STARTING_RULES)}, or a plan as a dict by "
                f"(row, column), not {reprlib.repr(given)}."
            )
        return one_of("start", given, STARTING_RULES)

    def __init__(self, setup: Setup[Network]) -> None:
        super().__init__(setup)
        self.table, self.form = BalancedTable(setup.problem), standard_form(setup.problem)
        first_flow(self.form)  # which refuses supplies that must all be met, and cannot be
        self.plan, self.iteration = PlanState(), 0
        self.epsilons: dict[Cell, int] = {}

    def run(self) -> Iterator[str]:
        yield "start"
        if self.table.dummy:
            yield "balance"
        yield from self.make_first_plan()
        while True:
            self.iteration += 1
            prices = prices_of(self.table, self.plan.amounts)
            self.plan = PlanState(self.plan.basis, prices=tuple(prices.items()))
            yield "potentials"
            reduced = self.table.reduced_costs(prices)
            entering = self.chosen_cell("entering") or min(reduced, key=reduced.__getitem__)
            if reduced[entering] >= ZERO:
                break
            self.plan = self.plan._replace(entering=entering)
            yield "reduced_costs"
            yield from self.pivot(entering)
        yield "reduced_costs"
        if loop := loop_to_another_optimum(self.table, self.plan.amounts, prices):
            self.plan = self.plan._replace(loop=loop)
            yield "other_optimum"
        self.iteration = 0
        yield "done"

    def make_first_plan(self) -> Iterator[str]:
        if isinstance(start := self.setup.start, GivenPlan):
            self.plan = PlanState(start.amounts)
        else:
            for made in allocations(self.table, starting_rule(self.setup), self.setup):
                basis = (*self.plan.basis, (made.choice.cell, made.amount))
                self.plan = PlanState(basis, (*self.plan.allocations, made))
                yield "allocate"
            self.plan = PlanState(self.plan.basis)
        self.perturb()
        yield "first_plan"

    def perturb(self) -> None:
        # No sum of different powers of 2, whatever their signs, is 0.
        self.epsilons = {cell: 2**at for at, cell in enumerate(sorted(self.plan.amounts))}

    def chosen_cell(self, decision: str) -> Cell | None:
        return self.setup.chosen(decision, self.iteration) or None

    def pivot(self, entering: Cell) -> Iterator[str]:
        amounts, epsilons = self.plan.amounts, self.epsilons
        loop = loop_through(entering, amounts)
        self.plan = self.plan._replace(loop=loop)
        yield "loop"
        chosen = self.chosen_cell("leaving")
        leaving = chosen or min(losing(loop), key=lambda cell: (amounts[cell], epsilons[cell]))
        self.plan = self.plan._replace(leaving=leaving)
        yield "theta"
        theta, epsilon = amounts[leaving], epsilons[leaving]
        amounts[entering] = epsilons[entering] = 0
        for cell in loop:
            sign = -1 if cell in losing(loop) else 1
            amounts[cell] += sign * theta
            epsilons[cell] += sign * epsilon
        del amounts[leaving], epsilons[leaving]
        self.plan = PlanState(tuple(amounts.items()), entering=entering, loop=loop, leaving=leaving)
        if chosen:  # it may have left another cell with a negative ε
            self.perturb()
        yield "pivot"

    def state(self) -> FlowState:
        return FlowState(self._flows(), self.iteration, path=self._cycle(), plan=self.plan)

    def _flows(self) -> tuple[Number, ...]:
        given, flows = self.table.given, list(self.form.lower)
        for (x, y), amount in self.table.shipments(self.plan.amounts).items():
            if amount:
                for at in (given.supply_arcs[x], given.cell_arcs[x, y], given.demand_arcs[y]):
                    flows[at] += amount
        return tuple(flows)

    def _cycle(self) -> tuple[ResidualArc, ...]:
        """The loop in the network, until it has been used. A forbidden cell has no arc there."""
        loop, amounts = self.plan.loop, self.plan.amounts
        is_used = self.plan.entering in amounts
        if is_used or any(map(self.table.is_forbidden, loop)):
            return ()
        # A loop sets off along a row, whereas flow leaves a gaining cell by its column.
        cells = [*loop[:1], *reversed(loop[1:])]
        return tuple(self._arc(it, amounts[it] if it in losing(loop) else None) for it in cells)

    def _arc(self, cell: Cell, to_lose: Number | None) -> ResidualArc:
        """A dummy's cell holds what is left unused of the arc from the source, or to the sink."""
        given, gains = self.table.given, to_lose is None
        row, column = lines_of(cell)
        if column == self.table.dummy:
            at, forwards = given.supply_arcs[row.at], not gains
        elif row == self.table.dummy:
            at, forwards = given.demand_arcs[column.at], not gains
        else:
            at, forwards = given.cell_arcs[cell], gains
        tail, head, _, cost = self.form.arcs[at]
        if forwards:
            return ResidualArc(at, True, tail, head, to_lose, cost)
        return ResidualArc(at, False, head, tail, to_lose, -cost)


def starting_rule(setup: Setup[Any]) -> str:
    """The name of a rule, or "given"."""
    if isinstance(setup.start, GivenPlan):
        return "given"
    return str(setup.start or "northwest")


def plan_of(step: FlowStep) -> PlanState:
    return step.state.plan or PlanState()


def previous_plan(step: FlowStep) -> PlanState:
    return step.previous_state.plan or PlanState()
