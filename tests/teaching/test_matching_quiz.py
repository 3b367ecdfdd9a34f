"""The quiz on matching accepts just the right answers, and follows the student's path."""

from itertools import permutations

import pytest

import tabourier_viz as tv
from tabourier_viz.narration.phrasebook import Phrasebook
from tabourier_viz.runs.steps import run_on
from tabourier_viz.teaching.following import OwnAnswer, QuizPlan
from tabourier_viz.teaching.quiz_plan import stops_for
from tests.teaching.grading import chain_verdict, right_sets
from tests.teaching.matchings import Facts, ends, root_of, seeded
from tests.teaching.quizzes import ask, boards_beside

METHOD = "alternating-paths"


def keys_of(field, labels):
    keys = {option.label: option.key for option in field.options}
    return [keys[label] for label in labels]


def assert_marks_rightly(question):
    facts, (field,) = Facts(question), question.fields
    if question.topic in ("path", "maximum"):
        assert chain_verdict(field, [""])[1].right == facts.is_maximum == (not facts.paths)
        short = [list(it) for length in (1, 2, 3) for it in permutations(facts.graph, length)]
        longer = [
            [*it[:-1], end] for it in facts.paths for end in facts.graph if end not in it[:-1]
        ]
        for path in [*short, *longer, *(it[::-1] for it in longer)]:
            assert chain_verdict(field, keys_of(field, path))[1].right == facts.is_augmenting(path)
    elif question.topic == "free":
        assert right_sets(field) == [facts.free]
    elif question.topic == "greedy":
        assert [set(map(ends, it)) for it in right_sets(field)] == [set(facts.greedy.items())]
    elif question.topic == "tree":
        assert right_sets(field) == [facts.tree(root_of(question))]
    elif question.topic == "flip":
        assert [set(map(ends, it)) for it in right_sets(field)] == [facts.flipped]
    elif question.topic == "hall":
        assert facts.is_maximum and right_sets(field) == facts.hall_sets
    elif question.topic == "neighbours":
        assert right_sets(field) == [facts.neighbours(facts.hall_sets[0])]
    else:
        assert question.topic == "konig" and right_sets(field) == facts.covers


def sweep(seeds):
    for problem, options in map(seeded, seeds):
        for question in ask(problem, METHOD, **options):
            assert_marks_rightly(question)


def test_every_right_answer_is_accepted_and_no_other():
    sweep(range(16))


@pytest.mark.slow
def test_so_it_is_on_many_more_graphs():
    sweep(range(16, 150))


def test_any_path_is_followed_to_a_maximum_matching():
    phrasebook, other_roots = Phrasebook(), 0
    for problem, options in map(seeded, range(0, 60, 2)):
        first = QuizPlan(run_on(problem, **options), None, "key")
        stops = stops_for(first.run, phrasebook, None, "key")
        places = [at for at, (_, it) in enumerate(stops) if it and it.topic == "path"]
        for place in places[:1]:
            question = stops[place][1]
            for path in Facts(question).paths:
                given = " ".join(keys_of(question.fields[0], path))
                plan = first.following(OwnAnswer(place, given), phrasebook)
                asked = [it for _, it in stops_for(plan.run, phrasebook, None, "key", plan.settled)]
                assert asked[place].fields[0].answer == given
                assert asked[place].step.x0 == path[0]
                assert Facts(asked[-1]).is_maximum
                other_roots += path[0] != question.step.x0
    assert other_roots


def test_a_listed_path_is_kept():
    problem = tv.examples.too_few_neighbours()
    asked = ask(problem, METHOD, paths=[["Eve", "drive"]])
    assert [it.steer is not None for it in asked if it.topic == "path"] == [
        False,
        True,
    ]


def test_the_picture_shows_no_path_and_no_answer():
    problem = tv.examples.too_few_neighbours()
    questions = ask(problem, METHOD)
    boards = boards_beside(questions, problem, METHOD, Phrasebook())
    for question, board in zip(questions, boards, strict=True):
        assert board.shows_saturation == (question.topic != "free")
        if question.topic == "flip":
            assert "enters" not in {stroke.style for stroke in board.strokes.values()}
            continue
        assert not board.strokes and not board.slots.of_chain
        framed = [any(it.halo for it in notes.values()) for notes in (board.notes_x, board.notes_y)]
        assert framed == [question.topic in ("neighbours", "konig"), question.topic == "konig"]


def test_it_is_the_quiz_for_pairs_and_ignores_any_values():
    assert tv.quiz(tv.examples.everyone_moves()).step.algorithm == METHOD
    asked = ask([[0.123456789, None], [2, None]], METHOD)
    assert [it.topic for it in asked] == [
        "greedy",
        "free",
        "maximum",
        "hall",
        "neighbours",
        "konig",
    ]


@pytest.mark.parametrize("seed", range(3))
def test_a_default_exercise_asks_every_topic_and_a_cover_that_is_not_one_side(seed):
    problem = tv.exercise(5, algorithm=METHOD, seed=seed)
    asked = ask(problem, METHOD)
    topics = "greedy free tree path flip maximum hall neighbours konig"
    assert [it.topic for it in asked] == topics.split()
    assert asked[-1].shown.problem.edge_count == problem.edge_count - 1
    assert set(problem.rows) not in Facts(asked[-1]).covers
    for question in asked[-3:]:
        assert_marks_rightly(question)
