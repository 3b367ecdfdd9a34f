"""A student builds the Hungarian quiz's covers with circles and ticks, in its exported page."""

import json

import pytest
from playwright.sync_api import expect

import tabourier_viz as tv
from tests.browser.hosts import assert_fits, serious_findings, snapshot
from tests.browser.student import AGAIN, Student, click_text
from tests.browser.test_quiz import sit  # noqa: F401


class Coverer(Student):
    """Rows, columns and cells are named as the picture names them, from 1: "x1", "x1y4"."""

    def circle(self, *cells):
        table = self.player.locator("[data-panel=table]")
        for cell in cells:
            row, column = (
                table.get_by_text(name, exact=True).last.bounding_box()
                for name in (cell[:2], cell[2:])
            )
            table.page.mouse.click(column["x"] + column["width"] / 2, row["y"] + row["height"] / 2)
        return self

    def tick(self, *lines):
        for side, number in lines:
            box = self.player.locator(f".tv-tick-box[data-key={side}{int(number) - 1}]")
            box.click(force=True)
        return self

    def draw(self, *lines):
        for line in lines:
            click_text(self.player, "table", line, nth=-1)  # a name under a column comes first
        return self

    def sees(self, circles, ticks, lines):
        for shape, count in (("circle", circles), ("tick", ticks), ("band", lines)):
            expect(self.player.locator(f".tv-{shape}")).to_have_count(count)
        return self

    def hears(self, text):
        expect(self.card.locator("output")).to_have_text(text)
        return self

    def hint(self, *said):
        self.card.locator("[data-action=hint]").click(force=True)
        return self.reads(*said)


def test_the_quiz_is_finished_by_circling_and_ticking(sit, page):  # noqa: F811
    page.set_viewport_size({"width": 934, "height": 520})
    student = Coverer(sit(tv.examples.two_adjustments(), algorithm="hungarian").player)
    student.reach("Reduce the rows").fill_all(9, 9, 2, 2).check()
    student.reach("reduce the columns").fill_all("", "", 1, "").check()

    student.reach("Cover every 0").circle("x1y1", "x2y2", "x3y4", "x1y2").sees(3, 0, 0)
    student.tick("x4", "y1", "x1").press("Check")
    expect(student.alert).to_contain_text("the lines are the answer")
    student.draw("x1", "x4", "y1").sees(3, 3, 3)
    student.hears(
        "Circles: (x1, y1), (x2, y2), (x3, y4). Ticks: x4, y1 from x4, x1. Lines: x1, x4, y1."
    )
    student.check(AGAIN, "No line covers the 0 at (x2, y2)", "go through the ticked rows")
    snapshot(page, "cover-swapped")
    assert_fits(student.player)
    assert serious_findings(page, "html") == []
    page.reload()
    student.sees(3, 3, 3).reads("go through the ticked rows").tick("y2").press("Check")
    expect(student.alert).to_contain_text("just tried")  # which costs no try
    student.tick("y2").draw("x1", "x4", "x2", "x3").check()
    student.reach("What comes next").sees(0, 0, 0).choose("Adjust").fill("δ", 1).check()
    student.reach("outlined cells").fill_all(11, 0, 10).check()

    student.reach("Your circles have been kept").sees(3, 0, 0).circle("x4y1")
    student.hint("no two in a column", "(x1, y1) and (x4, y1) are both in y1").circle("x4y1")
    student.tick("x4", "y1", "x1", "y3").hint("Rub out the tick of y3").tick("y3")
    student.draw("x2", "x3", "y1").check(AGAIN, "Your working: Tick y4, which has a 0 in x1.")
    student.tick("y4", "x3").draw("x3", "y4").check().choose("Adjust").fill("δ", 2).check()
    student.reach("outlined cells").check("The answer", button="Show the answer")

    student.reach("Cover every 0").draw("x1", "x2", "x3")
    path = "y3, x2, y2, x3, y4, x1, y1, x4"
    student.check(AGAIN, f"one more 0, by the path {path}: circle (x2, y3), (x3, y2), (x1, y4)")
    student.draw("x1", "x2", "x3").tick("x4", "y1", "x1", "y4", "x3", "y2", "x2", "y3")
    student.hint("Trace the ticks back", path, "rub out (x2, y2), (x3, y4), (x1, y1)")
    expect(student.player.locator(".tv-origin")).to_have_text(["x4", "x1", "x3", "x2"])
    snapshot(page, "cover-path")
    student.circle("x2y3", "x2y2", "x3y2", "x3y4", "x1y4", "x1y1", "x4y1")
    expect(student.player.locator(".tv-path")).to_have_count(0)
    student.press("Rub out the ticks")
    student.sees(4, 0, 0).draw("x1", "x2", "x3", "x4").check()
    student.reach("What comes next").choose("Assign")
    # Hints helped with those circles, so they do not answer this question too.
    student.reach("choose 4 zeros").sees(0, 0, 0).circle("x1y4", "x2y3", "x3y2", "x4y1")
    snapshot(page, "cover-assign")
    student.check().reach("total value").sees(0, 0, 0).fill("V(W)", 26).check()
    student.reach("Your results: 10 of 14 right at the first try, 3 with help, 1 missed.")


def test_circles_made_without_a_hint_are_offered_as_the_assignment(sit):  # noqa: F811
    student = Coverer(sit([[1, 2], [2, 1]], algorithm="hungarian").player)
    student.skip_to("cover").circle("x1y1", "x2y2").draw("x1", "x2").check()
    student.skip_to("assign").sees(2, 0, 0).check()


def test_a_cover_that_d458f14_saved_half_done_is_finished_with_circles(sit, page):  # noqa: F811
    saved = {
        "stamp": "c043b05934273b20",
        "record": {
            "1": {
                "given": ["9", "9", "2", "2"],
                "tries": 1,
                "outcome": "first_try",
                "mistakes": [],
            },
            "2": {"given": ["", "", "1", ""], "tries": 1, "outcome": "first_try", "mistakes": []},
            "3": {"hints": 1, "given": ["x1 y0"], "tries": 1, "outcome": None, "mistakes": []},
        },
    }
    student = Coverer(sit(tv.examples.two_adjustments(), algorithm="hungarian").player)
    page.add_init_script(f"history.replaceState({json.dumps(saved)}, '', '#step=4')")
    page.reload()
    student.reach("Cover every 0").reads(AGAIN, "No line covers the 0 at (x3, y4)").sees(0, 0, 2)
    student.hint("circle (x1, y1), (x2, y2), (x3, y4)").circle("x3y4").draw("x3").check()
    expect(student.player.locator(".tv-counter")).to_have_text("Question 4 of 14")


@pytest.mark.slow
def test_the_keyboard_and_the_hints_build_a_cover_on_a_padded_table_in_french(sit, page):  # noqa: F811
    page.set_viewport_size({"width": 1366, "height": 768})
    page.emulate_media(color_scheme="dark")
    problem = tv.Problem([[1, 1, 5], [1, 4, None]], rows=["<b>", "{row}"], columns=[1, 2, 3])
    student = Coverer(sit(problem, algorithm="hungarian", language="fr", steps="5-").player)

    def keys(*presses):
        for key in presses:
            page.keyboard.press(key)

    student.card.get_by_label("Traits").first.focus()
    keys("ArrowRight", "Tab", "Tab", "Space", "Shift+Tab", "Shift+Tab", "ArrowRight")
    keys("Tab", "Tab", "Tab", "Space")
    student.hears("Cercles : (<b>, 1). Coches : {row}. Traits : néant.")
    student.hint("Entourez un 0", "Vous pouvez encore entourer (d1, 2).").sees(1, 1, 0)
    student.hint("Cochez la colonne 1, qui a un 0 dans {row}.").sees(2, 1, 0)
    student.hint("Cochez <b>, dont le cercle est dans la colonne 1.")
    student.hint("Cochez la colonne 2").hint("Cochez d1").hint("Cochez la colonne 3")
    student.hint("Remontez les coches", "la colonne 3, d1, la colonne 2, <b>, la colonne 1, {row}")
    snapshot(page, "cover-french-dark")
    assert student.player.locator("b").count() == 0
    assert serious_findings(page, "html") == []
    student.hint("autant de traits que de cercles : 3").sees(3, 0, 0)
    student.hint("autant de traits que de cercles : 3").sees(3, 0, 0)  # no hint draws a line
    keys("ArrowRight", "Tab", "Tab", "Space", "Tab", "Space", "Tab", "Space", "Enter")
    student.reads("Réponse précédente juste.")
