import pickle
from collections import deque
from fractions import Fraction

import numpy as np
import pytest

from tabourier_viz import examples, steps
from tabourier_viz.model.problem import Problem
from tabourier_viz.solver import check_certificate, solve
from tests.support import brute_force, random_table, shared_cases


@pytest.mark.parametrize("case", shared_cases())
def test_shared_cases(case):
    solution = solve(case["costs"], maximize=case["maximize"])
    assert (solution.size, solution.value) == (case["size"], Fraction(case["value"]))
    assert check_certificate(solution)


@pytest.mark.parametrize("maximize", [False, True])
def test_small_tables_agree_with_brute_force(maximize):
    for seed in range(300):
        table = random_table(seed)
        solution = solve(table, maximize=maximize)
        assert (solution.size, solution.value) == brute_force(table, maximize), seed
        assert check_certificate(solution)


def test_up_to_thirty_a_side_the_pairs_are_those_of_the_walk_through():
    tied = np.random.default_rng(0).integers(0, 3, (5, 30, 30))
    for turn, table in enumerate([*tied, *(random_table(seed, 30) for seed in range(40))]):
        problem = Problem(table, maximize=turn % 2)
        (last,) = deque(steps(problem), maxlen=1)
        assert solve(problem).pairs == tuple(last.matching.items())


def test_a_solution_speaks_in_labels_and_in_indices():
    costs = np.array([[np.inf, 0.1, np.inf], [np.inf, 5, np.inf], [0.2, np.inf, 9]])
    solution = solve(Problem(costs, rows="abc", columns="pqr"))
    assert solution.pairs == (("a", "q"), ("c", "p"))
    assert (solution.size, str(solution.value)) == (2, "0.3")
    assert costs[solution.row_ind, solution.col_ind].tolist() == [0.1, 0.2]
    assert (solution.unassigned_rows, solution.unassigned_columns) == (("b",), ("r",))
    assert "certificate" not in vars(solution)
    assert pickle.loads(pickle.dumps(solution)) == solution


@pytest.mark.parametrize(
    "costs", [[], [[]], [[None]], np.zeros((0, 50)), np.full((40, 40), np.nan)]
)
def test_a_table_with_no_cell_has_the_empty_solution(costs):
    solution = solve(costs)
    assert (solution.pairs, solution.size, solution.value) == ((), 0, 0)
    assert solution.row_ind.dtype.kind == "i"
    assert check_certificate(solution)


def test_maximize_overrides_a_problems_objective():
    assert solve(examples.classroom()).value == 15
    assert solve(Problem([[1, 2]], maximize=True)).value == 2
    assert solve(Problem([[1, 2]], maximize=True), maximize=False).value == 1


def test_the_text_table_is_aligned_and_safe_for_a_terminal():
    problem = Problem([[0.5, None], [None, 12], [1, None]], rows=["東京", "a\nb", "\x1b[2J"])
    assert str(solve(problem)).splitlines() == [
        "2 pairs, minimum value 12.5",
        "row   column  value",
        "----  ------  -----",
        "東京  y1        0.5",
        "a\\nb  y2         12",
        "Unassigned rows: \\x1b[2J",
    ]


def test_html_is_escaped():
    html = solve(Problem([[1, 2]], rows=["<i>"], columns=["a&b", "<script>"]))._repr_html_()
    assert all(text in html for text in ("&lt;i&gt;", "a&amp;b", "columns: &lt;script&gt;"))


def test_a_long_solution_is_elided_except_when_printed():
    solution = solve(np.ones((100, 300)))
    assert len(str(solution).splitlines()) == 104
    assert len(repr(solution).splitlines()) < 40
    assert solution._repr_html_().count("<tr>") < 40
    assert "Unassigned columns (200): " in repr(solution)
