"""Generated matching exercises have the features asked for."""

import networkx as nx
import pytest

import tabourier_viz as tv
from tabourier_viz.practice.generator.matching import MatchingExercises
from tabourier_viz.practice.generator.options import ExerciseOptions


def exercise(*shape, **features):
    return tv.exercise(*shape, algorithm="alternating-paths", **features)


def graph_of(problem):
    graph = nx.Graph()
    graph.add_nodes_from([*problem.rows, *problem.columns])
    for x, line in zip(problem.rows, problem.to_list(), strict=True):
        graph.add_edges_from((x, y) for y, it in zip(problem.columns, line, strict=True) if it)
    return graph


def greedy(problem):
    graph, taken = graph_of(problem), {}
    for x in problem.rows:
        if free := [y for y in graph[x] if y not in taken.values()]:
            taken[x] = free[0]
    return taken


def path_lengths(problem):
    return [len(step.chain) for step in tv.steps(problem) if step.kind == "chain"]


@pytest.mark.parametrize(
    ("shape", "asked", "size", "paths", "longest"),
    [
        ((2,), {}, 2, 1, 3),
        ((2, 10), {}, 2, 1, 3),
        ((10, 2), {}, 2, 1, 3),
        ((5,), {}, 5, 1, 5),
        ((6,), {}, 6, 2, 5),
        ((6, 4), {}, 4, 1, 5),
        ((5,), {"complete": False}, 4, 1, 5),
        ((4, 6), {"complete": False}, 3, 1, 3),
        ((5,), {"chain_length": 7}, 5, 1, 7),
        ((5,), {"augmentations": 2, "chain_length": 3, "fill": 0.4}, 5, 2, 3),
    ],
)
def test_the_features(shape, asked, size, paths, longest):
    problem = exercise(*shape, **asked)
    graph = graph_of(problem)
    assert not problem.has_values
    assert len(nx.max_weight_matching(graph)) == size == len(greedy(problem)) + paths
    assert max(path_lengths(problem)) == longest
    assert not list(nx.isolates(graph))
    if "fill" in asked:
        assert problem.edge_count == 10
    else:
        assert nx.is_connected(graph)


def test_labels():
    problem = exercise(["Ann", "Bo", "Cy"], ["cook", "drive", "mend"])
    assert (problem.rows, problem.columns) == (("Ann", "Bo", "Cy"), ("cook", "drive", "mend"))
    assert len(set(exercise(["Ann", "Ann", "Bo"]).rows)) == 3


@pytest.mark.parametrize(
    ("shape", "asked", "reason"),
    [
        ((11,), {}, "from 2 to 10"),
        ((5,), {"chain_length": 4}, "odd number"),
        ((5,), {"chain_length": 1}, "no augmenting path of one edge"),
        ((5,), {"chain_length": 9, "complete": False}, "at most 7 edges"),
        ((5,), {"augmentations": 3}, "at most 2 to gain"),
        ((5,), {"augmentations": 0}, "from 1 up"),
        ((5,), {"fill": 0.2}, "at least 7 edges"),
        ((5,), {"fill": 1}, "every pair is allowed"),
        ((5,), {"fill": 0.9, "complete": False}, "more than 4 pairs"),
        ((2, 5), {"fill": 0.8}, "only one .* has 6 edges"),
        ((5, 4), {"complete": True}, "cannot all be matched"),
        ((5,), {"maximize": True}, "does not apply"),
    ],
)
def test_refusals(shape, asked, reason):
    with pytest.raises(tv.ProblemError, match=reason):
        exercise(*shape, **asked)


def made(count, *shape):
    return list(MatchingExercises().many(ExerciseOptions(*shape), range(1, count + 1), 3))


@pytest.mark.slow
def test_a_class_gets_different_answers_for_the_same_work():
    problems = made(3)
    assert len({frozenset(list(tv.steps(it))[-1].matching.items()) for it in problems}) == 3
    assert {tuple(path_lengths(it)) for it in problems} == {(5,)}
    assert made(1) == problems[:1]


@pytest.mark.slow
def test_too_few_graphs_for_a_class():
    with pytest.raises(tv.ProblemError, match="only 1 different sheet"):
        made(2, 2)


def test_a_seed_keeps_its_graph():
    """Teachers store seeds, so these must never change."""
    graphs = [
        exercise(5),
        exercise(5, seed=1, complete=False),
        next(MatchingExercises().many(ExerciseOptions(4), [1], 0)),
    ]
    written = [["".join(str(y + 1) for y, _ in row) for row in it.table.edges] for it in graphs]
    assert [*map(" ".join, written)] == ["134 15 24 345 5", "12 1234 25 15 5", "13 1 234 234"]
