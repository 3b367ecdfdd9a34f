"""Transportation: u and v, the reduced costs, and the cell that enters if there is one."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

from ...algorithms.flows.step import FlowStep
from ...algorithms.transportation.balanced import TableauLine, cell_between, lines_of
from ...algorithms.transportation.basis import FIRST_ROW, both_ways, parents_from
from ...algorithms.transportation.big_m import ZERO, BigM
from ...algorithms.transportation.state import PlanState
from ...boards.tableau import PRICES, Tableau
from ...model.transportation import Cell
from ...narration.phrasebook import Phrasebook
from .on_a_tableau import UNKNOWN, TableauQuestionWriter, choice_of_cell, target_of
from .question import GIVEN, NONE, RIGHT, Field, Option, Question, Verdict, lessons

_MOST_REDUCED_COSTS = 6  # in one question


class OptimalityQuestions(TableauQuestionWriter):
    def __init__(self, step: FlowStep, phrasebook: Phrasebook) -> None:
        super().__init__(step, phrasebook)
        self.prices, self.amounts = dict(self.plan.prices), self.plan.amounts
        reduced = self.table.reduced_costs(self.prices)
        self.reduced = {cell: cost for cell, cost in reduced.items() if cell not in self.amounts}
        self.priced = PlanState(self.plan.basis, prices=self.plan.prices)

    def questions(self) -> list[Question]:
        if self.step.kind == "potentials":
            return [self._prices()]
        return [self._reduced(), self._entering()] if self.reduced else []

    def _name(self, line: TableauLine) -> str:
        return f"{'v' if line.is_column else 'u'}({self.terms.unbroken(line)})"

    def _prices(self) -> Question:
        parents = parents_from(FIRST_ROW, both_ways(self.amounts))

        def hide(tableau: Tableau) -> None:
            for line in parents:
                tableau.margin(line, PRICES).text = UNKNOWN

        def worked(line: TableauLine) -> str:
            cost, known = self.costs[cell_between(line, parents[line])], self.prices[parents[line]]
            return f"{self._name(line)} = {self.terms.difference(cost, known)}"

        places = {line: at for at, line in enumerate(sorted(parents))}
        fields = [
            replace(self._price_field(line, parents[line]), worked_from=places.get(parents[line]))
            for line in places
        ]
        return self.ask(
            "prices",
            self.showing("potentials", self.priced),
            fields,
            self.say("prices.is", sums=[worked(line) for line in parents]),
            retouch=hide,
            lessons=lessons(
                zero=0 in self.amounts.values(),
                negative=any(self.terms.own(price) < ZERO for price in self.prices.values()),
            ),
            first=self._name(FIRST_ROW),
            order=[self._name(line) for line in parents],
        )

    def _price_field(self, line: TableauLine, parent: TableauLine) -> Field:
        cell = cell_between(line, parent)
        cost, known = self.costs[cell], self.prices[parent]
        said = {"name": self._name(line), "given": GIVEN}
        sum_of = {"other": self._name(parent), "cell": self.terms.cell(cell)}
        rule = self.wrong("prices.other", None, c=self.terms.value(cost), **said, **sum_of)

        def guesses() -> Iterator[tuple[BigM, Verdict]]:
            yield cost + known, rule  # a slip of sign, likelier than what follows
            for empty, reduced in self.reduced.items():
                if line in lines_of(empty):
                    name = self.terms.cell(empty)
                    wrong = self.wrong("prices.empty", "priced_empty_cell", cell=name, **said)
                    yield self.prices[line] + reduced, wrong

        return self.number_field(
            self._name(line), self.prices[line], guesses(), rule, target_of(line)
        )

    def _sum(self, cell: Cell) -> str:
        return self.terms.difference(self.costs[cell], *(self.prices[it] for it in lines_of(cell)))

    def _reduced(self) -> Question:
        """On a large tableau, the cells are spread over it, and the others are filled in."""
        empty = list(self.reduced)
        count = min(len(empty), _MOST_REDUCED_COSTS)
        asked = [empty[at * len(empty) // count] for at in range(count)]

        def hide(tableau: Tableau) -> None:
            _hide_improving_cells(tableau)
            for cell in asked:
                tableau.entries[cell].reduced_cost = UNKNOWN

        colon = self.phrasebook.say("colon")
        sums = [f"{self.terms.cell(cell)}{colon}{self._sum(cell)}" for cell in asked]
        return self.ask(
            "reduced",
            self.showing("reduced_costs", self.priced),
            [self._reduced_field(cell) for cell in asked],
            self.say("reduced.is", sums=sums),
            retouch=hide,
            lessons=lessons(last=self.plan.entering is None),
        )

    def _reduced_field(self, cell: Cell) -> Field:
        terms, reduced, option = self.terms, self.reduced[cell], self.cell_option(cell)
        u, v = (self.prices[line] for line in lines_of(cell))
        said = {"cell": option.label, "given": GIVEN}
        guesses = [(-reduced, self.wrong("reduced.reversed", "reversed_sign", **said))]
        for price in (u, v):
            if terms.own(price) < ZERO:
                wrong = self.wrong("reduced.negative", None, price=terms.value(price), **said)
                guesses.append((reduced + price * 2, wrong))
        values = {"c": terms.value(self.costs[cell]), "u": terms.value(u), "v": terms.value(v)}
        other = self.wrong("reduced.other", None, **said, **values)
        return self.number_field(option.label, reduced, guesses, other, option.target)

    def _entering(self) -> Question:
        """The last is a topic of its own, so that it is always asked. It looks like the others."""
        entering, best = self.plan.entering, min(self.reduced.values())
        field = self.cell_field(entering, self.reduced, self._judge_entering)
        stop = self.wrong("entering.not_optimal") if entering else RIGHT
        field = replace(
            field,
            answer=field.answer or NONE,
            verdicts={**field.verdicts, NONE: stop},
            options=[Option(NONE, self.say("entering.option.none")), *field.options],
        )
        if entering:
            value = self.terms.value(best)
            solution = self.say("entering.is", cell=self.terms.cell(entering), reduced=value)
        else:
            solution = self.say("entering.is_none")
        question = self.ask(
            "entering",
            self.showing("reduced_costs", self.priced),
            [field],
            solution,
            retouch=_hide_improving_cells,
            lessons=lessons(
                tie=list(self.reduced.values()).count(best) > 1,
                cheapest=any(verdict.mistake for verdict in field.verdicts.values()),
                several=sum(cost < ZERO for cost in self.reduced.values()) > 1,
            ),
        )
        if entering is None:
            return replace(question, topic="optimal")
        return replace(question, steer=partial(choice_of_cell, "entering", self.step.search))

    def _judge_entering(self, cell: Cell) -> Verdict:
        reduced, best = self.reduced[cell], min(self.reduced.values())
        said = {"cell": self.terms.cell(cell), "reduced": self.terms.value(reduced)}
        if reduced == best < ZERO:
            return self.tie("entering.tie", **said)
        if self.costs[cell] == min(self.costs[it] for it in self.reduced):
            cost = self.terms.value(self.costs[cell])
            return self.wrong("entering.cheapest", "cheapest_enters", c=cost, **said)
        if reduced < ZERO:
            return self.wrong("entering.lesser", None, **said)
        return self.wrong("entering.zero" if reduced == ZERO else "entering.worse", None, **said)


def _hide_improving_cells(tableau: Tableau) -> None:
    for entry in tableau.entries.values():
        entry.tags.discard("improves")
