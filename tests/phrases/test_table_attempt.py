"""What is said of a matching that a student builds by hand."""

import random
from typing import NamedTuple

import networkx as nx

import tabourier_viz as tv
from tabourier_viz.player.packing import PICTURE_SIZES
from tabourier_viz.runs.steps import run_on
from tabourier_viz.teaching.attempt import AttemptPictures
from tests.phrases import test_alternating, test_table_result
from tests.phrases.claims import Claims, recording
from tests.phrases.table_explanations import PROBLEMS, assert_adds_up, shown_among, values
from tests.phrases.table_facts import Facts, cells_of, is_matching, largest_size, matchings, optima

CLAIMS = Claims("attempt")
check = CLAIMS.check
CLAIMS.claim_nothing(
    """try.ui.name try.ui.picture try.ui.prompt try.ui.keys try.ui.check try.ui.apply try.ui.clear
    try.still try.title.building try.again"""
)


class Move(NamedTuple):
    """A click, or an improvement that is offered or applied."""

    problem: object
    old: frozenset
    new: frozenset
    shown: frozenset  # the matching in the picture
    chain: tuple = ()

    @property
    def cells(self):
        return cells_of(self.problem)

    @property
    def sign(self):
        return -1 if self.problem.maximize else 1

    def value(self, pairs):
        return matchings(self.cells)[pairs]

    def rank(self, pairs):
        return len(pairs), -self.sign * self.value(pairs)


def pairs_of(matching):
    return frozenset(matching.items())


def test_every_claim_holds():
    for seed, problem in enumerate(PROBLEMS[1:36]):
        with recording() as said:
            pictures = AttemptPictures(problem, ("en", "fr")[seed % 2], PICTURE_SIZES["practice"])
            improve(pictures, click_at_random(pictures, random.Random(seed), said), said)
    for seed, valued in enumerate(PROBLEMS[1:16]):
        problem = tv.Problem.from_pairs(
            cells_of(valued).keys(), rows=valued.rows, columns=valued.columns
        )
        with recording() as said:
            pictures = AttemptPictures(problem, ("en", "fr")[seed % 2], PICTURE_SIZES["practice"])
            improve(pictures, click_at_random(pictures, random.Random(seed), said), said)
    CLAIMS.assert_complete()


def click_at_random(pictures, rng, said):
    problem, matching = pictures.problem, {}
    for _ in range(10):
        said.clear()
        old = pairs_of(matching)
        cell = rng.choice(problem.rows), rng.choice(problem.columns)
        matching, news = pictures.toggled(matching, *cell)
        pictures.building(matching, news)
        CLAIMS.verify(said, Move(problem, old, pairs_of(matching), pairs_of(matching)))
    return matching


def improve(pictures, matching, said):
    while True:
        said.clear()
        old = pairs_of(matching)
        content, better = pictures.judged(matching)
        if better is None:
            break
        new = old ^ set(better.edges)
        CLAIMS.verify(said, Move(pictures.problem, old, new, old, better.edges))
        said.clear()
        assert pairs_of(pictures.applied(matching, better).step.matching) == new
        CLAIMS.verify(said, Move(pictures.problem, old, new, new, better.edges))
        matching = dict(new)
    CLAIMS.verify(said, Move(pictures.problem, old, old, old))
    # The student's optimum need not be the method's, and has a proof of its own.
    (proof,) = content.explanations()
    if pictures.problem.has_values:
        test_table_result.CLAIMS.verify(shown_among(said, proof), Facts(content.step, None))
    else:
        run = run_on(pictures.problem, start=matching)
        test_alternating.CLAIMS.verify(shown_among(said, proof), Facts(content.step, run))


@check("try.empty", "try.standing")
def the_size_and_the_value(said, move):
    assert values(said, "size value") == (len(move.shown), move.value(move.shown))
    assert bool(move.shown) == (said.key == "try.standing")


@check("try.pairs.empty", "try.pairs.standing")
def the_size_alone(said, move):
    assert said.values["size"] == len(move.shown)
    assert bool(move.shown) == (said.key == "try.pairs.standing")


@check("try.pairs.add")
def both_ends_were_free(said, move):
    old, new = (set().union(*pairs) for pairs in (move.old, move.new))
    assert (new - old, old - new) == (set(values(said, "x0 y")), set())


@check("try.forbidden")
def the_cell_is_forbidden(said, move):
    assert values(said, "x y") not in move.cells and move.new == move.old


@check("try.added", "try.replaced")
def the_pair_enters_and_those_in_its_way_leave(said, move):
    x, y = values(said, "x y")
    gone = {pair for pair in move.old if x in pair or y in pair}
    assert (move.new - move.old, move.old - move.new) == ({(x, y)}, gone)
    assert set(said.values["pairs"]) == {f"({row}, {column})" for row, column in gone}
    assert bool(gone) == (said.key == "try.replaced")


@check("try.removed")
def the_pair_leaves(said, move):
    assert move.new < move.old and move.old - move.new == {values(said, "x y")}


@check("try.title.optimal")
def it_is_optimal(said, move):
    assert move.old in optima(move.cells, move.sign)


@check("try.title.larger", "try.title.better", "try.title.inverted", "try.inverted")
def the_chain_gives_a_better_matching(said, move):
    assert nx.is_connected(nx.Graph(list(move.chain))) and is_matching(move.new)
    assert move.old - move.new == set(move.chain[1::2])
    assert move.rank(move.new) > move.rank(move.old)
    assert said.key != "try.title.larger" or len(move.new) > len(move.old)


@check("try.add", "try.swap_row", "try.swap_column", "try.cycle")
def who_comes_in_and_who_goes(said, move):
    x0, y0, x, y = values(said, "x0 y0 x y")
    old, new = (set().union(*pairs) for pairs in (move.old, move.new))
    assert (new - old, old - new) == {
        "try.add": ({x0, y}, set()),
        "try.swap_row": ({x0}, {x}),
        "try.swap_column": ({y0}, {y}),
        "try.cycle": (set(), set()),
    }[said.key]
    assert said.key == "try.add" or len(move.old) == largest_size(move.cells)


@check("try.length")
def the_signed_values(said, move):
    signed = [-move.cells[edge] if edge in move.old else move.cells[edge] for edge in move.chain]
    assert_adds_up(said.values["sum"], signed)


@check("try.grows", "try.gains")
def what_the_inversion_does(said, move):
    assert values(said, "size new_size") == (len(move.old), len(move.new))
    assert values(said, "value new_value") == (move.value(move.old), move.value(move.new))
