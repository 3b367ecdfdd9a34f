"""What the quiz asks about the transportation simplex."""

from collections.abc import Iterator, Sequence
from typing import cast

from ...algorithms.flows.step import FlowStep
from ...algorithms.transportation.balanced import BalancedTable
from ...algorithms.transportation.modi import plan_of
from ...boards.board import Board
from ...boards.tableau import TableauBoard, table_of
from ...model.exact import Number
from ...narration.phrasebook import Phrasebook
from ...narration.tableau_terms import TableauTerms
from .first_plan import AllocationQuestions, BalanceQuestions, BasisQuestions
from .in_words import tableau_in_words
from .on_a_tableau import TOPICS
from .optimality import OptimalityQuestions
from .pivoting import PivotQuestions
from .question import Question
from .syllabus import Syllabus, too_large

MOST_A_SIDE = 6


class TransportationSyllabus(Syllabus[FlowStep]):
    skills = tuple(TOPICS)
    mistakes = (
        *("wrong_dummy", "crossed_cell", "crossed_both", "dropped_zero", "priced_empty_cell"),
        *("reversed_sign", "cheapest_enters", "empty_corner", "theta_from_plus"),
    )
    quotas = (
        dict.fromkeys(["balance", "line", "count", "zero", "optimal"], 1)
        | dict.fromkeys(["penalties", "cell", "amount", "prices", "reduced", "entering"], 2)
        | {"loop": 2, "signs": 1, "theta": 2, "leaving": 1, "pivot": 1}
    )
    pictures = ("table",)

    def questions_on(
        self, step: FlowStep, run: Sequence[FlowStep], phrasebook: Phrasebook
    ) -> list[Question]:
        if step.kind == "start":
            return BalanceQuestions(step, phrasebook).questions()
        if step.kind == "allocate":
            return AllocationQuestions(step, phrasebook).questions()
        if step.kind == "first_plan":
            return BasisQuestions(step, phrasebook).questions()
        if step.kind in ("potentials", "reduced_costs"):
            return OptimalityQuestions(step, phrasebook).questions()
        if step.kind in ("loop", "theta", "pivot"):
            return PivotQuestions(step, phrasebook).questions()
        return []

    def refuse_too_large(self, first: FlowStep) -> None:
        rows, columns = len(table_of(first).rows), len(table_of(first).columns)
        if max(rows, columns) > MOST_A_SIDE:
            raise too_large(f"{rows} × {columns} transportation table", f"{MOST_A_SIDE} a side")

    def numbers(self, steps: Sequence[FlowStep]) -> Iterator[tuple[str, Number | None]]:
        """M is one character, so only what is added to it counts."""
        table = BalancedTable(steps[0].network)
        terms = TableauTerms(table, Phrasebook())
        for line, total in table.totals.items():
            yield f"the {'demand' if line.is_column else 'supply'} of {terms.line(line)}", total
        for cell, cost in table.costs.items():
            yield f"the value of {terms.cell(cell)}", terms.own(cost).rest
        for step in steps:
            plan, when = plan_of(step), f"in step {step.index + 1}"
            for cell, amount in plan.basis:
                yield f"the amount in {terms.cell(cell)} {when}", amount
            if step.kind == "reduced_costs":
                for line, price in plan.prices:
                    yield f"the price of {terms.line(line)} {when}", terms.own(price).rest
                for cell, cost in table.reduced_costs(dict(plan.prices)).items():
                    yield f"the reduced cost of {terms.cell(cell)} {when}", terms.own(cost).rest

    def in_words(self, board: Board, step: FlowStep, phrasebook: Phrasebook) -> Iterator[str]:
        return tableau_in_words(cast(TableauBoard, board), phrasebook)
