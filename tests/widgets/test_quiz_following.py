"""In a notebook, the quiz goes on with the student's own right answers."""

import random
from itertools import combinations, permutations

import pytest

import tabourier_viz as tv
from tabourier_viz.narration.phrasebook import Phrasebook
from tabourier_viz.runs.steps import run_on
from tabourier_viz.teaching.following import OwnAnswer, QuizPlan
from tabourier_viz.teaching.quiz_plan import MOST_STEPS, steps_for, stops_for
from tests.phrases.test_quiz_flows import steered_network
from tests.teaching.grading import chain_verdict, set_verdict
from tests.teaching.quizzes import spread_problem, tied_problem

DIAMOND = [("s", "a", 1), ("s", "b", 1), ("a", "b", 1), ("a", "t", 1), ("b", "t", 1)]
ZIGZAG, BACK = "x0 x1 x2 x3", "x0 x2 x1 x3"


def own(given):
    return {"given": [given], "tries": 1, "outcome": "first_try", "mistakes": [], "steers": True}


def right_answers(field):
    """As the browser grades them."""
    keys = [option.key for option in field.options]
    if field.kind != "chain":
        sizes = range(1, len(keys) + 1) if len(keys) < 8 else [len(field.answer.split())]
        sets = (it for size in sizes for it in combinations(keys, size))
        return [" ".join(it) for it in sets if set_verdict(field, set(it)).right]
    chains = [field.answer.split()[:1]]
    for chain in chains:
        links = ((key, field.verdicts.get(f"{key} {chain[-1]}")) for key in keys)
        chains += [[*chain, key] for key, it in links if it and it.right and key not in chain]
    return [" ".join(it) for it in chains if chain_verdict(field, it)[1].right]


def sat_contrarily(run, which, choose):
    """The plan after giving another right answer than the run's, wherever there is one."""
    plan, phrasebook, place, seen = QuizPlan(run, None, which), Phrasebook(), 0, []

    def stops():
        return stops_for(plan.run, phrasebook, None, which, plan.settled)

    now = stops()
    while place < len(now):
        question = now[place][1]
        if question and question.steer:
            field = question.fields[0]
            if others := [it for it in right_answers(field) if it != field.answer]:
                given = choose(others)
                plan = plan.following(OwnAnswer(place, given), phrasebook)
                now = stops()
                assert place in plan.declined or now[place][1].fields[0].answer == given
        seen.append(now[place])
        place += 1

    def asked(stop):
        return stop[0], stop[1] and (stop[1].prompt, [it.answer for it in stop[1].fields])

    assert list(map(asked, seen)) == list(map(asked, now))  # nothing changed once it was passed
    for language in ("en", "fr"):
        narrator = plan.run.narrator(Phrasebook(language, run.maximize))
        assert all(narrator.sentences(step) for step in plan.run.steps)
    return plan


def decisions(plans):
    assert not any(plan.declined for plan in plans)
    return {choice.decision for plan in plans for choice in plan.run.setup.choices}


def test_any_paths_and_cut_end_on_a_maximum_flow():
    plans = []
    for seed in range(16):
        network, steering = steered_network(seed)
        run = run_on(network, "augmenting-paths", **steering)
        plans.append(sat_contrarily(run, ("key", "all")[seed % 3 == 0], random.Random(seed).choice))
        last = plans[-1].run.last
        leaving = [it for it in network.arcs if it.tail in last.cut and it.head not in last.cut]
        assert last.amount == sum(arc.capacity for arc in leaving) == run.last.amount
    assert decisions(plans) == {"path", "cut"}


@pytest.mark.parametrize(
    ("algorithm", "expected"), [("hungarian", {"cover", "assignment"}), ("tabourier", {"chain"})]
)
def test_any_covers_or_chains_end_on_a_proved_optimum(algorithm, expected):
    plans = []
    for seed in range(20):
        problem = (tied_problem, spread_problem)[seed % 2](seed)
        run = run_on(problem, algorithm, proof=seed % 4 < 2)
        plans.append(sat_contrarily(run, "key", random.Random(seed).choice))
        last, best = plans[-1].run.last, tv.solve(problem)
        assert (last.size, last.value, last.stopped_short) == (best.size, best.value, False)
    assert decisions(plans) == expected


def test_a_tied_chain_is_the_one_that_the_origins_lead_along():
    for table in permutations([[0, 1, 1], [0, 1, 1], [0, 0, 5]]):
        plan = sat_contrarily(run_on(list(table)), "all", max)
        assert plan.run.setup.choices
        for step in plan.run.steps:
            if step.kind == "chain":
                assert all(step.origins[y] == x for x, y in step.chain[::2])
                assert step.chain[-1][1] == step.J


@pytest.mark.slow
def test_thin_paths_are_followed_only_within_the_limits():
    wide = [(tail, head, 1 if (tail, head) == ("a", "b") else 1000) for tail, head, _ in DIAMOND]
    run = run_on(tv.Network(wide))
    plan = sat_contrarily(run, "all", lambda paths: max(paths, key=len))
    assert plan.declined and len(plan.run.setup.choices) > 40
    assert len(steps_for(plan.run, None)) <= MOST_STEPS and plan.run.last.amount == 2000
    plan = sat_contrarily(run, "key", lambda paths: max(paths, key=len))
    stops = stops_for(plan.run, Phrasebook(), None, "key", plan.settled)
    assert sum(it is not None and it.topic == "path" for _, it in stops) == 6


def paths_of(quiz):
    return ["".join(step.path) for step in quiz.steps if step.kind == "path"]


def test_the_record_alone_decides_the_run_and_the_stamp_stays():
    quiz = tv.quiz(tv.Network(DIAMOND))
    stamp, record = quiz._reel["outline"]["stamp"], {"1": own(ZIGZAG)}
    quiz.set_state({"_record": record, "index": 1})
    assert (paths_of(quiz), quiz.index) == (["sabt", "sbat"], 1)
    assert quiz.score["path"].first_try == 1
    assert quiz._reel["outline"]["stamp"] == stamp
    quiz.restart()
    assert paths_of(quiz) == ["sat", "sbt"]
    quiz.set_state({"_record": record})
    assert paths_of(quiz) == ["sabt", "sbat"]


@pytest.mark.parametrize(
    "record",
    [
        {"1": own(ZIGZAG) | {"steers": None}},  # as a released version kept it
        {"1": own(BACK)},
        {"1": own("x0 x9")},
        {"0": own(ZIGZAG)},
        {"99": own(ZIGZAG)},
    ],
)
def test_an_unmarked_or_wrong_answer_leaves_the_run_alone(record):
    quiz = tv.quiz(tv.Network(DIAMOND))
    quiz.set_state({"_record": record})
    assert paths_of(quiz) == ["sat", "sbt"]


def test_a_listed_path_is_kept_and_one_search_is_followed():
    quiz = tv.quiz(tv.Network(DIAMOND), paths=[["s", "b", "t"]])
    quiz.set_state({"_record": {"1": own(ZIGZAG)}})
    assert paths_of(quiz) == ["sbt", "sat"]
    quiz = tv.quiz(tv.Network(DIAMOND), search=1)
    quiz.set_state({"_record": {"0": own(ZIGZAG)}})
    assert quiz.step.path == tuple("sabt")


def test_a_start_is_given_on_the_users_own_arcs():
    edges = tv.Network([("s", "a", 3), ("t", "a", 2)], "s", "t", directed=False)
    assert tv.quiz(edges, start=[1, -1]).step.flows == (1, 0, 0, 1)
    supplied = tv.Network([("a", "b", 5), ("b", "c", 5)], supplies={"a": 4, "c": -4})
    assert tv.quiz(supplied, start={("a", "b"): 1, ("b", "c"): 1}).step.amount == 1
