import decimal
import math
import random
from decimal import Decimal
from fractions import Fraction

import numpy as np
import pandas as pd
import pytest

from tabourier_viz.errors import ProblemError
from tabourier_viz.model.problem import Problem
from tabourier_viz.solver import solve


@pytest.mark.parametrize("dtype", ["i1", "u1", "i2", "u2", "i4", "u4", "i8", "u8", ">i4", ">u8"])
def test_integers_do_not_wrap(dtype):
    low, high = int(np.iinfo(dtype).min), int(np.iinfo(dtype).max)
    array = np.array([[low, high], [high, low]], dtype=dtype)
    assert Problem(array).to_list() == [[low, high], [high, low]]
    assert solve(array, maximize=True).value == 2 * high
    assert solve(np.tile(array, (20, 20)), maximize=True).value == 40 * high
    assert solve(np.tile(array, (20, 20))).value == 40 * low


@pytest.mark.parametrize("dtype", [np.float16, np.float32, np.float64, np.longdouble])
def test_a_float_is_the_decimal_that_it_prints_as(dtype):
    rng = np.random.default_rng(0)
    samples = [
        np.array(["0.1", "-2.5", "300"]),
        rng.random(200),
        *(rng.integers(-9999, 9999, 50) / 10**places for places in range(18)),
    ]
    for sample in samples:
        row = sample.astype(dtype)
        expected = [[Fraction(str(value)) for value in row]]
        assert Problem(row[None]).to_list() == expected
        assert Problem([row]).to_list() == expected
        assert Problem([[*row, None, Fraction(1)]]).to_list() == [[*expected[0], None, 1]]


def test_one_long_float_among_short_ones_is_not_rounded():
    row = [0.5] * 2000
    row[1001] = 0.1 + 0.2
    assert Problem([row]).value("x1", "y1002") == Fraction("0.30000000000000004")


ENTRIES = [
    *(0, 7, -(2**63), 2**53 + 1, 10**400, True, np.uint8(200), np.True_),
    *(0.1, -0.0, 1e23, 5e-324, 1.7e308, np.float32(0.1), Fraction(-1, 3)),
    *map(Decimal, ["0.10", "-1E+30", "1E-30", "0E-50", "1E-300", "1E+300", "0." + "3" * 120]),
]


def test_any_mixture_of_numbers_is_exact():
    rng = random.Random(0)
    for _ in range(600):
        row = rng.choices([*ENTRIES, None], k=rng.randint(1, 3))
        texts = [str(int(v) if isinstance(v, bool | np.bool_) else v) for v in row]
        assert Problem([row]).to_list() == [[None if t == "None" else Fraction(t) for t in texts]]


def test_the_callers_decimal_context_rounds_nothing():
    with decimal.localcontext(decimal.Context(prec=2)):
        assert Problem([[Decimal("1234.567")]]).to_list() == [[Fraction("1234.567")]]


@pytest.mark.parametrize("beside", [1, 0.5, Decimal(1), Fraction(1, 3)])
@pytest.mark.parametrize(
    "entry", [None, math.nan, np.float32("nan"), Decimal("NaN"), pd.NA, np.ma.masked]
)
def test_a_missing_value_is_forbidden(entry, beside):
    assert Problem([[beside, entry]]).to_list() == [[beside, None]]


@pytest.mark.parametrize("kind", [float, np.float32, Decimal])
@pytest.mark.parametrize(("maximize", "bad", "good"), [(0, "inf", "-inf"), (1, "-inf", "inf")])
def test_only_the_infinity_on_the_bad_side_is_forbidden(kind, maximize, bad, good):
    assert Problem([[1, kind(bad)]], maximize=maximize).to_list() == [[1, None]]
    with pytest.raises(ProblemError, match=f"row x2, column y1 is {good}, .* None or {bad} for"):
        Problem([[None, 2], [kind(good), 1]], maximize=maximize)


@pytest.mark.parametrize(
    ("entry", "message"),
    [
        ("12", "the text '12'"),
        (1j, "1j, not a real number"),
        ([1], r"\[1\], not a real number"),
        (np.timedelta64(3, "s"), ".*not a real number"),
        (Decimal("1E+999999999"), ".*too many digits"),
        (Decimal("1E-999999999"), ".*too many digits"),
    ],
)
def test_a_bad_entry_is_named_by_its_labels(entry, message):
    with pytest.raises(ProblemError, match=f"row Bob, column y2 is {message}"):
        Problem([[1, 2], [3, entry]], rows=["Ann", "Bob"])
