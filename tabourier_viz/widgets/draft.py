"""A table as it is being typed. Its cells are text, so a bad entry is kept like any other."""

from dataclasses import dataclass, replace
from itertools import count
from typing import TypeVar

from ..errors import ProblemError
from ..model.exact import Number, plain
from ..model.problem import Problem
from ..model.table import Label
from ..readers import parse_cell

Item = TypeVar("Item")
Faults = dict[tuple[int, int], str]


@dataclass(frozen=True)
class Draft:
    rows: tuple[Label, ...]
    columns: tuple[Label, ...]
    cells: tuple[tuple[str, ...], ...]

    @classmethod
    def of(cls, problem: Problem) -> "Draft":
        cells = (tuple("" if v is None else plain(v) for v in row) for row in problem.to_list())
        return cls(problem.rows, problem.columns, tuple(cells))

    def typed(self, x: int | None, y: int | None, text: str) -> "Draft":
        """With new text in a cell; with None for `x` or `y`, in a column's or a row's label."""
        if x is None:
            return replace(self, columns=_put(self.columns, y or 0, text))
        if y is None:
            return replace(self, rows=_put(self.rows, x, text))
        return replace(self, cells=_put(self.cells, x, _put(self.cells[x], y, text)))

    def with_row(self) -> "Draft":
        cells = (*self.cells, ("",) * len(self.columns))
        return Draft((*self.rows, _fresh("x", self.rows)), self.columns, cells)

    def with_column(self) -> "Draft":
        cells = tuple((*row, "") for row in self.cells)
        return Draft(self.rows, (*self.columns, _fresh("y", self.columns)), cells)

    def without_row(self, x: int) -> "Draft":
        return Draft(_put(self.rows, x), self.columns, _put(self.cells, x))

    def without_column(self, y: int) -> "Draft":
        return Draft(self.rows, _put(self.columns, y), tuple(_put(row, y) for row in self.cells))

    def read(self, maximize: bool) -> tuple[Problem | None, Faults]:
        """The problem; or None, and what is wrong with each bad cell."""
        values: dict[tuple[int, int], Number | None] = {}
        faults: Faults = {}
        for x, row in enumerate(self.cells):
            for y, text in enumerate(row):
                try:
                    values[x, y] = parse_cell(text, maximize=maximize)
                except ProblemError as error:
                    faults[x, y] = str(error)
        if faults:
            return None, faults
        problem = Problem.from_edges(
            (len(self.rows), len(self.columns)),
            [x for x, _ in values],
            [y for _, y in values],
            list(values.values()),
            maximize=maximize,
            rows=self.rows,
            columns=self.columns,
        )
        return problem, {}


def _put(items: tuple[Item, ...], at: int, *new: Item) -> tuple[Item, ...]:
    return (*items[:at], *new, *items[at + 1 :])


def _fresh(letter: str, taken: tuple[Label, ...]) -> str:
    names = (f"{letter}{number}" for number in count(len(taken) + 1))
    return next(name for name in names if name not in taken)
