"""Generated tables, held against their own traces and against brute force."""

import random
from itertools import permutations, product

import numpy as np
import pytest
from scipy.optimize import linear_sum_assignment

import tabourier_viz as tv
from tabourier_viz.practice.generator.feasibility import why_impossible
from tabourier_viz.practice.generator.request import Request
from tabourier_viz.practice.generator.similar_tables import similar_tables
from tabourier_viz.teaching.exercises import exercise


def optimum_count(problem):
    table, sign = problem.to_list(), 1 if problem.maximize else -1
    if len(table) > len(table[0]):
        table = list(zip(*table, strict=True))
    scores = {}
    for columns in permutations(range(len(table[0])), len(table)):
        pairs = tuple((x, y) for x, y in enumerate(columns) if table[x][y] is not None)
        scores[pairs] = len(pairs), sign * sum(table[x][y] for x, y in pairs)
    return list(scores.values()).count(max(scores.values()))


def traced(problem):
    """The features, from the public steps. `corrected` is None where it is open to argument."""
    steps = list(tv.steps(problem))
    chains = [step for step in steps if step.kind == "chain"]
    halves = [step for step in steps if step.kind == "first_half"]
    shown = any(s.marks_y[y] != old for s in halves for y, old in s.before.marks_y.items())
    made = any(
        c.old_mark is not None and c.outcome != "kept" for s in halves for c in s.comparisons
    )
    found = {
        "searches": len(chains),
        "chain_length": max((len(step.chain) for step in chains), default=0),
        "corrected": shown if shown == made else None,
        "truncated": any(step.chain_kind == "truncated" for step in chains),
        "fill": problem.edge_count / (problem.shape[0] * problem.shape[1]),
    }
    if max(problem.shape) <= 6:
        found["unique"] = optimum_count(problem) == 1
    return found


def has_no_blank_line(table):
    return all(map(any, [*table, *zip(*table, strict=True)]))


def assert_as_asked(rows, columns, *, seed=0, maximize=False, **features):
    problem = exercise(rows, columns, seed=seed, maximize=maximize, **features)
    found, table = traced(problem), problem.to_list()
    for name, wanted in ({"unique": True} | features).items():
        assert wanted is None or found.get(name, wanted) == wanted, (name, table)
    assert (problem.shape, problem.maximize) == ((rows, columns), maximize)
    highest = 9 if min(rows, columns) <= 5 else 20
    assert {value for row in table for value in row} <= {None, *range(1, highest + 1)}
    assert has_no_blank_line(table)
    return found


@pytest.mark.parametrize(
    ("rows", "columns", "features"),
    [
        (4, 4, {"searches": 2, "chain_length": 5}),
        (4, 4, {"truncated": True}),
        (4, 4, {"corrected": False, "chain_length": 5}),
        (3, 6, {"corrected": True, "fill": 0.5}),
        (5, 3, {"truncated": False}),
        (3, 3, {"unique": False}),
        (4, 4, {"searches": 0}),
    ],
)
def test_features_hold_over_many_seeds(rows, columns, features):
    for seed in range(14):
        assert_as_asked(rows, columns, seed=seed, maximize=seed % 2 == 1, **features)


@pytest.mark.parametrize(("rows", "columns"), [(2, 2), (3, 3), (4, 4), (2, 6), (5, 2), (6, 6)])
def test_the_default_is_full_with_a_chain_that_moves_a_row(rows, columns):
    for seed in range(8):
        found = assert_as_asked(rows, columns, seed=seed)
        assert found["chain_length"] >= 3
        assert found["fill"] == 1


def test_the_thinnest_shapes_have_what_they_can():
    assert assert_as_asked(1, 1)["searches"] == assert_as_asked(1, 4)["searches"] == 0
    assert assert_as_asked(4, 1)["truncated"]


@pytest.mark.parametrize(
    ("rows", "columns", "features"),
    [
        (12, 12, {"searches": 11, "chain_length": 23}),
        (8, 8, {"searches": 1, "chain_length": 15, "corrected": False}),
        (5, 8, {"chain_length": 0, "corrected": True, "unique": False}),
        (6, 5, {"searches": 5, "chain_length": 10}),
        (5, 9, {"chain_length": 9, "corrected": False, "unique": False}),
    ],
)
def test_the_extremes_are_reached(rows, columns, features):
    assert_as_asked(rows, columns, **features)


def test_every_small_request_is_met_or_refused_with_its_reason():
    met = 0
    for rows, columns, corrected, truncated in product(*[range(1, 4)] * 2, *[(True, False)] * 2):
        for searches, length in product(range(rows + 1), range(9)):
            features = {"corrected": corrected, "truncated": truncated}
            try:
                assert_as_asked(rows, columns, searches=searches, chain_length=length, **features)
                met += 1
            except tv.ProblemError as error:
                assert str(error).startswith("There is no ")
    assert met > 40


def test_what_some_table_does_is_never_refused():
    rng, requests = random.Random(0), []
    while len(requests) < 800:
        rows, columns, fill = rng.randint(1, 5), rng.randint(1, 5), rng.choice([0.4, 0.6, 1])
        table = [
            [rng.randint(1, 6) if rng.random() < fill else None for _ in range(columns)]
            for _ in range(rows)
        ]
        if has_no_blank_line(table):
            requests.append((rows, columns, traced(tv.Problem(table))))
    for rows, columns, features in requests:
        assert why_impossible(Request(rows, columns, **features)) is None, features
    for rows, columns, features in requests[:60]:
        assert_as_asked(rows, columns, **features)


@pytest.mark.parametrize(
    ("options", "reason"),
    [
        ({"searches": 4}, "searches=3 is the most"),
        ({"columns": 2, "searches": 1}, "searches=2 is the least"),
        ({"chain_length": 9}, "chain_length=7 is the most"),
        ({"chain_length": 4, "truncated": False}, "even number of edges"),
        ({"searches": 0, "corrected": True}, "without a search"),
        ({"truncated": True, "fill": 1}, "must be forbidden"),
        ({"truncated": True, "chain_length": 1}, "at least 2 edges"),
        ({"corrected": False, "chain_length": 3, "fill": 1}, "short cut"),
        ({"fill": 0.1}, "at least 4. Leave fill out, or raise it to 0.25"),
        ({"fill": 0.3, "corrected": True}, "takes at least 6"),
        ({"chain_length": 7, "unique": False}, "leaves no tie"),
        ({"rows": 2, "fill": 0.75, "unique": False}, "Found no 2 × 2 table"),
        ({"rows": 13}, "rows is a whole number from 1 to 12, not 13"),
        ({"columns": 2.5}, "columns is a whole number"),
        ({"searches": True}, "searches is a whole number from 0 up"),
        ({"corrected": "yes"}, "corrected is True, False or None"),
        ({"fill": float("nan")}, "fill is a share"),
        ({"seed": "a"}, "seed is a whole number"),
        ({"maximize": "no"}, "maximize is True or False"),
    ],
)
def test_a_refusal_gives_its_reason(options, reason):
    with pytest.raises(tv.ProblemError, match=reason):
        exercise(**{"rows": 4} | options)


def test_seeds_give_different_tables_and_leave_the_global_generator_alone():
    state = random.getstate()
    assert len({exercise(4, seed=seed) for seed in range(-15, 15)}) == 30
    assert random.getstate() == state


@pytest.mark.parametrize(
    ("options", "table"),
    [
        ({"rows": 3}, [[4, 4, 2], [8, 8, 3], [2, 1, 5]]),
        (
            {"rows": 4, "seed": 7, "truncated": True, "maximize": True},
            [[1, None, None, 4], [None, None, None, 5], [5, 6, 5, 1], [6, None, None, 7]],
        ),
        (
            {"rows": 4, "seed": -2, "searches": 3, "chain_length": 7},
            [[4, 7, 2, 6], [3, 4, 1, 7], [9, 4, 3, 4], [9, 9, 5, 9]],
        ),
    ],
)
def test_a_seed_gives_the_same_table_everywhere(options, table):
    assert exercise(**options).to_list() == table


@pytest.mark.parametrize(
    "request_",
    [Request(4, 4), Request(5, 3), Request(4, 4, searches=3, chain_length=7)],
    ids=str,
)
def test_a_class_gets_different_tables_of_like_difficulty(request_):
    problems = list(similar_tables(request_, range(1, 21), 0, False))
    assert len(set(problems)) == 20
    assert len({tv.solve(problem).pairs for problem in problems}) > 8
    assert len({str(traced(problem)) for problem in problems}) == 1
    works = [
        sum(
            len(step.comparisons) + len(step.crosses_x) * (step.kind == "second_half")
            for step in run
        )
        for run in map(tv.steps, problems)
    ]
    assert max(works) / min(works) <= 1.1 / 0.9
    assert list(similar_tables(request_, range(1, 4), 0, False)) == problems[:3]


def adjustments_of(problem):
    return sum(step.kind == "adjust" for step in tv.steps(problem, algorithm="hungarian"))


@pytest.mark.parametrize("shape", [(3, 3), (4, 4), (6, 6), (3, 5), (5, 3)])
@pytest.mark.parametrize("maximize", [False, True])
def test_a_hungarian_exercise_cannot_be_solved_by_reducing_alone(shape, maximize):
    for seed in range(8):
        problem = tv.exercise(*shape, algorithm="hungarian", seed=seed, maximize=maximize)
        side = max(shape)
        table = np.zeros((side, side))
        table[: shape[0], : shape[1]] = np.array(problem.to_list()) * (-1 if maximize else 1)
        table -= table.min(axis=1, keepdims=True)
        table -= table.min(axis=0)
        assert table[linear_sum_assignment(table)].sum() > 0
        assert (problem.maximize, tv.solve(problem).is_unique) == (maximize, True)


def test_the_features_and_the_labels_of_a_hungarian_exercise():
    for wanted in range(4):
        problem = tv.exercise(5, algorithm="hungarian", adjustments=wanted, unique=False, fill=0.8)
        assert (adjustments_of(problem), problem.edge_count) == (wanted, 20)
        assert not tv.solve(problem).is_unique
    named = tv.exercise(["Ann", "Bo", "Cy", "Di"], algorithm="hungarian", adjustments=2, seed=1)
    assert (named.rows[0], named.columns[0]) == ("Ann", "y1")
    assert named.to_list() == tv.examples.two_adjustments().to_list()


@pytest.mark.parametrize(
    ("options", "reason"),
    [
        ({"rows": 2, "adjustments": 1}, "the smallest are 2 × 3"),
        ({"searches": 2}, "searches does not apply to an exercise on hungarian"),
        ({"adjustments": -1}, "adjustments is a whole number"),
        ({"rows": 3, "adjustments": 5}, "Found no 3 × 3 table that needs adjustments=5"),
        ({"fill": 0.1}, "leaves a row or a column with no cell"),
        ({"algorithm": "tabourier", "adjustments": 1}, 'or use algorithm="hungarian"'),
        ({"start": "vogel"}, 'Leave it out, or use algorithm="modi".$'),
        ({"algorithm": "parallel"}, "Choose from: tabourier, hungarian"),
    ],
)
def test_a_hungarian_request_that_cannot_be_met(options, reason):
    with pytest.raises(tv.ProblemError, match=reason):
        tv.exercise(**{"rows": 4, "algorithm": "hungarian"} | options)


@pytest.mark.parametrize("shape", [(1, 1), (2, 2), (1, 5), (5, 1)])
def test_a_table_too_small_for_an_adjustment_does_without(shape):
    assert tv.exercise(*shape, algorithm="hungarian").shape == shape
