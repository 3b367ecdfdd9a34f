"""The Hungarian method: cover the zeros with the fewest lines, and test their number."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from ...algorithms.setup import Choice
from .question import RIGHT, Fault, Field, Option, Question, Verdict, set_field
from .reduced_table import Lines, ReducedTableWriter

COVER_RULE = ("circle", "tick", "trace", "draw")


class CoverQuestions(ReducedTableWriter):
    def cover(self, lines: Lines) -> Question:
        names = self.named(lines)
        field = set_field(
            self.rows_and_columns(),
            [*(f"x{x}" for x in lines[0]), *(f"y{y}" for y in lines[1])],
            (
                Fault(
                    [],
                    [f"x{x}", f"y{y}"],
                    self.wrong("hungarian.cover.uncovered", cell=self.cell(x, y).label),
                )
                for x, y in self.zeros()
            ),
            other=self.say("hungarian.cover.tie"),
            too_many=self.wrong("hungarian.cover.too_many", "spare_line"),
        )
        field = replace(
            field,
            kind="cover",
            zeros=[self.cell(*zero) for zero in self.zeros()],
            row_names=[self.label(row) for row in self.table.rows],
        )
        question = self.ask("cover", "cover", [field], lines_named=names, count=len(names))
        # The browser shows the part of the rule that the student's own marks have reached.
        rule = [self.phrasebook.say(f"cover_rule.{part}") for part in COVER_RULE]
        return self.in_round(replace(question, hints=rule, steer=self._cover_choice))

    def _cover_choice(self, places: Sequence[Mapping[str, int]]) -> Choice:
        lines = (tuple(it[side] for it in places if side in it) for side in "xy")
        return Choice("cover", self.round, tuple(lines))

    def test(self, lines: Lines) -> Question:
        count = len(self.named(lines))
        answer, other = ("assign", "adjust") if count == self.side else ("adjust", "assign")
        why = self.say(f"hungarian.test.why_{answer}", count=count, side=self.side)
        options = [Option(key, self.say(f"hungarian.test.{key}")) for key in ("adjust", "assign")]
        verdicts = {answer: RIGHT, other: Verdict(False, why)}
        field = Field("choice", "", answer, verdicts, options=options)
        return self.in_round(self.ask("test", "cover", [field], lines=lines, count=count, why=why))
