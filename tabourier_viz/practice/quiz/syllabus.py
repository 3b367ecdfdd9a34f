"""What the quiz asks about a method. A method's record names its syllabus, if it has one."""

from abc import ABC, abstractmethod
from collections.abc import Iterator, Mapping, Sequence
from typing import ClassVar, Generic, cast

from ...algorithms.base import StepType
from ...algorithms.classical.padding import big_m
from ...algorithms.setup import AnyProblem
from ...algorithms.step import Step
from ...boards.board import Board
from ...boards.table import TableBoard
from ...errors import ProblemError
from ...model.exact import Number, in_terms_of
from ...model.problem import Problem
from ...narration.phrasebook import Phrasebook
from .chain import ChainQuestions
from .hungarian import HungarianQuestions
from .in_words import table_in_words
from .inversion import InversionQuestions
from .marks import ColumnMarkQuestions, RowMarkQuestions
from .outcome import OutcomeQuestions
from .phase_a import PhaseAQuestions
from .prices import PriceQuestions
from .question import Question

MOST_A_SIDE = 10
_PRICE_QUOTAS = {"price_rows": 1, "price_rows_again": 2, "price_columns": 3, "price_base": 1}


class Syllabus(ABC, Generic[StepType]):
    skills: ClassVar[Sequence[str]]
    mistakes: ClassVar[Sequence[str]]
    # How often the usual quiz asks each topic, so that it lasts about ten minutes.
    quotas: ClassVar[Mapping[str, int]]
    pictures: ClassVar[Sequence[str]]
    spare_pictures: ClassVar[tuple[str, ...]] = ()  # those to leave out if they do not all fit
    unseen: ClassVar[Sequence[str]] = ()  # the kinds of step that would give an answer away

    def prepared(self, problem: AnyProblem, start: object) -> tuple[AnyProblem, object]:
        """The user's problem and start, in the form that the quiz asks about."""
        return problem, start

    @abstractmethod
    def questions_on(
        self, step: StepType, run: Sequence[StepType], phrasebook: Phrasebook
    ) -> list[Question]:
        """`run` is every step of the run."""

    @abstractmethod
    def refuse_too_large(self, first: StepType) -> None: ...

    @abstractmethod
    def numbers(self, steps: Sequence[StepType]) -> Iterator[tuple[str, Number | None]]:
        """Each number that a student has to read or type, after words that say where it is."""

    @abstractmethod
    def in_words(self, board: Board, step: StepType, phrasebook: Phrasebook) -> Iterator[str]:
        """What the picture beside a question holds, for a student who cannot see it."""


def too_large(what: str, limit: str) -> ProblemError:
    return ProblemError(
        f"A {what} is too large to work by hand: the quiz takes up to {limit}. Use a smaller one, "
        "or watch it with tv.explore."
    )


class TableSyllabus(Syllabus[Step]):
    def prepared(self, problem: AnyProblem, start: object) -> tuple[AnyProblem, object]:
        if not cast(Problem, problem).has_values:
            raise ProblemError(
                "This quiz asks about a table's values, and this problem has none. Leave out "
                'algorithm, for the quiz on "alternating-paths".'
            )
        return problem, start

    def refuse_too_large(self, first: Step) -> None:
        rows, columns = first.problem.shape
        if max(rows, columns) > MOST_A_SIDE:
            raise too_large(f"{rows} × {columns} table", f"{MOST_A_SIDE} a side")

    def numbers(self, steps: Sequence[Step]) -> Iterator[tuple[str, Number | None]]:
        problem = steps[0].problem
        for x in problem.rows:
            for y in problem.columns:
                yield f"the value in row {x}, column {y}", problem.value(x, y)
        for step in steps:
            for label, mark in [*step.marks_x.items(), *step.marks_y.items()]:
                yield f"the mark of {label} in step {step.index + 1}", mark
            if step.kind != "done":
                for label, price in [*step.prices_x.items(), *step.prices_y.items()]:
                    yield f"the price of {label} in step {step.index + 1}", price

    def in_words(self, board: Board, step: Step, phrasebook: Phrasebook) -> Iterator[str]:
        return table_in_words(cast(TableBoard, board), phrasebook)


class SearchSyllabus(TableSyllabus):
    """For the methods that share Tabourier's search from one row."""

    skills = ("phase_a", "marks", "crosses", "L_and_J", "chain", "prices")
    mistakes = ("cheapest_free", "added_matched_edge", "first_free")
    quotas = (
        {"phase_a": 5, "marks": 4, "origin": 1, "crosses": 2, "L_and_J": 2, "next": 2, "back": 3}
        | {"chain": 3, "kind": 2, "invert": 2}
        | _PRICE_QUOTAS
    )
    pictures = ("graph", "table")

    def questions_on(
        self, step: Step, run: Sequence[Step], phrasebook: Phrasebook
    ) -> list[Question]:
        if not step.problem.edge_count:
            return []
        search = [each for each in run[: step.index + 1] if each.search == step.search]
        if step.kind == "phase_a":
            return PhaseAQuestions(step, phrasebook).questions()
        if step.kind == "first_half":
            marks = ColumnMarkQuestions(step, phrasebook).questions()
            return marks + OutcomeQuestions(search, phrasebook).questions()
        if step.kind == "second_half":
            return RowMarkQuestions(step, phrasebook).questions()
        if step.kind == "chain":
            return ChainQuestions(
                search, phrasebook, run[-1].size < len(step.table.rows)
            ).questions()
        if step.kind == "invert":
            return InversionQuestions(step, phrasebook).questions()
        return PriceQuestions(step, phrasebook).questions()


class HungarianSyllabus(TableSyllabus):
    skills = ("reduce", "cover", "adjust", "assign", "prices")
    mistakes = (
        *("original_column", "spare_line", "covered_delta"),
        *("changed_covered", "forgot_crossings", "reduced_total"),
    )
    quotas = (
        dict.fromkeys(["rows", "shortfalls", "columns", "assign", "total", "column_prices"], 1)
        | dict.fromkeys(["cover", "test", "least", "adjust"], 4)
        | _PRICE_QUOTAS
    )
    pictures = ("table",)
    unseen = ("match_zeros", "chain", "invert", "no_chain")

    def numbers(self, steps: Sequence[Step]) -> Iterator[tuple[str, Number | None]]:
        """M is one character, whatever its value."""
        value_of_m = big_m(steps[0].problem.table)
        for place, number in super().numbers(steps):
            yield place, None if number is None else in_terms_of(number, value_of_m)[1]

    def questions_on(
        self, step: Step, run: Sequence[Step], phrasebook: Phrasebook
    ) -> list[Question]:
        if step.index == 0 or not step.problem.edge_count:
            return []
        return HungarianQuestions(run[: step.index], step, phrasebook).questions()
