"""The rule for a cover, followed to the letter with any choice that it leaves, gives the quiz's."""

import random

from tests.phrases import by_hand
from tests.phrases.claims import Claims, recording
from tests.phrases.reading import prefixed
from tests.teaching.quizzes import ask, seeded_problems

claims = Claims("cover")
claims.claim_nothing(
    prefixed(
        "quiz.ui.cover.",
        "marks circles ticks lines rub_out from none no_lines rule your_working",
    )
)
# The browser chooses and fills these: see tests/browser/test_cover.py and tests/js/cover.test.js.
claims.claim_nothing(
    prefixed(
        "quiz.ui.cover.",
        """in_words kept same_lines or_press shared_line can_circle can_exchange stray_row
        stray_column free_row next_column next_row ready rows_swapped columns_swapped row_ticked
        row_unticked column_ticked column_unticked""",
    )
)


def ticking(rows, zeros, circles):
    """The ticked rows, and the row written under each ticked column."""
    ticked, under = [x for x in rows if x not in circles], {}
    for row in ticked:
        for x, y in zeros:
            if x == row and y not in under:
                under[y] = x
                ticked += [other for other, column in circles.items() if column == y]
    return ticked, under


def by_the_rule(rows, zeros, rng):
    """The lines. Which zeros are circled is left to chance."""
    zeros = rng.sample(zeros, len(zeros))
    circles = {}
    for x, y in zeros:
        if x not in circles and y not in circles.values():
            circles[x] = y
    while True:
        ticked, under = ticking(rows, zeros, circles)
        column = next((y for y in under if y not in circles.values()), None)
        if column is None:
            break
        count = len(circles)
        while column is not None:
            row = under[column]
            circles[row], column = column, circles.get(row)
        assert len(set(circles.values())) == len(circles) == count + 1
    lines = set(rows) - set(ticked) | set(under)
    assert by_hand.covers(lines, zeros) and len(lines) == len(circles)
    return lines


@claims.check("cover_rule.circle", "cover_rule.tick", "cover_rule.trace", "cover_rule.draw")
def _(said, field):
    rows = [it.key for it in field.options if "x" in it.target]
    zeros = [(f"x{it.target['x']}", f"y{it.target['y']}") for it in field.zeros]
    assert by_the_rule(rows, zeros, random.Random(said.key)) == set(field.answer.split())


def test_every_claim_holds():
    for problem, language in seeded_problems(10):
        with recording() as said:
            questions = ask(problem, "hungarian", language=language)
        rule = {it.text: it for it in said}
        for question in (it for it in questions if it.topic == "cover"):
            claims.verify([rule[text] for text in question.hints], question.fields[0])
    claims.assert_complete()
