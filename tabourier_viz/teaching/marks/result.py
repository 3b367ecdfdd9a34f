"""One student's results in one quiz, and the JSON in which a file or a notebook stores them."""

import json
from collections.abc import Mapping
from dataclasses import dataclass, replace
from pathlib import Path

from ...errors import ProblemError
from ...practice.quiz.score import Score, percentage, summed

FORMAT = 3  # player/browser/results_file.js writes the same JSON
_DAMAGED = "Its results are damaged or were edited. Ask the student to save them again."


@dataclass(frozen=True)
class QuizResult:
    """One student's results in one quiz, from the `results` of a `Gradebook`.

    Attributes
    ----------
    student : str
        The name that was typed, or "" if none is known.
    quiz : str
        The method and a code, such as "hungarian-3fa91c". It is the same for everyone who took
        that quiz, in either language, and whatever path the quiz followed.
    mark : int
        Out of 100, as SCORM reports it. An answer with help counts half, and an open question 0.
    total : Score
        The results over the whole quiz.
    finished : bool
        Whether every question was answered.
    score : dict of Score
        The results for each skill, as in `Quiz`. An unfinished quiz in an earlier release's
        notebook counts only the answered questions here.
    mistakes : dict of int
        In how many questions each usual mistake of the method was made.
    saved : str
        When the results were saved, if that is known.
    file : Path
        The file that holds them, relative to the folder.
    cell : int or None
        In a notebook, the position of the quiz's cell, from 1.
    notes : tuple of str
        What the teacher should check, such as a name that appears twice.

    Examples
    --------
    >>> tv.QuizResult("Zoé", "hungarian-3fa91c", tv.Score(4, 2, 1, 1), {}, {}).mark
    63
    """

    student: str
    quiz: str
    total: Score
    score: Mapping[str, Score]
    mistakes: Mapping[str, int]
    saved: str = ""
    file: Path = Path()
    cell: int | None = None
    notes: tuple[str, ...] = ()

    @property
    def mark(self) -> int:
        return percentage(self.total)

    @property
    def finished(self) -> bool:
        return self.total.answered == self.total.questions


def with_note(result: QuizResult, note: str) -> QuizResult:
    return replace(result, notes=(*result.notes, note))


def to_json(result: QuizResult) -> str:
    stored = {"format": FORMAT, "student": result.student, "quiz": result.quiz}
    stored |= {"saved": result.saved, "skills": result.score, "mistakes": result.mistakes}
    return json.dumps(stored, separators=(",", ":"))


def from_json(text: str) -> QuizResult:
    """Whatever follows the JSON is ignored."""
    try:
        stored, _ = json.JSONDecoder().raw_decode(text.lstrip())
    except (ValueError, RecursionError):
        raise ProblemError(_DAMAGED) from None
    match stored:
        case {"format": int(version)} if version > FORMAT:
            raise ProblemError("A later release saved it. Upgrade tabourier-viz to read it.")
        case {
            "student": str(student),
            "quiz": str(quiz),
            "saved": str(saved),
            "skills": dict(skills),
            "mistakes": dict(mistakes),
        } if skills and all(map(_is_count, mistakes.values())):
            score = {skill: _score(counts) for skill, counts in skills.items()}
            return QuizResult(student, quiz, summed(score.values()), score, mistakes, saved)
    raise ProblemError(_DAMAGED)


def _score(counts: object) -> Score:
    if isinstance(counts, list) and len(counts) == 4 and all(map(_is_count, counts)):
        score = Score(*counts)
        if score.questions and score.answered <= score.questions:
            return score
    raise ProblemError(_DAMAGED)


def _is_count(value: object) -> bool:
    return type(value) is int and value >= 0
