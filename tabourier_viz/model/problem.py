"""The linear assignment problem: a table of values, its labels and the objective."""

import reprlib
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import TYPE_CHECKING, Any

import numpy as np

from ..errors import ProblemError
from .exact import Number, pretty
from .from_python.forms import from_any, from_positions
from .from_python.graphs import from_graph, to_graph
from .from_python.naming import default_labels
from .from_python.pairs import from_pairs
from .from_python.raw import Content, Raw, store
from .printout import GAP, TICK, counted, html_table, shown
from .storage import Cells
from .table import Label, Table
from .translation import translated

if TYPE_CHECKING:
    from networkx import Graph

Labels = Iterable[Label] | None


@dataclass(frozen=True, init=False, repr=False, eq=False)
class Problem:
    """A linear assignment problem: match as many rows to columns as possible, at the best total.

    A problem is immutable and holds its own copy of the table. Values are kept exactly, a float
    as the decimal that it prints as.

    Parameters
    ----------
    costs : table
        A list of rows, a numpy array, a pandas frame, a scipy sparse matrix, a dict of pairs or
        of dicts, or a networkx graph. None, NaN or infinity (negative when maximising) marks
        a forbidden cell. For a file, use `tv.read`.
    maximize : bool, default False
        Seek the largest total: the values are profits rather than costs.
    rows, columns : list of labels, optional
        By default the table's own labels, or else x1, x2… and y1, y2… On a table that has
        labels, a list that includes them all sets their order, and a list of new ones renames.

    Attributes
    ----------
    rows, columns : tuple
        The labels.
    shape : (int, int)
        How many rows, and how many columns.
    maximize : bool
        Whether the largest total is sought.
    has_values : bool
        False for a problem made by `from_pairs`.
    edge_count : int
        How many cells are allowed.
    reading : str or None
        How its file was read, if it came from one.
    cells, table
        The values in the forms that the solver and the step-by-step methods read.

    Raises
    ------
    ProblemError
        If the table is ragged, a cell is not a number, or the labels do not fit.

    Examples
    --------
    >>> problem = tv.Problem([[4, 0.1], [2, None]], rows=["Ann", "Bob"])
    >>> problem
    <Problem: 2 × 2, minimise, 1 forbidden>
    >>> problem.value("Ann", "y2")
    0.1
    """

    _stored: Content
    maximize: bool
    reading: str | None  # how a file was read; no part of equality
    has_values: bool = True  # older pickles do not hold it

    def __init__(
        self, costs: Any, *, maximize: bool = False, rows: Labels = None, columns: Labels = None
    ) -> None:
        maximize = read_objective(maximize)
        has_values = costs.has_values if isinstance(costs, Problem) else True
        maximize = maximize and has_values
        if isinstance(costs, Problem):
            costs = costs._raw()
        raw = costs if isinstance(costs, Raw) else from_any(costs)
        stored = store(raw, maximize, rows, columns)
        vars(self).update(_stored=stored, maximize=maximize, reading=None, has_values=has_values)

    @classmethod
    def from_pairs(cls, pairs: Any, *, rows: Labels = None, columns: Labels = None) -> "Problem":
        """A bipartite matching problem: who can be matched with whom, with no values.

        Its default method is "alternating-paths". Any other finds 1 in each allowed cell.

        Parameters
        ----------
        pairs : list of (row, column), or dict
            The allowed pairs, by label; or {row: its columns}. A repeated pair counts once.
        rows, columns : list of labels, optional
            By default, the labels in the order in which they appear. A list sets their order,
            and may add some that are in no pair.

        Returns
        -------
        Problem

        Raises
        ------
        ProblemError
            If an item is not a pair of labels, or `rows` or `columns` leaves a label out.

        Examples
        --------
        >>> tv.Problem.from_pairs([("Ann", "cook"), ("Ann", "drive"), ("Bob", "cook")])
        <Problem: 2 × 2, 3 allowed pairs>
        """
        return cls(from_pairs(pairs), rows=rows, columns=columns)._with(has_values=False)

    @classmethod
    def from_edges(
        cls,
        shape: tuple[int, int],
        row_indices: Any,
        column_indices: Any,
        values: Any,
        *,
        maximize: bool = False,
        rows: Labels = None,
        columns: Labels = None,
    ) -> "Problem":
        """A sparse table, from its allowed cells. A cell that is not listed is forbidden.

        Parameters
        ----------
        shape : (int, int)
            How many rows, and how many columns.
        row_indices, column_indices : list or array of int
            The position of each allowed cell, counted from 0.
        values : list or array of numbers
            The value of each of those cells.
        maximize : bool, default False
            Seek the largest total: the values are profits rather than costs.
        rows, columns : list of labels, optional
            By default x1, x2… and y1, y2…

        Returns
        -------
        Problem

        Raises
        ------
        ProblemError
            If the three lists differ in length, an index is outside `shape`, or a cell repeats.

        Examples
        --------
        >>> tv.Problem.from_edges((2, 3), [0, 1], [2, 0], [7, 5]).to_list()
        [[None, None, 7], [5, None, None]]
        """
        raw = from_positions(shape, row_indices, column_indices, values)
        return cls(raw, maximize=maximize, rows=rows, columns=columns)

    @classmethod
    def from_networkx(
        cls, G: Any, top_nodes: Any = None, *, weight: str | None = "weight", maximize: bool = False
    ) -> "Problem":
        """The problem of a bipartite graph, with its node names as labels.

        Parameters
        ----------
        G : networkx graph
            Each edge is an allowed cell.
        top_nodes : list of nodes, optional
            The rows. By default, the nodes whose `bipartite` attribute is 0; failing that, the
            side that all arrows leave, or the side of a connected graph's first node.
        weight : str or None, default "weight"
            The edge attribute that holds the values. Every edge is worth 1 if this is None, or
            if no edge has any attribute.
        maximize : bool, default False
            Seek the largest total: the values are profits rather than costs.

        Returns
        -------
        Problem

        Raises
        ------
        ProblemError
            If the two sides cannot be determined, an edge stays within one side, two edges are
            parallel, or an edge lacks its value.

        Examples
        --------
        >>> import networkx as nx
        >>> G = nx.Graph()
        >>> G.add_weighted_edges_from([("Ann", "cook", 4), ("Bob", "cook", 2)])
        >>> tv.Problem.from_networkx(G, ["Ann", "Bob"]).to_list()
        [[4], [2]]
        """
        return cls(from_graph(G, top_nodes, weight), maximize=maximize)

    @property
    def cells(self) -> Cells:
        """The stored values, by position."""
        return self._stored.cells

    @property
    def shape(self) -> tuple[int, int]:
        return self.cells.shape

    @property
    def edge_count(self) -> int:
        """How many cells are allowed."""
        return self.cells.count

    @cached_property
    def rows(self) -> tuple[Label, ...]:
        return self._stored.rows or default_labels("row", self.shape[0])

    @cached_property
    def columns(self) -> tuple[Label, ...]:
        return self._stored.columns or default_labels("column", self.shape[1])

    @cached_property
    def table(self) -> Table:
        """The table as the step-by-step methods read it."""
        numerators, scale = self.cells.whole()
        weights = (-numerators if self.maximize else numerators).tolist()
        cells = list(zip(self.cells.cell_columns().tolist(), weights, strict=True))
        edges = tuple(tuple(cells[a:b]) for a, b in pairwise(self.cells.starts.tolist()))
        return Table(self.rows, self.columns, edges, scale, self.maximize)

    @cached_property
    def _positions(self) -> Mapping[str, Mapping[Label, int]]:
        sides = {"row": self.rows, "column": self.columns}
        return {side: {label: at for at, label in enumerate(sides[side])} for side in sides}

    def position(self, row: Label, column: Label) -> tuple[int, int]:
        """The indices of a cell, from its labels.

        Parameters
        ----------
        row, column : label
            One of `rows`, and one of `columns`.

        Returns
        -------
        (int, int)
            Counted from 0.

        Raises
        ------
        ProblemError
            If there is no such row or column.

        Examples
        --------
        >>> tv.Problem([[4, 1], [2, 3]]).position("x2", "y1")
        (1, 0)
        """
        return self._find("row", row), self._find("column", column)

    def _find(self, side: str, label: Label) -> int:
        try:
            return self._positions[side][label]
        except (KeyError, TypeError):
            known = reprlib.repr(list(self._positions[side]))
            raise ProblemError(f"There is no {side} {label!r}. The {side}s are {known}.") from None

    def value(self, row: Label, column: Label) -> Number | None:
        """The value v(x, y) of a cell, from its labels.

        Parameters
        ----------
        row, column : label
            One of `rows`, and one of `columns`.

        Returns
        -------
        int, Fraction or None
            The exact value. None is a forbidden cell.

        Raises
        ------
        ProblemError
            If there is no such row or column.

        Examples
        --------
        >>> tv.Problem([[4, 1], [2, 3]]).value("x2", "y1")
        2
        """
        return self.cells.number(*self.position(row, column))

    def to_list(self) -> list[list[Number | None]]:
        """The exact values, row by row; None is a forbidden cell."""
        grid = np.full(self.shape, None, dtype=object)
        values = np.fromiter(self.cells.numbers(), dtype=object, count=self.edge_count)
        grid[self.cells.cell_rows(), self.cells.cell_columns()] = values
        return list(grid.tolist())

    def to_networkx(self) -> "Graph":
        """The bipartite graph: `bipartite` is 0 on rows and 1 on columns; values are `weight`."""
        cells = self.cells
        xs, ys = cells.cell_rows().tolist(), cells.cell_columns().tolist()
        return to_graph(self.rows, self.columns, zip(xs, ys, cells.numbers(), strict=True))

    def translate(self, t: Any) -> "Problem":
        """The problem whose values are v(x, y) + t(x): section II.2.b of the paper.

        Parameters
        ----------
        t : number, list or dict
            One number for all rows (an equitranslation), a list with one for each row, or a
            dict by row label. A row that the dict leaves out keeps its values.

        Returns
        -------
        Problem
            A new one, with the same labels, objective and forbidden cells.

        Raises
        ------
        ProblemError
            If an amount is not a finite number, or the list or the dict does not fit the rows.

        Examples
        --------
        >>> tv.Problem([[4, 1], [2, None]]).translate({"x1": -1}).to_list()
        [[3, 0], [2, None]]
        """
        cells = translated(self.cells, self.rows, t)
        return self._with(_stored=self._stored._replace(cells=cells), reading=None, has_values=True)

    def with_reading(self, text: str | None) -> "Problem":
        """An equal problem that says how its file was read.

        Parameters
        ----------
        text : str or None
            The new `reading`. A notebook shows it with the table.

        Returns
        -------
        Problem

        Examples
        --------
        >>> tv.Problem([[1]]).with_reading("typed from page 12").reading
        'typed from page 12'
        """
        return self._with(reading=text)

    def _with(self, **changes: Any) -> "Problem":
        copy = object.__new__(type(self))
        vars(copy).update(self.__getstate__(), **changes)
        return copy

    def _raw(self) -> Raw:
        cells, rows, columns = self._stored
        positions = cells.cell_rows(), cells.cell_columns()
        entries = cells.values if cells.scale == 1 else cells.numbers()
        return Raw(self.shape, entries, positions, rows, columns)

    def __getstate__(self) -> dict[str, Any]:
        """The content, without what was cached."""
        return {it: getattr(self, it) for it in ("_stored", "maximize", "reading", "has_values")}

    def _content(self) -> tuple[Any, ...]:
        return self.maximize, self.has_values, self.rows, self.columns, self.cells

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Problem):
            return NotImplemented
        return self._content() == other._content()

    @cached_property
    def _hash(self) -> int:
        return hash(self._content())

    def __hash__(self) -> int:
        return self._hash

    def _summary(self) -> str:
        height, width = self.shape
        if not self.has_values:
            return f"{height:,} × {width:,}, {counted(self.edge_count, 'allowed pair')}"
        forbidden = height * width - self.edge_count
        parts = [f"{height:,} × {width:,}", "maximise" if self.maximize else "minimise"]
        if forbidden > self.edge_count:
            parts.append(f"{self.edge_count:,} allowed")
        elif forbidden:
            parts.append(f"{forbidden:,} forbidden")
        return ", ".join(parts)

    def __repr__(self) -> str:
        return f"<Problem: {self._summary()}>"

    def _repr_html_(self) -> str:
        def text(x: int | None, y: int | None) -> str:
            if x is None or y is None:
                return GAP
            value = self.cells.number(x, y)
            if value is None:
                return "·"
            return pretty(value, 10) if self.has_values else TICK

        xs, ys = shown(self.shape[0], 20), shown(self.shape[1], 20)
        head = ["", *(GAP if y is None else str(self.columns[y]) for y in ys)]
        body = [[GAP if x is None else str(self.rows[x]), *(text(x, y) for y in ys)] for x in xs]
        return html_table(self._summary(), head, body, [self.reading] if self.reading else [])


def read_objective(maximize: Any) -> bool:
    if not isinstance(maximize, int | np.bool_ | np.integer) or maximize not in (0, 1):
        raise ProblemError(f"maximize is True or False, not {reprlib.repr(maximize)}.")
    return bool(maximize)


def as_problem(source: Any, maximize: bool | None = None) -> Problem:
    """`source` if it is a problem, else the problem of that raw table.

    A problem keeps its own objective unless `maximize` says otherwise. One with no values has
    no objective to change.
    """
    if hasattr(source, "arcs"):
        raise ProblemError(
            "This takes a table, not a network. Use tv.solve, steps, explore or export."
        )
    if not isinstance(source, Problem):
        return Problem(source, maximize=False if maximize is None else maximize)
    if maximize is None or read_objective(maximize) == source.maximize or not source.has_values:
        return source
    return source._with(maximize=not source.maximize)
