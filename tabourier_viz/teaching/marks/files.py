"""The files of a folder of submissions, each read according to its content and not its name."""

import os
import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import takewhile
from pathlib import Path

from ...errors import ProblemError
from ...readers.limits import MAX_BYTES
from ...readers.options import ReadingReport
from ...readers.source import as_text
from . import old_wording
from .notebooks import from_notebook
from .result import QuizResult, from_json, with_note

_RESULTS_LINE = re.compile(r"tabourier-viz\s+marks:(?=\s*\{)")
_EARLIER_MARKS = re.compile(r"student\W+(quiz\W+mark|.*-[0-9a-f]{6}\W+notes)\b")
_ASK = "Ask for the file that “Save my results” writes, or for the notebook."
_OTHER_FILES = {
    b"%PDF-": f"It is a PDF. {_ASK}",
    b"\x89PNG": f"It is a picture. {_ASK}",
    b"\xff\xd8\xff": f"It is a picture. {_ASK}",
    b"{\\rtf": f"It is rich text. {_ASK}",
    b"PK\x03\x04": "It is a zip archive, or an Office document. Unpack an archive here.",
}


def paths_in(folder: Path) -> Iterator[tuple[Path, str | None]]:
    """Each file, at any depth, and each folder that is not opened, with the reason."""
    for path in sorted(folder.iterdir()):
        if not os.path.isdir(path):  # noqa: PTH112 (Path.is_dir can raise)
            yield path, None
        elif path.name == ".ipynb_checkpoints":
            yield path, "It holds Jupyter's backup copies of notebooks."
        elif path.name.startswith(".") or path.name == "__MACOSX":
            yield path, "It is a hidden folder."
        elif path.is_symlink():
            yield path, "It is a link to a folder."
        else:
            try:
                yield from paths_in(path)
            except OSError as error:
                yield path, _cannot_open(error)


def results_in(path: Path) -> list[QuizResult]:
    """Raises a ProblemError, which says why, if the file has none."""
    report = ReadingReport()
    text = _text_of(path, report)
    if text.lstrip().startswith("{") and ('"cells"' in text or path.suffix == ".ipynb"):
        results = from_notebook(text)
    else:
        results = _from_text(text)
    if report.doubts:
        note = "The file is not UTF-8, and was read as Western European. Check the name."
        return [it if it.student.isascii() else with_note(it, note) for it in results]
    return results


def _from_text(text: str) -> list[QuizResult]:
    _, *stored = _RESULTS_LINE.split(text)
    results = [from_json(each) for each in stored]
    if len(results) == 1:
        results = [_with_name_at_top(results[0], text)]
    if results := results + old_wording.from_text_file(text):
        return results
    if not text.strip():
        raise ProblemError("It is empty.")
    if _EARLIER_MARKS.match(text.lstrip('"')):
        raise ProblemError("It is a table of marks from an earlier run.")
    raise ProblemError(
        "It is neither a notebook nor a whole results file, whose last line begins with "
        "“tabourier-viz marks:”."
    )


def _with_name_at_top(result: QuizResult, text: str) -> QuizResult:
    """Someone may have added or changed the name on its line, above the method and the date."""
    heading = list(takewhile(str.strip, text.strip().splitlines()))
    if len(heading) != 2 or heading[0].split() == result.student.split():
        return result
    if result.student.strip():
        return with_note(result, f"The file's first line has another name: {heading[0].strip()}.")
    return replace(result, student=heading[0])


def _text_of(path: Path, report: ReadingReport) -> str:
    try:
        size = path.stat().st_size
        if not path.is_file():
            raise ProblemError("It is not an ordinary file.")
        if size > MAX_BYTES:
            raise ProblemError(f"It is larger than {MAX_BYTES // 2**20} MB.")
        content = path.read_bytes()
    except OSError as error:
        raise ProblemError(_cannot_open(error)) from None
    for start, reason in _OTHER_FILES.items():
        if content.startswith(start):
            raise ProblemError(reason)
    try:
        return as_text(content, None, report)
    except ProblemError:  # its advice is about tables
        raise ProblemError("It is not text, or it is cut short.") from None


def _cannot_open(error: OSError) -> str:
    return f"It cannot be opened: {error.strerror or error}."
