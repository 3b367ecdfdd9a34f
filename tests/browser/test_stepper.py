"""The stepper in a real JupyterLab."""

import xml.etree.ElementTree as ET

from PIL import Image
from playwright.sync_api import expect

from tests.browser.hosts import expect_step, press, serious_findings, snapshot
from tests.support import OWN_DATA

IMPORT = "import tabourier_viz as tv\n"
CLASSROOM = IMPORT + "w = tv.explore(tv.examples.classroom()); w"


def test_buttons_keys_timeline_and_python(lab, page):
    notebook = lab(CLASSROOM, "other = tv.explore(tv.examples.real_world()); other")
    player, other = notebook.players.nth(0), notebook.players.nth(1)
    expect_step(player, 1, "the problem")
    expect_step(other, 1)
    player.scroll_into_view_if_needed()
    size = player.bounding_box()
    cell = page.locator(".jp-OutputArea-output").first.bounding_box()
    assert cell["width"] - 20 <= size["width"] <= cell["width"]

    press(player, "Next step")
    expect_step(player, 2, "Phase A · row x1")
    press(player, "Last step")
    expect_step(player, 25, "the result")
    expect(player.get_by_role("status")).to_contain_text("5 pairs, with total value 15")
    press(player, "Previous step")
    expect_step(player, 24, "the inversion")
    press(player, "Go to: Phase B · search from x5")
    expect_step(player, 15, "the first cross")

    active = "jupyterapp.shell.currentWidget.content.activeCellIndex"
    before = page.evaluate(active)
    for key, number in [
        ("End", 25),
        ("Home", 1),
        ("ArrowLeft", 1),
        ("ArrowDown", 2),
        ("Shift+ArrowRight", 7),
        ("Shift+ArrowRight", 15),
        *(("ArrowRight", number) for number in range(16, 21)),
    ]:
        page.keyboard.press(key)
        expect_step(player, number)
    cells = page.locator(".jp-Cell").count()
    for key in "ddabm":
        page.keyboard.press(key)
    expect(player.locator("[data-panel=words]")).to_contain_text("y3: 0 + 3 = 3 < 5")
    notebook.eventually("w.index, w.step.L, w.step.J, other.index", "19 4 y5 0")
    assert (page.evaluate(active), page.locator(".jp-Cell").count()) == (before, cells)
    assert page.locator(".jp-CodeCell").count() == cells
    assert (player.bounding_box()["height"], player.bounding_box()["x"]) == (
        size["height"],
        size["x"],
    )
    expect_step(other, 1)
    snapshot(page, "lab-stepper")

    player.get_by_text("All comparisons (7)").click()
    expect(player.locator(".tv-list")).to_contain_text("y5: 9 + 7 = 16 ≥ 4, so x4 changes nothing")
    assert serious_findings(page) == []

    notebook.python("import ipywidgets as iw; iw.link((w, 'index'), (other, 'index')); w.index = 4")
    expect_step(player, 5)
    expect_step(other, 5)

    player.get_by_label("Speed").select_option("8")
    player.get_by_role("slider").fill("21")
    page.keyboard.press("Space")
    expect(player.get_by_role("button", name="Pause")).to_be_visible()
    expect_step(player, 25)
    expect(player.get_by_role("button", name="Play")).to_be_visible()


def test_views_themes_full_screen_and_saving(lab, page):
    notebook = lab(CLASSROOM, "w.index = 22")
    player = notebook.players.first
    expect_step(player, 23, "a saturating chain")
    press(player, "Flow view")
    expect(player.locator("[data-panel=words]")).to_contain_text("in the whole residual graph")
    notebook.eventually("w.view", "flow")

    expect(player).to_have_attribute("data-theme", "light")
    notebook.command("apputils:change-theme", theme="JupyterLab Dark")
    try:
        expect(player).to_have_attribute("data-theme", "dark")
        expect(page.locator("#jupyterlab-splash")).to_have_count(0)
        assert serious_findings(page) == []
        snapshot(page, "lab-dark-flow")
        press(player, "Dark theme")
        expect(player).to_have_css("background-color", "rgb(255, 255, 255)")
    finally:
        notebook.command("apputils:change-theme", theme="JupyterLab Light")

    def saved(name):
        with page.expect_download() as download:
            press(player, name)
        return download.value

    png = saved("Save this frame as PNG")
    with Image.open(png.path()) as image:
        assert (png.suggested_filename, image.size) == ("frame-023.png", (1920, 1080))
    svg = ET.parse(saved("Save this frame as SVG").path()).getroot()
    assert "step 23 / 25" in svg.itertext()
    assert "tabourier-player" in saved("Save the run as an HTML page").path().read_text("utf-8")

    press(player, "Full screen")
    page.wait_for_function("document.fullscreenElement?.matches('.tabourier-player')")
    page.keyboard.press("ArrowRight")
    expect_step(player, 24)
    snapshot(page, "lab-full-screen")


def test_a_long_run_is_scrubbed_a_window_at_a_time(lab):
    notebook = lab(IMPORT + "w = tv.explore(tv.examples.multiplication(40)); w")
    player = notebook.players.first
    expect_step(player, 1)
    for index in (1500, 300, 1201):
        player.get_by_role("slider").fill(str(index))
    expect_step(player, 1202)
    count = notebook.python("print(len(w.steps[1201].comparisons) or len(w.steps[1201].crosses_x))")
    player.get_by_text(f"All comparisons ({count})").click()
    player.page.keyboard.press("ArrowRight")
    expect_step(player, 1203)
    lines = notebook.python("print(len(w.steps[1202].comparisons) or len(w.steps[1202].crosses_x))")
    expect(player.locator(".tv-list")).to_contain_text(" = ")
    assert len(player.locator(".tv-list").inner_text().splitlines()) == int(lines)


def test_a_users_file_says_how_it_was_read(lab):
    path = str(OWN_DATA / "crews.csv")
    player = lab(IMPORT + f"tv.explore(tv.read({path!r}))").players.first
    expect(player).to_contain_text("4 × 4, labels in the first row and column")
    press(player, "Next step")
    expect_step(player, 2, "row Amber")
    press(player, "Last step")
    expect(player.locator("[data-panel=words]")).to_contain_text("total value 15")


def test_two_methods_keep_to_the_same_size(lab, page):
    both = "tv.explore(tv.examples.classroom(), algorithm=['tabourier', 'algorithm-1'])"
    notebook = lab(IMPORT + f"pair = {both}; pair")
    left, right = notebook.players.nth(0), notebook.players.nth(1)
    press(left, "Go to: Phase B · search from x5")
    notebook.eventually("[each.step.size for each in pair.steppers]", "[4, 4]")
    expect(right.get_by_role("status")).to_contain_text("|W| = 4")
    assert left.bounding_box()["y"] == right.bounding_box()["y"]
    snapshot(page, "lab-side-by-side")
