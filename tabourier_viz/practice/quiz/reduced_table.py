"""What the questions on the Hungarian method share.

The only circles and ticks beside them are the student's own, so their pictures show no matching.
"""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import partial
from typing import Any

from ...algorithms.classical.padding import big_m
from ...algorithms.classical.priced import Cell, priced
from ...algorithms.step import Step
from ...boards.board import Note
from ...boards.table import TableBoard
from ...model.exact import Number
from ...narration.phrasebook import Phrasebook
from .on_a_table import TableQuestionWriter
from .question import Field, Question, lessons

Lines = tuple[Sequence[int], Sequence[int]]  # through rows, and through columns


class ReducedTableWriter(TableQuestionWriter):
    """`earlier` is the steps of the run before this one. Numbers are reduced costs."""

    def __init__(self, earlier: Sequence[Step], step: Step, phrasebook: Phrasebook) -> None:
        super().__init__(step, replace(phrasebook, big_m=big_m(step.problem.table)))
        self.earlier = earlier
        self.previous, self.state = earlier[-1], priced(step)
        self.round = 1 + sum(each.kind == "adjust" for each in earlier)
        self.side = len(self.rows)

    def number(self, amount: Any) -> Number:
        return self.state.amount(amount)

    def ask(
        self,
        topic: str,
        skill: str,
        fields: Sequence[Field],
        *,
        shown: Step | None = None,
        lines: Lines = ((), ()),
        **said: object,
    ) -> Question:
        """Its words are the phrases "quiz.hungarian.TOPIC.…"."""
        key = f"hungarian.{topic}"
        hints = [
            name for name in ("hint", "hint_more") if self.phrasebook.knows(f"quiz.{key}.{name}")
        ]
        return Question(
            topic,
            skill,
            self.step,
            shown or self.step,
            self.say(f"{key}.ask", side=self.side, **said),
            [self.say(f"{key}.{name}", side=self.side, **said) for name in hints],
            [self.say(f"{key}.is", side=self.side, **said)],
            fields,
            lessons=lessons(last=self.step.kind == "complete"),
            retouch=partial(_show_only_lines, lines),
        )

    def figures(self, amounts: Iterable[int]) -> str:
        return self.phrasebook.figures(map(self.number, amounts))

    def in_round(self, question: Question) -> Question:
        """The last round must look like any other."""
        section = self.phrasebook.say("classical.section.round", number=self.round)
        return replace(question, section=section, action=self.say("hungarian.the_lines"))

    def zeros(self) -> list[Cell]:
        return [cell for cell in self.state.cells() if not self.state.reduced(*cell)]

    def named(self, lines: Lines) -> list[str]:
        rows, columns = lines
        return [
            *self.phrasebook.with_noun("row", [self.x(x) for x in rows]),
            *self.phrasebook.with_noun("column", [self.y(y) for y in columns]),
        ]


def _show_only_lines(lines: Lines, board: TableBoard) -> None:
    """Leave only the table, under these lines."""
    board.matching, board.strokes, board.tiles = {}, {}, []
    board.changed, board.shaded = set(), set()
    board.corners, board.headings = {}, ("", "", "")
    sides = (board.notes_x, board.table.rows), (board.notes_y, board.table.columns)
    for (notes, labels), lined in zip(sides, lines, strict=True):
        notes.clear()
        notes |= {labels[at]: Note(halo="covered") for at in lined}
