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
