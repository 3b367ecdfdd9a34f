"""The Hungarian method's results: the assignment, its total, and the columns' prices."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from functools import partial
from itertools import combinations

from ...algorithms.classical.priced import priced
from ...algorithms.setup import Choice
from ...boards.table import TableBoard
from ...model.table import Pair
from .question import GIVEN, Fault, Question, set_field
from .reduced_table import ReducedTableWriter


class AssignmentQuestions(ReducedTableWriter):
    def assign(self) -> Question:
        zeros = {cell: self.cell(*cell) for cell in self.zeros()}
        faults = [
            Fault(
                [zeros[a].key, zeros[b].key],
                [],
                self.wrong(
                    "hungarian.assign.twice",
                    name=self.row_name(a[0], "Row")
                    if a[0] == b[0]
                    else self.column_name(a[1], "Column"),
                ),
            )
            for a, b in combinations(zeros, 2)
            if a[0] == b[0] or a[1] == b[1]
        ]
        for x in self.rows:
            in_row = [option.key for cell, option in zeros.items() if cell[0] == x]
            faults.append(Fault([], in_row, self.wrong("hungarian.assign.left", x=self.x(x))))
        chosen = [zeros[cell] for cell in enumerate(self.now.mate_x)]
        field = set_field(
            list(zeros.values()),
            (option.key for option in chosen),
            faults,
            other=self.say("hungarian.assign.tie"),
        )
        field = replace(field, kind="circles")
        question = self.ask("assign", "assign", [field], pairs=[it.label for it in chosen])
        return replace(question, steer=_assignment_choice)

    def total(self) -> Question:
        """The picture shows the table as it was given, with W on it."""
        real, sign = self.step.problem.table.weights, -1 if self.table.maximize else 1
        pairs = [(x, y) for x, y in enumerate(self.now.mate_x[: len(real)]) if y in real[x]]
        terms = [sign * real[x][y] for x, y in pairs]
        padded = sign * sum(self.weights[x][y] for x, y in enumerate(self.now.mate_x))
        guesses = [
            (0, self.wrong("hungarian.total.reduced", "reduced_total")),
            (padded, self.wrong("hungarian.total.padded")),
        ]
        absent = self.wrong("hungarian.total.other", given=GIVEN)
        field = self.number_field("V(W)", sum(terms), guesses, absent)
        worked = self.phrasebook.total([self.number(term) for term in terms])
        question = self.ask(
            "total",
            "assign",
            [field],
            shown=replace(self.step, kind="start", state=replace(self.now, u=())),
            sum=worked,
        )
        return replace(
            question, retouch=partial(_show_only_pairs, [self.state.pair(it) for it in pairs])
        )

    def column_prices(self) -> Question:
        """They follow from the reductions and the adjustments, which the prompt lists."""
        sign, real = -1 if self.table.maximize else 1, range(len(self.now.v))
        reduced = next(it.state.v for it in self.earlier if it.kind == "reduce_columns")
        rounds = [
            self.say(
                "hungarian.column_prices.round",
                delta=self.written(priced(it).delta),
                names=self.named(priced(it).lines()),
            )
            for it in self.earlier
            if it.kind == "cover"
        ]
        rule = self.say("hungarian.column_prices." + ("max" if self.table.maximize else "min"))
        fields = [
            self.number_field(
                f"q({self.y(y)})",
                sign * self.now.v[y],
                [],
                self.wrong("hungarian.column_prices.wrong", y=self.y(y), given=GIVEN, rule=rule),
                {"y": y},
            )
            for y in real
        ]
        question = self.ask(
            "column_prices",
            "prices",
            fields,
            amounts=self.figures(reduced[y] for y in real),
            rounds="".join(rounds),
            prices=self.phrasebook.figures(self.step.prices_y.values()),
            rule=rule,
        )
        return replace(question, retouch=_hide_prices)


def _assignment_choice(places: Sequence[Mapping[str, int]]) -> Choice:
    cells = sorted((it["x"], it["y"]) for it in places)
    return Choice("assignment", 0, tuple(y for _, y in cells))


def _hide_prices(board: TableBoard) -> None:
    board.notes_x.clear()
    board.notes_y.clear()


def _show_only_pairs(pairs: Iterable[Pair], board: TableBoard) -> None:
    board.matching, board.tiles = dict(pairs), []
