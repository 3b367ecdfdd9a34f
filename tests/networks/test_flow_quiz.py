"""The quiz on a largest flow, against networkx and against every cut."""

import random
from functools import cache
from itertools import pairwise, permutations

import networkx as nx
import pytest

import tabourier_viz as tv
from tabourier_viz.runs.methods import METHODS
from tests.teaching.grading import right_numbers, right_sets, subsets
from tests.teaching.quizzes import ask


def network(seed):
    rng = random.Random(seed)
    arcs = [(a, b, rng.randint(1, 4)) for a, b in permutations("sabct", 2) if rng.random() < 0.45]
    return tv.Network([("s", "a", 3), ("c", "t", 3), *arcs])


@cache
def seeded(topic=None):
    if topic:
        return [question for question in seeded() if question.topic == topic]
    networks = [
        tv.examples.flow_taken_back(),
        tv.examples.transportation(),
        *map(network, range(80)),
    ]
    return [it for each in networks for it in ask(each, "augmenting-paths", language="fr")]


def residual(step):
    graph = nx.DiGraph()
    graph.add_nodes_from(step.network.nodes)
    for arc, flow in zip(step.network.arcs, step.flows, strict=True):
        graph.add_edges_from([arc[:2]] * (flow != arc.capacity) + [arc[1::-1]] * (flow > 0))
    return graph


def capacity(network, inside):
    leaving = [
        arc.capacity for arc in network.arcs if arc.tail in inside and arc.head not in inside
    ]
    return float("inf") if None in leaving else sum(leaving)


def test_every_augmenting_path_is_right_and_no_other():
    for question in seeded("path"):
        (field,), nodes = question.fields, question.shown.network.nodes
        keys = {option.label: option.key for option in field.options}
        right = set()
        for walk in (it for size in range(1, 6) for it in permutations(nodes, size)):
            back = [keys[node] for node in reversed(walk)]
            looked_up = [f"end {back[0]}", *map(" ".join, pairwise(back)), f"start {back[-1]}"]
            if all(field.verdicts.get(each, field.otherwise).right for each in looked_up):
                right.add(walk)
        paths = set(map(tuple, nx.all_simple_paths(residual(question.shown), "s", "t")))
        assert right == {path for path in paths if len(path) < 6}
        assert field.verdicts["end "].right == (not paths)
        assert not (question.shown.path or question.shown.marks or question.shown.cut)


def test_the_bottleneck_and_the_flows_are_those_of_the_next_step():
    for asked, sending in zip(seeded("bottleneck"), seeded("send"), strict=True):
        before, after = sending.shown, sending.step
        assert right_numbers(asked.fields[0]) == {str(after.amount - before.amount)}
        changed = [
            (f"{arc.tail}\u00a0→\u00a0{arc.head}", str(new))
            for arc, old, new in zip(after.network.arcs, before.flows, after.flows, strict=True)
            if old != new
        ]
        assert sorted((it.label, *right_numbers(it)) for it in sending.fields) == sorted(changed)


def test_every_minimum_cut_is_right_and_no_other():
    ties = 0
    for question in seeded("cut"):
        given = question.step.network
        cuts = [it for it in subsets(given.nodes) if "s" in it and "t" not in it]
        least = min(capacity(given, cut) for cut in cuts)
        assert right_sets(question.fields[0]) == [it for it in cuts if capacity(given, it) == least]
        ties += len(right_sets(question.fields[0])) > 1
    assert ties > 5
    for question in seeded("capacity"):
        inside = question.prompt.partition("{")[2].partition("}")[0].split(", ")
        assert right_numbers(question.fields[0]) == {str(capacity(question.step.network, inside))}


def test_every_usual_mistake_can_be_made():
    named = {it.mistake for q in seeded() for field in q.fields for it in field.verdicts.values()}
    assert named == {None, *METHODS["augmenting-paths"].quiz.mistakes}


def test_several_sources_are_quizzed_from_a_given_flow_and_with_listed_paths():
    arcs = [("a", "c", 4), ("b", "c", 3), ("b", "d", 2), ("c", "z", 5), ("d", "z", 4)]
    network = tv.Network(arcs, ["a", "b"], "z")
    quiz = tv.quiz(network, start={("b", "c"): 3, ("c", "z"): 3}, paths=[["a", "c", "z"]])
    assert quiz.steps[0].flows == (0, 3, 0, 3, 0) and quiz.steps[1].path == ("s", "a", "c", "z")
    assert (quiz.steps[-1].amount, quiz.steps[-1].cut) == (7, {"a", "b", "c"})


def test_a_large_network_is_refused():
    with pytest.raises(tv.ProblemError, match="up to 12 nodes"):
        tv.quiz(tv.Network([(at, at + 1, 1) for at in range(12)], source=0, sink=12))
