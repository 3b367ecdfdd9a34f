"""What a widget or a page does when its host fails it."""

from html import escape

from playwright.sync_api import expect

import tabourier_viz as tv
from tests.browser.hosts import expect_step, press, snapshot
from tests.browser.student import Student

LOSSY = """import tabourier_viz as tv
w = tv.explore(tv.examples.classroom())
send, lost = w.send, []
w.send = lambda *message: send(*message) if lost else lost.append(message)
w"""


def test_a_lost_reply_is_asked_for_again_and_a_dead_widget_says_what_to_do(lab, page, jupyter):
    notebook = lab(LOSSY)
    player = notebook.players.first
    press(player, "Flow view")
    expect(player.locator("[data-panel=network]")).to_be_visible()
    assert notebook.python("print(len(lost))") == "1"
    expect(page.locator(".tv-not-running")).to_be_hidden()
    notebook.command("docmanager:save")
    jupyter.end_kernels()
    page.reload()
    expect(page.get_by_text("run its cell again")).to_be_visible(timeout=60_000)
    snapshot(page, "lab-no-kernel")


def test_the_quiz_in_a_srcdoc_frame(page, tmp_path):
    [quiz] = tv.export([[1, 2], [2, 1]], tmp_path / "quiz.html", quiz=True)
    frame = f'<iframe width=1000 height=800 srcdoc="{escape(quiz.read_text("utf-8"))}"></iframe>'
    (tmp_path / "course.html").write_text(f"<meta charset=utf-8>{frame}", "utf-8")
    errors = []
    page.on("pageerror", errors.append)
    page.goto((tmp_path / "course.html").as_uri())
    player = page.frame_locator("iframe").locator(".tabourier-player")
    student = Student(player).reach("give to x1").click("y1").reach("give to x2").click("y2")
    student.reach("2 of 2 right")
    assert errors == []


def test_an_old_browser_gets_a_sentence(page, tmp_path):
    [path] = tv.export([[1, 2], [3, 4]], tmp_path / "run.html")
    page.goto(path.as_uri())
    expect_step(page.locator(".tabourier-player"), 1)
    expect(page.get_by_text("a browser from 2023")).to_have_count(0)
    page.add_init_script("delete globalThis.DecompressionStream")
    page.reload()
    expect(page.get_by_text("a browser from 2023")).to_be_visible()
