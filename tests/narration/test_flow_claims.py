"""What the flow view says of an assignment's steps, checked by networkx."""

import networkx as nx
import pytest

import tabourier_viz as tv
from tabourier_viz.algorithms.residual import cut_at
from tabourier_viz.narration.flow import in_flow_terms
from tabourier_viz.narration.voice import Voice
from tabourier_viz.runs.table_run import TableRun

TABLES = [
    tv.Problem([[1, 4, 6, 3], [9, 7, 10, 9], [4, 5, 11, 7], [8, 7, 8, 5]]),
    *(
        tv.examples.random(3 + seed % 3, 3 + seed % 4, fill=(1, 0.6, 0.4)[seed % 3], seed=seed)
        for seed in range(60)
    ),
]
SEARCHES = ["tabourier", "algorithm-1", "algorithm-2", "algorithm-3", "parallel"]


def residual(step, rows):
    """Built here from the matching alone, with arcs from s to `rows`."""
    graph, problem = nx.DiGraph(), step.problem
    graph.add_nodes_from("st")
    graph.add_weighted_edges_from(("s", x, 0) for x in rows)
    for y in problem.columns:
        if y not in step.matching.values():
            graph.add_edge(y, "t", weight=0)
        for x in (x for x in problem.rows if problem.value(x, y) is not None):
            if step.matching.get(x) == y:
                graph.add_edge(y, x, weight=-problem.value(x, y))
            else:
                graph.add_edge(x, y, weight=problem.value(x, y))
    return graph


def free_rows(step):
    return [x for x in step.problem.rows if x not in step.matching]


@pytest.mark.parametrize("algorithm", SEARCHES)
def test_each_claim_about_a_chain(algorithm):
    beaten = 0
    for step in (step for table in TABLES for step in runs(table, algorithm)):
        if step.kind != "chain":
            continue
        told = in_flow_terms(step, Voice("en"))
        entered, whole = residual(step, step.roots), residual(step, free_rows(step))
        if step.chain_kind == "saturating":
            assert sum(step.chain_values) == nx.bellman_ford_path_length(entered, "s", "t")
            is_shortest = sum(step.chain_values) == nx.bellman_ford_path_length(whole, "s", "t")
            assert is_shortest or "among those that begin with" in told
            assert ("whole residual graph" in told) == (set(step.roots) == set(free_rows(step)))
            beaten += not is_shortest
        elif step.chain_kind == "truncated":
            assert "cycle through s" in told and sum(step.chain_values) < 0
        else:
            assert not nx.has_path(whole if "maximum" in told else entered, "s", "t"), told
    assert bool(beaten) == (algorithm not in ("algorithm-1", "parallel"))


def runs(table, algorithm):
    try:
        return list(tv.steps(table, algorithm=algorithm))
    except tv.ProblemError:  # it needs a complete assignment
        return []


def test_a_waiting_row_may_have_a_shorter_path():
    step = list(tv.steps(TABLES[0], algorithm="algorithm-2"))[9]
    shortest = nx.bellman_ford_path_length(residual(step, free_rows(step)), "s", "t")
    assert (step.L, shortest) == (7, 5)
    assert f"begin with {step.x0}" in in_flow_terms(step, Voice("en"))


@pytest.mark.parametrize("algorithm", ["tabourier", "algorithm-1", "hungarian"])
def test_the_last_cut_is_a_minimum_cut_a_cover_and_a_hall_set(algorithm):
    for table in TABLES:
        *_, done = tv.steps(table, algorithm=algorithm)
        rows, columns = cut_at(done)
        edges = [(x, y) for x in table.rows for y in table.columns if table.value(x, y) is not None]
        assert columns == {y for x, y in edges if x in rows}
        capacity = len(table.rows) - len(rows) + len(columns)
        assert capacity == done.size
        assert capacity == nx.minimum_cut_value(tv.flow_network(table), "source", "sink")


def test_the_hungarian_lines_are_the_cut_of_the_zeros():
    covers = [step for table in TABLES for step in runs(table, "hungarian") if step.kind == "cover"]
    for step in covers:
        rows, columns = cut_at(step)
        board = TableRun(step.setup).boards(Voice("en")).board(step)
        lines = [
            {label for label, note in notes.items() if note.halo == "covered"}
            for notes in (board.notes_x, board.notes_y)
        ]
        assert lines == [set(step.table.rows) - rows, columns]
        assert sum(map(len, lines)) == step.size
    assert len(covers) > 20
