"""The exported page: from a file, with no network, on a phone and in a frame."""

import random

import pytest
from playwright.sync_api import expect

import tabourier_viz as tv
from tabourier_viz.pictures.svg import markup
from tabourier_viz.player.feed import Feed
from tabourier_viz.player.page import page as page_text
from tests.browser.hosts import assert_fits, expect_step, press, serious_findings, snapshot
from tests.pictures.geometry import long_labelled, run_and_options, stage_for

AWKWARD = ["<b>", "</script>", "$5 to $10", "50%_a\\b", "Élodie", "東京", "<img src=x onerror=a()>"]
SHOWN_AS = """(markups) => [...document.querySelectorAll(".tv-picture")].map((panel, at) => {
    const fresh = panel.children[1].cloneNode();
    fresh.innerHTML = markups[at];
    return fresh.isEqualNode(panel.children[1]);
})"""
OVERLAPS = """() => {
    const boxes = [...document.querySelectorAll(".tv-picture text:not([transform])")].map(text => {
        const {left, right, top, bottom} = text.getBoundingClientRect();
        const trim = (bottom - top) * 0.2;  // a line's box is taller than its letters
        return {text: text.textContent, left, right, top: top + trim, bottom: bottom - trim};
    });
    return boxes.flatMap((a, at) => boxes.slice(at + 1)
        .filter(b => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom)
        .map(b => [a.text, b.text]));
}"""


def centre_of(player, panel, text, nth=0):
    box = (
        player.locator(f"[data-panel={panel}]")
        .get_by_text(text, exact=True)
        .nth(nth)
        .bounding_box()
    )
    return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2


def test_steps_and_remembers_its_place(show, page):
    player = show(stage_for(tv.examples.classroom()), "#step=19")
    expect_step(player, 19)
    page.keyboard.press("ArrowRight")
    expect_step(player, 20, "iteration 3, first half")
    press(player, "Flow view")
    page.wait_for_url("**#step=20&view=flow")
    page.reload()
    expect_step(player, 20)
    expect(player.locator("[data-panel=network]")).to_be_visible()
    page.evaluate("location.hash = 'step=9999'")
    expect_step(player, 25)
    page.evaluate("location.hash = 'step=nonsense'")
    expect_step(player, 1)
    assert page.evaluate("document.documentElement.scrollHeight <= innerHeight")
    assert serious_findings(page, "html") == []


def test_a_cell_lights_its_edge_and_an_edge_its_cell(show, page):
    player = show(stage_for(tv.examples.classroom()))
    expect_step(player, 1)
    page.mouse.move(*centre_of(player, "table", "7"))
    expect(player.locator(".tv-note")).to_have_text("v(x4, y5) = 7")
    edge = player.locator("[data-panel=graph] path.tv-pointed").bounding_box()
    (_, top), (_, bottom) = centre_of(player, "graph", "x4"), centre_of(player, "graph", "y5")
    assert (edge["y"], edge["y"] + edge["height"]) == pytest.approx((top, bottom), abs=10)
    snapshot(page, "page-pointing")

    (left, y), (right, _) = centre_of(player, "graph", "x1"), centre_of(player, "graph", "y1")
    page.mouse.move((left + right) / 2, y)
    expect(player.locator(".tv-note")).to_have_text("v(x1, y1) = 9")
    cell = player.locator("[data-panel=table] .tv-pointed").bounding_box()
    middle = cell["x"] + cell["width"] / 2, cell["y"] + cell["height"] / 2
    assert middle == pytest.approx(centre_of(player, "table", "9"), abs=4)


def test_works_from_the_keyboard_alone_and_never_animates(show, page):
    page.emulate_media(reduced_motion="reduce", color_scheme="dark")
    player = show(stage_for(tv.examples.classroom(), language="fr"))
    expect(player).to_have_attribute("data-theme", "dark")
    expect_step(player, 1, "le problème")
    reached = []
    for _ in range(20):
        page.keyboard.press("Tab")
        reached.append(page.evaluate("document.activeElement.ariaLabel"))
        if reached[-1] == "Étape suivante":
            page.keyboard.press("Enter")
            page.keyboard.press("Space")
            expect_step(player, 3)
    assert {"Lecture", "Vitesse", "Étape", "Vue en flot", "Thème sombre"} <= set(reached)
    assert page.evaluate("document.getAnimations().length") == 0
    assert serious_findings(page, "html") == []


def test_on_a_phone(show, page):
    page.set_viewport_size({"width": 390, "height": 844})
    player = show(stage_for(tv.examples.classroom()), "#step=22")
    expect(player).to_have_attribute("data-step", "22")
    place = player.locator(".tv-pictures").bounding_box()
    press(player, "Next step")
    words = player.locator("[data-panel=words]")
    expect(words).to_contain_text("1 − 3 + 5 − 3 + 4 = 4")
    assert words.bounding_box()["width"] > 350
    assert_fits(player, 390, 1000, least=10)
    assert player.locator(".tv-pictures").bounding_box() == place
    assert page.evaluate("document.documentElement.scrollWidth") == 390
    assert serious_findings(page, "html") == []
    snapshot(player, "page-phone")


def test_in_a_sandboxed_frame_of_a_course_site(show, page, tmp_path):
    show(stage_for(tv.examples.classroom()), indices=[0, 12, 22, 24])
    site = tmp_path / "site.html"
    frame = f'<iframe src="{page.url}" sandbox="allow-scripts" width="900" height="600"></iframe>'
    site.write_text(frame)
    page.goto(site.as_uri())
    player = page.frame_locator("iframe").locator(".tabourier-player")
    expect_step(player, 1)
    for number in (13, 23, 25):
        press(player, "Next step")
        expect_step(player, number)


def test_labels_stay_text(show, page):
    table = tv.examples.random(len(AWKWARD)).to_list()
    player = show(stage_for(tv.Problem(table, rows=AWKWARD, columns=AWKWARD[::-1])))
    for number, label in enumerate(AWKWARD, 2):
        press(player, "Next step")
        expect_step(player, number)
        expect(player.get_by_role("status")).to_contain_text(f"value in row {label} is")
    expect(player.locator("[data-panel=table]")).to_contain_text("<b>")
    assert player.locator("b, img, script").count() == 0


def test_a_frame_is_the_same_however_it_was_reached(show, page):
    stage = stage_for(tv.examples.classroom(), "hungarian")
    player, pictures = show(stage), Feed(stage.run, stage.options).packer("graph").stage
    for index in random.Random(0).choices(range(stage.run.total), k=25):
        player.get_by_role("slider").fill(str(index))
        expect_step(player, index + 1)
        scene = pictures.scene(stage.run.steps[index])
        expected = [markup(shapes) for shapes in scene.foreground.values()]
        assert page.evaluate(SHOWN_AS, expected) == [True] * len(expected)


def test_text_does_not_overlap_as_the_browser_sets_it(show, page):
    stage = stage_for(long_labelled())
    player = show(stage)
    for number in range(1, stage.run.total + 1):
        expect_step(player, number)
        assert page.evaluate(OVERLAPS) == []
        page.keyboard.press("ArrowRight")


@pytest.mark.slow
def test_the_papers_size_is_small_enough_and_keeps_every_comparison(show, page, tmp_path):
    assert len(page_text(*run_and_options(tv.examples.classroom())).encode()) < 300_000
    stage = stage_for(tv.examples.random(51, high=99, seed=1))
    busiest = max(stage.run.steps, key=lambda step: step.comparison_count)
    player = show(stage, f"#step={busiest.index + 1}")
    assert next(tmp_path.glob("*.html")).stat().st_size < 5_000_000
    player.get_by_text(f"All comparisons ({busiest.comparison_count})").click()
    expect(player.locator(".tv-list")).to_contain_text(" = ")
    assert len(player.locator(".tv-list").inner_text().splitlines()) == busiest.comparison_count
    snapshot(page, "page-51")
