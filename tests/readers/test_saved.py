"""The saved CSV reads back the same, and runs nothing in a spreadsheet."""

import csv
import io
import random
from fractions import Fraction

import numpy as np
import pytest

from tabourier_viz.model.problem import Problem
from tabourier_viz.readers import read, to_csv
from tests.readers.checks import pasted
from tests.support import random_table

WORDS = """x M NA inf 1 2 007 1.5 1,234 -3 # #N/A // % = =1+1 + - @SUM(A1) ' '' " , ; | a é e\u0301
Total Supply worker task cost minimize sep=; --- ``` [[ { \\begin{bmatrix} 漢 😀 (2) Note: $5"""
PIECES = [*WORDS.split(), *" \t\n\r\0\ufeff\x1a\x85\u2028", "", "\r\n", "p asn 2 1", "1 # a"]


def random_problem(seed):
    rng = random.Random(seed)
    table = random_table(seed, largest=rng.choice([3, 11]))
    if rng.random() < 0.3:
        table[rng.randrange(len(table))] = [None] * len(table[0])

    def labels(count):
        if rng.random() < 0.1:
            return rng.choice([None, range(count), range(-1, count - 1)])
        return ["".join(rng.choices(PIECES, k=rng.choice([1, 1, 2, 4]))) for _ in range(count)]

    rows, columns = labels(len(table)), labels(len(table[0]))
    return Problem(table, maximize=rng.random() < 0.5, rows=rows, columns=columns)


def test_round_trip():
    for seed in range(1000):
        problem = random_problem(seed)
        text = to_csv(problem)
        assert pasted(text) == problem, text
        assert read(text.encode(("utf-8", "utf-8-sig")[seed % 2])) == problem, text


@pytest.mark.parametrize(
    "table",
    [
        [[None]],
        [[1.234, 5.678]],
        [[10**5000, Fraction(1, 3)], [5e-324, -1.7e308]],
        np.empty((0, 0)),
        np.empty((0, 2)),
        np.empty((2, 0)),
    ],
    ids=range(6),
)
def test_extreme_tables(table):
    assert pasted(to_csv(table)) == Problem(table)


@pytest.mark.parametrize("separator", ",;\t")
def test_no_label_starts_a_formula_however_the_line_is_split(separator):
    for seed in range(300):
        labels = [str(label).replace("\0", "") for label in random_problem(seed).rows]
        table = [[1] * len(labels)] * len(labels)
        text = to_csv(Problem(table, rows=labels, columns=labels))
        for row in csv.reader(io.StringIO(text, newline=""), delimiter=separator):
            assert not any(cell.lstrip(" ").startswith(tuple("=+-@")) for cell in row), text


def test_the_text_is_a_plain_table():
    problem = Problem([[0.5, None]], maximize=True, rows=["=A1"], columns=["paint", "a, b"])
    assert to_csv(problem) == 'maximize,paint,"a, b"\n\'=A1,0.5,x\n'


def test_it_survives_editing_in_a_spreadsheet():
    problem = pasted("maximize;paint;'1\r\n'=A1;0,5;x\r\nBob;2;\r\nTotal;2,5;0\r\n")
    assert problem == Problem(
        [[0.5, None], [2, None]], maximize=True, rows=["=A1", "Bob"], columns=["paint", "1"]
    )
