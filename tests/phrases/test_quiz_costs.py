"""All that the quizzes on minimum-cost flow claim, against every path and every cycle."""

import random
from fractions import Fraction
from functools import cached_property
from itertools import pairwise, permutations
from math import inf

import networkx as nx
import pytest

import tabourier_viz as tv
from tabourier_viz.model.network import standard_form
from tabourier_viz.narration.phrasebook import Phrasebook
from tabourier_viz.practice.quiz.in_words import network_in_words
from tabourier_viz.runs.networks import NETWORKS
from tabourier_viz.teaching.quiz_plan import quizzed
from tests.networks.samples import general, optimum_of
from tests.phrases import test_quiz_flows as flows
from tests.phrases.claims import Claims, recording
from tests.phrases.reading import as_terms, checker, number, numbers_in, prefixed
from tests.phrases.sitting import Moment, sit
from tests.teaching.quizzes import ask, boards_beside

claims = Claims("quiz_costs")
check, check_advice = checker(claims, "quiz.flow."), checker(claims, "quiz.")
claims.claim_nothing(prefixed("quiz.skill.", "cheapest_path negative_cycle flow_cost"))
TOPICS = "cheapest cycle unit_cost total_cost backward potentials slackness reduced_cost"
claims.claim_nothing(" ".join(f"quiz.flow.{topic}.title" for topic in TOPICS.split()))
claims.claim_nothing(
    prefixed(
        "quiz.flow.",
        "cheapest.ask cycle.ask new_cost.ask backward.amount backward.cost backward.hint_more "
        "potentials.section slackness.positive slackness.negative slackness.zero "
        "reduced_cost.hint reduced_cost.hint_more",
    )
)
# These quizzes also say phrases of the one on maximum flow, and give some of its advice on more.
shared = Claims()
shared.checks = dict(flows.claims.checks)
check_shared = checker(shared, "quiz.")


class BothClaims:
    def verify(self, said, where):
        claims.verify(said, where)
        shared.verify(said, where)


class Facts(flows.Facts):
    def __init__(self, question):
        super().__init__(question)
        self.shown_prices = dict(question.shown.state.marks)
        self.total = sum(arc.flow * arc.cost for arc in self.arcs)
        self.terms = [arc.cost if forwards else -arc.cost for arc, forwards in self.path]
        self.unit, self.amount = sum(self.terms), min(self.residuals, default=None)
        self.refunded = [arc for arc, forwards in self.path if not forwards and arc.cost]
        self.numbers |= {sign * arc.cost for arc in self.arcs for sign in (1, -1)}
        self.links = self.links_if(-1)
        if question.topic == "backward":
            (self.subject,) = [it for it in self.arcs if question.prompt.startswith(f"{it.name} ")]

    def moves(self, backward_sign):
        """The residual arcs. With no sign there are no backward ones."""
        for arc in self.arcs:
            if arc.residual(True):
                yield arc.tail, arc.head, arc.cost
            if backward_sign and arc.residual(False):
                yield arc.head, arc.tail, backward_sign * arc.cost

    def links_if(self, backward_sign):
        links = {}
        for tail, head, cost in self.moves(backward_sign):
            links[tail, head] = min(cost, links.get((tail, head), inf))
        return links

    def cost(self, route, links=None):
        links = self.links if links is None else links
        return sum(links.get(ends, inf) for ends in pairwise(route))

    def cheapest(self, links=None):
        least = min((self.cost(path, links) for path in self.paths), default=inf)
        return [path for path in self.paths if self.cost(path, links) == least < inf]

    @cached_property
    def negative_cycles(self):
        cycles = ([*cycle, cycle[0]] for cycle in nx.simple_cycles(self.graph()))
        return [cycle for cycle in cycles if self.cost(cycle) < 0]

    @cached_property
    def every_path(self):
        graph = self.graph()
        return [it for ends in permutations(graph, 2) for it in nx.all_simple_paths(graph, *ends)]

    def price(self, node, links=None):
        return min([0, *(self.cost(it, links) for it in self.every_path if it[-1] == node)])

    def reduced(self, arc):
        return arc.cost + self.shown_prices[arc.tail] - self.shown_prices[arc.head]

    def only(self, name):
        (arc,) = self.named(name)
        return arc


def is_negative(facts, route):
    return route[0] == route[-1] and facts.cost(route) < 0


@check("free_arcs")
def _(at):
    facts = at.facts
    assert any(not it.cost and {it.tail, it.head} & {facts.s, facts.t} for it in facts.arcs)


# A cheapest path


@check("cheapest.hint", "cheapest.hint_more")
def _(at):
    assert not at.facts.negative_cycles and at.walk_through() in (at.facts.cheapest() or [[]])


@check("cheapest.dearer")
def _(at, given):
    path = flows.from_source(at)
    assert path in at.facts.paths and path not in at.facts.cheapest()
    assert given == at.facts.cost(path)


def dearer(at, given):
    path = flows.from_source(at)
    assert given == at.facts.cost(path) > at.facts.cost(at.facts.cheapest()[0])
    return path


@check("cheapest.fewest_arcs")
def _(at, given):
    assert len(dearer(at, given)) == min(map(len, at.facts.paths))


@check_advice("mistake.fewest_arcs", "remedy.fewest_arcs")
def _(at):
    assert len(at.given) == min(map(len, at.facts.paths))


@check("cheapest.forgot_backward")
def _(at, given):
    facts, forwards = at.facts, at.facts.links_if(0)
    assert dearer(at, given) in facts.cheapest(forwards)
    assert all(facts.cost(path, forwards) >= given for path in facts.paths)


@check("cheapest.backward_cost_sign")
def _(at, given):
    assert dearer(at, given) in at.facts.cheapest(at.facts.links_if(1))


@check("cheapest.tie")
def _(at):
    mine, followed = flows.from_source(at), at.walk_through()
    assert mine != followed and mine in at.facts.cheapest() and followed in at.facts.cheapest()


# A negative cycle


@check("cycle.hint", "cycle.hint_more")
def _(at):
    assert bool(at.walk_through()) == bool(at.facts.negative_cycles)


@check("cycle.no_arc")
def _(at):
    joined = [{arc.tail, arc.head} for arc in at.facts.arcs]
    assert any(set(pair) not in joined for pair in pairwise(at.given))


@check("cycle.saves_nothing")
def _(at, given):
    assert given == at.facts.cost(at.given) >= 0


@check("cycle.exists")
def _(at):
    assert at.given == [] and at.facts.negative_cycles


@check("cycle.backwards")
def _(at):
    facts = at.facts
    assert at.given == [] and facts.negative_cycles
    assert all(facts.cost(cycle, facts.links_if(0)) >= 0 for cycle in facts.negative_cycles)


@check("cycle.tie")
def _(at):
    assert is_negative(at.facts, at.given) and is_negative(at.facts, at.walk_through())
    assert set(pairwise(at.given)) != set(pairwise(at.walk_through()))


@check("cycle.is")
def _(at, route):
    assert is_negative(at.facts, route.split(" → "))


@check("cycle.is_none")
def _(at):
    least = optimum_of(at.question.step.network)[1]
    assert not at.facts.negative_cycles and float(at.facts.total) == pytest.approx(least)


# Costs


@check("unit_cost.ask")
def _(at, route, path):
    nodes = route.split(" → ")
    drawn = [(it.tail, it.head) if along else (it.head, it.tail) for it, along in at.facts.path]
    assert list(pairwise(nodes)) == drawn
    assert (path in ("cycle", "circuit")) == (nodes[0] == nodes[-1])


@check("unit_cost.hint", "unit_cost.hint_more")
def _(at):
    assert at.accepted() == [at.facts.unit]


@check("unit_cost.is")
def _(at, sum):
    assert as_terms(sum) == at.facts.terms


def total_for(at, unit):
    """What the field would hold, if one unit cost that much."""
    return unit if at.question.topic == "unit_cost" else at.facts.total + at.facts.amount * unit


@check("refund_added")
def _(at, given, arcs):
    assert arcs == [arc.name for arc in at.facts.refunded] != []
    assert given == total_for(at, sum(arc.cost for arc, _ in at.facts.path))


@check("unit_cost.left_out")
def _(at, given, arcs):
    assert arcs == [arc.name for arc in at.facts.refunded] != []
    assert given == sum(arc.cost for arc, forwards in at.facts.path if forwards)


@check("unit_cost.for_all")
def _(at, given):
    assert given == at.facts.unit * at.facts.amount != at.facts.unit


@check("unit_cost.other")
def _(at, given):
    assert given != at.facts.unit


def cost_after(facts):
    after = dict(zip((arc for arc, _ in facts.path), flows.flows_after(facts), strict=True))
    return sum(after.get(arc, arc.flow) * arc.cost for arc in facts.arcs)


@check("new_cost.hint")
def _(at, old, amount):
    assert (old, amount) == (at.facts.total, at.facts.amount)
    assert at.accepted()[-1] == cost_after(at.facts) == old + amount * at.facts.unit


@check("new_cost.is")
def _(at, old, amount, unit, new):
    unit = number(unit.strip("()")) if isinstance(unit, str) else unit
    assert (old, amount, unit) == (at.facts.total, at.facts.amount, at.facts.unit)
    assert new == cost_after(at.facts)


@check("new_cost.one_unit")
def _(at, given, amount):
    assert given == at.facts.total + at.facts.unit and amount == at.facts.amount != 1


@check("new_cost.change")
def _(at, given, old):
    assert old == at.facts.total != 0 and given == cost_after(at.facts) - old


@check("new_cost.other")
def _(at, given, old, amount):
    assert (old, amount) == (at.facts.total, at.facts.amount) and given != cost_after(at.facts)


def paid(facts):
    return [arc for arc in facts.arcs if arc.flow and arc.cost]


@check("total_cost.ask", "total_cost.hint")
def _(at):
    assert not at.facts.paths and at.accepted() == [at.facts.total]


@check("total_cost.hint_more")
def _(at, arcs):
    assert arcs == [arc.name for arc in paid(at.facts)]


@check("total_cost.is")
def _(at, products, total):
    assert numbers_in(products) == [it for arc in paid(at.facts) for it in (arc.flow, arc.cost)]
    assert total == at.facts.total


@check("total_cost.one_each")
def _(at, given):
    assert given == sum(arc.cost for arc in at.facts.arcs if arc.flow)


@check("total_cost.other")
def _(at, given):
    assert given != at.facts.total


@check_advice("mistake.unit_cost_only", "remedy.unit_cost_only")
def _(at):
    if at.question.topic == "total_cost":
        assert at.given == sum(arc.cost for arc in paid(at.facts))
    else:
        assert at.given == at.facts.total + at.facts.unit


@check_advice("mistake.backward_cost_sign", "remedy.backward_cost_sign")
def _(at):
    facts = at.facts
    if at.question.topic == "backward":
        assert at.given == facts.subject.cost
    elif at.question.topic == "cheapest":
        assert flows.from_source(at) in facts.cheapest(facts.links_if(1))
    else:
        assert at.given == total_for(at, sum(arc.cost for arc, _ in facts.path))


@check_shared("mistake.forgot_backward", "remedy.forgot_backward")
def _(at):
    """The answer would be right if the residual graph had only forward arcs."""
    facts, forwards = at.facts, at.facts.links_if(0)
    if at.question.topic == "cheapest":
        assert (at.given and flows.from_source(at)) in (facts.cheapest(forwards) or [[]])
    elif at.question.topic == "cycle":
        assert all(facts.cost(cycle, forwards) >= 0 for cycle in facts.negative_cycles)
    elif at.question.topic == "potentials":
        assert at.given == facts.price(at.subject, forwards)
    else:
        assert at.given == sum(arc.cost for arc, along in facts.path if along)


@check_shared("mistake.capacity_for_room", "remedy.capacity_for_room")
def _(at):
    moves = [(at.facts.subject, False)] if at.question.topic == "backward" else at.facts.path
    assert any(at.given == arc.capacity != arc.residual(along) for arc, along in moves)


# A backward arc


@check("backward.ask", "backward.hint")
def _(at, arc, back):
    found = at.facts.subject
    assert arc == found.name and back.split() == arc.split()[::-1] and found.flow > found.lower
    assert at.accepted() == [found.flow - found.lower, -found.cost]
    assert at.question.step.previous_state.flows[at.facts.arcs.index(found)] == found.lower


@check("backward.is")
def _(at, amount, cost):
    assert (amount, cost) == (at.facts.subject.residual(False), -at.facts.subject.cost)


@check("backward.capacity")
def _(at, arc, given):
    assert given == at.facts.only(arc).capacity > at.facts.subject.flow


@check("backward.forward")
def _(at, arc, given):
    assert given == at.facts.only(arc).residual(True) != at.facts.subject.residual(False)


@check("backward.other_amount", "backward.other_amount.lower")
def _(at, arc, flow, given):
    assert flow == at.facts.only(arc).flow != given != at.facts.subject.residual(False)


@check("backward.sign")
def _(at, arc, given):
    assert given == at.facts.only(arc).cost != 0


@check("backward.other_cost")
def _(at, arc, cost, given):
    assert cost == at.facts.only(arc).cost != -given


# The proof


@check("potentials.ask", "potentials.hint", "potentials.hint_more")
def _(at):
    facts = at.facts
    prices = dict(zip(facts.network.nodes, at.accepted(), strict=True))
    assert prices == {node: facts.price(node) for node in prices} and not facts.shown_prices
    assert all(cost + prices[tail] - prices[head] >= 0 for tail, head, cost in facts.moves(-1))
    assert float(facts.total) == pytest.approx(optimum_of(at.question.step.network)[1])


@check("potentials.is")
def _(at, prices):
    told = [(it[2 : it.index(")")], number(it.partition(" = ")[2])) for it in prices]
    assert told == [(node, at.facts.price(node)) for node in at.facts.network.nodes]


@check("potentials.positive")
def _(at, node, given):
    assert node == at.subject and given > 0


@check("potentials.forwards")
def _(at, node, given):
    assert given == at.facts.price(node, at.facts.links_if(0)) > at.facts.price(node)


@check("potentials.dearer")
def _(at, node, arc, given):
    tail, _, head = arc.split()
    costs = [cost for *ends, cost in at.facts.moves(-1) if ends == [tail, head]]
    assert given in costs or given - at.facts.price(tail) in costs
    assert head == node == at.subject and given > at.facts.price(node)


@check("potentials.other")
def _(at, node, given):
    facts = at.facts
    offers = [facts.price(tail) + cost for tail, head, cost in facts.moves(-1) if head == node]
    assert node == at.subject and given != facts.price(node) == min([0, *offers])


@check(
    *("slackness.ask", "slackness.hint", "slackness.hint_more", "slackness.is.lower"),
    *("slackness.positive.why", "slackness.negative.why", "slackness.zero.why"),
    *("slackness.empty.lower", "slackness.full", "slackness.any"),
)
@check_advice("remedy.swapped_slackness")
def _(at):
    assert [field.answer for field in at.question.fields] == ["empty", "full", "any"]
    for arc in at.facts.arcs:
        assert at.facts.reduced(arc) <= 0 or arc.flow == arc.lower
        assert at.facts.reduced(arc) >= 0 or arc.flow == arc.capacity


@check("slackness.is", "slackness.empty")
def _(at):
    assert all(arc.flow == 0 for arc in at.facts.arcs if at.facts.reduced(arc) > 0)
    assert not any(at.facts.network.lower)


@check_advice("mistake.swapped_slackness")
def _(at):
    (key,) = [option.key for option in at.field.options if option.label == at.given]
    assert {key, at.field.answer} == {"empty", "full"}


@check("reduced_cost.ask")
def _(at):
    facts = at.facts
    assert facts.shown_prices == {node: facts.price(node) for node in facts.network.nodes}
    assert at.accepted() == [facts.reduced(facts.only(it.label)) for it in at.question.fields]


def worked(at, name, terms):
    arc, prices = at.facts.only(name), at.facts.shown_prices
    assert terms == [arc.cost, prices[arc.tail], -prices[arc.head]]
    return arc, sum(terms)


@check("reduced_cost.positive")
def _(at, arc, sum):
    found, reduced = worked(at, arc, sum)
    assert reduced > 0 and found.flow == 0


@check("reduced_cost.positive.lower")
def _(at, arc, sum):
    found, reduced = worked(at, arc, sum)
    assert reduced > 0 and found.flow == found.lower


@check("reduced_cost.negative")
def _(at, arc, sum):
    found, reduced = worked(at, arc, sum)
    assert reduced < 0 and found.flow == found.capacity


@check("reduced_cost.zero")
def _(at, arc, sum):
    assert worked(at, arc, sum)[1] == 0


@check("reduced_cost.plain")
def _(at, arc, given):
    assert arc == at.field.label and given == at.facts.only(arc).cost


@check("reduced_cost.swapped")
def _(at, arc, tail, head, given):
    cost = at.facts.only(arc).cost
    assert given == cost + head - tail != worked(at, arc, [cost, tail, -head])[1]


@check("reduced_cost.other")
def _(at, arc, cost, tail, head, given):
    assert arc == at.field.label and given != worked(at, arc, [cost, tail, -head])[1]


@check_advice("mistake.swapped_prices", "remedy.swapped_prices")
def _(at):
    arc = at.facts.only(at.field.label)
    assert at.given - arc.cost == arc.cost - at.facts.reduced(arc)


# The picture in words, where `given` is an arc's place; and the notice, where it is a network


@check_advice("words.cost")
def _(at, cost):
    assert cost == at.facts.arcs[at.given].cost


@check_advice("words.lower")
def _(at, bound):
    assert bound == at.facts.arcs[at.given].lower > 0


@claims.check("quiz.costs_left_out")
def _(said, network):
    assert network.has_costs
    assert "flow_cost" in tv.quiz(network, algorithm=said.values["method"]).score


def costly_network(seed):
    """The cheapest path blocks two others. With ties, parallel arcs and some lower bounds."""
    rng = random.Random(seed)
    unit = rng.choice([1, 1, 1, Fraction(1, 2), Fraction(1, 3)])
    arcs = [(*ends, rng.randint(2, 3), rng.randint(0, 2) * unit) for ends in ("sa", "ab", "bt")]
    pairs = ["sc", "cb", "at", *rng.sample(list(permutations("sabct", 2)), rng.randint(1, 4))]
    arcs += [(*ends, rng.randint(1, 5), rng.randint(1, 5) * unit) for ends in pairs]
    lower = [0, 1, *[0] * (len(arcs) - 2)]
    return tv.Network(arcs, lower=lower if seed % 3 == 0 else None)


def two_refunds():
    """The second path may take flow back from one arc, or from two."""
    first = [("s", "a", 1, 0), ("a", "b", 1, 1), ("b", "c", 1, 4), ("c", "t", 1, 0)]
    others = [("s", "b", 1, 6), ("s", "c", 1, 6), ("a", "t", 1, 6), ("b", "t", 1, 8)]
    return tv.Network([*first, *others])


def sit_both(network, language, **options):
    """Successive shortest paths cannot start beside a negative cycle."""
    network = quizzed(network, "cycle-cancelling", None)[0]
    for method in {NETWORKS.default_method(network), "cycle-cancelling"}:
        if method != "augmenting-paths":
            sit(BothClaims(), network, method, language, Facts, **options)


def test_every_claim_holds_for_the_answer_that_it_is_shown_for():
    examples = (tv.examples.cheapest_path_undone(), tv.examples.negative_cycle())
    networks = [*examples, two_refunds(), *map(costly_network, range(7))]
    networks += filter(optimum_of, map(general, (1, 2, 3, 6)))
    for at, network in enumerate(networks):
        sit_both(network, ("en", "fr")[at % 2])
    listed = [["s", "b", "t"], ["s", "a", "t"]]
    sit(BothClaims(), examples[0], "cycle-cancelling", "en", Facts, paths=listed)
    sit_both(examples[0], "fr", start=[1, 0, 1, 0, 1])

    bounded, phrasebook = costly_network(0), Phrasebook("fr")
    questions = ask(bounded, "shortest-paths")
    boards = boards_beside(questions, bounded, "shortest-paths", phrasebook)
    for question, board in zip(questions, boards, strict=True):
        with recording() as said:
            for at, _ in enumerate(network_in_words(board, standard_form(bounded), phrasebook)):
                claims.verify(said, Moment(question, Facts(question), given=at))
                said.clear()
    for network in examples:
        with recording() as said:
            NETWORKS.costs_left_out(network, phrasebook)
        claims.verify(said, network)
    claims.assert_complete()


@pytest.mark.slow
def test_every_claim_holds_on_more_networks():
    sit_both(tv.examples.transportation(), "en")
    for seed in range(7, 40):
        for network in filter(optimum_of, (costly_network(seed), general(seed))):
            sit_both(network, ("en", "fr")[seed // 2 % 2])
