"""Generated transportation exercises have the features asked for."""

import pytest

import tabourier_viz as tv
from tabourier_viz.algorithms.transportation.balanced import BalancedTable
from tabourier_viz.model.network import transportation_of
from tabourier_viz.practice.generator.options import ExerciseOptions
from tabourier_viz.practice.generator.transportation import TransportationExercises
from tests.transportation.tables import RULES, has_another_optimum, modi


def exercise(*shape, **features):
    return tv.exercise(*shape, algorithm="modi", **features)


def plans(steps, kind):
    return [step.state.plan for step in steps if step.kind == kind]


def assert_as_asked(network, start=None, pivots=2, fill=1, unique=True, **asked):
    table, steps = transportation_of(network), modi(network, start)
    assert len(plans(steps, "pivot")) == pivots
    has_zero = any(0 in plan.amounts.values() for plan in plans(steps, "potentials"))
    assert has_zero == asked.get("degenerate", False)
    assert (sum(table.supplies) != sum(table.demands)) == asked.get("unbalanced", False)
    assert table.maximize == asked.get("maximize", False)
    assert len(table.costs) == round(fill * len(table.rows) * len(table.columns))
    assert has_another_optimum(steps[-1]) != unique
    assert steps[-1].amount == min(sum(table.supplies), sum(table.demands))
    assert all(amount % 5 == 0 for amount in table.supplies + table.demands)
    assert all(1 <= abs(cost) <= 20 for cost in table.costs.values())
    for plan in plans(steps, "theta"):
        assert [plan.amounts[cell] for cell in plan.loop[1::2]].count(plan.theta) == 1
        assert not any(price.m for _, price in plan.prices)
        reduced = list(BalancedTable(network).reduced_costs(dict(plan.prices)).values())
        assert reduced.count(min(reduced)) == 1


ASKED = [
    {},
    {"pivots": 0},
    {"pivots": 4, "maximize": True},
    {"degenerate": True},
    {"unbalanced": True, "fill": 0.8},
    {"unique": False},
]
EVERYTHING = {
    "degenerate": True,
    "unbalanced": True,
    "unique": False,
    "maximize": True,
    "fill": 0.8,
}


@pytest.mark.parametrize("asked", [*ASKED, {"start": "vogel"}], ids=str)
def test_the_features(asked):
    assert_as_asked(exercise(3, 4, **asked), **asked)


@pytest.mark.slow
@pytest.mark.parametrize("start", RULES[1:])
def test_the_features_from_a_better_start(start):
    for asked in ({"unbalanced": True}, EVERYTHING):
        assert_as_asked(exercise(3, 4, start=start, **asked), start, **asked)


def test_a_small_table_gets_as_many_pivots_as_it_can_have():
    assert_as_asked(exercise(2), pivots=1)
    assert_as_asked(exercise(2, start="vogel"), "vogel", pivots=0)


def test_labels():
    table = transportation_of(exercise(["Leeds", "York"], ["a", "b", "c"]))
    assert (table.rows, table.columns) == (("Leeds", "York"), ("a", "b", "c"))


@pytest.mark.parametrize(
    ("shape", "asked", "reason"),
    [
        ((1, 4), {}, "rows is a whole number from 2 to 6"),
        ((2, 2), {"pivots": 2}, "only one loop"),
        ((2, 2), {"pivots": 1, "start": "vogel"}, "always optimal"),
        ((3, 4), {"fill": 0.4}, "takes 6 routes"),
        ((3, 4), {"fill": 0.5, "unique": False}, "only one plan"),
        ((3, 4), {"start": "vogle"}, "Did you mean 'vogel'"),
        ((3, 4), {"searches": 2}, "does not apply"),
    ],
)
def test_refusals(shape, asked, reason):
    with pytest.raises(tv.ProblemError, match=reason):
        exercise(*shape, **asked)


@pytest.mark.slow
def test_a_class_gets_different_answers_for_the_same_work():
    def made(count):
        return list(TransportationExercises().many(ExerciseOptions(), range(1, count + 1), 3))

    networks = made(3)
    runs = [modi(network) for network in networks]
    assert len({run[-1].flows for run in runs}) == 3
    assert len({sum(len(plan.loop) for plan in plans(run, "loop")) for run in runs}) == 1
    for network in networks:
        assert_as_asked(network)
    assert made(1) == networks[:1]


def test_a_seed_keeps_its_table():
    """Teachers store seeds, so these must never change."""
    tables = [
        exercise(3, 4),
        exercise(3, 4, seed=1, start="vogel", unbalanced=True),
        exercise(3, 4, seed=2, start="least-cost", degenerate=True, maximize=True, fill=0.8),
        next(TransportationExercises().many(ExerciseOptions(2, 3), [1], 0)),
    ]
    assert [" ".join(tv.to_csv(it).splitlines()[1:]) for it in tables] == [
        "x1,12,5,12,9,75 x2,2,12,6,5,50 x3,2,12,11,2,25 demand,10,35,75,30,",
        "x1,10,7,5,7,50 x2,6,4,11,1,50 x3,9,12,8,9,20 demand,10,60,50,25,",
        "x1,11,8,x,4,35 x2,x,10,1,8,45 x3,7,1,12,1,55 demand,20,45,20,50,",
        "x1,12,8,4,85 x2,4,4,1,35 demand,50,55,15,",
    ]
