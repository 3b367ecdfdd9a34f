"""What a key says of a transportation problem: its answers, and which of them may differ."""

from collections.abc import Iterable, Iterator, Mapping

from ...algorithms.transportation.basis import losing
from ...algorithms.transportation.state import PlanState
from ...model.exact import Number
from ...model.transportation import Cell
from ...narration.tableau_terms import TableauTerms
from ...practice.generator.worked_plan import WorkedPlan, empty_cells
from .writing import fixed_and_free


class KeyNotes:
    def __init__(self, worked: WorkedPlan, terms: TableauTerms) -> None:
        self.worked, self.table, self.terms = worked, worked.table, terms

    def say(self, key: str, /, **values: object) -> str:
        return self.terms.phrasebook.say(f"sheet.modi.key.{key}", **values)

    def paragraphs(self, certificate: Iterable[str]) -> Iterator[str]:
        first, optimum = self.worked.plans[0], self.worked.optimum
        working = [self.say("working", total=self._total(first), count=len(self.worked.pivots))]
        if self.worked.allocations:
            working.append(self.say("order"))
        if self.worked.rule == "vogel":
            working.append(self.say("penalties"))
        yield " ".join([*working, self.say("corners")])
        yield self.say("optimum", plan=self._plan(optimum.amounts), total=self._total(optimum))
        yield self.terms.phrasebook.say("sheet.key.proof") + " ".join(certificate)
        yield from fixed_and_free(self.terms.phrasebook, self._fixed(), self._free())
        yield from self._choices()

    def _total(self, plan: PlanState) -> str:
        return self.terms.value(self.table.total_cost(plan.amounts))

    def _cell(self, cell: Cell) -> str:
        return self.terms.cell(cell).replace(" ", "\u00a0")

    def _cells(self, cells: Iterable[Cell]) -> list[str]:
        return [self._cell(cell) for cell in cells]

    def _plan(self, amounts: Mapping[Cell, Number]) -> str:
        say, number = self.terms.phrasebook.say, self.terms.phrasebook.number
        colon = say("colon").replace(" ", "\u00a0")
        shipped = sorted(self.table.shipments(amounts).items())
        parts = [f"{self._cell(at)}{colon}{number(amount)}" for at, amount in shipped if amount]
        return say("semicolon").join(parts) or "–"

    def _places_a_zero(self) -> bool:
        return any(not made.amount for made in self.worked.allocations)

    def _fixed(self) -> Iterator[str]:
        worked = self.worked
        yield self.say("fixed.total" if worked.optimum.loop else "fixed.plan")
        # A line that is kept open for a 0 still has a penalty, and changes those of the others.
        depends_on_zero = worked.rule == "vogel" and self._places_a_zero()
        if worked.allocations and not worked.tied_allocations() and not depends_on_zero:
            yield self.say("fixed.first")
        if not any(self._choices()):
            yield self.say("fixed.tableaux")

    def _free(self) -> Iterator[str]:
        optimum = self.worked.optimum
        yield self.say("free.constant")
        if empty_cells(optimum) and any(self._choices()):
            yield self.say("free.prices")
        if optimum.loop:
            amounts = dict.fromkeys(optimum.loop, 0) | optimum.amounts
            for cell in optimum.loop:
                amounts[cell] += -optimum.theta if cell in losing(optimum.loop) else optimum.theta
            yield self.say("free.plan", plan=self._plan(amounts))

    def _choices(self) -> Iterator[str]:
        """Each point at which a student may rightly leave the key's way."""
        worked, cell = self.worked, self._cell
        ties = []
        for number, others in worked.tied_allocations().items():
            chosen = cell(worked.allocations[number - 1].choice.cell)
            ties.append(
                self.say("tie.first", number=number, cell=chosen, cells=self._cells(others))
            )
        if self._places_a_zero():
            ties.append(self.say("tie.zero", cells=self._cells(empty_cells(worked.plans[0]))))
        for number, plan in enumerate(worked.pivots, 1):
            if others := worked.tied_to_enter(plan):
                ties.append(self.say("tie.enters", number=number, cells=self._cells(others)))
            if others := worked.tied_to_leave(plan):
                ties.append(self.say("tie.leaves", number=number, cells=self._cells(others)))
        if ties:
            yield self.say("ties")
            yield from ties
