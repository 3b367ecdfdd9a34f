"""All that the quiz on maximum flow claims, against networkx and against every cut."""

import random
import re
from fractions import Fraction
from functools import cached_property
from itertools import pairwise, permutations
from math import inf

import networkx as nx

import tabourier_viz as tv
from tabourier_viz.model.network import standard_form
from tabourier_viz.narration.phrasebook import phrases
from tests.networks.samples import general, optimum_of
from tests.phrases.claims import Claims, recording
from tests.phrases.reading import as_terms, checker, numbers_in, prefixed
from tests.phrases.sitting import sit
from tests.teaching.grading import subsets
from tests.teaching.quizzes import ask

claims = Claims("quiz_flows")
check, check_advice = checker(claims, "quiz.flow."), checker(claims, "quiz.")
claims.claim_nothing(prefixed("quiz.skill.", "path send cut"))
claims.claim_nothing(prefixed("quiz.flow.noun.", "path cycle"))
claims.claim_nothing(
    prefixed(
        "quiz.flow.",
        "path.title path.nothing bottleneck.title send.title send.hint capacity.title cut.title",
    )
)


class Carrying:
    """An arc, with its flow."""

    def __init__(self, arc, flow, lower):
        self.tail, self.head, self.flow, self.lower = arc.tail, arc.head, flow, lower
        self.cost = arc.cost
        self.capacity = inf if arc.capacity is None else arc.capacity
        self.name = f"{arc.tail}\u00a0→\u00a0{arc.head}"

    def residual(self, forwards):
        return self.capacity - self.flow if forwards else self.flow - self.lower


class Facts:
    """What follows from the picture beside a question: the flow, and the path if there is one."""

    sign = 1

    def __init__(self, question):
        shown, self.network = question.shown, standard_form(question.shown.network)
        self.s, self.t = self.network.source, self.network.sink
        self.arcs = list(map(Carrying, self.network.arcs, shown.state.flows, self.network.lower))
        self.path = [
            (self.arcs[residual_arc.arc_index], residual_arc.forwards)
            for residual_arc in shown.state.path
        ]
        self.residuals = [arc.residual(forwards) for arc, forwards in self.path]
        self.value = self.net_flow({self.s})
        self.numbers = {it for arc in self.arcs for it in (arc.flow, arc.capacity)} - {inf}
        if question.topic == "capacity":
            self.asked = set(re.search("{(.*)}", question.prompt)[1].split(", "))

    def graph(self, *, backwards=True):
        graph = nx.DiGraph()
        graph.add_nodes_from(self.network.nodes)
        for arc in self.arcs:  # in order, for depth-first search
            if arc.flow < arc.capacity:
                graph.add_edge(arc.tail, arc.head)
            if backwards and arc.flow > arc.lower:
                graph.add_edge(arc.head, arc.tail)
        return graph

    def width(self, path):
        def widest(ends):
            along = [it.residual(True) for it in self.arcs if (it.tail, it.head) == ends]
            return max(along + [it.flow for it in self.arcs if (it.head, it.tail) == ends])

        return min(map(widest, pairwise(path)))

    @cached_property
    def paths(self):
        return list(nx.all_simple_paths(self.graph(), self.s, self.t))

    def named(self, name):
        """Parallel arcs share a name."""
        return [arc for arc in self.arcs if arc.name == name]

    def on_path(self, name, *, forwards):
        (found,) = [arc for arc, way in self.path if (arc.name, way) == (name, forwards)]
        return found

    def leaving(self, cut):
        return [arc for arc in self.arcs if arc.tail in cut and arc.head not in cut]

    def entering(self, cut):
        return [arc for arc in self.arcs if arc.head in cut and arc.tail not in cut]

    def capacity(self, cut):
        forced = sum(arc.lower for arc in self.entering(cut))
        return sum(arc.capacity for arc in self.leaving(cut)) - forced

    def net_flow(self, cut):
        return sum(it.flow for it in self.leaving(cut)) - sum(it.flow for it in self.entering(cut))

    @cached_property
    def cuts(self):
        return [it for it in subsets(self.network.nodes) if self.s in it and self.t not in it]

    @cached_property
    def minimum_cuts(self):
        least = min(map(self.capacity, self.cuts))
        return [cut for cut in self.cuts if self.capacity(cut) == least]

    def __str__(self):
        return str([(arc.tail, arc.head, arc.flow, arc.capacity) for arc in self.arcs])


def from_source(at):
    """The student's path, which may have been traced in either direction; or their cycle."""
    if at.field.kind == "cycle":
        return at.given
    return at.given if at.given[0] == at.facts.s else at.given[::-1]


# The path


@check("path.ask")
def _(at, s, t):
    assert (s, t) == (at.facts.s, at.facts.t)


@check("path.hint")
def _(at):
    assert at.walk_through() in (at.facts.paths or [[]])


@check("path.hint_more")
def _(at, s, t):
    assert (t in nx.descendants(at.facts.graph(), s)) == bool(at.walk_through())


@check("path.is")
def _(at, route):
    assert route.split(" → ") in at.facts.paths


@check("path.is_none")
def _(at):
    assert not at.facts.paths


@check("path.no_arc")
def _(at):
    joined = [{arc.tail, arc.head} for arc in at.facts.arcs]
    assert any(set(pair) not in joined for pair in pairwise(at.given))


@check("path.ends")
def _(at, s, t):
    assert (s, t) == (at.facts.s, at.facts.t) and {at.given[0], at.given[-1]} != {s, t}


@check("path.empty")
def _(at, arc):
    arcs = at.facts.named(arc)
    assert (arcs[0].head, arcs[0].tail) in pairwise(from_source(at))
    assert not any(it.residual(False) for it in arcs) and any(it.flow == 0 for it in arcs)


@check("path.lowest")
def _(at, arc):
    arcs = at.facts.named(arc)
    assert (arcs[0].head, arcs[0].tail) in pairwise(from_source(at))
    assert not any(it.residual(False) for it in arcs) and any(it.lower for it in arcs)


@check("must_keep")
def _(at, arc, given, bound):
    assert any((it.flow, it.lower) == (given, bound) for it in at.facts.named(arc)) and bound > 0


@check("path.full")
def _(at, arc):
    arcs = at.facts.named(arc)
    assert (arcs[0].tail, arcs[0].head) in pairwise(from_source(at))
    assert all(it.flow == it.capacity for it in arcs)


@check("path.exists")
def _(at):
    assert at.given == [] and at.facts.paths


@check("path.backwards")
@check_advice("mistake.forgot_backward", "remedy.forgot_backward")
def _(at):
    facts = at.facts
    assert at.given == [] and facts.paths
    assert not nx.has_path(facts.graph(backwards=False), facts.s, facts.t)


def both_right(at):
    """The path that the quiz continues with."""
    paths, followed = at.facts.paths, at.walk_through()
    assert from_source(at) in paths and followed in paths and from_source(at) != followed
    return followed


@check("path.tie.fewest-arcs")
def _(at):
    assert len(both_right(at)) == min(map(len, at.facts.paths))  # as breadth-first search gives


@check("path.tie.widest")
def _(at):
    assert at.facts.width(both_right(at)) == max(map(at.facts.width, at.facts.paths))


@check("path.tie.depth-first")
def _(at):
    tree = nx.dfs_tree(at.facts.graph(), at.facts.s)
    assert both_right(at) == nx.shortest_path(tree, at.facts.s, at.facts.t)


@check("path.tie.listed")
def _(at):
    own = [node for node in both_right(at) if node not in at.facts.network.added]
    assert tuple(own) == at.question.step.setup.paths[at.question.step.search - 1]


# The bottleneck, and the new flows


@check("bottleneck.ask")
def assert_is_the_path(at, route):
    drawn = [(it.tail, it.head) if along else (it.head, it.tail) for it, along in at.facts.path]
    assert list(pairwise(route.split(" → "))) == drawn


@check("bottleneck.hint", "bottleneck.hint_more.lower")
@check_advice("remedy.capacity_for_room")
def _(at):
    assert at.accepted() == [min(at.facts.residuals)]


@check("bottleneck.hint_more")
def _(at):
    assert at.accepted() == [min(at.facts.residuals)] and not any(at.facts.network.lower)


@check("bottleneck.is")
def _(at, capacities, amount):
    listed = numbers_in(capacities) if isinstance(capacities, str) else [capacities]
    assert listed == at.facts.residuals and amount == min(listed)


@check("bottleneck.wider")
def _(at, given):
    assert given in at.facts.residuals and min(at.facts.residuals) < given


@check("bottleneck.capacity")
def _(at, arc, given):
    found = at.facts.on_path(arc, forwards=True)
    assert given == found.capacity and found.flow > 0


@check("bottleneck.backwards")
def _(at, arc, given):
    found = at.facts.on_path(arc, forwards=False)
    assert given == found.capacity > found.residual(False)


@check_advice("mistake.capacity_for_room")
def _(at):
    assert any(at.given == it.capacity != it.residual(along) for it, along in at.facts.path)


@check("bottleneck.other")
def _(at, given):
    assert given not in at.facts.residuals


def arc_in(label):
    """A cost may follow the arc's name."""
    return label.partition(" (")[0]


def flows_after(facts):
    amount = min(facts.residuals)
    return [arc.flow + amount if forwards else arc.flow - amount for arc, forwards in facts.path]


@check("send.ask")
def _(at, amount, route):
    assert_is_the_path(at, route)
    assert_is_sent(at, amount)


@check("send.hint_more")
def assert_is_sent(at, amount):
    assert amount == min(at.facts.residuals)
    assert at.accepted()[: len(at.facts.path)] == flows_after(at.facts)


@check("send.is")
def _(at, flows):
    assert [numbers_in(it)[-1] for it in flows] == flows_after(at.facts)
    labels = [it.partition(":")[0].strip() for it in flows]
    assert list(map(arc_in, labels)) == [it.name for it, _ in at.facts.path]
    assert len(set(labels)) == len(labels)


@check("send.forwards")
def _(at, arc, amount, old):
    found = at.facts.on_path(arc, forwards=True)
    assert arc == arc_in(at.field.label) and old == found.flow
    assert amount == min(at.facts.residuals) and at.given != old + amount


@check("send.backwards")
def _(at, arc, amount, old):
    found = at.facts.on_path(arc, forwards=False)
    assert arc == arc_in(at.field.label) and old == found.flow
    assert amount == min(at.facts.residuals) and at.given != old - amount


@check_advice("mistake.added_backwards", "remedy.added_backwards")
def _(at):
    found = at.facts.on_path(arc_in(at.field.label), forwards=False)
    assert at.given == found.flow + min(at.facts.residuals)


# The cuts


@check("capacity.ask")
def _(at, S):
    facts = at.facts
    assert S not in facts.network.nodes and facts.asked in facts.cuts
    assert facts.value <= min(map(facts.capacity, facts.cuts))


@check("capacity.hint")
@check_advice("remedy.counted_entering")
def _(at):
    assert at.accepted() == [at.facts.capacity(at.facts.asked)]


@check("capacity.hint_more")
def _(at, arcs):
    assert arcs == [arc.name for arc in at.facts.leaving(at.facts.asked)]


@check("capacity.is")
def _(at, arcs, sum):
    leaving = at.facts.leaving(at.facts.asked)
    assert (arcs, as_terms(sum)) == ([it.name for it in leaving], [it.capacity for it in leaving])


@check("capacity.entering")
def _(at, arcs):
    assert arcs and arcs == [arc.name for arc in at.facts.entering(at.facts.asked)]


@check_advice("mistake.counted_entering")
def _(at):
    entering = sum(arc.capacity for arc in at.facts.entering(at.facts.asked))
    assert abs(at.given - at.facts.capacity(at.facts.asked)) == entering > 0


@check("capacity.flow")
def _(at, given):
    facts = at.facts
    assert given == facts.value == facts.net_flow(facts.asked) != facts.capacity(facts.asked)


@check("capacity.other")
def _(at, given):
    assert given != at.facts.capacity(at.facts.asked)


@check("cut.ask", "cut.ask.lower")
def _(at, S):
    facts = at.facts
    assert S not in facts.network.nodes and facts.value == facts.capacity(facts.minimum_cuts[0])


@check("cut.hint")
def _(at):
    facts = at.facts
    for cut in facts.cuts:
        are_full = all(arc.flow == arc.capacity for arc in facts.leaving(cut))
        are_empty = not any(arc.flow for arc in facts.entering(cut))
        assert (are_full and are_empty) == (cut in facts.minimum_cuts)


@check("cut.hint.lower")
def _(at):
    facts = at.facts
    for cut in facts.cuts:
        are_full = all(arc.flow == arc.capacity for arc in facts.leaving(cut))
        are_lowest = all(arc.flow == arc.lower for arc in facts.entering(cut))
        assert (are_full and are_lowest) == (cut in facts.minimum_cuts)


@check("cut.hint_more")
def _(at, s):
    assert {s, *nx.descendants(at.facts.graph(), s)} == set(at.walk_through())


@check("cut.is")
def _(at, S, nodes):
    assert S not in at.facts.network.nodes and set(nodes.split(", ")) in at.facts.minimum_cuts


@check("cut.ends")
def _(at, s, t):
    assert (s, t) == (at.facts.s, at.facts.t) and at.given not in at.facts.cuts


@check("cut.not_full", "cut.not_full.lower")
def _(at, arc):
    facts = at.facts
    assert any(it.name == arc and it.flow < it.capacity for it in facts.leaving(at.given))
    assert at.given in facts.cuts and facts.capacity(at.given) > facts.value


@check("cut.enters")
def _(at, arc):
    facts = at.facts
    assert any(it.name == arc and it.flow for it in facts.entering(at.given))
    assert facts.capacity(at.given) >= sum(it.flow for it in facts.leaving(at.given)) > facts.value


@check("cut.enters.lower")
def _(at, arc):
    assert any(it.name == arc and it.flow > it.lower for it in at.facts.entering(at.given))


@check("cut.tie")
def _(at):
    followed, cuts = set(at.walk_through()), at.facts.minimum_cuts
    assert at.given in cuts and at.given != followed
    assert all(len(followed) < len(cut) for cut in cuts if cut != followed)


def seeded_network(seed):
    """With opposite, parallel, unlimited and useless arcs, and sometimes a node called S."""
    rng = random.Random(seed)
    s, a, b, c, d, t = rng.choice(["sabcdt", "sabcdt", "SABCDT", "sRSUVt"])
    unit = rng.choice([1, 1, Fraction(1, 2), Fraction(1, 3)])
    # The shortest path blocks two longer ones, so that flow may have to be taken back.
    pairs = [(s, a), (a, b), (b, t), (s, c), (c, b), (a, d), (d, t)]
    pairs += [it for it in permutations((s, a, b, c, d, t), 2) if rng.random() < 0.15]
    capacities = [0, 1, 1, 2, 2, 3, 4, 5]
    arcs = [
        (tail, head, None if tail != s and rng.random() < 0.1 else rng.choice(capacities) * unit)
        for tail, head in pairs
    ]
    return tv.Network(arcs, s, t)


def steered_network(seed):
    """With loops and more parallel arcs; a flow to start from; and listed paths, or a rule."""
    rng, plain = random.Random(seed), seeded_network(seed)
    twins = [(arc.tail, arc.head, rng.randint(1, 4)) for arc in rng.sample(plain.arcs, 3)]
    loops = [(node, node, 2) for node in rng.sample(plain.nodes, 2)]
    network = tv.Network([*plain.arcs, *twins, *loops], plain.source, plain.sink)
    sends = [it for it in tv.steps(network, paths="depth-first") if it.kind == "send"]
    if seed % 4 == 0:
        return network, {"paths": [step.path for step in sends[:1]]}
    flows = rng.choice(sends[:2]).flows if sends else [0] * len(network.arcs)
    rule = (None, "widest", "depth-first")[seed % 4 - 1]
    return network, {"start": [*flows[:-2], 1, 2], "paths": rule}


def bounded_network(seed):
    """With lower bounds and several ends, and a flow to start from that must be partly undone."""
    rng = random.Random(seed)
    arcs = [(*ends, rng.randint(4, 7)) for ends in ("sa", "sc", "ab", "ad", "cb", "dt", "ca")]
    arcs += [("b", "t", 3), ("e", "d", 1), ("c", "u", 1)]
    lower = {("a", "b"): rng.randint(1, 2), ("s", "a"): rng.randint(0, 3)}
    start = {("s", "a"): 3, ("a", "b"): 3, ("b", "t"): 3}
    ends = [("s", "t"), (["s", "e"], ["t", "u"])][seed % 2]
    return tv.Network(arcs, *ends, lower=lower), start


def test_every_claim_holds_for_the_answer_that_it_is_shown_for():
    networks = [tv.examples.flow_taken_back(), *map(seeded_network, range(60))]
    for at, network in enumerate(networks):
        sit(claims, network, "augmenting-paths", ("en", "fr")[at % 2], Facts)
    for seed in range(24):
        network, steering = steered_network(seed)
        sit(claims, network, "augmenting-paths", ("en", "fr")[seed // 4 % 2], Facts, **steering)
    for seed in range(4):
        network, start = bounded_network(seed)
        language = ("en", "fr")[seed // 2]
        sit(claims, network, "augmenting-paths", language, Facts, start=start, paths=[[*"scbadt"]])
    for network in filter(optimum_of, map(general, (1, 2, 4, 5, 10, 13))):
        sit(claims, network, "augmenting-paths", "en", Facts)
    claims.assert_complete()


def test_a_cut_is_called_S_only_if_no_node_is():
    network = tv.Network([("S", "A", 1), ("A", "T", 3), ("T", "A", 2)], "S", "T")
    for language in ("en", "fr"):
        with recording() as said:
            questions = ask(network, "augmenting-paths", language=language)
        assert questions[-1].solution == ["R = {S}."]
        for it in said:
            assert not re.search(r"(?<!{)\bS\b", phrases(language)[it.key]), it.key


def test_a_cut_of_many_arcs_is_listed_whole():
    left, right = "abcd", "efgh"
    arcs = [(x, y, 1) for x in left for y in right]
    arcs += [("s", x, None) for x in left] + [(y, "t", 1) for y in right]
    capacity = ask(tv.Network(arcs), "augmenting-paths")[-2]
    assert capacity.hints[1].count("→") == capacity.solution[0].count("→") == 16
