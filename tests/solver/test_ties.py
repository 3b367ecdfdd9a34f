"""All the optimal matchings, against trying every matching."""

from fractions import Fraction
from itertools import islice

import tabourier_viz as tv
from tests.support import brute_force, random_table


def matchings(table, x=0, taken=frozenset()):
    if x == len(table):
        yield ()
        return
    yield from matchings(table, x + 1, taken)
    for y, cell in enumerate(table[x]):
        if cell is not None and y not in taken:
            yield from (((x, y), *rest) for rest in matchings(table, x + 1, taken | {y}))


def test_the_alternatives_are_the_other_optima_once_each():
    tables = [random_table(seed, 5) for seed in range(250)]
    tables += [
        tv.examples.random(2 + seed % 4, 2 + seed % 3, fill=0.7, high=2, seed=seed).to_list()
        for seed in range(150)
    ]
    ties = 0
    for at, table in enumerate(tables):
        best = brute_force(table, maximize := bool(at % 2))
        expected = [
            pairs
            for pairs in matchings(table)
            if (len(pairs), sum(Fraction(str(table[x][y])) for x, y in pairs)) == best
        ]
        solution = tv.solve(table, maximize=maximize)
        found = [solution, *solution.alternatives()]
        assert sorted(tuple(zip(it.row_ind, it.col_ind, strict=True)) for it in found) == sorted(
            expected
        )
        assert solution.is_unique == (len(expected) == 1) == ("as good" not in str(solution))
        assert tv.check_certificate(found[-1])
        ties += len(expected) > 2
    assert ties > 40


def test_they_come_lazily():
    solution = tv.solve([[1] * 40] * 40)
    assert len({solution, *islice(solution.alternatives(), 50)}) == 51
