"""The transportation simplex as it is written out by hand, and where a tie leaves a choice."""

from dataclasses import dataclass

from ...algorithms.setup import Setup
from ...algorithms.transportation.balanced import BalancedTable, TableauLine, lines_of
from ...algorithms.transportation.basis import losing
from ...algorithms.transportation.big_m import BigM
from ...algorithms.transportation.first_plans import Allocation
from ...algorithms.transportation.modi import Modi, starting_rule
from ...algorithms.transportation.state import PlanState
from ...model.network import Network
from ...model.transportation import Cell


@dataclass(frozen=True)
class WorkedPlan:
    table: BalancedTable
    rule: str  # for the first plan; or "given"
    allocations: tuple[Allocation, ...]
    # Each plan with its prices and its pivot. The last has a loop only if another plan is as good.
    plans: tuple[PlanState, ...]

    @property
    def pivots(self) -> tuple[PlanState, ...]:
        return self.plans[:-1]

    @property
    def optimum(self) -> PlanState:
        return self.plans[-1]

    def reduced_costs(self, plan: PlanState) -> dict[Cell, BigM]:
        """Of the cells outside the basis."""
        reduced, basis = self.table.reduced_costs(dict(plan.prices)), plan.amounts
        return {cell: cost for cell, cost in reduced.items() if cell not in basis}

    def tied_to_enter(self, plan: PlanState) -> list[Cell]:
        """The other cells that could enter in this pivot."""
        reduced, entering = self.reduced_costs(plan), plan.loop[0]
        return [it for it, cost in reduced.items() if cost == reduced[entering] and it != entering]

    def tied_to_leave(self, plan: PlanState) -> list[Cell]:
        amounts, theta = plan.amounts, plan.theta
        return [it for it in losing(plan.loop) if amounts[it] == theta and it != plan.leaving]

    def tied_allocations(self) -> dict[int, list[Cell]]:
        """The other cells that the rule could have filled, by the allocation's number from 1."""
        ties, open_cells = {}, list(self.table.costs)
        for number, made in enumerate(self.allocations, 1):
            if others := [it for it in self._choices(made, open_cells) if it != made.choice.cell]:
                ties[number] = others
            open_cells = [it for it in open_cells if made.crosses_out[0] not in lines_of(it)]
        return ties

    def _choices(self, made: Allocation, open_cells: list[Cell]) -> list[Cell]:
        rows, columns = map(set, zip(*open_cells, strict=True))
        # In a last row or column, every order gives the same amounts.
        if self.rule == "northwest" or len(rows) == 1 or len(columns) == 1:
            return []
        _, penalties, largest = made.choice
        if largest is None:
            return self._cheapest(open_cells)
        lines = [it.line for it in penalties if it.gap == largest.gap]
        return sorted({cell for it in lines for cell in self._cheapest(_within(it, open_cells))})

    def _cheapest(self, cells: list[Cell]) -> list[Cell]:
        least = min(self.table.costs[cell] for cell in cells)
        return [cell for cell in cells if self.table.costs[cell] == least]


def _within(line: TableauLine, cells: list[Cell]) -> list[Cell]:
    return [cell for cell in cells if line in lines_of(cell)]


def empty_cells(plan: PlanState) -> list[Cell]:
    """The basic cells that hold 0."""
    return sorted(cell for cell, amount in plan.basis if not amount)


def work_plan(setup: Setup[Network]) -> WorkedPlan:
    method = Modi(setup)
    allocations: tuple[Allocation, ...] = ()
    plans = []
    for kind in method.run():
        if kind == "allocate":
            allocations = method.plan.allocations
        elif kind in ("theta", "done"):
            plans.append(method.plan)
    return WorkedPlan(method.table, starting_rule(setup), allocations, tuple(plans))
