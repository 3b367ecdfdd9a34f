"""Transportation: balancing the table, making a first plan, and counting its basic cells."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import partial

from ...algorithms.flows.step import FlowStep
from ...algorithms.setup import Choice
from ...algorithms.transportation.balanced import TableauLine, lines_of
from ...algorithms.transportation.basis import loop_through
from ...algorithms.transportation.first_plans import (
    STARTING_RULES,
    Penalty,
    cells_left_open,
    lines_to_cross_out,
)
from ...algorithms.transportation.modi import starting_rule
from ...algorithms.transportation.state import PlanState
from ...boards.tableau import PRICES, Tableau
from ...model.transportation import Cell
from ...narration.phrasebook import Phrasebook
from .on_a_tableau import UNKNOWN, TableauQuestionWriter, choice_of_cell, target_of
from .question import GIVEN, RIGHT, Field, Option, Question, Verdict, lessons


class BalanceQuestions(TableauQuestionWriter):
    def questions(self) -> list[Question]:
        table = self.table
        gap, answer = max(table.supply, table.demand) - min(table.supply, table.demand), "none"
        if table.dummy:
            answer = "column" if table.dummy.is_column else "row"
        verdicts = dict.fromkeys(("none", "row", "column"), self.wrong("balance.equal"))
        if table.dummy:
            swapped = self.wrong(f"balance.not_this.{answer}", "wrong_dummy")
            verdicts = {"none": self.wrong("balance.unequal"), "row": swapped, "column": swapped}
        options = [Option(key, self.say(f"balance.option.{key}")) for key in verdicts]
        dummy = Field("choice", "", answer, verdicts | {answer: RIGHT}, options=options)
        amount = self.number_field(
            self.say("balance.amount"),
            gap,
            [] if gap else [(None, RIGHT)],
            self.wrong("balance.gap", given=GIVEN),
        )
        solution = self.say(
            f"balance.is.{answer}", gap=gap, supply=table.supply, demand=table.demand
        )
        question = self.ask(
            "balance",
            self.step,
            [dummy, amount],
            solution,
            retouch=self._close_up,
            supply=table.supply,
            demand=table.demand,
        )
        if any(map(table.is_forbidden, table.costs)):  # a right answer skips the step's own words
            note = self.phrasebook.say("modi.start.forbidden")
            question = replace(question, prompt=f"{note} {question.prompt}")
        return [question]

    def _close_up(self, tableau: Tableau) -> None:
        """The space that is kept for the dummy would give it away."""
        if self.table.dummy:
            tableau.remove(self.table.dummy)


class AllocationQuestions(TableauQuestionWriter):
    """One cell of the first plan: which, how much, and the line that is then crossed out."""

    def __init__(self, step: FlowStep, phrasebook: Phrasebook) -> None:
        super().__init__(step, phrasebook)
        *earlier, self.made = self.plan.allocations
        self.cell, self.rule = self.made.choice.cell, starting_rule(step.setup)
        self.open_cells = cells_left_open(self.table, earlier)
        self.crossed = {line for allocation in earlier for line in allocation.crosses_out}
        self.tied = STARTING_RULES[self.rule](self.table, self.open_cells)
        before = self.plan._replace(basis=self.plan.basis[:-1])
        self.left = self.table.remaining(before.amounts)
        self.shown = self.showing("before_allocating", before)

    def questions(self) -> list[Question]:
        if len(self.open_cells) == 1:
            return []
        penalties = [self._penalties()] if self.made.choice.penalties else []
        return [*penalties, self._cell(), self._amount(), self._line()]

    def _penalties(self) -> Question:
        penalties, terms = self.made.choice.penalties, self.terms

        def hide(tableau: Tableau) -> None:
            for penalty in penalties:
                tableau.margin(penalty.line, PRICES).text = UNKNOWN

        colon = self.phrasebook.say("colon")
        sums = [
            f"{self.line(it.line)}{colon}{terms.gap(it.least, it.next_least)}" for it in penalties
        ]
        return self.ask(
            "penalties",
            self.shown,
            [self._penalty_field(penalty) for penalty in penalties],
            self.say("penalties.is", sums=sums),
            retouch=hide,
            lessons=lessons(later=self.crossed),
        )

    def _penalty_field(self, penalty: Penalty) -> Field:
        """A gap has the same sign for costs and for profits, so `own` is applied in advance."""
        line, own = penalty.line, self.terms.own
        every = sorted(cost for cell, cost in self.costs.items() if line in lines_of(cell))
        worst = max(self.costs[cell] for cell in self.open_cells if line in lines_of(cell))
        said = {"line": self.line(line), "given": GIVEN}
        guesses = [
            (own(every[1] - every[0]), self.wrong("penalties.crossed", "crossed_cell", **said)),
            (own(worst - penalty.least), self.wrong("penalties.range", None, **said)),
        ]
        other = self.wrong("penalties.other", None, **said)
        label = self.terms.line(line)
        if self.phrasebook.with_noun("row", [label]) != [label]:  # a number needs its noun
            label = self.line(line)
        return self.number_field(label, own(penalty.gap), guesses, other, target_of(line))

    def _cell(self) -> Question:
        phrases = f"cell.{self.rule}"
        if self.rule == "vogel" and not self.made.choice.penalties:
            phrases = "cell.last_line"
        field = self.cell_field(self.cell, self.costs, self._judge_cell)
        solution = self.say("cell.is", cell=self.terms.cell(self.cell))
        has_tie = len({choice.cell for choice in self.tied}) > 1
        taught = lessons(later=self.crossed, tie=has_tie, penalties=self.made.choice.penalties)
        return replace(
            self.ask("cell", self.shown, [field], solution, lessons=taught, phrases=phrases),
            steer=partial(choice_of_cell, "cell", len(self.plan.basis)),
        )

    def _judge_cell(self, cell: Cell) -> Verdict:
        terms, largest = self.terms, self.made.choice.largest
        said = {"cell": terms.cell(cell), "c": terms.value(self.costs[cell])}
        if crossed := [line for line in lines_of(cell) if line in self.crossed]:
            return self.wrong("cell.crossed", "crossed_cell", line=self.line(crossed[0]), **said)
        if any(choice.cell == cell for choice in self.tied):
            return self.tie("cell.tie", **said)
        if self.rule == "northwest":
            return self.wrong("cell.not_corner", None, **said)
        if largest is None:
            return self.wrong("cell.dearer", least=terms.value(self.costs[self.cell]), **said)
        for choice in self.tied:
            if choice.largest and choice.largest.line in lines_of(cell):
                line, least = self.line(choice.largest.line), terms.value(choice.largest.least)
                return self.wrong("cell.dearer_in_line", line=line, least=least, **said)
        gaps = {it.line: terms.written(it.gap) for it in self.made.choice.penalties}
        row, column = (gaps[line] for line in lines_of(cell))
        most = gaps[largest.line]
        return self.wrong("cell.penalty", of_row=row, of_column=column, largest=most, **said)

    def _amount(self) -> Question:
        made, lines = self.made, lines_of(self.cell)
        guesses = []
        for line in sorted(lines, key=self.table.totals.__getitem__):
            total, said = self.table.totals[line], {"line": self.line(line), "given": GIVEN}
            if total != self.left[line]:
                guesses.append((total, self.wrong("amount.whole", left=self.left[line], **said)))
        scarce = min(lines, key=self.left.__getitem__)
        larger = self.wrong("amount.larger", line=self.line(scarce), given=GIVEN)
        guesses.insert(0, (max(made.supply, made.demand), larger))
        other = self.wrong("amount.other", given=GIVEN)
        option = self.cell_option(self.cell)
        field = self.number_field(option.label, made.amount, guesses, other, option.target)

        def point(tableau: Tableau) -> None:
            entry = tableau.entries[self.cell]
            entry.text, entry.look = UNKNOWN, "entering"

        amounts = self.phrasebook.figures([made.supply, made.demand])
        return self.ask(
            "amount",
            self.shown,
            [field],
            self.say("amount.is", amounts=amounts, amount=made.amount),
            retouch=point,
            lessons=lessons(zero=not made.amount, used=len(guesses) > 1),
            cell=option.label,
        )

    def _line(self) -> Question:
        made = self.made
        allowed = lines_to_cross_out(self.cell, self.open_cells, self.left)
        lines = dict(zip(("row", "column"), lines_of(self.cell), strict=True))
        is_tied, verdicts = made.supply == made.demand, {}
        for key, line in lines.items():
            if line in made.crosses_out:
                answer, verdicts[key] = key, RIGHT
            elif line in allowed:
                verdicts[key] = self.tie("line.tie")
            elif is_tied:
                verdicts[key] = self.wrong(f"line.last.{key}")
            else:
                left = self.left[line] - made.amount
                verdicts[key] = unfinished = self.wrong(
                    "line.left", line=self.line(line), left=left
                )
        verdicts["both"] = self.wrong("line.both", "crossed_both") if is_tied else unfinished
        options = [Option(key, self.line(line), target_of(line)) for key, line in lines.items()]
        options.append(Option("both", self.say("line.option.both")))

        def hide(tableau: Tableau) -> None:
            tableau.struck = []

        question = self.ask(
            "line",
            self.step,
            [Field("choice", "", answer, verdicts, options=options)],
            self.say("line.is", line=self.line(lines[answer])),
            retouch=hide,
            lessons=lessons(tie=is_tied, shipping_tie=is_tied and made.amount),
            cell=self.terms.cell(self.cell),
            amount=made.amount,
        )
        return replace(question, steer=self._choice_of_line)

    def _choice_of_line(self, places: Sequence[Mapping[str, int]]) -> Choice:
        ((side, at),) = places[0].items()
        return Choice("line", len(self.plan.basis), TableauLine(side == "y", at))


class BasisQuestions(TableauQuestionWriter):
    """The first plan as a basis. The cells that hold 0 are hidden."""

    def questions(self) -> list[Question]:
        zeros = [cell for cell, amount in self.plan.basis if not amount]
        is_given = starting_rule(self.step.setup) == "given"
        return [self._count(zeros), *([self._zero(zeros[-1])] if zeros and is_given else [])]

    def _without(self, cells: Sequence[Cell]) -> FlowStep:
        basis = tuple(it for it in self.plan.basis if it[0] not in cells)
        return self.showing("first_plan", PlanState(basis))

    def _count(self, zeros: Sequence[Cell]) -> Question:
        count, shipping = len(self.plan.basis), len(self.plan.basis) - len(zeros)
        guesses = [(shipping, self.wrong("count.shipping", "dropped_zero", given=GIVEN))]
        if self.table.dummy:
            guesses.append((count - 1, self.wrong("count.dummy", given=GIVEN)))
        other = self.wrong("count.other", given=GIVEN)
        needed = self.number_field(self.say("count.label"), count, guesses, other)
        answer = "degenerate" if zeros else "not_degenerate"
        options = [
            Option(key, self.say(f"count.option.{key}")) for key in ("degenerate", "not_degenerate")
        ]
        wrong = self.wrong(f"count.{answer}", shipping=shipping)
        verdicts = {option.key: RIGHT if option.key == answer else wrong for option in options}
        m, n = self.table.rows, self.table.columns
        solution = self.say(f"count.is.{answer}", count=count, shipping=shipping, m=m, n=n)
        fields = [needed, Field("choice", "", answer, verdicts, options=options)]
        return self.ask("count", self._without(zeros), fields, solution, m=m, n=n)

    def _zero(self, answer: Cell) -> Question:
        others = [cell for cell in self.plan.amounts if cell != answer]

        def judge(cell: Cell) -> Verdict:
            if loop := loop_through(cell, others):
                return self.wrong(
                    "zero.loop", cell=self.terms.cell(cell), cells=self.cells(loop[1:])
                )
            return self.tie("zero.tie", cell=self.terms.cell(cell))

        field = self.cell_field(answer, [it for it in self.costs if it not in others], judge)
        solution = self.say("zero.is", cell=self.terms.cell(answer))
        return self.ask("zero", self._without([answer]), [field], solution)
