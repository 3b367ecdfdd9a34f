"""A class's marks as a CSV for a gradebook."""

import csv
import os
import re
from collections.abc import Iterator, Sequence
from io import StringIO
from pathlib import Path

from ..errors import ProblemError, flag
from ..model.printout import spelled_out
from ..practice.quiz.score import Score, percentage
from ..readers.label_text import INNER_FORMULA
from ..teaching.marks.gradebook import (
    MANIFEST_ENDING,
    Gradebook,
    gather,
    grouped,
    student_key,
    unread_lines,
)
from ..teaching.marks.result import QuizResult
from .safe import replacing_folder

Row = Sequence[str | int | None]

_FORMULA = re.compile(r"\s*[-+=@＋－＝＠#]")
# Beside digits, an English or French spreadsheet reads these as part of a number, date or time.
_NUMERIC_WORDS = re.compile(
    "e|t|[ap]m?|jan(uary|v|vier)?|feb(ruary)?|févr?(ier)?|mar(ch|s)?|apr(il)?|avr(il)?|ma[iy]|"
    "june?|juin|july?|juil(let)?|aug(ust)?|août|sept?(ember|embre)?|oct(ober|obre)?|"
    "nov(ember|embre)?|dec(ember)?|déc(embre)?"
)
_TRUTH_VALUES = ("true", "false", "vrai", "faux")


def marks(
    folder: str | os.PathLike[str],
    path: str | os.PathLike[str] | None = None,
    *,
    per_student: bool = False,
) -> Gradebook:
    """Gather the quiz results that a class handed in, and write one CSV for a gradebook.

    It reads results files and saved notebooks, at any depth and under any name, and runs nothing.

    Parameters
    ----------
    folder : str or path
        The submissions, as unpacked from a learning platform's download.
    path : str or path, optional
        The CSV to write: by default, marks.csv in the folder. It replaces the last one, but never
        a file that you wrote or edited.
    per_student : bool, default False
        Write a row for each student and a column for each quiz, with the highest mark if there
        are several. By default, each result has a row, with its skills and mistakes.

    Returns
    -------
    Gradebook
        The results. Printed, it gives the commonest mistakes, the students who appear twice, and
        each file that was not read, with the reason.

    Raises
    ------
    ProblemError
        If the folder holds no results, or the CSV would overwrite a file of yours.

    Examples
    --------
    >>> from pathlib import Path
    >>> Path("handed-in").mkdir()
    >>> _ = Path("handed-in/Ann.txt").write_text(
    ...     'tabourier-viz marks: {"format": 3, "student": "Ann", "quiz": "hungarian-3fa91c", '
    ...     '"saved": "", "skills": {"cover": [4, 2, 1, 1]}, "mistakes": {"spare_line": 2}}'
    ... )
    >>> gradebook = tv.marks("handed-in")
    >>> gradebook.results[0].mark, gradebook.mistakes
    (63, {'spare_line': (1, 1)})
    """
    rows_of = _by_student if flag("per_student", per_student) else _by_result
    source = _as_path("folder", folder)
    if not source.is_dir():
        raise ProblemError(
            f"{source} is not a folder. Give the folder that holds the submissions; if they are in "
            "a zip archive, unpack it first."
        )
    target = source / "marks.csv" if path is None else _as_path("path", path)
    if target.suffix.lower() != ".csv":
        raise ProblemError(f"The marks are written as CSV, so {target} must end in .csv.")
    gradebook = gather(source, target)
    if not gradebook.results:
        lines = [f"{source} holds no quiz results.", *unread_lines(gradebook.unread)]
        raise ProblemError("\n  ".join(lines))
    text = StringIO()
    for row in rows_of(gradebook.results):
        csv.writer(text).writerow([_as_text(it) if isinstance(it, str) else it for it in row])
    # Each CSV has a manifest of its own, so that writing one does not remove another.
    manifest = f".{target.name}{MANIFEST_ENDING}"
    with replacing_folder(target.parent, [target.name], manifest) as draft:
        # Excel reads UTF-8 only after a byte-order mark.
        (draft / target.name).write_bytes(text.getvalue().encode("utf-8-sig"))
    return gradebook


def _as_path(option: str, given: object) -> Path:
    if not isinstance(given, str | os.PathLike):
        raise ProblemError(f"{option} is a path, not {given!r}.")
    return Path(given).expanduser()


def _by_result(results: Sequence[QuizResult]) -> Iterator[Row]:
    skills = list(dict.fromkeys(skill for result in results for skill in result.score))
    yield [
        *("student", "quiz", "mark", "finished", *Score._fields),
        *("mistakes", "notes", "saved", "file", "cell"),
        *(f"skill: {skill}" for skill in skills),
    ]
    for result in results:
        made = [f"{mistake} ({count})" for mistake, count in result.mistakes.items() if count]
        yield [
            *(result.student, result.quiz, result.mark, "yes" if result.finished else "no"),
            *result.total,
            *(", ".join(made), " ".join(result.notes), result.saved),
            *(result.file.as_posix(), result.cell),
            *(_skill_mark(result.score.get(skill)) for skill in skills),
        ]


def _skill_mark(score: Score | None) -> int | None:
    """Of the questions that were answered."""
    if score is None or not score.answered:
        return None
    return percentage(score._replace(questions=score.answered))


def _by_student(results: Sequence[QuizResult]) -> Iterator[Row]:
    quizzes = list(dict.fromkeys(result.quiz for result in results))
    yield ["student", *quizzes, "notes", "files"]
    for _, own in sorted(grouped(results, student_key).items()):
        best = {
            quiz: max(attempts, key=lambda it: it.mark)
            for quiz, attempts in grouped(own, lambda it: it.quiz).items()
        }
        notes = [f"{quiz}: Not finished." for quiz, it in best.items() if not it.finished]
        notes += [f"{quiz}: {' '.join(it.notes)}" for quiz, it in best.items() if it.notes]
        yield [
            own[0].student,
            *(best[quiz].mark if quiz in best else None for quiz in quizzes),
            " ".join(notes),
            ", ".join(dict.fromkeys(it.file.as_posix() for it in own)),
        ]


def _as_text(text: str) -> str:
    """Behind an apostrophe only if it must be, since a gradebook matches names exactly."""
    text = INNER_FORMULA.sub(r"\1'", spelled_out(text))
    return f"'{text}" if _FORMULA.match(text) or _looks_like_a_value(text) else text


def _looks_like_a_value(text: str) -> bool:
    if re.search(r"\d", text):
        return all(map(_NUMERIC_WORDS.fullmatch, re.findall(r"[^\W\d]+", text.lower())))
    return text.lower() in _TRUTH_VALUES
