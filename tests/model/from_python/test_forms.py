import copy
from fractions import Fraction

import numpy as np
import pandas as pd
import pytest
from scipy import sparse

from tabourier_viz.errors import ProblemError
from tabourier_viz.model.problem import Problem
from tabourier_viz.solver import solve

TABLE = [[4, None, 0], [None, 2, 7]]
NAMED = Problem(TABLE, rows=["Ann", "Bob"], columns="abc")
PAIRS = {("Ann", "a"): 4, ("Bob", "b"): 2, ("Ann", "c"): 0, ("Bob", "c"): 7}
FLOATS = np.array(TABLE, dtype=float)
LISTED = sparse.coo_array(([7, 4, 0, 2], ([1, 0, 0, 1], [2, 0, 2, 1])))


@pytest.mark.parametrize(
    "costs",
    [
        tuple(map(tuple, TABLE)),
        (iter(row) for row in TABLE),
        FLOATS,
        np.asfortranarray(FLOATS),
        FLOATS.view(np.matrix),
        list(FLOATS),
        np.array(TABLE, dtype=object),
        np.ma.masked_equal([[4, 9, 0], [9, 2, 7]], 9),
        list(np.ma.masked_equal([[4, 9, 0], [9, 2, 7]], 9)),
        np.ma.masked_invalid([[4, -np.inf, 0], [np.nan, 2, 7]]),
        np.rec.fromarrays(FLOATS.T),
        sparse.csr_matrix(LISTED),
        *(LISTED.asformat(form) for form in ("coo", "csr", "csc", "lil", "dok")),
    ],
    ids=lambda costs: type(costs).__name__,
)
def test_forms_without_labels(costs):
    assert Problem(costs) == Problem(TABLE)


@pytest.mark.parametrize(
    "costs",
    [
        pd.DataFrame(TABLE, index=["Ann", "Bob"], columns=list("abc")),
        pd.DataFrame(TABLE, index=["Ann", "Bob"], columns=list("abc"), dtype="Int64"),
        pd.DataFrame(FLOATS, index=["Ann", "Bob"], columns=list("abc")),
        pd.Series(PAIRS),
        PAIRS,
        {"Ann": {"a": 4, "b": None, "c": 0}, "Bob": {"c": 7, "b": 2}},
    ],
    ids=lambda costs: type(costs).__name__,
)
def test_forms_with_labels(costs):
    assert Problem(costs) == NAMED


def test_forms_with_labels_on_one_side():
    assert Problem({"Ann": TABLE[0], "Bob": TABLE[1]}, columns="abc") == NAMED
    records = [{"a": 4, "b": None, "c": 0}, {"b": 2, "c": 7}]
    assert Problem(records, rows=["Ann", "Bob"]) == NAMED


def test_a_row_with_no_cell_stays_in_a_dict_of_dicts():
    assert solve({"Ann": {}, "Bob": {"a": 1}}).unassigned_rows == ("Ann",)


def test_each_column_of_a_frame_keeps_its_own_precision():
    frame = pd.DataFrame(
        {"a": [2**60 + 1], "b": np.float32([0.1]), "c": pd.array([0.2], dtype="Float32")}
    )
    assert Problem(frame).to_list() == [[2**60 + 1, Fraction(1, 10), Fraction(1, 5)]]


def test_a_series_keeps_its_precision():
    series = pd.Series({"a": 0.1}, dtype="float32")
    assert Problem({"a": series}).translate(series).to_list() == [[Fraction(1, 5)]]


def test_a_column_of_names_left_in_a_frame_points_to_the_index():
    with pytest.raises(ProblemError, match=r"row 0, column who is the text 'Ann'.*index"):
        Problem(pd.DataFrame({"who": ["Ann"], "a": [1]}))


@pytest.mark.parametrize("form", ["csr", "csc", "coo", "lil", "dok", "dia", "bsr"])
def test_padding_is_no_edge(form):
    table = [[5, 7, 0, 0], [6, 0, 0, 0], [0, 0, 4, 5], [0, 0, 6, 7]]
    matrix = sparse.csr_array(table)
    matrix = matrix.tobsr((2, 2)) if form == "bsr" else matrix.asformat(form)
    stored = matrix.nnz
    assert Problem(matrix).to_list() == [[cell or None for cell in row] for row in table]
    assert matrix.nnz == stored


def test_repeated_sparse_entries_add_up_without_wrapping():
    matrix = sparse.coo_array((np.uint8([200, 0, 100]), ([0, 0, 0], [0, 1, 0])))
    assert Problem(matrix).to_list() == [[300, 0]]
    assert matrix.data.tolist() == [200, 0, 100]


@pytest.mark.parametrize("dtype", [np.int64, np.float64])
def test_the_callers_array_and_the_problem_are_independent(dtype):
    array = (np.random.default_rng(0).random((40, 40)) * 100).astype(dtype)
    original, matrix = array.copy(), sparse.csr_array(array + 1)
    problems = Problem(array, maximize=True), Problem(matrix)
    twins = copy.deepcopy(problems)
    for problem in problems:
        solve(problem)
    assert (array == original).all()
    array[:] = matrix.data[:] = matrix.indices[:] = 0
    assert problems == twins


def test_a_bad_cell_behind_a_mask_is_found_in_its_place():
    with pytest.raises(ProblemError, match="row x2, column y2 is -inf"):
        Problem(np.ma.array([[1, 2], [3, -np.inf]], mask=[[1, 0], [0, 0]]))


@pytest.mark.parametrize(
    ("costs", "message"),
    [
        ([[1, 2], [3]], "Row 2 has 1 value, but row 1 has 2"),
        ([1, 2], "Row 1 is 1, not a list"),
        (["12", "34"], "Row 1 is '12', not a list"),
        ([{1, 2}], "not a list"),
        (np.zeros(3), r"shape \(3,\)"),
        (np.zeros((2, 2, 2)), r"shape \(2, 2, 2\)"),
        (np.array([["1"]]), "is the text '1'"),
        ({"a": 1}, "key 'a' is not a"),
        (None, "None is not a table"),
        (len, "Call it first"),
        (sparse.coo_array((2, 10**9)), "at most 50,000,000"),
    ],
)
def test_what_is_not_a_table_is_refused(costs, message):
    with pytest.raises(ProblemError, match=message):
        Problem(costs)


def test_edges_by_position():
    assert Problem.from_edges((2, 3), [1, 0, 0, 1], [2, 0, 2, 1], [7, 4, 0, 2]) == Problem(TABLE)
    assert Problem.from_edges((1, 2), [0, 0], [1, 0], [5, None]).to_list() == [[None, 5]]
    assert Problem.from_edges((1, 2), [], [], []).to_list() == [[None, None]]
    narrow = np.uint8([199, 0])
    assert Problem.from_edges((200, 200), narrow, narrow, narrow).value("x200", "y200") == 199


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (((2, 2), [0, 1, 0], [1, 1, 1], [1, 2, 3]), "row x1, column y2 is given twice"),
        (((2, 2), [0, 2], [0, 0], [1, 2]), r"row_indices\[1\] is 2, but the table has 2 rows"),
        (((2, 2), [0], [-1], [1]), r"column_indices\[0\] is -1"),
        (((2, 2), [0.5], [0], [1]), "one whole number for each value"),
        (((2, 2), [0], [0, 1], [1]), "one whole number for each value"),
        (((2, 2), [1], [0], ["a"]), "row x2, column y1 is the text"),
        (((2, 2), [0], [0], 1), "flat list"),
        ((2, [0], [0], [1]), "shape is"),
    ],
)
def test_bad_edges_are_refused(arguments, message):
    with pytest.raises(ProblemError, match=message):
        Problem.from_edges(*arguments)
