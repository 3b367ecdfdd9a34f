"""What a step of the transportation simplex shows."""

from collections.abc import Mapping
from dataclasses import replace
from typing import ClassVar

from ..algorithms.flows.step import FlowStep
from ..algorithms.transportation.balanced import BalancedTable, lines_of
from ..algorithms.transportation.basis import losing
from ..algorithms.transportation.big_m import ZERO
from ..algorithms.transportation.modi import plan_of, previous_plan
from ..algorithms.transportation.state import PlanState
from ..narration.tableau_terms import TableauTerms
from .board import Tile, tiles_of
from .network import FlowBoards
from .tableau import HEADINGS, MOST_DIGITS, PRICES, TOTALS, Tableau, TableauBoard, TableauEntry

_ABOUT_THE_TREE = ("first_plan", "potentials", "loop", "theta", "pivot")
_WITH_REDUCED_COSTS = ("reduced_costs", "other_optimum", "done")
_WITH_LOOP = ("loop", "theta", "pivot", "other_optimum")


class ModiBoards(FlowBoards):
    board_type = TableauBoard
    legend: ClassVar[Mapping[str, str]] = {
        "chain": "loop",
        "shipped": "basic",
        "entering": "enters_basis",
        "bottleneck": "leaves_basis",
        "emptied": "left_basis",
        "reduced_cost": "c_u_v",
    }

    def board(self, step: FlowStep) -> TableauBoard:
        table = BalancedTable(step.network)
        flows, before = step.state.flows, step.previous_state.flows
        # The proof is by u and v, so the network shows neither its own prices nor a cut.
        network = replace(
            super().board(step),
            tiles=_tiles(step, TableauTerms(table, self.phrasebook)),
            notes={},
            cut=None,
            prices=None,
            bottlenecks=_leaving_arcs(step),
            changed={at for at, flow in enumerate(flows) if flow != before[at]},
        )
        terms = TableauTerms(table, replace(self.phrasebook, digits=MOST_DIGITS))
        # A pivot is drawn on the tree that it changes.
        basis = previous_plan(step) if step.kind == "pivot" else plan_of(step)
        tree = tuple(sorted(basis.amounts)) if step.kind in _ABOUT_THE_TREE else ()
        return TableauBoard(**vars(network), tableau=_PlanWriter(step, terms).written(), tree=tree)


def _tiles(step: FlowStep, terms: TableauTerms) -> list[Tile]:
    def total(plan: PlanState) -> dict[str, str]:
        heading = terms.phrasebook.say("modi.heading.total")
        return {heading: terms.value(terms.table.total_cost(plan.amounts))}

    return tiles_of(total(plan_of(step)), total(previous_plan(step)))


def _leaving_arcs(step: FlowStep) -> set[tuple[int, bool]]:
    """The network's cycle goes round the loop the other way, from the same first cell."""
    plan, cycle = plan_of(step), step.state.path
    if not cycle or plan.leaving is None:
        return set()
    return {cycle[-plan.loop.index(plan.leaving)][:2]}


class _PlanWriter:
    def __init__(self, step: FlowStep, terms: TableauTerms) -> None:
        self.kind, self.plan, self.terms, self.table = step.kind, plan_of(step), terms, terms.table
        self.say, self.number = terms.phrasebook.say, terms.phrasebook.number
        key = TableauEntry(self.say("tableau.key.shipped"), "shipped", self.say("modi.key.cost"))
        self.tableau = Tableau(self.table.rows, self.table.columns, key)
        self.entries = self.tableau.entries

    def written(self) -> Tableau:
        self._problem()
        for cell, amount in self.plan.basis:
            self.entries[cell].text, self.entries[cell].look = self.number(amount), "shipped"
        if self.plan.allocations:
            self._open_cells()
        if self.kind == "allocate":
            self._allocation()
        if self.plan.prices:
            self._prices()
        if self.kind in _WITH_LOOP:
            self._loop()
        return self.tableau

    def _headings(self, margin: int, of_rows: str, of_columns: str, look: str = "muted") -> None:
        self.entries[HEADINGS, self.table.columns + margin] = TableauEntry(of_rows, look)
        self.entries[self.table.rows + margin, HEADINGS] = TableauEntry(of_columns, look)

    def _problem(self) -> None:
        table, has_dummy = self.table, self.kind != "start"
        self._headings(TOTALS, self.say("tableau.supply"), self.say("tableau.demand"))
        for line, total in table.totals.items():
            if has_dummy or line != table.dummy:
                self.tableau.margin(line, HEADINGS).text = self.terms.line(line)
                self.tableau.margin(line, TOTALS).text = self.number(total)
        for cell, cost in table.costs.items():
            if not table.is_dummy(cell):
                self.entries[cell].cost = self.terms.value(cost)
            elif has_dummy:
                self.entries[cell] = TableauEntry(cost="0", tags={"dummy"})
        if self.kind == "balance" and table.dummy:
            self.tableau.margin(table.dummy, TOTALS).tags.add("changed")

    def _open_cells(self) -> None:
        """The cells that were open to the last choice stay clear, so that it can be checked."""
        *earlier, made = self.plan.allocations
        crossed = {line for allocation in earlier for line in allocation.crosses_out}
        self._headings(TOTALS, self.say("modi.heading.supply"), self.say("modi.heading.demand"))
        for line, left in self.table.remaining(self.plan.amounts).items():
            entry = self.tableau.margin(line, TOTALS)
            entry.text, entry.look = self.number(left), "muted" if line in crossed else ""
        for cell in self.table.costs:
            if crossed.intersection(lines_of(cell)):
                self.entries[cell].tags.add("crossed_out")
        if made.choice.penalties:
            self._headings(
                PRICES, self.say("modi.heading.penalty"), self.say("modi.heading.penalty")
            )
        for penalty in made.choice.penalties:
            self.tableau.margin(penalty.line, PRICES).text = self.terms.written(penalty.gap)

    def _allocation(self) -> None:
        made = self.plan.allocations[-1]
        if made.amount:
            for line, had in zip(
                lines_of(made.choice.cell), (made.supply, made.demand), strict=True
            ):
                entry = self.tableau.margin(line, TOTALS)
                entry.text = f"{self.number(had)}→{entry.text}"
                entry.tags.add("changed")
        self.entries[made.choice.cell].tags.add("changed")
        self.tableau.struck = list(made.crosses_out)
        if made.choice.largest:
            self.tableau.margin(made.choice.largest.line, PRICES).tags.add("chosen")

    def _prices(self) -> None:
        plan, basis = self.plan, self.plan.amounts
        self._headings(PRICES, "u", "v", "price")
        for line, price in plan.prices:
            entry = self.tableau.margin(line, PRICES)
            entry.text, entry.look = self.terms.value(price), "price"
        for cell, cost in self.table.reduced_costs(dict(plan.prices)).items():
            if cell == plan.entering or (self.kind in _WITH_REDUCED_COSTS and cell not in basis):
                self.tableau.key.reduced_cost = self.say("modi.key.reduced")
                self.entries[cell].reduced_cost = self.terms.signed(cost)
                if cost < ZERO:
                    self.entries[cell].tags.add("improves")
        if self.kind == "reduced_costs" and plan.entering:
            self.entries[plan.entering].tags.add("chosen")

    def _loop(self) -> None:
        loop, leaving = self.plan.loop, self.plan.leaving
        self.tableau.path = [*loop, loop[0]]
        for cell in loop:
            entry = self.entries[cell]
            if self.kind == "pivot":
                entry.tags.add("changed")
            else:
                entry.text += "−θ" if cell in losing(loop) else "+θ"
                entry.look = entry.look or "entering"
        if leaving and self.kind == "pivot":
            self.entries[leaving].text, self.entries[leaving].look = self.say("modi.out"), "left"
        elif leaving:
            self.entries[leaving].tags.add("bottleneck")
