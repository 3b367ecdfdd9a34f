"""`tv.try_it` on a transportation problem, from Python and by the browser's messages."""

import pytest

import tabourier_viz as tv


@pytest.fixture
def mine():
    return tv.try_it(tv.examples.transportation())


def do(mine, *actions):
    """Each action is a cell or a button. Returns what the card then says."""
    for action in actions:
        message = {"action": action}
        if isinstance(action, tuple):
            message = {"action": "cell", "x": action[0], "y": action[1]}
        mine._answer(mine, message, [])
    return " ".join(mine._frame["sentences"]).replace("\u00a0", " ")


def test_by_clicks(mine):
    assert "North → A takes min(5, 4) = 4" in do(mine, (0, 0))
    assert "Row North still has 1, and column B still needs 4" in do(mine, "check")
    assert not mine.is_optimal
    assert "total cost of 62" in do(mine, (0, 1), (1, 1), (1, 2))
    assert "better than 62" in do(mine, "check") and mine._frame["action"] == "apply"
    while not mine.is_optimal:
        do(mine, "apply")
    assert "total cost of 52" in do(mine, "check") and mine._frame["action"] == "check"
    do(mine, "clear")
    assert mine.plan == {}


def test_it_improves_a_basic_plan_as_modi_does():
    steps = list(tv.steps(tv.examples.three_first_plans(), algorithm="modi"))
    plans = [
        {arc[:2]: x for arc, x in zip(it.network.arcs[3:-4], it.flows[3:-4], strict=True) if x}
        for it in steps
        if it.kind in ("first_plan", "pivot")
    ]
    mine = tv.try_it(steps[0].network, start=plans[0])
    for plan in plans[1:]:
        mine.improve()
        assert mine.plan == plan


def test_a_degenerate_plan_may_need_two_empty_cells():
    network = tv.Network.from_table([[4, 1], [2, 3]], supply=5, demand=5)
    mine = tv.try_it(network, start={("x1", "y1"): 5, ("x2", "y2"): 5})
    do(mine, "apply")
    assert mine.plan == {("x1", "y2"): 5, ("x2", "y1"): 5}


def test_a_plan_need_not_be_basic():
    network = tv.Network.from_table([[1, 2], [2, 1]], supply=4, demand=4)
    mine = tv.try_it(network, start={(x, y): 2 for x in ("x1", "x2") for y in ("y1", "y2")})
    mine.improve()
    assert mine.plan == {("x1", "y1"): 4, ("x2", "y2"): 4} and mine.is_optimal


@pytest.mark.parametrize(
    ("plan", "words"),
    [
        ({("North", "A"): 5}, "column A receives 5, but its demand is 4"),
        ({("West", "A"): 1}, "plan names 'West'"),
        ({("North", "A"): -1}, "cannot be below 0"),
        ([1, 2], "A plan is a dict by"),
    ],
)
def test_a_bad_plan_is_refused_and_the_old_one_is_kept(mine, plan, words):
    mine.plan = {("South", "C"): 3}
    with pytest.raises(tv.ProblemError, match=words):
        mine.plan = plan
    assert mine.plan == {("South", "C"): 3}


def test_without_costs_it_is_a_flow():
    assert isinstance(tv.try_it(tv.Network.from_table([[0, 0], [0, None]])), tv.TryFlow)
