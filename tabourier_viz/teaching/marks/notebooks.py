"""The results in a notebook's saved output. Nothing in it is run."""

import json
import re
from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import replace
from html import unescape
from typing import Any

from ...errors import ProblemError
from ...model.printout import counted
from ...practice.quiz.score import by_skill, summed, usual_mistakes
from . import old_wording
from .result import QuizResult, from_json, with_note

Json = Mapping[str, Any]

_OUTPUT = re.compile(r'<(div|details) class="tv-results"(?: data-results="([^"]*)")?')
_VIEW = "application/vnd.jupyter.widget-view+json"
_STATE = "application/vnd.jupyter.widget-state+json"
_NO_QUIZ = (
    "It holds no quiz results: it has no quiz, its outputs were cleared, or the first release "
    "saved it."
)
_NO_ANSWER = (
    "No quiz in it has an answer. After Run All, a student must press “Resume my answers” before "
    "saving."
)


def from_notebook(text: str) -> list[QuizResult]:
    try:
        quizzes = list(_quizzes(json.loads(text)))
    except ProblemError:
        raise
    except (ValueError, LookupError, TypeError, AttributeError, RecursionError):
        raise ProblemError("It is not a whole notebook: it is damaged or cut short.") from None
    results: list[QuizResult] = []
    for result in filter(None, quizzes):
        # A quiz that two cells show has the same results under both.
        if all(replace(other, cell=result.cell) != result for other in results):
            results.append(result)
    if not results:
        raise ProblemError(_NO_ANSWER if quizzes else _NO_QUIZ)
    if unanswered := quizzes.count(None):
        note = f"This notebook also has {counted(unanswered, 'quiz', 'quizzes')} with no answer."
        return [with_note(result, note) for result in results]
    return results


def _quizzes(notebook: Json) -> Iterator[QuizResult | None]:
    """The results of each quiz, or None for one with no answer."""
    widgets = notebook.get("metadata", {}).get("widgets", {}).get(_STATE, {})
    sources: Counter[str] = Counter()
    for number, cell in enumerate(notebook["cells"], 1):
        bundles = [output.get("data", {}) for output in cell.get("outputs", [])]
        pages = ["".join(bundle.get("text/html", "")) for bundle in bundles]
        outputs = list(filter(None, map(_OUTPUT.match, pages)))
        source = _essentials("".join(cell.get("source", "")))
        for output in outputs:
            sources[source] += 1
            if output[1] == "div":
                yield None
            elif output[2]:
                yield replace(from_json(unescape(output[2])), cell=number)
            else:
                yield replace(_from_wording(output.string, source, sources[source]), cell=number)
        if not outputs:
            for view in (bundle[_VIEW] for bundle in bundles if _VIEW in bundle):
                state = widgets.get("state", {}).get(view["model_id"], {}).get("state", {})
                if "_record" in state:
                    yield _from_widget(state, source, number)


def _essentials(source: str) -> str:
    """A cell's code without its comments, spaces and choice of language."""
    return re.sub(r""",language=["']\w+["']""", "", re.sub(r"#.*|\s", "", source))


def _from_wording(html: str, source: str, occurrence: int) -> QuizResult:
    """Only the code of its cell tells which quiz d458f14 showed."""
    lines = re.sub(r"</t[hd]>", "\t", re.sub(r"</(summary|tr|p)>", "\n", html))
    result = old_wording.from_output(unescape(re.sub(r"<[^>]*>", "", lines)))
    method = _search_method(source) if result.quiz == "tabourier" else result.quiz
    evidence = (source, occurrence, result.total.questions)
    return replace(result, quiz=old_wording.quiz_name(method, evidence))


def _from_widget(state: Json, source: str, cell: int) -> QuizResult | None:
    """ab834a9 left results only in the widget's state, which Jupyter saves if it is asked to."""
    outline, record = state["_reel"]["outline"], state["_record"]
    skills = {question["at"]: question["skill"] for question in outline["questions"]}
    score = by_skill(outline["skills"], skills, record)
    if not (total := summed(score.values())).answered:
        return None
    quiz = old_wording.quiz_name(_search_method(source), outline["stamp"])
    return QuizResult(
        "", quiz, total, score, usual_mistakes(outline["mistakes"], record), cell=cell
    )


def _search_method(source: str) -> str:
    """Three methods have the same skills."""
    named = re.search(r"algorithm-[23]", source)
    return named[0] if named else "tabourier"
