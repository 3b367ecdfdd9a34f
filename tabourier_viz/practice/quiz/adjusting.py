"""The Hungarian method: find δ, and adjust the table by it."""

from ...algorithms.classical.priced import Cell, priced
from .question import GIVEN, Field, Question, Verdict
from .reduced_table import Lines, ReducedTableWriter


class AdjustmentQuestions(ReducedTableWriter):
    def least(self, lines: Lines) -> Question:
        state, uncovered = self.state, self.state.frontier()
        guesses = [
            *(
                (state.reduced(*it), self.wrong("hungarian.least.beaten", given=GIVEN))
                for it in uncovered
            ),
            *(
                (
                    state.reduced(*it),
                    self.wrong("hungarian.least.covered", "covered_delta", given=GIVEN),
                )
                for it in state.cells()
            ),
        ]
        absent = self.wrong("hungarian.least.absent", given=GIVEN)
        field = self.number_field("δ", state.delta, guesses, absent)
        delta = self.written(state.delta)
        return self.in_round(self.ask("least", "adjust", [field], lines=lines, delta=delta))

    def adjust(self) -> Question:
        """Asks for three cells: one under no line, one under a single line, and one under two."""
        before, lines = priced(self.previous), self.state.lines()
        sorts: dict[int, list[Cell]] = {}
        for x, y in before.cells():
            count = lines[0].count(x) + lines[1].count(y)
            sorts.setdefault(count, []).append((x, y))
        # Take the cell of median value: on a 0 or on δ, a wrong rule can give the right number.
        chosen = sorted(
            (sorted(cells, key=lambda it: before.reduced(*it))[len(cells) // 2], count)
            for count, cells in sorts.items()
        )
        fields = [self._adjusted(cell, count, before.reduced(*cell)) for cell, count in chosen]
        results = [
            f"{it.label} = {self.written(self.state.reduced(*cell))}"
            for it, (cell, _) in zip(fields, chosen, strict=True)
        ]
        said = {"delta": self.written(self.state.delta), "results": results}
        return self.ask("adjust", "adjust", fields, shown=self.previous, lines=lines, **said)

    def _adjusted(self, cell: Cell, lines: int, old: int) -> Field:
        delta, option = self.state.delta or 0, self.cell(*cell)
        rule = self.say(f"hungarian.adjust.under_{lines}", cell=option.label, old=self.written(old))
        mistake = (None, "changed_covered", "forgot_crossings")[lines]
        guesses = [(old + change, Verdict(False, rule, mistake)) for change in (-delta, 0, delta)]
        answer = self.state.reduced(*cell)
        return self.number_field(option.label, answer, guesses, Verdict(False, rule), option.target)
