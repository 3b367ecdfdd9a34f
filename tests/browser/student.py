"""A student at a quiz, with a mouse."""

import re

from playwright.sync_api import expect

NOTHING_TO_DO = (
    "({dataset}) => dataset.state !== 'open' && !['summary', 'offer'].includes(dataset.topic)"
)
# A card of another height resizes the picture in the next frame, which would move a click's target.
FITTED = "() => new Promise((done) => requestAnimationFrame(() => setTimeout(done)))"


def click_text(player, panel, text, nth=0):
    """Click where a label or a number is drawn. A vertex comes before any origin of its name."""
    place = player.locator(f"[data-panel={panel}]").get_by_text(text, exact=True).nth(nth)
    place.click(force=True)


class Student:
    def __init__(self, player):
        self.player = player
        self.card, self.prompt = player.locator(".tv-card"), player.locator(".tv-prompt")
        self.feedback, self.alert = player.locator(".tv-feedback"), player.get_by_role("alert")

    def reach(self, prompt):
        """Continue past the steps that ask nothing, up to a question or the summary."""
        while self.card.evaluate(NOTHING_TO_DO):
            self.press("Continue")
        expect(self.prompt).to_contain_text(prompt)
        self.player.evaluate(FITTED)
        return self

    def skip_to(self, topic):
        while self.reach("").card.get_attribute("data-topic") != topic:
            self.press("Show the answer")
        return self

    def press(self, name):
        """With `force`, Playwright does not wait two frames to see that the button is at rest."""
        self.card.locator(f"button:text-is('{name}')").click(force=True)

    def click(self, *vertices, panel="graph"):
        for vertex in vertices:
            click_text(self.player, panel, vertex)
        return self

    def choose(self, *labels):
        for label in labels:
            self.card.get_by_label(label).click(force=True)
        return self

    def type(self, **numbers):
        for name, text in numbers.items():
            self.fill(name if name == "L" else f"M({name})", text)
        return self

    def fill(self, label, text):
        self.card.get_by_role("textbox", name=label, exact=True).fill(str(text))
        return self

    def fill_all(self, *texts):
        for at, text in enumerate(texts):
            self.card.get_by_role("textbox").nth(at).fill(str(text))
        return self

    def check(self, *said, button="Check"):
        self.press(button)
        return self.reads(*said)

    def reads(self, *said):
        """With nothing said, that the answer was right."""
        for text in said or [re.compile(r"^(Last answer r|R)ight\.")]:
            expect(self.feedback).to_contain_text(text)
        return self


AGAIN = "Try once more"


def take_classroom_quiz(student, pause=lambda name: None):
    """Every question of the classroom table, with each usual mistake, a tie, a hint and a miss."""
    student.reach("give to x1").click("y4").reads("Right.", "the first such column, y3")
    student.reach("give to x2").click("y5").reads(AGAIN, "taking the cheapest free column", "at 8")
    pause("phase-a")
    student.choose("None").reads("Last answer right. x2 takes no column")
    student.reach("give to x3")
    click_text(student.player, "table", "3", nth=3)
    student.reach("give to x4").choose("y1")
    student.reach("give to x5").check("of the whole row", button="Hint").choose("None")

    student.reach("First half").type(y3="3,0", y5="16/2").check()
    student.reach("get a cross").click("y3", "y5").check(AGAIN, "y5 has a new mark, 8, but it is")
    pause("crosses")
    student.click("y5").check()
    student.reach("L and J").type(L=8).click("y5").check()
    student.reach("What comes next").choose("Stop").reads("Not quite", "at the first free y")
    student.reach("Second half").type(x1=6).check("adding a matched edge", "3 + 3 = 6")
    student.type(x1=17).check("Not quite", "17 does not follow", "The answer: M(x1) = 0")
    pause("missed")
    student.reach("First half").check(button="No mark changes")
    student.reach("Trace the chain").click("y5", "x2").check(AGAIN, "first free", "L = 3")
    student.click("y5", "y5", "y4", "x1", "y3", "x2")  # back to y5, and then without it
    pause("chain")
    student.check()
    student.reach("Invert").choose("(x2, y3)", "(x1, y4)").fill("V(W)", 11).check()

    student.reach("Second half").type(x1=2, x2=3, x3="−2").check()
    student.reach("First half").type(y1=9, y2=10, y3=5, y4=3, y5=11)
    student.check(AGAIN, "add M(x1) = 2", "does not beat the mark it has, 1", "offers less")
    pause("marks")
    student.type(y1=11, y2="", y5=6).check()
    student.reach("its origin").click("x1")
    student.reach("First half").check("The answer: y1: 0 + 9 = 9 < 11", button="Show the answer")
    student.reach("get a cross").click("y1", "y3").check()
    student.reach("L and J").type(L=4).choose("y5")
    pause("L")
    student.check()
    student.reach("Second half").type(x2=0, x4=7).check()
    student.reach("What comes next").choose("Stop")
    student.reach("Trace the chain").click("x5", "y2", "x3", "y4", "x1", "y5").check()
    student.reach("Invert").choose("(x5, y2)", "(x3, y4)", "(x1, y4)").fill("V(W)", 21)
    student.check(AGAIN, "(x1, y4) is in W now", "does not subtract those that leave")
    pause("invert")
    student.choose("(x1, y4)", "(x1, y5)").fill("V(W)", 15).check()
    student.reach("Your results: 14 of 23 right at the first try, 6 with help, 3 missed.")
    pause("summary")
