"""The quiz on matching, in its exported page."""

from playwright.sync_api import expect

import tabourier_viz as tv
from tests.browser.hosts import serious_findings, snapshot
from tests.browser.student import AGAIN
from tests.browser.test_quiz import sit  # noqa: F401
from tests.browser.test_tableau_quiz import point


def test_the_page_is_completed_with_right_and_wrong_answers(sit, page):  # noqa: F811
    page.set_viewport_size({"width": 1366, "height": 768})
    student = sit(tv.examples.too_few_neighbours())
    point(student.reach("Start greedily"), ("Ann", "cook"), ("Bob", "cook"), ("Dee", "paint"))
    student.check(AGAIN, "Bob cannot have cook, which Ann has already taken")
    student.choose("(Bob, cook)", "(Bob, drive)").check()
    student.reach("all the free vertices").click("Cy", "Eve", "wash").check(AGAIN, "touches sing")
    student.click("sing").check()
    student.reach("alternating tree").check("The tree reaches", button="Show the answer")
    student.reach("a maximum matching?").check("maximal matching for a", button="W is maximum")
    # Cell by cell, from the free row that the method would not take first.
    point(student, ("Eve", "drive"), ("Bob", "drive"), ("Bob", "cook"), ("Ann", "cook"))
    point(student, ("Ann", "wash"))
    snapshot(page, "matching-path")
    assert serious_findings(page, "html") == []
    student.check("both are right", "Cy → cook → Ann → wash").press("Continue")
    student.reach("Flip").choose("(Cy, cook)", "(Ann, cook)", "(Ann, wash)", "(Bob, drive)")
    student.choose("(Dee, paint)").check("keeping an edge of W").choose("(Ann, cook)").check()

    student.reach("all the free vertices").click("Eve", "sing").check()
    student.reach("a maximum matching?").click("Eve", "drive", "Bob", "cook", "Ann", "paint")
    student.click("Dee", "sing").check("does not alternate", "(Ann, cook) is outside W")
    student.check(button="W is maximum")
    student.reach("outnumber").click("Eve", "Bob").check("partner, Cy, is not in your set")
    student.click("Cy").check()
    student.reach("all its neighbours").check("cook and drive", button="Show the answer")
    student.reach("choose a cover").click("cook", "drive", "Dee", "paint").check("both ends")
    snapshot(page, "matching-cover")
    student.click("paint", "Ann").check()
    student.reach("Your results: 1 of 10 right at the first try, 7 with help, 2 missed.")


def test_a_graph_that_matches_every_row_is_proved_without_an_edge(sit):  # noqa: F811
    student = sit(tv.Problem.from_pairs({"a": ["p", "q"], "b": ["p"]}), start={"a": "q", "b": "p"})
    title = student.player.locator("[data-panel=title]")
    ticks = student.player.locator("[data-panel=table]").get_by_text("✓")
    student.reach("a maximum matching?").check("no augmenting path", button="Show the answer")
    expect(ticks).to_have_count(3)
    student.reach("Suppose now that (a, q) is not allowed").click("a", "b").check()
    student.reach("all its neighbours").click("p").check()
    student.reach("choose a cover").check("The cover is p", button="Show the answer")
    expect(title).to_contain_text("Without (a, q)")
    expect(ticks).to_have_count(2)
    student.reach("Your results: 2 of 4")
    expect(ticks).to_have_count(3)
