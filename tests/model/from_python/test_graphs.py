from fractions import Fraction

import networkx as nx
import pytest

from tabourier_viz.errors import ProblemError
from tabourier_viz.model.problem import Problem
from tabourier_viz.solver import solve

NAMED = Problem([[4, 0.1], [None, 2]], rows=["Ann", "Bob"], columns="ab")
EDGES = [("Ann", "a", 4), ("Ann", "b", 0.1), ("Bob", "b", 2)]


def graph(edges=EDGES, kind=nx.Graph, weight="weight"):
    built = kind()
    built.add_weighted_edges_from(edges, weight=weight)
    return built


def test_the_rows_are_found_in_each_way():
    assert Problem.from_networkx(graph(), {"Bob", "Ann"}) == NAMED
    assert Problem.from_networkx(graph(), ["b", "a"]).to_list() == [
        [NAMED.value("Ann", "b"), 2],
        [4, None],
    ]
    assert Problem(graph()) == NAMED
    assert Problem(graph([*EDGES, ("Cy", "c", 1)], nx.DiGraph)).rows == ("Ann", "Bob", "Cy")
    marked = graph()
    nx.set_node_attributes(marked, {"Ann": 1, "Bob": 1, "a": 0, "b": 0}, "bipartite")
    assert Problem(marked).rows == ("a", "b")
    assert Problem(nx.Graph()).shape == (0, 0)


def test_weights_come_from_the_named_attribute_or_are_one():
    assert Problem.from_networkx(graph(weight="cost"), weight="cost") == NAMED
    assert Problem.from_networkx(graph(), weight=None).to_list() == [[1, 1], [None, 1]]
    assert solve(nx.complete_bipartite_graph(2, 3)).value == 2


@pytest.mark.parametrize("columns", ["pqr", "cba"])
def test_a_problem_comes_back_from_its_graph(columns):
    problem = Problem([[1, None, 0.3], [None] * 3, [0, None, 2]], rows="abc", columns=columns)
    assert problem.to_networkx().number_of_nodes() == 6
    assert Problem.from_networkx(problem.to_networkx()) == problem


def test_a_solution_is_a_matching_of_the_problems_graph():
    matched = solve(NAMED).to_networkx()
    assert list(matched.edges(data="weight")) == [("Ann", "a", 4), ("Bob", "b", 2)]
    assert nx.is_perfect_matching(NAMED.to_networkx(), set(matched.edges))


def half_marked():
    marked = graph()
    marked.nodes["Ann"]["bipartite"] = 0
    return marked


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ((graph([*EDGES, ("Cy", "c", 1)]),), "not connected.*top_nodes"),
        ((graph([*EDGES, ("Ann", "Bob", 1)]), ["Ann", "Bob"]), "'Ann' – 'Bob' joins two rows"),
        ((nx.cycle_graph(3),), "joins two columns"),
        ((graph(), ["Zoe"]), "'Zoe', which is not a node"),
        ((graph(weight="cost"),), r"no 'weight' attribute \(it has 'cost'\)"),
        ((graph(EDGES * 2, nx.MultiGraph),), "row Ann, column a is given twice"),
        ((graph([("Ann", "a", "far")]),), "row Ann, column a is the text 'far'"),
        ((half_marked(),), "'a' has no 'bipartite' attribute"),
        (([[1]],), "not a networkx graph"),
    ],
)
def test_a_doubtful_graph_is_refused(arguments, message):
    with pytest.raises(ProblemError, match=message):
        Problem.from_networkx(*arguments)


def test_networkx_can_match_and_write_a_table_of_decimals(tmp_path):
    problem = Problem([[0.1, Fraction(1, 3)], [2, Fraction(10**20 + 1, 10**20)]])
    graph = problem.to_networkx()
    assert nx.bipartite.minimum_weight_full_matching(graph)["x1"] == "y1"
    nx.write_graphml(graph, tmp_path / "g.graphml")
    assert Problem.from_networkx(nx.read_graphml(tmp_path / "g.graphml")) == problem
    graph["x1"]["y2"]["weight"] = 5
    assert Problem.from_networkx(graph).value("x1", "y2") == 5
