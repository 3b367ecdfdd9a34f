"""In the player, a half-iteration's sums have a line each where they fit."""

import pytest
from playwright.sync_api import expect

import tabourier_viz as tv
from tests.browser.hosts import CUT_OFF, snapshot
from tests.pictures.geometry import stage_for


@pytest.mark.parametrize(
    ("problem", "step", "layout", "sums"),
    [
        (tv.examples.classroom(), 19, "study", ["11 − 2", "5 − 3", "3 − 3"]),
        (tv.examples.classroom(), 20, "study", ["0 + 9", "0 + 3", "0 + 4"]),
        (tv.examples.greedy_is_wrong(), 8, "lecture", ["1 + 6", "1 + 2"]),
        (tv.examples.random(12), 16, "study", ["1 − 2 = −1; x5 from y3: 14 − 2"]),
    ],
    ids=["second half", "first half", "lecture", "no space"],
)
def test_lines_of_sums(show, problem, step, layout, sums):
    player = show(stage_for(problem, layout=layout), f"#step={step}")
    expect(player.locator("[data-panel=words] p")).to_contain_text(sums)
    assert player.evaluate(CUT_OFF) == []
    snapshot(player, f"sums-{layout}-{step}")
