"""`tv.try_it` on a network, from Python and by the browser's messages."""

import re
from unittest.mock import patch

import pytest

import tabourier_viz as tv
from tests.networks.samples import general


@pytest.fixture
def mine():
    return tv.try_it(tv.examples.flow_taken_back())


def do(mine, *actions):
    """Each action is a node or a button. Returns what the card then says."""
    nodes = mine._setting["layout"]["rows"]
    for action in actions:
        if action in nodes:
            mine._answer(mine, {"action": "node", "node": nodes.index(action)}, [])
        else:
            mine._answer(mine, {"action": action}, [])
    return " ".join(mine._frame["sentences"]).replace("\u00a0", " ")


def test_from_python(mine):
    seen = []
    mine.observe(lambda change: seen.append(change.new), "flows")
    assert mine.send(["s", "a", "b", "t"]) == 4
    assert mine.check() == tuple("scbadt")
    mine.undo()
    assert seen == [(4, 0, 4, 0, 0, 4, 0), (0,) * 7]
    while mine.check():
        mine.improve()
    mine.cut = ["a", "b", "c", "d"]
    assert (mine.amount, mine.cut_capacity, mine.cut) == (6, 6, set("sabcd"))
    paths = mine.paths
    mine.restart()
    assert (mine.amount, mine.paths, mine.cut) == (0, [], {"s"})
    mine.undo()
    assert (mine.amount, mine.paths) == (6, paths)
    assert "Run this cell" in mine.still()["text/plain"]


def test_bad_input_is_named_and_changes_nothing(mine):
    mine.send(["s", "a", "b", "t"])
    for path, words in [
        (list("scbt"), "The path s → c → b → t is not in the residual graph: b → t is full."),
        (list("sxt"), "has 'x', which is not among"),
        (list("cb"), "must go from the source s to the sink t"),
        ([], "needs at least two nodes"),
        ("sabt", "A path is a list of nodes"),
        ([list("sabt")], "A node of the path is"),
    ]:
        with pytest.raises(tv.ProblemError, match=re.escape(words)):
            mine.send(path)
    for cut, words in ({"t"}, "the sink t"), ({"x"}, "'x' is not among"), ("sa", "a set of nodes"):
        with pytest.raises(tv.ProblemError, match=words):
            mine.cut = cut
    assert (mine.amount, mine.cut) == (4, {"s"})
    with pytest.raises(tv.ProblemError, match="start is not a flow"):
        tv.try_it(mine.problem, start={("s", "a"): 1})
    with pytest.raises(tv.ProblemError, match="maximize applies to a table"):
        tv.try_it(mine.problem, maximize=True)
    with pytest.raises(tv.ProblemError, match="is a cycle, which adds nothing"):
        tv.try_it(tv.Network([("s", "t", 1), ("t", "s", 1)])).send(list("sts"))


def test_undo_takes_back_a_node_then_a_shading_then_a_send(mine):
    assert "no complete path" in do(mine, "s", "a", "send")
    do(mine, "b", "t", "send", "cut", "c", "path", "s", "c")
    assert "You start at node s" in do(mine, "undo")
    assert "S = {s} have a total capacity of 4 + 3 = 7" in do(mine, "undo", "undo")
    assert (mine.amount, mine._frame["tool"]) == (4, "cut")
    assert do(mine, "undo") == "Undone. Your flow has the value 0."
    assert "nothing to undo" in do(mine, "undo")


def test_a_send_can_make_the_flow_meet_the_cut(mine):
    mine.cut = set("abcd")
    assert "meet" not in do(mine, "check", "send")
    assert "meet at 6" in do(mine, "check", "send")


def test_a_start_for_each_kind_of_problem():
    started = tv.try_it(tv.examples.bad_choices(), start=[1, 0, 1, 0, 1])
    started.send(list("sbat"))
    assert started.replay == {
        "algorithm": "augmenting-paths",
        "paths": [list("sbat")],
        "start": [1, 0, 1, 0, 1],
    }
    assert tv.try_it([[4, 1], [2, 3]], start={"x1": "y2"}).matching == {"x1": "y2"}


@pytest.mark.parametrize("seed", [3, 5, 6], ids=["edges", "lower bounds", "supplies"])
def test_general_networks_are_drawn_to_the_proof(seed):
    mine = tv.try_it(general(seed), language="fr")
    while mine.check():
        mine.improve()
    assert mine.cost == tv.solve(mine.problem).cost
    assert "optimal" in mine._frame["title"]


def test_where_one_picture_fits_the_residual_graph_takes_turns():
    mine = tv.TryFlow(tv.examples.transportation())
    assert list(mine._setting["layout"]["pictures"]) == ["network"]
    told = do(mine, "s", "North", "A")
    assert "flow / capacity" in "".join(mine._frame["pieces"])
    assert do(mine, "residual") == told
    assert "residual capacity" in "".join(mine._frame["pieces"])
    do(mine, "t", "send")
    assert mine.amount == 4 and "residual capacity" in "".join(mine._frame["pieces"])


def test_the_button_saves_the_run():
    mine = tv.try_it(tv.Network([("s", "<b>", 2), ("<b>", "t", 1)]), language="fr")
    mine.improve()
    with patch.object(mine, "_send") as sent:
        mine._answer(mine, {"action": "save", "format": "html", "asker": "me"}, [])
    (message,), options = sent.call_args
    assert message["content"] == {"asker": "me", "name": "my-flow.html", "type": "text/html"}
    assert b'lang="fr"' in options["buffers"][0]
