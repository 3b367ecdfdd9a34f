"""In JupyterLab, a quiz goes on with the student's own answer; a page says why it does not."""

from playwright.sync_api import expect

import tabourier_viz as tv
from tests.browser.hosts import press, snapshot
from tests.browser.student import Student
from tests.browser.test_cover import Coverer
from tests.pictures.geometry import stage_for
from tests.widgets.test_quiz_following import DIAMOND

FOLLOWS = "The quiz continues with your answer:"
# The 0 at (x3, y2) may be covered by its row, as the method does, or by its column.
TWO_COVERS = [[0, 3, 4, 2], [0, 2, 5, 6], [6, 0, 1, 3], [7, 5, 0, 0]]


def opened(lab, page, arguments):
    page.set_viewport_size({"width": 1366, "height": 768})
    notebook = lab(f"import tabourier_viz as tv\nquiz = tv.quiz({arguments})\nquiz")
    student = Student(notebook.players.first)
    expect(student.player).to_have_attribute("aria-busy", "false", timeout=60_000)
    return notebook, student


def take_path(student, nodes):
    student.reach("Find an augmenting path").click(*nodes, panel="network").press("Check")


def test_a_flow_quiz_is_finished_along_the_students_path(lab, page):
    notebook, student = opened(lab, page, f"tv.Network({DIAMOND})")
    take_path(student, "sabt")
    student.reads(f"{FOLLOWS} s → a → b → t").reach("highlighted path s → a → b → t")
    snapshot(page, "following-path")
    student.fill_all(1).check().reach("Send 1").fill_all(1, 1, 1).check()

    notebook.command("docmanager:save")
    page.reload()
    expect(student.prompt).to_contain_text("Find an augmenting path", timeout=60_000)
    notebook.wait_until_idle()
    notebook.command("notebook:run-all-cells")
    press(student.player, "Resume my answers")
    expect(student.player.locator(".tv-counter")).to_contain_text("Question 4 of")

    take_path(student, "sbat")
    student.reach("path s → b → a → t").fill_all(1).check()
    student.reach("Send 1").fill_all(1, 0, 1).check()
    student.reach("Find an augmenting path").check(button="There is none")
    student.reach("capacity of the cut").fill_all(3).check()
    student.reach("Prove that").click("s", "a", "b", panel="network").check(FOLLOWS, "{s, a, b}")
    snapshot(page, "following-cut")
    student.reach("Your results: 9 of 9")
    expect(page.locator(".tv-results")).to_contain_text("9 of 9")
    press(student.player, "Start again")
    notebook.eventually("quiz.steps[-1].setup.choices", "()")


def test_a_hungarian_quiz_is_finished_with_the_students_cover(lab, page):
    notebook, student = opened(lab, page, f"{TWO_COVERS}, algorithm='hungarian'")
    student.reach("Reduce the rows").fill_all(0, 0, 0, 0).check()
    student.reach("reduce the columns").check(button="Nothing from any")
    student = Coverer(student.reach("Cover every 0").player)
    student.circle("x1y1", "x3y2", "x4y3").tick("x2", "y1").sees(3, 2, 0)
    snapshot(page, "following-circles")
    student.choose("x4", "y1", "y2").check(f"{FOLLOWS} 3 lines: x4, y1")
    snapshot(page, "following-cover")
    student.choose("Adjust the table")
    student.reach("By which amount").fill_all(1).check()  # under the method's lines it is 2
    student.reach("Adjust the table by δ = 1").press("Show the answer")
    snapshot(page, "following-adjusted")
    student.reach("Your circles have been kept").sees(3, 0, 0)
    student.skip_to("summary")
    expect(student.prompt).to_contain_text("Your results: 5 of")
    notebook.eventually("quiz.finished, quiz.steps[-1].value", "True 2")


TIED_QUIZZES = [
    """import tabourier_viz as tv
arcs = [("s", "a", 1, 1), ("a", "t", 1, 2), ("s", "b", 1, 2), ("b", "t", 1, 1)]
tv.quiz(tv.Network(arcs), algorithm="shortest-paths")""",
    'tv.quiz(tv.examples.negative_cycle(), algorithm="cycle-cancelling")',
    'tv.quiz(tv.Network.from_table([[1, 3], [4, 1]], [5, 6], [4, 7]), start="least-cost")',
    'tv.quiz(tv.Problem.from_pairs({"a": ["p", "q"], "b": ["p"], "c": ["p"]}), start={"a": "p"})',
]


def test_the_quizzes_on_costs_tableaux_and_matching_follow_a_tied_answer(lab, page):
    notebook = lab(*TIED_QUIZZES)
    expect(notebook.players.nth(3)).to_have_attribute("aria-busy", "false", timeout=60_000)
    paths, cycles, tableau, matching = (Student(notebook.players.nth(at)) for at in range(4))
    paths.skip_to("cheapest").click(*"sbt", panel="network").check(FOLLOWS)
    paths.reach("highlighted path s → b → t")
    cycles.skip_to("cycle").click(*"bca", panel="network").check(FOLLOWS, "b → c → a")
    cycles.reach("b → c → a")
    tableau.reach("need a dummy").choose("No dummy").check().reach("filled next")
    tableau.choose("x2 → y2").reads(FOLLOWS).reach("x2 → y2 is filled next")
    matching.skip_to("path").click(*"cpaq").check(FOLLOWS, "c → p → a → q").reach("Flip")
    expect(matching.card.get_by_label("(c, p)")).to_be_visible()


def test_a_kernel_that_never_replies_does_not_hold_the_student(lab, page):
    notebook, student = opened(lab, page, f"tv.Network({DIAMOND})")
    student.reach("Find an augmenting path")
    notebook.python("quiz.unobserve(quiz._follow, '_record')")
    take_path(student, "sabt")
    student.reads("as soon as the notebook's kernel")
    press(student.player, "Continue with the quiz's answer")
    student.reads("both are right").reach("highlighted path s → a → t")
    notebook.eventually("quiz.step.path, quiz.score['path'].first_try", "('s', 'a', 't') 1")
    student.fill_all(1).check()


def test_a_page_says_that_both_are_right_and_which_it_continues_with(show):
    student = Student(show(stage_for(tv.Network(DIAMOND)), quiz=True))
    expect(student.player).to_have_attribute("aria-busy", "false")
    take_path(student, "sabt")
    student.reads("both are right", "continues with", "s → a → t").reach("path s → a → t")
