"""What the searches on a matrix and on lists have in common."""

from typing import NamedTuple

from ..model.storage import Array


class Priced(NamedTuple):
    """The cheapest way to saturate every row, and the column prices that prove it.

    Row x takes the column `mates[x]`, where its value less the price is least. A price is
    `prices[y] / scale`: never above 0, and 0 on a column that no row takes.
    """

    mates: Array
    prices: Array
    scale: int = 1


class Unsaturable(Exception):
    """A search found no saturating chain, so no matching takes every row."""
