"""The Hungarian method as textbooks teach it: reduce, cover, test, adjust, assign."""

from dataclasses import replace
from fractions import Fraction

from ...algorithms.classical.padding import prohibitive_weight
from .adjusting import AdjustmentQuestions
from .assigning import AssignmentQuestions
from .covering import CoverQuestions
from .prices import PriceQuestions
from .question import Field, Question
from .reduced_table import Lines
from .reducing import ReductionQuestions


class HungarianQuestions(
    ReductionQuestions, CoverQuestions, AdjustmentQuestions, AssignmentQuestions
):
    """Chooses the questions that a step raises."""

    def questions(self) -> list[Question]:
        return [
            replace(question, fields=list(map(self._stamped, question.fields)))
            for question in self._questions()
        ]

    def _stamped(self, field: Field) -> Field:
        """Saved progress is filed under the answers as they were when M was 99 or 999."""
        times, is_big, rest = field.answer.partition("M")
        if not is_big:
            return field
        table = self.step.problem.table
        nines = prohibitive_weight(table) // table.scale
        return replace(field, stamped_as=str(int(times) * nines + Fraction(rest)))

    def _questions(self) -> list[Question]:
        kind = self.step.kind
        if kind == "reduce_rows":
            return [self.of_rows()]
        if kind == "reduce_columns":
            return [self.of_columns()]
        if kind == "cover":
            lines: Lines = self.state.lines()
            return [self.cover(lines), self.test(lines), self.least(lines)]
        if kind == "adjust":
            return [self.adjust()]
        if kind == "complete":
            rows, columns = self.step.setup.chosen("cover", self.round) or (self.rows, ())
            lines = rows, columns
            return [self.cover(lines), self.test(lines), self.assign(), self.total()]
        if kind == "prices":
            return [self.column_prices(), *PriceQuestions(self.step, self.phrasebook).questions()]
        return []
