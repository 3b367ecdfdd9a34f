"""All that a sheet on flows and its key claim, against a linear program and brute force."""

import math

import pytest

import tabourier_viz as tv
from tests.networks.test_general_networks import SOLVABLE
from tests.phrases.claims import Claims
from tests.phrases.printed_flows import PrintedFlows, members
from tests.phrases.reading import checker, prefixed

claims = Claims("sheets_flows")
check = checker(claims, "sheet.flow.")
claims.claim_nothing(
    prefixed(
        "sheet.flow.",
        """ask.maximum ask.cheapest ask.cycles ask.copies ask.cut ask.prices unasked_prices
        field.capacity field.value field.cost field.side column.path column.path_or_cycle
        column.amount column.unit_cost column.value column.cost column.price column.reduced given
        copy copy.final key.watch""",
    )
)


@check("goal.maximum", "goal.cheapest")
def _ends(it, s, t):
    assert (s, t) == (it.source, it.sink)


@check("goal.supplies")
def _supplies(it):
    amounts = [arc.capacity for arc in it.arcs if arc.tail == it.source]
    amounts += [-arc.capacity for arc in it.arcs if arc.head == it.sink]
    assert sorted(amounts) == sorted(filter(None, it.network.supplies.values()))


@check("goal.added")
def _added(it, nodes):
    assert set(nodes) == set(it.nodes) - set(it.network.nodes)
    assert all(arc.capacity == math.inf for arc in it.arcs if {arc.tail, arc.head} & set(nodes))


@check("arcs.capacity", "arcs.capacity.costs", "arcs.flow", "arcs.flow.costs", "arcs.lower")
def _the_picture_is_the_network(it):
    name, has_costs = it.booklet.phrasebook.name, it.algorithm != "augmenting-paths"
    for arc, lower, printed in zip(it.network.arcs, it.network.lower, it.arcs, strict=False):
        capacity = math.inf if arc.capacity is None else arc.capacity
        cost = arc.cost if has_costs else 0
        assert printed[:5] == (name(arc.tail), name(arc.head), lower, capacity, cost)
    assert (it.says("arcs.flow") or it.says("arcs.flow.costs")) == any(it.start)
    assert it.says("arcs.lower") == any(it.network.lower)


@check("ask.shaded")
def _shaded(it, nodes):
    assert members(nodes) == it.shaded and it.source in it.shaded and it.sink not in it.shaded


@check("ask.from_nothing", "ask.from_given")
def _start(it):
    assert it.says("ask.from_given") == any(it.start)


@check("ask.opening")
def _opening(it, route):
    assert it.moves(route) == it.replayed[0][0]


@check("ask.is_maximum", "ask.maximise", "column.cycle")
def _is_maximum(it):
    assert it.says("ask.is_maximum") == math.isclose(it.value(it.start), it.maximum())
    assert it.says("column.cycle") == it.says("ask.is_maximum")


@check("copy.path", "copy.cycle")
def _path_or_cycle(it, number):
    moves = it.replayed[0][number - 1]
    said = [each.key for each in it.said if each.values.get("number") == number]
    assert ("sheet.flow.copy.cycle" in said) == (moves[0].tail == moves[-1].head)


@check("copy.costs")
def _unit_cost(it, caption, sum):
    moves = it.replayed[0][int(caption.split()[-1]) - 1]
    terms = [move.sign * it.arcs[move.at].cost for move in moves]
    assert sum in (terms, it.unit_cost(moves))


@check("rule.residual", "rule.cut", "rule.slackness")
def _no_lower_bound(it):
    assert not any(arc.lower for arc in it.arcs)


@check("rule.residual.lower", "rule.cut.lower", "rule.slackness.lower")
def _some_lower_bound(it):
    assert any(arc.lower for arc in it.arcs)


@check("rule.send", "rule.costs", "rule.maximum", "rule.cheapest", "rule.cycles")
@check("key.value", "key.totals", "key.capacities", "key.other.prices", "copy.proved")
def _the_rules_lead_to_the_optimum(it):
    assert it.value(it.replayed[1][-1]) == pytest.approx(it.optimum[0][1])
    assert it.cost(it.replayed[1][-1]) == pytest.approx(it.optimum[1][1])


@check("rule.minimum_cut")
def _reached(it):
    flows = it.replayed[1][-1]
    reached = {node for node in it.nodes if any(it.walks(flows, it.source, node))}
    assert reached | {it.source} in it.minimum_cuts


@check("rule.prices")
def _marks_settle_on_the_keys_prices(it):
    flows, written = it.replayed[1][-1], it.answers(len(it.panels(it.key, "question")))
    for node, price in zip(it.nodes, written, strict=False):
        costs = [it.unit_cost(way) for start in it.nodes for way in it.walks(flows, start, node)]
        assert it.booklet.phrasebook.number(min([0, *costs])) == price


@check("key.already")
def _already(it):
    assert not it.allowed(it.start)


@check("key.table", "key.other.maximum", "key.other.cheapest", "key.other.cycles")
def _choices(it):
    assert it.says("key.table") != it.has_a_choice()


@check("key.flow")
def _one_flow(it):
    assert not it.varying


@check("key.other.flows")
def _other_flows(it, arcs):
    assert arcs == it.varying


@check("key.cut")
def _one_cut(it):
    assert len(it.minimum_cuts) == 1


@check("key.other.cut")
def _other_cut(it, nodes, value):
    assert members(nodes) in it.minimum_cuts[1:] and it.capacity(members(nodes)) == value


@check("key.entering")
def _entering(it, arcs):
    assert arcs == [f"{arc.tail}\u00a0→\u00a0{arc.head}" for arc in it.entering(it.shaded)]


@check("key.backward")
def _backward(it, number, arcs):
    against = [move for move in it.replayed[0][number - 1] if move.sign < 0]
    assert arcs == [f"{move.head}\u00a0→\u00a0{move.tail}" for move in against]


@check("key.forced")
def _forced(it):
    flows = it.replayed[1][1 if it.says("ask.opening") else 0]
    assert it.maximum(at_least=flows) < it.maximum() - 1e-6


def verify(*sheet, **options):
    printed = PrintedFlows(*sheet, **options)
    printed.assert_key_is_right()
    claims.verify({(it.key, it.text): it for it in printed.said}.values(), printed)
    return printed


def test_every_claim():
    for algorithm in ("augmenting-paths", "shortest-paths"):
        verify(tv.exercise(6, algorithm=algorithm), algorithm)
    tied = tv.Network([("s", "a", 2, 1), ("s", "b", 2, 1), ("a", "t", 2, 1), ("b", "t", 2, 1)])
    verify(tied, "shortest-paths", "fr", "letter", proof=False)
    verify(tied, "augmenting-paths", start=[2, 2, 2, 2])
    verify(tv.exercise(4, algorithm="cycle-cancelling"), "cycle-cancelling", start="blocking")
    verify(tied, "cycle-cancelling", start=[0, 0, 0, 0])
    arcs = [("a", "b", 4, 1.5), ("b", "d", None, 1), ("a", "d", 9, 3), ("d", "b", 2, 1)]
    verify(tv.Network(arcs, supplies={"a": 5, "d": -5}), "cycle-cancelling", "fr")
    arcs = [("a", "c", 4, 2), ("b", "c", 3, 1), ("c", "d", 5, 1), ("d", "b", 2, 1)]
    verify(tv.Network(arcs, ["a", "b"], "d", lower=[1, 0, 0, 1]), "shortest-paths")
    claims.assert_complete()


@pytest.mark.slow
@pytest.mark.parametrize("algorithm", ["augmenting-paths", "shortest-paths", "cycle-cancelling"])
def test_generated_sheets(algorithm):
    for size in range(7, 9):
        start = "blocking" if size % 2 else None
        network = tv.exercise(size, algorithm=algorithm, seed=size, start=start, unique=size < 8)
        printed = verify(network, algorithm, "fr", "letter", start=start)
        assert printed.entering(printed.shaded)
        if algorithm == "augmenting-paths":
            assert printed.says("key.forced")


def without_repeats(network):
    """With no loop, and only the first of several parallel arcs."""
    kept = {}
    for arc, lower in zip(network.arcs, network.lower, strict=True):
        if arc.tail != arc.head:
            kept.setdefault(arc[:2], (arc, 0 if network.supplies else lower))
    arcs, lower = zip(*kept.values(), strict=True)
    return tv.Network(arcs, network.source, network.sink, supplies=network.supplies, lower=lower)


@pytest.mark.slow
def test_sheets_on_networks_of_every_kind():
    made = 0
    for network, _ in SOLVABLE[:10]:
        try:
            own = without_repeats(network)
            verify(own, "cycle-cancelling" if own.has_costs else "augmenting-paths")
            made += 1
        except tv.ProblemError as error:
            assert "cannot be met" in str(error)
    assert made >= 7
