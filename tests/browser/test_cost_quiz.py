"""The quizzes on minimum-cost flow, in their exported pages."""

import pytest
from playwright.sync_api import expect

import tabourier_viz as tv
from tests.browser.hosts import assert_fits, serious_findings, snapshot
from tests.browser.student import AGAIN
from tests.browser.test_quiz import sit  # noqa: F401

LAPTOP = {"width": 934, "height": 520}


def demand(student, *answers):
    for sign, answer in zip(("positive", "negative", "zero"), answers, strict=True):
        student.card.get_by_role("radiogroup", name=sign).get_by_label(answer).check(force=True)
    return student


def test_successive_shortest_paths_with_right_and_wrong_answers(sit, page):  # noqa: F811
    page.set_viewport_size(LAPTOP)
    student = sit(tv.examples.cheapest_path_undone(), algorithm="shortest-paths")
    expect(student.player.get_by_role("note")).to_have_count(0)
    student.reach("cheapest path").click(*"sat").check(AGAIN, "fewest arcs", "costs 1 + 5 = 6")
    student.click(*"sabt").check()
    student.reach("one unit").fill_all(6).check("all that the path can carry").fill_all(3).check()
    student.reach("How much more").fill_all(2).check()
    student.reach("Send 2").fill_all(2, 2, 2, 3).check("not multiplying a cost by the amount")
    student.fill("total cost", 6).check()
    student.reach("not drawn yet").fill_all(2, 1).check("not changing the sign", "pays on s → a")
    student.fill("cost", "−1").check()
    student.reach("cheapest path").check("forgetting the backward arcs", button="There is none")
    student.click(*"sbat").check()
    student.reach("one unit").fill_all(10).check("10 adds the cost of a → b").fill_all(8).check()
    student.reach("How much more").fill_all(2).check()
    student.reach("Send 2").fill_all(2, 0, 2, 22).check()
    student.reach("cheapest path").check(button="There is none")
    student.reach("Prices").fill_all(0, 5, -1, 0).check("no price is above 0", "value: p(s), p(b).")
    snapshot(page, "cost-prices")
    student.fill_all(-8, -5, -4, 0).check()
    demand(student.reach("For the proof"), "its capacity", "nothing", "any amount")
    student.check("swapping what the two signs")
    assert serious_findings(page, "html") == []
    demand(student, "nothing", "its capacity", "any amount").check()
    student.reach("Check the proof").fill_all(4, 4).check("swapping the two prices", "cost of s")
    student.fill_all(-2, 1).check("Not quite", "1 + (−8) − (−5) = −2, so it must be full")
    snapshot(page, "cost-reduced")
    student.reach("Your results: 4 of 13 right at the first try, 8 with help, 1 missed.")


def test_cycle_cancelling_with_right_and_wrong_answers(sit, page):  # noqa: F811
    page.set_viewport_size(LAPTOP)
    student = sit(tv.examples.negative_cycle(), algorithm="cycle-cancelling")
    student.reach("not drawn yet").fill_all(4, -1).check("4 is the capacity of s → a")
    student.fill_all(3).check()
    student.reach("What does it cost").fill_all(16).check("by the amount").fill_all(40).check()
    student.reach("negative cost").click(*"sas")
    expect(student.card.locator("output")).to_have_text("s → a → s")
    student.check(AGAIN, "costs 1 − 1 = 0, which is not negative")
    student.click("s").press("Undo")
    student.click(*"bca").check("Right.", "negative cycle too", "a → b → s → a")
    snapshot(page, "cost-cycle")
    assert_fits(student.player)
    student.reach("one unit").fill_all(-4).check().fill_all(1).check()
    student.reach("Send 1 along a → b → s → a").fill_all(1, 3, 4, 36).check(
        "adding flow on a backward arc"
    )
    student.fill_all(1, 1).check()
    student.reach("negative cost").check("still has a negative cycle", button="There is none")
    student.click(*"cabc").check("Last answer right.")
    student.reach("one unit").fill_all(-1).check().fill_all(1).check()
    student.reach("Send 1").check("36 + 1 × (−1) = 35", button="Show the answer")
    student.reach("negative cost").click(*"sbt").check(AGAIN, "not joined by any arc")
    student.check(button="There is none")
    student.reach("Prices").fill_all(-12, -7, -6, -5, 0).check()
    demand(student.reach("For the proof"), "nothing", "its capacity", "any amount").check()
    student.reach("Check the proof").fill_all(-4, 0).check()
    student.reach("Your results: 7 of 14 right at the first try, 6 with help, 1 missed.")


def test_a_page_that_leaves_out_the_costs_says_so(sit, page):  # noqa: F811
    page.set_viewport_size(LAPTOP)
    with pytest.warns(UserWarning, match="leaves out the network's costs"):
        student = sit(tv.examples.cheapest_path_undone())
    student.reach("Find an augmenting path")
    expect(student.player.get_by_role("note")).to_contain_text('costs. algorithm="shortest-paths"')
    assert_fits(student.player)
