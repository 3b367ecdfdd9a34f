"""Generated networks have what was asked for, by networkx's reckoning."""

from itertools import combinations, pairwise

import networkx as nx
import pytest

import tabourier_viz as tv
from tabourier_viz.practice.generator.options import ExerciseOptions
from tabourier_viz.runs.methods import METHODS

FLOW_METHODS = ("augmenting-paths", "shortest-paths", "cycle-cancelling")
SIZES = [(6, 0), *(pytest.param(n, n, marks=pytest.mark.slow) for n in (7, 9, 12))]
SECOND_SHEETS = {
    "augmenting-paths": "sa15 sb6 ab6 ac12 ad6 bc6 ct14 dc8 dt7",
    "shortest-paths": "sb6/2 sa4/4 bd5/4 ab4/6 ac6/8 ad2/5 ct4/1 dc8/1 dt5/8",
    "cycle-cancelling": "sb2/1 sa4/4 bd5/4 ab4/6 ac4/9 ad6/4 ct7/4 dc8/1 dt5/8",
}


def written(network):
    arcs = (f"{it.tail}{it.head}{it.capacity}/{it.cost}" for it in network.arcs)
    return " ".join(arc.removesuffix("/0") for arc in arcs)


def graph_of(network, less=None):
    """With these amounts taken off the capacities."""
    graph = nx.DiGraph()
    for at, (tail, head, capacity, cost) in enumerate(network.arcs):
        graph.add_edge(tail, head, capacity=capacity - (less[at] if less else 0), weight=cost)
    return graph


def least_cost(graph):
    return nx.cost_of_flow(graph, nx.max_flow_min_cost(graph, "s", "t"))


def minimum_cuts(network):
    inner = network.nodes[1:-1]
    sides = [{"s", *it} for size in range(len(inner) + 1) for it in combinations(inner, size)]
    least = min(map(network.cut_capacity, sides))
    return [side for side in sides if network.cut_capacity(side) == least]


def has_one_optimum(network, flows):
    """No other optimum carries more, or less, on any arc."""
    for (tail, head, *_), flow in zip(network.arcs, flows, strict=True):
        for nudge in (1, -1):
            graph = graph_of(network)
            for _, _, arc in graph.edges(data=True):
                arc["weight"] *= 100
            graph[tail][head]["weight"] += nudge
            if nx.max_flow_min_cost(graph, "s", "t")[tail][head] != flow:
                return False
    return True


def taken(network, algorithm, **options):
    run = tv.steps(network, algorithm=algorithm, **options)
    return [step for step in run if step.kind in ("path", "cycle")]


def goes_backward(step):
    return not set(pairwise(step.path)) <= {arc[:2] for arc in step.network.arcs}


@pytest.mark.parametrize("algorithm", FLOW_METHODS)
@pytest.mark.parametrize(("size", "seed"), SIZES)
def test_by_default(algorithm, size, seed):
    network = tv.exercise(size, algorithm=algorithm, seed=seed)
    graph = graph_of(network)
    assert (len(network.nodes), len(network.arcs)) == (size, 2 * size - 3)
    assert nx.is_planar(nx.compose(graph, nx.DiGraph({"t": ["s"]})))
    assert all(type(number) is int and number <= 15 for arc in network.arcs for number in arc[2:])
    assert any(map(goes_backward, taken(network, algorithm)))
    *_, done = tv.steps(network, algorithm=algorithm)
    carrying = [arc for arc, flow in zip(network.arcs, done.flows, strict=True) if flow]
    assert {node for arc in carrying for node in arc[:2]} == set(network.nodes)

    blocking = next(tv.steps(network, algorithm=algorithm, start="blocking"))
    assert 0 < blocking.amount < nx.maximum_flow_value(graph, "s", "t") == done.amount
    assert nx.maximum_flow_value(graph_of(network, blocking.flows), "s", "t") == 0
    if algorithm == "augmenting-paths":
        (cut,) = minimum_cuts(network)
        assert 1 < len(cut) < size - 1
        # After the method's first path, which is also the widest, forward arcs never suffice.
        sent = next(step for step in tv.steps(network) if step.kind == "send")
        assert sent.path == taken(network, algorithm, paths="widest")[0].path
        rest = nx.maximum_flow_value(graph_of(network, sent.flows), "s", "t")
        assert sent.amount + rest < done.amount
    else:
        *_, careless = tv.steps(network, algorithm="augmenting-paths")
        assert careless.cost > done.cost == least_cost(graph)
        assert has_one_optimum(network, done.flows)


@pytest.mark.parametrize(
    ("algorithm", "size", "options"),
    [
        ("augmenting-paths", 6, {"augmentations": 5}),
        ("augmenting-paths", 4, {"augmentations": 1, "start": "blocking"}),
        ("augmenting-paths", 5, {"augmentations": 3, "backward": False}),
        ("shortest-paths", 4, {"augmentations": 3}),
        ("shortest-paths", 6, {"augmentations": 3, "backward": False}),
        ("shortest-paths", 7, {"augmentations": 2, "start": "blocking"}),
        ("cycle-cancelling", 6, {"augmentations": 1}),
    ],
)
def test_features(algorithm, size, options):
    network = tv.exercise(size, algorithm=algorithm, **options)
    steps = taken(network, algorithm, start=options.get("start"))
    assert len(steps) == options["augmentations"]
    assert any(map(goes_backward, steps)) == options.get("backward", True)


@pytest.mark.parametrize("size", [4, 5])
def test_a_network_too_small_for_a_backward_arc_does_without(size):
    network = tv.exercise(size, algorithm="augmenting-paths")
    (cut,) = minimum_cuts(network)
    assert 1 < len(cut) < size - 1
    assert len(taken(network, "augmenting-paths")) == 3


@pytest.mark.slow
@pytest.mark.parametrize(
    ("algorithm", "size", "options"),
    [
        ("augmenting-paths", 6, {"augmentations": 2, "start": "blocking", "seed": 12}),
        ("cycle-cancelling", 4, {"augmentations": 1, "start": "blocking"}),
    ],
)
def test_a_default_gives_way_to_a_rare_request(algorithm, size, options):
    network = tv.exercise(size, algorithm=algorithm, **options)
    steps = taken(network, algorithm, start=options.get("start"))
    assert len(steps) == options["augmentations"]
    assert goes_backward(steps[0])


@pytest.mark.slow
def test_several_optima():
    assert len(minimum_cuts(tv.exercise(6, algorithm="augmenting-paths", unique=False))) > 1
    network = tv.exercise(6, algorithm="shortest-paths", unique=False)
    assert not has_one_optimum(network, tv.solve(network).flows)


def test_labels_change_nothing_else():
    labels = ["Well", 1, 2, 3, 4, "Town"]
    named, plain = (tv.exercise(it, algorithm="shortest-paths") for it in (labels, 6))
    assert (list(named.nodes), named.source, named.sink) == (labels, "Well", "Town")
    assert [arc[2:] for arc in named.arcs] == [arc[2:] for arc in plain.arcs]


@pytest.mark.parametrize("algorithm", FLOW_METHODS)
def test_a_class_gets_different_networks_of_like_difficulty(algorithm):
    def made(count):
        return list(METHODS[algorithm].exercises.many(ExerciseOptions(), range(1, count + 1), 0))

    networks = made(5)
    assert networks[:2] == made(2)
    assert written(networks[1]) == SECOND_SHEETS[algorithm]
    assert len({tuple(sorted(arc[2:] for arc in it.arcs)) for it in networks}) == 5
    assert len({len(taken(it, algorithm)) for it in networks}) == 1
    answers = [(flow.amount, flow.cost) for flow in map(tv.solve, networks)]
    assert all(first != second for first, second in pairwise(answers))


@pytest.mark.parametrize(
    ("algorithm", "size", "options", "message"),
    [
        (
            "augmenting-paths",
            5,
            {"backward": True},
            "fewer than 6 nodes, .* never needs a backward arc",
        ),
        ("augmenting-paths", 6, {"augmentations": 1}, "no flow to take back"),
        ("augmenting-paths", 6, {"augmentations": 0}, "nothing to do"),
        ("augmenting-paths", 6, {"start": "blocking", "backward": False}, "Only a backward arc"),
        ("augmenting-paths", 6, {"start": [1, 0]}, "needs a network of your own"),
        ("augmenting-paths", 6, {"pivots": 2}, "pivots does not apply"),
        ("shortest-paths", 13, {}, "nodes is a whole number from 4 to 12, not 13"),
        ("shortest-paths", list("saat"), {}, "Two nodes are named 'a'"),
        ("shortest-paths", 4, {"augmentations": 40}, "at most 5 augmentations"),
        ("cycle-cancelling", 6, {"backward": False}, "every negative cycle has a backward arc"),
    ],
)
def test_an_impossible_request_is_refused_with_the_reason(algorithm, size, options, message):
    with pytest.raises(tv.ProblemError, match=message):
        tv.exercise(size, algorithm=algorithm, **options)


@pytest.mark.parametrize(
    ("algorithm", "size", "seed", "arcs"),
    [
        ("augmenting-paths", 6, 0, "sa15 sb5 ac12 ad6 ba2 bc2 ct12 dc9 dt7"),
        ("augmenting-paths", 8, 1, "sa12 sb8 ac15 ad5 ba2 bc4 cd2 ce13 de6 df3 ef7 et15 ft7"),
        ("shortest-paths", 6, 0, "sa6/7 sb6/4 ad3/2 ba5/5 bc3/3 bd5/3 cd3/8 ct3/7 dt7/3"),
        (
            "shortest-paths",
            8,
            1,
            "sa5/5 sb6/2 sc2/4 ae6/2 bc6/1 ca2/6 cd4/9 ce6/1 df7/2 dt1/4 ed3/4 et5/3 ft5/7",
        ),
        ("cycle-cancelling", 6, 0, "sa1/6 sb6/4 ad5/7 ba4/4 bc7/7 bd2/2 cd7/2 ct7/5 dt5/2"),
        (
            "cycle-cancelling",
            8,
            1,
            "sa4/7 sb2/3 sc4/6 ae3/6 bc5/1 ca5/8 cd2/3 ce5/3 df5/3 dt4/7 ed2/7 et8/4 ft5/2",
        ),
    ],
)
def test_a_seed_always_gives_the_same_network(algorithm, size, seed, arcs):
    assert written(tv.exercise(size, algorithm=algorithm, seed=seed)) == arcs
