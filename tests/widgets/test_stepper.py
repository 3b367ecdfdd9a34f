from base64 import b64decode
from io import BytesIO

import pytest
import traitlets
from IPython.core.formatters import DisplayFormatter
from PIL import Image

import tabourier_viz as tv

VIEW = "application/vnd.jupyter.widget-view+json"


def test_index_is_a_trait_and_step_follows():
    stepper, other, seen = tv.explore(tv.examples.classroom()), tv.explore([[1, 2], [2, 1]]), []
    stepper.observe(lambda change: seen.append(change["new"]), "index")
    stepper.index = 19
    assert (stepper.step.kind, stepper.step.L, other.index) == ("first_half", 4, 0)
    stepper.index = 99
    stepper.index = -2
    assert seen == [19, 24, 23]
    traitlets.dlink((other, "index"), (stepper, "index"))
    other.index = 2
    assert stepper.index == 2


@pytest.mark.parametrize(
    "options",
    [
        {"theme": "sepia"},
        {"view": "forest"},
        {"layout": "poster"},
        {"arrange": "tidy"},
        {"language": "de"},
        {"panels": ["grpah"]},
        {"pace": 0},
        {"algorithm": []},
    ],
)
def test_bad_options_are_named(options):
    with pytest.raises(tv.ProblemError, match=next(iter(options)).rstrip("s")):
        tv.explore([[1]], **options)


@pytest.mark.parametrize(
    ("options", "height"),
    [
        ({"problem": [[1]]}, 720),
        ({}, 720),
        ({"problem": [[1]], "algorithm": ["parallel"] * 2}, 1440),
    ],
)
def test_ipython_gets_the_widget_and_a_static_picture(options, height):
    widget = tv.explore(**options)
    bundle, _ = DisplayFormatter().format(widget)
    assert bundle[VIEW]["model_id"] == widget.model_id
    assert Image.open(BytesIO(b64decode(bundle["image/png"]))).size == (1280, height)
    assert "Match as many rows" in bundle["text/plain"]


def test_a_far_frame_set_from_python_is_sent_without_being_asked_for(monkeypatch):
    stepper, sent = tv.explore(tv.examples.multiplication(14)), []
    monkeypatch.setattr(stepper, "send", sent.append)
    stepper.index = 150
    stepper.index = 151
    (message,) = sent
    assert 151 in [frame["number"] for frame in message["part"]["frames"]]


def test_side_by_side_keeps_to_the_size_of_the_matching():
    pair = tv.explore(tv.examples.random(6, seed=2), algorithm=["tabourier", "algorithm-1"])
    for leader, follower in (pair.steppers, pair.steppers[::-1]):
        for index in range(len(leader.steps)):
            leader.index = index
            assert (leader.index, follower.step.size) == (index, leader.step.size)
        assert follower.step.kind == "done"


def test_side_by_side_falls_back_on_the_share_of_the_run():
    pair = tv.explore(tv.examples.classroom(), algorithm=["tabourier", "balinski-gomory"])
    left, right = pair.steppers
    left.index = 12
    assert not pair.by_size and right.index == round((len(right.steps) - 1) / 2)
