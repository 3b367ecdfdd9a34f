"""What is written in each tableau of a transportation sheet, or of its key."""

from collections.abc import Mapping
from dataclasses import replace
from functools import cached_property

from ...algorithms.transportation.balanced import TableauLine
from ...algorithms.transportation.big_m import BigM
from ...algorithms.transportation.state import PlanState
from ...model.transportation import Cell
from ...narration.tableau_terms import TableauTerms
from ...practice.generator.worked_plan import WorkedPlan
from .tableau_grid import MarginPair, PaperTableau


class Tableaux:
    def __init__(self, worked: WorkedPlan, terms: TableauTerms, is_key: bool) -> None:
        self.worked, self.table, self.is_key = worked, worked.table, is_key
        self.terms, self.phrasebook = terms, terms.phrasebook

    @cached_property
    def costs(self) -> dict[Cell, str]:
        return {at: self.terms.value(cost) for at, cost in self.table.costs.items()}

    @cached_property
    def balanced(self) -> PaperTableau:
        table = self.table
        rows, columns = (
            [self.terms.line(line) for line in table.totals if line.is_column == is_column]
            for is_column in (False, True)
        )
        totals = {line: self.phrasebook.number(total) for line, total in table.totals.items()}
        return PaperTableau(rows, columns, self.costs, [MarginPair("", "", totals)])

    @cached_property
    def blank(self) -> PaperTableau:
        """Where a dummy is needed, the student must find whether it is a row or a column."""
        table, balanced = self.table, self.balanced
        if table.dummy is None or self.worked.rule == "given":
            return balanced
        totals = {it: text for it, text in balanced.margins[0].numbers.items() if it != table.dummy}
        return PaperTableau(
            [*self.phrasebook.names(table.given.rows), ""],
            [*self.phrasebook.names(table.given.columns), ""],
            {at: cost for at, cost in self.costs.items() if not table.is_dummy(at)},
            [MarginPair("", "", totals)],
        )

    def amounts(self, plan: PlanState) -> dict[Cell, str]:
        return {at: self.phrasebook.number(amount) for at, amount in plan.basis}

    @cached_property
    def first(self) -> PaperTableau:
        """Under Vogel's rule, it has a margin for as many rounds of penalties as there can be."""
        table, allocations = self.table, self.worked.allocations
        rounds = table.rows + table.columns - 3 if self.worked.rule == "vogel" else 0
        margins = []
        for number, (choice, *_) in enumerate(allocations[:rounds], 1):
            margin = MarginPair(f"P{number}", f"P{number}", {})
            if self.is_key and choice.largest:
                gaps = {it.line: self.terms.written(it.gap) for it in choice.penalties}
                margin = margin._replace(numbers=gaps, ringed=choice.largest.line)
            margins.append(margin)
        if not self.is_key:
            return replace(self.blank, margins=[*self.blank.margins, *margins])
        return replace(
            self.balanced,
            margins=[*self.balanced.margins, *(it for it in margins if it.numbers)],
            amounts=self.amounts(self.worked.plans[0]),
            notes={made.choice.cell: f"({at})" for at, made in enumerate(allocations, 1)},
        )

    def priced(self, tableau: PaperTableau, prices: Mapping[TableauLine, BigM]) -> PaperTableau:
        numbers = {line: self.terms.value(price) for line, price in prices.items()}
        margins = [*tableau.margins, MarginPair("u", "v", numbers)]
        return replace(tableau, margins=margins, is_for_pivots=True)

    def filled(self, plan: PlanState) -> PaperTableau:
        reduced = self.worked.reduced_costs(plan)
        return replace(
            self.priced(self.balanced, dict(plan.prices)),
            amounts=self.amounts(plan),
            notes={at: self.terms.signed(cost) for at, cost in reduced.items()},
            loop=plan.loop if plan.entering else (),
        )
