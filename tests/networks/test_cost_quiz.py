"""The quizzes on minimum-cost flow, against every path, every cycle and a linear program."""

import random
from functools import cache
from itertools import pairwise, permutations

import pytest

import tabourier_viz as tv
from tabourier_viz.cli import main
from tabourier_viz.narration.phrasebook import Phrasebook
from tabourier_viz.runs.methods import METHODS
from tabourier_viz.runs.steps import run_on
from tabourier_viz.teaching.following import OwnAnswer, QuizPlan
from tabourier_viz.teaching.quiz_plan import quizzed, stops_for
from tests.networks.samples import general, optimum_of
from tests.phrases.test_quiz_costs import Facts, costly_network, two_refunds
from tests.teaching.grading import chain_verdict, cycle_verdict
from tests.teaching.quizzes import ask, boards_beside

BOTH = ("shortest-paths", "cycle-cancelling")
ARCS = [("a", "b", 4, 1), ("b", "d", 9, 1), ("a", "d", 9, 3)]
DIMACS = """p min 4 5
n 1 4
n 4 -4
a 1 2 0 4 2
a 1 3 1 2 2
a 2 3 0 2 1
a 2 4 0 3 3
a 3 4 0 5 1
"""


def start_for(network, method):
    """Cycle cancelling has the most to do from the dearest flow."""
    if method == "shortest-paths":
        return None
    negated = [arc._replace(cost=-arc.cost) for arc in network.arcs]
    return tv.solve(tv.Network(negated, lower=network.lower)).flows


@cache
def seeded(method):
    networks = [two_refunds(), *map(costly_network, range(10))]
    return [it for each in networks for it in ask(each, method, start=start_for(each, method))]


def routes(question):
    """Every order of some of the nodes, as keys and as labels."""
    options = question.fields[0].options
    for size in range(1, len(options) + 1):
        for chosen in permutations(options, size):
            yield [it.key for it in chosen], [it.label for it in chosen]


def test_every_cheapest_path_is_right_and_no_other():
    ties = 0
    for question in (it for it in seeded("shortest-paths") if it.topic == "cheapest"):
        (field,), cheapest = question.fields, Facts(question).cheapest()
        for keys, path in routes(question):
            is_right = path in cheapest or path[::-1] in cheapest
            assert chain_verdict(field, keys)[1].right == is_right
            assert bool(field.accepted(" ".join(keys))) == is_right
        assert chain_verdict(field, [""])[1].right == (not cheapest)
        ties += len(cheapest) > 1
    assert ties >= 3


def test_every_negative_cycle_is_right_and_no_other():
    choices = 0
    for question in (it for it in seeded("cycle-cancelling") if it.topic == "cycle"):
        (field,), facts = question.fields, Facts(question)
        for keys, cycle in routes(question):
            is_right = facts.cost([*cycle, cycle[0]]) < 0
            assert cycle_verdict(field, [*keys, keys[0]])[1].right == is_right
            assert bool(field.accepted(" ".join(keys))) == is_right
        assert field.verdicts[""].right == (not facts.negative_cycles)
        choices += len(facts.negative_cycles) > 1
    assert choices >= 3


@pytest.mark.parametrize("method", BOTH)
def test_every_skill_is_asked_and_every_usual_mistake_can_be_made(method):
    fields = [field for question in seeded(method) for field in question.fields]
    verdicts = [it for field in fields for it in field.verdicts.values()]
    verdicts += [it.verdict for field in fields for it in field.ceilings]
    assert {it.mistake for it in verdicts} == {None, *METHODS[method].quiz.mistakes}
    network = tv.examples.transportation()
    asked = ask(network, method, which="key", start=start_for(network, method))
    assert {question.skill for question in asked} == set(METHODS[method].quiz.skills)
    assert len(asked) <= 14 and [it for it in asked if it.nothing][-1].fields[0].answer == ""


@pytest.mark.parametrize("method", BOTH)
def test_no_picture_gives_its_answer_away(method):
    network = tv.examples.transportation()
    questions = ask(network, method)
    boards = boards_beside(questions, network, method, Phrasebook())
    for question, board in zip(questions, boards, strict=True):
        topic = question.topic
        assert not (board.bottlenecks or board.prices or board.origins or board.cut)
        assert bool(board.path) == (topic in ("unit_cost", "bottleneck", "send"))
        assert bool(board.notes) == (topic in ("slackness", "reduced_cost"))
        if topic == "backward":
            assert all(arc.forwards for arc in board.residual_arcs)
        if topic in ("backward", "total_cost"):
            assert [tile.heading for tile in board.tiles] == ["flow"]
        if topic == "send":
            assert board.flows == question.step.previous_state.flows and not board.is_about_residual


def own_routes(question):
    """The right answers that are not the run's."""
    facts, field = Facts(question), question.fields[0]
    keys = {option.label: option.key for option in field.options}
    right = facts.negative_cycles if field.kind == "cycle" else facts.cheapest()
    others = [it for it in right if set(pairwise(it)) != set(pairwise(question.step.path))]
    return [" ".join(keys[node] for node in route) for route in others]


@pytest.mark.parametrize("method", BOTH)
def test_the_quiz_follows_any_right_answers_to_the_least_cost(method):
    followed, phrasebook = 0, Phrasebook()
    for seed in range(12):
        network, place = costly_network(seed), 0
        plan = QuizPlan(run_on(network, method, start=start_for(network, method)), None, "key")
        stops = stops_for(plan.run, phrasebook, None, "key")
        while place < len(stops):
            question = stops[place][1]
            if question and question.steer and (others := own_routes(question)):
                given = random.Random(seed).choice(others)
                plan = plan.following(OwnAnswer(place, given), phrasebook)
                stops = stops_for(plan.run, phrasebook, None, "key", plan.settled)
                assert stops[place][1].fields[0].answer == given
                followed += 1
            place += 1
        assert float(plan.run.last.cost) == pytest.approx(optimum_of(network)[1])
    assert followed >= 3


def test_a_listed_path_is_asked_for_only_if_the_method_could_choose_it():
    network = tv.examples.cheapest_path_undone()
    (first, *_) = ask(network, "shortest-paths", paths=[[*"sabt"]])
    assert first.topic == "cheapest" and first.steer is None
    for method in BOTH:
        assert ask(network, method, paths=[[*"sat"], [*"sbt"]])[0].topic == "unit_cost"


def test_undirected_edges_become_opposite_arcs_with_the_same_start_and_optimum():
    edges = tv.Network(ARCS, supplies={"d": 5, "a": -5}, directed=False)
    directed, _, start = quizzed(edges, None, [-2, -2, 0])
    first = next(tv.steps(directed, start=start))
    assert (first.flows, first.cost) == ((0, 2, 0, 2, 0, 0), 4)
    for network in filter(optimum_of, map(general, range(3, 30, 4))):
        *_, last = tv.steps(quizzed(network, BOTH[0], None)[0], algorithm=BOTH[0])
        assert float(last.cost) == pytest.approx(optimum_of(network)[1])


def outline(quiz):
    return quiz.get_state()["_reel"]["outline"]


def test_a_network_that_was_quizzed_on_its_maximum_flow_keeps_that_quiz_and_says_so(tmp_path):
    (tmp_path / "flow.min").write_text(DIMACS)
    released = [  # the stamps are those that d458f14 gives
        (tv.examples.cheapest_path_undone(), "ffb9dbb0b9e2ab99", "shortest-paths"),
        (tv.examples.transportation(), "bd172ea397cb3e1d", "modi"),
        (tv.examples.negative_cycle(), "1f087b2f6d9118db", "cycle-cancelling"),
        (tv.read_network(tmp_path / "flow.min"), "c189d58f5b014f7e", "shortest-paths"),
    ]
    for network, stamp, method in released:
        with pytest.warns(UserWarning, match=f'leaves out.*costs. algorithm="{method}"') as caught:
            quiz = tv.quiz(network)
        assert caught[0].filename == __file__
        assert outline(quiz)["stamp"] == stamp and method in outline(quiz)["leftOut"]
    named = tv.quiz(network, algorithm="augmenting-paths", language="fr")  # with no warning
    assert "laisse de côté les coûts" in outline(named)["leftOut"]
    assert "laisse de côté les coûts" in repr(named.still())
    assert outline(tv.quiz(tv.examples.flow_taken_back()))["leftOut"] == ""


@pytest.mark.filterwarnings("default")
def test_the_command_says_that_costs_are_left_out(tmp_path, capsys):
    (tmp_path / "flow.min").write_text(DIMACS)
    main(["export", str(tmp_path / "flow.min"), str(tmp_path / "quiz.html"), "--quiz"])
    assert "leaves out the network's costs" in capsys.readouterr().err


@pytest.mark.parametrize(
    ("network", "method"),
    [
        (tv.Network(ARCS, supplies={"a": 5, "d": -5}), "shortest-paths"),
        (tv.Network(ARCS, ["a", "b"], "d"), "shortest-paths"),
        (tv.Network(ARCS, "a", "d", lower=[1, 0, 0]), "shortest-paths"),
        (tv.Network(ARCS, "a", "d", directed=False), "shortest-paths"),
        (tv.Network([*ARCS, ("b", "b", 2, -1)], "a", "d"), "cycle-cancelling"),
    ],
)
def test_any_other_network_is_quizzed_with_its_costs(network, method):
    assert quizzed(network, None, None)[1] == method


def test_other_costs_make_another_quiz_and_long_ones_are_refused():
    def quiz(cost):
        return tv.quiz(tv.Network([("s", "t", 1, 1), ("t", "s", 0, cost)]), algorithm=BOTH[0])

    assert outline(quiz(2))["stamp"] != outline(quiz(3))["stamp"]
    with pytest.raises(tv.ProblemError, match="the cost of t → s is 12345678"):
        quiz(12345678)
