"""All that the quiz on matching claims, against networkx and against every set of vertices."""

from itertools import pairwise

import tabourier_viz as tv
from tabourier_viz.narration.phrasebook import Phrasebook
from tabourier_viz.practice.quiz.in_words import matching_in_words
from tests.phrases.claims import Claims, recording
from tests.phrases.reading import checker, prefixed
from tests.phrases.sitting import Moment, sit
from tests.teaching.matchings import Facts, ends, root_of, seeded
from tests.teaching.quizzes import ask, boards_beside

claims = Claims("quiz_matching")
check, check_advice = checker(claims, "quiz.pairs."), checker(claims, "quiz.")
claims.claim_nothing(prefixed("quiz.skill.", "free flip hall konig"))
# A remedy or a first hint states a definition or a rule, which `Facts` follows.
claims.claim_nothing(
    prefixed(
        "quiz.remedy.",
        "not_alternating matched_end maximal_for_maximum kept_edge forgot_holder both_ends",
    )
)
for topic, keys in {
    "section": "path proof without",
    "greedy": "title ask hint hint_more",
    "tree": "title hint hint_more",
    "free": "title ask hint hint_more",
    "path": "title ask hint hint_more nothing",
    "flip": "title ask hint",
    "hall": "title hint hint_more",
    "neighbours": "title hint hint_more",
    "konig": "title",
}.items():
    claims.claim_nothing(prefixed(f"quiz.pairs.{topic}.", keys))


@check("words.neighbours")
def _(at, columns):
    assert set(columns) == at.facts.neighbours([at.given])


@check("words.isolated")
def _(at):
    assert not at.facts.neighbours([at.given])


@check("words.framed")
def _(at):
    assert at.given in at.facts.hall_sets[0] | at.facts.neighbours(at.facts.hall_sets[0])


@check("without")
def _(at, edge):
    assert at.facts.whole.value(*ends(edge)) is not None and ends(edge) not in at.facts.edges
    assert at.facts.whole.edge_count == len(at.facts.edges) + 1


@check("greedy.is")
def _(at, pairs):
    assert dict(map(ends, pairs)) == at.facts.greedy


@check("greedy.taken")
def _(at, x, y, holder):
    assert {(x, y), (holder, y)} <= set(map(ends, at.given))
    assert at.facts.greedy[holder] == y and at.facts.rows.index(holder) < at.facts.rows.index(x)


@check("greedy.first")
def _(at, x, y):
    assert at.facts.greedy[x] == y and (x, y) not in map(ends, at.given)


@check("greedy.one")
def _(at, x):
    assert [ends(it)[0] for it in at.given].count(x) > 1


@check("tree.ask")
def _(at, root):
    assert root == root_of(at.question) and root in at.facts.free


@check("tree.is")
def _(at, names):
    assert set(names) == at.facts.tree(root_of(at.question))


@check("tree.column")
def _(at, x, y):
    root = root_of(at.question)
    assert x in {root} | (at.given & at.facts.tree(root))
    assert (x, y) in at.facts.edges and y not in at.given


@check("tree.row")
def _(at, x, y):
    assert y in at.given & at.facts.tree(root_of(at.question))
    assert (x, y) in at.facts.pairs and x not in at.given


@check("tree.other")
def _(at, name, root):
    assert root == root_of(at.question) and name in at.given - at.facts.tree(root)


@check("free.is")
def _(at, names):
    assert set(names) == at.facts.free


@check("free.matched")
def _(at, name, pair):
    assert name in at.given and name in ends(pair) and ends(pair) in at.facts.pairs


@check("free.missing")
def _(at, name):
    assert name in at.facts.free - at.given


@check("path.is")
def _(at, route):
    assert route.split(" → ") in at.facts.paths


@check("path.is_none")
def _(at):
    assert at.facts.is_maximum


@check("path.tie")
def _(at):
    assert at.facts.is_augmenting(at.given)


@check("path.no_edge")
def _(at):
    assert not all(at.facts.graph.has_edge(*it) for it in pairwise(at.given))


@check("path.ends")
def _(at):
    free_ends = {at.given[0], at.given[-1]} & at.facts.free
    assert {end in at.facts.rows for end in free_ends} != {True, False}


@check("path.matched_end")
def _(at, name, pair):
    assert name in (at.given[0], at.given[-1])
    assert name in ends(pair) and ends(pair) in at.facts.pairs


@check_advice("mistake.matched_end")
def _(at):
    assert {at.given[0], at.given[-1]} - at.facts.free


def outside_in_a_row(at):
    """The pairs of consecutive edges of the student's path that are both outside W."""
    edges = [tuple(sorted(it)) for it in pairwise(at.given)]
    return [it for it in pairwise(edges) if set(it) <= set(at.facts.edges) - at.facts.pairs]


@check("path.outside")
def _(at, edge):
    assert any(ends(edge) in it for it in outside_in_a_row(at))


@check_advice("mistake.not_alternating")
def _(at):
    assert outside_in_a_row(at)


@check("path.single")
def _(at):
    assert min(map(len, at.facts.paths)) == 2


@check("path.maximal")
@check_advice("mistake.maximal_for_maximum")
def _(at):
    assert min(map(len, at.facts.paths)) > 2


@check("flip.hint_more")
def _(at, size):
    assert size == len(at.facts.flipped) == len(at.facts.pairs) + 1


@check("flip.is")
def _(at, pairs):
    assert set(map(ends, pairs)) == at.facts.flipped


@check("flip.leaves")
def _(at, edge):
    assert edge in at.given and ends(edge) in at.facts.pairs - at.facts.flipped


@check_advice("mistake.kept_edge")
def _(at):
    assert set(map(ends, at.given)) & at.facts.pairs - at.facts.flipped


@check("flip.enters")
def _(at, edge):
    assert edge not in at.given and ends(edge) in at.facts.flipped - at.facts.pairs


@check("flip.stays")
def _(at, edge):
    assert edge not in at.given and ends(edge) in at.facts.flipped & at.facts.pairs


@check("hall.ask")
def _(at, left):
    assert at.facts.is_maximum and left == at.facts.left_out


@check("hall.is", "neighbours.ask")
def _(at, rows):
    assert set(rows) == at.facts.hall_sets[0]


@check("hall.tie")
def _(at):
    assert at.given in at.facts.hall_sets[1:]


@check("hall.free")
def _(at, x):
    assert x in at.facts.free - at.given and all(x in it for it in at.facts.hall_sets)


@check("hall.spare")
def _(at, x, y):
    assert x in at.given and (x, y) in at.facts.edges and y in at.facts.free


@check("hall.holder")
def _(at, x, y, holder):
    assert x in at.given and (x, y) in at.facts.edges and at.facts.mate[y] == holder not in at.given


@check_advice("mistake.forgot_holder")
def _(at):
    assert {at.facts.mate.get(y) for y in at.facts.neighbours(at.given)} - at.given - {None}


@check("neighbours.is")
def _(at, columns, count, size):
    assert set(columns) == at.facts.neighbours(at.facts.hall_sets[0])
    assert len(columns) == count < size == len(at.facts.hall_sets[0])


@check("neighbours.missing")
def _(at, x, y):
    assert x in at.facts.hall_sets[0] and (x, y) in at.facts.edges and y not in at.given


@check("neighbours.other")
def _(at, y):
    assert y in at.given - at.facts.neighbours(at.facts.hall_sets[0])


@check("konig.ask")
def _(at, size):
    assert at.facts.is_maximum and size == len(at.facts.pairs)


@check("konig.hint", "konig.hint_more")
def _(at):
    for cover in at.facts.covers:
        assert not cover & at.facts.free
        assert all(len(cover & set(pair)) == 1 for pair in at.facts.pairs)


@check("konig.from_hall")
def _(at):
    hall = at.facts.hall_sets[0]
    assert hall and at.facts.neighbours(hall) | set(at.facts.rows) - hall in at.facts.covers


@check("konig.all_rows")
def _(at):
    assert not at.facts.left_out


@check("konig.is")
def _(at, names):
    assert set(names) in at.facts.covers


@check("konig.tie")
def _(at):
    assert at.given in at.facts.covers


@check("konig.both")
def _(at, pair):
    assert ends(pair) in at.facts.pairs and set(ends(pair)) <= at.given


@check_advice("mistake.both_ends")
def _(at):
    assert any(set(pair) <= at.given for pair in at.facts.pairs)


@check("konig.uncovered")
def _(at, edge):
    assert ends(edge) in at.facts.edges and not set(ends(edge)) & at.given


@check("konig.too_many")
def _(at, size):
    assert at.facts.is_cover(at.given) and len(at.given) > size == len(at.facts.pairs)


def test_every_claim_holds():
    listed = tv.Problem.from_pairs([("x0", "y0"), ("x1", "y1")]), {"paths": [["x1", "y1"]]}
    complete = tv.Problem.from_pairs([("x0", "y0"), ("x0", "y1"), ("x1", "y0")]), {}
    for at, (problem, options) in enumerate([listed, complete, *map(seeded, range(16))]):
        sit(claims, problem, "alternating-paths", ("en", "fr")[at // 2 % 2], Facts, **options)
    pairs = {"Ann": ["cook", "wash"], "Bob": ["cook"], "Cy": ["cook"], "Dee": []}
    assert_the_words_are_the_picture(tv.Problem.from_pairs(pairs))
    claims.assert_complete()


def assert_the_words_are_the_picture(problem):
    questions, phrasebook = ask(problem, "alternating-paths"), Phrasebook()
    boards = boards_beside(questions, problem, "alternating-paths", phrasebook)
    for question, board in zip(questions, boards, strict=True):
        facts = Facts(question)
        with recording() as said:
            for name, text in zip(facts.graph, matching_in_words(board, phrasebook), strict=False):
                claims.verify(said, Moment(question, facts, given=name))
                said.clear()
                assert ("free" in text) == (name in facts.free and question.topic != "free")
                assert name in facts.free or f"matched with {facts.mate[name]}" in text
