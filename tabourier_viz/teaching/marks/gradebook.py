"""A class's results, gathered from a folder: who they belong to, and what they show."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from os.path import realpath
from pathlib import Path
from statistics import mean
from typing import TypeVar

from ...errors import ProblemError
from ...model.printout import counted, spelled_out, text_table
from ...narration.phrasebook import Phrasebook
from .files import paths_in, results_in
from .result import QuizResult, with_note

Key = TypeVar("Key", bound=Hashable)

MANIFEST_ENDING = ".tabourier-viz.json"
_MOODLE_NAME = re.compile(r"(.+?)_\d+_assignsubmission_")
_INVISIBLE = re.compile(r"[\x00-\x1f\x7f-\x9f\u200b\ufeff\ud800-\udfff]")


@dataclass(frozen=True, repr=False)
class Gradebook:
    """A class's results, as `tv.marks` returns them. It prints as a summary.

    Attributes
    ----------
    results : tuple of QuizResult
        Every result that was found, by quiz and then by student.
    unread : dict
        Why each other file or folder gave no result, by its path in the folder.
    repeated : dict
        The results of each student who appears more than once in a quiz, by (student, quiz).
    mistakes : dict
        For each usual mistake that was made, the commonest first: how many students made it, and
        how many took a quiz that looks for it.
    path : Path
        The CSV.

    Examples
    --------
    >>> from pathlib import Path
    >>> total, mistakes = tv.Score(2, 1, 1, 0), {"first_free": 1}
    >>> result = tv.QuizResult("Zoé", "tabourier-3fa91c", total, {}, mistakes)
    >>> tv.Gradebook((result,), {}, Path("marks.csv")).mistakes
    {'first_free': (1, 1)}
    """

    results: tuple[QuizResult, ...]
    unread: Mapping[Path, str]
    path: Path

    @property
    def repeated(self) -> dict[tuple[str, str], list[QuizResult]]:
        groups = grouped(self.results, _student_and_quiz).values()
        return {(it[0].student, it[0].quiz): it for it in groups if len(it) > 1 and it[0].student}

    @property
    def mistakes(self) -> dict[str, tuple[int, int]]:
        made, tested = defaultdict(set), defaultdict(set)
        for result in self.results:
            for mistake, count in result.mistakes.items():
                tested[mistake].add(student_key(result))
                if count:
                    made[mistake].add(student_key(result))
        commonest = sorted(made, key=lambda mistake: (-len(made[mistake]), mistake))
        return {mistake: (len(made[mistake]), len(tested[mistake])) for mistake in commonest}

    def __repr__(self) -> str:
        students = counted(len(grouped(self.results, student_key)), "student")
        sections = {
            f"Wrote {self.path}: {counted(len(self.results), 'result')} of {students}.": text_table(
                ["Quiz", "Example", "Students", "Finished", "Mean mark"], list(self._quizzes())
            ),
            "Commonest mistakes:": list(self._mistakes()),
            "More than once in the same quiz:": [
                f"{student}, {quiz}: " + "; ".join(f"{it.mark} in {place(it)}" for it in results)
                for (student, quiz), results in self.repeated.items()
            ],
            "In several files, for different quizzes:": self._in_several_files(),
            "No name:": list(dict.fromkeys(str(it.file) for it in self.results if not it.student)),
            "Not read:": unread_lines(self.unread),
        }
        return "\n\n".join(
            "\n  ".join([heading, *map(spelled_out, lines)])
            for heading, lines in sections.items()
            if lines
        )

    def _quizzes(self) -> Iterator[list[str]]:
        for quiz, results in grouped(self.results, lambda it: it.quiz).items():
            students = grouped(results, student_key).values()
            finished = sum(any(it.finished for it in each) for each in students)
            average = mean(max(it.mark for it in each) for each in students)
            yield [quiz, place(results[0]), str(len(students)), str(finished), f"{average:.1f}"]

    def _mistakes(self) -> Iterator[str]:
        phrasebook = Phrasebook()
        for mistake, (made, tested) in self.mistakes.items():
            key = f"quiz.mistake.{mistake}"
            wording = f"{phrasebook.say(key)} ({mistake})" if phrasebook.knows(key) else mistake
            yield f"{made} of {counted(tested, 'student')}: {wording}"

    def _in_several_files(self) -> list[str]:
        names = [
            each[0].student
            for each in grouped(self.results, student_key).values()
            if len({it.file for it in each}) > 1 and len({it.quiz for it in each}) > 1
        ]
        return ["; ".join(names)] if names else []


def gather(folder: Path, path: Path) -> Gradebook:
    """Read every file in `folder` but `path`, the CSV that will be written, and its manifest."""
    results: list[QuizResult] = []
    unread = {}
    for file, reason in paths_in(folder):
        name = file.relative_to(folder)
        if reason:
            unread[name] = reason
        elif realpath(file) != realpath(path) and not file.name.endswith(MANIFEST_ENDING):
            try:
                results += _named([replace(it, file=name) for it in results_in(file)])
            except ProblemError as error:
                unread[name] = str(error)
    results.sort(key=lambda it: (it.quiz, student_key(it)))
    groups = grouped(results, _student_and_quiz).values()
    return Gradebook(tuple(it for group in groups for it in _with_repeats(group)), unread, path)


def grouped(
    results: Iterable[QuizResult], key: Callable[[QuizResult], Key]
) -> dict[Key, list[QuizResult]]:
    groups = defaultdict(list)
    for result in results:
        groups[key(result)].append(result)
    return dict(groups)


def student_key(result: QuizResult) -> tuple[str, str]:
    """A name, whatever its case, spacing and Unicode form. With no name, a file is a student."""
    if not result.student:
        return "unnamed", str(result.file)
    folded = unicodedata.normalize("NFKD", unicodedata.normalize("NFKD", result.student).casefold())
    kept = (it for it in folded if not it.isspace() and unicodedata.category(it) != "Cf")
    return "named", "".join(kept).replace("’", "'")


def place(result: QuizResult) -> str:
    return f"{result.file}, cell {result.cell}" if result.cell else str(result.file)


def unread_lines(unread: Mapping[Path, str]) -> list[str]:
    return [spelled_out(f"{path}: {reason}") for path, reason in unread.items()]


def _student_and_quiz(result: QuizResult) -> Hashable:
    return student_key(result), result.quiz


def _named(results: Sequence[QuizResult]) -> Iterator[QuizResult]:
    """The results of one file. A name is typed only at a summary, so some may lack it."""
    results = [replace(it, student=_tidy(it.student)) for it in results]
    typed = grouped((it for it in results if it.student), student_key)
    moodle = next(filter(None, map(_MOODLE_NAME.match, results[0].file.parts)), None)
    if len(typed) == 1:
        name = next(it.student for it in results if it.student)
        note = "The name was typed for another quiz in this file."
    elif moodle:
        name, note = _tidy(moodle[1]), "No name was typed. This one is from Moodle's download."
    else:
        name, note = "", "No name was typed."
    for result in results:
        yield result if result.student else with_note(replace(result, student=name), note)


def _tidy(name: str) -> str:
    return unicodedata.normalize("NFC", _INVISIBLE.sub("", " ".join(name.split()))).strip()


def _with_repeats(results: Sequence[QuizResult]) -> list[QuizResult]:
    """One student's results in one quiz."""
    if len(results) == 1:
        return list(results)
    marks = ", ".join(str(it.mark) for it in results)
    note = f"Appears {len(results)} times in this quiz, with the marks {marks}."
    return [with_note(it, note) for it in results]
