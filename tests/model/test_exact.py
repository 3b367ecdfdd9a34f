import random
from fractions import Fraction

import pytest

from tabourier_viz.model.exact import exact, plain, pretty


@pytest.mark.parametrize(
    ("number", "digits", "expected"),
    [
        (Fraction(3, 10), None, "0.3"),
        (Fraction(-1, 3), None, "−1/3"),
        (10**30, None, "1" + "0" * 30),
        (10**30, 8, "1e30"),
        (10**30 + 1, 8, "≈1e30"),
        (-1234567, 7, "−1234567"),
        (1234567, 6, "≈1.2e6"),
        (Fraction("0.47341415"), 6, "≈0.473"),
        (Fraction("13.333333333333334"), 12, "≈13.333"),
        (Fraction(1, 10**300), 8, "1e−300"),
    ],
)
def test_pretty(number, digits, expected):
    assert pretty(number, digits) == expected


def test_text_is_exact_unless_it_says_otherwise():
    rng = random.Random(0)
    for _ in range(2000):
        bottom = rng.choice([1, 3, 7, 8, 10, 125, 10**9, 2**40])
        number = exact(rng.randint(-(10 ** rng.randint(0, 25)), 10**12), bottom)
        assert Fraction(plain(number)) == number
        text = pretty(number, rng.randint(1, 12)).replace("−", "-")
        assert (Fraction(text.lstrip("≈")) != number) == text.startswith("≈")


def test_numbers_print_as_decimals_and_whole_ones_are_ints():
    assert (type(exact(6, 3)), repr(exact(3, 10)), f"{exact(1, 3):.3f}") == (int, "0.3", "0.333")
    assert plain(10**5000) == "1" + "0" * 5000
