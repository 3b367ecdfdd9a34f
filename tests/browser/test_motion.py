"""Vertices glide, a chain is traced and flips; and none of it is ever waited for."""

import pytest
from playwright.sync_api import expect

import tabourier_viz as tv
from tests.browser.hosts import expect_step
from tests.pictures.geometry import stage_for

# All in one task of the browser, so no time passes between the key and what is read.
PRESS = """(root, times) => {
    const height = () => root.querySelector("[data-panel=graph] text[data-ties=x4]")
        .getBoundingClientRect().y;
    const before = height();
    for (let at = 0; at < times; at++)
        root.dispatchEvent(new KeyboardEvent("keydown", {key: "ArrowRight"}));
    const turns = root.querySelector("[data-panel=graph]").getAnimations({subtree: true})
        .map(({effect: it}) => [it.target.closest("[data-cue]")?.dataset.cue, it.getTiming().delay])
        .filter(([cue]) => cue).sort((a, b) => a[1] - b[1]).map(([cue]) => cue);
    const words = root.querySelector("[data-panel=words]").textContent;
    return {step: root.dataset.step, words, moved: height() - before, turns};
}"""


@pytest.fixture
def player(show, page):
    page.emulate_media(reduced_motion="no-preference")
    opened = show(stage_for(tv.examples.classroom()), "#step=22")
    expect_step(opened, 22)
    return opened


def test_the_content_is_there_at_once_and_the_vertices_follow(player, page):
    x5 = player.locator("[data-panel=graph] text[data-ties=x4]").first
    start = x5.bounding_box()["y"]
    seen = player.evaluate(PRESS, 1)
    assert seen["step"] == "23" and "augmenting path" in seen["words"] and abs(seen["moved"]) < 20
    assert seen["turns"] == [f"trace {turn}" for turn in range(1, 6)]
    expect(player.locator(".tv-picture [transform^=matrix]")).to_have_count(0)
    assert x5.bounding_box()["y"] < start - 200

    assert player.evaluate(PRESS, 1)["turns"] == [f"flip {turn}" for turn in range(1, 6)]


def test_a_key_never_waits_and_leaves_nothing_behind(player, page):
    assert player.evaluate(PRESS, 3)["step"] == "25"
    expect(player.locator(".tv-picture [transform^=matrix]")).to_have_count(0)
    hurried = player.locator("[data-panel=graph]").inner_html()
    page.wait_for_url("**#step=25")
    page.reload()
    expect_step(player, 25)
    assert player.locator("[data-panel=graph]").inner_html() == hurried


def test_a_step_ends_the_glide_of_the_one_before(player, page):
    """Otherwise quick steps would keep every shape moving, and each step would be slow."""
    moving = "(root) => root.querySelectorAll('.tv-picture [transform^=matrix]').length"
    press = f"(root) => {{ ({PRESS})(root, 1); return ({moving})(root); }}"
    gliding, after = player.evaluate(f"(root) => [({press})(root), ({press})(root)]")
    assert gliding > 0 and after == 0


def test_reduced_motion_turns_it_off(player, page):
    page.emulate_media(reduced_motion="reduce")
    seen = player.evaluate(PRESS, 1)
    assert seen["moved"] < -200 and seen["turns"] == player.evaluate(PRESS, 1)["turns"] == []


WALK = """async (root, [keys, pause]) => {
    const seen = [];
    for (const key of keys) {
        root.dispatchEvent(new KeyboardEvent("keydown", {key}));
        seen.push([...root.querySelectorAll(".tv-picture")].map((svg) => svg.innerHTML).join(""));
        if (pause) await new Promise((resolve) => setTimeout(resolve, pause));
    }
    return seen;
}"""


def test_a_frame_that_was_prepared_ahead_is_the_one_drawn_without_notice(player, page):
    """Turning back, and jumping, both meet a prepared frame that is not the one wanted."""
    page.emulate_media(reduced_motion="reduce")
    keys = ["End", *["ArrowLeft"] * 5, *["ArrowRight"] * 3, "ArrowLeft", "Home", "ArrowRight"]
    for key, step in (("Home", 1), ("End", 25)):  # so that both windows of frames are unpacked
        player.press(key)
        expect_step(player, step)
    prepared = player.evaluate(WALK, [keys, 50])
    assert prepared == player.evaluate(WALK, [keys, 0])
    assert len(set(prepared)) >= 7
