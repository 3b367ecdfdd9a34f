"""A step as a flow: a source feeds the rows, the columns drain to a sink, every capacity is 1."""

from typing import TYPE_CHECKING, Any

from ..model.problem import as_problem
from ..model.table import Label, Table
from .step import Step

if TYPE_CHECKING:
    from networkx import DiGraph

SOURCE, SINK = "source", "sink"


def flow_network(problem: Any, *, maximize: bool | None = None) -> "DiGraph":
    """The network whose maximum flow of least cost is the best matching.

    Its nodes are "source", ("x", row), ("y", column) and "sink". Each arc has `capacity` 1 and
    a `weight`: the cell's value, negated when maximising, since flows minimise.
    """
    table = as_problem(problem, maximize).table
    return _arcs(table, {}, table.rows)


def residual_graph(step: Step, *, complete: bool = False) -> "DiGraph":
    """Where one more unit can go at this step, with nodes and weights as in `flow_network`.

    An edge of W is reversed and its weight negated. During a search the source feeds only the
    rows that the search starts from, so the final marks are the distances from the source.

    No path from source to sink uses an arc into the source or out of the sink, so those are left
    out unless `complete`, which also feeds every free row. The complete graph has no negative
    cycle exactly when W is the best matching of its size.
    """
    matching = step.matching
    free = tuple(x for x in step.table.rows if x not in matching)
    graph = _arcs(step.table, dict(matching), free if complete else open_rows(step))
    if complete:
        graph.add_edges_from(((("x", x), SOURCE) for x in matching), capacity=1, weight=0)
        graph.add_edges_from(((SINK, ("y", y)) for y in matching.values()), capacity=1, weight=0)
    return graph


def is_searching(step: Step) -> bool:
    """Whether a search is under way. Its inversion comes after it."""
    return bool(step.roots) and step.kind != "invert"


def open_rows(step: Step) -> tuple[Label, ...]:
    """The rows that the source feeds: the roots during a search, else every free row."""
    if is_searching(step):
        return step.roots
    matching = step.matching
    return tuple(x for x in step.table.rows if x not in matching)


def _arcs(table: Table, matching: dict[Label, Label], fed: tuple[Label, ...]) -> "DiGraph":
    import networkx as nx

    graph = nx.DiGraph()
    graph.add_nodes_from([SOURCE, *(("x", x) for x in table.rows)])
    graph.add_nodes_from([*(("y", y) for y in table.columns), SINK])
    graph.add_edges_from(((SOURCE, ("x", x)) for x in fed), capacity=1, weight=0)
    for x, edges in zip(table.rows, table.edges, strict=True):
        for at, weight in edges:
            y, cost = table.columns[at], table.number(-weight if table.maximize else weight)
            if x in matching and matching[x] == y:
                graph.add_edge(("y", y), ("x", x), capacity=1, weight=-cost)
            else:
                graph.add_edge(("x", x), ("y", y), capacity=1, weight=cost)
    taken = set(matching.values())
    free = (y for y in table.columns if y not in taken)
    graph.add_edges_from(((("y", y), SINK) for y in free), capacity=1, weight=0)
    return graph
