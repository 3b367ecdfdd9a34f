import copy
import pickle
import subprocess
import sys
from dataclasses import FrozenInstanceError
from decimal import Decimal
from fractions import Fraction
from pathlib import Path

import numpy as np
import pytest

from tabourier_viz.errors import ProblemError
from tabourier_viz.model.problem import Problem, as_problem
from tabourier_viz.solver import solve
from tests.support import random_table

TABLE = [[4, 0.1, None], [2, None, 7]]


def test_a_problem_describes_its_table():
    problem = Problem(TABLE)
    assert (problem.rows, problem.columns) == (("x1", "x2"), ("y1", "y2", "y3"))
    assert (problem.shape, problem.edge_count, problem.maximize) == ((2, 3), 4, False)
    assert problem.to_list() == [[4, Fraction(1, 10), None], [2, None, 7]]
    assert str(problem.value("x1", "y2")) == "0.1"
    assert problem.value("x1", "y3") is None
    assert problem.value("x2", "y2") is None
    assert type(problem.value("x2", "y3")) is int
    assert repr(problem) == "<Problem: 2 × 3, minimise, 2 forbidden>"


def test_the_walk_through_table_is_scaled_signed_and_built_on_demand():
    problem = Problem(TABLE, maximize=True)
    assert "table" not in vars(problem)
    assert problem.table.edges == (((0, -40), (1, -1)), ((0, -20), (2, -70)))
    assert problem.table.scale == 10
    assert problem.table is problem.table


@pytest.mark.parametrize(
    ("costs", "shape"), [([], (0, 0)), ([[], []], (2, 0)), (np.zeros((0, 3)), (0, 3)), ({}, (0, 0))]
)
def test_empty_tables(costs, shape):
    problem = Problem(costs)
    assert (problem.shape, problem.to_list()) == (shape, [[]] * shape[0])
    assert problem.table.edges == ((),) * shape[0]
    assert "× " in problem._repr_html_()


def test_an_unknown_label_is_named():
    with pytest.raises(ProblemError, match=r"no column 'y9'.*'y1', 'y2'"):
        Problem(TABLE).value("x1", "y9")


def test_a_problem_cannot_be_changed():
    with pytest.raises(FrozenInstanceError):
        Problem(TABLE).maximize = True
    with pytest.raises(FrozenInstanceError):
        Problem(TABLE).rows = ("a", "b")


def test_equal_content_is_equal_however_it_was_stored():
    floats = np.random.default_rng(0).random((30, 30))
    decimals = [[Decimal(repr(value)) for value in row] for row in floats.tolist()]
    assert len({Problem(floats), Problem(decimals)}) == 1
    assert Problem(floats).table == Problem(decimals).table
    forms = [[[0.5, 2]], [[Decimal("0.50"), Decimal("2.00")]], [[Fraction(1, 2), 2.0]]]
    assert len({Problem(form) for form in forms}) == 1
    assert len({Problem(form).table for form in forms}) == 1
    decimals[17][1] += Decimal("1e-25")
    assert Problem(floats) != Problem(decimals)


def test_any_difference_makes_problems_unequal():
    problems = [
        Problem([[1, None]]),
        Problem([[None, 1]]),
        Problem([[2, None]]),
        Problem([[0.1, None]]),
        Problem([[1], [None]]),
        Problem([[1, None]], maximize=True),
        Problem([[1, None]], rows=["a"]),
    ]
    assert [[a == b for a in problems] for b in problems] == np.eye(7).tolist()
    assert Problem([[1]], rows=["x1"]) == Problem([[1]]) != [[1]]


def test_copies_keep_the_reading_which_is_no_part_of_equality():
    plain = Problem(TABLE, rows="ab", maximize=True)
    read = plain.with_reading("2 × 3, no labels")
    assert (plain.reading, read) == (None, plain)
    for twin in (pickle.loads(pickle.dumps(read)), copy.deepcopy(read)):
        assert (twin, hash(twin), twin.reading) == (plain, hash(plain), "2 × 3, no labels")
    assert Problem(plain, maximize=True) == plain


def test_as_problem_keeps_or_turns_the_objective():
    problem = Problem(TABLE, maximize=True).with_reading("read")
    assert problem.table.maximize
    assert as_problem(problem) is as_problem(problem, True) is problem
    turned = as_problem(problem, False)
    assert (turned, turned.reading, turned.table.maximize) == (Problem(TABLE), "read", False)
    assert as_problem(TABLE, True) == problem


@pytest.mark.parametrize("source", ["costs.csv", Path("costs.csv")])
def test_a_file_name_points_to_read(source):
    with pytest.raises(ProblemError, match=r"tv\.read"):
        as_problem(source)


def test_the_objective_is_not_guessed_from_a_word():
    with pytest.raises(ProblemError, match="True or False, not 'min'"):
        Problem(TABLE, maximize="min")


def test_html_is_escaped_and_elided():
    html = Problem([[-1, None]], rows=["<b>&"], columns=["$5", "$6"])._repr_html_()
    assert "&lt;b&gt;&amp;" in html
    assert "<td>−1</td><td>·</td>" in html
    assert "$5" not in html
    large = Problem(np.arange(250_000).reshape(500, 500))._repr_html_()
    assert len(large) < 5_000
    assert all(text in large for text in ("…", "x500", "249999"))


@pytest.mark.parametrize("t", [[1, Fraction(1, 3)], {"x2": Fraction(1, 3), "x1": 1.0}])
def test_translation_adds_to_each_row(t):
    third = Fraction(1, 3)
    assert Problem(TABLE).translate(t) == Problem([[5, 1.1, None], [2 + third, None, 7 + third]])


def test_a_row_left_out_of_a_translation_stays():
    assert Problem([[1], [2]]).translate({"x2": 10**30}).to_list() == [[1], [10**30 + 2]]


@pytest.mark.parametrize("seed", range(30))
def test_an_equitranslation_keeps_the_optimal_pairs(seed):
    problem = Problem(random_table(seed), maximize=seed % 2)
    before, after = solve(problem), solve(problem.translate(-0.7))
    assert after.pairs == before.pairs
    assert after.value == before.value - Fraction(7, 10) * before.size
    assert problem.translate(-0.7).translate(0.7).table == problem.table


@pytest.mark.parametrize(
    ("t", "message"),
    [
        ([1], "1 number, but the table has 2 rows"),
        ({"x3": 1}, "'x3', which is not a row"),
        ([1, None], "row x2 is None"),
        (float("inf"), "row x1 is inf"),
        ("3", "row x1 is '3'"),
    ],
)
def test_a_bad_translation_is_refused(t, message):
    with pytest.raises(ProblemError, match=message):
        Problem(TABLE).translate(t)


def test_solving_loads_no_optional_library():
    code = (
        "import sys; from tabourier_viz.solver import solve; solve([[1] * 40] * 40).certificate;"
        "print([name for name in ('scipy', 'pandas', 'networkx') if name in sys.modules])"
    )
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == "[]"
