"""A whole run on a table, held in memory to be shown, and its limits."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import cache, cached_property
from typing import Any

from ..algorithms.pricing import PRICING, PROOF
from ..algorithms.step import Step
from ..algorithms.walk import Setup
from ..boards.board import BoardMaker
from ..errors import ProblemError
from ..model.table import Label
from ..narration.narrator import TableNarrator
from ..narration.voice import Voice, printable
from .methods import METHODS, narrator_for
from .run import Run, TooLong
from .steps import trace

DRAWING_LIMIT = 150  # rows, and columns
STEP_LIMIT = 50_000


def _counted(setup: Setup, most: int) -> tuple[tuple[Step, ...], int]:
    """The half-iterations, and the number of steps, which slow motion has without making them."""
    halves, total, is_slow = [], 0, setup.detail == "edge"
    for step in trace(replace(setup, detail="half")):
        halves.append(step)
        total += 1 + (is_slow and step.comparison_count)
        if total > most:
            way = 'Leave out detail="edge", or use' if is_slow else "Use"
            raise TooLong(
                f"{setup.algorithm} takes more than {most:,} steps on this table, which is the "
                f"limit. {way} a smaller table; tv.solve gives the answer alone."
            )
    return tuple(halves), total


class TableRun(Run[Step]):
    """Every step of one method on one table."""

    def __init__(self, setup: Setup, most: int | None = None) -> None:
        """Past `most` steps, or the limit, it raises TooLong without counting the rest."""
        rows, columns = setup.problem.shape
        if max(rows, columns) > DRAWING_LIMIT:
            raise ProblemError(
                f"A {rows:,} × {columns:,} table is too large to draw: the limit is "
                f"{DRAWING_LIMIT} a side. tv.solve (the solve command) gives its answer, and "
                "tv.steps (the steps command) its steps without pictures."
            )
        self.setup, self.algorithm = setup, setup.algorithm
        self.maximize, self.reading = setup.problem.maximize, setup.problem.reading
        self._halves, self.total = _counted(setup, most or STEP_LIMIT)
        self.first, self.last = self._halves[0], self._halves[-1]
        self.main_picture = METHODS[self.algorithm].boards.main_picture
        self.key_kinds = (*METHODS[self.algorithm].key_kinds, *PROOF)
        table = self.first.table
        self.labels = *table.rows, *table.columns
        self.is_small = len(table.rows) * len(table.columns) <= 400

    @cached_property
    def steps(self) -> tuple[Step, ...]:
        return self._halves if self.setup.detail == "half" else tuple(trace(self.setup))

    def narrator(self, voice: Voice) -> TableNarrator:
        return narrator_for(self.setup, voice)

    def boards(self, voice: Voice) -> BoardMaker:
        return METHODS[self.algorithm].boards(voice, self._settled)

    def _settled(self, step: Step) -> Step:
        """After the last chain of a round, nothing moves until another search starts."""
        at = len(self._halves) - (self.total - step.index)  # slow motion has no later step
        while step.kind in (*PRICING, "prices", "reprice", "complete", "done"):
            at -= 1
            step = self._halves[at]
        return step

    def short_names(
        self, shorten: Callable[[Sequence[Label]], dict[Label, str]]
    ) -> dict[Label, str]:
        """The dummy f(x) of algorithm 4 is named after the short name of x."""
        table, real = self.first.table, len(self.setup.problem.columns)
        pairs = zip(table.columns[real:], table.rows, strict=False)
        dummies = {y: x for y, x in pairs if y == f"f({x})"}
        names = shorten(
            [label for label in self.labels if label not in dummies or label in table.rows]
        )
        return {y: f"f({names[x]})" for y, x in dummies.items()} | names

    def whole_steps(self) -> tuple[Step, ...]:
        return self._halves

    def cells(self, voice: Voice) -> dict[str, Any]:
        table = self.first.table
        written = cache(lambda weight: voice.number(table.number(weight), 24))
        return {
            "rows": list(map(printable, table.rows)),
            "columns": list(map(printable, table.columns)),
            "values": [{y: written(weight) for y, weight in edges} for edges in table.edges],
        }

    def written_out(self, voice: Voice) -> list[list[str]]:
        problem = self.setup.problem
        return [["", *map(printable, problem.columns)]] + [
            [printable(x), *("·" if value is None else voice.number(value) for value in values)]
            for x, values in zip(problem.rows, problem.to_list(), strict=True)
        ]

    def search_roots(self) -> dict[int, Label]:
        return {step.search: step.x0 for step in reversed(self._halves) if step.x0 is not None}
