"""The page and the quiz in Firefox and WebKit, and every widget in marimo."""

import sys

import pytest
from playwright.sync_api import expect

import tabourier_viz as tv
from tests.browser.engines import firefox, require, serving, webkit
from tests.browser.hosts import CUT_OFF, expect_step, press, snapshot
from tests.browser.student import Student

PLAYER = "document.querySelector('.tabourier-player')"
# Takes the first choice, or leaves the fields as they are, and presses the card's main button.
pytestmark = pytest.mark.slow
BLUNDER = """
const card = document.querySelector(".tv-card");
for (const field of card.querySelectorAll("input[type=text]")) field.value = "1";
const choice = card.querySelector("input:is([type=radio], [type=checkbox]):not(:checked)");
if (card.dataset.state === "open") choice?.click();
const buttons = [...card.querySelectorAll("button")].filter((it) => !it.hidden && !it.disabled);
const named = (name) => buttons.find((it) => it.textContent === name);
(named("Continue") ?? named("Show the answer") ?? named("Check"))?.click();
return card.dataset.topic;
"""


def click(name):
    return f"document.querySelector('button[aria-label=\"{name}\"]').click()"


@pytest.mark.parametrize("opener", [firefox, webkit])
@pytest.mark.filterwarnings("ignore::DeprecationWarning", "ignore::ResourceWarning")
def test_the_page_and_the_quiz(opener, tmp_path):
    [run] = tv.export(tv.examples.classroom(), tmp_path / "run.html")
    [quiz] = tv.export([[1, 2], [1, 3]], tmp_path / "quiz.html", quiz=True)
    with opener(tmp_path) as engine:
        engine.goto(f"{run.as_uri()}#step=22")
        engine.until(f"{PLAYER}?.dataset.step === '22'")
        engine.script(click("Next step"))
        engine.until(
            f"{PLAYER}.textContent.includes('of length 4') && location.hash === '#step=23'"
        )
        assert engine.script(f"return ({CUT_OFF})({PLAYER})") == []
        engine.snapshot(f"{opener.__name__}-page")
        engine.script(click("Flow view"))
        engine.until("!!document.querySelector('[data-panel=network] text')")

        engine.goto(quiz.as_uri())
        engine.until("!!document.querySelector('.tv-card button')")
        # This uses up WebKit's allowance, as quick clicks would.
        engine.script("try { for (let n = 0; n < 150; n++) history.replaceState(0, ''); } catch {}")
        topics = [engine.script(BLUNDER) for _ in range(6)]
        engine.snapshot(f"{opener.__name__}-quiz")
        while topics[-1] != "summary" and len(topics) < 150:
            topics.append(engine.script(BLUNDER))
        assert topics[-1] == "summary" and len(set(topics)) > 4


WIDGETS = [
    "tv.explore(table)",
    "tv.explore()",
    "tv.quiz(table)",
    "tv.try_it(table)",
    "tv.explore(table, algorithm=['tabourier', 'hungarian'])",
]


def test_every_widget_in_marimo(page, tmp_path):
    require("marimo", modules=["marimo"])
    cells = [
        "def _():\n    import tabourier_viz as tv\n    table = tv.examples.classroom()\n"
        "    return table, tv",
        *(f"def _(table, tv):\n    {widget}\n    return" for widget in WIDGETS),
    ]
    app = tmp_path / "course.py"
    app.write_text("\n\n@app.cell\n".join(["import marimo\napp = marimo.App()", *cells]))
    command = [sys.executable, "-m", "marimo", "run", app, "--headless", "--no-token"]
    quiet = ["env", f"HOME={tmp_path}", "MARIMO_SKIP_UPDATE_CHECK=1"]
    with serving(lambda port: [*quiet, *command, "--host=127.0.0.1", f"--port={port}"]) as port:
        page.goto(f"http://127.0.0.1:{port}")
        players = page.locator(".tabourier-player")
        expect(players).to_have_count(6, timeout=40_000)
        stepper, bench, quiz, attempt, left, right = (players.nth(at) for at in range(6))
        press(stepper, "Flow view")  # these frames come from the kernel
        expect(stepper.locator("[data-panel=network]")).to_be_visible()
        bench.get_by_label("Row 4, column 1", exact=True).fill("1")
        page.keyboard.press("Enter")
        expect(bench.locator("output")).to_have_text("Best: 5 pairs, 14 (was 15)")
        snapshot(page, "marimo")
        Student(quiz).reach("give to x1").click("y3").reads()
        press(attempt, "How good is it?")
        expect(attempt.locator("[data-panel=title]")).to_contain_text("larger")
        left.press("End")
        expect(right.locator("[data-panel=title]")).to_contain_text("result")
        expect_step(left, 25)
