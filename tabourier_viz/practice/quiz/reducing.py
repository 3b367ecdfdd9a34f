"""The Hungarian method: reduce the rows, then the columns."""

from dataclasses import replace

from ...algorithms.classical.priced import priced
from .question import GIVEN, RIGHT, Question, Verdict
from .reduced_table import ReducedTableWriter


class ReductionQuestions(ReducedTableWriter):
    def of_rows(self) -> Question:
        sign, fields = -1 if self.table.maximize else 1, []
        real = self.step.problem.table.weights
        for x in self.rows:
            row, said = self.weights[x].values(), {"x": self.x(x), "given": GIVEN}
            given = real[x].values() if x < len(real) else row
            key = "beaten" if min(row) in given else "padding"
            guesses = [(sign * it, self.wrong(f"hungarian.rows.{key}", None, **said)) for it in row]
            absent = self.wrong("hungarian.rows.absent", None, **said)
            label = self.row_name(x, "Row")
            fields.append(self.number_field(label, sign * min(row), guesses, absent, {"x": x}))
        amounts = self.figures(sign * least for least in self.state.u)
        topic = "shortfalls" if self.table.maximize else "rows"
        largest = self.written(sign * self.state.best_weight)
        return self.ask(
            topic, "reduce", fields, shown=self.previous, amounts=amounts, largest=largest
        )

    def of_columns(self) -> Question:
        fields, sign = [], -1 if self.table.maximize else 1
        for y, least in enumerate(self.state.v):
            said = {"y": self.y(y), "given": GIVEN}
            other = self.wrong(
                "hungarian.columns.other" if least else "hungarian.columns.zero", None, **said
            )
            given = [row[y] for row in self.step.problem.table.weights if y in row]
            guesses: list[tuple[int | None, Verdict]] = [
                (None, self.wrong("hungarian.columns.missed", None, **said) if least else RIGHT),
                (0, self.wrong("hungarian.columns.missed", None, **said)),
                *((priced(self.previous).reduced(x, y), other) for x in self.rows),
            ]
            if given:
                original = self.wrong("hungarian.columns.original", "original_column", **said)
                guesses.append((sign * min(given), original))
            label = self.column_name(y, "Column")
            fields.append(self.number_field(label, least, guesses, other, {"y": y}))
        amounts = self.figures(self.state.v)
        question = self.ask("columns", "reduce", fields, shown=self.previous, amounts=amounts)
        return replace(question, nothing=self.say("hungarian.columns.nothing"))
