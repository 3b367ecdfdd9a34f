"""A table or a list of arcs as it is being typed. A bad entry is kept, beside the last good one."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial
from itertools import count
from typing import Any, NamedTuple, TypeVar

from ..errors import ProblemError
from ..model.arcs import read_amount, read_node
from ..model.exact import Number, plain
from ..model.network import Network, positions_of
from ..model.problem import Problem
from ..model.table import Label
from ..readers import parse_cell

Item = TypeVar("Item")
Faults = dict[tuple[int, int], str]
ARC_FIELDS = ("tail", "head", "capacity", "cost")


class Typed(NamedTuple):
    text: str = ""
    good: str = ""  # what stands in for it, if it cannot be read


def _typed(value: Number | None) -> Typed:
    text = "" if value is None else plain(value)
    return Typed(text, text)


@dataclass(frozen=True)
class Draft:
    rows: tuple[Label, ...]
    columns: tuple[Label, ...]
    cells: tuple[tuple[Typed, ...], ...]
    maximize: bool = False
    network: Network | None = None  # if the rows are its arcs: it gives the source and the sink

    @classmethod
    def of(cls, given: Problem | Network) -> "Draft":
        if isinstance(given, Problem):
            cells = tuple(tuple(map(_typed, row)) for row in given.to_list())
            return cls(given.rows, given.columns, cells, given.maximize)
        arcs = tuple(
            (*(Typed(str(node), str(node)) for node in arc[:2]), *map(_typed, arc[2:]))
            for arc in given.arcs
        )
        return cls(("",) * len(arcs), ARC_FIELDS, arcs, network=given)

    def typed(self, x: int, y: int, text: str) -> "Draft":
        """With new text in a cell; with −1 for `x` or `y`, in a column's or a row's label."""
        if x < 0:
            return replace(self, columns=_put(self.columns, y, text))
        if y < 0:
            return replace(self, rows=_put(self.rows, x, text))
        old = self.cells[x][y]
        cell = Typed(text, old.good if (x, y) in self._values()[1] else old.text)
        return replace(self, cells=_put(self.cells, x, _put(self.cells[x], y, cell)))

    def with_row(self) -> "Draft":
        label, row = _fresh("x", self.rows), (Typed(),) * len(self.columns)
        if self.network:
            ends = map(str, (self.network.source, self.network.sink, 0, 0))
            label, row = "", tuple(Typed(text, text) for text in ends)
        return replace(self, rows=(*self.rows, label), cells=(*self.cells, row))

    def with_column(self) -> "Draft":
        cells = tuple((*row, Typed()) for row in self.cells)
        return replace(self, columns=(*self.columns, _fresh("y", self.columns)), cells=cells)

    def without_row(self, x: int) -> "Draft":
        return replace(self, rows=_put(self.rows, x), cells=_put(self.cells, x))

    def without_column(self, y: int) -> "Draft":
        cells = tuple(_put(row, y) for row in self.cells)
        return replace(self, columns=_put(self.columns, y), cells=cells)

    @property
    def faults(self) -> Faults:
        return self._values()[1]

    def _readers(self) -> list[Callable[[str], Any]]:
        if not self.network:
            return [partial(parse_cell, maximize=self.maximize)] * len(self.columns)
        nodes = {str(node): node for node in self.network.nodes}

        def node(text: str) -> Label:
            return read_node(nodes.get(text, text.strip() or None), "The node")

        def capacity(text: str) -> Number | None:
            return read_amount(parse_cell(text), "The capacity")

        return [node, node, capacity, lambda text: parse_cell(text) or 0]

    def _values(self) -> tuple[list[list[Any]], Faults]:
        faults: Faults = {}
        readers = self._readers()

        def value(x: int, y: int) -> Any:
            for text in self.cells[x][y]:
                try:
                    return readers[y](text)
                except ProblemError as error:
                    faults.setdefault((x, y), str(error))
            return None

        return [[value(x, y) for y in range(len(readers))] for x in range(len(self.rows))], faults

    def read(self) -> Problem | Network:
        values, old = self._values()[0], self.network
        if not old:
            return Problem(values, maximize=self.maximize, rows=self.rows, columns=self.columns)
        places = dict(zip(old.nodes, positions_of(old) or (), strict=False))
        are_known = all(node in places for arc in values for node in arc[:2])
        return Network(values, old.source, old.sink, positions=places if are_known else None)


def _put(items: tuple[Item, ...], at: int, *new: Item) -> tuple[Item, ...]:
    return (*items[:at], *new, *items[at + 1 :])


def _fresh(letter: str, taken: tuple[Label, ...]) -> str:
    names = (f"{letter}{number}" for number in count(len(taken) + 1))
    return next(name for name in names if name not in taken)
