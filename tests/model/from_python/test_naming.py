import math

import numpy as np
import pandas as pd
import pytest

from tabourier_viz.errors import ProblemError
from tabourier_viz.model.problem import Problem


def rows_of(labels):
    return Problem([[0]] * len(labels), rows=labels).rows


def test_repeated_labels_stay_distinct():
    assert rows_of(["A", "A", "B", "A"]) == ("A", "A (2)", "B", "A (3)")
    assert rows_of(["A", "A", "A (2)"]) == ("A", "A (3)", "A (2)")
    assert Problem(pd.DataFrame([[1, 2]], columns=["a", "a"])).columns == ("a", "a (2)")


def test_labels_are_plain_and_a_missing_one_gets_its_default():
    assert repr(rows_of([np.int64(3), np.str_("a"), (1, 2)])) == "(3, 'a', (1, 2))"
    assert rows_of([None, math.nan]) == ("x1", "x2")


def test_a_row_and_a_column_may_share_a_label():
    assert Problem([[1, 2], [3, 4]], rows="ab", columns="ba").value("a", "a") == 2


def test_given_labels_order_or_rename_a_labelled_table():
    costs = {"a": {"p": 1}, "b": {"q": 2}}
    assert Problem(costs, rows="bca").to_list() == [[None, 2], [None, None], [1, None]]
    assert Problem(costs, rows="uv").value("v", "q") == 2
    assert Problem(pd.DataFrame([[1, 2]]), columns=[1, 2]).value(0, 1) == 1
    with pytest.raises(ProblemError, match="leaves out the table's row 'a'"):
        Problem(costs, rows="bc")


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        (["a"], "2 rows, but rows= has 1 label"),
        (["a", ["b"]], "label of row 2.*not hashable"),
        (2, "list of labels"),
        ({"a", "b"}, "in order"),
    ],
)
def test_bad_labels_are_refused(rows, message):
    with pytest.raises(ProblemError, match=message):
        Problem([[1], [2]], rows=rows)
