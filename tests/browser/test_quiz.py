"""The quiz in its exported page, and the quiz and "try it" in a real JupyterLab."""

import pytest
from playwright.sync_api import expect

import tabourier_viz as tv
from tests.browser.hosts import assert_fits, press, serious_findings, snapshot
from tests.browser.student import AGAIN, Student, click_text, take_classroom_quiz
from tests.pictures.geometry import long_labelled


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
            "Crosses, and when to stop211",
            "L and J200",
            "Chains220",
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

    expect(student.card.get_by_text("Check")).to_be_hidden()
    player.press("Enter")
    expect(student.alert).to_contain_text("Give an answer first")
    student.click("y1").reads("v(x1, y1) = 9").click("y1").reads("Try once more")
    page.wait_for_timeout(500)
    student.card.get_by_label("y3").dblclick()  # whose second click must not answer for x2
    student.reach("give to x2").reads("Last answer right. x1 takes y3.")
    expect(student.card.locator(":checked")).to_have_count(0)
    student.card.get_by_label("y3").press("Space")
    press(player, "Previous step")
    expect(student.feedback).to_contain_text("Right.")
    expect(student.card.get_by_label("y3")).to_be_disabled()
    press(player, "Go to the open question")
    expect(student.card.get_by_label("y3")).to_be_checked()


def test_from_the_keyboard_alone_in_french_in_the_dark(sit, page):
    page.emulate_media(reduced_motion="reduce", color_scheme="dark")
    student = sit(tv.Problem([[0.5, 2], [0.25, 4]]), language="fr")

    def keys(*presses, said="juste."):
        for key in presses:
            page.keyboard.type(key[1:]) if key.startswith("=") else page.keyboard.press(key)
        expect(student.feedback).to_contain_text(said)
        assert page.evaluate("document.getAnimations().length") == 0

    keys("Enter", "Space", "Enter")
    keys("ArrowRight", "Enter", said="prendre la colonne libre la moins chère")
    assert serious_findings(page, "html") == []
    snapshot(page, "quiz-french-dark")
    keys("ArrowRight", "Enter")
    keys("Enter", "=un quart", "Enter", said="")
    expect(student.alert).to_contain_text("ne sait pas lire « un quart »")
    keys("Control+a", "=0,25", "Tab", "=4", "Enter")
    keys("Space", "Enter")
    keys("=4", "Tab", "ArrowRight", "Enter")
    keys("Space", "Enter")
    keys("=-1/4", "Enter")
    keys("Tab", "=1.75", "Enter")
    keys(*["Tab"] * 3, "Enter")
    keys("=7/4", "Tab", "ArrowRight", "Enter")
    keys("ArrowRight", "Enter")
    keys("Tab", "Space", "Tab", "Space", *["Shift+Tab"] * 2, "Space", said="")
    keys(*["Tab"] * 3, "Space", "Tab", "Tab", said="")
    assert serious_findings(page, "html") == []
    keys("Enter")
    keys("Space", "Tab", "Tab", "Space", "Tab", "=2,25", "Enter")
    keys("Enter", said="À travailler : Déblayage")
    expect(student.prompt).to_have_text(
        "Votre bilan : 12 sur 13 du premier coup, 1 avec aide, 0 sans succès."
    )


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


def test_the_hungarian_quiz_is_completed_with_right_and_wrong_answers(sit, page):
    page.set_viewport_size({"width": 934, "height": 520})
    student = sit(tv.examples.two_adjustments(), algorithm="hungarian", proof=True)
    student.reach("Reduce the rows").fill_all(9, 17, 2, 2).check(AGAIN, "not its smallest value")
    student.fill_all(9, 9).check()
    student.reach("reduce the columns").fill_all("", "", 1, 2).check(
        AGAIN, "by its original values"
    )
    student.fill_all("", "", 1, "").check()
    student.reach("Cover every 0").click("x1", "x2", "x3", "x4", panel="table")
    student.check(AGAIN, "using more lines than needed").choose("x1", "x3", "x4", "y1", "y4")
    snapshot(page, "hungarian-cover")
    assert serious_findings(page, "html") == []
    student.check("Right. Your cover is just as good", "x2, x3 and y1")
    student.reach("What comes next").choose("Assign").reads("Not quite", "Lines = 3 < n = 4")
    student.reach("amount δ").fill("δ", 0).check("taking δ from a covered cell")
    student.fill("δ", 1).check()
    student.reach("outlined cells").fill_all(10, -1, 10).check("lines cross", "under one line")
    assert_fits(student.player)
    student.fill_all(11, 0, 10).check()
    student.reach("Cover every 0").choose("x2", "y1").check("No line covers the 0 at (x1, y4)")
    student.choose("y4").check().choose("Adjust").fill("δ", 2).check()
    student.reach("outlined cells").check("The answer", button="Show the answer")
    student.reach("Cover every 0").choose("y1", "y2", "y3", "y4").check("both are right")
    student.reach("What comes next").choose("Assign")
    student.reach("choose 4 zeros").choose("(x1, y1)", "(x2, y3)", "(x3, y2)", "(x4, y1)")
    student.check(AGAIN, "y1 is used twice").choose("(x1, y1)", "(x1, y4)").check()
    student.reach("total value").fill("V(W)", 0).check("adding up the reduced costs")
    student.fill("V(W)", 26).check()
    student.reach("δ = 2, with lines on x2, y1 and y4").fill_all(-3, 0, 1, -2)
    assert_fits(student.player)
    student.check().reach("its price p").fill_all(12, 9, 4, 5).check()
    student.reach("Your results: 6 of 16 right at the first try, 8 with help, 2 missed.")
    student.reads("not adding δ where lines cross (1 ×)")


def test_a_phone_shows_the_whole_of_the_hungarian_table(sit, page):
    page.set_viewport_size({"width": 390, "height": 844})
    student = sit(long_labelled(4, 4), algorithm="hungarian").reach("Reduce the rows")
    snapshot(page, "hungarian-phone")
    picture = student.player.locator(".tv-pictures > div")
    assert picture.evaluate("it => it.scrollWidth - it.clientWidth") == 0


def test_the_flow_quiz_is_completed_with_right_and_wrong_answers(sit, page):
    page.set_viewport_size({"width": 934, "height": 520})
    student = sit(tv.examples.flow_taken_back())
    student.reach("Find an").click(*"sadt").check("augmenting path too", "s → a → b → t")
    student.reach("How much more").fill_all(4).check().fill_all(4, 4, 4).check()
    student.reach("Find an").check("forgetting the backward arcs", button="There is none")
    student.click(*"scbadt", panel="network")
    snapshot(page, "flow-path")
    assert serious_findings(page, "html") == []
    student.check().fill_all(3).check(AGAIN, "another has less").fill_all(2).check()
    student.reach("Send 2").fill_all(2, 2, 6, 2, 2).check("adding flow on a backward arc")
    assert_fits(student.player)
    student.fill_all(2, 2, 2).check()
    student.reach("Find an").click(*"scbt").check("is full").check(button="There is none")
    student.reach("S = {s, b}").fill_all(21).check("counting an arc that enters")
    student.fill_all(11).check()
    student.reach("Prove").click(*"sc").check(AGAIN, "leaves your S and is not full")
    student.click(*"abd").check()
    student.reach("Your results: 3 of 9 right at the first try, 6 with help, 0 missed.")


def test_the_prices_are_asked_for_with_a_proof(sit):
    student = sit(tv.examples.truncated_chain(), proof=True, steps="14-")
    student.reach("Give each row").fill_all(4, 2, 1).check()
    student.reach("No cell may").check("(x2, y2) is worth 3", button="No price changes")
    student.fill_all("", -1).check().fill_all("", "", 0).check("you added q(y2) = −1")
    student.fill_all("", "", 2).check().check(button="No price changes")
    student.reach("left out get").fill_all(4).check()
    student.reach("No cell may").check(button="No price changes")
    student.reach("Your results: 4 of 6 right at the first try, 2 with help, 0 missed.")


def test_both_widgets_in_jupyterlab(lab, page, tmp_path):
    notebook = lab(
        "import tabourier_viz as tv\nquiz = tv.quiz(tv.examples.classroom()); quiz",
        "mine = tv.try_it(tv.examples.greedy_is_wrong()); mine",
    )
    student, board = Student(notebook.players.nth(0)), notebook.players.nth(1)
    expect(board).to_contain_text("W is empty")
    press(board, "Legend")
    expect(board.locator(".tv-legend")).to_be_visible()
    take_classroom_quiz(student, lambda name: name == "marks" and snapshot(page, "lab-quiz"))
    student.player.get_by_label("Your name").fill("Zoé <b>")
    expect(page.locator(".tv-results")).to_contain_text("Zoé <b> · Your results: 14 of 23")
    notebook.command("notebook:run-all-cells")
    press(student.player, "Resume my answers")
    student.reach("Your results: 14 of 23").player.get_by_label("Your name").wait_for()
    expect(student.player.get_by_label("Your name")).to_have_value("Zoé <b>")
    notebook.eventually(
        "quiz.finished, tuple(quiz.score['marks']), list(quiz.mistakes.values()), quiz.step.kind",
        "True (8, 5, 1, 2) [1, 1, 2] done",
    )
    expect(page.locator(".tv-results")).to_contain_text("14 of 23")
    page.locator(".tv-results summary").click()
    snapshot(page, "lab-quiz-results")
    notebook.command("docmanager:save")
    saved = max(notebook.folder.glob("lab-*.ipynb"), key=lambda path: path.stat().st_mtime)
    assert "Zoé <b> · Your results: 14 of 23 right" in saved.read_text("utf-8")
    gathered = tv.marks(notebook.folder, tmp_path / "marks.csv").results
    (result,) = [it for it in gathered if it.file.name == saved.name]
    assert (result.student, result.mark, result.score["marks"]) == ("Zoé <b>", 74, (8, 5, 1, 2))
    assert list(result.mistakes.values()) == [1, 1, 2]

    notice = student.card.locator(".tv-notice")
    expect(notice).to_be_empty()
    page.reload()
    student.player.get_by_label("Your name").fill("Zoé M", timeout=60_000)
    expect(notice).to_contain_text("run this cell again and press “Resume my answers”")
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
