"""The quiz in its exported page, and the quiz and "try it" in a real JupyterLab."""

import pytest
from playwright.sync_api import expect

import tabourier_viz as tv
from tests.browser.hosts import press, serious_findings, snapshot
from tests.browser.student import Student, click_text, take_classroom_quiz


@pytest.fixture
def sit(page, tmp_path):
    """Exports a quiz and opens it. The test fails if the page raises or asks for anything."""
    errors = []
    page.on("pageerror", lambda error: errors.append(error))
    page.on("console", lambda message: message.type == "error" and errors.append(message.text))

    def opened(problem, address="", **options):
        (path,) = tv.export(problem, tmp_path / "quiz.html", quiz=True, **options)
        page.goto(path.as_uri() + address)
        expect(page.locator(".tabourier-player")).to_have_attribute("aria-busy", "false")
        return Student(page.locator(".tabourier-player"))

    yield opened
    assert (errors, page.refused) == ([], [])


def test_the_page_is_completed_with_right_and_wrong_answers(sit, page):
    page.set_viewport_size({"width": 1366, "height": 768})
    student = sit(tv.examples.classroom())

    def pause(name):
        snapshot(page, f"quiz-{name}")
        if name in ("marks", "summary"):
            assert serious_findings(page, "html") == []

    take_classroom_quiz(student, pause)
    page.reload()
    expect(student.card.get_by_role("row")).to_have_text(
        [
            "SkillFirst tryWith helpMissed",
            "Phase A320",
            "Marks and origins512",
            "Crosses, and when to stop220",
            "L and J200",
            "Chains310",
        ]
    )
    expect(student.feedback).to_contain_text("stopping at the first free y (2 ×)")
    press(student.player, "Start again")
    student.reach("give to x1")


def test_nothing_ahead_can_be_seen_but_all_behind_can(sit, page):
    student = sit(tv.examples.classroom(), "#step=30")
    player = student.player
    expect(student.prompt).to_contain_text("give to x1")
    for key in ("ArrowRight", "End", "Shift+ArrowRight", "Space"):
        page.keyboard.press(key)
    player.get_by_role("slider").fill("25")
    page.evaluate("location.hash = 'step=12'")
    page.wait_for_url("**#step=2")
    expect(player.get_by_role("slider")).to_have_value("1")
    expect(student.alert).to_contain_text("To go on, answer this question")
    assert "search from" not in player.inner_html()
    expect(player.locator(".tv-narration div")).to_be_empty()

    press(player, "Check")
    expect(student.alert).to_contain_text("Give an answer first")
    student.click("y1").check("v(x1, y1) = 9").check("Try once more")
    student.click("y3").player.get_by_role("button", name="Check").dblclick()
    expect(student.feedback).to_contain_text("Right.")
    student.reach("give to x2").click("y3")
    press(player, "Previous step")
    expect(student.feedback).to_contain_text("Right.")
    expect(student.card.get_by_label("y3")).to_be_disabled()
    press(player, "Go to the open question")
    expect(student.card.get_by_label("y3")).to_be_checked()


def test_from_the_keyboard_alone_in_french_in_the_dark(sit, page):
    page.emulate_media(reduced_motion="reduce", color_scheme="dark")
    student = sit(tv.Problem([[0.5, 2], [0.25, 4]]), language="fr")

    def keys(*presses, said="C'est juste."):
        for key in presses:
            page.keyboard.type(key[1:]) if key.startswith("=") else page.keyboard.press(key)
        expect(student.feedback).to_contain_text(said)
        assert page.evaluate("document.getAnimations().length") == 0

    keys("Enter", "Space", "Enter")
    keys("Enter", "ArrowRight", "Enter", said="prendre la colonne libre la moins chère")
    assert serious_findings(page, "html") == []
    snapshot(page, "quiz-french-dark")
    keys("ArrowRight", "Enter")
    keys("Enter", "Enter", "=un quart", "Enter", said="")
    expect(student.alert).to_contain_text("ne sait pas lire « un quart »")
    keys("Control+a", "=0,25", "Tab", "=4", "Enter")
    keys("Enter", "Space", "Enter")
    keys("Enter", "=4", "Tab", "ArrowRight", "Enter")
    keys("Enter", "Space", "Enter")
    keys("Enter", "=-1/4", "Enter")
    keys("Enter", "Tab", "=1.75", "Enter")
    keys("Enter", *["Tab"] * 3, "Enter")
    keys("Enter", "=7/4", "Tab", "ArrowRight", "Enter")
    keys("Enter", "ArrowRight", "Enter")
    keys("Enter", "Tab", "Space", "Tab", "Space", *["Shift+Tab"] * 2, "Space", said="")
    keys(*["Tab"] * 3, "Space", "Tab", "Tab", said="")
    assert serious_findings(page, "html") == []
    keys("Enter")
    keys("Enter", "Space", "Enter")
    keys("Enter", "Enter", "Enter", said="À travailler : Déblayage")
    expect(student.prompt).to_have_text("Votre bilan : 13 sur 13, dont 12 du premier coup.")


def test_a_tied_chain_on_a_phone_with_awkward_labels(sit, page):
    page.set_viewport_size({"width": 390, "height": 844})
    problem = tv.Problem([[1], [1]], rows=["<b>", "{given}"], columns=["</script>"])
    student = sit(problem, steps="8")
    for name in ("<b>", "</script>", "{given}"):
        press(student.player, name)
    student.check("Right.", "best length too, 0", "{given} alone")
    snapshot(student.player, "quiz-phone")
    assert student.player.locator("b, script").count() == 0
    assert page.evaluate("document.documentElement.scrollWidth") == 390
    assert serious_findings(page, "html") == []


def test_both_widgets_in_jupyterlab(lab, page):
    notebook = lab(
        "import tabourier_viz as tv\nquiz = tv.quiz(tv.examples.classroom()); quiz",
        "mine = tv.try_it(tv.examples.greedy_is_wrong()); mine",
    )
    student, board = Student(notebook.players.nth(0)), notebook.players.nth(1)
    expect(board).to_contain_text("W is empty")
    press(board, "Legend")
    expect(board.locator(".tv-legend")).to_be_visible()
    take_classroom_quiz(student, lambda name: name == "marks" and snapshot(page, "lab-quiz"))
    notebook.eventually(
        "quiz.finished, tuple(quiz.score['marks']), list(quiz.mistakes.values()), quiz.step.kind",
        "True (8, 5, 1, 2) [1, 1, 2] done",
    )
    notebook.python("quiz.restart(); quiz.index = 20")
    expect(student.prompt).to_contain_text("give to x1")

    board.scroll_into_view_if_needed()
    told = board.get_by_role("status")
    click_text(board, "table", "1")
    expect(told).to_contain_text("(x1, y1) enters W")
    click_text(board, "table", "8")
    expect(told).to_contain_text("2 pairs, with total value 9")
    press(board, "How good is it?")
    expect(told).to_contain_text("takes |W| from 2 to 3")
    board.get_by_role("application").focus()
    for key in ("ArrowDown", "ArrowLeft", "d", "d", "Space"):
        page.keyboard.press(key)
    notebook.eventually("mine.matching", "{'x1': 'y1', 'x2': 'y3', 'x3': 'y2'}")
    snapshot(board, "lab-try-keys")
    for key in ("Tab", "Enter"):
        page.keyboard.press(key)
    expect(told).to_contain_text("alternating cycle")
    expect(board.locator("[data-panel=graph] [data-cue^=trace]")).to_have_count(4)
    expect(told).to_contain_text("= −1")
    snapshot(board, "lab-try-cycle")
    assert serious_findings(page) == []
    press(board, "Apply this improvement")
    expect(told).to_contain_text("total value 11")
    snapshot(board, "lab-try-applied")
    notebook.python("mine.matching = {'x1': 'y2', 'x2': 'y1', 'x3': 'y3'}")
    expect(told).to_contain_text("total value 8")
    press(board, "How good is it?")
    expect(told).to_contain_text("W is optimal")
    snapshot(board, "lab-try-optimal")
    press(board, "Clear")
    notebook.eventually("mine.matching", "{}")
