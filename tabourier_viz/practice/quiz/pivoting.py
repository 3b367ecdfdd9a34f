"""Transportation: the loop and its signs, θ, the leaving cell, and the new plan."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

from ...algorithms.flows.step import FlowStep
from ...algorithms.transportation.basis import losing
from ...algorithms.transportation.big_m import BigM
from ...algorithms.transportation.modi import previous_plan
from ...boards.tableau import Tableau
from ...model.exact import Number, plain
from ...model.transportation import Cell
from ...narration.phrasebook import Phrasebook
from .on_a_tableau import TableauQuestionWriter, choice_of_cell
from .question import GIVEN, RIGHT, Fault, Field, Question, Verdict, lessons, set_field

_LONGEST_TOTAL = 12  # characters. The status line rounds a longer one


class PivotQuestions(TableauQuestionWriter):
    """`plan` is the one before the pivot, whatever the step."""

    def __init__(self, step: FlowStep, phrasebook: Phrasebook) -> None:
        super().__init__(step, phrasebook)
        if step.kind == "pivot":
            self.plan = previous_plan(step)
        self.loop, self.amounts, self.theta = self.plan.loop, self.plan.amounts, self.plan.theta
        self.entering, self.losers = self.loop[0], losing(self.loop)
        self.emptied = [cell for cell in self.losers if self.amounts[cell] == self.theta]
        self.signed = self.showing("loop", self.plan._replace(leaving=None))

    def questions(self) -> list[Question]:
        if self.step.kind == "loop":
            return [self._loop(), self._signs()]
        return [self._theta(), self._leaving()] if self.step.kind == "theta" else [self._pivot()]

    def _key(self, cell: Cell) -> str:
        return self.cell_option(cell).key

    def _loop(self) -> Question:
        """The entering cell is a corner already, so it may be chosen or not."""
        corners = self.loop[1:]

        def hide(tableau: Tableau) -> None:
            self._hide_signs(tableau)
            tableau.path = []

        options = [self.cell_option(cell) for cell in self.costs]
        return self.ask(
            "loop",
            self.signed,
            [set_field(options, map(self._key, corners), self._loop_faults())],
            self.say("loop.is", cells=self.cells(corners)),
            retouch=hide,
            lessons=lessons(long=len(self.loop) > 4, zero=not all(map(self.amounts.get, corners))),
            cell=self.terms.cell(self.entering),
            count=len(self.loop),
        )

    def _loop_faults(self) -> Iterator[Fault]:
        for cell in self.costs:
            name = self.terms.cell(cell)
            if cell in self.loop:
                continue
            if cell in self.amounts:
                yield Fault([self._key(cell)], [], self.wrong("loop.off", cell=name))
            else:
                yield Fault(
                    [self._key(cell)], [], self.wrong("loop.empty", "empty_corner", cell=name)
                )
        # The first corner that is missing: the one before it was chosen, and has no partner.
        for at, cell in enumerate(self.loop[1:]):
            key = "loop.open.column" if at % 2 else "loop.open.row"
            yield Fault([], [self._key(cell)], self.wrong(key, cell=self.terms.cell(self.loop[at])))

    def _hide_signs(self, tableau: Tableau) -> None:
        for cell in self.loop[1:]:
            entry = tableau.entries[cell]
            entry.text = entry.text.removesuffix("+θ").removesuffix("−θ")

    def _signs(self) -> Question:
        faults = []
        for at, cell in enumerate(self.loop[1:]):
            said = {"cell": self.terms.cell(cell), "before": self.terms.cell(self.loop[at])}
            if cell in self.losers:
                faults.append(Fault([], [self._key(cell)], self.wrong("signs.loses", None, **said)))
            else:
                faults.append(Fault([self._key(cell)], [], self.wrong("signs.gains", None, **said)))
        options = [self.cell_option(cell) for cell in sorted(self.loop[1:])]
        return self.ask(
            "signs",
            self.signed,
            [set_field(options, map(self._key, self.losers), faults)],
            self.say("signs.is", cells=self.cells(self.losers)),
            retouch=self._hide_signs,
            lessons=lessons(long=len(self.loop) > 4),
            cell=self.terms.cell(self.entering),
        )

    def _theta(self) -> Question:
        amounts, guesses = self.amounts, []
        scarce = self.terms.cell(self.emptied[0])
        for cell in self.losers:
            key = "theta.larger" if self.theta else "theta.zero"
            mistake = None if self.theta else "dropped_zero"
            guesses.append((amounts[cell], self.wrong(key, mistake, cell=scarce, given=GIVEN)))
        gainers = self.loop[2::2]
        for cell in gainers:
            name = self.terms.cell(cell)
            wrong = self.wrong("theta.plus", "theta_from_plus", cell=name, given=GIVEN)
            guesses.append((amounts[cell], wrong))
        field = self.number_field("θ", self.theta, guesses, self.wrong("theta.other", given=GIVEN))
        held = self.phrasebook.figures(amounts[cell] for cell in self.losers)
        return self.ask(
            "theta",
            self.signed,
            [field],
            self.say("theta.is", amounts=held, theta=self.theta),
            lessons=lessons(
                zero=not self.theta, plus=any(amounts[cell] < self.theta for cell in gainers)
            ),
        )

    def _leaving(self) -> Question:
        assert self.plan.leaving is not None

        def judge(cell: Cell) -> Verdict:
            name = self.terms.cell(cell)
            if cell in self.emptied:
                return self.tie("leaving.tie", cell=name)
            if cell in self.losers:
                return self.wrong("leaving.keeps", cell=name, left=self.amounts[cell] - self.theta)
            return self.wrong("leaving.gains", cell=name)

        question = self.ask(
            "leaving",
            self.signed,
            [self.cell_field(self.plan.leaving, sorted(self.loop[1:]), judge)],
            self.say("leaving.is", cell=self.terms.cell(self.plan.leaving)),
            lessons=lessons(tie=len(self.emptied) > 1, zero=not self.theta),
            theta=self.theta,
        )
        return replace(question, steer=partial(choice_of_cell, "leaving", self.step.search))

    def _new_amount(self, cell: Cell) -> Number:
        old = self.amounts.get(cell, 0)
        return old - self.theta if cell in self.losers else old + self.theta

    def _pivot(self) -> Question:
        cells, colon = sorted(self.loop), self.phrasebook.say("colon")
        fields = [self._amount_field(cell) for cell in cells]
        results = [
            f"{self.terms.cell(cell)}{colon}{self.written(self._new_amount(cell))}"
            for cell in cells
            if cell != self.plan.leaving
        ]
        question = self.ask(
            "pivot",
            self.showing("theta", self.plan),
            fields,
            self.say("pivot.is", amounts=results),
            lessons=lessons(moves=self.theta, tie=self.theta and len(self.emptied) > 1),
            theta=self.theta,
        )
        return self._with_total(question)

    def _with_total(self, question: Question) -> Question:
        old = self.table.total_cost(self.amounts)
        unit = self.table.reduced_costs(dict(self.plan.prices))[self.entering]
        if not _can_be_typed(old) or not _can_be_typed(old + unit * self.theta):
            return question
        worked = self.terms.after_moving(old, self.theta, unit)
        return replace(
            question,
            fields=[*question.fields, self._total_field(old, unit)],
            hints=[*question.hints, self.say("pivot.total.hint")],
            solution=[*question.solution, self.say("pivot.total.is", sum=worked)],
        )

    def _amount_field(self, cell: Cell) -> Field:
        option, old, new = self.cell_option(cell), self.amounts.get(cell, 0), self._new_amount(cell)
        key = "pivot.loses" if cell in self.losers else "pivot.gains"
        other = self.wrong(key, cell=option.label, old=old, theta=self.theta)
        guesses = []
        if cell == self.plan.leaving:
            guesses.append((None, RIGHT))
        elif not new:
            guesses.append((None, self.wrong("pivot.stays", "dropped_zero", cell=option.label)))
        return self.number_field(option.label, new, guesses, other, option.target)

    def _total_field(self, old: BigM, unit: BigM) -> Field:
        said = {"old": self.terms.value(old), "given": GIVEN}
        guesses = [
            (old + unit, self.wrong("pivot.total.one_unit", None, theta=self.theta, **said)),
            (old - unit * self.theta, self.wrong("pivot.total.worse", None, **said)),
        ]
        other = self.wrong("pivot.total.other", None, **said)
        return self.number_field(self.say("pivot.total"), old + unit * self.theta, guesses, other)


def _can_be_typed(total: BigM) -> bool:
    """A field takes only whole multiples of M."""
    return total.m.denominator == 1 and len(plain(total.rest)) <= _LONGEST_TOTAL
