"""A table as the step-by-step methods read it: lists of edges with whole weights."""

from collections.abc import Hashable, Mapping
from dataclasses import dataclass, field
from functools import cached_property

from .exact import Number, exact

Label = Hashable
Pair = tuple[Label, Label]
Edges = tuple[tuple[tuple[int, int], ...], ...]


@dataclass(frozen=True)
class Table:
    """`edges[x]` lists (column, weight) in table order, by position.

    A weight is the user's value times `scale`, negated when maximising. So every method
    minimises over whole numbers, and `number` turns any sum of weights back into a value.
    """

    rows: tuple[Label, ...]
    columns: tuple[Label, ...]
    edges: Edges = field(repr=False)
    scale: int = 1
    maximize: bool = False

    def number(self, weight: int) -> Number:
        return exact(-weight if self.maximize else weight, self.scale)

    @cached_property
    def weights(self) -> tuple[Mapping[int, int], ...]:
        """`weights[x][y]`, by position; a forbidden cell is absent."""
        return tuple(dict(row) for row in self.edges)

    @cached_property
    def row_at(self) -> Mapping[Label, int]:
        return {label: x for x, label in enumerate(self.rows)}

    @cached_property
    def column_at(self) -> Mapping[Label, int]:
        return {label: y for y, label in enumerate(self.columns)}

    def value(self, row: Label, column: Label) -> Number | None:
        """v(x, y), by label; None for a forbidden cell."""
        weight = self.weights[self.row_at[row]].get(self.column_at[column])
        return None if weight is None else self.number(weight)
