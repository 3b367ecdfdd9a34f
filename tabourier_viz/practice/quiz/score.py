"""A student's results, from the record that the browser keeps (see player/quiz.js)."""

from collections import Counter
from collections.abc import Iterable, Mapping
from fractions import Fraction
from math import floor
from typing import Any, NamedTuple

Record = Mapping[str, Mapping[str, Any]]  # by the place of each question that was begun


class Score(NamedTuple):
    """A student's results in one skill, from a quiz's `score`.

    Attributes
    ----------
    questions : int
        How many the quiz asks.
    first_try : int
        Right at the first try, with no hint.
    with_help : int
        Right after a hint, or at the second try.
    missed : int
        Still wrong after the last try, or given up.
    answered : int
        The sum of those three.

    Examples
    --------
    >>> tv.quiz([[1, 2], [2, 1]]).score["phase_a"]
    Score(questions=2, first_try=0, with_help=0, missed=0)
    """

    questions: int
    first_try: int
    with_help: int
    missed: int

    @property
    def answered(self) -> int:
        return self.first_try + self.with_help + self.missed


def summed(scores: Iterable[Score]) -> Score:
    return Score(*map(sum, zip(*scores, strict=True)))


def percentage(score: Score) -> int:
    """The mark that player/browser/scorm.js reports: help counts half, and a half rounds up."""
    points = score.first_try + Fraction(score.with_help, 2)
    return floor(100 * points / score.questions + Fraction(1, 2))


def by_skill(skills: Iterable[str], asked: Mapping[int, str], record: Record) -> dict[str, Score]:
    """`asked` has the skill of each question, by its place."""
    scores = {}
    for skill in skills:
        places = [place for place in asked if asked[place] == skill]
        ends = Counter(record.get(str(place), {}).get("outcome") for place in places)
        if places:
            scores[skill] = Score(len(places), *(ends[name] for name in Score._fields[1:]))
    return scores


def usual_mistakes(mistakes: Iterable[str], record: Record) -> dict[str, int]:
    """In how many questions each was made."""
    return {
        name: sum(name in entry.get("mistakes", ()) for entry in record.values())
        for name in mistakes
    }
