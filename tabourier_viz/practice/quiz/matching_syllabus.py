"""What the quiz asks about maximum matching by alternating paths."""

from collections.abc import Iterator, Sequence
from typing import cast

from ...algorithms.setup import AnyProblem
from ...algorithms.step import Step
from ...boards.board import Board
from ...boards.table import TableBoard
from ...model.exact import Number
from ...narration.phrasebook import Phrasebook
from .in_words import matching_in_words
from .matching import TOPICS, MatchingQuestions
from .question import Question
from .syllabus import TableSyllabus


class MatchingSyllabus(TableSyllabus):
    """It asks about no value, so a table may have any, or none."""

    skills = tuple(TOPICS)
    mistakes = (
        *("not_alternating", "matched_end", "maximal_for_maximum"),
        *("kept_edge", "forgot_holder", "both_ends"),
    )
    quotas = {"free": 2, "tree": 2, "path": 5, "flip": 3} | dict.fromkeys(
        ["greedy", "maximum", "hall", "neighbours", "konig"], 1
    )
    pictures = ("graph", "table")
    unseen = ("search_start", "reach", "follow", "stuck")

    def prepared(self, problem: AnyProblem, start: object) -> tuple[AnyProblem, object]:
        return problem, start

    def questions_on(
        self, step: Step, run: Sequence[Step], phrasebook: Phrasebook
    ) -> list[Question]:
        if not step.problem.edge_count:
            return []
        flipped = [each for each in run[: step.index] if each.kind == "invert"]
        return MatchingQuestions(step, len(flipped) + 1, phrasebook).questions(run)

    def numbers(self, steps: Sequence[Step]) -> Iterator[tuple[str, Number | None]]:
        yield from ()

    def in_words(self, board: Board, step: Step, phrasebook: Phrasebook) -> Iterator[str]:
        return matching_in_words(cast(TableBoard, board), phrasebook)
