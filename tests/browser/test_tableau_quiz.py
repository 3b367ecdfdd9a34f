"""The quiz on MODI, in its exported page."""

import pytest
from playwright.sync_api import expect

import tabourier_viz as tv
from tests.browser.hosts import serious_findings, snapshot
from tests.browser.student import AGAIN
from tests.browser.test_quiz import sit  # noqa: F401


def point(student, *places):
    """Click the tableau where a row's name and a column's name meet."""
    picture = student.player.locator("[data-panel=table]")
    for row, column in places:
        beside, above = (picture.get_by_text(it, exact=True).bounding_box() for it in (row, column))
        student.player.page.mouse.click(above["x"] + above["width"] / 2, beside["y"] + 5)
    return student


@pytest.mark.slow
def test_the_page_is_completed_with_right_and_wrong_answers(sit, page):  # noqa: F811
    page.set_viewport_size({"width": 1366, "height": 768})
    costs = tv.Problem([[4, 6], [5, 3]], rows=["P", "Q"], columns=["A", "B"])
    student = sit(tv.Network.from_table(costs, [5, 9], [5, 6]), start="least-cost")
    student.reach("need a dummy").choose("A dummy row").fill("amount", 3)
    student.check(AGAIN, "adding the dummy on the wrong side").choose("A dummy column").check()

    point(student.reach("filled next?"), ("Q", "B")).reads(
        AGAIN, "the cost 3, but an open cell has 0"
    )
    point(student, ("Q", "dummy")).reads("both are right", "P → dummy")
    student.press("Continue")
    student.reach("How much").fill_all(5).check("more than is left in column dummy")
    student.fill_all(3).check()
    student.reach("crossed out now").choose("column dummy")
    student.reach("filled next?")
    point(student, ("Q", "dummy")).reads("using a cell that is crossed out")
    point(student, ("P", "A")).reads()
    student.reach("How much").fill_all(2).check()
    student.reach("How many basic").fill_all(3).choose("not degenerate").check(
        "leaves out the dummy"
    )
    student.fill_all(4).check()

    point(student.reach("find u"), ("Q", "u"))
    expect(student.card.get_by_role("textbox", name="u(Q)")).to_be_focused()
    student.fill_all(1, 4, 6, 0).check("using u + v = c in an empty cell", "P → B")
    snapshot(page, "modi-prices")
    student.fill_all(1, 4, 2, 0).check()
    student.reach("of each cell that is marked").fill_all(4, 1).check("1 is u + v − c")
    student.fill_all(4, "−1").check()
    student.reach("Is this plan optimal").choose("None").reads(AGAIN, "still negative")
    point(student, ("Q", "dummy"))
    point(student.reach("corners of its loop"), ("P", "dummy"), ("P", "B"), ("Q", "B"))
    student.check("turning the loop at an empty cell")
    snapshot(page, "modi-loop")
    assert serious_findings(page, "html") == []
    point(student, ("P", "B"), ("Q", "B"), ("P", "A"), ("Q", "A")).check()
    point(student.reach("lose θ"), ("P", "dummy"), ("Q", "A")).check()
    student.reach("How large").fill("θ", 2).check("taking θ from a +θ cell").fill("θ", 3).check()
    point(student.reach("leaves the basis"), ("Q", "A")).reads("both are right", "P → dummy leaves")
    student.press("Continue")
    student.reach("the new plan").fill_all(5, "", "", 3, 38).check("dropping a basic cell")
    snapshot(page, "modi-pivot")
    student.fill_all(5, "", 0, 3, 38).check()
    student.reach("find u").check("The answer: v(A) = 4 − 0 = 4", button="Show the answer")
    student.reach("of each cell that is marked").fill_all(4, 1).check()
    student.reach("Is this plan optimal").choose("None")
    student.reach("Your results: 6 of 18 right at the first try, 11 with help, 1 missed.")
    snapshot(page, "modi-summary")


def test_one_slip_in_u_and_v_is_told_once(sit):  # noqa: F811
    table = tv.Network.from_table([[2, 2, 11], [2, 1, 9]], [65, 45], [15, 65, 30])
    plan = {("x1", "y1"): 15, ("x1", "y2"): 50, ("x2", "y2"): 15, ("x2", "y3"): 30}
    student = sit(table, start=plan)
    student.skip_to("prices").fill_all(0, 2, 1, 9).check("v(y2) is not 1", "value: u(x2), v(y3).")
    assert student.card.locator(".tv-faulty").all_inner_texts() == ["v(y2)"]
    student.fill_all(-1, 2, 2, 10).check()
