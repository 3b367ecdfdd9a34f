"""Supplies, lower bounds, several sources and sinks, undirected edges and loops."""

import pickle
import re
from collections import Counter
from fractions import Fraction
from itertools import combinations

import networkx as nx
import pytest

import tabourier_viz as tv
from tabourier_viz.solver import flow as flow_solver
from tests.networks.samples import general, optimum_of
from tests.support import NETWORK_METHODS

SEEDED = [(network, optimum_of(network)) for network in map(general, range(168))]
SOLVABLE = [(network, best) for network, best in SEEDED if best]
ARCS = [("a", "b", 4, 1), ("b", "d", 9, 1), ("a", "d", 9, 3)]


def assert_is_flow(network, flows):
    net_out = Counter()
    for arc, low, flow in zip(network.arcs, network.lower, flows, strict=True):
        carried = flow if network.directed else abs(flow)
        assert low <= carried and (arc.capacity is None or carried <= arc.capacity)
        net_out[arc.tail] += flow
        net_out[arc.head] -= flow
    for node in set(network.nodes) - {*network.sources, *network.sinks}:
        assert net_out[node] == (network.supplies or {}).get(node, 0)


def assert_is_optimal(result, network, best, *, at_least_cost=True):
    value, cost = best
    assert_is_flow(network, result.flows)
    assert result.cost == sum(
        abs(f) * it.cost for it, f in zip(network.arcs, result.flows, strict=True)
    )
    if at_least_cost:
        assert result.cost == pytest.approx(cost)
    if value is None:
        assert not result.cut
    else:
        assert result.amount == pytest.approx(value)
        assert set(network.sources) <= result.cut and not result.cut & set(network.sinks)
        assert network.cut_capacity(result.cut) == result.amount


def test_the_samples_have_every_feature_and_some_have_no_answer():
    features = Counter()
    for network, _ in SOLVABLE:
        features[network.supplies is not None, any(network.lower), network.directed] += 1
        features["several"] += len(network.sources) > 1 or len(network.sinks) > 1
        features["negative loop"] += any(it.tail == it.head and it.cost < 0 for it in network.arcs)
    assert len(features) == 8 and min(features.values()) >= 5
    assert len(SEEDED) - len(SOLVABLE) >= 8


@pytest.mark.parametrize("always_simplex", [500, 0])
def test_solve_agrees_with_a_linear_program(always_simplex, monkeypatch):
    monkeypatch.setattr(flow_solver, "_ALWAYS_SIMPLEX", always_simplex)
    for network, best in SOLVABLE:
        flow = tv.solve(network)
        assert_is_optimal(flow, network, best)
        assert list(flow.prices) == list(network.nodes)
        for arc, low, carried in zip(network.arcs, network.lower, flow.flows, strict=True):
            if network.directed:
                reduced = arc.cost + flow.prices[arc.tail] - flow.prices[arc.head]
                assert (reduced <= 0 or carried == low) and (
                    reduced >= 0 or carried == arc.capacity
                )
        assert pickle.loads(pickle.dumps(flow)) == flow


@pytest.mark.parametrize("algorithm", [None, *NETWORK_METHODS])
def test_each_method_ends_where_a_linear_program_does(algorithm):
    ended = 0
    for network, best in SOLVABLE:
        try:
            steps = list(tv.steps(network, algorithm=algorithm))
        except tv.ProblemError as error:
            assert algorithm == "shortest-paths" and "allows no negative cycle" in str(error)
            continue
        ended += 1
        assert not steps[-1].stopped_short and set(steps[-1].marks) <= set(network.nodes)
        assert_is_optimal(steps[-1], network, best, at_least_cost=algorithm != "augmenting-paths")
        if network.supplies is None:
            for step in steps:
                assert_is_flow(network, step.flows)
    assert ended > 120


def test_with_no_answer_the_error_names_a_cut_that_is_truly_at_fault():
    for network in (network for network, best in SEEDED if not best):
        for call in (tv.solve, tv.steps):
            with pytest.raises(tv.ProblemError, match=r"cannot be met|is unbounded") as error:
                call(network)
            if found := re.search(r"\{(.*)\} must send out ([\d.]+)", str(error.value)):
                nodes = found[1].split(", ")
                supply = sum((network.supplies or {}).get(node, 0) for node in nodes)
                bounded = zip(network.arcs, network.lower, strict=True)
                pushed = sum(
                    low for it, low in bounded if it.head in nodes and it.tail not in nodes
                )
                assert Fraction(found[2]) == supply + pushed
                assert network.cut_capacity(nodes) < supply


def test_a_lower_bound_that_exceeds_a_demand_is_explained():
    network = tv.Network([("a", "b", 9)], supplies={"a": 1, "b": -1}, lower=[3])
    with pytest.raises(tv.ProblemError, match="push 3 in, and their net demand is 1"):
        tv.solve(network)


def test_the_least_cut_capacity_is_the_maximum_flow():
    for network, (value, _) in SOLVABLE:
        if value is not None:
            inner = [it for it in network.nodes if it not in (*network.sources, *network.sinks)]
            sides = (it for size in range(len(inner) + 1) for it in combinations(inner, size))
            capacities = {network.cut_capacity({*network.sources, *side}) for side in sides}
            assert min(capacities - {None}) == pytest.approx(value)


def test_an_undirected_edge_has_one_residual_capacity_each_way():
    edges = [("s", "a", 2), ("a", "b", 1), ("b", "t", 1), ("s", "c", 9), ("c", "d", 9)]
    edges += [("d", "b", 9), ("a", "e", 9), ("e", "f", 9), ("f", "t", 1), ("f", "t", 9)]
    steps = list(tv.steps(tv.Network([("s", "a", 1), *edges[1:]], directed=False)))
    paths = [(step.path, step.bottleneck) for step in steps if step.kind == "path"]
    assert paths[0] == (tuple("sabt"), 1)
    assert steps[-1].flows[1] == -1 and steps[-1].amount == 3


def test_a_network_keeps_what_it_was_given():
    network = tv.Network(ARCS, supplies={"a": 5, "d": -5}, lower={("a", "d"): 2})
    assert (network.source, network.sink, network.lower) == (None, None, (0, 0, 2))
    assert network.arcs == tuple(ARCS) and network.supplies == {"a": 5, "d": -5}
    assert repr(network) == "<Network: 3 nodes, 3 arcs, with supplies>"
    several = tv.Network(ARCS, ["a", "b"], "d")
    assert (several.source, several.sink, several.supplies) == (["a", "b"], "d", None)
    assert tv.Network([((0, 0), (0, 1), 2)], (0, 0), (0, 1)).source == (0, 0)
    for each in (network, several):
        tv.solve(each)
        assert pickle.loads(pickle.dumps(each)) == each != tv.Network(ARCS, "a", "d")


def test_added_ends_take_names_that_are_free():
    network = tv.Network([("s", "t", 3)], supplies={"s": 2, "t": -2})
    assert next(it.path for it in tv.steps(network) if it.path) == ("s′", "s", "t", "t′")


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"supplies": {"a": 5, "d": 5}}, "supplies exceed the demands by 10"),
        ({"supplies": [5, -5]}, "supplies is a dict"),
        ({"supplies": {"a": "5"}}, "The supply of a is '5'"),
        ({"supplies": {}, "source": "a"}, "has no source or sink"),
        ({"supplies": {}, "lower": [1]}, "lower has 1 number for 3 arcs"),
        ({"supplies": {}, "lower": {("d", "a"): 1}}, r"lower names \('d', 'a'\)"),
        ({"supplies": {}, "lower": [5, 0, 0]}, "a → b has the lower bound 5"),
        ({"supplies": {}, "lower": [1, 0, 0], "directed": False}, "a – b has a lower bound"),
        ({"source": ["a", "d"], "sink": "d"}, "are both 'd'"),
        ({"source": ["a", "z"], "sink": "d"}, "No arc touches the source 'z'"),
        ({"source": [], "sink": "d"}, "source is an empty list"),
    ],
)
def test_a_bad_option_is_explained(options, message):
    with pytest.raises(tv.ProblemError, match=message):
        tv.Network(ARCS, **options)


def test_from_networkx_follows_its_conventions():
    for seed in range(30):
        graph = nx.gnp_random_graph(6, 0.6, seed, directed=True)
        graph.add_edge(2, 2, weight=-1, capacity=3)
        nx.set_node_attributes(graph, {0: -4, 1: 1, 5: 3}, "demand")
        for tail, head, data in graph.edges(data=True):
            data.setdefault("weight", (tail * 7 + head * seed) % 5)
            if seed % 2 and tail != head:
                data["capacity"] = 2
        try:
            cost = nx.min_cost_flow_cost(graph)
        except nx.NetworkXUnfeasible:
            with pytest.raises(tv.ProblemError, match="supplies cannot be met"):
                tv.solve(tv.Network.from_networkx(graph))
        else:
            assert tv.solve(tv.Network.from_networkx(graph)).cost == cost


def test_from_networkx_with_no_capacities_undirected_edges_and_odd_positions():
    graph = nx.Graph([("a", "b", {"weight": 2})])
    nx.set_node_attributes(graph, {"a": 3, "b": -3}, "demand")
    nx.set_node_attributes(graph, {"a": "0,1!", "b": (2, 3, 4)}, "pos")
    assert tv.solve(tv.Network.from_networkx(graph)).flows == (0, 3)
    assert tv.solve(tv.Network.from_networkx(graph, directed=False)).flows == (-3,)
    with pytest.raises(tv.ProblemError, match="demand=None"):
        tv.Network.from_networkx(graph, "a", "b")
    network = tv.Network.from_networkx(graph, "a", "b", "weight", demand=None, directed=False)
    positions = {"a": (0, 1), "b": (2, 3)}
    assert network == tv.Network([("a", "b", 2)], "a", "b", directed=False, positions=positions)


def test_the_quiz_on_maximum_flow_takes_a_general_network():
    for network in (
        tv.Network(ARCS, supplies={"a": 5, "d": -5}, lower=[1, 0, 0]),
        tv.Network(ARCS, ["a", "b"], "d", directed=False),
        tv.Network(ARCS, "a", "d", lower=[1, 0, 0]),
    ):
        assert list(tv.quiz(network, algorithm="augmenting-paths").score) == ["path", "send", "cut"]


def test_an_edit_in_the_workbench_keeps_supplies_and_lower_bounds():
    bench = tv.explore()
    bench.problem = tv.Network(ARCS, supplies={"a": 5, "d": -5}, lower=[0, 0, 2])
    bench._answer(bench, {"action": "edit", "values": ["type_on_arc", 0, "cost", "7"]}, [])
    assert bench.problem.arcs == (("a", "b", 4, 7), *ARCS[1:])
    assert (bench.problem.supplies, bench.problem.lower) == ({"a": 5, "d": -5}, (0, 0, 2))
